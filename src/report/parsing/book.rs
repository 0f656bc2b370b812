//! A trace as the Chinese textbooks lay it out. Under LR, states and symbols have a stack each, and
//! a step is its entries of ACTION and GOTO.

use parsewalk::grammar::Grammar;
use parsewalk::lr::{Action, StateId};
use parsewalk::parse::{Move, Order, Trace};

use super::Parsed;
use super::steps;
use crate::report::doc::{Column, Rows, Table};
use crate::report::text::{Mark, Text, cut, text};
use crate::report::words::msg;

/// Where every symbol is one character, the books put nothing between them: `#aAb`.
pub fn separator(parsed: &Parsed) -> &'static str {
    let grammar: &Grammar = &parsed.analysis.grammar;
    let is_short =
        |name: &str| name.chars().filter(|&c| c != '\'').count() == 1 && !name.starts_with('\'');
    let are_short = grammar.terminals().all(|id| is_short(grammar.name(id)))
        && grammar.nonterminals().all(|id| is_short(grammar.name(id)));
    if are_short && parsed.values.is_none() {
        ""
    } else {
        " "
    }
}

pub fn has_states(trace: &Trace) -> bool {
    trace.order() == Order::Rightmost && trace.stack(0).any(|frame| frame.state.is_some())
}

/// The states from the top down. They are joined, so those over 9 have brackets: `0169(11)`.
pub fn states(trace: &Trace, step: usize) -> impl Iterator<Item = Text> {
    let written = |state: StateId| match state.index() {
        digit @ ..10 => digit.into(),
        number => text!("({})", number),
    };
    trace
        .stack(step)
        .filter_map(|frame| frame.state)
        .map(written)
}

/// The symbols from the top down, with the end marker at the bottom.
pub fn symbols<'a>(
    parsed: &'a Parsed,
    trace: &'a Trace,
    step: usize,
) -> impl Iterator<Item = Text> + 'a {
    trace
        .stack(step)
        .map(move |frame| match (frame.node, frame.state) {
            (None, Some(_)) => parsed.names().of(parsed.analysis.grammar.end_marker()),
            _ => steps::stacked_symbol(parsed, trace, step, frame),
        })
}

/// The entries of ACTION and GOTO that an LR step uses.
pub fn entries(parsed: &Parsed, trace: &Trace, step: usize) -> [Text; 2] {
    match trace.steps()[step].action {
        Move::Shift(to) => [Action::Shift(to).into(), Text::default()],
        Move::Reduce(id, to) => [Action::Reduce(id).into(), to.index().into()],
        Move::Accept => [
            Text::from(Action::Accept).marked(Mark::Good),
            Text::default(),
        ],
        _ => [steps::action(&parsed.names(), trace, step), Text::default()],
    }
}

pub fn columns(trace: &Trace) -> Vec<Column> {
    let step = Column::right(msg!("trace-step"));
    match has_states(trace) {
        true => vec![
            step,
            Column::left(msg!("trace-state-stack")),
            Column::left(msg!("trace-symbol-stack")),
            Column::right(msg!("trace-input")),
            Column::left("ACTION"),
            Column::left("GOTO"),
        ],
        false => vec![
            step,
            Column::left(msg!("trace-parse-stack")),
            Column::right(msg!("trace-remaining-input")),
            Column::left(msg!("trace-production-or-match")),
        ],
    }
}

pub fn table<'a>(parsed: &'a Parsed, trace: &'a Trace, most: usize) -> Table<'a> {
    let (separator, has_states) = (separator(parsed), has_states(trace));
    let rows = Rows::new(trace.steps().len(), move |step| {
        let symbols = Text::join(
            cut(symbols(parsed, trace, step), most).into_iter().rev(),
            separator,
        );
        let input = Text::join(
            cut(
                steps::tokens_from(parsed, trace.steps()[step].position()),
                most,
            ),
            separator,
        );
        if !has_states {
            return vec![
                (step + 1).into(),
                symbols,
                input,
                steps::action(&parsed.names(), trace, step),
            ];
        }
        let states = Text::join(cut(states(trace, step), most).into_iter().rev(), "");
        let [action, goto] = entries(parsed, trace, step);
        vec![(step + 1).into(), states, symbols, input, action, goto]
    });
    Table {
        columns: columns(trace),
        rows,
    }
}
