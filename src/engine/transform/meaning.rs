//! Whether a grammar's actions and precedence still mean the same after a stage.
//!
//! ```text
//! %left +               becomes     E  -> n E'              and %left is dropped, since no rule
//! E -> E + E | n                    E' -> + E E' | ε        has the form E + E any more
//! ```
//!
//! Each is kept whole or dropped whole. Half of either would give other values and other trees,
//! with no warning.

use rustc_hash::FxHashSet;

use super::graph::{reach, reachable};
use super::stage::{Move, MoveKind, Note};
use crate::grammar::{Draft, Grammar, Name, Operation, Production, Rule, Symbol, Word};

/// Drops from `after` the actions and the precedence, if the moves may have changed their effect.
pub(super) fn drop_what_broke(before: &Grammar, moves: &[Move], after: &mut Draft) -> Vec<Note> {
    let rewriting = moves.iter().filter(|made| !only_tidies(&made.kind));
    let touched: Vec<&Rule> = rewriting
        .flat_map(|made| made.removed.iter().chain(&made.added))
        .collect();
    let mut notes = Vec::new();
    if touched.is_empty() {
        return notes;
    }
    if breaks_precedence(before, &touched) {
        after.declarations.levels.clear();
        after.rules.iter_mut().for_each(|rule| rule.prec = None);
        notes.push(Note::PrecedenceDropped);
    }
    if breaks_actions(before, &touched) {
        after.rules.iter_mut().for_each(|rule| rule.formula = None);
        notes.push(Note::ActionsDropped);
    }
    notes
}

/// Whether the move removes only rules that no parse needs.
fn only_tidies(kind: &MoveKind) -> bool {
    matches!(
        kind,
        MoveKind::SelfLoop
            | MoveKind::Repeated
            | MoveKind::Unproductive(_)
            | MoveKind::Unreachable(_)
    )
}

/// Precedence is safe if no changed rule holds an operator, and no rule that has a precedence leads
/// to a changed one.
fn breaks_precedence(grammar: &Grammar, touched: &[&Rule]) -> bool {
    let ranked: FxHashSet<&Name> = grammar
        .declarations()
        .levels
        .iter()
        .flat_map(|level| &level.names)
        .collect();
    let is_operator = |word: &Word| matches!(word, Word::Terminal(name) if ranked.contains(name));
    let ranked_heads = productions(grammar)
        .filter(|rule| rule.precedence.is_some())
        .map(|rule| rule.head);
    touched.iter().any(|rule| rule.body.iter().any(is_operator))
        || touches(grammar, touched, &reachable(grammar, ranked_heads))
}

/// Actions are safe where no changed nonterminal has a value that is read. A rule without an
/// action passes on `$1`, and `$0` reads whatever happens to stand to the left.
fn breaks_actions(grammar: &Grammar, touched: &[&Rule]) -> bool {
    let with_actions = || productions(grammar).filter(|rule| rule.formula.is_some());
    if with_actions().next().is_none() {
        return false;
    }
    // Actions in Java share their variables between rules.
    if with_actions()
        .filter_map(|rule| rule.formula.as_ref())
        .any(|formula| formula.procedure().is_some())
    {
        return true;
    }
    let reads_outside_body = with_actions()
        .flat_map(operands)
        .any(|position| position == 0);
    let roots = with_actions()
        .map(|rule| rule.head)
        .chain([grammar.start()]);
    let is_read = reach(grammar.nonterminals().len(), roots, |head| {
        grammar
            .productions_of(head)
            .iter()
            .flat_map(|&id| symbols_read(&grammar[id]))
    });
    reads_outside_body || touches(grammar, touched, &is_read)
}

/// The symbols of the body whose values a production reads.
fn symbols_read(production: &Production) -> impl Iterator<Item = Symbol> {
    operands(production)
        .filter_map(|position| production.body.get(position.checked_sub(1)?).copied())
}

/// The `n` of each `$n` that a production reads.
fn operands(production: &Production) -> impl Iterator<Item = usize> {
    let operations = production
        .formula
        .as_ref()
        .map_or(&[Operation::Value(1)][..], |formula| formula.operations());
    operations.iter().filter_map(|operation| match operation {
        Operation::Value(position) => Some(*position as usize),
        _ => None,
    })
}

/// Whether one of the touched rules has a head that is marked.
fn touches(grammar: &Grammar, touched: &[&Rule], marked: &[bool]) -> bool {
    let heads: FxHashSet<&str> = touched.iter().map(|rule| &*rule.head).collect();
    grammar
        .nonterminals()
        .any(|id| marked[id.index()] && heads.contains(grammar.name(id)))
}

fn productions(grammar: &Grammar) -> impl Iterator<Item = &Production> {
    grammar.productions().map(|id| &grammar[id])
}
