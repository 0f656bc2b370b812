//! Whole sentences that show why a cell holds more than one action.
//!
//! After Isradisaikul and Myers, "Finding Counterexamples from Parsing Conflicts" (2015): first
//! look for one sentence with two trees, and else give each action a sentence of its own. Both
//! searches here work outward from the conflict, guided by the exact length of what is left (A*).
//! They are about the grammar, so they ignore how precedence settled other cells.

mod cause;
mod contexts;
mod plan;
mod shortest;
mod unify;
mod yields;

use std::sync::OnceLock;

use rustc_hash::FxHashMap;

pub use cause::{LlCause, LrCause, ll_cause, lr_cause, resolving_states};

use self::contexts::Contexts;
use self::shortest::Search;
use self::yields::{Openings, Yields};
use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Grammar, Item, ProductionId, TerminalId};
use crate::lr::{Action, StateId};
use crate::parse::{NodeId, Order, Tree};
use crate::sets::Sets;
use crate::{ll, lr};

/// The conflicts of a table share [`Limit::Search`] in looking for ambiguity. Each gets one part
/// in so many, for so many conflicts, but within these bounds.
const SHARES: (usize, usize) = (50, 20_000);

/// An example's tree may have one node for so many steps of [`Limit::Search`].
const STEPS_PER_NODE: usize = 500;

/// A sentence whose parse takes one action of a conflict.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Example<A> {
    /// The action.
    pub action: A,
    /// The sentence, without the end marker.
    pub sentence: Vec<TerminalId>,
    /// How many tokens are read when the choice comes up.
    pub position: usize,
    /// The tree that needs the action.
    pub tree: Tree,
    /// The node that the action predicts, reduces to, or shifts a child of. For accept, the root.
    pub node: NodeId,
}

/// What sentences say about one conflict. Each action of the cell is in one of the three lists.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Evidence<A> {
    /// The cell's column.
    pub lookahead: TerminalId,
    /// In the cell's order. Each is a shortest one, apart from the two that prove ambiguity.
    /// yacc's `error` is used only where there is no sentence without it.
    pub examples: Vec<Example<A>>,
    /// The actions that no sentence takes.
    pub impossible: Vec<A>,
    /// The actions whose shortest sentence has too large a tree to build.
    pub too_long: Vec<A>,
    /// Whether two examples are the same sentence with different trees. `false` proves nothing.
    pub ambiguous: bool,
    /// How many nodes were made for shortest sentences, those of trees that grew too large included.
    pub nodes: usize,
}

impl<A> Evidence<A> {
    /// Two examples that are the same sentence with different trees.
    pub fn twins(&self) -> Option<[&Example<A>; 2]> {
        let mut first_with = FxHashMap::default();
        self.examples.iter().find_map(|example| {
            let first: &Example<A> = first_with.entry(&example.sentence).or_insert(example);
            first
                .tree
                .derivation(Order::Leftmost)
                .ne(example.tree.derivation(Order::Leftmost))
                .then_some([first, example])
        })
    }
}

/// Finds examples for the conflicts of one table. It holds the work that they share, and threads
/// can share it.
pub struct Finder<'a, T> {
    table: &'a T,
    shared: Shared<'a>,
}

struct Shared<'a> {
    grammar: &'a Grammar,
    sets: &'a Sets,
    yields: Yields,
    contexts: Contexts<'a>,
    /// For each lookahead, once a conflict has needed them.
    openings: Vec<OnceLock<Openings>>,
    conflicts: usize,
}

impl<'a> Finder<'a, ll::Table> {
    /// Prepares for an LL(1) table, in time about linear in the grammar's size.
    pub fn for_ll(
        grammar: &'a Grammar,
        sets: &'a Sets,
        table: &'a ll::Table,
        budget: &Budget,
    ) -> Result<Self, Stopped> {
        Ok(Self { table, shared: Shared::new(grammar, sets, None, table.conflicts().len(), budget)? })
    }

    /// Examples for the productions of a cell.
    pub fn of_ll(&self, conflict: ll::Conflict, budget: &Budget) -> Result<Evidence<ProductionId>, Stopped> {
        let cell = self.table.cell(self.shared.grammar, conflict.nonterminal, conflict.terminal);
        let choices = cell.map(|production| (production, vec![Item::new(production, 0)])).collect();
        self.shared.evidence(StateId::START, conflict.terminal, choices, budget)
    }
}

impl<'a> Finder<'a, lr::Table> {
    /// Prepares for an LR table, in time about linear in the size of its closures.
    pub fn for_lr(
        grammar: &'a Grammar,
        sets: &'a Sets,
        table: &'a lr::Table,
        budget: &Budget,
    ) -> Result<Self, Stopped> {
        let shared = Shared::new(grammar, sets, Some(table.automaton()), table.conflicts().len(), budget)?;
        Ok(Self { table, shared })
    }

    /// Examples for the actions that precedence left in a cell.
    pub fn of_lr(&self, conflict: lr::Conflict, budget: &Budget) -> Result<Evidence<Action>, Stopped> {
        let grammar = self.shared.grammar;
        let at_end = |production: ProductionId| vec![Item::new(production, grammar[production].body.len())];
        let items = |action| match action {
            Action::Shift(to) => self.table.automaton().kernel(to).iter().filter_map(|item| item.retreated()).collect(),
            Action::Accept => at_end(ProductionId::START),
            Action::Reduce(production) => at_end(production),
        };
        let actions = self.table.cell(grammar, conflict.state, conflict.terminal).actions;
        let choices = actions.into_iter().map(|action| (action, items(action))).collect();
        self.shared.evidence(conflict.state, conflict.terminal, choices, budget)
    }
}

impl<'a> Shared<'a> {
    fn new(
        grammar: &'a Grammar,
        sets: &'a Sets,
        automaton: Option<&'a lr::Automaton>,
        conflicts: usize,
        budget: &Budget,
    ) -> Result<Self, Stopped> {
        let yields = Yields::new(grammar, sets);
        let contexts = Contexts::new(grammar, automaton, &yields, budget)?;
        let openings = grammar.lookaheads().map(|_| OnceLock::new()).collect();
        Ok(Self { grammar, sets, yields, contexts, openings, conflicts })
    }

    /// `choices` has each action with the items that call for it.
    fn evidence<A: Copy>(
        &self,
        state: StateId,
        lookahead: TerminalId,
        choices: Vec<(A, Vec<Item>)>,
        budget: &Budget,
    ) -> Result<Evidence<A>, Stopped> {
        let (actions, items): (Vec<A>, Vec<Vec<Item>>) = choices.into_iter().unzip();
        let openings =
            self.openings[lookahead.index()].get_or_init(|| Openings::new(self.grammar, &self.yields, lookahead));
        let mut search = Search::new(self, openings, budget);
        let plans = search.each_shortest(state, &items)?;
        let most = budget.max(Limit::Search) / STEPS_PER_NODE;
        let (mut found, mut nodes) = (Vec::new(), 0);
        for (plan, &action) in plans.iter().zip(&actions) {
            let example = plan.as_ref().and_then(|plan| plan.example(action, self, openings, most));
            nodes += example.as_ref().map_or(plan.as_ref().map_or(0, |_| most), |example| example.tree.size());
            budget.check(Limit::Search, nodes)?;
            found.push(example);
        }

        let rivals: Vec<usize> = (0..found.len()).filter(|&index| found[index].is_some()).collect();
        let steps = budget.max(Limit::Search) / self.conflicts.clamp(SHARES.0, SHARES.1);
        if let Some(proof) = unify::find(Search::new(self, openings, budget), state, &items, &rivals, steps)?
            && let [(one, Some(first)), (other, Some(second))] =
                proof.map(|(index, plan)| (index, plan.example(actions[index], self, openings, most)))
        {
            (found[one], found[other]) = (Some(first), Some(second));
        }

        let without = |possible: bool| {
            let lacking =
                (0..found.len()).filter(|&index| found[index].is_none() && plans[index].is_some() == possible);
            lacking.map(|index| actions[index]).collect()
        };
        let (impossible, too_long) = (without(false), without(true));
        let examples = found.into_iter().flatten().collect();
        let mut evidence = Evidence { lookahead, examples, impossible, too_long, ambiguous: false, nodes };
        evidence.ambiguous = evidence.twins().is_some();
        Ok(evidence)
    }
}
