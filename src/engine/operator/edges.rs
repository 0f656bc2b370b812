//! FIRSTVT and LASTVT, which the Dragon Book calls LEADING and TRAILING.
//!
//! FIRSTVT(A) holds the terminal `a` if `A ⇒+ a …` or `A ⇒+ B a …`. Two rules find it:
//!
//! ```text
//! T → T * F     * is the body's first terminal       so * ∈ FIRSTVT(T)
//! E → T         the body begins with T               so FIRSTVT(E) includes FIRSTVT(T)
//! ```
//!
//! LASTVT is the same, with each body read from the right.

use std::collections::VecDeque;

use super::OperatorGrammar;
use crate::engine::sets::propagate;
use crate::grammar::{Grammar, NonterminalId, ProductionId, Symbol, TerminalId};
use crate::sets::TerminalSet;

/// An end of a body.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    /// The left end, for FIRSTVT.
    First,
    /// The right end, for LASTVT.
    Last,
}

impl End {
    /// The terminal that is nearest to this end.
    pub fn terminal(self, body: &[Symbol]) -> Option<TerminalId> {
        let mut terminals = body.iter().filter_map(|symbol| symbol.terminal());
        match self {
            End::First => terminals.next(),
            End::Last => terminals.next_back(),
        }
    }

    /// The symbol at this end, if it is a nonterminal.
    pub fn nonterminal(self, body: &[Symbol]) -> Option<NonterminalId> {
        match self {
            End::First => body.first()?.nonterminal(),
            End::Last => body.last()?.nonterminal(),
        }
    }
}

/// One step of the reason why a terminal is in a set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Link {
    /// The body has this nonterminal at its end, so the head's set includes that one's.
    Includes(ProductionId, NonterminalId),
    /// The terminal is the one nearest to the end of this body.
    Holds(ProductionId),
}

/// FIRSTVT of each nonterminal, or LASTVT.
#[derive(Clone, Debug)]
pub struct Edges {
    end: End,
    sets: Vec<TerminalSet>,
}

impl Edges {
    pub(super) fn new(OperatorGrammar(grammar): OperatorGrammar, end: End) -> Self {
        let mut sets = vec![TerminalSet::new(grammar); grammar.nonterminal_slots()];
        let mut includes = vec![Vec::new(); sets.len()];
        for production in grammar.productions().map(|id| &grammar[id]) {
            let head = production.head.index();
            if let Some(terminal) = end.terminal(&production.body) {
                sets[head].insert(terminal);
            }
            includes[head].extend(
                end.nonterminal(&production.body)
                    .map(|inner| inner.index() as u32),
            );
        }
        propagate(&mut sets, &includes);
        Self { end, sets }
    }

    /// The set of one nonterminal.
    pub fn of(&self, nonterminal: NonterminalId) -> &TerminalSet {
        &self.sets[nonterminal.index()]
    }

    /// The shortest chain of rules that puts a terminal into a nonterminal's set. It is empty if
    /// there is none.
    pub fn why(
        &self,
        grammar: &Grammar,
        nonterminal: NonterminalId,
        terminal: TerminalId,
    ) -> Vec<Link> {
        // Breadth first, from the bodies that hold the terminal, to the heads that inherit it.
        let holders = grammar
            .productions()
            .filter(|&id| self.end.terminal(&grammar[id].body) == Some(terminal));
        let mut pending: VecDeque<_> = holders
            .map(|id| (grammar[id].head, Link::Holds(id)))
            .collect();
        let mut links = vec![None; self.sets.len()];
        while let Some((head, link)) = pending.pop_front() {
            if links[head.index()].is_none() {
                links[head.index()] = Some(link);
                let users = grammar.uses_of(head).iter().map(|place| place.production);
                let heirs =
                    users.filter(|&id| self.end.nonterminal(&grammar[id].body) == Some(head));
                pending.extend(heirs.map(|id| (grammar[id].head, Link::Includes(id, head))));
            }
        }
        let next = |link: &Link| match *link {
            Link::Includes(_, inner) => links[inner.index()],
            Link::Holds(_) => None,
        };
        std::iter::successors(links[nonterminal.index()], next).collect()
    }
}
