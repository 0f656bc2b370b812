//! A grammar in the native notation, such that it reads back with no guess.

use super::read::read;
use super::reading::{Notation, Options};
use super::write::write;
use crate::budget::{Budget, Limit};
use crate::grammar::Grammar;

/// The grammar as text, with its start, order, precedence, patterns and actions.
pub fn print(grammar: &Grammar) -> String {
    without_guesses(write(&grammar.to_draft(), "ε"))
}

/// As [`print`](fn@print), but with `epsilon` for ε. The grammar's own names stay as they are.
pub fn print_ascii(grammar: &Grammar) -> String {
    without_guesses(write(&grammar.to_draft(), "epsilon"))
}

/// The text is for the strict core, so `%guess none` on top is always right. It is left out where
/// it changes nothing.
fn without_guesses(text: String) -> String {
    let budget = Limit::ALL.iter().fold(Budget::default(), |budget, &limit| {
        budget.with(limit, usize::MAX)
    });
    match read(&text, &Options::default(), &budget) {
        Ok(reading) if reading.guesses.is_empty() && reading.notation == Notation::Spaced => text,
        _ => format!("%guess none\n{text}"),
    }
}
