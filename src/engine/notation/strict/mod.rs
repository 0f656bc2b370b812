//! The strict core of the native notation. It reads declared notations and all that the printer
//! writes, and it knows nothing of guesses.
//!
//! | stage | makes | for `E -> a{,a}` under `%notation ebnf` |
//! | --- | --- | --- |
//! | [`scan`] | lines of tokens | `E` `->` `a` `{` `,` `a` `}` |
//! | [`directives`] | what the `%` lines declare | the notation |
//! | [`rules`] | a head and a body for each rule | `E`, and `a` `{` `,` `a` `}` |
//! | [`symbols`] | a token for each symbol and operator | `a`, open, `,`, `a`, close |
//! | [`assemble`] | a `Draft` | `E -> a E_rep`, `E_rep -> , a E_rep \| ε` |

pub mod assemble;
pub mod compact;
pub mod directives;
pub mod rules;
pub mod scan;
pub mod spellings;
pub mod symbols;
pub mod tokens;
