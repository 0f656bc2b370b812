//! Sets that flow along the edges of a graph.
//!
//! FIRST, FOLLOW and the LALR(1) lookaheads all have one shape. Each node `x` has some members of
//! its own, and an edge `x → y` says that the set of `x` includes the set of `y`:
//!
//! ```text
//!     graph               own members           least solution
//!     A → B ⇄ C → D       A {a}     B {b}       A {a b c d}    B {b c d}
//!                         C {c}     D {d}       C {b c d}      D {d}
//! ```
//!
//! The plain way is to go over all edges again and again until nothing changes. On a chain of `n`
//! nodes that can take `n` rounds. But nodes on a cycle, such as B and C, end with the same set. So
//! [`propagate`] finds the strongly connected components first, and then fills them in the order
//! D, {B, C}, A. That takes one union for each edge.
//!
//! Source: the procedure `Digraph` in DeRemer and Pennello, "Efficient Computation of LALR(1)
//! Look-Ahead Sets" (1982).

use super::TerminalSet;
use crate::engine::digraph::{Components, Node};

/// Grows each `sets[x]` by every set that `x` reaches through `edges`.
pub(crate) fn propagate<N: Node>(sets: &mut [TerminalSet], edges: &[Vec<N>]) {
    for members in Components::new(edges).members() {
        // The first member collects the whole set. Edges that leave the component lead to finished
        // sets.
        let first = members[0];
        for &member in members {
            add_set(sets, first, member);
            edges[member]
                .iter()
                .for_each(|next| add_set(sets, first, next.index()));
        }
        members[1..]
            .iter()
            .for_each(|&member| add_set(sets, member, first));
    }
}

/// Adds `sets[from]` to `sets[into]`, unless they are one set.
#[inline]
fn add_set(sets: &mut [TerminalSet], into: usize, from: usize) {
    if let Ok([into, from]) = sets.get_disjoint_mut([into, from]) {
        into.add_all(from);
    }
}
