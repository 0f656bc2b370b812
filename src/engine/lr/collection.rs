//! Building a canonical collection. LR(0) is the case in which every lookahead set is empty.

use fixedbitset::FixedBitSet;
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::automaton::{LookaheadId, State, StateId};
use super::closure::Closer;
use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Grammar, Item, NonterminalId, ProductionId, Symbol, TerminalId};
use crate::sets::{Sets, TerminalSet};

type Entry = (Item, LookaheadId);

struct Builder<'a> {
    grammar: &'a Grammar,
    states: Vec<State>,
    /// States by their sorted kernel.
    known: FxHashMap<Box<[Entry]>, StateId>,
    pool: IndexSet<TerminalSet, FxBuildHasher>,
    /// For each symbol, the kernel of the current state's goto on it.
    kernels: Vec<Vec<Entry>>,
    /// For each symbol, the state that the latest goto on it led to, which is usually the next one too.
    latest: Vec<StateId>,
    /// The kernels of those states, as they were found.
    previous: Vec<Vec<Entry>>,
    /// The symbols on which the current state has a goto. Reading them off in order spares a sort.
    used: FixedBitSet,
    /// The items stored or looked at.
    entries: usize,
}

pub(super) fn build(
    grammar: &Grammar,
    sets: Option<&Sets>,
    budget: &Budget,
) -> Result<(Vec<State>, Vec<TerminalSet>), Stopped> {
    let symbols = grammar.terminal_slots() + grammar.nonterminal_slots();
    let mut builder = Builder {
        grammar,
        states: Vec::new(),
        known: FxHashMap::default(),
        pool: IndexSet::default(),
        kernels: vec![Vec::new(); symbols],
        latest: vec![StateId::START; symbols],
        previous: vec![Vec::new(); symbols],
        used: FixedBitSet::with_capacity(symbols),
        entries: 0,
    };
    let start = builder.intern(TerminalSet::of(grammar, sets.map(|_| grammar.end_marker())));
    builder.state_of(&[(Item::new(ProductionId::START, 0), start)], None);

    let mut closer = Closer::new(grammar);
    let mut next = 0;
    while next < builder.states.len() {
        builder.expand(StateId::new(next), &mut closer, sets);
        next += 1;
        budget.advance_to(builder.states.len());
        budget.check(Limit::States, builder.states.len())?;
        budget.check(Limit::Entries, builder.entries)?;
        budget.check_sets(builder.pool.len(), grammar.terminal_slots())?;
    }
    Ok((builder.states, builder.pool.into_iter().collect()))
}

impl Builder<'_> {
    fn intern(&mut self, set: TerminalSet) -> LookaheadId {
        LookaheadId::new(self.pool.insert_full(set).0)
    }

    fn slot(&self, symbol: Symbol) -> usize {
        match symbol {
            Symbol::Terminal(id) => id.index(),
            Symbol::Nonterminal(id) => self.grammar.terminal_slots() + id.index(),
        }
    }

    fn symbol(&self, slot: usize) -> Symbol {
        match slot.checked_sub(self.grammar.terminal_slots()) {
            None => TerminalId::new(slot).into(),
            Some(index) => NonterminalId::new(index).into(),
        }
    }

    /// Finds the reductions and transitions of a state, and so its successors.
    fn expand(&mut self, id: StateId, closer: &mut Closer, sets: Option<&Sets>) {
        let state = &self.states[id.index()];
        closer.close(&state.kernel);
        let own = state.lookaheads.clone();
        let added: Option<Vec<LookaheadId>> = sets.map(|sets| {
            // A long run of nullable symbols is read again at each of its dots.
            let read = |&item: &Item| sets.leading(self.grammar.beyond(item)).len().saturating_sub(1);
            self.entries += closer.items[..own.len()].iter().map(read).sum::<usize>();
            let kernel: Vec<&TerminalSet> = own.iter().map(|set| &self.pool[set.index()]).collect();
            closer.lookaheads(sets, &kernel).into_iter().map(|set| self.intern(set)).collect()
        });

        let (mut slots, mut reductions) = (Vec::new(), Vec::new());
        for (index, &item) in closer.items.iter().enumerate() {
            let lookaheads = match (own.get(index), &added) {
                (Some(&set), _) => set,
                (None, Some(added)) => added[closer.slot_of(item)],
                (None, None) => own[0],
            };
            let Some(symbol) = self.grammar.after_dot(item) else {
                reductions.push((item.production, lookaheads));
                continue;
            };
            let slot = self.slot(symbol);
            if !self.used.put(slot) {
                slots.push(slot);
            }
            self.kernels[slot].push((item.advanced(), lookaheads));
        }

        let mut transitions = Vec::with_capacity(slots.len());
        slots.into_iter().for_each(|slot| self.find_goto(id, slot));
        transitions.extend(self.used.ones().map(|slot| (self.symbol(slot), self.latest[slot])));
        self.used.clear();
        reductions.sort_unstable();
        self.entries += closer.items.len();
        let state = &mut self.states[id.index()];
        (state.transitions, state.reductions) = (transitions.into(), reductions.into());
    }

    /// Leaves the state that a symbol leads to in `latest`.
    fn find_goto(&mut self, from: StateId, slot: usize) {
        if self.kernels[slot] != self.previous[slot] {
            let kernel = std::mem::take(&mut self.kernels[slot]);
            self.latest[slot] = self.state_of(&kernel, Some(from));
            self.kernels[slot] = std::mem::replace(&mut self.previous[slot], kernel);
        }
        self.kernels[slot].clear();
    }

    fn state_of(&mut self, kernel: &[Entry], parent: Option<StateId>) -> StateId {
        let mut key: Box<[Entry]> = kernel.into();
        key.sort_unstable();
        *self.known.entry(key).or_insert_with(|| {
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
}
