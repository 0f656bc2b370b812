//! The items that wait for a nonterminal, which are all that the completer needs of earlier sets.
//!
//! The plain completer searches the whole origin set for items with the dot before the finished
//! nonterminal. In a large grammar most of them wait for something else. So each set is sorted by
//! that nonterminal when it is full.
//!
//! **Leo's shortcut.** With right recursion the plain way takes quadratic time. For `S → a S | a`,
//! each token finishes an `S`, which finishes the `S` around it, and so on back to the first token:
//!
//! ```text
//! set 4     [S → a •, 3]  ──▸  [S → a S •, 2]  ──▸  [S → a S •, 1]  ──▸  [S → a S •, 0]
//! ```
//!
//! Where only one item waits for a nonterminal, and that is its last symbol, there is no choice in
//! such a chain. So its top is remembered, and the completer goes there in one step.
//!
//! Source: Leo, "A General Context-Free Parsing Algorithm Running in Linear Time on Every LR(k)
//! Grammar Without Using Lookahead" (1991). He calls the chain a deterministic reduction path.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::packed::ForestNode;
use crate::grammar::{Grammar, Item, NonterminalId};

#[derive(Clone, Copy)]
pub(super) struct EarleyItem {
    pub item: Item,
    /// The set in which its production was predicted.
    pub origin: u32,
    /// The forest's node for the symbols before the dot, if there are any.
    pub node: Option<ForestNode>,
}

impl EarleyItem {
    /// What the item finishes when its dot reaches the end.
    pub fn goal(self, grammar: &Grammar) -> Goal {
        Goal {
            nonterminal: grammar[self.item.production].head,
            origin: self.origin,
        }
    }
}

/// A nonterminal, and the set in which it was predicted.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Goal {
    pub nonterminal: NonterminalId,
    pub origin: u32,
}

/// The items of one set that wait for one nonterminal.
struct Group {
    wanted: NonterminalId,
    /// Indexes into [`Waiting::items`].
    items: Range<u32>,
}

pub(super) struct Waiting {
    /// Each item with the nonterminal after its dot, set after set.
    items: Vec<(NonterminalId, EarleyItem)>,
    /// The groups of the full sets, set after set.
    groups: Vec<Group>,
    /// The groups of set `i` are `groups[group_starts[i]..group_starts[i + 1]]`.
    group_starts: Vec<usize>,
    /// For the index of an item in a chain, the top of the chain. These are Leo's transitive items.
    tops: FxHashMap<u32, Goal>,
}

impl Waiting {
    pub fn new() -> Self {
        Self {
            items: Vec::new(),
            groups: Vec::new(),
            group_starts: vec![0],
            tops: FxHashMap::default(),
        }
    }

    pub fn full_sets(&self) -> usize {
        self.group_starts.len() - 1
    }

    /// Adds an item to the set that is being filled.
    pub fn push(&mut self, wanted: NonterminalId, item: EarleyItem) {
        self.items.push((wanted, item));
    }

    /// Sorts the set that was being filled into groups.
    pub fn close_set(&mut self) {
        let mut start = self.groups.last().map_or(0, |group| group.items.end);
        let set = &mut self.items[start as usize..];
        set.sort_by_key(|&(wanted, _)| wanted);
        for group in set.chunk_by(|(one, _), (other, _)| one == other) {
            let ((wanted, _), end) = (group[0], start + group.len() as u32);
            self.groups.push(Group {
                wanted,
                items: start..end,
            });
            start = end;
        }
        self.group_starts.push(self.groups.len());
    }

    /// The indexes of the items that wait for a goal. Its origin must be a full set.
    pub fn indexes(&self, goal: Goal) -> Range<usize> {
        let set = goal.origin as usize;
        let groups = &self.groups[self.group_starts[set]..self.group_starts[set + 1]];
        match groups.binary_search_by_key(&goal.nonterminal, |group| group.wanted) {
            Ok(found) => groups[found].items.start as usize..groups[found].items.end as usize,
            Err(_) => 0..0,
        }
    }

    pub fn item(&self, index: usize) -> EarleyItem {
        let (_, item) = self.items[index];
        item
    }

    /// One link of a chain: the index of the only item that waits for a goal, if the goal is its
    /// last symbol.
    pub fn sole_parent(&self, grammar: &Grammar, goal: Goal) -> Option<usize> {
        let indexes = self.indexes(goal);
        (indexes.len() == 1 && grammar.beyond(self.item(indexes.start).item).is_empty())
            .then_some(indexes.start)
    }

    /// The top of the chain that begins at a goal, if one does.
    ///
    /// A chain has no loop. The member of a loop that was predicted first would have two items
    /// waiting for it: one in the loop, and the one that predicted it.
    pub fn top_of_chain(&mut self, grammar: &Grammar, mut goal: Goal) -> Option<Goal> {
        let (mut climbed, mut top) = (Vec::new(), None);
        while let Some(parent) = self.sole_parent(grammar, goal) {
            if let Some(&known) = self.tops.get(&(parent as u32)) {
                top = Some(known);
                break;
            }
            climbed.push(parent as u32);
            goal = self.item(parent).goal(grammar);
            top = Some(goal);
        }
        let top = top?;
        self.tops
            .extend(climbed.into_iter().map(|parent| (parent, top)));
        Some(top)
    }
}
