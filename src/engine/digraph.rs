//! Directed graphs: their strongly connected components, and sets that flow along their edges.
//!
//! FIRST, FOLLOW and the LALR(1) lookaheads all have one shape. Each node `x` has some members of its
//! own, and an edge `x → y` says that the set of `x` includes the set of `y`:
//!
//! ```text
//!     graph               own members           least solution
//!     A → B ⇄ C → D       A {a}     B {b}       A {a b c d}    B {b c d}
//!                         C {c}     D {d}       C {b c d}      D {d}
//! ```
//!
//! The plain way is to go over all edges again and again until nothing changes. On a chain of `n`
//! nodes that can take `n` rounds. But nodes on a cycle, such as B and C, end with the same set. So
//! [`propagate`] finds these components first, and then fills them in the order D, {B, C}, A. It looks
//! at each edge once.
//!
//! Sources: Tarjan, "Depth-First Search and Linear Graph Algorithms" (1972), for the components.
//! DeRemer and Pennello, "Efficient Computation of LALR(1) Look-Ahead Sets" (1982), for their use.

use super::sets::TerminalSet;

/// What an edge points to. `edges[x]` lists the edges out of the node whose index is `x`.
pub(crate) trait Node: Copy {
    fn index(self) -> usize;
}

impl Node for usize {
    fn index(self) -> usize {
        self
    }
}

impl Node for u32 {
    fn index(self) -> usize {
        self as usize
    }
}

/// The strongly connected components of a graph: the groups of nodes that all reach each other.
pub(crate) struct Components {
    /// The nodes, each component after all those that it reaches.
    pub order: Vec<usize>,
    /// For each node, the number of its component, which rises along `order`.
    pub of: Vec<usize>,
    /// For each node, whether it reaches itself.
    pub cyclic: Vec<bool>,
}

/// How far the search has come with a node.
#[derive(Clone, Copy)]
enum Mark {
    Unseen,
    /// It is on the stack, and reaches the node at this place on the stack, but none that is lower.
    OnStack {
        low_link: usize,
    },
    InComponent,
}

/// One call of Tarjan's recursive procedure. A grammar can be deeper than the program's own stack.
struct Call {
    node: usize,
    /// Where the node is on the stack.
    place: usize,
    edges_done: usize,
}

impl Components {
    /// Searches depth first. A node stays on a stack until its component is complete. That is so when
    /// the search returns from a node that reaches nothing lower on the stack than itself: the node and
    /// all above it are one component.
    pub fn new<N: Node>(edges: &[Vec<N>]) -> Self {
        let nodes = edges.len();
        let (mut order, mut of) = (Vec::with_capacity(nodes), vec![0; nodes]);
        let mut marks = vec![Mark::Unseen; nodes];
        let (mut stack, mut calls) = (Vec::new(), Vec::<Call>::new());
        for root in 0..nodes {
            let mut entering = matches!(marks[root], Mark::Unseen).then_some(root);
            loop {
                if let Some(node) = entering.take() {
                    marks[node] = Mark::OnStack { low_link: stack.len() };
                    calls.push(Call { node, place: stack.len(), edges_done: 0 });
                    stack.push(node);
                }
                let Some(call) = calls.last_mut() else { break };
                let Some(next) = edges[call.node].get(call.edges_done).map(|next| next.index()) else {
                    if matches!(marks[call.node], Mark::OnStack { low_link } if low_link == call.place) {
                        let number = order.len();
                        for member in stack.drain(call.place..).rev() {
                            (marks[member], of[member]) = (Mark::InComponent, number);
                            order.push(member);
                        }
                    }
                    calls.pop();
                    continue;
                };
                match (marks[next], &mut marks[call.node]) {
                    // The edge is looked at again when this new call has returned.
                    (Mark::Unseen, _) => entering = Some(next),
                    (Mark::OnStack { low_link: reached }, Mark::OnStack { low_link }) => {
                        *low_link = reached.min(*low_link);
                        call.edges_done += 1;
                    }
                    _ => call.edges_done += 1,
                }
            }
        }
        let cyclic = (0..nodes).map(|node| edges[node].iter().any(|next| of[next.index()] == of[node])).collect();
        Self { order, of, cyclic }
    }

    /// The nodes of each component, in the order of [`order`](Self::order).
    fn members(&self) -> impl Iterator<Item = &[usize]> {
        self.order.chunk_by(|&one, &other| self.of[one] == self.of[other])
    }
}

/// Grows each `sets[x]` by every set that `x` reaches through `edges`.
pub(crate) fn propagate<N: Node>(sets: &mut [TerminalSet], edges: &[Vec<N>]) {
    for members in Components::new(edges).members() {
        // The first member collects the whole set. Edges that leave the component lead to finished sets.
        let first = members[0];
        for &member in members {
            add_set(sets, first, member);
            edges[member].iter().for_each(|next| add_set(sets, first, next.index()));
        }
        members[1..].iter().for_each(|&member| add_set(sets, member, first));
    }
}

/// Adds `sets[from]` to `sets[into]`, unless they are one set.
#[inline]
fn add_set(sets: &mut [TerminalSet], into: usize, from: usize) {
    if let Ok([into, from]) = sets.get_disjoint_mut([into, from]) {
        into.add_all(from);
    }
}
