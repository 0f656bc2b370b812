//! Plain text, for a terminal or a file.

use std::borrow::{Borrow, Cow};
use std::io::{self, Write};

use super::parts::{self, Grid, Slot};
use super::{Style, forest, map_lines};
use crate::report::doc::{Align, Block, Figure, Table};
use crate::report::layout::{FILLER, to_ascii, widened, width, wrap};
use crate::report::text::{Mark, Piece, Role, Text, text};

/// Columns between two columns of a table.
pub const GAP: usize = 2;
/// No cell is padded to more than this, or one long cell would make every line as long. Without a
/// terminal, a longer cell pushes the rest of its own line to the right.
const WIDEST_COLUMN: usize = 400;
/// How wide a drawing may be where no terminal sets a width.
const DRAWING_WIDTH: usize = 100;
const MAP_WIDTH: usize = 140;

/// Without a terminal no line is broken, so that other programs can search the output.
pub fn write(out: &mut dyn Write, blocks: &[Block], style: Style) -> io::Result<()> {
    let page = style.width.map_or(usize::MAX, |width| width.max(20));
    for (index, block) in blocks.iter().enumerate() {
        if index > 0 && !matches!(blocks[index - 1], Block::Heading(3.., _)) {
            writeln!(out)?;
        }
        match block {
            Block::Heading(level, title) => {
                let title = style.spell(title).into_owned().marked(Mark::Strong);
                wrap(&title, page)
                    .iter()
                    .try_for_each(|part| line(out, part, style))?;
                if *level < 3 {
                    writeln!(
                        out,
                        "{}",
                        if *level == 1 { "=" } else { "-" }.repeat(width(&title).min(page))
                    )?;
                }
            }
            Block::Paragraph(words) => {
                wrap(&style.spell(words), page)
                    .iter()
                    .try_for_each(|part| line(out, part, style))?;
            }
            Block::Lines(lines) => lines.iter().try_for_each(|text| line(out, &text, style))?,
            Block::List(points) => {
                for point in points {
                    for (index, part) in wrap(&style.spell(point), page - 2).into_iter().enumerate()
                    {
                        line(
                            out,
                            &text!("{} {}", if index == 0 { "-" } else { " " }, part),
                            style,
                        )?;
                    }
                }
            }
            Block::Table(table) => parts::write(out, &style, table, page, GAP)?,
            Block::Map(map) => {
                let (measure, room) = (
                    |text: &Text| width(&style.spell(text)),
                    style.width.unwrap_or(MAP_WIDTH),
                );
                map_lines(map, &measure, room, &mut |text| line(out, text, style))?;
            }
            Block::Trees(trees) => {
                let spell = |text: &Text| style.spell(text).into_owned();
                let spell_tree =
                    |(caption, figure): &(Text, Figure)| (spell(caption), figure.respelled(spell));
                let trees: Cow<[_]> = if style.ascii || style.ambiguous_wide {
                    trees.iter().map(spell_tree).collect()
                } else {
                    trees.into()
                };
                forest::lines(&trees, style.width.unwrap_or(DRAWING_WIDTH), &mut |text| {
                    line(out, text, style)
                })?;
            }
        }
    }
    Ok(())
}

/// Writes one line as it is, whatever its width.
pub fn line(out: &mut dyn Write, text: &Text, style: Style) -> io::Result<()> {
    paint(out, &style.spell(text), style)?;
    writeln!(out)
}

fn paint(out: &mut (impl Write + ?Sized), text: &Text, style: Style) -> io::Result<()> {
    for piece in text.pieces() {
        let words = if style.ambiguous_wide {
            Cow::Owned(piece.text.replace(FILLER, ""))
        } else {
            Cow::Borrowed(&*piece.text)
        };
        match style.color.then(|| ansi(piece)).flatten() {
            Some(codes) => write!(out, "\x1b[{codes}m{words}\x1b[0m")?,
            None => out.write_all(words.as_bytes())?,
        }
    }
    Ok(())
}

/// Only the terminal's own palette, so that light and dark backgrounds both work.
fn ansi(piece: &Piece) -> Option<&'static str> {
    Some(match (piece.mark, piece.role) {
        (Some(Mark::Strong), _) => "1",
        (Some(Mark::Faint), _) => "2",
        (Some(Mark::Good | Mark::Added), _) => "1;32",
        (Some(Mark::Conflict), _) => "1;31",
        (Some(Mark::Settled), _) => "33",
        (Some(Mark::Removed), _) => "31",
        (Some(Mark::Focus | Mark::Cursor), _) => "1;4",
        (None, Role::Terminal) => "32",
        (None, Role::Nonterminal) => "36",
        (None, Role::Dot) => "1;35",
        (None, Role::Value) => "35",
        (None, Role::Plain | Role::Quoted | Role::Cut) => return None,
    })
}

impl Style {
    fn spell(self, text: &Text) -> Cow<'_, Text> {
        match self {
            Style {
                ambiguous_wide: true,
                ..
            } => Cow::Owned(widened(text)),
            Style { ascii: true, .. } => Cow::Owned(to_ascii(text)),
            _ => Cow::Borrowed(text),
        }
    }

    /// Writes cells side by side, each wrapped to its width, with no spaces at the end of a line.
    fn cells(
        self,
        out: &mut dyn Write,
        cells: impl Iterator<Item = (impl Borrow<Text>, usize, Align)>,
    ) -> io::Result<()> {
        // The bytes of each line, and the columns that they take.
        let mut lines = vec![(Vec::new(), 0)];
        let mut start = 0;
        for (cell, room, align) in cells {
            let cell = self.spell(cell.borrow());
            let parts = match &*cell {
                whole if whole.is_empty() => &[],
                whole if self.width.is_none() || width(whole) <= room => {
                    std::slice::from_ref(whole)
                }
                long => &wrap(long, room)[..],
            };
            lines.resize(lines.len().max(parts.len()), Default::default());
            for (part, (bytes, used)) in parts.iter().zip(&mut lines) {
                let wide = width(part);
                let left = if align == Align::Right {
                    start + room.saturating_sub(wide)
                } else {
                    start
                };
                let left = if *used == 0 {
                    left
                } else {
                    left.max(*used + GAP)
                };
                bytes.resize(bytes.len() + left - *used, b' ');
                *used = left + wide;
                paint(bytes, part, self)?;
            }
            start += room + GAP;
        }
        lines
            .iter()
            .try_for_each(|(bytes, _)| out.write_all(bytes).and_then(|()| out.write_all(b"\n")))
    }
}

impl Grid for Style {
    fn measure(&self, cell: &Text) -> usize {
        width(&self.spell(cell)).min(WIDEST_COLUMN)
    }

    fn head(&self, out: &mut dyn Write, table: &Table, part: &[Slot]) -> io::Result<()> {
        if parts::has_groups(table) {
            let heading = |(group, run): (&'static str, &[Slot])| {
                (
                    Text::from(group).marked(Mark::Strong),
                    parts::span(run, GAP).max(group.len()),
                    Align::Left,
                )
            };
            self.cells(out, parts::groups(table, part).map(heading))?;
        }
        let titles: Vec<Text> = table
            .columns
            .iter()
            .map(|column| column.title.clone())
            .collect();
        self.row(out, table, part, &titles)?;
        let rule = |slot: &Slot| {
            (
                Text::from("─".repeat(slot.width)).marked(Mark::Faint),
                slot.width,
                Align::Left,
            )
        };
        self.cells(out, part.iter().map(rule))
    }

    fn row(
        &self,
        out: &mut dyn Write,
        table: &Table,
        part: &[Slot],
        cells: &[Text],
    ) -> io::Result<()> {
        let cell = |slot: &Slot| {
            (
                &cells[slot.column],
                slot.width,
                table.columns[slot.column].align,
            )
        };
        self.cells(out, part.iter().map(cell))
    }
}
