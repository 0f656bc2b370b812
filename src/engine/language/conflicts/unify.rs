//! One sentence with two trees.
//!
//! Two parsers share all that they have read, and take different actions. Each then has a string
//! of symbols still to derive. The search cancels equal first symbols and expands unequal ones;
//! when a string runs out, that parser moves out to an enclosing item, which gives it more. Once
//! both are at the same item with the same string, any way to finish gives two trees.

use std::cmp::{Ordering, Reverse};
use std::collections::BinaryHeap;
use std::ops::Range;

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::Shared;
use super::contexts::Place;
use super::plan::{Fill, Plan};
use super::shortest::Search;
use super::yields::Length;
use crate::budget::Stopped;
use crate::grammar::{Item, NonterminalId, Symbol};
use crate::lr::StateId;
use crate::sets::TerminalSet;

/// A token weighs as much as this many moves that leave more to derive. Such moves must weigh
/// something, since ε rules allow endlessly many for one sentence.
const TOKEN_WEIGHT: u64 = 4;

/// Which of the two parsers move.
type Sides = Range<usize>;
const BOTH: Sides = 0..2;

fn only(side: usize) -> Sides {
    side..side + 1
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Pair {
    /// The lowest state of the shared stack that is decided.
    state: StateId,
    places: [Place; 2],
    /// What each has yet to derive, as indexes into `Unifier::strings`.
    open: [u32; 2],
    /// Whether the lookahead is yet to be placed.
    owed: bool,
}

#[derive(Clone)]
enum Move {
    /// Each action by its index, with its item.
    Begin([(usize, Item); 2]),
    Fill(Sides, Fill),
    Climb(Sides, Item),
    Back,
}

struct Visit {
    pair: Pair,
    /// The tokens that are decided.
    length: Length,
    detours: u64,
    before: usize,
    made_by: Move,
}

struct Unifier<'a> {
    search: Search<'a>,
    /// The search gives up after so many steps.
    most_steps: usize,
    strings: IndexSet<Box<[Symbol]>, FxBuildHasher>,
    /// For each string, what it derives.
    traits: Vec<Traits>,
    visits: Vec<Visit>,
    weights: FxHashMap<Pair, u64>,
    /// The lightest first, then the one with the least left to derive.
    queue: BinaryHeap<Reverse<(u64, u32, u32)>>,
    scratch: Vec<Symbol>,
}

struct Traits {
    shortest: Length,
    /// The shortest string that does not begin with another terminal than the lookahead.
    owing: Length,
    first: TerminalSet,
}

/// Looks, for about so many steps, for a sentence that two of the `rivals` (indexes into `actions`) share.
pub(super) fn find(
    search: Search,
    state: StateId,
    actions: &[Vec<Item>],
    rivals: &[usize],
    steps: usize,
) -> Result<Option<[(usize, Plan); 2]>, Stopped> {
    let mut unifier = Unifier {
        search,
        most_steps: steps,
        strings: IndexSet::default(),
        traits: Vec::new(),
        visits: Vec::new(),
        weights: FxHashMap::default(),
        queue: BinaryHeap::new(),
        scratch: Vec::new(),
    };
    let items = |action: usize| actions[action].iter().map(move |&item| (action, item));
    let pairs = (0..rivals.len()).flat_map(|later| (0..later).map(move |earlier| (rivals[earlier], rivals[later])));
    for starts in pairs.flat_map(|(one, other)| items(one).flat_map(move |a| items(other).map(move |b| [a, b]))) {
        if unifier.search.steps > steps / 2 {
            break;
        }
        unifier.begin(state, starts);
    }
    unifier.run()
}

impl Unifier<'_> {
    fn run(&mut self) -> Result<Option<[(usize, Plan); 2]>, Stopped> {
        let mut best: Option<(u64, usize, Plan)> = None;
        while let Some(Reverse((weight, _, index))) = self.queue.pop() {
            if self.search.steps > self.most_steps || best.as_ref().is_some_and(|best| best.0 <= weight) {
                break;
            }
            self.search.budget.go_on()?;
            let index = index as usize;
            let Visit { pair, length, detours, .. } = self.visits[index];
            if self.weights[&pair] < weight {
                continue;
            }
            if pair.places[0] != pair.places[1] || pair.open[0] != pair.open[1] {
                self.go_on_from(index);
                continue;
            }
            let rest = &self.strings[pair.open[0] as usize];
            let found = match self.search.complete((pair.state, pair.places[0]), rest, pair.owed, None) {
                Err(Stopped::Limit { .. }) => break,
                other => other?,
            };
            if let Some(found) = found {
                let weight = (length + found.length).0 * TOKEN_WEIGHT + detours;
                if best.as_ref().is_none_or(|best| weight < best.0) {
                    best = Some((weight, index, found.plan));
                }
            }
        }
        Ok(best.map(|(_, index, ending)| self.retrace(index, &ending)))
    }

    fn begin(&mut self, state: StateId, starts: [(usize, Item); 2]) {
        let grammar = self.search.shared.grammar;
        let places = starts.map(|(_, item)| Place::of(grammar, item));
        let open =
            starts.map(|(_, item)| self.intern(|_, new| new.extend(&grammar[item.production].body[item.dot()..])));
        let pair = Pair { state, places, open, owed: true };
        self.offer(Visit { pair, length: Length::ZERO, detours: 0, before: 0, made_by: Move::Begin(starts) });
    }

    fn go_on_from(&mut self, index: usize) {
        let pair = self.visits[index].pair;
        match pair.open.map(|open| self.strings[open as usize].first().copied()) {
            [Some(one), Some(other)] => self.reconcile(index, [one, other]),
            heads => {
                // What the other has left may all vanish.
                for side in BOTH {
                    if let Some(head) = heads[side]
                        && self.traits[pair.open[side] as usize].shortest == Length::ZERO
                    {
                        self.fill(index, only(side), Fill::Shortest(head), 0);
                    }
                }
                self.move_out(index, usize::from(heads[0].is_some()));
            }
        }
    }

    /// Works on the first symbols of the two strings.
    fn reconcile(&mut self, index: usize, heads: [Symbol; 2]) {
        let sets = self.search.shared.sets;
        if heads[0] == heads[1] {
            let owed = self.visits[index].pair.owed;
            if owed {
                self.fill(index, BOTH, Fill::Opening(heads[0]), 0);
            }
            if !owed || sets.nullable(heads[0]) {
                self.fill(index, BOTH, Fill::Shortest(heads[0]), 0);
            }
        }
        // Expanding either one would do in the end. The one that more terminals can begin may
        // derive the other, which then cancels whole.
        let breadth = heads.map(|head| head.nonterminal().map(|id| sets.first(id).len()));
        let sides = match breadth[0].cmp(&breadth[1]) {
            Ordering::Greater => only(0),
            Ordering::Less => only(1),
            Ordering::Equal => BOTH,
        };
        // Equal symbols seldom need expanding, so that is tried as late as a longer sentence.
        let penalty = if heads[0] == heads[1] { TOKEN_WEIGHT } else { 0 };
        for side in BOTH {
            let Symbol::Nonterminal(head) = heads[side] else { continue };
            if sides.contains(&side) {
                for &production in self.search.shared.grammar.productions_of(head) {
                    self.fill(index, only(side), Fill::Expand(production), penalty);
                }
            } else if sets.nullable(head) {
                self.fill(index, only(side), Fill::Shortest(head.into()), 0);
            }
        }
    }

    fn fill(&mut self, index: usize, sides: Sides, fill: Fill, penalty: u64) {
        let Shared { grammar, yields, .. } = self.search.shared;
        let Visit { mut pair, length, detours, .. } = self.visits[index];
        let (more, body): (Length, &[Symbol]) = match fill {
            Fill::Shortest(symbol) => (yields.of(symbol), &[]),
            Fill::Opening(symbol) => (self.search.openings.of(symbol), &[]),
            Fill::Expand(production) => (Length::ZERO, &grammar[production].body),
        };
        pair.owed &= more == Length::ZERO;
        for open in &mut pair.open[sides.clone()] {
            *open = self.intern(|strings, new| new.extend(body.iter().chain(&strings[*open as usize][1..])));
        }
        let detours = detours + penalty + u64::from(body.len() > 1);
        self.offer(Visit { pair, length: length + more, detours, before: index, made_by: Move::Fill(sides, fill) });
    }

    /// Takes the parser whose string ran out one step toward an enclosing item.
    fn move_out(&mut self, index: usize, side: usize) {
        let Shared { yields, contexts, .. } = self.search.shared;
        let Visit { pair, length, detours, .. } = self.visits[index];
        match [pair.places[side], pair.places[1 - side]] {
            // Top-down parsers that have read the same have the same stack below the conflict.
            [Place::Head(head), _] if contexts.is_top_down() => self.climb(index, BOTH, head),
            [Place::Head(head), _] if (pair.state, Place::Head(head)) != contexts.root() => {
                self.climb(index, only(side), head);
            }
            [_, Place::Head(head)] => self.climb(index, only(1 - side), head),
            [Place::Inside(one), Place::Inside(other)] => {
                let [(mine, symbol), (theirs, _)] = [one, other].map(|item| self.search.step_back(item));
                let places = if side == 0 { [mine, theirs] } else { [theirs, mine] };
                for &state in contexts.below(pair.state) {
                    let (pair, length) = (Pair { state, places, ..pair }, length + yields.of(symbol));
                    self.offer(Visit { pair, length, detours, before: index, made_by: Move::Back });
                }
            }
            [Place::Head(_), Place::Inside(_)] => {}
        }
    }

    fn climb(&mut self, index: usize, sides: Sides, head: NonterminalId) {
        let Shared { grammar, contexts, .. } = self.search.shared;
        let Visit { pair, length, detours, .. } = self.visits[index];
        for parent in contexts.parents(pair.state, head) {
            if self.search.steps > self.most_steps {
                return;
            }
            let (mut pair, more) = (pair, grammar.beyond(parent));
            for side in sides.clone() {
                let open = pair.open[side] as usize;
                pair.open[side] = self.intern(|strings, new| new.extend(strings[open].iter().chain(more)));
                pair.places[side] = Place::of(grammar, parent);
            }
            let detours = detours + u64::from(!more.is_empty());
            self.offer(Visit { pair, length, detours, before: index, made_by: Move::Climb(sides.clone(), parent) });
        }
    }

    fn intern(&mut self, write: impl FnOnce(&IndexSet<Box<[Symbol]>, FxBuildHasher>, &mut Vec<Symbol>)) -> u32 {
        self.scratch.clear();
        write(&self.strings, &mut self.scratch);
        let string = self.scratch.as_slice();
        self.search.steps += string.len() / 8;
        let index = self.strings.get_index_of(string).unwrap_or_else(|| {
            let Shared { grammar, sets, yields, .. } = self.search.shared;
            let shortest = yields.of_all(string);
            let owing = if shortest == Length::ZERO { shortest } else { self.search.openings.of_all(yields, string).0 };
            self.search.steps += grammar.terminal_slots() / 512;
            self.traits.push(Traits { shortest, owing, first: sets.first_of(grammar, string) });
            self.strings.insert_full(string.into()).0
        });
        index as u32
    }

    fn offer(&mut self, visit: Visit) {
        self.search.steps += 1;
        let pair = visit.pair;
        let traits = pair.open.map(|open| &self.traits[open as usize]);
        let solid = traits.iter().all(|traits| traits.shortest != Length::ZERO);
        if solid && !traits[0].first.meets(&traits[1].first) {
            return;
        }
        let [one, other] = [0, 1].map(|side| {
            let open = if pair.owed { traits[side].owing } else { traits[side].shortest };
            open + self.search.shared.contexts.length((pair.state, pair.places[side]))
        });
        let estimate = visit.length + one.max(other);
        if estimate == Length::NEVER {
            return;
        }
        let weight = estimate.0 * TOKEN_WEIGHT + visit.detours;
        let known = self.weights.entry(pair).or_insert(u64::MAX);
        if weight < *known {
            *known = weight;
            let open: usize = pair.open.iter().map(|&open| self.strings[open as usize].len()).sum();
            self.queue.push(Reverse((weight, open as u32, self.visits.len() as u32)));
            self.visits.push(visit);
        }
    }

    fn retrace(&self, last: usize, ending: &Plan) -> [(usize, Plan); 2] {
        let before = |visit: &&Visit| (!matches!(visit.made_by, Move::Begin(_))).then(|| &self.visits[visit.before]);
        let path: Vec<&Visit> = std::iter::successors(Some(&self.visits[last]), before).collect();
        [0, 1].map(|side| {
            let (mut action, mut plan) = (0, Plan::default());
            for visit in path.iter().rev() {
                match &visit.made_by {
                    Move::Begin(starts) => (action, plan.spine) = (starts[side].0, vec![starts[side].1]),
                    Move::Fill(sides, fill) if sides.contains(&side) => plan.fills.push(*fill),
                    Move::Climb(sides, parent) if sides.contains(&side) => plan.spine.push(*parent),
                    _ => {}
                }
            }
            plan.spine.extend(&ending.spine);
            plan.fills.extend(&ending.fills);
            (action, plan)
        })
    }
}
