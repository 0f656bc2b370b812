//! Literal texts as a trie: a tree with one edge for each byte. For `<`, `<=` and `if`:
//!
//! ```text
//! ● ──<──▸ [<] ──=──▸ [<=]
//! └───i──▸  ●  ──f──▸ [if]
//! ```

use crate::grammar::TerminalId;

#[derive(Clone, Copy, Debug)]
pub(super) struct Literal {
    pub terminal: TerminalId,
    /// Whether a pattern that matches as much wins.
    pub loses_ties: bool,
}

/// How far a text follows the trie.
#[derive(Default)]
pub(super) struct Walk {
    /// The longest literal that begins the text, with its length.
    pub longest: Option<(usize, Literal)>,
    /// How many bytes were read, which may be more.
    pub read: usize,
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
        Self {
            nodes: std::iter::repeat_with(Node::default).take(256).collect(),
        }
    }

    /// Of two literals with the same text, the first stays.
    pub fn insert(&mut self, text: &[u8], literal: Literal) {
        let Some((&first, rest)) = text.split_first() else {
            return;
        };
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
        self.nodes[node]
            .edges
            .iter()
            .find(|&&(on, _)| on == byte)
            .map(|&(_, to)| to as usize)
    }

    #[inline]
    pub fn walk(&self, text: &[u8]) -> Walk {
        let (mut walk, mut next) = (Walk::default(), text.first().map(|&byte| usize::from(byte)));
        while let Some(node) = next {
            walk.read += 1;
            walk.longest = self.nodes[node]
                .literal
                .map(|literal| (walk.read, literal))
                .or(walk.longest);
            next = text.get(walk.read).and_then(|&byte| self.next(node, byte));
        }
        walk
    }
}
