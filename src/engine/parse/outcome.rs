//! How a parse ends: it accepts, finds syntax errors, or is caught in a loop.

use crate::grammar::{ProductionId, TerminalId};
use crate::sets::TerminalSet;

/// A token that cannot come where it does.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SyntaxError {
    /// How many tokens come before it.
    pub position: usize,
    /// The token, or the end marker.
    pub found: TerminalId,
    /// Exactly the terminals that the parser would have taken there.
    pub expected: TerminalSet,
}

/// Steps that read no token and would repeat for ever.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Loop {
    /// The position of the lookahead.
    pub position: usize,
    /// The productions that one turn of the loop applies.
    pub productions: Vec<ProductionId>,
}

/// How a parse ended.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outcome {
    /// The errors; without recovery, at most one.
    pub errors: Vec<SyntaxError>,
    /// The loop that stopped the parse, if one did.
    pub looped: Option<Loop>,
}

impl Outcome {
    /// Whether the parse reached accept with no error.
    pub fn accepted(&self) -> bool {
        self.errors.is_empty() && self.looped.is_none()
    }

    /// The outcome of a parser that stops at its first error.
    pub fn rejected(position: usize, found: TerminalId, expected: TerminalSet) -> Self {
        Self {
            errors: vec![SyntaxError {
                position,
                found,
                expected,
            }],
            looped: None,
        }
    }
}
