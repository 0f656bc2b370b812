//! A conflict of LALR(1), and how it ends in a state that has only some of its reductions.
//!
//! A shift follows from the core, so every state with that core has it. A reduction is there only
//! if its item has the lookahead. If precedence prefers `r1` to the shift, and the shift to `r2`:
//!
//! ```text
//!     reductions that are there     none      r1      r2       r1 and r2
//!     the parser takes              shift     r1      shift    r1
//! ```
//!
//! So a state with only `r2` may be merged with one that has none, but not with one that has `r1`.

use crate::grammar::{Grammar, ProductionId};
use crate::lr::cell::{Action, Cell, Conflict};

/// A cell of LALR(1) that has more than one action before precedence.
pub struct Inadequacy {
    pub cell: Conflict,
    /// A shift, or accept.
    pub shift: Option<Action>,
    /// From the lowest.
    pub reductions: Vec<ProductionId>,
}

/// How a cell ends: the paper's *dominant contribution*.
///
/// If two sets of reductions have the same outcome, their union has it too. All merging relies on
/// that.
#[derive(PartialEq, Eq)]
pub enum Outcome {
    /// The action that the parser takes: by precedence, else the shift, else the lowest reduction.
    Takes(Action),
    /// `%nonassoc` applies, among these reductions. The union of two such error cells may not be an
    /// error, so they count as the same only if they have the same reductions.
    Nonassoc(Vec<ProductionId>),
}

impl Inadequacy {
    /// The outcome if only the reductions with these indexes are there; `None` if the cell is then
    /// empty.
    pub fn outcome(&self, grammar: &Grammar, is_there: impl Fn(usize) -> bool) -> Option<Outcome> {
        let reductions = || {
            (0..self.reductions.len())
                .filter(|&index| is_there(index))
                .map(|index| self.reductions[index])
        };
        let cell = Cell::settle(grammar, self.cell.terminal, self.shift, reductions());
        if cell.is_nonassoc() {
            return Some(Outcome::Nonassoc(reductions().collect()));
        }
        cell.actions.first().copied().map(Outcome::Takes)
    }
}
