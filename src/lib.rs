//! The engine of parsewalk: context-free grammars, and what a compiler course does with them.
//!
//! It is pure: no I/O, clock, threads or globals. Results, reasons and errors are data, and
//! whatever can grow takes a [`Budget`](budget::Budget). To use it without the app's dependencies,
//! turn the default features off.
//!
//! ```
//! use parsewalk::budget::Budget;
//! use parsewalk::parse::{Lexer, Order, Parser};
//! use parsewalk::sets::Sets;
//! use parsewalk::{lr, notation};
//!
//! let budget = Budget::default();
//! let grammar = notation::read("E->E+T|T\nT->T*F|F\nF->(E)|id", &Default::default(), &budget)?.grammar;
//! let sets = Sets::new(&grammar);
//! let follow: Vec<&str> = sets.follow(grammar.start()).iter().map(|id| grammar.name(id)).collect();
//! assert_eq!(follow, ["+", ")", "$"]);
//!
//! let table = lr::Table::new(&grammar, &sets, lr::Method::Slr1, &budget)?;
//! assert_eq!((table.automaton().states().len(), table.is_member()), (12, true));
//!
//! let input = Lexer::new(&grammar)?.scan("a + b", &budget)?;
//! let trace = Parser::ShiftReduce(&table).trace(&grammar, &sets, input.terminals(), &Default::default(), &budget)?;
//! let rightmost: Vec<usize> = trace.tree().derivation(Order::Rightmost).map(|id| id.index()).collect();
//! assert_eq!(rightmost, [1, 4, 6, 2, 4, 6]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Glossary
//!
//! | Word | Meaning |
//! | --- | --- |
//! | production | One alternative of a nonterminal: a *head* and a *body*. |
//! | rule, word, draft | A production, a symbol and a grammar by names, before they are numbered. |
//! | end marker | The terminal `$` that follows every input. No body holds it. |
//! | lookahead | A terminal or the end marker. |
//! | item | A production with a dot in its body. |
//! | kernel, closure | The items that define a state, and those with all that they imply. |
//! | core | A kernel without its lookaheads. |
//! | cell | A place in a table. With several entries, it is a *conflict*. |
//! | position | How many tokens come before a place in the input. |
//! | sentence | A string of terminals that the start symbol derives. |
//!
//! # Numbering
//!
//! The numbers are the Dragon Book's, and the same on every machine and in every release.
//!
//! - Productions count from 1 in the order written. Production 0 is `S' -> S`: it is added, unless
//!   the grammar begins with its own.
//! - Terminals count in the order of first use, with the end marker last, and nonterminals in the
//!   order of their first rule.
//! - A closure lists its kernel, then items in the order found. States count breadth first, taking
//!   symbols in the order in which they follow a dot. LALR(1) states have the LR(0) numbers.
//! - ε is never a member of a set or of a body.
//!
//! Ids belong to the grammar or automaton that gave them, and sets and tables to the grammar that
//! they were made from. Mixing them is a bug in the caller, and may panic. No text or input does.

#![warn(missing_docs)]

mod engine;

pub use engine::{
    budget, cyk, descent, forms, grammar, lalr, language, ll, llk, lr, notation, operator, parse,
    practice, sets, transform, viable, why,
};
