//! The two parsers that follow a table, as a caller sees them.

use super::driver::{Driver, Task};
use super::moves::Options;
use super::outcome::Outcome;
use super::predictive::Predictive;
use super::recorder::Recorder;
use super::shift_reduce::ShiftReduce;
use super::trace::Trace;
use super::tree::Order;
use crate::budget::{Budget, Stopped};
use crate::grammar::{Grammar, TerminalId};
use crate::sets::Sets;
use crate::{ll, lr};

/// A parser that follows a table.
///
/// ```
/// use parsewalk::parse::{Lexer, Options, Parser};
/// use parsewalk::{budget::Budget, ll, notation, sets::Sets};
///
/// let (budget, options) = (Budget::default(), Options::default());
/// let grammar = notation::read("S -> a S b | c", &Default::default(), &budget)?.grammar;
/// let sets = Sets::new(&grammar);
/// let table = ll::Table::new(&grammar, &sets, &budget)?;
///
/// let input = Lexer::new(&grammar)?.scan("a b", &budget)?;
/// let parser = Parser::Predictive(&table);
/// let outcome = parser.recognize(&grammar, &sets, input.terminals(), &options, &budget)?;
///
/// let error = &outcome.errors[0];
/// assert_eq!((error.position, grammar.name(error.found)), (1, "b"));
/// assert_eq!(Vec::from_iter(error.expected.iter().map(|id| grammar.name(id))), ["a", "c"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Parser<'a> {
    /// Top down.
    Predictive(&'a ll::Table),
    /// Bottom up.
    ShiftReduce(&'a lr::Table),
}

impl Parser<'_> {
    /// Parses without keeping the steps, so it needs memory only for its stack. The input has no
    /// end marker.
    pub fn recognize(
        self,
        grammar: &Grammar,
        sets: &Sets,
        input: &[TerminalId],
        options: &Options,
        budget: &Budget,
    ) -> Result<Outcome, Stopped> {
        let task = Task {
            grammar,
            sets,
            input,
            options,
            budget,
        };
        match self {
            Parser::Predictive(table) => Driver::new(Predictive::new(grammar, table), task).run(),
            Parser::ShiftReduce(table) => Driver::new(ShiftReduce::new(grammar, table), task).run(),
        }
    }

    /// Parses, and keeps every step and the tree. The input has no end marker.
    pub fn trace(
        self,
        grammar: &Grammar,
        sets: &Sets,
        input: &[TerminalId],
        options: &Options,
        budget: &Budget,
    ) -> Result<Trace, Stopped> {
        let task = Task {
            grammar,
            sets,
            input,
            options,
            budget,
        };
        let mut recorder = Recorder::new(grammar, self.order());
        let outcome = match self {
            Parser::Predictive(table) => Driver::new(Predictive::new(grammar, table), task)
                .recorded_by(&mut recorder)
                .run(),
            Parser::ShiftReduce(table) => Driver::new(ShiftReduce::new(grammar, table), task)
                .recorded_by(&mut recorder)
                .run(),
        }?;
        Ok(recorder.finish(outcome))
    }

    fn order(self) -> Order {
        match self {
            Parser::Predictive(_) => Order::Leftmost,
            Parser::ShiftReduce(_) => Order::Rightmost,
        }
    }
}
