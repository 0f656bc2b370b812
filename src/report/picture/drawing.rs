//! A tree as labels and box-drawing edges.

use super::parents;
use super::tidy::{Growth, Spot, place};
use crate::report::doc::Figure;
use crate::report::layout::{spaces, width};
use crate::report::text::{Mark, Text};

#[derive(Clone, Debug, Default)]
pub struct Picture {
    pub lines: Vec<Text>,
    pub width: usize,
    /// The column at which each node's label starts, and its line.
    pub places: Vec<(usize, usize)>,
}

/// The columns and lines that [`draw`] would take. It takes linear time, whereas a drawing grows
/// with its area, so ask this first of a tree that may be huge.
pub fn size(figure: &Figure, growth: Growth) -> (usize, usize) {
    extent(&place(figure, growth))
}

fn extent(spots: &[Spot]) -> (usize, usize) {
    spots.iter().fold((0, 0), |(width, height), spot| {
        (width.max(spot.left + spot.width), height.max(spot.line + 1))
    })
}

/// Draws the nodes that are `shown`, each where it stands in the whole figure, so that a tree can
/// grow in place. For ASCII, respell the labels before and the lines after.
pub fn draw(figure: &Figure, shown: &[bool], growth: Growth) -> Picture {
    let spots = place(figure, growth);
    let (width, height) = extent(&spots);
    let is_shown = |node: usize| shown.get(node) == Some(&true);
    let edge = |signs: String| Text::from(signs).marked(Mark::Faint);

    let mut lines: Vec<Vec<(usize, Text)>> = vec![Vec::new(); height];
    let mut forks: Vec<Vec<usize>> = vec![Vec::new(); spots.len()];
    for (node, parent) in parents(figure)
        .into_iter()
        .enumerate()
        .filter(|&(node, _)| is_shown(node))
    {
        let spot = spots[node];
        lines[spot.line].push((spot.left, figure.0[node].1.clone()));
        if let Some(parent) = parent.filter(|&parent| is_shown(parent)) {
            forks[parent].push(spot.middle);
            for line in &mut lines[spots[parent].line + 2..spot.line] {
                line.push((spot.middle, edge("│".into())));
            }
        }
    }
    for (spot, children) in spots
        .iter()
        .zip(&forks)
        .filter(|(_, children)| !children.is_empty())
    {
        let (left, signs) = fork(spot.middle, children);
        lines[spot.line + 1].push((left, edge(signs)));
    }
    let places = spots.iter().map(|spot| (spot.left, spot.line)).collect();
    Picture {
        lines: lines.into_iter().map(line).collect(),
        width,
        places,
    }
}

/// The line that joins a parent's column to its children's, and the column at which it starts.
fn fork(parent: usize, children: &[usize]) -> (usize, String) {
    let (left, right) = (
        parent.min(children[0]),
        parent.max(children[children.len() - 1]),
    );
    let sign = |column| match (
        column == parent,
        children.binary_search(&column).is_ok(),
        column > left,
        column < right,
    ) {
        (true, true, true, true) => '┼',
        (true, true, true, false) => '┤',
        (true, true, false, true) => '├',
        (true, true, false, false) => '│',
        (true, false, true, true) => '┴',
        (true, false, true, false) => '┘',
        (true, false, false, _) => '└',
        (false, true, true, true) => '┬',
        (false, true, true, false) => '┐',
        (false, true, false, _) => '┌',
        (false, false, ..) => '─',
    };
    (left, (left..=right).map(sign).collect())
}

fn line(mut parts: Vec<(usize, Text)>) -> Text {
    parts.sort_by_key(|&(column, _)| column);
    let (mut line, mut used) = (Text::default(), 0);
    for (column, part) in parts {
        line.push(spaces(column - used));
        used = column + width(&part);
        line.push(part);
    }
    line
}
