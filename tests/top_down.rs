//! Recursive descent against the predictive parser, and LL(k) against its definition.

mod common;

use std::collections::{BTreeSet, VecDeque};

use common::{grammar, language, random_grammars};
use parsewalk::budget::{Budget, Limit, Stopped};
use parsewalk::descent::{Action, Trace};
use parsewalk::grammar::{Grammar, Symbol, TerminalId};
use parsewalk::llk::{self, Contexts, K, Strings, left_recursion};
use parsewalk::parse::{Options, Parser};
use parsewalk::{ll, sets::Sets};

type Words = BTreeSet<Vec<TerminalId>>;

fn words(strings: &Strings) -> Words {
    strings
        .members()
        .iter()
        .map(|string| string.terminals().to_vec())
        .collect()
}

/// Whether a grammar is LL(k), and whether it is strong LL(k).
fn classes(grammar: &Grammar, k: usize) -> (bool, bool) {
    let sets = llk::Sets::new(grammar, K::new(k).unwrap(), &Budget::default()).unwrap();
    (
        Contexts::new(grammar, &sets, &Budget::default())
            .unwrap()
            .clash()
            .is_none(),
        sets.clash().is_none(),
    )
}

/// FIRST_k the plain way: every pair is joined, and every rule is tried until nothing changes.
struct Plain {
    k: usize,
    first: Vec<Words>,
}

impl Plain {
    fn new(grammar: &Grammar, k: usize) -> Self {
        let mut plain = Self {
            k,
            first: vec![Words::new(); grammar.nonterminals().len()],
        };
        loop {
            let before = plain.first.clone();
            for production in grammar.productions().map(|id| &grammar[id]) {
                let found = plain.of(&production.body);
                plain.first[production.head.index()].extend(found);
            }
            if plain.first == before {
                return plain;
            }
        }
    }

    fn of(&self, form: &[Symbol]) -> Words {
        form.iter()
            .fold(Words::from([Vec::new()]), |starts, &symbol| {
                let ends = match symbol {
                    Symbol::Terminal(id) => &Words::from([vec![id]]),
                    Symbol::Nonterminal(id) => &self.first[id.index()],
                };
                let pairs = starts
                    .iter()
                    .flat_map(|start| ends.iter().map(move |end| start.iter().chain(end)));
                pairs
                    .map(|joined| joined.copied().take(self.k).collect())
                    .collect()
            })
    }
}

/// The forms `A α` with `S $ ⇒* w A α` by leftmost steps. There may be infinitely many, so only one
/// is kept for each `A` and FIRST_k(α).
fn left_sentential_tails(grammar: &Grammar, plain: &Plain) -> Vec<Vec<Symbol>> {
    let start = vec![Symbol::from(grammar.start()), grammar.end_marker().into()];
    let (mut found, mut seen, mut pending) = (Vec::new(), BTreeSet::new(), VecDeque::from([start]));
    while let Some(tail) = pending.pop_front() {
        let Some(head) = tail[0].nonterminal() else {
            continue;
        };
        if seen.insert((head, plain.of(&tail[1..]))) {
            let bodies = grammar
                .productions_of(head)
                .iter()
                .map(|&id| &*grammar[id].body);
            for body in bodies.filter(|body| !plain.of(body).is_empty()) {
                pending.extend((0..body.len()).map(|read| [&body[read..], &tail[1..]].concat()));
            }
            found.push(tail);
        }
    }
    found
}

#[test]
fn first_k_is_the_plain_fixed_point_and_has_the_beginning_of_each_sentence() {
    for ((text, grammar), k) in random_grammars(400).zip((1..=4).cycle()) {
        let sets = llk::Sets::new(&grammar, K::new(k).unwrap(), &Budget::default()).unwrap();
        let first = Vec::from_iter(grammar.nonterminals().map(|id| words(sets.first(id))));
        assert_eq!(first, Plain::new(&grammar, k).first, "{text}, k = {k}");
        for sentence in language(&grammar, 5) {
            assert!(
                first[grammar.start().index()].contains(&sentence[..k.min(sentence.len())]),
                "{text}"
            );
        }
    }
}

#[test]
fn the_classes_agree_with_the_definition_by_leftmost_derivations() {
    let mut verdicts = BTreeSet::new();
    let known = [
        "S -> a A a a | b A b a ; A -> b | ε",
        "S -> a A a a a | b A b a a ; A -> b | ε",
    ];
    let all = known
        .into_iter()
        .map(|text| (text.to_owned(), grammar(text)))
        .chain(random_grammars(300));
    for ((text, grammar), k) in all.zip([2, 3, 1].into_iter().cycle()) {
        let plain = Plain::new(&grammar, k);
        let sets = llk::Sets::new(&grammar, K::new(k).unwrap(), &Budget::default()).unwrap();
        let mut strong = vec![Words::new(); grammar.all_productions().len()];
        let mut is_member = true;
        for tail in left_sentential_tails(&grammar, &plain) {
            let (head, mut taken) = (tail[0].nonterminal().unwrap(), Words::new());
            assert!(
                plain.of(&tail[1..]).is_subset(&words(sets.follow(head))),
                "{text}"
            );
            for &id in grammar.productions_of(head) {
                let lookaheads = plain.of(&[&grammar[id].body, &tail[1..]].concat());
                is_member &= taken.is_disjoint(&lookaheads);
                taken.extend(lookaheads.clone());
                strong[id.index()].extend(lookaheads);
            }
        }
        for (id, strings) in sets
            .choices()
            .iter()
            .flat_map(|choice| &choice.alternatives)
        {
            assert_eq!(
                words(strings),
                strong[id.index()],
                "{text}, k = {k}, {id:?}"
            );
        }
        let is_strong = grammar.nonterminals().all(|head| {
            let mut all = grammar
                .productions_of(head)
                .iter()
                .flat_map(|id| &strong[id.index()]);
            let mut seen = BTreeSet::new();
            all.all(|string| seen.insert(string))
        });
        assert_eq!(
            classes(&grammar, k),
            (is_member, is_strong),
            "{text}, k = {k}"
        );
        verdicts.insert((is_member, is_strong));
    }
    assert_eq!(
        verdicts,
        BTreeSet::from([(false, false), (true, false), (true, true)])
    );
}

#[test]
fn a_greater_k_never_hurts_and_never_overcomes_left_recursion() {
    for (text, grammar) in random_grammars(400) {
        let (sets, verdicts) = (
            Sets::new(&grammar),
            [1, 2, 3, 4].map(|k| classes(&grammar, k)),
        );
        assert!(
            verdicts.map(|it| it.0).is_sorted() && verdicts.map(|it| it.1).is_sorted(),
            "{text}"
        );
        assert!(
            left_recursion(&grammar, &sets).is_none() || !verdicts[3].0,
            "{text}"
        );
        let is_ll1 = ll::Table::new(&grammar, &sets, &Budget::default())
            .unwrap()
            .conflicts()
            .is_empty();
        assert!(
            verdicts[0].0 == verdicts[0].1 && (verdicts[0].0 || !is_ll1),
            "{text}"
        );
    }
}

#[test]
fn each_k_has_a_grammar_that_needs_it() {
    for k in 1..=4 {
        let prefix = "a ".repeat(k - 1);
        let grammar = grammar(&format!("S -> {prefix}b | {prefix}c"));
        assert_eq!((1..=4).find(|&k| classes(&grammar, k).0), Some(k));
    }
}

#[test]
fn descent_stops_where_the_predictive_parser_does_and_chooses_a_leftmost_derivation() {
    let (budget, mut rng, mut accepted) = (Budget::default(), fastrand::Rng::with_seed(1), 0);
    for (text, grammar) in random_grammars(1500) {
        let sets = Sets::new(&grammar);
        let table = ll::Table::new(&grammar, &sets, &budget).unwrap();
        if !table.conflicts().is_empty() {
            continue;
        }
        let noise = (0..20).map(|index| {
            Vec::from_iter((0..index % 5).filter_map(|_| rng.choice(grammar.terminals())))
        });
        for input in noise.chain(language(&grammar, 5)) {
            let trace = Trace::new(&grammar, &table, &input, &budget).unwrap();
            let wanted = Parser::Predictive(&table).recognize(
                &grammar,
                &sets,
                &input,
                &Options::default(),
                &budget,
            );
            let stop = trace
                .steps()
                .last()
                .filter(|_| !trace.accepted())
                .map(|step| step.position);
            assert_eq!(
                stop,
                wanted.unwrap().errors.first().map(|error| error.position),
                "{text} on {input:?}"
            );
            let (mut form, mut calls) = (vec![Symbol::from(grammar.start())], Vec::new());
            for (index, step) in trace.steps().iter().enumerate() {
                assert!(trace.stack(index).eq(calls.iter().rev().copied()), "{text}");
                match step.action {
                    Action::Start => calls.push(grammar.start()),
                    Action::Call(item) => {
                        calls.extend(grammar.after_dot(item).unwrap().nonterminal())
                    }
                    Action::Return(id) => assert_eq!(calls.pop(), Some(grammar[id].head)),
                    Action::Choose(id) => {
                        assert_eq!(form[step.position], grammar[id].head.into(), "{text}");
                        form.splice(
                            step.position..=step.position,
                            grammar[id].body.iter().copied(),
                        );
                    }
                    _ => {}
                }
            }
            assert_eq!(
                trace.accepted(),
                form.into_iter()
                    .eq(input.iter().map(|&id| Symbol::from(id))),
                "{text}"
            );
            accepted += usize::from(trace.accepted());
        }
    }
    assert!(accepted > 1000);
}

#[test]
fn left_recursion_and_large_sets_end_at_a_limit() {
    let (grammar, small) = (grammar("E -> E + i | i"), |limit| {
        Budget::default().with(limit, 20)
    });
    let table = ll::Table::new(&grammar, &Sets::new(&grammar), &Budget::default()).unwrap();
    let input = [grammar.symbol("i").unwrap().terminal().unwrap()];
    let stopped = Trace::new(&grammar, &table, &input, &small(Limit::Steps)).unwrap_err();
    assert_eq!(
        stopped,
        Stopped::Limit {
            limit: Limit::Steps,
            max: 20
        }
    );
    let stopped = llk::Sets::new(&grammar, K::MAX, &small(Limit::Search)).unwrap_err();
    assert_eq!(
        stopped,
        Stopped::Limit {
            limit: Limit::Search,
            max: 20
        }
    );
}
