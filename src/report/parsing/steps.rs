//! The rows of a trace: stack, remaining input and action.

use std::io::{self, Write};

use parsewalk::lr::StateId;
use parsewalk::parse::{Frame, Move, Order, Trace};

use super::{Parsed, book, number};
use crate::report::doc::{Column, Rows, Table};
use crate::report::names::{Names, say};
use crate::report::text::{Mark, Text, cut, text, visible};
use crate::report::words::{Textbook, msg};

/// A table shows this much of a stack or an input, so that its size stays linear.
const MOST_SYMBOLS: usize = 30;
/// A trace of more steps than this is searched rather than read, so its rows are kept short.
const LONG_TRACE: usize = 10_000;
const MOST_SYMBOLS_IF_LONG: usize = 5;

/// How many symbols a written row of this trace shows on each side.
pub(super) fn most_symbols(trace: &Trace, usually: usize) -> usize {
    if trace.steps().len() > LONG_TRACE {
        MOST_SYMBOLS_IF_LONG
    } else {
        usually
    }
}

/// Whom a trace is written for.
#[derive(Clone, Copy, PartialEq)]
pub enum Reader {
    /// A state is `I4`, so that it cannot be taken for a digit of the input, and a reduction has
    /// its number.
    Person,
    /// CSV, whose cells stay as scripts know them: a state is `4`.
    Program,
}

/// How many entries of the stack a step reduces.
pub fn handle_length(parsed: &Parsed, trace: &Trace, step: usize) -> usize {
    if let Move::Reduce(id, _) = trace.steps()[step].action {
        parsed.analysis.grammar[id].body.len()
    } else {
        0
    }
}

/// A symbol on the stack, with its value once it has one.
pub(super) fn stacked_symbol(parsed: &Parsed, trace: &Trace, step: usize, frame: &Frame) -> Text {
    let value = parsed
        .values
        .as_ref()
        .zip(frame.node.filter(|&node| trace.is_complete(node, step)));
    match value.and_then(|(values, node)| values.of(node)) {
        Some(value) => say!(parsed.names(), "{}={}", frame.symbol, number(value)),
        None => parsed.names().of(frame.symbol),
    }
}

/// The entries of the stack before a step, from the top down. Under LR, an entry is a symbol and
/// its state.
pub fn stack_entries<'a>(
    parsed: &'a Parsed,
    trace: &'a Trace,
    step: usize,
    reader: Reader,
) -> impl Iterator<Item = Text> + 'a {
    let state_name = move |state: StateId| {
        if reader == Reader::Person {
            Text::from(state)
        } else {
            state.index().into()
        }
    };
    trace.stack(step).map(move |frame| {
        let symbol = stacked_symbol(parsed, trace, step, frame);
        match (frame.node, frame.state) {
            (_, None) => symbol,
            (None, Some(state)) => state_name(state),
            (Some(_), Some(state)) => text!("{} {}", symbol, state_name(state)),
        }
    })
}

/// The top of the stack before a step, bottom first.
pub fn stack(parsed: &Parsed, trace: &Trace, step: usize, most: usize, reader: Reader) -> Text {
    let mut entries = cut(stack_entries(parsed, trace, step, reader), most);
    entries.reverse();
    Text::join(entries, " ")
}

/// The input from a position on, with the end marker.
pub fn remaining(parsed: &Parsed, position: usize, most: usize) -> Text {
    Text::join(cut(tokens_from(parsed, position), most), " ")
}

pub fn tokens_from(parsed: &Parsed, position: usize) -> impl Iterator<Item = Text> {
    let names = parsed.names();
    parsed.input.terminals()[position..]
        .iter()
        .copied()
        .chain([names.grammar.end_marker()])
        .map(move |id| names.of(id))
}

pub fn action(names: &Names, trace: &Trace, step: usize) -> Text {
    let lookahead = trace.steps()[step].lookahead;
    let top = trace
        .stack(step)
        .next()
        .map(|frame| names.of(frame.symbol))
        .unwrap_or_default();
    let recovery = |what: Text| what.marked(Mark::Settled);
    match trace.steps()[step].action {
        Move::Predict(id) => names.of(id),
        Move::Match => msg!(names; "move-match", lookahead),
        Move::Shift(to) => msg!("move-shift", state = to.index()),
        Move::Reduce(id, _) => msg!(names; "move-reduce", number = id.index(), production = id),
        Move::Accept => msg!("move-accept").marked(Mark::Good),
        Move::Error => msg!("move-error").marked(Mark::Conflict),
        Move::Loop => msg!("move-loop").marked(Mark::Conflict),
        Move::Skip => recovery(msg!(names; "move-skip", lookahead)),
        Move::Pop => recovery(msg!("move-pop", top)),
        Move::Restart => recovery(msg!(names; "move-restart", start = names.grammar.start())),
        Move::Assume(phrase, to) => {
            recovery(msg!(names; "move-assume", phrase, state = to.index()))
        }
        Move::ShiftError(to) => {
            recovery(msg!(names; "move-shift-error", lookahead, state = to.index()))
        }
        _ => msg!("move-end-with-errors").marked(Mark::Conflict),
    }
}

pub fn table<'a>(parsed: &'a Parsed, trace: &'a Trace, reader: Reader) -> Table<'a> {
    let (names, most) = (parsed.names(), most_symbols(trace, MOST_SYMBOLS));
    if Textbook::current() == Textbook::Chinese {
        return book::table(parsed, trace, most);
    }
    let rows = Rows::new(trace.steps().len(), move |step| {
        let input = remaining(parsed, trace.steps()[step].position(), most);
        let action = match (trace.steps()[step].action, reader) {
            (Move::Reduce(id, _), Reader::Program) => {
                msg!(names; "move-reduce-unnumbered", production = id)
            }
            _ => action(&names, trace, step),
        };
        vec![
            (step + 1).into(),
            stack(parsed, trace, step, most, reader),
            input,
            action,
        ]
    });
    Table {
        columns: columns(trace),
        rows,
    }
}

pub fn columns(trace: &Trace) -> Vec<Column> {
    match Textbook::current() {
        Textbook::Chinese => book::columns(trace),
        Textbook::Dragon => vec![
            Column::right(msg!("trace-step")),
            Column::left(msg!("trace-stack")),
            Column::right(msg!("trace-input")),
            Column::left(msg!("trace-action")),
        ],
    }
}

/// One word for a kind of move, as JSON and the online judges have it.
pub fn keyword(step: Move) -> &'static str {
    match step {
        Move::Predict(_) => "predict",
        Move::Match => "match",
        Move::Shift(_) => "shift",
        Move::Reduce(..) => "reduce",
        Move::Accept => "accept",
        Move::Error => "error",
        Move::Loop => "loop",
        Move::Skip => "skip",
        Move::Pop => "pop",
        Move::Restart => "restart",
        Move::Assume(..) => "assume",
        Move::ShiftError(_) => "shift-error",
        _ => "finish",
    }
}

/// What online judges for this exercise expect.
pub fn write_judge(out: &mut dyn Write, parsed: &Parsed) -> io::Result<()> {
    let Some(trace) = &parsed.trace else {
        return writeln!(
            out,
            "{}",
            if parsed.accepted() { "accept" } else { "error" }
        );
    };
    let names = parsed.names();
    for (index, step) in trace.steps().iter().enumerate() {
        if trace.order() == Order::Leftmost {
            let mut stack: Vec<&str> = trace
                .stack(index)
                .map(|frame| names.bare(frame.symbol))
                .collect();
            stack.reverse();
            let tokens = parsed.input.terminals()[step.position()..]
                .iter()
                .copied()
                .chain([names.grammar.end_marker()]);
            let input: String = tokens.map(|id| names.bare(id)).collect();
            write!(out, "{}\t{}\t", visible(&stack.concat()), visible(&input))?;
        }
        match step.action {
            Move::Predict(id) | Move::Reduce(id, _) => writeln!(out, "{}", id.index())?,
            other => writeln!(out, "{}", keyword(other))?,
        }
    }
    Ok(())
}
