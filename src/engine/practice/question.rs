//! What a student can be asked, and the claims that an answer is made of.

use crate::grammar::{Item, NonterminalId, ProductionId, Symbol, TerminalId};
use crate::lr::{Action, StateId};

/// Something to ask a student.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Question {
    /// FIRST of a nonterminal, with ε if it is nullable.
    First(NonterminalId),
    /// FOLLOW of a nonterminal.
    Follow(NonterminalId),
    /// SELECT of a production.
    Select(ProductionId),
    /// A row of the LL(1) table.
    LlRow(NonterminalId),
    /// A row of ACTION and GOTO.
    LrRow(StateId),
    /// The items that the closure adds to a state's kernel.
    Closure(StateId),
    /// The kernel of a goto.
    Goto(StateId, Symbol),
    /// What a predictive parser does with this symbol on top, and this lookahead.
    LlMove(Symbol, TerminalId),
    /// What a shift-reduce parser does in this state, with this lookahead.
    LrMove(StateId, TerminalId),
}

/// A parser's move, as a student names it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Guess {
    /// Predict by, or reduce by, this production.
    Apply(ProductionId),
    /// Match, or shift, the lookahead.
    Advance,
    /// Accept.
    Accept,
    /// Report an error.
    Error,
    /// Match, or shift, a terminal that is not the lookahead. That is never right.
    AdvanceOver(TerminalId),
    /// Take a goto, which is a part of a reduction and no move of its own. That is never right.
    Goto,
}

impl From<Action> for Guess {
    fn from(action: Action) -> Self {
        match action {
            Action::Shift(_) => Guess::Advance,
            Action::Accept => Guess::Accept,
            Action::Reduce(id) => Guess::Apply(id),
        }
    }
}

/// The smallest part of an answer that can be right or wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Claim {
    /// A member of a set.
    Member(TerminalId),
    /// ε as a member.
    Epsilon,
    /// A production in a column of the LL(1) table.
    Entry(TerminalId, ProductionId),
    /// An action in a column of ACTION.
    Action(TerminalId, Action),
    /// A state in a column of GOTO.
    Goto(NonterminalId, StateId),
    /// An item; under LR(1), with one of its lookaheads.
    Item(Item, Option<TerminalId>),
    /// The next move.
    Move(Guess),
}
