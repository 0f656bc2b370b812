//! The tree of a sentential form, and the derivations that it stands for.
//!
//! ```text
//!       E            E  ⇒  E + T  ⇒  E + T * F
//!     / | \
//!    E  +  T         The second step replaces T, and passes over the leaf E on its left.
//!        / | \       So this is a rightmost derivation, and the tree has no leftmost one.
//!       T  *  F
//! ```
//!
//! Each inner node is one step. A derivation from the left takes them in preorder, and one from the
//! right in the mirror image of preorder. Source: the Dragon Book, sections 4.2.3 and 4.2.4.

use std::ops::Range;

use crate::grammar::{Grammar, ProductionId, Symbol};
use crate::parse::{NodeId, Order, Tree};

/// A parse tree whose leaves may be nonterminals.
#[derive(Clone, Debug)]
pub struct FormTree {
    tree: Tree,
    /// From the left. They spell the form.
    leaves: Vec<NodeId>,
    /// For each node, the positions of the leaves under it.
    ranges: Vec<Range<usize>>,
}

/// The string after one step of a derivation: `before`, then the body of the production, then
/// `after`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// The symbols on the left of the nonterminal that is replaced.
    pub before: Vec<Symbol>,
    /// The production that replaces it.
    pub production: ProductionId,
    /// The symbols on its right.
    pub after: Vec<Symbol>,
}

impl FormTree {
    /// Takes the production of each nonterminal in preorder, or `None` for one that stays a leaf.
    pub(super) fn new(
        grammar: &Grammar,
        mut productions: impl Iterator<Item = Option<ProductionId>>,
    ) -> Self {
        let mut tree = Tree::default();
        let root = tree.open(grammar.start().into());
        tree.set_roots(vec![root]);
        let (mut pending, mut leaves) = (vec![root], Vec::new());
        while let Some(node) = pending.pop() {
            if let Some(production) = tree[node]
                .symbol()
                .nonterminal()
                .and_then(|_| productions.next()?)
            {
                tree.expand(grammar, node, production);
                pending.extend(tree.children(node).iter().rev());
            } else {
                tree.set_token(node, leaves.len());
                leaves.push(node);
            }
        }
        Self {
            ranges: ranges(&tree),
            tree,
            leaves,
        }
    }

    /// The nodes. A leaf has no production, and its [`token`](crate::parse::Node::token) is its
    /// position in the form.
    pub fn tree(&self) -> &Tree {
        &self.tree
    }

    /// The positions in the form of the leaves under a node. They are none under a node that
    /// derives ε.
    pub fn range(&self, node: NodeId) -> Range<usize> {
        self.ranges[node.index()].clone()
    }

    /// The inner nodes, in the order in which a derivation from that side replaces them.
    pub fn replaced(&self, order: Order) -> impl Iterator<Item = NodeId> + '_ {
        self.tree
            .walk(order)
            .map(|(node, _)| node)
            .filter(|&node| self.tree[node].production().is_some())
    }

    /// Whether the derivation from that side is truly leftmost, or rightmost: it passes over no
    /// nonterminal.
    pub fn has_derivation(&self, order: Order) -> bool {
        let is_nonterminal_leaf = |node| {
            self.tree[node]
                .token()
                .and(self.tree[node].symbol().nonterminal())
                .is_some()
        };
        let mut later = self
            .tree
            .walk(order)
            .map(|(node, _)| node)
            .skip_while(|&node| !is_nonterminal_leaf(node));
        later.all(|node| self.tree[node].production().is_none())
    }

    /// The step that replaces a node, in the derivation from that side. A leaf has none.
    pub fn step(&self, order: Order, node: NodeId) -> Option<Step> {
        let (production, range) = (self.tree[node].production()?, self.range(node));
        let symbols =
            |nodes: &[NodeId]| nodes.iter().map(|&node| self.tree[node].symbol()).collect();
        // One side of the node is finished, and is as in the form. The other side has not been
        // touched.
        let (before, after) = match order {
            Order::Leftmost => (
                symbols(&self.leaves[..range.start]),
                symbols(&self.untouched(order, node)),
            ),
            Order::Rightmost => {
                let mut before = self.untouched(order, node);
                before.reverse();
                (symbols(&before), symbols(&self.leaves[range.end..]))
            }
        };
        Some(Step {
            before,
            production,
            after,
        })
    }

    /// The later siblings of a node and of the nodes above it, the nearest first.
    fn untouched(&self, order: Order, mut node: NodeId) -> Vec<NodeId> {
        let mut later = Vec::new();
        while let Some(parent) = self.tree[node].parent() {
            let siblings = self.tree.children(parent).iter();
            match order {
                Order::Leftmost => {
                    later.extend(siblings.skip_while(|&&other| other != node).skip(1))
                }
                Order::Rightmost => {
                    later.extend(siblings.rev().skip_while(|&&other| other != node).skip(1))
                }
            }
            node = parent;
        }
        later
    }

    /// Each node after its children, from the left.
    pub(super) fn postorder(&self) -> Vec<NodeId> {
        postorder(&self.tree)
    }
}

/// Postorder is the mirror image of preorder, read backwards.
fn postorder(tree: &Tree) -> Vec<NodeId> {
    let mut nodes: Vec<NodeId> = tree.walk(Order::Rightmost).map(|(node, _)| node).collect();
    nodes.reverse();
    nodes
}

/// A node begins where its first child does, and ends after all the leaves that postorder has
/// passed.
fn ranges(tree: &Tree) -> Vec<Range<usize>> {
    let (mut ranges, mut leaves_passed) = (vec![0..0; tree.size()], 0);
    for node in postorder(tree) {
        let start = tree
            .children(node)
            .first()
            .map_or(leaves_passed, |first| ranges[first.index()].start);
        leaves_passed += usize::from(tree[node].token().is_some());
        ranges[node.index()] = start..leaves_passed;
    }
    ranges
}
