//! All trees of one input, shared and packed, and how many they are.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

use crate::budget::{Budget, Limit, Stopped};
use crate::engine::id;
use crate::grammar::ProductionId;

id! {
    /// A nonterminal, or the beginning of a body, over one stretch of the input.
    PartId
}

pub(super) const ROOT: PartId = PartId::new(0);

/// One way to derive a part.
#[derive(Clone, Copy, Debug)]
pub(super) struct Way {
    /// The production, if the part is a node of the tree.
    pub production: Option<ProductionId>,
    /// All symbols but the last, if there are any.
    pub before: Option<PartId>,
    /// The last symbol, if it is a nonterminal.
    pub last: Option<PartId>,
}

impl Way {
    pub fn parts(self) -> impl DoubleEndedIterator<Item = PartId> {
        self.before.into_iter().chain(self.last)
    }
}

/// The ways of each part.
#[derive(Clone, Debug, Default)]
pub(super) struct Packed {
    pub ways: Vec<Way>,
    ends: Vec<u32>,
}

impl Packed {
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn push(&mut self, ways: impl Iterator<Item = Way>) {
        self.ways.extend(ways);
        self.ends.push(self.ways.len() as u32);
    }

    pub fn range(&self, part: PartId) -> Range<usize> {
        let start = part.index().checked_sub(1).map_or(0, |before| self.ends[before]);
        start as usize..self.ends[part.index()] as usize
    }

    fn parts(&self) -> impl Iterator<Item = PartId> + use<> {
        (0..self.len()).map(PartId::new)
    }
}

/// How many trees an input has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TreeCount {
    /// This many.
    Exactly(u64),
    /// Finitely many, but 2⁶⁴ − 1 or more.
    Many,
    /// No end of them: a tree can use a cycle `A ⇒+ A`.
    Infinite,
}

/// Every tree of one input.
#[derive(Clone, Debug)]
pub struct Forest {
    /// Each part's ways are sorted by the size of their smallest tree.
    pub(super) packed: Packed,
    /// For each part, the nonterminals in its smallest tree.
    pub(super) sizes: Vec<u32>,
    /// For each part, its trees; `None` if there is a cycle.
    pub(super) counts: Option<Vec<u64>>,
    /// The most work that reading one tree may take.
    pub(super) most: usize,
}

impl Forest {
    pub(super) fn new(packed: Packed, budget: &Budget) -> Result<Self, Stopped> {
        let uses = Uses::new(&packed);
        let (sizes, counts) = (sizes(&packed, &uses, budget)?, counts(&packed, &uses, budget)?);
        // Rules such as `A -> B B`, over ε, can make even the smallest tree exponentially large.
        budget.check(Limit::Earley, sizes[ROOT.index()] as usize)?;
        let mut forest = Self { packed, sizes, counts, most: budget.max(Limit::Earley) };
        for part in forest.packed.parts() {
            let range = forest.packed.range(part);
            forest.packed.ways[range].sort_by_key(|&way| (size(way, &forest.sizes), way.production));
            budget.go_on()?;
        }
        Ok(forest)
    }

    /// Whether there is more than one tree.
    pub fn is_ambiguous(&self) -> bool {
        self.count() != TreeCount::Exactly(1)
    }

    /// How many trees there are.
    pub fn count(&self) -> TreeCount {
        match self.counts.as_ref().map(|counts| counts[ROOT.index()]) {
            None => TreeCount::Infinite,
            Some(u64::MAX) => TreeCount::Many,
            Some(count) => TreeCount::Exactly(count),
        }
    }
}

/// The nonterminals in the smallest tree that begins with this way.
pub(super) fn size(way: Way, sizes: &[u32]) -> u32 {
    way.parts().fold(way.production.is_some().into(), |sum: u32, part| sum.saturating_add(sizes[part.index()]))
}

/// The forest's edges, backwards.
struct Uses {
    /// For each way, its part.
    owners: Vec<PartId>,
    /// The ways that use a part are `ways[starts[part]..starts[part + 1]]`.
    starts: Vec<u32>,
    ways: Vec<u32>,
}

impl Uses {
    fn new(packed: &Packed) -> Self {
        let owners = packed.parts().flat_map(|part| packed.range(part).map(move |_| part)).collect();
        let mut starts = vec![0; packed.len() + 1];
        for part in packed.ways.iter().flat_map(|way| way.parts()) {
            starts[part.index()] += 1;
        }
        let mut total = 0;
        for start in &mut starts {
            total += *start;
            *start = total;
        }
        let mut ways = vec![0; total as usize];
        for (index, way) in packed.ways.iter().enumerate() {
            for part in way.parts() {
                starts[part.index()] -= 1;
                ways[starts[part.index()] as usize] = index as u32;
            }
        }
        Self { owners, starts, ways }
    }

    /// The ways that have nothing left to wait for, now that this part is known.
    fn release(&self, part: PartId, unknown: &mut [u8]) -> impl Iterator<Item = usize> {
        let users = &self.ways[self.starts[part.index()] as usize..self.starts[part.index() + 1] as usize];
        users.iter().map(|&way| way as usize).filter(move |&way| {
            unknown[way] -= 1;
            unknown[way] == 0
        })
    }
}

/// How many parts each way has, and the ways that have none.
fn leaves(packed: &Packed) -> (Vec<u8>, Vec<usize>) {
    let unknown: Vec<u8> = packed.ways.iter().map(|way| way.parts().count() as u8).collect();
    let ready = (0..unknown.len()).filter(|&way| unknown[way] == 0).collect();
    (unknown, ready)
}

/// Knuth, "A Generalization of Dijkstra's Algorithm" (1977).
fn sizes(packed: &Packed, uses: &Uses, budget: &Budget) -> Result<Vec<u32>, Stopped> {
    let (mut unknown, mut ready) = leaves(packed);
    let mut sizes = vec![u32::MAX; packed.len()];
    let mut queue = BinaryHeap::new();
    loop {
        for way in ready.drain(..) {
            let (part, size) = (uses.owners[way], size(packed.ways[way], &sizes));
            if size < sizes[part.index()] {
                sizes[part.index()] = size;
                queue.push(Reverse((size, part)));
            }
        }
        let Some(Reverse((size, part))) = queue.pop() else { return Ok(sizes) };
        if size == sizes[part.index()] {
            ready.extend(uses.release(part, &mut unknown));
        }
        budget.go_on()?;
    }
}

/// Counts from the leaves up. The root is never reached if there is a cycle below it.
fn counts(packed: &Packed, uses: &Uses, budget: &Budget) -> Result<Option<Vec<u64>>, Stopped> {
    let (mut unknown, mut ready) = leaves(packed);
    let mut uncounted: Vec<u32> = packed.parts().map(|part| packed.range(part).len() as u32).collect();
    let mut counts = vec![0_u64; packed.len()];
    while let Some(way) = ready.pop() {
        let part = uses.owners[way];
        counts[part.index()] = counts[part.index()].saturating_add(count(packed.ways[way], &counts));
        uncounted[part.index()] -= 1;
        if uncounted[part.index()] == 0 {
            ready.extend(uses.release(part, &mut unknown));
        }
        budget.go_on()?;
    }
    Ok((uncounted[ROOT.index()] == 0).then_some(counts))
}

/// The trees that begin with this way.
pub(super) fn count(way: Way, counts: &[u64]) -> u64 {
    way.parts().fold(1, |product: u64, part| product.saturating_mul(counts[part.index()]))
}
