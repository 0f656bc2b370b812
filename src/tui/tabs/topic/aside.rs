//! The pane beside a page: a tree, some lines or a map, scrolled to what is lit.

use ratatui::layout::Rect;

use super::TopicView;
use crate::report::doc::{Figure, Rows};
use crate::report::layout::skip_columns;
use crate::report::picture::{self, Growth};
use crate::report::text::{Mark, Text};
use crate::report::topics::{Aside, AsideContent};
use crate::report::words::msg;
use crate::tui::Command;
use crate::tui::tabs::Context;
use crate::tui::widgets::{Canvas, directions};

/// A larger tree is shown as an outline.
const MOST_DRAWN: usize = 600;
/// The width of lines is that of the widest among so many.
const MOST_MEASURED: usize = 400;

/// The columns that would show all of it.
pub fn width(canvas: &Canvas, aside: &Aside) -> usize {
    let content = match &aside.content {
        AsideContent::Tree(figure) if figure.0.len() <= MOST_DRAWN => {
            picture::size(&spelled(canvas, figure), Growth::Down).0
        }
        AsideContent::Lines(lines) => lines
            .iter()
            .take(MOST_MEASURED)
            .map(|line| canvas.width(line))
            .max()
            .unwrap_or(0),
        AsideContent::Tree(_) | AsideContent::Map(..) => usize::MAX,
    };
    content.max(canvas.width(&aside.title))
}

fn spelled(canvas: &Canvas, figure: &Figure) -> Figure {
    figure.respelled(|label| canvas.spell(label).into_owned())
}

/// The index of the first text with the cursor, or else of the first that is in focus.
fn first_lit<'a>(texts: impl Iterator<Item = &'a Text> + Clone) -> usize {
    let with = |mark| {
        texts
            .clone()
            .position(|text| text.pieces().iter().any(|piece| piece.mark == Some(mark)))
    };
    with(Mark::Cursor)
        .or_else(|| with(Mark::Focus))
        .unwrap_or(0)
}

/// A deep node of an outline would be past the right edge, with its children. So the view moves
/// until only a little of its indent is left.
fn indent_to_skip(line_width: usize, label_width: usize, room: usize) -> usize {
    let margin = room / 5;
    if line_width + margin > room {
        line_width.saturating_sub(label_width + margin)
    } else {
        0
    }
}

impl TopicView {
    pub(super) fn draw_aside(&self, canvas: &mut Canvas, area: Rect, cx: &Context, aside: &Aside) {
        let inside = canvas.pane(area, &aside.title, cx.focused && self.scrolled.is_some());
        let more = match &aside.content {
            AsideContent::Map(table, lights) => {
                self.map.draw(canvas, inside, cx.analysis, table, lights)
            }
            AsideContent::Lines(lines) => {
                let rows = Rows::new(lines.len(), |row| lines[row].clone());
                self.draw_window(canvas, inside, &rows, (first_lit(lines.iter()), 0))
            }
            AsideContent::Tree(figure) if width(canvas, aside) <= inside.width.into() => {
                let lines = picture::draw(
                    &spelled(canvas, figure),
                    &vec![true; figure.0.len()],
                    Growth::Down,
                )
                .lines;
                let lit = first_lit(lines.iter());
                self.draw_window(canvas, inside, &lines.into(), (lit, 0))
            }
            AsideContent::Tree(figure) => {
                let (lit, lines) = (
                    first_lit(figure.0.iter().map(|(_, label)| label)),
                    picture::outline(figure),
                );
                let skipped = figure.0.get(lit).map_or(0, |(_, label)| {
                    indent_to_skip(
                        canvas.width(&lines.get(lit)),
                        canvas.width(label),
                        inside.width.into(),
                    )
                });
                self.draw_window(canvas, inside, &lines, (lit, skipped))
            }
        };
        let way = msg!("tabs-parse-more", key = cx.keymap.name(Command::Pane));
        canvas.footnote(
            area,
            if more.is_empty() || self.scrolled.is_some() {
                &more
            } else {
                &way
            },
        );
    }

    /// Draws the lines around the lit one, from a column on. Returns words for what is out of view.
    fn draw_window(
        &self,
        canvas: &mut Canvas,
        area: Rect,
        lines: &Rows<Text>,
        (lit, from): (usize, usize),
    ) -> Text {
        let (height, (rows, columns)) =
            (usize::from(area.height), self.scrolled.unwrap_or_default());
        let last_top = lines.len().saturating_sub(height);
        let top = lit
            .saturating_sub(height / 3)
            .min(last_top)
            .saturating_add_signed(rows)
            .min(last_top);
        let left = from.saturating_add_signed(columns);
        let shown = (top..lines.len())
            .take(height)
            .map(|row| skip_columns(&canvas.spell(&lines.get(row)), left));
        let shown: Vec<Text> = shown.collect();
        canvas.lines(area, &shown);
        let is_cut = shown
            .iter()
            .any(|line| canvas.width(line) > area.width.into());
        directions([left > 0, top > 0, top < last_top, is_cut])
    }
}
