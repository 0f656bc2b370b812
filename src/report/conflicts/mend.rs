//! The usual ways out of a conflict: a transform, a precedence line, a stronger method.

use parsewalk::grammar::{ProductionId, Symbol, TerminalId};
use parsewalk::language::conflicts::{LlCause, LrCause, ll_cause, lr_cause, resolving_states};
use parsewalk::lr::{Action, Method, StateId};
use parsewalk::sets::Sets;
use parsewalk::{ll, lr};

use super::MOST_LISTED;
use crate::report::methods::lr_name;
use crate::report::names::{self, Names, say};
use crate::report::text::{Role, Text, count, text};

/// A set with more members than this is named but not written out.
const MOST_MEMBERS: usize = 8;

/// `fitting` is the weakest LR method that has no conflict left.
pub fn ll_mend(
    names: &Names,
    sets: &Sets,
    table: &ll::Table,
    conflict: ll::Conflict,
    ambiguous: bool,
    fitting: Option<Method>,
) -> Vec<Text> {
    let Some(cause) = ll_cause(names.grammar, sets, table, conflict) else { return Vec::new() };
    let mut mends = Vec::new();
    if ambiguous {
        mends.push("Rewrite the rules so that each sentence has one tree. No ambiguous grammar is LL(1).".into());
    }
    mends.push(match cause {
        LlCause::LeftRecursion(_) => "Remove the left recursion, with the transform left-recursion.".into(),
        LlCause::CommonPrefix([one, _], length) => {
            say!(names, "Factor out {}, with the transform left-factor.", &names.grammar[one].body[..length])
        }
        LlCause::FirstFirst(_) => say!(
            names,
            "Expand the leading nonterminals until {} shows, and factor it out. The transform deep-factor tries that.",
            conflict.terminal
        ),
        LlCause::FirstFollow { begins, .. } if ambiguous => say!(
            names,
            "Or keep only {} in this cell, as is done for the dangling else. Check that no sentence is lost.",
            begins
        ),
        LlCause::FirstFollow { .. } => say!(
            names,
            "Write out {} where {} can follow it, and factor. Try the transforms epsilon and deep-factor.",
            conflict.nonterminal,
            conflict.terminal
        ),
        _ => say!(
            names,
            "Leave {} only one way to derive ε. The transform epsilon removes them all.",
            conflict.nonterminal
        ),
    });
    mends.extend(fitting.map(lr_name).map(|method| match ambiguous {
        true => text!("Or use {}, in which precedence settles every conflict. LL(1) ignores precedence.", method),
        false => text!("Or use {}, which has no conflict: it chooses a production after reading its body.", method),
    }));
    mends
}

/// `stronger` has the tables of stronger methods that are at hand.
pub fn lr_mend(
    names: &Names,
    sets: &Sets,
    table: &lr::Table,
    conflict: lr::Conflict,
    ambiguous: bool,
    stronger: &[&lr::Table],
) -> Vec<Text> {
    let Some(cause) = lr_cause(names.grammar, table, conflict) else { return Vec::new() };
    let mut stronger: Vec<&lr::Table> =
        stronger.iter().copied().filter(|other| other.method() > table.method()).collect();
    stronger.sort_by_key(|other| other.method());
    for &other in stronger.iter().filter(|_| !ambiguous) {
        if let Some(states) = resolving_states(names.grammar, table, conflict, other) {
            let why = why_resolved(names, sets, table, conflict, other, &states);
            let mend = text!("Use {}, which has no such conflict. {}", lr_name(other.method()), why);
            return [mend].into_iter().chain(what_is_left(other, &stronger)).collect();
        }
    }
    let mut mends = rewrites(names, cause, conflict.terminal, ambiguous);
    if ambiguous {
        mends.push("A stronger method cannot help: no ambiguous grammar is LR(k).".into());
    } else {
        let tried = stronger.last().map(|other| text!("{} has this conflict too. ", lr_name(other.method())));
        mends.push(text!("{}The Earley parser takes any grammar as it is.", tried.unwrap_or_default()));
    }
    mends
}

/// The changes to the grammar that can remove an LR conflict.
fn rewrites(names: &Names, cause: LrCause, terminal: TerminalId, ambiguous: bool) -> Vec<Text> {
    let mut mends = Vec::new();
    match cause {
        LrCause::ShiftReduce { reduce, .. } if !ambiguous => mends.extend([
            put_off(names, &[reduce]),
            text!(
                "Precedence can settle the cell, but the parser may then reject sentences. {}",
                precedence_lines(names, reduce, terminal)
            ),
        ]),
        LrCause::ShiftReduce { shift, reduce, dangling } => {
            mends.push(precedence_lines(names, reduce, terminal));
            mends.push(match dangling {
                true => say!(
                    names,
                    "As with the dangling else, shifting gives {} to the nearest {}. To say so in the rules, split {} \
                     into a matched and an open kind, and allow only the matched kind before {}.",
                    terminal,
                    opener(names, shift.production),
                    names.grammar[shift.production].head,
                    terminal
                ),
                false if is_infix(names, reduce) && is_infix(names, shift.production) => {
                    "Or give each level of operators a nonterminal of its own, recursive on one side only.".into()
                }
                false => "Or rewrite the rules so that each sentence has one tree.".into(),
            });
        }
        LrCause::ReduceReduce(pair) if ambiguous => mends.push(say!(
            names,
            "Rewrite the rules so that only one of {} and {} fits here. Precedence does not choose between reductions.",
            pair[0],
            pair[1]
        )),
        LrCause::ReduceReduce(pair) => mends.push(put_off(names, &pair)),
        _ if ambiguous => mends.push(say!(
            names,
            "{} derives itself. Remove the cycle, with the transforms epsilon and unit.",
            &*names.grammar[ProductionId::START].body
        )),
        _ => {}
    }
    mends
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
            let action = stronger.cell(grammar, state, terminal).actions.first().copied();
            match kinds.iter_mut().find(|kind| kind.0 == action) {
                Some(kind) => kind.1.push(state.into()),
                None => kinds.push((action, vec![state.into()])),
            }
        }
        let held = kinds.into_iter().map(|(action, states)| {
            text!("{} in {}", action.map_or("nothing".into(), Text::from), Text::list(states, "and", MOST_LISTED))
        });
        let held = Text::list(held, "and", MOST_LISTED);
        let apart = count(states.len(), "state");
        return say!(
            names,
            "It keeps apart the {} that are merged here. Under {}, its own table has {}.",
            apart,
            terminal,
            held
        );
    };
    let here = table.cell(grammar, conflict.state, terminal).actions;
    let dropped =
        stronger.reductions(state).filter(|&(id, on)| here.contains(&Action::Reduce(id)) && !on.contains(terminal));
    let reasons = dropped.take(MOST_LISTED).map(|(id, on)| {
        let head = grammar[id].head;
        let members = if on.len() <= MOST_MEMBERS { say!(names, ", {}", on) } else { Text::default() };
        if stronger.method() == Method::Slr1 {
            say!(names, "It reduces by {} only under FOLLOW({}){}, which lacks {}.", id, head, members, terminal)
        } else if sets.follow(head).contains(terminal) {
            let why = "{} is in FOLLOW({}), but not among the lookaheads of {} in this state{}.";
            say!(names, why, terminal, head, id, members)
        } else {
            say!(names, "{} is not in FOLLOW({}), so it is no lookahead of {}.", terminal, head, id)
        }
    });
    Text::join(reasons, " ")
}

/// What a method that removes one conflict leaves of the others.
fn what_is_left(chosen: &lr::Table, stronger: &[&lr::Table]) -> Option<Text> {
    let left = chosen.conflicts().len();
    let mut note = text!("{} still has a conflict in {}.", lr_name(chosen.method()), count(left, "other cell"));
    if let Some(fitting) = stronger.iter().find(|other| other.conflicts().is_empty()) {
        note.push(text!(" {} has none.", lr_name(fitting.method())));
    }
    (left > 0).then_some(note)
}

/// The `if` of an if statement, or else the head.
fn opener(names: &Names, production: ProductionId) -> Symbol {
    let production = &names.grammar[production];
    production.body.first().copied().filter(|first| first.terminal().is_some()).unwrap_or(production.head.into())
}

/// A name as a precedence line takes it, in our notation and in yacc's alike.
fn declared(name: &str) -> Text {
    let is_word = name.starts_with(char::is_alphabetic) && name.chars().all(|c| c.is_alphanumeric() || c == '_');
    if is_word && name != "ε" {
        return names::terminal(name);
    }
    let quote = if name.chars().count() == 1 { "'" } else { "\"" };
    let escaped = name.replace('\\', "\\\\").replace(quote, &format!("\\{quote}"));
    Text::new(format!("{quote}{escaped}{quote}"), Role::Terminal)
}

fn is_infix(names: &Names, production: ProductionId) -> bool {
    let production = &names.grammar[production];
    matches!(*production.body, [first, _, .., last] if first == production.head.into() && last == first)
}

/// The lines that settle a shift of the terminal against a reduction.
fn precedence_lines(names: &Names, reduce: ProductionId, terminal: TerminalId) -> Text {
    let (grammar, production) = (names.grammar, &names.grammar[reduce]);
    let last_terminal = production.body.iter().rev().find_map(|symbol| symbol.terminal());
    let ranked_by = production.prec.as_deref().or(last_terminal.map(|id| grammar.text(id)));
    let (theirs, lookahead) = (grammar.precedence(terminal), declared(grammar.text(terminal)));
    if theirs.is_some() && production.precedence.is_some() {
        return say!(names, "Change the %precedence line of {}: %left reduces here, and %right shifts.", terminal);
    }
    if ranked_by == Some(grammar.text(terminal)) {
        return text!("Add the line %left {} to reduce here, or %right {} to shift.", &lookahead, &lookahead);
    }
    let directive = if is_infix(names, reduce) { "%left" } else { "%precedence" };
    let line = |name: Text, has_line: bool| match has_line {
        true => text!("the line that has {}", name),
        false => text!("{} {}", directive, name),
    };
    let (ours, first) = match ranked_by {
        Some(name) => (declared(name), Text::default()),
        None => {
            let taken = |name: &str| {
                let mut ranked = grammar.declarations().levels.iter().flat_map(|level| &level.names);
                grammar.symbol(name).is_some() || ranked.any(|other| **other == *name)
            };
            let fresh = (reduce.index()..).map(|number| format!("P{number}")).find(|name| !taken(name));
            let name = names::terminal(&fresh.unwrap_or_default());
            (name.clone(), say!(names, "End {} with %prec {}. ", reduce, name))
        }
    };
    let (ours, theirs) = (line(ours, production.precedence.is_some()), line(lookahead, theirs.is_some()));
    text!(
        "{}To shift, put {} above {}, since a later line binds tighter. To reduce, swap the two.",
        first,
        ours,
        theirs
    )
}

fn put_off(names: &Names, reductions: &[ProductionId]) -> Text {
    let mut heads: Vec<_> = reductions.iter().map(|&id| names.grammar[id].head).collect();
    heads.dedup();
    let place = if heads.len() == 1 { "its bodies where it is" } else { "their bodies where they are" };
    let heads = Text::list(heads.into_iter().map(|head| names.of(head)), "and", MOST_LISTED);
    text!("The parser must decide on {} too early. Writing out {} used sometimes puts off the choice.", heads, place)
}
