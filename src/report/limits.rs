//! What is said when a limit is reached.

use parsewalk::budget::{Limit, Stopped};

use super::text::{Text, grouped, text};

/// The flag that raises a limit, without its dashes, and what the limit counts.
pub fn describe(limit: Limit) -> (&'static str, &'static str) {
    match limit {
        Limit::Bytes => ("max-bytes", "bytes of grammar text"),
        Limit::Productions => ("max-productions", "productions"),
        Limit::States => ("max-states", "states"),
        Limit::Entries => ("max-entries", "entries in sets and tables"),
        Limit::Tokens => ("max-tokens", "tokens"),
        Limit::Nesting => ("max-nesting", "levels of nested brackets"),
        Limit::Growth => ("max-growth", "symbols written by a transform"),
        Limit::Earley => ("max-earley", "Earley items"),
        Limit::Steps => ("max-steps", "steps in a trace"),
        Limit::Output => ("max-output", "symbols and cells in a result"),
        _ => ("max-search", "search steps"),
    }
}

impl From<Stopped> for Text {
    fn from(stopped: Stopped) -> Self {
        let Stopped::Limit { limit, max } = stopped else { return "The work was cancelled.".into() };
        let (flag, counted) = describe(limit);
        text!("The limit of {} {} was reached. Raise it with --{} N.", grouped(max), counted, flag)
    }
}
