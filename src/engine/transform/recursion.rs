//! Left recursion, by ordered substitution: Algorithm 4.19 of Aho, Lam, Sethi and Ullman,
//! "Compilers" (2006). A nonterminal is substituted only where it leads back to the head.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::graph::Components;
use super::sheet::{RuleId, Sheet};
use super::{MoveKind, Note, factor, simplify};
use crate::budget::Stopped;
use crate::grammar::{Grammar, Name, NonterminalId, Symbol};
use crate::sets::Sets;

/// How to deal with the alternatives that substitution multiplies.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Manner {
    /// Leave them. They can grow exponentially.
    Textbook,
    /// Factor them before each turn, which leaves a head one rule for each first symbol.
    Factored,
}

/// The textbook's method. It is sure to work only without ε rules and cycles, so its result is to
/// be checked. Every left-recursive nonterminal must be productive.
pub(super) fn remove(sheet: &mut Sheet, corners: &Components, first: &[Name], manner: Manner) -> Result<(), Stopped> {
    let chosen: FxHashMap<&Name, usize> = first.iter().enumerate().rev().map(|(index, name)| (name, index)).collect();
    let mut order = Vec::from_iter(corners.on_cycles());
    order.sort_by_key(|&head| chosen.get(&sheet.name(head)).copied().unwrap_or(usize::MAX));
    let mut ranks = FxHashMap::default();
    for (rank, &head) in order.iter().enumerate() {
        let earlier = |symbol: &Symbol| ranks.get(symbol).copied().filter(|_| corners.joins(head, *symbol));
        let mut pending: BTreeMap<usize, Vec<RuleId>> = BTreeMap::new();
        let mut fresh = Vec::from_iter(sheet.rules_of(head));
        let mut done = None;
        loop {
            if manner == Manner::Factored {
                simplify::drop_self_loops(sheet, head)?;
                factor::forks(sheet, head).into_iter().try_for_each(|fork| fork.take_out(sheet, None).map(drop))?;
                pending.clear();
                fresh = sheet.rules_of(head).collect();
                sheet.spend(fresh.len())?;
            }
            for id in fresh.drain(..) {
                // An ε body can uncover a nonterminal whose turn has passed; going back might never end.
                if let Some(turn) = sheet.body(id).first().and_then(earlier).filter(|&turn| Some(turn) > done) {
                    pending.entry(turn).or_default().push(id);
                }
            }
            let Some((turn, rules)) = pending.pop_first() else { break };
            done = Some(turn);
            for id in rules {
                fresh.extend(sheet.substitute(
                    MoveKind::SubstituteEarlier(sheet.name(order[turn])),
                    id,
                    order[turn],
                )?);
            }
        }
        simplify::drop_self_loops(sheet, head)?;
        split(sheet, head)?;
        ranks.insert(Symbol::from(head), rank);
    }
    sheet.order = order.into_iter().map(|head| sheet.name(head)).collect();
    sheet.notes.extend((manner == Manner::Factored).then_some(Note::FactoredOnTheWay));
    Ok(())
}

/// Turns `A -> A α | β` into `A -> β A'` and `A' -> α A' | ε`.
fn split(sheet: &mut Sheet, head: NonterminalId) -> Result<(), Stopped> {
    let (recursive, others): (Vec<_>, Vec<_>) =
        sheet.bodies_of(head).cloned().partition(|body| body.first() == Some(&head.into()));
    if recursive.is_empty() {
        return Ok(());
    }
    let (rules, tail) = (Vec::from_iter(sheet.rules_of(head)), sheet.helper(head));
    let then_tail = |symbols: &[Symbol]| [symbols, &[tail.into()]].concat();
    let added = (others.iter().map(|body| (head, then_tail(body))))
        .chain(recursive.iter().map(|body| (tail, then_tail(&body[1..]))))
        .chain([(tail, Vec::new())]);
    sheet.apply(MoveKind::SplitRecursion { tail: sheet.name(tail) }, Some(rules[0]), &rules, added).map(drop)
}

/// The nullable nonterminals that can defeat the method on these heads, each with the head: those
/// that can stand first, and those that may be all that follows a recursive symbol.
pub(super) fn in_the_way(
    grammar: &Grammar,
    sets: &Sets,
    corners: &Components,
    heads: impl Iterator<Item = NonterminalId>,
) -> Vec<(NonterminalId, NonterminalId)> {
    let mut found = Vec::new();
    for head in heads {
        for body in grammar.productions_of(head).iter().map(|&id| &*grammar[id].body) {
            let leading = sets.leading(body);
            let can_cycle = leading.last().is_some_and(|&last| corners.joins(head, last))
                && sets.all_nullable(&body[leading.len()..]);
            let part = if can_cycle { body } else { leading };
            let nullable = part.iter().filter_map(|symbol| symbol.nonterminal()).filter(|&id| sets.nullable(id));
            found.extend(nullable.map(|id| (id, head)));
        }
    }
    found
}
