//! The usual ways out of a conflict: a transform, a precedence line, a stronger method.

use parsewalk::grammar::{ProductionId, Symbol, TerminalId};
use parsewalk::language::conflicts::{LlCause, LrCause, ll_cause, lr_cause, resolving_states};
use parsewalk::lr::{Action, Method, StateId};
use parsewalk::notation::Notation;
use parsewalk::sets::Sets;
use parsewalk::{ll, lr};

use super::MOST_LISTED;
use crate::report::names::{self, Names};
use crate::report::text::{Role, Text, text};
use crate::report::words::{all_of, msg, sentences};

/// A set with more members than this is named but not written out.
const MOST_MEMBERS: usize = 8;

/// `fitting` is the weakest LR method that has no conflict left.
pub fn ll_fix(
    names: &Names,
    sets: &Sets,
    table: &ll::Table,
    conflict: ll::Conflict,
    ambiguous: bool,
    fitting: Option<Method>,
) -> Vec<Text> {
    let Some(cause) = ll_cause(names.grammar, sets, table, conflict) else {
        return Vec::new();
    };
    let ll::Conflict {
        nonterminal: head,
        terminal,
    } = conflict;
    let mut fixes = Vec::new();
    if ambiguous {
        fixes.push(msg!("conflict-fix-ll-ambiguous"));
    }
    fixes.push(match cause {
        LlCause::LeftRecursion(_) => msg!("conflict-fix-left-recursion"),
        LlCause::CommonPrefix([one, _], length) => {
            msg!(names; "conflict-fix-factor", prefix = &names.grammar[one].body[..length])
        }
        LlCause::FirstFirst(_) => msg!(names; "conflict-fix-deep-factor", terminal),
        LlCause::FirstFollow { begins, .. } if ambiguous => {
            msg!(names; "conflict-fix-keep-one", production = begins)
        }
        LlCause::FirstFollow { .. } => msg!(names; "conflict-fix-substitute", head, terminal),
        _ => msg!(names; "conflict-fix-one-epsilon", head),
    });
    fixes.extend(fitting.map(Method::name).map(|method| match ambiguous {
        true => msg!("conflict-fix-lr-with-precedence", method),
        false => msg!("conflict-fix-lr", method),
    }));
    fixes
}

/// `stronger` has the tables of stronger methods that are at hand.
pub fn lr_fix(
    names: &Names,
    sets: &Sets,
    table: &lr::Table,
    conflict: lr::Conflict,
    ambiguous: bool,
    stronger: &[&lr::Table],
    notation: Notation,
) -> Vec<Text> {
    let Some(cause) = lr_cause(names.grammar, table, conflict) else {
        return Vec::new();
    };
    let mut stronger: Vec<&lr::Table> = stronger
        .iter()
        .copied()
        .filter(|other| other.method() > table.method())
        .collect();
    stronger.sort_by_key(|other| other.method());
    for &other in stronger.iter().filter(|_| !ambiguous) {
        if let Some(states) = resolving_states(names.grammar, table, conflict, other) {
            let why = why_resolved(names, sets, table, conflict, other, &states);
            let fix = sentences([
                msg!("conflict-fix-stronger", method = other.method().name()),
                why,
            ]);
            return [fix]
                .into_iter()
                .chain(what_is_left(other, &stronger))
                .collect();
        }
    }
    let mut fixes = rewrites(names, cause, conflict.terminal, ambiguous, notation);
    if ambiguous {
        fixes.push(msg!("conflict-fix-no-stronger"));
    } else {
        let tried = stronger.last().map(|other| {
            msg!(
                "conflict-fix-stronger-fails",
                method = other.method().name()
            )
        });
        fixes.push(sentences([
            tried.unwrap_or_default(),
            msg!("conflict-fix-earley"),
        ]));
    }
    fixes
}

/// The changes to the grammar that can remove an LR conflict.
fn rewrites(
    names: &Names,
    cause: LrCause,
    terminal: TerminalId,
    ambiguous: bool,
    notation: Notation,
) -> Vec<Text> {
    let has_no_percent_lines = matches!(
        notation,
        Notation::JavaCc | Notation::Jflap | Notation::Cup | Notation::Antlr
    );
    let precedence =
        |reduce| (!has_no_percent_lines).then(|| precedence_lines(names, reduce, terminal));
    let mut fixes = Vec::new();
    match cause {
        LrCause::ShiftReduce { reduce, .. } if !ambiguous => {
            let with_risk = |lines| sentences([msg!("conflict-fix-precedence-risk"), lines]);
            fixes.push(put_off(names, &[reduce]));
            fixes.extend(precedence(reduce).map(with_risk));
        }
        LrCause::ShiftReduce {
            shift,
            reduce,
            dangling,
        } => {
            fixes.extend(precedence(reduce));
            fixes.push(match dangling {
                true => {
                    let (opener, head) = (
                        opener(names, shift.production),
                        names.grammar[shift.production].head,
                    );
                    msg!(names; "conflict-fix-dangling", terminal, opener, head)
                }
                false if is_infix(names, reduce) && is_infix(names, shift.production) => {
                    msg!("conflict-fix-levels")
                }
                false => msg!("conflict-fix-one-tree"),
            });
        }
        LrCause::ReduceReduce([one, other]) if ambiguous => {
            fixes.push(msg!(names; "conflict-fix-one-reduction", one, other))
        }
        LrCause::ReduceReduce(pair) => fixes.push(put_off(names, &pair)),
        _ if ambiguous => fixes.push(
            msg!(names; "conflict-fix-cycle", start = &*names.grammar[ProductionId::START].body),
        ),
        _ => {}
    }
    fixes
}

fn why_resolved(
    names: &Names,
    sets: &Sets,
    table: &lr::Table,
    conflict: lr::Conflict,
    stronger: &lr::Table,
    states: &[StateId],
) -> Text {
    let (grammar, terminal) = (names.grammar, conflict.terminal);
    let [state] = *states else {
        let mut kinds: Vec<(Option<Action>, Vec<Text>)> = Vec::new();
        for &state in states {
            let action = stronger
                .cell(grammar, state, terminal)
                .actions
                .first()
                .copied();
            match kinds.iter_mut().find(|kind| kind.0 == action) {
                Some(kind) => kind.1.push(state.into()),
                None => kinds.push((action, vec![state.into()])),
            }
        }
        let held = kinds.into_iter().map(|(action, states)| {
            let states = all_of(states, MOST_LISTED);
            match action {
                Some(action) => msg!("conflict-fix-action-in", action, states),
                None => msg!("conflict-fix-nothing-in", states),
            }
        });
        let actions = all_of(held, MOST_LISTED);
        return msg!(names; "conflict-fix-separate-states", terminal, count = states.len(), actions);
    };
    let here = table.cell(grammar, conflict.state, terminal).actions;
    let dropped = stronger
        .reductions(state)
        .filter(|&(id, on)| here.contains(&Action::Reduce(id)) && !on.contains(terminal));
    sentences(dropped.take(MOST_LISTED).map(|(production, set)| {
        let (head, is_short) = (grammar[production].head, set.len() <= MOST_MEMBERS);
        match (stronger.method(), sets.follow(head).contains(terminal)) {
            (Method::Slr1, _) if is_short => {
                msg!(names; "conflict-fix-follow-listed", production, head, set, terminal)
            }
            (Method::Slr1, _) => msg!(names; "conflict-fix-follow", production, head, terminal),
            (_, true) if is_short => {
                msg!(names; "conflict-fix-lookaheads-listed", terminal, head, production, set)
            }
            (_, true) => msg!(names; "conflict-fix-lookaheads", terminal, head, production),
            (_, false) => msg!(names; "conflict-fix-not-in-follow", terminal, head, production),
        }
    }))
}

/// What a method that removes one conflict leaves of the others.
fn what_is_left(chosen: &lr::Table, stronger: &[&lr::Table]) -> Option<Text> {
    let count = chosen.conflicts().len();
    let left = msg!(
        "conflict-fix-others-left",
        count,
        method = chosen.method().name()
    );
    let fitting = stronger.iter().find(|other| other.conflicts().is_empty());
    let fitting =
        fitting.map(|table| msg!("conflict-fix-none-left", method = table.method().name()));
    (count > 0).then(|| sentences([left, fitting.unwrap_or_default()]))
}

/// The `if` of an if statement, or else the head.
fn opener(names: &Names, production: ProductionId) -> Symbol {
    let production = &names.grammar[production];
    production
        .body
        .first()
        .copied()
        .filter(|first| first.terminal().is_some())
        .unwrap_or(production.head.into())
}

/// A name as a precedence line takes it, in our notation and in yacc's alike.
fn declared(name: &str) -> Text {
    let is_word = name.starts_with(char::is_alphabetic)
        && name.chars().all(|c| c.is_alphanumeric() || c == '_');
    if is_word && name != "ε" {
        return names::terminal(name);
    }
    let quote = if name.chars().count() == 1 { "'" } else { "\"" };
    let escaped = name
        .replace('\\', "\\\\")
        .replace(quote, &format!("\\{quote}"));
    Text::new(format!("{quote}{escaped}{quote}"), Role::Terminal)
}

fn is_infix(names: &Names, production: ProductionId) -> bool {
    let production = &names.grammar[production];
    matches!(*production.body, [first, _, .., last] if first == production.head.into() && last == first)
}

/// The lines that settle a shift of the terminal against a reduction.
fn precedence_lines(names: &Names, reduce: ProductionId, terminal: TerminalId) -> Text {
    let (grammar, production) = (names.grammar, &names.grammar[reduce]);
    let last_terminal = production
        .body
        .iter()
        .rev()
        .find_map(|symbol| symbol.terminal())
        .filter(|_| grammar.declarations().has_default_precedence());
    let ranked_by = production
        .prec
        .as_deref()
        .or(last_terminal.map(|id| grammar.text(id)));
    let (theirs, lookahead) = (
        grammar.precedence(terminal),
        declared(grammar.text(terminal)),
    );
    if theirs.is_some() && production.precedence.is_some() {
        return msg!(names; "conflict-fix-change-line", terminal);
    }
    if ranked_by == Some(grammar.text(terminal)) {
        return msg!("conflict-fix-add-line", lookahead);
    }
    let directive = if is_infix(names, reduce) {
        "%left"
    } else {
        "%precedence"
    };
    let line = |name: Text| text!("{} {}", directive, name);
    let (ours, first) = match ranked_by {
        Some(name) => (declared(name), Text::default()),
        None => {
            let taken = |name: &str| {
                let mut ranked = grammar
                    .declarations()
                    .levels
                    .iter()
                    .flat_map(|level| &level.names);
                grammar.symbol(name).is_some() || ranked.any(|other| **other == *name)
            };
            let fresh = (reduce.index()..)
                .map(|number| format!("P{number}"))
                .find(|name| !taken(name));
            let name = names::terminal(&fresh.unwrap_or_default());
            (
                name.clone(),
                msg!(names; "conflict-fix-add-prec", name, production = reduce),
            )
        }
    };
    let order = match (production.precedence.is_some(), theirs.is_some()) {
        (true, _) => msg!(
            "conflict-fix-line-below",
            name = ours,
            line = line(lookahead)
        ),
        (_, true) => msg!(
            "conflict-fix-line-above",
            line = line(ours),
            name = lookahead
        ),
        _ => msg!(
            "conflict-fix-two-lines",
            upper = line(ours),
            lower = line(lookahead)
        ),
    };
    sentences([first, order])
}

fn put_off(names: &Names, reductions: &[ProductionId]) -> Text {
    let mut heads: Vec<_> = reductions
        .iter()
        .map(|&id| names.grammar[id].head)
        .collect();
    heads.dedup();
    match all_of(heads.iter().map(|&head| names.of(head)), MOST_LISTED) {
        head if heads.len() == 1 => msg!("conflict-fix-delay-one", head),
        heads => msg!("conflict-fix-delay-several", heads),
    }
}
