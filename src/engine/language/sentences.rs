//! The shortest sentences.
//!
//! The k shortest strings of a part are made of the k shortest of its own parts, so no part keeps
//! more. Strings are taken in the order of the shortest sentence that they can stand in, as A*
//! would take them, so nothing longer than the answer is made.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashSet;

use super::pairs::{NEVER, Pairs, Part, sum};
use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Grammar, TerminalId};

/// The first sentences of a language.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sentences {
    /// Distinct sentences, the shortest first. No sentence that is left out is shorter than the
    /// last.
    pub found: Vec<Vec<TerminalId>>,
    /// Why there are fewer than were asked for. If there is no such reason, the language has no
    /// more.
    pub stopped: Option<Stopped>,
}

/// Finds the `count` shortest sentences. Each terminal of the answer counts as a search step.
pub fn sentences(grammar: &Grammar, count: usize, budget: &Budget) -> Sentences {
    let pairs = Pairs::new(grammar);
    let mut search = Search {
        pairs: &pairs,
        count,
        ropes: Vec::new(),
        best: vec![Vec::new(); pairs.parts.len()],
        seen: FxHashSet::default(),
        waiting: vec![Vec::new(); pairs.parts.len()],
        queue: BinaryHeap::new(),
        steps: 0,
    };
    let mut found = Vec::new();
    let stopped = search.run(&mut found, budget).err();
    found.sort_by(|one, other| (one.len(), one).cmp(&(other.len(), other)));
    Sentences { found, stopped }
}

/// A string that shares its halves with others, so that making it takes constant time.
#[derive(Clone, Copy)]
struct Rope {
    shape: Shape,
    length: usize,
    /// Strings are told apart by a fingerprint of 61 bits (Karp and Rabin, 1987). Should two ever
    /// share one, a sentence is missed; none is wrong or repeated.
    fingerprint: u64,
    /// The base of the fingerprint, to the power of the length.
    scale: u64,
}

#[derive(Clone, Copy)]
enum Shape {
    Leaf(Option<TerminalId>),
    Join(usize, usize),
}

const PRIME: u128 = (1 << 61) - 1;
const BASE: u64 = 0x0f3a_92c7_5b1d_e849;

impl Rope {
    fn leaf(terminal: Option<TerminalId>) -> Self {
        let (length, fingerprint, scale) =
            terminal.map_or((0, 0, 1), |id| (1, id.index() as u64 + 1, BASE));
        Self {
            shape: Shape::Leaf(terminal),
            length,
            fingerprint,
            scale,
        }
    }

    fn join(ropes: &[Rope], left: usize, right: usize) -> Self {
        let (one, other) = (ropes[left], ropes[right]);
        let shifted = |value: u64, plus: u64| {
            ((value as u128 * other.scale as u128 + plus as u128) % PRIME) as u64
        };
        match (one.length, other.length) {
            (0, _) => other,
            (_, 0) => one,
            _ => Self {
                shape: Shape::Join(left, right),
                length: sum(one.length, other.length),
                fingerprint: shifted(one.fingerprint, other.fingerprint),
                scale: shifted(one.scale, 0),
            },
        }
    }
}

/// A string that a part may take next.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Source {
    Rope(usize),
    /// For a pair: the places of its halves among the best of theirs.
    Ranks(usize, usize),
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Offer {
    /// The length of the shortest sentence with this string in this part.
    whole: usize,
    /// Of equally long offers, the older comes first.
    age: usize,
    part: usize,
    source: Source,
}

struct Search<'a> {
    pairs: &'a Pairs,
    count: usize,
    ropes: Vec<Rope>,
    /// For each part, the ropes of its shortest strings so far.
    best: Vec<Vec<usize>>,
    seen: FxHashSet<(usize, u64)>,
    /// For each pair, the ranks of the left strings that have met every right one so far.
    waiting: Vec<Vec<usize>>,
    queue: BinaryHeap<Reverse<Offer>>,
    steps: usize,
}

impl Search<'_> {
    fn run(&mut self, found: &mut Vec<Vec<TerminalId>>, budget: &Budget) -> Result<(), Stopped> {
        for (index, part) in self.pairs.parts.iter().enumerate() {
            let leaf = match *part {
                Part::Empty => Rope::leaf(None),
                Part::Terminal(id) => Rope::leaf(Some(id)),
                _ => continue,
            };
            self.ropes.push(leaf);
            self.offer(index, leaf.length, Source::Rope(self.ropes.len() - 1));
        }
        while found.len() < self.count
            && let Some(Reverse(Offer {
                whole,
                part,
                source,
                ..
            })) = self.queue.pop()
        {
            if !self.wants(part) {
                continue;
            }
            budget.check(Limit::Search, sum(self.steps, whole))?;
            let rope = match source {
                Source::Rope(index) => self.ropes[index],
                Source::Ranks(first, second) => {
                    let (left, right) = self.halves(part);
                    self.pair(part, first, second + 1);
                    Rope::join(
                        &self.ropes,
                        self.best[left][first],
                        self.best[right][second],
                    )
                }
            };
            if self.seen.insert((part, rope.fingerprint)) {
                self.take(part, rope);
                if part == self.pairs.start {
                    self.steps += rope.length;
                    found.push(self.spell(rope));
                }
            }
        }
        Ok(())
    }

    fn wants(&self, part: usize) -> bool {
        self.best[part].len() < self.count && self.pairs.around[part] != NEVER
    }

    fn halves(&self, pair: usize) -> (usize, usize) {
        let Part::Pair(left, right) = self.pairs.parts[pair] else {
            unreachable!("only pairs have ranks")
        };
        (left, right)
    }

    fn offer(&mut self, part: usize, length: usize, source: Source) {
        if self.wants(part) {
            self.steps += 1;
            let whole = sum(length, self.pairs.around[part]);
            self.queue.push(Reverse(Offer {
                whole,
                age: self.steps,
                part,
                source,
            }));
        }
    }

    /// Offers a pair its halves of these ranks, as soon as the right one is known.
    fn pair(&mut self, part: usize, first: usize, second: usize) {
        let (left, right) = self.halves(part);
        match self.best[right].get(second) {
            Some(&end) => {
                let length = sum(
                    self.ropes[self.best[left][first]].length,
                    self.ropes[end].length,
                );
                self.offer(part, length, Source::Ranks(first, second));
            }
            None => self.waiting[part].push(first),
        }
    }

    /// Makes a string the next best of a part, and passes it on.
    fn take(&mut self, part: usize, rope: Rope) {
        let (index, rank) = (self.ropes.len(), self.best[part].len());
        self.ropes.push(rope);
        self.best[part].push(index);
        for &user in &self.pairs.users[part] {
            let Part::Pair(left, right) = self.pairs.parts[user] else {
                self.offer(user, rope.length, Source::Rope(index));
                continue;
            };
            if right == part {
                for first in std::mem::take(&mut self.waiting[user]) {
                    self.pair(user, first, rank);
                }
            }
            if left == part && self.wants(user) {
                self.steps += 1;
                self.pair(user, rank, 0);
            }
        }
    }

    fn spell(&self, rope: Rope) -> Vec<TerminalId> {
        let (mut sentence, mut pending) = (Vec::with_capacity(rope.length), vec![rope.shape]);
        while let Some(shape) = pending.pop() {
            match shape {
                Shape::Leaf(terminal) => sentence.extend(terminal),
                Shape::Join(left, right) => {
                    pending.extend([self.ropes[right].shape, self.ropes[left].shape])
                }
            }
        }
        sentence
    }
}
