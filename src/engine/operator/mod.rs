//! Operator precedence: a bottom-up parser that looks only at terminals.
//!
//! Floyd, "Syntactic Analysis and Operator Precedence" (1963), as section 4.6 of the first Dragon
//! Book and the Chinese textbooks teach it. The work has four parts:
//!
//! 1. [`Edges`]: FIRSTVT and LASTVT, the terminals at each end of what a nonterminal derives.
//! 2. [`Table`]: the relations `<`, `=` and `>` between terminals.
//! 3. [`Functions`]: two numbers for each terminal, which can stand in for the table.
//! 4. [`Trace`]: the parse, which shifts on `<` and `=`, and reduces on `>`.
//!
//! ```
//! use parsewalk::budget::Budget;
//! use parsewalk::operator::{OperatorGrammar, Relation, Table};
//!
//! let budget = Budget::default();
//! let text = "E->E+T|T\nT->T*F|F\nF->(E)|i";
//! let grammar = parsewalk::notation::read(text, &Default::default(), &budget)?.grammar;
//! let table = Table::new(OperatorGrammar::new(&grammar)?, &budget)?;
//! let [plus, times] = ["+", "*"].map(|name| grammar.symbol(name).unwrap().terminal().unwrap());
//! assert!(table.is_member());
//! assert_eq!(Vec::from_iter(table.cell(plus, times)), [Relation::Less]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod answers;
mod edges;
mod functions;
mod table;
mod trace;

pub use answers::{read_relations, read_set};
pub use edges::{Edges, End, Link};
pub use functions::{Bound, Functions, Value};
pub use table::{Cell, Pattern, Relation, Source, Table};
pub use trace::{Action, Entry, EntryId, Fault, Step, Trace};

use crate::grammar::{Grammar, Item, ProductionId, Symbol};

/// What keeps a grammar from being an operator grammar.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Obstacle {
    /// The two symbols after the dot are both nonterminals.
    #[error("two nonterminals stand side by side")]
    Neighbours(Item),
    /// The body is empty.
    #[error("a body is empty")]
    EmptyBody(ProductionId),
}

/// A grammar with no empty body, and no two nonterminals side by side. So in every sentential form,
/// each nonterminal has terminals for neighbours.
#[derive(Clone, Copy, Debug)]
pub struct OperatorGrammar<'a>(&'a Grammar);

impl<'a> OperatorGrammar<'a> {
    /// Checks a grammar. Neighbours are named before empty bodies, since no transform removes them.
    pub fn new(grammar: &'a Grammar) -> Result<Self, Obstacle> {
        let are_neighbours =
            |pair: &[Symbol]| pair.iter().all(|symbol| symbol.nonterminal().is_some());
        let neighbours = grammar.productions().find_map(|id| {
            grammar[id]
                .body
                .windows(2)
                .position(are_neighbours)
                .map(|dot| Obstacle::Neighbours(Item::new(id, dot)))
        });
        let empty_body = || {
            grammar
                .productions()
                .find(|&id| grammar[id].body.is_empty())
                .map(Obstacle::EmptyBody)
        };
        neighbours
            .or_else(empty_body)
            .map_or(Ok(Self(grammar)), Err)
    }
}
