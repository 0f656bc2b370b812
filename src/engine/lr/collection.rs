//! The canonical collection of LR(0) or LR(1) item sets. LR(0) is the case in which every set of
//! lookaheads is empty.
//!
//! I0 has the kernel `S' -> • S`. Each state in turn is *expanded*: its closure is taken, and the
//! dot is moved over each symbol that follows a dot. Each move gives a kernel, and a kernel that
//! has not been seen before is a new state. For `S -> ( S ) | x`:
//!
//! ```text
//!     I0  S' -> • S        on S: I1 (new)    on (: I2 (new)    on x: I3 (new)
//!     I1  S' -> S •
//!     I2  S -> ( • S )     on S: I4 (new)    on (: I2          on x: I3
//!     I3  S -> x •
//!     I4  S -> ( S • )     on ): I5 (new)
//!     I5  S -> ( S ) •
//! ```
//!
//! Done plainly, this repeats much work. I0 and I2 both expect `S`, so their closures add the same
//! items, with the same moves. In a real grammar, hundreds of states expect an expression, and each
//! adds a thousand items for it. So the moves of the added items are computed once, and shared by
//! all states that expect the same. Only the few moves of the kernel are computed for each state.
//!
//! Source: the Dragon Book, figures 4.33 and 4.40.

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::closure::Closure;
use super::moves::{Buckets, Entry, Move, Moves};
use super::state::{LookaheadId, State, StateId};
use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Grammar, Item, NonterminalId, ProductionId, Symbol};
use crate::sets::{Sets, TerminalSet};

/// The kind of items that the states hold.
#[derive(Clone, Copy)]
pub(super) enum Items<'a> {
    Lr0,
    /// Their lookaheads come from the FIRST sets.
    Lr1(&'a Sets),
}

/// What decides which items a closure adds: the nonterminals after the kernel's dots, each with
/// the lookaheads that its item gives it.
type Expectation = Vec<(NonterminalId, LookaheadId)>;

/// The states, and the pool of lookahead sets that they point into.
pub(super) fn build(
    grammar: &Grammar,
    items: Items,
    budget: &Budget,
) -> Result<(Vec<State>, Vec<TerminalSet>), Stopped> {
    let mut builder = Builder {
        grammar,
        items,
        states: Vec::new(),
        by_kernel: FxHashMap::default(),
        after_first_symbol: vec![None; grammar.all_productions().len()],
        pool: IndexSet::default(),
        shared_moves: FxHashMap::default(),
        closure: Closure::new(grammar),
        buckets: Buckets::new(grammar),
        entries: 0,
    };
    let lookaheads = builder.pooled(match items {
        Items::Lr0 => TerminalSet::new(grammar),
        Items::Lr1(_) => TerminalSet::of(grammar, [grammar.end_marker()]),
    });
    builder.state_of(&[(Item::new(ProductionId::START, 0), lookaheads)], None);

    // The list of states is also the queue of those that wait, so they are numbered breadth first.
    let mut next = 0;
    while next < builder.states.len() {
        builder.expand(StateId::new(next));
        next += 1;
        budget.advance_to(builder.states.len());
        budget.check(Limit::States, builder.states.len())?;
        budget.check(Limit::Entries, builder.entries)?;
        budget.check_sets(builder.pool.len(), grammar.terminal_slots())?;
    }
    Ok((builder.states, builder.pool.into_iter().collect()))
}

struct Builder<'a> {
    grammar: &'a Grammar,
    items: Items<'a>,
    states: Vec<State>,
    /// The keys are sorted, since the order of a kernel's items does not matter.
    by_kernel: FxHashMap<Box<[Entry]>, StateId>,
    /// For each production `A -> X β`, the latest state found whose whole kernel is `A -> X • β`.
    after_first_symbol: Vec<Option<(LookaheadId, StateId)>>,
    pool: IndexSet<TerminalSet, FxBuildHasher>,
    /// The moves of the items that a closure adds.
    shared_moves: FxHashMap<Expectation, Moves>,
    closure: Closure<'a>,
    buckets: Buckets<'a>,
    /// The items stored or looked at, for the budget.
    entries: usize,
}

impl Builder<'_> {
    /// Finds the transitions and reductions of a state, and adds the states that are new.
    fn expand(&mut self, id: StateId) {
        let State {
            kernel, lookaheads, ..
        } = self.states[id.index()].clone();
        let mut own = self
            .buckets
            .moves(kernel.iter().copied().zip(lookaheads.iter().copied()));
        self.entries += 2 * kernel.len();

        let expectation = self.expectation(&kernel, &lookaheads);
        let mut added = match self.shared_moves.remove(&expectation) {
            Some(known) => known,
            None => self.moves_of_added_items(&kernel, &lookaheads),
        };
        self.find_targets(id, &mut own, &mut added);

        let state = &mut self.states[id.index()];
        state.transitions = transitions(&own.by_symbol, &added.by_symbol);
        state.reductions = [&own.reductions[..], &added.reductions].concat().into();
        state.reductions.sort_unstable();
        self.entries += state.transitions.len() + state.reductions.len();
        self.shared_moves.insert(expectation, added);
    }

    /// `[A -> α • B β, a]` expects `B` with the lookaheads FIRST(β a).
    fn expectation(&mut self, kernel: &[Item], lookaheads: &[LookaheadId]) -> Expectation {
        let mut expectation = Expectation::new();
        for (&item, &own) in kernel.iter().zip(lookaheads) {
            let Some(Symbol::Nonterminal(expected)) = self.grammar.after_dot(item) else {
                continue;
            };
            let Items::Lr1(sets) = self.items else {
                expectation.push((expected, own));
                continue;
            };
            let (rest, mut given) = (self.grammar.beyond(item), TerminalSet::new(self.grammar));
            if sets.add_first(rest, &mut given) {
                given.add_all(&self.pool[own.index()]);
            }
            // A long run of nullable symbols is read again at each of its dots.
            self.entries += sets.leading(rest).len();
            expectation.push((expected, self.pooled(given)));
        }
        expectation.dedup();
        expectation
    }

    fn moves_of_added_items(&mut self, kernel: &[Item], lookaheads: &[LookaheadId]) -> Moves {
        self.closure.close(kernel);
        let of_expected: Vec<LookaheadId> = match self.items {
            // All have the empty set.
            Items::Lr0 => vec![lookaheads[0]; self.closure.expected.len()],
            Items::Lr1(sets) => {
                let of_kernel =
                    Vec::from_iter(lookaheads.iter().map(|set| &self.pool[set.index()]));
                let found = self.closure.lookaheads(sets, &of_kernel);
                found.into_iter().map(|set| self.pooled(set)).collect()
            }
        };
        let added = &self.closure.items[kernel.len()..];
        self.entries += 2 * added.len();
        let with_lookaheads = |&item: &Item| (item, of_expected[self.closure.place_of_head(item)]);
        self.buckets.moves(added.iter().map(with_lookaheads))
    }

    /// Looks up the state that each move leads to. New states get their numbers in the order in
    /// which their symbols follow a dot, so the kernel's moves come first.
    fn find_targets(&mut self, from: StateId, own: &mut Moves, added: &mut Moves) {
        for index in std::mem::take(&mut own.unresolved) {
            // If added items read this symbol too, the target's kernel has both.
            let also = added
                .find(own.by_symbol[index].symbol)
                .map_or(&[][..], |other| added.items(other));
            own.by_symbol[index].target =
                Some(self.state_of(&[own.items(index), also].concat(), Some(from)));
        }
        for index in std::mem::take(&mut added.unresolved) {
            match own.find(added.by_symbol[index].symbol) {
                // These items alone are not a kernel here, but they may be in another state that
                // shares them.
                Some(_) => added.unresolved.push(index),
                None => {
                    added.by_symbol[index].target =
                        Some(self.state_after_added(added.items(index), from))
                }
            }
        }
    }

    /// As [`Self::state_of`]. Most such kernels are one item, such as `name -> KEYWORD •`, and an
    /// array finds those more quickly than a hash table.
    fn state_after_added(&mut self, kernel: &[Entry], parent: StateId) -> StateId {
        let &[(item, lookaheads)] = kernel else {
            return self.state_of(kernel, Some(parent));
        };
        let known =
            self.after_first_symbol[item.production.index()].filter(|&(set, _)| set == lookaheads);
        let state = known.map_or_else(|| self.state_of(kernel, Some(parent)), |(_, state)| state);
        self.after_first_symbol[item.production.index()] = Some((lookaheads, state));
        state
    }

    /// The state with this kernel, which is added if there is none.
    fn state_of(&mut self, kernel: &[Entry], parent: Option<StateId>) -> StateId {
        // Most kernels come sorted, and then finding them takes no copy.
        if let Some(&state) = self.by_kernel.get(kernel) {
            return state;
        }
        let mut sorted: Box<[Entry]> = kernel.into();
        sorted.sort_unstable();
        *self.by_kernel.entry(sorted).or_insert_with(|| {
            self.entries += 2 * kernel.len();
            self.states.push(State {
                kernel: kernel.iter().map(|&(item, _)| item).collect(),
                lookaheads: kernel.iter().map(|&(_, set)| set).collect(),
                transitions: Box::default(),
                reductions: Box::default(),
                parent,
            });
            StateId::new(self.states.len() - 1)
        })
    }

    fn pooled(&mut self, set: TerminalSet) -> LookaheadId {
        LookaheadId::new(self.pool.insert_full(set).0)
    }
}

/// Merges two sorted lists of moves. Where both have a symbol, the kernel's move counts.
fn transitions(own: &[Move], mut added: &[Move]) -> Box<[(Symbol, StateId)]> {
    let transition = |on: &Move| {
        (
            on.symbol,
            on.target.expect("each move that counts has been looked up"),
        )
    };
    let mut all = Vec::with_capacity(own.len() + added.len());
    for on in own {
        let (before, rest) =
            added.split_at(added.partition_point(|other| other.symbol < on.symbol));
        all.extend(before.iter().map(transition));
        all.push(transition(on));
        added = if rest.first().is_some_and(|other| other.symbol == on.symbol) {
            &rest[1..]
        } else {
            rest
        };
    }
    all.extend(added.iter().map(transition));
    all.into()
}
