//! The table-driven predictive parser, with panic mode on FOLLOW sets.

use rustc_hash::FxHashMap;

use super::driver::{Machine, Move, Run};
use super::stack::Stack;
use crate::budget::Stopped;
use crate::grammar::{Grammar, NonterminalId, Symbol, TerminalId};
use crate::ll::Table;

pub(super) struct Predictive<'a> {
    grammar: &'a Grammar,
    table: &'a Table,
    /// The cells that this parse has used.
    cells: FxHashMap<(NonterminalId, TerminalId), Move>,
}

impl<'a> Predictive<'a> {
    pub fn new(grammar: &'a Grammar, table: &'a Table) -> Self {
        Self { grammar, table, cells: FxHashMap::default() }
    }
}

impl Machine for Predictive<'_> {
    type Entry = Symbol;
    type Top = Symbol;

    fn initial(&self) -> Vec<Symbol> {
        vec![self.grammar.end_marker().into(), self.grammar.start().into()]
    }

    #[inline]
    fn top(stack: &[Symbol]) -> Symbol {
        stack[stack.len() - 1]
    }

    #[inline]
    fn decide(&mut self, stack: &[Symbol], lookahead: TerminalId, option: usize) -> Move {
        let row = match Self::top(stack) {
            Symbol::Terminal(top) if top != lookahead => return Move::Error,
            Symbol::Terminal(_) if stack.len() == 1 => return Move::Accept,
            Symbol::Terminal(_) => return Move::Match,
            Symbol::Nonterminal(row) => row,
        };
        let look_up =
            || self.table.cell(self.grammar, row, lookahead).take(option + 1).last().map_or(Move::Error, Move::Predict);
        if option == 0 { *self.cells.entry((row, lookahead)).or_insert_with(look_up) } else { look_up() }
    }

    #[inline]
    fn apply(&self, stack: &mut Stack<Symbol>, step: Move) {
        match step {
            Move::Predict(production) => {
                stack.pop(1);
                self.grammar[production].body.iter().rev().for_each(|&symbol| stack.push(symbol));
            }
            Move::Match | Move::Pop => stack.pop(1),
            Move::Restart => stack.push(self.grammar.start().into()),
            _ => {}
        }
    }

    fn recover(run: &mut Run<Self>) -> Result<bool, Stopped> {
        let (lookahead, sets) = (run.lookahead(), run.task.sets);
        let step = match Self::top(&run.stack) {
            _ if run.stack.len() == 1 => {
                let fresh = sets.first(run.task.grammar.start()).contains(lookahead)
                    && run.resumed_at.replace(run.position) != Some(run.position);
                if fresh { Move::Restart } else { Move::Skip }
            }
            Symbol::Terminal(_) => Move::Pop,
            _ if run.at_end() => Move::Pop,
            // Popping the only symbol would give up the whole input.
            Symbol::Nonterminal(top) if sets.follow(top).contains(lookahead) && run.stack.len() > 2 => Move::Pop,
            Symbol::Nonterminal(_) => Move::Skip,
        };
        run.take(step, lookahead).map(|()| true)
    }
}
