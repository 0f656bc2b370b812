//! The token that yacc, JavaCC and ANTLR have for the end of the input.
//!
//! It is dropped where nothing can come after it, since the end marker follows there anyway.

use rustc_hash::{FxHashMap, FxHashSet};

use super::findings::NoteKind;
use super::log::Log;
use crate::grammar::{Name, Rule, Word};

/// Drops it where it closes a rule that no other uses. Anywhere else, that would change Bison's
/// states.
pub fn drop_end_token(rules: &mut [Rule], name: &Name, log: &mut Log) {
    let used = rules
        .iter()
        .flat_map(|rule| nonterminals(&rule.body))
        .collect();
    drop_except_in(&used, rules, name, log);
}

/// Drops it wherever it closes a whole sentence, as in `line : sum (NEWLINE | EOF)`.
pub fn drop_closing_end_token(rules: &mut Vec<Rule>, name: &Name, log: &mut Log) {
    let shortened = drop_except_in(&followed_heads(rules), rules, name, log);
    // `EOF?` has two empty alternatives once the token is gone, and only the first is ever taken.
    let mut seen = FxHashSet::default();
    rules.retain(|rule| {
        !shortened.contains(&rule.head) || seen.insert((rule.head.clone(), rule.body.clone()))
    });
}

fn nonterminals(words: &[Word]) -> impl Iterator<Item = Name> {
    words
        .iter()
        .filter(|word| matches!(word, Word::Nonterminal(_)))
        .map(|word| word.name().clone())
}

/// The nonterminals that a symbol can follow: those within a body, and the last of each of their
/// bodies.
fn followed_heads(rules: &[Rule]) -> FxHashSet<Name> {
    let mut waiting = Vec::new();
    let mut last_symbols: FxHashMap<&Name, Vec<Name>> = FxHashMap::default();
    for rule in rules {
        let (within, last) = rule.body.split_at(rule.body.len().saturating_sub(1));
        waiting.extend(nonterminals(within));
        last_symbols
            .entry(&rule.head)
            .or_default()
            .extend(nonterminals(last));
    }
    let mut followed = FxHashSet::default();
    while let Some(head) = waiting.pop() {
        waiting.extend(last_symbols.remove(&head).unwrap_or_default());
        followed.insert(head);
    }
    followed
}

/// Gives the heads of the rules that lost the token.
fn drop_except_in(
    heads: &FxHashSet<Name>,
    rules: &mut [Rule],
    name: &Name,
    log: &mut Log,
) -> FxHashSet<Name> {
    let token = Word::Terminal(name.clone());
    let mut shortened = FxHashSet::default();
    for rule in rules {
        let span = rule.span.unwrap_or_default();
        if !heads.contains(&rule.head) && rule.body.pop_if(|last| *last == token).is_some() {
            log.note_once(span, NoteKind::EndMarker(name.clone()));
            shortened.insert(rule.head.clone());
        }
        if rule.body.contains(&token) {
            log.note_once(span, NoteKind::EndTokenKept(name.clone()));
        }
    }
    shortened
}
