//! Why an item is in a state, where its lookaheads came from, and why a cell holds what it does.

use parsewalk::grammar::{Assoc, Item, NonterminalId, ProductionId, Symbol, TerminalId};
use parsewalk::lr::{
    Action, Cell, Conflict, Method, ReducesOn, Ruling, Settlement, StateId, StateItem, Table,
};
use parsewalk::why;

use super::{Fact, Reason, SetFact, sets, shortened, splits};
use crate::report::analysis::Analysis;
use crate::report::layout::clip_start;
use crate::report::names::{Names, say, terminal};
use crate::report::text::Text;
use crate::report::words::{all_of, any_of, msg, sentences};
use crate::report::{conflicts, methods};

pub fn cell_name(names: &Names, state: StateId, column: Symbol) -> Text {
    say!(
        names,
        "{}[{}, {}]",
        crate::report::tables::lr_group(column),
        state.index(),
        column
    )
}

/// The shortest prefix that reaches a state, or the end of it.
pub fn prefix(names: &Names, table: &Table, state: StateId) -> Text {
    let prefix = table.automaton().prefix(names.grammar, state);
    clip_start(&names.of(&prefix[prefix.len().saturating_sub(100)..]), 150)
}

pub(super) fn first_item(table: &Table, state: StateId) -> Fact {
    Fact::Item(
        table.method(),
        state,
        table.automaton().kernel(state)[0],
        None,
    )
}

/// If the state has conflicts, it begins with the first one from the column `from` on.
pub fn state(analysis: &Analysis, table: &Table, state: StateId, from: TerminalId) -> Vec<Reason> {
    let (names, automaton) = (analysis.names(), table.automaton());
    let mut reasons: Vec<Reason> = vec![match automaton
        .parent(state)
        .zip(automaton.entered_on(names.grammar, state))
    {
        None => msg!(names; "why-lr-first-state", state, item = automaton.kernel(state)[0]).into(),
        Some((from, on)) => {
            msg!(names; "why-lr-state", state, from, on, prefix = prefix(&names, table, state))
                .into()
        }
    }];
    // A split is the main thing to know about a state, so it comes first.
    let split = splits::of_state(analysis, table, state);
    if split.is_empty() {
        reasons.extend(splits::of_whole_state(analysis, table, state));
    }
    reasons.splice(0..0, split);
    reasons.extend(same_core(analysis, table, state));
    let conflicts = table.conflicts();
    let first_from =
        |terminal| conflicts.partition_point(|&conflict| conflict < Conflict { state, terminal });
    let is_here = |&index: &usize| {
        conflicts
            .get(index)
            .is_some_and(|conflict| conflict.state == state)
    };
    if let Some(index) = [from, TerminalId::new(0)]
        .map(first_from)
        .into_iter()
        .find(is_here)
    {
        reasons.insert(0, conflict_kind(&names, table, conflicts[index], index));
    }
    reasons
}

fn conflict_kind(names: &Names, table: &Table, conflict: Conflict, index: usize) -> Reason {
    conflicts::lr_kind(names, table, conflict)
        .resting_on(Fact::Conflict(methods::Method::Lr(table.method()), index))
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
    let others = all_of(states.iter().map(|&id| id.into()), 10);
    let reason = match (table.method(), states.len()) {
        (Method::Lr1, _) => msg!("why-lr-merged-into", others),
        (_, 1) => msg!("why-lr-merges-nothing", others),
        _ => msg!("why-lr-merges", others),
    };
    Some(reason.resting_on(first_item(other, *states.first()?)))
}

pub fn item(
    analysis: &Analysis,
    table: &Table,
    state: StateId,
    closure: &[StateItem],
    index: usize,
) -> Reason {
    let (names, item, method) = (analysis.names(), closure[index].item, table.method());
    if let Some(asker) = closure[index].added_by.map(|asker| closure[asker].item) {
        let head = analysis.grammar[item.production].head;
        let reason = msg!(names; "why-lr-closure-item", head, item = asker);
        return reason.resting_on(Fact::Item(method, state, asker, None));
    }
    match item.retreated().zip(table.automaton().parent(state)) {
        Some((before, from)) => {
            let passed = &analysis.grammar[item.production].body[before.dot()..item.dot()];
            msg!(names; "why-lr-kernel-item", from, before, passed)
                .resting_on(Fact::Item(method, from, before, None))
        }
        None => msg!(names; "why-lr-start-item", start = &*analysis.grammar[item.production].body)
            .into(),
    }
}

pub fn lookahead(
    analysis: &Analysis,
    table: &Table,
    state: StateId,
    item: Item,
    terminal: TerminalId,
) -> Vec<Reason> {
    let (names, method) = (analysis.names(), table.method());
    let Some(chain) = why::lookahead(
        &analysis.grammar,
        &analysis.sets,
        table.automaton(),
        state,
        item,
        terminal,
    ) else {
        let head = analysis.grammar[item.production].head;
        return vec![msg!(names; "why-lr-not-lookahead", terminal, item, head, state).into()];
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
        let head = analysis.grammar[item.production].head;
        let reason = match names.grammar.beyond(source) {
            _ if item.dot() > 0 => msg!(
                names; "why-lr-lookahead-kept", item, terminal, source, from
            ),
            [] => msg!(names; "why-lr-lookahead-passed-on", item, terminal, source, from, head),
            rest => msg!(
                names; "why-lr-lookahead-passed-through", item, terminal, source, from, rest, head
            ),
        };
        reason.resting_on(Fact::Item(method, from, source, Some(terminal)))
    }));
    let (state, last) = chain.links[chain.links.len() - 1];
    match &chain.origin {
        Some(witness) => {
            let claim = msg!(names; "why-lr-lookahead-origin", terminal, state, item = last);
            let (reason, more) =
                sets::witnessed(&names, witness, names.of(witness.place), terminal);
            reasons.push(sentences([claim, reason]).resting_on(Fact::Item(
                method,
                state,
                witness.place,
                None,
            )));
            reasons.extend(more);
        }
        None => {
            reasons.push(msg!(names; "why-lr-lookahead-end-marker", terminal, item = last).into())
        }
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

/// Why a cell has an action, or would have without precedence.
fn action(
    analysis: &Analysis,
    table: &Table,
    state: StateId,
    column: TerminalId,
    action: Action,
) -> Reason {
    let (reason, fact) = cause(analysis, table, state, column, action);
    let names = analysis.names();
    msg!(names; "why-lr-action", action, column, reason).resting_on(fact)
}

/// The item that calls for an action, as a sentence, and the fact behind it.
pub fn cause(
    analysis: &Analysis,
    table: &Table,
    state: StateId,
    column: TerminalId,
    action: Action,
) -> (Text, Fact) {
    let (names, method) = (analysis.names(), table.method());
    match action {
        Action::Shift(to) => {
            let item = wanting(table, state, column.into())
                .map_or(table.automaton().kernel(state)[0], |(item, _)| item);
            (
                msg!(names; "why-lr-shift", state, item, column, to),
                Fact::Item(method, state, item, None),
            )
        }
        Action::Accept => {
            let item = complete(analysis, ProductionId::START);
            (
                msg!(names; "why-lr-accept", state, item),
                Fact::Item(method, state, item, None),
            )
        }
        Action::Reduce(id) => {
            let (item, head) = (complete(analysis, id), analysis.grammar[id].head);
            match method.reduces_on() {
                ReducesOn::Everything => (
                    msg!(names; "why-lr-reduce-always", state, item),
                    Fact::Item(method, state, item, None),
                ),
                ReducesOn::Follow => (
                    msg!(names; "why-lr-reduce-follow", state, item, column, head),
                    Fact::Set(SetFact::Follow(head, Some(column))),
                ),
                ReducesOn::ItemLookaheads => (
                    msg!(names; "why-lr-reduce-lookahead", state, item, column),
                    Fact::Item(method, state, item, Some(column)),
                ),
            }
        }
    }
}

pub fn cell(analysis: &Analysis, table: &Table, state: StateId, column: Symbol) -> Vec<Reason> {
    let names = analysis.names();
    let terminal = match column {
        Symbol::Terminal(id) => id,
        Symbol::Nonterminal(id) => return vec![goto(&names, table, state, id)],
    };
    let (cell, conflict) = (
        table.cell(&analysis.grammar, state, terminal),
        Conflict { state, terminal },
    );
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
    reasons.extend(
        cell.settlements
            .iter()
            .filter(|_| declares)
            .map(|&met| settlement(&names, terminal, met)),
    );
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
    let cell = cell_name(names, state, column.into());
    match wanting(table, state, column.into()) {
        Some((item, to)) => {
            msg!(names; "why-lr-goto", cell, state, item, column, to, number = to.index())
                .resting_on(first_item(table, to))
        }
        None => msg!(names; "why-lr-goto-empty", cell, state, column)
            .resting_on(first_item(table, state)),
    }
}

fn empty(analysis: &Analysis, table: &Table, state: StateId, column: TerminalId) -> Reason {
    let names = analysis.names();
    let cell = cell_name(&names, state, column.into());
    let reduced = || table.reductions(state).map(|(id, _)| id);
    let reason = match table.method().reduces_on() {
        _ if reduced().next().is_none() => msg!(names; "why-lr-empty", cell, state, column),
        ReducesOn::Follow => {
            let facts = all_of(
                reduced()
                    .map(|id| say!(names, "{} ∉ FOLLOW({})", column, analysis.grammar[id].head)),
                3,
            );
            msg!(names; "why-lr-empty-follow", cell, state, column, facts)
        }
        // A method that reduces on everything leaves no empty cell in such a row.
        ReducesOn::Everything | ReducesOn::ItemLookaheads => {
            let items = any_of(reduced().map(|id| names.of(complete(analysis, id))), 3);
            msg!(names; "why-lr-empty-lookahead", cell, state, column, items)
        }
    };
    reason.resting_on(first_item(table, state))
}

fn settlement(names: &Names, column: TerminalId, met: Settlement) -> Reason {
    let (grammar, id) = (names.grammar, met.production);
    let last = grammar[id]
        .body
        .iter()
        .rev()
        .find_map(|symbol| symbol.terminal())
        .filter(|_| grammar.declarations().has_default_precedence());
    let ranked_by = grammar[id]
        .prec
        .as_deref()
        .map(terminal)
        .or(last.map(|last| names.of(last)));
    let rule = match &ranked_by {
        Some(name) => msg!(names; "why-lr-ranked-as", production = id, terminal = name),
        None => names.of(id),
    };
    let reason = match met.ruling {
        Ruling::TerminalTighter => msg!(names; "why-lr-terminal-higher", column, rule),
        Ruling::ProductionTighter => msg!(names; "why-lr-production-higher", rule, column),
        Ruling::SameLevel(Assoc::Left) => msg!(names; "why-lr-level-left", column, rule),
        Ruling::SameLevel(Assoc::Right) => msg!(names; "why-lr-level-right", column, rule),
        Ruling::SameLevel(Assoc::Nonassoc) => msg!(names; "why-lr-level-nonassoc", column, rule),
        Ruling::SameLevel(Assoc::Unspecified) => {
            msg!(names; "why-lr-level-unspecified", column, rule)
        }
        _ if grammar.precedence(column).is_none() => {
            msg!(names; "why-lr-terminal-unranked", column)
        }
        _ => msg!(names; "why-lr-production-unranked", rule),
    };
    reason.resting_on(Fact::Production(id))
}

/// The step of filling ACTION and GOTO that writes one row.
pub fn row(analysis: &Analysis, table: &Table, state: StateId) -> Reason {
    let (names, automaton) = (analysis.names(), table.automaton());
    let listed = |symbols: Vec<Text>| (!symbols.is_empty()).then(|| all_of(symbols, 8));
    let on = |shifts: bool| {
        let symbols = automaton
            .transitions(state)
            .iter()
            .filter(|(symbol, _)| symbol.terminal().is_some() == shifts);
        listed(symbols.map(|&(symbol, _)| names.of(symbol)).collect())
    };
    let under = |cells: &[Conflict]| {
        listed(
            cells
                .iter()
                .filter(|cell| cell.state == state)
                .map(|cell| names.member(cell.terminal))
                .collect(),
        )
    };
    let reduction = |(id, _)| {
        let (item, action) = (complete(analysis, id), Action::Reduce(id));
        match table.method().reduces_on() {
            ReducesOn::Everything => msg!(names; "why-lr-row-reduce-always", item, action),
            ReducesOn::Follow => {
                msg!(
                    names; "why-lr-row-reduce-follow",
                    item,
                    action,
                    head = analysis.grammar[id].head
                )
            }
            ReducesOn::ItemLookaheads => msg!(names; "why-lr-row-reduce-lookahead", item, action),
        }
    };
    let accepts = automaton
        .kernel(state)
        .contains(&complete(analysis, ProductionId::START));

    let mut parts = vec![msg!("why-lr-row", number = state.index())];
    parts.extend(on(true).map(|symbols| msg!("why-lr-row-shift", symbols)));
    parts.extend(table.reductions(state).take(3).map(reduction));
    parts.extend(accepts.then(|| msg!("why-lr-row-accept")));
    parts.extend(on(false).map(|symbols| msg!("why-lr-row-goto", symbols)));
    parts.extend(under(table.settled()).map(|columns| msg!("why-lr-row-settled", columns)));
    parts.extend(under(table.conflicts()).map(|columns| msg!("why-lr-row-conflict", columns)));
    sentences(parts).resting_on(first_item(table, state))
}

/// The step of building the collection that finds one state's successors.
pub fn expansion(
    analysis: &Analysis,
    table: &Table,
    state: StateId,
    transitions: &[(Symbol, StateId)],
) -> Reason {
    let names = analysis.names();
    let goto = |&(on, to): &(Symbol, StateId)| match to > state
        && table.automaton().parent(to) == Some(state)
    {
        true => msg!(names; "why-lr-move-new", on, to),
        false => msg!(names; "why-lr-move-known", on, to),
    };
    match transitions {
        [] => msg!("why-lr-no-moves", state).into(),
        _ => msg!(
            "why-lr-moves",
            state,
            moves = all_of(transitions.iter().map(goto), 10)
        )
        .into(),
    }
}
