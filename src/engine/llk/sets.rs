//! FIRST_k, FOLLOW_k, and the test for strong LL(k). Both sets are least solutions:
//!
//! ```text
//! A → X Y Z      FIRST_k(A)  includes  FIRST_k(X) ⊕ FIRST_k(Y) ⊕ FIRST_k(Z)
//! A → α B β      FOLLOW_k(B) includes  FIRST_k(β) ⊕ FOLLOW_k(A),      and FOLLOW_k(S) holds $
//! ```
//!
//! The plain way goes over all productions until nothing changes, which takes a round for each link
//! of a long chain of rules. Here a production is looked at again only when a set that it reads has
//! grown.

use std::collections::BTreeSet;

use super::strings::Calculator;
use super::{Choice, Clash, K, Strings};
use crate::budget::{Budget, Stopped};
use crate::grammar::{Grammar, Item, NonterminalId, ProductionId, Symbol};

/// The sets of one grammar, for one `k`.
#[derive(Clone, Debug)]
pub struct Sets {
    k: K,
    first: Vec<Strings>,
    first_of_bodies: Vec<Strings>,
    /// For each nonterminal as written, with its FOLLOW_k.
    choices: Vec<Choice>,
}

/// A nonterminal in a body, with what can follow it there.
pub(super) struct Use {
    pub place: Item,
    pub nonterminal: NonterminalId,
    pub after: Strings,
}

impl Sets {
    /// Computes the sets. Each string that is handled counts toward
    /// [`Limit::Search`](crate::budget::Limit::Search).
    pub fn new(grammar: &Grammar, k: K, budget: &Budget) -> Result<Self, Stopped> {
        let calculator = &mut Calculator::new(k, budget);
        let mut sets = Self {
            k,
            first: vec![Strings::default(); grammar.nonterminal_slots()],
            first_of_bodies: vec![Strings::default(); grammar.all_productions().len()],
            choices: Vec::new(),
        };
        sets.solve_first(grammar, calculator)?;
        let follow = sets.solve_follow(grammar, calculator)?;
        let choices = grammar
            .nonterminals()
            .zip(follow)
            .map(|(head, after)| sets.choose(grammar, head, after, calculator));
        sets.choices = choices.collect::<Result<_, _>>()?;
        Ok(sets)
    }

    /// How many tokens the sets look at.
    pub fn k(&self) -> K {
        self.k
    }

    /// The first `k` terminals of each string of terminals that the nonterminal derives. Shorter
    /// strings are whole.
    pub fn first(&self, nonterminal: NonterminalId) -> &Strings {
        &self.first[nonterminal.index()]
    }

    /// The same for a body.
    pub fn first_of_body(&self, production: ProductionId) -> &Strings {
        &self.first_of_bodies[production.index()]
    }

    /// The first `k` tokens that can come after the nonterminal.
    pub fn follow(&self, nonterminal: NonterminalId) -> &Strings {
        &self.choices[nonterminal.index()].after
    }

    /// What the nonterminal after the dot gets into its FOLLOW_k from this one place.
    pub fn follow_at(
        &self,
        grammar: &Grammar,
        place: Item,
        budget: &Budget,
    ) -> Result<Strings, Stopped> {
        let after_head = self.follow(grammar[place.production].head);
        let uses = self.uses(
            grammar,
            place.production,
            after_head,
            &mut Calculator::new(self.k, budget),
        )?;
        Ok(uses
            .into_iter()
            .find(|found| found.place == place)
            .map(|found| found.after)
            .unwrap_or_default())
    }

    /// The choices of a strong LL(k) parser, one for each nonterminal.
    pub fn choices(&self) -> &[Choice] {
        &self.choices
    }

    /// The first clash. The grammar is strong LL(k) if there is none.
    pub fn clash(&self) -> Option<Clash> {
        self.choices.iter().find_map(Choice::clash)
    }

    fn solve_first(
        &mut self,
        grammar: &Grammar,
        calculator: &mut Calculator,
    ) -> Result<(), Stopped> {
        // Grammars are mostly written from the top down, so the last rules settle first.
        let mut pending: BTreeSet<ProductionId> = grammar.productions().collect();
        while let Some(id) = pending.pop_last() {
            let (head, mut strings) = (grammar[id].head, Strings::empty_string());
            for &symbol in grammar[id].body.iter().rev() {
                strings = self.put_before(symbol, &strings, calculator)?;
            }
            if calculator.add(&mut self.first[head.index()], &strings)? {
                calculator.count(grammar.uses_of(head).len())?;
                pending.extend(grammar.uses_of(head).iter().map(|place| place.production));
            }
            self.first_of_bodies[id.index()] = strings;
        }
        Ok(())
    }

    fn solve_follow(
        &self,
        grammar: &Grammar,
        calculator: &mut Calculator,
    ) -> Result<Vec<Strings>, Stopped> {
        let mut follow = vec![Strings::default(); grammar.nonterminal_slots()];
        follow[grammar.start().index()] = Strings::terminal(grammar.end_marker());
        let mut pending = BTreeSet::from([grammar.start()]);
        while let Some(head) = pending.pop_first() {
            for &id in grammar.productions_of(head) {
                for found in self.uses(grammar, id, &follow[head.index()], calculator)? {
                    if calculator.add(&mut follow[found.nonterminal.index()], &found.after)? {
                        pending.insert(found.nonterminal);
                    }
                }
            }
        }
        Ok(follow)
    }

    /// FIRST_k of a symbol, ⊕ what comes after it.
    fn put_before(
        &self,
        symbol: Symbol,
        after: &Strings,
        calculator: &mut Calculator,
    ) -> Result<Strings, Stopped> {
        match symbol {
            Symbol::Terminal(id) => calculator.join(&Strings::terminal(id), after),
            Symbol::Nonterminal(id) => calculator.join(self.first(id), after),
        }
    }

    /// The nonterminals of a body, from the left. A body that derives no string of terminals is in
    /// no derivation of a sentence, and so has none.
    pub(super) fn uses(
        &self,
        grammar: &Grammar,
        production: ProductionId,
        after_head: &Strings,
        calculator: &mut Calculator,
    ) -> Result<Vec<Use>, Stopped> {
        calculator.count(1)?;
        let (body, mut uses) = (&grammar[production].body, Vec::new());
        let is_productive = !self.first_of_body(production).members().is_empty();
        let leftmost = body
            .iter()
            .position(|symbol| symbol.nonterminal().is_some());
        let Some(leftmost) = leftmost.filter(|_| is_productive) else {
            return Ok(uses);
        };
        calculator.count(after_head.members().len())?;
        let mut after = after_head.clone();
        for dot in (leftmost..body.len()).rev() {
            let before = if dot > leftmost {
                self.put_before(body[dot], &after, calculator)?
            } else {
                Strings::default()
            };
            let after = std::mem::replace(&mut after, before);
            if let Symbol::Nonterminal(nonterminal) = body[dot] {
                uses.push(Use {
                    place: Item::new(production, dot),
                    nonterminal,
                    after,
                });
            }
        }
        uses.reverse();
        Ok(uses)
    }

    /// The lookahead strings of each production of a nonterminal, where these strings can follow
    /// it.
    pub(super) fn choose(
        &self,
        grammar: &Grammar,
        head: NonterminalId,
        after: Strings,
        calculator: &mut Calculator,
    ) -> Result<Choice, Stopped> {
        let with_strings =
            |&id: &ProductionId| Ok((id, calculator.join(self.first_of_body(id), &after)?));
        let alternatives = grammar
            .productions_of(head)
            .iter()
            .map(with_strings)
            .collect::<Result<_, Stopped>>()?;
        Ok(Choice::new(head, after, alternatives))
    }
}
