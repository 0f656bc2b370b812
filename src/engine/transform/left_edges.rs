//! What each nonterminal can begin with, while deep factoring changes its rules.
//!
//! The plain way computes [`Sets`] again after each move, which takes a pass over the whole
//! grammar. But a move keeps the language of every nonterminal, and so its FIRST set too. Only a
//! new helper needs work.

use super::graph::Components;
use super::sheet::Sheet;
use crate::grammar::{Grammar, NonterminalId, Symbol, TerminalId};
use crate::sets::{Sets, TerminalSet};

/// FIRST of a string of symbols.
pub(super) struct First {
    pub terminals: TerminalSet,
    pub is_nullable: bool,
}

struct Facts {
    first: First,
    height: usize,
    is_left_recursive: bool,
}

/// Facts about each nonterminal of a sheet.
pub(super) struct LeftEdges<'a> {
    grammar: &'a Grammar,
    facts: Vec<Facts>,
}

impl<'a> LeftEdges<'a> {
    /// For a sheet on which no move has been made.
    pub fn new(sheet: &Sheet<'a>, sets: &Sets, corners: &Components) -> Self {
        let facts = |head: NonterminalId| Facts {
            first: First {
                terminals: sets.first(head).clone(),
                is_nullable: sets.nullable(head),
            },
            height: 0,
            is_left_recursive: corners.cyclic[head.index()],
        };
        let mut edges = Self {
            grammar: sheet.before,
            facts: sheet.heads().map(facts).collect(),
        };
        for &head in &corners.order {
            let heights = sheet
                .bodies_of(NonterminalId::new(head))
                .map(|body| edges.height_over(sets.leading(body)));
            edges.facts[head].height = heights.max().unwrap_or(0);
        }
        edges
    }

    /// Adds the sheet's newest nonterminal, which has these bodies.
    pub fn add_helper(&mut self, bodies: &[Vec<Symbol>]) {
        let mut first = First {
            terminals: TerminalSet::new(self.grammar),
            is_nullable: false,
        };
        let mut height = 0;
        for body in bodies {
            first.is_nullable |= self.add_first(body, &mut first.terminals);
            height = height.max(self.height_over(body.get(..1).unwrap_or_default()));
        }
        self.facts.push(Facts {
            first,
            height,
            is_left_recursive: false,
        });
    }

    /// Forgets the helpers that the sheet has taken back.
    pub fn keep_only(&mut self, nonterminals: usize) {
        self.facts.truncate(nonterminals);
    }

    pub fn is_left_recursive(&self, nonterminal: NonterminalId) -> bool {
        self.facts[nonterminal.index()].is_left_recursive
    }

    /// How many nonterminals lie below this one on the left edge of a tree, at most. With
    /// `E -> T x`, `T -> F y` and `F -> id`, the heights of E, T and F are 2, 1 and 0.
    pub fn height(&self, nonterminal: NonterminalId) -> usize {
        self.facts[nonterminal.index()].height
    }

    /// The height of a nonterminal that can begin with any of these symbols.
    fn height_over(&self, symbols: &[Symbol]) -> usize {
        symbols
            .iter()
            .filter_map(|symbol| symbol.nonterminal())
            .map(|id| self.height(id) + 1)
            .max()
            .unwrap_or(0)
    }

    pub fn first_of(&self, symbols: &[Symbol]) -> First {
        let mut terminals = TerminalSet::new(self.grammar);
        let is_nullable = self.add_first(symbols, &mut terminals);
        First {
            terminals,
            is_nullable,
        }
    }

    /// Adds FIRST of a string to a set, and tells whether the string is nullable.
    fn add_first(&self, symbols: &[Symbol], set: &mut TerminalSet) -> bool {
        symbols.iter().all(|&symbol| match symbol {
            Symbol::Terminal(id) => {
                set.insert(id);
                false
            }
            Symbol::Nonterminal(id) => {
                let first = &self.facts[id.index()].first;
                set.add_all(&first.terminals);
                first.is_nullable
            }
        })
    }

    /// For a body `N β` with N nullable, a terminal that can begin both N and β.
    pub fn shared_within(&self, body: &[Symbol]) -> Option<TerminalId> {
        let (symbol, rest) = body.split_first()?;
        let first = &self.facts[symbol.nonterminal()?.index()].first;
        if !first.is_nullable {
            return None;
        }
        self.first_of(rest)
            .terminals
            .iter()
            .find(|&id| first.terminals.contains(id))
    }
}
