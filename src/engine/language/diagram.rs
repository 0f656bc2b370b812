//! Sets of equally long strings of bits, as the reduced ordered decision diagrams of Bryant,
//! "Graph-Based Algorithms for Boolean Function Manipulation" (1986). Equal sets are the same node.
//!
//! Bits are numbered from the end of a string, so a set is the same whatever comes before it. The
//! operations recurse once for each bit, and the caller bounds how many there are.

use rustc_hash::FxHashMap;

use crate::budget::{Budget, Limit, Stopped};

/// A set of strings, whose length its holder knows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Set(u32);

impl Set {
    pub const NONE: Set = Set(0);
    /// Every string of the length; of length 0, that is ε.
    pub const ALL: Set = Set(1);
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Node {
    /// The bit that is tested, from 1 for the last. One that is skipped may be either.
    bit: u32,
    branches: [Set; 2],
}

pub(super) struct Diagrams<'a> {
    nodes: Vec<Node>,
    known: FxHashMap<Node, Set>,
    unions: FxHashMap<(Set, Set), Set>,
    joins: FxHashMap<(Set, Set, u32), Set>,
    steps: usize,
    budget: &'a Budget,
}

impl<'a> Diagrams<'a> {
    pub fn new(budget: &'a Budget) -> Self {
        let nodes = [Set::NONE, Set::ALL]
            .map(|leaf| Node {
                bit: 0,
                branches: [leaf; 2],
            })
            .into();
        let (known, unions, joins) = Default::default();
        Self {
            nodes,
            known,
            unions,
            joins,
            steps: 0,
            budget,
        }
    }

    pub fn step(&mut self) -> Result<(), Stopped> {
        self.steps += 1;
        self.budget.check(Limit::Search, self.steps)
    }

    fn node(&mut self, bit: u32, branches: [Set; 2]) -> Set {
        if branches[0] == branches[1] {
            return branches[0];
        }
        *self
            .known
            .entry(Node { bit, branches })
            .or_insert_with_key(|&node| {
                self.nodes.push(node);
                Set(self.nodes.len() as u32 - 1)
            })
    }

    /// What may follow a 0 and a 1 at this bit, which is not after the set's first test.
    fn branches(&self, set: Set, bit: u32) -> [Set; 2] {
        let node = self.nodes[set.0 as usize];
        if node.bit == bit {
            node.branches
        } else {
            [set; 2]
        }
    }

    /// The set of one string: the last `bits` bits of a number.
    pub fn single(&mut self, code: usize, bits: u32) -> Set {
        (0..bits).fold(Set::ALL, |rest, bit| {
            self.node(
                bit + 1,
                if code >> bit & 1 == 0 {
                    [rest, Set::NONE]
                } else {
                    [Set::NONE, rest]
                },
            )
        })
    }

    pub fn union(&mut self, one: Set, other: Set) -> Result<Set, Stopped> {
        let (one, other) = (one.min(other), one.max(other));
        if one == Set::NONE || one == other {
            return Ok(other);
        }
        if one == Set::ALL {
            return Ok(one);
        }
        if let Some(&union) = self.unions.get(&(one, other)) {
            return Ok(union);
        }
        self.step()?;
        let bit = self.nodes[one.0 as usize]
            .bit
            .max(self.nodes[other.0 as usize].bit);
        let (ours, theirs) = (self.branches(one, bit), self.branches(other, bit));
        let branches = [
            self.union(ours[0], theirs[0])?,
            self.union(ours[1], theirs[1])?,
        ];
        let union = self.node(bit, branches);
        self.unions.insert((one, other), union);
        Ok(union)
    }

    /// Each string of `start` followed by each of `end`, whose strings have `bits` bits.
    pub fn join(&mut self, start: Set, end: Set, bits: u32) -> Result<Set, Stopped> {
        if start == Set::NONE || end == Set::NONE {
            return Ok(Set::NONE);
        }
        if start == Set::ALL || bits == 0 {
            return Ok(if bits == 0 { start } else { end });
        }
        if let Some(&joined) = self.joins.get(&(start, end, bits)) {
            return Ok(joined);
        }
        self.step()?;
        let Node {
            bit,
            branches: [zero, one],
        } = self.nodes[start.0 as usize];
        let branches = [self.join(zero, end, bits)?, self.join(one, end, bits)?];
        let joined = self.node(bit + bits, branches);
        self.joins.insert((start, end, bits), joined);
        Ok(joined)
    }

    /// The lowest string of this many bits that only one of two different sets has, and whether
    /// that is the first set.
    pub fn difference(&self, mut one: Set, mut other: Set, bits: u32) -> (Vec<bool>, bool) {
        let mut string = Vec::new();
        for bit in (1..=bits).rev() {
            let (ours, theirs) = (self.branches(one, bit), self.branches(other, bit));
            let high = ours[0] == theirs[0];
            (one, other) = (ours[usize::from(high)], theirs[usize::from(high)]);
            string.push(high);
        }
        (string, one == Set::ALL)
    }
}
