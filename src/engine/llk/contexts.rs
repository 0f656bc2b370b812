//! The test for LL(k), by the tables T(A, L) of Aho and Ullman's Algorithm 5.2.
//!
//! A context is a nonterminal with the strings that can follow it in one left-sentential form. The
//! first is `(S, { $ })`, and from `(A, L)` a production `A → α B β` leads to
//! `(B, FIRST_k(β) ⊕ L)`:
//!
//! ```text
//! T0 = (S, { $ })     S → a A a a     leads to T1 = (A, { a a })
//!                     S → b A b a     leads to T2 = (A, { b a })
//! ```

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::strings::Calculator;
use super::{Choice, Clash, Sets, Strings};
use crate::budget::{Budget, Stopped};
use crate::engine::id;
use crate::grammar::{Grammar, Item};

id! {
    /// A context. They count from 0, breadth first.
    ContextId
}

/// A nonterminal, at the places where just these strings can follow it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Context {
    /// The choice that a parser makes here.
    pub choice: Choice,
    /// The context that first led here, and the place in its production. The first context has
    /// none.
    pub origin: Option<(ContextId, Item)>,
    /// For each alternative, the contexts of the nonterminals in its body.
    pub leads_to: Vec<Vec<ContextId>>,
}

/// The contexts of a grammar, up to the first that has a clash.
#[derive(Clone, Debug)]
pub struct Contexts(Vec<Context>);

impl Contexts {
    /// Finds the contexts. There may be exponentially many, and each string that is handled counts
    /// toward [`Limit::Search`](crate::budget::Limit::Search).
    pub fn new(grammar: &Grammar, sets: &Sets, budget: &Budget) -> Result<Self, Stopped> {
        let calculator = &mut Calculator::new(sets.k(), budget);
        let mut origins = IndexMap::<_, _, FxBuildHasher>::default();
        origins.insert(
            (grammar.start(), Strings::terminal(grammar.end_marker())),
            None,
        );
        let mut contexts = Vec::new();
        while let Some(((head, after), &origin)) = origins.get_index(contexts.len()) {
            let (id, choice) = (
                ContextId::new(contexts.len()),
                sets.choose(grammar, *head, after.clone(), calculator)?,
            );
            if choice.clash().is_some() {
                contexts.push(Context {
                    leads_to: vec![Vec::new(); choice.alternatives.len()],
                    choice,
                    origin,
                });
                break;
            }
            let mut leads_to = Vec::new();
            for &production in grammar.productions_of(choice.head) {
                let uses = sets.uses(grammar, production, &choice.after, calculator)?;
                let numbered = uses.into_iter().map(|found| {
                    let entry = origins.entry((found.nonterminal, found.after));
                    let number = ContextId::new(entry.index());
                    entry.or_insert(Some((id, found.place)));
                    number
                });
                leads_to.push(numbered.collect());
            }
            contexts.push(Context {
                choice,
                origin,
                leads_to,
            });
        }
        Ok(Self(contexts))
    }

    /// The contexts, in order. After a clash the list ends, and some that [`Context::leads_to`]
    /// names are not in it.
    pub fn all(&self) -> &[Context] {
        &self.0
    }

    /// The clash, which is in the last context. The grammar is LL(k) if there is none.
    pub fn clash(&self) -> Option<Clash> {
        self.0.last()?.choice.clash()
    }
}
