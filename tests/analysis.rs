//! Sets and tables against the textbook's definitions, worked naively.

mod common;

use std::collections::{BTreeMap, BTreeSet};

use common::{grammar, random_grammars};
use parsewalk::budget::{Budget, Limit, Stopped};
use parsewalk::grammar::{
    Assoc, Grammar, Item, Level, NonterminalId, ProductionId, Symbol, TerminalId,
};
use parsewalk::ll;
use parsewalk::lr::{self, Action, Method, StateId};
use parsewalk::sets::Sets;

type Terminals = BTreeSet<TerminalId>;
type Items = Vec<(Item, Terminals)>;

#[derive(Clone, Default, PartialEq)]
struct NaiveSets {
    nullable: BTreeSet<NonterminalId>,
    first: BTreeMap<NonterminalId, Terminals>,
    follow: BTreeMap<NonterminalId, Terminals>,
}

impl NaiveSets {
    fn new(g: &Grammar) -> Self {
        let mut sets = Self::default();
        sets.follow
            .entry(g.augmented_start())
            .or_default()
            .insert(g.end_marker());
        loop {
            let old = sets.clone();
            for p in g.all_productions().map(|id| &g[id]) {
                sets.first
                    .entry(p.head)
                    .or_default()
                    .extend(old.starts(&p.body, &Terminals::new()));
                if p.body
                    .iter()
                    .all(|s| s.nonterminal().is_some_and(|n| old.nullable.contains(&n)))
                {
                    sets.nullable.insert(p.head);
                }
                let after_head = sets.follow.entry(p.head).or_default().clone();
                for (at, used) in p
                    .body
                    .iter()
                    .enumerate()
                    .filter_map(|(at, s)| Some((at, s.nonterminal()?)))
                {
                    sets.follow
                        .entry(used)
                        .or_default()
                        .extend(old.starts(&p.body[at + 1..], &after_head));
                }
            }
            if sets == old {
                return sets;
            }
        }
    }

    /// FIRST of the symbols followed by any of `then`.
    fn starts(&self, symbols: &[Symbol], then: &Terminals) -> Terminals {
        match symbols {
            [] => then.clone(),
            [Symbol::Terminal(t), ..] => [*t].into(),
            [Symbol::Nonterminal(n), rest @ ..] => {
                let later = if self.nullable.contains(n) {
                    self.starts(rest, then)
                } else {
                    Terminals::new()
                };
                self.first
                    .get(n)
                    .into_iter()
                    .flatten()
                    .copied()
                    .chain(later)
                    .collect()
            }
        }
    }
}

fn closure(g: &Grammar, sets: &NaiveSets, mut items: Items) -> Items {
    loop {
        let old = items.clone();
        for (item, lookaheads) in &old {
            let Some(Symbol::Nonterminal(wanted)) = g.after_dot(*item) else {
                continue;
            };
            for new in g.productions_of(wanted).iter().map(|&p| Item::new(p, 0)) {
                if items.iter().all(|(known, _)| *known != new) {
                    items.push((new, Terminals::new()));
                }
                let entry = items.iter_mut().find(|(known, _)| *known == new).unwrap();
                entry.1.extend(sets.starts(g.beyond(*item), lookaheads));
            }
        }
        if items == old {
            return items;
        }
    }
}

/// The LR(1) collection; with `merge`, states with one core are one state, which gives LALR(1).
fn collection(g: &Grammar, sets: &NaiveSets, merge: bool) -> Vec<(Items, BTreeMap<Symbol, usize>)> {
    let key = |items: &Items| -> BTreeSet<_> {
        items
            .iter()
            .map(|(item, on)| (*item, if merge { Terminals::new() } else { on.clone() }))
            .collect()
    };
    let start = vec![(Item::new(ProductionId::START, 0), [g.end_marker()].into())];
    let mut states = vec![(closure(g, sets, start), BTreeMap::new())];
    let mut next = 0;
    while let Some((items, _)) = states.get(next).cloned() {
        let mut grew = false;
        for symbol in items.iter().filter_map(|(item, _)| g.after_dot(*item)) {
            let moved = items
                .iter()
                .filter(|(item, _)| g.after_dot(*item) == Some(symbol));
            let target = closure(
                g,
                sets,
                moved
                    .map(|(item, on)| (item.advanced(), on.clone()))
                    .collect(),
            );
            let index = states
                .iter()
                .position(|(known, _)| key(known) == key(&target))
                .unwrap_or_else(|| {
                    states.push((target.clone(), BTreeMap::new()));
                    states.len() - 1
                });
            for (item, on) in &mut states[index].0 {
                for &terminal in &target.iter().find(|(other, _)| other == item).unwrap().1 {
                    grew |= on.insert(terminal);
                }
            }
            states[next].1.insert(symbol, index);
        }
        next = if grew { 0 } else { next + 1 };
    }
    states
}

fn table(g: &Grammar, method: Method) -> lr::Table {
    lr::Table::new(g, &Sets::new(g), method, &Budget::default()).unwrap()
}

#[test]
fn sets_and_the_ll1_table_match_the_definitions() {
    for (text, g) in random_grammars(1000) {
        let (sets, naive) = (Sets::new(&g), NaiveSets::new(&g));
        let table = ll::Table::new(&g, &sets, &Budget::default()).unwrap();
        let mut conflicts = Vec::new();
        for n in g.nonterminals() {
            assert_eq!(sets.nullable(n), naive.nullable.contains(&n), "{text}");
            assert_eq!(
                sets.first(n).iter().collect::<Terminals>(),
                naive.first[&n],
                "{text}"
            );
            assert_eq!(
                sets.follow(n).iter().collect::<Terminals>(),
                naive.follow[&n],
                "{text}"
            );
            for t in g.lookaheads() {
                let selects =
                    |p: &ProductionId| naive.starts(&g[*p].body, &naive.follow[&n]).contains(&t);
                let cell: Vec<_> = g
                    .productions_of(n)
                    .iter()
                    .copied()
                    .filter(selects)
                    .collect();
                assert_eq!(table.cell(&g, n, t).collect::<Vec<_>>(), cell, "{text}");
                conflicts.extend((cell.len() > 1).then_some(ll::Conflict {
                    nonterminal: n,
                    terminal: t,
                }));
            }
        }
        assert_eq!(table.conflicts(), conflicts, "{text}");
    }
}

#[test]
fn lr_collections_and_tables_match_the_definitions() {
    for (text, g) in random_grammars(150) {
        let (sets, naive) = (Sets::new(&g), NaiveSets::new(&g));
        for &method in Method::ALL {
            let (table, states) = (
                table(&g, method),
                collection(&g, &naive, method != Method::Lr1),
            );
            let automaton = table.automaton();
            assert_eq!(
                automaton.states().len(),
                states.len(),
                "{method:?} of {text}"
            );
            let mut conflicts = Vec::new();
            for (state, (items, edges)) in automaton.states().zip(&states) {
                let closure = automaton.closure(&g, state);
                assert!(
                    closure
                        .iter()
                        .map(|entry| entry.item)
                        .eq(items.iter().map(|(item, _)| *item)),
                    "{text}"
                );
                assert_eq!(
                    &automaton
                        .transitions(state)
                        .iter()
                        .map(|&(on, to)| (on, to.index()))
                        .collect::<BTreeMap<_, _>>(),
                    edges
                );
                if method >= Method::Lalr1 {
                    let found = table.item_lookaheads(&g, &sets, state).unwrap();
                    assert!(
                        found
                            .iter()
                            .zip(items)
                            .all(|(got, (_, want))| got.iter().eq(want.iter().copied())),
                        "{text}"
                    );
                }
                for t in g.lookaheads() {
                    let mut want: Vec<Action> = edges
                        .get(&t.into())
                        .map(|&to| Action::Shift(StateId::new(to)))
                        .into_iter()
                        .collect();
                    for (item, on) in items
                        .iter()
                        .filter(|(item, _)| g.after_dot(*item).is_none())
                    {
                        let p = item.production;
                        want.extend(match method {
                            _ if p == ProductionId::START => {
                                (t == g.end_marker()).then_some(Action::Accept)
                            }
                            Method::Lr0 => Some(Action::Reduce(p)),
                            Method::Slr1 => naive.follow[&g[p].head]
                                .contains(&t)
                                .then_some(Action::Reduce(p)),
                            _ => on.contains(&t).then_some(Action::Reduce(p)),
                        });
                    }
                    want.sort();
                    assert_eq!(
                        table.cell(&g, state, t).actions,
                        want,
                        "{method:?} of {text}"
                    );
                    conflicts
                        .extend((want.len() > 1).then_some(lr::Conflict { state, terminal: t }));
                }
            }
            assert_eq!(table.conflicts(), conflicts, "{method:?} of {text}");
        }
    }
}

#[test]
fn the_expression_grammar_has_the_dragon_books_states() {
    let g = grammar("E -> E + T | T ; T -> T * F | F ; F -> ( E ) | id");
    let table = table(&g, Method::Slr1);
    let on = |state, name| {
        table
            .cell(
                &g,
                StateId::new(state),
                g.symbol(name).unwrap().terminal().unwrap(),
            )
            .actions
    };
    assert_eq!(table.automaton().states().len(), 12);
    assert_eq!(on(0, "id"), [Action::Shift(StateId::new(5))]);
    assert_eq!(on(8, ")"), [Action::Shift(StateId::new(11))]);
    assert_eq!(on(9, "+"), [Action::Reduce(ProductionId::new(1))]);
    assert_eq!(on(1, "$"), [Action::Accept]);
}

#[test]
fn a_written_augmentation_is_production_zero() {
    let g = grammar("S' -> S ; S -> a S | $");
    assert!(g.has_own_augmentation());
    assert_eq!(
        g.productions().map(ProductionId::index).collect::<Vec<_>>(),
        [0, 1, 2]
    );
    assert_eq!(g.name(g.end_marker()), "$end");
    let g = grammar("S' -> S | ε ; S -> a");
    assert_eq!(g.name(g.augmented_start()), "S''");
}

#[test]
fn precedence_settles_cells_as_yacc_does() {
    let mut draft = grammar("E -> E < E | E + E | E ^ E | E ? E | id").to_draft();
    for (assoc, name) in [
        (Assoc::Nonassoc, "<"),
        (Assoc::Left, "+"),
        (Assoc::Right, "^"),
        (Assoc::Unspecified, "?"),
    ] {
        draft.declarations.levels.push(Level {
            assoc,
            names: vec![name.into()],
        });
    }
    let g = draft.build(&Budget::default()).unwrap();
    let table = table(&g, Method::Lalr1);
    let after = |operator, next| {
        let walk = |state, name| {
            table
                .automaton()
                .goto(state, g.symbol(name).unwrap())
                .unwrap()
        };
        let state = ["E", operator, "E"].into_iter().fold(StateId::START, walk);
        let cell = table.cell(&g, state, g.symbol(next).unwrap().terminal().unwrap());
        cell.actions
            .iter()
            .map(|action| {
                if matches!(action, Action::Shift(_)) {
                    's'
                } else {
                    'r'
                }
            })
            .collect::<String>()
    };
    let pairs = [
        ("<", "<"),
        ("+", "+"),
        ("^", "^"),
        ("?", "?"),
        ("+", "^"),
        ("^", "+"),
    ];
    assert_eq!(
        pairs.map(|(operator, next)| after(operator, next)),
        ["", "r", "s", "sr", "s", "r"]
    );
    assert_eq!(
        (
            table.shift_reduce(),
            table.settled().len(),
            table.is_member()
        ),
        (1, 15, false)
    );
}

#[test]
fn construction_stops_at_its_limit_and_when_cancelled() {
    let g = grammar("S -> C C ; C -> c C | d");
    let build = |budget: &Budget| lr::Table::new(&g, &Sets::new(&g), Method::Lr1, budget).err();
    assert_eq!(build(&Budget::default().with(Limit::States, 10)), None);
    assert_eq!(
        build(&Budget::default().with(Limit::States, 9)),
        Some(Stopped::Limit {
            limit: Limit::States,
            max: 9
        })
    );
    let cancelled = Budget::default();
    cancelled.cancel();
    assert_eq!(build(&cancelled), Some(Stopped::Cancelled));
}
