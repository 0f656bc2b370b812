//! Parse trees.
//!
//! The plain way gives each node a vector of its children. But a tree can be as deep as its input
//! is long, and then even dropping it overflows the stack. So all nodes are in one vector, an
//! *arena*, and name each other by index.
//!
//! ```text
//!     S          node    symbol    children
//!   / | \        0       S         1 2 3
//!  a  S  b       1       a
//!     |          2       S         4
//!     c          3       b
//!                4       c
//! ```

use crate::engine::id;
use crate::grammar::{Grammar, NonterminalId, ProductionId, Symbol, TerminalId};

id! {
    /// A node of a [`Tree`]. Nodes are numbered in the order in which they were made.
    NodeId
}

/// A node of a [`Tree`].
#[derive(Clone, Debug)]
pub struct Node {
    symbol: Symbol,
    production: Option<ProductionId>,
    token: Option<u32>,
    parent: Option<NodeId>,
    /// Where its children are in the tree's list of children.
    children: std::ops::Range<u32>,
}

impl Node {
    /// Its label.
    pub fn symbol(&self) -> Symbol {
        self.symbol
    }

    /// The production that gives its children. A terminal has none, nor has a nonterminal that
    /// an error left unfinished.
    pub fn production(&self) -> Option<ProductionId> {
        self.production
    }

    /// The position in the input of the token that a terminal matched.
    pub fn token(&self) -> Option<usize> {
        self.token.map(|position| position as usize)
    }

    /// The node above it.
    pub fn parent(&self) -> Option<NodeId> {
        self.parent
    }
}

/// Which nonterminal a derivation replaces next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    /// The first, as a top-down parser does.
    Leftmost,
    /// The last, as a bottom-up parser does in reverse.
    Rightmost,
}

/// A parse tree, or the forest of a bottom-up parse that did not finish.
///
/// ```
/// use parsewalk::grammar::ProductionId;
/// use parsewalk::parse::{Order, Tree};
///
/// let text = "S -> A B\nA -> a\nB -> b";
/// let grammar =
///     parsewalk::notation::read(text, &Default::default(), &Default::default())?.grammar;
/// let tree = Tree::from_leftmost(&grammar, [1, 2, 3].map(ProductionId::new)).unwrap();
///
/// let labels = tree.walk(Order::Leftmost).map(|(node, _)| grammar.name(tree[node].symbol()));
/// assert_eq!(Vec::from_iter(labels), ["S", "A", "a", "B", "b"]);
/// assert_eq!(Vec::from_iter(tree.derivation(Order::Rightmost).map(|id| id.index())), [1, 3, 2]);
/// # Ok::<(), parsewalk::notation::ReadError>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Tree {
    nodes: Vec<Node>,
    /// The children of all nodes. Those of one node stand together.
    children: Vec<NodeId>,
    roots: Vec<NodeId>,
}

impl Tree {
    /// The tree whose leftmost derivation takes these productions, or `None` if they are not a
    /// whole derivation from the first one's head. Its leaves are tokens 0, 1, 2 and so on.
    pub fn from_leftmost(
        grammar: &Grammar,
        productions: impl IntoIterator<Item = ProductionId>,
    ) -> Option<Self> {
        let mut productions = productions.into_iter().peekable();
        let mut tree = Tree::default();
        let root = tree.open(grammar[*productions.peek()?].head.into());
        tree.set_roots(vec![root]);
        let (mut pending, mut position) = (vec![root], 0);
        while let Some(node) = pending.pop() {
            if let Symbol::Nonterminal(head) = tree[node].symbol {
                tree.expand(
                    grammar,
                    node,
                    productions.next().filter(|&id| grammar[id].head == head)?,
                );
                pending.extend(tree.children(node).iter().rev());
            } else {
                tree.set_token(node, position);
                position += 1;
            }
        }
        productions.next().is_none().then_some(tree)
    }

    /// The roots, from the left. A finished parse has one.
    pub fn roots(&self) -> &[NodeId] {
        &self.roots
    }

    /// The children of a node, from the left.
    pub fn children(&self, node: NodeId) -> &[NodeId] {
        let range = &self[node].children;
        &self.children[range.start as usize..range.end as usize]
    }

    /// How many nodes there are.
    pub fn size(&self) -> usize {
        self.nodes.len()
    }

    /// Each node before its children, with its depth. The nonterminals come in the order in which
    /// that derivation replaces them.
    pub fn walk(&self, order: Order) -> impl Iterator<Item = (NodeId, usize)> + '_ {
        self.walk_from(&self.roots, order)
    }

    /// As [`walk`](Self::walk), but for the subtrees of these nodes, whose own depth is 0.
    pub fn walk_from<'a>(
        &'a self,
        roots: &[NodeId],
        order: Order,
    ) -> impl Iterator<Item = (NodeId, usize)> + use<'a> {
        let push =
            move |pending: &mut Vec<(NodeId, usize)>, nodes: &[NodeId], depth: usize| match order {
                Order::Leftmost => pending.extend(nodes.iter().rev().map(|&node| (node, depth))),
                Order::Rightmost => pending.extend(nodes.iter().map(|&node| (node, depth))),
            };
        let mut pending = Vec::new();
        push(&mut pending, roots, 0);
        std::iter::from_fn(move || {
            let (node, depth) = pending.pop()?;
            push(&mut pending, self.children(node), depth + 1);
            Some((node, depth))
        })
    }

    /// The productions of a derivation, in order. Two trees are the same if these are.
    pub fn derivation(&self, order: Order) -> impl Iterator<Item = ProductionId> + '_ {
        self.walk(order)
            .filter_map(|(node, _)| self[node].production)
    }

    /// The terminals at the leaves, from the left.
    pub fn sentence(&self) -> Vec<TerminalId> {
        self.walk(Order::Leftmost)
            .filter_map(|(node, _)| self[node].symbol.terminal())
            .collect()
    }

    /// Adds a node with no children, production or token yet.
    pub(crate) fn open(&mut self, symbol: Symbol) -> NodeId {
        self.nodes.push(Node {
            symbol,
            production: None,
            token: None,
            parent: None,
            children: 0..0,
        });
        NodeId::new(self.nodes.len() - 1)
    }

    /// Gives a node a new child for each symbol of the production's body.
    pub(crate) fn expand(&mut self, grammar: &Grammar, node: NodeId, production: ProductionId) {
        let first = self.nodes.len();
        for &symbol in &grammar[production].body {
            self.open(symbol);
        }
        self.adopt(
            node,
            Some(production),
            (first..self.nodes.len()).map(NodeId::new),
        );
    }

    /// Adds a node above finished ones.
    pub(crate) fn join(
        &mut self,
        head: NonterminalId,
        production: Option<ProductionId>,
        children: impl Iterator<Item = NodeId>,
    ) -> NodeId {
        let node = self.open(head.into());
        self.adopt(node, production, children);
        node
    }

    fn adopt(
        &mut self,
        node: NodeId,
        production: Option<ProductionId>,
        children: impl Iterator<Item = NodeId>,
    ) {
        let start = self.children.len() as u32;
        for child in children {
            self.nodes[child.index()].parent = Some(node);
            self.children.push(child);
        }
        let node = &mut self.nodes[node.index()];
        (node.production, node.children) = (production, start..self.children.len() as u32);
    }

    pub(crate) fn set_token(&mut self, node: NodeId, position: usize) {
        self.nodes[node.index()].token = Some(position as u32);
    }

    pub(crate) fn set_roots(&mut self, roots: Vec<NodeId>) {
        self.roots = roots;
    }
}

impl std::ops::Index<NodeId> for Tree {
    type Output = Node;

    fn index(&self, id: NodeId) -> &Node {
        &self.nodes[id.index()]
    }
}
