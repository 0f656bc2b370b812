//! What the searches found for one conflict.

use rustc_hash::FxHashMap;

use crate::grammar::TerminalId;
use crate::parse::{NodeId, Order, Tree};

/// A sentence whose parse takes one action of a conflict.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Example<A> {
    /// The action.
    pub action: A,
    /// The sentence, without the end marker.
    pub sentence: Vec<TerminalId>,
    /// How many tokens are read when the choice comes up.
    pub position: usize,
    /// The tree that needs the action.
    pub tree: Tree,
    /// The node that the action predicts, reduces to, or shifts a child of. For accept, the root.
    pub node: NodeId,
    /// Whether precedence left every action that the tree needs before the choice. It is `false`
    /// only if the search found no such example for this action.
    pub is_reachable: bool,
}

/// What sentences say about one conflict. Each action of the cell is in one of the four lists.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Evidence<A> {
    /// The cell's column.
    pub lookahead: TerminalId,
    /// In the cell's order. Each is a shortest one, except for the two that prove ambiguity and
    /// those that must get past precedence. yacc's `error` is used only as a last resort.
    pub examples: Vec<Example<A>>,
    /// The actions that no sentence takes.
    pub impossible: Vec<A>,
    /// The actions whose shortest sentence has too large a tree to build.
    pub too_long: Vec<A>,
    /// The actions beyond [`Finder::with_most_actions`](super::Finder::with_most_actions).
    pub skipped: Vec<A>,
    /// Whether two examples are the same sentence with different trees. `false` proves nothing.
    pub ambiguous: bool,
    /// How many nodes were made for shortest sentences, those of trees that grew too large
    /// included.
    pub nodes: usize,
}

impl<A> Evidence<A> {
    /// Two examples that are the same sentence with different trees.
    pub fn twins(&self) -> Option<[&Example<A>; 2]> {
        let mut first_with_sentence = FxHashMap::default();
        self.examples.iter().find_map(|example| {
            let first: &Example<A> = first_with_sentence
                .entry(&example.sentence)
                .or_insert(example);
            let [one, other] = [first, example].map(|it| it.tree.derivation(Order::Leftmost));
            one.ne(other).then_some([first, example])
        })
    }
}
