//! Parsing an input: tokens, traces, trees and values.
//!
//! A [`Lexer`] turns text into an [`Input`]. A [`Parser`] gives only an [`Outcome`], in memory
//! bounded by its stack, or a whole [`Trace`] with its [`Tree`].

mod driver;
pub mod earley;
mod java_numbers;
mod lexer;
mod machine;
mod predictive;
mod shift_reduce;
mod stack;
mod trace;
mod tree;
mod value_fault;
mod values;

pub use driver::{Choice, Loop, Move, Options, Outcome, Parser, SyntaxError};
pub(crate) use lexer::folded;
pub use lexer::{BadPattern, Input, Lexer, Stray};
pub use trace::{Frame, Step, Trace};
pub use tree::{Node, NodeId, Order, Tree};
pub use value_fault::ValueFault;
pub use values::Values;
