//! Every reason is replayed against the grammar, so a false or circular one fails.

mod common;

use std::collections::BTreeSet;

use common::{grammar, random_grammars};
use parsewalk::budget::Budget;
use parsewalk::grammar::{Grammar, Item, NonterminalId, ProductionId, Symbol, TerminalId};
use parsewalk::lr::{self, StateId};
use parsewalk::sets::Sets;
use parsewalk::why::{self, FollowChain, Gain, Rounds, SelectReason, Witness};

struct Replay {
    g: Grammar,
    sets: Sets,
}

impl Replay {
    fn all() -> impl Iterator<Item = Self> {
        random_grammars(300).map(|(_, g)| Self {
            sets: Sets::new(&g),
            g,
        })
    }

    /// The chain must bring the terminal to the front of what follows the dot of `from`.
    fn first(&self, mut from: Item, chain: &[Item], terminal: TerminalId) {
        assert_eq!(chain.iter().collect::<BTreeSet<_>>().len(), chain.len());
        for (index, &link) in chain.iter().enumerate() {
            assert_eq!(link.production, from.production);
            assert!(
                self.sets
                    .all_nullable(&self.g[link.production].body[from.dot()..link.dot()])
            );
            let next = chain.get(index + 1);
            let wanted = next.map_or(Symbol::from(terminal), |next| {
                self.g[next.production].head.into()
            });
            assert_eq!(self.g.after_dot(link), Some(wanted));
            from = Item::new(next.unwrap_or(&link).production, 0);
        }
    }

    fn witness(&self, before: NonterminalId, witness: &Witness, terminal: TerminalId) {
        assert_eq!(self.g.after_dot(witness.place), Some(before.into()));
        assert!(!witness.first.is_empty());
        self.first(witness.place.advanced(), &witness.first, terminal);
    }

    fn follow(&self, mut at: NonterminalId, chain: &FollowChain, terminal: TerminalId) {
        let mut seen = BTreeSet::from([at]);
        for &link in &chain.inherits {
            assert_eq!(self.g.after_dot(link), Some(at.into()));
            assert!(self.sets.all_nullable(self.g.beyond(link)));
            at = self.g[link.production].head;
            assert!(seen.insert(at));
        }
        match &chain.witness {
            Some(witness) => self.witness(at, witness, terminal),
            None => assert_eq!((at, terminal), (self.g.start(), self.g.end_marker())),
        }
    }
}

#[test]
fn every_member_has_a_true_reason_and_nothing_else_has_one() {
    for replay in Replay::all() {
        let Replay { g, sets } = &replay;
        for n in g.nonterminals() {
            let chain = why::nullable(g, sets, n).unwrap_or_default();
            let mut known = BTreeSet::new();
            for _ in &chain {
                let ready = chain
                    .iter()
                    .map(|&id| &g[id])
                    .filter(|p| p.body.iter().all(|symbol| known.contains(symbol)));
                known.extend(ready.map(|p| Symbol::from(p.head)).collect::<Vec<_>>());
            }
            assert_eq!(known.contains(&n.into()), sets.nullable(n));
            for t in g.lookaheads() {
                let first = why::first(g, sets, n, t);
                assert_eq!(first.is_some(), sets.first(n).contains(t));
                if let Some(chain) = first {
                    assert_eq!(g[chain[0].production].head, n);
                    replay.first(Item::new(chain[0].production, 0), &chain, t);
                }
                let follow = why::follow(g, sets, n, t).inspect(|chain| replay.follow(n, chain, t));
                assert_eq!(follow.is_some(), sets.follow(n).contains(t));
            }
        }
        for (p, t) in g
            .productions()
            .flat_map(|p| g.lookaheads().map(move |t| (p, t)))
        {
            let reason = why::select(g, sets, p, t);
            assert_eq!(reason.is_some(), sets.select(g, p).contains(t));
            match reason {
                Some(SelectReason::First(chain)) => replay.first(Item::new(p, 0), &chain, t),
                Some(SelectReason::Follow(chain)) => {
                    assert!(sets.all_nullable(&g[p].body));
                    replay.follow(g[p].head, &chain, t);
                }
                None => {}
            }
        }
    }
}

#[test]
fn a_chain_is_the_shortest_one() {
    let g = grammar("S -> A B | T y | C ; A -> x ; B -> C ; C -> D ; D -> y ; T -> A");
    let (sets, symbol) = (Sets::new(&g), |name| g.symbol(name).unwrap());
    let chain = why::follow(
        &g,
        &sets,
        symbol("A").nonterminal().unwrap(),
        symbol("y").terminal().unwrap(),
    )
    .unwrap();
    assert_eq!(
        (chain.inherits.len(), chain.witness.unwrap().place),
        (1, Item::new(ProductionId::new(2), 0))
    );
}

#[test]
fn every_item_and_lookahead_has_a_true_reason() {
    for (replay, method) in
        Replay::all().zip([lr::Method::Lalr1, lr::Method::Lr1].into_iter().cycle())
    {
        let Replay { g, sets } = &replay;
        let table = lr::Table::new(g, sets, method, &Budget::default()).unwrap();
        let automaton = table.automaton();
        let has = |state, item| {
            automaton
                .closure(g, state)
                .iter()
                .any(|entry| entry.item == item)
        };
        for state in automaton.states() {
            let walked = automaton
                .prefix(g, state)
                .into_iter()
                .try_fold(StateId::START, |at, symbol| automaton.goto(at, symbol));
            assert_eq!(walked, Some(state));
            let closure = automaton.closure(g, state);
            for (index, (entry, on)) in closure
                .iter()
                .zip(table.item_lookaheads(g, sets, state).unwrap())
                .enumerate()
            {
                if let Some(asker) = entry.added_by {
                    assert!(asker < index);
                    assert_eq!(
                        g.after_dot(closure[asker].item),
                        Some(g[entry.item.production].head.into())
                    );
                }
                for t in g.lookaheads() {
                    let chain = why::lookahead(g, sets, automaton, state, entry.item, t);
                    assert_eq!(chain.is_some(), on.contains(t));
                    let Some(chain) = chain else { continue };
                    assert_eq!(chain.links[0], (state, entry.item));
                    for (&(state, item), &(from, source)) in
                        chain.links.iter().zip(&chain.links[1..])
                    {
                        let symbol = g.after_dot(source).unwrap();
                        let by_goto = source.advanced() == item
                            && automaton.goto(from, symbol) == Some(state);
                        let by_closure = from == state
                            && item.dot() == 0
                            && symbol == g[item.production].head.into();
                        assert!(
                            has(from, source)
                                && (by_goto || (by_closure && sets.all_nullable(g.beyond(source))))
                        );
                    }
                    let &(state, last) = chain.links.last().unwrap();
                    match &chain.origin {
                        Some(witness) => {
                            assert!(has(state, witness.place) && last.dot() == 0);
                            replay.witness(g[last.production].head, witness, t);
                        }
                        None => assert_eq!(
                            (last, t),
                            (Item::new(ProductionId::START, 0), g.end_marker())
                        ),
                    }
                }
            }
        }
    }
}

#[test]
fn the_rounds_add_up_to_the_sets() {
    for Replay { g, sets } in Replay::all() {
        let rounds = Rounds::new(&g, &Budget::default()).unwrap();
        for n in g.nonterminals() {
            let own = || {
                rounds
                    .changes()
                    .iter()
                    .filter(|change| change.nonterminal == Some(n))
            };
            for (follow, want) in [(false, sets.first(n)), (true, sets.follow(n))] {
                let mut added: Vec<_> = own()
                    .filter(|change| change.gain.is_follow() == follow)
                    .flat_map(|change| change.added.clone())
                    .collect();
                added.sort();
                assert_eq!(added, want.iter().collect::<Vec<_>>());
            }
            assert_eq!(
                own().any(|change| matches!(change.gain, Gain::Nullable(_))),
                sets.nullable(n)
            );
        }
    }
}
