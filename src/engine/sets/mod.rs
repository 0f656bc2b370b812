//! Nullable, FIRST, FOLLOW and SELECT, over all productions as written.
//!
//! ```text
//!                 nullable   FIRST   FOLLOW        SELECT(S -> A b) = {b, a}
//! S -> A b        no         b a     $             SELECT(A -> a A) = {a}
//! A -> a A | ε    yes        a       b             SELECT(A -> ε)   = {b}
//! ```
//!
//! The definitions are those of section 4.4.2 of Aho, Lam, Sethi and Ullman, "Compilers" (2006).
//! The book applies its rules to every production, round after round, until no set grows;
//! [`Rounds`](crate::why::Rounds) does that. It can take one round for each nonterminal. So here
//! each kind of set is found in two phases:
//!
//! 1. One pass over the productions collects the terminals that a set holds directly, and which
//!    sets it *includes*.
//! 2. One search of the graph of inclusions carries the terminals to all the sets that need them.

mod flow;
mod terminal_set;
mod witnesses;

pub(crate) use flow::propagate;
pub use terminal_set::TerminalSet;
use witnesses::nullable_witnesses;
pub(crate) use witnesses::productive_witnesses;

use crate::grammar::{Grammar, NonterminalId, ProductionId, Symbol};

/// The sets of one grammar.
///
/// ```
/// use parsewalk::sets::{Sets, TerminalSet};
///
/// let text = "S -> A b\nA -> a A | ε";
/// let grammar =
///     parsewalk::notation::read(text, &Default::default(), &Default::default())?.grammar;
/// let names = |set: &TerminalSet| set.iter().map(|id| grammar.name(id)).collect::<Vec<_>>();
/// let (s, a) = (grammar.start(), grammar.nonterminals().last().unwrap());
///
/// let sets = Sets::new(&grammar);
/// assert!(sets.nullable(a) && !sets.nullable(s));
/// assert_eq!(names(sets.first(s)), ["b", "a"]);
/// assert_eq!(names(sets.follow(a)), ["b"]);
/// assert_eq!(names(&sets.select(&grammar, grammar.productions_of(a)[1])), ["b"]);
/// # Ok::<(), parsewalk::notation::ReadError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Sets {
    nullable_witnesses: Vec<Option<ProductionId>>,
    first: Vec<TerminalSet>,
    follow: Vec<TerminalSet>,
}

impl Sets {
    /// Computes the sets, in time linear in the grammar's size.
    pub fn new(grammar: &Grammar) -> Self {
        // FIRST needs nullable, and FOLLOW needs both.
        let mut sets = Self {
            nullable_witnesses: nullable_witnesses(grammar),
            first: Vec::new(),
            follow: Vec::new(),
        };
        sets.first = sets.first_sets(grammar);
        sets.follow = sets.follow_sets(grammar);
        sets
    }

    /// Whether the symbol derives ε.
    pub fn nullable(&self, symbol: impl Into<Symbol>) -> bool {
        symbol
            .into()
            .nonterminal()
            .is_some_and(|id| self.nullable_witnesses[id.index()].is_some())
    }

    /// Whether the whole string derives ε.
    pub fn all_nullable(&self, symbols: &[Symbol]) -> bool {
        symbols.iter().all(|&symbol| self.nullable(symbol))
    }

    /// The terminals that can begin the nonterminal. ε is told by [`nullable`](Self::nullable).
    pub fn first(&self, nonterminal: NonterminalId) -> &TerminalSet {
        &self.first[nonterminal.index()]
    }

    /// The terminals that can come right after the nonterminal.
    pub fn follow(&self, nonterminal: NonterminalId) -> &TerminalSet {
        &self.follow[nonterminal.index()]
    }

    /// The terminals that can begin a string of symbols.
    pub fn first_of(&self, grammar: &Grammar, symbols: &[Symbol]) -> TerminalSet {
        let mut set = TerminalSet::new(grammar);
        self.add_first(symbols, &mut set);
        set
    }

    /// The lookaheads on which a predictive parser takes the production: FIRST of its body, and
    /// FOLLOW of its head if the body is nullable.
    pub fn select(&self, grammar: &Grammar, production: ProductionId) -> TerminalSet {
        let production = &grammar[production];
        let mut set = TerminalSet::new(grammar);
        let is_nullable = self.add_first(&production.body, &mut set);
        if is_nullable {
            set.add_all(self.follow(production.head));
        }
        set
    }

    /// The production at the root of the nonterminal's lowest tree of ε.
    pub(crate) fn empty_production(&self, nonterminal: NonterminalId) -> Option<ProductionId> {
        self.nullable_witnesses[nonterminal.index()]
    }

    /// The symbols that can stand first in a string: the nullable ones at its start, and one more.
    pub(crate) fn leading<'a>(&self, symbols: &'a [Symbol]) -> &'a [Symbol] {
        let first_non_nullable = symbols.iter().position(|&symbol| !self.nullable(symbol));
        first_non_nullable.map_or(symbols, |index| &symbols[..=index])
    }

    /// Adds FIRST of a string to a set, and tells whether the string is nullable.
    pub(crate) fn add_first(&self, symbols: &[Symbol], set: &mut TerminalSet) -> bool {
        symbols.iter().all(|&symbol| {
            match symbol {
                Symbol::Terminal(id) => set.insert(id),
                Symbol::Nonterminal(id) => set.add_all(self.first(id)),
            };
            self.nullable(symbol)
        })
    }

    /// For `A -> α X β` with α nullable, FIRST(A) holds X if it is a terminal, and includes
    /// FIRST(X) if not.
    fn first_sets(&self, grammar: &Grammar) -> Vec<TerminalSet> {
        let mut first = vec![TerminalSet::new(grammar); grammar.nonterminal_slots()];
        let mut includes = vec![Vec::new(); first.len()];
        for production in grammar.all_productions().map(|id| &grammar[id]) {
            let head = production.head.index();
            for &symbol in self.leading(&production.body) {
                match symbol {
                    Symbol::Terminal(id) => _ = first[head].insert(id),
                    Symbol::Nonterminal(id) => includes[head].push(id.index() as u32),
                }
            }
        }
        propagate(&mut first, &includes);
        first
    }

    /// For `A -> α B β`, FOLLOW(B) holds FIRST(β). If β is nullable, it also includes FOLLOW(A).
    fn follow_sets(&self, grammar: &Grammar) -> Vec<TerminalSet> {
        let mut follow = vec![TerminalSet::new(grammar); grammar.nonterminal_slots()];
        let mut includes = vec![Vec::new(); follow.len()];
        follow[grammar.augmented_start().index()].insert(grammar.end_marker());
        // Computing FIRST(β) anew for each B would be quadratic in the length of the body. So the
        // body is read from right to left, and β, the rest of it, grows by one symbol at a time.
        let mut first_of_rest = TerminalSet::new(grammar);
        for production in grammar.all_productions().map(|id| &grammar[id]) {
            first_of_rest.clear();
            let mut is_rest_nullable = true;
            for &symbol in production.body.iter().rev() {
                if let Symbol::Nonterminal(id) = symbol {
                    follow[id.index()].add_all(&first_of_rest);
                    if is_rest_nullable {
                        includes[id.index()].push(production.head.index() as u32);
                    }
                }
                if !self.nullable(symbol) {
                    first_of_rest.clear();
                    is_rest_nullable = false;
                }
                self.add_first(&[symbol], &mut first_of_rest);
            }
        }
        propagate(&mut follow, &includes);
        follow
    }
}
