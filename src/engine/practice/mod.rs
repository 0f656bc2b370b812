//! Exercises, and the marking of answers.

mod answers;
mod empty;
mod exercise;
mod marking;
mod moves;
mod rewrite;

pub use answers::Unreadable;
pub use empty::respell_empty;
pub use exercise::{Class, exercise};
pub use marking::{Claim, Examiner, Guess, Marking, Question};
pub use rewrite::{RewriteVerdict, Undone, mark_rewrite};
