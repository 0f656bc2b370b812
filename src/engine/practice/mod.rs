//! Exercises, and the marking of answers.

mod exercise;
mod rewrite;

pub use exercise::{Class, exercise};
pub use rewrite::{RewriteVerdict, Undone, mark_rewrite};
