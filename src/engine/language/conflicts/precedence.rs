//! Search 2: an example on which precedence lets the parser get as far as the conflict.
//!
//! Precedence removes actions from other cells, and the shortest example may need one of those.
//! The paper leaves this case open. In the grammar below, the conflict is in `B B • c`:
//!
//! ```text
//! %left a      S → A x B | a x
//! %left x      A → a | b b          B → B B | c
//! ```
//!
//! The shortest example is `a x c c • c`. But after `a`, precedence makes the parser shift `x`, so
//! it never reduces `A → a` and never comes to the `•`.
//!
//! So we run the parser *backward* from the conflict. All that it needs for that is its stack and
//! the token that comes next:
//!
//! - A terminal on top was shifted. Undo that: pop it, and it is now the next token.
//! - A nonterminal on top came from a reduction. Undo that: put one of its bodies in its place,
//!   unless precedence removed that reduction, or a shift of a terminal in that body.
//!
//! ```text
//! stack      next   undo
//! A x B B    c      reduce B → c and shift c, twice
//! A x        c      shift x
//! A          x      reduce A → a?  No: precedence removed it under x.
//! A          x      reduce A → b b
//! b b        x      shift b, twice
//! empty      b      The example is b b x c c • c.
//! ```
//!
//! An empty stack means that the parser can get to the conflict. The stack is not known in
//! advance: whenever its known part is undone, the search takes a step outward, as search 1 does.
//! Undoing can go on for ever, so this A* search gives up after a number of steps.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, LinkedList};

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::graph::{Place, Vertex};
use super::plan::{Fill, Plan, Prefix};
use super::search::{Lookahead, Search};
use super::yields::Length;
use crate::budget::Stopped;
use crate::grammar::{Grammar, Item, ProductionId, Symbol, TerminalId};
use crate::lr::{Action, StateId, Table};

/// A token weighs as much as this many nullable symbols on the stack. Those must weigh something,
/// since ε rules allow endlessly many for one sentence. The number only orders the search.
const TOKEN_WEIGHT: u64 = 4;

/// The actions that precedence removed from a table, each with its cell.
#[derive(Default)]
pub(super) struct Overruled(FxHashSet<(StateId, TerminalId, Action)>);

impl Overruled {
    pub fn new(grammar: &Grammar, table: &Table) -> Self {
        let mut overruled = FxHashSet::default();
        for cell in table.settled().iter().chain(table.conflicts()) {
            if grammar.precedence(cell.terminal).is_some() {
                let actions = table.cell(grammar, cell.state, cell.terminal).overruled;
                overruled.extend(
                    actions
                        .into_iter()
                        .map(|action| (cell.state, cell.terminal, action)),
                );
            }
        }
        Self(overruled)
    }
}

/// A symbol on the stack.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Entry {
    /// The state below it.
    below: StateId,
    symbol: Symbol,
}

/// The parser at one moment of its backward run.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Moment {
    /// How far outward the search has come.
    vertex: Vertex,
    lookahead: Lookahead,
    /// The part of the stack above the vertex, which is yet to be undone.
    stack: Vec<Entry>,
    /// The next token, if it has a precedence. The others are all alike here.
    next: Option<TerminalId>,
}

#[derive(Clone, Copy)]
enum Move {
    /// The whole stack is given.
    BeginWithStack,
    /// Begins at an item of the action. The number says which symbol brings the lookahead.
    Begin(Item, Option<usize>),
    Up(Item, Option<usize>),
    Back,
    UndoShift,
    UndoReduction(ProductionId),
}

struct Visit {
    /// The tokens that are decided, which leaves out those of the stack.
    length: Length,
    /// The index of the visit before. The first visits have none.
    before: Option<usize>,
    made_by: Move,
}

/// The order of the queue: the lightest first, then the one with the least left to do.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Priority {
    weight: u64,
    remaining: Length,
    index: usize,
}

pub(super) struct BackwardRun<'a, 's> {
    search: &'s mut Search<'a>,
    overruled: &'s Overruled,
    /// The search gives up when it has taken so many steps.
    most_steps: usize,
    visits: IndexMap<Moment, Visit, FxBuildHasher>,
    queue: BinaryHeap<Reverse<Priority>>,
}

impl<'a, 's> BackwardRun<'a, 's> {
    /// A run that may take so many more steps.
    pub fn new(search: &'s mut Search<'a>, overruled: &'s Overruled, steps: usize) -> Self {
        let most_steps = search.steps + steps;
        Self {
            search,
            overruled,
            most_steps,
            visits: IndexMap::default(),
            queue: BinaryHeap::new(),
        }
    }

    /// Whether the parser gets to the conflict if each symbol of the plan's stack derives its
    /// shortest yield. It mostly does, and then there is nothing to search for.
    pub fn reaches_by_shortest_yields(&mut self, plan: &Plan) -> bool {
        self.overruled.0.is_empty() || self.undo_shortest_yields(plan).is_some()
    }

    fn undo_shortest_yields(&mut self, plan: &Plan) -> Option<()> {
        let mut moment = self.moment_of_choice(plan)?;
        while let Some(top) = moment.stack.pop() {
            self.search.steps += 1;
            match top.symbol {
                _ if self.search.steps > self.most_steps => return None,
                Symbol::Terminal(token) => moment.next = self.if_it_has_precedence(token),
                Symbol::Nonterminal(head) => {
                    let production = self.search.prepared.yields.production(head)?;
                    self.undo_reduction(&mut moment, top.below, production)?;
                }
            }
        }
        Some(())
    }

    /// Other yields for the symbols of the plan's stack, on which the parser gets to the conflict.
    pub fn find_prefix(mut self, plan: &Plan) -> Result<Option<Prefix>, Stopped> {
        let Some(moment) = self.moment_of_choice(plan) else {
            return Ok(None);
        };
        self.offer(
            moment,
            Visit {
                length: Length::ZERO,
                before: None,
                made_by: Move::BeginWithStack,
            },
        );
        Ok(self.run()?.map(|found| found.prefix))
    }

    /// A whole plan for the action that has these items, on any stack.
    pub fn find_plan(mut self, state: StateId, items: &[Item]) -> Result<Option<Plan>, Stopped> {
        let graph = self.search.prepared.graph;
        let next = self.if_it_has_precedence(self.search.with_lookahead.lookahead);
        for &item in items {
            for added in self
                .search
                .additions(graph.all_after_dot(item), Lookahead::Pending)
            {
                let (vertex, made_by) =
                    (graph.vertex(state, item), Move::Begin(item, added.bringer));
                let moment = Moment {
                    vertex,
                    lookahead: added.lookahead,
                    stack: Vec::new(),
                    next,
                };
                self.offer(
                    moment,
                    Visit {
                        length: added.length,
                        before: None,
                        made_by,
                    },
                );
            }
        }
        self.run()
    }

    fn run(&mut self) -> Result<Option<Plan>, Stopped> {
        while self.search.steps <= self.most_steps
            && let Some(Reverse(Priority { index, .. })) = self.queue.pop()
        {
            self.search.budget.go_on()?;
            let mut moment = self.visits.keys()[index].clone();
            match moment.stack.pop() {
                Some(top) => self.undo(index, moment, top),
                None if self.search.is_goal(moment.vertex, moment.lookahead) => {
                    return Ok(Some(self.retrace(index)));
                }
                None => self.step_outward(index, moment),
            }
        }
        Ok(None)
    }

    /// Offers each way to undo the move that pushed `top`, which is popped from `moment` already.
    /// A shift needs no check here, since [`Self::push`] has checked it.
    fn undo(&mut self, index: usize, moment: Moment, top: Entry) {
        let (prepared, length, before) =
            (self.search.prepared, self.visits[index].length, Some(index));
        match top.symbol {
            Symbol::Terminal(token) => {
                let (next, length) = (
                    self.if_it_has_precedence(token),
                    length + prepared.yields.of(top.symbol),
                );
                self.offer(
                    Moment { next, ..moment },
                    Visit {
                        length,
                        before,
                        made_by: Move::UndoShift,
                    },
                );
            }
            Symbol::Nonterminal(head) => {
                for &production in prepared.graph.grammar.productions_of(head) {
                    let mut earlier = moment.clone();
                    match self.undo_reduction(&mut earlier, top.below, production) {
                        _ if self.search.steps > self.most_steps => return,
                        Some(()) => self.offer(
                            earlier,
                            Visit {
                                length,
                                before,
                                made_by: Move::UndoReduction(production),
                            },
                        ),
                        None => self.search.steps += 1,
                    }
                }
            }
        }
    }

    /// Offers the steps outward. A step back uncovers one more symbol of the stack.
    fn step_outward(&mut self, index: usize, moment: Moment) {
        let (graph, length, before) = (
            self.search.prepared.graph,
            self.visits[index].length,
            Some(index),
        );
        let Vertex { state, place } = moment.vertex;
        match place {
            Place::Head(head) => {
                for parent in graph.parents(state, head) {
                    for added in self
                        .search
                        .additions(graph.grammar.beyond(parent), moment.lookahead)
                    {
                        let (vertex, made_by) =
                            (graph.vertex(state, parent), Move::Up(parent, added.bringer));
                        let outer = Moment {
                            vertex,
                            lookahead: added.lookahead,
                            ..moment.clone()
                        };
                        self.offer(
                            outer,
                            Visit {
                                length: length + added.length,
                                before,
                                made_by,
                            },
                        );
                    }
                }
            }
            Place::Inside(item) => {
                let (place, symbol) = graph.back(item);
                for &below in graph.below(state) {
                    let mut outer = Moment {
                        vertex: Vertex {
                            state: below,
                            place,
                        },
                        ..moment.clone()
                    };
                    if self.push(&mut outer.stack, below, &[symbol]).is_some() {
                        self.offer(
                            outer,
                            Visit {
                                length,
                                before,
                                made_by: Move::Back,
                            },
                        );
                    }
                }
            }
        }
    }

    /// The parser at the conflict, with the plan's whole stack. `None` if a shift is overruled.
    fn moment_of_choice(&self, plan: &Plan) -> Option<Moment> {
        let (graph, mut stack) = (self.search.prepared.graph, Vec::new());
        self.push(&mut stack, StateId::START, &plan.stack(graph))?;
        let next = self.if_it_has_precedence(self.search.with_lookahead.lookahead);
        Some(Moment {
            vertex: graph.root(),
            lookahead: Lookahead::Placed,
            stack,
            next,
        })
    }

    /// Pushes the body above a state. `None` if its reduction or one of its shifts is overruled.
    fn undo_reduction(
        &self,
        moment: &mut Moment,
        below: StateId,
        production: ProductionId,
    ) -> Option<()> {
        let top = self.push(
            &mut moment.stack,
            below,
            &self.search.prepared.graph.grammar[production].body,
        )?;
        let is_overruled = |next| {
            self.overruled
                .0
                .contains(&(top, next, Action::Reduce(production)))
        };
        (!moment.next.is_some_and(is_overruled)).then_some(())
    }

    /// Pushes symbols above a state, and gives the new top state. `None` if a shift is overruled.
    fn push(&self, stack: &mut Vec<Entry>, state: StateId, symbols: &[Symbol]) -> Option<StateId> {
        symbols.iter().try_fold(state, |below, &symbol| {
            let above = self.search.prepared.graph.goto(below, symbol)?;
            stack.push(Entry { below, symbol });
            let is_overruled = |token| {
                self.overruled
                    .0
                    .contains(&(below, token, Action::Shift(above)))
            };
            (!symbol.terminal().is_some_and(is_overruled)).then_some(above)
        })
    }

    fn if_it_has_precedence(&self, token: TerminalId) -> Option<TerminalId> {
        self.search
            .prepared
            .graph
            .grammar
            .precedence(token)
            .map(|_| token)
    }

    /// Queues a moment, unless it is known by a way that is no longer.
    fn offer(&mut self, moment: Moment, visit: Visit) {
        self.search.steps += 1;
        self.search.count_symbols(moment.stack.len());
        let prepared = self.search.prepared;
        let lengths = moment
            .stack
            .iter()
            .map(|entry| prepared.yields.of(entry.symbol));
        let nullable = lengths
            .clone()
            .filter(|&length| length == Length::ZERO)
            .count();
        let remaining = lengths.fold(prepared.contexts.length(moment.vertex), |sum, length| {
            sum + length
        });
        let estimate = visit.length + remaining;
        if estimate != Length::INFINITE
            && self
                .visits
                .get(&moment)
                .is_none_or(|known| visit.length < known.length)
        {
            let (index, _) = self.visits.insert_full(moment, visit);
            let weight = estimate.weighted(TOKEN_WEIGHT) + nullable as u64;
            self.queue.push(Reverse(Priority {
                weight,
                remaining,
                index,
            }));
        }
    }

    fn retrace(&self, last: usize) -> Plan {
        let (graph, mut plan) = (self.search.prepared.graph, Plan::default());
        let visits = std::iter::successors(Some(&self.visits[last]), |visit| {
            Some(&self.visits[visit.before?])
        });
        let moves: Vec<Move> = visits.map(|visit| visit.made_by).collect();
        for &made in moves.iter().rev() {
            let (item, added, bringer) = match made {
                Move::Begin(item, bringer) => (item, graph.all_after_dot(item), bringer),
                Move::Up(parent, bringer) => (parent, graph.grammar.beyond(parent), bringer),
                _ => continue,
            };
            plan.spine.push(item);
            plan.fills.extend(Fill::all(added, bringer));
        }
        // From the last to the first, the moves are the parser's own. It makes them again, with a
        // leftmost derivation for each symbol on its stack. Linked lists join in constant time.
        let mut stack: Vec<LinkedList<ProductionId>> = Vec::new();
        for made in moves {
            match made {
                Move::UndoShift => stack.push(LinkedList::new()),
                Move::UndoReduction(production) => {
                    let mut derivation = LinkedList::from([production]);
                    let handle = stack.len() - graph.grammar[production].body.len();
                    stack
                        .drain(handle..)
                        .for_each(|mut child| derivation.append(&mut child));
                    stack.push(derivation);
                }
                _ => {}
            }
        }
        Plan {
            prefix: Prefix::Derived(stack.into_iter().map(Vec::from_iter).collect()),
            ..plan
        }
    }
}
