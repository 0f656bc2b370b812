//! What kind of conflict a cell is, and whether a stronger method has it too.
//!
//! The kinds are the textbook's (Dragon Book, 4.4.3 for LL(1) and 4.5.4 for LR):
//!
//! | grammar | cell | kind |
//! | --- | --- | --- |
//! | `E → E + n \| n` | `M[E, n]` | left recursion |
//! | `S → a b \| a c` | `M[S, a]` | FIRST/FIRST, with a common prefix |
//! | `S → A a ; A → a \| ε` | `M[A, a]` | FIRST/FOLLOW |
//! | `E → E + E \| n` | after `E + E`, under `+` | shift/reduce |
//! | `S → A \| B ; A → x ; B → x` | after `x`, under `$` | reduce/reduce |

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Grammar, Item, NonterminalId, ProductionId};
use crate::lr::{Action, StateId};
use crate::sets::Sets;
use crate::{ll, lr};

/// Why productions share a cell of the LL(1) table. The first that applies is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LlCause {
    /// The production can derive a string that begins with its own head.
    LeftRecursion(ProductionId),
    /// FIRST/FIRST: both bodies begin with the same symbols, this many.
    CommonPrefix([ProductionId; 2], usize),
    /// FIRST/FIRST: both bodies derive strings that begin with the terminal.
    FirstFirst([ProductionId; 2]),
    /// FIRST/FOLLOW: the terminal can begin one body, and can follow the head.
    FirstFollow {
        /// The production that the terminal can begin.
        begins: ProductionId,
        /// The production that derives ε.
        vanishes: ProductionId,
    },
    /// Both bodies derive ε, and the terminal can follow the head.
    BothVanish([ProductionId; 2]),
}

/// The kind of an LL(1) conflict; `None` if the cell is not one.
pub fn ll_cause(
    grammar: &Grammar,
    sets: &Sets,
    table: &ll::Table,
    conflict: ll::Conflict,
) -> Option<LlCause> {
    classify(
        grammar,
        sets,
        table,
        conflict,
        &beginning_with(grammar, sets, conflict.nonterminal),
    )
}

/// The conflicts of an LL(1) table, in groups that have the same [`ll_cause`] and so the same fix.
/// Each is given by its index in [`ll::Table::conflicts`]. Groups and their members keep that
/// order.
///
/// In `E → E + T | T ; T → ( E ) | id`, one left recursion fills both `M[E, (]` and `M[E, id]`.
pub fn ll_conflicts_by_cause(
    grammar: &Grammar,
    sets: &Sets,
    table: &ll::Table,
    budget: &Budget,
) -> Result<Vec<Vec<usize>>, Stopped> {
    let mut groups: IndexMap<Option<LlCause>, Vec<usize>, FxBuildHasher> = IndexMap::default();
    let (mut indexes, mut productions_read) = (0.., 0);
    for row in table
        .conflicts()
        .chunk_by(|one, other| one.nonterminal == other.nonterminal)
    {
        let head = row[0].nonterminal;
        let recursive = beginning_with(grammar, sets, head);
        productions_read += recursive.len() + row.len() * grammar.productions_of(head).len();
        budget.check(Limit::Entries, productions_read)?;
        for (&conflict, index) in row.iter().zip(&mut indexes) {
            groups
                .entry(classify(grammar, sets, table, conflict, &recursive))
                .or_default()
                .push(index);
        }
    }
    Ok(groups.into_values().collect())
}

/// `recursive` has the productions that are [`beginning_with`] the cell's nonterminal.
fn classify(
    grammar: &Grammar,
    sets: &Sets,
    table: &ll::Table,
    conflict: ll::Conflict,
    recursive: &FxHashSet<ProductionId>,
) -> Option<LlCause> {
    let cell: Vec<ProductionId> = table
        .cell(grammar, conflict.nonterminal, conflict.terminal)
        .collect();
    let body = |id: ProductionId| &*grammar[id].body;
    let (mut begin, vanish): (Vec<ProductionId>, Vec<ProductionId>) = cell
        .iter()
        .partition(|&&id| sets.first_of(grammar, body(id)).contains(conflict.terminal));
    let plain = match (&begin[..], &vanish[..]) {
        (&[one, other, ..], _) => LlCause::FirstFirst([one, other]),
        (&[begins], &[vanishes, ..]) => LlCause::FirstFollow { begins, vanishes },
        (_, &[one, other, ..]) => LlCause::BothVanish([one, other]),
        _ => return None,
    };
    if let Some(&production) = cell.iter().find(|id| recursive.contains(id)) {
        return Some(LlCause::LeftRecursion(production));
    }
    // Once the bodies are sorted, the two with the longest common prefix are neighbours.
    begin.sort_by_key(|&id| body(id));
    let shared = begin.windows(2).map(|pair| {
        let length = body(pair[0])
            .iter()
            .zip(body(pair[1]))
            .take_while(|(one, other)| one == other)
            .count();
        (length, [pair[0].min(pair[1]), pair[0].max(pair[1])])
    });
    let longest = shared
        .filter(|&(length, _)| length > 0)
        .max_by_key(|&(length, _)| length);
    Some(longest.map_or(plain, |(length, pair)| LlCause::CommonPrefix(pair, length)))
}

/// The productions whose body can derive a string that begins with the nonterminal.
fn beginning_with(
    grammar: &Grammar,
    sets: &Sets,
    nonterminal: NonterminalId,
) -> FxHashSet<ProductionId> {
    let (mut productions, mut leading) = (FxHashSet::default(), FxHashMap::default());
    let (mut seen, mut pending) = (FxHashSet::from_iter([nonterminal]), vec![nonterminal]);
    while let Some(inner) = pending.pop() {
        for place in grammar.uses_of(inner) {
            let production = &grammar[place.production];
            if place.dot()
                < *leading
                    .entry(place.production)
                    .or_insert_with(|| sets.leading(&production.body).len())
            {
                productions.insert(place.production);
                pending.extend(seen.insert(production.head).then_some(production.head));
            }
        }
    }
    productions
}

/// Which actions share a cell of ACTION. Of several reductions, the lowest are named.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LrCause {
    /// A shift meets a reduction.
    ShiftReduce {
        /// An item that asks for the shift.
        shift: Item,
        /// The reduction.
        reduce: ProductionId,
        /// Whether the item's production is the reduced one with more at its end, and the reduced
        /// one ends in a nonterminal. Then the two can nest, as with the dangling else.
        dangling: bool,
    },
    /// Accept meets a reduction.
    AcceptReduce(ProductionId),
    /// Two reductions meet, and no shift.
    ReduceReduce([ProductionId; 2]),
}

/// The kind of an LR conflict; `None` if the cell is not one.
pub fn lr_cause(grammar: &Grammar, table: &lr::Table, conflict: lr::Conflict) -> Option<LrCause> {
    match table
        .cell(grammar, conflict.state, conflict.terminal)
        .actions[..]
    {
        [Action::Shift(to), Action::Reduce(reduce), ..] => {
            let short = &grammar[reduce];
            let extends = |item: &Item| {
                let long = &grammar[item.production];
                long.head == short.head && long.body[..item.dot()] == *short.body
            };
            let mut items = table
                .automaton()
                .kernel(to)
                .iter()
                .filter_map(|item| item.retreated());
            let longer = items.clone().find(extends);
            let dangling = longer.is_some()
                && short
                    .body
                    .last()
                    .is_some_and(|last| last.nonterminal().is_some());
            Some(LrCause::ShiftReduce {
                shift: longer.or_else(|| items.next())?,
                reduce,
                dangling,
            })
        }
        [Action::Accept, Action::Reduce(reduce), ..] => Some(LrCause::AcceptReduce(reduce)),
        [Action::Reduce(one), Action::Reduce(other), ..] => {
            Some(LrCause::ReduceReduce([one, other]))
        }
        _ => None,
    }
}

/// The states of a stronger table that have the core of the conflict's state, if none of them has
/// a conflict under its terminal.
pub fn resolving_states(
    grammar: &Grammar,
    table: &lr::Table,
    conflict: lr::Conflict,
    stronger: &lr::Table,
) -> Option<Vec<StateId>> {
    let states: Vec<StateId> = stronger
        .automaton()
        .with_core(table.automaton().kernel(conflict.state))
        .collect();
    states
        .iter()
        .all(|&state| {
            !stronger
                .cell(grammar, state, conflict.terminal)
                .is_conflict()
        })
        .then_some(states)
}
