//! What can be asked for, and how it can fail.

use strum::VariantArray;

use crate::budget::Stopped;
use crate::grammar::Name;

/// A transform that can be asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, VariantArray)]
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
    pub const ALL: &[Step] = Self::VARIANTS;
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
        Self {
            order: order.into_iter().map(Into::into).collect(),
        }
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
