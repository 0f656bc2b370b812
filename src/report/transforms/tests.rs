use parsewalk::budget::{Budget, Limit};
use parsewalk::grammar::{Draft, Grammar};
use parsewalk::language::compare;
use parsewalk::practice::mark_rewrite;
use parsewalk::sets::Sets;
use parsewalk::transform::{Options, run};

use super::*;
use crate::report::languages::{comparison, rewrite_verdict};
use crate::report::layout::width;
use crate::report::names::EndMarker;
use crate::report::words::{Language, Voice};
use crate::report::writers::{self, Style};

/// Builds `"S -> a S | ε ; A -> b"`, where a capital begins each nonterminal.
fn grammar(text: &str) -> Grammar {
    let word = |name: &str| match name.starts_with(char::is_uppercase) {
        true => Word::Nonterminal(name.into()),
        false => Word::Terminal(name.into()),
    };
    let mut draft = Draft::default();
    for (head, bodies) in text.split(" ; ").filter_map(|rule| rule.split_once(" -> ")) {
        let rule = |body: &str| {
            Rule::new(
                head,
                body.split(' ')
                    .filter(|&name| name != "ε")
                    .map(word)
                    .collect(),
            )
        };
        draft.rules.extend(bodies.split(" | ").map(rule));
    }
    draft.build(&Budget::default()).unwrap()
}

fn take(text: &str, step: Step) -> Run {
    run(
        &grammar(text),
        &[step],
        &Options::default(),
        &Budget::default(),
    )
}

#[test]
fn the_working_can_be_copied_into_homework() {
    let mut page = Vec::new();
    for (text, step) in [
        (
            "S -> A c | c ; A -> B b | b ; B -> S a | a",
            Step::LeftRecursion,
        ),
        (
            "S -> a | N S b | A ; N -> ε ; A -> S | U ; U -> U u",
            Step::LeftRecursion,
        ),
        ("A -> a b c | a b d | a | e", Step::LeftFactor),
        ("S -> B | C ; B -> a B | b ; C -> a C | c", Step::Ll1),
        (
            "S -> A p | B q ; A -> a A p | d ; B -> a B q | e",
            Step::DeepFactor,
        ),
        ("S -> ( S ) S | ε", Step::Cnf),
    ] {
        let mut blocks = vec![Block::Heading(2, text!("{} on {}", step_name(step), text))];
        blocks.extend(explain(&take(text, step)));
        writers::text::write(
            &mut page,
            &blocks,
            Style {
                width: Some(80),
                ..Style::default()
            },
        )
        .unwrap();
        page.push(b'\n');
    }
    insta::assert_snapshot!(String::from_utf8(page).unwrap());
}

#[test]
fn titles_fit_the_list_and_names_differ() {
    for language in Language::all() {
        let fit = || {
            Step::ALL
                .iter()
                .all(|&step| width(&step_title(step).into()) <= 18)
        };
        assert!(
            Voice {
                language,
                ..Voice::default()
            }
            .during(fit)
        );
    }
    assert_eq!(
        indexmap::IndexSet::<_>::from_iter(Step::ALL.iter().map(|&step| step_name(step))).len(),
        Step::ALL.len()
    );
}

#[test]
fn an_empty_language_is_named() {
    let failed = take("S -> S a | S b", Step::LeftRecursion).failure.unwrap();
    assert!(
        failure(&failed)
            .to_string()
            .starts_with("The language is empty")
    );
}

#[test]
fn the_verdict_names_the_conflict_that_is_left() {
    let verdict = |text| {
        let done = take(text, Step::Ll1);
        let after = done.result().unwrap();
        let table = ll::Table::new(after, &Sets::new(after), &Budget::default()).unwrap();
        ll1_verdict(&Names::new(after, EndMarker::Dollar), &table).to_string()
    };
    assert_eq!(verdict("L -> L a | a"), "The result is LL(1).");
    assert_eq!(
        verdict("S -> i S | i S e S | a"),
        "The result is not LL(1). One conflict is left: M[S', e] holds S' → e S and S' → ε."
    );
}

#[test]
fn a_comparison_says_how_far_it_looked() {
    let said = |other, budget: Budget| {
        comparison(
            &compare(&grammar("S -> a S | a"), &grammar(other), 8, &budget).unwrap(),
            "one",
            "two",
        )
        .to_string()
    };
    assert_eq!(
        said("S -> S S | a", Budget::default()),
        "one and two have the same sentences of up to 8 terminals. Longer ones were not checked."
    );
    assert!(
        said("S -> S S | a", Budget::default().with(Limit::Search, 5))
            .contains("up to 1 terminal. Longer")
    );
    assert_eq!(
        said("S -> a S | ε", Budget::default()),
        "The languages differ: two derives the empty sentence ε and one does not."
    );
}

#[test]
fn marking_says_what_is_left_and_what_is_lost() {
    let (original, answer) = (
        grammar("L -> L a | a"),
        grammar("L -> N L a | a a ; N -> ε"),
    );
    let verdict =
        mark_rewrite(&original, Step::LeftRecursion, &answer, &Budget::default()).unwrap();
    assert_eq!(
        Vec::from_iter(rewrite_verdict(&verdict).iter().map(Text::to_string)),
        [
            "L is still left-recursive, through L → N L a: the symbols in front of it can derive ε.",
            "A sentence is lost: the original derives the sentence a and your grammar does not."
        ]
    );
}
