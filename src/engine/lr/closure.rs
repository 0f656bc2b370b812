//! CLOSURE: a kernel with all the items that it implies, for LR(0) and LR(1) alike.
//!
//! Where a dot stands before a nonterminal, the parser may next read any of its productions. So
//! these are added, with the dot at the start. We call such a nonterminal *expected*. For
//! `S -> C C` and `C -> c C | d`:
//!
//! ```text
//!     kernel    S' -> • S      $        expects S
//!     added     S  -> • C C    $        expects C
//!               C  -> • c C    c d      FIRST of the second C
//!               C  -> • d      c d
//! ```
//!
//! The book adds an LR(1) item for each single lookahead. But all productions of one nonterminal
//! get the same lookaheads, so we list the items first, and then compute one set for each expected
//! nonterminal.
//!
//! Source: the Dragon Book, figures 4.32 and 4.40.

use crate::engine::sets::propagate;
use crate::grammar::{Grammar, Item, NonterminalId, Symbol};
use crate::sets::{Sets, TerminalSet};

/// A nonterminal whose productions a closure adds.
#[derive(Clone, Copy)]
pub(super) struct Expected {
    pub nonterminal: NonterminalId,
    /// The index of the first item whose dot stands before it.
    pub by_item: usize,
}

/// The closure of one kernel after another, in the same memory.
pub(super) struct Closure<'a> {
    grammar: &'a Grammar,
    /// The kernel, then the other items in the order found.
    pub items: Vec<Item>,
    /// In the order found.
    pub expected: Vec<Expected>,
    /// For each nonterminal, its index in `expected`.
    places: Vec<Option<u32>>,
}

impl<'a> Closure<'a> {
    pub fn new(grammar: &'a Grammar) -> Self {
        Self {
            grammar,
            items: Vec::new(),
            expected: Vec::new(),
            places: vec![None; grammar.nonterminal_slots()],
        }
    }

    /// Becomes the closure of this kernel.
    pub fn close(&mut self, kernel: &[Item]) {
        for old in self.expected.drain(..) {
            self.places[old.nonterminal.index()] = None;
        }
        self.items.clear();
        self.items.extend(kernel);
        let mut next = 0;
        while let Some(&item) = self.items.get(next) {
            if let Some(Symbol::Nonterminal(nonterminal)) = self.grammar.after_dot(item)
                && self.places[nonterminal.index()].is_none()
            {
                self.places[nonterminal.index()] = Some(self.expected.len() as u32);
                self.expected.push(Expected {
                    nonterminal,
                    by_item: next,
                });
                self.items.extend(
                    self.grammar
                        .productions_of(nonterminal)
                        .iter()
                        .map(|&id| Item::new(id, 0)),
                );
            }
            next += 1;
        }
    }

    fn place(&self, nonterminal: NonterminalId) -> usize {
        self.places[nonterminal.index()].expect("a dot of the closure stands before it") as usize
    }

    /// The index in `expected` of the head of an item that the closure added.
    pub fn place_of_head(&self, item: Item) -> usize {
        self.place(self.grammar[item.production].head)
    }

    /// The lookaheads of each expected nonterminal, given those of the kernel's items.
    pub fn lookaheads(&self, sets: &Sets, of_kernel: &[&TerminalSet]) -> Vec<TerminalSet> {
        let mut lookaheads = vec![TerminalSet::new(self.grammar); self.expected.len()];
        let mut includes = vec![Vec::new(); self.expected.len()];
        for (index, &item) in self.items.iter().enumerate() {
            let Some(Symbol::Nonterminal(nonterminal)) = self.grammar.after_dot(item) else {
                continue;
            };
            // A -> α • B β gives FIRST(β) to B. If β is nullable, B also gets the item's own
            // lookaheads.
            let place = self.place(nonterminal);
            let rest_is_nullable =
                sets.add_first(self.grammar.beyond(item), &mut lookaheads[place]);
            if rest_is_nullable {
                match of_kernel.get(index) {
                    Some(own) => _ = lookaheads[place].add_all(own),
                    // Those of an added item are those of A, which are not complete yet.
                    None => includes[place].push(self.place_of_head(item)),
                }
            }
        }
        propagate(&mut lookaheads, &includes);
        lookaheads
    }
}
