//! Parsing an input: tokens, traces, trees and values.
//!
//! ```text
//!         Lexer            Parser::trace                 Values::new
//! text  -------->  Input  --------------->  Trace, Tree  ----------->  Values
//!                    |     Parser::recognize
//!                    +------------------->  Outcome
//! ```
//!
//! Read `predictive` or `shift_reduce` first: each is the textbook's algorithm. `driver` is the
//! loop that runs them, and `recorder` writes down what they do. [`earley`] parses with any
//! grammar, and needs no table.

mod driver;
pub mod earley;
mod interpreter;
mod java_numbers;
mod lexer;
mod loops;
mod moves;
mod outcome;
mod parser;
mod predictive;
mod recorder;
mod shift_reduce;
mod stack;
mod trace;
mod tree;
mod value_fault;
mod values;

pub(crate) use lexer::folded;
pub use lexer::{BadPattern, Input, Lexer, Stray};
pub use moves::{Choice, Move, Options};
pub use outcome::{Loop, Outcome, SyntaxError};
pub use parser::Parser;
pub use trace::{Frame, Step, Trace};
pub use tree::{Node, NodeId, Order, Tree};
pub use value_fault::ValueFault;
pub use values::Values;
