//! The conflicts of a table, each with its examples, ready to be worded.

use std::sync::atomic::{AtomicUsize, Ordering};

use parsewalk::budget::{Budget, Limit, Stopped};
use parsewalk::grammar::{ProductionId, TerminalId};
use parsewalk::language::conflicts::{Evidence, Finder, ll_conflicts_by_cause};
use parsewalk::{ll, lr};

use super::analysis::{Analysis, Table};
use super::conflicts;
use super::doc::Block;
use super::methods::Method;
use super::text::Text;
use super::why::{self, Fact};
use super::words::{Voice, msg, sentences};

/// A person gets examples for at most so many actions of one cell.
const MOST_ACTIONS: usize = 12;
/// Apart from its trees, a case takes about as much memory as so many nodes.
const NODES_PER_CASE: usize = 16;

/// Who reads the conflicts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Audience {
    /// Gets one entry for all LL(1) cells that have the same cause.
    Person,
    /// Gets every cell, and an example for each of its actions.
    Program,
}

/// The cells that one case explains, by their indexes among the table's conflicts. The examples
/// are for the first.
pub type Entry = Vec<usize>;

pub enum Case {
    /// With the other columns of the row whose conflicts have the same cause.
    Ll(ll::Conflict, Vec<TerminalId>, Evidence<ProductionId>),
    Lr(lr::Method, lr::Conflict, Evidence<lr::Action>),
}

/// Every conflict of the table, in one entry or another.
pub fn entries(
    analysis: &Analysis,
    table: Table,
    audience: Audience,
    budget: &Budget,
) -> Result<Vec<Entry>, Stopped> {
    match (table, audience) {
        (Table::Ll(table), Audience::Person) => {
            ll_conflicts_by_cause(&analysis.grammar, &analysis.sets, table, budget)
        }
        _ => {
            budget.check(
                Limit::Entries,
                table.conflicts().saturating_mul(NODES_PER_CASE),
            )?;
            Ok((0..table.conflicts()).map(|index| vec![index]).collect())
        }
    }
}

/// Finds examples for some entries, on every core, and counts them in `done`. The nodes of all
/// their trees count toward [`Limit::Search`].
pub fn find(
    analysis: &Analysis,
    table: Table,
    entries: &[Entry],
    audience: Audience,
    done: &AtomicUsize,
    budget: &Budget,
) -> Result<Vec<Case>, Stopped> {
    if entries.is_empty() {
        return Ok(Vec::new());
    }
    budget.check(Limit::Search, entries.len() * NODES_PER_CASE)?;
    compare_with_stronger(analysis, table.method(), budget);
    let (grammar, sets) = (&*analysis.grammar, &analysis.sets);
    match table {
        Table::Ll(table) => {
            let finder = fitted(
                Finder::for_ll(grammar, sets, table, budget)?,
                analysis,
                audience,
            );
            in_parallel(entries, done, budget, |entry| {
                let conflict = table.conflicts()[entry[0]];
                let others = entry[1..]
                    .iter()
                    .map(|&index| table.conflicts()[index].terminal);
                Ok(Case::Ll(
                    conflict,
                    others.collect(),
                    finder.of_ll(conflict, budget)?,
                ))
            })
        }
        Table::Lr(table) => {
            let finder = fitted(
                Finder::for_lr(grammar, sets, table, budget)?,
                analysis,
                audience,
            );
            in_parallel(entries, done, budget, |entry| {
                let conflict = table.conflicts()[entry[0]];
                Ok(Case::Lr(
                    table.method(),
                    conflict,
                    finder.of_lr(conflict, budget)?,
                ))
            })
        }
    }
}

/// Spares the finder the work that nobody would see. No LR grammar is ambiguous.
fn fitted<'a, T>(finder: Finder<'a, T>, analysis: &Analysis, audience: Audience) -> Finder<'a, T> {
    let finder = if audience == Audience::Person {
        finder.with_most_actions(MOST_ACTIONS)
    } else {
        finder
    };
    if analysis.ready_lr_tables().any(lr::Table::is_member) {
        finder.known_unambiguous()
    } else {
        finder
    }
}

fn in_parallel(
    entries: &[Entry],
    done: &AtomicUsize,
    budget: &Budget,
    case: impl Fn(&Entry) -> Result<Case, Stopped> + Sync,
) -> Result<Vec<Case>, Stopped> {
    let threads = std::thread::available_parallelism()
        .map_or(1, usize::from)
        .min(4)
        .min(entries.len());
    let nodes = AtomicUsize::new(0);
    let counted = |case: Case| {
        let own = case.nodes();
        budget
            .check(Limit::Search, nodes.fetch_add(own, Ordering::Relaxed) + own)
            .map(|()| case)
    };
    let voice = Voice::current();
    let work = || {
        voice.adopt();
        let tickets = std::iter::repeat_with(|| done.fetch_add(1, Ordering::Relaxed));
        let own = tickets.map_while(|index| Some((index, entries.get(index)?)));
        own.map(|(index, entry)| Ok((index, counted(case(entry)?)?)))
            .collect::<Result<Vec<_>, Stopped>>()
    };
    let mut found = Vec::new();
    std::thread::scope(|scope| {
        let workers: Vec<_> = (0..threads).map(|_| scope.spawn(work)).collect();
        workers.into_iter().try_for_each(|worker| {
            found.extend(
                worker
                    .join()
                    .unwrap_or_else(|panic| std::panic::resume_unwind(panic))?,
            );
            Ok::<(), Stopped>(())
        })
    })?;
    found.sort_by_key(|&(index, _)| index);
    Ok(found.into_iter().map(|(_, case)| case).collect())
}

/// Builds the tables of the stronger methods, so that a fix can name one that helps. IELR(1) stands
/// in for a huge LR(1) collection.
pub fn compare_with_stronger(analysis: &Analysis, method: Method, budget: &Budget) {
    for &stronger in lr::Method::ALL
        .iter()
        .filter(|&&other| !matches!(method, Method::Lr(own) if own >= other))
    {
        _ = if stronger == lr::Method::Lr1 {
            analysis.strongest_lr(budget)
        } else {
            analysis.lr(stronger, budget)
        };
    }
}

impl Case {
    pub fn is_ambiguous(&self) -> bool {
        match self {
            Case::Ll(.., evidence) => evidence.ambiguous,
            Case::Lr(.., evidence) => evidence.ambiguous,
        }
    }

    fn nodes(&self) -> usize {
        match self {
            Case::Ll(.., evidence) => evidence.nodes,
            Case::Lr(.., evidence) => evidence.nodes,
        }
    }

    /// How many cells it explains.
    pub fn cells(&self) -> usize {
        match self {
            Case::Ll(_, others, _) => 1 + others.len(),
            Case::Lr(..) => 1,
        }
    }

    pub fn cell(&self) -> Fact {
        match *self {
            Case::Ll(conflict, ..) => Fact::LlCell(conflict.nonterminal, conflict.terminal),
            Case::Lr(method, conflict, _) => {
                Fact::LrCell(method, conflict.state, conflict.terminal.into())
            }
        }
    }

    /// The sentences of the examples, each with its point of choice.
    pub fn sentences(&self) -> Vec<(&[TerminalId], usize)> {
        match self {
            Case::Ll(.., evidence) => evidence
                .examples
                .iter()
                .map(|example| (&*example.sentence, example.position))
                .collect(),
            Case::Lr(.., evidence) => evidence
                .examples
                .iter()
                .map(|example| (&*example.sentence, example.position))
                .collect(),
        }
    }

    pub fn blocks(&self, analysis: &Analysis) -> Vec<Block<'static>> {
        let (names, sets, ambiguous) = (analysis.names(), &analysis.sets, self.is_ambiguous());
        let title = |cell: Text| msg!("conflict-case-title", cell);
        match *self {
            Case::Ll(conflict, ref others, ref evidence) => {
                let Some(table) = analysis.ready_ll() else {
                    return Vec::new();
                };
                let fitting = analysis
                    .ready_lr_tables()
                    .find(|table| table.conflicts().is_empty())
                    .map(lr::Table::method);
                conflicts::blocks(
                    title(why::ll::cell_name(
                        &names,
                        conflict.nonterminal,
                        conflict.terminal,
                    )),
                    sentences([
                        conflicts::ll_kind(&names, sets, table, conflict),
                        conflicts::same_cause(&names, others),
                    ]),
                    conflicts::show_ll(&names, evidence),
                    conflicts::ll_fix(&names, sets, table, conflict, ambiguous, fitting),
                )
            }
            Case::Lr(method, conflict, ref evidence) => {
                let Some(table) = analysis.ready_lr(method) else {
                    return Vec::new();
                };
                let stronger: Vec<_> = analysis
                    .ready_lr_tables()
                    .filter(|other| other.method() > method)
                    .collect();
                conflicts::blocks(
                    title(why::lr::cell_name(
                        &names,
                        conflict.state,
                        conflict.terminal.into(),
                    )),
                    conflicts::lr_kind(&names, table, conflict),
                    conflicts::show_lr(&names, evidence),
                    conflicts::lr_fix(
                        &names,
                        sets,
                        table,
                        conflict,
                        ambiguous,
                        &stronger,
                        analysis.notation,
                    ),
                )
            }
        }
    }
}
