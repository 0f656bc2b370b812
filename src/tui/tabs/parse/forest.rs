//! The tree as it stands before a step: drawn as in a textbook where it fits, else as an outline.

use parsewalk::parse::{Move, NodeId, Order, Trace};
use ratatui::layout::Rect;

use crate::report::doc::{Align, Figure};
use crate::report::layout::{pad, skip_columns};
use crate::report::parsing::Parsed;
use crate::report::picture::{self, Growth, MAX_INDENT};
use crate::report::text::{Mark, Text, text};
use crate::report::trees::{self, Row};
use crate::tui::widgets::Canvas;

/// Larger trees are never drawn as pictures.
const MOST_DRAWN: usize = 600;

/// Every node in preorder, those that recovery threw away too, so that any window can be found
/// quickly.
pub struct Forest {
    rows: Vec<(Row, u32)>,
    /// For each node, its row and the row after its subtree.
    places: Vec<(u32, u32)>,
}

/// A step of a trace.
#[derive(Clone, Copy)]
pub struct ParseAtStep<'a> {
    pub parsed: &'a Parsed,
    pub trace: &'a Trace,
    pub step: usize,
}

impl ParseAtStep<'_> {
    fn focus(self) -> Option<NodeId> {
        let accepts =
            self.growth() == Growth::Up && self.trace.steps()[self.step].action == Move::Accept;
        if accepts {
            self.trace.tree().roots().first().copied()
        } else {
            self.trace.stack(self.step).next()?.node
        }
    }

    fn shows(self, row: Row) -> bool {
        match row {
            // Accepting makes the root of a grammar that has its own production 0.
            Row::Node(_) if self.trace.steps()[self.step].action == Move::Accept => true,
            Row::Node(node) => self.trace.steps()[self.step].has(node),
            Row::Epsilon { under } => self.trace.is_worked(under, self.step),
        }
    }

    fn label(self, row: Row) -> Text {
        row.label(|node| {
            // A value shows only once the parser has computed it.
            let label = if self.trace.is_complete(node, self.step) {
                self.parsed.label(self.trace, node)
            } else {
                self.parsed.names().of(self.trace.tree()[node].symbol())
            };
            if Some(node) == self.focus() {
                label.marked(Mark::Cursor)
            } else {
                label
            }
        })
    }

    fn growth(self) -> Growth {
        if self.trace.order() == Order::Leftmost {
            Growth::Down
        } else {
            Growth::Up
        }
    }
}

impl Forest {
    pub fn new(trace: &Trace) -> Self {
        let tree = trace.tree();
        let roots: Vec<NodeId> = (0..tree.size())
            .map(NodeId::new)
            .filter(|&node| tree[node].parent().is_none())
            .collect();
        let rows: Vec<(Row, u32)> = trees::rows_under(tree, &roots)
            .map(|(row, depth)| (row, depth as u32))
            .collect();
        let (mut places, mut open) = (
            vec![(0, rows.len() as u32); tree.size()],
            Vec::<NodeId>::new(),
        );
        for (index, &(row, depth)) in rows.iter().enumerate() {
            let Row::Node(node) = row else { continue };
            open.drain(depth as usize..)
                .for_each(|closed| places[closed.index()].1 = index as u32);
            places[node.index()].0 = index as u32;
            open.push(node);
        }
        Self { rows, places }
    }

    /// The whole tree with its final labels, if it is small enough to draw.
    fn figure(&self, canvas: &Canvas, at_step: ParseAtStep) -> Option<Figure> {
        let label = |row: Row| {
            canvas
                .spell(&row.label(|node| at_step.parsed.label(at_step.trace, node)))
                .into_owned()
        };
        (self.rows.len() <= MOST_DRAWN).then(|| {
            Figure(
                self.rows
                    .iter()
                    .map(|&(row, depth)| (depth as usize, label(row)))
                    .collect(),
            )
        })
    }

    /// The columns and rows of the picture.
    pub fn size(&self, canvas: &Canvas, at_step: ParseAtStep) -> Option<(usize, usize)> {
        Some(picture::size(
            &self.figure(canvas, at_step)?,
            at_step.growth(),
        ))
    }

    /// `scrolled` counts rows and columns from the view that follows the parse. Tells whether a
    /// part is out of view.
    pub fn draw(
        &self,
        canvas: &mut Canvas,
        area: Rect,
        at_step: ParseAtStep,
        scrolled: (isize, isize),
    ) -> bool {
        let (columns, rows) = (usize::from(area.width), usize::from(area.height));
        // A picture that is only too tall still reads well through a window.
        let fitting = self
            .figure(canvas, at_step)
            .filter(|figure| picture::size(figure, at_step.growth()).0 <= columns);
        let Some(mut figure) = fitting else {
            let lines = self.outline(at_step, columns, rows, scrolled.0);
            let lines: Vec<Text> = lines
                .iter()
                .map(|line| skip_columns(&canvas.spell(line), scrolled.1.max(0) as usize))
                .collect();
            canvas.lines(area, &lines);
            return lines.len() >= rows || lines.iter().any(|line| canvas.width(line) > columns);
        };
        for ((_, label), &(row, _)) in figure.0.iter_mut().zip(&self.rows) {
            // A label that has yet to get its value takes as much room as it will.
            let (now, room) = (
                canvas.spell(&at_step.label(row)).into_owned(),
                canvas.width(label),
            );
            let half = (room + canvas.width(&now)) / 2;
            *label = pad(pad(now, half, Align::Right), room, Align::Left);
        }
        let shown: Vec<bool> = self
            .rows
            .iter()
            .map(|&(row, _)| at_step.shows(row))
            .collect();
        let drawn = picture::draw(&figure, &shown, at_step.growth());
        let focus = at_step
            .focus()
            .map(|node| drawn.places[self.places[node.index()].0 as usize].1);
        let line = focus.unwrap_or(if at_step.growth() == Growth::Up {
            drawn.lines.len()
        } else {
            0
        });
        let top = line
            .saturating_sub(rows / 2)
            .min(drawn.lines.len().saturating_sub(rows))
            .saturating_add_signed(scrolled.0);
        let margin = (columns - drawn.width.min(columns)) as u16 / 2;
        canvas.lines(
            Rect {
                x: area.x + margin,
                width: area.width - margin,
                ..area
            },
            drawn
                .lines
                .iter()
                .skip(top.min(drawn.lines.len().saturating_sub(rows))),
        );
        drawn
            .lines
            .iter()
            .filter(|line| !line.to_string().trim().is_empty())
            .count()
            > rows
    }

    /// The rows that show, backward from just before the focus and forward from it, with their
    /// depths.
    fn around<'a>(
        &'a self,
        at_step: ParseAtStep<'a>,
    ) -> [Box<dyn Iterator<Item = (usize, usize)> + 'a>; 2] {
        let depth = |index: usize| self.rows[index].1 as usize;
        if at_step.trace.order() == Order::Rightmost {
            let subtree = move |node: NodeId| {
                let (start, end) = self.places[node.index()];
                (start as usize..end as usize)
                    .map(move |index| (index, depth(index) - depth(start as usize)))
            };
            let under = at_step
                .trace
                .stack(at_step.step)
                .skip(1)
                .filter_map(|frame| frame.node);
            return [
                Box::new(under.flat_map(move |node| subtree(node).rev())),
                Box::new(at_step.focus().into_iter().flat_map(subtree)),
            ];
        }
        let start = at_step
            .focus()
            .map_or(0, |node| self.places[node.index()].0 as usize);
        let next = move |&index: &usize| {
            let after = match self.rows[index].0 {
                Row::Node(node) if !at_step.trace.is_worked(node, at_step.step) => {
                    self.places[node.index()].1 as usize
                }
                _ => index + 1,
            };
            self.rows
                .get(after)
                .filter(|&&(row, _)| at_step.shows(row))
                .map(|_| after)
        };
        let forward = std::iter::successors((!self.rows.is_empty()).then_some(start), next);
        [
            Box::new((0..start).rev().map(move |index| (index, depth(index)))),
            Box::new(forward.map(move |index| (index, depth(index)))),
        ]
    }

    fn outline(
        &self,
        at_step: ParseAtStep,
        columns: usize,
        rows: usize,
        scrolled: isize,
    ) -> Vec<Text> {
        let [backward, forward] = self.around(at_step);
        let reach = rows + scrolled.unsigned_abs();
        let mut window: Vec<(usize, usize)> = backward.take(reach).collect();
        window.reverse();
        let focus = window.len();
        window.extend(forward.take(reach));
        let last_top = window.len().saturating_sub(rows);
        // Top down, the rows above the focus stay as they are, so the window can move by strides.
        let own_row = at_step
            .focus()
            .filter(|_| at_step.growth() == Growth::Down)
            .map_or(0, |node| self.places[node.index()].0 as usize);
        let top = focus
            .saturating_sub(rows / 3 + own_row % (rows / 3).max(1))
            .min(last_top)
            .saturating_add_signed(scrolled)
            .min(last_top);
        let deep = window
            .get(if scrolled == 0 { focus } else { top + rows / 2 })
            .map_or(0, |&(_, depth)| depth);
        let window = &window[top..window.len().min(top + rows)];

        // Indenting starts as deep as keeps the focus in the pane.
        let base = window
            .iter()
            .map(|&(_, depth)| depth)
            .min()
            .unwrap_or(0)
            .saturating_sub(1);
        let base =
            base.max(deep.saturating_sub((columns.saturating_sub(8) / 3).min(MAX_INDENT - 2)));
        let tree = at_step.trace.tree();
        let is_last = |node: NodeId| {
            tree[node]
                .parent()
                .is_none_or(|parent| tree.children(parent).last() == Some(&node))
        };
        let mut open_above = [false; MAX_INDENT + 1];
        if let Some(&(index, depth)) = window.first() {
            let parent = match self.rows[index].0 {
                Row::Node(node) => tree[node].parent(),
                Row::Epsilon { under } => Some(under),
            };
            let ancestors = std::iter::successors(parent, |&node| tree[node].parent())
                .zip((0..depth.saturating_sub(base)).rev());
            ancestors
                .filter(|&(_, level)| level <= MAX_INDENT)
                .for_each(|(node, level)| open_above[level] = !is_last(node));
        }
        let line = |&(index, depth): &(usize, usize)| {
            let row = self.rows[index].0;
            let label = if depth < base {
                text!(
                    "{} {}",
                    Text::from("◂").marked(Mark::Faint),
                    at_step.label(row)
                )
            } else {
                at_step.label(row)
            };
            (
                depth.saturating_sub(base),
                if let Row::Node(node) = row {
                    is_last(node)
                } else {
                    true
                },
                label,
            )
        };
        picture::outline_window(&window.iter().map(line).collect::<Vec<_>>(), &open_above)
    }
}
