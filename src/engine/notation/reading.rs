//! What goes into a reader, and what comes out.

use super::findings::{Fault, Note, NoteKind};
pub use super::formats::Notation;
use super::guess::Guess;
use crate::budget::Stopped;
use crate::grammar::{Grammar, Rule, Span};
use crate::lr;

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
    /// The text of the ANTLR grammar that [`lexer_grammar_name`](super::lexer_grammar_name) names.
    pub lexer_grammar: Option<String>,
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

    /// Sets [`lexer_grammar`](Self::lexer_grammar).
    #[must_use]
    pub fn with_lexer_grammar(self, lexer_grammar: Option<String>) -> Self {
        Self {
            lexer_grammar,
            ..self
        }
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
    /// Guesses and probable mistakes, in the order of the text.
    pub notes: Vec<Note>,
    /// Each departure from the plain reading, and each that is offered. Every one has a note too.
    pub guesses: Vec<Guess>,
    /// In the order of the text; no two overlap.
    pub highlights: Vec<(Span, Highlight)>,
    /// One for each rule that used EBNF.
    pub lowerings: Vec<Lowering>,
    /// The input line of a lab layout.
    pub input: Option<String>,
}

impl Reading {
    /// The method that the text asks for. Only a yacc file can, with `%define lr.type ielr`.
    pub fn lr_method(&self) -> Option<lr::Method> {
        self.notes.iter().find_map(|note| note.kind.lr_method())
    }
}

impl NoteKind {
    /// The method that a note tells of, if [`Reading::lr_method`] gives it.
    pub fn lr_method(&self) -> Option<lr::Method> {
        matches!(self, NoteKind::LrType(name) if &**name == "ielr").then_some(lr::Method::Ielr1)
    }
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
