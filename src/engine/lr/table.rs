//! ACTION and GOTO.
//!
//! A row follows from its state. For `E -> E + T | T`, `T -> T * F | F`, `F -> ( E ) | id` under
//! SLR(1):
//!
//! ```text
//!     I2    E -> T •          reduce by 2 under FOLLOW(E)            +     *     )     $
//!           T -> T • * F      shift *, and go to I7           I2     r2    s7    r2    r2
//! ```
//!
//! The plain way is to store every cell. PostgreSQL's table has over three million, and each would
//! repeat what the automaton already says. So only the lookaheads of each reduction are stored, and
//! a cell is put together when somebody asks for it.
//!
//! Source: the Dragon Book, algorithms 4.46 and 4.56.

use std::sync::Arc;

use super::automaton::Automaton;
use super::cell::{Action, Cell, Conflict};
use super::ielr::{self, Inadequacy, Split};
use super::lalr::{self, Follows};
use super::method::{Collection, Method, ReducesOn};
use super::state::{Reduction, StateId};
use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Grammar, Item, ProductionId, TerminalId};
use crate::sets::{Sets, TerminalSet};

/// The parsing table of one method.
///
/// ```
/// use parsewalk::budget::Budget;
/// use parsewalk::lr::{Method, Table};
/// use parsewalk::sets::Sets;
///
/// let (text, budget) = ("S -> a A d | b B d | a B e | b A e\nA -> c\nB -> c", Budget::default());
/// let grammar = parsewalk::notation::read(text, &Default::default(), &budget)?.grammar;
/// let sets = Sets::new(&grammar);
///
/// // After `a c` and after `b c`, LALR(1) is in the same state, and cannot tell A from B.
/// let lalr1 = Table::new(&grammar, &sets, Method::Lalr1, &budget)?;
/// let conflict = lalr1.conflicts()[0];
/// assert_eq!(lalr1.cell(&grammar, conflict.state, conflict.terminal).actions.len(), 2);
///
/// // IELR(1) splits that one state.
/// let ielr1 = lalr1.for_method(&grammar, &sets, Method::Ielr1, &budget)?;
/// assert!(ielr1.is_member());
/// assert_eq!((ielr1.splits().len(), ielr1.splits()[0].core), (1, conflict.state));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Table {
    method: Method,
    automaton: Arc<Automaton>,
    /// For each state, the lookaheads of its reductions, in their order.
    lookaheads: Vec<Vec<TerminalSet>>,
    /// What gives items their lookaheads, if the method needs them and the automaton's items have
    /// none.
    follows: Option<Follows>,
    conflicts: Vec<Conflict>,
    shift_reduce: usize,
    reduce_reduce: usize,
    settled: Vec<Conflict>,
    splits: Vec<Split>,
}

impl Table {
    /// Builds the method's automaton and its table.
    pub fn new(
        grammar: &Grammar,
        sets: &Sets,
        method: Method,
        budget: &Budget,
    ) -> Result<Self, Stopped> {
        let automaton = match method.collection() {
            Collection::Lr0 => Automaton::lr0(grammar, budget)?,
            Collection::Lr1 => Automaton::lr1(grammar, sets, budget)?,
            Collection::SplitLr0 => {
                return Self::new(grammar, sets, Method::Lalr1, budget)?
                    .for_method(grammar, sets, method, budget);
            }
        };
        Self::over(Arc::new(automaton), grammar, sets, method, budget)
    }

    /// The table of another method, which uses this one's work where it can.
    pub fn for_method(
        &self,
        grammar: &Grammar,
        sets: &Sets,
        method: Method,
        budget: &Budget,
    ) -> Result<Self, Stopped> {
        match (
            self.automaton.collection,
            method.collection(),
            &self.follows,
        ) {
            (Collection::Lr0, Collection::Lr0, _) | (Collection::Lr1, Collection::Lr1, _) => {
                Self::over(self.automaton.clone(), grammar, sets, method, budget)
            }
            // This is the LALR(1) table, where IELR(1) starts.
            (Collection::Lr0, Collection::SplitLr0, Some(follows)) => {
                let inadequacies = self.inadequacies(grammar);
                let (automaton, splits) = ielr::split_states(
                    grammar,
                    sets,
                    &self.automaton,
                    follows,
                    &inadequacies,
                    budget,
                )?;
                Ok(Self {
                    splits,
                    ..Self::over(Arc::new(automaton), grammar, sets, method, budget)?
                })
            }
            _ => Self::new(grammar, sets, method, budget),
        }
    }

    /// Gives each reduction its lookaheads, and then finds the conflicts.
    fn over(
        automaton: Arc<Automaton>,
        grammar: &Grammar,
        sets: &Sets,
        method: Method,
        budget: &Budget,
    ) -> Result<Self, Stopped> {
        let reductions = automaton
            .states
            .iter()
            .map(|state| state.reductions.len())
            .sum();
        budget.check_sets(reductions, grammar.terminal_slots())?;
        let for_each_reduction = |lookaheads: &dyn Fn(&Reduction) -> TerminalSet| {
            automaton
                .states
                .iter()
                .map(|state| state.reductions.iter().map(lookaheads).collect())
                .collect()
        };
        let (follows, lookaheads) = match method.reduces_on() {
            ReducesOn::Everything => {
                let everything = TerminalSet::of(grammar, grammar.lookaheads());
                (None, for_each_reduction(&|_| everything.clone()))
            }
            ReducesOn::Follow => (
                None,
                for_each_reduction(&|reduction| {
                    sets.follow(grammar[reduction.production].head).clone()
                }),
            ),
            ReducesOn::ItemLookaheads if automaton.is_lr1() => (
                None,
                for_each_reduction(&|reduction| {
                    automaton.pool[reduction.lookaheads.index()].clone()
                }),
            ),
            ReducesOn::ItemLookaheads => {
                let (follows, lookaheads) = lalr::solve(grammar, sets, &automaton, budget)?;
                (Some(follows), lookaheads)
            }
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
            splits: Vec::new(),
        };
        for state in table.automaton.states() {
            table.count_conflicts(grammar, state);
            budget.check(Limit::Entries, table.conflicts.len() + table.settled.len())?;
        }
        Ok(table)
    }

    /// Puts together only those cells of the row that get more than one action. Sets find them
    /// quickly.
    fn count_conflicts(&mut self, grammar: &Grammar, state: StateId) {
        if self.reductions(state).next().is_none() {
            return;
        }
        let (mut filled_once, mut filled_twice) =
            (self.shifted(grammar, state), TerminalSet::new(grammar));
        for (_, lookaheads) in self.reductions(state) {
            filled_twice.add_common(&filled_once, lookaheads);
            filled_once.add_all(lookaheads);
        }
        for terminal in filled_twice.iter() {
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

    /// The cells that have more than one action before precedence, row by row.
    fn inadequacies(&self, grammar: &Grammar) -> Vec<Inadequacy> {
        let mut cells = [&self.conflicts[..], &self.settled].concat();
        cells.sort_unstable();
        let inadequacy = |cell @ Conflict { state, terminal }| Inadequacy {
            cell,
            shift: self.shift_on(grammar, state, terminal),
            reductions: self.reductions_on(state, terminal).collect(),
        };
        cells.into_iter().map(inadequacy).collect()
    }

    fn shift_on(&self, grammar: &Grammar, state: StateId, terminal: TerminalId) -> Option<Action> {
        let accept =
            (terminal == grammar.end_marker() && self.accepts(state)).then_some(Action::Accept);
        self.automaton
            .goto(state, terminal)
            .map(Action::Shift)
            .or(accept)
    }

    fn reductions_on(
        &self,
        state: StateId,
        terminal: TerminalId,
    ) -> impl Iterator<Item = ProductionId> {
        self.reductions(state)
            .filter(move |(_, on)| on.contains(terminal))
            .map(|(id, _)| id)
    }

    /// The terminals that a state shifts or accepts on, before precedence.
    fn shifted(&self, grammar: &Grammar, state: StateId) -> TerminalSet {
        let shifts = self
            .automaton
            .transitions(state)
            .iter()
            .map_while(|(symbol, _)| symbol.terminal());
        TerminalSet::of(
            grammar,
            shifts.chain(self.accepts(state).then(|| grammar.end_marker())),
        )
    }

    fn accepts(&self, state: StateId) -> bool {
        let lowest = self.automaton.states[state.index()].reductions.first();
        lowest.is_some_and(|reduction| reduction.production == ProductionId::START)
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
        let productions = self.automaton.states[state.index()]
            .reductions
            .iter()
            .map(|reduction| reduction.production);
        productions
            .zip(&self.lookaheads[state.index()])
            .filter(|&(id, _)| id != ProductionId::START)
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
        Cell::settle(
            grammar,
            terminal,
            self.shift_on(grammar, state, terminal),
            self.reductions_on(state, terminal),
        )
    }

    /// The lookaheads of each item of [`Automaton::closure`], if the method reduces on
    /// [`ReducesOn::ItemLookaheads`]. The other methods' items have none.
    pub fn item_lookaheads(
        &self,
        grammar: &Grammar,
        sets: &Sets,
        state: StateId,
    ) -> Option<Vec<TerminalSet>> {
        let automaton = &*self.automaton;
        let mut all: Vec<TerminalSet> = match &self.follows {
            Some(follows) => automaton
                .kernel(state)
                .iter()
                .map(|&item| follows.of_item(grammar, automaton, state, item))
                .collect(),
            None if automaton.is_lr1() => automaton.states[state.index()]
                .lookaheads
                .iter()
                .map(|id| automaton.pool[id.index()].clone())
                .collect(),
            None => return None,
        };
        let closure = automaton.closed(grammar, state);
        let of_expected = closure.lookaheads(sets, &all.iter().collect::<Vec<_>>());
        let added: &[Item] = &closure.items[all.len()..];
        all.extend(
            added
                .iter()
                .map(|&item| of_expected[closure.place_of_head(item)].clone()),
        );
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

    /// The states of LALR(1) that IELR(1) has split, in order. The other methods split none.
    pub fn splits(&self) -> &[Split] {
        &self.splits
    }

    /// Whether the grammar is in the method's class: it has no conflict even before precedence.
    pub fn is_member(&self) -> bool {
        self.conflicts.is_empty() && self.settled.is_empty()
    }
}
