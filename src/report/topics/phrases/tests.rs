//! How answers about phrases are marked.

use std::sync::Arc;

use parsewalk::budget::Budget;
use parsewalk::notation;

use super::TOPIC;
use crate::report::analysis::Analysis;
use crate::report::practice::Attempt;
use crate::report::text::Text;
use crate::report::topics::{Drill, Marks, Place, Selection};

const POWER: &str = "E->E+T|T\nT->T*F|F\nF->P↑F|P\nP->(E)|i";

fn drills(rules: &str, form: &str) -> Vec<Box<dyn Drill>> {
    let budget = Budget::default();
    let grammar = notation::read(rules, &Default::default(), &budget)
        .unwrap()
        .grammar;
    let analysis = Arc::new(Analysis::new(grammar, Default::default()));
    Selection::of(&TOPIC)
        .work_out(analysis, Some(form.into()), &budget)
        .unwrap()
        .drills(Place::default())
}

fn marked(drill: &dyn Drill, answer: &str, attempt: Attempt) -> String {
    match drill.mark(answer, attempt) {
        Marks::Right(_) => "right".to_owned(),
        Marks::Wrong(mistakes) => Text::join(mistakes, " ").to_string(),
        Marks::Unreadable(_) => "unreadable".to_owned(),
    }
}

#[test]
fn the_solution_is_right_in_any_order() {
    let named = "%token name /[A-Za-z]+/\nE -> E + T | T\nT -> name";
    for (rules, form) in [
        (POWER, "T+F*P+i"),
        ("S -> A a A\nA -> ε | b", "a"),
        (named, "<E>+<T>+x"),
    ] {
        let drills = drills(rules, form);
        assert_eq!(drills.len(), 5);
        for drill in drills {
            let answer =
                Vec::from_iter(drill.solution().iter().rev().map(Text::to_string)).join("\n");
            assert_eq!(
                marked(&*drill, &answer, Attempt::First),
                "right",
                "{answer}"
            );
        }
    }
}

#[test]
fn each_mistake_gets_its_own_reason() {
    let drills = drills(POWER, "T+F*P+i");
    let [all, simple, handle, prime, leftmost_prime] = &drills[..] else {
        panic!("five questions")
    };
    for (drill, answer, reason) in [
        (all, "P+i", "No inner node"),
        (all, "T*F", "do not stand side by side"),
        (all, "T\nT", "not this many times"),
        (all, "T+x", "unreadable"),
        (simple, "T\nF\nP\ni\nF*P", "not simple"),
        (
            simple,
            "T\nF\nP",
            "Missing: i. It is simple: the one step P → i",
        ),
        (handle, "i", "further left"),
        (prime, "T", "holds no terminal"),
        (prime, "T+F*P", "holds the smaller prime phrase F * P"),
        (leftmost_prime, "i", "Another prime phrase is further left"),
    ] {
        let marks = marked(&**drill, answer, Attempt::Later);
        assert!(marks.contains(reason), "{answer}: {marks}");
    }
    assert!(
        !marked(&**simple, "T\nF\nP", Attempt::First).contains("Missing: i"),
        "a first try gives nothing away"
    );
}

#[test]
fn equal_strings_at_two_places_are_two_phrases() {
    let simple = &drills(POWER, "i+i")[1];
    assert_eq!(marked(&**simple, "i\ni", Attempt::First), "right");
    assert!(marked(&**simple, "i", Attempt::First).contains("missing"));
}

#[test]
fn commas_may_separate_phrases_and_neighbouring_empty_ones_count_either_way() {
    let mark = |rules, form, answer| marked(&*drills(rules, form)[0], answer, Attempt::First);
    assert_eq!(mark(POWER, "E+T*F", "T*F, E+T*F"), "right");
    assert_eq!(mark("L -> L , a | a", "a,a", "a\na,a"), "right");
    let empties = "S -> A B c\nA -> ε\nB -> ε | b";
    assert_eq!(
        [
            mark(empties, "c", "eps\nc"),
            mark(empties, "c", "eps\neps\nc")
        ],
        ["right"; 2]
    );
    assert_ne!(mark(empties, "c", "c"), "right");
}
