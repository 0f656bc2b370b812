//! GitHub's Markdown. Terminals are code spans, so that no renderer takes them for markup.

use std::io::{self, Write};

use super::parts::{self, Grid, Slot};
use super::{as_title, forest, map_lines};
use crate::report::doc::{Align, Block, Table};
use crate::report::layout::width;
use crate::report::text::{Mark, Piece, Role, Text, text};

/// About as many characters as a rendered page holds in a line, and as a cell's padding takes.
const PAGE: usize = 110;
const GAP: usize = 3;
const DRAWING_WIDTH: usize = 90;
const MAP_WIDTH: usize = 120;

pub fn write(out: &mut dyn Write, blocks: &[Block]) -> io::Result<()> {
    for (index, block) in blocks.iter().enumerate() {
        if index > 0 {
            writeln!(out)?;
        }
        match block {
            Block::Heading(1, title) => writeln!(out, "# {}", inline(&as_title(title)))?,
            Block::Heading(level, title) => {
                writeln!(out, "{} {}", "#".repeat(usize::from(*level)), inline(title))?
            }
            Block::Paragraph(words) => writeln!(out, "{}", paragraph(words))?,
            Block::Lines(lines) => {
                fenced(out, |emit| lines.iter().try_for_each(|line| emit(&line)))?
            }
            Block::List(points) => points
                .iter()
                .try_for_each(|point| writeln!(out, "- {}", paragraph(point)))?,
            Block::Table(table) => parts::write(out, &Pipes, table, PAGE, GAP)?,
            Block::Map(map) => fenced(out, |emit| map_lines(map, &width, MAP_WIDTH, emit))?,
            Block::Trees(trees) => fenced(out, |emit| forest::lines(trees, DRAWING_WIDTH, emit))?,
        }
    }
    Ok(())
}

type Emit<'a> = &'a mut dyn FnMut(&Text) -> io::Result<()>;

/// Goes through the lines twice, since the fence must be longer than any backticks among them.
fn fenced(out: &mut dyn Write, lines: impl Fn(Emit) -> io::Result<()>) -> io::Result<()> {
    let mut longest = 2;
    lines(&mut |line| {
        longest = longest_backticks(&line.to_string()).max(longest);
        Ok(())
    })?;
    let fence = "`".repeat(longest + 1);
    writeln!(out, "{fence}text")?;
    lines(&mut |line| writeln!(out, "{line}"))?;
    writeln!(out, "{fence}")
}

fn longest_backticks(text: &str) -> usize {
    text.split(|c| c != '`').map(str::len).max().unwrap_or(0)
}

/// Words that start a block, and so must not look like a list, a rule or code.
fn paragraph(words: &Text) -> String {
    let mut written = inline(words).trim_start().to_owned();
    let digits = written.bytes().take_while(u8::is_ascii_digit).count();
    if written[digits..].starts_with(if digits == 0 { ['-', '+'] } else { ['.', ')'] }) {
        written.insert(digits, '\\');
    }
    written
}

fn inline(text: &Text) -> String {
    let mut written = String::new();
    for run in text.pieces().chunk_by(|a, b| is_code(a) == is_code(b)) {
        let words: String = run.iter().map(|piece| &*piece.text).collect();
        if is_code(&run[0]) {
            let ticks = "`".repeat(longest_backticks(&words) + 1);
            let padded = words.contains('`')
                || words.starts_with(' ') && !words.trim_matches(' ').is_empty();
            let space = if padded { " " } else { "" };
            written.extend([&ticks, space, &words, space, &ticks]);
        } else {
            for c in words.chars() {
                written.extend(
                    r"\`*_[]<>&~$#^"
                        .contains(c)
                        .then_some('\\')
                        .into_iter()
                        .chain([c]),
                );
            }
        }
    }
    // Stars only work reliably at the ends of a cell or a paragraph.
    let is_bold = |piece: &Piece| matches!(piece.mark, Some(Mark::Strong | Mark::Conflict));
    let mut words = text
        .pieces()
        .iter()
        .filter(|piece| piece.text.contains(char::is_alphanumeric))
        .peekable();
    if words.peek().is_some() && words.all(is_bold) {
        format!("**{}**", written.trim())
    } else {
        written
    }
}

/// A nonterminal is code too if a renderer might make a link or an emoji of it.
fn is_code(piece: &Piece) -> bool {
    match piece.role {
        Role::Nonterminal => piece.text.contains(['.', ':', '@', '\\']),
        role => role.is_users(),
    }
}

struct Pipes;

impl Pipes {
    fn cells(out: &mut dyn Write, cells: impl Iterator<Item = Text>) -> io::Result<()> {
        for cell in cells {
            write!(out, "| {} ", inline(&cell).replace('|', r"\|"))?;
        }
        writeln!(out, "|")
    }
}

impl Grid for Pipes {
    fn measure(&self, cell: &Text) -> usize {
        width(cell)
    }

    /// A table has only one row of headings, so a group is named in its first column.
    fn head(&self, out: &mut dyn Write, table: &Table, part: &[Slot]) -> io::Result<()> {
        let titles = parts::groups(table, part).flat_map(|(group, run)| {
            run.iter().enumerate().map(move |(index, slot)| {
                match &table.columns[slot.column].title {
                    title if index == 0 && !group.is_empty() => text!("{}: {}", group, title),
                    title => title.clone(),
                }
            })
        });
        Self::cells(out, titles)?;
        for slot in part {
            write!(
                out,
                "| {} ",
                if table.columns[slot.column].align == Align::Right {
                    "--:"
                } else {
                    ":--"
                }
            )?;
        }
        writeln!(out, "|")
    }

    fn row(&self, out: &mut dyn Write, _: &Table, part: &[Slot], cells: &[Text]) -> io::Result<()> {
        Self::cells(out, part.iter().map(|slot| cells[slot.column].clone()))
    }
}
