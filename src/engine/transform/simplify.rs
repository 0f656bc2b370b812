//! Removing rules that no derivation needs.

use rustc_hash::{FxHashMap, FxHashSet};

use super::MoveKind;
use super::graph::reach;
use super::sheet::{RuleId, Sheet};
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

pub(super) fn drop_self_loops(sheet: &mut Sheet, head: NonterminalId) -> Result<(), Stopped> {
    let loops = Vec::from_iter(sheet.rules_of(head).filter(|&id| **sheet.body(id) == [head.into()]));
    sheet.remove(MoveKind::SelfLoop, &loops)
}

pub(super) fn drop_repeated(sheet: &mut Sheet, head: NonterminalId) -> Result<(), Stopped> {
    let mut seen = FxHashSet::default();
    let repeated = Vec::from_iter(sheet.rules_of(head).filter(|&id| !seen.insert(sheet.body(id))));
    repeated.into_iter().try_for_each(|id| sheet.remove(MoveKind::Repeated, &[id]))
}

/// Drops the unproductive symbols if one has lost its last rule, since a body cannot use such a one.
pub(super) fn drop_undefined(sheet: &mut Sheet) -> Result<(), Stopped> {
    let uses = uses(sheet);
    let undefined = sheet.heads().any(|head| !uses[head.index()].is_empty() && sheet.rules_of(head).next().is_none());
    if undefined { drop_unproductive(sheet) } else { Ok(()) }
}

fn drop_unproductive(sheet: &mut Sheet) -> Result<(), Stopped> {
    let (productive, uses) = (productive(sheet), uses(sheet));
    for head in sheet.heads().filter(|head| !productive[head.index()]) {
        let elsewhere = uses[head.index()].iter().copied().filter(|&id| sheet.stands(id) && sheet.head(id) != head);
        let mut removed = Vec::from_iter(sheet.rules_of(head).chain(elsewhere));
        removed.dedup();
        sheet.remove(MoveKind::Unproductive(sheet.name(head)), &removed)?;
    }
    Ok(())
}

pub(super) fn drop_unreachable(
    sheet: &mut Sheet,
    roots: impl IntoIterator<Item = NonterminalId>,
) -> Result<(), Stopped> {
    let reached = reach(sheet.heads().len(), roots, |head| sheet.bodies_of(head).flat_map(|body| body.to_vec()));
    for head in sheet.heads().filter(|head| !reached[head.index()]) {
        let removed = Vec::from_iter(sheet.rules_of(head));
        sheet.remove(MoveKind::Unreachable(sheet.name(head)), &removed)?;
    }
    Ok(())
}

/// For each nonterminal, the rules that use it, once for each place.
pub(super) fn uses(sheet: &Sheet) -> Vec<Vec<RuleId>> {
    let mut uses = vec![Vec::new(); sheet.heads().len()];
    for id in sheet.rules() {
        for used in sheet.body(id).iter().filter_map(|symbol| symbol.nonterminal()) {
            uses[used.index()].push(id);
        }
    }
    uses
}

/// For each nonterminal, whether it derives a sentence.
pub(super) fn productive(sheet: &Sheet) -> Vec<bool> {
    let uses = uses(sheet);
    let count = |id: RuleId| sheet.body(id).iter().filter(|symbol| symbol.nonterminal().is_some()).count();
    let mut waiting: FxHashMap<RuleId, usize> = sheet.rules().into_iter().map(|id| (id, count(id))).collect();
    let mut ready = Vec::from_iter(sheet.rules().into_iter().filter(|id| waiting[id] == 0));
    let mut productive = vec![false; uses.len()];
    while let Some(head) = ready.pop().map(|id| sheet.head(id).index()) {
        if std::mem::replace(&mut productive[head], true) {
            continue;
        }
        for &id in &uses[head] {
            if *waiting.entry(id).and_modify(|left| *left -= 1).or_default() == 0 {
                ready.push(id);
            }
        }
    }
    productive
}
