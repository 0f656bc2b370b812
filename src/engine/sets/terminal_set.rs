//! Sets of terminals, as bits.

use fixedbitset::FixedBitSet;

use crate::grammar::{Grammar, TerminalId};

/// A set of one grammar's terminals, which may hold the end marker but never ε.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct TerminalSet(FixedBitSet);

impl TerminalSet {
    /// The empty set.
    pub fn new(grammar: &Grammar) -> Self {
        Self(FixedBitSet::with_capacity(grammar.terminal_slots()))
    }

    /// The set of these terminals.
    pub fn of(grammar: &Grammar, members: impl IntoIterator<Item = TerminalId>) -> Self {
        let mut set = Self::new(grammar);
        set.0.extend(members.into_iter().map(TerminalId::index));
        set
    }

    /// Whether the terminal is a member.
    pub fn contains(&self, terminal: TerminalId) -> bool {
        self.0.contains(terminal.index())
    }

    /// The members, in the grammar's order.
    pub fn iter(&self) -> impl Iterator<Item = TerminalId> + '_ {
        self.0.ones().map(TerminalId::new)
    }

    /// The number of members.
    pub fn len(&self) -> usize {
        self.0.count_ones(..)
    }

    /// Whether there are no members.
    pub fn is_empty(&self) -> bool {
        self.0.is_clear()
    }

    /// Adds a terminal, and tells whether it is new.
    pub(crate) fn insert(&mut self, terminal: TerminalId) -> bool {
        !self.0.put(terminal.index())
    }

    /// Adds another set's members, and tells whether any is new.
    #[inline]
    pub(crate) fn add_all(&mut self, other: &Self) -> bool {
        let mut new = 0;
        for (block, other) in self.0.as_mut_slice().iter_mut().zip(other.0.as_slice()) {
            new |= other & !*block;
            *block |= other;
        }
        new != 0
    }

    /// Whether the sets share a member.
    pub(crate) fn meets(&self, other: &Self) -> bool {
        !self.0.is_disjoint(&other.0)
    }

    /// Adds the members that two sets share.
    pub(crate) fn add_common(&mut self, one: &Self, other: &Self) {
        let pairs = one.0.as_slice().iter().zip(other.0.as_slice());
        for (block, (one, other)) in self.0.as_mut_slice().iter_mut().zip(pairs) {
            *block |= one & other;
        }
    }

    /// Removes the members that another set lacks.
    pub(crate) fn keep_common(&mut self, other: &Self) {
        self.0.intersect_with(&other.0);
    }

    pub(crate) fn clear(&mut self) {
        self.0.clear();
    }
}
