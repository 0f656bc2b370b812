//! Parse trees as figures.

use parsewalk::parse::{NodeId, Order, Tree};

use super::doc::Figure;
use super::names::Names;
use super::text::{Mark, Text};

/// The tree with each node under its symbol's name.
pub fn figure(names: &Names, tree: &Tree, focus: Option<NodeId>) -> Figure {
    let label = |node: NodeId| {
        let symbol = names.of(tree[node].symbol());
        if Some(node) == focus {
            symbol.marked(Mark::Focus)
        } else {
            symbol
        }
    };
    Figure(
        rows(tree)
            .map(|(row, depth)| (depth, row.label(label)))
            .collect(),
    )
}

/// What a figure draws: the nodes, and an ε under each whose body is empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Row {
    Node(NodeId),
    Epsilon { under: NodeId },
}

impl Row {
    pub fn label(self, of_node: impl FnOnce(NodeId) -> Text) -> Text {
        match self {
            Row::Node(node) => of_node(node),
            Row::Epsilon { .. } => "ε".into(),
        }
    }
}

/// The rows in preorder, each with its depth.
pub fn rows(tree: &Tree) -> impl Iterator<Item = (Row, usize)> + '_ {
    rows_under(tree, tree.roots())
}

pub fn rows_under<'a>(
    tree: &'a Tree,
    roots: &[NodeId],
) -> impl Iterator<Item = (Row, usize)> + use<'a> {
    tree.walk_from(roots, Order::Leftmost)
        .flat_map(|(node, depth)| {
            let empty = tree[node].production().is_some() && tree.children(node).is_empty();
            [(Row::Node(node), depth)]
                .into_iter()
                .chain(empty.then_some((Row::Epsilon { under: node }, depth + 1)))
        })
}
