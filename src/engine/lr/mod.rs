//! LR automata and their ACTION and GOTO tables.
//!
//! An [`Automaton`] is a collection of item sets. A [`Table`] adds to it the lookaheads on which
//! each complete item is reduced. The [`Method`]s differ only in these two choices:
//!
//! | Method | States | Reduces on |
//! | --- | --- | --- |
//! | LR(0) | the LR(0) collection | every terminal |
//! | SLR(1) | the LR(0) collection | FOLLOW of the head |
//! | LALR(1) | the LR(0) collection | the item's lookaheads |
//! | IELR(1) | the LR(0) collection, with a few states split | the item's lookaheads |
//! | LR(1) | the LR(1) collection | the item's lookaheads |
//!
//! Each file uses only those before it, so read them in this order:
//!
//! | File | What it has |
//! | --- | --- |
//! | `method`, `state`, `cell` | the methods; what a state stores; actions, conflicts and precedence |
//! | `closure`, `moves`, `collection` | CLOSURE, GOTO, and the collection of item sets that they give |
//! | `automaton` | the finished collection |
//! | `lalr/` | the lookaheads of LALR(1) |
//! | `ielr/` | the states of IELR(1) |
//! | `table` | ACTION and GOTO |
//!
//! Source: Aho, Lam, Sethi and Ullman, *Compilers* (the Dragon Book), second edition, sections 4.6
//! to 4.8.

mod automaton;
mod cell;
mod closure;
mod collection;
mod ielr;
mod lalr;
mod method;
mod moves;
mod state;
mod table;

pub use automaton::{Automaton, StateItem};
pub use cell::{Action, Cell, Conflict, Ruling, Settlement};
pub use ielr::Split;
pub use method::{Method, ReducesOn};
pub use state::StateId;
pub use table::Table;
