//! The LL(1) table `M`, which tells a predictive parser what production to take.
//!
//! A production stands in the row of its head, under each member of its SELECT set: Algorithm 4.31
//! of Aho, Lam, Sethi and Ullman, "Compilers" (2006).
//!
//! ```text
//!                 SELECT             a      b      $
//! 1  S -> A a     a b          S     1      1
//! 2  A -> a       a            A     2, 4   3
//! 3  A -> b       b
//! 4  A -> ε       a            M[A, a] is a conflict, so the grammar is not LL(1).
//! ```
//!
//! The plain way stores a list for each cell, but nearly all cells of a large table are empty. So
//! only the SELECT sets are stored, and a cell is put together when it is asked for.

use crate::budget::{Budget, Limit, Stopped};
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
///
/// ```
/// use parsewalk::{budget::Budget, ll, notation, sets::Sets};
///
/// let budget = Budget::default();
/// let grammar = notation::read("S -> A a\nA -> a | b | ε", &Default::default(), &budget)?.grammar;
/// let table = ll::Table::new(&grammar, &Sets::new(&grammar), &budget)?;
///
/// let ll::Conflict { nonterminal, terminal } = table.conflicts()[0];
/// assert_eq!((grammar.name(nonterminal), grammar.name(terminal)), ("A", "a"));
/// let cell = table.cell(&grammar, nonterminal, terminal).map(|id| id.index());
/// assert_eq!(Vec::from_iter(cell), [2, 4]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Table {
    /// For each production, its SELECT set.
    select: Vec<TerminalSet>,
    /// For each nonterminal, the columns of its row that are not empty.
    filled: Vec<TerminalSet>,
    conflicts: Vec<Conflict>,
}

impl Table {
    /// Fills the table.
    pub fn new(grammar: &Grammar, sets: &Sets, budget: &Budget) -> Result<Self, Stopped> {
        budget.check_sets(grammar.all_productions().len(), grammar.terminal_slots())?;
        let select: Vec<_> = grammar
            .all_productions()
            .map(|id| sets.select(grammar, id))
            .collect();
        let mut filled = vec![TerminalSet::new(grammar); grammar.nonterminal_slots()];
        let mut conflicts = Vec::new();
        for nonterminal in grammar.nonterminals() {
            let filled_once = &mut filled[nonterminal.index()];
            let mut filled_twice = TerminalSet::new(grammar);
            for production in grammar.productions_of(nonterminal) {
                filled_twice.add_common(filled_once, &select[production.index()]);
                filled_once.add_all(&select[production.index()]);
            }
            conflicts.extend(filled_twice.iter().map(|terminal| Conflict {
                nonterminal,
                terminal,
            }));
            budget.check(Limit::Entries, conflicts.len())?;
        }
        Ok(Self {
            select,
            filled,
            conflicts,
        })
    }

    /// The productions in `M[nonterminal, terminal]`, the lowest first.
    pub fn cell<'a>(
        &'a self,
        grammar: &'a Grammar,
        nonterminal: NonterminalId,
        terminal: TerminalId,
    ) -> impl Iterator<Item = ProductionId> + 'a {
        grammar
            .productions_of(nonterminal)
            .iter()
            .copied()
            .filter(move |&id| self.select(id).contains(terminal))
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
