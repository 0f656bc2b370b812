//! The CYK table and Earley's chart, against their definitions.

mod common;

use std::collections::BTreeSet;

use common::{grammar, language, random_grammars};
use parsewalk::budget::{Budget, Limit, Stopped};
use parsewalk::cyk::{Flaw, NormalForm, Part, Table};
use parsewalk::grammar::{Grammar, Item, NonterminalId, ProductionId, Symbol, TerminalId};
use parsewalk::parse::earley::{self, Cause, Chart, EntryId, Outcome};
use parsewalk::sets::Sets;
use parsewalk::transform::{self, Step};

const HOPCROFT: &str = "S -> A B | B C ; A -> B A | a ; B -> C C | b ; C -> A B | a";

fn tokens(grammar: &Grammar, input: &str) -> Vec<TerminalId> {
    input
        .split_whitespace()
        .map(|name| grammar.symbol(name).unwrap().terminal().unwrap())
        .collect()
}

/// Some sentences, and some random strings.
fn inputs(grammar: &Grammar) -> Vec<Vec<TerminalId>> {
    let (mut rng, terminals) = (
        fastrand::Rng::with_seed(1),
        Vec::from_iter(grammar.terminals()),
    );
    let random = (0..6).map(|length| {
        (0..length)
            .filter_map(|_| rng.choice(&terminals).copied())
            .collect()
    });
    random
        .chain(language(grammar, 5).into_iter().step_by(2).take(6))
        .collect()
}

/// Each nonterminal with each stretch of the input that it derives, by a fixed point.
struct Derives<'a> {
    input: &'a [TerminalId],
    facts: BTreeSet<(NonterminalId, usize, usize)>,
}

impl<'a> Derives<'a> {
    fn new(grammar: &Grammar, input: &'a [TerminalId]) -> Self {
        let (mut derives, mut grew) = (
            Self {
                input,
                facts: BTreeSet::new(),
            },
            true,
        );
        while std::mem::take(&mut grew) {
            for production in grammar.all_productions().map(|id| &grammar[id]) {
                for from in 0..=input.len() {
                    for to in derives.ends(&production.body, from) {
                        grew |= derives.facts.insert((production.head, from, to));
                    }
                }
            }
        }
        derives
    }

    /// Where a stretch that these symbols derive can end.
    fn ends(&self, symbols: &[Symbol], from: usize) -> BTreeSet<usize> {
        symbols
            .iter()
            .fold(BTreeSet::from([from]), |starts, &symbol| {
                let derives = |from: usize, to: usize| match symbol {
                    Symbol::Terminal(id) => to == from + 1 && self.input[from] == id,
                    Symbol::Nonterminal(id) => self.facts.contains(&(id, from, to)),
                };
                (0..=self.input.len())
                    .filter(|&to| starts.iter().any(|&from| derives(from, to)))
                    .collect()
            })
    }
}

fn table(grammar: &Grammar, input: &[TerminalId]) -> Table {
    Table::new(NormalForm::of(grammar).unwrap(), input, &Budget::default()).unwrap()
}

#[test]
fn the_cyk_table_of_hopcroft_and_ullman() {
    let grammar = grammar(HOPCROFT);
    let table = table(&grammar, &tokens(&grammar, "b a a b a"));
    let cell = |part| String::from_iter(table.cell(part).iter().map(|&id| grammar.name(id)));
    let rows = ["B AC AC B AC", "SA B SC SA", " B B", " SAC", "SAC"];
    assert_eq!(
        Vec::from_iter(table.parts().map(cell)).join(" "),
        rows.join(" ")
    );
    assert!(table.accepted() && table.is_ambiguous(&grammar));
}

#[test]
fn the_first_production_that_is_not_in_normal_form_is_named() {
    for (rules, number, flaw) in [
        ("S -> A A ; A -> a | ε", 3, Flaw::Empty),
        (
            "S -> S S | a | ε",
            3,
            Flaw::EmptyStartUsedIn(ProductionId::new(1)),
        ),
        ("S -> a | A ; A -> a b", 2, Flaw::Unit),
        ("S -> a S | a", 1, Flaw::TerminalInPair),
        ("S -> a | S S S", 2, Flaw::TooLong),
    ] {
        let fault = NormalForm::of(&grammar(rules)).unwrap_err();
        assert_eq!(
            (fault.production.index(), fault.flaw),
            (number, flaw),
            "{rules}"
        );
    }
}

#[test]
fn each_cyk_cell_holds_what_derives_its_part() {
    let mut accepted = 0;
    for (text, written) in
        random_grammars(150).chain([(String::new(), grammar("S' -> S ; S -> a S b | ε"))])
    {
        let run = transform::run(
            &written,
            &[Step::Cnf],
            &Default::default(),
            &Budget::default(),
        );
        let Some(grammar) = run.result().filter(|_| run.failure.is_none()) else {
            continue;
        };
        for input in inputs(grammar) {
            let (table, derives) = (table(grammar, &input), Derives::new(grammar, &input));
            for part @ Part { start, length } in table.parts() {
                let wanted = grammar
                    .nonterminals()
                    .filter(|&id| derives.facts.contains(&(id, start, start + length)));
                assert_eq!(
                    table.cell(part),
                    Vec::from_iter(wanted),
                    "{text}: {input:?}"
                );

                // The reasons give exactly the members.
                let of_splits = table.splits(part).flat_map(|split| split.productions);
                let reasons =
                    of_splits.chain(table.token_productions(start).filter(|_| length == 1));
                let heads = BTreeSet::from_iter(reasons.map(|id| grammar[id].head));
                assert_eq!(table.cell(part), Vec::from_iter(heads), "{text}: {input:?}");
            }
            match earley::parse(grammar, &Sets::new(grammar), &input, &Budget::default()).unwrap() {
                Outcome::Accepted(forest) => {
                    assert!(table.accepted(), "{text}: {input:?}");
                    assert_eq!(table.tree(grammar).unwrap().sentence(), input, "{text}");
                    assert_eq!(
                        table.is_ambiguous(grammar),
                        forest.is_ambiguous(),
                        "{text}: {input:?}"
                    );
                    accepted += 1;
                }
                Outcome::Rejected { .. } => {
                    assert!(!table.accepted() && table.tree(grammar).is_none(), "{text}")
                }
            }
        }
    }
    assert!(accepted > 100, "{accepted}");
}

/// `[A → α • β, i]` is in set `j` if `A` can be wanted at `i`, and `α` derives the tokens from `i`
/// to `j`.
fn items_by_definition(grammar: &Grammar, derives: &Derives) -> BTreeSet<(usize, Item, usize)> {
    let (mut items, mut wanted) = (BTreeSet::new(), BTreeSet::new());
    let mut pending = vec![(grammar.augmented_start(), 0)];
    while let Some((head, origin)) = pending.pop() {
        for &production in grammar.productions_of(head) {
            let body = &grammar[production].body;
            for dot in 0..=body.len() {
                for set in derives.ends(&body[..dot], origin) {
                    items.insert((set, Item::new(production, dot), origin));
                    let next = body
                        .get(dot)
                        .and_then(|symbol| symbol.nonterminal())
                        .map(|id| (id, set));
                    pending.extend(next.filter(|&goal| wanted.insert(goal)));
                }
            }
        }
    }
    items
}

/// Whether the operation, on earlier entries, gives this entry.
fn has_true_cause(grammar: &Grammar, input: &[TerminalId], chart: &Chart, id: EntryId) -> bool {
    let (entry, head_of) = (chart[id], |id: EntryId| {
        Symbol::from(grammar[chart[id].item.production].head)
    });
    let after_dot = |id: EntryId| grammar.after_dot(chart[id].item);
    let moves = |from: EntryId| {
        from < id && (chart[from].item.advanced(), chart[from].origin) == (entry.item, entry.origin)
    };
    match entry.cause {
        Cause::Start => id.index() == 0,
        Cause::Predict(from) => {
            let is_fresh = entry.item.dot() == 0 && entry.origin == entry.set;
            is_fresh
                && from < id
                && chart[from].set == entry.set
                && after_dot(from) == Some(head_of(id))
        }
        Cause::Scan(from) => {
            moves(from)
                && chart[from].set + 1 == entry.set
                && after_dot(from) == Some(input[entry.set - 1].into())
        }
        Cause::Complete { waiting, finished } => {
            let is_finished =
                finished < id && after_dot(finished).is_none() && chart[finished].set == entry.set;
            let waits = chart[waiting].set == chart[finished].origin
                && after_dot(waiting) == Some(head_of(finished));
            is_finished && waits && moves(waiting)
        }
    }
}

#[test]
fn the_chart_holds_each_item_of_the_definition_once_and_with_a_true_cause() {
    for (text, grammar) in random_grammars(300) {
        for input in inputs(&grammar) {
            let (chart, derives) = (
                Chart::new(&grammar, &input, &Budget::default()).unwrap(),
                Derives::new(&grammar, &input),
            );
            let mut items = Vec::from_iter(
                chart
                    .entries()
                    .iter()
                    .map(|entry| (entry.set, entry.item, entry.origin)),
            );
            items.sort();
            assert_eq!(
                items,
                Vec::from_iter(items_by_definition(&grammar, &derives)),
                "{text}: {input:?}"
            );
            for id in (0..items.len()).map(EntryId::new) {
                assert!(
                    has_true_cause(&grammar, &input, &chart, id),
                    "{text}: {input:?}: {:?}",
                    chart[id]
                );
                assert!(chart.indexes(chart[id].set).contains(&id.index()));
            }
            let is_sentence = derives.facts.contains(&(grammar.start(), 0, input.len()));
            assert_eq!(
                chart.accepting().is_some(),
                is_sentence,
                "{text}: {input:?}"
            );
        }
    }
}

#[test]
fn a_chart_ends_at_the_token_that_no_item_can_scan() {
    let grammar = grammar("E -> E + n | n");
    let chart = Chart::new(&grammar, &tokens(&grammar, "n n + n"), &Budget::default()).unwrap();
    assert_eq!((chart.last_set(), chart.indexes(2).len()), (1, 0));
    assert_eq!(
        Vec::from_iter(chart.expected(&grammar).iter().map(|id| grammar.name(id))),
        ["+", "$"]
    );
}

#[test]
fn both_stop_at_their_limits() {
    let grammar = grammar("S -> S S | a");
    let (input, within) = (tokens(&grammar, &"a ".repeat(50)), |limit| {
        Budget::default().with(limit, 500)
    });
    let table = Table::new(
        NormalForm::of(&grammar).unwrap(),
        &input,
        &within(Limit::Search),
    );
    assert_eq!(
        table.unwrap_err(),
        Stopped::Limit {
            limit: Limit::Search,
            max: 500
        }
    );
    for limit in [Limit::Steps, Limit::Earley] {
        assert_eq!(
            Chart::new(&grammar, &input, &within(limit)).unwrap_err(),
            Stopped::Limit { limit, max: 500 }
        );
    }
}
