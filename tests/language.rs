//! The shortest sentences and the comparison of languages, against brute force.

mod common;

use std::collections::BTreeSet;

use common::{grammar, language, random_grammars, random_text};
use parsewalk::budget::{Budget, Limit, Stopped};
use parsewalk::grammar::{Grammar, TerminalId};
use parsewalk::language::{Comparison, Side, compare, sentences};
use parsewalk::transform::{Options, Step, run};

fn spelled(grammar: &Grammar, sentence: &[TerminalId]) -> Vec<String> {
    sentence
        .iter()
        .map(|&id| grammar.text(id).to_owned())
        .collect()
}

fn shortest(text: &str, count: usize) -> Vec<String> {
    let grammar = grammar(text);
    let listed = sentences(&grammar, count, &Budget::default());
    assert_eq!(listed.stopped, None);
    listed
        .found
        .iter()
        .map(|sentence| spelled(&grammar, sentence).join(" "))
        .collect()
}

/// A grammar whose first symbol derives only a sentence of 2 to the power of `levels` terminals.
fn doubling(levels: usize) -> String {
    let rules = (0..levels).map(|n| format!("N{n} -> N{0} N{0} ; ", n + 1));
    format!("{}N{levels} -> a", String::from_iter(rules))
}

#[test]
fn sentences_are_distinct_derivable_and_shortest() {
    for (text, grammar) in random_grammars(400) {
        let short = language(&grammar, 5);
        let mut lengths = Vec::from_iter(short.iter().map(Vec::len));
        lengths.sort();
        for count in [0, 1, 5, 40] {
            let found = sentences(&grammar, count, &Budget::default()).found;
            assert!(
                found.len() <= count && found.is_sorted_by_key(Vec::len),
                "{text}"
            );
            assert_eq!(BTreeSet::from_iter(&found).len(), found.len(), "{text}");
            let found = Vec::from_iter(found.iter().filter(|sentence| sentence.len() <= 5));
            assert!(
                found.iter().all(|&sentence| short.contains(sentence)),
                "{text}"
            );
            assert_eq!(
                Vec::from_iter(found.iter().map(|s| s.len())),
                lengths[..count.min(lengths.len())],
                "{text}"
            );
        }
    }
}

#[test]
fn a_finite_language_is_listed_whole() {
    assert_eq!(
        shortest("S -> A A | S ; A -> a | ε | A", usize::MAX),
        ["", "a", "a a"]
    );
    assert_eq!(shortest("S -> S a", 3), [""; 0]);
    assert_eq!(
        shortest("E -> E + E | ( E ) | id", 3),
        ["id", "( id )", "id + id"]
    );
}

#[test]
fn an_exponentially_long_sentence_is_a_limit() {
    let listed = sentences(
        &grammar(&format!("S -> b | N0 ; {}", doubling(200))),
        5,
        &Budget::default(),
    );
    assert_eq!(listed.found.len(), 1);
    assert!(matches!(
        listed.stopped,
        Some(Stopped::Limit {
            limit: Limit::Search,
            ..
        })
    ));
    assert_eq!(
        sentences(&grammar(&doubling(16)), 5, &Budget::default()).found[0].len(),
        1 << 16
    );
}

#[test]
fn a_witness_is_a_shortest_difference() {
    let mut differences = BTreeSet::new();
    for seed in 0..600 {
        // One change to a grammar tends to show only in longer sentences.
        let text = random_text(seed);
        let other = match seed % 3 {
            0 => random_text(seed + 1),
            1 => format!("{text} | a b S"),
            _ => text
                .rsplit_once(" c")
                .map_or(text.clone(), |(start, end)| format!("{start} d{end}")),
        };
        let grammars = [grammar(&text), grammar(&other)];
        let [ours, theirs] = grammars
            .each_ref()
            .map(|one| BTreeSet::from_iter(language(one, 5).iter().map(|s| spelled(one, s))));
        let least = ours.symmetric_difference(&theirs).map(Vec::len).min();
        let found = compare(&grammars[0], &grammars[1], 5, &Budget::default()).unwrap();
        assert_eq!(
            found.witness.as_ref().map(|witness| witness.sentence.len()),
            least,
            "{text} against {other}"
        );
        assert_eq!(found.length, least.unwrap_or(5));
        differences.insert(least);
        if let Some(witness) = found.witness {
            let sentence = Vec::from_iter(witness.sentence.iter().map(|name| name.to_string()));
            let wanted = (
                witness.only_in == Side::First,
                witness.only_in == Side::Second,
            );
            assert_eq!(
                (ours.contains(&sentence), theirs.contains(&sentence)),
                wanted,
                "{text} against {other}"
            );
        }
    }
    assert_eq!(differences.len(), 7, "every length, and no difference");
}

#[test]
fn transforms_keep_longer_sentences_too() {
    for (text, before) in random_grammars(150) {
        for &step in Step::ALL {
            if let Some(after) =
                run(&before, &[step], &Options::default(), &Budget::default()).result()
            {
                let found = compare(&before, after, 8, &Budget::default()).unwrap();
                assert_eq!(
                    (found.length, found.witness),
                    (8, None),
                    "{step:?} on {text}"
                );
            }
        }
    }
}

#[test]
fn a_comparison_claims_only_what_it_checked() {
    let (all, most) = (
        grammar("S -> a S | ε"),
        grammar(&format!(
            "S -> A A A A A A A A A ; A -> a | ε ; {}",
            doubling(99)
        )),
    );
    let far = compare(&all, &most, 20, &Budget::default()).unwrap();
    assert_eq!(
        (far.length, far.witness.unwrap().only_in),
        (10, Side::First)
    );
    let near = compare(&all, &most, 20, &Budget::default().with(Limit::Search, 60)).unwrap();
    assert!(near.length < 10 && near.witness.is_none() && near.stopped.is_some());
    assert_eq!(
        compare(&all, &all, usize::MAX, &Budget::default())
            .unwrap()
            .length,
        Comparison::MAX_LENGTH
    );

    let cancelled = Budget::default();
    cancelled.cancel();
    assert_eq!(compare(&all, &most, 8, &cancelled), Err(Stopped::Cancelled));
    assert_eq!(
        sentences(&all, 5, &cancelled).stopped,
        Some(Stopped::Cancelled)
    );
}
