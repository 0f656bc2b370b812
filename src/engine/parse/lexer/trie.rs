//! Longest match over literal texts.

use crate::grammar::TerminalId;

/// A literal, and whether it yields to a pattern that matches as much.
#[derive(Clone, Copy, Debug)]
pub(super) struct Literal {
    pub terminal: TerminalId,
    pub yields: bool,
}

#[derive(Debug, Default)]
struct Node {
    edges: Vec<(u8, u32)>,
    literal: Option<Literal>,
}

#[derive(Debug)]
pub(super) struct Trie {
    /// The first 256 are reached by the first byte alone.
    nodes: Vec<Node>,
}

impl Trie {
    pub fn new() -> Self {
        Self { nodes: std::iter::repeat_with(Node::default).take(256).collect() }
    }

    /// Of two literals with the same text, the first stays.
    pub fn insert(&mut self, text: &[u8], literal: Literal) {
        let Some((&first, rest)) = text.split_first() else { return };
        let mut node = usize::from(first);
        for &byte in rest {
            node = self.next(node, byte).unwrap_or_else(|| {
                let new = self.nodes.len();
                self.nodes[node].edges.push((byte, new as u32));
                self.nodes.push(Node::default());
                new
            });
        }
        self.nodes[node].literal.get_or_insert(literal);
    }

    fn next(&self, node: usize, byte: u8) -> Option<usize> {
        self.nodes[node].edges.iter().find(|&&(on, _)| on == byte).map(|&(_, to)| to as usize)
    }

    /// The longest literal that begins the text, with its length.
    #[inline]
    pub fn longest(&self, text: &[u8]) -> Option<(usize, Literal)> {
        let (mut node, mut length, mut best) = (usize::from(*text.first()?), 1, None);
        loop {
            best = self.nodes[node].literal.map(|literal| (length, literal)).or(best);
            match text.get(length).and_then(|&byte| self.next(node, byte)) {
                Some(next) => (node, length) = (next, length + 1),
                None => return best,
            }
        }
    }
}
