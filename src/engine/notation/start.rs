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

/// A nonterminal that no other uses, and that leads to twice as much as the start symbol does.
pub fn likely(grammar: &Grammar) -> Option<NonterminalId> {
    best_root(grammar, |_| true).filter(|&(_, own, first)| own >= 2 * first).map(|(id, ..)| id)
}

/// One that no other uses and that is named as a start symbol is, so that it is safe to take.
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
    let (leads_to_first, is_large) = (reached_from(grammar, id)[grammar.start().index()], own >= LARGE.max(2 * first));
    let is_safe = if is_whole_text(id) { leads_to_first || is_large } else { leads_to_first && is_large };
    is_safe.then_some(id)
}

/// Of the unused nonterminals that lead to the start symbol, or to far more than it does, the one that
/// leads to most; and how much it and the start symbol lead to.
fn best_root(grammar: &Grammar, is_wanted: impl Fn(NonterminalId) -> bool) -> Option<(NonterminalId, usize, usize)> {
    const CANDIDATES: usize = 8;
    let reached = reached_from(grammar, grammar.start());
    let is_root = |&id: &NonterminalId| {
        !reached[id.index()]
            && is_wanted(id)
            && grammar.uses_of(id).iter().all(|item| grammar[item.production].head == id)
    };
    let roots = grammar.nonterminals().filter(is_root).take(CANDIDATES).map(|id| (id, reached_from(grammar, id)));
    let dwarfs = |from: &[bool]| count(from) >= 4 * count(&reached);
    let above = roots.filter(|(_, from)| from[grammar.start().index()] || dwarfs(from));
    above.map(|(id, from)| (id, count(&from), count(&reached))).max_by_key(|&(_, own, _)| own)
}
