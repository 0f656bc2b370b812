//! Removing rules that no derivation needs.
//!
//! ```text
//! S -> S | a | A B      1. S -> S derives nothing new.
//! A -> c                2. B is unproductive: it derives no sentence. B -> B b and S -> A B go.
//! B -> B b              3. Now A is unreachable. A -> c goes, and S -> a is left.
//! ```
//!
//! Section 7.1.1 of Hopcroft, Motwani and Ullman, "Introduction to Automata Theory, Languages, and
//! Computation" (2006), where productive symbols are called *generating*.

use rustc_hash::{FxHashMap, FxHashSet};

use super::graph::reach;
use super::sheet::{RuleId, Sheet};
use super::stage::MoveKind;
use crate::budget::Stopped;
use crate::grammar::NonterminalId;

/// The order matters: removing unproductive symbols can leave others unreachable.
pub(super) fn simplify(sheet: &mut Sheet) -> Result<(), Stopped> {
    for head in sheet.heads() {
        drop_self_loops(sheet, head)?;
        drop_repeated(sheet, head)?;
    }
    drop_unproductive(sheet)?;
    drop_unreachable(sheet, [sheet.start])
}

/// Drops `A -> A`.
pub(super) fn drop_self_loops(sheet: &mut Sheet, head: NonterminalId) -> Result<(), Stopped> {
    let loops = Vec::from_iter(
        sheet
            .rules_of(head)
            .filter(|&id| **sheet.body(id) == [head.into()]),
    );
    sheet.remove(MoveKind::SelfLoop, &loops)
}

/// Drops each copy of a rule after the first.
pub(super) fn drop_repeated(sheet: &mut Sheet, head: NonterminalId) -> Result<(), Stopped> {
    let mut seen = FxHashSet::default();
    let repeated = Vec::from_iter(
        sheet
            .rules_of(head)
            .filter(|&id| !seen.insert(sheet.body(id))),
    );
    repeated
        .into_iter()
        .try_for_each(|id| sheet.remove(MoveKind::Repeated, &[id]))
}

/// A grammar cannot use a nonterminal that has no rule. If a stage has left one, this drops the
/// unproductive symbols.
pub(super) fn drop_undefined(sheet: &mut Sheet) -> Result<(), Stopped> {
    let uses = uses(sheet);
    let undefined = sheet
        .heads()
        .any(|head| !uses[head.index()].is_empty() && sheet.rules_of(head).next().is_none());
    if undefined {
        drop_unproductive(sheet)
    } else {
        Ok(())
    }
}

fn drop_unproductive(sheet: &mut Sheet) -> Result<(), Stopped> {
    let (productive, uses) = (productive(sheet), uses(sheet));
    for head in sheet.heads().filter(|head| !productive[head.index()]) {
        let elsewhere = uses[head.index()]
            .iter()
            .copied()
            .filter(|&id| sheet.is_present(id) && sheet.head(id) != head);
        let mut removed = Vec::from_iter(sheet.rules_of(head).chain(elsewhere));
        // A rule that uses the symbol twice is there twice.
        removed.dedup();
        sheet.remove(MoveKind::Unproductive(sheet.name(head)), &removed)?;
    }
    Ok(())
}

/// Drops the rules of each nonterminal that none of the roots leads to.
pub(super) fn drop_unreachable(
    sheet: &mut Sheet,
    roots: impl IntoIterator<Item = NonterminalId>,
) -> Result<(), Stopped> {
    let reached = reach(sheet.heads().len(), roots, |head| {
        sheet.bodies_of(head).flat_map(|body| body.to_vec())
    });
    for head in sheet.heads().filter(|head| !reached[head.index()]) {
        let removed = Vec::from_iter(sheet.rules_of(head));
        sheet.remove(MoveKind::Unreachable(sheet.name(head)), &removed)?;
    }
    Ok(())
}

/// For each nonterminal, the rules that use it, once for each place.
fn uses(sheet: &Sheet) -> Vec<Vec<RuleId>> {
    let mut uses = vec![Vec::new(); sheet.heads().len()];
    for id in sheet.rules() {
        for used in sheet
            .body(id)
            .iter()
            .filter_map(|symbol| symbol.nonterminal())
        {
            uses[used.index()].push(id);
        }
    }
    uses
}

/// For each nonterminal, whether it derives a sentence.
///
/// As in [`productive_witnesses`](crate::sets::productive_witnesses), which needs a finished
/// grammar, each rule counts its nonterminals that are not yet known to be productive. At 0, its
/// head is productive.
pub(super) fn productive(sheet: &Sheet) -> Vec<bool> {
    let uses = uses(sheet);
    let nonterminals_in = |id: RuleId| {
        sheet
            .body(id)
            .iter()
            .filter(|symbol| symbol.nonterminal().is_some())
            .count()
    };
    let mut waiting: FxHashMap<RuleId, usize> = sheet
        .rules()
        .into_iter()
        .map(|id| (id, nonterminals_in(id)))
        .collect();
    let mut ready: Vec<RuleId> = sheet
        .rules()
        .into_iter()
        .filter(|id| waiting[id] == 0)
        .collect();
    let mut productive = vec![false; uses.len()];
    while let Some(rule) = ready.pop() {
        let head = sheet.head(rule).index();
        if productive[head] {
            continue;
        }
        productive[head] = true;
        for &user in &uses[head] {
            let left = waiting.entry(user).or_default();
            *left -= 1;
            if *left == 0 {
                ready.push(user);
            }
        }
    }
    productive
}
