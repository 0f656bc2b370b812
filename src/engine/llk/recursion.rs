//! Left recursion, which no lookahead can overcome (Aho and Ullman, section 5.1).
//!
//! To choose between `E → E + T` and `E → T`, a parser must know whether a `+` comes after the
//! first `T`, and a `T` can be longer than any `k`.

use crate::engine::sets::productive_witnesses;
use crate::engine::transform::graph::{Components, reach};
use crate::grammar::{Grammar, ProductionId, Symbol};
use crate::sets::Sets;

/// The first left-recursive production among those that some sentence uses. If there is one, the
/// grammar is LL(k) for no `k`. It takes linear time.
pub fn left_recursion(grammar: &Grammar, sets: &Sets) -> Option<ProductionId> {
    let productive = productive_witnesses(grammar);
    let is_productive = |body: &[Symbol]| {
        body.iter()
            .filter_map(|symbol| symbol.nonterminal())
            .all(|id| productive[id.index()].is_some())
    };
    let reachable = reach(grammar.nonterminal_slots(), [grammar.start()], |head| {
        let bodies = grammar
            .productions_of(head)
            .iter()
            .map(|&id| &*grammar[id].body);
        bodies.filter(|body| is_productive(body)).flatten().copied()
    });
    let corners = Components::of_bodies(grammar, |body| {
        if is_productive(body) {
            sets.leading(body)
        } else {
            &[]
        }
    });
    grammar.productions().find(|&id| {
        let (head, body) = (grammar[id].head, &*grammar[id].body);
        let leads_back = sets
            .leading(body)
            .iter()
            .any(|&symbol| corners.joins(head, symbol));
        reachable[head.index()] && is_productive(body) && leads_back
    })
}
