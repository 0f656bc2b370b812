//! A map or a tree as boxes, lines and labels, for the formats that can draw. Positions count
//! columns and rows of text.

use std::ops::Range;

use parsewalk::lr::StateId;

use crate::report::doc::Figure;
use crate::report::layout::width;
use crate::report::map::{Layout, Map, Place};
use crate::report::text::{Mark, Text, text};

#[derive(Clone, Copy)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Outline {
    Plain,
    Conflict,
}

pub enum Shape {
    Frame {
        corner: Point,
        opposite: Point,
        outline: Outline,
    },
    Line(Point, Point),
    Arrow(Point, Point),
    /// A text that begins at a point, which is at half its height.
    Label(Point, Text),
}

fn at(x: usize, y: usize) -> Point {
    Point {
        x: x as f64,
        y: y as f64 + 0.5,
    }
}

impl Point {
    fn moved(self, x: f64, y: f64) -> Self {
        Self {
            x: self.x + x,
            y: self.y + y,
        }
    }
}

/// The shapes within some rows. No state may stand partly within them.
pub fn shapes(
    map: &Map,
    layout: &Layout,
    rows: &Range<usize>,
    measure: &dyn Fn(&Text) -> usize,
) -> Vec<Shape> {
    let mut shapes = Vec::new();
    for state in map.table.automaton().states() {
        if rows.contains(&layout.place(state).y) {
            shapes.extend(state_shapes(map, layout, state));
            shapes.extend(
                (state != StateId::START)
                    .then(|| edge_shapes(map, layout, state, measure))
                    .into_iter()
                    .flatten(),
            );
        }
        let (place, children) = (
            layout.place(state),
            &layout.places[layout.place(state).children.clone()],
        );
        let (Some(first), Some(last)) = (children.first(), children.last()) else {
            continue;
        };
        if rows.contains(&first.y) {
            let start = if place.is_cut {
                first.trunk - 2
            } else {
                place.x + place.width
            };
            shapes.extend(
                place
                    .is_cut
                    .then(|| Shape::Label(at(0, first.anchor()), state.into())),
            );
            shapes.push(Shape::Line(
                at(start, first.anchor()),
                at(first.trunk, first.anchor()),
            ));
        }
        let top = at(first.trunk, first.anchor()).y.max(rows.start as f64);
        let bottom = at(first.trunk, last.anchor()).y.min(rows.end as f64);
        let x = first.trunk as f64;
        shapes.extend(
            (top < bottom).then_some(Shape::Line(Point { x, y: top }, Point { x, y: bottom })),
        );
    }
    shapes
}

fn state_shapes(map: &Map, layout: &Layout, state: StateId) -> Vec<Shape> {
    let (place, mut shapes) = (layout.place(state), Vec::new());
    let outline = if map.has_conflict(state) {
        Outline::Conflict
    } else {
        Outline::Plain
    };
    let (corner, opposite) = (
        at(place.x, place.y),
        at(place.x + place.width, place.y + place.height - 1),
    );
    let lower = if map.is_boxed() { -0.3 } else { 0.45 };
    shapes.push(Shape::Frame {
        corner: corner.moved(0.0, -0.45),
        opposite: opposite.moved(0.0, lower),
        outline,
    });
    shapes.push(Shape::Label(
        corner.moved(1.0, 0.0),
        text!(
            "{}{}",
            Text::from(state).marked(Mark::Strong),
            map.marks(state)
        ),
    ));
    let items = map.lines(state).into_iter().enumerate();
    shapes.extend(items.map(|(row, line)| Shape::Label(at(place.x + 2, place.y + 1 + row), line)));
    let stubs = map.stub_lines(layout, state).into_iter().enumerate();
    let below = if map.is_boxed() { -0.7 } else { 0.0 };
    shapes.extend(stubs.map(|(row, line)| {
        Shape::Label(
            at(place.x + 1, place.y + place.height + row).moved(0.0, below),
            line,
        )
    }));
    shapes
}

/// The arrow into a state. Between boxes its symbol stands above it. Single rows leave no room
/// there.
fn edge_shapes(
    map: &Map,
    layout: &Layout,
    state: StateId,
    measure: &dyn Fn(&Text) -> usize,
) -> Vec<Shape> {
    let (place, label) = (layout.place(state), map.label(state));
    let (from, to) = (at(place.trunk, place.anchor()), at(place.x, place.anchor()));
    if map.is_boxed() {
        return vec![
            Shape::Arrow(from, to),
            Shape::Label(from.moved(2.0, -0.42), label),
        ];
    }
    let after_label = from.moved(2.5 + measure(&label) as f64, 0.0);
    vec![
        Shape::Line(from, from.moved(1.5, 0.0)),
        Shape::Label(from.moved(2.0, 0.0), label),
        Shape::Arrow(after_label, to),
    ]
}

/// The rows of a map in bands of about `most` rows, cut only between states.
pub fn bands(layout: &Layout, most: usize) -> Vec<Range<usize>> {
    let mut is_inside = vec![false; layout.height + 1];
    layout
        .places
        .iter()
        .for_each(|place: &Place| is_inside[place.y + 1..place.bottom()].fill(true));
    let (mut bands, mut top) = (Vec::new(), 0);
    while top < layout.height {
        let wanted = layout.height.min(top + most);
        let mut ends = (top + 1..=wanted).rev().chain(wanted..=layout.height);
        let end = ends.find(|&row| !is_inside[row]).unwrap_or(layout.height);
        bands.push(std::mem::replace(&mut top, end)..end);
    }
    bands
}

/// A tree that grows downwards, and the corner opposite the origin. Each subtree has columns of its
/// own, and a node stands over the middle of its children.
pub fn tree_shapes(figure: &Figure) -> (Vec<Shape>, Point) {
    const GAP: f64 = 2.0;
    const LEVEL: f64 = 2.2;
    let nodes = &figure.0;
    let children = |parent: usize| {
        let inside =
            (parent + 1..nodes.len()).take_while(move |&node| nodes[node].0 > nodes[parent].0);
        inside.filter(move |&node| nodes[node].0 == nodes[parent].0 + 1)
    };
    let own = |node: usize| width(&nodes[node].1) as f64;
    let mut spans = vec![0.0; nodes.len()];
    for node in (0..nodes.len()).rev() {
        spans[node] = children(node)
            .map(|child| spans[child])
            .sum::<f64>()
            .max(own(node) + GAP);
    }
    let (mut lefts, mut size) = (vec![0.0; nodes.len()], Point { x: 0.0, y: 0.0 });
    for (node, &(depth, _)) in nodes.iter().enumerate() {
        if depth == 0 {
            (lefts[node], size.x) = (size.x, size.x + spans[node]);
        }
        let mut left = lefts[node]
            + (spans[node] - children(node).map(|child| spans[child]).sum::<f64>()) / 2.0;
        for child in children(node) {
            (lefts[child], left) = (left, left + spans[child]);
        }
        size.y = size.y.max(depth as f64 * LEVEL + 1.0);
    }
    let middle = |node: usize| Point {
        x: lefts[node] + spans[node] / 2.0,
        y: nodes[node].0 as f64 * LEVEL + 0.5,
    };
    let mut shapes = Vec::new();
    for (node, (_, label)) in nodes.iter().enumerate() {
        shapes.push(Shape::Label(
            middle(node).moved(-own(node) / 2.0, 0.0),
            label.clone(),
        ));
        let branch =
            |child| Shape::Line(middle(node).moved(0.0, 0.5), middle(child).moved(0.0, -0.5));
        shapes.extend(children(node).map(branch));
    }
    (shapes, size)
}
