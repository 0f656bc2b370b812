//! The shortest string that each symbol derives, and the shortest that begins with a given terminal.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use crate::grammar::{Grammar, Item, NonterminalId, ProductionId, Symbol, TerminalId};
use crate::sets::Sets;

/// A number of tokens, in which yacc's `error` outweighs any example that can be shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Length(pub u64);

impl Length {
    pub const ZERO: Self = Self(0);
    /// There is no such string.
    pub const NEVER: Self = Self(u64::MAX);
    const ERROR: Self = Self(1 << 28);
    /// Sums stop here, since lengths can double with each rule.
    const HUGE: u64 = 1 << 56;

    /// The plain number, for a string that is short enough to show.
    pub fn tokens(self) -> usize {
        (self.0 / Self::ERROR.0 + self.0 % Self::ERROR.0) as usize
    }
}

impl std::ops::Add for Length {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        if self.max(other) == Self::NEVER { Self::NEVER } else { Self((self.0 + other.0).min(Self::HUGE)) }
    }
}

pub(super) struct Yields {
    error: Option<TerminalId>,
    /// For each nonterminal, its length and the production that gives it.
    best: Vec<Option<(Length, ProductionId)>>,
    /// For each production and dot, the length of what follows the dot.
    rests: Vec<Box<[Length]>>,
    /// The places in which a symbol can begin its production.
    corners: FxHashMap<Symbol, Vec<Item>>,
}

impl Yields {
    /// Knuth, "A Generalization of Dijkstra's Algorithm" (1977). Of equal lengths the smaller tree wins.
    pub fn new(grammar: &Grammar, sets: &Sets) -> Self {
        let mut yields = Self {
            error: grammar.error_terminal(),
            best: vec![None; grammar.nonterminal_slots()],
            rests: Vec::new(),
            corners: FxHashMap::default(),
        };
        let inner = |id: ProductionId| grammar[id].body.iter().filter_map(|symbol| symbol.nonterminal());
        let mut waiting: Vec<usize> = grammar.all_productions().map(|id| inner(id).count()).collect();
        let mut ready: Vec<ProductionId> = grammar.all_productions().filter(|id| waiting[id.index()] == 0).collect();
        let mut nodes = vec![0_u64; grammar.nonterminal_slots()];
        let mut queue = BinaryHeap::new();
        loop {
            for id in ready.drain(..) {
                let size = inner(id).fold(1, |sum: u64, inner| sum.saturating_add(nodes[inner.index()]));
                queue.push(Reverse((yields.of_all(&grammar[id].body), size, id)));
            }
            let Some(Reverse((length, size, id))) = queue.pop() else { break };
            let head = grammar[id].head;
            if yields.best[head.index()].is_some() {
                continue;
            }
            (yields.best[head.index()], nodes[head.index()]) = (Some((length, id)), size);
            for place in grammar.uses_of(head) {
                waiting[place.production.index()] -= 1;
                ready.extend((waiting[place.production.index()] == 0).then_some(place.production));
            }
        }
        for id in grammar.all_productions() {
            let body = &grammar[id].body;
            let mut rests = vec![Length::ZERO; body.len() + 1];
            for (dot, &symbol) in body.iter().enumerate().rev() {
                rests[dot] = yields.of(symbol) + rests[dot + 1];
            }
            yields.rests.push(rests.into());
            for (dot, &symbol) in sets.leading(body).iter().enumerate() {
                yields.corners.entry(symbol).or_default().push(Item::new(id, dot));
            }
        }
        yields
    }

    pub fn of(&self, symbol: Symbol) -> Length {
        match symbol {
            Symbol::Terminal(id) if Some(id) == self.error => Length::ERROR,
            Symbol::Terminal(_) => Length(1),
            Symbol::Nonterminal(id) => self.best[id.index()].map_or(Length::NEVER, |(length, _)| length),
        }
    }

    pub fn of_all(&self, symbols: &[Symbol]) -> Length {
        symbols.iter().fold(Length::ZERO, |sum, &symbol| sum + self.of(symbol))
    }

    /// The length of what follows the dot.
    pub fn rest(&self, item: Item) -> Length {
        self.rests[item.production.index()][item.dot()]
    }

    pub fn production(&self, nonterminal: NonterminalId) -> Option<ProductionId> {
        self.best[nonterminal.index()].map(|(_, id)| id)
    }
}

/// The shortest strings that begin with one lookahead.
pub(super) struct Openings {
    pub lookahead: TerminalId,
    /// For a nonterminal, the place of the symbol that brings the lookahead.
    best: FxHashMap<Symbol, (Length, Option<Item>)>,
}

impl Openings {
    pub fn new(grammar: &Grammar, yields: &Yields, lookahead: TerminalId) -> Self {
        let mut best = FxHashMap::default();
        let mut queue = BinaryHeap::from([Reverse((yields.of(lookahead.into()), 0, None, Symbol::from(lookahead)))]);
        while let Some(Reverse((length, depth, place, symbol))) = queue.pop() {
            if length == Length::NEVER || best.contains_key(&symbol) {
                continue;
            }
            best.insert(symbol, (length, place));
            for &place in yields.corners.get(&symbol).into_iter().flatten() {
                let head = grammar[place.production].head.into();
                queue.push(Reverse((length + yields.rest(place.advanced()), depth + 1, Some(place), head)));
            }
        }
        Self { lookahead, best }
    }

    pub fn of(&self, symbol: Symbol) -> Length {
        self.best.get(&symbol).map_or(Length::NEVER, |&(length, _)| length)
    }

    /// The length for a string of symbols, and the index of the one that brings the lookahead.
    pub fn of_all(&self, yields: &Yields, symbols: &[Symbol]) -> (Length, usize) {
        let (mut best, mut after) = ((Length::NEVER, 0), Length::ZERO);
        let solid = symbols.iter().position(|&symbol| yields.of(symbol) != Length::ZERO).unwrap_or(symbols.len());
        for (index, &symbol) in symbols.iter().enumerate().rev() {
            if index <= solid {
                best = best.min((self.of(symbol) + after, index));
            }
            after = after + yields.of(symbol);
        }
        best
    }

    pub fn place(&self, symbol: Symbol) -> Option<Item> {
        self.best.get(&symbol)?.1
    }
}
