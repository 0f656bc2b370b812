//! Reasons and replays. Each is computed on request, for one fact, and costs nothing otherwise.
//!
//! A reason is a shortest chain of places in the grammar, so it never goes round in a circle.
//!
//! | Question | Answer |
//! | --- | --- |
//! | Why is this nonterminal nullable? | [`nullable`] |
//! | Why is this terminal in FIRST, FOLLOW or SELECT? | [`first`], [`follow`], [`select`] |
//! | Why does this LR item have this lookahead? | [`lookahead`](fn@lookahead) |
//! | How are FIRST and FOLLOW worked out by hand? | [`Rounds`] |

mod lookahead;
mod rounds;
mod sets;

pub use lookahead::{LookaheadChain, lookahead};
pub use rounds::{Change, Gain, Rounds};
pub use sets::{FollowChain, SelectReason, Witness, begins, first, follow, nullable, select};
