//! The textbook's name for a conflict, and what meets in its cell.

use parsewalk::grammar::ProductionId;
use parsewalk::language::conflicts::{LlCause, LrCause, ll_cause, lr_cause};
use parsewalk::lr::Action;
use parsewalk::sets::Sets;
use parsewalk::{ll, lr};

use super::MOST_LISTED;
use crate::report::names::{Names, say};
use crate::report::text::{Text, count, text};

const NO_CONFLICT: &str = "This cell has no conflict.";

pub fn ll_kind(names: &Names, sets: &Sets, table: &ll::Table, conflict: ll::Conflict) -> Text {
    let ll::Conflict { nonterminal: head, terminal } = conflict;
    let cell: Vec<ProductionId> = table.cell(names.grammar, head, terminal).collect();
    let mut kind = match ll_cause(names.grammar, sets, table, conflict) {
        Some(LlCause::LeftRecursion(recursive)) => {
            let direct = names.grammar[recursive].body.first() == Some(&head.into());
            let how = if direct { "begins with" } else { "can derive a string that begins with" };
            let others = listed(names, cell.iter().copied().filter(|&id| id != recursive));
            return say!(
                names,
                "Left recursion: {} {} {} itself, so the lookahead {} cannot tell it from {}.",
                recursive,
                how,
                head,
                terminal,
                others
            );
        }
        Some(LlCause::CommonPrefix([one, other], length)) => {
            let prefix = &names.grammar[one].body[..length];
            let mut kind = say!(names, "FIRST/FIRST conflict: {} and {} both begin with {}", one, other, prefix);
            if prefix[0] != terminal.into() {
                kind.push(say!(names, ", and {} is in FIRST of both", terminal));
            }
            kind
        }
        Some(LlCause::FirstFirst([one, other])) => {
            say!(names, "FIRST/FIRST conflict: {} and {} can both begin with {}", one, other, terminal)
        }
        Some(LlCause::FirstFollow { begins, vanishes }) => say!(
            names,
            "FIRST/FOLLOW conflict: {} can begin with {}, but {} is also in FOLLOW({}), which calls for {}{}",
            begins,
            terminal,
            terminal,
            head,
            vanishes,
            if names.grammar[vanishes].body.is_empty() { "" } else { ", as that derives ε" }
        ),
        Some(LlCause::BothVanish([one, other])) => say!(
            names,
            "FIRST/FIRST conflict on ε: {} and {} both derive ε, and {} is in FOLLOW({})",
            one,
            other,
            terminal,
            head
        ),
        _ => return NO_CONFLICT.into(),
    };
    kind.push(match cell.len() {
        2 => ".".into(),
        all => text!(". The cell holds {} in all.", count(all, "production")),
    });
    kind
}

pub fn lr_kind(names: &Names, table: &lr::Table, conflict: lr::Conflict) -> Text {
    let lr::Conflict { state, terminal } = conflict;
    let actions = table.cell(names.grammar, state, terminal).actions;
    let reduced = actions.iter().filter_map(|&action| if let Action::Reduce(id) = action { Some(id) } else { None });
    let reduced = Text::list(reduced.map(|id| say!(names, "by {}", id)), "or", MOST_LISTED);
    let shifting = if actions.len() > 2 { "Shift/reduce and reduce/reduce" } else { "Shift/reduce" };
    let (kind, first) = match lr_cause(names.grammar, table, conflict) {
        Some(LrCause::ShiftReduce { shift, .. }) => (shifting, say!(names, "shift for {}, or ", shift)),
        Some(LrCause::AcceptReduce(_)) => (shifting, "accept, which counts as a shift, or ".into()),
        Some(_) => ("Reduce/reduce", Text::default()),
        None => return NO_CONFLICT.into(),
    };
    say!(names, "{} conflict: in {} with {} next, the parser can {}reduce {}.", kind, state, terminal, first, reduced)
}

fn listed(names: &Names, productions: impl Iterator<Item = ProductionId>) -> Text {
    Text::list(productions.map(|id| names.of(id)), "or", MOST_LISTED)
}
