//! Handouts often list letters and operators first, so that the first head is not what they mean as
//! the start. It stays the start: what is found here is only warned of.

use crate::grammar::{Grammar, NonterminalId, Symbol};

/// What authors call a whole text, without case, brackets and hyphens.
const WHOLE_TEXTS: &[&str] = &[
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
            let bodies = grammar.productions_of(head).iter().flat_map(|&id| &grammar[id].body);
            waiting.extend(bodies.filter_map(|symbol| symbol.nonterminal()));
        }
    }
    reached
}

fn count(reached: &[bool]) -> usize {
    reached.iter().filter(|&&is_reached| is_reached).count()
}

/// The nonterminals that no other uses and the start symbol does not lead to.
fn roots<'a>(grammar: &'a Grammar, reached: &'a [bool]) -> impl Iterator<Item = NonterminalId> + 'a {
    let is_unused = move |id| grammar.uses_of(id).iter().all(|item| grammar[item.production].head == id);
    grammar.nonterminals().filter(move |&id| !reached[id.index()] && is_unused(id))
}

/// The first few roots, each with what it leads to.
fn reaches(grammar: &Grammar, reached: &[bool]) -> Vec<(NonterminalId, Vec<bool>)> {
    const CANDIDATES: usize = 8;
    roots(grammar, reached).take(CANDIDATES).map(|id| (id, reached_from(grammar, id))).collect()
}

fn is_named_as_start(name: &str) -> bool {
    let letters: String = name.chars().filter(|c| c.is_alphanumeric()).collect();
    name == "S" || WHOLE_TEXTS.contains(&letters.to_lowercase().as_str())
}

/// An unused nonterminal that is named as start symbols are, that only leads to the start, or that leads to far more than the start does.
pub fn likely(grammar: &Grammar, reached: &[bool]) -> Option<NonterminalId> {
    let is_named = |&id: &NonterminalId| is_named_as_start(grammar.name(id));
    let named = roots(grammar, reached).find(is_named).filter(|_| !is_named(&grammar.start()));
    let dwarfs = |from: &[bool]| count(from) >= count(reached) * if from[grammar.start().index()] { 2 } else { 4 };
    // `S' -> S` or `Z -> S $`, written last.
    let augments = |&id: &NonterminalId| match grammar.productions_of(id) {
        &[only] => {
            grammar[only].body.len() <= 2 && grammar[only].body.first() == Some(&Symbol::Nonterminal(grammar.start()))
        }
        _ => false,
    };
    named.or_else(|| roots(grammar, reached).find(augments)).or_else(|| {
        let larger = reaches(grammar, reached).into_iter().filter(|(_, from)| dwarfs(from));
        larger.max_by_key(|(_, from)| count(from)).map(|(id, _)| id)
    })
}

/// An unused nonterminal that leads to several others, and to none that the start symbol leads to.
pub fn of_second_grammar(grammar: &Grammar, reached: &[bool]) -> Option<NonterminalId> {
    const SEVERAL: usize = 3;
    let is_apart = |from: &[bool]| count(from) >= SEVERAL && !from.iter().zip(reached).any(|(&a, &b)| a && b);
    reaches(grammar, reached).into_iter().find(|(_, from)| is_apart(from)).map(|(id, _)| id)
}
