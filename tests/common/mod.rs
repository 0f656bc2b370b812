//! Small grammars for tests, written out or drawn at random, and their languages by brute force.
#![allow(dead_code, reason = "each test program uses its own part of this")]

use std::collections::BTreeSet;

use parsewalk::budget::Budget;
use parsewalk::grammar::{Draft, Grammar, Rule, Symbol, TerminalId, Word};

/// Builds `"S -> a S | ε ; A -> b"` without going through the readers.
pub fn grammar(text: &str) -> Grammar {
    let rules: Vec<(&str, &str)> = text
        .split(" ; ")
        .map(|rule| rule.split_once(" -> ").unwrap())
        .collect();
    let word = |name: &str| match rules.iter().any(|&(head, _)| head == name) {
        true => Word::Nonterminal(name.into()),
        false => Word::Terminal(name.into()),
    };
    let mut draft = Draft::default();
    for &(head, bodies) in &rules {
        for body in bodies.split(" | ") {
            draft.rules.push(Rule::new(
                head,
                body.split_whitespace()
                    .filter(|&name| name != "ε")
                    .map(word)
                    .collect(),
            ));
        }
    }
    draft.build(&Budget::default()).unwrap()
}

/// The text of a grammar with ε rules, cycles and useless symbols left in. A seed always gives the
/// same one.
pub fn random_text(seed: u64) -> String {
    let mut rng = fastrand::Rng::with_seed(seed);
    let heads = &["S", "A", "B", "C", "D"][..rng.usize(1..=5)];
    let terminals = &["a", "b", "c", "d"][..rng.usize(2..=4)];
    let symbols = [heads, terminals, terminals].concat();
    let mut rules = Vec::new();
    for head in heads {
        let mut bodies = BTreeSet::new();
        for _ in 0..rng.usize(1..=3) {
            let length = [0, 1, 1, 2, 2, 3, 3, 4][rng.usize(..8)];
            let body: Vec<&str> = (0..length)
                .map(|_| symbols[rng.usize(..symbols.len())])
                .collect();
            bodies.insert(if body.is_empty() {
                "ε".to_owned()
            } else {
                body.join(" ")
            });
        }
        let mut bodies = Vec::from_iter(bodies);
        rng.shuffle(&mut bodies);
        rules.push(format!("{head} -> {}", bodies.join(" | ")));
    }
    rules.join(" ; ")
}

/// That many random grammars, each with its text for the message of a failure.
pub fn random_grammars(count: u64) -> impl Iterator<Item = (String, Grammar)> {
    (0..count)
        .map(random_text)
        .map(|text| (text.clone(), grammar(&text)))
}

/// Every sentence of at most `length` terminals.
pub fn language(grammar: &Grammar, length: usize) -> BTreeSet<Vec<TerminalId>> {
    let mut derived = vec![BTreeSet::<Vec<TerminalId>>::new(); grammar.nonterminals().len()];
    let mut grew = true;
    while std::mem::take(&mut grew) {
        for production in grammar.productions().map(|id| &grammar[id]) {
            let mut made = BTreeSet::from([Vec::new()]);
            for &symbol in &production.body {
                let ends = match symbol {
                    Symbol::Terminal(id) => &BTreeSet::from([vec![id]]),
                    Symbol::Nonterminal(id) => &derived[id.index()],
                };
                let pairs = made
                    .iter()
                    .flat_map(|start| ends.iter().map(move |end| (start, end)));
                made = pairs
                    .filter(|(a, b)| a.len() + b.len() <= length)
                    .map(|(a, b)| [&a[..], b].concat())
                    .collect();
            }
            for sentence in made {
                grew |= derived[production.head.index()].insert(sentence);
            }
        }
    }
    derived.swap_remove(grammar.start().index())
}
