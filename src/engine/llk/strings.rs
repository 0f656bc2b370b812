//! Strings of at most `k` terminals, and sets of them.
//!
//! The one operation is Aho and Ullman's ⊕: join each string of one set to each of another, and cut
//! the results to `k` terminals. With k = 2, `{ ε, a, b b } ⊕ { c d }` is `{ c d, a c, b b }`.

use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::TerminalId;

const LONGEST: usize = 4;

/// How many tokens a parser looks at: 1 to 4.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct K(usize);

impl K {
    /// One token.
    pub const MIN: K = K(1);
    /// The most tokens.
    pub const MAX: K = K(LONGEST);

    /// `None` if the number is out of range.
    pub fn new(tokens: usize) -> Option<Self> {
        (1..=LONGEST).contains(&tokens).then_some(Self(tokens))
    }

    /// The number of tokens.
    pub fn get(self) -> usize {
        self.0
    }
}

/// A string of at most `k` terminals. Where the input ends sooner, the end marker is its last.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Lookahead {
    /// Filled up with the first terminal, so that strings sort as in a dictionary.
    padded: [TerminalId; LONGEST],
    length: u8,
}

impl Lookahead {
    const EMPTY: Self = Self {
        padded: [TerminalId::new(0); LONGEST],
        length: 0,
    };

    /// The terminals; none for ε.
    pub fn terminals(&self) -> &[TerminalId] {
        &self.padded[..usize::from(self.length)]
    }

    /// This string and then more, cut to a length.
    fn joined(mut self, more: &[TerminalId], most: usize) -> Self {
        for &terminal in more.iter().take(most - usize::from(self.length)) {
            self.padded[usize::from(self.length)] = terminal;
            self.length += 1;
        }
        self
    }
}

/// A set of [`Lookahead`]s, in the order of a dictionary.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Strings(Vec<Lookahead>);

impl Strings {
    /// `{ ε }`
    pub(super) fn empty_string() -> Self {
        Self(vec![Lookahead::EMPTY])
    }

    /// `{ a }`
    pub(super) fn terminal(id: TerminalId) -> Self {
        Self(vec![Lookahead::EMPTY.joined(&[id], 1)])
    }

    pub(super) fn of(mut members: Vec<Lookahead>) -> Self {
        members.sort();
        members.dedup();
        Self(members)
    }

    /// The members.
    pub fn members(&self) -> &[Lookahead] {
        &self.0
    }

    /// Whether a string is a member.
    pub fn contains(&self, string: Lookahead) -> bool {
        self.0.binary_search(&string).is_ok()
    }
}

/// Works on sets, and counts each string that it handles toward [`Limit::Search`].
pub(super) struct Calculator<'a> {
    k: K,
    budget: &'a Budget,
    steps: usize,
}

impl<'a> Calculator<'a> {
    pub fn new(k: K, budget: &'a Budget) -> Self {
        Self {
            k,
            budget,
            steps: 0,
        }
    }

    pub fn count(&mut self, strings: usize) -> Result<(), Stopped> {
        self.steps = self.steps.saturating_add(strings.max(1));
        self.budget.check(Limit::Search, self.steps)
    }

    /// `left ⊕ right`.
    ///
    /// The plain way joins every pair, but most results are then cut to the same string. So `right`
    /// is first cut to the room that is left: after a string that is already `k` long, all of
    /// `right` is just `{ ε }`.
    pub fn join(&mut self, left: &Strings, right: &Strings) -> Result<Strings, Stopped> {
        let mut cut_to: [Option<Strings>; LONGEST + 1] = Default::default();
        cut_to[0] = Some(if right.0.is_empty() {
            Strings::default()
        } else {
            Strings::empty_string()
        });
        let mut joined = Vec::new();
        self.count(1)?;
        for start in &left.0 {
            let room = self.k.get() - start.terminals().len();
            let ends = match &mut cut_to[room] {
                Some(ends) => ends,
                unknown => {
                    self.count(right.0.len())?;
                    let cut = right
                        .0
                        .iter()
                        .map(|end| Lookahead::EMPTY.joined(end.terminals(), room));
                    unknown.insert(Strings::of(cut.collect()))
                }
            };
            self.count(ends.0.len())?;
            joined.extend(
                ends.0
                    .iter()
                    .map(|end| start.joined(end.terminals(), self.k.get())),
            );
        }
        Ok(Strings::of(joined))
    }

    /// Adds strings to a set, and tells whether any is new.
    pub fn add(&mut self, set: &mut Strings, more: &Strings) -> Result<bool, Stopped> {
        self.count(more.0.len())?;
        let new: Vec<Lookahead> = more
            .0
            .iter()
            .copied()
            .filter(|&string| !set.contains(string))
            .collect();
        if new.is_empty() {
            return Ok(false);
        }
        self.count(set.0.len())?;
        *set = Strings::of([&set.0[..], &new].concat());
        Ok(true)
    }
}
