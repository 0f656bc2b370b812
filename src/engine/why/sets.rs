//! Why a symbol is nullable, and why a terminal is in FIRST, FOLLOW or SELECT.
//!
//! A reason is a chain of items. In each, the dot stands before the symbol that matters.
//!
//! ```text
//! S -> A C       Why is c in FOLLOW(B)?
//! A -> a B         A -> a • B     B ends A, so FOLLOW(B) includes FOLLOW(A).      inherits
//! B -> b           S -> • A C     C comes after A,                                witness.place
//! C -> c           S -> A • C     and C                                           witness.first
//!                  C -> • c       can begin with c.
//! ```
//!
//! Each search is breadth first, so that it finds a shortest chain.

use std::collections::VecDeque;

use indexmap::{IndexMap, IndexSet};

use crate::grammar::{Grammar, Item, NonterminalId, ProductionId, Symbol, TerminalId};
use crate::sets::Sets;

/// The productions of the lowest tree of ε under a nonterminal, from the root down, or `None` if it
/// is not nullable. Every symbol of their bodies is the head of one of them.
pub fn nullable(
    grammar: &Grammar,
    sets: &Sets,
    nonterminal: NonterminalId,
) -> Option<Vec<ProductionId>> {
    let mut chain = IndexSet::from([sets.empty_production(nonterminal)?]);
    let mut next = 0;
    while let Some(&production) = chain.get_index(next) {
        chain.extend(
            grammar[production]
                .body
                .iter()
                .filter_map(|symbol| sets.empty_production(symbol.nonterminal()?)),
        );
        next += 1;
    }
    Some(chain.into_iter().collect())
}

/// The first item of a chain that brings a terminal to the front.
#[derive(Clone, Copy)]
struct ChainStart {
    item: Item,
    /// The length of the chain, in productions that are applied.
    length: usize,
}

/// For one terminal, how each nonterminal can begin with it by the fewest productions.
struct FirstChains<'a> {
    grammar: &'a Grammar,
    sets: &'a Sets,
    terminal: TerminalId,
    /// For each nonterminal that has the terminal in its FIRST set.
    starts: Vec<Option<ChainStart>>,
}

impl<'a> FirstChains<'a> {
    /// Searches upward: from the bodies that can begin with the terminal, to the bodies that can
    /// begin with their heads, and so on.
    fn new(grammar: &'a Grammar, sets: &'a Sets, terminal: TerminalId) -> Self {
        let leading: Vec<&[Symbol]> = grammar
            .all_productions()
            .map(|id| sets.leading(&grammar[id].body))
            .collect();
        let can_stand_first = |place: &&Item| place.dot() < leading[place.production.index()].len();
        let begins_directly = |id: ProductionId| {
            let dot = leading[id.index()]
                .iter()
                .position(|&symbol| symbol == terminal.into())?;
            Some(ChainStart {
                item: Item::new(id, dot),
                length: 1,
            })
        };
        let mut pending: VecDeque<ChainStart> = grammar
            .all_productions()
            .filter_map(begins_directly)
            .collect();
        let mut starts = vec![None; grammar.nonterminal_slots()];
        while let Some(start) = pending.pop_front() {
            let head = grammar[start.item.production].head;
            if starts[head.index()].is_none() {
                starts[head.index()] = Some(start);
                let places = grammar.uses_of(head).iter().filter(can_stand_first);
                pending.extend(places.map(|&item| ChainStart {
                    item,
                    length: start.length + 1,
                }));
            }
        }
        Self {
            grammar,
            sets,
            terminal,
            starts,
        }
    }

    /// The shortest chain by which the symbols after an item's dot can begin with the terminal.
    fn shortest_after_dot(&self, from: Item) -> Option<ChainStart> {
        let symbols = self
            .sets
            .leading(&self.grammar[from.production].body[from.dot()..]);
        let candidates = symbols.iter().enumerate().filter_map(|(offset, &symbol)| {
            let length = match symbol {
                Symbol::Terminal(id) => (id == self.terminal).then_some(0)?,
                Symbol::Nonterminal(id) => self.starts[id.index()]?.length,
            };
            Some(ChainStart {
                item: Item::new(from.production, from.dot() + offset),
                length,
            })
        });
        candidates.min_by_key(|start| start.length)
    }

    /// All the items of a chain, down to the one whose dot stands before the terminal.
    fn chain(&self, start: ChainStart) -> Vec<Item> {
        let next = |&item: &Item| {
            let nonterminal = self.grammar.after_dot(item)?.nonterminal()?;
            Some(self.starts[nonterminal.index()]?.item)
        };
        std::iter::successors(Some(start.item), next).collect()
    }
}

/// Why a terminal is in FIRST of a nonterminal. In each item, the symbols before the dot are
/// nullable. After the dot stands the head of the next item, or in the last item the terminal.
pub fn first(
    grammar: &Grammar,
    sets: &Sets,
    nonterminal: NonterminalId,
    terminal: TerminalId,
) -> Option<Vec<Item>> {
    let chains = FirstChains::new(grammar, sets, terminal);
    Some(chains.chain(chains.starts[nonterminal.index()]?))
}

/// Why a terminal is in FIRST of what follows an item's dot: a chain as for [`first`], which
/// begins in the same production, with only nullable symbols between the two dots.
pub fn begins(
    grammar: &Grammar,
    sets: &Sets,
    from: Item,
    terminal: TerminalId,
) -> Option<Vec<Item>> {
    let chains = FirstChains::new(grammar, sets, terminal);
    Some(chains.chain(chains.shortest_after_dot(from)?))
}

/// A place where a terminal is seen to come after a nonterminal.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Witness {
    /// The dot stands before the nonterminal.
    pub place: Item,
    /// Why the terminal can begin what follows, as [`begins`] gives it.
    pub first: Vec<Item>,
}

/// Why a terminal is in a FOLLOW set.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FollowChain {
    /// Items `B -> α • A β` with β nullable, by which FOLLOW(A) includes FOLLOW(B). The first
    /// `A` is the nonterminal asked about, and each `B` is the next `A`.
    pub inherits: Vec<Item>,
    /// What puts the terminal into the last set; `None` for the end marker after the start symbol.
    pub witness: Option<Witness>,
}

/// Why a terminal is in FOLLOW of a nonterminal.
///
/// ```
/// use parsewalk::grammar::{Item, ProductionId};
/// use parsewalk::{notation, sets::Sets, why};
///
/// let text = "S -> A C\nA -> a B\nB -> b\nC -> c";
/// let grammar = notation::read(text, &Default::default(), &Default::default())?.grammar;
/// let b = grammar.symbol("B").unwrap().nonterminal().unwrap();
/// let c = grammar.symbol("c").unwrap().terminal().unwrap();
/// let item = |production, dot| Item::new(ProductionId::new(production), dot);
///
/// let chain = why::follow(&grammar, &Sets::new(&grammar), b, c).unwrap();
/// assert_eq!(chain.inherits, [item(2, 1)]); // A -> a • B
/// let witness = chain.witness.unwrap();
/// assert_eq!(witness.place, item(1, 0)); // S -> • A C
/// assert_eq!(witness.first, [item(1, 1), item(4, 0)]); // S -> A • C, then C -> • c
/// # Ok::<(), notation::ReadError>(())
/// ```
pub fn follow(
    grammar: &Grammar,
    sets: &Sets,
    nonterminal: NonterminalId,
    terminal: TerminalId,
) -> Option<FollowChain> {
    let chains = FirstChains::new(grammar, sets, terminal);
    let included = included_follow_sets(grammar, sets, nonterminal);
    let source = nearest_source(&chains, &included)?;

    // The search went from `nonterminal` to the source, and each inclusion names the one before it.
    let previous = |&place: &Item| included[&grammar.after_dot(place)?.nonterminal()?].place;
    let mut inherits: Vec<Item> =
        std::iter::successors(included[&source.nonterminal].place, previous).collect();
    inherits.reverse();
    let witness = match source.rule {
        DirectRule::EndMarker => None,
        DirectRule::FirstOfRest { place, rest } => Some(Witness {
            place,
            first: chains.chain(rest),
        }),
    };
    Some(FollowChain { inherits, witness })
}

/// How the FOLLOW set that was asked about includes that of another nonterminal.
#[derive(Clone, Copy)]
struct Inclusion {
    /// The last item of the chain, whose head is that nonterminal. The set needs none to include
    /// itself.
    place: Option<Item>,
    /// The number of items in the chain.
    length: usize,
}

type Inclusions = IndexMap<NonterminalId, Inclusion>;

/// Each nonterminal whose FOLLOW set is included in that of `nonterminal`, the nearest first.
fn included_follow_sets(grammar: &Grammar, sets: &Sets, nonterminal: NonterminalId) -> Inclusions {
    let mut included = IndexMap::from([(
        nonterminal,
        Inclusion {
            place: None,
            length: 0,
        },
    )]);
    // The map keeps its order, so it is also the queue of the search.
    let mut next = 0;
    while let Some((&current, &Inclusion { length, .. })) = included.get_index(next) {
        next += 1;
        for &place in grammar.uses_of(current) {
            if sets.all_nullable(grammar.beyond(place)) {
                let inclusion = Inclusion {
                    place: Some(place),
                    length: length + 1,
                };
                included
                    .entry(grammar[place.production].head)
                    .or_insert(inclusion);
            }
        }
    }
    included
}

/// The two rules that put a terminal into a FOLLOW set without the help of another FOLLOW set.
enum DirectRule {
    /// The end marker follows the start symbol.
    EndMarker,
    /// In `A -> α • B β`, the terminal can begin β.
    FirstOfRest { place: Item, rest: ChainStart },
}

/// A FOLLOW set that gets the terminal directly.
struct Source {
    nonterminal: NonterminalId,
    rule: DirectRule,
    /// The length of the whole reason that ends here.
    length: usize,
}

/// Among the included sets, the source of the terminal that gives the shortest reason.
fn nearest_source(chains: &FirstChains, included: &Inclusions) -> Option<Source> {
    let grammar = chains.grammar;
    let sources = included
        .iter()
        .flat_map(|(&nonterminal, &Inclusion { length, .. })| {
            let is_start =
                nonterminal == grammar.start() || nonterminal == grammar.augmented_start();
            let end_marker =
                (is_start && chains.terminal == grammar.end_marker()).then_some(Source {
                    nonterminal,
                    rule: DirectRule::EndMarker,
                    length,
                });
            let in_bodies = grammar
                .uses_of(nonterminal)
                .iter()
                .filter_map(move |&place| {
                    let rest = chains.shortest_after_dot(place.advanced())?;
                    Some(Source {
                        nonterminal,
                        rule: DirectRule::FirstOfRest { place, rest },
                        length: length + 1 + rest.length,
                    })
                });
            end_marker.into_iter().chain(in_bodies)
        });
    sources.min_by_key(|source| source.length)
}

/// Why a terminal is in a SELECT set.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SelectReason {
    /// It can begin the body, as [`begins`] shows.
    First(Vec<Item>),
    /// The body is nullable, and the terminal is in FOLLOW of the head.
    Follow(FollowChain),
}

/// Why a terminal is in SELECT of a production.
pub fn select(
    grammar: &Grammar,
    sets: &Sets,
    production: ProductionId,
    terminal: TerminalId,
) -> Option<SelectReason> {
    if let Some(chain) = begins(grammar, sets, Item::new(production, 0), terminal) {
        return Some(SelectReason::First(chain));
    }
    let production = &grammar[production];
    if !sets.all_nullable(&production.body) {
        return None;
    }
    follow(grammar, sets, production.head, terminal).map(SelectReason::Follow)
}
