//! Which classes a grammar is in.

use parsewalk::budget::Stopped;
use parsewalk::grammar::{Grammar, Symbol};
use parsewalk::lr::{Action, StateId};
use rustc_hash::FxHashSet;

use super::analysis::Table;
use super::doc::{self, Block, Column};
use super::methods::Method;
use super::text::{Mark, Text, count, grouped, text};

/// A method with its table, or with why there is none.
pub type Class<'a> = (Method, Result<Table<'a>, Stopped>);

/// "4 conflicts", "1 shift/reduce and 2 reduce/reduce conflicts", "no conflicts".
pub fn conflicts(table: Table) -> Text {
    let Table::Lr(lr) = table else {
        return if table.conflicts() == 0 { "no conflicts".into() } else { count(table.conflicts(), "conflict") };
    };
    let left = match (lr.shift_reduce(), lr.reduce_reduce()) {
        (0, 0) if lr.settled().is_empty() => return "no conflicts".into(),
        (0, 0) => return text!("{} settled by precedence, none left", count(lr.settled().len(), "conflict")),
        (number, 0) => count(number, "shift/reduce conflict"),
        (0, number) => count(number, "reduce/reduce conflict"),
        (shift, reduce) => text!("{} shift/reduce and {} reduce/reduce conflicts", grouped(shift), grouped(reduce)),
    };
    if lr.settled().is_empty() {
        left
    } else {
        text!("{}; {} settled by precedence", left, grouped(lr.settled().len()))
    }
}

/// "The grammar is not LL(1): 4 conflicts."
pub fn verdict(table: Table) -> Text {
    match table.is_member() {
        true => text!("The grammar is {}: no cell has a conflict.", table.method()),
        false => text!("The grammar is not {}: {}.", table.method(), conflicts(table)),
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
    let template = "After precedence, the {} parser can reach only {} of its {} states. \
                    Bison leaves out the other states and their conflicts, but parsewalk counts them.";
    (reached.len() < all).then(|| text!(template, table.method(), grouped(reached.len()), grouped(all)))
}

pub fn blocks(classes: &[Class]) -> Vec<Block<'static>> {
    let row = |&(method, table): &Class| match table {
        Err(_) => vec![method.into(), "unknown".into(), Text::default(), "a limit was reached".into()],
        Ok(table) => {
            let member = if table.is_member() {
                Text::from("yes").marked(Mark::Good)
            } else {
                Text::from("no").marked(Mark::Conflict)
            };
            let states =
                if let Table::Lr(lr) = table { grouped(lr.automaton().states().len()).into() } else { Text::default() };
            vec![method.into(), member, states, conflicts(table)]
        }
    };
    let columns =
        vec![Column::left("Class"), Column::left("Member"), Column::right("States"), Column::left("Conflicts")];
    vec![Block::Table(doc::Table { columns, rows: classes.iter().map(row).collect::<Vec<_>>().into() })]
}
