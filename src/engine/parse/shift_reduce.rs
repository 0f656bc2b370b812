//! The shift-reduce parser. Its stack holds the states of a path through the LR automaton.
//!
//! ```text
//! S -> a S b | c      stack      symbols    input      move
//!                     0                     a c b $    shift 2
//!                     0 2        a            c b $    shift 3
//!                     0 2 3      a c            b $    reduce by S -> c; GOTO[2, S] is 4
//!                     0 2 4      a S            b $    shift 5
//!                     0 2 4 5    a S b            $    reduce by S -> a S b; GOTO[0, S] is 1
//!                     0 1        S                $    accept
//! ```
//!
//! Algorithm 4.44 of Aho, Lam, Sethi and Ullman, "Compilers" (2006). It recovers by yacc's `error`
//! token (section 4.9.4) where the grammar has one, and otherwise in panic mode (section 4.8.3).

use rustc_hash::FxHashMap;

use super::driver::{Driver, Recovery, Strategy, TOKENS_BETWEEN_ERRORS};
use super::moves::Move;
use super::stack::Stack;
use crate::budget::Stopped;
use crate::grammar::{Grammar, TerminalId};
use crate::lr::{Action, StateId, Table};

/// How far down the stack recovery looks for a state to go on from.
const RECOVERY_DEPTH: usize = 256;

pub(super) struct ShiftReduce<'a> {
    grammar: &'a Grammar,
    table: &'a Table,
    /// The first action of each cell that this parse has used. The table works a cell out from the
    /// state's items and the precedences, which is too slow to do at every step.
    cache: FxHashMap<(StateId, TerminalId), Option<Action>>,
}

impl<'a> ShiftReduce<'a> {
    pub fn new(grammar: &'a Grammar, table: &'a Table) -> Self {
        Self {
            grammar,
            table,
            cache: FxHashMap::default(),
        }
    }

    /// The move for what a cell of ACTION holds.
    #[inline]
    fn move_for(&self, stack: &[StateId], action: Option<Action>) -> Move {
        match action {
            None => Move::Error,
            Some(Action::Accept) => Move::Accept,
            Some(Action::Shift(to)) => Move::Shift(to),
            Some(Action::Reduce(id)) => {
                let production = &self.grammar[id];
                let uncovered = top_after_popping(stack, production.body.len());
                let to = self.table.automaton().goto(uncovered, production.head);
                Move::Reduce(
                    id,
                    to.expect("a handle begins in a state that has a goto on its head"),
                )
            }
        }
    }
}

#[inline]
fn top_after_popping(stack: &[StateId], count: usize) -> StateId {
    stack[stack.len() - 1 - count]
}

impl Strategy for ShiftReduce<'_> {
    type Entry = StateId;
    /// The top two states. A reduction that pops one state takes its goto from the one under it.
    type Top = (StateId, StateId);

    fn initial_stack(&self) -> Vec<StateId> {
        vec![StateId::START]
    }

    #[inline]
    fn top(stack: &[StateId]) -> Self::Top {
        (stack[stack.len().saturating_sub(2)], stack[stack.len() - 1])
    }

    #[inline]
    fn decide(&mut self, stack: &[StateId], lookahead: TerminalId) -> Move {
        let state = stack[stack.len() - 1];
        let look_up = || {
            self.table
                .cell(self.grammar, state, lookahead)
                .actions
                .into_iter()
                .next()
        };
        let action = *self.cache.entry((state, lookahead)).or_insert_with(look_up);
        self.move_for(stack, action)
    }

    fn choose(&self, stack: &[StateId], lookahead: TerminalId, option: usize) -> Move {
        let actions = self
            .table
            .cell(self.grammar, stack[stack.len() - 1], lookahead)
            .actions;
        self.move_for(stack, actions.get(option).or(actions.last()).copied())
    }

    #[inline]
    fn apply(&self, stack: &mut Stack<StateId>, step: Move) {
        match step {
            Move::Shift(to) | Move::ShiftError(to) | Move::Assume(_, to) => stack.push(to),
            Move::Reduce(production, to) => {
                stack.pop(self.grammar[production].body.len());
                stack.push(to);
            }
            Move::Pop => stack.pop(1),
            _ => {}
        }
    }

    fn recover(driver: &mut Driver<Self>) -> Result<Recovery, Stopped> {
        // The last recovery led to another error at the same token, so that token must go.
        if driver.resumed_at == Some(driver.position) {
            if driver.is_at_end() {
                return Ok(Recovery::GaveUp);
            }
            driver.make_move(Move::Skip, driver.lookahead())?;
        }
        if driver.shift_error_token()? {
            driver.skip_until(|driver| driver.would_take(driver.lookahead()))
        } else {
            driver.skip_until(Driver::synchronize)
        }
    }
}

/// A way to go on in panic mode: pop some states, then act as if a nonterminal had been read.
struct Repair {
    states_to_pop: usize,
    assumption: Move,
}

impl Driver<'_, ShiftReduce<'_>> {
    fn skip_until(
        &mut self,
        can_go_on: impl Fn(&mut Self) -> Result<bool, Stopped>,
    ) -> Result<Recovery, Stopped> {
        while !can_go_on(self)? {
            if self.is_at_end() {
                return Ok(Recovery::GaveUp);
            }
            self.make_move(Move::Skip, self.lookahead())?;
        }
        self.resumed_at = Some(self.position);
        Ok(Recovery::Resumed)
    }

    fn pop_states(&mut self, count: usize) -> Result<(), Stopped> {
        (0..count).try_for_each(|_| self.make_move(Move::Pop, self.lookahead()))
    }

    /// Pops to the nearest state that can take `error`, and shifts it. Tells whether there was one.
    fn shift_error_token(&mut self) -> Result<bool, Stopped> {
        let Some(error) = self.task.grammar.error_terminal() else {
            return Ok(false);
        };
        for states_to_pop in 0..self.stack.len().min(RECOVERY_DEPTH) {
            // Only a try: `would_take` puts the states back.
            self.stack.pop(states_to_pop);
            if !self.would_take(error)? {
                continue;
            }
            self.pop_states(states_to_pop)?;
            loop {
                match self.strategy.decide(&self.stack, error) {
                    Move::Shift(to) => {
                        return self.make_move(Move::ShiftError(to), error).map(|()| true);
                    }
                    reduction => self.make_move(reduction, error)?,
                }
            }
        }
        Ok(false)
    }

    /// Panic mode: changes the stack so that the lookahead fits, and tells whether it could.
    ///
    /// The book leaves the choice of a nonterminal to the parser's author. We try each, and keep
    /// the repair that gets past the most tokens; of equal ones, the one that pops least.
    fn synchronize(&mut self) -> Result<bool, Stopped> {
        let (lookahead, automaton) = (self.lookahead(), self.strategy.table.automaton());
        // After a skip, the lookahead may fit with no repair at all.
        let mut most_tokens = self.try_next_tokens()?;
        let mut best = None;
        for states_to_pop in 0..self.stack.len().min(RECOVERY_DEPTH) {
            let transitions = automaton.transitions(top_after_popping(&self.stack, states_to_pop));
            let gotos = transitions
                .iter()
                .filter_map(|&(on, to)| Some((on.nonterminal()?, to)));
            // The last nonterminals of a grammar tend to be its smallest phrases.
            for (nonterminal, to) in gotos.rev() {
                let can_improve = most_tokens < TOKENS_BETWEEN_ERRORS;
                if can_improve && self.task.sets.follow(nonterminal).contains(lookahead) {
                    // Only a try: `try_next_tokens` puts the stack back.
                    self.stack.pop(states_to_pop);
                    self.stack.push(to);
                    let tokens = self.try_next_tokens()?;
                    if tokens > most_tokens {
                        most_tokens = tokens;
                        best = Some(Repair {
                            states_to_pop,
                            assumption: Move::Assume(nonterminal, to),
                        });
                    }
                }
            }
        }
        if let Some(repair) = best {
            self.pop_states(repair.states_to_pop)?;
            self.make_move(repair.assumption, lookahead)?;
        }
        Ok(most_tokens > 0)
    }
}
