//! The small values that point into a grammar: names, ids, items, and spans of its text.

use std::sync::Arc;

use crate::engine::id;

/// The name of a symbol; cheap to clone.
pub type Name = Arc<str>;

id! {
    /// A terminal, or the end marker.
    TerminalId
}
id! {
    /// A nonterminal.
    NonterminalId
}
id! {
    /// A production. Its index is the number that tables show.
    ProductionId
}

impl ProductionId {
    /// Production 0, `S' -> S`.
    pub const START: Self = Self::new(0);
}

/// A terminal or a nonterminal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Symbol {
    /// A symbol of the input.
    Terminal(TerminalId),
    /// A symbol with rules.
    Nonterminal(NonterminalId),
}

impl Symbol {
    /// The terminal, if this is one.
    pub fn terminal(self) -> Option<TerminalId> {
        match self {
            Symbol::Terminal(id) => Some(id),
            Symbol::Nonterminal(_) => None,
        }
    }

    /// The nonterminal, if this is one.
    pub fn nonterminal(self) -> Option<NonterminalId> {
        match self {
            Symbol::Terminal(_) => None,
            Symbol::Nonterminal(id) => Some(id),
        }
    }
}

impl From<TerminalId> for Symbol {
    fn from(id: TerminalId) -> Self {
        Symbol::Terminal(id)
    }
}

impl From<NonterminalId> for Symbol {
    fn from(id: NonterminalId) -> Self {
        Symbol::Nonterminal(id)
    }
}

/// A production with a dot in its body: an LR(0) item, and also the place of the symbol after the
/// dot.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Item {
    /// The production.
    pub production: ProductionId,
    dot: u32,
}

impl Item {
    /// The item with `dot` symbols before its dot.
    pub const fn new(production: ProductionId, dot: usize) -> Self {
        Self {
            production,
            dot: dot as u32,
        }
    }

    /// How many symbols stand before the dot.
    pub const fn dot(self) -> usize {
        self.dot as usize
    }

    /// The item with the dot one symbol further.
    #[must_use]
    pub const fn advanced(self) -> Self {
        Self {
            production: self.production,
            dot: self.dot + 1,
        }
    }

    /// The item with the dot one symbol back, unless it is at the start.
    pub fn retreated(self) -> Option<Self> {
        Some(Self {
            production: self.production,
            dot: self.dot.checked_sub(1)?,
        })
    }
}

/// A range of bytes in a text, on character boundaries.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    start: u32,
    end: u32,
}

impl Span {
    /// The bytes from `start` up to `end`.
    pub const fn new(start: usize, end: usize) -> Self {
        Self {
            start: start as u32,
            end: end as u32,
        }
    }

    /// The first byte.
    pub const fn start(self) -> usize {
        self.start as usize
    }

    /// The byte after the last.
    pub const fn end(self) -> usize {
        self.end as usize
    }

    /// The span as an index into its text.
    pub const fn range(self) -> std::ops::Range<usize> {
        self.start()..self.end()
    }
}
