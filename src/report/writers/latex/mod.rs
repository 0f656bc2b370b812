//! A whole LaTeX document. Tables are set in a fixed pitch, so that their widths are known here.

mod escape;
mod tikz;

use std::io::{self, Write};

use self::escape::{escape, sign};
use super::parts::{self, Grid, Slot};
use super::{as_title, records};
use crate::report::doc::{Align, Block, Figure, Table};
use crate::report::layout::{width, wrap};
use crate::report::picture::{Growth, outline, size};
use crate::report::text::{Piece, Text};

/// Characters in a line of an A4 page, and between two columns.
const PAGE: usize = 97;
const GAP: usize = 2;
/// A larger tree would be scaled past reading, or overflow TeX, so it becomes an outline.
const LARGEST_TREE: (usize, usize) = (170, 90);
const MOST_NODES: usize = 400;
/// TeX reads lines and paragraphs of a limited length only.
const LONGEST_LINE: usize = 2000;

pub fn write(out: &mut dyn Write, blocks: &[Block]) -> io::Result<()> {
    let script = blocks
        .iter()
        .map(Script::of_block)
        .max()
        .unwrap_or(Script::Ascii);
    write!(
        out,
        "{}{}\n\\begin{{document}}\n",
        script.opening(),
        include_str!("preamble.tex")
    )?;
    for block in blocks {
        writeln!(out)?;
        match block {
            Block::Heading(1, title) => {
                writeln!(out, r"{{\LARGE\bfseries {}\par}}", escape(&as_title(title)))?
            }
            Block::Heading(2, title) => writeln!(out, r"\section{{{}}}", escape(title))?,
            Block::Heading(_, title) => writeln!(out, r"\subsection{{{}}}", escape(title))?,
            Block::Paragraph(words) => writeln!(out, "{}", long(words))?,
            Block::Lines(rows) => lines(out, rows.iter())?,
            Block::List(points) if points.is_empty() => {}
            Block::List(points) => {
                writeln!(
                    out,
                    r"\begin{{itemize}}\setlength{{\itemsep}}{{0pt}}\setlength{{\parskip}}{{2pt}}"
                )?;
                points
                    .iter()
                    .try_for_each(|point| writeln!(out, r"\item {}", long(point)))?;
                writeln!(out, r"\end{{itemize}}")?;
            }
            Block::Table(table) => parts::write(out, &Ruled, table, PAGE, GAP)?,
            Block::Map(map) => tikz::map(out, map)?,
            Block::Trees(trees) => trees
                .iter()
                .try_for_each(|(caption, figure)| tree(out, caption, figure))?,
        }
    }
    writeln!(out, "\n\\end{{document}}")
}

/// What the fonts must cover. Each kind includes those before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Script {
    Ascii,
    Unicode,
    Chinese,
}

impl Script {
    fn of_text(text: &Text) -> Self {
        let of_char = |c: char| match c {
            _ if c.is_ascii() || sign(c).is_some() => Script::Ascii,
            '\u{2e80}'..='\u{d7ff}' | '\u{f900}'..='\u{ffef}' | '\u{20000}'..='\u{3ffff}' => {
                Script::Chinese
            }
            _ => Script::Unicode,
        };
        text.pieces()
            .iter()
            .flat_map(|piece| piece.text.chars())
            .map(of_char)
            .max()
            .unwrap_or(Script::Ascii)
    }

    fn of_block(block: &Block) -> Self {
        let of_tree = |(caption, figure): &(Text, Figure)| {
            figure
                .0
                .iter()
                .map(|(_, label)| label)
                .chain([caption])
                .map(Self::of_text)
                .max()
        };
        let script = match block {
            Block::Heading(_, text) | Block::Paragraph(text) => Some(Self::of_text(text)),
            Block::Lines(lines) => lines.iter().map(|line| Self::of_text(&line)).max(),
            Block::List(points) => points.iter().map(Self::of_text).max(),
            Block::Table(table) => records(table)
                .flatten()
                .map(|cell| Self::of_text(&cell))
                .max(),
            Block::Map(map) => {
                let (names, grammar) = (map.analysis.names(), &map.analysis.grammar);
                let symbols = grammar
                    .terminals()
                    .map(|id| names.of(id))
                    .chain(grammar.nonterminals().map(|id| names.of(id)));
                symbols.map(|name| Self::of_text(&name)).max()
            }
            Block::Trees(trees) => trees.iter().filter_map(of_tree).max(),
        };
        script.unwrap_or(Script::Ascii)
    }

    fn opening(self) -> String {
        const CLASS: &str = r"\documentclass[a4paper]{article}";
        // Latin Modern has no Greek or Cyrillic. The scale gives DejaVu the same pitch.
        const MONO: &str =
            r"\IfFontExistsTF{DejaVu Sans Mono}{\setmonofont{DejaVu Sans Mono}[Scale=0.872]}{}";
        let lines: &[&str] = match self {
            Script::Ascii => &[
                "% Compile with pdflatex.",
                CLASS,
                r"\usepackage[T1]{fontenc}",
                r"\usepackage{lmodern}",
            ],
            Script::Unicode => &[
                "% Compile with xelatex.",
                CLASS,
                r"\usepackage{fontspec}",
                MONO,
            ],
            Script::Chinese => &[
                "% Compile with xelatex.",
                CLASS,
                r"\usepackage[scheme=plain]{ctex}",
                r"\IfFontExistsTF{Noto Sans CJK SC}{\setCJKmonofont{Noto Sans CJK SC}}{}",
                r"\xeCJKsetup{CJKecglue={}, CJKspace=true}",
                MONO,
            ],
        };
        lines.join("\n") + "\n"
    }
}

fn long(text: &Text) -> String {
    wrap(text, LONGEST_LINE)
        .iter()
        .map(escape)
        .collect::<Vec<_>>()
        .join("\n")
}

fn lines(out: &mut dyn Write, lines: impl Iterator<Item = Text>) -> io::Result<()> {
    writeln!(out, r"\begin{{Lines}}")?;
    for line in lines {
        wrap(&line, LONGEST_LINE)
            .iter()
            .try_for_each(|part| writeln!(out, r"\Row {}", escape(part)))?;
    }
    writeln!(out, r"\end{{Lines}}")
}

/// A tree is a box in a paragraph, so that several stand side by side where they fit.
fn tree(out: &mut dyn Write, caption: &Text, figure: &Figure) -> io::Result<()> {
    let (columns, height) = size(figure, Growth::Down);
    if columns > LARGEST_TREE.0
        || height > LARGEST_TREE.1
        || !(1..=MOST_NODES).contains(&figure.0.len())
    {
        writeln!(out, r"\par {}", long(caption))?;
        return lines(out, outline(figure).iter());
    }
    writeln!(
        out,
        r"\begin{{adjustbox}}{{max width=\linewidth, max totalheight=.9\textheight, valign=t}}"
    )?;
    writeln!(out, r"\begin{{tabular}}{{@{{}}c@{{}}}}")?;
    for part in wrap(caption, columns.clamp(45, PAGE))
        .iter()
        .filter(|part| !part.is_empty())
    {
        writeln!(out, r"{} \\", escape(part))?;
    }
    // The roots of a forest hang from a node that is not drawn.
    let is_forest = figure.0[1..].iter().any(|&(depth, _)| depth == 0);
    write!(
        out,
        r"\begin{{forest}}{}",
        if is_forest { "[,phantom" } else { "" }
    )?;
    let mut open = 0;
    for (depth, label) in &figure.0 {
        let closed = "]".repeat(usize::saturating_sub(open, *depth));
        write!(
            out,
            "{closed}\n{}[{{\\strut {}}}",
            " ".repeat(*depth),
            escape(label)
        )?;
        open = depth + 1;
    }
    writeln!(
        out,
        "{}\n\\end{{forest}}",
        "]".repeat(open + usize::from(is_forest))
    )?;
    writeln!(out, "\\end{{tabular}}\n\\end{{adjustbox}}\\hspace{{3em}}%")
}

struct Ruled;

impl Ruled {
    /// Whether the part is surely low enough to be kept on one page.
    fn stays_whole(table: &Table, part: &[Slot]) -> bool {
        parts::is_short(table) && !part.iter().any(|slot| slot.wraps)
    }

    fn cells(out: &mut dyn Write, cells: impl Iterator<Item = String>) -> io::Result<()> {
        writeln!(out, r"{} \\", cells.collect::<Vec<_>>().join(" & "))
    }
}

impl Grid for Ruled {
    /// Signs come from the mathematics fonts, where they are up to twice as wide.
    fn measure(&self, cell: &Text) -> usize {
        let signs = |piece: &Piece| piece.text.chars().filter(|&c| sign(c).is_some()).count();
        width(cell) + cell.pieces().iter().map(signs).sum::<usize>()
    }

    fn head(&self, out: &mut dyn Write, table: &Table, part: &[Slot]) -> io::Result<()> {
        // A longtable lines up in a single run of LaTeX only if its widths are given.
        let runs_over = !Self::stays_whole(table, part);
        let column = |slot: &Slot| match (table.columns[slot.column].align, runs_over) {
            (Align::Left, false) => "l|".to_owned(),
            (Align::Right, false) => "r|".to_owned(),
            (Align::Left, true) => format!("L{{{}.1}}|", slot.width),
            (Align::Right, true) => format!("R{{{}.1}}|", slot.width),
        };
        let columns: String = part.iter().map(column).collect();
        let start = if runs_over {
            "{longtable}[l]"
        } else {
            "{tabular}"
        };
        writeln!(out, "{{\\Fixed\n\\begin{start}{{|{columns}}}\n\\hline")?;
        if parts::has_groups(table) {
            let heading = |(group, run): (&'static str, &[Slot])| {
                let edge = if run[0].column == 0 { "|" } else { "" };
                format!(
                    r"\multicolumn{{{}}}{{{edge}c|}}{{{}}}",
                    run.len(),
                    escape(&group.into())
                )
            };
            Self::cells(out, parts::groups(table, part).map(heading))?;
            writeln!(out, r"\hline")?;
        }
        Self::cells(
            out,
            part.iter()
                .map(|slot| escape(&table.columns[slot.column].title)),
        )?;
        writeln!(out, r"\hline{}", if runs_over { r"\endhead" } else { "" })
    }

    /// A page never breaks inside a row, so a very tall one is cut into several.
    fn row(&self, out: &mut dyn Write, _: &Table, part: &[Slot], cells: &[Text]) -> io::Result<()> {
        const MOST_LINES: usize = 12;
        let cells: Vec<Vec<Text>> = part
            .iter()
            .map(|slot| wrap(&cells[slot.column], slot.width * MOST_LINES))
            .collect();
        for index in 0..cells.iter().map(Vec::len).max().unwrap_or(0) {
            Self::cells(
                out,
                cells
                    .iter()
                    .map(|cell| cell.get(index).map(escape).unwrap_or_default()),
            )?;
        }
        writeln!(out, r"\hline")
    }

    fn foot(&self, out: &mut dyn Write, table: &Table, part: &[Slot]) -> io::Result<()> {
        let end = if Self::stays_whole(table, part) {
            r"{tabular}\par\medskip"
        } else {
            "{longtable}"
        };
        writeln!(out, r"\end{end}}}")
    }
}
