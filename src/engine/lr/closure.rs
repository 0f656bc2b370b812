//! The closure of a kernel, for LR(0) and LR(1) alike.

use crate::engine::digraph::propagate;
use crate::grammar::{Grammar, Item, NonterminalId, Symbol};
use crate::sets::{Sets, TerminalSet};

const ABSENT: u32 = u32::MAX;

/// Closes one kernel after another, reusing its memory.
pub(super) struct Closer<'a> {
    grammar: &'a Grammar,
    /// The kernel, then the other items in the order found.
    pub items: Vec<Item>,
    /// The nonterminals whose productions were added, each with the index of the item that asked.
    pub opened: Vec<(NonterminalId, usize)>,
    /// Each nonterminal's index in `opened`.
    slots: Vec<u32>,
}

impl<'a> Closer<'a> {
    pub fn new(grammar: &'a Grammar) -> Self {
        Self { grammar, items: Vec::new(), opened: Vec::new(), slots: vec![ABSENT; grammar.nonterminal_slots()] }
    }

    pub fn close(&mut self, kernel: &[Item]) {
        for (nonterminal, _) in self.opened.drain(..) {
            self.slots[nonterminal.index()] = ABSENT;
        }
        self.items.clear();
        self.items.extend(kernel);
        let mut next = 0;
        while let Some(&item) = self.items.get(next) {
            if let Some(Symbol::Nonterminal(wanted)) = self.grammar.after_dot(item)
                && self.slots[wanted.index()] == ABSENT
            {
                self.slots[wanted.index()] = self.opened.len() as u32;
                self.opened.push((wanted, next));
                self.items.extend(self.grammar.productions_of(wanted).iter().map(|&id| Item::new(id, 0)));
            }
            next += 1;
        }
    }

    /// The index in `opened` of the head of an item that the closure added.
    pub fn slot_of(&self, item: Item) -> usize {
        self.slots[self.grammar[item.production].head.index()] as usize
    }

    /// The lookaheads that the productions of each opened nonterminal share, given the kernel's.
    pub fn lookaheads(&self, sets: &Sets, kernel: &[&TerminalSet]) -> Vec<TerminalSet> {
        let mut found = vec![TerminalSet::new(self.grammar); self.opened.len()];
        let mut inherits = vec![Vec::new(); self.opened.len()];
        for (index, &item) in self.items.iter().enumerate() {
            let Some(Symbol::Nonterminal(wanted)) = self.grammar.after_dot(item) else { continue };
            let slot = self.slots[wanted.index()] as usize;
            if sets.add_first(self.grammar.beyond(item), &mut found[slot]) {
                match kernel.get(index) {
                    Some(own) => _ = found[slot].add_all(own),
                    None => inherits[slot].push(self.slot_of(item) as u32),
                }
            }
        }
        propagate(&mut found, &inherits);
        found
    }
}
