//! Search 1: the shortest sentence for one action, the paper's *nonunifying* example (section 4).
//!
//! This is A* over pairs of a vertex and whether the lookahead is placed. For the reduction of
//! `A → c` under `e` in `S → a A d | b A e`:
//!
//! ```text
//! A → c • ─back─▸ A → • … after a ─up─▸ S → a • A d    adds d, which cannot begin with e: dead
//!         ─back─▸ A → • … after b ─up─▸ S → b • A e    adds e: placed
//! ```
//!
//! Once the lookahead is placed, any way out will do, and `contexts` knows the shortest. That
//! gives `b c • e`. There are only so many pairs, so the search ends. If it finds nothing, no
//! sentence takes the action.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashSet;

use super::graph::{Parser, Place, Step, Vertex};
use super::plan::{Fill, Plan};
use super::search::{Addition, Lookahead, Search};
use super::yields::Length;
use crate::budget::Stopped;
use crate::grammar::{Item, Symbol};
use crate::lr::StateId;

/// So many examples offer their stack to the other actions.
const OFFERED_STACKS: usize = 3;

/// The stacks on which a search may go back.
#[derive(Clone, Copy)]
pub(super) enum Stacks<'a> {
    Any,
    /// These states below the first vertex, from the top.
    Only(&'a [StateId]),
}

/// A way from a vertex out to the root.
pub(super) struct WayOut {
    pub length: Length,
    /// Its spine has the items above the vertex.
    pub plan: Plan,
    /// An LR parser's stack below the vertex, from the top.
    stack: Vec<StateId>,
}

/// For each action, given by its items, a shortest sentence if it has any.
///
/// Examples are easier to compare if they begin alike. So if the stack of one gives every action
/// a sentence that is no longer, they all use that stack.
pub(super) fn for_each_action(
    search: &mut Search,
    state: StateId,
    actions: &[Vec<Item>],
) -> Result<Vec<Option<Plan>>, Stopped> {
    let mut search_all = |stacks: Stacks| -> Result<Vec<Option<WayOut>>, Stopped> {
        actions
            .iter()
            .map(|items| for_one_action(search, state, items, stacks))
            .collect()
    };
    let lengths =
        |ways: &[Option<WayOut>]| Vec::from_iter(ways.iter().map(|way| Some(way.as_ref()?.length)));
    let mut best = search_all(Stacks::Any)?;
    let offered: Vec<_> = best
        .iter()
        .flatten()
        .map(|way| way.stack.clone())
        .take(OFFERED_STACKS)
        .collect();
    if offered.iter().any(|stack| *stack != offered[0]) {
        for stack in offered {
            let sharing = search_all(Stacks::Only(&stack))?;
            if lengths(&sharing) == lengths(&best) {
                best = sharing;
                break;
            }
        }
    }
    Ok(best.into_iter().map(|way| Some(way?.plan)).collect())
}

/// Several items may ask for one shift. The one with the shortest sentence wins.
fn for_one_action(
    search: &mut Search,
    state: StateId,
    items: &[Item],
    stacks: Stacks,
) -> Result<Option<WayOut>, Stopped> {
    let graph = search.prepared.graph;
    let mut best: Option<WayOut> = None;
    for &item in items {
        let found = way_out(
            search,
            graph.vertex(state, item),
            graph.all_after_dot(item),
            Lookahead::Pending,
            stacks,
        )?;
        if let Some(mut way) = found
            && best.as_ref().is_none_or(|best| way.length < best.length)
        {
            way.plan.spine.insert(0, item);
            best = Some(way);
        }
    }
    Ok(best)
}

/// A vertex, and how the search came to it.
#[derive(Clone, Copy)]
struct Visit {
    vertex: Vertex,
    /// How far it is down the stack of [`Stacks::Only`].
    depth: usize,
    lookahead: Lookahead,
    /// The tokens that are decided.
    length: Length,
    /// The index of the visit before, and the step from there. The first visits have none.
    from: Option<(usize, Step)>,
    /// Which of the symbols that were added last brings the lookahead.
    bringer: Option<usize>,
}

impl Visit {
    fn adding(
        self,
        Addition {
            length,
            lookahead,
            bringer,
        }: Addition,
    ) -> Self {
        Self {
            length: self.length + length,
            lookahead,
            bringer,
            ..self
        }
    }
}

/// The shortest way out from a vertex, where `rest` is yet to be derived after the `•`.
pub(super) fn way_out(
    search: &mut Search,
    vertex: Vertex,
    rest: &[Symbol],
    lookahead: Lookahead,
    stacks: Stacks,
) -> Result<Option<WayOut>, Stopped> {
    let (mut visits, mut queue, mut done) = (Vec::new(), BinaryHeap::new(), FxHashSet::default());
    let start = Visit {
        vertex,
        depth: 0,
        lookahead,
        length: Length::ZERO,
        from: None,
        bringer: None,
    };
    let mut new_visits: Vec<Visit> = search
        .additions(rest, lookahead)
        .map(|addition| start.adding(addition))
        .collect();
    loop {
        for visit in new_visits.drain(..) {
            let estimate = visit.length + search.prepared.contexts.length(visit.vertex);
            if estimate != Length::INFINITE {
                queue.push(Reverse((estimate, visit.lookahead, visits.len())));
                visits.push(visit);
            }
        }
        search.check_limit()?;
        let Some(Reverse((estimate, _, index))) = queue.pop() else {
            return Ok(None);
        };
        let visit = visits[index];
        if !done.insert((visit.vertex, visit.depth, visit.lookahead)) {
            continue;
        }
        let is_free_to_go = visit.lookahead == Lookahead::Placed && matches!(stacks, Stacks::Any);
        if is_free_to_go || search.is_goal(visit.vertex, visit.lookahead) {
            return Ok(Some(retrace(search, &visits, index, rest, estimate)));
        }
        step_outward(search, index, visit, stacks, &mut new_visits)?;
    }
}

/// Adds the visits that are one step further out than the one with this index.
fn step_outward(
    search: &mut Search,
    index: usize,
    visit: Visit,
    stacks: Stacks,
    new_visits: &mut Vec<Visit>,
) -> Result<(), Stopped> {
    let (graph, Vertex { state, place }) = (search.prepared.graph, visit.vertex);
    match place {
        Place::Head(head) => {
            for parent in graph.parents(state, head) {
                let up = Visit {
                    vertex: graph.vertex(state, parent),
                    from: Some((index, Step::Up(parent))),
                    ..visit
                };
                let additions = search.additions(graph.grammar.beyond(parent), visit.lookahead);
                new_visits.extend(additions.map(|addition| up.adding(addition)));
                search.check_limit()?;
            }
        }
        Place::Inside(item) => {
            let (place, symbol) = graph.back(item);
            let (below, depth) = match stacks {
                Stacks::Any => (graph.below(state), 0),
                Stacks::Only(stack) => (
                    stack.get(visit.depth..=visit.depth).unwrap_or_default(),
                    visit.depth + 1,
                ),
            };
            let length = visit.length + search.prepared.yields.of(symbol);
            let back = Visit {
                depth,
                length,
                from: Some((index, Step::Back)),
                bringer: None,
                ..visit
            };
            new_visits.extend(below.iter().map(|&state| Visit {
                vertex: Vertex { state, place },
                ..back
            }));
            search.steps += below.len();
        }
    }
    Ok(())
}

/// The steps that led to the last visit, and then the shortest way out from there.
fn retrace(
    search: &mut Search,
    visits: &[Visit],
    last: usize,
    rest: &[Symbol],
    length: Length,
) -> WayOut {
    let (graph, contexts) = (search.prepared.graph, &search.prepared.contexts);
    let (mut visit, mut searched) = (&visits[last], Vec::new());
    while let Some((before, step)) = visit.from {
        searched.push((step, visit.vertex, visit.bringer));
        visit = &visits[before];
    }
    let mut way = WayOut {
        length,
        plan: Plan::default(),
        stack: Vec::new(),
    };
    way.plan.fills.extend(Fill::all(rest, visit.bringer));
    let known = contexts
        .way_out(visits[last].vertex)
        .map(|(step, vertex)| (step, vertex, None));
    for (step, vertex, bringer) in searched.into_iter().rev().chain(known) {
        match (step, graph.parser) {
            (Step::Up(parent), _) => {
                way.plan.spine.push(parent);
                way.plan
                    .fills
                    .extend(Fill::all(graph.grammar.beyond(parent), bringer));
            }
            (Step::Back, Parser::BottomUp(_)) => way.stack.push(vertex.state),
            (Step::Back, Parser::TopDown) => {}
        }
    }
    search.steps += way.plan.spine.len() + way.plan.fills.len();
    way
}
