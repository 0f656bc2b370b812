//! The longest match at each place of a text, in time linear in the text.
//!
//! The plain way runs the automaton until it is stuck, and goes back to where it last accepted
//! (Dragon Book, 3.8.3). That is quadratic where a long match fails late. In `/* a /* b /* c`, each
//! `/*` looks for a `*/` up to the end of the text, and then only `/` is a token.
//!
//! Reps, "Maximal-munch tokenization in linear time" (1998), remembers each state and place from
//! which the automaton went on without accepting. We call those *dead ends*. The second `/*` soon
//! comes to a dead end that the first one found, and stops there.

use rustc_hash::FxHashSet;

use super::dfa::{Dfa, DfaState};
use super::nfa::PatternId;
use super::trie::{Literal, Trie};
use crate::budget::{Budget, Limit, Stopped};

/// Dead ends are kept only once in so many bytes. That saves memory, and costs a token at most so
/// many more steps.
const STRIDE: usize = 32;
/// A dead end counts as so many of [`Limit::Entries`].
const ENTRIES_PER_DEAD_END: usize = 8;
/// Literals may read each byte of a text so often before that counts toward [`Limit::Search`].
const FREE_READINGS: usize = 64;

/// One text, and what one automaton has learned about it.
pub(super) struct Munch<'a> {
    pub text: &'a str,
    dead_ends: FxHashSet<(DfaState, usize)>,
    /// Where the current run has been since it last accepted.
    trail: Vec<(DfaState, usize)>,
    /// The bytes that were read in looking for literals.
    read_for_literals: usize,
    budget: &'a Budget,
}

impl<'a> Munch<'a> {
    pub fn new(text: &'a str, budget: &'a Budget) -> Self {
        Self {
            text,
            dead_ends: FxHashSet::default(),
            trail: Vec::new(),
            read_for_literals: 0,
            budget,
        }
    }

    /// The length of the longest match at a place, and the earliest pattern that has it. No match
    /// is empty.
    #[inline]
    pub fn pattern(
        &mut self,
        dfa: &mut Dfa,
        at: usize,
    ) -> Result<Option<(usize, PatternId)>, Stopped> {
        if dfa.has_patterns() {
            self.run(dfa, at)
        } else {
            Ok(None)
        }
    }

    fn run(&mut self, dfa: &mut Dfa, at: usize) -> Result<Option<(usize, PatternId)>, Stopped> {
        let (mut state, mut end, mut longest) = (dfa.start(self.text, at)?, at, None);
        for c in self.text[at..].chars() {
            let stride = end / STRIDE;
            end += c.len_utf8();
            state = dfa.next(state, c, self.text, end)?;
            if dfa.is_dead(state) {
                break;
            } else if let Some(pattern) = dfa.accepts(state) {
                longest = Some((end - at, pattern));
                self.trail.clear();
            } else if end / STRIDE > stride {
                if self.dead_ends.contains(&(state, end)) {
                    break;
                }
                self.trail.push((state, end));
            }
        }
        if !self.trail.is_empty() {
            self.dead_ends.extend(self.trail.drain(..));
            self.budget
                .check(Limit::Entries, self.dead_ends.len() * ENTRIES_PER_DEAD_END)?;
        }
        Ok(longest)
    }

    /// The longest literal at a place, with its length.
    ///
    /// Two runs through a trie never meet, so dead ends would not help. Only a huge literal makes
    /// them long, and a limit is enough for that.
    #[inline]
    pub fn literal(&mut self, trie: &Trie, at: usize) -> Result<Option<(usize, Literal)>, Stopped> {
        let walk = trie.walk(&self.text.as_bytes()[at..]);
        if walk.read > FREE_READINGS {
            self.read_for_literals += walk.read;
            let free = self.text.len().saturating_mul(FREE_READINGS);
            self.budget
                .check(Limit::Search, self.read_for_literals.saturating_sub(free))?;
        }
        Ok(walk.longest)
    }
}
