//! The graph that the searches walk: the paper's *state-item graph* (section 4).
//!
//! A vertex is an item in a state. Two kinds of step lead outward from it, toward `S' → • S`:
//!
//! - *Back*, if a symbol stands before the dot. The dot moves back over it, into a state that
//!   can lie below on the stack. The paper calls this a reverse transition.
//! - *Up*, if the dot is at the start. The next item is one of the same state whose dot stands
//!   before the head, a *parent*. The paper calls this a reverse production step.
//!
//! For `S → i S | a`, one way out from the reduction of `a` in the sentence `i a` is:
//!
//! ```text
//! I3 S → a •  ─back─▸  I2 S → • …  ─up─▸  I2 S → i • S  ─back─▸  I0 S → • …  ─up─▸  I0 S' → • S
//! ```
//!
//! An LL(1) parser has no states. We treat it as an automaton whose one state holds every item,
//! so the same searches serve both kinds of table.

use crate::grammar::{Grammar, Item, NonterminalId, Symbol};
use crate::lr::{Automaton, StateId};

/// An item, as far as the way out from it is concerned.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Place {
    /// The dot is at the start of a production of this nonterminal. All of those have the same
    /// parents, so one vertex stands for them all.
    Head(NonterminalId),
    /// A symbol stands before the dot.
    Inside(Item),
}

/// A place in a state.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Vertex {
    pub state: StateId,
    pub place: Place,
}

/// The kind of a step outward.
#[derive(Clone, Copy, Debug)]
pub(super) enum Step {
    Back,
    /// Up to this parent.
    Up(Item),
}

#[derive(Clone, Copy)]
pub(super) enum Parser<'a> {
    TopDown,
    BottomUp(&'a Automaton),
}

#[derive(Clone, Copy)]
pub(super) struct Graph<'a> {
    pub grammar: &'a Grammar,
    pub parser: Parser<'a>,
}

impl<'a> Graph<'a> {
    /// Where every way out ends: `S' → • S` in the first state.
    pub fn root(&self) -> Vertex {
        Vertex {
            state: StateId::START,
            place: Place::Head(self.grammar.augmented_start()),
        }
    }

    pub fn place(&self, item: Item) -> Place {
        if item.dot() == 0 {
            Place::Head(self.grammar[item.production].head)
        } else {
            Place::Inside(item)
        }
    }

    pub fn vertex(&self, state: StateId, item: Item) -> Vertex {
        Vertex {
            state,
            place: self.place(item),
        }
    }

    pub fn before_dot(&self, item: Item) -> &'a [Symbol] {
        &self.grammar[item.production].body[..item.dot()]
    }

    pub fn all_after_dot(&self, item: Item) -> &'a [Symbol] {
        &self.grammar[item.production].body[item.dot()..]
    }

    pub fn goto(&self, state: StateId, symbol: Symbol) -> Option<StateId> {
        match self.parser {
            Parser::TopDown => Some(state),
            Parser::BottomUp(automaton) => automaton.goto(state, symbol),
        }
    }

    /// For a step back from the item of a [`Place::Inside`]: the new place, and the symbol passed.
    pub fn back(&self, item: Item) -> (Place, Symbol) {
        let dot = item.dot() - 1;
        (
            self.place(Item::new(item.production, dot)),
            self.grammar[item.production].body[dot],
        )
    }

    /// For a step back: the states that can lie below this one on the stack.
    pub fn below(&self, state: StateId) -> &'a [StateId] {
        match self.parser {
            Parser::TopDown => &[StateId::START],
            Parser::BottomUp(automaton) => automaton.predecessors(state),
        }
    }

    /// For a step up: the items of a state whose dot stands before the nonterminal.
    ///
    /// The plain way searches the state's closure, which may have thousands of items. But the
    /// kernel of `goto(state, head)` has just these items, with the dot one symbol further on.
    pub fn parents(
        &self,
        state: StateId,
        head: NonterminalId,
    ) -> impl Iterator<Item = Item> + use<'a> {
        let (uses, kernel): (&[Item], &[Item]) = match self.parser {
            Parser::TopDown => (self.grammar.uses_of(head), &[]),
            Parser::BottomUp(automaton) => (
                &[],
                automaton
                    .goto(state, head)
                    .map_or(&[], |next| automaton.kernel(next)),
            ),
        };
        uses.iter()
            .copied()
            .chain(kernel.iter().filter_map(|item| item.retreated()))
    }
}
