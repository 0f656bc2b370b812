//! Phase 1: where the lookaheads of an item come from, within its state.
//!
//! Some are *generated* by the closure, and are the same on every path into the state. The others
//! are *inherited* from kernel items, and depend on the path:
//!
//! ```text
//!     kernel    S -> a • A           its lookaheads come from the state before
//!     added     A -> • A x           generated: x         inherited: all of S -> a • A
//!               A -> • B y           the same
//!               B -> • b             generated: y         inherited: nothing
//! ```
//!
//! The paper calls these `always_follows` and `follow_kernel_items`, and computes them for every
//! goto. Most states have nothing to do with any conflict, so here each answer is computed when it
//! is first asked for.

use std::rc::Rc;

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Grammar, Item, NonterminalId, ProductionId};
use crate::lr::automaton::Automaton;
use crate::lr::lalr::Follows;
use crate::lr::state::StateId;
use crate::sets::{Sets, TerminalSet};

/// Where the lookaheads of one item come from.
pub struct Sources {
    /// Lookaheads that it has on every path into its state.
    pub always: TerminalSet,
    pub inherited: Vec<Inherited>,
}

/// A kernel item whose lookaheads are passed on.
pub struct Inherited {
    /// Its index in the kernel.
    pub kernel_item: usize,
    /// The lookaheads that it has on at least one path: those of LALR(1).
    pub possible: TerminalSet,
}

/// What the closure of a state gives to the productions of one nonterminal.
struct FromClosure {
    generated: TerminalSet,
    kernel_items: Vec<usize>,
}

pub struct Inheritance<'a> {
    grammar: &'a Grammar,
    sets: &'a Sets,
    lr0: &'a Automaton,
    follows: &'a Follows,
    sources: FxHashMap<(StateId, Item), Rc<Sources>>,
    from_closure: FxHashMap<(StateId, NonterminalId), Rc<FromClosure>>,
    budget: &'a Budget,
    /// The work of all phases so far.
    entries: usize,
}

impl<'a> Inheritance<'a> {
    pub fn new(
        grammar: &'a Grammar,
        sets: &'a Sets,
        lr0: &'a Automaton,
        follows: &'a Follows,
        budget: &'a Budget,
    ) -> Self {
        let (sources, from_closure) = Default::default();
        Self {
            grammar,
            sets,
            lr0,
            follows,
            sources,
            from_closure,
            budget,
            entries: 0,
        }
    }

    /// Counts work and memory toward the budget, in entries of about four bytes.
    pub fn spend(&mut self, entries: usize) -> Result<(), Stopped> {
        self.entries = self.entries.saturating_add(entries);
        self.budget.check(Limit::Entries, self.entries)
    }

    /// The same for sets of terminals, each with its pointers.
    pub fn spend_sets(&mut self, sets: usize) -> Result<(), Stopped> {
        self.spend(sets.saturating_mul(8 + self.grammar.terminal_slots() / 32))
    }

    /// The item must be in the state's closure.
    pub fn sources(&mut self, state: StateId, item: Item) -> Result<Rc<Sources>, Stopped> {
        // All items that the closure adds for one head have the same sources, so the first stands
        // for them.
        let is_added = item.dot() == 0 && item.production != ProductionId::START;
        let head = self.grammar[item.production].head;
        let item = if is_added {
            Item::new(self.grammar.productions_of(head)[0], 0)
        } else {
            item
        };
        if let Some(known) = self.sources.get(&(state, item)) {
            return Ok(known.clone());
        }
        let sources = Rc::new(if is_added {
            self.of_added_item(state, head)?
        } else {
            self.of_kernel_item(state, item)?
        });
        self.spend_sets(2 + sources.inherited.len())?;
        self.sources.insert((state, item), sources.clone());
        Ok(sources)
    }

    fn of_added_item(&mut self, state: StateId, head: NonterminalId) -> Result<Sources, Stopped> {
        let own = self.given_by_closure(state, head)?;
        let mut sources = Sources {
            always: own.generated.clone(),
            inherited: Vec::new(),
        };
        for &kernel_item in &own.kernel_items {
            let giver = self.sources(state, self.lr0.kernel(state)[kernel_item])?;
            sources.always.add_all(&giver.always);
            let copy = |from: &Inherited| Inherited {
                kernel_item,
                possible: from.possible.clone(),
            };
            sources.inherited.extend(giver.inherited.iter().map(copy));
        }
        Ok(sources)
    }

    /// A kernel item inherits from itself. But a lookahead that is generated in every state where
    /// the item began is there on every path.
    ///
    /// The paper finds that out by walking back once for each conflict. An expression grammar has a
    /// conflict for each pair of operators, and each walk passes hundreds of states. This one walk
    /// serves them all.
    fn of_kernel_item(&mut self, state: StateId, item: Item) -> Result<Sources, Stopped> {
        let grammar = self.grammar;
        if item.production == ProductionId::START {
            return Ok(Sources {
                always: TerminalSet::of(grammar, [grammar.end_marker()]),
                inherited: Vec::new(),
            });
        }
        let head = grammar[item.production].head;
        let mut steps = self.lr0.kernel(state).len();
        let origins = self.lr0.origins(state, item, &mut steps);
        self.spend(steps)?;
        let mut possible = TerminalSet::new(grammar);
        for &origin in &origins {
            possible.add_all(self.follows.of(origin, head));
        }
        let mut always = possible.clone();
        for origin in origins {
            always.keep_common(&self.given_by_closure(origin, head)?.generated);
        }
        let kernel_item = self
            .lr0
            .kernel(state)
            .iter()
            .position(|&own| own == item)
            .expect("its dot has moved");
        Ok(Sources {
            always,
            inherited: vec![Inherited {
                kernel_item,
                possible,
            }],
        })
    }

    /// Follows the closure backward. An item `B -> α • A β` generates FIRST(β) for `A`. If β is
    /// nullable, it also passes on its own lookaheads: those of a kernel item, or else those that
    /// `B` gets.
    fn given_by_closure(
        &mut self,
        state: StateId,
        nonterminal: NonterminalId,
    ) -> Result<Rc<FromClosure>, Stopped> {
        if let Some(known) = self.from_closure.get(&(state, nonterminal)) {
            return Ok(known.clone());
        }
        let (grammar, sets, lr0) = (self.grammar, self.sets, self.lr0);
        let mut found = FromClosure {
            generated: TerminalSet::new(grammar),
            kernel_items: Vec::new(),
        };
        let mut givers: IndexSet<NonterminalId, FxBuildHasher> = IndexSet::from_iter([nonterminal]);
        let mut next = 0;
        while let Some(&giver) = givers.get_index(next) {
            next += 1;
            for (index, &item) in lr0.kernel(state).iter().enumerate() {
                if grammar.after_dot(item) == Some(giver.into())
                    && sets.add_first(grammar.beyond(item), &mut found.generated)
                {
                    found.kernel_items.push(index);
                }
            }
            for &item in grammar.uses_of(giver).iter().filter(|item| item.dot() == 0) {
                // The closure has the productions of just those nonterminals on which the state has
                // a goto.
                let head = grammar[item.production].head;
                let is_in_closure = givers.contains(&head) || lr0.goto(state, head).is_some();
                if is_in_closure && sets.add_first(grammar.beyond(item), &mut found.generated) {
                    givers.insert(head);
                }
            }
            self.spend(lr0.kernel(state).len() + grammar.uses_of(giver).len())?;
        }
        self.spend_sets(2)?;
        let found = Rc::new(found);
        self.from_closure
            .insert((state, nonterminal), found.clone());
        Ok(found)
    }
}
