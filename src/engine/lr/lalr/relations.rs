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
//! Done plainly, that is over half a million walks for PostgreSQL, because a name can be any of
//! hundreds of keywords, and a thousand states expect a name. But from most of those states, the
//! first symbol of each body leads to the same second state, and then the rest of each walk is the
//! same too. So we take only the first steps for each goto. Gotos on `B` with the same second
//! states share one [`Walks`].

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::gotos::{GotoId, Gotos};
use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Grammar, NonterminalId, Symbol};
use crate::lr::automaton::Automaton;
use crate::lr::state::StateId;
use crate::sets::Sets;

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

/// The walks along all bodies of one nonterminal, after their first steps.
struct Walks {
    lookback: Lookback,
    /// The gotos taken on the way that can end a body.
    ending_gotos: Vec<GotoId>,
}

/// The walks of one nonterminal so far.
#[derive(Default)]
struct KnownWalks {
    by_seconds: IndexMap<Vec<StateId>, Walks, FxBuildHasher>,
    /// The index of the one used last. It is mostly wanted again, and then nothing is hashed.
    latest: usize,
}

impl KnownWalks {
    fn find_or_add(
        &mut self,
        seconds: Vec<StateId>,
        walk: impl FnOnce(&[StateId]) -> Walks,
    ) -> &mut Walks {
        if self
            .by_seconds
            .get_index(self.latest)
            .is_none_or(|(latest, _)| *latest != seconds)
        {
            let entry = self.by_seconds.entry(seconds);
            self.latest = entry.index();
            entry.or_insert_with_key(|seconds| walk(seconds));
        }
        &mut self.by_seconds[self.latest]
    }
}

pub fn includes_and_lookback(
    grammar: &Grammar,
    sets: &Sets,
    automaton: &Automaton,
    gotos: &Gotos,
    budget: &Budget,
) -> Result<Relations, Stopped> {
    let mut includes = vec![Vec::new(); gotos.len()];
    let mut first_steps = FirstSteps::new(grammar);
    let can_end_at_once = first_symbols_that_end_a_body(grammar, sets);
    let mut walker = Walker {
        grammar,
        sets,
        automaton,
        gotos,
        steps: 0,
    };
    let mut known = Vec::from_iter((0..grammar.nonterminal_slots()).map(|_| KnownWalks::default()));

    for start in automaton
        .states()
        .filter(|&state| gotos.out_of(state).len() > 0)
    {
        first_steps.load(start, automaton);
        for outer in gotos.out_of(start) {
            let head = gotos[outer].on;
            let seconds = first_steps.second_states(head);
            walker.steps += seconds.len();
            let walks =
                known[head.index()].find_or_add(seconds, |seconds| walker.walk(head, seconds));

            walks.lookback.gotos.push(outer);
            let taken_first = can_end_at_once[head.index()]
                .iter()
                .map(|&first| gotos.find(start, first));
            for inner in taken_first.chain(walks.ending_gotos.iter().copied()) {
                includes[inner.index()].push(outer);
            }
            walker.steps += walks.ending_gotos.len();
            budget.check(Limit::Entries, walker.steps)?;
        }
    }
    let all_walks = known
        .into_iter()
        .flat_map(|of_head| of_head.by_seconds.into_values());
    let lookbacks = all_walks.map(|walks| walks.lookback).collect();
    Ok(Relations {
        includes,
        lookbacks,
    })
}

/// For each head `B`, every `A` with `B -> A γ` and `γ` nullable.
fn first_symbols_that_end_a_body(grammar: &Grammar, sets: &Sets) -> Vec<Vec<NonterminalId>> {
    let mut by_head = vec![Vec::new(); grammar.nonterminal_slots()];
    for production in grammar.all_productions().map(|id| &grammar[id]) {
        if let [Symbol::Nonterminal(first), rest @ ..] = &production.body[..]
            && rest.iter().all(|&symbol| sets.nullable(symbol))
        {
            by_head[production.head.index()].push(*first);
        }
    }
    by_head
}

/// The transitions of the state where the walks start, as a row of a table, so that a first step
/// needs no search. The row has a column for ε, then the terminals, then the nonterminals.
struct FirstSteps<'a> {
    grammar: &'a Grammar,
    /// What earlier states left here is never asked for.
    row: Vec<StateId>,
    /// For each head, the column of each of its bodies' first symbols.
    columns: Vec<Vec<usize>>,
}

impl<'a> FirstSteps<'a> {
    const EPSILON: usize = 0;

    fn new(grammar: &'a Grammar) -> Self {
        let mut columns = vec![Vec::new(); grammar.nonterminal_slots()];
        for production in grammar.all_productions().map(|id| &grammar[id]) {
            let column = production
                .body
                .first()
                .map_or(Self::EPSILON, |&first| Self::column(grammar, first));
            columns[production.head.index()].push(column);
        }
        let row = vec![StateId::START; 1 + grammar.terminal_slots() + grammar.nonterminal_slots()];
        Self {
            grammar,
            row,
            columns,
        }
    }

    fn column(grammar: &Grammar, symbol: Symbol) -> usize {
        match symbol {
            Symbol::Terminal(id) => 1 + id.index(),
            Symbol::Nonterminal(id) => 1 + grammar.terminal_slots() + id.index(),
        }
    }

    fn load(&mut self, start: StateId, automaton: &Automaton) {
        self.row[Self::EPSILON] = start;
        for &(symbol, to) in automaton.transitions(start) {
            self.row[Self::column(self.grammar, symbol)] = to;
        }
    }

    /// For each production of `head`, the state after its first symbol. For ε, it is the start
    /// state itself.
    fn second_states(&self, head: NonterminalId) -> Vec<StateId> {
        self.columns[head.index()]
            .iter()
            .map(|&column| self.row[column])
            .collect()
    }
}

struct Walker<'a> {
    grammar: &'a Grammar,
    sets: &'a Sets,
    automaton: &'a Automaton,
    gotos: &'a Gotos,
    /// The work so far, for the budget.
    steps: usize,
}

impl Walker<'_> {
    /// Follows the rest of each body of `head` from its second state.
    fn walk(&mut self, head: NonterminalId, seconds: &[StateId]) -> Walks {
        let (mut ends, mut ending_gotos) = (Vec::with_capacity(seconds.len()), Vec::new());
        for (&production, &second) in self.grammar.productions_of(head).iter().zip(seconds) {
            let body = &self.grammar[production].body;
            // The symbols from this index on can end the body.
            let last_non_nullable = body
                .iter()
                .rposition(|&symbol| !self.sets.nullable(symbol))
                .unwrap_or(0);
            let mut state = second;
            for (index, &symbol) in body.iter().enumerate().skip(1) {
                state = match symbol {
                    Symbol::Terminal(id) => self
                        .automaton
                        .goto(state, id)
                        .expect("a body can be read where its head has a goto"),
                    Symbol::Nonterminal(id) => {
                        let goto = self.gotos.find(state, id);
                        ending_gotos.extend((index >= last_non_nullable).then_some(goto));
                        self.gotos[goto].to
                    }
                };
            }
            ends.push(state);
            self.steps += body.len();
        }
        Walks {
            lookback: Lookback {
                head,
                ends,
                gotos: Vec::new(),
            },
            ending_gotos,
        }
    }
}
