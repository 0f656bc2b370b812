//! Building a canonical collection. LR(0) is the case in which every lookahead set is empty.

use std::ops::Range;

use fixedbitset::FixedBitSet;
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::automaton::{LookaheadId, State, StateId};
use super::closure::Closer;
use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Grammar, Item, NonterminalId, ProductionId, Symbol};
use crate::sets::{Sets, TerminalSet};

type Entry = (Item, LookaheadId);

/// The nonterminals that decide which items a closure adds, with their lookaheads.
type Wanted = Vec<(NonterminalId, LookaheadId)>;

/// What some items do: which symbols they read, and which productions they complete.
#[derive(Default)]
struct Moves {
    /// Sorted by symbol. A target is I0, which no transition enters, until it has been needed.
    transitions: Vec<(Symbol, StateId)>,
    /// For each transition, where its items are in `advanced`.
    kernels: Vec<Range<usize>>,
    advanced: Vec<Entry>,
    /// The transitions that have no target yet, in the order in which their symbols follow a dot.
    open: Vec<usize>,
    reductions: Vec<(ProductionId, LookaheadId)>,
}

impl Moves {
    fn kernel(&self, transition: usize) -> &[Entry] {
        &self.advanced[self.kernels[transition].clone()]
    }

    fn find(&self, symbol: Symbol) -> Result<usize, usize> {
        self.transitions.binary_search_by_key(&symbol, |&(on, _)| on)
    }
}

struct Builder<'a> {
    grammar: &'a Grammar,
    states: Vec<State>,
    /// States by their sorted kernel.
    known: FxHashMap<Box<[Entry]>, StateId>,
    pool: IndexSet<TerminalSet, FxBuildHasher>,
    /// The moves of the items that a closure adds. Hundreds of states may want an expression, and
    /// differ only in their kernels.
    added: FxHashMap<Wanted, Moves>,
    /// Scratch for each symbol: the items that read it, whether there are any, and its place among the transitions.
    buckets: Vec<Vec<Entry>>,
    used: FixedBitSet,
    places: Vec<usize>,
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
        added: FxHashMap::default(),
        buckets: vec![Vec::new(); symbols],
        used: FixedBitSet::with_capacity(symbols),
        places: vec![0; symbols],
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

    /// Finds the reductions and transitions of a state, and so its successors.
    fn expand(&mut self, id: StateId, closer: &mut Closer, sets: Option<&Sets>) {
        let state = &self.states[id.index()];
        let (kernel, lookaheads) = (state.kernel.clone(), state.lookaheads.clone());
        let own = self.moves(kernel.iter().copied().zip(lookaheads.iter().copied()));
        let wanted = self.wanted(&kernel, &lookaheads, closer, sets);
        let mut added = self.added.remove(&wanted).unwrap_or_else(|| {
            closer.close(&kernel);
            let lookaheads = |item| if sets.is_some() { wanted[closer.slot_of(item)].1 } else { lookaheads[0] };
            self.moves(closer.items[kernel.len()..].iter().map(|&item| (item, lookaheads(item))))
        });

        // The kernel's symbols follow a dot first, so their states are numbered first.
        let mut targets = own.transitions.clone();
        for &index in &own.open {
            let shared = added.find(targets[index].0).map_or(&[][..], |other| added.kernel(other));
            targets[index].1 = self.state_of(&[own.kernel(index), shared].concat(), Some(id));
        }
        for index in std::mem::take(&mut added.open) {
            match own.find(added.transitions[index].0) {
                Ok(_) => added.open.push(index),
                Err(_) => added.transitions[index].1 = self.state_of(added.kernel(index), Some(id)),
            }
        }

        let (mut transitions, mut copied) = (Vec::with_capacity(added.transitions.len() + targets.len()), 0);
        for target in targets {
            let place = added.find(target.0);
            transitions.extend_from_slice(&added.transitions[copied..place.unwrap_or_else(|at| at)]);
            transitions.push(target);
            copied = place.map_or_else(|at| at, |at| at + 1);
        }
        transitions.extend_from_slice(&added.transitions[copied..]);
        let mut reductions = [&own.reductions[..], &added.reductions].concat();
        reductions.sort_unstable();
        self.entries += transitions.len() + reductions.len();
        self.added.insert(wanted, added);
        let state = &mut self.states[id.index()];
        (state.transitions, state.reductions) = (transitions.into(), reductions.into());
    }

    /// Without lookaheads, the nonterminals after the kernel's dots decide the rest. With them, each
    /// nonterminal of the closure is listed, in the order of [`Closer::opened`].
    fn wanted(&mut self, kernel: &[Item], own: &[LookaheadId], closer: &mut Closer, sets: Option<&Sets>) -> Wanted {
        let Some(sets) = sets else {
            let mut seeds: Wanted = kernel
                .iter()
                .filter_map(|&item| Some((self.grammar.after_dot(item)?.nonterminal()?, own[0])))
                .collect();
            seeds.dedup();
            return seeds;
        };
        closer.close(kernel);
        // A long run of nullable symbols is read again at each of its dots.
        let read = |&item: &Item| sets.leading(self.grammar.beyond(item)).len().saturating_sub(1);
        self.entries += closer.items.len() + kernel.iter().map(read).sum::<usize>();
        let found = closer.lookaheads(sets, &own.iter().map(|set| &self.pool[set.index()]).collect::<Vec<_>>());
        closer.opened.iter().zip(found).map(|(&(nonterminal, _), set)| (nonterminal, self.intern(set))).collect()
    }

    fn moves(&mut self, items: impl Iterator<Item = Entry>) -> Moves {
        let (mut moves, mut order) = (Moves::default(), Vec::new());
        for (item, lookaheads) in items {
            self.entries += 2;
            let slot = match self.grammar.after_dot(item) {
                Some(Symbol::Terminal(id)) => id.index(),
                Some(Symbol::Nonterminal(id)) => self.grammar.terminal_slots() + id.index(),
                None => {
                    moves.reductions.push((item.production, lookaheads));
                    continue;
                }
            };
            if !self.used.put(slot) {
                order.push(slot);
            }
            self.buckets[slot].push((item, lookaheads));
        }
        // Reading the symbols off the bits spares a sort.
        for slot in self.used.ones().take(order.len()) {
            let (bucket, start) = (&mut self.buckets[slot], moves.advanced.len());
            self.places[slot] = moves.transitions.len();
            moves.transitions.extend(self.grammar.after_dot(bucket[0].0).map(|symbol| (symbol, StateId::START)));
            moves.advanced.extend(bucket.drain(..).map(|(item, lookaheads)| (item.advanced(), lookaheads)));
            moves.kernels.push(start..moves.advanced.len());
        }
        order.iter().for_each(|&slot| self.used.remove(slot));
        moves.open = order.into_iter().map(|slot| self.places[slot]).collect();
        moves
    }

    fn state_of(&mut self, kernel: &[Entry], parent: Option<StateId>) -> StateId {
        // Most kernels come sorted, and then finding them takes no copy.
        if let Some(&state) = self.known.get(kernel) {
            return state;
        }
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
