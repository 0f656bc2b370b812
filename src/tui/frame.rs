//! What is around every tab: the tab bar, the grammar's classes, Why, messages and hints.

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use strum::IntoEnumIterator;

use super::App;
use super::keymap::{Command, Offer};
use super::model::Version;
use super::tabs::{Tab, editor, pending};
use super::widgets::{Canvas, Scroll, below, beside};
use crate::report::diagnostics::Severity;
use crate::report::layout::clip_start;
use crate::report::methods::Method;
use crate::report::text::{Mark, Text, text};
use crate::report::words::{msg, sentences, series};

const LEAST_SIZE: (u16, u16) = (60, 16);
/// A tab that has no grammar to show lists this many errors.
const MOST_ERRORS: usize = 5;

fn tab_label(tab: Tab) -> Text {
    text!(" {} {} ", tab as usize + 1, tab.title())
}

/// As wide as the [`tab_label`].
fn current_tab_label(tab: Tab) -> Text {
    text!("[{} {}]", tab as usize + 1, tab.title()).marked(Mark::Cursor)
}

/// The tab whose name is in a column of the tab bar.
pub fn tab_at(column: u16) -> Option<Tab> {
    let mut end = 0;
    Tab::iter().find(|&tab| {
        end += crate::report::layout::width(&tab_label(tab));
        usize::from(column) < end
    })
}

impl App {
    /// Returns where the terminal's cursor goes, if it shows.
    pub fn draw(&self, buffer: &mut Buffer) -> Option<Position> {
        let area = buffer.area;
        let mut canvas = Canvas::new(buffer, &self.theme);
        if area.width < LEAST_SIZE.0 || area.height < LEAST_SIZE.1 {
            let size = |(width, height): (u16, u16)| format!("{width}x{height}");
            canvas.paragraph(
                area,
                &msg!(
                    "frame-too-small",
                    size = size((area.width, area.height)),
                    least = size(LEAST_SIZE)
                ),
            );
            return None;
        }
        let (head, rest) = below(area, 2);
        let (body, hints) = below(rest, usize::from(rest.height) - 1);
        self.draw_tab_bar(&mut canvas, head);
        self.draw_status(&mut canvas, below(head, 1).1);
        if !self
            .dialog
            .as_ref()
            .is_some_and(|dialog| dialog.covers_tab())
        {
            self.draw_tab(&mut canvas, body);
        }
        if let Some(dialog) = &self.dialog {
            canvas.cursor = None;
            dialog.draw(&mut canvas, body);
        }
        self.draw_message(&mut canvas, body);
        self.draw_hints(&mut canvas, hints);
        canvas.cursor
    }

    fn draw_tab_bar(&self, canvas: &mut Canvas, area: Rect) {
        let bar_with = |label: fn(Tab) -> Text| {
            Text::join(
                Tab::iter().map(|tab| {
                    if tab == self.tab {
                        current_tab_label(tab)
                    } else {
                        label(tab)
                    }
                }),
                "",
            )
        };
        let mut bar = bar_with(tab_label);
        let reserved = self
            .problem_counts()
            .first()
            .map_or(0, |count| canvas.width(count) + 1);
        if canvas.width(&bar) + reserved > area.width.into() {
            bar = bar_with(|tab| text!(" {} ", tab as usize + 1));
        }
        canvas.line(area, 0, &bar);
        if let Some(most_severe) = self.problem_counts().first() {
            canvas.right(area, 0, &text!("{} ", most_severe));
        }
    }

    /// "2 errors", "1 warning" and "1 question", as far as the text has any.
    fn problem_counts(&self) -> Vec<Text> {
        let is_blank = self.model.document.workbook.grammar.trim().is_empty();
        let Some(checked) = self.model.checked().filter(|_| !is_blank) else {
            return Vec::new();
        };
        let (errors, warnings, questions) = (
            checked.count(Severity::Error),
            checked.count(Severity::Warning),
            checked.count(Severity::Question),
        );
        let matters = [
            (errors > 0).then(|| msg!("frame-errors", count = errors).marked(Mark::Conflict)),
            (warnings > 0).then(|| msg!("frame-warnings", count = warnings).marked(Mark::Settled)),
            (questions > 0)
                .then(|| msg!("frame-questions", count = questions).marked(Mark::Settled)),
        ];
        matters.into_iter().flatten().collect()
    }

    fn draw_status(&self, canvas: &mut Canvas, area: Rect) {
        let analysis = self
            .model
            .analysis()
            .filter(|_| !self.model.document.workbook.grammar.trim().is_empty());
        // Spelled out, ✓ and ✗ would push the grammar's name off the line.
        let (yes, no) = if self.theme.look.ascii {
            (msg!("frame-in-class"), msg!("frame-not-in-class"))
        } else {
            ("✓".into(), "✗".into())
        };
        let class = |&method: &Method| {
            let sign = match analysis?.ready_for_class(method) {
                Some(Ok(table)) if table.is_member() => yes.clone().marked(Mark::Good),
                // Precedence settles every conflict.
                Some(Ok(table)) if table.conflicts() == 0 => Text::from("P").marked(Mark::Settled),
                Some(Ok(_)) => no.clone().marked(Mark::Conflict),
                None if self.model.is_building(method) => "·".into(),
                _ => "?".into(),
            };
            Some(text!("{} {}", method, sign))
        };
        let classes = text!(
            "{} ",
            Text::join(
                Method::CLASSES.iter().filter_map(class),
                if area.width < 80 { " " } else { "  " }
            )
        );
        let state = match self.model.version {
            _ if self.model.has_errors() && self.model.written().is_some() => {
                msg!("frame-last-good").marked(Mark::Conflict)
            }
            Version::Written => msg!("frame-as-written"),
            Version::Transformed
                if self
                    .model
                    .transformed()
                    .is_some_and(|result| result.run.failure.is_some()) =>
            {
                msg!("frame-partly-transformed").marked(Mark::Settled)
            }
            Version::Transformed => msg!("frame-transformed").marked(Mark::Strong),
        };
        // The tab bar has room for one count. The others take the place of
        // msg!("frame-as-written"), which says least.
        let counts = series(self.problem_counts().into_iter().skip(1));
        let state = match self.model.version {
            _ if counts.is_empty() => state,
            Version::Written => counts,
            Version::Transformed => series([state, counts]),
        };
        let (left, _) = beside(
            area,
            usize::from(area.width).saturating_sub(canvas.width(&classes) + 1),
        );
        let name = text!(
            "{}{}",
            Text::quoted(&self.short_name()),
            if self.model.is_unsaved() { "*" } else { "" }
        );
        let line = |name: Text| text!(" {}", msg!("frame-status", name, state = &state));
        let room = usize::from(left.width).saturating_sub(canvas.width(&line(Text::default())));
        canvas.line(left, 0, &line(clip_start(&canvas.spell(&name), room)));
        canvas.right(area, 0, &classes);
    }

    fn draw_tab(&self, canvas: &mut Canvas, area: Rect) {
        let room = usize::from(area.width) - 4;
        let followed = self.why.picked.or_else(|| {
            self.why
                .reasons
                .iter()
                .position(|reason| reason.rests_on.is_some())
                .filter(|_| self.tab_target().is_none())
        });
        let reason = |canvas: &Canvas, index: usize| {
            let lead = match (Some(index) == followed, self.why.picked.is_some()) {
                (true, true) => text!("{} ", Text::from("▸").marked(Mark::Cursor)),
                (true, false) => Text::from("▸ ").marked(Mark::Strong),
                _ if self.why.reasons.len() > 1 => Text::from("· ").marked(Mark::Faint),
                _ => Text::default(),
            };
            canvas.hang(lead, &self.why.reasons[index].text, room)
        };
        // The pane keeps one height, so that the tab above does not jump, unless it has the
        // keyboard.
        let usual = (usize::from(area.height) / 5).clamp(2, 8)
            - usize::from(self.tab == Tab::Parse && area.height < 30)
            + 2;
        let needed = || {
            (0..self.why.reasons.len())
                .map(|index| reason(canvas, index).len())
                .sum::<usize>()
                + 2
        };
        let height = if self.why.picked.is_some() {
            needed().clamp(usual, usual.max(usize::from(area.height) * 2 / 3))
        } else {
            usual
        };
        let (main, pane) = below(area, usize::from(area.height) - height);
        match self.screen() {
            Some((screen, cx)) => {
                // The answers are those of the last good grammar, so the error stands above them.
                let error = self.errors().next();
                let (banner, main) = below(main, usize::from(error.is_some()));
                error
                    .into_iter()
                    .for_each(|error| canvas.line(banner, 0, &text!(" {}", error)));
                screen.draw(canvas, main, &cx)
            }
            None if self.tab == Tab::Editor => self.editor.draw(
                canvas,
                main,
                &self.model,
                self.dialog.is_none() && self.why.picked.is_none(),
            ),
            None => {
                let inside = canvas.pane(main, &self.tab.title(), false);
                let paragraphs = self.why_no_grammar();
                let lines = paragraphs
                    .iter()
                    .flat_map(|text| [canvas.wrap(text, room), vec![Text::default()]]);
                let lines: Vec<Text> = lines.flatten().collect();
                canvas.lines(inside, &lines);
            }
        }
        let inside = canvas.pane(
            pane,
            &if self.tab == Tab::Editor {
                msg!("frame-notes")
            } else {
                msg!("frame-why")
            },
            self.why.picked.is_some(),
        );
        let view = self.why.scroll.draw(
            canvas,
            inside,
            self.why.reasons.len(),
            self.why.picked.unwrap_or(0),
            reason,
        );
        let more = Scroll::more(&view, self.why.reasons.len());
        let way = if self.why.picked.is_none() && !more.is_empty() && !self.editor.typing {
            text!(": {}", self.keymap.name(Command::Pane))
        } else {
            Text::default()
        };
        canvas.footnote(pane, &text!("{}{}", more, way));
    }

    fn errors(&self) -> impl Iterator<Item = Text> {
        self.model
            .checked()
            .filter(|checked| checked.valid.is_none())
            .into_iter()
            .flat_map(|checked| {
                let errors = checked
                    .diagnostics
                    .iter()
                    .filter(|note| note.severity == Severity::Error);
                errors.map(|error| editor::worded(checked, error))
            })
    }

    fn why_no_grammar(&self) -> Vec<Text> {
        let key = self.keymap.name(Command::EditorTab);
        if self.model.document.workbook.grammar.trim().is_empty() {
            vec![msg!("frame-no-grammar", key)]
        } else if self.model.has_errors() && self.model.written().is_none() {
            let advice = msg!("frame-not-a-grammar", key);
            [advice]
                .into_iter()
                .chain(self.errors().take(MOST_ERRORS))
                .collect()
        } else {
            vec![pending(self.model.is_cancelled(), &self.keymap)]
        }
    }

    fn draw_message(&self, canvas: &mut Canvas, area: Rect) {
        let working = self.long_work().map(|work| {
            sentences([
                work,
                msg!(
                    "work-how-to-cancel",
                    key = self.keymap.name(Command::Cancel)
                ),
            ])
        });
        let Some(message) = self.message.clone().or(working) else {
            return;
        };
        let lines = canvas.wrap(&message, usize::from(area.width) - 4);
        let (_, frame) = below(
            area,
            usize::from(area.height).saturating_sub(lines.len().min(8) + 2),
        );
        canvas.wipe(frame);
        let inside = canvas.pane(frame, &Text::default(), true);
        canvas.lines(inside, &lines);
    }

    /// As many hints as fit, and always the way to help.
    fn draw_hints(&self, canvas: &mut Canvas, area: Rect) {
        let offers = self.offers();
        let hint = |offer: &Offer| {
            let key = self.keymap.keys(offer.command, offers.typing).next()?;
            // A key that an earlier offer takes does something else here.
            let label = offer
                .label
                .clone()
                .filter(|_| self.keymap.dispatch(key, &offers) == Some(offer.command))?;
            let label = if offer.command == Command::Play && self.playing.is_some() {
                msg!("app-hint-pause")
            } else {
                label
            };
            let name = if self.theme.look.ascii {
                key.to_string()
            } else {
                key.sign()
            };
            Some(text!(
                " {} {} ",
                Text::from(name).marked(Mark::Strong),
                label
            ))
        };
        let help = hint(&Offer {
            command: Command::Help,
            label: Some(msg!("app-hint-help")),
        })
        .filter(|_| self.dialog.is_none())
        .unwrap_or_default();
        let (mut line, mut seen) = (Text::default(), Vec::new());
        for (command, text) in offers
            .list
            .iter()
            .filter_map(|offer| Some((offer.command, hint(offer)?)))
        {
            if !seen.contains(&command)
                && canvas.width(&line) + canvas.width(&text) + canvas.width(&help)
                    <= usize::from(area.width) + 1
            {
                line.push(text);
            }
            seen.push(command);
        }
        line.push(help);
        // Wrapping drops the last blank, for which there may be no room.
        let lines = canvas.wrap(&line, area.width.into());
        canvas.lines(area, &lines);
    }
}
