//! Which stages a step takes.
//!
//! ```text
//! deep-factor       left-factor, deep-factor
//! cnf               epsilon, unit, simplify, cnf
//! left-recursion    simplify, epsilon and unit, as often as they are needed; then left-recursion
//! ll1               simplify, left-recursion, simplify, left-factor; then deep-factor if it helps
//! ```
//!
//! Any other step is one stage. A stage that only serves another step is left out if it changes
//! nothing.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::deep::{self, Keep};
use super::graph::Components;
use super::recursion::Manner;
use super::sheet::Sheet;
use super::stage::{MoveKind, Note, Reason, Stage};
use super::step::{Cause, Options, Step};
use super::unit::{self, Units};
use super::{cnf, epsilon, factor, recursion, simplify};
use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Grammar, Name, NonterminalId};
use crate::ll;
use crate::sets::{Sets, productive_witnesses};

/// The textbook's method for left recursion may give this many rules.
const MOST_TEXTBOOK_RULES: usize = 500;
/// It may give this many more for each rule that it was given.
const MOST_TEXTBOOK_FACTOR: usize = 10;
/// Other orders of the nonterminals are tried only for a grammar of the size of an exercise.
const MOST_RULES_TO_REORDER: usize = 40;

pub(super) struct Plan<'a> {
    pub stages: Vec<Stage>,
    /// The grammar after the last stage.
    current: Arc<Grammar>,
    /// The index of the requested step that is being taken.
    requested: usize,
    options: &'a Options,
    budget: &'a Budget,
}

impl<'a> Plan<'a> {
    pub fn new(grammar: Arc<Grammar>, options: &'a Options, budget: &'a Budget) -> Self {
        Self {
            stages: Vec::new(),
            current: grammar,
            requested: 0,
            options,
            budget,
        }
    }

    /// Adds the stages of a requested step.
    pub fn take(&mut self, step: Step, requested: usize) -> Result<(), Cause> {
        self.requested = requested;
        let start = self.current.start();
        if productive_witnesses(&self.current)[start.index()].is_none() {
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
                let nullable = self
                    .current
                    .nonterminals()
                    .filter(|&id| sets.nullable(id))
                    .collect();
                self.stage(step, reason, |sheet| {
                    epsilon::remove(sheet, &sets, nullable)
                })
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

    /// Works out a stage, but does not keep it.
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

    /// Works out a stage, and keeps it.
    fn stage(
        &mut self,
        step: Step,
        reason: Reason,
        work: impl FnOnce(&mut Sheet) -> Result<(), Stopped>,
    ) -> Result<(), Cause> {
        self.work_out(step, reason, work)
            .map(|stage| self.keep(stage))
    }

    /// A stage that only serves another step is left out if it did nothing.
    fn keep(&mut self, stage: Stage) {
        if !stage.moves.is_empty()
            || matches!(
                stage.reason,
                Reason::Requested | Reason::AlreadyLl1 | Reason::NothingHelps
            )
        {
            self.current = stage.after.clone();
            self.stages.push(stage);
        }
    }

    fn name(&self, id: NonterminalId) -> Name {
        self.current.name(id).into()
    }

    /// Tries the textbook's method. Where it fails, removes what is in its way, and tries again.
    ///
    /// This ends: each round takes ε from a nonterminal or removes the cycles, and without those
    /// the method cannot fail. The plain way removes all ε rules and cycles first, but that
    /// rewrites rules that are harmless.
    fn left_recursion(&mut self, reason: Reason) -> Result<(), Cause> {
        loop {
            let grammar = self.current.clone();
            let sets = Sets::new(&grammar);
            let corners = Components::left_corners(&grammar, &sets);
            let witnesses = productive_witnesses(&grammar);
            if let Some(unproductive) = corners
                .on_cycles()
                .find(|id| witnesses[id.index()].is_none())
            {
                self.step(Step::Simplify, Reason::NoWayOut(self.name(unproductive)))?;
                continue;
            }
            let attempt = self.attempt_left_recursion(&corners, &reason)?;
            if attempt.failed_components.is_empty() {
                self.keep(attempt.stage);
                return Ok(());
            }
            self.remove_obstacles(&sets, &corners, &attempt.failed_components)?;
        }
    }

    /// Substitutes as the textbook does. If that gives too many rules, starts again and factors on
    /// the way.
    fn attempt_left_recursion(
        &self,
        corners: &Components,
        reason: &Reason,
    ) -> Result<Attempt, Cause> {
        let most_rules =
            MOST_TEXTBOOK_RULES + MOST_TEXTBOOK_FACTOR * self.current.productions().len();
        let small_budget = self.budget.clone().with(
            Limit::Productions,
            most_rules.min(self.budget.max(Limit::Productions)),
        );
        match self.substitute_in_order(corners, reason, Manner::Textbook, &small_budget) {
            Err(Cause::Stopped(Stopped::Limit { .. })) => {
                self.substitute_in_order(corners, reason, Manner::Factored, self.budget)
            }
            textbook => textbook,
        }
    }

    fn substitute_in_order(
        &self,
        corners: &Components,
        reason: &Reason,
        manner: Manner,
        budget: &Budget,
    ) -> Result<Attempt, Cause> {
        budget.go_on()?;
        let mut sheet = Sheet::new(&self.current, budget);
        recursion::remove(&mut sheet, corners, &self.options.order, manner)?;
        // The new grammar has new ids, so its nonterminals are traced back by name.
        let origins: FxHashMap<Name, NonterminalId> = sheet
            .heads()
            .map(|id| (sheet.name(id), sheet.origin(id)))
            .collect();
        let stage = sheet.finish(Step::LeftRecursion, reason.clone(), self.requested)?;
        let corners_after = Components::left_corners(&stage.after, &Sets::new(&stage.after));
        let still_recursive = corners_after
            .on_cycles()
            .map(|id| origins[stage.after.name(id)]);
        let failed_components = still_recursive
            .map(|origin| corners.of[origin.index()])
            .collect();
        Ok(Attempt {
            stage,
            failed_components,
        })
    }

    /// Adds a stage that removes the ε rules that defeated an attempt, or if there are none, the
    /// cycles.
    fn remove_obstacles(
        &mut self,
        sets: &Sets,
        corners: &Components,
        failed: &FxHashSet<usize>,
    ) -> Result<(), Cause> {
        let heads = corners
            .on_cycles()
            .filter(|id| failed.contains(&corners.of[id.index()]));
        let obstacles = recursion::obstacles(&self.current, sets, corners, heads);
        if let Some(first) = obstacles.first() {
            let reason = Reason::NullableInTheWay(self.name(first.head));
            let chosen = obstacles.iter().map(|obstacle| obstacle.nullable).collect();
            self.stage(Step::Epsilon, reason, |sheet| {
                epsilon::remove(sheet, sets, chosen)
            })
        } else {
            let cycle = Components::units(&self.current).on_cycles().next();
            let reason = Reason::Cycle(
                self.name(cycle.expect("the method fails only on ε rules and cycles")),
            );
            self.stage(Step::Unit, reason, |sheet| {
                unit::remove(sheet, Units::OnCycles)
            })
        }
    }

    /// Whether indirect left recursion ends in LL(1) often depends on which nonterminal comes last.
    /// So if the order as written fails, and none was chosen, each is tried last.
    fn ll1_in_any_order(&mut self) -> Result<(), Cause> {
        let (before, first_stage) = (self.current.clone(), self.stages.len());
        self.ll1()?;
        let Some(written_order) = order_of_substitution(&self.stages[first_stage..]) else {
            return Ok(());
        };
        let may_reorder =
            self.options.order.is_empty() && before.productions().len() <= MOST_RULES_TO_REORDER;
        if !may_reorder || self.conflicts(&self.current)? == 0 {
            return Ok(());
        }
        let small_budget = self
            .budget
            .clone()
            .with(Limit::Productions, MOST_TEXTBOOK_RULES);
        for last in &written_order[..written_order.len() - 1] {
            let others = written_order.iter().rev().filter(|&name| name != last);
            let options = Options::ordered(others.chain([last]).cloned());
            let mut other = Plan {
                requested: self.requested,
                ..Plan::new(before.clone(), &options, &small_budget)
            };
            if other.ll1().is_ok() && other.conflicts(&other.current)? == 0 {
                if let Some(stage) = other
                    .stages
                    .iter_mut()
                    .find(|stage| stage.step == Step::LeftRecursion)
                {
                    stage.notes.push(Note::Reordered);
                }
                self.stages.splice(first_stage.., other.stages);
                self.current = other.current;
                break;
            }
        }
        // A failure of another order is passed over, but a cancellation must not be.
        Ok(self.budget.go_on()?)
    }

    fn ll1(&mut self) -> Result<(), Cause> {
        let (part, first_stage) = (Reason::PartOf(Step::Ll1), self.stages.len());
        let corners = Components::left_corners(&self.current, &Sets::new(&self.current));
        if corners.on_cycles().next().is_some() || self.conflicts(&self.current)? > 0 {
            self.step(Step::Simplify, part.clone())?;
            self.step(Step::LeftRecursion, part.clone())?;
            self.step(Step::Simplify, Reason::Leftovers)?;
        }
        self.step(Step::LeftFactor, part.clone())?;

        let conflicts = self.conflicts(&self.current)?;
        // If deep factoring can do nothing, its notes say why, and go on the last stage that is
        // kept.
        let mut why_not_factored = Vec::new();
        if conflicts > 0 {
            let deep = self.work_out(Step::DeepFactor, part, |sheet| {
                deep::deep_factor(sheet, Keep::Helpful)
            })?;
            if deep.moves.is_empty() {
                why_not_factored = deep.notes;
            } else if is_worth_it(&deep, conflicts, self.conflicts(&deep.after)?) {
                self.keep(deep);
            }
        }
        // A requested step gives at least one stage, even if it has no moves.
        if self.stages.len() == first_stage {
            let reason = if conflicts == 0 {
                Reason::AlreadyLl1
            } else {
                Reason::NothingHelps
            };
            self.stage(Step::LeftFactor, reason, |_| Ok(()))?;
        }
        if let Some(last) = self.stages.last_mut() {
            last.notes.extend(why_not_factored);
        }
        Ok(())
    }

    /// How many conflicts the LL(1) table has.
    fn conflicts(&self, grammar: &Grammar) -> Result<usize, Stopped> {
        Ok(ll::Table::new(grammar, &Sets::new(grammar), self.budget)?
            .conflicts()
            .len())
    }
}

/// One attempt to remove left recursion.
struct Attempt {
    stage: Stage,
    /// The components of the left-corner graph in which it left some.
    failed_components: FxHashSet<usize>,
}

/// The order of the nonterminals in the first stage that met indirect left recursion. Without that,
/// no order matters.
fn order_of_substitution(stages: &[Stage]) -> Option<Vec<Name>> {
    let substitutes = |stage: &&Stage| {
        stage
            .moves
            .iter()
            .any(|it| matches!(it.kind, MoveKind::SubstituteEarlier(_)))
    };
    stages
        .iter()
        .find(substitutes)
        .map(|stage| stage.order.clone())
}

/// Reaching LL(1) is worth any size. Only coming nearer is not worth much more than twice the
/// rules.
fn is_worth_it(stage: &Stage, conflicts_before: usize, conflicts_after: usize) -> bool {
    let stays_small = stage.after.productions().len() <= 2 * stage.before.productions().len() + 10;
    conflicts_after == 0 || (conflicts_after < conflicts_before && stays_small)
}
