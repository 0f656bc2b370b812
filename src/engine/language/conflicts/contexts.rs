//! For every vertex of the graph, its shortest way out, whatever the lookahead.
//!
//! A step back over a symbol costs that symbol's shortest string. A step up costs the shortest
//! string of what the parent has after the nonterminal. So a whole way out costs the tokens of a
//! sentence, except those after the dot of the first item. We call those tokens the *context*.
//! In `S → ( L ) ; L → a b`, the context of `L → a • b` is `( a` and `)`: three tokens.
//!
//! One run of Dijkstra's algorithm, inward from the root, finds all of them. A search that must
//! also place a lookahead can only find a longer way, so these lengths never overestimate. That
//! is what A* needs. Without them, a search would try every short spine of the grammar in turn.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use super::graph::{Graph, Place, Step, Vertex};
use super::yields::{Length, Yields};
use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Item, Symbol};

/// The memory of one context, in [`Limit::Entries`].
const ENTRIES_PER_CONTEXT: usize = 12;

struct Context {
    length: Length,
    /// The first step of the way out, and where it leads. The root has none.
    first_step: Option<(Step, Vertex)>,
}

pub(super) struct Contexts(FxHashMap<Vertex, Context>);

impl Contexts {
    pub fn new(graph: Graph, yields: &Yields, budget: &Budget) -> Result<Self, Stopped> {
        let (grammar, root) = (graph.grammar, graph.root());
        let mut contexts = Self(FxHashMap::from_iter([(
            root,
            Context {
                length: Length::ZERO,
                first_step: None,
            },
        )]));
        // Of equally long ways, the one with fewer steps comes first: it gives the smaller tree.
        let mut queue = BinaryHeap::from([Reverse((Length::ZERO, 0, root))]);
        while let Some(Reverse((length, steps, outer))) = queue.pop() {
            if contexts.length(outer) < length {
                continue;
            }
            budget.check(Limit::Entries, contexts.0.len() * ENTRIES_PER_CONTEXT)?;
            let mut relax = |inner: Vertex, step: Step, cost: Length| {
                let length = length + cost;
                if length < contexts.length(inner) {
                    contexts.0.insert(
                        inner,
                        Context {
                            length,
                            first_step: Some((step, outer)),
                        },
                    );
                    queue.push(Reverse((length, steps + 1, inner)));
                }
            };
            // From an item, one can go inward into the symbol after the dot, or over it.
            let mut go_inward = |item: Item| {
                let Some(symbol) = grammar.after_dot(item) else {
                    return;
                };
                if let Symbol::Nonterminal(head) = symbol {
                    let inner = Vertex {
                        place: Place::Head(head),
                        ..outer
                    };
                    relax(
                        inner,
                        Step::Up(item),
                        yields.length_after_dot(item.advanced()),
                    );
                }
                if let Some(next) = graph.goto(outer.state, symbol) {
                    relax(
                        graph.vertex(next, item.advanced()),
                        Step::Back,
                        yields.of(symbol),
                    );
                }
            };
            match outer.place {
                Place::Head(head) => grammar
                    .productions_of(head)
                    .iter()
                    .for_each(|&id| go_inward(Item::new(id, 0))),
                Place::Inside(item) => go_inward(item),
            }
        }
        Ok(contexts)
    }

    /// The tokens of the shortest context. It is infinite for a vertex that no sentence has.
    pub fn length(&self, vertex: Vertex) -> Length {
        self.0
            .get(&vertex)
            .map_or(Length::INFINITE, |context| context.length)
    }

    /// The steps of the shortest way out, each with the vertex that it leads to.
    pub fn way_out(&self, vertex: Vertex) -> impl Iterator<Item = (Step, Vertex)> {
        let step_from = |vertex: Vertex| self.0.get(&vertex)?.first_step;
        std::iter::successors(step_from(vertex), move |&(_, outer)| step_from(outer))
    }
}
