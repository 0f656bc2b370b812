//! Choosing among the readings of a text. A reading is a list of claims.

use std::cmp::Reverse;

use crate::engine::practice::marking::Allowed;
use crate::engine::practice::question::Claim;

/// A part of an answer that is not of the kind asked for. Such an answer is not marked.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unreadable {
    /// This is not a terminal of the grammar.
    Terminal(String),
    /// This is not a production that could stand here, nor the number of one.
    Production(String),
    /// This is not an action, or not a state.
    Action(String),
    /// This is not a production with a dot.
    Item(String),
    /// This item needs lookaheads.
    NoLookahead(String),
    /// This is not a move of the parser.
    Move(String),
}

/// The reading with the fewest wrong claims, then with the most right ones, and then the first.
pub(super) fn best(
    readings: impl IntoIterator<Item = Vec<Claim>>,
    allowed: &Allowed,
) -> Option<Vec<Claim>> {
    readings.into_iter().min_by_key(|claims| {
        let right = claims
            .iter()
            .filter(|claim| allowed.contains(claim))
            .count();
        let wrong = claims.len() - right;
        (wrong, Reverse(right))
    })
}

/// Of readings that are one claim each, the first that is right, or else the first.
pub(super) fn best_single(readings: Vec<Claim>, allowed: &Allowed) -> Option<Claim> {
    readings
        .iter()
        .find(|claim| allowed.contains(claim))
        .or(readings.first())
        .copied()
}

/// The best of the readings that worked. If none did, the fault of the first.
pub(super) fn best_or_first_fault(
    readings: Vec<Result<Vec<Claim>, Unreadable>>,
    allowed: &Allowed,
) -> Result<Vec<Claim>, Unreadable> {
    let fault = readings.iter().find_map(|reading| reading.clone().err());
    match (best(readings.into_iter().flatten(), allowed), fault) {
        (None, Some(fault)) => Err(fault),
        (claims, _) => Ok(claims.unwrap_or_default()),
    }
}
