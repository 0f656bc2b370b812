//! The relations *includes* and *lookback*. One walk through the automaton finds both.
//!
//! For each goto `(p, B)` and each production of `B`, start in `p` and follow the body. With
//! `B -> x A C`, where `C` is nullable:
//!
//! ```text
//!     p ──x──▸ p1 ──A──▸ p2 ──C──▸ q
//!
//!     lookback    the walk ends in q, so the reduction in q looks back to (p, B)
//!     includes    nothing needs to come after C, or after A, so (p2, C) and (p1, A) include (p, B)
//! ```
//!
//! Done plainly, that is over half a million walks for PostgreSQL, because a name can be any of hundreds
//! of keywords, and a thousand states expect a name. Two things shorten the work:
//!
//! - From most states, the first symbol of a body leads to the same second state. The rest of the walk
//!   is then the same too, so each production remembers its latest [`Tail`].
//! - For most gotos on `B`, the productions of `B` end in the same states. Such gotos share one
//!   [`Lookback`], so that their Follow sets are joined once, and not once for each production.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::gotos::{GotoId, Gotos};
use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Grammar, NonterminalId, Symbol};
use crate::lr::automaton::Automaton;
use crate::lr::state::StateId;
use crate::sets::Sets;

const WALKABLE: &str = "a body can be read from each state that has a goto on its head";

pub struct Relations {
    /// For each goto, those whose Follow sets it includes.
    pub includes: Vec<Vec<GotoId>>,
    pub lookbacks: Vec<Lookback>,
}

/// Each production of `head`, reduced in its own state of `ends`, looks back to all of `gotos`.
pub struct Lookback {
    pub head: NonterminalId,
    pub ends: Vec<StateId>,
    pub gotos: Vec<GotoId>,
}

pub fn includes_and_lookback(
    grammar: &Grammar,
    sets: &Sets,
    automaton: &Automaton,
    gotos: &Gotos,
    budget: &Budget,
) -> Result<Relations, Stopped> {
    let mut includes = vec![Vec::new(); gotos.len()];
    let mut lookbacks: IndexMap<(NonterminalId, Vec<StateId>), Vec<GotoId>, FxBuildHasher> = IndexMap::default();
    let mut walks: Vec<Walk> = grammar.all_productions().map(|id| Walk::new(&grammar[id].body, sets)).collect();
    let mut first_steps = FirstSteps::new(grammar);
    let mut steps = 0;

    for start in automaton.states().filter(|&state| gotos.out_of(state).len() > 0) {
        first_steps.load(start, automaton, gotos);
        for outer in gotos.out_of(start) {
            budget.check(Limit::Entries, steps)?;
            let head = gotos[outer].on;
            let mut end_of_walk = |walk: &mut Walk| {
                let second = match walk.body.first() {
                    None => start,
                    Some(Symbol::Terminal(id)) => first_steps.shifts[id.index()].expect(WALKABLE),
                    Some(Symbol::Nonterminal(id)) => {
                        let inner = first_steps.gotos[id.index()].expect(WALKABLE);
                        if walk.last_non_nullable == 0 {
                            includes[inner.index()].push(outer);
                        }
                        gotos[inner].to
                    }
                };
                let tail = walk.tail_from(second, automaton, gotos, &mut steps);
                tail.ending_gotos.iter().for_each(|inner| includes[inner.index()].push(outer));
                steps += 1 + tail.ending_gotos.len();
                tail.end
            };
            let ends = grammar.productions_of(head).iter().map(|id| end_of_walk(&mut walks[id.index()])).collect();
            lookbacks.entry((head, ends)).or_default().push(outer);
        }
    }
    let lookbacks = lookbacks.into_iter().map(|((head, ends), gotos)| Lookback { head, ends, gotos }).collect();
    Ok(Relations { includes, lookbacks })
}

/// The transitions of the state where the walks start, by symbol, so that a first step needs no search.
/// What earlier states left here is never asked for.
struct FirstSteps {
    shifts: Vec<Option<StateId>>,
    gotos: Vec<Option<GotoId>>,
}

impl FirstSteps {
    fn new(grammar: &Grammar) -> Self {
        Self { shifts: vec![None; grammar.terminal_slots()], gotos: vec![None; grammar.nonterminal_slots()] }
    }

    fn load(&mut self, state: StateId, automaton: &Automaton, gotos: &Gotos) {
        for (terminal, to) in automaton.transitions(state).iter().map_while(|&(on, to)| Some((on.terminal()?, to))) {
            self.shifts[terminal.index()] = Some(to);
        }
        for goto in gotos.out_of(state) {
            self.gotos[gotos[goto].on.index()] = Some(goto);
        }
    }
}

/// The way along one production's body.
struct Walk<'a> {
    body: &'a [Symbol],
    /// The index of the body's last symbol that is not nullable, or 0. From here on, a nonterminal can end
    /// the body, and so its goto includes the head's.
    last_non_nullable: usize,
    latest: Option<Tail>,
}

/// A walk without its first step.
struct Tail {
    second: StateId,
    end: StateId,
    /// The gotos taken on the way that can end the body.
    ending_gotos: Vec<GotoId>,
}

impl<'a> Walk<'a> {
    fn new(body: &'a [Symbol], sets: &Sets) -> Self {
        let last_non_nullable = body.iter().rposition(|&symbol| !sets.nullable(symbol)).unwrap_or(0);
        Self { body, last_non_nullable, latest: None }
    }

    /// The latest tail if it starts in this state, and else a new one, whose length is added to `steps`.
    #[inline]
    fn tail_from(&mut self, second: StateId, automaton: &Automaton, gotos: &Gotos, steps: &mut usize) -> &Tail {
        if self.latest.as_ref().is_none_or(|tail| tail.second != second) {
            self.latest = Some(self.new_tail(second, automaton, gotos));
            *steps += self.body.len();
        }
        self.latest.as_ref().expect("it has just been set")
    }

    fn new_tail(&self, second: StateId, automaton: &Automaton, gotos: &Gotos) -> Tail {
        let (mut state, mut ending_gotos) = (second, Vec::new());
        for (index, &symbol) in self.body.iter().enumerate().skip(1) {
            state = match symbol {
                Symbol::Terminal(id) => automaton.goto(state, id).expect(WALKABLE),
                Symbol::Nonterminal(id) => {
                    let goto = gotos.find(state, id);
                    ending_gotos.extend((index >= self.last_non_nullable).then_some(goto));
                    gotos[goto].to
                }
            };
        }
        Tail { second, end: state, ending_gotos }
    }
}
