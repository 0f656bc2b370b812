//! Noticing that the first head is probably not the start symbol.
//!
//! Handouts often list letters and operators first. The first head still stays the start symbol:
//! what is found here only gives a warning. The candidates are the *roots*, which no other rule
//! uses.
//!
//! ```text
//! D -> 0 | 1          the start symbol, which leads to no other nonterminal
//! N -> D | N D
//! P -> N              a root that leads to all three, so it is the likely start
//! ```

use crate::grammar::{Grammar, NonterminalId, Symbol};

/// Usual names for a start symbol, without case, brackets and hyphens.
const START_NAMES: &[&str] = &[
    "program",
    "programa",
    "programme",
    "prog",
    "start",
    "goal",
    "systemgoal",
    "translationunit",
    "compilationunit",
    "compunit",
    "程序",
    "源程序",
];

/// Which nonterminals a derivation from `start` can hold.
pub fn reached_from(grammar: &Grammar, start: NonterminalId) -> Vec<bool> {
    let mut reached = vec![false; grammar.nonterminal_slots()];
    let mut waiting = vec![start];
    while let Some(head) = waiting.pop() {
        if !std::mem::replace(&mut reached[head.index()], true) {
            let bodies = grammar
                .productions_of(head)
                .iter()
                .flat_map(|&id| &grammar[id].body);
            waiting.extend(bodies.filter_map(|symbol| symbol.nonterminal()));
        }
    }
    reached
}

fn count(reached: &[bool]) -> usize {
    reached.iter().filter(|&&is_reached| is_reached).count()
}

/// The nonterminals that no other uses and the start symbol does not lead to.
fn roots<'a>(
    grammar: &'a Grammar,
    reached: &'a [bool],
) -> impl Iterator<Item = NonterminalId> + 'a {
    let is_unused = move |id| {
        grammar
            .uses_of(id)
            .iter()
            .all(|item| grammar[item.production].head == id)
    };
    grammar
        .nonterminals()
        .filter(move |&id| !reached[id.index()] && is_unused(id))
}

/// The first few roots, each with what it leads to.
fn roots_with_reach(grammar: &Grammar, reached: &[bool]) -> Vec<(NonterminalId, Vec<bool>)> {
    const CANDIDATES: usize = 8;
    roots(grammar, reached)
        .take(CANDIDATES)
        .map(|id| (id, reached_from(grammar, id)))
        .collect()
}

fn is_named_as_start(name: &str) -> bool {
    let letters: String = name.chars().filter(|c| c.is_alphanumeric()).collect();
    name == "S" || START_NAMES.contains(&letters.to_lowercase().as_str())
}

/// A root with a name such as `program`; or else one that augments the grammar; or else one that
/// leads to far more nonterminals than the start symbol does.
pub fn likely_start(grammar: &Grammar, reached: &[bool]) -> Option<NonterminalId> {
    let is_named = |&id: &NonterminalId| is_named_as_start(grammar.name(id));
    let named = roots(grammar, reached)
        .find(is_named)
        .filter(|_| !is_named(&grammar.start()));
    let is_far_larger = |from: &[bool]| {
        count(from) >= count(reached) * if from[grammar.start().index()] { 2 } else { 4 }
    };
    // `S' -> S` or `Z -> S $`, written last.
    let augments = |&id: &NonterminalId| match grammar.productions_of(id) {
        &[only] => {
            grammar[only].body.len() <= 2
                && grammar[only].body.first() == Some(&Symbol::Nonterminal(grammar.start()))
        }
        _ => false,
    };
    named
        .or_else(|| roots(grammar, reached).find(augments))
        .or_else(|| {
            let larger = roots_with_reach(grammar, reached)
                .into_iter()
                .filter(|(_, from)| is_far_larger(from));
            larger.max_by_key(|(_, from)| count(from)).map(|(id, _)| id)
        })
}

/// A root that leads to several nonterminals, and to none that the start symbol leads to. A second
/// grammar with the same start symbol cannot be seen here: the guess `appendix` finds that.
pub fn start_of_second_grammar(grammar: &Grammar, reached: &[bool]) -> Option<NonterminalId> {
    const SEVERAL: usize = 3;
    let is_separate =
        |from: &[bool]| count(from) >= SEVERAL && !from.iter().zip(reached).any(|(&a, &b)| a && b);
    roots_with_reach(grammar, reached)
        .into_iter()
        .find(|(_, from)| is_separate(from))
        .map(|(id, _)| id)
}
