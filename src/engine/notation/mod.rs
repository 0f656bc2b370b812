//! Reading grammars as people write them, and printing them so that they read back.
//!
//! A reader guesses only where a guess is safe, and each guess is a [`Note`].
//!
//! ```
//! use parsewalk::budget::Budget;
//! use parsewalk::notation::{Options, print, read};
//!
//! let reading = read("S->aSb|@", &Options::default(), &Budget::default())?;
//! assert_eq!(print(&reading.grammar), "S -> a S b | ε\n");
//! assert!(reading.notes.iter().all(|note| note.kind.is_guess()));
//! # Ok::<(), parsewalk::notation::ReadError>(())
//! ```

mod action;
mod chars;
mod cursor;
mod detect;
mod end_token;
mod findings;
mod host;
mod javacc;
mod jflap;
mod lint;
mod log;
mod lower;
mod native;
mod print;
mod start;
mod yacc;

pub use findings::{Expected, Fault, FaultKind, Note, NoteKind, Unsupported};
pub use print::{print, print_ascii};

use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{BuildError, Draft, Grammar, Rule, Span};
use log::Log;

/// A way to write a grammar.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Notation {
    /// `E -> E + T | T`
    Spaced,
    /// `E->E+T|T`
    Compact,
    /// `E = T { "+" T } .`
    Ebnf,
    /// A yacc or Bison file.
    Yacc,
    /// A JavaCC file.
    JavaCc,
    /// A JFLAP file of type grammar.
    Jflap,
}

impl Notation {
    /// Every notation.
    pub const ALL: &[Notation] =
        &[Notation::Spaced, Notation::Compact, Notation::Ebnf, Notation::Yacc, Notation::JavaCc, Notation::Jflap];

    /// The notation that a file's extension, without its dot, stands for.
    pub fn from_extension(extension: &str) -> Option<Self> {
        match extension.to_ascii_lowercase().as_str() {
            "ebnf" => Some(Notation::Ebnf),
            "y" | "yy" | "ypp" | "yxx" | "yacc" => Some(Notation::Yacc),
            "jj" | "jjt" => Some(Notation::JavaCc),
            "jff" => Some(Notation::Jflap),
            _ => None,
        }
    }
}

/// What is known about a text before it is read.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// The notation to use, whatever the text says.
    pub notation: Option<Notation>,
    /// The notation to use unless the text shows another, as a file's extension gives it.
    pub hint: Option<Notation>,
    /// The start symbol to use, whatever the text says.
    pub start: Option<String>,
}

impl Options {
    /// Sets [`notation`](Self::notation).
    #[must_use]
    pub fn with_notation(self, notation: Option<Notation>) -> Self {
        Self { notation, ..self }
    }

    /// Sets [`hint`](Self::hint).
    #[must_use]
    pub fn with_hint(self, hint: Option<Notation>) -> Self {
        Self { hint, ..self }
    }

    /// Sets [`start`](Self::start).
    #[must_use]
    pub fn with_start(self, start: Option<String>) -> Self {
        Self { start, ..self }
    }
}

/// What a part of the text was read as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Highlight {
    /// A terminal.
    Terminal,
    /// A nonterminal.
    Nonterminal,
    /// A directive, a pattern or an action.
    Directive,
    /// A comment, or anything else that was skipped.
    Comment,
}

/// An EBNF rule, and the plain rules that it became.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Lowering {
    /// The rule as written.
    pub span: Span,
    /// Its alternatives, then those of its helpers.
    pub rules: Vec<Rule>,
}

/// A grammar, and how it was read. Spans are bytes of the text as given.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// The grammar. Each production has the span of its alternative.
    pub grammar: Grammar,
    /// The notation that the text turned out to be in.
    pub notation: Notation,
    /// Guesses and probable slips, in the order of the text.
    pub notes: Vec<Note>,
    /// In the order of the text; no two overlap.
    pub highlights: Vec<(Span, Highlight)>,
    /// One for each rule that used EBNF.
    pub lowerings: Vec<Lowering>,
    /// The input line of a lab layout.
    pub input: Option<String>,
}

/// Why a text gave no grammar.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum ReadError {
    /// It has mistakes: at least one, in the order of the text.
    #[error("the grammar has faults: {0:?}")]
    Faults(Vec<Fault>),
    /// It is too large, or the work was cancelled.
    #[error(transparent)]
    Stopped(#[from] Stopped),
}

/// Reads a grammar in any notation.
pub fn read(text: &str, options: &Options, budget: &Budget) -> Result<Reading, ReadError> {
    budget.check(Limit::Bytes, text.len())?;
    let mut log = Log::new(text, budget, options.start.as_deref());
    let (draft, notation) = match detect::notation(text, options) {
        Some(Notation::Yacc) => (yacc::read(&mut log)?, Notation::Yacc),
        Some(Notation::JavaCc) => (javacc::read(&mut log)?, Notation::JavaCc),
        Some(Notation::Jflap) => (jflap::read(&mut log)?, Notation::Jflap),
        forced => native::read(&mut log, forced, options.hint)?,
    };
    let grammar = build(draft, &mut log)?;
    lint::lint(&grammar, notation, &mut log);
    Ok(log.into_reading(grammar, notation))
}

fn build(mut draft: Draft, log: &mut Log) -> Result<Grammar, ReadError> {
    if let Some(start) = log.forced_start {
        draft.start = Some(start.into());
        log.start_span = None;
    }
    if log.faults.is_empty() {
        match draft.build(log.budget) {
            Ok(grammar) => return Ok(grammar),
            Err(BuildError::Stopped(stopped)) => return Err(stopped.into()),
            Err(BuildError::NoRules) => log.fault(Span::default(), FaultKind::NoRules),
            Err(BuildError::Undefined(name)) => {
                let first = draft.rules[0].head.clone();
                log.faults.push(Fault { span: log.start_span, kind: FaultKind::UnknownStart { name, first } });
            }
        }
    }
    log.faults.sort_by_key(|fault| fault.span);
    log.faults.dedup();
    Err(ReadError::Faults(std::mem::take(&mut log.faults)))
}
