//! Sentences of a language: the shortest ones, differences, and examples of conflicts.

pub mod conflicts;
