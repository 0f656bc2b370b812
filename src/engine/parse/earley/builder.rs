//! The forest while the recognizer is still adding to it.
//!
//! Each time that a dot moves, a node gets a *link* to its children. Most nodes belong to guesses
//! that later fail. So when the input is accepted, only the nodes that the root reaches are copied
//! into a [`Packed`] forest.
//!
//! Leo's shortcut leaves out the middle of a chain of completions, and links its top straight to
//! its bottom. The nodes between are made during that copy, and so only for the chains that some
//! tree uses:
//!
//! ```text
//! while parsing     S over 0..4  ─────────────── shortcut ───────────────▸  S over 3..4
//! unfolded          S over 0..4  ──▸  S over 1..4  ──▸  S over 2..4  ──▸    S over 3..4
//! ```
//!
//! Source: Scott, "SPPF-Style Parsing from Earley Recognisers" (2008), and Leo's paper, for which
//! see `waiting.rs`.

use std::num::NonZeroU32;

use rustc_hash::FxHashMap;

use super::packed::{Family, ForestNode, Packed};
use super::waiting::{Goal, Waiting};
use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Grammar, ProductionId};

#[derive(Clone, Copy)]
pub(super) enum Link {
    Family(Family),
    /// The finished nonterminal at the bottom of a chain, and its node.
    Shortcut(Goal, ForestNode),
}

/// The number of a link, counting from 1, so that an `Option` of it takes no more room.
type LinkNumber = NonZeroU32;

/// The links of a node come at different times, so each node has a linked list of them, the newest
/// first.
#[derive(Default)]
pub(super) struct Builder {
    /// For each node, its newest link.
    newest: Vec<Option<LinkNumber>>,
    /// Each link, with the one that its node got before it.
    links: Vec<(Link, Option<LinkNumber>)>,
}

impl Builder {
    pub fn new_node(&mut self) -> ForestNode {
        self.newest.push(None);
        ForestNode::new(self.newest.len() - 1)
    }

    pub fn link(&mut self, node: ForestNode, link: Link) {
        self.links.push((link, self.newest[node.index()]));
        self.newest[node.index()] = LinkNumber::new(self.links.len() as u32);
    }

    pub fn link_count(&self) -> usize {
        self.links.len()
    }

    fn links_of(&self, node: ForestNode) -> impl Iterator<Item = Link> {
        let mut next = self.newest[node.index()];
        std::iter::from_fn(move || {
            let (link, older) = self.links[next?.get() as usize - 1];
            next = older;
            Some(link)
        })
    }

    /// Makes the nodes that the shortcuts to `top` left out. Chains that meet share the nodes from
    /// there up.
    fn unfold_shortcuts(&mut self, top: ForestNode, grammar: &Grammar, waiting: &Waiting) {
        let bottom = |link| {
            if let Link::Shortcut(goal, node) = link {
                Some((goal, node))
            } else {
                None
            }
        };
        let mut pending: Vec<(Goal, ForestNode)> = self.links_of(top).filter_map(bottom).collect();
        let mut nodes: FxHashMap<Goal, ForestNode> = pending.iter().copied().collect();
        while let Some((goal, child)) = pending.pop() {
            let Some(parent) = waiting
                .sole_parent(grammar, goal)
                .map(|index| waiting.item(index))
            else {
                continue;
            };
            let above = parent.goal(grammar);
            let node = match waiting.sole_parent(grammar, above) {
                None => top,
                Some(_) => *nodes.entry(above).or_insert_with(|| {
                    let node = self.new_node();
                    pending.push((above, node));
                    node
                }),
            };
            let family = Family {
                production: Some(parent.item.production),
                before: parent.node,
                last: Some(child),
            };
            self.link(node, Link::Family(family));
        }
    }

    /// The nodes that the root reaches, numbered again breadth first. `other_work` also counts
    /// against the limit.
    pub fn into_packed(
        mut self,
        root: Option<ForestNode>,
        grammar: &Grammar,
        waiting: &Waiting,
        other_work: usize,
        budget: &Budget,
    ) -> Result<Packed, Stopped> {
        // A tree begins with the start symbol as written, and not with an added `S' → S`.
        let is_written =
            |&id: &ProductionId| id != ProductionId::START || grammar.has_own_augmentation();
        let mut reached = Vec::from_iter(root);
        let mut new_numbers: Vec<Option<ForestNode>> = Vec::new();
        let mut packed = Packed::default();
        while let Some(&node) = reached.get(packed.node_count()) {
            self.unfold_shortcuts(node, grammar, waiting);
            budget.check(Limit::Earley, other_work + self.link_count())?;
            new_numbers.resize(self.newest.len(), None);
            let mut renumber = |old: ForestNode| {
                *new_numbers[old.index()].get_or_insert_with(|| {
                    reached.push(old);
                    ForestNode::new(reached.len() - 1)
                })
            };
            packed.push_node(self.links_of(node).filter_map(|link| {
                let Link::Family(Family {
                    production,
                    before,
                    last,
                }) = link
                else {
                    return None;
                };
                let (before, last) = (before.map(&mut renumber), last.map(&mut renumber));
                Some(Family {
                    production: production.filter(is_written),
                    before,
                    last,
                })
            }));
        }
        Ok(packed)
    }
}
