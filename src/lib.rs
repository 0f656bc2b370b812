//! The engine of parsewalk: context-free grammars, and what a compiler course does with them.
//!
//! It is pure: no I/O, clock, threads or globals. Results, reasons and errors are data, and
//! whatever can grow takes a [`Budget`](budget::Budget).

#![warn(missing_docs)]

mod engine;

pub use engine::{budget, grammar, language, ll, lr, notation, parse, practice, sets, transform, why};
