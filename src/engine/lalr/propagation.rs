//! LALR(1) by propagation: lookaheads arise at some kernel items, and then flow to others, pass by
//! pass.
//!
//! Close one kernel item with a made-up lookahead. Each item of that closure moves its dot, and so
//! becomes a kernel item of another state. The real lookaheads that it has are *spontaneous* there.
//! If it has the made-up one, then whatever the first item gets will *propagate* there. For
//! `S → L = R | R`, `L → * R | id`, `R → L`:
//!
//! ```text
//! the closure of S' → • S has     L → • id, =          so = is spontaneous at L → id •
//!                                 L → • id, made-up    so S' → • S propagates to L → id •
//! ```
//!
//! Source: the Dragon Book, algorithms 4.62 and 4.63.

use indexmap::IndexMap;

use crate::budget::{Budget, Limit, Stopped};
use crate::engine::id;
use crate::grammar::{Grammar, Item, NonterminalId, Symbol};
use crate::lr::{Automaton, StateId};
use crate::sets::{Sets, TerminalSet};

id! {
    /// A kernel item of some state. They count by state, and then in the order of its kernel.
    KernelId
}

/// What the closure of one kernel item gives to another.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Link {
    /// The kernel item that was closed.
    pub from: KernelId,
    /// An item of that closure, after its dot has moved.
    pub to: KernelId,
    /// The lookaheads that `to` gets whatever `from` has.
    pub spontaneous: TerminalSet,
    /// Whether `to` also gets all lookaheads of `from`.
    pub propagates: bool,
}

/// Lookaheads that were new to a kernel item.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Gain {
    /// When it got them. The spontaneous ones come in pass 0.
    pub pass: usize,
    /// The kernel item that gave them. The end marker of `S' → • S` comes from none.
    pub from: Option<KernelId>,
    /// The lookaheads.
    pub lookaheads: TerminalSet,
}

/// The whole working.
///
/// ```
/// use parsewalk::{budget::Budget, lalr::Propagation, lr::Automaton, sets::Sets};
///
/// let (budget, text) = (Budget::default(), "S -> L = R | R\nL -> * R | id\nR -> L");
/// let grammar = parsewalk::notation::read(text, &Default::default(), &budget)?.grammar;
/// let propagation = Propagation::new(&grammar, &Sets::new(&grammar), &Automaton::lr0(&grammar, &budget)?, &budget)?;
/// assert_eq!((propagation.kernel_items().len(), propagation.passes()), (11, 3));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Propagation {
    kernel_items: Vec<(StateId, Item)>,
    links: Vec<Link>,
    gains: Vec<Vec<Gain>>,
    passes: usize,
}

/// The lookaheads of an item in the closure of one kernel item.
#[derive(Clone)]
struct Lookaheads {
    real: TerminalSet,
    has_made_up: bool,
}

impl Propagation {
    /// Works over the LR(0) automaton.
    pub fn new(
        grammar: &Grammar,
        sets: &Sets,
        automaton: &Automaton,
        budget: &Budget,
    ) -> Result<Self, Stopped> {
        let kernel_of = |state| {
            automaton
                .kernel(state)
                .iter()
                .map(move |&item| (state, item))
        };
        let kernel_items: Vec<_> = automaton.states().flat_map(kernel_of).collect();
        let mut working = Self {
            gains: vec![Vec::new(); kernel_items.len()],
            kernel_items,
            links: Vec::new(),
            passes: 0,
        };
        working.determine_links(grammar, sets, automaton, budget)?;
        working.propagate(grammar, budget)?;
        Ok(working)
    }

    /// Algorithm 4.62, for every kernel item.
    fn determine_links(
        &mut self,
        grammar: &Grammar,
        sets: &Sets,
        automaton: &Automaton,
        budget: &Budget,
    ) -> Result<(), Stopped> {
        let ids: IndexMap<(StateId, Item), KernelId> =
            self.kernel_items().map(|id| (self.item(id), id)).collect();
        let mut work = 0;
        for (&(state, kernel_item), &from) in &ids {
            let made_up = Lookaheads {
                real: TerminalSet::new(grammar),
                has_made_up: true,
            };
            let added = close(grammar, sets, kernel_item, &made_up, &mut work, budget)?;
            let added_items = added.iter().flat_map(|(&head, lookaheads)| {
                grammar
                    .productions_of(head)
                    .iter()
                    .map(move |&production| (Item::new(production, 0), lookaheads))
            });
            for (item, lookaheads) in [(kernel_item, &made_up)].into_iter().chain(added_items) {
                let Some(next) = grammar
                    .after_dot(item)
                    .and_then(|symbol| automaton.goto(state, symbol))
                else {
                    continue;
                };
                let to = ids[&(next, item.advanced())];
                self.links.push(Link {
                    from,
                    to,
                    spontaneous: lookaheads.real.clone(),
                    propagates: lookaheads.has_made_up,
                });
            }
            budget.check_sets(self.links.len(), grammar.lookaheads().len())?;
        }
        Ok(())
    }

    /// Algorithm 4.63. A pass hands on only what was known before it, as in the book's table.
    fn propagate(&mut self, grammar: &Grammar, budget: &Budget) -> Result<(), Stopped> {
        let mut known = vec![TerminalSet::new(grammar); self.kernel_items.len()];
        let mut give =
            |known: &mut [TerminalSet], pass, from, to: KernelId, offered: &TerminalSet| {
                let own = &mut known[to.index()];
                let lookaheads = TerminalSet::of(
                    grammar,
                    offered.iter().filter(|&terminal| !own.contains(terminal)),
                );
                let is_new = own.add_all(&lookaheads);
                if is_new {
                    self.gains[to.index()].push(Gain {
                        pass,
                        from,
                        lookaheads,
                    });
                }
                is_new
            };
        give(
            &mut known,
            0,
            None,
            KernelId::new(0),
            &TerminalSet::of(grammar, [grammar.end_marker()]),
        );
        for link in &self.links {
            give(&mut known, 0, Some(link.from), link.to, &link.spontaneous);
        }
        loop {
            let pass = self.passes + 1;
            budget.check(Limit::Search, pass * self.links.len())?;
            let (before, mut has_changed) = (known.clone(), false);
            for link in self.links.iter().filter(|link| link.propagates) {
                has_changed |= give(
                    &mut known,
                    pass,
                    Some(link.from),
                    link.to,
                    &before[link.from.index()],
                );
            }
            if !has_changed {
                return Ok(());
            }
            self.passes = pass;
        }
    }

    /// Every kernel item, in order.
    pub fn kernel_items(&self) -> impl ExactSizeIterator<Item = KernelId> + use<> {
        (0..self.kernel_items.len()).map(KernelId::new)
    }

    /// The state and the item.
    pub fn item(&self, id: KernelId) -> (StateId, Item) {
        self.kernel_items[id.index()]
    }

    /// All links, in the order of their sources.
    pub fn links(&self) -> &[Link] {
        &self.links
    }

    /// How many passes added something, not counting the spontaneous lookaheads.
    pub fn passes(&self) -> usize {
        self.passes
    }

    /// What an item got, in the order of the passes.
    pub fn gains(&self, id: KernelId) -> &[Gain] {
        &self.gains[id.index()]
    }

    /// The lookaheads of an item after a pass.
    pub fn after(&self, grammar: &Grammar, id: KernelId, pass: usize) -> TerminalSet {
        let gains = self.gains(id).iter().filter(|gain| gain.pass <= pass);
        TerminalSet::of(grammar, gains.flat_map(|gain| gain.lookaheads.iter()))
    }
}

/// The LR(1) closure of one item: each nonterminal whose productions it adds, with the lookaheads
/// that they share.
fn close(
    grammar: &Grammar,
    sets: &Sets,
    kernel_item: Item,
    made_up: &Lookaheads,
    work: &mut usize,
    budget: &Budget,
) -> Result<IndexMap<NonterminalId, Lookaheads>, Stopped> {
    let mut added: IndexMap<NonterminalId, Lookaheads> = IndexMap::new();
    let mut waiting = std::collections::VecDeque::from([(kernel_item, made_up.clone())]);
    while let Some((item, own)) = waiting.pop_front() {
        *work += 1;
        budget.check(Limit::Search, *work)?;
        let Some(Symbol::Nonterminal(next)) = grammar.after_dot(item) else {
            continue;
        };
        // [A → α • B β, a] adds [B → • γ, b] for each b in FIRST(β a).
        let beyond = grammar.beyond(item);
        let mut has_grown = !added.contains_key(&next);
        let shared = added.entry(next).or_insert_with(|| Lookaheads {
            real: TerminalSet::new(grammar),
            has_made_up: false,
        });
        has_grown |= shared.real.add_all(&sets.first_of(grammar, beyond));
        if sets.all_nullable(beyond) {
            has_grown |= shared.real.add_all(&own.real) || (own.has_made_up && !shared.has_made_up);
            shared.has_made_up |= own.has_made_up;
        }
        if has_grown {
            waiting.extend(
                grammar
                    .productions_of(next)
                    .iter()
                    .map(|&production| (Item::new(production, 0), shared.clone())),
            );
        }
    }
    Ok(added)
}
