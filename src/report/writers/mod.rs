//! One writer for each format that results are exported in.

pub mod csv;
pub mod dot;
mod forest;
pub mod latex;
pub mod markdown;
mod parts;
#[cfg(test)]
mod tests;
pub mod text;

use super::doc::Table;
use super::text::Text;

/// How plain text is written.
#[derive(Clone, Copy, Debug, Default)]
pub struct Style {
    pub ascii: bool,
    pub color: bool,
    /// The width of the terminal, if there is one.
    pub width: Option<usize>,
}

/// The titles of a table, then its rows, each with one cell for every column.
fn records<'a>(table: &'a Table) -> impl Iterator<Item = Vec<Text>> + 'a {
    let titles = table.columns.iter().map(|column| column.title.clone()).collect();
    std::iter::once(titles).chain(table.rows.iter()).map(|mut cells: Vec<Text>| {
        cells.resize(table.columns.len(), Text::default());
        cells
    })
}
