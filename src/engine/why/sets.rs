//! Why a symbol is nullable, and why a terminal is in FIRST, FOLLOW or SELECT.

use std::collections::VecDeque;

use indexmap::{IndexMap, IndexSet};

use crate::grammar::{Grammar, Item, NonterminalId, ProductionId, Symbol, TerminalId};
use crate::sets::Sets;

/// The productions of the lowest tree of ε under a nonterminal, from the root down, or `None` if it
/// is not nullable. Every symbol of their bodies is the head of one of them.
pub fn nullable(grammar: &Grammar, sets: &Sets, nonterminal: NonterminalId) -> Option<Vec<ProductionId>> {
    let mut chain = IndexSet::from([sets.empty_production(nonterminal)?]);
    let mut next = 0;
    while let Some(&production) = chain.get_index(next) {
        chain.extend(grammar[production].body.iter().filter_map(|symbol| sets.empty_production(symbol.nonterminal()?)));
        next += 1;
    }
    Some(chain.into_iter().collect())
}

/// For one terminal, how each nonterminal can begin with it in the fewest rules.
struct Beginnings<'a> {
    grammar: &'a Grammar,
    sets: &'a Sets,
    terminal: TerminalId,
    /// The first link of the chain, and the chain's length.
    links: Vec<Option<(Item, usize)>>,
}

impl<'a> Beginnings<'a> {
    fn new(grammar: &'a Grammar, sets: &'a Sets, terminal: TerminalId) -> Self {
        let leading: Vec<&[Symbol]> = grammar.all_productions().map(|id| sets.leading(&grammar[id].body)).collect();
        let direct =
            |id: ProductionId| Some(Item::new(id, leading[id.index()].iter().position(|&s| s == terminal.into())?));
        let mut pending: VecDeque<(Item, usize)> =
            grammar.all_productions().filter_map(direct).map(|link| (link, 1)).collect();
        let mut links = vec![None; grammar.nonterminal_slots()];
        while let Some((link, length)) = pending.pop_front() {
            let head = grammar[link.production].head;
            if links[head.index()].is_none() {
                links[head.index()] = Some((link, length));
                let leads =
                    grammar.uses_of(head).iter().filter(|place| place.dot() < leading[place.production.index()].len());
                pending.extend(leads.map(|&place| (place, length + 1)));
            }
        }
        Self { grammar, sets, terminal, links }
    }

    /// The symbol from the dot on that can bring the terminal to the front in the fewest rules.
    fn best_from(&self, from: Item) -> Option<(Item, usize)> {
        let symbols = self.sets.leading(&self.grammar[from.production].body[from.dot()..]);
        let lengths = symbols.iter().enumerate().filter_map(|(offset, &symbol)| {
            let length = match symbol {
                Symbol::Terminal(id) => (id == self.terminal).then_some(0)?,
                Symbol::Nonterminal(id) => self.links[id.index()]?.1,
            };
            Some((Item::new(from.production, from.dot() + offset), length))
        });
        lengths.min_by_key(|&(_, length)| length)
    }

    fn chain(&self, first: Item) -> Vec<Item> {
        let next = |&link: &Item| Some(self.links[self.grammar.after_dot(link)?.nonterminal()?.index()]?.0);
        std::iter::successors(Some(first), next).collect()
    }
}

/// Why a terminal is in FIRST of a nonterminal. In each item, all before the dot is nullable, and
/// after it stands the head of the next item, or in the last one the terminal.
pub fn first(grammar: &Grammar, sets: &Sets, nonterminal: NonterminalId, terminal: TerminalId) -> Option<Vec<Item>> {
    let beginnings = Beginnings::new(grammar, sets, terminal);
    Some(beginnings.chain(beginnings.links[nonterminal.index()]?.0))
}

/// Why a terminal is in FIRST of what follows an item's dot: a chain as for [`first`], which
/// begins in the same production, with only nullable symbols between the two dots.
pub fn begins(grammar: &Grammar, sets: &Sets, from: Item, terminal: TerminalId) -> Option<Vec<Item>> {
    let beginnings = Beginnings::new(grammar, sets, terminal);
    Some(beginnings.chain(beginnings.best_from(from)?.0))
}

/// A place where a terminal is seen to come after a nonterminal.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Witness {
    /// The dot stands before the nonterminal.
    pub place: Item,
    /// Why the terminal can begin what follows, as [`begins`] gives it.
    pub first: Vec<Item>,
}

/// Why a terminal is in a FOLLOW set.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FollowChain {
    /// Items `B -> α • A β` with β nullable, by which FOLLOW(A) includes FOLLOW(B). The first
    /// `A` is the nonterminal asked about, and each `B` is the next `A`.
    pub inherits: Vec<Item>,
    /// What puts the terminal into the last set; `None` for the end marker after the start symbol.
    pub witness: Option<Witness>,
}

/// Why a terminal is in FOLLOW of a nonterminal.
pub fn follow(grammar: &Grammar, sets: &Sets, nonterminal: NonterminalId, terminal: TerminalId) -> Option<FollowChain> {
    let beginnings = Beginnings::new(grammar, sets, terminal);
    // Each nonterminal whose FOLLOW set is included, with the link to it and the number of links.
    let mut reached: IndexMap<NonterminalId, (Option<Item>, usize)> = IndexMap::from([(nonterminal, (None, 0))]);
    let (mut best, mut shortest) = (None, usize::MAX);
    let mut next = 0;
    while let Some((&at, &(_, links))) = reached.get_index(next) {
        next += 1;
        let mut offer = |length: usize, witness: Option<(Item, Item)>| {
            if length < shortest {
                (best, shortest) = (Some((at, witness)), length);
            }
        };
        if terminal == grammar.end_marker() && (at == grammar.start() || at == grammar.augmented_start()) {
            offer(links, None);
        }
        for &place in grammar.uses_of(at) {
            if let Some((source, length)) = beginnings.best_from(place.advanced()) {
                offer(links + 1 + length, Some((place, source)));
            }
            if sets.all_nullable(grammar.beyond(place)) {
                reached.entry(grammar[place.production].head).or_insert((Some(place), links + 1));
            }
        }
    }
    let (last, witness) = best?;
    let back = |&link: &Item| reached[&grammar.after_dot(link)?.nonterminal()?].0;
    let mut inherits: Vec<Item> = std::iter::successors(reached[&last].0, back).collect();
    inherits.reverse();
    Some(FollowChain {
        inherits,
        witness: witness.map(|(place, source)| Witness { place, first: beginnings.chain(source) }),
    })
}

/// Why a terminal is in a SELECT set.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SelectReason {
    /// It can begin the body, as [`begins`] shows.
    First(Vec<Item>),
    /// The body is nullable, and the terminal is in FOLLOW of the head.
    Follow(FollowChain),
}

/// Why a terminal is in SELECT of a production.
pub fn select(grammar: &Grammar, sets: &Sets, production: ProductionId, terminal: TerminalId) -> Option<SelectReason> {
    if let Some(chain) = begins(grammar, sets, Item::new(production, 0), terminal) {
        return Some(SelectReason::First(chain));
    }
    let production = &grammar[production];
    sets.all_nullable(&production.body)
        .then(|| follow(grammar, sets, production.head, terminal))?
        .map(SelectReason::Follow)
}
