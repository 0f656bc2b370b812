//! Which classes a grammar is in.

use parsewalk::budget::Stopped;
use parsewalk::grammar::Grammar;
use parsewalk::lr::{self, Action, StateId};

use super::analysis::{Analysis, Table};
use super::doc::{self, Block, Column};
use super::methods::Method;
use super::tables::remark_on_lr0;
use super::text::{Mark, Text, grouped};
use super::why;
use super::words::{msg, sentences};

/// A method with its table, or with why there is none.
pub type Class<'a> = (Method, Result<Table<'a>, Stopped>);

const LR1: Method = Method::Lr(lr::Method::Lr1);
const IELR1: Method = Method::Lr(lr::Method::Ielr1);

/// The rows of `check`: one class, or all five and the method that the file asks for. If LR(1) passes a limit, a
/// row for IELR(1) is added, which has the same verdict.
pub fn rows<'a>(
    analysis: &'a Analysis,
    only: Option<Method>,
    table: impl Fn(Method) -> Result<Table<'a>, Stopped>,
) -> Vec<Class<'a>> {
    let methods = match only {
        Some(method) => vec![method],
        None => Method::CLASSES.iter().copied().chain(analysis.asked_method.map(Method::Lr)).collect(),
    };
    let mut rows: Vec<Class> = methods.iter().map(|&method| (method, table(method))).collect();
    if matches!(analysis.ready(LR1), Some(Err(_))) && !methods.contains(&IELR1) {
        rows.extend(table(IELR1).ok().map(|table| (IELR1, Ok(table))));
    }
    rows
}

/// The table of another row that gives the verdict for a class whose own table passed a limit.
pub fn stand_in<'a>(class: Method, rows: &[Class<'a>]) -> Option<Table<'a>> {
    rows.iter().find(|&&(method, _)| class == LR1 && method == IELR1)?.1.ok()
}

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
    let automaton = lr.automaton();
    let loses_its_shift = |cell: &&lr::Conflict| {
        lr.cell(grammar, cell.state, cell.terminal).overruled.iter().any(|action| matches!(action, Action::Shift(_)))
    };
    let mut lost = vec![Vec::new(); automaton.states().len()];
    for cell in lr.settled().iter().chain(lr.conflicts()).filter(loses_its_shift) {
        lost[cell.state.index()].push(cell.terminal.into());
    }
    // If every state keeps the transition by which it was found, all are reached. That spares the search.
    let is_cut_off = |state| {
        let edge = automaton.parent(state).zip(automaton.entered_on(grammar, state));
        edge.is_some_and(|(from, on)| lost[from.index()].contains(&on))
    };
    if !automaton.states().any(is_cut_off) {
        return None;
    }
    let mut is_reached = vec![false; automaton.states().len()];
    is_reached[StateId::START.index()] = true;
    let mut waiting = vec![StateId::START];
    while let Some(state) = waiting.pop() {
        for (on, next) in automaton.transitions(state) {
            if !is_reached[next.index()] && !lost[state.index()].contains(on) {
                is_reached[next.index()] = true;
                waiting.push(*next);
            }
        }
    }
    let (reached, all) = (is_reached.iter().filter(|&&is| is).count(), is_reached.len());
    (reached < all).then(|| msg!("classes-unreachable-states", method = table.method(), reached, all))
}

pub fn blocks(grammar: &Grammar, classes: &[Class]) -> Vec<Block<'static>> {
    let member = |table: Table| match table.is_member() {
        true => msg!("answer-yes").marked(Mark::Good),
        false => msg!("answer-no").marked(Mark::Conflict),
    };
    let row = |&(method, table): &Class| match table {
        Err(_) if let Some(other) = stand_in(method, classes) => {
            vec![method.into(), member(other), Text::default(), msg!("classes-decided-by", method = other.method())]
        }
        Err(_) => vec![method.into(), msg!("classes-unknown"), Text::default(), msg!("classes-limit-reached")],
        Ok(table) => {
            let states =
                if let Table::Lr(lr) = table { grouped(lr.automaton().states().len()).into() } else { Text::default() };
            vec![method.into(), member(table), states, conflicts(table)]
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
    let splits = classes.iter().find_map(|&(method, table)| match table {
        Ok(Table::Lr(lr)) if method == IELR1 => Some(why::splits::summary(lr)),
        _ => None,
    });
    [grid].into_iter().chain(remark.into_iter().chain(splits).map(Block::Paragraph)).collect()
}
