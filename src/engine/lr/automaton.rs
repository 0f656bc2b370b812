//! A canonical collection: states as kernels, and the transitions between them.

use std::sync::OnceLock;

use super::closure::Closer;
use super::collection;
use crate::budget::{Budget, Stopped};
use crate::engine::id;
use crate::grammar::{Grammar, Item, ProductionId, Symbol};
use crate::sets::{Sets, TerminalSet};

id! {
    /// A state of an automaton: the `n` of `In`.
    StateId
}

impl StateId {
    /// I0, where every parse begins.
    pub const START: Self = Self::new(0);
}

id! {
    /// An entry of an automaton's pool of lookahead sets. LR(0) items all have the empty one.
    LookaheadId
}

/// An item of a closure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct StateItem {
    /// The item.
    pub item: Item,
    /// The index of the earlier item whose dot stands before this one's head; `None` in the kernel.
    pub added_by: Option<usize>,
}

#[derive(Debug)]
pub(super) struct State {
    pub kernel: Box<[Item]>,
    pub lookaheads: Box<[LookaheadId]>,
    /// Sorted by symbol, so the shifts come first.
    pub transitions: Box<[(Symbol, StateId)]>,
    /// Sorted by production.
    pub reductions: Box<[(ProductionId, LookaheadId)]>,
    /// The state in which this one was first found.
    pub parent: Option<StateId>,
}

/// The canonical collection of LR(0) or of LR(1) item sets.
///
/// States are numbered breadth first, taking symbols in the order in which they follow a dot in
/// the closure. There is no state after the end marker.
#[derive(Debug)]
pub struct Automaton {
    pub(super) states: Vec<State>,
    pub(super) pool: Vec<TerminalSet>,
    canonical_lr1: bool,
    predecessors: OnceLock<Vec<Vec<StateId>>>,
}

impl Automaton {
    /// The LR(0) collection.
    pub fn lr0(grammar: &Grammar, budget: &Budget) -> Result<Self, Stopped> {
        Self::build(grammar, None, budget)
    }

    /// Knuth's LR(1) collection.
    pub fn lr1(grammar: &Grammar, sets: &Sets, budget: &Budget) -> Result<Self, Stopped> {
        Self::build(grammar, Some(sets), budget)
    }

    fn build(grammar: &Grammar, sets: Option<&Sets>, budget: &Budget) -> Result<Self, Stopped> {
        let (states, pool) = collection::build(grammar, sets, budget)?;
        Ok(Self { states, pool, canonical_lr1: sets.is_some(), predecessors: OnceLock::new() })
    }

    /// Whether the states are sets of LR(1) items.
    pub fn is_lr1(&self) -> bool {
        self.canonical_lr1
    }

    /// Every state, in order.
    pub fn states(&self) -> impl DoubleEndedIterator<Item = StateId> + ExactSizeIterator + Clone + use<> {
        (0..self.states.len()).map(StateId::new)
    }

    /// The items that define a state.
    pub fn kernel(&self, state: StateId) -> &[Item] {
        &self.states[state.index()].kernel
    }

    /// The kernel, then the other items in the order found. It is computed on each call.
    pub fn closure(&self, grammar: &Grammar, state: StateId) -> Vec<StateItem> {
        let closer = self.closed(grammar, state);
        let kernel = self.kernel(state).len();
        let entry = |(index, &item): (usize, &Item)| StateItem {
            item,
            added_by: (index >= kernel).then(|| closer.opened[closer.slot_of(item)].1),
        };
        closer.items.iter().enumerate().map(entry).collect()
    }

    pub(super) fn closed<'a>(&self, grammar: &'a Grammar, state: StateId) -> Closer<'a> {
        let mut closer = Closer::new(grammar);
        closer.close(self.kernel(state));
        closer
    }

    /// The transitions out of a state: on terminals, then on nonterminals, each in the grammar's order.
    pub fn transitions(&self, state: StateId) -> &[(Symbol, StateId)] {
        &self.states[state.index()].transitions
    }

    /// `goto(state, symbol)`.
    #[inline]
    pub fn goto(&self, state: StateId, symbol: impl Into<Symbol>) -> Option<StateId> {
        let (transitions, symbol) = (self.transitions(state), symbol.into());
        transitions.binary_search_by_key(&symbol, |&(on, _)| on).ok().map(|index| transitions[index].1)
    }

    /// The symbol on every transition into a state; `None` for I0.
    pub fn entered_on(&self, grammar: &Grammar, state: StateId) -> Option<Symbol> {
        grammar.after_dot(self.kernel(state)[0].retreated()?)
    }

    /// The states with a transition into this one, in order. The first is where it was found.
    pub fn predecessors(&self, state: StateId) -> &[StateId] {
        let all = self.predecessors.get_or_init(|| {
            let mut all = vec![Vec::new(); self.states.len()];
            for from in self.states() {
                for (_, to) in self.transitions(from) {
                    all[to.index()].push(from);
                }
            }
            all
        });
        &all[state.index()]
    }

    /// The state in which this one was first found; `None` for I0.
    pub fn parent(&self, state: StateId) -> Option<StateId> {
        self.states[state.index()].parent
    }

    /// A shortest string of symbols that leads from I0 to the state.
    pub fn prefix(&self, grammar: &Grammar, state: StateId) -> Vec<Symbol> {
        let way_back = std::iter::successors(Some(state), |&state| self.parent(state));
        let mut prefix: Vec<Symbol> = way_back.filter_map(|state| self.entered_on(grammar, state)).collect();
        prefix.reverse();
        prefix
    }

    /// The states whose kernel has these items, in any order and whatever their lookaheads.
    pub fn with_core<'a>(&'a self, kernel: &'a [Item]) -> impl Iterator<Item = StateId> + 'a {
        self.states().filter(move |&state| {
            let own = self.kernel(state);
            own.len() == kernel.len() && own.iter().all(|item| kernel.contains(item))
        })
    }
}
