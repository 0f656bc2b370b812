//! Which LR(1) states each LALR(1) state merges. The Chinese textbooks name it by them: `3,6`.

use parsewalk::grammar::Grammar;
use parsewalk::lr::{StateId, Table};

use super::text::Text;

pub struct Merging(Vec<Vec<StateId>>);

impl Merging {
    /// A prefix leads to states with one core in both automata, and a state's parent comes before it.
    pub fn new(grammar: &Grammar, lalr1: &Table, lr1: &Table) -> Self {
        let (merged, canonical) = (lalr1.automaton(), lr1.automaton());
        let mut members = vec![Vec::new(); merged.states().len()];
        let mut cores: Vec<StateId> = Vec::new();
        for state in canonical.states() {
            let edge = canonical.parent(state).zip(canonical.entered_on(grammar, state));
            let core = edge.and_then(|(from, on)| merged.goto(cores[from.index()], on)).unwrap_or(StateId::START);
            cores.push(core);
            members[core.index()].push(state);
        }
        Self(members)
    }

    pub fn name(&self, state: StateId) -> Text {
        Text::join(self.0[state.index()].iter().map(|member| member.index().into()), ",")
    }
}
