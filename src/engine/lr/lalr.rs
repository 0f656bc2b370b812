//! LALR(1) lookaheads from the LR(0) automaton alone, after DeRemer and Pennello, "Efficient
//! Computation of LALR(1) Look-Ahead Sets" (1982).

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::{Automaton, StateId};
use crate::budget::{Budget, Limit, Stopped};
use crate::engine::digraph::propagate;
use crate::grammar::{Grammar, Item, NonterminalId, ProductionId, Symbol};
use crate::sets::{Sets, TerminalSet};

/// The paper's `Follow(p, A)`: what can come after `A` when it is read from state `p`.
#[derive(Debug)]
pub(super) struct Follows {
    /// The transitions on nonterminals, state by state.
    gotos: Vec<(StateId, NonterminalId, StateId)>,
    /// Where each state's transitions begin in `gotos`, and where the last state's end.
    offsets: Vec<usize>,
    sets: Vec<TerminalSet>,
}

/// The latest way along a production's body. From most states its first symbol leads to the same
/// second state, and the rest of the way is then the same too.
struct Walk {
    first: Option<Symbol>,
    /// The dot from which on all beyond each symbol is nullable.
    last_solid: usize,
    second: Option<StateId>,
    end: StateId,
    /// The gotos taken from `last_solid` on, but for that on the first symbol.
    trailing: Vec<usize>,
}

impl Walk {
    fn new(body: &[Symbol], sets: &Sets) -> Self {
        let last_solid = body.iter().rposition(|&symbol| !sets.nullable(symbol)).unwrap_or(0);
        Self { first: body.first().copied(), last_solid, second: None, end: StateId::START, trailing: Vec::new() }
    }

    fn retrace(&mut self, second: StateId, body: &[Symbol], automaton: &Automaton, follows: &Follows) {
        (self.second, self.end) = (Some(second), second);
        self.trailing.clear();
        for (dot, &symbol) in body.iter().enumerate().skip(1) {
            self.end = match symbol {
                Symbol::Terminal(id) => automaton.goto(self.end, id).expect("a body can be read where its head can"),
                Symbol::Nonterminal(id) => {
                    let inner = follows.index(self.end, id);
                    self.trailing.extend((dot >= self.last_solid).then_some(inner));
                    follows.gotos[inner].2
                }
            };
        }
    }
}

/// The sets, and the lookaheads of each state's reductions.
pub(super) fn solve(
    grammar: &Grammar,
    sets: &Sets,
    automaton: &Automaton,
    budget: &Budget,
) -> Result<(Follows, Vec<Vec<TerminalSet>>), Stopped> {
    let mut follows = Follows { gotos: Vec::new(), offsets: vec![0], sets: Vec::new() };
    for from in automaton.states() {
        let all = automaton.transitions(from);
        let gotos = &all[all.partition_point(|(on, _)| on.terminal().is_some())..];
        let gotos = gotos.iter().filter_map(|&(on, to)| Some((from, on.nonterminal()?, to)));
        follows.gotos.extend(gotos);
        follows.offsets.push(follows.gotos.len());
    }
    budget.check_sets(follows.gotos.len(), grammar.terminal_slots())?;
    let reads = reads(grammar, sets, automaton);
    follows.sets = follows.gotos.iter().map(|&(_, _, to)| reads[to.index()].clone()).collect();

    let mut includes = vec![Vec::new(); follows.gotos.len()];
    // The states in which a head's productions end, and the gotos that they look back to. Most
    // gotos on a head lead to the same ends, so their sets are joined before they are handed out.
    let mut lookbacks: IndexMap<(NonterminalId, Vec<StateId>), Vec<u32>, FxBuildHasher> = IndexMap::default();
    let mut walks: Vec<Walk> = grammar.all_productions().map(|id| Walk::new(&grammar[id].body, sets)).collect();
    // The moves of the state in hand: where each terminal leads, and each nonterminal's index in `gotos`.
    let (mut shifts, mut own) = (vec![StateId::START; grammar.terminal_slots()], vec![0; grammar.nonterminal_slots()]);
    let (mut loaded, mut walked) = (None, 0);
    for (index, &(from, head, _)) in follows.gotos.iter().enumerate() {
        budget.check(Limit::Entries, walked)?;
        if loaded.replace(from) != Some(from) {
            for (terminal, to) in automaton.transitions(from).iter().map_while(|&(on, to)| Some((on.terminal()?, to))) {
                shifts[terminal.index()] = to;
            }
            (index..follows.offsets[from.index() + 1]).for_each(|goto| own[follows.gotos[goto].1.index()] = goto);
        }
        let mut ends = Vec::with_capacity(grammar.productions_of(head).len());
        for &production in grammar.productions_of(head) {
            let walk = &mut walks[production.index()];
            let second = match walk.first {
                None => from,
                Some(Symbol::Terminal(id)) => shifts[id.index()],
                Some(Symbol::Nonterminal(id)) => {
                    if walk.last_solid == 0 {
                        includes[own[id.index()]].push(index as u32);
                    }
                    follows.gotos[own[id.index()]].2
                }
            };
            if walk.second != Some(second) {
                walk.retrace(second, &grammar[production].body, automaton, &follows);
                walked += grammar[production].body.len();
            }
            walk.trailing.iter().for_each(|&inner| includes[inner].push(index as u32));
            walked += 1 + walk.trailing.len();
            ends.push(walk.end);
        }
        lookbacks.entry((head, ends)).or_default().push(index as u32);
    }
    propagate(&mut follows.sets, &includes);

    let empty = TerminalSet::new(grammar);
    let mut lookaheads: Vec<_> =
        automaton.states.iter().map(|state| vec![empty.clone(); state.reductions.len()]).collect();
    for ((head, ends), gotos) in lookbacks {
        let mut joined = empty.clone();
        for goto in gotos {
            joined.add_all(&follows.sets[goto as usize]);
        }
        for (state, &production) in ends.iter().zip(grammar.productions_of(head)) {
            let reduction = automaton.states[state.index()].reductions.partition_point(|&(id, _)| id < production);
            lookaheads[state.index()][reduction].add_all(&joined);
        }
    }
    Ok((follows, lookaheads))
}

/// The paper's `Read(p, A)`, which depends only on the state that the transition leads to.
fn reads(grammar: &Grammar, sets: &Sets, automaton: &Automaton) -> Vec<TerminalSet> {
    let accepting = Item::new(ProductionId::START, 1);
    let mut reads = vec![TerminalSet::new(grammar); automaton.states.len()];
    let mut edges = vec![Vec::new(); reads.len()];
    let follows_a_goto =
        |&state: &StateId| matches!(automaton.entered_on(grammar, state), Some(Symbol::Nonterminal(_)));
    for state in automaton.states().filter(follows_a_goto) {
        if automaton.kernel(state).contains(&accepting) {
            reads[state.index()].insert(grammar.end_marker());
        }
        for &(symbol, to) in automaton.transitions(state) {
            match symbol {
                Symbol::Terminal(id) => _ = reads[state.index()].insert(id),
                Symbol::Nonterminal(id) if sets.nullable(id) => edges[state.index()].push(to.index() as u32),
                Symbol::Nonterminal(_) => {}
            }
        }
    }
    propagate(&mut reads, &edges);
    reads
}

impl Follows {
    fn index(&self, state: StateId, nonterminal: NonterminalId) -> usize {
        let (start, end) = (self.offsets[state.index()], self.offsets[state.index() + 1]);
        start + self.gotos[start..end].partition_point(|&(_, on, _)| on < nonterminal)
    }

    /// The lookaheads of any item of a state: `Follow(p, head)` of each `p` where the item began.
    pub fn of_item(&self, grammar: &Grammar, automaton: &Automaton, state: StateId, item: Item) -> TerminalSet {
        if item.production == ProductionId::START {
            return TerminalSet::of(grammar, [grammar.end_marker()]);
        }
        let mut origins = vec![state];
        for _ in 0..item.dot() {
            origins = origins.iter().flat_map(|&state| automaton.predecessors(state)).copied().collect();
            origins.sort();
            origins.dedup();
        }
        let mut lookaheads = TerminalSet::new(grammar);
        for origin in origins {
            lookaheads.add_all(&self.sets[self.index(origin, grammar[item.production].head)]);
        }
        lookaheads
    }
}
