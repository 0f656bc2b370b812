//! The table of a page: as rows whose cells wrap, or as a grid of cells.

use std::cell::RefCell;
use std::ops::Range;

use ratatui::layout::Rect;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::report::doc::{Align, Table};
use crate::report::layout::pad;
use crate::report::text::{Mark, Text, text};
use crate::report::topics::{Page, Walk};
use crate::tui::widgets::{Canvas, Scroll, Sheet, Stepper, around_cursor, below, pointer};

/// The widths of the columns come from this many rows, spread over the table, so they stay as one
/// scrolls.
const MOST_MEASURED: usize = 60;
const GAP: usize = 2;

pub struct RowLayout<'a> {
    table: &'a Table<'a>,
    natural: Vec<usize>,
}

impl<'a> RowLayout<'a> {
    pub fn new(canvas: &Canvas, table: &'a Table<'a>) -> Self {
        let len = table.rows.len();
        let mut natural: Vec<usize> = table
            .columns
            .iter()
            .map(|column| canvas.width(&column.title))
            .collect();
        for row in (0..len).rev().step_by(len.div_ceil(MOST_MEASURED).max(1)) {
            for (width, cell) in natural.iter_mut().zip(table.rows.get(row)) {
                *width = canvas.width(&cell).max(*width);
            }
        }
        Self { table, natural }
    }

    pub fn natural_width(&self) -> usize {
        self.natural.iter().map(|width| width + GAP).sum()
    }

    /// Narrow columns keep their width, and the others share what is left equally.
    fn widths(&self, room: usize) -> Vec<usize> {
        let total = |cap: usize| {
            self.natural
                .iter()
                .map(|&width| width.min(cap) + GAP)
                .sum::<usize>()
        };
        let cap = (2..=room)
            .take_while(|&cap| total(cap) <= room)
            .last()
            .unwrap_or(2);
        let mut widths: Vec<usize> = self.natural.iter().map(|&width| width.min(cap)).collect();
        if let Some(last) = widths.last_mut().filter(|_| {
            self.table
                .columns
                .last()
                .is_some_and(|it| it.align == Align::Left)
        }) {
            *last += room.saturating_sub(total(cap));
        }
        widths
    }

    fn lines(&self, canvas: &Canvas, cells: &[Text], widths: &[usize], lead: Text) -> Vec<Text> {
        let wrapped: Vec<Vec<Text>> = cells
            .iter()
            .zip(widths)
            .map(|(cell, &width)| canvas.wrap(cell, width))
            .collect();
        let line = |index: usize| {
            let parts = wrapped.iter().zip(widths).zip(&self.table.columns).map(
                |((lines, &width), column)| {
                    pad(
                        lines.get(index).cloned().unwrap_or_default(),
                        width,
                        column.align,
                    )
                },
            );
            text!(
                "{}{}",
                if index == 0 {
                    lead.clone()
                } else {
                    pointer(false)
                },
                Text::join(parts, "  ")
            )
        };
        (0..wrapped.iter().map(Vec::len).fold(1, usize::max))
            .map(line)
            .collect()
    }

    /// Draws the first `len` rows under their headings, and returns those in view.
    pub fn draw(
        &self,
        canvas: &mut Canvas,
        area: Rect,
        scroll: &Scroll,
        cursor: usize,
        len: usize,
    ) -> Range<usize> {
        let widths = self.widths(area.width.into());
        let titles = Vec::from_iter(
            self.table
                .columns
                .iter()
                .map(|column| column.title.clone().marked(Mark::Strong)),
        );
        let headings = self.lines(canvas, &titles, &widths, pointer(false));
        let (head, body) = below(area, headings.len());
        canvas.lines(head, &headings);
        scroll.draw(canvas, body, len, cursor, |canvas, row| {
            around_cursor(
                self.lines(
                    canvas,
                    &self.table.rows.get(row),
                    &widths,
                    pointer(row == cursor),
                ),
                body.height.into(),
            )
        })
    }
}

pub struct CellSheet<'a> {
    table: &'a Table<'a>,
    /// While the page is built up, the cells that are not filled yet.
    unfilled: FxHashSet<(usize, usize)>,
    /// A table words a whole row at a time, and the grid asks for one cell.
    worded: RefCell<FxHashMap<usize, Vec<Text>>>,
}

impl<'a> CellSheet<'a> {
    pub fn new(page: &'a Page<'a>, build: Option<Stepper>) -> Self {
        let unfilled = match (&page.walk, build) {
            (Walk::Cells(order), Some(stepper)) => order.iter().skip(stepper.at + 1).collect(),
            _ => FxHashSet::default(),
        };
        Self {
            table: &page.table,
            unfilled,
            worded: RefCell::default(),
        }
    }

    fn text(&self, row: usize, index: usize) -> Text {
        let mut worded = self.worded.borrow_mut();
        worded
            .entry(row)
            .or_insert_with(|| self.table.rows.get(row))
            .get(index)
            .cloned()
            .unwrap_or_default()
    }
}

impl Sheet for CellSheet<'_> {
    fn size(&self) -> (usize, usize) {
        (
            self.table.rows.len(),
            self.table.columns.len().saturating_sub(1),
        )
    }

    fn label(&self, row: usize) -> Text {
        self.text(row, 0)
    }

    fn label_room(&self, columns: usize) -> usize {
        columns * 2 / 3
    }

    fn heading(&self, column: usize) -> Text {
        self.table.columns[column + 1].title.clone()
    }

    fn cell(&self, row: usize, column: usize) -> Text {
        if self.unfilled.contains(&(row, column)) {
            Text::default()
        } else {
            self.text(row, column + 1)
        }
    }

    fn filled(&self, row: usize) -> Vec<usize> {
        (0..self.size().1)
            .filter(|&column| !self.cell(row, column).is_empty())
            .collect()
    }
}
