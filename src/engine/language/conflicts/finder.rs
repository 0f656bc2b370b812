//! The searches for one conflict, in their order:
//!
//! 1. Give each action its shortest sentence.
//! 2. Where precedence keeps the parser from the conflict on that sentence, look for another.
//! 3. Look for one sentence that two actions share. If there is one, it replaces their examples.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::evidence::{Evidence, Example};
use super::graph::{Graph, Parser};
use super::precedence::{BackwardRun, Overruled};
use super::search::{Prepared, Search};
use super::shortest;
use super::unify::{self, Rival};
use super::yields::LookaheadYields;
use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Grammar, Item, ProductionId, TerminalId};
use crate::lr::{Action, StateId};
use crate::sets::Sets;
use crate::{ll, lr};

/// In searches 2 and 3, the conflicts of a table share [`Limit::Search`] equally. But it is cut
/// into at least so many shares, and at most so many.
const FEWEST_SHARES: usize = 50;
const MOST_SHARES: usize = 20_000;
/// An example's tree may have one node for so many steps of [`Limit::Search`].
const STEPS_PER_NODE: usize = 500;
/// The memory of one yield that begins with a lookahead, in [`Limit::Entries`].
const ENTRIES_PER_YIELD: usize = 8;

/// Finds examples for the conflicts of one table. It holds the work that they share, and threads
/// can share it.
///
/// ```
/// use parsewalk::language::conflicts::Finder;
/// use parsewalk::{budget::Budget, lr, notation, sets::Sets};
///
/// let budget = Budget::default();
/// let grammar = notation::read("E -> E + E | n", &Default::default(), &budget)?.grammar;
/// let sets = Sets::new(&grammar);
/// let table = lr::Table::new(&grammar, &sets, lr::Method::Lalr1, &budget)?;
/// let finder = Finder::for_lr(&grammar, &sets, &table, &budget)?;
///
/// let evidence = finder.of_lr(table.conflicts()[0], &budget)?;
/// let [shift, reduce] = evidence.twins().expect("the grammar is ambiguous");
/// let words: Vec<&str> = shift.sentence.iter().map(|&id| grammar.name(id)).collect();
/// assert_eq!(words, ["n", "+", "n", "+", "n"]);
/// assert_eq!((shift.position, reduce.position), (3, 3));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Finder<'a, T> {
    table: &'a T,
    prepared: Prepared<'a>,
    overruled: Overruled,
    /// For each lookahead, once a conflict has needed them.
    lookahead_yields: Vec<OnceLock<LookaheadYields>>,
    /// How many yields those hold in all.
    kept_yields: AtomicUsize,
    conflicts: usize,
    most_actions: usize,
    is_known_unambiguous: bool,
}

/// An action of the cell, and what is found for it so far.
struct Choice<A> {
    action: A,
    /// The items that ask for the action.
    items: Vec<Item>,
    found: Found<A>,
}

enum Found<A> {
    Example(Example<A>),
    Impossible,
    TooLong,
}

impl<A> Choice<A> {
    fn example(&self) -> Option<&Example<A>> {
        if let Found::Example(example) = &self.found {
            Some(example)
        } else {
            None
        }
    }
}

impl<'a> Finder<'a, ll::Table> {
    /// Prepares for an LL(1) table, in time about linear in the grammar's size.
    pub fn for_ll(
        grammar: &'a Grammar,
        sets: &'a Sets,
        table: &'a ll::Table,
        budget: &Budget,
    ) -> Result<Self, Stopped> {
        let prepared = Prepared::new(
            Graph {
                grammar,
                parser: Parser::TopDown,
            },
            sets,
            budget,
        )?;
        Ok(Self::new(
            table,
            prepared,
            Overruled::default(),
            table.conflicts().len(),
        ))
    }

    /// Examples for the productions of a cell.
    pub fn of_ll(
        &self,
        conflict: ll::Conflict,
        budget: &Budget,
    ) -> Result<Evidence<ProductionId>, Stopped> {
        let cell = self.table.cell(
            self.prepared.graph.grammar,
            conflict.nonterminal,
            conflict.terminal,
        );
        let items_of = |production| vec![Item::new(production, 0)];
        self.evidence(
            StateId::START,
            conflict.terminal,
            cell.collect(),
            items_of,
            budget,
        )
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
        let prepared = Prepared::new(
            Graph {
                grammar,
                parser: Parser::BottomUp(table.automaton()),
            },
            sets,
            budget,
        )?;
        Ok(Self::new(
            table,
            prepared,
            Overruled::new(grammar, table),
            table.conflicts().len(),
        ))
    }

    /// Examples for the actions that precedence left in a cell.
    pub fn of_lr(
        &self,
        conflict: lr::Conflict,
        budget: &Budget,
    ) -> Result<Evidence<Action>, Stopped> {
        let grammar = self.prepared.graph.grammar;
        let complete =
            |production: ProductionId| vec![Item::new(production, grammar[production].body.len())];
        let items_of = |action| match action {
            Action::Shift(to) => self
                .table
                .automaton()
                .kernel(to)
                .iter()
                .filter_map(|item| item.retreated())
                .collect(),
            Action::Accept => complete(ProductionId::START),
            Action::Reduce(production) => complete(production),
        };
        let actions = self
            .table
            .cell(grammar, conflict.state, conflict.terminal)
            .actions;
        self.evidence(conflict.state, conflict.terminal, actions, items_of, budget)
    }
}

impl<'a, T> Finder<'a, T> {
    fn new(table: &'a T, prepared: Prepared<'a>, overruled: Overruled, conflicts: usize) -> Self {
        let grammar = prepared.graph.grammar;
        Self {
            table,
            prepared,
            overruled,
            lookahead_yields: grammar.lookaheads().map(|_| OnceLock::new()).collect(),
            kept_yields: AtomicUsize::new(0),
            conflicts,
            // A cell can hold no more than a shift and a reduction by each production.
            most_actions: 1 + grammar.all_productions().len(),
            is_known_unambiguous: false,
        }
    }

    /// Looks only at the first so many actions of each cell. The others are [`Evidence::skipped`].
    #[must_use]
    pub fn with_most_actions(self, most_actions: usize) -> Self {
        Self {
            most_actions,
            ..self
        }
    }

    /// Leaves out the search for a sentence with two trees. That search is slowest where it must
    /// fail, as for a grammar that is known to be LR(1).
    #[must_use]
    pub fn known_unambiguous(self) -> Self {
        Self {
            is_known_unambiguous: true,
            ..self
        }
    }

    fn evidence<A: Copy>(
        &self,
        state: StateId,
        lookahead: TerminalId,
        mut actions: Vec<A>,
        items_of: impl Fn(A) -> Vec<Item>,
        budget: &Budget,
    ) -> Result<Evidence<A>, Stopped> {
        let skipped = actions.split_off(self.most_actions.min(actions.len()));
        let cell = CellSearch {
            prepared: &self.prepared,
            overruled: &self.overruled,
            with_lookahead: self.yields_with(lookahead, budget)?,
            budget,
            state,
            share: budget.max(Limit::Search) / self.conflicts.clamp(FEWEST_SHARES, MOST_SHARES),
            most_nodes: budget.max(Limit::Search) / STEPS_PER_NODE,
        };
        let (mut choices, nodes) = cell.shortest_examples(actions, items_of)?;
        cell.get_past_precedence(&mut choices)?;
        if !self.is_known_unambiguous {
            cell.unify(&mut choices)?;
        }

        let (examples, impossible, too_long) = Default::default();
        let mut evidence = Evidence {
            lookahead,
            examples,
            impossible,
            too_long,
            skipped,
            ambiguous: false,
            nodes,
        };
        for Choice { action, found, .. } in choices {
            match found {
                Found::Example(example) => evidence.examples.push(example),
                Found::Impossible => evidence.impossible.push(action),
                Found::TooLong => evidence.too_long.push(action),
            }
        }
        evidence.ambiguous = evidence.twins().is_some();
        Ok(evidence)
    }

    fn yields_with(
        &self,
        lookahead: TerminalId,
        budget: &Budget,
    ) -> Result<&LookaheadYields, Stopped> {
        let found = self.lookahead_yields[lookahead.index()].get_or_init(|| {
            let found = LookaheadYields::new(
                self.prepared.graph.grammar,
                &self.prepared.yields,
                lookahead,
            );
            self.kept_yields.fetch_add(found.symbols(), Relaxed);
            found
        });
        budget
            .check(
                Limit::Entries,
                self.kept_yields.load(Relaxed) * ENTRIES_PER_YIELD,
            )
            .map(|()| found)
    }
}

/// The work on one cell.
struct CellSearch<'a> {
    prepared: &'a Prepared<'a>,
    overruled: &'a Overruled,
    with_lookahead: &'a LookaheadYields,
    budget: &'a Budget,
    state: StateId,
    /// The steps that search 2 may take for this cell, and search 3 again.
    share: usize,
    /// How large one example's tree may be.
    most_nodes: usize,
}

impl CellSearch<'_> {
    fn search(&self) -> Search<'_> {
        Search {
            prepared: self.prepared,
            with_lookahead: self.with_lookahead,
            budget: self.budget,
            steps: 0,
        }
    }

    /// Phase 1. It also counts the nodes that it makes.
    fn shortest_examples<A: Copy>(
        &self,
        actions: Vec<A>,
        items_of: impl Fn(A) -> Vec<Item>,
    ) -> Result<(Vec<Choice<A>>, usize), Stopped> {
        let items: Vec<Vec<Item>> = actions.iter().map(|&action| items_of(action)).collect();
        let mut search = self.search();
        let plans = shortest::for_each_action(&mut search, self.state, &items)?;
        let (mut choices, mut nodes) = (Vec::new(), 0);
        for ((action, items), plan) in actions.into_iter().zip(items).zip(plans) {
            let found =
                match plan.map(|plan| (plan.example(action, &search, self.most_nodes), plan)) {
                    None => Found::Impossible,
                    Some((None, _)) => {
                        nodes += self.most_nodes;
                        Found::TooLong
                    }
                    Some((Some(example), plan)) => {
                        nodes += example.tree.size();
                        let mut run =
                            BackwardRun::new(&mut search, self.overruled, example.tree.size());
                        Found::Example(Example {
                            is_reachable: run.reaches_by_shortest_yields(&plan),
                            ..example
                        })
                    }
                };
            self.budget.check(Limit::Search, nodes)?;
            choices.push(Choice {
                action,
                items,
                found,
            });
        }
        Ok((choices, nodes))
    }

    /// Phase 2.
    fn get_past_precedence<A: Copy>(&self, choices: &mut [Choice<A>]) -> Result<(), Stopped> {
        let is_blocked = |choice: &&mut Choice<A>| {
            choice
                .example()
                .is_some_and(|example| !example.is_reachable)
        };
        let blocked: Vec<&mut Choice<A>> = choices.iter_mut().filter(is_blocked).collect();
        let (mut search, steps) = (self.search(), self.share / blocked.len().max(1));
        for choice in blocked {
            let plan = BackwardRun::new(&mut search, self.overruled, steps)
                .find_plan(self.state, &choice.items)?;
            if let Some(example) =
                plan.and_then(|plan| plan.example(choice.action, &search, self.most_nodes))
            {
                choice.found = Found::Example(example);
            }
        }
        Ok(())
    }

    /// Phase 3. A reachable example is never given up for twins that are not. Only if no example
    /// is reachable does this search ignore precedence.
    fn unify<A: Copy>(&self, choices: &mut [Choice<A>]) -> Result<(), Stopped> {
        let is_reachable = choices
            .iter()
            .filter_map(Choice::example)
            .any(|example| example.is_reachable);
        let nothing = Overruled::default();
        let overruled = if is_reachable {
            self.overruled
        } else {
            &nothing
        };
        let rivals: Vec<Rival> = (0..choices.len())
            .filter(|&index| {
                choices[index]
                    .example()
                    .is_some_and(|example| example.is_reachable == is_reachable)
            })
            .map(|index| (index, choices[index].items.as_slice()))
            .collect();
        let Some(twins) = unify::find(self.search(), overruled, self.state, &rivals, self.share)?
        else {
            return Ok(());
        };
        let built = twins.map(|(index, plan)| {
            (
                index,
                plan.example(choices[index].action, &self.search(), self.most_nodes),
            )
        });
        if let [(one, Some(first)), (other, Some(second))] = built {
            choices[one].found = Found::Example(Example {
                is_reachable,
                ..first
            });
            choices[other].found = Found::Example(Example {
                is_reachable,
                ..second
            });
        }
        Ok(())
    }
}
