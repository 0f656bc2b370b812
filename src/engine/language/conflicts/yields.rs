//! The shortest string that each symbol derives, and the shortest that begins with a lookahead.
//!
//! A derived string of terminals is called a *yield*. For `E → E + T | T ; T → ( E ) | id`:
//!
//! | symbol | shortest yield | shortest that begins with `(` |
//! | --- | --- | --- |
//! | `T` | `id`, by `T → id` | `( id )`, by `T → ( E )` |
//! | `E` | `id`, by `E → T` | `( id )`, by `E → T` |
//!
//! Only the length and the first production are kept, since a yield can be exponentially long.
//! Both columns come from Knuth, "A Generalization of Dijkstra's Algorithm" (1977): of all
//! productions whose symbols have a final length, the shortest gives its head a final length.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use crate::grammar::{Grammar, Item, NonterminalId, ProductionId, Symbol, TerminalId};
use crate::sets::Sets;

/// A number of tokens, or infinity.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Length(u64);

impl Length {
    pub const ZERO: Self = Self(0);
    /// There is no such string.
    pub const INFINITE: Self = Self(u64::MAX);
    const TOKEN: Self = Self(1);
    /// Nobody can type yacc's `error`, so it counts as longer than any example that can be shown.
    const ERROR_TOKEN: Self = Self(1 << 28);
    /// Sums stop here, since lengths can double with each rule.
    const LONGEST: u64 = 1 << 56;

    /// The length as a cost that can be added to smaller ones, where a token costs so much.
    pub fn weighted(self, token_weight: u64) -> u64 {
        self.0.saturating_mul(token_weight)
    }
}

impl std::ops::Add for Length {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        if self.max(other) == Self::INFINITE {
            Self::INFINITE
        } else {
            Self((self.0 + other.0).min(Self::LONGEST))
        }
    }
}

#[derive(Clone, Copy)]
struct Yield {
    length: Length,
    /// The nonterminals in its tree. Of equally long yields, the smaller tree wins.
    nodes: u64,
    production: ProductionId,
}

/// The shortest yields.
pub(super) struct Yields {
    error: Option<TerminalId>,
    /// For each nonterminal that derives something.
    shortest: Vec<Option<Yield>>,
    /// For each production and dot, the length of what follows the dot.
    suffixes: Vec<Box<[Length]>>,
    /// For each symbol, the items with the dot before it and only nullable symbols before the dot.
    leading_uses: FxHashMap<Symbol, Vec<Item>>,
}

impl Yields {
    pub fn new(grammar: &Grammar, sets: &Sets) -> Self {
        let mut yields = Self {
            error: grammar.error_terminal(),
            shortest: vec![None; grammar.nonterminal_slots()],
            suffixes: Vec::new(),
            leading_uses: FxHashMap::default(),
        };
        yields.find_shortest(grammar);
        for id in grammar.all_productions() {
            let body = &grammar[id].body;
            let mut suffixes = vec![Length::ZERO; body.len() + 1];
            for (dot, &symbol) in body.iter().enumerate().rev() {
                suffixes[dot] = yields.of(symbol) + suffixes[dot + 1];
            }
            yields.suffixes.push(suffixes.into());
            for (dot, &symbol) in sets.leading(body).iter().enumerate() {
                yields
                    .leading_uses
                    .entry(symbol)
                    .or_default()
                    .push(Item::new(id, dot));
            }
        }
        yields
    }

    fn find_shortest(&mut self, grammar: &Grammar) {
        let nonterminals_in = |id: ProductionId| {
            grammar[id]
                .body
                .iter()
                .filter_map(|symbol| symbol.nonterminal())
        };
        // A production is ready when no nonterminal of its body is unknown.
        let mut unknown: Vec<usize> = grammar
            .all_productions()
            .map(|id| nonterminals_in(id).count())
            .collect();
        let mut ready: Vec<ProductionId> = grammar
            .all_productions()
            .filter(|id| unknown[id.index()] == 0)
            .collect();
        let mut queue = BinaryHeap::new();
        loop {
            for id in ready.drain(..) {
                let children = nonterminals_in(id).filter_map(|child| self.shortest[child.index()]);
                let nodes = children.fold(1, |sum: u64, child| sum.saturating_add(child.nodes));
                queue.push(Reverse((self.of_all(&grammar[id].body), nodes, id)));
            }
            let Some(Reverse((length, nodes, production))) = queue.pop() else {
                return;
            };
            let head = grammar[production].head;
            if self.shortest[head.index()].is_some() {
                continue;
            }
            self.shortest[head.index()] = Some(Yield {
                length,
                nodes,
                production,
            });
            for user in grammar.uses_of(head).iter().map(|item| item.production) {
                unknown[user.index()] -= 1;
                if unknown[user.index()] == 0 {
                    ready.push(user);
                }
            }
        }
    }

    pub fn of(&self, symbol: Symbol) -> Length {
        match symbol {
            Symbol::Terminal(id) if Some(id) == self.error => Length::ERROR_TOKEN,
            Symbol::Terminal(_) => Length::TOKEN,
            Symbol::Nonterminal(id) => {
                self.shortest[id.index()].map_or(Length::INFINITE, |found| found.length)
            }
        }
    }

    pub fn of_all(&self, symbols: &[Symbol]) -> Length {
        symbols
            .iter()
            .fold(Length::ZERO, |sum, &symbol| sum + self.of(symbol))
    }

    pub fn length_after_dot(&self, item: Item) -> Length {
        self.suffixes[item.production.index()][item.dot()]
    }

    /// The production that gives a nonterminal its shortest yield.
    pub fn production(&self, nonterminal: NonterminalId) -> Option<ProductionId> {
        self.shortest[nonterminal.index()].map(|found| found.production)
    }
}

/// The shortest yields that begin with one lookahead.
pub(super) struct LookaheadYields {
    pub lookahead: TerminalId,
    /// For each symbol that can begin with the lookahead: the length, and for a nonterminal its
    /// production, with the dot before the symbol that *brings* the lookahead.
    shortest: FxHashMap<Symbol, (Length, Option<Item>)>,
}

impl LookaheadYields {
    /// Goes up from the lookahead, through the productions that can begin with a known symbol.
    pub fn new(grammar: &Grammar, yields: &Yields, lookahead: TerminalId) -> Self {
        let mut shortest = FxHashMap::default();
        let mut queue = BinaryHeap::from([Reverse((
            yields.of(lookahead.into()),
            0,
            None,
            Symbol::from(lookahead),
        ))]);
        while let Some(Reverse((length, depth, item, symbol))) = queue.pop() {
            if length == Length::INFINITE || shortest.contains_key(&symbol) {
                continue;
            }
            shortest.insert(symbol, (length, item));
            for &item in yields.leading_uses.get(&symbol).into_iter().flatten() {
                let head = grammar[item.production].head.into();
                queue.push(Reverse((
                    length + yields.length_after_dot(item.advanced()),
                    depth + 1,
                    Some(item),
                    head,
                )));
            }
        }
        Self {
            lookahead,
            shortest,
        }
    }

    /// How many symbols can begin with the lookahead.
    pub fn symbols(&self) -> usize {
        self.shortest.len()
    }

    pub fn of(&self, symbol: Symbol) -> Length {
        self.shortest
            .get(&symbol)
            .map_or(Length::INFINITE, |&(length, _)| length)
    }

    /// The length for a string of symbols, and the index of the one that brings the lookahead.
    /// All symbols before that one derive ε.
    pub fn of_all(&self, yields: &Yields, symbols: &[Symbol]) -> (Length, usize) {
        let nullable_prefix = symbols
            .iter()
            .take_while(|&&symbol| yields.of(symbol) == Length::ZERO)
            .count();
        let (mut best, mut after) = ((Length::INFINITE, 0), Length::ZERO);
        for (index, &symbol) in symbols.iter().enumerate().rev() {
            if index <= nullable_prefix {
                best = best.min((self.of(symbol) + after, index));
            }
            after = after + yields.of(symbol);
        }
        best
    }

    /// A nonterminal's production, with the dot before the symbol that brings the lookahead.
    pub fn item(&self, nonterminal: NonterminalId) -> Option<Item> {
        self.shortest.get(&nonterminal.into())?.1
    }
}
