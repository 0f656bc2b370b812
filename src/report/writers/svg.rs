//! The map of an automaton, and parse trees, as SVG pictures.

use std::io::{self, Write};

use super::figure::{Outline, Point, Shape, shapes, tree_shapes};
use crate::report::doc::Figure;
use crate::report::layout::width;
use crate::report::map::{Layout, Map, Page};
use crate::report::text::{Mark, Piece, Role, Text};

/// The pixels of a column and of a row, and those around the picture.
const CELL: (f64, f64) = (8.6, 21.0);
const MARGIN: f64 = 12.0;
/// A wider picture would be too small to read on a page.
const PAGE: usize = 150;

pub struct Picture {
    shapes: Vec<Shape>,
    /// The corner opposite the origin.
    size: Point,
}

impl Picture {
    pub fn of_map(map: &Map) -> Self {
        let layout = Layout::new(
            map,
            Page {
                measure: &width,
                width: PAGE,
                stub_lines: usize::MAX,
            },
        );
        let size = Point {
            x: layout.width as f64,
            y: layout.height as f64,
        };
        Self {
            shapes: shapes(map, &layout, &(0..layout.height), &width),
            size,
        }
    }

    /// There is none of a tree that is too large for a page.
    pub fn of_tree(figure: &Figure) -> Option<Self> {
        const MOST_NODES: usize = 400;
        let (shapes, size) = (figure.0.len() <= MOST_NODES).then(|| tree_shapes(figure))?;
        (size.x <= PAGE as f64).then_some(Self { shapes, size })
    }

    pub fn with_caption(mut self, caption: Text) -> Self {
        self.size = Point {
            x: self.size.x.max(width(&caption) as f64),
            y: self.size.y + 1.5,
        };
        self.shapes.push(Shape::Label(
            Point {
                x: 0.0,
                y: self.size.y - 0.5,
            },
            caption,
        ));
        self
    }

    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let (right, bottom) = pixels(self.size);
        let (right, bottom) = (right + MARGIN, bottom + MARGIN);
        write!(
            out,
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{right:.0}" height="{bottom:.0}" "#
        )?;
        write!(out, r#"viewBox="0 0 {right:.0} {bottom:.0}" "#)?;
        writeln!(
            out,
            r#"font-family="DejaVu Sans Mono, Consolas, monospace" font-size="14">"#
        )?;
        writeln!(out, r#"<rect width="100%" height="100%" fill="white"/>"#)?;
        self.shapes.iter().try_for_each(|each| shape(out, each))?;
        writeln!(out, "</svg>")
    }
}

fn shape(out: &mut dyn Write, shape: &Shape) -> io::Result<()> {
    match *shape {
        Shape::Frame {
            corner,
            opposite,
            outline,
        } => {
            let ((x, y), (right, bottom)) = (pixels(corner), pixels(opposite));
            let (wide, high) = (right - x, bottom - y);
            let pen = match outline {
                Outline::Conflict => r##"stroke="#b00" stroke-width="2.5""##,
                Outline::Plain => r#"stroke="black""#,
            };
            write!(
                out,
                r#"<rect x="{x:.1}" y="{y:.1}" width="{wide:.1}" height="{high:.1}" "#
            )?;
            writeln!(out, r#"rx="5" fill="none" {pen}/>"#)
        }
        Shape::Line(from, to) => line(out, from, to),
        Shape::Arrow(from, to) => {
            line(out, from, to)?;
            let (x, y) = pixels(to);
            writeln!(out, r#"<path d="M{x:.1} {y:.1}l-8 -3.5v7z"/>"#)
        }
        Shape::Label(start, ref text) => {
            let (x, y) = pixels(start);
            writeln!(
                out,
                r#"<text x="{x:.1}" y="{:.1}" xml:space="preserve">{}</text>"#,
                y + 5.0,
                spans(text)
            )
        }
    }
}

fn pixels(point: Point) -> (f64, f64) {
    (MARGIN + point.x * CELL.0, MARGIN + point.y * CELL.1)
}

fn line(out: &mut dyn Write, from: Point, to: Point) -> io::Result<()> {
    let ((x1, y1), (x2, y2)) = (pixels(from), pixels(to));
    writeln!(
        out,
        r#"<path d="M{x1:.1} {y1:.1}L{x2:.1} {y2:.1}" stroke="black"/>"#
    )
}

fn spans(text: &Text) -> String {
    let span = |piece: &Piece| match (piece.mark, piece.role) {
        (Some(Mark::Conflict), _) => {
            format!(
                r##"<tspan font-weight="bold" fill="#b00">{}</tspan>"##,
                escape(&piece.text)
            )
        }
        (Some(Mark::Strong | Mark::Good), _) => format!(
            r#"<tspan font-weight="bold">{}</tspan>"#,
            escape(&piece.text)
        ),
        (_, Role::Nonterminal) => format!(
            r#"<tspan font-style="italic">{}</tspan>"#,
            escape(&piece.text)
        ),
        _ => escape(&piece.text),
    };
    text.pieces().iter().map(span).collect()
}

/// Text that stays text in XML and HTML. XML has no way to write U+FFFE and U+FFFF.
pub fn escape(text: &str) -> String {
    let text = text
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;");
    text.replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}
