//! The predictive parser. Its stack holds the symbols that the rest of the input must match.
//!
//! ```text
//! S -> a S b | c      stack      input      move
//!                     $ S        a c b $    predict S -> a S b, which is M[S, a]
//!                     $ b S a    a c b $    match
//!                     $ b S        c b $    predict S -> c
//!                     $ b c        c b $    match
//!                     $ b            b $    match
//!                     $                $    accept
//! ```
//!
//! Algorithm 4.34 of Aho, Lam, Sethi and Ullman, "Compilers" (2006). Recovery is the panic mode of
//! section 4.4.5, with FOLLOW as the synchronizing sets.

use rustc_hash::FxHashMap;

use super::driver::{Driver, Recovery, Strategy};
use super::moves::Move;
use super::stack::Stack;
use crate::budget::Stopped;
use crate::grammar::{Grammar, NonterminalId, Symbol, TerminalId};
use crate::ll::Table;

pub(super) struct Predictive<'a> {
    grammar: &'a Grammar,
    table: &'a Table,
    /// The first move of each cell that this parse has used. The table puts a cell together from
    /// all the productions of its row, which is too slow to do at every step.
    cache: FxHashMap<(NonterminalId, TerminalId), Move>,
}

impl<'a> Predictive<'a> {
    pub fn new(grammar: &'a Grammar, table: &'a Table) -> Self {
        Self {
            grammar,
            table,
            cache: FxHashMap::default(),
        }
    }

    /// The move when a terminal is on top. The end marker is the one at the bottom.
    #[inline]
    fn compare(&self, top: TerminalId, lookahead: TerminalId) -> Move {
        if top != lookahead {
            Move::Error
        } else if top == self.grammar.end_marker() {
            Move::Accept
        } else {
            Move::Match
        }
    }
}

impl Strategy for Predictive<'_> {
    type Entry = Symbol;
    type Top = Symbol;

    fn initial_stack(&self) -> Vec<Symbol> {
        vec![
            self.grammar.end_marker().into(),
            self.grammar.start().into(),
        ]
    }

    #[inline]
    fn top(stack: &[Symbol]) -> Symbol {
        stack[stack.len() - 1]
    }

    #[inline]
    fn decide(&mut self, stack: &[Symbol], lookahead: TerminalId) -> Move {
        match Self::top(stack) {
            Symbol::Terminal(top) => self.compare(top, lookahead),
            Symbol::Nonterminal(top) => *self.cache.entry((top, lookahead)).or_insert_with(|| {
                self.table
                    .cell(self.grammar, top, lookahead)
                    .next()
                    .map_or(Move::Error, Move::Predict)
            }),
        }
    }

    fn choose(&self, stack: &[Symbol], lookahead: TerminalId, option: usize) -> Move {
        match Self::top(stack) {
            Symbol::Terminal(top) => self.compare(top, lookahead),
            Symbol::Nonterminal(top) => {
                let cell = self.table.cell(self.grammar, top, lookahead);
                cell.take(option.saturating_add(1))
                    .last()
                    .map_or(Move::Error, Move::Predict)
            }
        }
    }

    #[inline]
    fn apply(&self, stack: &mut Stack<Symbol>, step: Move) {
        match step {
            Move::Predict(production) => {
                stack.pop(1);
                // In reverse, so that the first symbol of the body is on top.
                self.grammar[production]
                    .body
                    .iter()
                    .rev()
                    .for_each(|&symbol| stack.push(symbol));
            }
            Move::Match | Move::Pop => stack.pop(1),
            Move::Restart => stack.push(self.grammar.start().into()),
            _ => {}
        }
    }

    /// Makes one move. If that is not enough, the driver meets an error again and comes back.
    fn recover(driver: &mut Driver<Self>) -> Result<Recovery, Stopped> {
        let (lookahead, grammar, sets) =
            (driver.lookahead(), driver.task.grammar, driver.task.sets);
        let symbols_above_bottom = driver.stack.len() - 1;
        let step = match Self::top(&driver.stack) {
            // The stack is used up, but the input is not. To restart twice at one token would loop.
            _ if symbols_above_bottom == 0 => {
                let can_begin = sets.first(grammar.start()).contains(lookahead);
                if can_begin && driver.resumed_at != Some(driver.position) {
                    driver.resumed_at = Some(driver.position);
                    Move::Restart
                } else {
                    Move::Skip
                }
            }
            // Go on as if the missing terminal had been there.
            Symbol::Terminal(_) => Move::Pop,
            Symbol::Nonterminal(_) if driver.is_at_end() => Move::Pop,
            // Popping the only symbol would give up the whole input.
            Symbol::Nonterminal(_) if symbols_above_bottom == 1 => Move::Skip,
            Symbol::Nonterminal(top) if sets.follow(top).contains(lookahead) => Move::Pop,
            Symbol::Nonterminal(_) => Move::Skip,
        };
        driver.make_move(step, lookahead)?;
        Ok(Recovery::Resumed)
    }
}
