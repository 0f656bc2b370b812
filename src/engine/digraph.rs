//! The strongly connected components of a directed graph: the groups of nodes that reach each
//! other.
//!
//! ```text
//!     graph               components, each after those that it reaches
//!     A → B ⇄ C → D       {D}  {B, C}  {A}
//! ```
//!
//! A grammar's cycles and its left recursion are such groups. They also give the order in which
//! FIRST, FOLLOW and the LALR(1) lookaheads are filled.
//!
//! Source: Tarjan, "Depth-First Search and Linear Graph Algorithms" (1972).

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
    /// Searches depth first. A node stays on a stack until its component is complete. That is so
    /// when the search returns from a node that reaches nothing lower on the stack than itself: the
    /// node and all above it are one component.
    pub fn new<N: Node>(edges: &[Vec<N>]) -> Self {
        let nodes = edges.len();
        let (mut order, mut of) = (Vec::with_capacity(nodes), vec![0; nodes]);
        let mut marks = vec![Mark::Unseen; nodes];
        let (mut stack, mut calls) = (Vec::new(), Vec::<Call>::new());
        for root in 0..nodes {
            let mut entering = matches!(marks[root], Mark::Unseen).then_some(root);
            loop {
                if let Some(node) = entering.take() {
                    marks[node] = Mark::OnStack {
                        low_link: stack.len(),
                    };
                    calls.push(Call {
                        node,
                        place: stack.len(),
                        edges_done: 0,
                    });
                    stack.push(node);
                }
                let Some(call) = calls.last_mut() else { break };
                let Some(next) = edges[call.node]
                    .get(call.edges_done)
                    .map(|next| next.index())
                else {
                    if matches!(marks[call.node], Mark::OnStack { low_link } if low_link == call.place)
                    {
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
        let cyclic = (0..nodes)
            .map(|node| edges[node].iter().any(|next| of[next.index()] == of[node]))
            .collect();
        Self { order, of, cyclic }
    }

    /// The nodes of each component, in the order of [`order`](Self::order).
    pub fn members(&self) -> impl Iterator<Item = &[usize]> {
        self.order
            .chunk_by(|&one, &other| self.of[one] == self.of[other])
    }
}
