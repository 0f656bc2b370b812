//! Removing unit rules. The result is that of the textbook's unit pairs, but the innermost
//! nonterminals are done first, so that a long chain is walked only once.

use rustc_hash::FxHashSet;

use super::graph::Components;
use super::sheet::Sheet;
use super::{MoveKind, simplify};
use crate::budget::Stopped;
use crate::grammar::{NonterminalId, Symbol};

/// Which unit rules go.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Units {
    All,
    OnCycles,
}

pub(super) fn remove(sheet: &mut Sheet, which: Units) -> Result<(), Stopped> {
    let units = Components::units(sheet.before);
    for head in units.order.iter().copied().map(NonterminalId::new) {
        let target = |body: &[Symbol]| match *body {
            [only] if which == Units::All || units.joins(head, only) => only.nonterminal(),
            _ => None,
        };
        simplify::drop_self_loops(sheet, head)?;
        let mut seen = FxHashSet::from_iter([head]);
        for rule in Vec::from_iter(sheet.rules_of(head).filter(|&id| target(sheet.body(id)).is_some())) {
            let (mut bodies, mut pending) = (Vec::new(), vec![sheet.body(rule).clone()]);
            while let Some(body) = pending.pop() {
                match target(&body) {
                    None => bodies.push(body),
                    Some(next) if seen.insert(next) => {
                        sheet.spend(1)?;
                        pending.extend(Vec::from_iter(sheet.bodies_of(next).cloned()).into_iter().rev());
                    }
                    Some(_) => {}
                }
            }
            sheet.replace(MoveKind::Unit, rule, bodies.iter().map(|body| body.to_vec()))?;
        }
    }
    simplify::drop_undefined(sheet)
}
