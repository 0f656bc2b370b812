//! What is said when a limit is reached.

use parsewalk::budget::{Limit, Stopped};

use super::text::{Text, grouped};
use super::words::{Phrase, msg};

/// The flag that raises a limit, without its dashes, and what the limit counts.
pub fn describe(limit: Limit) -> (&'static str, Phrase) {
    match limit {
        Limit::Bytes => ("max-bytes", Phrase("limit-unit-bytes")),
        Limit::Productions => ("max-productions", Phrase("limit-unit-productions")),
        Limit::States => ("max-states", Phrase("limit-unit-states")),
        Limit::Entries => ("max-entries", Phrase("limit-unit-entries")),
        Limit::Tokens => ("max-tokens", Phrase("limit-unit-tokens")),
        Limit::Nesting => ("max-nesting", Phrase("limit-unit-nesting")),
        Limit::Growth => ("max-growth", Phrase("limit-unit-growth")),
        Limit::Earley => ("max-earley", Phrase("limit-unit-earley")),
        Limit::Steps => ("max-steps", Phrase("limit-unit-steps")),
        Limit::Output => ("max-output", Phrase("limit-unit-output")),
        _ => ("max-search", Phrase("limit-unit-search")),
    }
}

impl From<Stopped> for Text {
    fn from(stopped: Stopped) -> Self {
        let Stopped::Limit { limit, max } = stopped else {
            return msg!("limit-work-cancelled");
        };
        let (flag, counted) = describe(limit);
        msg!("limit-was-reached", counted, flag, max = grouped(max))
    }
}
