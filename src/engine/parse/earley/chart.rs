//! Earley's chart as a textbook fills it: every item, with the operation that made it.
//!
//! There is a set of items for each position of the input. The item `[A → α • β, i]` is in set `j`
//! if a parser could want an `A` after `i` tokens, and `α` derives the tokens from there up to
//! position `j`. `i` is its *origin*.
//!
//! - *Predict*: for `[A → α • B β, i]` in set `j`, add each `[B → • γ, j]` to set `j`.
//! - *Scan*: for `[A → α • a β, i]` in set `j`, if the next token is `a`, add `[A → α a • β, i]` to
//!   set `j + 1`.
//! - *Complete*: for `[B → γ •, k]` in set `j` and each `[A → α • B β, i]` in set `k`, add
//!   `[A → α B • β, i]` to set `j`.
//!
//! For `S → S a | ε` and the input `a`:
//!
//! ```text
//! set 0   1  [S' → • S, 0]    start                 set 1   6  [S → S a •, 0]   scan 5
//!         2  [S → • S a, 0]   predict from 1                7  [S' → S •, 0]    complete 1 with 6
//!         3  [S → •, 0]       predict from 1                8  [S → S • a, 0]   complete 2 with 6
//!         4  [S' → S •, 0]    complete 1 with 3
//!         5  [S → S • a, 0]   complete 2 with 3
//! ```
//!
//! The input is a sentence if the last set holds `[S' → S •, 0]`.
//!
//! Source: Earley, "An Efficient Context-Free Parsing Algorithm" (1970), without its lookahead, as
//! in Grune and Jacobs, *Parsing Techniques* (2008), section 7.2.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::budget::{Budget, Limit, Stopped};
use crate::engine::id;
use crate::grammar::{Grammar, Item, NonterminalId, ProductionId, Symbol, TerminalId};
use crate::sets::TerminalSet;

id! {
    /// An entry of a [`Chart`]. Entries are numbered through all the sets, in the order in which
    /// they were made.
    EntryId
}

/// An Earley item in one set of a [`Chart`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Entry {
    /// The set that holds it: how many tokens have been read.
    pub set: usize,
    /// The production with its dot.
    pub item: Item,
    /// The set in which its production was predicted.
    pub origin: usize,
    /// What made it first.
    pub cause: Cause,
}

/// The operation that made an [`Entry`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// It is `S' → • S`, with which the chart begins.
    Start,
    /// This entry has the dot before the head of its production.
    Predict(EntryId),
    /// This entry of the set before has the dot before the token between the two sets.
    Scan(EntryId),
    /// The dot of `waiting` moved over the head of `finished`.
    Complete {
        /// The entry with the dot before a nonterminal.
        waiting: EntryId,
        /// The entry of that nonterminal with the dot at its end.
        finished: EntryId,
    },
}

/// The sets of Earley items for one input.
///
/// ```
/// use parsewalk::parse::earley::Chart;
/// use parsewalk::{budget::Budget, notation, parse::Lexer};
///
/// let budget = Budget::default();
/// let grammar = notation::read("S -> S a | ε", &Default::default(), &budget)?.grammar;
/// let input = Lexer::new(&grammar)?.scan("a", &budget)?;
/// let chart = Chart::new(&grammar, input.terminals(), &budget)?;
/// assert_eq!([chart.indexes(0), chart.indexes(1)], [0..5, 5..8]);
/// assert!(chart.accepting().is_some());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Chart {
    entries: Vec<Entry>,
    accepting: Option<EntryId>,
}

impl Chart {
    /// Fills the chart of an input, given without the end marker. [`Limit::Steps`] bounds its
    /// entries, and [`Limit::Earley`] the tries to add one.
    pub fn new(grammar: &Grammar, input: &[TerminalId], budget: &Budget) -> Result<Self, Stopped> {
        let mut filler = Filler::new(grammar, budget);
        filler.add(Item::new(ProductionId::START, 0), 0, Cause::Start)?;
        filler.predict_and_complete()?;
        for &token in input {
            budget.advance_to(filler.set);
            filler.scan(token)?;
            filler.predict_and_complete()?;
        }
        let is_accepting = |entry: &Entry| {
            entry.set == input.len() && entry.item == Item::new(ProductionId::START, 1)
        };
        let accepting = filler
            .entries
            .iter()
            .rposition(is_accepting)
            .map(EntryId::new);
        Ok(Self {
            entries: filler.entries,
            accepting,
        })
    }

    /// All the entries, in the order of their ids.
    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// Where the entries of one set are among [all of them](Self::entries).
    pub fn indexes(&self, set: usize) -> Range<usize> {
        self.entries.partition_point(|entry| entry.set < set)
            ..self.entries.partition_point(|entry| entry.set <= set)
    }

    /// The last set that has entries. It is before the end of the input if no item can scan the
    /// next token.
    pub fn last_set(&self) -> usize {
        self.entries.last().map_or(0, |entry| entry.set)
    }

    /// What that set can take next: each terminal after a dot, and the end marker if it holds
    /// `[S' → S •, 0]`.
    pub fn expected(&self, grammar: &Grammar) -> TerminalSet {
        let next = |entry: &Entry| match grammar.after_dot(entry.item) {
            Some(symbol) => symbol.terminal(),
            None => (entry.item.production == ProductionId::START).then(|| grammar.end_marker()),
        };
        TerminalSet::of(
            grammar,
            self.entries[self.indexes(self.last_set())]
                .iter()
                .filter_map(next),
        )
    }

    /// `[S' → S •, 0]` in the set after the last token. There is none if the input is not a
    /// sentence.
    pub fn accepting(&self) -> Option<EntryId> {
        self.accepting
    }
}

impl std::ops::Index<EntryId> for Chart {
    type Output = Entry;

    fn index(&self, id: EntryId) -> &Entry {
        &self.entries[id.index()]
    }
}

struct Filler<'a> {
    grammar: &'a Grammar,
    budget: &'a Budget,
    entries: Vec<Entry>,
    /// For a set and a nonterminal, the entries of that set with the dot before that nonterminal.
    waiting: FxHashMap<(usize, NonterminalId), Vec<EntryId>>,
    tries: usize,

    /// The set that is being filled.
    set: usize,
    /// Where it begins in `entries`.
    set_start: usize,
    /// Its items with their origins, so that none is added twice.
    members: FxHashSet<(Item, usize)>,
    /// For a nonterminal, the first entry of the set that finished it without reading a token.
    finished_empty: FxHashMap<NonterminalId, EntryId>,
}

impl<'a> Filler<'a> {
    fn new(grammar: &'a Grammar, budget: &'a Budget) -> Self {
        Self {
            grammar,
            budget,
            entries: Vec::new(),
            waiting: FxHashMap::default(),
            tries: 0,
            set: 0,
            set_start: 0,
            members: FxHashSet::default(),
            finished_empty: FxHashMap::default(),
        }
    }

    /// Looks at each entry of the set in turn, and so also at those that are added on the way.
    fn predict_and_complete(&mut self) -> Result<(), Stopped> {
        let mut next = self.set_start;
        while let Some(entry) = self.entries.get(next) {
            match self.grammar.after_dot(entry.item) {
                Some(Symbol::Nonterminal(wanted)) => self.predict(EntryId::new(next), wanted)?,
                None => self.complete(EntryId::new(next))?,
                Some(Symbol::Terminal(_)) => {}
            }
            next += 1;
        }
        Ok(())
    }

    fn predict(&mut self, waiting: EntryId, wanted: NonterminalId) -> Result<(), Stopped> {
        let others = self.waiting.entry((self.set, wanted)).or_default();
        others.push(waiting);
        // If another entry waits for the same nonterminal, it has predicted all of this already.
        if others.len() == 1 {
            for &production in self.grammar.productions_of(wanted) {
                self.add(Item::new(production, 0), self.set, Cause::Predict(waiting))?;
            }
        }
        // The well-known trap of ε rules: the nonterminal may have been finished before this entry
        // came to wait for it.
        match self.finished_empty.get(&wanted) {
            Some(&finished) => self.move_dot(waiting, Cause::Complete { waiting, finished }),
            None => Ok(()),
        }
    }

    fn complete(&mut self, finished: EntryId) -> Result<(), Stopped> {
        let Entry { item, origin, .. } = self.entries[finished.index()];
        let head = self.grammar[item.production].head;
        if origin == self.set {
            self.finished_empty.entry(head).or_insert(finished);
        }
        for waiting in self
            .waiting
            .get(&(origin, head))
            .cloned()
            .unwrap_or_default()
        {
            self.move_dot(waiting, Cause::Complete { waiting, finished })?;
        }
        Ok(())
    }

    /// Begins the next set.
    fn scan(&mut self, token: TerminalId) -> Result<(), Stopped> {
        let before: Range<usize> = self.set_start..self.entries.len();
        (self.set, self.set_start) = (self.set + 1, before.end);
        (self.members, self.finished_empty) = Default::default();
        for id in before.map(EntryId::new) {
            if self.grammar.after_dot(self.entries[id.index()].item) == Some(token.into()) {
                self.move_dot(id, Cause::Scan(id))?;
            }
        }
        Ok(())
    }

    fn move_dot(&mut self, of: EntryId, cause: Cause) -> Result<(), Stopped> {
        let Entry { item, origin, .. } = self.entries[of.index()];
        self.add(item.advanced(), origin, cause)
    }

    fn add(&mut self, item: Item, origin: usize, cause: Cause) -> Result<(), Stopped> {
        if self.members.insert((item, origin)) {
            self.entries.push(Entry {
                set: self.set,
                item,
                origin,
                cause,
            });
        }
        self.tries += 1;
        self.budget.check(Limit::Earley, self.tries)?;
        self.budget.check(Limit::Steps, self.entries.len())
    }
}
