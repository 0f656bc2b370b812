//! Handouts often list letters and operators first, so that the first head is not the start.

use crate::grammar::{Grammar, NonterminalId};

/// What authors call a whole text, without case, brackets and hyphens.
const WHOLE_TEXTS: &[&str] = &[
    "program",
    "programa",
    "programme",
    "prog",
    "start",
    "goal",
    "translationunit",
    "compilationunit",
    "compunit",
    "程序",
    "源程序",
];

/// `S` may be a useless symbol in an exercise, but hardly in a grammar of so many nonterminals.
const LARGE: usize = 10;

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

/// A nonterminal that no other uses, and that leads to the start symbol and twice as much as that does.
pub fn likely(grammar: &Grammar) -> Option<NonterminalId> {
    best_root(grammar, |_| true).filter(|&(_, own, first)| own >= 2 * first).map(|(id, ..)| id)
}

/// One that leads to the start symbol and is named as a start symbol is, so that it is safe to take.
pub fn named(grammar: &Grammar) -> Option<NonterminalId> {
    let is_whole_text = |id: NonterminalId| {
        let name: String = grammar.name(id).chars().filter(|c| c.is_alphanumeric()).collect();
        WHOLE_TEXTS.contains(&name.to_lowercase().as_str())
    };
    let is_s = |id: NonterminalId| grammar.name(id) == "S";
    if is_whole_text(grammar.start())
        || is_s(grammar.start())
        || !grammar.nonterminals().any(|id| is_whole_text(id) || is_s(id))
    {
        return None;
    }
    let (id, own, first) = best_root(grammar, |id| is_whole_text(id) || is_s(id))?;
    (is_whole_text(id) || own >= LARGE.max(2 * first)).then_some(id)
}

/// The unused nonterminal that leads to the start symbol and to the most, and how much each of the two leads to.
fn best_root(grammar: &Grammar, is_wanted: impl Fn(NonterminalId) -> bool) -> Option<(NonterminalId, usize, usize)> {
    const CANDIDATES: usize = 8;
    let reached = reached_from(grammar, grammar.start());
    let is_root = |&id: &NonterminalId| {
        !reached[id.index()]
            && is_wanted(id)
            && grammar.uses_of(id).iter().all(|item| grammar[item.production].head == id)
    };
    let roots = grammar.nonterminals().filter(is_root).take(CANDIDATES).map(|id| (id, reached_from(grammar, id)));
    let above = roots.filter(|(_, from)| from[grammar.start().index()]);
    above.map(|(id, from)| (id, count(&from), count(&reached))).max_by_key(|&(_, own, _)| own)
}
