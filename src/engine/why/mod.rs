//! Reasons and replays. Each is computed on request, for one fact, and costs nothing otherwise.
//!
//! A reason is a shortest chain of places in the grammar, so it never goes round in a circle.

mod lookahead;
mod rounds;
mod sets;

pub use lookahead::{LookaheadChain, lookahead};
pub use rounds::{Change, Gain, Rounds};
pub use sets::{FollowChain, SelectReason, Witness, begins, first, follow, nullable, select};
