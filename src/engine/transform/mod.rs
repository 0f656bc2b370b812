//! Rewritings of a grammar that keep its language, recorded one move at a time.
//!
//! ```
//! use parsewalk::budget::Budget;
//! use parsewalk::grammar::{Draft, Rule, Word};
//! use parsewalk::transform::{Options, Step, run};
//!
//! let mut draft = Draft::default();
//! draft.rules.push(Rule::new("L", vec![Word::Nonterminal("L".into()), Word::Terminal("a".into())]));
//! draft.rules.push(Rule::new("L", vec![Word::Terminal("b".into())]));
//! let budget = Budget::default();
//! let done = run(&draft.build(&budget)?, &[Step::LeftRecursion], &Options::default(), &budget);
//! let heads: Vec<_> = done.stages[0].moves[0].added.iter().map(|rule| &*rule.head).collect();
//! assert_eq!(heads, ["L", "L'", "L'"]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod cnf;
mod deep;
mod epsilon;
mod factor;
pub(crate) mod graph;
mod meaning;
mod naming;
mod plan;
mod recursion;
mod sheet;
mod simplify;
mod stage;
mod unit;

use std::sync::Arc;

pub use stage::{Move, MoveKind, Note, Reason, Stage};

use crate::budget::{Budget, Stopped};
use crate::grammar::{Grammar, Name};

/// A transform that can be asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Step {
    /// Removes rules `A -> A` and repeated rules, then unproductive symbols, then unreachable ones.
    Simplify,
    /// Removes all left recursion: direct, indirect, hidden and through cycles.
    LeftRecursion,
    /// Takes out common prefixes, until no two alternatives begin with the same symbol.
    LeftFactor,
    /// Also takes out the prefixes that only show after substitution, where that comes to an end.
    DeepFactor,
    /// Removes ε rules. One stays on a nullable start symbol, which then no body uses.
    Epsilon,
    /// Removes rules whose body is one nonterminal.
    Unit,
    /// Gives Chomsky normal form.
    Cnf,
    /// Uses whichever steps bring the grammar nearer to LL(1). The result has no left recursion and
    /// no common prefix, but may still have conflicts.
    Ll1,
}

impl Step {
    /// Every step.
    pub const ALL: &[Step] = &[
        Step::Simplify,
        Step::LeftRecursion,
        Step::LeftFactor,
        Step::DeepFactor,
        Step::Epsilon,
        Step::Unit,
        Step::Cnf,
        Step::Ll1,
    ];
}

/// The choices that the steps leave open.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// The nonterminals to take first when removing left recursion; the others follow as written.
    /// A name that the grammar lacks is passed over.
    pub order: Vec<Name>,
}

impl Options {
    /// The options that take these nonterminals first.
    pub fn ordered<N: Into<Name>>(order: impl IntoIterator<Item = N>) -> Self {
        Self { order: order.into_iter().map(Into::into).collect() }
    }
}

/// What came of a list of steps.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Run {
    /// The stages that were completed. Each begins with the result of the one before.
    pub stages: Vec<Stage>,
    /// Why the others were not.
    pub failure: Option<Failure>,
}

impl Run {
    /// The grammar after the last completed stage.
    pub fn result(&self) -> Option<&Arc<Grammar>> {
        self.stages.last().map(|stage| &stage.after)
    }
}

/// A step that could not be completed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Failure {
    /// The step, as it was asked for.
    pub step: Step,
    /// Its index among the steps given.
    pub requested: usize,
    /// What went wrong.
    pub cause: Cause,
}

/// Why a step could not be completed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Cause {
    /// This start symbol derives no sentence.
    #[error("{0} derives no sentence")]
    EmptyLanguage(Name),
    /// The grammar grew too large, or the work was cancelled.
    #[error(transparent)]
    Stopped(#[from] Stopped),
}

/// Applies the steps in order. Each gives at least one stage, and more where it needs other steps.
pub fn run(grammar: &Grammar, steps: &[Step], options: &Options, budget: &Budget) -> Run {
    let mut plan = plan::Plan::new(grammar, options, budget);
    let failure = steps.iter().enumerate().find_map(|(requested, &step)| {
        plan.take(step, requested).err().map(|cause| Failure { step, requested, cause })
    });
    Run { stages: plan.stages, failure }
}
