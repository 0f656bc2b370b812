//! The ways from an item out to the start symbol, and the shortest of them.
//!
//! An LL(1) parser is treated as an automaton with one state that holds every item.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use super::yields::{Length, Yields};
use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Grammar, Item, NonterminalId, Symbol};
use crate::lr::{Automaton, StateId};

/// An item, as far as its context cares.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Place {
    /// The dot is at the start of some production of this nonterminal.
    Head(NonterminalId),
    /// The dot is further on.
    Inside(Item),
}

impl Place {
    pub fn of(grammar: &Grammar, item: Item) -> Self {
        if item.dot() == 0 { Place::Head(grammar[item.production].head) } else { Place::Inside(item) }
    }
}

/// A place in a state.
pub(super) type Spot = (StateId, Place);

/// A step toward the start symbol: to the item before, or from a head to an item that asks for it.
#[derive(Clone, Copy)]
pub(super) struct Outward {
    pub to: Spot,
    /// The item that asks.
    pub parent: Option<Item>,
}

pub(super) struct Contexts<'a> {
    grammar: &'a Grammar,
    automaton: Option<&'a Automaton>,
    /// The fewest tokens in a sentence, leaving out those that follow the dot in the item itself.
    shortest: FxHashMap<Spot, (Length, Option<Outward>)>,
}

impl<'a> Contexts<'a> {
    pub fn new(
        grammar: &'a Grammar,
        automaton: Option<&'a Automaton>,
        yields: &Yields,
        budget: &Budget,
    ) -> Result<Self, Stopped> {
        let mut contexts = Self { grammar, automaton, shortest: FxHashMap::default() };
        let root = contexts.root();
        contexts.shortest.insert(root, (Length::ZERO, None));
        let mut queue = BinaryHeap::from([Reverse((Length::ZERO, 0, root))]);
        while let Some(Reverse((length, depth, from))) = queue.pop() {
            if contexts.length(from) < length {
                continue;
            }
            budget.check(Limit::Entries, contexts.shortest.len())?;
            let mut reach = |spot: Spot, more: Length, parent: Option<Item>| {
                if length + more < contexts.length(spot) {
                    contexts.shortest.insert(spot, (length + more, Some(Outward { to: from, parent })));
                    queue.push(Reverse((length + more, depth + 1, spot)));
                }
            };
            let (state, place) = from;
            let mut visit = |item: Item| {
                let Some(symbol) = grammar.after_dot(item) else { return };
                if let Symbol::Nonterminal(id) = symbol {
                    reach((state, Place::Head(id)), yields.rest(item.advanced()), Some(item));
                }
                if let Some(next) = automaton.map_or(Some(state), |automaton| automaton.goto(state, symbol)) {
                    reach((next, Place::Inside(item.advanced())), yields.of(symbol), None);
                }
            };
            match place {
                Place::Head(id) => grammar.productions_of(id).iter().for_each(|&id| visit(Item::new(id, 0))),
                Place::Inside(item) => visit(item),
            }
        }
        Ok(contexts)
    }

    pub fn root(&self) -> Spot {
        (StateId::START, Place::Head(self.grammar.augmented_start()))
    }

    pub fn is_top_down(&self) -> bool {
        self.automaton.is_none()
    }

    pub fn length(&self, spot: Spot) -> Length {
        self.shortest.get(&spot).map_or(Length::NEVER, |&(length, _)| length)
    }

    /// The steps of the shortest way out.
    pub fn way_out(&self, spot: Spot) -> impl Iterator<Item = Outward> {
        let step = |spot: Spot| self.shortest.get(&spot)?.1;
        std::iter::successors(step(spot), move |last| step(last.to))
    }

    /// The states that can lie below this one on the stack.
    pub fn below(&self, state: StateId) -> &'a [StateId] {
        self.automaton.map_or(&[StateId::START], |automaton| automaton.predecessors(state))
    }

    /// The items of a state whose dot stands before the nonterminal.
    pub fn parents(&self, state: StateId, head: NonterminalId) -> impl Iterator<Item = Item> + use<'a> {
        let (plain, advanced): (&[Item], &[Item]) = match self.automaton {
            None => (self.grammar.uses_of(head), &[]),
            Some(automaton) => (&[], automaton.goto(state, head).map_or(&[], |next| automaton.kernel(next))),
        };
        plain.iter().copied().chain(advanced.iter().filter_map(|item| item.retreated()))
    }
}
