//! Removing unit rules, whose body is one nonterminal. `A -> B` is replaced by the other bodies
//! that B leads to.
//!
//! ```text
//! S -> A | a        becomes     S -> c | b | a
//! A -> B | b                    A -> c | b
//! B -> c                        B -> c
//! ```
//!
//! The result is that of section 7.1.4 of Hopcroft, Motwani and Ullman, "Introduction to Automata
//! Theory, Languages, and Computation" (2006). The book first lists all *unit pairs*, of which a
//! chain of n rules has about n²/2. We go from the end of a chain to its start: A is done before S,
//! so S only copies the finished rules of A.

use rustc_hash::FxHashSet;

use super::graph::Components;
use super::sheet::{Body, RuleId, Sheet};
use super::simplify;
use super::stage::MoveKind;
use crate::budget::Stopped;
use crate::grammar::{NonterminalId, Symbol};

/// Which unit rules go.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Units {
    All,
    /// Only those by which a nonterminal derives itself, as `A -> B` and `B -> A` do.
    OnCycles,
}

pub(super) fn remove(sheet: &mut Sheet, which: Units) -> Result<(), Stopped> {
    let units = Components::units(sheet.before);
    for head in units.order.iter().copied().map(NonterminalId::new) {
        // The B of a unit rule `A -> B` that is to go.
        let target = |body: &[Symbol]| match *body {
            [only] if which == Units::All || units.joins(head, only) => only.nonterminal(),
            _ => None,
        };
        simplify::drop_self_loops(sheet, head)?;
        let unit_rules: Vec<RuleId> = sheet
            .rules_of(head)
            .filter(|&id| target(sheet.body(id)).is_some())
            .collect();
        let mut visited = FxHashSet::from_iter([head]);
        for rule in unit_rules {
            let bodies = bodies_behind(sheet, rule, target, &mut visited)?;
            sheet.replace(
                MoveKind::Unit,
                rule,
                bodies.iter().map(|body| body.to_vec()),
            )?;
        }
    }
    simplify::drop_undefined(sheet)
}

/// Follows unit rules depth first, and collects the other bodies that it meets. A nonterminal is
/// visited once, since unit rules can form a cycle.
fn bodies_behind(
    sheet: &mut Sheet,
    rule: RuleId,
    target: impl Fn(&[Symbol]) -> Option<NonterminalId>,
    visited: &mut FxHashSet<NonterminalId>,
) -> Result<Vec<Body>, Stopped> {
    let mut bodies = Vec::new();
    let mut stack = vec![sheet.body(rule).clone()];
    while let Some(body) = stack.pop() {
        match target(&body) {
            None => bodies.push(body),
            Some(next) if visited.insert(next) => {
                sheet.spend(1)?;
                // In reverse, so that they come off the stack in the order written.
                let bodies_of_next: Vec<Body> = sheet.bodies_of(next).cloned().collect();
                stack.extend(bodies_of_next.into_iter().rev());
            }
            Some(_) => {}
        }
    }
    Ok(bodies)
}
