//! Sentential forms: their trees, their derivations and their phrases.
//!
//! A *sentential form* is a string of terminals and nonterminals that the start symbol derives. In
//! its tree, the nonterminals of the form are leaves.
//!
//! 1. [`read`] turns a text into symbols.
//! 2. [`parse`] finds the [`Trees`] of those symbols, in any grammar.
//! 3. A [`FormTree`] gives the steps of its derivations, and [`Phrases`] its phrases and its
//!    handle.
//!
//! ```
//! use parsewalk::forms::{self, Outcome, Phrases};
//! use parsewalk::{budget::Budget, notation, parse::Lexer};
//!
//! let budget = Budget::default();
//! let rules = "E->E+T|T\nT->T*F|F\nF->(E)|i";
//! let grammar = notation::read(rules, &Default::default(), &budget)?.grammar;
//! let form = forms::read(&grammar, &Lexer::new(&grammar)?, "E+T*F", &budget)?;
//! let outcome = forms::parse(&grammar, form.symbols(), &budget)?;
//! let Outcome::Derived(trees) = outcome else { panic!() };
//! let phrases = Phrases::of(&trees.tree(&grammar, 0).unwrap());
//!
//! // T*F, and the whole form.
//! let ranges: Vec<_> = phrases.all().iter().map(|phrase| phrase.range.clone()).collect();
//! assert_eq!(ranges, [2..5, 0..5]);
//! assert_eq!(phrases.handle().unwrap().range, 2..5);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Source: Aho and Ullman, *The Theory of Parsing, Translation, and Compiling* (1972), section
//! 2.4.1.

mod form_grammar;
mod parse;
mod phrases;
mod read;
mod spellings;
mod tree;

pub use parse::{Outcome, Trees, is_sentential, parse};
pub use phrases::{Phrase, Phrases, Primality};
pub use read::{Form, ReadError, read};
pub use tree::{FormTree, Step};
