//! Which nonterminals are nullable (they derive ε), and which are productive (they derive a
//! sentence).
//!
//! The answer for a nonterminal is a *witness*: the production at the root of its lowest tree.
//!
//! ```text
//!                    nullable by    productive by
//! S -> A B           none           S -> A B
//! A -> a A | ε       A -> ε         A -> ε
//! B -> b             none           B -> b
//! C -> c C           none           none
//! ```
//!
//! The plain way passes over all productions until nothing changes, which can take one pass for
//! each nonterminal. Here each production counts the symbols that it still waits for, so each
//! symbol is looked at once: section 7.4.3 of Hopcroft, Motwani and Ullman, "Introduction to
//! Automata Theory, Languages, and Computation" (2006).

use std::collections::VecDeque;

use crate::grammar::{Grammar, ProductionId, Symbol};

/// For each nonterminal, the production at the root of its lowest tree of ε, if it is nullable.
pub(crate) fn nullable_witnesses(grammar: &Grammar) -> Vec<Option<ProductionId>> {
    // A terminal never gets a witness, so a body that holds one waits for ever.
    witnesses(grammar, |body| body.len())
}

/// For each nonterminal, the production at the root of its lowest tree of a sentence, if it is
/// productive.
pub(crate) fn productive_witnesses(grammar: &Grammar) -> Vec<Option<ProductionId>> {
    witnesses(grammar, |body| {
        body.iter()
            .filter(|symbol| symbol.nonterminal().is_some())
            .count()
    })
}

/// `symbols_to_wait_for` counts the symbols of a body that need a witness before the body can be
/// one.
fn witnesses(
    grammar: &Grammar,
    symbols_to_wait_for: impl Fn(&[Symbol]) -> usize,
) -> Vec<Option<ProductionId>> {
    let mut waiting: Vec<usize> = grammar
        .all_productions()
        .map(|id| symbols_to_wait_for(&grammar[id].body))
        .collect();
    // A queue gives the lower trees first.
    let mut ready: VecDeque<ProductionId> = grammar
        .all_productions()
        .filter(|id| waiting[id.index()] == 0)
        .collect();
    let mut witnesses = vec![None; grammar.nonterminal_slots()];
    while let Some(id) = ready.pop_front() {
        let head = grammar[id].head;
        if witnesses[head.index()].is_some() {
            continue;
        }
        witnesses[head.index()] = Some(id);
        for place in grammar.uses_of(head) {
            waiting[place.production.index()] -= 1;
            if waiting[place.production.index()] == 0 {
                ready.push_back(place.production);
            }
        }
    }
    witnesses
}
