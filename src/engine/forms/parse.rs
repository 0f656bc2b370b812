//! Whether a string of symbols is a sentential form, and its trees.
//!
//! An LR parser would find only the right-sentential forms, and only in some grammars. So the form
//! is given to Earley's parser, as a sentence of a grammar that
//! [`form_grammar`](super::form_grammar) makes:
//!
//! ```text
//! form        E  +  T  *  F
//! sentence   ‹E› + ‹T› * ‹F›
//! ```
//!
//! The tree of that sentence, without the rules `A → ‹A›`, is the tree of the form.

use super::FormTree;
use super::form_grammar::FormGrammar;
use crate::budget::{Budget, Stopped};
use crate::grammar::{Grammar, Symbol};
use crate::parse::Order;
use crate::parse::earley::{self, Forest, TreeCount};

/// Whether a string of symbols is a sentential form.
#[derive(Clone, Debug)]
pub enum Outcome {
    /// It is, with these trees.
    Derived(Box<Trees>),
    /// It is not.
    NotDerived {
        /// The first symbol with which no sentential form goes on, or the string's length if it
        /// ends too soon.
        position: usize,
        /// What could stand there: terminals, then nonterminals, then the end marker.
        expected: Vec<Symbol>,
    },
}

/// Every tree of one sentential form.
#[derive(Clone, Debug)]
pub struct Trees {
    form_grammar: FormGrammar,
    forest: Forest,
}

impl Trees {
    /// How many there are.
    pub fn count(&self) -> TreeCount {
        self.forest.count()
    }

    /// The tree with this number, as for [`Forest::tree`]. Tree 0 is a smallest one, and always
    /// exists.
    pub fn tree(&self, grammar: &Grammar, index: usize) -> Option<FormTree> {
        let with_leaf_rules = self.forest.tree(&self.form_grammar.grammar, index)?;
        let productions = with_leaf_rules.derivation(Order::Leftmost);
        Some(FormTree::new(
            grammar,
            productions.map(|id| FormGrammar::original_production(grammar, id)),
        ))
    }
}

/// Finds the trees of a string of symbols, given without the end marker. The grammar may have ε
/// rules and cycles, and may be ambiguous. Precedence plays no part.
pub fn parse(grammar: &Grammar, form: &[Symbol], budget: &Budget) -> Result<Outcome, Stopped> {
    let form_grammar = FormGrammar::of_all_forms(grammar, budget)?;
    Ok(match form_grammar.parse(form, budget)? {
        earley::Outcome::Accepted(forest) => Outcome::Derived(Box::new(Trees {
            form_grammar,
            forest,
        })),
        earley::Outcome::Rejected { position, expected } => {
            let expected = expected
                .iter()
                .map(|id| form_grammar.original_symbol(grammar, id))
                .collect();
            Outcome::NotDerived { position, expected }
        }
    })
}

/// Whether some derivation in this order reaches the form: whether it is *left-sentential*, or
/// *right-sentential*.
///
/// One tree cannot tell, if there are several. With `E → E + E | i`, one tree of `E + E + E` has
/// only a leftmost derivation, and the other has only a rightmost one.
pub fn is_sentential(
    order: Order,
    grammar: &Grammar,
    form: &[Symbol],
    budget: &Budget,
) -> Result<bool, Stopped> {
    let outcome = FormGrammar::of_forms_in(order, grammar, budget)?.parse(form, budget)?;
    Ok(matches!(outcome, earley::Outcome::Accepted(_)))
}
