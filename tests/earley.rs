//! Earley's parser against brute force.

mod common;

use std::collections::BTreeSet;

use common::{grammar, language, random_grammars};
use parsewalk::budget::{Budget, Limit, Stopped};
use parsewalk::grammar::{Grammar, ProductionId, Symbol, TerminalId};
use parsewalk::parse::Order;
use parsewalk::parse::earley::{Forest, Outcome, TreeCount, parse};
use parsewalk::sets::Sets;

fn tokens(grammar: &Grammar, input: &str) -> Vec<TerminalId> {
    input
        .split_whitespace()
        .map(|name| grammar.symbol(name).unwrap().terminal().unwrap())
        .collect()
}

fn outcome(grammar: &Grammar, input: &[TerminalId]) -> Outcome {
    parse(grammar, &Sets::new(grammar), input, &Budget::default()).unwrap()
}

fn forest(grammar: &Grammar, input: &str) -> Forest {
    let Outcome::Accepted(forest) = outcome(grammar, &tokens(grammar, input)) else {
        panic!("rejected")
    };
    forest
}

/// Every leftmost derivation of the input in at most `steps` steps.
fn derivations(
    grammar: &Grammar,
    input: &[TerminalId],
    steps: usize,
) -> BTreeSet<Vec<ProductionId>> {
    let mut found = BTreeSet::new();
    let mut pending = vec![(vec![Symbol::from(grammar.start())], input, Vec::new())];
    while let Some((mut stack, rest, taken)) = pending.pop() {
        let terminals = stack.iter().filter_map(|symbol| symbol.terminal()).count();
        if terminals > rest.len() || taken.len() + stack.len() - terminals > steps {
            continue;
        }
        match stack.pop() {
            None if rest.is_empty() => _ = found.insert(taken),
            Some(Symbol::Terminal(id)) if rest[0] == id => pending.push((stack, &rest[1..], taken)),
            Some(Symbol::Nonterminal(id)) => {
                pending.extend(grammar.productions_of(id).iter().map(|&id| {
                    let stack = stack
                        .iter()
                        .chain(grammar[id].body.iter().rev())
                        .copied()
                        .collect();
                    (stack, rest, [&taken[..], &[id]].concat())
                }))
            }
            _ => {}
        }
    }
    found
}

fn strings(grammar: &Grammar, length: usize) -> Vec<Vec<TerminalId>> {
    let mut all = vec![Vec::new()];
    let mut next = 0;
    while all.get(next).is_some_and(|start| start.len() < length) {
        let start = all[next].clone();
        all.extend(grammar.terminals().map(|id| [&start[..], &[id]].concat()));
        next += 1;
    }
    all
}

#[test]
fn it_accepts_the_language_and_rejects_at_the_first_hopeless_token() {
    for (text, grammar) in random_grammars(300) {
        let sentences = language(&grammar, 4);
        let position_of = |input: &[TerminalId]| match outcome(&grammar, input) {
            Outcome::Accepted(_) => input.len(),
            Outcome::Rejected { position, .. } => position,
        };
        for input in strings(&grammar, 3) {
            let Outcome::Rejected { position, expected } = outcome(&grammar, &input) else {
                assert!(sentences.contains(&input), "{text}");
                continue;
            };
            assert!(!sentences.contains(&input), "{text}");
            let read = &input[..position];
            assert_eq!(
                expected.contains(grammar.end_marker()),
                sentences.contains(read),
                "{text}"
            );
            assert!(position == 0 || !expected.is_empty(), "{text}");
            for terminal in grammar.terminals() {
                let longer = [read, &[terminal]].concat();
                assert_eq!(
                    expected.contains(terminal),
                    position_of(&longer) > position,
                    "{text}"
                );
                assert!(
                    expected.contains(terminal)
                        || !sentences.iter().any(|s| s.starts_with(&longer)),
                    "{text}"
                );
            }
        }
    }
}

#[test]
fn the_trees_are_all_the_derivations_once_each() {
    const STEPS: usize = 8;
    const LISTED: usize = 30;
    let mut endless = 0;
    for (text, grammar) in random_grammars(400) {
        for input in language(&grammar, 4).into_iter().take(6) {
            let Outcome::Accepted(forest) = outcome(&grammar, &input) else {
                panic!("{text}")
            };
            let trees: Vec<_> = (0..LISTED)
                .map_while(|index| forest.tree(&grammar, index))
                .collect();
            assert!(trees.iter().all(|tree| tree.sentence() == input), "{text}");
            let listed: Vec<Vec<_>> = trees
                .iter()
                .map(|tree| tree.derivation(Order::Leftmost).collect())
                .collect();
            assert_eq!(BTreeSet::from_iter(&listed).len(), listed.len(), "{text}");
            assert!(
                listed.iter().all(|other| listed[0].len() <= other.len()),
                "{text}"
            );
            assert_eq!(forest.is_ambiguous(), listed.len() > 1, "{text}");
            let complete_to = match forest.count() {
                TreeCount::Exactly(count) if count <= LISTED as u64 => {
                    assert_eq!(listed.len() as u64, count, "{text}");
                    STEPS
                }
                TreeCount::Infinite => {
                    endless += 1;
                    assert!(listed.is_sorted_by_key(Vec::len), "{text}");
                    STEPS.min(listed[LISTED - 1].len() - 1)
                }
                _ => 0,
            };
            let small: BTreeSet<_> = listed
                .into_iter()
                .filter(|steps| steps.len() <= complete_to)
                .collect();
            assert_eq!(small, derivations(&grammar, &input, complete_to), "{text}");
        }
    }
    assert!(endless > 20);
}

#[test]
fn sums_have_catalan_many_trees() {
    let sums = grammar("E -> E + E | n");
    let count = |operators: usize| forest(&sums, &format!("n{}", " + n".repeat(operators))).count();
    assert_eq!(
        [1, 2, 3, 10].map(count),
        [1, 2, 5, 16_796].map(TreeCount::Exactly)
    );
    let many = forest(&sums, &format!("n{}", " + n".repeat(50)));
    assert_eq!(many.count(), TreeCount::Many);
    assert_eq!(
        many.tree(&sums, usize::MAX - 1).unwrap().sentence().len(),
        101
    );
}

#[test]
fn a_cycle_counts_only_where_a_tree_can_use_it() {
    let cyclic = grammar("S -> a | B b ; B -> B | a");
    assert_eq!(forest(&cyclic, "a").count(), TreeCount::Exactly(1));
    assert_eq!(forest(&cyclic, "a b").count(), TreeCount::Infinite);
}

#[test]
fn the_root_is_the_start_as_written() {
    for text in ["S' -> S ; S -> a", "S -> a"] {
        let grammar = grammar(text);
        let tree = forest(&grammar, "a").tree(&grammar, 0).unwrap();
        assert_eq!(tree[tree.roots()[0]].symbol(), grammar.start().into());
    }
}

#[test]
fn deep_inputs_take_linear_work() {
    let lists = grammar("E -> T R ; R -> + T R | ε ; T -> ( E ) | n");
    let depth = 100_000;
    for input in [
        format!("n{}", " + n".repeat(depth)),
        format!("{}n{}", "( ".repeat(depth), " )".repeat(depth)),
    ] {
        assert_eq!(
            forest(&lists, &input)
                .tree(&lists, 0)
                .unwrap()
                .sentence()
                .len(),
            2 * depth + 1
        );
    }
}

#[test]
fn large_charts_and_trees_are_refused() {
    let doubling: Vec<String> = (0..60)
        .map(|n| format!("A{n} -> A{m} A{m}", m = n + 1))
        .collect();
    let budget = Budget::default().with(Limit::Earley, 10_000);
    for (text, input) in [
        ("S -> S S | a".to_owned(), "a ".repeat(200)),
        (doubling.join(" ; ") + " ; A60 -> ε", String::new()),
    ] {
        let grammar = grammar(&text);
        let stopped = parse(
            &grammar,
            &Sets::new(&grammar),
            &tokens(&grammar, &input),
            &budget,
        )
        .unwrap_err();
        assert_eq!(
            stopped,
            Stopped::Limit {
                limit: Limit::Earley,
                max: 10_000
            }
        );
    }
}
