//! Least solutions of `F(x) = F'(x) ∪ ⋃ { F(y) | x R y }`, which FIRST, FOLLOW and the LALR(1)
//! lookaheads all are. This is the digraph algorithm of DeRemer and Pennello, "Efficient
//! Computation of LALR(1) Look-Ahead Sets" (1982), with an explicit stack.

use super::sets::TerminalSet;

const UNSEEN: u32 = 0;
const FINISHED: u32 = u32::MAX;

/// Grows each `sets[x]` by every set that `x` reaches through `edges`.
pub(crate) fn propagate(sets: &mut [TerminalSet], edges: &[Vec<u32>]) {
    let mut low = vec![UNSEEN; sets.len()];
    let mut component = Vec::new();
    // The node, its depth in `component`, and how many of its edges are done.
    let mut calls: Vec<(usize, u32, usize)> = Vec::new();
    for root in 0..sets.len() {
        let mut entering = (low[root] == UNSEEN).then_some(root);
        loop {
            if let Some(node) = entering.take() {
                component.push(node);
                low[node] = component.len() as u32;
                calls.push((node, low[node], 0));
            }
            let Some((node, depth, done)) = calls.last_mut() else { break };
            let node = *node;
            if let Some(&next) = edges[node].get(*done) {
                let next = next as usize;
                if low[next] == UNSEEN {
                    entering = Some(next);
                } else {
                    *done += 1;
                    low[node] = low[node].min(low[next]);
                    absorb(sets, node, next);
                }
                continue;
            }
            if low[node] == *depth {
                for member in component.drain(*depth as usize - 1..) {
                    low[member] = FINISHED;
                    absorb(sets, member, node);
                }
            }
            calls.pop();
        }
    }
}

/// Adds `sets[from]` to `sets[into]`, unless they are one set.
fn absorb(sets: &mut [TerminalSet], into: usize, from: usize) {
    if let Ok([into, from]) = sets.get_disjoint_mut([into, from]) {
        into.add_all(from);
    }
}
