//! The CYK algorithm, of Cocke, Younger and Kasami, for a grammar in Chomsky normal form.
//!
//! Each cell of a triangular table stands for one part of the input, and holds the nonterminals
//! that derive that part. The input is a sentence if the start symbol is in the cell of the whole
//! input. For `S → A B`, `A → a`, `B → B B | b`:
//!
//! ```text
//! length 3   {S}                   a b b  =  a · b b, with A and B, and S → A B
//! length 2   {S}   {B}
//! length 1   {A}   {B}   {B}
//!             a     b     b
//! ```
//!
//! ```
//! use parsewalk::cyk::{NormalForm, Part, Table};
//! use parsewalk::{budget::Budget, notation, parse::Lexer};
//!
//! let budget = Budget::default();
//! let rules = "S -> A B\nA -> a\nB -> B B | b";
//! let grammar = notation::read(rules, &Default::default(), &budget)?.grammar;
//! let input = Lexer::new(&grammar)?.scan("abb", &budget)?;
//! let table = Table::new(NormalForm::of(&grammar)?, input.terminals(), &budget)?;
//! assert!(table.accepted());
//! assert_eq!(grammar.name(table.cell(Part { start: 1, length: 2 })[0]), "B");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Source: Hopcroft, Motwani and Ullman, *Introduction to Automata Theory, Languages, and
//! Computation* (2006), section 7.4.4.

mod normal_form;
mod table;

pub use normal_form::{Flaw, NormalForm, NotNormal};
pub use table::{Part, Split, Table, Way};
