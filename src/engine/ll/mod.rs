//! The LL(1) table.

use crate::budget::{Budget, Stopped};
use crate::grammar::{Grammar, NonterminalId, ProductionId, TerminalId};
use crate::sets::{Sets, TerminalSet};

/// A cell that holds more than one production.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Conflict {
    /// The row.
    pub nonterminal: NonterminalId,
    /// The column.
    pub terminal: TerminalId,
}

/// The predictive parsing table `M`: each production stands under the members of its SELECT set.
#[derive(Clone, Debug)]
pub struct Table {
    select: Vec<TerminalSet>,
    filled: Vec<TerminalSet>,
    conflicts: Vec<Conflict>,
}

impl Table {
    /// Fills the table.
    pub fn new(grammar: &Grammar, sets: &Sets, budget: &Budget) -> Result<Self, Stopped> {
        budget.check_sets(grammar.all_productions().len(), grammar.terminal_slots())?;
        let select: Vec<_> = grammar.all_productions().map(|id| sets.select(grammar, id)).collect();
        let mut filled = vec![TerminalSet::new(grammar); grammar.nonterminal_slots()];
        let mut conflicts = Vec::new();
        for nonterminal in grammar.nonterminals() {
            let (row, mut twice) = (&mut filled[nonterminal.index()], TerminalSet::new(grammar));
            for production in grammar.productions_of(nonterminal) {
                twice.add_common(row, &select[production.index()]);
                row.add_all(&select[production.index()]);
            }
            conflicts.extend(twice.iter().map(|terminal| Conflict { nonterminal, terminal }));
            budget.check(crate::budget::Limit::Entries, conflicts.len())?;
        }
        Ok(Self { select, filled, conflicts })
    }

    /// The productions in `M[nonterminal, terminal]`, the lowest first.
    pub fn cell<'a>(
        &'a self,
        grammar: &'a Grammar,
        nonterminal: NonterminalId,
        terminal: TerminalId,
    ) -> impl Iterator<Item = ProductionId> + 'a {
        grammar.productions_of(nonterminal).iter().copied().filter(move |&id| self.select(id).contains(terminal))
    }

    /// The columns under which a production stands.
    pub fn select(&self, production: ProductionId) -> &TerminalSet {
        &self.select[production.index()]
    }

    /// The columns of a row that are not empty.
    pub fn filled(&self, nonterminal: NonterminalId) -> &TerminalSet {
        &self.filled[nonterminal.index()]
    }

    /// Every conflict, row by row. The grammar is LL(1) if there is none.
    pub fn conflicts(&self) -> &[Conflict] {
        &self.conflicts
    }
}
