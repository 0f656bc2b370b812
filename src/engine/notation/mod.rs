//! Reading grammars as people write them, and printing them so that they read back.
//!
//! A text is read as it is written. Each exception is a named [`Guess`], which a directive can
//! overrule. The files of other tools have readers of their own, which are chosen before any guess.
//!
//! ```text
//!                   native: the stages of `strict`, with `guesses` between them
//! text -> detect ->                                                             -> Draft -> lint
//!                   yacc, javacc, antlr, cup, jflap
//! ```
//!
//! ```
//! use parsewalk::budget::Budget;
//! use parsewalk::notation::{GuessName, Options, print, read};
//!
//! let reading = read("S->aSb|@", &Options::default(), &Budget::default())?;
//! assert_eq!(print(&reading.grammar), "S -> a S b | ε\n");
//! let names: Vec<GuessName> = reading.guesses.iter().map(|guess| guess.name).collect();
//! assert_eq!(names, [GuessName::SplitLetters, GuessName::EmptySign]);
//! # Ok::<(), parsewalk::notation::ReadError>(())
//! ```

mod action;
mod antlr;
mod chars;
mod cup;
mod cursor;
mod detect;
mod edits;
mod end_token;
mod findings;
mod foreign;
mod formats;
mod guess;
mod guesses;
mod host;
mod java;
mod javacc;
mod jflap;
mod lint;
mod log;
mod lower;
mod native;
mod print;
mod read;
mod reading;
mod sequence;
mod start;
mod start_rule;
mod strict;
mod token_rules;
mod write;
mod yacc;

pub use antlr::lexer_grammar_name;
pub use findings::{Expected, Fault, FaultKind, Note, NoteKind, Unsupported};
pub use guess::{Guess, GuessName};
pub use native::guess_examples;
pub use print::{print, print_ascii};
pub use read::read;
pub use reading::{Highlight, Lowering, Notation, Options, ReadError, Reading};
