//! The two ways to LALR(1) that textbooks teach, with their working.
//!
//! [`Merging`] starts from the LR(1) states, and [`Propagation`] from the LR(0) states. Both end in
//! the lookaheads of [`lr::Method::Lalr1`](crate::lr::Method::Lalr1), which finds them in a quicker
//! way that is harder to do by hand.
//!
//! Source: the Dragon Book, sections 4.7.4 and 4.7.5.

mod merging;
mod propagation;

pub use merging::{MergeConflict, Merging};
pub use propagation::{Gain, KernelId, Link, Propagation};
