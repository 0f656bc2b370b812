//! A shared packed parse forest: all trees of one input in one graph.
//!
//! An input can have exponentially many trees, but they are made of few different parts. A *node*
//! stands for a nonterminal, or for the beginning of a body, over one stretch of the input. It is
//! stored once, however many trees *share* it. Each way to derive it is one *family* of children,
//! and all its families are *packed* into the node.
//!
//! With `E → E + E | n`, the root for `n + n + n` has two families:
//!
//! ```text
//! E over 0..5     E → E + E     before: "E +" over 0..2     last: E over 2..5
//!                 E → E + E     before: "E +" over 0..4     last: E over 4..5
//! ```
//!
//! A family has at most two children: the last symbol, and one node for all the symbols before it.
//! With a child for each symbol, a body of k symbols could give a node as many families as there
//! are ways to cut its stretch into k.
//!
//! Source: Scott, "SPPF-Style Parsing from Earley Recognisers" (2008).

use std::ops::Range;

use crate::engine::id;
use crate::grammar::ProductionId;

id! {
    /// A node of the forest: a nonterminal, or the beginning of a body, over one stretch of the
    /// input.
    ForestNode
}

/// One way to derive a node. Tokens have no nodes, since the productions tell where they are.
#[derive(Clone, Copy, Debug)]
pub(super) struct Family {
    /// The production, if the node is a nonterminal and not the beginning of a body.
    pub production: Option<ProductionId>,
    /// The node of all symbols but the last, if there are any.
    pub before: Option<ForestNode>,
    /// The node of the last symbol, if that is a nonterminal.
    pub last: Option<ForestNode>,
}

impl Family {
    /// From the left.
    pub fn children(self) -> impl DoubleEndedIterator<Item = ForestNode> {
        self.before.into_iter().chain(self.last)
    }
}

/// The families of all nodes in one list, node after node. A list for each node would take an
/// allocation for each.
#[derive(Clone, Debug, Default)]
pub(super) struct Packed {
    pub families: Vec<Family>,
    /// For each node, where its families end.
    ends: Vec<u32>,
}

impl Packed {
    /// The start symbol over the whole input.
    pub const ROOT: ForestNode = ForestNode::new(0);

    pub fn node_count(&self) -> usize {
        self.ends.len()
    }

    pub fn nodes(&self) -> impl Iterator<Item = ForestNode> + use<> {
        (0..self.node_count()).map(ForestNode::new)
    }

    pub fn push_node(&mut self, families: impl Iterator<Item = Family>) {
        self.families.extend(families);
        self.ends.push(self.families.len() as u32);
    }

    /// Where a node's families are in `families`.
    pub fn range(&self, node: ForestNode) -> Range<usize> {
        let start = node
            .index()
            .checked_sub(1)
            .map_or(0, |before| self.ends[before]);
        start as usize..self.ends[node.index()] as usize
    }
}
