//! The deterministic automaton of the patterns, built as far as an input needs it.
//!
//! This is the subset construction (Dragon Book, 3.7.1): a state is the set of states that the
//! [`Nfa`] can be in. For the patterns `a[0-9]+` and `ab`, the state after `a` is { before `[0-9]`,
//! before `b` }.
//!
//! The plain way builds every state first, but there can be exponentially many. Here a transition
//! is worked out when it is first taken, and then remembered.

use indexmap::IndexSet;
use regex_automata::util::look::LookSet;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::nfa::{Nfa, NfaState, PatternId, Step};
use crate::budget::{Budget, Limit, Stopped};
use crate::engine::id;

id! {
    /// A state of the [`Dfa`].
    DfaState
}

const ASCII: usize = 128;

/// What is known about one state.
struct Row {
    /// The earliest pattern that matches what was read.
    accepts: Option<PatternId>,
    /// Whether the set is empty, so that no longer text can match.
    is_dead: bool,
    /// The transitions on ASCII where no assertion holds. These are nearly all, and an array is the
    /// quickest.
    on_ascii: [Option<DfaState>; ASCII],
}

pub(super) struct Dfa<'a> {
    nfa: &'a Nfa,
    /// The members of each state, with the earlier pattern and then the preferred way first.
    subsets: IndexSet<Box<[NfaState]>, FxBuildHasher>,
    rows: Vec<Row>,
    /// By the assertions that hold at the start.
    starts: FxHashMap<u32, DfaState>,
    /// By the character and the assertions that hold after it.
    other_transitions: FxHashMap<(DfaState, char, u32), DfaState>,
    /// The work and the memory so far, which count toward [`Limit::Entries`].
    entries: usize,
    budget: &'a Budget,
}

impl<'a> Dfa<'a> {
    pub fn new(nfa: &'a Nfa, budget: &'a Budget) -> Self {
        let (subsets, rows, starts, other_transitions) = Default::default();
        Self {
            nfa,
            subsets,
            rows,
            starts,
            other_transitions,
            entries: 0,
            budget,
        }
    }

    #[inline]
    pub fn has_patterns(&self) -> bool {
        !self.nfa.patterns.is_empty()
    }

    #[inline]
    pub fn accepts(&self, state: DfaState) -> Option<PatternId> {
        self.rows[state.index()].accepts
    }

    #[inline]
    pub fn is_dead(&self, state: DfaState) -> bool {
        self.rows[state.index()].is_dead
    }

    /// The state in which a token that begins at `at` begins.
    pub fn start(&mut self, text: &str, at: usize) -> Result<DfaState, Stopped> {
        let holding = self.nfa.holding_at(text, at);
        if let Some(&known) = self.starts.get(&holding.bits) {
            return Ok(known);
        }
        let start = self.closure(
            self.nfa
                .patterns
                .iter()
                .map(|pattern| pattern.start)
                .collect(),
            holding,
        )?;
        self.starts.insert(holding.bits, start);
        Ok(start)
    }

    /// The state after the character `c`, which ends at `end` in the text.
    #[inline]
    pub fn next(
        &mut self,
        state: DfaState,
        c: char,
        text: &str,
        end: usize,
    ) -> Result<DfaState, Stopped> {
        let holding = self.nfa.holding_at(text, end);
        let is_in_row = c.is_ascii() && holding.is_empty();
        let known = match is_in_row {
            true => self.rows[state.index()].on_ascii[c as usize],
            false => self
                .other_transitions
                .get(&(state, c, holding.bits))
                .copied(),
        };
        if let Some(next) = known {
            return Ok(next);
        }
        let members = &self.subsets[state.index()];
        self.entries +=
            members.len() + size_of::<(DfaState, char, u32, DfaState)>() / size_of::<u32>();
        let next = self.closure(
            members
                .iter()
                .filter_map(|&member| self.nfa.read(member, c))
                .collect(),
            holding,
        )?;
        match is_in_row {
            true => self.rows[state.index()].on_ascii[c as usize] = Some(next),
            false => {
                _ = self
                    .other_transitions
                    .insert((state, c, holding.bits), next)
            }
        }
        Ok(next)
    }

    /// The ε-closure: the state of all that these NFA states reach without reading.
    fn closure(
        &mut self,
        mut pending: Vec<NfaState>,
        holding: LookSet,
    ) -> Result<DfaState, Stopped> {
        let (mut members, mut seen, mut accepts) = (Vec::new(), FxHashSet::default(), None);
        // Once a lazy pattern has matched, the ways that it likes less are dropped.
        let mut dropped = 0..0;
        pending.reverse();
        while let Some(state) = pending.pop() {
            if dropped.contains(&state.index()) || !seen.insert(state) {
                continue;
            }
            match self.nfa.steps[state.index()] {
                Step::Fork(first, second) => pending.extend([second, first]),
                Step::Assert(look, next) => pending.extend(holding.contains(look).then_some(next)),
                Step::Char(..) | Step::Class(..) => members.push(state),
                Step::Accept(id) => {
                    members.push(state);
                    accepts.get_or_insert(id);
                    let pattern = &self.nfa.patterns[id.index()];
                    if pattern.is_lazy {
                        dropped = pattern.states.clone();
                    }
                }
            }
        }
        let is_dead = members.is_empty();
        let (index, is_new) = self.subsets.insert_full(members.into());
        if is_new {
            self.rows.push(Row {
                accepts,
                is_dead,
                on_ascii: [None; ASCII],
            });
            self.entries += size_of::<Row>() / size_of::<u32>();
        }
        self.entries += seen.len();
        self.budget.check(Limit::Entries, self.entries)?;
        Ok(DfaState::new(index))
    }
}
