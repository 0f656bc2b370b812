//! Where the lookahead of an LALR(1), IELR(1) or LR(1) item came from.
//!
//! An item gets a lookahead by a goto, from the same item one state back, or by closure, from an
//! item whose dot stands before its head. The search follows both backward, until it comes to an
//! item that has the terminal in FIRST of what stands behind that head. For `S -> L = R | R`,
//! `L -> * R | id`, `R -> L`:
//!
//! ```text
//!     I5   L -> id •         has = by a goto, from
//!     I0   L -> • id         which has it by closure, from
//!     I0   S -> • L = R      where = stands behind L
//! ```
//!
//! It needs only the automaton, so it is the same for all three methods.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::begins;
use crate::grammar::{Grammar, Item, ProductionId, Symbol, TerminalId};
use crate::lr::{Automaton, StateId};
use crate::sets::Sets;

/// The way by which a lookahead reached an item, backward.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LookaheadChain {
    /// Items that all have the lookahead, from the one asked about. Each has it from the next: by a
    /// goto if its dot has moved, else by closure, where all beyond the next one's symbol is
    /// nullable.
    pub links: Vec<(StateId, Item)>,
    /// The item `B -> α • A β`, in the last link's state, that made the lookahead, and why that is
    /// in FIRST(β), as [`begins`] gives it. `None` if the last link is `S' -> • S`.
    pub origin: Option<super::Witness>,
}

/// Traces a lookahead of an item of a state to where it was made; `None` if the item lacks it.
pub fn lookahead(
    grammar: &Grammar,
    sets: &Sets,
    automaton: &Automaton,
    state: StateId,
    item: Item,
    terminal: TerminalId,
) -> Option<LookaheadChain> {
    // Breadth first and backward; each link is kept with the index of the one that it led from.
    let mut reached: IndexMap<(StateId, Item), usize, FxBuildHasher> =
        IndexMap::from_iter([((state, item), 0)]);
    let mut next = 0;
    let origin = 'search: loop {
        let (&(state, item), _) = reached.get_index(next)?;
        let mut reach = |link| _ = reached.entry(link).or_insert(next);
        if let Some(before) = item.retreated() {
            automaton
                .predecessors(state)
                .iter()
                .for_each(|&from| reach((from, before)));
        } else if item.production == ProductionId::START {
            if terminal == grammar.end_marker() {
                break None;
            }
        } else {
            for &place in grammar.uses_of(grammar[item.production].head) {
                if !holds(grammar, automaton, state, place) {
                    continue;
                }
                if can_begin(sets, grammar.beyond(place), terminal) {
                    break 'search Some(super::Witness {
                        place,
                        first: begins(grammar, sets, place.advanced(), terminal)?,
                    });
                }
                if sets.all_nullable(grammar.beyond(place)) {
                    reach((state, place));
                }
            }
        }
        next += 1;
    };
    let indexes = std::iter::successors(Some(next), |&index| (index > 0).then(|| reached[index]));
    let mut links: Vec<_> = indexes
        .filter_map(|index| Some(*reached.get_index(index)?.0))
        .collect();
    links.reverse();
    Some(LookaheadChain { links, origin })
}

/// Whether a state's closure has an item, told without computing the closure.
fn holds(grammar: &Grammar, automaton: &Automaton, state: StateId, item: Item) -> bool {
    if item.dot() > 0 || item.production == ProductionId::START {
        automaton.kernel(state).contains(&item)
    } else {
        automaton
            .goto(state, grammar[item.production].head)
            .is_some()
    }
}

fn can_begin(sets: &Sets, symbols: &[Symbol], terminal: TerminalId) -> bool {
    sets.leading(symbols).iter().any(|&symbol| match symbol {
        Symbol::Terminal(id) => id == terminal,
        Symbol::Nonterminal(id) => sets.first(id).contains(terminal),
    })
}
