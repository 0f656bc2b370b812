//! Whether two grammars have the same sentences, up to a length.
//!
//! The sentences of each length are built as one decision diagram, from those of the grammar's
//! parts. None is listed, so billions of them can be checked, and exactly.

use std::cmp::Reverse;

use indexmap::IndexMap;

use super::diagram::{Diagrams, Set};
use super::pairs::{NEVER, Pairs, Part};
use crate::budget::{Budget, Stopped};
use crate::grammar::{Grammar, Name, Symbol};
use crate::transform::graph::Components;

/// One of the two grammars.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// The one given first.
    First,
    /// The other.
    Second,
}

/// A shortest sentence that only one grammar derives.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Witness {
    /// The texts of its terminals.
    pub sentence: Vec<Name>,
    /// The grammar that derives it.
    pub only_in: Side,
}

/// What was found, and how far it was looked for.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Comparison {
    /// Every sentence of up to this many terminals was checked. The search ends at a witness.
    pub length: usize,
    /// A difference, if there is one within that length.
    pub witness: Option<Witness>,
    /// The limit that kept the search from going further.
    pub stopped: Option<Stopped>,
}

impl Comparison {
    /// The length to ask for, unless the user names one.
    pub const DEFAULT_LENGTH: usize = 8;
    /// No search goes beyond this length.
    pub const MAX_LENGTH: usize = 100;
}

/// Looks for the shortest sentence, of at most `length` terminals, that only one grammar derives.
/// Terminals match by their text. A limit only shortens the length that is checked, so this fails
/// just when it is cancelled or not even ε could be checked.
pub fn compare(
    first: &Grammar,
    second: &Grammar,
    length: usize,
    budget: &Budget,
) -> Result<Comparison, Stopped> {
    let alphabet = Alphabet::new([first, second]);
    let mut diagrams = Diagrams::new(budget);
    let mut sides = [first, second].map(|grammar| Language::new(grammar, &alphabet, &mut diagrams));
    let mut comparison = Comparison {
        length: 0,
        witness: None,
        stopped: None,
    };
    for length in 0..=length.min(Comparison::MAX_LENGTH) {
        budget.go_on()?;
        let [ours, theirs] = &mut sides;
        let sets = ours
            .grow(length, &mut diagrams)
            .and_then(|ours| Ok((ours, theirs.grow(length, &mut diagrams)?)));
        let (ours, theirs) = match sets {
            Ok(sets) => sets,
            Err(limit @ Stopped::Limit { .. }) if length > 0 => {
                return Ok(Comparison {
                    stopped: Some(limit),
                    ..comparison
                });
            }
            Err(stopped) => return Err(stopped),
        };
        comparison.length = length;
        budget.advance_to(length);
        if ours != theirs {
            let (bits, in_first) = diagrams.difference(ours, theirs, length as u32 * alphabet.bits);
            let only_in = if in_first { Side::First } else { Side::Second };
            comparison.witness = Some(Witness {
                sentence: alphabet.spell(&bits),
                only_in,
            });
            break;
        }
    }
    Ok(comparison)
}

/// The terminals of both grammars, each with a code of the same number of bits.
struct Alphabet<'a> {
    /// With each terminal, the nonterminals that have it as a whole body.
    texts: IndexMap<&'a str, Vec<usize>>,
    bits: u32,
}

impl<'a> Alphabet<'a> {
    /// Terminals of one kind, such as a list of keywords, get neighbouring codes: that keeps
    /// diagrams small.
    fn new(grammars: [&'a Grammar; 2]) -> Self {
        let mut texts: IndexMap<&str, Vec<usize>> = IndexMap::new();
        for grammar in grammars {
            for terminal in grammar.terminals() {
                texts.entry(grammar.text(terminal)).or_default();
            }
        }
        let [first, _] = grammars;
        let mut heads = Vec::from_iter(first.nonterminals());
        heads.sort_by_key(|&head| Reverse(first.productions_of(head).len()));
        for (rank, &head) in heads.iter().enumerate() {
            for &id in first.productions_of(head) {
                if let [Symbol::Terminal(only)] = *first[id].body {
                    texts[first.text(only)].push(rank);
                }
            }
        }
        texts.sort_by(|_, one, _, other| one.cmp(other));
        let bits = texts.len().max(2).next_power_of_two().ilog2();
        Self { texts, bits }
    }

    fn spell(&self, bits: &[bool]) -> Vec<Name> {
        let code = |bits: &[bool]| {
            bits.iter()
                .fold(0, |code, &bit| code * 2 + usize::from(bit))
        };
        bits.chunks(self.bits as usize)
            .map(|bits| self.texts.keys()[code(bits)].into())
            .collect()
    }
}

/// The strings of each part of one grammar, by length.
struct Language {
    pairs: Pairs,
    /// The useful parts, in groups that derive each other alone and so have the same strings. A
    /// group comes after those whose strings it needs within one call of [`grow`](Self::grow).
    groups: Vec<Vec<usize>>,
    terminals: Vec<Set>,
    bits: u32,
    strings: Vec<Vec<Set>>,
}

impl Language {
    fn new(grammar: &Grammar, alphabet: &Alphabet, diagrams: &mut Diagrams) -> Self {
        let pairs = Pairs::new(grammar);
        let alone = |part: &Part| match *part {
            Part::Choice(ref bodies) => bodies.clone(),
            Part::Pair(left, right) => [(left, right), (right, left)]
                .into_iter()
                .filter_map(|(half, other)| (pairs.inside[other] == 0).then_some(half))
                .collect(),
            Part::Empty | Part::Terminal(_) => Vec::new(),
        };
        let components = Components::new(&Vec::from_iter(pairs.parts.iter().map(alone)));
        let groups = components
            .order
            .chunk_by(|&one, &other| components.of[one] == components.of[other]);
        let mut groups = Vec::from_iter(
            groups
                .filter(|group| pairs.around[group[0]] != NEVER)
                .map(<[_]>::to_vec),
        );
        groups.sort_by_key(|group| Reverse(pairs.around[group[0]]));
        let codes = grammar
            .terminals()
            .filter_map(|id| alphabet.texts.get_index_of(grammar.text(id)));
        let terminals = codes
            .map(|code| diagrams.single(code, alphabet.bits))
            .collect();
        Self {
            strings: vec![Vec::new(); pairs.parts.len()],
            pairs,
            groups,
            terminals,
            bits: alphabet.bits,
        }
    }

    /// The sentences of the next length. A part is only taken as far as fits into such a sentence.
    fn grow(&mut self, whole: usize, diagrams: &mut Diagrams) -> Result<Set, Stopped> {
        for group in &self.groups {
            let Some(length) = whole.checked_sub(self.pairs.around[group[0]]) else {
                continue;
            };
            let mut strings = Set::NONE;
            for &part in group
                .iter()
                .filter(|&&part| self.pairs.inside[part] <= length)
            {
                diagrams.step()?;
                let own = self.make(part, length, diagrams)?;
                strings = diagrams.union(strings, own)?;
            }
            group
                .iter()
                .for_each(|&part| self.strings[part].push(strings));
        }
        Ok(self.known(self.pairs.start, whole))
    }

    /// What is not made yet is of the group in hand, or too long to be needed.
    fn known(&self, part: usize, length: usize) -> Set {
        self.strings[part].get(length).copied().unwrap_or(Set::NONE)
    }

    fn make(&self, part: usize, length: usize, diagrams: &mut Diagrams) -> Result<Set, Stopped> {
        match self.pairs.parts[part] {
            _ if length == 0 => Ok(Set::ALL),
            Part::Terminal(id) if length == 1 => Ok(self.terminals[id.index()]),
            Part::Empty | Part::Terminal(_) => Ok(Set::NONE),
            Part::Choice(ref bodies) => unite(
                bodies
                    .iter()
                    .map(|&body| self.known(body, length))
                    .collect(),
                diagrams,
            ),
            Part::Pair(left, right) => {
                let split = |end: usize| {
                    diagrams.join(
                        self.known(left, length - end),
                        self.known(right, end),
                        end as u32 * self.bits,
                    )
                };
                unite((0..=length).map(split).collect::<Result<_, _>>()?, diagrams)
            }
        }
    }
}

/// Unites neighbours round by round, so that a large set is not walked once for each small one.
fn unite(mut sets: Vec<Set>, diagrams: &mut Diagrams) -> Result<Set, Stopped> {
    sets.retain(|&set| set != Set::NONE);
    while sets.len() > 1 {
        sets = sets
            .chunks(2)
            .map(|two| diagrams.union(two[0], two[two.len() - 1]))
            .collect::<Result<_, _>>()?;
    }
    Ok(sets.pop().unwrap_or(Set::NONE))
}
