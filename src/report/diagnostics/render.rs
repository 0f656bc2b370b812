//! Diagnostics as a compiler prints them.

use std::fmt::Write;
use std::ops::Range;

use annotate_snippets::renderer::DecorStyle;
use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use rustc_hash::FxHashMap;

use super::{Diagnostic, LineIndex, Severity};
use crate::report::text::{Text, visible};
use crate::report::words::msg;
use crate::report::writers::Style;

/// So many are shown. One of each kind is kept before a second of any, so that no flood hides a
/// guess.
const MOST_SHOWN: usize = 20;
/// Characters of a long line that are shown before the mark, and from its start on.
const BEFORE: usize = 40;
const AFTER: usize = 60;

/// Each begins `FILE:LINE:COLUMN:`. A note is that one line; the others show their place.
pub fn render(diagnostics: &[Diagnostic], file: &str, text: &str, style: Style) -> String {
    if diagnostics.is_empty() {
        return String::new();
    }
    let mut shown: Vec<usize> = (0..diagnostics.len()).collect();
    let mut seen: FxHashMap<&str, usize> = FxHashMap::default();
    let repeats = diagnostics.iter().map(|diagnostic| {
        *seen
            .entry(kind(diagnostic))
            .and_modify(|count| *count += 1)
            .or_default()
    });
    let repeats: Vec<usize> = repeats.collect();
    shown.sort_by_key(|&index| (repeats[index], diagnostics[index].severity));
    let left_out = shown.split_off(MOST_SHOWN.min(shown.len()));
    shown.sort_unstable();

    let renderer = if style.color {
        Renderer::styled()
    } else {
        Renderer::plain()
    };
    let renderer = renderer
        .decor_style(if style.ascii {
            DecorStyle::Ascii
        } else {
            DecorStyle::Unicode
        })
        .term_width(usize::MAX / 2);
    let (lines, file) = (LineIndex::new(text), visible(file));
    let mut out = String::new();
    for diagnostic in shown.into_iter().map(|index| &diagnostics[index]) {
        let place = diagnostic.span.map(|span| lines.place(text, span.start()));
        let (level, kind) = match diagnostic.severity {
            Severity::Error => (Level::ERROR, msg!("diagnostic-error")),
            Severity::Warning => (Level::WARNING, msg!("diagnostic-warning")),
            Severity::Question => (Level::WARNING, msg!("diagnostic-question")),
            Severity::Note => (Level::NOTE, msg!("diagnostic-note")),
        };
        let label = place.map_or_else(
            || format!("{file}: {kind}"),
            |(line, column)| format!("{file}:{line}:{column}: {kind}"),
        );
        let span = diagnostic
            .span
            .filter(|_| diagnostic.severity != Severity::Note);
        let message = spelled(
            &if span.is_some() {
                diagnostic.message.clone()
            } else {
                diagnostic.sentence()
            },
            style,
        );
        let mut group = Group::with_title(level.with_name(label).primary_title(message));
        if let Some(span) = span {
            let (number, start) = lines.line_of(span.start());
            let (line, mark) = excerpt(text, start, span.range());
            let snippet = Snippet::source(line).line_start(number).fold(false);
            group = group.element(snippet.annotation(AnnotationKind::Primary.span(mark)));
            let advice = diagnostic
                .advice
                .as_ref()
                .map(|advice| spelled(advice, style));
            group = group.elements(advice.map(|advice| {
                Level::HELP
                    .with_name(msg!("diagnostic-help").to_string())
                    .message(advice)
            }));
        }
        _ = writeln!(out, "{}", renderer.render(&[group]));
    }
    for severity in [
        Severity::Error,
        Severity::Warning,
        Severity::Question,
        Severity::Note,
    ] {
        match left_out
            .iter()
            .filter(|&&index| diagnostics[index].severity == severity)
            .count()
        {
            0 => {}
            count => _ = writeln!(out, "{file}: {}", not_shown(severity, count)),
        }
    }
    out
}

fn not_shown(severity: Severity, count: usize) -> Text {
    match severity {
        Severity::Error => msg!("diagnostic-more-errors", count),
        Severity::Warning => msg!("diagnostic-more-warnings", count),
        Severity::Question => msg!("diagnostic-more-questions", count),
        Severity::Note => msg!("diagnostic-more-notes", count),
    }
}

/// The longest of a message's own words, which those of one kind share.
fn kind(diagnostic: &Diagnostic) -> &str {
    let own = diagnostic
        .message
        .pieces()
        .iter()
        .filter(|piece| !piece.role.is_users());
    own.map(|piece| &*piece.text)
        .max_by_key(|words| words.len())
        .unwrap_or_default()
}

fn spelled(words: &Text, style: Style) -> String {
    let respelled = |piece: &crate::report::text::Piece| match style.ascii && !piece.role.is_users()
    {
        true => piece.text.replace('ε', "epsilon").replace('→', "->"),
        false => piece.text.to_string(),
    };
    words.pieces().iter().map(respelled).collect()
}

/// The line of a mark, clipped around it and made safe to print, and where the mark is in that.
fn excerpt(text: &str, line_start: usize, mark: Range<usize>) -> (String, Range<usize>) {
    let start = text.floor_char_boundary(mark.start).max(line_start);
    let from = text[line_start..start]
        .char_indices()
        .rev()
        .nth(BEFORE)
        .map_or(line_start, |(at, _)| line_start + at);
    let ends =
        |&(count, (_, c)): &(usize, (usize, char))| count == AFTER || matches!(c, '\n' | '\r');
    let to = text[start..]
        .char_indices()
        .enumerate()
        .find(ends)
        .map_or(text.len(), |(_, (at, _))| start + at);
    let end = text.floor_char_boundary(mark.end).clamp(start, to);
    let safe = |range: Range<usize>| visible(&text[range].replace('\t', "    ")).into_owned();
    let mut line = if from > line_start {
        "...".to_owned()
    } else {
        String::new()
    } + &safe(from..start);
    let marked = line.len();
    line += &safe(start..end);
    let mark = marked..line.len();
    line += &safe(end..to);
    if text[to..].starts_with(|c| !matches!(c, '\n' | '\r')) {
        line += "...";
    }
    (line, mark)
}
