//! The Editor: the text, and beside it the grammar as it was read.

mod painter;

use parsewalk::grammar::{ProductionId, Span};
use ratatui::layout::Rect;
use unicode_width::UnicodeWidthStr;

use self::painter::Painter;
use super::neighbour;
use crate::report::diagnostics::{Diagnostic, Guessed, Severity};
use crate::report::layout::width;
use crate::report::listing;
use crate::report::text::{Mark, Role, Text, text};
use crate::report::why::Reason;
use crate::report::words::{msg, sentences};
use crate::store::Origin;
use crate::tui::keymap::{Command, Keymap, Offers};
use crate::tui::model::{CheckedText, Model};
use crate::tui::rule_lines::RuleSplitter;
use crate::tui::widgets::{Canvas, Field, Scroll, beside, find};

/// The Notes pane lists this many, from the cursor's line on.
const MOST_NOTES: usize = 30;
/// The sentences take about one line of an 80-column screen.
const SENTENCES_WIDTH: usize = 66;

pub struct Editor {
    pub field: Field,
    pub typing: bool,
    /// No key has reached the text, so a new grammar takes the place of the example.
    pub untouched: bool,
    pub rule_splitter: RuleSplitter,
    productions: Scroll,
}

impl Editor {
    pub fn new(text: &str) -> Self {
        Self {
            field: Field::new(text),
            typing: false,
            untouched: true,
            rule_splitter: RuleSplitter::default(),
            productions: Scroll::default(),
        }
    }

    /// At the end of a chain of reasons, one Enter too many must not turn Backspace into deleting.
    pub fn offer(&self, offers: &mut Offers, model: &Model, followed: bool) {
        offers.typing = self.typing;
        if self.question(model).is_some() {
            offers
                .hint(Command::AnswerYes, msg!("answer-yes"))
                .hint(Command::AnswerNo, msg!("answer-no"));
        }
        if self.typing {
            offers
                .hint(Command::Cancel, msg!("tabs-hint-tabs"))
                .hint(Command::New, msg!("tabs-hint-new"))
                .hint(Command::Open, msg!("tabs-hint-open"))
                .hint(Command::Save, msg!("tabs-hint-save"));
            offers
                .hint(Command::Undo, msg!("tabs-hint-undo"))
                .quiet(&[Command::Redo, Command::SelectAll]);
        } else {
            let noted = model
                .checked()
                .is_some_and(|checked| !checked.diagnostics.is_empty());
            offers
                .hint(
                    if followed {
                        Command::Input
                    } else {
                        Command::Follow
                    },
                    msg!("tabs-hint-type"),
                )
                .hint(Command::NextTab, msg!("tabs-hint-next-tab"))
                .hint_if(noted, Command::NextConflict, msg!("tabs-hint-next-note"));
            offers
                .hint(Command::Open, msg!("tabs-hint-open"))
                .hint(Command::Save, msg!("tabs-hint-save"))
                .hint(Command::Compare, msg!("tabs-hint-compare"))
                .moving();
            offers.quiet(&[
                Command::Input,
                Command::PreviousConflict,
                Command::Undo,
                Command::Redo,
            ]);
        }
    }

    pub fn update(&mut self, command: Command, model: &Model) {
        match command {
            Command::Follow | Command::Input => self.typing = true,
            Command::Cancel => self.typing = false,
            Command::SelectAll => self.field.select_all(),
            Command::NextConflict | Command::PreviousConflict => {
                let Some(checked) = model.checked() else {
                    return;
                };
                let mut starts: Vec<usize> = checked
                    .diagnostics
                    .iter()
                    .filter_map(|note| Some(note.span?.start()))
                    .collect();
                starts.dedup();
                if let Some(index) = neighbour(
                    starts.binary_search(&self.offset(checked)),
                    starts.len(),
                    command,
                ) {
                    self.jump_to(checked, starts[index]);
                }
            }
            _ => self.field.travel(command),
        }
    }

    pub fn holds_untouched_example(&self, model: &Model) -> bool {
        self.untouched && matches!(model.document.origin, Origin::Example(_))
    }

    /// Whoever has moved the cursor means to edit the example.
    pub fn typing_replaces_example(&self, model: &Model) -> bool {
        self.holds_untouched_example(model) && self.field.cursor() == (0, 0)
    }

    fn jump_to(&mut self, checked: &CheckedText, offset: usize) {
        let (line, column) = checked.lines.place(&checked.text, offset);
        self.field.jump(line - 1, column - 1);
    }

    /// Puts the cursor on a production, if the text is still the one that it was read from.
    pub fn show(&mut self, span: Span, model: &Model) {
        if let Some(checked) = model.checked().filter(|checked| checked.valid.is_some()) {
            self.jump_to(checked, span.start());
        }
    }

    pub fn search(&mut self, query: &str) -> Option<()> {
        let lines = self.field.lines();
        let numbered = query
            .parse::<usize>()
            .ok()
            .and_then(|line| line.checked_sub(1))
            .filter(|&row| row < lines.len());
        let row = numbered
            .or_else(|| find(query, self.field.cursor().0, lines.len(), |row| &lines[row]))?;
        let column = lines[row]
            .find(query)
            .map_or(0, |byte| lines[row][..byte].chars().count());
        self.field.jump(row, column);
        Some(())
    }

    /// Where the cursor is in the text that was checked.
    fn offset(&self, checked: &CheckedText) -> usize {
        let (row, column) = self.field.cursor();
        let bytes: usize = self.field.lines()[row]
            .chars()
            .take(column)
            .map(char::len_utf8)
            .sum();
        checked
            .starts
            .get(row)
            .map_or(checked.text.len(), |start| start + bytes)
    }

    /// The production that the cursor is in, or else the last one before it on its line.
    fn production(&self, model: &Model) -> Option<ProductionId> {
        let checked = model.checked()?;
        let grammar = &checked.valid.as_ref()?.analysis.grammar;
        let (offset, row) = (self.offset(checked), self.field.cursor().0);
        let line =
            *checked.starts.get(row)?..checked.starts.get(row + 1).copied().unwrap_or(usize::MAX);
        let spans = grammar
            .productions()
            .filter_map(|id| Some((id, grammar[id].span?)));
        let on_line = spans.filter(|(_, span)| span.end() >= line.start && span.start() < line.end);
        on_line
            .min_by_key(|(_, span)| (span.start() > offset, span.start().abs_diff(offset)))
            .map(|(id, _)| id)
    }

    /// The diagnostics of one severity, from the cursor's line on and then those above it.
    fn diagnostics<'m>(
        &self,
        checked: &'m CheckedText,
        severity: Severity,
    ) -> impl Iterator<Item = &'m Diagnostic> + use<'m> {
        let line_start = checked
            .starts
            .get(self.field.cursor().0)
            .copied()
            .unwrap_or(0);
        let first = checked
            .diagnostics
            .partition_point(|note| note.span.is_none_or(|span| span.start() < line_start));
        let (above, below) = checked.diagnostics.split_at(first);
        below
            .iter()
            .chain(above)
            .filter(move |note| note.severity == severity)
    }

    /// The question that the keys for yes and no answer.
    pub fn question<'m>(&self, model: &'m Model) -> Option<&'m Guessed> {
        self.diagnostics(model.freshly_checked()?, Severity::Question)
            .next()?
            .guess
            .as_ref()
    }

    /// Writes a directive on the first line, as one edit, and leaves the cursor in its text.
    pub fn write_on_top(&mut self, directive: &str) {
        let (row, column) = self.field.cursor();
        self.field.jump(0, 0);
        self.field.insert(&format!("{directive}\n"));
        self.field.jump(row + 1, column);
    }

    pub fn notes(&self, model: &Model, keymap: &Keymap) -> Vec<Reason> {
        let (workbook, mut notes) = (&model.document.workbook, Vec::new());
        if workbook.grammar.trim().is_empty() {
            return vec![msg!("tabs-editor-empty", open = keymap.name(Command::Open)).into()];
        }
        let Some(checked) = model.checked() else {
            return Vec::new();
        };
        let most_severe_first = [
            Severity::Error,
            Severity::Warning,
            Severity::Question,
            Severity::Note,
        ];
        let key = |command| {
            keymap
                .keys(command, self.typing)
                .next()
                .map(|key| key.to_string())
                .unwrap_or_default()
        };
        let mut how_to_answer = Some(msg!(
            "tabs-editor-how-to-answer",
            yes = key(Command::AnswerYes),
            no = key(Command::AnswerNo)
        ));
        for note in most_severe_first
            .into_iter()
            .flat_map(|it| self.diagnostics(checked, it))
            .take(MOST_NOTES)
        {
            let keys = how_to_answer
                .take_if(|_| note.severity == Severity::Question)
                .unwrap_or_default();
            notes.push(sentences([
                worded(checked, note),
                keys.marked(Mark::Strong),
            ]));
        }
        notes.extend(model.document.notes.iter().cloned());
        if let Some(valid) = &checked.valid {
            if !workbook.teaches.is_empty() && model.is_own_grammar() {
                notes.push(msg!(
                    "tabs-editor-teaches",
                    title = Text::quoted(&workbook.title).marked(Mark::Strong),
                    lesson = Text::quoted(&workbook.teaches)
                ));
            }
            if self.typing && self.typing_replaces_example(model) {
                notes.push(msg!("tabs-editor-replace-example"));
            }
            let names = valid.analysis.names();
            let short = model
                .sentences()
                .unwrap_or_default()
                .iter()
                .filter(|sentence| sentence.len() < 40);
            let mut used = 0;
            let fitting = short
                .map(|sentence| names.of(&**sentence))
                .enumerate()
                .take_while(|(index, sentence)| {
                    used += width(sentence) + 5;
                    *index < 2 || used <= SENTENCES_WIDTH
                });
            let sentences = Text::join(fitting.map(|(_, sentence)| sentence), "  ·  ");
            notes.extend((!sentences.is_empty()).then(|| msg!("tabs-editor-sentences", sentences)));
            notes.push(msg!(
                names; "tabs-editor-size",
                size = listing::size(&names),
                start = names.grammar.start()
            ));
        }
        notes.into_iter().map(Reason::from).collect()
    }

    pub fn draw(&self, canvas: &mut Canvas, area: Rect, model: &Model, focused: bool) {
        let half = usize::from(area.width) / 2;
        let short = self
            .field
            .lines()
            .iter()
            .take(200)
            .all(|line| line.width() + 9 <= half);
        let (left, right) = beside(area, if short { half } else { half * 6 / 5 });
        let title = if self.typing {
            msg!(
                "tabs-editor-grammar-in-mode",
                mode = msg!("tabs-editor-typing").marked(Mark::Strong)
            )
        } else {
            msg!("tabs-editor-grammar")
        };
        let inside = canvas.pane(left, &title, focused);
        let (row, column) = self.field.cursor();
        let painter = model.checked().map(|checked| Painter {
            checked,
            lines: self.field.lines(),
        });
        let digits = self.field.lines().len().to_string().len();
        let margin = |line: usize| {
            let sign = match painter.as_ref().and_then(|painter| painter.worst_on(line)) {
                Some(Severity::Error) => Text::from("!").marked(Mark::Conflict),
                Some(Severity::Warning) => Text::from("*").marked(Mark::Settled),
                Some(Severity::Question) => Text::from("?").marked(Mark::Settled),
                _ if line == row && !self.typing => "▸".into(),
                _ => " ".into(),
            };
            text!(
                "{}{} ",
                Text::from(format!("{:digits$}", line + 1)).marked(Mark::Faint),
                sign
            )
        };
        let current = self.production(model);
        let pointed = current
            .filter(|_| !self.typing)
            .and_then(|id| model.written()?.grammar[id].span);
        let paint = |line: usize, byte: usize| {
            let (role, mark) = painter.as_ref().map_or((Role::Plain, None), |painter| {
                painter.paint(line, byte, pointed)
            });
            // Without a reading, only its letters tell the user's names from our signs.
            let is_name = self.field.lines()[line][byte..]
                .starts_with(|c: char| c.is_alphabetic() && c != 'ε');
            (
                if is_name && !role.is_users() {
                    Role::Quoted
                } else {
                    role
                },
                mark,
            )
        };
        let beside_line = |line: usize| {
            painter
                .as_ref()
                .and_then(|painter| painter.question_on(line))
                .unwrap_or_default()
        };
        self.field.draw(
            canvas,
            inside,
            self.typing && focused,
            margin,
            paint,
            beside_line,
        );
        canvas.footnote(
            left,
            &Text::from(format!("{}:{}", row + 1, column + 1)).marked(Mark::Faint),
        );
        self.draw_as_read(canvas, right, model, current);
    }

    fn draw_as_read(
        &self,
        canvas: &mut Canvas,
        area: Rect,
        model: &Model,
        current: Option<ProductionId>,
    ) {
        let blank = model.document.workbook.grammar.trim().is_empty();
        let title = match model.checked().filter(|_| model.has_errors() && !blank) {
            Some(checked) => {
                let errors = msg!("tabs-editor-errors", count = checked.count(Severity::Error))
                    .marked(Mark::Conflict);
                if model.written().is_some() {
                    msg!("tabs-editor-last-good", errors)
                } else {
                    errors
                }
            }
            None => msg!("tabs-editor-as-read"),
        };
        let inside = canvas.pane(area, &title, false);
        let Some(analysis) = model.written().filter(|_| !blank) else {
            return;
        };
        let (names, ids) = (analysis.names(), analysis.grammar.productions());
        let (len, first) = (ids.len(), ids.clone().next().map_or(0, ProductionId::index));
        let cursor = current.map_or_else(
            || self.productions.view(len, inside.height.into()).start,
            |id| id.index() - first,
        );
        let row = |canvas: &Canvas, index: usize| {
            let id = ProductionId::new(first + index);
            let (number, rule) = (listing::number(&names, id), names.of(id));
            let (number, rule) = if Some(id) == current {
                (number.remarked(Mark::Cursor), rule.marked(Mark::Strong))
            } else {
                (number, rule)
            };
            let head = analysis.grammar[id].head;
            let is_first = analysis.grammar.productions_of(head).first() == Some(&id);
            let meaning = analysis
                .helpers
                .legend([&names.of(head)])
                .pop()
                .filter(|_| is_first);
            let rule = Text::join(
                [rule]
                    .into_iter()
                    .chain(meaning.map(|it| text!("// {}", it).marked(Mark::Faint))),
                "  ",
            );
            canvas.hang(text!("{}  ", number), &rule, inside.width.into())
        };
        let view = self.productions.draw(canvas, inside, len, cursor, row);
        canvas.footnote(area, &Scroll::more(&view, len));
    }
}

pub fn worded(checked: &CheckedText, note: &Diagnostic) -> Text {
    let (kind, mark) = match note.severity {
        Severity::Error => (msg!("tabs-editor-kind-error"), Mark::Conflict),
        Severity::Warning => (msg!("tabs-editor-kind-warning"), Mark::Settled),
        Severity::Question => (msg!("tabs-editor-kind-question"), Mark::Settled),
        Severity::Note => (msg!("tabs-editor-kind-note"), Mark::Strong),
    };
    let lead = match note.span {
        Some(span) => msg!(
            "tabs-editor-note-on-line",
            kind,
            line = checked.lines.place(&checked.text, span.start()).0
        ),
        None => msg!("tabs-editor-note", kind),
    };
    // The keys answer a question, so it needs no advice on what to write.
    sentences([
        lead.marked(mark),
        if note.guess.is_some() {
            note.message.clone()
        } else {
            note.sentence()
        },
    ])
}
