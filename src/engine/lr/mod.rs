//! LR automata and their ACTION and GOTO tables.
//!
//! An [`Automaton`] is a canonical collection; a [`Table`] gives its reductions their lookaheads by
//! one of the four methods. LR(0), SLR(1) and LALR(1) can share one automaton.

mod automaton;
mod cell;
mod closure;
mod collection;
mod lalr;
mod table;

pub use automaton::{Automaton, StateId, StateItem};
pub use cell::{Action, Cell, Ruling, Settlement};
pub use table::{Conflict, Method, Table};
