//! One writer for each format that results are exported in.

pub mod csv;
pub mod dot;
pub mod forest;
pub mod latex;
pub mod markdown;
mod parts;
#[cfg(test)]
mod tests;
pub mod text;

use super::doc::Table;
use super::text::{Piece, Role, Text};

/// How plain text is written.
#[derive(Clone, Copy, Debug, Default)]
pub struct Style {
    pub ascii: bool,
    pub color: bool,
    /// The width of the terminal, if there is one.
    pub width: Option<usize>,
}

/// A document's title is the user's prose, not a symbol, so it is not set as code. In LaTeX, only
/// the font of code covers every script.
fn as_title(title: &Text) -> Text {
    let as_prose = |piece: &Piece| match piece.role {
        Role::Quoted if piece.text.is_ascii() => Piece { role: Role::Plain, ..piece.clone() },
        _ => piece.clone(),
    };
    title.pieces().iter().map(as_prose).collect()
}

/// The titles of a table, then its rows, each with one cell for every column.
fn records<'a>(table: &'a Table) -> impl Iterator<Item = Vec<Text>> + 'a {
    let titles = table.columns.iter().map(|column| column.title.clone()).collect();
    std::iter::once(titles).chain(table.rows.iter()).map(|mut cells: Vec<Text>| {
        cells.resize(table.columns.len(), Text::default());
        cells
    })
}
