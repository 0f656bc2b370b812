//! Reading one tree out of a forest.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::forest::{Forest, ROOT, count, size};
use crate::grammar::{Grammar, ProductionId};
use crate::parse::Tree;

/// The n-th part of a tree, in preorder, takes this way and not its first.
type Detour = (usize, usize);

impl Forest {
    /// The tree with this number, counting from 0. Tree 0 is a smallest one and always exists, and
    /// where there are infinitely many they come in order of size. `None` past the last tree, and
    /// where reading it would pass the limit of the parse.
    pub fn tree(&self, grammar: &Grammar, index: usize) -> Option<Tree> {
        let derivation = match &self.counts {
            Some(counts) => self.unrank(counts, index as u64),
            None => self.by_size(index),
        };
        Tree::from_leftmost(grammar, derivation?)
    }

    /// Reads the index as a number whose digits choose the ways.
    fn unrank(&self, counts: &[u64], index: u64) -> Option<Vec<ProductionId>> {
        let (mut derivation, mut pending) = (Vec::new(), vec![(ROOT, index)]);
        while let Some((part, mut index)) = pending.pop() {
            let way = *self.packed.ways[self.packed.range(part)].iter().find(|&&way| {
                let beyond = index.checked_sub(count(way, counts));
                index = beyond.unwrap_or(index);
                beyond.is_none()
            })?;
            derivation.extend(way.production);
            for part in way.parts().rev() {
                pending.push((part, index % counts[part.index()]));
                index /= counts[part.index()];
            }
            if derivation.len() > self.most {
                return None;
            }
        }
        Some(derivation)
    }

    /// Each tree is an earlier one with one more detour, after its last: Lawler, "A Procedure for
    /// Computing the K Best Solutions to Discrete Optimization Problems" (1972).
    fn by_size(&self, index: usize) -> Option<Vec<ProductionId>> {
        let mut listed: Vec<Vec<Detour>> = Vec::new();
        let mut queue = BinaryHeap::new();
        let (mut detours, mut nodes, mut work) = (Vec::new(), self.sizes[ROOT.index()] as usize, 0);
        while listed.len() < index {
            let free_from = detours.last().map_or(0, |&(place, _)| place + 1);
            let mut offer = |place: usize, taken: usize, end: usize| {
                if taken + 1 < end && place + 1 >= free_from {
                    let [old, new] = [taken, taken + 1].map(|way| size(self.packed.ways[way], &self.sizes) as usize);
                    queue.push(Reverse((nodes + (new - old), listed.len(), (place, taken + 1))));
                }
                work += 1;
            };
            self.follow(&detours, &mut offer);
            listed.push(detours);
            let Reverse((next_nodes, earlier, detour)) = queue.pop()?;
            nodes = next_nodes;
            detours = listed[earlier].iter().copied().filter(|&(place, _)| place != detour.0).chain([detour]).collect();
            if work + nodes > self.most {
                return None;
            }
        }
        Some(self.follow(&detours, |_, _, _| ()))
    }

    /// The derivation with these detours. `visit` gets each part's place, its way, and the end of its ways.
    fn follow(&self, detours: &[Detour], mut visit: impl FnMut(usize, usize, usize)) -> Vec<ProductionId> {
        let (mut derivation, mut pending, mut place) = (Vec::new(), vec![ROOT], 0);
        let mut detours = detours.iter().peekable();
        while let Some(part) = pending.pop() {
            let ways = self.packed.range(part);
            let taken = detours.next_if(|detour| detour.0 == place).map_or(ways.start, |detour| detour.1);
            visit(place, taken, ways.end);
            let way = self.packed.ways[taken];
            derivation.extend(way.production);
            pending.extend(way.parts().rev());
            place += 1;
        }
        derivation
    }
}
