//! Sentential forms, read off a trace: what was matched and the stack top down, the stack and what
//! is left bottom up. So any form can be shown without those before it.

use parsewalk::grammar::Symbol;
use parsewalk::parse::{Move, Order, Trace};

use super::Parsed;
use super::steps::most_symbols;
use crate::report::doc::{Block, Rows};
use crate::report::names::string;
use crate::report::text::{Mark, Text, cut, text};
use crate::report::words::msg;

/// A written derivation shows this many symbols on each side of where it is working.
const MOST_SYMBOLS: usize = 60;

pub fn title(trace: &Trace) -> Text {
    if trace.order() == Order::Leftmost {
        msg!("derivation-leftmost")
    } else {
        msg!("derivation-rightmost")
    }
}

/// The form after `applied` of the trace's productions, with the symbol that the derivation
/// replaces next marked.
pub fn form(parsed: &Parsed, trace: &Trace, applied: usize, most: usize) -> Text {
    let (names, tokens) = (parsed.names(), parsed.input.terminals());
    let step = applied
        .checked_sub(1)
        .map_or(0, |last| trace.derivation_steps()[last] as usize + 1);
    let (read, unread) = tokens.split_at(trace.steps()[step].position());
    let mut marked = false;
    let stack = trace
        .stack(step)
        .filter(|frame| frame.node.is_some())
        .map(|frame| match frame.symbol {
            Symbol::Nonterminal(id) if !std::mem::replace(&mut marked, true) => {
                names.of(id).marked(Mark::Focus)
            }
            symbol => names.of(symbol),
        });
    let (before, after) = match trace.order() {
        Order::Leftmost => (
            cut(read.iter().rev().map(|&id| names.of(id)), most),
            cut(stack, most),
        ),
        Order::Rightmost => (
            cut(stack, most),
            cut(unread.iter().map(|&id| names.of(id)), most),
        ),
    };
    string(before.into_iter().rev().chain(after))
}

/// The derivation as far as the parser has found it before a step, from the start symbol's side.
pub fn lines<'a>(parsed: &'a Parsed, trace: &'a Trace, step: usize, most: usize) -> Rows<'a, Text> {
    let applied = trace
        .derivation_steps()
        .partition_point(|&at| (at as usize) < step);
    let bottom_up = trace.order() == Order::Rightmost;
    // Accepting applies production 0, which belongs to the derivation if the author wrote it.
    let crowned = bottom_up
        && parsed.analysis.grammar.has_own_augmentation()
        && trace.steps()[step].action == Move::Accept;
    let last = applied + usize::from(crowned);
    Rows::new(last + 1, move |row| match row {
        0 if crowned => text!("  {}", parsed.names().of(parsed.analysis.grammar.start())),
        _ => text!(
            "{} {}",
            if row == 0 { " " } else { "⇒" },
            form(
                parsed,
                trace,
                if bottom_up { last - row } else { row },
                most
            )
        ),
    })
}

pub fn blocks<'a>(parsed: &'a Parsed, trace: &'a Trace) -> Vec<Block<'a>> {
    vec![
        Block::Paragraph(title(trace)),
        Block::Lines(lines(
            parsed,
            trace,
            trace.steps().len() - 1,
            most_symbols(trace, MOST_SYMBOLS),
        )),
    ]
}
