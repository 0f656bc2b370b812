//! FIRST and FOLLOW as they are worked by hand: over all productions, again and again, until a
//! round changes nothing.

use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Grammar, Item, NonterminalId, ProductionId, Symbol, TerminalId};
use crate::sets::TerminalSet;

/// What one change of a round does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Gain {
    /// The whole body is nullable, so ε joins FIRST of the head.
    Nullable(ProductionId),
    /// All before the dot is nullable, so FIRST of the head gains from the symbol after it.
    First(Item),
    /// A round added nothing to any FIRST set.
    FirstSettled,
    /// The end marker follows the start symbol.
    EndMarker,
    /// FOLLOW of the symbol after the dot gains from FIRST of what stands beyond it.
    FollowFromFirst(Item),
    /// All beyond the symbol after the dot is nullable, so its FOLLOW gains from the head's.
    FollowFromHead(Item),
    /// A round added nothing to any FOLLOW set.
    FollowSettled,
}

impl Gain {
    /// Whether it belongs to the rounds of FOLLOW, which come after those of FIRST.
    pub fn is_follow(self) -> bool {
        !matches!(self, Gain::Nullable(_) | Gain::First(_) | Gain::FirstSettled)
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
#[derive(Clone, Debug)]
pub struct Rounds {
    changes: Vec<Change>,
}

struct Worksheet<'a> {
    grammar: &'a Grammar,
    nullable: Vec<bool>,
    first: Vec<TerminalSet>,
    follow: Vec<TerminalSet>,
    round: usize,
    changes: Vec<Change>,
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
        sheet.grow(Gain::EndMarker, grammar.start(), &TerminalSet::of(grammar, [grammar.end_marker()]));
        sheet.repeat(Worksheet::apply_follow, Gain::FollowSettled, budget)?;
        Ok(Self { changes: sheet.changes })
    }

    /// The changes, the last of which is [`Gain::FollowSettled`].
    pub fn changes(&self) -> &[Change] {
        &self.changes
    }
}

impl Worksheet<'_> {
    fn repeat(&mut self, apply: fn(&mut Self, ProductionId), settled: Gain, budget: &Budget) -> Result<(), Stopped> {
        loop {
            let before = self.changes.len();
            for production in self.grammar.productions() {
                apply(self, production);
                self.work += 1;
                budget.check(Limit::Search, self.work)?;
            }
            if self.changes.len() == before {
                self.changes.push(Change { round: self.round, gain: settled, nonterminal: None, added: Vec::new() });
                self.round = 1;
                return Ok(());
            }
            self.round += 1;
        }
    }

    fn grow(&mut self, gain: Gain, nonterminal: NonterminalId, offered: &TerminalSet) {
        let set = &mut if gain.is_follow() { &mut self.follow } else { &mut self.first }[nonterminal.index()];
        let added: Vec<TerminalId> = offered.iter().filter(|&terminal| set.insert(terminal)).collect();
        self.work += added.len();
        if !added.is_empty() {
            self.changes.push(Change { round: self.round, gain, nonterminal: Some(nonterminal), added });
        }
    }

    /// FIRST of a symbol as it stands now, and whether the symbol is known to be nullable.
    fn first_so_far(&self, symbol: Symbol) -> (TerminalSet, bool) {
        match symbol {
            Symbol::Terminal(id) => (TerminalSet::of(self.grammar, [id]), false),
            Symbol::Nonterminal(id) => (self.first[id.index()].clone(), self.nullable[id.index()]),
        }
    }

    fn apply_first(&mut self, id: ProductionId) {
        let production = &self.grammar[id];
        for (dot, &symbol) in production.body.iter().enumerate() {
            let (first, nullable) = self.first_so_far(symbol);
            self.grow(Gain::First(Item::new(id, dot)), production.head, &first);
            if !nullable {
                return;
            }
        }
        if !std::mem::replace(&mut self.nullable[production.head.index()], true) {
            let (gain, nonterminal) = (Gain::Nullable(id), Some(production.head));
            self.changes.push(Change { round: self.round, gain, nonterminal, added: Vec::new() });
        }
    }

    fn apply_follow(&mut self, id: ProductionId) {
        let production = &self.grammar[id];
        for (dot, symbol) in production.body.iter().enumerate() {
            let Some(nonterminal) = symbol.nonterminal() else { continue };
            let (place, mut beyond) = (Item::new(id, dot), TerminalSet::new(self.grammar));
            let at_end = self.grammar.beyond(place).iter().all(|&symbol| {
                let (first, nullable) = self.first_so_far(symbol);
                beyond.add_all(&first);
                self.work += 1;
                nullable
            });
            self.grow(Gain::FollowFromFirst(place), nonterminal, &beyond);
            if at_end {
                self.grow(Gain::FollowFromHead(place), nonterminal, &self.follow[production.head.index()].clone());
            }
        }
    }
}
