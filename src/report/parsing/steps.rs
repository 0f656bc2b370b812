//! The rows of a trace: stack, remaining input and action.

use std::io::{self, Write};

use parsewalk::parse::{Frame, Move, Order, Trace};

use super::{Parsed, number};
use crate::report::doc::{Column, Rows, Table};
use crate::report::names::{Names, say};
use crate::report::text::{Mark, Text, text, visible};

/// A table shows this much of a stack or an input, so that its size stays linear.
const MOST_SYMBOLS: usize = 30;
/// A trace of more steps than this is searched rather than read, so its rows are kept short.
const LONG_TRACE: usize = 10_000;
const MOST_SYMBOLS_IF_LONG: usize = 5;

/// How many symbols a written row of this trace shows on each side.
pub(super) fn most_symbols(trace: &Trace, usually: usize) -> usize {
    if trace.steps().len() > LONG_TRACE { MOST_SYMBOLS_IF_LONG } else { usually }
}

/// The top of the stack before a step, bottom first. If `with_handle`, the handle is marked.
pub fn stack(parsed: &Parsed, trace: &Trace, step: usize, most: usize, with_handle: bool) -> Text {
    let names = parsed.names();
    let handle = match trace.steps()[step].action {
        Move::Reduce(id, _) if with_handle => names.grammar[id].body.len(),
        _ => 0,
    };
    let entry = |(depth, frame): (usize, &Frame)| {
        let value = parsed.values.as_ref().zip(frame.node.filter(|&node| trace.is_complete(node, step)));
        let symbol = match value.and_then(|(values, node)| values.of(node)) {
            Some(value) => say!(names, "{}={}", frame.symbol, number(value)),
            None => names.of(frame.symbol),
        };
        let entry = match (frame.node, frame.state) {
            (_, None) => symbol,
            (None, Some(state)) => state.index().into(),
            (Some(_), Some(state)) => text!("{} {}", symbol, state.index()),
        };
        if depth < handle { entry.marked(Mark::Focus) } else { entry }
    };
    let mut entries = cut(trace.stack(step).enumerate().map(entry), most);
    entries.reverse();
    Text::join(entries, " ")
}

/// At most `most` parts, and … if there were more.
pub fn cut(mut parts: impl Iterator<Item = Text>, most: usize) -> Vec<Text> {
    let mut shown: Vec<Text> = parts.by_ref().take(most).collect();
    shown.extend(parts.next().map(|_| "…".into()));
    shown
}

/// The input from a position on, with the end marker.
pub fn remaining(parsed: &Parsed, position: usize, most: usize) -> Text {
    let names = parsed.names();
    let tokens = parsed.input.terminals()[position..].iter().copied().chain([names.grammar.end_marker()]);
    Text::join(cut(tokens.map(|id| names.of(id)), most), " ")
}

pub fn action(names: &Names, trace: &Trace, step: usize) -> Text {
    let lookahead = trace.steps()[step].lookahead;
    let top = trace.stack(step).next().map(|frame| names.of(frame.symbol)).unwrap_or_default();
    let recovery = |what: Text| what.marked(Mark::Settled);
    match trace.steps()[step].action {
        Move::Predict(id) => names.of(id),
        Move::Match => say!(names, "match {}", lookahead),
        Move::Shift(to) => text!("shift {}", to.index()),
        Move::Reduce(id, _) => say!(names, "reduce {}", id),
        Move::Accept => Text::from("accept").marked(Mark::Good),
        Move::Error => Text::from("error").marked(Mark::Conflict),
        Move::Loop => Text::from("loop").marked(Mark::Conflict),
        Move::Skip => recovery(say!(names, "skip {}", lookahead)),
        Move::Pop => recovery(text!("pop {}", top)),
        Move::Restart => recovery(say!(names, "restart {}", names.grammar.start())),
        Move::Assume(phrase, to) => recovery(say!(names, "assume {} {}", phrase, to.index())),
        Move::ShiftError(to) => recovery(say!(names, "shift {} {}", lookahead, to.index())),
        _ => Text::from("end, with errors").marked(Mark::Conflict),
    }
}

pub fn table<'a>(parsed: &'a Parsed, trace: &'a Trace) -> Table<'a> {
    let (names, most) = (parsed.names(), most_symbols(trace, MOST_SYMBOLS));
    let rows = Rows::new(trace.steps().len(), move |step| {
        let input = remaining(parsed, trace.steps()[step].position(), most);
        vec![(step + 1).into(), stack(parsed, trace, step, most, false), input, action(&names, trace, step)]
    });
    Table {
        columns: vec![Column::right("Step"), Column::left("Stack"), Column::right("Input"), Column::left("Action")],
        rows,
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
        return writeln!(out, "{}", if parsed.accepted() { "accept" } else { "error" });
    };
    let names = parsed.names();
    for (index, step) in trace.steps().iter().enumerate() {
        if trace.order() == Order::Leftmost {
            let mut stack: Vec<&str> = trace.stack(index).map(|frame| names.bare(frame.symbol)).collect();
            stack.reverse();
            let tokens =
                parsed.input.terminals()[step.position()..].iter().copied().chain([names.grammar.end_marker()]);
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
