//! The tables of a result as CSV, with an empty line between two of them.

use std::io::{self, Write};

use super::records;
use crate::report::doc::Block;
use crate::report::text::Text;

pub fn write(out: &mut dyn Write, blocks: &[Block]) -> io::Result<()> {
    let tables = || {
        blocks.iter().filter_map(|block| {
            if let Block::Table(table) = block {
                Some(table)
            } else {
                None
            }
        })
    };
    // Excel takes a file for UTF-8 only if it has the mark. ASCII needs none, and so gets none.
    let is_ascii = |cell: Text| cell.pieces().iter().all(|piece| piece.text.is_ascii());
    if !tables().flat_map(records).flatten().all(is_ascii) {
        write!(out, "\u{feff}")?;
    }
    for (index, table) in tables().enumerate() {
        if index > 0 {
            writeln!(out)?;
        }
        let mut writer = csv::Writer::from_writer(&mut *out);
        for cells in records(table) {
            writer
                .write_record(cells.iter().map(inert))
                .map_err(|error| match error.into_kind() {
                    // Its kind tells a closed pipe from a fault.
                    csv::ErrorKind::Io(error) => error,
                    other => io::Error::other(format!("{other:?}")),
                })?;
        }
        writer.flush()?;
    }
    Ok(())
}

/// The cell, behind an apostrophe if a spreadsheet would take it for a formula.
fn inert(cell: &Text) -> String {
    let cell = cell.to_string();
    if cell
        .trim_start()
        .starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
    {
        format!("'{cell}")
    } else {
        cell
    }
}
