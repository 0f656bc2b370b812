//! Which states IELR(1) has split, and for which conflicts.

use parsewalk::lr::{Action, Conflict, Method, Split, StateId, Table};

use super::lr::{cell_name, first_item};
use super::{Fact, Reason};
use crate::report::analysis::Analysis;
use crate::report::text::Text;
use crate::report::words::{all_of, msg};

const MOST_STATES: usize = 10;
const MOST_CONFLICTS: usize = 3;

fn listed(states: impl IntoIterator<Item = StateId>) -> Text {
    all_of(states.into_iter().map(Text::from), MOST_STATES)
}

/// All that an IELR(1) table has split.
pub fn summary(table: &Table) -> Text {
    match table.splits() {
        [] => msg!("why-ielr-splits-none"),
        splits => msg!(
            "why-ielr-splits",
            count = splits.len(),
            states = listed(splits.iter().map(|split| split.core))
        ),
    }
}

/// Why a state is one of several with its core. There is no reason if it was not split.
pub fn of_state(analysis: &Analysis, table: &Table, state: StateId) -> Vec<Reason> {
    let split = table
        .splits()
        .iter()
        .find(|split| split.states.contains(&state));
    let Some((split, lalr1)) = split.zip(analysis.ready_lr(Method::Lalr1)) else {
        return Vec::new();
    };
    let next = split
        .states
        .iter()
        .copied()
        .find(|&other| other > state)
        .unwrap_or(split.states[0]);
    let causes = split
        .conflicts
        .iter()
        .take(MOST_CONFLICTS)
        .map(|&conflict| cause(analysis, lalr1, split, conflict));
    [what_was_split(split).resting_on(first_item(table, next))]
        .into_iter()
        .chain(causes)
        .collect()
}

/// For a state of IELR(1) that was not split: which state of LALR(1) it is, and which others were
/// split.
pub fn of_whole_state(analysis: &Analysis, table: &Table, state: StateId) -> Vec<Reason> {
    if table.method() != Method::Ielr1 {
        return Vec::new();
    }
    let Some(first) = table.splits().first() else {
        return vec![summary(table).into()];
    };
    let same = analysis.ready_lr(Method::Lalr1).and_then(|lalr1| {
        let core = lalr1
            .automaton()
            .with_core(table.automaton().kernel(state))
            .next()?;
        Some(msg!("why-ielr-not-split", core).resting_on(first_item(lalr1, core)))
    });
    same.into_iter()
        .chain([summary(table).resting_on(first_item(table, first.states[0]))])
        .collect()
}

fn what_was_split(split: &Split) -> Text {
    msg!(
        "why-ielr-split",
        core = split.core,
        states = listed(split.states.iter().copied())
    )
}

fn cause(
    analysis: &Analysis,
    lalr1: &Table,
    split: &Split,
    Conflict { state, terminal }: Conflict,
) -> Reason {
    let (names, cell) = (
        analysis.names(),
        lalr1.cell(&analysis.grammar, state, terminal),
    );
    let mut actions: Vec<Action> = [cell.actions, cell.overruled].concat();
    actions.sort_unstable();
    let actions = all_of(
        actions.into_iter().map(|action| names.of(action)),
        MOST_CONFLICTS,
    );
    msg!(
        "why-ielr-cause",
        cell = cell_name(&names, state, terminal.into()),
        actions,
        core = split.core
    )
    .resting_on(Fact::LrCell(Method::Lalr1, state, terminal.into()))
}
