//! Symbols, productions and grammars.
//!
//! A grammar has two forms. A [`Draft`] has names and can be changed: readers and transforms write
//! one. A [`Grammar`] has numbers, so that sets can be bits and tables can be arrays.
//!
//! ```text
//! Draft                          Grammar
//!                   build        productions       terminals    nonterminals
//! S -> a S | B     ------->      0  S' -> S        0  a         0  S
//! B -> b           <-------      1  S  -> a S      1  b         1  B
//!                  to_draft      2  S  -> B        2  $         2  S'
//!                                3  B  -> b
//! ```
//!
//! Production 0 *augments* the grammar, as in section 4.6.2 of Aho, Lam, Sethi and Ullman,
//! "Compilers" (2006). An LR parser accepts when it would reduce by it.

mod declarations;
mod draft;
mod formula;
mod ids;
mod numbered;
pub(crate) mod procedure;

pub use declarations::{Assoc, Declarations, Level, Pattern};
pub(crate) use declarations::{DefaultPrecedence, END_MARKER, Scanning};
pub use draft::{BuildError, Draft, Rule, Word};
pub use formula::{Formula, Operation};
pub use ids::{Item, Name, NonterminalId, ProductionId, Span, Symbol, TerminalId};
pub use numbered::{Grammar, Precedence, Production};
