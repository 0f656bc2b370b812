//! The map of an automaton as TikZ pictures, one for each page that it takes.

use std::io::{self, Write};

use super::escape::escape;
use super::{PAGE, Ruled};
use crate::report::map::{Layout, Map, Page};
use crate::report::text::Text;
use crate::report::writers::figure::{Outline, Point, Shape, bands, shapes};
use crate::report::writers::parts::Grid;

/// The rows of text on a page. A picture may be a third wider than the page, and is then scaled
/// down.
const ROWS: usize = 48;
const WIDEST: usize = PAGE * 4 / 3;

pub fn map(out: &mut dyn Write, map: &Map) -> io::Result<()> {
    let measure = |text: &Text| Ruled.measure(text);
    let layout = Layout::new(
        map,
        Page {
            measure: &measure,
            width: WIDEST,
            stub_lines: usize::MAX,
        },
    );
    writeln!(out, r"{{\Fixed\setlength{{\parskip}}{{0pt}}")?;
    for rows in bands(&layout, ROWS) {
        let point = |point: Point| format!("({:.2},{:.2})", point.x, point.y - rows.start as f64);
        writeln!(
            out,
            r"\begin{{adjustbox}}{{max width=\linewidth, max totalheight=.95\textheight}}"
        )?;
        writeln!(
            out,
            r"\begin{{tikzpicture}}[x=\Pitch, y=-13pt, every node/.style={{anchor=west, inner sep=0pt}}]"
        )?;
        // Every band has the same width, so that all are scaled alike and their lines meet.
        writeln!(
            out,
            r"\useasboundingbox (0,0) rectangle ({},{});",
            layout.width,
            rows.len()
        )?;
        for shape in shapes(map, &layout, &rows, &measure) {
            match shape {
                Shape::Frame {
                    corner,
                    opposite,
                    outline,
                } => {
                    let pen = if outline == Outline::Conflict {
                        ", very thick, red!70!black"
                    } else {
                        ""
                    };
                    writeln!(
                        out,
                        r"\draw[rounded corners=2pt{pen}] {} rectangle {};",
                        point(corner),
                        point(opposite)
                    )?;
                }
                Shape::Line(from, to) => writeln!(out, r"\draw {} -- {};", point(from), point(to))?,
                Shape::Arrow(from, to) => {
                    writeln!(out, r"\draw[-stealth] {} -- {};", point(from), point(to))?
                }
                Shape::Label(start, text) => writeln!(
                    out,
                    r"\node at {} {{\strut {}}};",
                    point(start),
                    escape(&text)
                )?,
            }
        }
        writeln!(
            out,
            "\\end{{tikzpicture}}\n\\end{{adjustbox}}\\par\\nointerlineskip"
        )?;
    }
    writeln!(out, "}}")
}
