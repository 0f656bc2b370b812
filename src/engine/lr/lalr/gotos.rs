//! The transitions on nonterminals, numbered, so that they can be the nodes of a graph.

use crate::engine::digraph::Node;
use crate::engine::id;
use crate::grammar::NonterminalId;
use crate::lr::automaton::Automaton;
use crate::lr::state::StateId;

id! {
    /// A transition on a nonterminal: the paper's `(p, A)`.
    GotoId
}

impl Node for GotoId {
    fn index(self) -> usize {
        // The method that every id has, and not this one.
        GotoId::index(self)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Goto {
    pub on: NonterminalId,
    pub to: StateId,
}

#[derive(Debug)]
pub struct Gotos {
    /// State by state, and within a state sorted by nonterminal.
    all: Vec<Goto>,
    /// Those of state `n` are from `starts[n]` up to `starts[n + 1]`.
    starts: Vec<usize>,
}

impl Gotos {
    pub fn new(automaton: &Automaton) -> Self {
        let (mut all, mut starts) = (Vec::new(), vec![0]);
        for state in automaton.states() {
            let [_, gotos] = automaton.shifts_and_gotos(state);
            all.extend(gotos.iter().filter_map(|&(on, to)| {
                Some(Goto {
                    on: on.nonterminal()?,
                    to,
                })
            }));
            starts.push(all.len());
        }
        Self { all, starts }
    }

    pub fn len(&self) -> usize {
        self.all.len()
    }

    pub fn all(&self) -> impl Iterator<Item = GotoId> + use<> {
        (0..self.all.len()).map(GotoId::new)
    }

    pub fn out_of(&self, state: StateId) -> impl ExactSizeIterator<Item = GotoId> + use<> {
        (self.starts[state.index()]..self.starts[state.index() + 1]).map(GotoId::new)
    }

    /// The state must have a transition on the nonterminal.
    pub fn find(&self, state: StateId, nonterminal: NonterminalId) -> GotoId {
        let (start, end) = (self.starts[state.index()], self.starts[state.index() + 1]);
        GotoId::new(start + self.all[start..end].partition_point(|goto| goto.on < nonterminal))
    }
}

impl std::ops::Index<GotoId> for Gotos {
    type Output = Goto;

    fn index(&self, id: GotoId) -> &Goto {
        &self.all[id.index()]
    }
}
