//! Earley's parser, which takes any grammar and finds every tree of an input.
//!
//! The algorithm is here twice. Read it in this order:
//!
//! | File | What it has |
//! | --- | --- |
//! | `chart.rs` | The [`Chart`] as a textbook fills it, with every item. It is for showing. |
//! | `recognizer.rs` | The same three operations, made fast. [`parse`] uses it. |
//! | `waiting.rs` | How the completer finds its items, and Leo's shortcut for right recursion. |
//! | `packed.rs`, `builder.rs` | The shared forest of all trees, and how it is built. |
//! | `forest.rs`, `trees.rs` | Counting the trees, and reading one out. |
//!
//! ```
//! use parsewalk::parse::earley::{self, Outcome, TreeCount};
//! use parsewalk::{budget::Budget, notation, parse::Lexer, sets::Sets};
//!
//! let budget = Budget::default();
//! let grammar = notation::read("E -> E + E | n", &Default::default(), &budget)?.grammar;
//! let input = Lexer::new(&grammar)?.scan("n + n + n", &budget)?;
//! let outcome = earley::parse(&grammar, &Sets::new(&grammar), input.terminals(), &budget)?;
//! let Outcome::Accepted(forest) = outcome else { panic!() };
//! assert_eq!(forest.count(), TreeCount::Exactly(2));
//! assert_eq!(forest.tree(&grammar, 1).unwrap().sentence(), input.terminals());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Source: Earley, "An Efficient Context-Free Parsing Algorithm" (1970). Precedence plays no part.

mod builder;
mod chart;
mod forest;
mod packed;
mod recognizer;
mod trees;
mod waiting;

pub use chart::{Cause, Chart, Entry, EntryId};
pub use forest::{Forest, TreeCount};

use self::recognizer::Recognizer;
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
        /// The first token with which no sentence goes on, or the input's length if it ends too
        /// soon.
        position: usize,
        /// What could stand there, the end marker included. Empty if the grammar has no sentence.
        expected: TerminalSet,
    },
}

/// Parses an input, given without the end marker. [`Limit::Earley`](crate::budget::Limit::Earley)
/// bounds the chart, and the size of a tree.
pub fn parse(
    grammar: &Grammar,
    sets: &Sets,
    input: &[TerminalId],
    budget: &Budget,
) -> Result<Outcome, Stopped> {
    let mut recognizer = Recognizer::new(grammar, sets, budget);
    for (position, &token) in input.iter().chain([&grammar.end_marker()]).enumerate() {
        budget.advance_to(position);
        recognizer.fill_next_set(token)?;
        let goes_on = if position < input.len() {
            recognizer.has_scanned()
        } else {
            recognizer.root().is_some()
        };
        if !goes_on {
            return Ok(Outcome::Rejected {
                position,
                expected: recognizer.into_expected(),
            });
        }
    }
    Forest::new(recognizer.into_packed()?, budget).map(Outcome::Accepted)
}
