//! The conflicts of a table, each with its examples, ready to be worded.

use std::sync::atomic::{AtomicUsize, Ordering};

use parsewalk::budget::{Budget, Limit, Stopped};
use parsewalk::grammar::{ProductionId, TerminalId};
use parsewalk::language::conflicts::{Evidence, Finder};
use parsewalk::{ll, lr};

use super::analysis::{Analysis, Table};
use super::conflicts;
use super::doc::Block;
use super::methods::Method;
use super::text::Text;
use super::why::{self, Fact};
use super::words::{Voice, msg};

pub enum Case {
    Ll(ll::Conflict, Evidence<ProductionId>),
    Lr(lr::Method, lr::Conflict, Evidence<lr::Action>),
}

/// Finds examples for a range of a table's conflicts, on every core, and counts them in `done`.
/// The nodes of all their trees count toward [`Limit::Search`].
pub fn find(
    analysis: &Analysis,
    table: Table,
    range: std::ops::Range<usize>,
    done: &AtomicUsize,
    budget: &Budget,
) -> Result<Vec<Case>, Stopped> {
    let (grammar, sets) = (&*analysis.grammar, &analysis.sets);
    match table {
        _ if range.is_empty() => Ok(Vec::new()),
        Table::Ll(table) => {
            let finder = Finder::for_ll(grammar, sets, table, budget)?;
            in_parallel(&table.conflicts()[range], done, budget, |&conflict| {
                Ok(Case::Ll(conflict, finder.of_ll(conflict, budget)?))
            })
        }
        Table::Lr(table) => {
            let finder = Finder::for_lr(grammar, sets, table, budget)?;
            let case =
                |&conflict: &lr::Conflict| Ok(Case::Lr(table.method(), conflict, finder.of_lr(conflict, budget)?));
            in_parallel(&table.conflicts()[range], done, budget, case)
        }
    }
}

fn in_parallel<C: Sync>(
    conflicts: &[C],
    done: &AtomicUsize,
    budget: &Budget,
    case: impl Fn(&C) -> Result<Case, Stopped> + Sync,
) -> Result<Vec<Case>, Stopped> {
    let threads = std::thread::available_parallelism().map_or(1, usize::from).min(4).min(conflicts.len());
    let nodes = AtomicUsize::new(0);
    let counted = |case: Case| {
        let own = case.nodes();
        budget.check(Limit::Search, nodes.fetch_add(own, Ordering::Relaxed) + own).map(|()| case)
    };
    let voice = Voice::current();
    let work = || {
        voice.adopt();
        let tickets = std::iter::repeat_with(|| done.fetch_add(1, Ordering::Relaxed));
        let own = tickets.map_while(|index| Some((index, conflicts.get(index)?)));
        own.map(|(index, conflict)| Ok((index, counted(case(conflict)?)?))).collect::<Result<Vec<_>, Stopped>>()
    };
    let mut found = Vec::new();
    std::thread::scope(|scope| {
        let workers: Vec<_> = (0..threads).map(|_| scope.spawn(work)).collect();
        workers.into_iter().try_for_each(|worker| {
            found.extend(worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))?);
            Ok::<(), Stopped>(())
        })
    })?;
    found.sort_by_key(|&(index, _)| index);
    Ok(found.into_iter().map(|(_, case)| case).collect())
}

/// Builds the tables of the stronger methods, so that a fix can name one that helps. IELR(1) stands in for a huge
/// LR(1) collection.
pub fn compare_with_stronger(analysis: &Analysis, method: Method, budget: &Budget) {
    for &stronger in lr::Method::ALL.iter().filter(|&&other| !matches!(method, Method::Lr(own) if own >= other)) {
        _ = if stronger == lr::Method::Lr1 { analysis.strongest_lr(budget) } else { analysis.lr(stronger, budget) };
    }
}

impl Case {
    pub fn is_ambiguous(&self) -> bool {
        match self {
            Case::Ll(_, evidence) => evidence.ambiguous,
            Case::Lr(.., evidence) => evidence.ambiguous,
        }
    }

    fn nodes(&self) -> usize {
        match self {
            Case::Ll(_, evidence) => evidence.nodes,
            Case::Lr(.., evidence) => evidence.nodes,
        }
    }

    pub fn cell(&self) -> Fact {
        match *self {
            Case::Ll(conflict, _) => Fact::LlCell(conflict.nonterminal, conflict.terminal),
            Case::Lr(method, conflict, _) => Fact::LrCell(method, conflict.state, conflict.terminal.into()),
        }
    }

    /// The sentences of the examples, each with its point of choice.
    pub fn sentences(&self) -> Vec<(&[TerminalId], usize)> {
        match self {
            Case::Ll(_, evidence) => {
                evidence.examples.iter().map(|example| (&*example.sentence, example.position)).collect()
            }
            Case::Lr(.., evidence) => {
                evidence.examples.iter().map(|example| (&*example.sentence, example.position)).collect()
            }
        }
    }

    pub fn blocks(&self, analysis: &Analysis) -> Vec<Block<'static>> {
        let (names, sets, ambiguous) = (analysis.names(), &analysis.sets, self.is_ambiguous());
        let title = |cell: Text| msg!("conflict-case-title", cell);
        match *self {
            Case::Ll(conflict, ref evidence) => {
                let Some(table) = analysis.ready_ll() else { return Vec::new() };
                let fitting =
                    analysis.ready_lr_tables().find(|table| table.conflicts().is_empty()).map(lr::Table::method);
                conflicts::blocks(
                    title(why::ll::cell_name(&names, conflict.nonterminal, conflict.terminal)),
                    conflicts::ll_kind(&names, sets, table, conflict),
                    conflicts::show_ll(&names, evidence),
                    conflicts::ll_fix(&names, sets, table, conflict, ambiguous, fitting),
                )
            }
            Case::Lr(method, conflict, ref evidence) => {
                let Some(table) = analysis.ready_lr(method) else { return Vec::new() };
                let stronger: Vec<_> = analysis.ready_lr_tables().filter(|other| other.method() > method).collect();
                conflicts::blocks(
                    title(why::lr::cell_name(&names, conflict.state, conflict.terminal.into())),
                    conflicts::lr_kind(&names, table, conflict),
                    conflicts::show_lr(&names, evidence),
                    conflicts::lr_fix(&names, sets, table, conflict, ambiguous, &stronger),
                )
            }
        }
    }
}
