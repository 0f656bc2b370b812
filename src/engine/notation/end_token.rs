//! The token that yacc and JavaCC have for the end of the input.

use rustc_hash::FxHashSet;

use super::findings::NoteKind;
use super::log::Log;
use crate::grammar::{Name, Rule, Word};

/// Drops it where it closes a rule that no other uses, since the end marker follows there anyway.
pub fn drop_end_token(rules: &mut [Rule], name: &Name, log: &mut Log) {
    let token = Word::Terminal(name.clone());
    if !rules.iter().any(|rule| rule.body.contains(&token)) {
        return;
    }
    let used: FxHashSet<Word> = rules.iter().flat_map(|rule| rule.body.iter().cloned()).collect();
    for rule in rules {
        let span = rule.span.unwrap_or_default();
        if !used.contains(&Word::Nonterminal(rule.head.clone())) && rule.body.pop_if(|last| *last == token).is_some() {
            log.note_once(span, NoteKind::EndMarker(name.clone()));
        }
        if rule.body.contains(&token) {
            log.note_once(span, NoteKind::EndTokenKept(name.clone()));
        }
    }
}
