//! One writer for each format that results are exported in.

pub mod csv;
pub mod dot;
mod figure;
pub mod forest;
pub mod html;
pub mod latex;
pub mod markdown;
mod parts;
pub mod svg;
#[cfg(test)]
mod tests;
pub mod text;

use std::io;

use super::doc::Table;
use super::map::{Layout, Map, Page};
use super::text::{Piece, Role, Text};

/// How plain text is written.
#[derive(Clone, Copy, Debug, Default)]
pub struct Style {
    pub ascii: bool,
    pub color: bool,
    /// Whether the terminal draws letters such as Greek two columns wide.
    pub ambiguous_wide: bool,
    /// The width of the terminal, if there is one.
    pub width: Option<usize>,
}

/// A document's title is the user's prose, not a symbol, so it is not set as code. In LaTeX, only
/// the font of code covers every script.
fn as_title(title: &Text) -> Text {
    let as_prose = |piece: &Piece| match piece.role {
        Role::Quoted if piece.text.is_ascii() => Piece {
            role: Role::Plain,
            ..piece.clone()
        },
        _ => piece.clone(),
    };
    title.pieces().iter().map(as_prose).collect()
}

/// The lines of a map, in parts that are no wider than the page.
fn map_lines(
    map: &Map,
    measure: &dyn Fn(&Text) -> usize,
    width: usize,
    emit: &mut dyn FnMut(&Text) -> io::Result<()>,
) -> io::Result<()> {
    map.for_each_line(
        &Layout::new(
            map,
            Page {
                measure,
                width,
                stub_lines: usize::MAX,
            },
        ),
        measure,
        emit,
    )
}

/// The titles of a table, then its rows, each with one cell for every column.
fn records<'a>(table: &'a Table) -> impl Iterator<Item = Vec<Text>> + 'a {
    let titles = table
        .columns
        .iter()
        .map(|column| column.title.clone())
        .collect();
    std::iter::once(titles)
        .chain(table.rows.iter())
        .map(|mut cells: Vec<Text>| {
            cells.resize(table.columns.len(), Text::default());
            cells
        })
}
