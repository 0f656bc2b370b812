//! The shift-reduce parser, with recovery by yacc's `error` token or in panic mode.

use rustc_hash::FxHashMap;

use super::driver::{Machine, Move, Run, TOKENS_BETWEEN_ERRORS};
use super::stack::Stack;
use crate::budget::Stopped;
use crate::grammar::{Grammar, TerminalId};
use crate::lr::{Action, StateId, Table};

/// How far down the stack recovery looks for a place to go on from.
const RECOVERY_DEPTH: usize = 256;

pub(super) struct ShiftReduce<'a> {
    grammar: &'a Grammar,
    table: &'a Table,
    /// The cells that this parse has used.
    cells: FxHashMap<(StateId, TerminalId), Option<Action>>,
}

impl<'a> ShiftReduce<'a> {
    pub fn new(grammar: &'a Grammar, table: &'a Table) -> Self {
        Self { grammar, table, cells: FxHashMap::default() }
    }
}

impl Machine for ShiftReduce<'_> {
    type Entry = StateId;
    /// A reduction that pops only the top goes by the state under it.
    type Top = (StateId, StateId);

    fn initial(&self) -> Vec<StateId> {
        vec![StateId::START]
    }

    #[inline]
    fn top(stack: &[StateId]) -> Self::Top {
        (stack[stack.len().saturating_sub(2)], stack[stack.len() - 1])
    }

    #[inline]
    fn decide(&mut self, stack: &[StateId], lookahead: TerminalId, option: usize) -> Move {
        let state = stack[stack.len() - 1];
        let look_up =
            || self.table.cell(self.grammar, state, lookahead).actions.into_iter().take(option + 1).next_back();
        match if option == 0 { *self.cells.entry((state, lookahead)).or_insert_with(look_up) } else { look_up() } {
            None => Move::Error,
            Some(Action::Accept) => Move::Accept,
            Some(Action::Shift(to)) => Move::Shift(to),
            Some(Action::Reduce(id)) => {
                let production = &self.grammar[id];
                let uncovered = stack[stack.len() - 1 - production.body.len()];
                let to = self.table.automaton().goto(uncovered, production.head);
                Move::Reduce(id, to.expect("a handle begins in a state that has a goto on its head"))
            }
        }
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

    fn recover(run: &mut Run<Self>) -> Result<bool, Stopped> {
        if run.resumed_at == Some(run.position) && !run.skip()? {
            return Ok(false);
        }
        let by_error_token = run.shift_error_token()?;
        while !if by_error_token { run.would_take(run.lookahead())? } else { run.resume()? } {
            if !run.skip()? {
                return Ok(false);
            }
        }
        run.resumed_at = Some(run.position);
        Ok(true)
    }
}

impl Run<'_, ShiftReduce<'_>> {
    /// Passes over a token, unless none is left.
    fn skip(&mut self) -> Result<bool, Stopped> {
        if self.at_end() { Ok(false) } else { self.take(Move::Skip, self.lookahead()).map(|()| true) }
    }

    fn pop_states(&mut self, count: usize) -> Result<(), Stopped> {
        (0..count).try_for_each(|_| self.take(Move::Pop, self.lookahead()))
    }

    /// Pops to the nearest state that can take `error`, and shifts it.
    fn shift_error_token(&mut self) -> Result<bool, Stopped> {
        let Some(error) = self.task.grammar.error_terminal() else { return Ok(false) };
        for popped in 0..self.stack.len().min(RECOVERY_DEPTH) {
            self.stack.pop(popped);
            if !self.would_take(error)? {
                continue;
            }
            self.pop_states(popped)?;
            loop {
                match self.machine.decide(&self.stack, error, 0) {
                    Move::Shift(to) => return self.take(Move::ShiftError(to), error).map(|()| true),
                    reduction => self.take(reduction, error)?,
                }
            }
        }
        Ok(false)
    }

    /// Panic mode: goes on from here, or pops to a state with a goto after which the lookahead fits
    /// and takes that. Of these it picks what gets furthest, and then what pops least.
    fn resume(&mut self) -> Result<bool, Stopped> {
        let (lookahead, automaton) = (self.lookahead(), self.machine.table.automaton());
        let (mut furthest, mut best) = (self.reach()?, None);
        for popped in 0..self.stack.len().min(RECOVERY_DEPTH) {
            let transitions = automaton.transitions(self.stack[self.stack.len() - 1 - popped]);
            let gotos = transitions.iter().filter_map(|&(on, to)| Some((on.nonterminal()?, to)));
            // The last nonterminals of a grammar tend to be its smallest phrases.
            for (phrase, to) in gotos.rev() {
                if furthest < TOKENS_BETWEEN_ERRORS && self.task.sets.follow(phrase).contains(lookahead) {
                    self.stack.pop(popped);
                    self.stack.push(to);
                    let reach = self.reach()?;
                    if reach > furthest {
                        (furthest, best) = (reach, Some((popped, Move::Assume(phrase, to))));
                    }
                }
            }
        }
        if let Some((popped, assumption)) = best {
            self.pop_states(popped)?;
            self.take(assumption, lookahead)?;
        }
        Ok(furthest > 0)
    }
}
