//! Keeping each typed or pasted rule on a line of its own.
//!
//! `E -> x` glued to `A -> a` gives `A -> aE -> x`. That is a grammar too, so no error would tell
//! of the mistake.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use super::widgets::Field;

const ARROWS: &[&str] = &["->", "-->", "==>", "→", "::=", "=>", "⇒", "⟶", "－＞", "∷="];
/// The arrows of EBNF and yacc, which are also common terminals.
const WEAK_ARROWS: &[&str] = &["=", ":"];
/// An arrow is looked for among this many characters of a line.
const LONGEST_HEAD: usize = 100;

/// The arrow of a line that begins a rule. Its head is one word or in angle brackets, perhaps after
/// a number.
fn arrow_of(line: &str) -> Option<&'static str> {
    let arrow_at = |at: usize| {
        ARROWS
            .iter()
            .chain(WEAK_ARROWS)
            .find(|&arrow| line[at..].starts_with(arrow))
    };
    let (at, arrow) = line
        .char_indices()
        .take(LONGEST_HEAD)
        .find_map(|(at, _)| Some((at, arrow_at(at)?)))?;
    let head = line[..at]
        .trim_start_matches(|c: char| c.is_numeric() || c.is_whitespace() || "().".contains(c));
    let is_word = head.starts_with(|c: char| c.is_alphabetic() || c == '_')
        && head.split_whitespace().count() == 1;
    ((is_word || head.starts_with('<')) && !head.contains(['|', '"', ';'])).then_some(arrow)
}

fn has_plain_arrow(line: &str) -> bool {
    arrow_of(line).is_some_and(|arrow| ARROWS.contains(&arrow))
}

/// Whether a text has whole rules, and is not just a part of one.
pub fn are_rules(text: &str) -> bool {
    let mut lines = text.trim().split(['\r', '\n']);
    let has_several = lines.clone().nth(1).is_some();
    lines.any(|line| {
        if has_several {
            arrow_of(line).is_some()
        } else {
            has_plain_arrow(line)
        }
    })
}

/// What stands before and after a place, on its line.
fn around(field: &Field, (row, column): (usize, usize)) -> (&str, &str) {
    let line = &field.lines()[row];
    line.split_at(
        line.char_indices()
            .nth(column)
            .map_or(line.len(), |(at, _)| at),
    )
}

fn is_blank(text: &str) -> bool {
    text.trim().is_empty()
}

/// Inserts a text. Whole rules go before the cursor's rule if the cursor is at its start, and else
/// after it.
pub fn paste(field: &mut Field, text: &str) -> bool {
    let (row, lines) = (field.cursor().0, field.lines());
    let is_like_this_line =
        arrow_of(text).is_some_and(|arrow| arrow_of(&lines[row]) == Some(arrow));
    if !are_rules(text) && !is_like_this_line {
        return field.insert(text);
    }
    let continues = |line: &String| line.trim_start().starts_with(['|', ';']);
    if field.selection().is_none()
        && (!is_blank(around(field, field.cursor()).0) || continues(&lines[row]))
    {
        let last = row
            + lines[row + 1..]
                .iter()
                .take_while(|line| continues(line))
                .count();
        field.jump(last, usize::MAX);
    }
    let (from, to) = field
        .selection()
        .unwrap_or((field.cursor(), field.cursor()));
    let break_before = !is_blank(around(field, from).0) && !text.starts_with(['\r', '\n']);
    let break_after = !is_blank(around(field, to).1) && !text.ends_with(['\r', '\n']);
    field.insert(&format!(
        "{}{text}{}",
        "\n".repeat(break_before.into()),
        "\n".repeat(break_after.into())
    ))
}

/// Passes keys to a field, and breaks the line as soon as an arrow shows that a new rule is being
/// typed.
#[derive(Default)]
pub struct RuleSplitter {
    /// The characters that were typed in a row, while they may still be the head of a rule.
    run: Option<Run>,
    /// The line that got its line break from us, so that Enter at its end need not add another.
    broken_row: Option<usize>,
}

struct Run {
    start: (usize, usize),
    end: (usize, usize),
}

impl RuleSplitter {
    /// Tells whether the text changed.
    pub fn key(&mut self, field: &mut Field, key: KeyEvent) -> bool {
        let before = field.selection().map_or(field.cursor(), |(from, _)| from);
        let (run, broken_row) = (
            self.run.take(),
            self.broken_row.take().filter(|&row| row == before.0),
        );
        let has_next_line = before.0 + 1 < field.lines().len();
        match key.code {
            KeyCode::Char('v') if key.modifiers == KeyModifiers::CONTROL => {
                paste(field, &field.cut_text())
            }
            KeyCode::Enter
                if broken_row.is_some() && around(field, before).1.is_empty() && has_next_line =>
            {
                field.jump(before.0 + 1, 0);
                false
            }
            // Fixing a mistake does not end the run.
            KeyCode::Backspace if before.1 > 0 => {
                let changed = field.key(key);
                let run = run.filter(|run| run.end == before && run.start < before);
                (self.run, self.broken_row) = (
                    run.map(|run| Run {
                        end: field.cursor(),
                        ..run
                    }),
                    broken_row,
                );
                changed
            }
            KeyCode::Char(_) if !key.modifiers.contains(KeyModifiers::CONTROL) => {
                let start = run
                    .filter(|run| run.end == before)
                    .map_or(before, |run| run.start);
                field.key(key);
                self.broken_row = broken_row;
                self.separate(
                    field,
                    Run {
                        start,
                        end: field.cursor(),
                    },
                );
                true
            }
            _ => field.key(key),
        }
    }

    fn separate(&mut self, field: &mut Field, run: Run) {
        let ((earlier, _), (up_to_cursor, later)) =
            (around(field, run.start), around(field, run.end));
        let typed = &up_to_cursor[earlier.len().min(up_to_cursor.len())..];
        // A weak arrow counts only beside a rule that has the same one.
        let is_head_beside = |text: &str, rule: &str| match (arrow_of(text), arrow_of(rule)) {
            (Some(own), Some(other)) => {
                text.ends_with(own) && (ARROWS.contains(&own) || own == other)
            }
            _ => false,
        };
        // After a space, `T -> T` may be a body whose arrow is a terminal.
        let is_glued =
            !earlier.ends_with(char::is_whitespace) && !typed.starts_with(char::is_whitespace);
        let (row, length) = (run.end.0, typed.chars().count());
        if is_head_beside(up_to_cursor, later) {
            field.insert("\n");
            field.jump(row, run.end.1);
            self.broken_row = Some(row);
        } else if is_head_beside(typed, earlier) && is_glued && is_blank(later) {
            field.jump(row, run.start.1);
            field.insert("\n");
            field.jump(row + 1, length);
        } else {
            self.run = Some(run);
        }
    }
}
