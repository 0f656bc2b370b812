//! Pages to read, such as a result laid out as blocks.

use ratatui::layout::Rect;

use crate::report::doc::{Block, Figure};
use crate::report::text::Text;
use crate::report::writers::forest;
use crate::tui::widgets::{Canvas, Scroll};

/// Lays out prose and trees with no blank lines but those around trees, since rows are scarce.
pub(super) fn lines(canvas: &Canvas, blocks: &[Block], width: usize) -> Vec<Text> {
    let mut lines = Vec::new();
    for block in blocks {
        match block {
            Block::Paragraph(text) => lines.extend(canvas.wrap(text, width)),
            Block::List(points) => lines.extend(
                points
                    .iter()
                    .flat_map(|point| canvas.hang("- ", point, width)),
            ),
            Block::Trees(trees) => {
                let spell = |text: &Text| canvas.spell(text).into_owned();
                let spelled =
                    |(caption, figure): &(Text, Figure)| (spell(caption), figure.respelled(spell));
                lines.push(Text::default());
                _ = forest::lines(
                    &trees.iter().map(spelled).collect::<Vec<_>>(),
                    width,
                    &mut |line| {
                        lines.push(line.clone());
                        Ok(())
                    },
                );
                lines.push(Text::default());
            }
            Block::Heading(..) | Block::Lines(_) | Block::Table(_) | Block::Map(_) => {}
        }
    }
    lines
}

pub(super) fn draw_page(
    canvas: &mut Canvas,
    area: Rect,
    inside: Rect,
    lines: &[Text],
    scroll: &Scroll,
) {
    let view = scroll.view(lines.len(), inside.height.into());
    canvas.lines(inside, &lines[view.clone()]);
    canvas.footnote(area, &Scroll::more(&view, lines.len()));
}
