//! Where the nodes of a tree stand. Subtrees are pushed together until their contours meet, in
//! linear time, as in Reingold and Tilford, "Tidier Drawings of Trees" (1981).

use super::parents;
use crate::report::doc::Figure;
use crate::report::layout::width;

/// Columns between two labels on one line.
const GAP: isize = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Growth {
    /// Each node stands at its depth.
    Down,
    /// The leaves stand on the bottom line, and each node just above its highest child.
    Up,
}

#[derive(Clone, Copy, Default)]
pub struct Spot {
    /// The column at which the node's edges meet it.
    pub middle: usize,
    pub left: usize,
    pub width: usize,
    pub line: usize,
}

/// The columns that a subtree takes on each level, the lowest level first, counted from `origin`.
#[derive(Default)]
struct Contour {
    levels: Vec<(isize, isize)>,
    origin: isize,
}

impl Contour {
    /// Puts another subtree to the right, with their tops level, and says how far it was moved.
    fn append(&mut self, mut next: Contour) -> isize {
        let shared = self.levels.iter().rev().zip(next.levels.iter().rev());
        let shift = shared
            .map(|(a, b)| self.origin + a.1 + GAP - next.origin - b.0)
            .max()
            .unwrap_or(0);
        next.origin += shift;
        if next.levels.len() > self.levels.len() {
            std::mem::swap(self, &mut next);
        }
        let apart = next.origin - self.origin;
        for (a, b) in self.levels.iter_mut().rev().zip(next.levels.iter().rev()) {
            *a = (a.0.min(b.0 + apart), a.1.max(b.1 + apart));
        }
        shift
    }

    /// Adds a label above, and makes its middle column 0.
    fn crown(&mut self, middle: isize, width: usize, growth: Growth) {
        self.origin -= middle;
        let left = -(overhang(width) as isize) - self.origin;
        let span = (left, left + width as isize);
        match (growth, self.levels.last_mut()) {
            // Edges run down past whole levels, so a subtree keeps all the columns that it spans.
            (Growth::Up, Some(only)) => *only = (only.0.min(span.0), only.1.max(span.1)),
            _ => self.levels.push(span),
        }
    }
}

/// How many columns of a label lie left of its middle.
fn overhang(width: usize) -> usize {
    (width - 1) / 2
}

/// Halfway between the outer children, or right above a child that is near there.
fn above(children: &[isize]) -> isize {
    let halfway = (children.first().unwrap_or(&0) + children.last().unwrap_or(&0)).div_euclid(2);
    let inner = children
        .get(1..children.len().saturating_sub(1))
        .unwrap_or_default();
    let nearest = inner
        .iter()
        .copied()
        .min_by_key(|child| child.abs_diff(halfway));
    nearest
        .filter(|child| child.abs_diff(halfway) <= 3)
        .unwrap_or(halfway)
}

/// Sets subtrees side by side. Gives their common contour and the middle of each.
fn pack(subtrees: impl Iterator<Item = Contour>) -> (Contour, Vec<isize>) {
    let mut all = Contour::default();
    let middles = subtrees.map(|subtree| all.append(subtree)).collect();
    (all, middles)
}

pub fn place(figure: &Figure, growth: Growth) -> Vec<Spot> {
    let parents = parents(figure);
    let widths: Vec<usize> = figure
        .0
        .iter()
        .map(|(_, label)| width(label).max(1))
        .collect();
    let (mut offsets, mut heights) = (vec![0; parents.len()], vec![0; parents.len()]);

    // Backwards through the preorder, a node finds its children on top of the stack.
    let mut finished: Vec<(usize, Contour)> = Vec::new();
    for node in (0..parents.len()).rev() {
        let count = finished
            .iter()
            .rev()
            .take_while(|(child, _)| parents[*child] == Some(node))
            .count();
        let (children, contours): (Vec<_>, Vec<_>) =
            finished.drain(finished.len() - count..).rev().unzip();
        let (mut contour, middles) = pack(contours.into_iter());
        let middle = above(&middles);
        for (child, column) in children.into_iter().zip(middles) {
            offsets[child] = column - middle;
            heights[node] = heights[node].max(heights[child] + 1);
        }
        contour.crown(middle, widths[node], growth);
        finished.push((node, contour));
    }
    let (roots, contours): (Vec<_>, Vec<_>) = finished.into_iter().rev().unzip();
    let (all, middles) = pack(contours.into_iter());
    let margin = all
        .levels
        .iter()
        .map(|level| level.0 + all.origin)
        .min()
        .unwrap_or(0);
    for (root, middle) in roots.into_iter().zip(middles) {
        offsets[root] = middle - margin;
    }

    let tallest = heights.iter().copied().max().unwrap_or(0);
    let mut spots: Vec<Spot> = Vec::with_capacity(parents.len());
    for (node, parent) in parents.into_iter().enumerate() {
        let parent = parent.map(|parent| spots[parent]);
        let middle = parent
            .map_or(0, |parent| parent.middle)
            .saturating_add_signed(offsets[node]);
        let line = match growth {
            Growth::Down => parent.map_or(0, |parent| parent.line + 2),
            Growth::Up => 2 * (tallest - heights[node]),
        };
        spots.push(Spot {
            middle,
            left: middle - overhang(widths[node]),
            width: widths[node],
            line,
        });
    }
    spots
}
