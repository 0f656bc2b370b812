//! IELR(1) against canonical LR(1), on random grammars with and without precedence.

mod common;

use std::collections::{BTreeMap, BTreeSet};

use common::{grammar, random_text};
use parsewalk::budget::{Budget, Limit, Stopped};
use parsewalk::grammar::{Assoc, Grammar, Level, TerminalId};
use parsewalk::lr::{Action, Method, StateId, Table};
use parsewalk::sets::Sets;

const SEEDS: u64 = 600;
const NOT_LALR: &str = "S -> a A d | b B d | a B e | b A e ; A -> c ; B -> c";

fn table(g: &Grammar, method: Method) -> Table {
    Table::new(g, &Sets::new(g), method, &Budget::default()).unwrap()
}

/// A grammar that uses a few short phrases in many contexts. Most random grammars give IELR(1)
/// nothing to split.
fn contexts(seed: u64) -> String {
    let mut rng = fastrand::Rng::with_seed(seed);
    let mut rule = |head: &str, most: usize, places: &[&[&str]]| {
        let count = rng.usize(1..=most);
        let mut body = || {
            let picked = places.iter().map(|place| place[rng.usize(..place.len())]);
            let symbols = Vec::from_iter(picked.filter(|symbol| !symbol.is_empty()));
            if symbols.is_empty() {
                "ε".to_owned()
            } else {
                symbols.join(" ")
            }
        };
        format!(
            "{head} -> {}",
            Vec::from_iter(BTreeSet::from_iter((0..count).map(|_| body()))).join(" | ")
        )
    };
    let phrase: &[&[&str]] = &[
        &["c", "c", "c", ""],
        &["", "", "C", "C", "A", "a"],
        &["", "", "", "a", "C"],
    ];
    let start = rule(
        "S",
        7,
        &[&["a", "b", "d"], &["A", "B"], &["a", "b", "d", ""]],
    );
    [
        start,
        rule("A", 2, phrase),
        rule("B", 2, phrase),
        rule("C", 2, &[&["c", "a", "B", ""]]),
    ]
    .join(" ; ")
}

/// Gives random levels to most terminals, and a `%prec` to some rules.
fn with_precedence(g: &Grammar, seed: u64) -> Grammar {
    let (mut rng, mut draft) = (fastrand::Rng::with_seed(seed), g.to_draft());
    let mut names = Vec::from_iter(
        g.terminals()
            .map(|id| g.name(id))
            .filter(|_| rng.u8(..5) > 0),
    );
    rng.shuffle(&mut names);
    for level in names.chunks(rng.usize(1..=2)) {
        let assoc = [
            Assoc::Left,
            Assoc::Right,
            Assoc::Nonassoc,
            Assoc::Unspecified,
        ][rng.usize(..4)];
        draft.declarations.levels.push(Level {
            assoc,
            names: level.iter().map(|&name| name.into()).collect(),
        });
    }
    for rule in &mut draft.rules {
        rule.prec = rng
            .choice(&names)
            .filter(|_| rng.bool())
            .map(|&name| name.into());
    }
    draft.build(&Budget::default()).unwrap()
}

fn samples() -> impl Iterator<Item = (String, Grammar)> {
    (0..SEEDS)
        .flat_map(|seed| [random_text(seed), contexts(seed)].map(|text| (seed, text)))
        .flat_map(|(seed, text)| {
            let plain = grammar(&text);
            [
                (
                    format!("{text}, with the precedence of seed {seed}"),
                    with_precedence(&plain, seed),
                ),
                (text, plain),
            ]
        })
}

/// The two states that one prefix leads to, for every viable prefix.
fn pairs(one: &Table, other: &Table) -> BTreeSet<(StateId, StateId)> {
    let (mut found, mut waiting) = (BTreeSet::new(), vec![(StateId::START, StateId::START)]);
    while let Some(pair) = waiting.pop() {
        if found.insert(pair) {
            let (own, others) = (
                one.automaton().transitions(pair.0),
                other.automaton().transitions(pair.1),
            );
            assert!(
                own.iter()
                    .map(|edge| edge.0)
                    .eq(others.iter().map(|edge| edge.0))
            );
            waiting.extend(own.iter().zip(others).map(|(own, other)| (own.1, other.1)));
        }
    }
    found
}

/// What the parser does in a cell. Two tables number their states differently, so all shifts count
/// as one.
fn taken(g: &Grammar, table: &Table, state: StateId, terminal: TerminalId) -> Option<Action> {
    let action = *table.cell(g, state, terminal).actions.first()?;
    Some(if let Action::Shift(_) = action {
        Action::Shift(StateId::START)
    } else {
        action
    })
}

/// Whether after every prefix, `other` takes the action of LR(1) under each terminal that can come
/// next. So both build the same tree. Under any other terminal it has no shift, since both have the
/// same transitions.
fn acts_as_lr1(g: &Grammar, lr1: &Table, other: &Table) -> bool {
    pairs(lr1, other).into_iter().all(|(canonical, state)| {
        lr1.filled(g, canonical)
            .iter()
            .all(|next| taken(g, lr1, canonical, next) == taken(g, other, state, next))
    })
}

#[test]
fn it_acts_as_canonical_lr1_and_gives_its_verdicts() {
    let (mut lalr_is_wrong, mut lalr_is_silently_wrong) = (0, 0);
    for (text, g) in samples() {
        let [lalr1, ielr1, lr1] =
            [Method::Lalr1, Method::Ielr1, Method::Lr1].map(|method| table(&g, method));
        assert!(acts_as_lr1(&g, &lr1, &ielr1), "{text}");
        assert_eq!(ielr1.is_member(), lr1.is_member(), "{text}");
        assert_eq!(
            ielr1.conflicts().is_empty(),
            lr1.conflicts().is_empty(),
            "{text}"
        );

        // If it splits nothing, it keeps the states of LALR(1) with their numbers.
        let must_split = !acts_as_lr1(&g, &lr1, &lalr1);
        if ielr1.splits().is_empty() {
            assert!(
                pairs(&lalr1, &ielr1)
                    .iter()
                    .all(|(one, other)| one == other),
                "{text}"
            );
        }
        assert!(!lalr1.is_member() || ielr1.splits().is_empty(), "{text}");
        lalr_is_wrong += usize::from(must_split);
        lalr_is_silently_wrong += usize::from(must_split && lalr1.conflicts().is_empty());
    }
    assert!(
        lalr_is_wrong > 80 && lalr_is_silently_wrong > 4,
        "{lalr_is_wrong}, {lalr_is_silently_wrong}"
    );
}

#[test]
fn an_item_has_the_lookaheads_of_the_lr1_states_that_its_state_merges() {
    for (text, g) in samples().step_by(3) {
        let (sets, ielr1, lr1) = (
            Sets::new(&g),
            table(&g, Method::Ielr1),
            table(&g, Method::Lr1),
        );
        let entries = |table: &Table, state| {
            let items = table.automaton().closure(&g, state).into_iter();
            let items = items.zip(table.item_lookaheads(&g, &sets, state).unwrap());
            BTreeSet::from_iter(
                items
                    .flat_map(|(own, set)| Vec::from_iter(set.iter().map(|next| (own.item, next)))),
            )
        };
        let mut merged = BTreeMap::<StateId, BTreeSet<_>>::new();
        for (canonical, state) in pairs(&lr1, &ielr1) {
            merged
                .entry(state)
                .or_default()
                .extend(entries(&lr1, canonical));
        }
        assert_eq!(merged.len(), ielr1.automaton().states().len(), "{text}");
        for (state, expected) in merged {
            assert_eq!(entries(&ielr1, state), expected, "{text}");
        }
    }
}

#[test]
fn a_split_names_its_states_and_conflicts_of_lalr1() {
    for (text, g) in samples().step_by(3) {
        let (lalr1, ielr1) = (table(&g, Method::Lalr1), table(&g, Method::Ielr1));
        let mut copies = BTreeMap::<StateId, Vec<StateId>>::new();
        pairs(&lalr1, &ielr1)
            .into_iter()
            .for_each(|(core, state)| copies.entry(core).or_default().push(state));
        copies.retain(|_, states| states.len() > 1);
        assert_eq!(
            BTreeMap::from_iter(
                ielr1
                    .splits()
                    .iter()
                    .map(|split| (split.core, split.states.clone()))
            ),
            copies
        );
        for split in ielr1.splits() {
            let is_conflict =
                |cell| lalr1.conflicts().contains(cell) || lalr1.settled().contains(cell);
            assert!(
                !split.conflicts.is_empty() && split.conflicts.iter().all(is_conflict),
                "{text}"
            );
        }
    }
}

#[test]
fn splitting_stops_at_the_limit_on_states() {
    let g = grammar(NOT_LALR);
    let build = |max| {
        Table::new(
            &g,
            &Sets::new(&g),
            Method::Ielr1,
            &Budget::default().with(Limit::States, max),
        )
        .err()
    };
    assert_eq!(
        [build(14), build(13)],
        [
            None,
            Some(Stopped::Limit {
                limit: Limit::States,
                max: 13
            })
        ]
    );
}
