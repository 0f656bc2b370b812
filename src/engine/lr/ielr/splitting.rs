//! Phase 3: making as many copies of each LR(0) state as its annotations need.
//!
//! The copies of one state are its *isocores*. Lookaheads are carried forward from I0, as in the
//! LR(1) construction, but only those that some annotation asks about. LR(1) would make a new state
//! for each new set of lookaheads. Here they are merged into the first isocore that is *compatible*
//! with them: each annotation has the same outcome for both, or its cell is empty for one of them.
//!
//! ```text
//!     from      brings A -> c •     B -> c •      under d      under e
//!     I2               d            e             reduce A     reduce B     the first isocore
//!     I3               e            d             reduce B     reduce A     not compatible: a second one
//! ```
//!
//! An empty cell may be filled, because the input is wrong there anyway. The parser then reduces,
//! but it still finds the error before it shifts.

use std::collections::VecDeque;

use super::annotations::{Annotation, Annotations, Contribution};
use super::inheritance::Inheritance;
use crate::budget::{Budget, Limit, Stopped};
use crate::engine::id;
use crate::grammar::Grammar;
use crate::lr::automaton::Automaton;
use crate::lr::cell::Conflict;
use crate::lr::state::StateId;
use crate::sets::TerminalSet;

id! {
    /// A copy of an LR(0) state. The first is that of I0.
    IsocoreId
}

pub struct Isocore {
    pub core: StateId,
    /// Where each transition of the core leads.
    pub targets: Vec<IsocoreId>,
    /// The cell of LALR(1) that kept it from being merged into the core's first isocore.
    pub split_for: Option<Conflict>,
    /// For each kernel item, its lookaheads that an annotation asks about. Empty if the core has no
    /// annotation.
    lookaheads: Vec<TerminalSet>,
    is_waiting: bool,
}

pub fn split(
    grammar: &Grammar,
    lr0: &Automaton,
    annotations: &Annotations,
    inheritance: &mut Inheritance,
    budget: &Budget,
) -> Result<Vec<Isocore>, Stopped> {
    let mut splitter = Splitter {
        grammar,
        lr0,
        annotations,
        filters: lr0
            .states()
            .map(|core| lookahead_filter(grammar, lr0, annotations, core))
            .collect(),
        isocores: Vec::new(),
        of_core: vec![Vec::new(); lr0.states().len()],
        waiting: VecDeque::new(),
    };
    // I0 has no annotation: its one kernel item always has the end marker, and nothing else.
    splitter.add(StateId::START, Vec::new(), None);
    while let Some(from) = splitter.waiting.pop_front() {
        splitter.expand(from, inheritance)?;
        budget.advance_to(splitter.isocores.len());
        budget.check(Limit::States, splitter.isocores.len())?;
    }
    Ok(splitter.isocores)
}

/// For each kernel item, the terminals that an annotation asks about. Empty if the core has no
/// annotation.
fn lookahead_filter(
    grammar: &Grammar,
    lr0: &Automaton,
    annotations: &Annotations,
    core: StateId,
) -> Vec<TerminalSet> {
    let mut filter = Vec::new();
    for annotation in &annotations.of_state[core.index()] {
        filter.resize_with(lr0.kernel(core).len(), || TerminalSet::new(grammar));
        for contribution in &annotation.contributions {
            let Contribution::IfLookaheadOf(kernel_items) = contribution else {
                continue;
            };
            for &index in kernel_items {
                filter[index].insert(
                    annotations.inadequacies[annotation.inadequacy]
                        .cell
                        .terminal,
                );
            }
        }
    }
    filter
}

struct Splitter<'a> {
    grammar: &'a Grammar,
    lr0: &'a Automaton,
    annotations: &'a Annotations<'a>,
    /// For each core, its [`lookahead_filter`].
    filters: Vec<Vec<TerminalSet>>,
    isocores: Vec<Isocore>,
    of_core: Vec<Vec<IsocoreId>>,
    /// The isocores that are new, or whose lookaheads have grown since they were expanded.
    waiting: VecDeque<IsocoreId>,
}

impl Splitter<'_> {
    /// Chooses the isocore that each transition leads to.
    fn expand(&mut self, from: IsocoreId, inheritance: &mut Inheritance) -> Result<(), Stopped> {
        self.isocores[from.index()].is_waiting = false;
        let transitions = self.lr0.transitions(self.isocores[from.index()].core);
        inheritance.spend(transitions.len())?;
        let mut targets = Vec::with_capacity(transitions.len());
        for &(_, core) in transitions {
            targets.push(match self.of_core[core.index()][..] {
                // With no annotation, all lookaheads are compatible.
                [only] if self.filters[core.index()].is_empty() => only,
                _ => {
                    let lookaheads = self.propagate_lookaheads(from, core, inheritance)?;
                    self.merge_or_add(core, lookaheads, inheritance)?
                }
            });
        }
        self.isocores[from.index()].targets = targets;
        Ok(())
    }

    /// The lookaheads that a transition brings to the kernel items of its target.
    fn propagate_lookaheads(
        &self,
        from: IsocoreId,
        to: StateId,
        inheritance: &mut Inheritance,
    ) -> Result<Vec<TerminalSet>, Stopped> {
        let from = &self.isocores[from.index()];
        let mut all = Vec::new();
        for (item, filter) in self.lr0.kernel(to).iter().zip(&self.filters[to.index()]) {
            let mut lookaheads = TerminalSet::new(self.grammar);
            if let Some(before) = item.retreated().filter(|_| !filter.is_empty()) {
                let sources = inheritance.sources(from.core, before)?;
                lookaheads.add_all(&sources.always);
                for given in sources
                    .inherited
                    .iter()
                    .filter_map(|giver| from.lookaheads.get(giver.kernel_item))
                {
                    lookaheads.add_all(given);
                }
                lookaheads.keep_common(filter);
            }
            all.push(lookaheads);
        }
        inheritance.spend_sets(all.len())?;
        Ok(all)
    }

    fn merge_or_add(
        &mut self,
        core: StateId,
        lookaheads: Vec<TerminalSet>,
        inheritance: &mut Inheritance,
    ) -> Result<IsocoreId, Stopped> {
        let mut split_for = None;
        for &id in &self.of_core[core.index()] {
            match self.incompatibility(&self.isocores[id.index()], &lookaheads, inheritance)? {
                Some(cell) => split_for = split_for.or(Some(cell)),
                None => {
                    self.merge(id, &lookaheads);
                    return Ok(id);
                }
            }
        }
        Ok(self.add(core, lookaheads, split_for))
    }

    /// The first cell of LALR(1) that would end in one way for the isocore, and in another for
    /// these lookaheads.
    fn incompatibility(
        &self,
        isocore: &Isocore,
        lookaheads: &[TerminalSet],
        inheritance: &mut Inheritance,
    ) -> Result<Option<Conflict>, Stopped> {
        if isocore.lookaheads == lookaheads {
            return Ok(None);
        }
        for annotation in &self.annotations.of_state[isocore.core.index()] {
            inheritance.spend(annotation.contributions.len())?;
            let inadequacy = &self.annotations.inadequacies[annotation.inadequacy];
            let is_there =
                |lookaheads: &[TerminalSet], index| self.contributes(annotation, index, lookaheads);
            // The same reductions give the same outcome, and comparing them is quicker than
            // settling two cells.
            if (0..inadequacy.reductions.len())
                .all(|index| is_there(&isocore.lookaheads, index) == is_there(lookaheads, index))
            {
                continue;
            }
            let outcome = |lookaheads: &[TerminalSet]| {
                inadequacy.outcome(self.grammar, |index| is_there(lookaheads, index))
            };
            if outcome(&isocore.lookaheads)
                .zip(outcome(lookaheads))
                .is_some_and(|(old, new)| old != new)
            {
                return Ok(Some(inadequacy.cell));
            }
        }
        Ok(None)
    }

    /// Whether the reduction with this index will be in the annotation's cell, given the kernel's
    /// lookaheads.
    fn contributes(
        &self,
        annotation: &Annotation,
        index: usize,
        lookaheads: &[TerminalSet],
    ) -> bool {
        let terminal = self.annotations.inadequacies[annotation.inadequacy]
            .cell
            .terminal;
        match &annotation.contributions[index] {
            Contribution::Always => true,
            Contribution::Never => false,
            Contribution::IfLookaheadOf(kernel_items) => kernel_items
                .iter()
                .any(|&item| lookaheads[item].contains(terminal)),
        }
    }

    /// New lookaheads must be carried on, and may then need other targets. So the isocore is
    /// expanded again.
    fn merge(&mut self, id: IsocoreId, lookaheads: &[TerminalSet]) {
        let isocore = &mut self.isocores[id.index()];
        let mut grew = false;
        for (own, new) in isocore.lookaheads.iter_mut().zip(lookaheads) {
            grew |= own.add_all(new);
        }
        if grew && !isocore.is_waiting {
            isocore.is_waiting = true;
            self.waiting.push_back(id);
        }
    }

    fn add(
        &mut self,
        core: StateId,
        lookaheads: Vec<TerminalSet>,
        split_for: Option<Conflict>,
    ) -> IsocoreId {
        let id = IsocoreId::new(self.isocores.len());
        self.isocores.push(Isocore {
            core,
            targets: Vec::new(),
            split_for,
            lookaheads,
            is_waiting: true,
        });
        self.of_core[core.index()].push(id);
        self.waiting.push_back(id);
        id
    }
}
