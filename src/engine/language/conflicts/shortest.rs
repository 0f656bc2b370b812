//! The shortest sentence in which an item meets a lookahead.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashSet;

use super::Shared;
use super::contexts::{Place, Spot};
use super::plan::{Fill, Plan};
use super::yields::{Length, Openings};
use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Item, Symbol};
use crate::lr::StateId;

/// The searches for one conflict, and the steps that they have taken.
pub(super) struct Search<'a> {
    pub shared: &'a Shared<'a>,
    pub openings: &'a Openings,
    pub budget: &'a Budget,
    pub steps: usize,
}

/// A way from a spot out to the start symbol.
pub(super) struct Completion {
    pub length: Length,
    /// The spine has the items above the spot.
    pub plan: Plan,
    /// The parser's stack below the spot's state, from the top.
    stack: Vec<StateId>,
}

#[derive(Clone, Copy)]
struct Visit {
    spot: Spot,
    /// The states passed so far. They are counted only while a given stack is followed.
    depth: usize,
    /// Whether the lookahead is yet to be placed.
    owed: bool,
    length: Length,
    before: Option<usize>,
    parent: Option<Item>,
    /// Which of the symbols that this step adds brings the lookahead.
    opener: Option<usize>,
}

impl<'a> Search<'a> {
    pub fn new(shared: &'a Shared<'a>, openings: &'a Openings, budget: &'a Budget) -> Self {
        Self { shared, openings, budget, steps: 0 }
    }

    /// For each action, given by its items, a shortest sentence if it has any. If one stack gives
    /// every action a shortest sentence, they all use it.
    pub fn each_shortest(&mut self, state: StateId, actions: &[Vec<Item>]) -> Result<Vec<Option<Plan>>, Stopped> {
        /// So many of the sentences offer their stack to the others.
        const OFFERS: usize = 3;
        let mut each = |stack: Option<&[StateId]>| -> Result<Vec<Option<Completion>>, Stopped> {
            actions.iter().map(|items| self.shortest(state, items, stack)).collect()
        };
        let lengths = |all: &[Option<Completion>]| Vec::from_iter(all.iter().map(|one| Some(one.as_ref()?.length)));
        let mut best = each(None)?;
        let stacks: Vec<_> = best.iter().flatten().map(|found| found.stack.clone()).take(OFFERS).collect();
        if !stacks.iter().all(|stack| *stack == stacks[0]) {
            for stack in stacks {
                let sharing = each(Some(&stack))?;
                if lengths(&sharing) == lengths(&best) {
                    best = sharing;
                    break;
                }
            }
        }
        Ok(best.into_iter().map(|found| Some(found?.plan)).collect())
    }

    fn shortest(
        &mut self,
        state: StateId,
        items: &[Item],
        stack: Option<&[StateId]>,
    ) -> Result<Option<Completion>, Stopped> {
        let grammar = self.shared.grammar;
        let mut best: Option<Completion> = None;
        for &item in items {
            let rest = &grammar[item.production].body[item.dot()..];
            if let Some(mut found) = self.complete((state, Place::of(grammar, item)), rest, true, stack)?
                && best.as_ref().is_none_or(|best| found.length < best.length)
            {
                found.plan.spine.insert(0, item);
                best = Some(found);
            }
        }
        Ok(best)
    }

    /// The shortest way out from a spot, after which `rest` is open. If the lookahead is `owed`, it
    /// must be the next token. With a `stack`, no other states are passed.
    pub fn complete(
        &mut self,
        spot: Spot,
        rest: &[Symbol],
        owed: bool,
        stack: Option<&[StateId]>,
    ) -> Result<Option<Completion>, Stopped> {
        let Shared { grammar, yields, contexts, .. } = self.shared;
        let (mut visits, mut queue, mut seen) = (Vec::new(), BinaryHeap::new(), FxHashSet::default());
        let mut fresh = Vec::new();
        let first = Visit { spot, depth: 0, owed, length: Length::ZERO, before: None, parent: None, opener: None };
        self.pass(first, rest, &mut fresh);
        loop {
            for visit in fresh.drain(..) {
                let estimate = visit.length + contexts.length(visit.spot);
                if estimate != Length::NEVER {
                    queue.push(Reverse((estimate, visit.owed, visits.len())));
                    visits.push(visit);
                }
            }
            self.budget.check(Limit::Search, self.steps)?;
            let Some(Reverse((estimate, _, index))) = queue.pop() else { return Ok(None) };
            let visit = visits[index];
            if !seen.insert((visit.spot, visit.depth, visit.owed)) {
                continue;
            }
            let at_end =
                visit.spot == contexts.root() && (!visit.owed || self.openings.lookahead == grammar.end_marker());
            if at_end || (!visit.owed && stack.is_none()) {
                return Ok(Some(self.retrace(&visits, index, rest, estimate)));
            }
            let next = Visit { before: Some(index), parent: None, opener: None, ..visit };
            match visit.spot {
                (state, Place::Head(head)) => {
                    for parent in contexts.parents(state, head) {
                        let spot = (state, Place::of(grammar, parent));
                        self.pass(Visit { spot, parent: Some(parent), ..next }, grammar.beyond(parent), &mut fresh);
                        self.budget.check(Limit::Search, self.steps)?;
                    }
                }
                (state, Place::Inside(item)) => {
                    let (place, symbol) = self.step_back(item);
                    let (length, depth) =
                        (visit.length + yields.of(symbol), visit.depth + usize::from(stack.is_some()));
                    let below =
                        stack.map_or(contexts.below(state), |stack| stack.get(visit.depth..depth).unwrap_or(&[]));
                    self.steps += below.len();
                    fresh.extend(below.iter().map(|&state| Visit { spot: (state, place), length, depth, ..next }));
                }
            }
        }
    }

    /// The place one symbol back from an item whose dot is not at the start, and that symbol.
    pub fn step_back(&self, item: Item) -> (Place, Symbol) {
        let (grammar, dot) = (self.shared.grammar, item.dot() - 1);
        (Place::of(grammar, Item::new(item.production, dot)), grammar[item.production].body[dot])
    }

    /// Offers the visit with the symbols added: bringing the lookahead, or not.
    fn pass(&mut self, visit: Visit, symbols: &[Symbol], fresh: &mut Vec<Visit>) {
        self.steps += 1 + symbols.len() / 8;
        let plain = self.shared.yields.of_all(symbols);
        if !visit.owed || plain == Length::ZERO {
            fresh.push(Visit { length: visit.length + plain, ..visit });
        }
        if visit.owed {
            let (length, opener) = self.openings.of_all(&self.shared.yields, symbols);
            fresh.push(Visit { length: visit.length + length, owed: false, opener: Some(opener), ..visit });
        }
    }

    fn retrace(&mut self, visits: &[Visit], last: usize, rest: &[Symbol], length: Length) -> Completion {
        let Shared { grammar, contexts, .. } = self.shared;
        let mut searched: Vec<&Visit> =
            std::iter::successors(Some(&visits[last]), |visit| Some(&visits[visit.before?])).collect();
        let mut found = Completion { length, plan: Plan::default(), stack: Vec::new() };
        found.plan.fills.extend(Fill::all(rest, searched.pop().and_then(|first| first.opener)));
        let searched = searched.iter().rev().map(|visit| (visit.spot, visit.parent, visit.opener));
        let known = contexts.way_out(visits[last].spot).map(|step| (step.to, step.parent, None));
        for ((state, _), parent, opener) in searched.chain(known) {
            match parent {
                Some(parent) => {
                    found.plan.spine.push(parent);
                    found.plan.fills.extend(Fill::all(grammar.beyond(parent), opener));
                }
                None if contexts.is_top_down() => {}
                None => found.stack.push(state),
            }
        }
        self.steps += found.plan.spine.len() + found.plan.fills.len();
        found
    }
}
