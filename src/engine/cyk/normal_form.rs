//! Checking Chomsky normal form, and sorting the productions as CYK looks them up.
//!
//! ```text
//! A → B C     two nonterminals
//! A → a       one terminal
//! S → ε       only for the start symbol, and only if no body uses it
//! ```
//!
//! Source: Sipser, *Introduction to the Theory of Computation* (2013), definition 2.8. Like
//! Hopcroft, Motwani and Ullman, we let a body use the start symbol if there is no `S → ε`.

use crate::grammar::{Grammar, NonterminalId, ProductionId, Symbol, TerminalId};

/// The first production that keeps a grammar from being in Chomsky normal form.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("production {} is not in Chomsky normal form", production.index())]
#[non_exhaustive]
pub struct NotNormal {
    /// The production.
    pub production: ProductionId,
    /// What is wrong with it.
    pub flaw: Flaw,
}

/// Why a production is not in Chomsky normal form.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    /// Its body is ε, and its head is not the start symbol.
    Empty,
    /// It is `S → ε`, and this production uses the start symbol `S` in its body.
    EmptyStartUsedIn(ProductionId),
    /// Its body is one nonterminal.
    Unit,
    /// Its body has two symbols, and a terminal is among them.
    TerminalInPair,
    /// Its body has more than two symbols.
    TooLong,
}

/// A production `A → B C`, as it is listed under `B`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pair {
    pub production: ProductionId,
    pub head: NonterminalId,
    pub second: NonterminalId,
}

/// The productions of a grammar that is in Chomsky normal form.
#[derive(Clone, Debug)]
pub struct NormalForm {
    pub(super) start: NonterminalId,
    /// `S → ε`, as often as it was written.
    pub(super) empty: Vec<ProductionId>,
    /// For each terminal `a`, the productions `A → a` with their heads.
    by_terminal: Vec<Vec<(ProductionId, NonterminalId)>>,
    /// For each nonterminal `B`, the productions `A → B C`.
    by_first: Vec<Vec<Pair>>,
}

impl NormalForm {
    /// Checks each production. [`Step::Cnf`](crate::transform::Step::Cnf) makes a grammar that
    /// passes.
    pub fn of(grammar: &Grammar) -> Result<Self, NotNormal> {
        let mut normal = Self {
            start: grammar.start(),
            empty: Vec::new(),
            by_terminal: vec![Vec::new(); grammar.terminal_slots()],
            by_first: vec![Vec::new(); grammar.nonterminal_slots()],
        };
        for production in grammar.productions() {
            normal
                .add(grammar, production)
                .map_err(|flaw| NotNormal { production, flaw })?;
        }
        Ok(normal)
    }

    fn add(&mut self, grammar: &Grammar, production: ProductionId) -> Result<(), Flaw> {
        let head = grammar[production].head;
        match *grammar[production].body {
            [Symbol::Nonterminal(first), Symbol::Nonterminal(second)] => {
                self.by_first[first.index()].push(Pair {
                    production,
                    head,
                    second,
                });
            }
            [Symbol::Terminal(terminal)] => {
                self.by_terminal[terminal.index()].push((production, head))
            }
            [] if head == self.start => {
                // The added `S' → S` does not count as a use.
                match grammar
                    .uses_of(head)
                    .iter()
                    .find(|place| place.production != ProductionId::START)
                {
                    Some(place) => return Err(Flaw::EmptyStartUsedIn(place.production)),
                    None => self.empty.push(production),
                }
            }
            [] => return Err(Flaw::Empty),
            [_] => return Err(Flaw::Unit),
            [_, _] => return Err(Flaw::TerminalInPair),
            _ => return Err(Flaw::TooLong),
        }
        Ok(())
    }

    pub(super) fn with_terminal(&self, terminal: TerminalId) -> &[(ProductionId, NonterminalId)] {
        &self.by_terminal[terminal.index()]
    }

    pub(super) fn beginning_with(&self, first: NonterminalId) -> &[Pair] {
        &self.by_first[first.index()]
    }
}
