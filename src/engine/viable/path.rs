//! The way of a prefix through an LR automaton, and why each item at its end is valid.
//!
//! `A → β₁ • β₂` is *valid* for the prefix `α β₁` if a rightmost derivation gives `α A w` and then
//! `α β₁ β₂ w`. The items that are valid for a prefix are exactly those of the state that the
//! prefix leads to. A prefix that leads to no state is not viable.

use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Grammar, Item, Symbol};
use crate::lr::{Automaton, StateId};

/// The states that a prefix passes through, as far as the automaton has edges for it.
///
/// ```
/// use parsewalk::{budget::Budget, lr::Automaton, viable::Path};
///
/// let budget = Budget::default();
/// let grammar = parsewalk::notation::read("S -> a S | b", &Default::default(), &budget)?.grammar;
/// let automaton = Automaton::lr0(&grammar, &budget)?;
/// let [a, b] = ["a", "b"].map(|name| grammar.symbol(name).unwrap());
/// assert!(Path::new(&automaton, &[a, a, b]).end().is_some());
/// assert_eq!(Path::new(&automaton, &[b, a]).end(), None);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Path {
    states: Vec<StateId>,
    is_viable: bool,
}

impl Path {
    /// Follows the symbols from I0.
    pub fn new(automaton: &Automaton, prefix: &[Symbol]) -> Self {
        let mut states = vec![StateId::START];
        for &symbol in prefix {
            let Some(next) = automaton.goto(states[states.len() - 1], symbol) else {
                break;
            };
            states.push(next);
        }
        Self {
            is_viable: states.len() > prefix.len(),
            states,
        }
    }

    /// I0, and then a state for each symbol of the longest beginning that is viable.
    pub fn states(&self) -> &[StateId] {
        &self.states
    }

    /// The state whose items are valid for the whole prefix, if it is viable.
    pub fn end(&self) -> Option<StateId> {
        self.states.last().copied().filter(|_| self.is_viable)
    }

    /// The derivation that makes an item valid, as the item of each step. The first is `S' → • S`
    /// and the last is the item itself. Each has its dot before the head of the next, and their
    /// parts before the dots spell the prefix.
    ///
    /// It is empty if the item is not valid.
    pub fn derivation(
        &self,
        grammar: &Grammar,
        automaton: &Automaton,
        item: Item,
        budget: &Budget,
    ) -> Result<Vec<Item>, Stopped> {
        let is_valid = |end| {
            automaton
                .closure(grammar, end)
                .iter()
                .any(|entry| entry.item == item)
        };
        if !self.end().is_some_and(is_valid) {
            return Ok(Vec::new());
        }
        let (mut steps, mut current) = (vec![item], item);
        let (mut symbols_read, mut work) = (self.states.len() - 1, 0);
        loop {
            // Go back to the state in which this item's dot was at the front. There, another item
            // added it.
            symbols_read -= current.dot();
            let closure = automaton.closure(grammar, self.states[symbols_read]);
            work += closure.len();
            budget.check(Limit::Search, work)?;
            let fresh = closure
                .iter()
                .find(|entry| entry.item == Item::new(current.production, 0));
            let Some(adder) = fresh.and_then(|entry| entry.added_by) else {
                break;
            };
            current = closure[adder].item;
            steps.push(current);
        }
        steps.reverse();
        Ok(steps)
    }
}
