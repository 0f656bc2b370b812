//! Actions and precedence survive a stage whole, or not at all: half of either would give other
//! values and other trees without a word.

use rustc_hash::FxHashSet;

use super::graph::{reach, reachable};
use super::{Move, MoveKind, Note};
use crate::grammar::{Draft, Grammar, Name, Operation, Production, Rule, Word};

/// Drops from `after` the actions and the precedence, if the moves may have changed their effect.
pub(super) fn drop_what_broke(before: &Grammar, moves: &[Move], after: &mut Draft) -> Vec<Note> {
    let rewriting = moves.iter().filter(|made| !only_tidies(&made.kind));
    let touched: Vec<&Rule> = rewriting.flat_map(|made| made.removed.iter().chain(&made.added)).collect();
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
    matches!(kind, MoveKind::SelfLoop | MoveKind::Repeated | MoveKind::Unproductive(_) | MoveKind::Unreachable(_))
}

/// Precedence is safe where the changes hold no operator and lie outside what ranked rules derive.
fn breaks_precedence(grammar: &Grammar, touched: &[&Rule]) -> bool {
    let ranked: FxHashSet<&Name> = grammar.declarations().levels.iter().flat_map(|level| &level.names).collect();
    let is_operator = |word: &Word| matches!(word, Word::Terminal(name) if ranked.contains(name));
    let ranked_heads = productions(grammar).filter(|rule| rule.precedence.is_some()).map(|rule| rule.head);
    touched.iter().any(|rule| rule.body.iter().any(is_operator))
        || touches(grammar, touched, &reachable(grammar, ranked_heads))
}

/// Actions are safe where no changed nonterminal has a value that is read. A rule without an
/// action passes on `$1`, and `$0` reads whatever happens to stand to the left.
fn breaks_actions(grammar: &Grammar, touched: &[&Rule]) -> bool {
    let acting = || productions(grammar).filter(|rule| rule.formula.is_some());
    if acting().next().is_none() {
        return false;
    }
    // Actions in Java share their variables between rules.
    if acting().filter_map(|rule| rule.formula.as_ref()).any(|formula| formula.procedure().is_some()) {
        return true;
    }
    let read = reach(grammar.nonterminals().len(), acting().map(|rule| rule.head).chain([grammar.start()]), |head| {
        grammar
            .productions_of(head)
            .iter()
            .map(|&id| &grammar[id])
            .flat_map(|rule| operands(rule).filter_map(|position| rule.body.get(position.checked_sub(1)?).copied()))
    });
    acting().flat_map(operands).any(|position| position == 0) || touches(grammar, touched, &read)
}

/// The `n` of each `$n` that a production reads.
fn operands(production: &Production) -> impl Iterator<Item = usize> {
    let operations = production.formula.as_ref().map_or(&[Operation::Value(1)][..], |formula| formula.operations());
    operations.iter().filter_map(|operation| match operation {
        Operation::Value(position) => Some(*position as usize),
        _ => None,
    })
}

fn touches(grammar: &Grammar, touched: &[&Rule], marked: &[bool]) -> bool {
    let heads: FxHashSet<&str> = touched.iter().map(|rule| &*rule.head).collect();
    grammar.nonterminals().any(|id| marked[id.index()] && heads.contains(grammar.name(id)))
}

fn productions(grammar: &Grammar) -> impl Iterator<Item = &Production> {
    grammar.productions().map(|id| &grammar[id])
}
