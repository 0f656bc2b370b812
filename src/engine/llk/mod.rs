//! LL(k) and strong LL(k): choosing a production by the next `k` tokens.
//!
//! Aho and Ullman, "The Theory of Parsing, Translation, and Compiling" (1972), section 5.1. If
//! strings from the set `L` can follow `A`, then `A → α` is chosen on the *lookahead strings*
//! FIRST_k(α L). The two classes differ in `L`:
//!
//! - Strong LL(k) takes all that follows `A` anywhere, which is FOLLOW_k(A). See [`Sets`].
//! - LL(k) takes each context of `A` on its own. See [`Contexts`].
//!
//! ```text
//! S → a A a a | b A b a          L = { a a, b a }     L = { a a }     L = { b a }
//! A → b                            b a, b b             b a             b b
//! A → ε                            a a, b a             a a             b a
//!                                  clash on b a         no clash        no clash
//! ```
//!
//! Productions that no sentence uses play no part. In that alone, k = 1 differs from the [LL(1)
//! table](crate::ll).
//!
//! ```
//! use parsewalk::budget::Budget;
//! use parsewalk::llk::{Contexts, K, Sets};
//!
//! let budget = Budget::default();
//! let text = "S->aAaa|bAba\nA->b|ε";
//! let grammar = parsewalk::notation::read(text, &Default::default(), &budget)?.grammar;
//! let sets = Sets::new(&grammar, K::new(2).unwrap(), &budget)?;
//! assert!(sets.clash().is_some());
//! assert!(Contexts::new(&grammar, &sets, &budget)?.clash().is_none());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod choice;
mod contexts;
mod recursion;
mod sets;
mod strings;

pub use choice::{Choice, Clash};
pub use contexts::{Context, ContextId, Contexts};
pub use recursion::left_recursion;
pub use sets::Sets;
pub use strings::{K, Lookahead, Strings};
