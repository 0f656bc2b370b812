//! Nullable, FIRST, FOLLOW and SELECT: the least fixed point over all productions as written.

mod terminal_set;

use std::collections::VecDeque;

pub use terminal_set::TerminalSet;

use super::digraph::propagate;
use crate::grammar::{Grammar, NonterminalId, ProductionId, Symbol};

/// The sets of one grammar.
#[derive(Clone, Debug)]
pub struct Sets {
    nullable: Vec<Option<ProductionId>>,
    first: Vec<TerminalSet>,
    follow: Vec<TerminalSet>,
}

impl Sets {
    /// Computes the sets, in time linear in the grammar's size.
    pub fn new(grammar: &Grammar) -> Self {
        let mut sets = Self { nullable: derivers(grammar, false), first: Vec::new(), follow: Vec::new() };
        sets.first = sets.solve_first(grammar);
        sets.follow = sets.solve_follow(grammar);
        sets
    }

    /// Whether the symbol derives ε.
    pub fn nullable(&self, symbol: impl Into<Symbol>) -> bool {
        symbol.into().nonterminal().is_some_and(|id| self.nullable[id.index()].is_some())
    }

    /// Whether the whole string derives ε.
    pub fn all_nullable(&self, symbols: &[Symbol]) -> bool {
        symbols.iter().all(|&symbol| self.nullable(symbol))
    }

    /// The terminals that can begin the nonterminal. ε is told by [`nullable`](Self::nullable).
    pub fn first(&self, nonterminal: NonterminalId) -> &TerminalSet {
        &self.first[nonterminal.index()]
    }

    /// The terminals that can come right after the nonterminal.
    pub fn follow(&self, nonterminal: NonterminalId) -> &TerminalSet {
        &self.follow[nonterminal.index()]
    }

    /// The terminals that can begin a string of symbols.
    pub fn first_of(&self, grammar: &Grammar, symbols: &[Symbol]) -> TerminalSet {
        let mut set = TerminalSet::new(grammar);
        self.add_first(symbols, &mut set);
        set
    }

    /// The lookaheads on which a predictive parser takes the production.
    pub fn select(&self, grammar: &Grammar, production: ProductionId) -> TerminalSet {
        let production = &grammar[production];
        let mut set = TerminalSet::new(grammar);
        if self.add_first(&production.body, &mut set) {
            set.add_all(self.follow(production.head));
        }
        set
    }

    /// The production at the root of the nonterminal's lowest tree of ε.
    pub(crate) fn empty_production(&self, nonterminal: NonterminalId) -> Option<ProductionId> {
        self.nullable[nonterminal.index()]
    }

    /// The symbols that can stand first in a string: up to the first that is not nullable.
    pub(crate) fn leading<'a>(&self, symbols: &'a [Symbol]) -> &'a [Symbol] {
        let solid = symbols.iter().position(|&symbol| !self.nullable(symbol));
        solid.map_or(symbols, |index| &symbols[..=index])
    }

    /// Adds FIRST of a string to a set, and tells whether the string is nullable.
    pub(crate) fn add_first(&self, symbols: &[Symbol], set: &mut TerminalSet) -> bool {
        symbols.iter().all(|&symbol| {
            match symbol {
                Symbol::Terminal(id) => set.insert(id),
                Symbol::Nonterminal(id) => set.add_all(self.first(id)),
            };
            self.nullable(symbol)
        })
    }

    fn solve_first(&self, grammar: &Grammar) -> Vec<TerminalSet> {
        let mut first = vec![TerminalSet::new(grammar); grammar.nonterminal_slots()];
        let mut includes = vec![Vec::new(); first.len()];
        for production in grammar.all_productions().map(|id| &grammar[id]) {
            let head = production.head.index();
            for &symbol in self.leading(&production.body) {
                match symbol {
                    Symbol::Terminal(id) => _ = first[head].insert(id),
                    Symbol::Nonterminal(id) => includes[head].push(id.index() as u32),
                }
            }
        }
        propagate(&mut first, &includes);
        first
    }

    fn solve_follow(&self, grammar: &Grammar) -> Vec<TerminalSet> {
        let mut follow = vec![TerminalSet::new(grammar); grammar.nonterminal_slots()];
        let mut includes = vec![Vec::new(); follow.len()];
        follow[grammar.augmented_start().index()].insert(grammar.end_marker());
        let mut trailer = TerminalSet::new(grammar);
        for production in grammar.all_productions().map(|id| &grammar[id]) {
            trailer.clear();
            let mut at_end = true;
            for &symbol in production.body.iter().rev() {
                if let Symbol::Nonterminal(id) = symbol {
                    follow[id.index()].add_all(&trailer);
                    if at_end {
                        includes[id.index()].push(production.head.index() as u32);
                    }
                }
                if !self.nullable(symbol) {
                    trailer.clear();
                    at_end = false;
                }
                self.add_first(&[symbol], &mut trailer);
            }
        }
        propagate(&mut follow, &includes);
        follow
    }
}

/// For each nonterminal, the production at the root of its lowest tree: among trees of any
/// sentence if `with_terminals` (so `None` means unproductive), else among trees of ε.
pub(crate) fn derivers(grammar: &Grammar, with_terminals: bool) -> Vec<Option<ProductionId>> {
    let counts = |symbol: &&Symbol| !with_terminals || symbol.nonterminal().is_some();
    let mut waiting: Vec<usize> =
        grammar.all_productions().map(|id| grammar[id].body.iter().filter(counts).count()).collect();
    let mut ready: VecDeque<ProductionId> = grammar.all_productions().filter(|id| waiting[id.index()] == 0).collect();
    let mut found = vec![None; grammar.nonterminal_slots()];
    while let Some(id) = ready.pop_front() {
        let head = grammar[id].head;
        if found[head.index()].is_some() {
            continue;
        }
        found[head.index()] = Some(id);
        for place in grammar.uses_of(head) {
            waiting[place.production.index()] -= 1;
            if waiting[place.production.index()] == 0 {
                ready.push_back(place.production);
            }
        }
    }
    found
}
