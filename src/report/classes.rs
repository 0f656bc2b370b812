//! Which classes a grammar is in.

use parsewalk::budget::Stopped;
use parsewalk::grammar::{Grammar, Symbol};
use parsewalk::lr::{Action, StateId};
use rustc_hash::FxHashSet;

use super::analysis::Table;
use super::doc::{self, Block, Column};
use super::methods::Method;
use super::tables::remark_on_lr0;
use super::text::{Mark, Text, grouped};
use super::words::{msg, sentences};

/// A method with its table, or with why there is none.
pub type Class<'a> = (Method, Result<Table<'a>, Stopped>);

/// "4 conflicts", "1 shift/reduce and 2 reduce/reduce conflicts", "no conflicts".
pub fn conflicts(table: Table) -> Text {
    let Table::Lr(lr) = table else {
        return match table.conflicts() {
            0 => msg!("classes-no-conflicts"),
            count => msg!("classes-conflicts", count),
        };
    };
    let settled = lr.settled().len();
    let left = match (lr.shift_reduce(), lr.reduce_reduce()) {
        (0, 0) if settled == 0 => return msg!("classes-no-conflicts"),
        (0, 0) => return msg!("classes-all-settled", count = settled),
        (count, 0) => msg!("classes-shift-reduce", count),
        (0, count) => msg!("classes-reduce-reduce", count),
        (shift, reduce) => msg!("classes-both-kinds", shift, reduce),
    };
    if settled == 0 { left } else { msg!("classes-some-settled", left, count = settled) }
}

/// "The grammar is not LL(1): 4 conflicts."
pub fn verdict(table: Table) -> Text {
    match table.is_member() {
        true => msg!("classes-member", method = table.method()),
        false => msg!("classes-not-member", method = table.method(), conflicts = conflicts(table)),
    }
}

/// Precedence can remove the only shift into a state. Bison then drops that state, and we keep it.
pub fn unreachable_states_remark(grammar: &Grammar, table: Table) -> Option<Text> {
    let Table::Lr(lr) = table else { return None };
    let is_shift = |action: &Action| matches!(action, Action::Shift(_));
    let lost = lr.settled().iter().chain(lr.conflicts());
    let lost = lost.filter(|cell| lr.cell(grammar, cell.state, cell.terminal).overruled.iter().any(is_shift));
    let lost: FxHashSet<(StateId, Symbol)> = lost.map(|cell| (cell.state, cell.terminal.into())).collect();
    let (mut reached, mut waiting) = (FxHashSet::from_iter([StateId::START]), vec![StateId::START]);
    while let Some(state) = waiting.pop() {
        let kept = lr.automaton().transitions(state).iter().filter(|&&(symbol, _)| !lost.contains(&(state, symbol)));
        waiting.extend(kept.map(|&(_, next)| next).filter(|&next| reached.insert(next)));
    }
    let all = lr.automaton().states().len();
    (reached.len() < all)
        .then(|| msg!("classes-unreachable-states", method = table.method(), reached = reached.len(), all))
}

pub fn blocks(grammar: &Grammar, classes: &[Class]) -> Vec<Block<'static>> {
    let row = |&(method, table): &Class| match table {
        Err(_) => vec![method.into(), msg!("classes-unknown"), Text::default(), msg!("classes-limit-reached")],
        Ok(table) => {
            let member = if table.is_member() {
                msg!("answer-yes").marked(Mark::Good)
            } else {
                msg!("answer-no").marked(Mark::Conflict)
            };
            let states =
                if let Table::Lr(lr) = table { grouped(lr.automaton().states().len()).into() } else { Text::default() };
            vec![method.into(), member, states, conflicts(table)]
        }
    };
    let columns = vec![
        Column::left(msg!("classes-column-class")),
        Column::left(msg!("classes-column-member")),
        Column::right(msg!("classes-column-states")),
        Column::left(msg!("classes-column-conflicts")),
    ];
    let grid = Block::Table(doc::Table { columns, rows: classes.iter().map(row).collect::<Vec<_>>().into() });
    let remark = classes.iter().find_map(|&(_, table)| match table {
        Ok(table @ Table::Lr(lr)) => remark_on_lr0(grammar, lr).map(|remark| sentences([verdict(table), remark])),
        _ => None,
    });
    [grid].into_iter().chain(remark.map(Block::Paragraph)).collect()
}
