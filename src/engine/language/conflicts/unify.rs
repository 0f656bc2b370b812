//! Search 3: one sentence with two trees, the paper's *unifying* example (section 5).
//!
//! Two parsers have read the same tokens and have the same stack. Now they take different actions.
//! Each has an item, and a string of symbols that it has yet to derive after the `•`: its *rest*.
//! The search tries to make the two rests derive the same tokens, by four moves:
//!
//! - *Match.* If both rests begin with the same symbol, give it one yield and drop it from both.
//! - *Expand.* Replace the first symbol of one rest by a body of that symbol.
//! - *Drop.* Let the first symbol of one rest derive ε.
//! - *Step outward.* If a rest is empty, that parser goes *back* to the start of its item, and then
//!   *up* to a parent, which gives it more. The stack is shared, so both go back together. If the
//!   other is at the start of its own item, it must go up first.
//!
//! For `E → E + E | n`, in the state after `E + E`:
//!
//! ```text
//! move          the shifter                the reducer
//!               E → E • + E   rest: + E    E → E + E •   rest: none
//! both back     E → • …       rest: + E    E → E + • E   rest: none
//! shifter up    E → E + • E   rest: + E    E → E + • E   rest: none
//! back twice    E → • …       rest: + E    E → • …       rest: none
//! reducer up    E → • …       rest: + E    E → • …       rest: + E      by E → • E + E
//! ```
//!
//! Now both are at the same place with the same rest. Any way to finish serves both, and search 1
//! finds the shortest: `n + n • + n`.
//!
//! No program can decide whether a grammar is ambiguous, so this A* search gives up after a
//! number of steps.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::graph::{Parser, Place, Vertex};
use super::plan::{Fill, Plan};
use super::precedence::{BackwardRun, Overruled};
use super::search::{Lookahead, Prepared, Search};
use super::shortest::{self, Stacks};
use super::yields::Length;
use crate::budget::Stopped;
use crate::engine::id;
use crate::grammar::{Item, NonterminalId, Symbol};
use crate::lr::StateId;
use crate::sets::TerminalSet;

/// A token weighs as much as this many *detours*: moves that make a rest longer. Those must weigh
/// something, since ε rules allow endlessly many for one sentence. The number only orders the
/// search.
const TOKEN_WEIGHT: u64 = 4;
/// Fitting one candidate to precedence may take one part in so many of the steps.
const PARTS_FOR_PRECEDENCE: usize = 8;
/// Making a FIRST set counts as one step for so many terminals of the grammar.
const TERMINALS_PER_STEP: usize = 512;

id! {
    /// A rest. Each is stored once, so that a [`Pair`] is small and quick to compare.
    RestId
}

/// An action, by its index in the cell, with the items that ask for it.
pub(super) type Rival<'a> = (usize, &'a [Item]);
/// Two actions, each by its index in the cell, with plans for the same sentence.
pub(super) type Twins = [(usize, Plan); 2];

/// Which of the two parsers make a move.
#[derive(Clone, Copy)]
enum Movers {
    /// Parser 0 or parser 1.
    Only(usize),
    Both,
}

impl Movers {
    fn sides(self) -> std::ops::Range<usize> {
        match self {
            Movers::Only(side) => side..side + 1,
            Movers::Both => 0..2,
        }
    }
}

/// The two parsers: the paper's *configuration*.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Pair {
    /// The lowest state of the shared stack that is decided.
    state: StateId,
    places: [Place; 2],
    rests: [RestId; 2],
    lookahead: Lookahead,
}

impl Pair {
    fn is_unified(&self) -> bool {
        self.places[0] == self.places[1] && self.rests[0] == self.rests[1]
    }

    fn vertex(&self, side: usize) -> Vertex {
        Vertex {
            state: self.state,
            place: self.places[side],
        }
    }
}

#[derive(Clone, Copy)]
enum Move {
    /// Each action by its index, with its item.
    Begin([(usize, Item); 2]),
    /// A match or an expansion.
    Fill(Movers, Fill),
    Up(Movers, Item),
    Back,
}

#[derive(Clone, Copy)]
struct Visit {
    pair: Pair,
    /// The tokens that are decided.
    length: Length,
    detours: u64,
    /// The index of the visit before. The first visits have none.
    before: Option<u32>,
    made_by: Move,
}

/// What a rest can derive.
struct RestFacts {
    shortest: Length,
    /// The shortest yield that is ε or begins with the lookahead.
    shortest_while_pending: Length,
    first: TerminalSet,
}

/// The order of the queue: the lightest first, then the one with the shortest rests.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Priority {
    weight: u64,
    symbols_left: u32,
    index: u32,
}

struct Unifier<'a> {
    search: Search<'a>,
    overruled: &'a Overruled,
    /// The search gives up after so many steps.
    most_steps: usize,
    rests: IndexMap<Box<[Symbol]>, RestFacts, FxBuildHasher>,
    visits: Vec<Visit>,
    /// The lightest weight with which each pair was queued.
    weights: FxHashMap<Pair, u64>,
    queue: BinaryHeap<Reverse<Priority>>,
}

/// Looks, for about so many steps, for a sentence that two of the rivals share, and on which the
/// parser gets to the conflict without an overruled action.
pub(super) fn find<'a>(
    search: Search<'a>,
    overruled: &'a Overruled,
    state: StateId,
    rivals: &[Rival],
    most_steps: usize,
) -> Result<Option<Twins>, Stopped> {
    let (rests, visits, weights, queue) = Default::default();
    let mut unifier = Unifier {
        search,
        overruled,
        most_steps,
        rests,
        visits,
        weights,
        queue,
    };
    let items = |rival: usize| {
        rivals[rival]
            .1
            .iter()
            .map(move |&item| (rivals[rival].0, item))
    };
    let pairs = (0..rivals.len()).flat_map(|later| (0..later).map(move |earlier| (earlier, later)));
    for starts in pairs
        .flat_map(|(one, other)| items(one).flat_map(move |a| items(other).map(move |b| [a, b])))
    {
        // A cell with very many actions must leave some steps for the search itself.
        if unifier.search.steps > most_steps / 2 {
            break;
        }
        unifier.begin(state, starts);
    }
    unifier.run()
}

impl Unifier<'_> {
    fn begin(&mut self, state: StateId, starts: [(usize, Item); 2]) {
        let graph = self.search.prepared.graph;
        let places = starts.map(|(_, item)| graph.place(item));
        let rests = starts.map(|(_, item)| self.intern(graph.all_after_dot(item).to_vec()));
        let pair = Pair {
            state,
            places,
            rests,
            lookahead: Lookahead::Pending,
        };
        self.offer(Visit {
            pair,
            length: Length::ZERO,
            detours: 0,
            before: None,
            made_by: Move::Begin(starts),
        });
    }

    /// Finishing a unified pair may cost more than its estimate. So the search goes on after the
    /// first find, for as long as something in the queue could be lighter.
    fn run(&mut self) -> Result<Option<Twins>, Stopped> {
        let (mut best, mut best_weight) = (None, None);
        while let Some(Reverse(Priority { weight, index, .. })) = self.queue.pop() {
            if self.search.steps > self.most_steps || best_weight.is_some_and(|best| best <= weight)
            {
                break;
            }
            self.search.budget.go_on()?;
            // The visits that come of this one are copies of it, which point back to it.
            let visit = Visit {
                before: Some(index),
                ..self.visits[index as usize]
            };
            if self.weights[&visit.pair] < weight {
                continue;
            } else if !visit.pair.is_unified() {
                self.make_moves(visit);
                continue;
            }
            let rest = &self.symbols(visit.pair.rests[0]).to_vec();
            let ending = shortest::way_out(
                &mut self.search,
                visit.pair.vertex(0),
                rest,
                visit.pair.lookahead,
                Stacks::Any,
            );
            let ending = match ending {
                Ok(Some(ending)) => ending,
                Ok(None) => continue,
                Err(Stopped::Limit { .. }) => break,
                Err(cancelled) => return Err(cancelled),
            };
            let weight = (visit.length + ending.length).weighted(TOKEN_WEIGHT) + visit.detours;
            if best_weight.is_none_or(|best| weight < best)
                && let Some(twins) = self.fit_to_precedence(self.retrace(index, &ending.plan))?
            {
                (best, best_weight) = (Some(twins), Some(weight));
            }
        }
        Ok(best)
    }

    /// Twins have the same stack, so what gets the parser to the conflict for one serves both.
    fn fit_to_precedence(&mut self, twins: Twins) -> Result<Option<Twins>, Stopped> {
        let mut run = BackwardRun::new(
            &mut self.search,
            self.overruled,
            self.most_steps / PARTS_FOR_PRECEDENCE,
        );
        let (_, plan) = &twins[0];
        if run.reaches_by_shortest_yields(plan) {
            return Ok(Some(twins));
        }
        let prefix = run.find_prefix(plan)?;
        Ok(prefix.map(|prefix| {
            twins.map(|(action, plan)| {
                (
                    action,
                    Plan {
                        prefix: prefix.clone(),
                        ..plan
                    },
                )
            })
        }))
    }

    fn make_moves(&mut self, visit: Visit) {
        match visit
            .pair
            .rests
            .map(|rest| self.symbols(rest).first().copied())
        {
            [Some(one), Some(other)] => {
                if one == other {
                    self.match_both(visit, one);
                }
                self.expand(visit, [one, other]);
            }
            firsts => {
                // One rest is empty. The other can equal it by deriving ε.
                for (side, first) in firsts.into_iter().enumerate() {
                    if let Some(first) = first
                        && self.facts(visit.pair.rests[side]).shortest == Length::ZERO
                    {
                        self.fill(visit, Movers::Only(side), Fill::Shortest(first));
                    }
                }
                self.step_outward(visit, if firsts[0].is_none() { 0 } else { 1 });
            }
        }
    }

    fn match_both(&mut self, visit: Visit, symbol: Symbol) {
        let is_pending = visit.pair.lookahead == Lookahead::Pending;
        if is_pending {
            self.fill(visit, Movers::Both, Fill::WithLookahead(symbol));
        }
        if !is_pending || self.search.prepared.sets.nullable(symbol) {
            self.fill(visit, Movers::Both, Fill::Shortest(symbol));
        }
    }

    /// The plain way expands both first symbols, and so finds each result in many orders. We
    /// expand the one with the larger FIRST set. It may derive the other, as an expression
    /// derives a term, and then the other is matched whole. This is a heuristic: it may miss an
    /// ambiguity, but what it finds is always true.
    fn expand(&mut self, visit: Visit, firsts: [Symbol; 2]) {
        let Prepared { graph, sets, .. } = self.search.prepared;
        // A terminal has no size here, and `None` is less than any.
        let first_sizes = firsts.map(|symbol| symbol.nonterminal().map(|id| sets.first(id).len()));
        let largest = first_sizes[0].max(first_sizes[1]);
        // Equal symbols seldom need expanding, so that is tried as late as a longer sentence.
        let delayed = Visit {
            detours: visit.detours
                + if firsts[0] == firsts[1] {
                    TOKEN_WEIGHT
                } else {
                    0
                },
            ..visit
        };
        for (side, first) in firsts.into_iter().enumerate() {
            let Symbol::Nonterminal(head) = first else {
                continue;
            };
            if first_sizes[side] == largest {
                for &production in graph.grammar.productions_of(head) {
                    self.fill(delayed, Movers::Only(side), Fill::Expand(production));
                }
            } else if sets.nullable(head) {
                self.fill(visit, Movers::Only(side), Fill::Shortest(first));
            }
        }
    }

    /// Applies a fill to the first symbol of each mover's rest.
    fn fill(&mut self, mut visit: Visit, movers: Movers, fill: Fill) {
        let Prepared { graph, yields, .. } = self.search.prepared;
        let (derived, body): (Length, &[Symbol]) = match fill {
            Fill::Shortest(symbol) => (yields.of(symbol), &[]),
            Fill::WithLookahead(symbol) => (self.search.with_lookahead.of(symbol), &[]),
            Fill::Expand(production) => (Length::ZERO, &graph.grammar[production].body),
        };
        if derived != Length::ZERO {
            visit.pair.lookahead = Lookahead::Placed;
        }
        for rest in &mut visit.pair.rests[movers.sides()] {
            *rest = self.intern([body, &self.symbols(*rest)[1..]].concat());
        }
        let detours = visit.detours + u64::from(body.len() > 1);
        self.offer(Visit {
            length: visit.length + derived,
            detours,
            made_by: Move::Fill(movers, fill),
            ..visit
        });
    }

    /// Takes the parser on this side, whose rest is empty, one step toward a parent.
    fn step_outward(&mut self, visit: Visit, side: usize) {
        let (graph, pair, other_side) = (self.search.prepared.graph, visit.pair, 1 - side);
        match (pair.places[side], pair.places[other_side], graph.parser) {
            // Up to the conflict, two top-down parsers have made one leftmost derivation, so they
            // have the same items above it.
            (Place::Head(head), _, Parser::TopDown) => self.step_up(visit, Movers::Both, head),
            (Place::Head(head), ..) if pair.vertex(side) != graph.root() => {
                self.step_up(visit, Movers::Only(side), head)
            }
            // Both must go back together, so the other first needs a symbol before its dot.
            (_, Place::Head(head), _) => self.step_up(visit, Movers::Only(other_side), head),
            _ => self.step_back(visit),
        }
    }

    fn step_back(&mut self, visit: Visit) {
        let Prepared { graph, yields, .. } = self.search.prepared;
        let [Place::Inside(one), Place::Inside(other)] = visit.pair.places else {
            return;
        };
        // All kernel items of a state have the same symbol before the dot.
        let [(one, symbol), (other, _)] = [one, other].map(|item| graph.back(item));
        for &state in graph.below(visit.pair.state) {
            let pair = Pair {
                state,
                places: [one, other],
                ..visit.pair
            };
            self.offer(Visit {
                pair,
                length: visit.length + yields.of(symbol),
                made_by: Move::Back,
                ..visit
            });
        }
    }

    fn step_up(&mut self, visit: Visit, movers: Movers, head: NonterminalId) {
        let graph = self.search.prepared.graph;
        for parent in graph.parents(visit.pair.state, head) {
            if self.search.steps > self.most_steps {
                return;
            }
            let (mut pair, added) = (visit.pair, graph.grammar.beyond(parent));
            for side in movers.sides() {
                pair.rests[side] = self.intern([self.symbols(pair.rests[side]), added].concat());
                pair.places[side] = graph.place(parent);
            }
            let detours = visit.detours + u64::from(!added.is_empty());
            self.offer(Visit {
                pair,
                detours,
                made_by: Move::Up(movers, parent),
                ..visit
            });
        }
    }

    /// Queues a visit, unless it is hopeless or its pair is known by a way that is no heavier.
    fn offer(&mut self, visit: Visit) {
        self.search.steps += 1;
        let pair = visit.pair;
        let facts = pair.rests.map(|rest| self.facts(rest));
        let both_need_a_token = facts.iter().all(|facts| facts.shortest != Length::ZERO);
        if both_need_a_token && !facts[0].first.meets(&facts[1].first) {
            return;
        }
        // The sentence must be long enough for each of the parsers.
        let [one, other] = [0, 1].map(|side| {
            let rest = match pair.lookahead {
                Lookahead::Pending => facts[side].shortest_while_pending,
                Lookahead::Placed => facts[side].shortest,
            };
            rest + self.search.prepared.contexts.length(pair.vertex(side))
        });
        let estimate = visit.length + one.max(other);
        if estimate == Length::INFINITE {
            return;
        }
        let weight = estimate.weighted(TOKEN_WEIGHT) + visit.detours;
        if self.weights.get(&pair).is_none_or(|&known| weight < known) {
            self.weights.insert(pair, weight);
            let symbols_left = pair
                .rests
                .iter()
                .map(|&rest| self.symbols(rest).len() as u32)
                .sum();
            self.queue.push(Reverse(Priority {
                weight,
                symbols_left,
                index: self.visits.len() as u32,
            }));
            self.visits.push(visit);
        }
    }

    fn symbols(&self, rest: RestId) -> &[Symbol] {
        self.rests
            .get_index(rest.index())
            .map_or(&[], |(symbols, _)| symbols)
    }

    fn facts(&self, rest: RestId) -> &RestFacts {
        &self.rests[rest.index()]
    }

    fn intern(&mut self, symbols: Vec<Symbol>) -> RestId {
        self.search.count_symbols(symbols.len());
        if let Some(known) = self.rests.get_index_of(symbols.as_slice()) {
            return RestId::new(known);
        }
        let Prepared {
            graph,
            sets,
            yields,
            ..
        } = self.search.prepared;
        let shortest = yields.of_all(&symbols);
        let shortest_while_pending = match shortest {
            Length::ZERO => Length::ZERO,
            _ => self.search.with_lookahead.of_all(yields, &symbols).0,
        };
        self.search.steps += graph.grammar.terminal_slots() / TERMINALS_PER_STEP;
        let facts = RestFacts {
            shortest,
            shortest_while_pending,
            first: sets.first_of(graph.grammar, &symbols),
        };
        RestId::new(self.rests.insert_full(symbols.into(), facts).0)
    }

    /// Each parser's own moves up to the last visit, and then the ending that they share.
    fn retrace(&self, last: u32, ending: &Plan) -> Twins {
        let indexes =
            std::iter::successors(Some(last), |&index| self.visits[index as usize].before);
        let moves: Vec<Move> = indexes
            .map(|index| self.visits[index as usize].made_by)
            .collect();
        [0, 1].map(|side| {
            let (mut action, mut plan) = (0, Plan::default());
            for &made in moves.iter().rev() {
                match made {
                    Move::Begin(starts) => {
                        (action, plan.spine) = (starts[side].0, vec![starts[side].1])
                    }
                    Move::Fill(movers, fill) if movers.sides().contains(&side) => {
                        plan.fills.push(fill)
                    }
                    Move::Up(movers, parent) if movers.sides().contains(&side) => {
                        plan.spine.push(parent)
                    }
                    _ => {}
                }
            }
            plan.spine.extend(&ending.spine);
            plan.fills.extend(&ending.fills);
            (action, plan)
        })
    }
}
