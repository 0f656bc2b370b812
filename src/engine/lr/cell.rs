//! One cell of ACTION, and how precedence settles it.
//!
//! Where a shift meets a reduction, the precedence of the terminal is compared with that of the
//! production. With `%left +` and then `%left *`, in the state that has `E -> E + E •`:
//!
//! ```text
//!     next is *     the terminal binds tighter                     shift
//!     next is +     they are of one level, which groups left       reduce
//! ```
//!
//! Sources: the Dragon Book, section 4.9.2, and the Bison manual, "How Precedence Works".

use std::cmp::Ordering;

use super::state::StateId;
use crate::grammar::{Assoc, Grammar, ProductionId, TerminalId};

/// What a shift-reduce parser can do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Action {
    /// Push the lookahead and this state.
    Shift(StateId),
    /// The input is a sentence. It counts as a shift when it meets a reduction.
    Accept,
    /// Replace the production's body by its head.
    Reduce(ProductionId),
}

/// A cell with more than one action, before or after precedence.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Conflict {
    /// The row.
    pub state: StateId,
    /// The column.
    pub terminal: TerminalId,
}

/// What precedence says when a shift meets one reduction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ruling {
    /// The terminal binds tighter: shift.
    TerminalTighter,
    /// The production binds tighter: reduce.
    ProductionTighter,
    /// They are of one level, which groups like this.
    SameLevel(Assoc),
    /// Nothing: the terminal has no precedence, or the production has none, or neither has.
    Undeclared,
}

impl Ruling {
    /// Whether an action was removed.
    pub fn settles(self) -> bool {
        self.drops_shift() || self.drops_reduction()
    }

    fn drops_shift(self) -> bool {
        matches!(
            self,
            Ruling::ProductionTighter | Ruling::SameLevel(Assoc::Left | Assoc::Nonassoc)
        )
    }

    fn drops_reduction(self) -> bool {
        matches!(
            self,
            Ruling::TerminalTighter | Ruling::SameLevel(Assoc::Right | Assoc::Nonassoc)
        )
    }
}

/// A reduction that met the shift of its cell, and what came of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Settlement {
    /// The reduction.
    pub production: ProductionId,
    /// What precedence said.
    pub ruling: Ruling,
}

/// `ACTION[state, terminal]`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cell {
    /// What is left after precedence: a shift or accept first, then reductions from the lowest.
    /// None is an error, and more than one is a conflict, in which a parser takes the first.
    pub actions: Vec<Action>,
    /// What precedence removed.
    pub overruled: Vec<Action>,
    /// Each meeting of the shift with a reduction.
    pub settlements: Vec<Settlement>,
}

impl Cell {
    /// Settles as Bison does: the reductions meet the shift in order, for as long as it stands.
    pub(super) fn settle(
        grammar: &Grammar,
        terminal: TerminalId,
        mut shift: Option<Action>,
        reductions: impl Iterator<Item = ProductionId>,
    ) -> Self {
        let mut cell = Cell::default();
        for production in reductions {
            let mut dropped = false;
            if shift.is_some() {
                let ruling = rule(grammar, terminal, production);
                cell.settlements.push(Settlement { production, ruling });
                cell.overruled
                    .extend(shift.take_if(|_| ruling.drops_shift()));
                dropped = ruling.drops_reduction();
            }
            let list = if dropped {
                &mut cell.overruled
            } else {
                &mut cell.actions
            };
            list.push(Action::Reduce(production));
        }
        cell.actions.splice(0..0, shift);
        // %nonassoc makes the whole cell an error, unless a conflict is left to report.
        if cell.actions.len() == 1 && cell.is_nonassoc() {
            cell.overruled.append(&mut cell.actions);
        }
        cell
    }

    /// Whether `%nonassoc` removed the shift.
    pub(super) fn is_nonassoc(&self) -> bool {
        self.settlements
            .iter()
            .any(|met| met.ruling == Ruling::SameLevel(Assoc::Nonassoc))
    }

    /// Whether more than one action is left.
    pub fn is_conflict(&self) -> bool {
        self.actions.len() > 1
    }

    /// Bison's counts: one shift/reduce if a shift meets a reduction, and one reduce/reduce for
    /// each reduction beyond the first.
    pub(super) fn counts(&self) -> (usize, usize) {
        let reductions = self
            .actions
            .iter()
            .filter(|action| matches!(action, Action::Reduce(_)))
            .count();
        (
            usize::from(reductions > 0 && reductions < self.actions.len()),
            reductions.saturating_sub(1),
        )
    }
}

fn rule(grammar: &Grammar, terminal: TerminalId, production: ProductionId) -> Ruling {
    let (Some(terminal), Some(production)) =
        (grammar.precedence(terminal), grammar[production].precedence)
    else {
        return Ruling::Undeclared;
    };
    match terminal.level.cmp(&production.level) {
        Ordering::Greater => Ruling::TerminalTighter,
        Ordering::Less => Ruling::ProductionTighter,
        Ordering::Equal => Ruling::SameLevel(terminal.assoc),
    }
}
