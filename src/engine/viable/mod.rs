//! Viable prefixes: the strings that can stand on the stack of an LR parser.
//!
//! [`ItemNfa`] recognises them with one state for each item. Its subset construction is the LR(0)
//! automaton, and [`Path`] follows a prefix through that.
//!
//! Source: the Dragon Book, section 4.6.5, and its box "Items as States of an NFA".

mod nfa;
mod path;

pub use nfa::{ItemId, ItemNfa};
pub use path::Path;
