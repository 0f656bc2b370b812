//! Why a parser makes a move.

use parsewalk::grammar::Symbol;
use parsewalk::parse::{Move, Trace};

use super::{Fact, Reason, SetFact, ll, lr};
use crate::report::analysis::Table;
use crate::report::methods::Method;
use crate::report::parsing::Parsed;
use crate::report::text::Text;
use crate::report::words::{msg, sentences};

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
        (Some(Fact::LlCell(nonterminal, terminal)), Some(Table::Ll(table))) => table
            .conflicts()
            .binary_search(&parsewalk::ll::Conflict {
                nonterminal,
                terminal,
            })
            .is_ok(),
        (Some(Fact::LrCell(_, state, _)), Some(Table::Lr(table))) => table
            .conflicts()
            .binary_search(&parsewalk::lr::Conflict {
                state,
                terminal: own.lookahead,
            })
            .is_ok(),
        _ => false,
    };
    // Recovery makes its own moves, also those that it makes on yacc's `error`.
    conflict
        && matches!(
            own.action,
            Move::Predict(_) | Move::Shift(_) | Move::Reduce(..) | Move::Accept | Move::Loop
        )
        && parsed
            .input
            .terminals()
            .get(own.position())
            .is_none_or(|&next| next == own.lookahead)
}

/// The actions of the step's cell, if the parser must choose among several.
pub fn choices(parsed: &Parsed, trace: &Trace, step: usize) -> Vec<Text> {
    let names = parsed.names();
    match (cell_used(parsed, trace, step), parsed.table()) {
        _ if !is_choice(parsed, trace, step) => Vec::new(),
        (Some(Fact::LlCell(row, column)), Some(Table::Ll(table))) => table
            .cell(names.grammar, row, column)
            .map(|id| names.of(id))
            .collect(),
        (Some(Fact::LrCell(_, state, Symbol::Terminal(column))), Some(Table::Lr(table))) => {
            let word = |action| match action {
                parsewalk::lr::Action::Shift(to) => msg!("why-choice-shift", state = to.index()),
                parsewalk::lr::Action::Reduce(id) => {
                    msg!(names; "why-choice-reduce", production = id)
                }
                parsewalk::lr::Action::Accept => msg!("why-choice-accept"),
            };
            table
                .cell(names.grammar, state, column)
                .actions
                .into_iter()
                .map(word)
                .collect()
        }
        _ => Vec::new(),
    }
}

pub fn explain(parsed: &Parsed, trace: &Trace, step: usize) -> Vec<Reason> {
    let (names, grammar) = (parsed.names(), &*parsed.analysis.grammar);
    let (action, next) = (trace.steps()[step].action, trace.steps()[step].lookahead);
    let Some(top) = trace.stack(step).next() else {
        return Vec::new();
    };
    let used = cell_used(parsed, trace, step);
    let cell = match used {
        Some(Fact::LlCell(row, column)) => ll::cell_name(&names, row, column),
        Some(Fact::LrCell(_, state, column)) => lr::cell_name(&names, state, column),
        _ => Text::default(),
    };
    let scene = match top.state {
        Some(state) => msg!(names; "why-move-state-on-top", next, state = state.index()),
        None => msg!(names; "why-move-symbol-on-top", next, symbol = top.symbol),
    };
    let text = match action {
        Move::Predict(id) => {
            let (number, head) = (id.index(), top.symbol);
            let source = match used {
                Some(_) => msg!("why-move-cell-holds", cell, number),
                None => msg!("why-move-tree-uses", number),
            };
            let effect = match &*grammar[id].body {
                [] => msg!(names; "why-move-predict-empty", head),
                &[symbol] => msg!(names; "why-move-predict-one", head, symbol),
                body => msg!(names; "why-move-predict", head, body, first = body[0]),
            };
            return vec![
                sentences([scene, source, effect]).resting_on(used.unwrap_or(Fact::Production(id))),
            ];
        }
        Move::Match => sentences([scene, msg!(names; "why-move-match", next)]),
        Move::Shift(to) => sentences([
            scene,
            msg!(names; "why-move-shift", cell, next, state = to.index()),
        ]),
        Move::Reduce(id, to) => {
            let (head, body) = (grammar[id].head, &*grammar[id].body);
            let under = trace
                .stack(step)
                .nth(body.len())
                .and_then(|frame| frame.state)
                .unwrap_or(to);
            let (number, goto, state) = (
                id.index(),
                lr::cell_name(&names, under, head.into()),
                to.index(),
            );
            let effect = match body {
                [] => msg!(names; "why-move-reduce-empty", cell, number, head, goto, state),
                _ => msg!(names; "why-move-reduce", cell, number, body, head, goto, state),
            };
            sentences([scene, effect])
        }
        Move::Accept if top.state.is_some() => {
            sentences([scene, msg!("why-move-accept", cell), parsed.verdict()])
        }
        Move::Accept => sentences([msg!("why-move-both-ended"), parsed.verdict()]),
        Move::Error => {
            let error = parsed
                .outcome
                .errors
                .iter()
                .find(|error| error.position == trace.steps()[step].position());
            let cause = if used.is_some() {
                msg!("why-move-no-action", cell)
            } else {
                msg!("why-move-mismatch")
            };
            let found = parsed
                .derivable_notice()
                .or_else(|| error.map(|error| parsed.syntax_error(error)));
            sentences([scene, cause, found.unwrap_or_default()])
        }
        Move::Loop => parsed.loop_named().unwrap_or_default(),
        _ => return vec![recovery(parsed, trace, step, top.symbol)],
    };
    vec![Reason {
        text,
        rests_on: used,
    }]
}

fn recovery(parsed: &Parsed, trace: &Trace, step: usize, top: Symbol) -> Reason {
    let (names, next) = (parsed.names(), trace.steps()[step].lookahead);
    let top_down = parsed.method == Method::Ll1;
    let text = match (trace.steps()[step].action, top) {
        (Move::Pop, Symbol::Nonterminal(id))
            if top_down && parsed.analysis.sets.follow(id).contains(next) =>
        {
            let text = msg!(names; "why-recovery-missing", next, top);
            return text.resting_on(Fact::Set(SetFact::Follow(id, Some(next))));
        }
        (Move::Pop, Symbol::Nonterminal(_)) if top_down => {
            msg!(names; "why-recovery-input-ended", top)
        }
        (Move::Pop, _) if top_down => msg!(names; "why-recovery-pop-terminal", top),
        (Move::Pop, _) => {
            msg!(names; "why-recovery-pop-state", top)
        }
        (Move::Skip, _) => msg!(names; "why-recovery-skip", next),
        (Move::Restart, _) => {
            msg!(names; "why-recovery-restart", next)
        }
        (Move::Assume(id, to), _) => {
            let text = msg!(names; "why-recovery-assume", next, symbol = id, state = to.index());
            return text.resting_on(Fact::Set(SetFact::Follow(id, Some(next))));
        }
        (Move::ShiftError(_), _) => {
            msg!(names; "why-recovery-shift-error", next)
        }
        _ => msg!("why-recovery-finished", count = parsed.outcome.errors.len()),
    };
    text.into()
}
