//! The states of IELR(1): those of LALR(1), split wherever merging would change what the parser
//! does.
//!
//! LALR(1) merges all LR(1) states that have one core. That is harmless nearly everywhere. But take
//! `S -> a A d | b B d | a B e | b A e`, with `A -> c` and `B -> c`:
//!
//! ```text
//!                  LR(1), after a c     LR(1), after b c     LALR(1), merged
//!     A -> c •            d                    e                   d e
//!     B -> c •            e                    d                   d e
//! ```
//!
//! The merged state has conflicts under `d` and `e` that LR(1) does not have. With precedence the
//! harm can be silent: a conflict that only one path has is settled for all paths.
//!
//! The plain cure is the whole LR(1) collection, which can be hundreds of times as large. IELR(1)
//! keeps only those paths apart on which a conflict of LALR(1) ends differently. The paper's phases
//! are:
//!
//! | Phase | What it does | Where |
//! | --- | --- | --- |
//! | 0 | Build the LALR(1) table. Each conflict, settled or not, is an *inadequacy*. | `inadequacy` |
//! | 1 | Find from which kernel items an item inherits its lookaheads. | `inheritance` |
//! | 2 | Walk back from each inadequacy, and *annotate* each state with the lookaheads that decide it. | `annotations` |
//! | 3 | Walk forward as LR(1) does, but merge states whose annotations end the same. | `splitting` |
//! | 4, 5 | Compute lookaheads and settle conflicts on the new states, just as for LALR(1). | `Table` |
//!
//! Source: Denny and Malloy, "The IELR(1) algorithm for generating minimal LR(1) parser tables for
//! non-LR(1) grammars with conflict resolution" (2010).

mod annotations;
mod inadequacy;
mod inheritance;
mod numbering;
mod splitting;

pub(super) use self::inadequacy::Inadequacy;
use self::inheritance::Inheritance;
pub use self::numbering::Split;
use super::automaton::Automaton;
use super::lalr::Follows;
use crate::budget::{Budget, Stopped};
use crate::grammar::Grammar;
use crate::sets::Sets;

/// The automaton of IELR(1), and what was split in it. `follows` and `inadequacies` are those of
/// LALR(1).
pub(super) fn split_states(
    grammar: &Grammar,
    sets: &Sets,
    lr0: &Automaton,
    follows: &Follows,
    inadequacies: &[Inadequacy],
    budget: &Budget,
) -> Result<(Automaton, Vec<Split>), Stopped> {
    let mut inheritance = Inheritance::new(grammar, sets, lr0, follows, budget);
    let annotations = annotations::annotate(grammar, lr0, inadequacies, &mut inheritance)?;
    let isocores = splitting::split(grammar, lr0, &annotations, &mut inheritance, budget)?;
    Ok(numbering::number(grammar, lr0, &isocores))
}
