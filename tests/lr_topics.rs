//! The NFA of items, viable prefixes, and the two textbook ways to LALR(1), each against its
//! definition.

mod common;

use std::collections::BTreeSet;

use common::{grammar, random_grammars};
use parsewalk::budget::Budget;
use parsewalk::grammar::{Grammar, Item, ProductionId, Symbol};
use parsewalk::lalr::{Merging, Propagation};
use parsewalk::lr::{Automaton, Method, StateId, Table};
use parsewalk::sets::Sets;
use parsewalk::viable::{ItemId, ItemNfa, Path};

const PREFIXES: &str = "E -> a A | b B ; A -> c A | d ; B -> c B | d";

fn table(grammar: &Grammar, method: Method) -> Table {
    Table::new(grammar, &Sets::new(grammar), method, &Budget::default()).unwrap()
}

fn symbols(grammar: &Grammar, text: &str) -> Vec<Symbol> {
    text.split(' ')
        .map(|name| grammar.symbol(name).unwrap())
        .collect()
}

fn items_of(grammar: &Grammar, automaton: &Automaton, state: StateId) -> BTreeSet<Item> {
    automaton
        .closure(grammar, state)
        .iter()
        .map(|entry| entry.item)
        .collect()
}

/// Runs the NFA in the plain way, on all its states at once.
fn simulate(grammar: &Grammar, nfa: &ItemNfa, prefix: &[Symbol]) -> BTreeSet<Item> {
    let with_empty_edges = |mut states: BTreeSet<ItemId>| loop {
        let more = Vec::from_iter(
            states
                .iter()
                .flat_map(|&state| nfa.empty_edges(grammar, state)),
        );
        if more.iter().all(|state| states.contains(state)) {
            return states;
        }
        states.extend(more);
    };
    let mut states = with_empty_edges(nfa.states().take(1).collect());
    for &symbol in prefix {
        let edges = states
            .iter()
            .filter_map(|&state| nfa.symbol_edge(grammar, state));
        states = with_empty_edges(
            edges
                .filter(|&(on, _)| on == symbol)
                .map(|(_, to)| to)
                .collect(),
        );
    }
    states.into_iter().map(|state| nfa.item(state)).collect()
}

#[test]
fn the_books_items_and_prefixes() {
    let grammar = grammar(PREFIXES);
    assert_eq!(ItemNfa::new(&grammar).states().len(), 18);
    let automaton = Automaton::lr0(&grammar, &Budget::default()).unwrap();
    let end = Path::new(&automaton, &symbols(&grammar, "b c"))
        .end()
        .unwrap();
    let wanted = [(5, 1), (5, 0), (6, 0)]
        .map(|(production, dot)| Item::new(ProductionId::new(production), dot));
    assert_eq!(items_of(&grammar, &automaton, end), wanted.into());
    assert_eq!(Path::new(&automaton, &symbols(&grammar, "a b")).end(), None);
}

#[test]
fn a_path_ends_where_the_nfa_does_and_each_of_its_items_has_a_derivation() {
    let (mut rng, mut derivations) = (fastrand::Rng::with_seed(1), 0);
    for (text, grammar) in random_grammars(300) {
        let (nfa, automaton) = (
            ItemNfa::new(&grammar),
            Automaton::lr0(&grammar, &Budget::default()).unwrap(),
        );
        let all = Vec::from_iter(
            grammar
                .terminals()
                .map(Symbol::from)
                .chain(grammar.nonterminals().map(Symbol::from)),
        );
        for state in automaton.states() {
            let mut prefix = automaton.prefix(&grammar, state);
            prefix.extend((0..rng.usize(..3)).map(|_| all[rng.usize(..all.len())]));
            let path = Path::new(&automaton, &prefix);
            let valid = path
                .end()
                .map(|end| items_of(&grammar, &automaton, end))
                .unwrap_or_default();
            assert_eq!(valid, simulate(&grammar, &nfa, &prefix), "{text}");
            for item in nfa.states().map(|state| nfa.item(state)) {
                let steps = path
                    .derivation(&grammar, &automaton, item, &Budget::default())
                    .unwrap();
                assert_eq!(steps.last(), valid.get(&item), "{text}");
                let Some(first) = steps.first() else { continue };
                assert_eq!(first.production, ProductionId::START, "{text}");
                let spelled = steps
                    .iter()
                    .flat_map(|step| &grammar[step.production].body[..step.dot()]);
                assert!(spelled.eq(&prefix), "{text}");
                let expands = |pair: &[Item]| {
                    grammar.after_dot(pair[0]) == Some(grammar[pair[1].production].head.into())
                };
                assert!(steps.windows(2).all(expands), "{text}");
                derivations += 1;
            }
        }
    }
    assert!(derivations > 1000);
}

#[test]
fn the_books_merges() {
    let grammar = grammar("S -> B B ; B -> a B | b");
    let (lalr1, lr1) = (table(&grammar, Method::Lalr1), table(&grammar, Method::Lr1));
    let merging = Merging::new(&grammar, &lalr1, &lr1);
    let members =
        |state| Vec::from_iter(merging.members(state).iter().map(|member| member.index()));
    let merged: Vec<_> = lalr1
        .automaton()
        .states()
        .map(members)
        .filter(|members| members.len() > 1)
        .collect();
    assert_eq!(merged, [[3, 6], [4, 7], [8, 9]]);
}

#[test]
fn members_share_their_core_and_merging_spoils_exactly_the_grammars_that_are_lr1_but_not_lalr1() {
    let spoiled = "S -> a A d | b B d | a B e | b A e ; A -> c ; B -> c";
    for (text, grammar) in random_grammars(500).chain([(spoiled.to_owned(), grammar(spoiled))]) {
        let (lalr1, lr1) = (table(&grammar, Method::Lalr1), table(&grammar, Method::Lr1));
        let merging = Merging::new(&grammar, &lalr1, &lr1);
        for state in lalr1.automaton().states() {
            let same_core =
                Vec::from_iter(lr1.automaton().with_core(lalr1.automaton().kernel(state)));
            assert_eq!(merging.members(state), same_core, "{text}");
        }
        let is_clean = lalr1
            .automaton()
            .states()
            .all(|state| merging.new_conflicts(&lalr1, &lr1, state).is_empty());
        assert!(!lr1.is_member() || is_clean == lalr1.is_member(), "{text}");
    }
}

/// Figure 4.47 of the Dragon Book.
#[test]
fn the_books_passes() {
    let grammar = grammar("S -> L = R | R ; L -> * R | id ; R -> L");
    let automaton = Automaton::lr0(&grammar, &Budget::default()).unwrap();
    let working = Propagation::new(
        &grammar,
        &Sets::new(&grammar),
        &automaton,
        &Budget::default(),
    )
    .unwrap();
    let cell = |id, pass| {
        working
            .after(&grammar, id, pass)
            .iter()
            .map(|id| grammar.name(id))
            .collect::<String>()
    };
    let rows = working
        .kernel_items()
        .map(|id| Vec::from_iter((0..=working.passes()).map(|pass| cell(id, pass))).join("|"));
    let book = [
        "$|$|$|$",
        "|$|$|$",
        "|$|$|$",
        "|$|$|$",
        "|$|$|$",
        "=|=$|=$|=$",
        "=|=$|=$|=$",
        "||$|$",
        "|=|=$|=$",
        "|=|=$|=$",
        "|||$",
    ];
    assert_eq!(Vec::from_iter(rows), book);
}

#[test]
fn propagation_ends_in_the_lookaheads_of_the_table() {
    for (text, grammar) in random_grammars(500) {
        let (sets, table) = (Sets::new(&grammar), table(&grammar, Method::Lalr1));
        let working =
            Propagation::new(&grammar, &sets, table.automaton(), &Budget::default()).unwrap();
        for id in working.kernel_items() {
            let (state, item) = working.item(id);
            let index = table
                .automaton()
                .kernel(state)
                .iter()
                .position(|&own| own == item)
                .unwrap();
            let wanted = &table.item_lookaheads(&grammar, &sets, state).unwrap()[index];
            assert_eq!(
                &working.after(&grammar, id, working.passes()),
                wanted,
                "{text}"
            );
        }
    }
}
