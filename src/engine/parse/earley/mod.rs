//! Earley's parser, which takes any grammar and finds every tree of an input.
//!
//! Earley, "An Efficient Context-Free Parsing Algorithm" (1970). Precedence plays no part.

mod chart;
mod forest;
mod trees;

pub use forest::{Forest, TreeCount};

use crate::budget::{Budget, Stopped};
use crate::grammar::{Grammar, TerminalId};
use crate::sets::{Sets, TerminalSet};

/// Whether an input is a sentence.
#[derive(Clone, Debug)]
pub enum Outcome {
    /// It is, with these trees.
    Accepted(Forest),
    /// It is not.
    Rejected {
        /// The first token with which no sentence goes on, or the input's length if it ends too soon.
        position: usize,
        /// What could stand there, the end marker included. Empty if the grammar has no sentence.
        expected: TerminalSet,
    },
}

/// Parses an input, given without the end marker. [`Limit::Earley`](crate::budget::Limit::Earley)
/// bounds the chart, and the size of a tree.
pub fn parse(grammar: &Grammar, sets: &Sets, input: &[TerminalId], budget: &Budget) -> Result<Outcome, Stopped> {
    let mut chart = chart::Chart::new(grammar, sets, budget);
    for position in 0..=input.len() {
        budget.advance_to(position);
        if !chart.fill_next_set(input.get(position).copied())? {
            return Ok(Outcome::Rejected { position, expected: chart.expected() });
        }
    }
    Forest::new(chart.into_packed()?, budget).map(Outcome::Accepted)
}
