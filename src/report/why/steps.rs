//! Why a parser makes a move.

use parsewalk::grammar::Symbol;
use parsewalk::parse::{Move, Trace};

use super::{Fact, Reason, SetFact, ll, lr};
use crate::report::analysis::Table;
use crate::report::methods::Method;
use crate::report::names::say;
use crate::report::parsing::Parsed;
use crate::report::text::{Text, count, text};

/// The cell that the parser looks at in a step.
pub fn cell_used(parsed: &Parsed, trace: &Trace, step: usize) -> Option<Fact> {
    let (top, lookahead) = (trace.stack(step).next()?, trace.steps()[step].lookahead);
    match parsed.method {
        Method::Ll1 => Some(Fact::LlCell(top.symbol.nonterminal()?, lookahead)),
        Method::Lr(method) => Some(Fact::LrCell(method, top.state?, lookahead.into())),
        Method::Earley => None,
    }
}

/// Whether the step's cell holds a conflict.
pub fn is_choice(parsed: &Parsed, trace: &Trace, step: usize) -> bool {
    let own = trace.steps()[step];
    let conflict = match (cell_used(parsed, trace, step), parsed.table()) {
        (Some(Fact::LlCell(nonterminal, terminal)), Some(Table::Ll(table))) => {
            table.conflicts().binary_search(&parsewalk::ll::Conflict { nonterminal, terminal }).is_ok()
        }
        (Some(Fact::LrCell(_, state, _)), Some(Table::Lr(table))) => {
            table.conflicts().binary_search(&parsewalk::lr::Conflict { state, terminal: own.lookahead }).is_ok()
        }
        _ => false,
    };
    // Recovery makes its own moves, also those that it makes on yacc's `error`.
    conflict
        && matches!(own.action, Move::Predict(_) | Move::Shift(_) | Move::Reduce(..) | Move::Accept | Move::Loop)
        && parsed.input.terminals().get(own.position()).is_none_or(|&next| next == own.lookahead)
}

/// The actions of the step's cell, if the parser must choose among several.
pub fn choices(parsed: &Parsed, trace: &Trace, step: usize) -> Vec<Text> {
    let names = parsed.names();
    match (cell_used(parsed, trace, step), parsed.table()) {
        _ if !is_choice(parsed, trace, step) => Vec::new(),
        (Some(Fact::LlCell(row, column)), Some(Table::Ll(table))) => {
            table.cell(names.grammar, row, column).map(|id| names.of(id)).collect()
        }
        (Some(Fact::LrCell(_, state, Symbol::Terminal(column))), Some(Table::Lr(table))) => {
            let word = |action| match action {
                parsewalk::lr::Action::Shift(to) => text!("shift {}", to.index()),
                parsewalk::lr::Action::Reduce(id) => say!(names, "reduce {}", id),
                parsewalk::lr::Action::Accept => "accept".into(),
            };
            table.cell(names.grammar, state, column).actions.into_iter().map(word).collect()
        }
        _ => Vec::new(),
    }
}

pub fn explain(parsed: &Parsed, trace: &Trace, step: usize) -> Vec<Reason> {
    let (names, grammar) = (parsed.names(), &*parsed.analysis.grammar);
    let (action, next) = (trace.steps()[step].action, trace.steps()[step].lookahead);
    let Some(top) = trace.stack(step).next() else { return Vec::new() };
    let used = cell_used(parsed, trace, step);
    let cell = match used {
        Some(Fact::LlCell(row, column)) => ll::cell_name(&names, row, column),
        Some(Fact::LrCell(_, state, column)) => lr::cell_name(&names, state, column),
        _ => Text::default(),
    };
    let on_top = top.state.map_or_else(|| names.of(top.symbol), |state| text!("State {}", state.index()));
    let scene = say!(names, "{} is on top and {} is next.", on_top, next);
    let text = match action {
        Move::Predict(id) => {
            let source = if used.is_some() { text!("{} holds", cell) } else { "This tree takes".into() };
            let pushed = match &*grammar[id].body {
                [] => "nothing is pushed".into(),
                [only] => say!(names, "{} is pushed", *only),
                body => say!(names, "{} is pushed, with {} on top", body, body[0]),
            };
            let text = say!(
                names,
                "{} {} production {}, so {} is popped and {}.",
                scene,
                source,
                id.index(),
                top.symbol,
                pushed
            );
            return vec![text.resting_on(used.unwrap_or(Fact::Production(id)))];
        }
        Move::Match => say!(names, "{} They match, so it is popped and the input moves on.", scene),
        Move::Shift(to) => {
            say!(names, "{} {} says shift, so {} and state {} are pushed.", scene, cell, next, to.index())
        }
        Move::Reduce(id, to) => {
            let (head, body) = (grammar[id].head, &*grammar[id].body);
            let popped =
                if body.is_empty() { "nothing is popped".into() } else { say!(names, "the handle {} is popped", body) };
            let under = trace.stack(step).nth(body.len()).and_then(|frame| frame.state).unwrap_or(to);
            let template = "{} {} says reduce by production {}, so {}, and {} is pushed with {} = {}.";
            say!(
                names,
                template,
                scene,
                cell,
                id.index(),
                popped,
                head,
                lr::cell_name(&names, under, head.into()),
                to.index()
            )
        }
        Move::Accept if top.state.is_some() => text!("{} {} says accept. {}", scene, cell, parsed.verdict()),
        Move::Accept => text!("The stack and the input have both reached the end marker. {}", parsed.verdict()),
        Move::Error => {
            let error = parsed.outcome.errors.iter().find(|error| error.position == trace.steps()[step].position());
            let cause = if used.is_some() { text!("{} has no action.", cell) } else { "They differ.".into() };
            let found = parsed.derivable_notice().or_else(|| error.map(|error| parsed.syntax_error(error)));
            text!("{} {} {}", scene, cause, found.unwrap_or_default())
        }
        Move::Loop => parsed.loop_named().unwrap_or_default(),
        _ => return vec![recovery(parsed, trace, step, top.symbol)],
    };
    vec![Reason { text, rests_on: used }]
}

fn recovery(parsed: &Parsed, trace: &Trace, step: usize, top: Symbol) -> Reason {
    let (names, next) = (parsed.names(), trace.steps()[step].lookahead);
    let top_down = parsed.method == Method::Ll1;
    let text = match (trace.steps()[step].action, top) {
        (Move::Pop, Symbol::Nonterminal(id)) if top_down && parsed.analysis.sets.follow(id).contains(next) => {
            let text = say!(names, "Recovery: {} ∈ FOLLOW({}), so {} is given up as missing.", next, id, id);
            return text.resting_on(Fact::Set(SetFact::Follow(id, Some(next))));
        }
        (Move::Pop, Symbol::Nonterminal(_)) if top_down => {
            say!(names, "Recovery: the input has ended, so {} is given up.", top)
        }
        (Move::Pop, _) if top_down => say!(names, "Recovery: {} is popped, as if it had been in the input.", top),
        (Move::Pop, _) => {
            say!(names, "Recovery: {} is popped, to get down to a state from which the parse can go on.", top)
        }
        (Move::Skip, _) => say!(names, "Recovery: the parse cannot go on at {}, so that token is skipped.", next),
        (Move::Restart, _) => {
            say!(names, "Recovery: the stack is empty and {} can begin a sentence, so the parse begins again.", next)
        }
        (Move::Assume(id, to), _) => {
            let text = say!(
                names,
                "Recovery: {} ∈ FOLLOW({}), so {} is pushed with state {}, as if it had been read.",
                next,
                id,
                id,
                to.index()
            );
            return text.resting_on(Fact::Set(SetFact::Follow(id, Some(next))));
        }
        (Move::ShiftError(_), _) => {
            say!(names, "Recovery: this state can shift the token {}, which stands for the faulty part.", next)
        }
        _ => text!(
            "The input has ended, with {} reported. One that comes within three tokens of another is mended without a report.",
            count(parsed.outcome.errors.len(), "error")
        ),
    };
    text.into()
}
