//! Which stages a step takes.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::deep::{self, Keep};
use super::graph::Components;
use super::recursion::Manner;
use super::sheet::Sheet;
use super::unit::{self, Units};
use super::{Cause, MoveKind, Note, Options, Reason, Stage, Step, cnf, epsilon, factor, recursion, simplify};
use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Grammar, Name, NonterminalId};
use crate::ll;
use crate::sets::{Sets, derivers};

/// The textbook's method may give this many rules, and this many more for each that it was given.
const MOST_TEXTBOOK_RULES: usize = 500;
const MOST_TEXTBOOK_FACTOR: usize = 10;
/// Other orders of the nonterminals are tried only for a grammar of the size of an exercise.
const MOST_RULES_TO_REORDER: usize = 40;

pub(super) struct Plan<'a> {
    pub stages: Vec<Stage>,
    current: Arc<Grammar>,
    requested: usize,
    options: &'a Options,
    budget: &'a Budget,
}

impl<'a> Plan<'a> {
    pub fn new(grammar: &Grammar, options: &'a Options, budget: &'a Budget) -> Self {
        Self { stages: Vec::new(), current: Arc::new(grammar.clone()), requested: 0, options, budget }
    }

    /// Adds the stages of a requested step.
    pub fn take(&mut self, step: Step, requested: usize) -> Result<(), Cause> {
        self.requested = requested;
        let start = self.current.start();
        if derivers(&self.current, true)[start.index()].is_none() {
            return Err(Cause::EmptyLanguage(self.name(start)));
        }
        self.step(step, Reason::Requested)
    }

    fn step(&mut self, step: Step, reason: Reason) -> Result<(), Cause> {
        let part = Reason::PartOf(step);
        match step {
            Step::Simplify => self.stage(step, reason, simplify::simplify),
            Step::LeftRecursion => self.left_recursion(reason),
            Step::LeftFactor => self.stage(step, reason, factor::left_factor),
            Step::DeepFactor => {
                self.step(Step::LeftFactor, part)?;
                self.stage(step, reason, |sheet| deep::deep_factor(sheet, Keep::All))
            }
            Step::Epsilon => {
                let sets = Sets::new(&self.current);
                let nullable = self.current.nonterminals().filter(|&id| sets.nullable(id)).collect();
                self.stage(step, reason, |sheet| epsilon::remove(sheet, &sets, nullable))
            }
            Step::Unit => self.stage(step, reason, |sheet| unit::remove(sheet, Units::All)),
            Step::Cnf => {
                for first in [Step::Epsilon, Step::Unit, Step::Simplify] {
                    self.step(first, part.clone())?;
                }
                self.stage(step, reason, cnf::normalize)
            }
            Step::Ll1 => self.ll1_in_any_order(),
        }
    }

    fn work_out(
        &self,
        step: Step,
        reason: Reason,
        work: impl FnOnce(&mut Sheet) -> Result<(), Stopped>,
    ) -> Result<Stage, Cause> {
        self.budget.go_on()?;
        let mut sheet = Sheet::new(&self.current, self.budget);
        work(&mut sheet)?;
        sheet.finish(step, reason, self.requested)
    }

    fn stage(
        &mut self,
        step: Step,
        reason: Reason,
        work: impl FnOnce(&mut Sheet) -> Result<(), Stopped>,
    ) -> Result<(), Cause> {
        self.work_out(step, reason, work).map(|stage| self.keep(stage))
    }

    /// A stage that only serves another step is left out if it did nothing.
    fn keep(&mut self, stage: Stage) {
        if !stage.moves.is_empty()
            || matches!(stage.reason, Reason::Requested | Reason::AlreadyLl1 | Reason::NothingHelps)
        {
            self.current = stage.after.clone();
            self.stages.push(stage);
        }
    }

    fn name(&self, id: NonterminalId) -> Name {
        self.current.name(id).into()
    }

    /// Tries the textbook's method, and clears its way only where it fails. Each round takes ε from
    /// a nonterminal or removes the cycles, and the method cannot fail without those.
    fn left_recursion(&mut self, reason: Reason) -> Result<(), Cause> {
        loop {
            let grammar = self.current.clone();
            let sets = Sets::new(&grammar);
            let corners = Components::left_corners(&grammar, &sets);
            let productive = derivers(&grammar, true);
            if let Some(barren) = corners.on_cycles().find(|id| productive[id.index()].is_none()) {
                self.step(Step::Simplify, Reason::NoWayOut(self.name(barren)))?;
                continue;
            }

            let most = MOST_TEXTBOOK_RULES + MOST_TEXTBOOK_FACTOR * grammar.productions().len();
            let modest = self.budget.clone().with(Limit::Productions, most.min(self.budget.max(Limit::Productions)));
            let (tried, failed) = match self.substitute_in_order(&corners, &reason, Manner::Textbook, &modest) {
                Err(Cause::Stopped(Stopped::Limit { .. })) => {
                    self.substitute_in_order(&corners, &reason, Manner::Factored, self.budget)
                }
                textbook => textbook,
            }?;
            if failed.is_empty() {
                self.keep(tried);
                return Ok(());
            }

            let heads = corners.on_cycles().filter(|id| failed.contains(&corners.of[id.index()]));
            let nullable = recursion::in_the_way(&grammar, &sets, &corners, heads);
            if let Some(&(_, head)) = nullable.first() {
                let chosen = nullable.into_iter().map(|(id, _)| id).collect();
                let why = Reason::NullableInTheWay(self.name(head));
                self.stage(Step::Epsilon, why, |sheet| epsilon::remove(sheet, &sets, chosen))?;
            } else {
                let cycle = Components::units(&grammar).on_cycles().next();
                let why = Reason::Cycle(self.name(cycle.expect("the method fails only on ε rules and cycles")));
                self.stage(Step::Unit, why, |sheet| unit::remove(sheet, Units::OnCycles))?;
            }
        }
    }

    /// One try at left recursion, and the components of `corners` in which it left some.
    fn substitute_in_order(
        &self,
        corners: &Components,
        reason: &Reason,
        manner: Manner,
        budget: &Budget,
    ) -> Result<(Stage, FxHashSet<usize>), Cause> {
        budget.go_on()?;
        let mut sheet = Sheet::new(&self.current, budget);
        recursion::remove(&mut sheet, corners, &self.options.order, manner)?;
        let origins: FxHashMap<Name, NonterminalId> =
            sheet.heads().map(|id| (sheet.name(id), sheet.origin(id))).collect();
        let tried = sheet.finish(Step::LeftRecursion, reason.clone(), self.requested)?;
        let left = Components::left_corners(&tried.after, &Sets::new(&tried.after));
        let failed = left.on_cycles().map(|id| corners.of[origins[tried.after.name(id)].index()]).collect();
        Ok((tried, failed))
    }

    /// Whether indirect left recursion ends in LL(1) often depends on which nonterminal comes last.
    /// So if the order as written fails, and none was chosen, each is tried last.
    fn ll1_in_any_order(&mut self) -> Result<(), Cause> {
        let (before, first_stage) = (self.current.clone(), self.stages.len());
        self.ll1()?;
        let substitutes =
            |stage: &&Stage| stage.moves.iter().any(|made| matches!(made.kind, MoveKind::SubstituteEarlier(_)));
        let Some(written) = self.stages[first_stage..].iter().find(substitutes).map(|stage| stage.order.clone()) else {
            return Ok(());
        };
        if !self.options.order.is_empty()
            || before.productions().len() > MOST_RULES_TO_REORDER
            || self.conflicts(&self.current)? == 0
        {
            return Ok(());
        }
        let modest = self.budget.clone().with(Limit::Productions, MOST_TEXTBOOK_RULES);
        for last in &written[..written.len() - 1] {
            let order = written.iter().rev().filter(|&name| name != last).chain([last]).cloned().collect();
            let options = Options { order };
            let mut other = Plan {
                stages: Vec::new(),
                current: before.clone(),
                requested: self.requested,
                options: &options,
                budget: &modest,
            };
            if other.ll1().is_ok() && other.conflicts(&other.current)? == 0 {
                let recursion = other.stages.iter_mut().find(|stage| stage.step == Step::LeftRecursion);
                recursion.into_iter().for_each(|stage| stage.notes.push(Note::Reordered));
                self.stages.splice(first_stage.., other.stages);
                self.current = other.current;
                break;
            }
        }
        Ok(self.budget.go_on()?)
    }

    fn ll1(&mut self) -> Result<(), Cause> {
        let (part, first_stage) = (Reason::PartOf(Step::Ll1), self.stages.len());
        let left_recursive = Components::left_corners(&self.current, &Sets::new(&self.current)).cyclic.contains(&true);
        if left_recursive || self.conflicts(&self.current)? > 0 {
            self.step(Step::Simplify, part.clone())?;
            self.step(Step::LeftRecursion, part.clone())?;
            self.step(Step::Simplify, Reason::Leftovers)?;
        }
        self.step(Step::LeftFactor, part.clone())?;

        let conflicts = self.conflicts(&self.current)?;
        let mut undone = Vec::new();
        if conflicts > 0 {
            let deep = self.work_out(Step::DeepFactor, part, |sheet| deep::deep_factor(sheet, Keep::Helpful))?;
            if deep.moves.is_empty() {
                undone = deep.notes;
            } else if is_worth_it(&deep, conflicts, self.conflicts(&deep.after)?) {
                self.keep(deep);
            }
        }
        if self.stages.len() == first_stage {
            let reason = if conflicts == 0 { Reason::AlreadyLl1 } else { Reason::NothingHelps };
            self.stage(Step::LeftFactor, reason, |_| Ok(()))?;
        }
        if let Some(last) = self.stages.last_mut() {
            last.notes.extend(undone);
        }
        Ok(())
    }

    fn conflicts(&self, grammar: &Grammar) -> Result<usize, Stopped> {
        Ok(ll::Table::new(grammar, &Sets::new(grammar), self.budget)?.conflicts().len())
    }
}

/// Reaching LL(1) is worth any size. Only coming nearer is not worth much more than twice the rules.
fn is_worth_it(stage: &Stage, conflicts_before: usize, conflicts_after: usize) -> bool {
    let modest = stage.after.productions().len() <= 2 * stage.before.productions().len() + 10;
    conflicts_after == 0 || conflicts_after < conflicts_before && modest
}
