//! What the three searches share: the prepared lengths, a count of steps, and the rule for
//! placing the lookahead.
//!
//! In the sentence that we are after, the lookahead is the first token after the `•`. Going
//! outward adds symbols on that side, a few at a time. Say the lookahead is `d`, and a step up
//! to `S → a • A B` adds `B`, where `B → d | ε`. There are two ways to go on: `B` brings the `d`,
//! or `B` derives ε and leaves the `d` to a later step. So each search remembers whether the
//! lookahead is still pending. The paper calls such a path *lookahead-sensitive*.

use super::contexts::Contexts;
use super::graph::{Graph, Vertex};
use super::yields::{Length, LookaheadYields, Yields};
use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::Symbol;
use crate::sets::Sets;

/// Reading or copying so many symbols counts as one step.
const SYMBOLS_PER_STEP: usize = 8;

/// What is worked out once for all conflicts of a table.
pub(super) struct Prepared<'a> {
    pub graph: Graph<'a>,
    pub sets: &'a Sets,
    pub yields: Yields,
    pub contexts: Contexts,
}

impl<'a> Prepared<'a> {
    pub fn new(graph: Graph<'a>, sets: &'a Sets, budget: &Budget) -> Result<Self, Stopped> {
        let yields = Yields::new(graph.grammar, sets);
        let contexts = Contexts::new(graph, &yields, budget)?;
        Ok(Self {
            graph,
            sets,
            yields,
            contexts,
        })
    }
}

/// Whether the symbols after the `•` have brought the lookahead yet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Lookahead {
    Placed,
    /// All of them derive ε so far.
    Pending,
}

/// One way to derive the symbols that a step adds after the `•`.
#[derive(Clone, Copy)]
pub(super) struct Addition {
    pub length: Length,
    /// How things stand afterward.
    pub lookahead: Lookahead,
    /// The index of the symbol that brings the lookahead, if one of these does.
    pub bringer: Option<usize>,
}

/// One search for one conflict.
pub(super) struct Search<'a> {
    pub prepared: &'a Prepared<'a>,
    pub with_lookahead: &'a LookaheadYields,
    pub budget: &'a Budget,
    /// The work so far. Searches are bounded by this and not by time, so that they give the same
    /// answer on every machine.
    pub steps: usize,
}

impl Search<'_> {
    pub fn count_symbols(&mut self, symbols: usize) {
        self.steps += symbols / SYMBOLS_PER_STEP;
    }

    pub fn check_limit(&self) -> Result<(), Stopped> {
        self.budget.check(Limit::Search, self.steps)
    }

    /// The ways to derive symbols that are added after the `•`. There are at most two.
    pub fn additions(
        &mut self,
        symbols: &[Symbol],
        lookahead: Lookahead,
    ) -> impl Iterator<Item = Addition> + use<> {
        self.steps += 1;
        self.count_symbols(symbols.len());
        let yields = &self.prepared.yields;
        let shortest = Addition {
            length: yields.of_all(symbols),
            lookahead,
            bringer: None,
        };
        let ways = match lookahead {
            Lookahead::Placed => [Some(shortest), None],
            Lookahead::Pending => {
                let (length, bringer) = self.with_lookahead.of_all(yields, symbols);
                let bringing = Addition {
                    length,
                    lookahead: Lookahead::Placed,
                    bringer: Some(bringer),
                };
                [
                    (shortest.length == Length::ZERO).then_some(shortest),
                    Some(bringing),
                ]
            }
        };
        ways.into_iter().flatten()
    }

    /// Whether a way out may end here. After the start symbol, only the end marker can follow.
    pub fn is_goal(&self, vertex: Vertex, lookahead: Lookahead) -> bool {
        let graph = self.prepared.graph;
        let is_end_marker = self.with_lookahead.lookahead == graph.grammar.end_marker();
        vertex == graph.root() && (lookahead == Lookahead::Placed || is_end_marker)
    }
}
