//! The JSON of what holds trees: parses and the examples of conflicts.

use std::io::{self, Write};

use parsewalk::grammar::{Grammar, TerminalId};
use parsewalk::language::conflicts::Evidence;
use parsewalk::parse::{Move, NodeId, Order, Trace, Tree, Values};
use serde_json::{Value, json};

use super::stream::{Object, list, object, value};
use super::{action, names};
use crate::report::cases::Case;
use crate::report::parsing::{Parsed, is_exact_integer, steps};

/// A whole number is written without a fraction.
fn number(value: f64) -> Value {
    if is_exact_integer(value) {
        (value as i64).into()
    } else {
        value.into()
    }
}

/// Writes nested objects without recursion. `text_at` gives the text of the token at a position.
pub fn tree<'a>(
    out: &mut dyn Write,
    grammar: &Grammar,
    tree: &Tree,
    text_at: impl Fn(usize) -> Option<&'a str>,
    values: Option<&Values>,
) -> io::Result<()> {
    let text = |node: NodeId| text_at(tree[node].token()?);
    let (mut open, mut first) = (0, true);
    for (node, depth) in tree.walk(Order::Leftmost) {
        for _ in depth..open {
            out.write_all(b"]}")?;
            first = false;
        }
        out.write_all(if first {
            &b"{\"symbol\":"[..]
        } else {
            b",{\"symbol\":"
        })?;
        value(out, grammar.name(tree[node].symbol()))?;
        if let Some(found) = values.and_then(|values| values.of(node)) {
            write!(out, ",\"value\":{}", number(found))?;
        }
        first = tree[node].production().is_some();
        open = depth + usize::from(first);
        if let Some(production) = tree[node].production() {
            write!(out, ",\"production\":{},\"children\":[", production.index())?;
        } else {
            out.write_all(b",\"text\":")?;
            value(
                out,
                text(node).unwrap_or(grammar.word(tree[node].symbol()).name()),
            )?;
            out.write_all(b"}")?;
        }
    }
    (0..open).try_for_each(|_| out.write_all(b"]}"))
}

/// A step holds what it changes, not the whole stack, so that the output is linear.
fn step(json: &mut Object, grammar: &Grammar, trace: &Trace, index: usize) -> io::Result<()> {
    let step = &trace.steps()[index];
    json.field("action", steps::keyword(step.action))?;
    json.field("position", step.position())?;
    match trace.stack(index).next().map(|top| (top.symbol, top.state)) {
        Some((_, Some(state))) => json.field("state", state.index())?,
        top => json.field("top", top.map(|(symbol, _)| grammar.name(symbol)))?,
    }
    if let Move::Predict(id) | Move::Reduce(id, _) = step.action {
        json.field("production", id.index())?;
    }
    if let Move::Assume(phrase, _) = step.action {
        json.field("symbol", grammar.name(phrase))?;
    }
    match step.action {
        Move::Shift(to) | Move::Reduce(_, to) | Move::Assume(_, to) | Move::ShiftError(to) => {
            json.field("to", to.index())
        }
        _ => Ok(()),
    }
}

pub fn parse(json: &mut Object, parsed: &Parsed) -> io::Result<()> {
    let grammar = &*parsed.analysis.grammar;
    json.field("accepted", parsed.accepted())?;
    if parsed.is_derivable {
        json.field("derivable", true)?;
    }
    json.field("method", parsed.method.key())?;
    if !parsed.request.quiet {
        json.list(
            "tokens",
            parsed.input.terminals().iter().map(|&id| grammar.name(id)),
        )?;
        let indexes = parsed
            .trace
            .iter()
            .flat_map(|trace| (0..trace.steps().len()).map(move |index| (trace, index)));
        list(json.key("steps")?, indexes, |out, (trace, index)| {
            object(out, |json| step(json, grammar, trace, index))
        })?;
        let text_at = |position| Some(parsed.text_at(parsed.input.span(position)));
        match parsed.trace.as_ref().filter(|_| parsed.accepted()) {
            Some(trace) => tree(
                json.key("tree")?,
                grammar,
                trace.tree(),
                text_at,
                parsed.values.as_ref(),
            )?,
            None => json.field("tree", ())?,
        }
        derivation(json, parsed)?;
    }
    if !parsed.request.quiet || grammar.has_values() {
        json.field("value", parsed.value().map(number))?;
        json.field(
            "value_error",
            parsed.value_fault().map(|fault| fault.to_string()),
        )?;
    }
    // A table with conflicts, or one that precedence settled, cannot tell.
    let by_table = parsed.table().is_some_and(|table| table.is_member()) || !parsed.accepted();
    json.field(
        "ambiguous",
        parsed
            .forest
            .as_ref()
            .map(|forest| forest.is_ambiguous())
            .or(by_table.then_some(false)),
    )?;

    let error = |position: usize, found: &str, expected: Vec<TerminalId>| {
        (
            position,
            json!({"position": position, "found": found, "expected": names(grammar, expected)}),
        )
    };
    let strays = parsed
        .input
        .strays()
        .iter()
        .map(|stray| error(stray.position, parsed.text_at(stray.span), Vec::new()));
    let syntax = parsed.outcome.errors.iter().map(|found| {
        error(
            found.position,
            grammar.name(found.found),
            found.expected.iter().collect(),
        )
    });
    let mut errors: Vec<_> = strays.chain(syntax).collect();
    errors.sort_by_key(|&(position, _)| position);
    json.list("errors", errors.into_iter().map(|(_, error)| error))?;
    match &parsed.outcome.looped {
        Some(looped) => json.list("loop", looped.productions.iter().map(|id| id.index())),
        None => Ok(()),
    }
}

pub fn derivation(json: &mut Object, parsed: &Parsed) -> io::Result<()> {
    let Some(trace) = parsed.trace.as_ref().filter(|_| parsed.accepted()) else {
        return json.field("derivation", ());
    };
    object(json.key("derivation")?, |json| {
        json.field(
            "order",
            if trace.order() == Order::Leftmost {
                "leftmost"
            } else {
                "rightmost"
            },
        )?;
        json.list(
            "productions",
            trace.tree().derivation(trace.order()).map(|id| id.index()),
        )
    })
}

fn evidence<A: Copy + Ord>(
    json: &mut Object,
    grammar: &Grammar,
    evidence: &Evidence<A>,
    name: fn(A) -> Value,
) -> io::Result<()> {
    let with_example = evidence.examples.iter().map(|example| &example.action);
    let mut actions: Vec<A> = with_example
        .chain(&evidence.impossible)
        .chain(&evidence.too_long)
        .copied()
        .collect();
    actions.sort();
    json.field("symbol", grammar.name(evidence.lookahead))?;
    json.list("actions", actions.into_iter().map(name))?;
    json.field("ambiguous", evidence.ambiguous)?;
    list(json.key("examples")?, &evidence.examples, |out, example| {
        object(out, |json| {
            json.field("action", name(example.action))?;
            json.field("sentence", names(grammar, example.sentence.iter().copied()))?;
            json.field("position", example.position)?;
            json.field("reachable", example.is_reachable)?;
            tree(json.key("tree")?, grammar, &example.tree, |_| None, None)
        })
    })
}

pub fn conflicts(json: &mut Object, grammar: &Grammar, cases: &[Case]) -> io::Result<()> {
    list(json.key("conflicts")?, cases, |out, case| {
        object(out, |json| match case {
            Case::Ll(conflict, _, found) => {
                json.field("nonterminal", grammar.name(conflict.nonterminal))?;
                evidence(json, grammar, found, |id| id.index().into())
            }
            Case::Lr(_, conflict, found) => {
                json.field("state", conflict.state.index())?;
                evidence(json, grammar, found, |held| action(held).into())
            }
        })
    })
}
