//! Which nonterminals lead to which, and the cycles among them.

use crate::grammar::{Grammar, NonterminalId, Symbol};
use crate::sets::Sets;

/// The strongly connected components of a graph, by Tarjan's "Depth-First Search and Linear Graph
/// Algorithms" (1972), with an explicit stack.
pub(crate) struct Components {
    /// The nodes, each component after all those that it reaches.
    pub order: Vec<usize>,
    /// For each node, the number of its component, which rises along `order`.
    pub of: Vec<usize>,
    /// For each node, whether it reaches itself.
    pub cyclic: Vec<bool>,
}

impl Components {
    pub fn new(edges: &[Vec<usize>]) -> Self {
        const OPEN: usize = usize::MAX;
        let nodes = edges.len();
        let (mut order, mut of) = (Vec::with_capacity(nodes), vec![OPEN; nodes]);
        // The lowest height on `open` that a node reaches, from 1; 0 until it is seen.
        let (mut low, mut open) = (vec![0; nodes], Vec::new());
        for root in 0..nodes {
            let mut calls = Vec::new();
            let mut entering = (low[root] == 0).then_some(root);
            loop {
                if let Some(node) = entering.take() {
                    open.push(node);
                    low[node] = open.len();
                    calls.push((node, open.len(), 0));
                }
                let Some((node, height, done)) = calls.last_mut() else { break };
                match edges[*node].get(*done) {
                    Some(&next) if low[next] == 0 => entering = Some(next),
                    Some(&next) => {
                        *done += 1;
                        if of[next] == OPEN {
                            low[*node] = low[*node].min(low[next]);
                        }
                    }
                    None => {
                        if low[*node] == *height {
                            let number = order.len();
                            for member in open.drain(*height - 1..).rev() {
                                of[member] = number;
                                order.push(member);
                            }
                        }
                        calls.pop();
                    }
                }
            }
        }
        let cyclic = (0..nodes).map(|node| edges[node].iter().any(|&next| of[next] == of[node])).collect();
        Self { order, of, cyclic }
    }

    /// The graph with an edge from each head to the nonterminals that `part` picks from a body.
    pub fn of_bodies<'a>(grammar: &'a Grammar, part: impl Fn(&'a [Symbol]) -> &'a [Symbol]) -> Self {
        let mut edges = vec![Vec::new(); grammar.nonterminals().len()];
        for production in grammar.productions().map(|id| &grammar[id]) {
            let picked = part(&production.body).iter().filter_map(|symbol| symbol.nonterminal());
            edges[production.head.index()].extend(picked.map(NonterminalId::index));
        }
        Self::new(&edges)
    }

    /// What can stand first, also behind nullable symbols. The cyclic nodes are the left-recursive ones.
    pub fn left_corners(grammar: &Grammar, sets: &Sets) -> Self {
        Self::of_bodies(grammar, |body| sets.leading(body))
    }

    /// The unit rules.
    pub fn units(grammar: &Grammar) -> Self {
        Self::of_bodies(grammar, |body| if body.len() == 1 { body } else { &[] })
    }

    /// The nonterminals that reach themselves.
    pub fn on_cycles(&self) -> impl Iterator<Item = NonterminalId> {
        (0..self.cyclic.len()).filter(|&node| self.cyclic[node]).map(NonterminalId::new)
    }

    /// Whether a symbol is in the same component as a head.
    pub fn joins(&self, head: NonterminalId, symbol: Symbol) -> bool {
        symbol.nonterminal().is_some_and(|other| self.of.get(other.index()) == Some(&self.of[head.index()]))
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
pub(crate) fn reachable(grammar: &Grammar, roots: impl IntoIterator<Item = NonterminalId>) -> Vec<bool> {
    reach(grammar.nonterminals().len(), roots, |head| {
        grammar.productions_of(head).iter().flat_map(|&id| grammar[id].body.iter().copied())
    })
}
