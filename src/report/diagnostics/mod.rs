//! Faults and notes in a text: their words, and how they are shown with their line.

mod faults;
mod guesses;
mod notes;
mod render;
mod tools;

pub use guesses::routine;
use parsewalk::grammar::Span;
use parsewalk::notation::{Notation, ReadError, Reading};
pub use render::render;

use super::text::Text;
use super::words::{msg, sentences};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    Error,
    Warning,
    /// A doubtful guess.
    Question,
    Note,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub severity: Severity,
    pub span: Option<Span>,
    pub message: Text,
    /// The likely advice, or the directive that overrides a guess.
    pub advice: Option<Text>,
    pub guess: Option<Guessed>,
}

/// The guess that a diagnostic tells of, and the directives that answer it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Guessed {
    pub name: &'static str,
    pub instead: Vec<String>,
    pub confirm: String,
    /// The short question to which `instead` is the answer yes.
    pub question: Text,
}

impl Guessed {
    pub fn asked(self, span: Option<Span>, reading: Text) -> Diagnostic {
        let question = sentences([reading, self.question.clone()]);
        let (yes, no) = (Text::quoted(&self.instead[0]), Text::quoted(&self.confirm));
        let advice = msg!("guess-answers", yes, no);
        Diagnostic {
            guess: Some(self),
            ..Diagnostic::new(Severity::Question, span, question, advice)
        }
    }
}

impl Diagnostic {
    /// An empty `advice` is none.
    pub fn new(severity: Severity, span: Option<Span>, message: Text, advice: Text) -> Self {
        Self {
            severity,
            span,
            message,
            advice: Some(advice).filter(|advice| !advice.is_empty()),
            guess: None,
        }
    }

    pub fn is_routine_guess(&self) -> bool {
        self.guess.is_some() && self.severity == Severity::Note
    }

    /// The message and its advice, on one line.
    pub fn sentence(&self) -> Text {
        sentences([&self.message].into_iter().chain(&self.advice).cloned())
    }
}

pub fn of_reading(reading: &Reading) -> Vec<Diagnostic> {
    let word = |note| tools::note(note, reading.notation).unwrap_or_else(|| notes::word(note));
    let notes = reading
        .notes
        .iter()
        .filter(|note| note.guess.is_none())
        .map(word);
    let mut all: Vec<Diagnostic> = reading
        .guesses
        .iter()
        .map(guesses::word)
        .chain(notes)
        .collect();
    all.sort_by_key(|diagnostic| diagnostic.span.map(Span::start));
    all
}

pub fn of_error(error: &ReadError) -> Vec<Diagnostic> {
    match error {
        ReadError::Faults(faults) => faults.iter().map(faults::word).collect(),
        ReadError::Stopped(stopped) => {
            vec![Diagnostic::new(
                Severity::Error,
                None,
                (*stopped).into(),
                Text::default(),
            )]
        }
    }
}

/// As `--notation` takes it.
pub fn notation_name(notation: Notation) -> &'static str {
    match notation {
        Notation::Compact => "compact",
        Notation::Ebnf => "ebnf",
        Notation::Yacc => "yacc",
        Notation::JavaCc => "javacc",
        Notation::Jflap => "jflap",
        Notation::Cup => "cup",
        Notation::Antlr => "antlr",
        _ => "spaced",
    }
}

/// Where the lines of a text begin. LF, CRLF and CR each end one.
pub struct LineIndex {
    starts: Vec<usize>,
    /// The characters before each block, so that many places on one long line cost little.
    chars_before: Vec<usize>,
}

const BLOCK: usize = 256;

fn count_chars(bytes: &[u8]) -> usize {
    bytes.iter().filter(|&&byte| byte & 0xc0 != 0x80).count()
}

impl LineIndex {
    pub fn new(text: &str) -> Self {
        let ends = text
            .match_indices(['\n', '\r'])
            .filter(|&(at, _)| !text[at..].starts_with("\r\n"));
        let first = if text.starts_with('\u{feff}') {
            '\u{feff}'.len_utf8()
        } else {
            0
        };
        let mut chars_before = vec![0];
        for (index, block) in text.as_bytes().chunks(BLOCK).enumerate() {
            chars_before.push(chars_before[index] + count_chars(block));
        }
        Self {
            starts: std::iter::once(first)
                .chain(ends.map(|(at, _)| at + 1))
                .collect(),
            chars_before,
        }
    }

    /// The line and the column in characters, each from 1.
    pub fn place(&self, text: &str, offset: usize) -> (usize, usize) {
        let chars = |at: usize| {
            self.chars_before[at / BLOCK] + count_chars(&text.as_bytes()[at - at % BLOCK..at])
        };
        let (line, start) = self.line_of(offset);
        (
            line,
            chars(text.floor_char_boundary(offset).max(start)) - chars(start) + 1,
        )
    }

    /// The number of an offset's line, and where that line begins.
    fn line_of(&self, offset: usize) -> (usize, usize) {
        let line = self.starts.partition_point(|&start| start <= offset).max(1);
        (line, self.starts[line - 1])
    }
}

#[cfg(test)]
mod tests;
