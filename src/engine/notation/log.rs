//! What every reader works with: the text, the budget, and what it has found so far.

use rustc_hash::FxHashSet;

use super::findings::{Fault, FaultKind, Note, NoteKind};
use super::guess::Guess;
use super::reading::{Highlight, Lowering, Notation, Reading};
use crate::budget::Budget;
use crate::grammar::{Grammar, Name, Span, Word};

pub struct Log<'a> {
    pub text: &'a str,
    pub budget: &'a Budget,
    pub forced_start: Option<&'a str>,
    /// Where the text names its start symbol.
    pub start_span: Option<Span>,
    pub faults: Vec<Fault>,
    pub lowerings: Vec<Lowering>,
    pub input: Option<String>,
    /// Terminals that were quoted or declared, and so cannot be misspelled nonterminals.
    pub explicit_terminals: FxHashSet<Name>,
    pub guesses: Vec<Guess>,
    notes: Vec<Note>,
    highlights: Vec<(Span, Highlight)>,
    names: FxHashSet<Name>,
    noted: FxHashSet<std::mem::Discriminant<NoteKind>>,
}

impl<'a> Log<'a> {
    pub fn new(text: &'a str, budget: &'a Budget, forced_start: Option<&'a str>) -> Self {
        Self {
            text,
            budget,
            forced_start,
            start_span: None,
            faults: Vec::new(),
            lowerings: Vec::new(),
            input: None,
            explicit_terminals: FxHashSet::default(),
            guesses: Vec::new(),
            notes: Vec::new(),
            highlights: Vec::new(),
            names: FxHashSet::default(),
            noted: FxHashSet::default(),
        }
    }

    pub fn at(&self, span: Span) -> &'a str {
        &self.text[span.range()]
    }

    /// Where a part of the text is. It must be a slice of [`text`](Self::text).
    pub fn span_of(&self, part: &str) -> Span {
        let start = part.as_ptr() as usize - self.text.as_ptr() as usize;
        Span::new(start, start + part.len())
    }

    /// The one shared copy of a name.
    pub fn name(&mut self, text: &str) -> Name {
        self.names.get(text).cloned().unwrap_or_else(|| {
            let name = Name::from(text);
            self.names.insert(name.clone());
            name
        })
    }

    pub fn note(&mut self, span: Span, kind: NoteKind) {
        self.notes.push(Note {
            span,
            kind,
            guess: None,
        });
    }

    pub fn guess(&mut self, guess: Guess) {
        self.notes.push(Note {
            span: guess.span,
            kind: NoteKind::of_guess(&guess),
            guess: Some(guess.name),
        });
        self.guesses.push(guess);
    }

    /// Notes something at its first place only.
    pub fn note_once(&mut self, span: Span, kind: NoteKind) {
        if self.noted.insert(std::mem::discriminant(&kind)) {
            self.note(span, kind);
        }
    }

    pub fn fault(&mut self, span: Span, kind: FaultKind) {
        self.faults.push(Fault {
            span: Some(span),
            kind,
        });
    }

    pub fn highlight(&mut self, span: Span, kind: Highlight) {
        self.highlights.push((span, kind));
    }

    pub fn highlight_word(&mut self, span: Span, word: &Word) {
        let is_terminal = matches!(word, Word::Terminal(_));
        self.highlight(
            span,
            if is_terminal {
                Highlight::Terminal
            } else {
                Highlight::Nonterminal
            },
        );
    }

    /// Whether a pattern is a regular expression. If not, that is a fault.
    pub fn check_pattern(&mut self, span: Span, regex: &str) -> bool {
        let reason = match regex_syntax::parse(regex) {
            Ok(_) => return true,
            Err(regex_syntax::Error::Parse(error)) => error.kind().to_string(),
            Err(regex_syntax::Error::Translate(error)) => error.kind().to_string(),
            Err(error) => error.to_string(),
        };
        self.fault(span, FaultKind::BadPattern(reason));
        false
    }

    /// The notes without their places.
    pub fn into_notes(self) -> impl Iterator<Item = NoteKind> {
        self.notes.into_iter().map(|note| note.kind)
    }

    pub fn into_reading(self, grammar: Grammar, notation: Notation) -> Reading {
        let Self {
            mut notes,
            mut guesses,
            mut highlights,
            lowerings,
            input,
            ..
        } = self;
        notes.sort_by_key(|note| note.span.start());
        guesses.sort_by_key(|guess| guess.span.start());
        highlights.sort_by_key(|(span, _)| span.start());
        // Of two highlights that overlap, the first is kept.
        let mut covered_until = 0;
        highlights.retain(|(span, _)| {
            let fits = covered_until <= span.start() && span.start() < span.end();
            covered_until = if fits { span.end() } else { covered_until };
            fits
        });
        Reading {
            grammar,
            notation,
            notes,
            guesses,
            highlights,
            lowerings,
            input,
        }
    }
}

/// From the start of one span to the end of another.
pub fn between(first: Span, last: Span) -> Span {
    Span::new(first.start(), last.end().max(first.end()))
}
