//! A grammar with its bodies cut into pairs, and the least lengths inside and around each part.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use crate::grammar::{Grammar, Symbol, TerminalId};

/// A length that nothing has. Real ones can be exponential, and stop just below it.
pub(super) const NEVER: usize = usize::MAX;

pub(super) fn sum(one: usize, other: usize) -> usize {
    if one == NEVER || other == NEVER {
        NEVER
    } else {
        one.saturating_add(other).min(NEVER - 1)
    }
}

/// A set of strings, in terms of other parts by their indices.
pub(super) enum Part {
    Empty,
    Terminal(TerminalId),
    /// A nonterminal, by its bodies.
    Choice(Vec<usize>),
    /// A symbol, then the rest of a body. Bodies that end alike share their ends.
    Pair(usize, usize),
}

pub(super) struct Pairs {
    pub parts: Vec<Part>,
    pub start: usize,
    /// For each part, those that are made of it.
    pub users: Vec<Vec<usize>>,
    /// For each part, the length of its shortest string.
    pub inside: Vec<usize>,
    /// For each part, the fewest terminals around it in a sentence; [`NEVER`] if it is useless.
    pub around: Vec<usize>,
}

impl Pairs {
    pub fn new(grammar: &Grammar) -> Self {
        let parts = cut(grammar);
        let mut users = vec![Vec::new(); parts.len()];
        for (index, part) in parts.iter().enumerate() {
            match *part {
                Part::Choice(ref bodies) => bodies.iter().for_each(|&body| users[body].push(index)),
                Part::Pair(left, right) if left == right => users[left].push(index),
                Part::Pair(left, right) => [left, right]
                    .into_iter()
                    .for_each(|half| users[half].push(index)),
                Part::Empty | Part::Terminal(_) => {}
            }
        }
        let mut pairs = Self {
            parts,
            start: grammar.start().index(),
            users,
            inside: Vec::new(),
            around: Vec::new(),
        };
        pairs.inside = pairs.least_inside();
        pairs.around = pairs.least_around();
        pairs
    }

    /// Knuth, "A Generalization of Dijkstra's Algorithm" (1977).
    fn least_inside(&self) -> Vec<usize> {
        let mut least = vec![NEVER; self.parts.len()];
        let leaves = self
            .parts
            .iter()
            .enumerate()
            .filter_map(|(index, part)| match part {
                Part::Empty => Some(Reverse((0, index))),
                Part::Terminal(_) => Some(Reverse((1, index))),
                _ => None,
            });
        let mut queue = BinaryHeap::from_iter(leaves);
        while let Some(Reverse((length, index))) = queue.pop() {
            if length < least[index] {
                least[index] = length;
                queue.extend(
                    self.users[index]
                        .iter()
                        .map(|&user| match self.parts[user] {
                            Part::Pair(left, right) => {
                                Reverse((sum(least[left], least[right]), user))
                            }
                            _ => Reverse((length, user)),
                        }),
                );
            }
        }
        least
    }

    fn least_around(&self) -> Vec<usize> {
        let mut least = vec![NEVER; self.parts.len()];
        let mut queue = BinaryHeap::from([Reverse((0, self.start))]);
        while let Some(Reverse((length, index))) = queue.pop() {
            if length >= least[index] || self.inside[index] == NEVER {
                continue;
            }
            least[index] = length;
            match self.parts[index] {
                Part::Choice(ref bodies) => {
                    queue.extend(bodies.iter().map(|&body| Reverse((length, body))))
                }
                Part::Pair(left, right) => queue.extend(
                    [(left, right), (right, left)]
                        .map(|(half, other)| Reverse((sum(length, self.inside[other]), half))),
                ),
                Part::Empty | Part::Terminal(_) => {}
            }
        }
        least
    }
}

/// The nonterminals, then the terminals, then ε, then the pairs.
fn cut(grammar: &Grammar) -> Vec<Part> {
    let mut parts = Vec::from_iter(grammar.nonterminals().map(|_| Part::Empty));
    let first_terminal = parts.len();
    parts.extend(grammar.terminals().map(Part::Terminal));
    let empty = parts.len();
    parts.push(Part::Empty);
    let part_of = |symbol: &Symbol| match symbol {
        Symbol::Nonterminal(id) => id.index(),
        Symbol::Terminal(id) => first_terminal + id.index(),
    };
    let mut known = FxHashMap::default();
    for head in grammar.nonterminals() {
        let mut pair = |right, left| {
            *known.entry((left, right)).or_insert_with(|| {
                parts.push(Part::Pair(left, right));
                parts.len() - 1
            })
        };
        let body = |&id| {
            grammar[id]
                .body
                .iter()
                .rev()
                .map(part_of)
                .reduce(&mut pair)
                .unwrap_or(empty)
        };
        parts[head.index()] = Part::Choice(grammar.productions_of(head).iter().map(body).collect());
    }
    parts
}
