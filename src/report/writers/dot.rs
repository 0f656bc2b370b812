//! Automata and trees for Graphviz.

use std::io::{self, Write};

use crate::report::doc::{Figure, Graph};
use crate::report::layout::wrap;
use crate::report::picture::parents;
use crate::report::text::{Mark, Role, Text};

/// Longer lines are wrapped, which also keeps each string within what Graphviz reads.
const LINE_WIDTH: usize = 72;

pub fn automaton(out: &mut dyn Write, graph: &Graph) -> io::Result<()> {
    writeln!(out, "digraph automaton {{\n  rankdir=LR;")?;
    writeln!(
        out,
        "  node [shape=box, style=rounded, fontname=monospace];\n  edge [fontname=monospace];"
    )?;
    for (index, lines) in graph.boxes.iter().enumerate() {
        let has_conflict = lines
            .iter()
            .flat_map(Text::pieces)
            .any(|piece| piece.mark == Some(Mark::Conflict));
        let outline = if has_conflict {
            ", color=red, penwidth=2"
        } else {
            ""
        };
        let ends = std::iter::once(r"\n").chain(std::iter::repeat(r"\l"));
        let lines: Vec<String> = lines
            .iter()
            .zip(ends)
            .map(|(line, end)| label(line, end))
            .collect();
        let label = if lines.is_empty() {
            "\"\"".to_owned()
        } else {
            lines.join("\n    + ")
        };
        writeln!(out, "  {index} [label={label}{outline}];")?;
    }
    for arrow in &graph.arrows {
        writeln!(
            out,
            "  {} -> {} [label={}];",
            arrow.from,
            arrow.to,
            label(&arrow.label, "")
        )?;
    }
    writeln!(out, "}}")
}

pub fn trees(out: &mut dyn Write, trees: &[(Text, Figure)]) -> io::Result<()> {
    writeln!(out, "digraph trees {{\n  ordering=out;\n  ranksep=0.3;")?;
    writeln!(
        out,
        "  node [shape=plaintext, width=0.3, height=0.3, margin=0.03];\n  edge [arrowhead=none];"
    )?;
    for (tree, (caption, figure)) in trees.iter().enumerate() {
        writeln!(
            out,
            "  subgraph cluster_{tree} {{\n    label={};\n    peripheries=0;",
            label(caption, "")
        )?;
        for (node, ((_, text), parent)) in figure.0.iter().zip(parents(figure)).enumerate() {
            let is_terminal = text
                .pieces()
                .first()
                .is_some_and(|piece| piece.role == Role::Terminal);
            let font = if is_terminal {
                ", fontname=monospace"
            } else {
                ""
            };
            writeln!(out, "    t{tree}_{node} [label={}{font}];", label(text, ""))?;
            if let Some(parent) = parent {
                writeln!(out, "    t{tree}_{parent} -> t{tree}_{node};")?;
            }
        }
        writeln!(out, "  }}")?;
    }
    writeln!(out, "}}")
}

/// Quoted strings joined by `+`. Graphviz reads both backslashes and HTML entities in them.
fn label(text: &Text, end: &str) -> String {
    let lines = wrap(text, LINE_WIDTH);
    let end = if lines.len() > 1 && end.is_empty() {
        r"\n"
    } else {
        end
    };
    let quoted = |line: &Text| {
        format!(
            "\"{}{end}\"",
            line.to_string()
                .replace('\\', r"\\")
                .replace('"', "\\\"")
                .replace('&', "&amp;")
        )
    };
    lines.iter().map(quoted).collect::<Vec<_>>().join(" + ")
}
