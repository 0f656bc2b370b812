//! Exercises, and the marking of answers.
//!
//! An answer is cut into [`Claim`]s, each of which is right or wrong by itself. So a student learns
//! which part is wrong, and order and spelling do not matter.
//!
//! ```text
//!                    Examiner::read                      Examiner::mark
//! "{ a, c }"       ----------------->  Member(a) Member(c)  ----------->  missing: Epsilon
//!                   Examiner::answer                           |          extra:   Member(c)
//! FIRST(A)         ----------------->  Member(a) Epsilon  -----+
//! ```
//!
//! A transformed grammar has many right answers, so [`mark_rewrite`] checks what it achieves.
//! [`exercise`](fn@exercise) makes grammars to practise on.

mod answers;
mod empty;
mod exercise;
mod marking;
mod question;
mod rewrite;
mod shapes;
mod spelling;

pub use answers::Unreadable;
pub use empty::respell_empty;
pub use exercise::{Class, exercise};
pub use marking::{Examiner, Marking};
pub use question::{Claim, Guess, Question};
pub use rewrite::{RewriteVerdict, Undone, mark_rewrite};
