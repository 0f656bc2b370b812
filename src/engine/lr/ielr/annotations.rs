//! Phase 2: which lookaheads of which states decide how an inadequacy ends.
//!
//! An *annotation* of a state tells, for one inadequacy further on, when each of its reductions
//! will be there. It starts in the state of the conflict, and is carried back along every
//! transition:
//!
//! ```text
//!     I0 ──a──▸ I2 ──c──▸ I6                 the conflict is in I6, under d
//!     ╰───b──▸ I3 ──c──▸ I6
//!
//!                 reduce A -> c                     reduce B -> c
//!     I6          if A -> c • has lookahead d       if B -> c • has lookahead d
//!     I2          always                            never
//!     I3          never                             always
//! ```
//!
//! In I2 and I3 the outcome no longer depends on any lookahead. The paper calls such an annotation
//! *split-stable*. It is dropped, and the walk ends there.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::inadequacy::Inadequacy;
use super::inheritance::Inheritance;
use crate::budget::Stopped;
use crate::grammar::{Grammar, Item, TerminalId};
use crate::lr::automaton::Automaton;
use crate::lr::state::StateId;

/// When a reduction is in the cell of an inadequacy: a row of the paper's *contribution matrix*.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Contribution {
    Always,
    Never,
    /// If one of these kernel items, given by their sorted indexes, has the cell's terminal as a
    /// lookahead.
    IfLookaheadOf(Vec<usize>),
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Annotation {
    /// Its index in [`Annotations::inadequacies`].
    pub inadequacy: usize,
    /// One for each of its reductions.
    pub contributions: Vec<Contribution>,
}

pub struct Annotations<'a> {
    pub inadequacies: &'a [Inadequacy],
    /// For each LR(0) state. Most have none.
    pub of_state: Vec<IndexSet<Annotation, FxBuildHasher>>,
}

pub fn annotate<'a>(
    grammar: &Grammar,
    lr0: &Automaton,
    inadequacies: &'a [Inadequacy],
    inheritance: &mut Inheritance,
) -> Result<Annotations<'a>, Stopped> {
    let mut of_state = vec![IndexSet::default(); lr0.states().len()];
    for (index, inadequacy) in inadequacies.iter().enumerate() {
        let (state, terminal) = (inadequacy.cell.state, inadequacy.cell.terminal);
        let mut waiting = vec![(
            state,
            annotate_manifestation(grammar, index, inadequacy, inheritance)?,
        )];
        while let Some((state, annotation)) = waiting.pop() {
            let annotations: &mut IndexSet<Annotation, _> = &mut of_state[state.index()];
            // Coming round a cycle, the walk ends when it has nothing new to say.
            if annotations.contains(&annotation)
                || annotation.is_split_stable(grammar, inadequacy, inheritance)?
            {
                continue;
            }
            for &predecessor in lr0.predecessors(state) {
                let earlier = annotate_predecessor(
                    &annotation,
                    lr0.kernel(state),
                    predecessor,
                    terminal,
                    inheritance,
                )?;
                waiting.push((predecessor, earlier));
            }
            inheritance.spend(16 * (1 + annotation.contributions.len()))?;
            annotations.insert(annotation);
        }
    }
    Ok(Annotations {
        inadequacies,
        of_state,
    })
}

/// In the state of the conflict itself, a reduction is there if its complete item has the
/// lookahead.
fn annotate_manifestation(
    grammar: &Grammar,
    index: usize,
    inadequacy: &Inadequacy,
    inheritance: &mut Inheritance,
) -> Result<Annotation, Stopped> {
    let complete_items = inadequacy
        .reductions
        .iter()
        .map(|&id| Item::new(id, grammar[id].body.len()));
    let (state, terminal) = (inadequacy.cell.state, inadequacy.cell.terminal);
    let contributions =
        complete_items.map(|item| contribution(state, [item].into_iter(), terminal, inheritance));
    Ok(Annotation {
        inadequacy: index,
        contributions: contributions.collect::<Result<_, _>>()?,
    })
}

/// A kernel item has the lookaheads that it had in the predecessor, with the dot one symbol back.
fn annotate_predecessor(
    annotation: &Annotation,
    kernel: &[Item],
    predecessor: StateId,
    terminal: TerminalId,
    inheritance: &mut Inheritance,
) -> Result<Annotation, Stopped> {
    let earlier = |later: &Contribution| match later {
        Contribution::Always | Contribution::Never => Ok(later.clone()),
        Contribution::IfLookaheadOf(indexes) => {
            let items = indexes
                .iter()
                .filter_map(|&index| kernel[index].retreated());
            contribution(predecessor, items, terminal, inheritance)
        }
    };
    let contributions: Vec<_> = annotation
        .contributions
        .iter()
        .map(earlier)
        .collect::<Result<_, _>>()?;
    inheritance.spend(contributions.len())?;
    Ok(Annotation {
        inadequacy: annotation.inadequacy,
        contributions,
    })
}

/// When one of these items of the state has the terminal as a lookahead.
fn contribution(
    state: StateId,
    items: impl Iterator<Item = Item>,
    terminal: TerminalId,
    inheritance: &mut Inheritance,
) -> Result<Contribution, Stopped> {
    let mut kernel_items = Vec::new();
    for item in items {
        let sources = inheritance.sources(state, item)?;
        if sources.always.contains(terminal) {
            return Ok(Contribution::Always);
        }
        inheritance.spend(1 + sources.inherited.len())?;
        let may_give = sources
            .inherited
            .iter()
            .filter(|from| from.possible.contains(terminal));
        kernel_items.extend(may_give.map(|from| from.kernel_item));
    }
    kernel_items.sort_unstable();
    kernel_items.dedup();
    Ok(if kernel_items.is_empty() {
        Contribution::Never
    } else {
        Contribution::IfLookaheadOf(kernel_items)
    })
}

impl Annotation {
    /// Whether the outcome is the same whatever lookaheads the state has. It is enough to try each
    /// doubtful reduction alone, since a union of sets with one outcome has that outcome.
    fn is_split_stable(
        &self,
        grammar: &Grammar,
        inadequacy: &Inadequacy,
        inheritance: &mut Inheritance,
    ) -> Result<bool, Stopped> {
        let is_certain = |index: usize| self.contributions[index] == Contribution::Always;
        let without_doubtful = inadequacy.outcome(grammar, is_certain);
        for (doubtful, contribution) in self.contributions.iter().enumerate() {
            if let Contribution::IfLookaheadOf(_) = contribution {
                inheritance.spend(self.contributions.len())?;
                if inadequacy.outcome(grammar, |index| index == doubtful || is_certain(index))
                    != without_doubtful
                {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }
}
