//! A table that scrolls under fixed headings.

use std::cell::{Cell, RefCell};
use std::ops::Range;

use ratatui::layout::Rect;

use super::Stepper;
use super::{Canvas, Scroll, below, beside, directions, pointer};
use crate::report::doc::Align;
use crate::report::layout::pad;
use crate::report::text::{Mark, Text, text};
use crate::report::words::msg;
use crate::tui::Command;

const GAP: usize = 2;
const WIDEST_LABEL: usize = 24;

/// What a grid shows.
pub trait Sheet {
    /// Rows and columns, without the headings.
    fn size(&self) -> (usize, usize);
    fn label(&self, row: usize) -> Text;
    fn heading(&self, column: usize) -> Text;
    /// The heading above a run of columns.
    fn group(&self, _column: usize) -> Option<&'static str> {
        None
    }
    /// The blanks between two columns.
    fn gap(&self) -> usize {
        GAP
    }
    /// The most columns that the rows' labels may take, of so many.
    fn label_room(&self, columns: usize) -> usize {
        (WIDEST_LABEL + 2 * GAP).min(columns / 3 + GAP)
    }
    fn cell(&self, row: usize, column: usize) -> Text;
    /// The columns in which a row has something.
    fn filled(&self, row: usize) -> Vec<usize>;
}

#[derive(Clone, Debug, Default)]
pub struct Grid {
    pub row: usize,
    pub column: usize,
    pub hides_empty: bool,
    rows: Scroll,
    /// The first column in view, and the columns that were not hidden at the last drawing.
    left: Cell<usize>,
    unhidden: RefCell<Vec<usize>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GridCursor {
    Shown,
    Hidden,
}

impl GridCursor {
    /// While a table is built step by step, its newest cells are lit in place of the cursor.
    pub fn unless_building(build: Option<Stepper>) -> Self {
        if build.is_some() {
            Self::Hidden
        } else {
            Self::Shown
        }
    }
}

impl Grid {
    pub fn clamp(&mut self, (rows, columns): (usize, usize)) {
        (self.row, self.column) = (
            self.row.min(rows.saturating_sub(1)),
            self.column.min(columns.saturating_sub(1)),
        );
    }

    pub fn update(&mut self, command: Command, size: (usize, usize)) {
        let unhidden = self.unhidden.get_mut().iter().copied();
        self.column = match command {
            Command::Left if self.hides_empty => unhidden
                .rev()
                .find(|&column| column < self.column)
                .unwrap_or(self.column),
            Command::Right if self.hides_empty => unhidden
                .into_iter()
                .find(|&column| column > self.column)
                .unwrap_or(self.column),
            Command::Left => self.column.saturating_sub(1),
            Command::Right => self.column + 1,
            _ => self.column,
        };
        self.hides_empty ^= command == Command::HideEmpty;
        self.row = self.rows.moved(self.row, size.0, command);
        self.clamp(size);
    }

    /// The columns that the whole sheet needs, if it is small enough to measure.
    pub fn natural_width(canvas: &Canvas, sheet: &dyn Sheet) -> Option<usize> {
        let (rows, columns) = sheet.size();
        (rows * columns <= 2000).then(|| {
            label_width(canvas, sheet, 0..rows).min(sheet.label_room(u16::MAX.into()))
                + (0..columns)
                    .map(|column| measure(canvas, sheet, 0..rows, column).1 + sheet.gap())
                    .sum::<usize>()
        })
    }

    /// Draws the sheet, and returns words for what is out of view.
    pub fn draw(
        &self,
        canvas: &mut Canvas,
        area: Rect,
        sheet: &dyn Sheet,
        cursor: GridCursor,
    ) -> Text {
        let with_cursor = cursor == GridCursor::Shown;
        let (row_count, column_count) = sheet.size();
        let (head, body) = below(area, if sheet.group(0).is_some() { 2 } else { 1 });
        let rows = self.rows.follow(self.row, row_count, body.height.into());
        let (labels, cells) = beside(
            body,
            label_width(canvas, sheet, rows.clone()).min(sheet.label_room(area.width.into())),
        );
        for (line, row) in rows.clone().enumerate() {
            canvas.line(
                beside(labels, usize::from(labels.width).saturating_sub(1)).0,
                line,
                &text!("{}{}", pointer(row == self.row), sheet.label(row)),
            );
        }

        let mut shown = vec![!self.hides_empty; column_count];
        let filled = rows
            .clone()
            .filter(|_| self.hides_empty)
            .flat_map(|row| sheet.filled(row));
        filled
            .chain((self.column < column_count).then_some(self.column))
            .for_each(|column| shown[column] = true);
        let columns: Vec<usize> = (0..column_count).filter(|&column| shown[column]).collect();
        let (room, gap) = (usize::from(cells.width), sheet.gap());
        let measured = |column| {
            let (texts, width) = measure(canvas, sheet, rows.clone(), column);
            (
                column,
                texts,
                width.min(room.saturating_sub(gap)).min(room / 2 + 12),
            )
        };
        // Back from the cursor as far as the old left edge, then on from it as far as fits.
        let cursor = columns.partition_point(|&column| column < self.column);
        let (mut used, mut view) = (0, std::collections::VecDeque::new());
        for entry in columns
            .iter()
            .take(cursor + 1)
            .rev()
            .take_while(|&&column| column >= self.left.get().min(self.column))
            .map(|&column| measured(column))
        {
            if used + entry.2 > room && !view.is_empty() {
                break;
            }
            used += entry.2 + gap;
            view.push_front(entry);
        }
        let first = (cursor + 1).saturating_sub(view.len());
        for entry in columns
            .iter()
            .skip(cursor + 1)
            .map(|&column| measured(column))
        {
            used += entry.2 + gap;
            if used > room + gap {
                break;
            }
            view.push_back(entry);
        }
        self.left.set(view.front().map_or(0, |entry| entry.0));

        let (mut rest, mut group) = (cells, None);
        for (column, texts, width) in &view {
            let (own, heading) = (
                beside(rest, *width).0,
                Rect {
                    y: head.y,
                    height: head.height,
                    ..rest
                },
            );
            if let Some(name) = sheet
                .group(*column)
                .filter(|&name| group.replace(name) != Some(name))
            {
                canvas.wipe(below(heading, 1).0);
                canvas.line(heading, 0, &Text::from(name).marked(Mark::Faint));
            }
            let mark = if with_cursor && *column == self.column {
                Mark::Focus
            } else {
                Mark::Strong
            };
            canvas.line(
                beside(heading, *width).0,
                usize::from(head.height).saturating_sub(1),
                &sheet.heading(*column).marked(mark),
            );
            for (line, (row, text)) in rows.clone().zip(texts).enumerate() {
                let here = with_cursor && (row, *column) == (self.row, self.column);
                let text = if text.is_empty() {
                    &Text::from("·").marked(Mark::Faint)
                } else {
                    text
                };
                canvas.line(
                    own,
                    line,
                    &if here {
                        pad(canvas.spell(text).into_owned(), *width, Align::Left)
                            .remarked(Mark::Cursor)
                    } else {
                        text.clone()
                    },
                );
            }
            rest = beside(rest, width + gap).1;
        }
        let more = directions([
            first > 0,
            rows.start > 0,
            rows.end < row_count,
            first + view.len() < columns.len(),
        ]);
        let hidden = self
            .hides_empty
            .then(|| msg!("tabs-columns-hidden", count = column_count - columns.len()));
        self.unhidden.replace(columns);
        Text::join(
            hidden
                .into_iter()
                .chain(Some(more).filter(|more| !more.is_empty())),
            msg!("tabs-footnote-separator"),
        )
    }
}

fn label_width(canvas: &Canvas, sheet: &dyn Sheet, rows: Range<usize>) -> usize {
    rows.map(|row| canvas.width(&sheet.label(row)))
        .max()
        .unwrap_or(0)
        + 2 * GAP
}

fn measure(
    canvas: &Canvas,
    sheet: &dyn Sheet,
    rows: Range<usize>,
    column: usize,
) -> (Vec<Text>, usize) {
    let texts: Vec<Text> = rows.map(|row| sheet.cell(row, column)).collect();
    let least = if sheet.group(column).is_some() { 3 } else { 1 };
    let width = texts
        .iter()
        .chain([&sheet.heading(column)])
        .map(|text| canvas.width(text))
        .fold(least, usize::max);
    (texts, width)
}
