//! FIRST and FOLLOW as they are worked by hand: over all productions, again and again, until a
//! round changes nothing. This is the method of section 4.4.2 of Aho, Lam, Sethi and Ullman,
//! "Compilers" (2006).
//!
//! ```text
//! S -> A b       FIRST    round 1    FIRST(A) gains a. A is nullable.
//! A -> a | ε              round 2    FIRST(S) gains a, then b.
//!                         round 3    no change
//!                FOLLOW   round 1    FOLLOW(S) gains $. FOLLOW(A) gains b.
//!                         round 2    no change
//! ```
//!
//! [`Sets`](crate::sets::Sets) finds the same sets much faster, but not in the order in which a
//! student would.

use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Grammar, Item, NonterminalId, ProductionId, Symbol, TerminalId};
use crate::sets::TerminalSet;

/// What one change of a round does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Gain {
    /// The whole body is nullable, so ε joins FIRST of the head.
    Nullable(ProductionId),
    /// The symbols before the dot are nullable, so FIRST of the head gains from the next symbol.
    First(Item),
    /// A round added nothing to any FIRST set.
    FirstSettled,
    /// The end marker follows the start symbol.
    EndMarker,
    /// In `A -> α • B β`, FOLLOW(B) gains from FIRST(β).
    FollowFromFirst(Item),
    /// In `A -> α • B β`, β is nullable, so FOLLOW(B) gains from FOLLOW(A).
    FollowFromHead(Item),
    /// A round added nothing to any FOLLOW set.
    FollowSettled,
}

impl Gain {
    /// Whether it belongs to the rounds of FOLLOW, which come after those of FIRST.
    pub fn is_follow(self) -> bool {
        !matches!(
            self,
            Gain::Nullable(_) | Gain::First(_) | Gain::FirstSettled
        )
    }
}

/// One change of a round.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change {
    /// The round, from 1; FOLLOW counts anew.
    pub round: usize,
    /// The rule that was applied.
    pub gain: Gain,
    /// Whose set grew.
    pub nonterminal: Option<NonterminalId>,
    /// The new members.
    pub added: Vec<TerminalId>,
}

/// Every change, in order.
///
/// ```
/// use parsewalk::{budget::Budget, notation, why::Rounds};
///
/// let budget = Budget::default();
/// let grammar = notation::read("S -> A b\nA -> a | ε", &Default::default(), &budget)?.grammar;
/// let rounds = Rounds::new(&grammar, &budget)?;
/// let gains = rounds.changes().iter().filter(|change| !change.added.is_empty());
/// let gains = Vec::from_iter(gains.map(|change| {
///     (change.round, grammar.name(change.nonterminal.unwrap()), grammar.name(change.added[0]))
/// }));
/// assert_eq!(gains[..3], [(1, "A", "a"), (2, "S", "a"), (2, "S", "b")]); // FIRST
/// assert_eq!(gains[3..], [(1, "S", "$"), (1, "A", "b")]); // FOLLOW
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Rounds {
    changes: Vec<Change>,
}

/// The sets as far as they are known.
struct Worksheet<'a> {
    grammar: &'a Grammar,
    nullable: Vec<bool>,
    first: Vec<TerminalSet>,
    follow: Vec<TerminalSet>,
    round: usize,
    changes: Vec<Change>,
    /// Counts toward [`Limit::Search`].
    work: usize,
}

impl Rounds {
    /// Works the sets out.
    pub fn new(grammar: &Grammar, budget: &Budget) -> Result<Self, Stopped> {
        let empty = vec![TerminalSet::new(grammar); grammar.nonterminal_slots()];
        let nullable = vec![false; empty.len()];
        let mut sheet = Worksheet {
            grammar,
            nullable,
            first: empty.clone(),
            follow: empty,
            round: 1,
            changes: Vec::new(),
            work: 0,
        };
        sheet.repeat(Worksheet::apply_first, Gain::FirstSettled, budget)?;
        sheet.grow(
            Gain::EndMarker,
            grammar.start(),
            &TerminalSet::of(grammar, [grammar.end_marker()]),
        );
        sheet.repeat(Worksheet::apply_follow, Gain::FollowSettled, budget)?;
        Ok(Self {
            changes: sheet.changes,
        })
    }

    /// The changes, the last of which is [`Gain::FollowSettled`].
    pub fn changes(&self) -> &[Change] {
        &self.changes
    }
}

impl Worksheet<'_> {
    /// Applies a rule to each production, round after round. `settled` records the round that
    /// changes nothing.
    fn repeat(
        &mut self,
        apply: fn(&mut Self, ProductionId),
        settled: Gain,
        budget: &Budget,
    ) -> Result<(), Stopped> {
        loop {
            let before = self.changes.len();
            for production in self.grammar.productions() {
                apply(self, production);
                self.work += 1;
                budget.check(Limit::Search, self.work)?;
            }
            if self.changes.len() == before {
                self.changes.push(Change {
                    round: self.round,
                    gain: settled,
                    nonterminal: None,
                    added: Vec::new(),
                });
                self.round = 1;
                return Ok(());
            }
            self.round += 1;
        }
    }

    /// Adds terminals to the set that `gain` is about, and records the change if any is new.
    fn grow(&mut self, gain: Gain, nonterminal: NonterminalId, offered: &TerminalSet) {
        let sets = if gain.is_follow() {
            &mut self.follow
        } else {
            &mut self.first
        };
        let set = &mut sets[nonterminal.index()];
        let added: Vec<TerminalId> = offered
            .iter()
            .filter(|&terminal| set.insert(terminal))
            .collect();
        self.work += added.len();
        if !added.is_empty() {
            self.changes.push(Change {
                round: self.round,
                gain,
                nonterminal: Some(nonterminal),
                added,
            });
        }
    }

    fn first_so_far(&self, symbol: Symbol) -> TerminalSet {
        match symbol {
            Symbol::Terminal(id) => TerminalSet::of(self.grammar, [id]),
            Symbol::Nonterminal(id) => self.first[id.index()].clone(),
        }
    }

    fn is_nullable_so_far(&self, symbol: Symbol) -> bool {
        symbol
            .nonterminal()
            .is_some_and(|id| self.nullable[id.index()])
    }

    /// For `A -> X Y Z`, FIRST(A) gains FIRST(X). If X is nullable, also FIRST(Y), and so on.
    fn apply_first(&mut self, id: ProductionId) {
        let production = &self.grammar[id];
        for (dot, &symbol) in production.body.iter().enumerate() {
            self.grow(
                Gain::First(Item::new(id, dot)),
                production.head,
                &self.first_so_far(symbol),
            );
            if !self.is_nullable_so_far(symbol) {
                return;
            }
        }
        if !self.nullable[production.head.index()] {
            self.nullable[production.head.index()] = true;
            let (gain, nonterminal) = (Gain::Nullable(id), Some(production.head));
            self.changes.push(Change {
                round: self.round,
                gain,
                nonterminal,
                added: Vec::new(),
            });
        }
    }

    /// For each B in `A -> α B β`, FOLLOW(B) gains FIRST(β). If β is nullable, also FOLLOW(A).
    fn apply_follow(&mut self, id: ProductionId) {
        let production = &self.grammar[id];
        for (dot, symbol) in production.body.iter().enumerate() {
            let Some(nonterminal) = symbol.nonterminal() else {
                continue;
            };
            let place = Item::new(id, dot);
            let mut first_of_rest = TerminalSet::new(self.grammar);
            let mut is_rest_nullable = true;
            for &next in self.grammar.beyond(place) {
                self.work += 1;
                first_of_rest.add_all(&self.first_so_far(next));
                if !self.is_nullable_so_far(next) {
                    is_rest_nullable = false;
                    break;
                }
            }
            self.grow(Gain::FollowFromFirst(place), nonterminal, &first_of_rest);
            if is_rest_nullable {
                self.grow(
                    Gain::FollowFromHead(place),
                    nonterminal,
                    &self.follow[production.head.index()].clone(),
                );
            }
        }
    }
}
