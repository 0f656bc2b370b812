//! Which nonterminals lead to which, and the cycles among them.
//!
//! Each graph has a node for every nonterminal. For `A -> B a`, `B -> A b | C` and `C -> c`:
//!
//! ```text
//!     left corners    A ⇄ B → C       A and B are on a cycle, so they are left-recursive
//!     unit rules      A   B → C       no cycle
//! ```

pub(crate) use crate::engine::digraph::Components;
use crate::grammar::{Grammar, NonterminalId, Symbol};
use crate::sets::Sets;

impl Components {
    /// The graph with an edge from each head to the nonterminals that `part` picks from a body.
    pub fn of_bodies<'a>(
        grammar: &'a Grammar,
        part: impl Fn(&'a [Symbol]) -> &'a [Symbol],
    ) -> Self {
        let mut edges = vec![Vec::new(); grammar.nonterminals().len()];
        for production in grammar.productions().map(|id| &grammar[id]) {
            let picked = part(&production.body)
                .iter()
                .filter_map(|symbol| symbol.nonterminal());
            edges[production.head.index()].extend(picked.map(NonterminalId::index));
        }
        Self::new(&edges)
    }

    /// What can stand first, also behind nullable symbols. The cyclic nodes are the left-recursive
    /// ones.
    pub fn left_corners(grammar: &Grammar, sets: &Sets) -> Self {
        Self::of_bodies(grammar, |body| sets.leading(body))
    }

    /// The unit rules.
    pub fn units(grammar: &Grammar) -> Self {
        Self::of_bodies(grammar, |body| if body.len() == 1 { body } else { &[] })
    }

    /// The nonterminals that reach themselves.
    pub fn on_cycles(&self) -> impl Iterator<Item = NonterminalId> {
        (0..self.cyclic.len())
            .filter(|&node| self.cyclic[node])
            .map(NonterminalId::new)
    }

    /// Whether a symbol is in the same component as a head.
    pub fn joins(&self, head: NonterminalId, symbol: Symbol) -> bool {
        symbol
            .nonterminal()
            .is_some_and(|other| self.of.get(other.index()) == Some(&self.of[head.index()]))
    }
}

/// Marks the roots and all that `next` leads to from them, among `slots` nonterminals.
pub(crate) fn reach<I: IntoIterator<Item = Symbol>>(
    slots: usize,
    roots: impl IntoIterator<Item = NonterminalId>,
    next: impl Fn(NonterminalId) -> I,
) -> Vec<bool> {
    let mut reached = vec![false; slots];
    let mut pending = Vec::from_iter(roots);
    while let Some(head) = pending.pop() {
        if !std::mem::replace(&mut reached[head.index()], true) {
            pending.extend(next(head).into_iter().filter_map(Symbol::nonterminal));
        }
    }
    reached
}

/// Marks the roots and every nonterminal that they derive a string with.
pub(crate) fn reachable(
    grammar: &Grammar,
    roots: impl IntoIterator<Item = NonterminalId>,
) -> Vec<bool> {
    reach(grammar.nonterminals().len(), roots, |head| {
        grammar
            .productions_of(head)
            .iter()
            .flat_map(|&id| grammar[id].body.iter().copied())
    })
}
