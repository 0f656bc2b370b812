//! The moves of a parser, and the options that steer it.

use crate::grammar::{NonterminalId, ProductionId};
use crate::lr::StateId;

/// One step of a parser.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Move {
    /// Replace the nonterminal on top by the production's body.
    Predict(ProductionId),
    /// Pop the terminal on top, which is the lookahead.
    Match,
    /// Push the lookahead and this state.
    Shift(StateId),
    /// Replace the production's body by its head and this state.
    Reduce(ProductionId, StateId),
    /// The input is a sentence.
    Accept,
    /// The table has no move.
    Error,
    /// The parser would go on for ever; see [`Outcome::looped`](super::Outcome::looped).
    Loop,
    /// Recovery: skip the lookahead.
    Skip,
    /// Recovery: pop the top of the stack.
    Pop,
    /// Recovery: the predictive parser's stack is empty, so begin again with the start symbol.
    Restart,
    /// Recovery: push a nonterminal, as if it had been read, and this state.
    Assume(NonterminalId, StateId),
    /// Recovery: push yacc's `error` token and this state.
    ShiftError(StateId),
    /// Recovery: the input has ended, after errors.
    Finish,
}

/// Which of a cell's actions to take at one step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Choice {
    /// The step, from 0.
    pub step: usize,
    /// The index of the action in its cell.
    pub option: usize,
}

/// How to parse.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// Go on after an error: by yacc's `error` token where an LR grammar has one, else in panic
    /// mode.
    pub recover: bool,
    /// In order of step. At any other conflict, the parser shifts, or takes the lowest production.
    pub choices: Vec<Choice>,
}
