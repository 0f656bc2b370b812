//! Trees under their captions as lines of characters, for the formats that have no pictures.

use std::io;

use crate::report::doc::{Align, Figure};
use crate::report::layout::{pad, width};
use crate::report::picture::{Growth, draw, outline, size};
use crate::report::text::Text;

/// Columns between two trees.
const GAP: usize = 6;

/// Draws the trees side by side if they fit the page, else one below the other. A tree that is too
/// wide by itself becomes an outline.
pub fn lines(
    trees: &[(Text, Figure)],
    page: usize,
    emit: &mut dyn FnMut(&Text) -> io::Result<()>,
) -> io::Result<()> {
    let drawn = |figure: &Figure| draw(figure, &vec![true; figure.0.len()], Growth::Down).lines;
    let tree_widths: Vec<usize> = trees
        .iter()
        .map(|(_, figure)| size(figure, Growth::Down).0)
        .collect();
    let widths: Vec<usize> = trees
        .iter()
        .zip(&tree_widths)
        .map(|(tree, &w)| width(&tree.0).max(w) + GAP)
        .collect();

    if trees.len() > 1 && widths.iter().sum::<usize>() <= page + GAP {
        let has_captions = trees.iter().any(|(caption, _)| !caption.is_empty());
        let column = |(caption, figure): &(Text, Figure)| -> Vec<Text> {
            has_captions
                .then(|| caption.clone())
                .into_iter()
                .chain(drawn(figure))
                .collect()
        };
        let columns: Vec<Vec<Text>> = trees.iter().map(column).collect();
        for index in 0..columns.iter().map(Vec::len).max().unwrap_or(0) {
            let (mut line, mut start) = (Text::default(), 0);
            for (column, width) in columns.iter().zip(&widths) {
                if let Some(part) = column.get(index).filter(|part| !part.is_empty()) {
                    line = pad(line, start, Align::Left);
                    line.push(part);
                }
                start += width;
            }
            emit(&line)?;
        }
        return Ok(());
    }
    for (index, ((caption, figure), width)) in trees.iter().zip(tree_widths).enumerate() {
        if index > 0 {
            emit(&Text::default())?;
        }
        if !caption.is_empty() {
            emit(caption)?;
        }
        if width <= page {
            drawn(figure).iter().try_for_each(&mut *emit)?;
        } else {
            outline(figure).iter().try_for_each(|line| emit(&line))?;
        }
    }
    Ok(())
}
