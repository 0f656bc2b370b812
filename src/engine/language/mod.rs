//! Sentences of a language: the shortest ones, differences, and examples of conflicts.

mod compare;
pub mod conflicts;
mod diagram;
mod pairs;
mod sentences;

pub use compare::{Comparison, Side, Witness, compare};
pub use sentences::{Sentences, sentences};
