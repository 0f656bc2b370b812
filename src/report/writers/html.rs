//! One HTML file that needs no other: real tables, and pictures as inline SVG. A word processor
//! ignores style sheets when it pastes, so borders and alignment are attributes too.

use std::io::{self, Write};

use super::parts::{self, Grid, Slot};
use super::svg::{Picture, escape};
use super::{as_title, forest};
use crate::report::doc::{Align, Block, Figure, Table};
use crate::report::layout::width;
use crate::report::text::{Mark, Piece, Role, Text};
use crate::report::words::Voice;

/// About as many characters as a printed line holds, and as a cell's padding takes.
const PAGE: usize = 100;
const GAP: usize = 2;

const STYLE: &str = "\
body { font: 11pt/1.5 'Times New Roman', 'Songti SC', SimSun, 'Noto Serif CJK SC', serif; max-width: 56em; margin: 2em auto; }
h1, h2, h3 { break-after: avoid; }
h3 { font-size: 1em; margin-bottom: .3em; }
code, td, .lines { font: 9.5pt/1.5 Consolas, 'DejaVu Sans Mono', monospace; }
h1 code, h2 code, h3 code { font: inherit; }
.lines { margin: 0; padding-left: 3em; text-indent: -2em; white-space: pre-wrap; }
table { border-collapse: collapse; margin: .6em 0; }
th, td { border: 1px solid #555; padding: 1px 6px; }
th { background: #eee; font-size: 10pt; }
tr { break-inside: avoid; }
figure { display: inline-block; margin: .6em 2em .6em 0; max-width: 100%; vertical-align: top; }
svg { max-width: 100%; height: auto; }
.conflict { color: #b00; }
.settled { color: #00a; }
@page { size: A4; margin: 18mm; }
@media print { body { margin: 0; } svg { max-height: 240mm; } }
";

pub fn write<'a>(out: &mut dyn Write, blocks: impl Iterator<Item = Block<'a>>) -> io::Result<()> {
    let mut blocks = blocks.peekable();
    let title = match blocks.peek() {
        Some(Block::Heading(1, title)) => escape(&title.to_string()),
        _ => "parsewalk".into(),
    };
    writeln!(
        out,
        "<!DOCTYPE html>\n<html lang=\"{}\">\n<head>",
        Voice::current().language.code()
    )?;
    writeln!(
        out,
        "<meta charset=\"utf-8\"/>\n<title>{title}</title>\n<style>\n{STYLE}</style>\n</head>\n<body>"
    )?;
    blocks.try_for_each(|each| block(out, &each))?;
    writeln!(out, "</body>\n</html>")
}

fn block(out: &mut dyn Write, block: &Block) -> io::Result<()> {
    match block {
        Block::Heading(1, title) => writeln!(out, "<h1>{}</h1>", inline(&as_title(title))),
        Block::Heading(level, title) => writeln!(out, "<h{level}>{}</h{level}>", inline(title)),
        Block::Paragraph(words) => writeln!(out, "<p>{}</p>", inline(words)),
        Block::Lines(lines) => lines.iter().try_for_each(|words| line(out, &words)),
        Block::List(points) => {
            writeln!(out, "<ul>")?;
            points
                .iter()
                .try_for_each(|point| writeln!(out, "<li>{}</li>", inline(point)))?;
            writeln!(out, "</ul>")
        }
        Block::Table(table) => parts::write(out, &Cells, table, PAGE, GAP),
        Block::Trees(trees) => trees
            .iter()
            .try_for_each(|(caption, figure)| tree(out, caption, figure)),
        Block::Map(map) => Picture::of_map(map).write(out),
    }
}

fn line(out: &mut dyn Write, words: &Text) -> io::Result<()> {
    writeln!(out, r#"<p class="lines">{}</p>"#, inline(words))
}

fn tree(out: &mut dyn Write, caption: &Text, figure: &Figure) -> io::Result<()> {
    let Some(picture) = Picture::of_tree(figure) else {
        return forest::lines(&[(caption.clone(), figure.clone())], PAGE, &mut |words| {
            line(out, words)
        });
    };
    writeln!(
        out,
        "<figure>\n<figcaption>{}</figcaption>",
        inline(caption)
    )?;
    picture.write(out)?;
    writeln!(out, "</figure>")
}

fn inline(text: &Text) -> String {
    let written = |piece: &Piece| {
        let words = match (piece.role, escape(&piece.text)) {
            (Role::Nonterminal, name) if name.is_ascii() => format!("<i>{name}</i>"),
            (role, words) if role.is_users() => format!("<code>{words}</code>"),
            (_, words) => words,
        };
        match piece.mark {
            Some(Mark::Conflict) => format!(r#"<b class="conflict">{words}</b>"#),
            Some(Mark::Settled) => format!(r#"<span class="settled">{words}</span>"#),
            Some(Mark::Strong) => format!("<b>{words}</b>"),
            Some(Mark::Focus) => format!("<u>{words}</u>"),
            _ => words,
        }
    };
    text.pieces().iter().map(written).collect()
}

struct Cells;

impl Grid for Cells {
    fn measure(&self, cell: &Text) -> usize {
        width(cell)
    }

    fn head(&self, out: &mut dyn Write, table: &Table, part: &[Slot]) -> io::Result<()> {
        writeln!(out, r#"<table border="1" cellspacing="0"><thead>"#)?;
        let title = |slot: &Slot| inline(&table.columns[slot.column].title);
        let is_grouped = |slot: &&Slot| table.columns[slot.column].group.is_some();
        if part.iter().any(|slot| is_grouped(&slot)) {
            let above = |(group, run): (&str, &[Slot])| match group {
                "" => run
                    .iter()
                    .map(|slot| format!(r#"<th rowspan="2">{}</th>"#, title(slot)))
                    .collect(),
                _ => format!(r#"<th colspan="{}">{group}</th>"#, run.len()),
            };
            writeln!(
                out,
                "<tr>{}</tr>",
                parts::groups(table, part).map(above).collect::<String>()
            )?;
            heading_row(out, part.iter().filter(is_grouped).map(title))?;
        } else {
            heading_row(out, part.iter().map(title))?;
        }
        writeln!(out, "</thead><tbody>")
    }

    fn row(
        &self,
        out: &mut dyn Write,
        table: &Table,
        part: &[Slot],
        cells: &[Text],
    ) -> io::Result<()> {
        let cell = |slot: &Slot| {
            let align = if table.columns[slot.column].align == Align::Right {
                r#" align="right""#
            } else {
                ""
            };
            format!("<td{align}>{}</td>", inline(&cells[slot.column]))
        };
        writeln!(
            out,
            "<tr>{}</tr>",
            part.iter().map(cell).collect::<String>()
        )
    }

    fn foot(&self, out: &mut dyn Write, _: &Table, _: &[Slot]) -> io::Result<()> {
        writeln!(out, "</tbody></table>")
    }
}

fn heading_row(out: &mut dyn Write, titles: impl Iterator<Item = String>) -> io::Result<()> {
    writeln!(
        out,
        "<tr>{}</tr>",
        titles
            .map(|title| format!("<th>{title}</th>"))
            .collect::<String>()
    )
}
