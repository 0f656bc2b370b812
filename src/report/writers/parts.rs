//! Fits a table to a page: long cells wrap, and a table of many columns is cut into parts.

use std::io::{self, Write};

use super::records;
use crate::report::doc::Table;
use crate::report::text::Text;

/// No column is squeezed below this to keep a table whole.
const NARROWEST: usize = 14;
/// A table of up to this many rows is taken in at a glance.
const SHORT: usize = 20;

/// A column of a part, as its index in the table and the width that it gets.
#[derive(Clone, Copy)]
pub struct Slot {
    pub column: usize,
    pub width: usize,
    /// Whether some of its cells are wider than that.
    pub wraps: bool,
}

impl Slot {
    fn new(column: usize, wanted: usize, most: usize) -> Self {
        Self {
            column,
            width: wanted.min(most),
            wraps: wanted > most,
        }
    }
}

/// How a format writes one part of a table.
pub trait Grid {
    /// The width of a cell that is not wrapped.
    fn measure(&self, cell: &Text) -> usize;
    fn head(&self, out: &mut dyn Write, table: &Table, part: &[Slot]) -> io::Result<()>;
    fn row(
        &self,
        out: &mut dyn Write,
        table: &Table,
        part: &[Slot],
        cells: &[Text],
    ) -> io::Result<()>;
    fn foot(&self, _out: &mut dyn Write, _table: &Table, _part: &[Slot]) -> io::Result<()> {
        Ok(())
    }
}

/// Writes a table on a page of that width, with `gap` between two columns.
pub fn write(
    out: &mut dyn Write,
    grid: &impl Grid,
    table: &Table,
    page: usize,
    gap: usize,
) -> io::Result<()> {
    let mut widths = vec![1; table.columns.len()];
    for cells in records(table) {
        for (width, cell) in widths
            .iter_mut()
            .zip(&cells)
            .filter(|(_, cell)| !cell.is_empty())
        {
            *width = grid.measure(cell).max(*width);
        }
    }
    let all: Vec<Slot> = widths
        .iter()
        .enumerate()
        .map(|(column, &width)| Slot::new(column, width, width))
        .collect();
    for (group, run) in groups(table, &all) {
        let last = run[run.len() - 1].column;
        widths[last] += group.len().saturating_sub(span(run, gap));
    }
    let parts = cut(&widths, page, gap);
    let Some((first, later)) = parts.split_first() else {
        return Ok(());
    };

    // Wording a row is the costly step, so the later parts are gathered in the same pass.
    let mut bodies = vec![Vec::new(); later.len()];
    let keeps_all = later.is_empty() || is_short(table);
    grid.head(out, table, first)?;
    for cells in records(table).skip(1) {
        // Large tables are sparse: most rows have nothing to say in most parts.
        let says = |part: &[Slot]| {
            keeps_all || part[1..].iter().any(|slot| !cells[slot.column].is_empty())
        };
        if says(first) {
            grid.row(out, table, first, &cells)?;
        }
        for (part, body) in later.iter().zip(&mut bodies).filter(|(part, _)| says(part)) {
            grid.row(body, table, part, &cells)?;
        }
    }
    grid.foot(out, table, first)?;
    for (part, body) in later.iter().zip(bodies) {
        writeln!(out)?;
        grid.head(out, table, part)?;
        out.write_all(&body)?;
        grid.foot(out, table, part)?;
    }
    Ok(())
}

/// The runs of columns that share a heading. Those under none have an empty one.
pub fn groups<'a>(
    table: &'a Table,
    part: &'a [Slot],
) -> impl Iterator<Item = (&'static str, &'a [Slot])> {
    let group = |slot: &Slot| table.columns[slot.column].group.unwrap_or_default();
    part.chunk_by(move |a, b| group(a) == group(b))
        .map(move |run| (group(&run[0]), run))
}

pub fn is_short(table: &Table) -> bool {
    table.rows.iter().len() <= SHORT
}

pub fn has_groups(table: &Table) -> bool {
    table.columns.iter().any(|column| column.group.is_some())
}

/// The width of columns that stand side by side.
pub fn span(run: &[Slot], gap: usize) -> usize {
    run.iter()
        .map(|slot| slot.width + gap)
        .sum::<usize>()
        .saturating_sub(gap)
}

fn cut(widths: &[usize], page: usize, gap: usize) -> Vec<Vec<Slot>> {
    let capped = |cap: usize| -> Vec<Slot> {
        widths
            .iter()
            .enumerate()
            .map(|(column, &width)| Slot::new(column, width, cap))
            .collect()
    };
    let Some(&widest) = widths.iter().max() else {
        return Vec::new();
    };
    // Wrapping suits sets and traces. In a grid of many columns it would break up every entry.
    let narrowest = if widths.len() <= 6 {
        NARROWEST.min(widest)
    } else {
        widest
    };
    if let Some(whole) = (narrowest..=widest.min(page))
        .rev()
        .map(capped)
        .find(|all| span(all, gap) <= page)
    {
        return vec![whole];
    }
    let first = Slot::new(0, widths[0], page / 3);
    let mut parts = vec![vec![first]];
    for slot in capped(page.saturating_sub(first.width + gap).max(1))
        .into_iter()
        .skip(1)
    {
        match parts.last_mut() {
            Some(part) if part.len() == 1 || span(part, gap) + gap + slot.width <= page => {
                part.push(slot)
            }
            _ => parts.push(vec![first, slot]),
        }
    }
    parts
}
