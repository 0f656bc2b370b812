//! Sentential forms: strings of terminals and nonterminals.

mod read;
mod spellings;

pub use read::{Form, ReadError, read};
