//! The test that both classes make: no two productions of a nonterminal may share a lookahead
//! string.

use super::{Lookahead, Strings};
use crate::grammar::{NonterminalId, ProductionId};

/// Two productions that the next `k` tokens do not tell apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Clash {
    /// The productions, which have one head.
    pub productions: [ProductionId; 2],
    /// A lookahead string of both.
    pub string: Lookahead,
}

/// The choice among the productions of a nonterminal, given what can follow it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Choice {
    /// The nonterminal.
    pub head: NonterminalId,
    /// What can follow it.
    pub after: Strings,
    /// Each of its productions, with its lookahead strings.
    pub alternatives: Vec<(ProductionId, Strings)>,
    /// The strings that several productions have.
    pub shared: Strings,
}

impl Choice {
    pub(super) fn new(
        head: NonterminalId,
        after: Strings,
        alternatives: Vec<(ProductionId, Strings)>,
    ) -> Self {
        let mut all: Vec<Lookahead> = alternatives
            .iter()
            .flat_map(|(_, strings)| strings.members())
            .copied()
            .collect();
        all.sort();
        let shared = Strings::of(
            all.windows(2)
                .filter(|pair| pair[0] == pair[1])
                .map(|pair| pair[0])
                .collect(),
        );
        Self {
            head,
            after,
            alternatives,
            shared,
        }
    }

    /// The productions that have a lookahead string.
    pub fn productions_on(&self, string: Lookahead) -> impl Iterator<Item = ProductionId> + '_ {
        self.alternatives
            .iter()
            .filter(move |(_, strings)| strings.contains(string))
            .map(|&(id, _)| id)
    }

    /// The clash on the first shared string.
    pub fn clash(&self) -> Option<Clash> {
        let string = *self.shared.members().first()?;
        let mut productions = self.productions_on(string);
        Some(Clash {
            productions: [productions.next()?, productions.next()?],
            string,
        })
    }
}
