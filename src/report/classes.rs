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

/// A row for each method, with the table that `build` makes. If LR(1) passes a limit, its stand-in
/// is built too.
pub fn rows<'a>(
    methods: &[Method],
    build: impl Fn(Method) -> Result<Table<'a>, Stopped>,
) -> Vec<Class<'a>> {
    let rows: Vec<Class> = methods
        .iter()
        .map(|&method| (method, build(method)))
        .collect();
    if rows
        .iter()
        .any(|&(method, table)| method == LR1 && table.is_err())
    {
        _ = build(IELR1);
    }
    rows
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
    if settled == 0 {
        left
    } else {
        msg!("classes-some-settled", left, count = settled)
    }
}

/// "The grammar is not LL(1): 4 conflicts."
pub fn verdict(table: Table) -> Text {
    match table.is_member() {
        true => msg!("classes-member", method = table.method()),
        false => msg!(
            "classes-not-member",
            method = table.method(),
            conflicts = conflicts(table)
        ),
    }
}

/// Precedence can remove the only shift into a state. Bison then drops that state, and we keep it.
pub fn unreachable_states_remark(grammar: &Grammar, table: Table) -> Option<Text> {
    let Table::Lr(lr) = table else { return None };
    let automaton = lr.automaton();
    let loses_its_shift = |cell: &&lr::Conflict| {
        lr.cell(grammar, cell.state, cell.terminal)
            .overruled
            .iter()
            .any(|action| matches!(action, Action::Shift(_)))
    };
    let mut lost = vec![Vec::new(); automaton.states().len()];
    for cell in lr
        .settled()
        .iter()
        .chain(lr.conflicts())
        .filter(loses_its_shift)
    {
        lost[cell.state.index()].push(cell.terminal.into());
    }
    // If every state keeps the transition by which it was found, all are reached. That spares the
    // search.
    let is_cut_off = |state| {
        let edge = automaton
            .parent(state)
            .zip(automaton.entered_on(grammar, state));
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
    let (reached, all) = (
        is_reached.iter().filter(|&&is| is).count(),
        is_reached.len(),
    );
    (reached < all).then(|| {
        msg!(
            "classes-unreachable-states",
            method = table.method(),
            reached,
            all
        )
    })
}

pub fn blocks(analysis: &Analysis, classes: &[Class]) -> Vec<Block<'static>> {
    let grammar = &*analysis.grammar;
    let member = |table: Table| match table.is_member() {
        true => msg!("answer-yes").marked(Mark::Good),
        false => msg!("answer-no").marked(Mark::Conflict),
    };
    let row = |&(method, table): &Class| match table {
        Err(_) if let Some(other) = analysis.stand_in(method) => {
            let conflicts = msg!(
                "classes-decided-by",
                method = other.method(),
                conflicts = conflicts(other)
            );
            vec![method.into(), member(other), Text::default(), conflicts]
        }
        Err(_) => vec![
            method.into(),
            msg!("classes-unknown"),
            Text::default(),
            msg!("classes-limit-reached"),
        ],
        Ok(table) => {
            let states = if let Table::Lr(lr) = table {
                grouped(lr.automaton().states().len()).into()
            } else {
                Text::default()
            };
            vec![method.into(), member(table), states, conflicts(table)]
        }
    };
    let columns = vec![
        Column::left(msg!("classes-column-class")),
        Column::left(msg!("classes-column-member")),
        Column::right(msg!("classes-column-states")),
        Column::left(msg!("classes-column-conflicts")),
    ];
    let grid = Block::Table(doc::Table {
        columns,
        rows: classes.iter().map(row).collect::<Vec<_>>().into(),
    });
    let remark = classes.iter().find_map(|&(_, table)| match table {
        Ok(table @ Table::Lr(lr)) => {
            remark_on_lr0(grammar, lr).map(|remark| sentences([verdict(table), remark]))
        }
        _ => None,
    });
    let splits = classes.iter().find_map(|&(method, table)| match table {
        Ok(Table::Lr(lr)) if method == IELR1 => Some(why::splits::summary(lr)),
        _ => None,
    });
    // The method that the file asks for names no class, so it has no row.
    let asked = analysis
        .asked_method
        .map(Method::Lr)
        .filter(|&asked| classes.iter().all(|&(own, _)| own != asked));
    let asked = asked
        .and_then(|method| analysis.ready(method)?.ok())
        .map(verdict);
    [grid]
        .into_iter()
        .chain(
            [remark, splits, asked]
                .into_iter()
                .flatten()
                .map(Block::Paragraph),
        )
        .collect()
}
