//! Reading the tree with a given number out of a forest. A tree is a choice of one family at each
//! node that it reaches.
//!
//! If the trees can be counted, the number itself makes the choices. Say that the root has a family
//! with 2 trees, and one with 3 × 4 trees:
//!
//! ```text
//! tree 9     9 ≥ 2, so it is tree 7 of the second family
//!            7 = 1 × 4 + 3, so its children have trees 1 and 3
//! ```
//!
//! With a cycle there is no count. Then the trees are listed by size, up to the one that is wanted.
//!
//! Source for the listing: Lawler, "A Procedure for Computing the K Best Solutions to Discrete
//! Optimization Problems" (1972).

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::forest::{Forest, family_count, family_size};
use super::packed::{Family, Packed};
use crate::grammar::{Grammar, ProductionId};
use crate::parse::Tree;

/// A place where a tree does not take the first family of a node, which is the smallest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Detour {
    /// How many nodes come before it in preorder.
    place: usize,
    /// The index of the family in [`Packed::families`].
    family: usize,
}

/// A tree that is not listed yet. The order of the fields puts the smallest first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    size: usize,
    /// The number of the listed tree that it comes from.
    base: usize,
    /// Where it differs from that tree.
    detour: Detour,
}

/// The choice that a tree makes at one node.
struct Choice {
    place: usize,
    family: usize,
    has_next_family: bool,
}

impl Forest {
    /// The tree with this number, counting from 0. Tree 0 is a smallest one and always exists, and
    /// where there are infinitely many they come in order of size. `None` past the last tree, and
    /// where reading it would pass the limit of the parse.
    pub fn tree(&self, grammar: &Grammar, index: usize) -> Option<Tree> {
        let leftmost_derivation = match &self.counts {
            Some(counts) => self.by_number(counts, index as u64),
            None => self.by_size(index),
        };
        Tree::from_leftmost(grammar, leftmost_derivation?)
    }

    fn by_number(&self, counts: &[u64], number: u64) -> Option<Vec<ProductionId>> {
        let (mut derivation, mut pending) = (Vec::new(), vec![(Packed::ROOT, number)]);
        while let Some((node, number)) = pending.pop() {
            let (family, mut number) = family_with_tree(
                &self.packed.families[self.packed.range(node)],
                counts,
                number,
            )?;
            derivation.extend(family.production);
            // Each child takes one digit of the number, in the base of its own count.
            for child in family.children().rev() {
                pending.push((child, number % counts[child.index()]));
                number /= counts[child.index()];
            }
            if derivation.len() > self.max_work {
                return None;
            }
        }
        Some(derivation)
    }

    /// Each tree comes from exactly one earlier tree, by taking the next family at its last detour
    /// or at a later node. That never makes it smaller, so the smallest candidate is always the
    /// next tree.
    fn by_size(&self, index: usize) -> Option<Vec<ProductionId>> {
        let size_of =
            |family: usize| family_size(self.packed.families[family], &self.sizes) as usize;
        let mut listed: Vec<Vec<Detour>> = Vec::new();
        let mut candidates = BinaryHeap::new();
        let mut detours: Vec<Detour> = Vec::new();
        let (mut size, mut work) = (self.sizes[Packed::ROOT.index()] as usize, 0);
        while listed.len() < index {
            let last_detour = detours.last().map_or(0, |detour| detour.place);
            self.follow(
                &detours,
                |Choice {
                     place,
                     family,
                     has_next_family,
                 }| {
                    if has_next_family && place >= last_detour {
                        let (size, detour) = (
                            size + (size_of(family + 1) - size_of(family)),
                            Detour {
                                place,
                                family: family + 1,
                            },
                        );
                        candidates.push(Reverse(Candidate {
                            size,
                            base: listed.len(),
                            detour,
                        }));
                    }
                    work += 1;
                },
            );
            listed.push(detours);

            let Reverse(next) = candidates.pop()?;
            let kept = listed[next.base]
                .iter()
                .copied()
                .filter(|detour| detour.place != next.detour.place);
            (detours, size) = (kept.chain([next.detour]).collect(), next.size);
            if work + size > self.max_work {
                return None;
            }
        }
        Some(self.follow(&detours, |_| ()))
    }

    /// The leftmost derivation of the tree with these detours. `visit` sees each choice on the way.
    fn follow(&self, detours: &[Detour], mut visit: impl FnMut(Choice)) -> Vec<ProductionId> {
        let (mut derivation, mut pending, mut place) = (Vec::new(), vec![Packed::ROOT], 0);
        let mut detours = detours.iter().peekable();
        while let Some(node) = pending.pop() {
            let families = self.packed.range(node);
            let family = detours
                .next_if(|detour| detour.place == place)
                .map_or(families.start, |detour| detour.family);
            visit(Choice {
                place,
                family,
                has_next_family: family + 1 < families.end,
            });
            derivation.extend(self.packed.families[family].production);
            pending.extend(self.packed.families[family].children().rev());
            place += 1;
        }
        derivation
    }
}

/// The family that has a node's tree with this number, and the tree's number within that family.
fn family_with_tree(families: &[Family], counts: &[u64], mut number: u64) -> Option<(Family, u64)> {
    for &family in families {
        match number.checked_sub(family_count(family, counts)) {
            Some(rest) => number = rest,
            None => return Some((family, number)),
        }
    }
    None
}
