//! ACTION and GOTO. Only the lookaheads of reductions are stored; a cell is put together on request.

use std::sync::Arc;

use super::lalr::{self, Follows};
use super::{Action, Automaton, Cell, StateId};
use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Grammar, Item, ProductionId, TerminalId};
use crate::sets::{Sets, TerminalSet};

/// A way to decide on which lookaheads to reduce, from the weakest to the strongest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Method {
    /// On every terminal and the end marker.
    Lr0,
    /// On FOLLOW of the head.
    Slr1,
    /// On the lookaheads of all LR(1) states with the same core.
    Lalr1,
    /// On the lookaheads of the LR(1) item.
    Lr1,
}

impl Method {
    /// Every method, from the weakest.
    pub const ALL: &[Method] = &[Method::Lr0, Method::Slr1, Method::Lalr1, Method::Lr1];
}

/// A cell with more than one action, before or after precedence.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Conflict {
    /// The row.
    pub state: StateId,
    /// The column.
    pub terminal: TerminalId,
}

/// The parsing table of one method.
#[derive(Debug)]
pub struct Table {
    method: Method,
    automaton: Arc<Automaton>,
    /// For each state, the lookaheads of its reductions, in their order.
    lookaheads: Vec<Vec<TerminalSet>>,
    follows: Option<Follows>,
    conflicts: Vec<Conflict>,
    shift_reduce: usize,
    reduce_reduce: usize,
    settled: Vec<Conflict>,
}

impl Table {
    /// Builds the method's automaton and its table.
    pub fn new(grammar: &Grammar, sets: &Sets, method: Method, budget: &Budget) -> Result<Self, Stopped> {
        let automaton = match method {
            Method::Lr1 => Automaton::lr1(grammar, sets, budget)?,
            _ => Automaton::lr0(grammar, budget)?,
        };
        Self::over(Arc::new(automaton), grammar, sets, method, budget)
    }

    /// The table of another method, sharing this one's automaton where it can.
    pub fn for_method(&self, grammar: &Grammar, sets: &Sets, method: Method, budget: &Budget) -> Result<Self, Stopped> {
        if self.automaton.is_lr1() == (method == Method::Lr1) {
            Self::over(self.automaton.clone(), grammar, sets, method, budget)
        } else {
            Self::new(grammar, sets, method, budget)
        }
    }

    fn over(
        automaton: Arc<Automaton>,
        grammar: &Grammar,
        sets: &Sets,
        method: Method,
        budget: &Budget,
    ) -> Result<Self, Stopped> {
        let reductions = automaton.states.iter().map(|state| state.reductions.len()).sum();
        budget.check_sets(reductions, grammar.terminal_slots())?;
        let (follows, lookaheads) = if method == Method::Lalr1 {
            let (follows, lookaheads) = lalr::solve(grammar, sets, &automaton, budget)?;
            (Some(follows), lookaheads)
        } else {
            let every = TerminalSet::of(grammar, grammar.lookaheads());
            let of = |&(production, own): &(ProductionId, super::automaton::LookaheadId)| match method {
                Method::Lr0 => every.clone(),
                Method::Slr1 => sets.follow(grammar[production].head).clone(),
                _ => automaton.pool[own.index()].clone(),
            };
            (None, automaton.states.iter().map(|state| state.reductions.iter().map(of).collect()).collect())
        };
        let mut table = Self {
            method,
            automaton,
            lookaheads,
            follows,
            conflicts: Vec::new(),
            shift_reduce: 0,
            reduce_reduce: 0,
            settled: Vec::new(),
        };
        for state in table.automaton.states() {
            table.count_conflicts(grammar, state);
            budget.check(Limit::Entries, table.conflicts.len() + table.settled.len())?;
        }
        Ok(table)
    }

    fn count_conflicts(&mut self, grammar: &Grammar, state: StateId) {
        if self.reductions(state).next().is_none() {
            return;
        }
        let (mut once, mut twice) = (self.shifted(grammar, state), TerminalSet::new(grammar));
        for (_, lookaheads) in self.reductions(state) {
            twice.add_common(&once, lookaheads);
            once.add_all(lookaheads);
        }
        for terminal in twice.iter() {
            let cell = self.cell(grammar, state, terminal);
            let (shift_reduce, reduce_reduce) = cell.counts();
            self.shift_reduce += shift_reduce;
            self.reduce_reduce += reduce_reduce;
            if cell.is_conflict() {
                self.conflicts.push(Conflict { state, terminal });
            } else {
                self.settled.push(Conflict { state, terminal });
            }
        }
    }

    /// The terminals that a state shifts or accepts on, before precedence.
    fn shifted(&self, grammar: &Grammar, state: StateId) -> TerminalSet {
        let shifts = self.automaton.transitions(state).iter().map_while(|(symbol, _)| symbol.terminal());
        TerminalSet::of(grammar, shifts.chain(self.accepts(state).then(|| grammar.end_marker())))
    }

    fn accepts(&self, state: StateId) -> bool {
        self.automaton.states[state.index()].reductions.first().is_some_and(|&(id, _)| id == ProductionId::START)
    }

    /// The method.
    pub fn method(&self) -> Method {
        self.method
    }

    /// The states, whose transitions on nonterminals are GOTO.
    pub fn automaton(&self) -> &Automaton {
        &self.automaton
    }

    /// The reductions of a state, with the lookaheads that the method gives them before precedence.
    pub fn reductions(&self, state: StateId) -> impl Iterator<Item = (ProductionId, &TerminalSet)> {
        let productions = self.automaton.states[state.index()].reductions.iter().map(|&(id, _)| id);
        productions.zip(&self.lookaheads[state.index()]).filter(|&(id, _)| id != ProductionId::START)
    }

    /// The columns of a row of ACTION that hold something before precedence.
    pub fn filled(&self, grammar: &Grammar, state: StateId) -> TerminalSet {
        let mut filled = self.shifted(grammar, state);
        for (_, lookaheads) in self.reductions(state) {
            filled.add_all(lookaheads);
        }
        filled
    }

    /// `ACTION[state, terminal]`.
    pub fn cell(&self, grammar: &Grammar, state: StateId, terminal: TerminalId) -> Cell {
        let accept = (terminal == grammar.end_marker() && self.accepts(state)).then_some(Action::Accept);
        let shift = self.automaton.goto(state, terminal).map(Action::Shift).or(accept);
        let reductions = self.reductions(state).filter(|(_, on)| on.contains(terminal)).map(|(id, _)| id);
        Cell::settle(grammar, terminal, shift, reductions)
    }

    /// The lookaheads of each item of [`Automaton::closure`], under LALR(1) and LR(1). The other
    /// methods' items have none.
    pub fn item_lookaheads(&self, grammar: &Grammar, sets: &Sets, state: StateId) -> Option<Vec<TerminalSet>> {
        let automaton = &*self.automaton;
        let mut all: Vec<TerminalSet> = match &self.follows {
            Some(follows) => {
                automaton.kernel(state).iter().map(|&item| follows.of_item(grammar, automaton, state, item)).collect()
            }
            None if automaton.is_lr1() => {
                automaton.states[state.index()].lookaheads.iter().map(|id| automaton.pool[id.index()].clone()).collect()
            }
            None => return None,
        };
        let closer = automaton.closed(grammar, state);
        let added = closer.lookaheads(sets, &all.iter().collect::<Vec<_>>());
        let others: &[Item] = &closer.items[all.len()..];
        all.extend(others.iter().map(|&item| added[closer.slot_of(item)].clone()));
        Some(all)
    }

    /// The conflicts left after precedence, row by row.
    pub fn conflicts(&self) -> &[Conflict] {
        &self.conflicts
    }

    /// How many cells are left in which a shift meets a reduction.
    pub fn shift_reduce(&self) -> usize {
        self.shift_reduce
    }

    /// How many reductions are left beyond the first of their cell.
    pub fn reduce_reduce(&self) -> usize {
        self.reduce_reduce
    }

    /// The conflicts that precedence settled, row by row.
    pub fn settled(&self) -> &[Conflict] {
        &self.settled
    }

    /// Whether the grammar is in the method's class: it has no conflict even before precedence.
    pub fn is_member(&self) -> bool {
        self.conflicts.is_empty() && self.settled.is_empty()
    }
}
