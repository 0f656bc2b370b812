//! The precedence relations. Each comes from a pattern in a body:
//!
//! ```text
//! … a b …  or  … a B b …      a = b                              reduced together
//! … a B …                     a < b  for each b in FIRSTVT(B)    b is reduced first
//! … A b …                     a > b  for each a in LASTVT(A)     a is reduced first
//! ```
//!
//! The row and the column of the end marker come from one more body, `$ S $`.

use super::{Edges, End, OperatorGrammar};
use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Grammar, NonterminalId, ProductionId, Symbol, TerminalId};
use crate::sets::TerminalSet;

/// How a terminal stands to the next terminal on its right.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Relation {
    /// A phrase begins between them.
    Less,
    /// They are in one phrase.
    Equal,
    /// A phrase ends between them.
    Greater,
}

impl Relation {
    /// Every relation.
    pub const ALL: [Relation; 3] = [Relation::Less, Relation::Equal, Relation::Greater];
}

/// A place in the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Cell {
    /// The row.
    pub left: TerminalId,
    /// The column.
    pub right: TerminalId,
}

/// Neighbouring symbols of a body that make relations.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pattern {
    /// `a b` or `a B b`, which makes `=`.
    Together(TerminalId, Option<NonterminalId>, TerminalId),
    /// `a B`, which makes `<`.
    Before(TerminalId, NonterminalId),
    /// `A b`, which makes `>`.
    After(NonterminalId, TerminalId),
}

/// A pattern, and where it stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Source {
    /// `None` for `$ S $`.
    pub production: Option<ProductionId>,
    /// The symbols.
    pub pattern: Pattern,
}

impl Source {
    /// Every pattern of a grammar, in the order written, and then those of `$ S $`.
    pub fn all(grammar: &Grammar) -> impl Iterator<Item = Source> + '_ {
        let in_body = |id| {
            patterns(&grammar[id].body).map(move |pattern| Source {
                production: Some(id),
                pattern,
            })
        };
        let (marker, start) = (grammar.end_marker(), grammar.start());
        let whole_input = [
            Pattern::Together(marker, Some(start), marker),
            Pattern::Before(marker, start),
            Pattern::After(start, marker),
        ];
        grammar
            .productions()
            .flat_map(in_body)
            .chain(whole_input.map(|pattern| Source {
                production: None,
                pattern,
            }))
    }
}

fn patterns(body: &[Symbol]) -> impl Iterator<Item = Pattern> + '_ {
    use Symbol::{Nonterminal, Terminal};
    let pairs = body.windows(2).filter_map(|pair| match *pair {
        [Terminal(left), Terminal(right)] => Some(Pattern::Together(left, None, right)),
        [Terminal(left), Nonterminal(right)] => Some(Pattern::Before(left, right)),
        [Nonterminal(left), Terminal(right)] => Some(Pattern::After(left, right)),
        _ => None,
    });
    let triples = body.windows(3).filter_map(|triple| match *triple {
        [Terminal(left), Nonterminal(between), Terminal(right)] => {
            Some(Pattern::Together(left, Some(between), right))
        }
        _ => None,
    });
    pairs.chain(triples)
}

/// The operator precedence table, with the sets that it is made from.
#[derive(Clone, Debug)]
pub struct Table {
    firstvt: Edges,
    lastvt: Edges,
    /// For each `a`, the `b` with `a < b`.
    less_by_row: Vec<TerminalSet>,
    /// For each `a`, the `b` with `a = b`.
    equal_by_row: Vec<TerminalSet>,
    /// For each `b`, the `a` with `a > b`. A pattern `A b` fills a column, so this way it is one
    /// union of sets.
    greater_by_column: Vec<TerminalSet>,
    conflicts: Vec<Cell>,
}

impl Table {
    /// Fills the table. [`Limit::Entries`] counts a place for each relation in each cell, and for
    /// each terminal in each set.
    pub fn new(operator_grammar: OperatorGrammar, budget: &Budget) -> Result<Self, Stopped> {
        let OperatorGrammar(grammar) = operator_grammar;
        let terminals = grammar.terminal_slots();
        let sets = Relation::ALL.len() * terminals + 2 * grammar.nonterminal_slots();
        budget.check(Limit::Entries, sets.saturating_mul(terminals))?;
        let empty = vec![TerminalSet::new(grammar); terminals];
        let mut table = Self {
            firstvt: Edges::new(operator_grammar, End::First),
            lastvt: Edges::new(operator_grammar, End::Last),
            less_by_row: empty.clone(),
            equal_by_row: empty.clone(),
            greater_by_column: empty,
            conflicts: Vec::new(),
        };
        for source in Source::all(grammar) {
            match source.pattern {
                Pattern::Together(left, _, right) => table.equal_by_row[left.index()].insert(right),
                Pattern::Before(left, right) => {
                    table.less_by_row[left.index()].add_all(table.firstvt.of(right))
                }
                Pattern::After(left, right) => {
                    table.greater_by_column[right.index()].add_all(table.lastvt.of(left))
                }
            };
        }
        budget.go_on()?;
        table.conflicts = table
            .cells()
            .filter(|cell| table.cell(cell.left, cell.right).count() > 1)
            .collect();
        Ok(table)
    }

    /// FIRSTVT or LASTVT.
    pub fn edges(&self, end: End) -> &Edges {
        match end {
            End::First => &self.firstvt,
            End::Last => &self.lastvt,
        }
    }

    /// Whether the relation holds, with `left` on its left.
    pub fn holds(&self, left: TerminalId, relation: Relation, right: TerminalId) -> bool {
        match relation {
            Relation::Less => self.less_by_row[left.index()].contains(right),
            Relation::Equal => self.equal_by_row[left.index()].contains(right),
            Relation::Greater => self.greater_by_column[right.index()].contains(left),
        }
    }

    /// The relations in one cell.
    pub fn cell(&self, left: TerminalId, right: TerminalId) -> impl Iterator<Item = Relation> + '_ {
        Relation::ALL
            .into_iter()
            .filter(move |&relation| self.holds(left, relation, right))
    }

    /// Every cell, row by row.
    pub fn cells(&self) -> impl Iterator<Item = Cell> + use<> {
        let terminals = self.terminals();
        terminals
            .clone()
            .flat_map(move |left| terminals.clone().map(move |right| Cell { left, right }))
    }

    pub(super) fn terminals(&self) -> impl ExactSizeIterator<Item = TerminalId> + Clone + use<> {
        (0..self.less_by_row.len()).map(TerminalId::new)
    }

    /// The cells with more than one relation, row by row.
    pub fn conflicts(&self) -> &[Cell] {
        &self.conflicts
    }

    /// Whether this is an operator precedence grammar: no cell has two relations.
    pub fn is_member(&self) -> bool {
        self.conflicts.is_empty()
    }

    /// The first pattern that puts a relation into a cell, if the cell has it.
    pub fn why(
        &self,
        grammar: &Grammar,
        left: TerminalId,
        relation: Relation,
        right: TerminalId,
    ) -> Option<Source> {
        Source::all(grammar).find(|source| match (relation, source.pattern) {
            (Relation::Equal, Pattern::Together(a, _, b)) => (a, b) == (left, right),
            (Relation::Less, Pattern::Before(a, inner)) => {
                a == left && self.firstvt.of(inner).contains(right)
            }
            (Relation::Greater, Pattern::After(inner, b)) => {
                b == right && self.lastvt.of(inner).contains(left)
            }
            _ => false,
        })
    }
}
