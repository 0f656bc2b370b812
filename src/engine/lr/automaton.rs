//! A finished collection of item sets: the states, and the ways between them, forward and back.

use std::sync::OnceLock;

use super::closure::Closure;
use super::collection::{self, Items};
use super::method::Collection;
use super::state::{State, StateId};
use crate::budget::{Budget, Stopped};
use crate::grammar::{Grammar, Item, Symbol};
use crate::sets::{Sets, TerminalSet};

/// An item of a closure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct StateItem {
    /// The item.
    pub item: Item,
    /// The index of the earlier item whose dot stands before this one's head; `None` in the kernel.
    pub added_by: Option<usize>,
}

/// The canonical collection of LR(0) or of LR(1) item sets, or the states of IELR(1).
///
/// States are numbered breadth first, taking symbols in the order in which they follow a dot in
/// the closure. There is no state after the end marker.
///
/// ```
/// use parsewalk::budget::Budget;
/// use parsewalk::lr::{Automaton, StateId};
///
/// let budget = Budget::default();
/// let grammar = parsewalk::notation::read("S -> ( S ) | x", &Default::default(), &budget)?.grammar;
/// let automaton = Automaton::lr0(&grammar, &budget)?;
/// let (open, inside) = (grammar.symbol("(").unwrap(), StateId::new(2));
/// assert_eq!(automaton.states().len(), 6);
/// assert_eq!(automaton.goto(StateId::START, open), Some(inside));
/// assert_eq!(automaton.predecessors(inside), [StateId::START, inside]);
/// // S -> ( • S ), and the two productions of S.
/// assert_eq!(automaton.closure(&grammar, inside).len(), 3);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Automaton {
    pub(super) collection: Collection,
    pub(super) states: Vec<State>,
    /// The sets that the lookahead ids of the states stand for.
    pub(super) pool: Vec<TerminalSet>,
    predecessors: OnceLock<Vec<Vec<StateId>>>,
}

impl Automaton {
    /// The LR(0) collection.
    pub fn lr0(grammar: &Grammar, budget: &Budget) -> Result<Self, Stopped> {
        let (states, pool) = collection::build(grammar, Items::Lr0, budget)?;
        Ok(Self::of(Collection::Lr0, states, pool))
    }

    /// Knuth's LR(1) collection.
    pub fn lr1(grammar: &Grammar, sets: &Sets, budget: &Budget) -> Result<Self, Stopped> {
        let (states, pool) = collection::build(grammar, Items::Lr1(sets), budget)?;
        Ok(Self::of(Collection::Lr1, states, pool))
    }

    pub(super) fn of(collection: Collection, states: Vec<State>, pool: Vec<TerminalSet>) -> Self {
        Self {
            collection,
            states,
            pool,
            predecessors: OnceLock::new(),
        }
    }

    /// Whether this is the canonical LR(1) collection.
    pub fn is_lr1(&self) -> bool {
        self.collection == Collection::Lr1
    }

    /// Every state, in order.
    pub fn states(
        &self,
    ) -> impl DoubleEndedIterator<Item = StateId> + ExactSizeIterator + Clone + use<> {
        (0..self.states.len()).map(StateId::new)
    }

    /// The items that define a state.
    pub fn kernel(&self, state: StateId) -> &[Item] {
        &self.states[state.index()].kernel
    }

    /// The kernel, then the other items in the order found. It is computed on each call.
    pub fn closure(&self, grammar: &Grammar, state: StateId) -> Vec<StateItem> {
        let closure = self.closed(grammar, state);
        let kernel = self.kernel(state).len();
        let entry = |(index, &item): (usize, &Item)| StateItem {
            item,
            added_by: (index >= kernel)
                .then(|| closure.expected[closure.place_of_head(item)].by_item),
        };
        closure.items.iter().enumerate().map(entry).collect()
    }

    pub(super) fn closed<'a>(&self, grammar: &'a Grammar, state: StateId) -> Closure<'a> {
        let mut closure = Closure::new(grammar);
        closure.close(self.kernel(state));
        closure
    }

    /// The transitions out of a state: on terminals, then on nonterminals, each in the grammar's
    /// order.
    pub fn transitions(&self, state: StateId) -> &[(Symbol, StateId)] {
        &self.states[state.index()].transitions
    }

    /// The same in two parts: the shifts, and the transitions on nonterminals.
    pub(super) fn shifts_and_gotos(&self, state: StateId) -> [&[(Symbol, StateId)]; 2] {
        let all = self.transitions(state);
        // There may be hundreds of shifts, but there are few gotos.
        let gotos = all
            .iter()
            .rev()
            .take_while(|(on, _)| on.terminal().is_none())
            .count();
        all.split_at(all.len() - gotos).into()
    }

    /// `goto(state, symbol)`.
    #[inline]
    pub fn goto(&self, state: StateId, symbol: impl Into<Symbol>) -> Option<StateId> {
        let (transitions, symbol) = (self.transitions(state), symbol.into());
        transitions
            .binary_search_by_key(&symbol, |&(on, _)| on)
            .ok()
            .map(|index| transitions[index].1)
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

    /// The states in which an item of this state began: those from which the symbols before its dot
    /// lead here. `steps` counts the transitions that were walked.
    pub(super) fn origins(&self, state: StateId, item: Item, steps: &mut usize) -> Vec<StateId> {
        let mut origins = vec![state];
        for _ in 0..item.dot() {
            // All transitions into these states are on one symbol, so no state is the predecessor
            // of two.
            origins = origins
                .iter()
                .flat_map(|&state| self.predecessors(state))
                .copied()
                .collect();
            *steps += origins.len();
        }
        origins
    }

    /// The state in which this one was first found; `None` for I0.
    pub fn parent(&self, state: StateId) -> Option<StateId> {
        self.states[state.index()].parent
    }

    /// A shortest string of symbols that leads from I0 to the state.
    pub fn prefix(&self, grammar: &Grammar, state: StateId) -> Vec<Symbol> {
        let way_back = std::iter::successors(Some(state), |&state| self.parent(state));
        let mut prefix: Vec<Symbol> = way_back
            .filter_map(|state| self.entered_on(grammar, state))
            .collect();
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
