//! Colours a line of the grammar, and marks its faults and questions.

use parsewalk::grammar::Span;
use parsewalk::notation::Highlight;

use super::MOST_NOTES;
use crate::report::diagnostics::{Diagnostic, Severity};
use crate::report::text::{Mark, Role, Text, text};
use crate::tui::model::CheckedText;

/// Styles the lines that have not changed since the text was checked.
pub(super) struct Painter<'a> {
    pub checked: &'a CheckedText,
    pub lines: &'a [String],
}

impl Painter<'_> {
    fn start_of(&self, line: usize) -> Option<usize> {
        let start = *self.checked.starts.get(line)?;
        let end = self
            .checked
            .starts
            .get(line + 1)
            .map_or(self.checked.text.len(), |next| next - 1);
        // Comparing a very long line for each of its characters would take too long.
        let (old, new) = (&self.checked.text[start..end], &self.lines[line]);
        (old.len() == new.len() && (old.len() > 1000 || old == new)).then_some(start)
    }

    /// The errors, warnings and questions that begin on a line.
    fn faults_on(&self, line: usize) -> impl Iterator<Item = (&Diagnostic, Span)> {
        let bytes = self
            .start_of(line)
            .map_or(0..0, |start| start..start + self.lines[line].len() + 1);
        let all = &self.checked.diagnostics;
        let first =
            all.partition_point(|note| note.span.is_none_or(|span| span.start() < bytes.start));
        let own = all[first..]
            .iter()
            .filter_map(|note| Some((note, note.span?)))
            .take_while(move |(_, span)| span.start() < bytes.end);
        own.take(MOST_NOTES)
            .filter(|(note, _)| note.severity != Severity::Note)
    }

    pub fn worst_on(&self, line: usize) -> Option<Severity> {
        self.faults_on(line).map(|(note, _)| note.severity).min()
    }

    pub fn question_on(&self, line: usize) -> Option<Text> {
        let guess = self
            .faults_on(line)
            .find_map(|(note, _)| note.guess.as_ref())?;
        Some(text!(" ◂ {}", &guess.question).marked(Mark::Settled))
    }

    pub fn paint(&self, line: usize, byte: usize, pointed: Option<Span>) -> (Role, Option<Mark>) {
        let Some(at) = self.start_of(line).map(|start| start + byte) else {
            return (Role::Plain, None);
        };
        let highlights = self
            .checked
            .valid
            .as_ref()
            .map_or(&[][..], |valid| &valid.reading.highlights);
        let highlight = highlights
            .get(highlights.partition_point(|(span, _)| span.end() <= at))
            .filter(|(span, _)| span.start() <= at);
        let (role, mark) = match highlight.map(|&(_, kind)| kind) {
            Some(Highlight::Terminal) => (Role::Terminal, None),
            Some(Highlight::Nonterminal) => (Role::Nonterminal, None),
            Some(Highlight::Directive) => (Role::Value, None),
            Some(_) => (Role::Plain, Some(Mark::Faint)),
            None => (Role::Plain, None),
        };
        match self
            .faults_on(line)
            .find(|(_, span)| span.range().contains(&at) || span.start() == at)
        {
            Some((note, _)) if note.severity == Severity::Error => (role, Some(Mark::Removed)),
            Some(_) => (role, Some(Mark::Focus)),
            None if pointed.is_some_and(|span| span.range().contains(&at)) => {
                (role, Some(Mark::Cursor))
            }
            None => (role, mark),
        }
    }
}
