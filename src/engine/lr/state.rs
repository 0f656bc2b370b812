//! What is stored of a state. The items that its closure adds are not: they follow from the kernel,
//! and in a real grammar there are hundreds of them in each of thousands of states.

use crate::engine::digraph::Node;
use crate::engine::id;
use crate::grammar::{Item, ProductionId, Symbol};

id! {
    /// A state of an automaton: the `n` of `In`.
    StateId
}

impl StateId {
    /// I0, where every parse begins.
    pub const START: Self = Self::new(0);
}

impl Node for StateId {
    fn index(self) -> usize {
        self.index()
    }
}

id! {
    /// A set of lookaheads. Many LR(1) items have the same set, so an automaton stores each set
    /// once, in its pool. LR(0) items all have the empty set.
    LookaheadId
}

/// A complete item of a state.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Reduction {
    pub production: ProductionId,
    pub lookaheads: LookaheadId,
}

#[derive(Clone, Debug)]
pub(super) struct State {
    pub kernel: Box<[Item]>,
    /// One set for each item of the kernel.
    pub lookaheads: Box<[LookaheadId]>,
    /// Sorted by symbol, so the shifts come first.
    pub transitions: Box<[(Symbol, StateId)]>,
    /// Sorted by production.
    pub reductions: Box<[Reduction]>,
    /// The state in which this one was first found.
    pub parent: Option<StateId>,
}
