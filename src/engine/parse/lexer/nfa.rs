//! The patterns of `%token` and `%skip` as one nondeterministic automaton.
//!
//! This is Thompson's construction (Dragon Book, 3.7.4). Each pattern ends in an accepting state of
//! its own, so one run of the automaton tries all patterns (3.8.1). For `a[0-9]+` and `ab`:
//!
//! ```text
//! ● ──a──▸ ● ──[0-9]──▸ fork ──▸ accept 0
//!          ▴─────────────┘
//! ● ──a──▸ ● ──b──▸ accept 1
//! ```
//!
//! The plain way is one compiled regular expression for each pattern. But those read bytes, and
//! `\w` as UTF-8 bytes takes hundreds of states, again in each pattern that has it. Here an edge
//! reads a character, and all patterns share one copy of each class.

use std::ops::Range;

use indexmap::IndexSet;
use regex_automata::util::look::{Look, LookMatcher, LookSet};
use regex_syntax::hir::{Class, Hir, HirKind, Repetition};
use rustc_hash::FxBuildHasher;

use crate::engine::id;

/// A `%token` or `%skip` pattern that cannot be compiled, or that takes the patterns past
/// [`Self::MAX_SIZE`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the pattern /{regex}/ cannot be compiled")]
#[non_exhaustive]
pub struct BadPattern {
    /// The pattern.
    pub regex: String,
}

impl BadPattern {
    /// How many states and ranges of characters the automaton of a grammar's patterns may have.
    pub const MAX_SIZE: usize = 2_000_000;
}

id! {
    /// A state of the [`Nfa`].
    NfaState
}

id! {
    /// A pattern, numbered in the order in which they were added.
    PatternId
}

id! {
    /// A class of characters, such as `[0-9]`.
    ClassId
}

/// What the automaton does in a state.
#[derive(Clone, Copy, Debug)]
pub(super) enum Step {
    /// Reads this character.
    Char(char, NfaState),
    /// Reads any character of the class.
    Class(ClassId, NfaState),
    /// Goes both ways without reading. A lazy pattern prefers the first.
    Fork(NfaState, NfaState),
    /// Goes on without reading, where an assertion such as `\b` holds.
    Assert(Look, NfaState),
    Accept(PatternId),
}

#[derive(Debug)]
pub(super) struct Pattern {
    pub start: NfaState,
    /// The indexes of its states.
    pub states: Range<usize>,
    /// A pattern matches as much as it can, as in lex. One that has a `*?` is lazy: it matches as
    /// in Perl.
    pub is_lazy: bool,
}

#[derive(Debug, Default)]
pub(super) struct Nfa {
    pub steps: Vec<Step>,
    pub patterns: Vec<Pattern>,
    /// Each class as its sorted ranges.
    classes: IndexSet<Box<[(char, char)]>, FxBuildHasher>,
    ranges: usize,
    /// The kinds of assertion that some pattern has.
    assertions: LookSet,
}

struct TooLarge;

pub(super) fn syntax(regex: &str) -> Result<Hir, BadPattern> {
    regex_syntax::parse(regex).map_err(|_| BadPattern {
        regex: regex.to_owned(),
    })
}

impl Nfa {
    /// Adds a pattern, given as text and as its [`syntax`].
    pub fn add(&mut self, regex: &str, syntax: &Hir) -> Result<(), BadPattern> {
        let first = self.steps.len();
        let accept = self.push(Step::Accept(PatternId::new(self.patterns.len())));
        let start = accept.and_then(|accept| self.build(syntax, accept));
        let start = start.map_err(|TooLarge| BadPattern {
            regex: regex.to_owned(),
        })?;
        self.patterns.push(Pattern {
            start,
            states: first..self.steps.len(),
            is_lazy: is_lazy(syntax),
        });
        Ok(())
    }

    /// Where a state leads on a character, if it reads that character.
    pub fn read(&self, state: NfaState, c: char) -> Option<NfaState> {
        match self.steps[state.index()] {
            Step::Char(own, next) => (own == c).then_some(next),
            Step::Class(class, next) => {
                let ranges = &self.classes[class.index()];
                let &(low, _) = ranges.get(ranges.partition_point(|&(_, high)| high < c))?;
                (low <= c).then_some(next)
            }
            Step::Fork(..) | Step::Assert(..) | Step::Accept(_) => None,
        }
    }

    /// Those of the patterns' assertions that hold at a place in a text.
    #[inline]
    pub fn holding_at(&self, text: &str, at: usize) -> LookSet {
        let holding = self
            .assertions
            .iter()
            .filter(|&look| LookMatcher::new().matches(look, text.as_bytes(), at));
        holding.fold(LookSet::empty(), LookSet::insert)
    }

    /// Builds the states that match `part` and then go to `next`, and returns the first of them.
    /// The recursion is shallow, since [`syntax`] refuses a pattern that nests more than 250 deep.
    fn build(&mut self, part: &Hir, next: NfaState) -> Result<NfaState, TooLarge> {
        match part.kind() {
            HirKind::Empty => Ok(next),
            HirKind::Literal(bytes) => String::from_utf8_lossy(&bytes.0)
                .chars()
                .rev()
                .try_fold(next, |next, c| self.push(Step::Char(c, next))),
            HirKind::Class(class) => {
                let class = self.shared_class(class);
                self.push(Step::Class(class, next))
            }
            HirKind::Look(look) => {
                let look = Look::from_repr(look.as_repr()).ok_or(TooLarge)?;
                self.assertions.set_insert(look);
                self.push(Step::Assert(look, next))
            }
            HirKind::Capture(group) => self.build(&group.sub, next),
            HirKind::Concat(parts) => parts
                .iter()
                .rev()
                .try_fold(next, |next, part| self.build(part, next)),
            HirKind::Alternation(choices) => {
                let Some((last, earlier)) = choices.split_last() else {
                    return Ok(next);
                };
                let last = self.build(last, next)?;
                earlier.iter().rev().try_fold(last, |later, choice| {
                    let this = self.build(choice, next)?;
                    self.push(Step::Fork(this, later))
                })
            }
            HirKind::Repetition(repetition) => self.repeat(repetition, next),
        }
    }

    /// `x{2,4}` is `x x (x x?)?`, `x{2,}` is `x x+`, and `x*` is a loop. If `x` can be empty,
    /// `x*` is `(x+)?`, which keeps Perl's order of preference.
    fn repeat(&mut self, repetition: &Repetition, next: NfaState) -> Result<NfaState, TooLarge> {
        let Repetition {
            min,
            max,
            greedy,
            ref sub,
        } = *repetition;
        let more_or_next = |more| {
            if greedy {
                Step::Fork(more, next)
            } else {
                Step::Fork(next, more)
            }
        };
        let (mut start, mut copies) = (next, min);
        if let Some(max) = max {
            for _ in min..max {
                let more = self.build(sub, start)?;
                start = self.push(more_or_next(more))?;
            }
        } else {
            // The fork after `x` leads back to the start of `x`, which is known only when `x` is
            // built.
            let fork = self.push(more_or_next(next))?;
            start = self.build(sub, fork)?;
            self.steps[fork.index()] = more_or_next(start);
            match min {
                0 if sub
                    .properties()
                    .minimum_len()
                    .is_some_and(|length| length > 0) =>
                {
                    start = fork
                }
                0 => start = self.push(more_or_next(start))?,
                _ => copies -= 1,
            }
        }
        (0..copies).try_fold(start, |next, _| self.build(sub, next))
    }

    fn shared_class(&mut self, class: &Class) -> ClassId {
        let ranges: Box<[(char, char)]> = match class {
            Class::Unicode(class) => class
                .iter()
                .map(|range| (range.start(), range.end()))
                .collect(),
            Class::Bytes(ascii) => ascii
                .iter()
                .map(|range| (range.start().into(), range.end().into()))
                .collect(),
        };
        let count = ranges.len();
        let (index, is_new) = self.classes.insert_full(ranges);
        self.ranges += if is_new { count } else { 0 };
        ClassId::new(index)
    }

    fn push(&mut self, step: Step) -> Result<NfaState, TooLarge> {
        if self.steps.len() + self.ranges >= BadPattern::MAX_SIZE {
            return Err(TooLarge);
        }
        self.steps.push(step);
        Ok(NfaState::new(self.steps.len() - 1))
    }
}

fn is_lazy(pattern: &Hir) -> bool {
    let mut pending = vec![pattern];
    while let Some(part) = pending.pop() {
        if matches!(part.kind(), HirKind::Repetition(repetition) if !repetition.greedy) {
            return true;
        }
        pending.extend(part.kind().subs());
    }
    false
}
