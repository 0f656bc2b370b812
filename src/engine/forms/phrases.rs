//! The phrases of a sentential form, read off its tree.
//!
//! - A *phrase* is the string of leaves under an inner node.
//! - It is *simple* if the children of the node are all leaves. The *handle* is the leftmost simple
//!   phrase.
//! - It is *prime* if it holds a terminal, and no smaller phrase inside it does.
//!
//! ```text
//!       E            T         simple, and the handle. It holds no terminal, so it is not prime.
//!     / | \          i         simple, and prime. It is the phrase of two nodes, F and T.
//!    E  +  T         T + i     not simple. It is not prime, because of i.
//!    |     |
//!    T     F
//!          |
//!          i
//! ```
//!
//! A phrase is a part of the form, so equal strings at two places are two phrases. Under a rule
//! `A → ε` it is empty.
//!
//! Source: Gries, *Compiler Construction for Digital Computers* (1971), chapters 2 and 6. Prime
//! phrases are from Floyd, "Syntactic Analysis and Operator Precedence" (1963).

use std::ops::Range;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::FormTree;
use crate::parse::NodeId;

/// A part of a sentential form that one nonterminal of its tree derives.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Phrase {
    /// Its positions in the form.
    pub range: Range<usize>,
    /// The inner nodes that have exactly these leaves, the lowest first. There is at least one.
    pub nodes: Vec<NodeId>,
    /// If the phrase is simple, the first of those nodes whose children are all leaves.
    pub simple: Option<NodeId>,
    /// Whether it is prime.
    pub primality: Primality,
}

/// Whether a phrase is prime, or why not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Primality {
    /// It holds a terminal, and no smaller phrase inside it does.
    Prime,
    /// It holds no terminal.
    NoTerminal,
    /// It holds the smaller phrase of this node, which is prime.
    Holds(NodeId),
}

/// All the phrases of one tree.
#[derive(Clone, Debug)]
pub struct Phrases(Vec<Phrase>);

impl Phrases {
    /// Finds them in one pass from the leaves up.
    pub fn of(form_tree: &FormTree) -> Self {
        let tree = form_tree.tree();
        let mut primalities = vec![Primality::NoTerminal; tree.size()];
        let mut by_range: IndexMap<Range<usize>, Phrase, FxBuildHasher> = IndexMap::default();
        for node in form_tree
            .postorder()
            .into_iter()
            .filter(|&node| tree[node].production().is_some())
        {
            let (range, primality) = (
                form_tree.range(node),
                primality(form_tree, node, &primalities),
            );
            primalities[node.index()] = primality;
            let new = Phrase {
                range: range.clone(),
                nodes: Vec::new(),
                simple: None,
                primality,
            };
            let phrase = by_range.entry(range).or_insert(new);
            phrase.nodes.push(node);
            if tree
                .children(node)
                .iter()
                .all(|&child| tree[child].production().is_none())
            {
                phrase.simple.get_or_insert(node);
            }
        }
        Self(by_range.into_values().collect())
    }

    /// From the left, and each after the smaller phrases of the nodes below it.
    pub fn all(&self) -> &[Phrase] {
        &self.0
    }

    /// The leftmost simple phrase. Only the start symbol alone has none.
    pub fn handle(&self) -> Option<&Phrase> {
        self.0.iter().find(|phrase| phrase.simple.is_some())
    }

    /// The phrase that an operator-precedence parser would reduce next.
    pub fn leftmost_prime(&self) -> Option<&Phrase> {
        self.0
            .iter()
            .find(|phrase| phrase.primality == Primality::Prime)
    }
}

/// That of an inner node, given that of the inner nodes below it.
fn primality(form_tree: &FormTree, node: NodeId, below: &[Primality]) -> Primality {
    let tree = form_tree.tree();
    for &child in tree.children(node) {
        match below[child.index()] {
            Primality::NoTerminal => {}
            // As with `T → F`: the child has the same phrase, not a smaller one.
            Primality::Prime if form_tree.range(child) == form_tree.range(node) => {
                return Primality::Prime;
            }
            Primality::Prime => return Primality::Holds(child),
            Primality::Holds(smaller) => return Primality::Holds(smaller),
        }
    }
    let has_terminal = tree
        .children(node)
        .iter()
        .any(|&child| tree[child].symbol().terminal().is_some());
    if has_terminal {
        Primality::Prime
    } else {
        Primality::NoTerminal
    }
}
