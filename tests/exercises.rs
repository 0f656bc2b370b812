//! Exercises are in their class and never change; a transformed grammar is marked by what it
//! achieves.

mod common;

use std::collections::BTreeSet;

use common::{grammar, random_grammars};
use parsewalk::budget::Budget;
use parsewalk::grammar::{Grammar, Rule};
use parsewalk::language::Side;
use parsewalk::lr::Method;
use parsewalk::practice::{Class, RewriteVerdict, Undone, exercise, mark_rewrite};
use parsewalk::sets::Sets;
use parsewalk::transform::{Options, Step, run};
use parsewalk::{ll, lr};

fn classes() -> impl Iterator<Item = Class> {
    [Class::Ll1]
        .into_iter()
        .chain(Method::ALL.iter().copied().map(Class::Lr))
}

fn spelled(grammar: &Grammar) -> String {
    let rule = |rule: &Rule| {
        rule.body
            .iter()
            .fold(format!("{} ->", rule.head), |text, word| {
                text + " " + word.name()
            })
    };
    Vec::from_iter(grammar.to_draft().rules.iter().map(rule)).join(" ; ")
}

#[test]
fn exercises_are_small_varied_and_in_their_class() {
    let budget = Budget::default();
    for class in classes() {
        let mut distinct = BTreeSet::new();
        for seed in (0..99).chain([u64::MAX]) {
            let made = exercise(class, seed);
            let (sets, text) = (Sets::new(&made), spelled(&made));
            let fits = |method: &&Method| {
                lr::Table::new(&made, &sets, **method, &budget)
                    .unwrap()
                    .is_member()
            };
            match class {
                Class::Lr(method) => {
                    assert_eq!(Method::ALL.iter().find(fits), Some(&method), "{text}")
                }
                _ => assert_eq!(
                    ll::Table::new(&made, &sets, &budget).unwrap().conflicts(),
                    [],
                    "{text}"
                ),
            }
            assert!((3..=10).contains(&made.productions().len()), "{text}");
            assert!(
                run(&made, &[Step::Simplify], &Options::default(), &budget).stages[0]
                    .moves
                    .is_empty(),
                "{text}"
            );
            distinct.insert(text);
        }
        assert!(
            distinct.len() >= 80,
            "{class:?} has only {}",
            distinct.len()
        );
    }
}

/// Teachers set work by seed. If this fails, mend the generator: the values here never change.
#[test]
fn a_seed_gives_the_same_grammar_for_ever() {
    let first = classes().map(|class| spelled(&exercise(class, 1)));
    assert_eq!(
        Vec::from_iter(first),
        [
            "S -> A ; S -> a S B b ; A -> c A A ; A -> d ; B -> d C ; B -> ; C -> d ; C -> e",
            "S -> a A b ; S -> B ; A -> A c S ; A -> d ; B -> e S d ; B -> c",
            "E -> E - T ; E -> T ; T -> T / F ; T -> F ; F -> id ; F -> ! num",
            "S -> V = E ; S -> id ; V -> id ; V -> * V ; E -> V ; E -> E + num",
            "S -> a A ; S -> B b ; S -> C c ; A -> B c ; A -> C b ; B -> D ; C -> D ; D -> d D e ; D -> d e"
        ]
    );
    let all = classes()
        .flat_map(|class| (0..300).map(move |seed| spelled(&exercise(class, seed)).into_bytes()));
    let fnv = all.flatten().fold(0xcbf2_9ce4_8422_2325_u64, |sum, byte| {
        (sum ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    });
    assert_eq!(fnv, 0xb5fd_e2cf_32f6_48e6);
}

fn mark(original: &str, step: Step, answer: &str) -> RewriteVerdict {
    mark_rewrite(
        &grammar(original),
        step,
        &grammar(answer),
        &Budget::default(),
    )
    .unwrap()
}

#[test]
fn our_own_result_is_right_and_an_unchanged_grammar_only_where_there_was_no_job() {
    let budget = Budget::default();
    for (text, original) in random_grammars(40) {
        for &step in Step::ALL {
            let done = run(&original, &[step], &Options::default(), &budget);
            let Some(ours) = done.result() else { continue };
            let is_right = |answer| {
                mark_rewrite(&original, step, answer, &budget)
                    .unwrap()
                    .is_right()
            };
            assert!(is_right(ours), "{step:?} on {text}");
            if !matches!(step, Step::DeepFactor | Step::Cnf | Step::Ll1) {
                let no_job = done.stages.iter().all(|stage| stage.moves.is_empty());
                assert_eq!(is_right(&original), no_job, "{step:?} on {text}");
            }
        }
    }
}

#[test]
fn any_names_and_any_way_are_right() {
    let list = "L -> L , x | x";
    assert!(mark(list, Step::LeftRecursion, "Q -> x , Q | x").is_right());
    assert!(mark(list, Step::Ll1, "列 -> x 尾 ; 尾 -> , 列 | ε").is_right());
    let dangling = "S -> i S | i S e S | a";
    assert!(mark(dangling, Step::Ll1, "S -> i S R | a ; R -> ε | e S").is_right());
}

#[test]
fn a_lost_or_gained_sentence_is_named() {
    let witness = |answer| {
        let witness = mark("L -> L , x | x", Step::LeftRecursion, answer)
            .comparison
            .witness
            .unwrap();
        (witness.sentence.join(" "), witness.only_in)
    };
    assert_eq!(
        witness("L -> x R ; R -> , x | ε"),
        ("x , x , x".into(), Side::First)
    );
    assert_eq!(
        witness("L -> x R | ε ; R -> , x R | ε"),
        (String::new(), Side::Second)
    );
}

#[test]
fn what_is_left_undone_is_named() {
    type RuleAt<'a> = &'a dyn Fn(usize) -> Rule;
    let left = |text: &str, step, make: &dyn Fn(RuleAt) -> Undone| {
        let rules = grammar(text).to_draft().rules;
        assert_eq!(
            mark(text, step, text).undone,
            [make(&|index| rules[index].clone())],
            "{text}"
        );
    };
    left("S -> a | S", Step::Simplify, &|rule| {
        Undone::SelfLoop(rule(1))
    });
    left("S -> a | B ; B -> b B", Step::Simplify, &|_| {
        Undone::Unproductive("B".into())
    });
    left("S -> a ; B -> b", Step::Simplify, &|_| {
        Undone::Unreachable("B".into())
    });
    left(
        "S -> a | N A ; A -> S b ; N -> ε",
        Step::LeftRecursion,
        &|rule| Undone::LeftRecursion(vec![rule(1), rule(2)]),
    );
    left("S -> a b | c | a", Step::Ll1, &|rule| {
        Undone::CommonPrefix(rule(0), rule(2))
    });
    left("S -> a | B ; B -> a b", Step::DeepFactor, &|rule| {
        Undone::HiddenPrefix(rule(0), rule(1), "a".into())
    });
    left("S -> a | B ; B -> a b", Step::Ll1, &|rule| {
        Undone::Conflict(rule(0), rule(1), Some("a".into()))
    });
    left("S -> ε | B ; B -> b | ε", Step::Ll1, &|rule| {
        Undone::Conflict(rule(0), rule(1), None)
    });
    left("S -> a B ; B -> ε", Step::Epsilon, &|rule| {
        Undone::EmptyRule(rule(1))
    });
    left("S -> a S | ε", Step::Epsilon, &|rule| {
        Undone::EmptyStartInUse(rule(0))
    });
    left("S -> B ; B -> b", Step::Unit, &|rule| {
        Undone::UnitRule(rule(0))
    });
    left("S -> a S | b", Step::Cnf, &|rule| Undone::NotPair(rule(0)));
}
