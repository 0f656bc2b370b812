//! How many trees a forest holds, and how large the smallest tree of each node is.
//!
//! Both are worked out from the leaves up. For a node with the families `(a, b)` and `(c)`:
//!
//! ```text
//! count = count(a) × count(b) + count(c)
//! size  = min(size(a) + size(b), size(c)), plus 1 if the node is a nonterminal
//! ```
//!
//! The plain way is a recursive function. But a forest can be as deep as its input is long, and a
//! grammar with `A ⇒+ A` gives it a cycle. So a family waits until all its children are known, as
//! in a topological sort.
//!
//! Source for the sizes: Knuth, "A Generalization of Dijkstra's Algorithm" (1977).

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::packed::{Family, ForestNode, Packed};
use crate::budget::{Budget, Limit, Stopped};

/// How many trees an input has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TreeCount {
    /// This many.
    Exactly(u64),
    /// Finitely many, but 2⁶⁴ − 1 or more.
    Many,
    /// Infinitely many: a tree can use a cycle `A ⇒+ A`.
    Infinite,
}

/// Every tree of one input. The [module](super) has an example.
#[derive(Clone, Debug)]
pub struct Forest {
    /// Each node's families are sorted by the size of their smallest tree.
    pub(super) packed: Packed,
    /// For each node, the number of nonterminals in its smallest tree.
    pub(super) sizes: Vec<u32>,
    /// For each node, the number of its trees. `None` if the forest has a cycle.
    pub(super) counts: Option<Vec<u64>>,
    /// The most work that reading one tree may take.
    pub(super) max_work: usize,
}

impl Forest {
    pub(super) fn new(mut packed: Packed, budget: &Budget) -> Result<Self, Stopped> {
        let parents = Parents::new(&packed);
        let sizes = smallest_sizes(&packed, &parents, budget)?;
        let counts = tree_counts(&packed, &parents, budget)?;
        // Rules such as `A -> B B`, over ε, can make even the smallest tree exponentially large.
        budget.check(Limit::Earley, sizes[Packed::ROOT.index()] as usize)?;
        for node in packed.nodes() {
            let range = packed.range(node);
            packed.families[range]
                .sort_by_key(|&family| (family_size(family, &sizes), family.production));
            budget.go_on()?;
        }
        Ok(Self {
            packed,
            sizes,
            counts,
            max_work: budget.max(Limit::Earley),
        })
    }

    /// Whether there is more than one tree.
    pub fn is_ambiguous(&self) -> bool {
        self.count() != TreeCount::Exactly(1)
    }

    /// How many trees there are.
    pub fn count(&self) -> TreeCount {
        match self
            .counts
            .as_ref()
            .map(|counts| counts[Packed::ROOT.index()])
        {
            None => TreeCount::Infinite,
            Some(u64::MAX) => TreeCount::Many,
            Some(count) => TreeCount::Exactly(count),
        }
    }
}

/// The number of nonterminals in the smallest tree that begins with this family.
pub(super) fn family_size(family: Family, sizes: &[u32]) -> u32 {
    let own = u32::from(family.production.is_some());
    family
        .children()
        .fold(own, |sum, child| sum.saturating_add(sizes[child.index()]))
}

/// The number of trees that begin with this family.
pub(super) fn family_count(family: Family, counts: &[u64]) -> u64 {
    family.children().fold(1, |product: u64, child| {
        product.saturating_mul(counts[child.index()])
    })
}

/// As in Dijkstra's algorithm, the smallest size in the queue is final: all later trees are built
/// of larger ones.
fn smallest_sizes(
    packed: &Packed,
    parents: &Parents,
    budget: &Budget,
) -> Result<Vec<u32>, Stopped> {
    let mut agenda = Agenda::new(packed, parents);
    let mut sizes = vec![u32::MAX; packed.node_count()];
    let mut queue = BinaryHeap::new();
    loop {
        for family in agenda.ready.drain(..) {
            let (node, size) = (
                parents.owners[family],
                family_size(packed.families[family], &sizes),
            );
            if size < sizes[node.index()] {
                sizes[node.index()] = size;
                queue.push(Reverse((size, node)));
            }
        }
        let Some(Reverse((size, node))) = queue.pop() else {
            return Ok(sizes);
        };
        let is_outdated = size > sizes[node.index()];
        if !is_outdated {
            agenda.mark_known(node);
        }
        budget.go_on()?;
    }
}

/// A node is known when all its families are counted. That never happens on a cycle, or above one.
fn tree_counts(
    packed: &Packed,
    parents: &Parents,
    budget: &Budget,
) -> Result<Option<Vec<u64>>, Stopped> {
    let mut agenda = Agenda::new(packed, parents);
    let mut uncounted_families: Vec<u32> = packed
        .nodes()
        .map(|node| packed.range(node).len() as u32)
        .collect();
    let mut counts = vec![0_u64; packed.node_count()];
    while let Some(family) = agenda.ready.pop() {
        let node = parents.owners[family];
        counts[node.index()] =
            counts[node.index()].saturating_add(family_count(packed.families[family], &counts));
        uncounted_families[node.index()] -= 1;
        if uncounted_families[node.index()] == 0 {
            agenda.mark_known(node);
        }
        budget.go_on()?;
    }
    Ok((uncounted_families[Packed::ROOT.index()] == 0).then_some(counts))
}

/// The edges of the forest, upwards. A family is given by its index in [`Packed::families`].
struct Parents {
    /// For each family, the node that it derives.
    owners: Vec<ForestNode>,
    /// The families in which node `n` is a child are `users[starts[n]..starts[n + 1]]`.
    starts: Vec<u32>,
    users: Vec<u32>,
}

impl Parents {
    /// A counting sort of the edges by their child.
    fn new(packed: &Packed) -> Self {
        let owners = packed
            .nodes()
            .flat_map(|node| packed.range(node).map(move |_| node))
            .collect();

        // Count the edges to each node, and add the counts up to find where each node's run ends.
        let mut starts = vec![0; packed.node_count() + 1];
        for child in packed.families.iter().flat_map(|family| family.children()) {
            starts[child.index()] += 1;
        }
        let mut total = 0;
        for start in &mut starts {
            total += *start;
            *start = total;
        }

        // Fill each run from its end, which leaves `starts` at its beginning.
        let mut users = vec![0; total as usize];
        for (index, family) in packed.families.iter().enumerate() {
            for child in family.children() {
                starts[child.index()] -= 1;
                users[starts[child.index()] as usize] = index as u32;
            }
        }
        Self {
            owners,
            starts,
            users,
        }
    }

    fn users_of(&self, node: ForestNode) -> &[u32] {
        &self.users[self.starts[node.index()] as usize..self.starts[node.index() + 1] as usize]
    }
}

/// Tells which families can be worked out next.
struct Agenda<'a> {
    parents: &'a Parents,
    /// For each family, how many of its children are not known yet.
    unknown_children: Vec<u8>,
    /// The families whose children are all known.
    ready: Vec<usize>,
}

impl<'a> Agenda<'a> {
    fn new(packed: &Packed, parents: &'a Parents) -> Self {
        let unknown_children: Vec<u8> = packed
            .families
            .iter()
            .map(|family| family.children().count() as u8)
            .collect();
        let ready = (0..unknown_children.len())
            .filter(|&family| unknown_children[family] == 0)
            .collect();
        Self {
            parents,
            unknown_children,
            ready,
        }
    }

    fn mark_known(&mut self, node: ForestNode) {
        for family in self
            .parents
            .users_of(node)
            .iter()
            .map(|&family| family as usize)
        {
            self.unknown_children[family] -= 1;
            if self.unknown_children[family] == 0 {
                self.ready.push(family);
            }
        }
    }
}
