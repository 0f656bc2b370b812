//! Exercises, and the marking of answers.

mod answers;
mod exercise;
mod marking;
mod rewrite;

pub use answers::Unreadable;
pub use exercise::{Class, exercise};
pub use marking::{Claim, Examiner, Guess, Marking, Question};
pub use rewrite::{RewriteVerdict, Undone, mark_rewrite};
