//! Rewritings of a grammar that keep its language, recorded one move at a time.
//!
//! A [`Step`] is what a student asks for. It takes one or more [`Stage`]s, each of which is one
//! pass of one method. A stage is a list of [`Move`]s, each of which removes some rules and adds
//! others.
//!
//! ```text
//! step    left recursion, on  S -> A S a | b,  A -> c | ε
//! stage   ε rules, since A hides the recursion
//!   move    + S -> S a
//!   move    - A -> ε
//! stage   left recursion
//!   move    - S -> A S a | S a | b     + S -> A S a S' | b S'     + S' -> a S' | ε
//! ```
//!
//! Each method has a file: `simplify`, `epsilon`, `unit`, `cnf`, `recursion`, `factor` and `deep`.
//! They all write on a `sheet`, which records the moves. `plan` chooses the stages of a step.
//!
//! ```
//! use parsewalk::budget::Budget;
//! use parsewalk::grammar::{Draft, Rule, Word};
//! use parsewalk::transform::{Options, Step, run};
//!
//! let mut draft = Draft::default();
//! let body = vec![Word::Nonterminal("L".into()), Word::Terminal("a".into())];
//! draft.rules.push(Rule::new("L", body));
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
mod left_edges;
mod meaning;
mod naming;
mod plan;
mod recursion;
mod sheet;
mod simplify;
mod stage;
mod step;
mod unit;

use std::sync::Arc;

pub use stage::{Move, MoveKind, Note, Reason, Stage};
pub use step::{Cause, Failure, Options, Step};

use crate::budget::Budget;
use crate::grammar::Grammar;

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

/// Applies the steps in order. Each gives at least one stage, and more where it needs other steps.
pub fn run(grammar: &Grammar, steps: &[Step], options: &Options, budget: &Budget) -> Run {
    let mut plan = plan::Plan::new(Arc::new(grammar.clone()), options, budget);
    let failure = steps.iter().enumerate().find_map(|(requested, &step)| {
        plan.take(step, requested).err().map(|cause| Failure {
            step,
            requested,
            cause,
        })
    });
    Run {
        stages: plan.stages,
        failure,
    }
}
