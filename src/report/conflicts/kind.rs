//! The textbook's name for a conflict, and what meets in its cell.

use parsewalk::grammar::{ProductionId, TerminalId};
use parsewalk::language::conflicts::{LlCause, LrCause, ll_cause, lr_cause};
use parsewalk::lr::Action;
use parsewalk::sets::Sets;
use parsewalk::{ll, lr};

use super::MOST_LISTED;
use crate::report::names::Names;
use crate::report::text::Text;
use crate::report::words::{Phrase, all_of, any_of, msg, sentences};

const NO_CONFLICT: Phrase = Phrase("conflict-kind-none");

pub fn ll_kind(names: &Names, sets: &Sets, table: &ll::Table, conflict: ll::Conflict) -> Text {
    let ll::Conflict {
        nonterminal: head,
        terminal,
    } = conflict;
    let cell: Vec<ProductionId> = table.cell(names.grammar, head, terminal).collect();
    let kind = match ll_cause(names.grammar, sets, table, conflict) {
        Some(LlCause::LeftRecursion(recursive)) => {
            let others = listed(names, cell.iter().copied().filter(|&id| id != recursive));
            return match names.grammar[recursive].body.first() == Some(&head.into()) {
                true => {
                    msg!(names; "conflict-kind-left-recursion", recursive, head, terminal, others)
                }
                false => {
                    msg!(
                        names; "conflict-kind-indirect-left-recursion",
                        recursive,
                        head,
                        terminal,
                        others
                    )
                }
            };
        }
        Some(LlCause::CommonPrefix([one, other], length)) => {
            let prefix = &names.grammar[one].body[..length];
            match prefix[0] == terminal.into() {
                true => msg!(names; "conflict-kind-prefix", one, other, prefix),
                false => {
                    msg!(names; "conflict-kind-prefix-with-first", one, other, prefix, terminal)
                }
            }
        }
        Some(LlCause::FirstFirst([one, other])) => {
            msg!(names; "conflict-kind-first-first", one, other, terminal)
        }
        Some(LlCause::FirstFollow { begins, vanishes }) => {
            match names.grammar[vanishes].body.is_empty() {
                true => msg!(names; "conflict-kind-first-follow", begins, terminal, head, vanishes),
                false => {
                    msg!(
                        names; "conflict-kind-first-follow-nullable",
                        begins,
                        terminal,
                        head,
                        vanishes
                    )
                }
            }
        }
        Some(LlCause::BothVanish([one, other])) => {
            msg!(names; "conflict-kind-both-nullable", one, other, terminal, head)
        }
        _ => return NO_CONFLICT.into(),
    };
    match cell.len() {
        2 => kind,
        count => sentences([kind, msg!("conflict-kind-cell-size", count)]),
    }
}

/// Names the other columns of a row in which the same cause makes a conflict, if there are any.
pub fn same_cause(names: &Names, columns: &[TerminalId]) -> Text {
    const MOST_COLUMNS: usize = 12;
    let terminals = all_of(columns.iter().map(|&id| names.member(id)), MOST_COLUMNS);
    if columns.is_empty() {
        Text::default()
    } else {
        msg!("conflict-same-cause", count = columns.len(), terminals)
    }
}

pub fn lr_kind(names: &Names, table: &lr::Table, conflict: lr::Conflict) -> Text {
    let lr::Conflict { state, terminal } = conflict;
    let actions = table.cell(names.grammar, state, terminal).actions;
    let reduced = actions.iter().filter_map(|&action| {
        if let Action::Reduce(id) = action {
            Some(id)
        } else {
            None
        }
    });
    let reduced = listed(names, reduced);
    match (lr_cause(names.grammar, table, conflict), actions.len()) {
        (Some(LrCause::ShiftReduce { shift, .. }), ..=2) => {
            msg!(names; "conflict-kind-shift-reduce", state, terminal, shift, reduced)
        }
        (Some(LrCause::ShiftReduce { shift, .. }), _) => {
            msg!(names; "conflict-kind-shift-reduce-reduce", state, terminal, shift, reduced)
        }
        (Some(LrCause::AcceptReduce(_)), ..=2) => {
            msg!(names; "conflict-kind-accept-reduce", state, terminal, reduced)
        }
        (Some(LrCause::AcceptReduce(_)), _) => {
            msg!(names; "conflict-kind-accept-reduce-reduce", state, terminal, reduced)
        }
        (Some(_), _) => msg!(names; "conflict-kind-reduce-reduce", state, terminal, reduced),
        (None, _) => NO_CONFLICT.into(),
    }
}

fn listed(names: &Names, productions: impl Iterator<Item = ProductionId>) -> Text {
    any_of(productions.map(|id| names.of(id)), MOST_LISTED)
}
