//! Why an item is in a state, where its lookaheads came from, and why a cell holds what it does.

use parsewalk::grammar::{Assoc, Item, NonterminalId, ProductionId, Symbol, TerminalId};
use parsewalk::lr::{Action, Cell, Conflict, Method, Ruling, Settlement, StateId, StateItem, Table};
use parsewalk::why;

use super::{Fact, Reason, SetFact, sets, shortened};
use crate::report::analysis::Analysis;
use crate::report::layout::clip_start;
use crate::report::names::{Names, say, terminal};
use crate::report::text::{Text, text};
use crate::report::{conflicts, methods};

pub fn cell_name(names: &Names, state: StateId, column: Symbol) -> Text {
    say!(names, "{}[{}, {}]", crate::report::tables::lr_group(column), state.index(), column)
}

/// The shortest prefix that reaches a state, or the end of it.
pub fn prefix(names: &Names, table: &Table, state: StateId) -> Text {
    let prefix = table.automaton().prefix(names.grammar, state);
    clip_start(&names.of(&prefix[prefix.len().saturating_sub(100)..]), 150)
}

fn first_item(table: &Table, state: StateId) -> Fact {
    Fact::Item(table.method(), state, table.automaton().kernel(state)[0], None)
}

/// If the state has conflicts, it begins with the first one from the column `from` on.
pub fn state(analysis: &Analysis, table: &Table, state: StateId, from: TerminalId) -> Vec<Reason> {
    let (names, automaton) = (analysis.names(), table.automaton());
    let mut reasons: Vec<Reason> = vec![
        match automaton.parent(state).zip(automaton.entered_on(names.grammar, state)) {
            None => {
                say!(names, "{} is the closure of {}: nothing has been read yet.", state, automaton.kernel(state)[0])
                    .into()
            }
            Some((from, on)) => {
                let template = "{} is goto({}, {}): move the dot over {} in each item of {} that allows it, then close. The shortest prefix that reaches it is {}.";
                say!(names, template, state, from, on, on, from, prefix(&names, table, state)).into()
            }
        },
    ];
    reasons.extend(same_core(analysis, table, state));
    let conflicts = table.conflicts();
    let first_from = |terminal| conflicts.partition_point(|&conflict| conflict < Conflict { state, terminal });
    let is_here = |&index: &usize| conflicts.get(index).is_some_and(|conflict| conflict.state == state);
    if let Some(index) = [from, TerminalId::new(0)].map(first_from).into_iter().find(is_here) {
        reasons.insert(0, conflict_kind(&names, table, conflicts[index], index));
    }
    reasons
}

fn conflict_kind(names: &Names, table: &Table, conflict: Conflict, index: usize) -> Reason {
    conflicts::lr_kind(names, table, conflict).resting_on(Fact::Conflict(methods::Method::Lr(table.method()), index))
}

/// Which LR(1) states an LALR(1) state merges, seen from either side.
fn same_core(analysis: &Analysis, table: &Table, state: StateId) -> Option<Reason> {
    let kernel = table.automaton().kernel(state);
    let other = analysis.ready_lr(match table.method() {
        Method::Lalr1 => Method::Lr1,
        Method::Lr1 => Method::Lalr1,
        _ => return None,
    })?;
    let states: Vec<StateId> = other.automaton().with_core(kernel).collect();
    let template = match (table.method(), states.len()) {
        (Method::Lr1, _) => "LALR(1) puts all states with this core into its {}.",
        (_, 1) => "It merges nothing: under LR(1), only {} has this core.",
        _ => "It merges the LR(1) states with this core: {}.",
    };
    let list = Text::list(states.iter().map(|&id| id.into()), "and", 10);
    Some(text!(template, list).resting_on(first_item(other, *states.first()?)))
}

pub fn item(analysis: &Analysis, table: &Table, state: StateId, closure: &[StateItem], index: usize) -> Reason {
    let (names, item, method) = (analysis.names(), closure[index].item, table.method());
    if let Some(asker) = closure[index].added_by.map(|asker| closure[asker].item) {
        let head = analysis.grammar[item.production].head;
        let reason =
            say!(names, "The dot in {} stands before {}, so every production of {} is added.", asker, head, head);
        return reason.resting_on(Fact::Item(method, state, asker, None));
    }
    match item.retreated().zip(table.automaton().parent(state)) {
        Some((before, from)) => {
            let passed = &analysis.grammar[item.production].body[before.dot()..item.dot()];
            say!(names, "A kernel item: {} has {}, and reading {} moves the dot.", from, before, passed)
                .resting_on(Fact::Item(method, from, before, None))
        }
        None => {
            say!(names, "The first item: a whole {} is still to be read.", &*analysis.grammar[item.production].body)
                .into()
        }
    }
}

pub fn lookahead(analysis: &Analysis, table: &Table, state: StateId, item: Item, terminal: TerminalId) -> Vec<Reason> {
    let (names, method) = (analysis.names(), table.method());
    let Some(chain) = why::lookahead(&analysis.grammar, &analysis.sets, table.automaton(), state, item, terminal)
    else {
        return vec![
            say!(
                names,
                "{} is no lookahead of {}: on no way to {} can it follow {}.",
                terminal,
                item,
                state,
                analysis.grammar[item.production].head
            )
            .into(),
        ];
    };
    // A run of gotos is one reason.
    let stops: Vec<_> = chain
        .links
        .iter()
        .enumerate()
        .filter(|&(at, link)| at == 0 || link.1.dot() == 0 || chain.links[at - 1].1.dot() == 0)
        .map(|(_, &link)| link)
        .collect();
    let mut reasons = shortened(stops.windows(2).map(|pair| {
        let ((_, item), (from, source)) = (pair[0], pair[1]);
        let how = match names.grammar.beyond(source) {
            _ if item.dot() > 0 => "since a goto keeps lookaheads".into(),
            [] => say!(names, "which ends in {}", analysis.grammar[item.production].head),
            rest => say!(names, "as {} is nullable", rest),
        };
        say!(names, "{} has {} from {} in {}, {}.", item, terminal, source, from, how).resting_on(Fact::Item(
            method,
            from,
            source,
            Some(terminal),
        ))
    }));
    let (state, last) = chain.links[chain.links.len() - 1];
    match &chain.origin {
        Some(witness) => {
            let (claim, more) = sets::witnessed(&names, witness, terminal);
            let reason =
                say!(names, "{} gets {} from {} in {}, where {}.", last, terminal, witness.place, state, claim);
            reasons.push(reason.resting_on(Fact::Item(method, state, witness.place, None)));
            reasons.extend(more);
        }
        None => reasons.push(say!(names, "{} begins with the end marker {} as its lookahead.", last, terminal).into()),
    }
    reasons
}

/// The first item of a state whose dot stands before the symbol.
fn wanting(table: &Table, state: StateId, symbol: Symbol) -> Option<(Item, StateId)> {
    let to = table.automaton().goto(state, symbol)?;
    Some((table.automaton().kernel(to)[0].retreated()?, to))
}

fn complete(analysis: &Analysis, production: ProductionId) -> Item {
    Item::new(production, analysis.grammar[production].body.len())
}

/// Why a cell has an action, or would have but for precedence.
fn action(analysis: &Analysis, table: &Table, state: StateId, column: TerminalId, action: Action) -> Reason {
    let (reason, fact) = cause(analysis, table, state, column, action);
    say!(analysis.names(), "{} under {}: {}.", action, column, reason).resting_on(fact)
}

/// The item that calls for an action, as a clause, and the fact behind it.
pub fn cause(analysis: &Analysis, table: &Table, state: StateId, column: TerminalId, action: Action) -> (Text, Fact) {
    let (names, method) = (analysis.names(), table.method());
    match action {
        Action::Shift(to) => {
            let item =
                wanting(table, state, column.into()).map_or(table.automaton().kernel(state)[0], |(item, _)| item);
            (
                say!(names, "{} has {}, and goto({}, {}) is {}", state, item, state, column, to),
                Fact::Item(method, state, item, None),
            )
        }
        Action::Accept => {
            let item = complete(analysis, ProductionId::START);
            (say!(names, "{} has {}, and the input has ended", state, item), Fact::Item(method, state, item, None))
        }
        Action::Reduce(id) => {
            let (item, head) = (complete(analysis, id), analysis.grammar[id].head);
            let (when, fact) = match method {
                Method::Lr0 => ("LR(0) reduces whatever comes next".into(), Fact::Item(method, state, item, None)),
                Method::Slr1 => {
                    (say!(names, "{} ∈ FOLLOW({})", column, head), Fact::Set(SetFact::Follow(head, Some(column))))
                }
                _ => {
                    (say!(names, "{} is one of its lookaheads", column), Fact::Item(method, state, item, Some(column)))
                }
            };
            (say!(names, "{} has the complete item {}, and {}", state, item, when), fact)
        }
    }
}

pub fn cell(analysis: &Analysis, table: &Table, state: StateId, column: Symbol) -> Vec<Reason> {
    let names = analysis.names();
    let terminal = match column {
        Symbol::Terminal(id) => id,
        Symbol::Nonterminal(id) => return vec![goto(&names, table, state, id)],
    };
    let (cell, conflict) = (table.cell(&analysis.grammar, state, terminal), Conflict { state, terminal });
    if cell == Cell::default() {
        return vec![empty(analysis, table, state, terminal)];
    }
    let mut reasons: Vec<Reason> = table
        .conflicts()
        .binary_search(&conflict)
        .map(|index| conflict_kind(&names, table, conflict, index))
        .into_iter()
        .collect();
    let declares = !analysis.grammar.declarations().levels.is_empty();
    reasons.extend(cell.settlements.iter().filter(|_| declares).map(|&met| settlement(&names, terminal, met)));
    reasons.extend(
        cell.actions
            .iter()
            .chain(&cell.overruled)
            .take(super::MOST_LINKS)
            .map(|&held| action(analysis, table, state, terminal, held)),
    );
    reasons
}

pub fn goto(names: &Names, table: &Table, state: StateId, column: NonterminalId) -> Reason {
    let name = cell_name(names, state, column.into());
    match wanting(table, state, column.into()) {
        Some((item, to)) => {
            say!(names, "{} is {}: {} has {}, and reading {} leads to {}.", name, to.index(), state, item, column, to)
                .resting_on(first_item(table, to))
        }
        None => say!(names, "{} is empty: no item of {} has its dot before {}.", name, state, column)
            .resting_on(first_item(table, state)),
    }
}

fn empty(analysis: &Analysis, table: &Table, state: StateId, column: TerminalId) -> Reason {
    let names = analysis.names();
    let lacks = |(id, _)| match table.method() {
        Method::Slr1 => say!(names, "{} ∉ FOLLOW({})", column, analysis.grammar[id].head),
        _ => say!(names, "{} is no lookahead of {}", column, complete(analysis, id)),
    };
    let reductions = Text::list(table.reductions(state).map(lacks), "and", 3);
    let reductions = if reductions.is_empty() { "none calls for a reduction".into() } else { reductions };
    let template = "{} is empty, a syntax error: no item of {} has its dot before {}, and {}.";
    say!(names, template, cell_name(&names, state, column.into()), state, column, reductions)
        .resting_on(first_item(table, state))
}

fn settlement(names: &Names, column: TerminalId, met: Settlement) -> Reason {
    let (grammar, id) = (names.grammar, met.production);
    let last = grammar[id].body.iter().rev().find_map(|symbol| symbol.terminal());
    let ranked_by = grammar[id].prec.as_deref().map(terminal).or(last.map(|last| names.of(last)));
    let rule = match &ranked_by {
        Some(name) => say!(names, "{} (as {})", id, name),
        None => names.of(id),
    };
    let same = |directive: &'static str, result: &'static str| {
        say!(names, "{} and {} are of one {} level, so {}.", column, &rule, directive, result)
    };
    let reason = match met.ruling {
        Ruling::TerminalTighter => {
            say!(names, "{} binds tighter than {}, so the shift wins and the reduction loses.", column, &rule)
        }
        Ruling::ProductionTighter => {
            say!(names, "{} binds tighter than {}, so the reduction wins and the shift loses.", &rule, column)
        }
        Ruling::SameLevel(Assoc::Left) => same("%left", "the reduction wins and the shift loses"),
        Ruling::SameLevel(Assoc::Right) => same("%right", "the shift wins and the reduction loses"),
        Ruling::SameLevel(Assoc::Nonassoc) => same("%nonassoc", "both lose, and the cell is an error"),
        Ruling::SameLevel(Assoc::Unspecified) => same("%precedence", "neither wins: that level has no associativity"),
        _ if grammar.precedence(column).is_none() => {
            say!(names, "Precedence cannot settle this, since {} has none.", column)
        }
        _ => say!(names, "Precedence cannot settle this, since {} has none; %prec would give it one.", &rule),
    };
    reason.resting_on(Fact::Production(id))
}

/// The step of filling ACTION and GOTO that writes one row.
pub fn row(analysis: &Analysis, table: &Table, state: StateId) -> Reason {
    let (names, automaton) = (analysis.names(), table.automaton());
    let on = |shifts: bool, template: &'static str| {
        let symbols = automaton.transitions(state).iter().filter(|(symbol, _)| symbol.terminal().is_some() == shifts);
        Some(Text::list(symbols.map(|&(symbol, _)| names.of(symbol)), "and", 8))
            .filter(|list| !list.is_empty())
            .map(|list| text!(template, list))
    };
    let accepts = automaton.kernel(state).contains(&complete(analysis, ProductionId::START));
    let reductions = table.reductions(state).take(3).map(|(id, _)| {
        let under = match table.method() {
            Method::Lr0 => "every terminal".into(),
            Method::Slr1 => say!(names, "FOLLOW({})", analysis.grammar[id].head),
            _ => "its lookaheads".into(),
        };
        say!(names, "{} is complete, so {} goes under {}.", complete(analysis, id), Action::Reduce(id), under)
    });
    let parts = on(true, "A dot stands before {}: shift.").into_iter().chain(reductions);
    let parts = parts
        .chain(accepts.then(|| "The start item is complete: accept.".into()))
        .chain(on(false, "GOTO takes the transitions on {}."));
    let columns = |cells: &[Conflict], template: &'static str| {
        let own = cells.iter().filter(|cell| cell.state == state).map(|cell| names.member(cell.terminal));
        Some(Text::list(own, "and", 8)).filter(|list| !list.is_empty()).map(|list| text!(template, list))
    };
    let parts = parts.chain(columns(table.settled(), "Under {}, precedence then overrules the action in brackets."));
    let parts = parts.chain(columns(table.conflicts(), "Under {}, that makes a conflict."));
    text!("Row {}. {}", state.index(), Text::join(parts, " ")).resting_on(first_item(table, state))
}

/// The step of building the collection that finds one state's successors.
pub fn expansion(analysis: &Analysis, table: &Table, state: StateId, transitions: &[(Symbol, StateId)]) -> Reason {
    let names = analysis.names();
    let goto = |&(on, to): &(Symbol, StateId)| {
        let new = to > state && table.automaton().parent(to) == Some(state);
        say!(names, "{} leads to {} ({})", on, to, if new { "new" } else { "known" })
    };
    match transitions {
        [] => text!("Every item of {} is complete, so it leads nowhere.", state).into(),
        _ => text!("From {}, {}.", state, Text::list(transitions.iter().map(goto), "and", 10)).into(),
    }
}
