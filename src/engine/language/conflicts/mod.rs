//! Whole sentences that show why a cell of a parsing table holds more than one action.
//!
//! For `S → i S | i S e S | a`, the LALR(1) table may shift `e` or reduce `S → i S`. The sentence
//! `i i a • e a` needs either action at the `•`, depending on its tree:
//!
//! ```text
//!     shift e          reduce S → i S
//!   S                       S
//! ┌─┴───┐             ┌───┬─┴─┬───┐
//! i     S             i   S   e   S
//!    ┌─┬┴┬─┐            ┌─┴┐      │
//!    i S e S            i  S      a
//!      │   │               │
//!      a   a               a
//! ```
//!
//! The source is Isradisaikul and Myers, "Finding Counterexamples from Parsing Conflicts" (2015).
//! They call one sentence with two trees a *unifying* example. It proves the grammar ambiguous.
//! There may be none, so each action first gets a *nonunifying* example: a sentence of its own.
//!
//! # The idea
//!
//! An action belongs to an item: the reduction above to `S → i S •`. In a tree that needs the
//! action, that production is the child of another, and so on up to the start symbol. We call
//! this chain of items the *spine*. Once the spine is chosen, the rest is easy: each symbol that
//! hangs from it derives its shortest string, except that the lookahead must come first after the
//! `•`. So all searches go *outward*, from the conflict to the start symbol, and choose a spine.
//! They are A* searches: they try first what can still lead to the shortest sentence.
//!
//! `grammar.beyond(item)`, which all files use, is `γ` in `A → α • X γ`.
//!
//! # The files, in reading order
//!
//! | file | what it answers |
//! | --- | --- |
//! | `graph` | Which steps lead outward from an item in a state? |
//! | `yields` | What is a symbol's shortest string? Its shortest that begins with the lookahead? |
//! | `contexts` | At least how many tokens stand around an item? This is the estimate for A*. |
//! | `search` | What do the three searches share? |
//! | `plan` | How does a spine become a tree? |
//! | `shortest` | Search 1: what is the shortest sentence for one action? |
//! | `precedence` | Search 2: and a short one on which precedence lets the parser get there? |
//! | `unify` | Search 3: is there one sentence for two actions? |
//! | `finder` | In which order do the searches run? Their result is in `evidence`. |
//! | `cause` | Apart from all that: what does a textbook call this conflict? |

mod cause;
mod contexts;
mod evidence;
mod finder;
mod graph;
mod plan;
mod precedence;
mod search;
mod shortest;
mod unify;
mod yields;

pub use cause::{LlCause, LrCause, ll_cause, ll_conflicts_by_cause, lr_cause, resolving_states};
pub use evidence::{Evidence, Example};
pub use finder::Finder;
