//! A worksheet on screen: its input and its verdict, then a page with what stands beside it.

use ratatui::layout::Rect;

use super::pages::{CellSheet, RowLayout};
use super::{TopicView, aside};
use crate::report::layout::clip;
use crate::report::text::{Mark, Text, text};
use crate::report::topics::{Answer, Page, Refusal, Takes, Walk};
use crate::report::transforms::step_title;
use crate::report::words::{msg, sentences};
use crate::tui::Command;
use crate::tui::tabs::{Context, Screen, pending};
use crate::tui::widgets::{Canvas, Grid, GridCursor, Scroll, below, beside};

/// The frame of a pane, with its padding.
const FRAME: usize = 4;

impl TopicView {
    /// While a student steps through the working, the answer waits for the last step.
    pub(super) fn shows_verdict(&self) -> bool {
        self.stepper().is_none_or(|stepper| stepper.is_last())
    }

    pub(super) fn draw_panes(&self, canvas: &mut Canvas, area: Rect, cx: &Context) {
        let area = self.draw_heading(canvas, area, cx);
        let Some(sheet) = self.sheet() else {
            return canvas.notice(area, &Text::default(), &self.why_no_sheet(cx));
        };
        let pages = sheet.pages();
        let Some(page) = pages.get(self.page) else {
            return;
        };
        let (cells, rows) = (
            CellSheet::new(page, self.build),
            RowLayout::new(canvas, &page.table),
        );
        let natural = match page.walk {
            Walk::Cells(_) => Grid::natural_width(canvas, &cells).unwrap_or(area.width.into()),
            Walk::Rows | Walk::Steps => rows.natural_width(),
        };
        let aside = self
            .sheet_with_fact()
            .and_then(|sheet| sheet.aside(self.place()));
        let (total, natural) = (usize::from(area.width), natural + FRAME);
        // Rows can wrap, but a grid that is too wide loses columns. It then starts with all the
        // room.
        let starts_with_aside = !matches!(page.walk, Walk::Cells(_)) || natural <= total * 4 / 5;
        let (left, right) = match &aside {
            Some(_) if self.scrolled.is_some() => beside(area, 0),
            Some(aside) if starts_with_aside != self.is_aside_toggled => {
                // If both cannot have what they want, the aside gives way down to two fifths.
                let wanted = aside::width(canvas, aside).saturating_add(FRAME);
                let least = wanted.min(total * 2 / 5);
                beside(
                    area,
                    natural
                        .max(total.saturating_sub(wanted).min(total / 2))
                        .max(total / 3)
                        .min(total - least),
                )
            }
            _ => beside(area, total),
        };
        if let Some(aside) = aside.filter(|_| right.width > 0) {
            self.draw_aside(canvas, right, cx, &aside);
        }
        if left.width == 0 {
            return;
        }
        let title = self.page_titles(
            canvas,
            &pages,
            usize::from(left.width).saturating_sub(FRAME),
        );
        let inside = canvas.tight_pane(left, &title, cx.focused);
        let more = match page.walk {
            Walk::Cells(_) => self.grid.draw(canvas, inside, &cells, GridCursor::Shown),
            Walk::Rows | Walk::Steps => {
                let len = if self.stepper().is_some() {
                    self.grid.row + 1
                } else {
                    usize::MAX
                };
                let len = len.min(page.table.rows.len());
                Scroll::more(
                    &rows.draw(canvas, inside, &self.rows, self.grid.row, len),
                    len,
                )
            }
        };
        canvas.footnote(left, &more);
    }

    /// Draws the topic's name with its input, and the verdict. Returns the room that is left.
    fn draw_heading(&self, canvas: &mut Canvas, area: Rect, cx: &Context) -> Rect {
        let margins = Rect {
            x: area.x + 1,
            width: area.width.saturating_sub(2),
            ..area
        };
        let (topic, room, key) = (
            self.selection.topic,
            usize::from(margins.width),
            cx.keymap.name(Command::Input),
        );
        let label = match topic.takes {
            Takes::Nothing => Text::default(),
            Takes::Input => msg!("tabs-parse-input", key),
            Takes::Prefix => msg!("topic-prefix", key),
        };
        let words = self
            .text
            .as_deref()
            .unwrap_or_default()
            .split_whitespace()
            .take(room);
        let given = Text::quoted(&Vec::from_iter(words).join(" "));
        let place = self
            .stepper()
            .map(|stepper| stepper.place())
            .unwrap_or_default();
        let name = Text::from(topic.name).marked(Mark::Strong);
        let first = beside(margins, room.saturating_sub(canvas.width(&place) + 1)).0;
        canvas.line(
            first,
            0,
            &text!(
                "{}   {} {}",
                name,
                label.marked(Mark::Faint),
                clip(&given, room)
            ),
        );
        canvas.right(margins, 0, &place);

        let verdict =
            self.sheet()
                .filter(|_| self.shows_verdict())
                .map(|sheet| match sheet.answer() {
                    Answer::Yes => sheet.verdict(),
                    Answer::No => sheet.verdict().marked(Mark::Conflict),
                });
        let mut lines = verdict
            .map(|verdict| canvas.wrap(&verdict, room))
            .unwrap_or_default();
        let most = (usize::from(area.height) / 5).max(2);
        if lines.len() > most {
            lines.truncate(most);
            lines[most - 1].push(" …");
        }
        canvas.lines(below(margins, 1).1, &lines);
        below(area, 1 + lines.len()).1
    }

    fn why_no_sheet(&self, cx: &Context) -> Text {
        match self.task.fresh() {
            Some(Err(Refusal::Stopped(stopped))) => (*stopped).into(),
            Some(Err(Refusal::Unreadable(reason))) => reason.clone(),
            Some(Err(Refusal::Unsuited { reason, step })) => {
                let key = cx.keymap.name(Command::Follow);
                let way =
                    step.map(|step| msg!("topic-press-to-transform", key, step = step_title(step)));
                let example = msg!("topic-see-example", name = self.selection.topic.example);
                sentences([reason.clone(), way.unwrap_or(example)])
            }
            _ => pending(self.task.is_cancelled(), cx.keymap),
        }
    }

    /// All the titles with this page's in brackets, or else only this page's with its number.
    fn page_titles(&self, canvas: &Canvas, pages: &[Page], room: usize) -> Text {
        let own = &pages[self.page].title;
        let title = |(index, page): (usize, &Page)| match index == self.page {
            true => text!("[{}]", own).marked(Mark::Strong),
            false => page.title.clone().marked(Mark::Faint),
        };
        match Text::join(pages.iter().enumerate().map(title), "  ") {
            _ if pages.len() == 1 => own.clone(),
            all if canvas.width(&all) <= room => all,
            _ => text!("{} ({}/{})", own, self.page + 1, pages.len()),
        }
    }
}
