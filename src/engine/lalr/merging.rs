//! LALR(1) by merging: LR(1) states with one core become one state, with all their lookaheads.
//!
//! For `S → B B`, `B → a B | b`:
//!
//! ```text
//! I4: B → b •, a/b     and     I7: B → b •, $     merge into     B → b •, a/b/$
//! ```
//!
//! A shift depends only on the core, so merging makes no new shift/reduce conflict. It can make a
//! reduce/reduce one.

use crate::grammar::{Grammar, ProductionId, TerminalId};
use crate::lr::{StateId, Table};

/// Which LR(1) states each LALR(1) state merges.
#[derive(Clone, Debug)]
pub struct Merging {
    members: Vec<Vec<StateId>>,
}

/// Two reductions that meet under one lookahead in a merged state, and in none of its members.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MergeConflict {
    /// The column of the cell.
    pub lookahead: TerminalId,
    /// Each reduction, with a member that brings it.
    pub reductions: [(ProductionId, StateId); 2],
}

impl Merging {
    /// Groups the states of the `split` table under those of the `merged` one.
    pub fn new(grammar: &Grammar, merged: &Table, split: &Table) -> Self {
        let (merged, split) = (merged.automaton(), split.automaton());
        let mut members = vec![Vec::new(); merged.states().len()];
        // One prefix leads to one core in both automata, so no kernels need comparing. A state's
        // parent comes before it.
        let mut merged_into: Vec<StateId> = Vec::new();
        for state in split.states() {
            let edge = split.parent(state).zip(split.entered_on(grammar, state));
            let target =
                edge.and_then(|(parent, symbol)| merged.goto(merged_into[parent.index()], symbol));
            let target = target.unwrap_or(StateId::START);
            merged_into.push(target);
            members[target.index()].push(state);
        }
        Self { members }
    }

    /// The states that a merged state is made of, in order.
    pub fn members(&self, merged: StateId) -> &[StateId] {
        &self.members[merged.index()]
    }

    /// The conflicts that merging makes in a state.
    pub fn new_conflicts(
        &self,
        merged: &Table,
        split: &Table,
        state: StateId,
    ) -> Vec<MergeConflict> {
        if self.members(state).len() == 1 {
            return Vec::new();
        }
        let reduces = |member, production, lookahead| {
            split
                .reductions(member)
                .any(|(own, lookaheads)| own == production && lookaheads.contains(lookahead))
        };
        let members = || self.members(state).iter().copied();
        let conflict = |first, second, lookahead| {
            if members().any(|member| {
                reduces(member, first, lookahead) && reduces(member, second, lookahead)
            }) {
                return None;
            }
            let brought = |production| {
                Some((
                    production,
                    members().find(|&member| reduces(member, production, lookahead))?,
                ))
            };
            Some(MergeConflict {
                lookahead,
                reductions: [brought(first)?, brought(second)?],
            })
        };
        let mut conflicts = Vec::new();
        for (index, (first, lookaheads)) in merged.reductions(state).enumerate() {
            for (second, others) in merged.reductions(state).skip(index + 1) {
                let shared = lookaheads
                    .iter()
                    .filter(|&lookahead| others.contains(lookahead));
                conflicts.extend(shared.filter_map(|lookahead| conflict(first, second, lookahead)));
            }
        }
        conflicts
    }
}
