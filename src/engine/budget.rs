//! Size limits, cancellation and progress for work that can grow.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

use strum::VariantArray;

/// Something whose size is limited.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, VariantArray)]
#[non_exhaustive]
pub enum Limit {
    /// Bytes of grammar text.
    Bytes,
    /// Productions in a grammar, as read or as transformed.
    Productions,
    /// States of an LR automaton.
    States,
    /// Entries in the sets and tables of one analysis, or on a predictive parser's stack.
    Entries,
    /// Tokens in an input.
    Tokens,
    /// Brackets within brackets, in EBNF and in actions.
    Nesting,
    /// Symbols that one transform may write.
    Growth,
    /// Items in an Earley chart.
    Earley,
    /// Steps of one search for sentences, and of one parse beyond its share per token.
    Search,
    /// Steps in a trace, and nodes in its tree.
    Steps,
    /// Bytes of one result that is written out.
    Output,
}

impl Limit {
    /// Every limit.
    pub const ALL: &[Limit] = Self::VARIANTS;

    /// The largest size that is allowed unless a budget says otherwise.
    pub const fn default_max(self) -> usize {
        match self {
            Limit::Bytes => 8 << 20,
            Limit::Productions | Limit::States => 100_000,
            Limit::Entries => 50_000_000,
            Limit::Tokens => 10_000_000,
            Limit::Nesting => 200,
            Limit::Growth => 2_000_000,
            Limit::Earley => 10_000_000,
            Limit::Search => 5_000_000,
            Limit::Steps => 3_000_000,
            Limit::Output => 200_000_000,
        }
    }
}

/// Why work ended without a result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Stopped {
    /// A limit was passed.
    #[error("the limit {limit:?} of {max} was passed")]
    Limit {
        /// Which one.
        limit: Limit,
        /// Its value.
        max: usize,
    },
    /// [`Budget::cancel`] was called.
    #[error("cancelled")]
    Cancelled,
}

#[derive(Debug, Default)]
struct Signals {
    cancelled: AtomicBool,
    progress: AtomicUsize,
}

/// The limits of some work. Clones share one cancel flag and one progress counter, so another
/// thread can watch the work and end it.
///
/// ```
/// use parsewalk::budget::{Budget, Limit, Stopped};
///
/// let budget = Budget::default().with(Limit::States, 10);
/// assert!(budget.check(Limit::States, 10).is_ok());
/// budget.clone().cancel();
/// assert_eq!(budget.check(Limit::States, 1), Err(Stopped::Cancelled));
/// ```
#[derive(Clone, Debug)]
pub struct Budget {
    max: [usize; Limit::ALL.len()],
    signals: Arc<Signals>,
}

impl Default for Budget {
    fn default() -> Self {
        let max = std::array::from_fn(|index| Limit::ALL[index].default_max());
        Self {
            max,
            signals: Arc::default(),
        }
    }
}

impl Budget {
    /// Changes one limit. Ids are 32 bits wide, so no limit goes beyond 2³¹ − 1.
    #[must_use]
    pub fn with(mut self, limit: Limit, max: usize) -> Self {
        self.max[limit as usize] = max.min(i32::MAX as usize);
        self
    }

    /// The same limits for other work, with a cancel flag and a progress counter of its own.
    #[must_use]
    pub fn renewed(&self) -> Self {
        Self {
            max: self.max,
            signals: Arc::default(),
        }
    }

    /// The value of a limit.
    pub fn max(&self, limit: Limit) -> usize {
        self.max[limit as usize]
    }

    /// Fails if `used` is past the limit, or if the work was cancelled.
    #[inline]
    pub fn check(&self, limit: Limit, used: usize) -> Result<(), Stopped> {
        let max = self.max(limit);
        if used > max {
            return Err(Stopped::Limit { limit, max });
        }
        self.go_on()
    }

    /// Fails if the work was cancelled.
    #[inline]
    pub fn go_on(&self) -> Result<(), Stopped> {
        if self.signals.cancelled.load(Relaxed) {
            Err(Stopped::Cancelled)
        } else {
            Ok(())
        }
    }

    /// Makes the work end soon, with [`Stopped::Cancelled`].
    pub fn cancel(&self) {
        self.signals.cancelled.store(true, Relaxed);
    }

    /// How far the work has come: states built, conflicts examined, tokens parsed.
    pub fn progress(&self) -> usize {
        self.signals.progress.load(Relaxed)
    }

    pub(crate) fn advance_to(&self, done: usize) {
        self.signals.progress.store(done, Relaxed);
    }

    /// Checks that this many sets of terminals fit. A word of 32 members counts as one entry.
    pub(crate) fn check_sets(&self, sets: usize, terminals: usize) -> Result<(), Stopped> {
        self.check(Limit::Entries, sets.saturating_mul(terminals.div_ceil(32)))
    }
}
