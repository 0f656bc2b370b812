//! From isocores to an automaton whose states are numbered as in every other collection: breadth
//! first, taking symbols in the order in which they follow a dot. If nothing was split, these are
//! the LR(0) numbers.
//!
//! An isocore that lost all its incoming transitions during the splitting is not reached, and gets
//! no number.

use super::splitting::{Isocore, IsocoreId};
use crate::grammar::{Grammar, Item, Symbol};
use crate::lr::automaton::Automaton;
use crate::lr::cell::Conflict;
use crate::lr::closure::Closure;
use crate::lr::method::Collection;
use crate::lr::state::{State, StateId};

/// A state of LALR(1) that IELR(1) has split.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Split {
    /// Its number under LALR(1).
    pub core: StateId,
    /// The states of IELR(1) that it became: at least two, in order.
    pub states: Vec<StateId>,
    /// Why: at least one cell of the LALR(1) table, in this state or a later one, whose action
    /// depends on the path by which the parser comes to this state. Precedence may have settled it.
    pub conflicts: Vec<Conflict>,
}

pub fn number(grammar: &Grammar, lr0: &Automaton, isocores: &[Isocore]) -> (Automaton, Vec<Split>) {
    let mut numbers: Vec<Option<StateId>> = vec![None; isocores.len()];
    numbers[0] = Some(StateId::START);
    // The isocores by their new numbers, each with its parent. This is also the queue.
    let mut found = vec![(IsocoreId::new(0), None)];
    let mut states = Vec::with_capacity(isocores.len());
    let mut closure = Closure::new(grammar);
    while let Some(&(id, parent)) = found.get(states.len()) {
        let isocore = &isocores[id.index()];
        let core = &lr0.states[isocore.core.index()];
        let transitions = || {
            core.transitions
                .iter()
                .zip(&isocore.targets)
                .map(|(&(symbol, _), &to)| (symbol, to))
        };

        let new = transitions()
            .filter(|(_, to)| numbers[to.index()].is_none())
            .collect();
        for to in in_order_of_dots(grammar, &mut closure, &core.kernel, new) {
            numbers[to.index()] = Some(StateId::new(found.len()));
            found.push((to, Some(StateId::new(states.len()))));
        }
        let number_of =
            |to: IsocoreId| numbers[to.index()].expect("all targets have been numbered");
        states.push(State {
            kernel: core.kernel.clone(),
            lookaheads: core.lookaheads.clone(),
            transitions: transitions()
                .map(|(symbol, to)| (symbol, number_of(to)))
                .collect(),
            reductions: core.reductions.clone(),
            parent,
        });
    }
    (
        Automaton::of(Collection::SplitLr0, states, lr0.pool.clone()),
        splits(lr0, isocores, &numbers),
    )
}

/// The targets of some transitions, which come sorted by symbol, in the order in which their
/// symbols follow a dot.
fn in_order_of_dots(
    grammar: &Grammar,
    closure: &mut Closure,
    kernel: &[Item],
    transitions: Vec<(Symbol, IsocoreId)>,
) -> Vec<IsocoreId> {
    // A single one needs no closure.
    if transitions.len() < 2 {
        return transitions.into_iter().map(|(_, to)| to).collect();
    }
    closure.close(kernel);
    let mut left: Vec<Option<IsocoreId>> = transitions.iter().map(|&(_, to)| Some(to)).collect();
    let symbols = closure
        .items
        .iter()
        .filter_map(|&item| grammar.after_dot(item));
    symbols
        .filter_map(|symbol| {
            left[transitions
                .binary_search_by_key(&symbol, |&(on, _)| on)
                .ok()?]
            .take()
        })
        .collect()
}

fn splits(lr0: &Automaton, isocores: &[Isocore], numbers: &[Option<StateId>]) -> Vec<Split> {
    let mut splits: Vec<Split> = lr0
        .states()
        .map(|core| Split {
            core,
            states: Vec::new(),
            conflicts: Vec::new(),
        })
        .collect();
    for (isocore, number) in isocores.iter().zip(numbers) {
        let Some(number) = *number else { continue };
        splits[isocore.core.index()].states.push(number);
        splits[isocore.core.index()]
            .conflicts
            .extend(isocore.split_for);
    }
    splits.retain(|split| split.states.len() > 1);
    for split in &mut splits {
        split.states.sort_unstable();
        split.conflicts.sort_unstable();
        split.conflicts.dedup();
    }
    splits
}
