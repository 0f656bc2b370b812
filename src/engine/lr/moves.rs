//! GOTO for all symbols at once: items grouped by the symbol after their dot, with the dot moved
//! over it.
//!
//! ```text
//!     E -> • E + T              on E      E -> E • + T
//!     E -> • T                  on T      E -> T •     T -> T • * F
//!     T -> • T * F      give
//!     T -> •                    reduce    T -> ε
//! ```
//!
//! The book computes GOTO(I, X) for each symbol X in turn, and so reads all items once for every
//! symbol. We read them once, and drop each into the bucket of its symbol.

use std::ops::Range;

use fixedbitset::FixedBitSet;

use super::state::{LookaheadId, Reduction, StateId};
use crate::grammar::{Grammar, Item, Symbol};

/// An item with its lookaheads.
pub(super) type Entry = (Item, LookaheadId);

/// The move on one symbol.
pub(super) struct Move {
    pub symbol: Symbol,
    /// The state that it leads to, once that has been looked up.
    pub target: Option<StateId>,
    /// Where its items are in [`Moves::advanced`].
    items: Range<u32>,
}

/// What some items do: which symbols they read, and which productions they complete.
#[derive(Default)]
pub(super) struct Moves {
    /// Sorted by symbol.
    pub by_symbol: Vec<Move>,
    /// The indexes of the moves that have no target yet, in the order in which their symbols follow
    /// a dot.
    pub unresolved: Vec<usize>,
    pub reductions: Vec<Reduction>,
    /// The items of all moves, one move after the other.
    advanced: Vec<Entry>,
}

impl Moves {
    /// The items of a move, with the dot after its symbol.
    pub fn items(&self, index: usize) -> &[Entry] {
        let Range { start, end } = self.by_symbol[index].items;
        &self.advanced[start as usize..end as usize]
    }

    /// The index of the move on a symbol.
    pub fn find(&self, symbol: Symbol) -> Option<usize> {
        self.by_symbol
            .binary_search_by_key(&symbol, |on| on.symbol)
            .ok()
    }
}

/// A bucket for each symbol: first the terminals, then the nonterminals. All are empty between
/// calls.
pub(super) struct Buckets<'a> {
    grammar: &'a Grammar,
    items: Vec<Vec<Entry>>,
    filled: FixedBitSet,
    /// For each filled bucket, the index of the move that it became.
    move_of: Vec<usize>,
}

impl<'a> Buckets<'a> {
    pub fn new(grammar: &'a Grammar) -> Self {
        let symbols = grammar.terminal_slots() + grammar.nonterminal_slots();
        let filled = FixedBitSet::with_capacity(symbols);
        Self {
            grammar,
            items: vec![Vec::new(); symbols],
            filled,
            move_of: vec![0; symbols],
        }
    }

    pub fn moves(&mut self, entries: impl ExactSizeIterator<Item = Entry>) -> Moves {
        let mut moves = Moves {
            advanced: Vec::with_capacity(entries.len()),
            ..Moves::default()
        };
        let mut order = Vec::with_capacity(entries.len());
        for (item, lookaheads) in entries {
            let bucket = match self.grammar.after_dot(item) {
                Some(Symbol::Terminal(id)) => id.index(),
                Some(Symbol::Nonterminal(id)) => self.grammar.terminal_slots() + id.index(),
                None => {
                    moves.reductions.push(Reduction {
                        production: item.production,
                        lookaheads,
                    });
                    continue;
                }
            };
            if !self.filled.put(bucket) {
                order.push(bucket);
            }
            self.items[bucket].push((item, lookaheads));
        }
        // The buckets are in the order of their symbols, so the moves need no sorting.
        moves.by_symbol.reserve_exact(order.len());
        for bucket in self.filled.ones().take(order.len()) {
            let (items, start) = (&mut self.items[bucket], moves.advanced.len() as u32);
            let symbol = self
                .grammar
                .after_dot(items[0].0)
                .expect("a complete item is in no bucket");
            items
                .iter()
                .for_each(|&(item, lookaheads)| moves.advanced.push((item.advanced(), lookaheads)));
            items.clear();
            self.move_of[bucket] = moves.by_symbol.len();
            moves.by_symbol.push(Move {
                symbol,
                target: None,
                items: start..moves.advanced.len() as u32,
            });
        }
        order.iter().for_each(|&bucket| self.filled.remove(bucket));
        moves.unresolved = order
            .into_iter()
            .map(|bucket| self.move_of[bucket])
            .collect();
        moves
    }
}
