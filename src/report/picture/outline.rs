//! A tree as one line a node, with ├─ and └─ before the labels.

use super::parents;
use crate::report::doc::{Figure, Rows};
use crate::report::text::{Mark, Text};

/// Deeper nodes are indented no further, and have their depth as a number. This keeps the size
/// of an outline linear.
pub const MAX_INDENT: usize = 20;

/// The depths, one bit each, at which a line runs down to a later sibling.
#[derive(Clone, Copy, Default)]
struct Open(u32);

impl Open {
    fn with(self, depth: usize, open: bool) -> Self {
        if depth > MAX_INDENT {
            self
        } else {
            Self(self.0 & !(1 << depth) | u32::from(open) << depth)
        }
    }

    fn line(self, depth: usize, label: &Text) -> Text {
        let mut branches = String::new();
        for level in 1..=depth.min(MAX_INDENT) {
            branches.push_str(match (level == depth, self.0 >> level & 1 == 1) {
                (true, true) => "├─ ",
                (true, false) => "└─ ",
                (false, true) => "│  ",
                (false, false) => "   ",
            });
        }
        if depth > MAX_INDENT {
            branches.push_str(&format!("[{depth}] "));
        }
        let mut line = Text::from(branches).marked(Mark::Faint);
        line.push(label);
        line
    }
}

pub fn outline(figure: &Figure) -> Rows<'_, Text> {
    let parents = parents(figure);
    let mut last_child = vec![0; parents.len()];
    for (node, parent) in parents.iter().enumerate() {
        if let Some(parent) = *parent {
            last_child[parent] = node;
        }
    }
    let (mut open, mut opens) = (Open::default(), Vec::new());
    for (node, (&(depth, _), parent)) in figure.0.iter().zip(parents).enumerate() {
        open = open.with(
            depth,
            parent.is_some_and(|parent| last_child[parent] != node),
        );
        opens.push(open);
    }
    Rows::new(opens.len(), move |node| {
        opens[node].line(figure.0[node].0, &figure.0[node].1)
    })
}

/// Some lines of an outline. A row is a node's depth, whether it is the last of its siblings, and
/// its label. `open_above[d]` says whether the first row's ancestor at depth `d` has a later
/// sibling; those past [`MAX_INDENT`] may be left out.
pub fn outline_window(rows: &[(usize, bool, Text)], open_above: &[bool]) -> Vec<Text> {
    let above = open_above.iter().take(MAX_INDENT + 1).enumerate();
    let mut open = above.fold(Open::default(), |open, (depth, &goes_on)| {
        open.with(depth, goes_on)
    });
    let line = |(depth, last, label): &(usize, bool, Text)| {
        open = open.with(*depth, !last);
        open.line(*depth, label)
    };
    rows.iter().map(line).collect()
}
