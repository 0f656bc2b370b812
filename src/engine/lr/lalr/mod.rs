//! LALR(1) lookaheads, computed on the LR(0) automaton.
//!
//! The plain way is to build the LR(1) collection, and to merge the states that have the same core.
//! But PostgreSQL's grammar has over two million LR(1) states, and only 6,517 cores. DeRemer and
//! Pennello get the same lookaheads without any LR(1) state.
//!
//! # The idea
//!
//! To reduce by `A -> ω`, the parser pops `ω`, uncovers some state `p`, and takes the transition of
//! `p` on `A`. We call a transition on a nonterminal a *goto*, and write it `(p, A)`. The reduction
//! is right if the next terminal can come after that goto. So SLR(1) has one set FOLLOW(A) for each
//! nonterminal, and LALR(1) has a finer set `Follow(p, A)` for each goto. A terminal `t` gets there
//! in one of two ways:
//!
//! ```text
//!     Read        p ──A──▸ r ──nullable symbols──▸ · ──t──▸        t is shifted next
//!
//!     includes    p′ ──β──▸ p ──A──▸      with B -> β A γ and γ nullable:
//!                 ╰──B──▸                 A ends B, so Follow(p, A) includes Follow(p′, B)
//! ```
//!
//! The reduction by `A -> ω` in a state `q` *looks back* to each goto `(p, A)` with `p ──ω──▸ q`.
//! Its lookaheads are the union of their Follow sets.
//!
//! # An example
//!
//! The grammar is `S -> L = R | R`, `L -> * R | id`, `R -> L`. I2 has `S -> L • = R` and
//! `R -> L •`, and SLR(1) has a conflict there, since `=` is in FOLLOW(R). The gotos are in I0, in
//! I4 (after `*`), and in I6 (after `L =`):
//!
//! | goto | Read | includes | because of | Follow |
//! | --- | --- | --- | --- | --- |
//! | (I0, S) | `$` | | | `$` |
//! | (I0, R) | | (I0, S) | `S -> R` | `$` |
//! | (I0, L) | `=` | (I0, R) | `R -> L` | `=` `$` |
//! | (I6, R) | | (I0, S) | `S -> L = R` | `$` |
//! | (I6, L) | | (I6, R) | `R -> L` | `$` |
//! | (I4, R) | | (I0, L), (I4, L), (I6, L) | `L -> * R` | `=` `$` |
//! | (I4, L) | | (I4, R) | `R -> L` | `=` `$` |
//!
//! Only from I0 does `L` lead to I2. So `R -> L •` in I2 looks back to (I0, R) alone, its only
//! lookahead is `$`, and the conflict is gone.
//!
//! Source: DeRemer and Pennello, "Efficient Computation of LALR(1) Look-Ahead Sets" (1982).

mod gotos;
mod relations;

use self::gotos::{GotoId, Gotos};
use self::relations::{Lookback, Relations};
use super::automaton::Automaton;
use super::state::StateId;
use crate::budget::{Budget, Stopped};
use crate::engine::sets::propagate;
use crate::grammar::{Grammar, Item, NonterminalId, ProductionId, Symbol};
use crate::sets::{Sets, TerminalSet};

/// `Follow(p, A)` for each goto.
#[derive(Debug)]
pub(super) struct Follows {
    gotos: Gotos,
    sets: Vec<TerminalSet>,
}

/// The Follow sets, and for each state the lookaheads of its reductions.
///
/// The automaton may have several states with one core, as that of IELR(1) has.
pub(super) fn solve(
    grammar: &Grammar,
    sets: &Sets,
    automaton: &Automaton,
    budget: &Budget,
) -> Result<(Follows, Vec<Vec<TerminalSet>>), Stopped> {
    let gotos = Gotos::new(automaton);
    budget.check_sets(gotos.len(), grammar.terminal_slots())?;

    let read = read_sets(grammar, sets, automaton);
    let Relations {
        includes,
        lookbacks,
    } = relations::includes_and_lookback(grammar, sets, automaton, &gotos, budget)?;
    let follows = follow_sets(gotos, &read, &includes);
    let lookaheads = lookaheads(grammar, automaton, &follows, &lookbacks);
    Ok((follows, lookaheads))
}

/// `Read(p, A)`: the terminals that can be shifted after the goto, with only nullable symbols
/// between.
///
/// The paper has a set for each goto. But it depends only on the state that the goto leads to, so
/// there is one for each state here.
fn read_sets(grammar: &Grammar, sets: &Sets, automaton: &Automaton) -> Vec<TerminalSet> {
    let mut read = vec![TerminalSet::new(grammar); automaton.states().len()];
    let mut reads = vec![Vec::new(); read.len()];
    let is_after_a_goto = |&state: &StateId| {
        matches!(
            automaton.entered_on(grammar, state),
            Some(Symbol::Nonterminal(_))
        )
    };
    for state in automaton.states().filter(is_after_a_goto) {
        // The paper's S' -> S $ shifts the end marker. We accept on it.
        if automaton
            .kernel(state)
            .contains(&Item::new(ProductionId::START, 1))
        {
            read[state.index()].insert(grammar.end_marker());
        }
        for &(symbol, to) in automaton.transitions(state) {
            match symbol {
                // The paper's "direct read".
                Symbol::Terminal(id) => _ = read[state.index()].insert(id),
                // The paper's "reads": the parser can pass this symbol without reading any input.
                Symbol::Nonterminal(id) if sets.nullable(id) => reads[state.index()].push(to),
                Symbol::Nonterminal(_) => {}
            }
        }
    }
    propagate(&mut read, &reads);
    read
}

/// `Follow(p, A)` is `Read(p, A)` together with the Follow set of each goto that `(p, A)` includes.
fn follow_sets(gotos: Gotos, read: &[TerminalSet], includes: &[Vec<GotoId>]) -> Follows {
    let mut sets: Vec<TerminalSet> = gotos
        .all()
        .map(|goto| read[gotos[goto].to.index()].clone())
        .collect();
    propagate(&mut sets, includes);
    Follows { gotos, sets }
}

/// A reduction gets the Follow set of each goto that it looks back to.
fn lookaheads(
    grammar: &Grammar,
    automaton: &Automaton,
    follows: &Follows,
    lookbacks: &[Lookback],
) -> Vec<Vec<TerminalSet>> {
    let empty = TerminalSet::new(grammar);
    let mut lookaheads: Vec<_> = automaton
        .states
        .iter()
        .map(|state| vec![empty.clone(); state.reductions.len()])
        .collect();
    for Lookback { head, ends, gotos } in lookbacks {
        let mut union = empty.clone();
        for goto in gotos {
            union.add_all(&follows.sets[goto.index()]);
        }
        for (&production, end) in grammar.productions_of(*head).iter().zip(ends) {
            let reduction = automaton.states[end.index()]
                .reductions
                .partition_point(|own| own.production < production);
            lookaheads[end.index()][reduction].add_all(&union);
        }
    }
    lookaheads
}

impl Follows {
    /// `Follow(p, A)`. The state must have a transition on the nonterminal.
    pub fn of(&self, state: StateId, nonterminal: NonterminalId) -> &TerminalSet {
        &self.sets[self.gotos.find(state, nonterminal).index()]
    }

    /// The lookaheads of any item `A -> α • β`, not only of a complete one: the union of
    /// `Follow(p, A)` for each state `p` in which the item began.
    pub fn of_item(
        &self,
        grammar: &Grammar,
        automaton: &Automaton,
        state: StateId,
        item: Item,
    ) -> TerminalSet {
        if item.production == ProductionId::START {
            return TerminalSet::of(grammar, [grammar.end_marker()]);
        }
        let mut lookaheads = TerminalSet::new(grammar);
        let mut uncounted_steps = 0;
        for origin in automaton.origins(state, item, &mut uncounted_steps) {
            lookaheads.add_all(self.of(origin, grammar[item.production].head));
        }
        lookaheads
    }
}
