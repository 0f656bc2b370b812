//! Sentential forms and their phrases, against the definitions.

mod common;

use std::collections::BTreeSet;

use common::{grammar, language, random_grammars};
use parsewalk::budget::{Budget, Limit, Stopped};
use parsewalk::forms::{
    self, Form, FormTree, Outcome, Phrase, Phrases, Primality, ReadError, Trees,
};
use parsewalk::grammar::{Grammar, Symbol};
use parsewalk::notation;
use parsewalk::parse::earley::TreeCount;
use parsewalk::parse::{Lexer, NodeId, Order};

const EXPR: &str = "E -> E + T | T ; T -> T * F | F ; F -> ( E ) | i";
const POWER: &str = "E -> E + T | T ; T -> T * F | F ; F -> P ↑ F | P ; P -> ( E ) | i";
const ORDERS: [Order; 2] = [Order::Leftmost, Order::Rightmost];

fn read(grammar: &Grammar, text: &str) -> Result<Form, ReadError> {
    forms::read(
        grammar,
        &Lexer::new(grammar).unwrap(),
        text,
        &Budget::default(),
    )
}

fn spelled(grammar: &Grammar, symbols: &[Symbol]) -> String {
    symbols
        .iter()
        .map(|&symbol| grammar.name(symbol))
        .collect::<Vec<_>>()
        .join(" ")
}

#[test]
fn forms_are_read_as_students_type_them() {
    let primed = "E -> T E' ; E' -> + T E' | ε ; T -> id | num | ( E )";
    let chinese = "<条件> -> <表达式> < <表达式> | <表达式> >= <表达式> ; <表达式> -> <表达式> + 标识符 | 标识符";
    let words = "stmt -> if-stmt | e ; if-stmt -> if e - stmt";
    for (rules, text, symbols) in [
        (EXPR, "E+T*F", "E + T * F"),
        (EXPR, " E + （T）\n", "E + ( T )"),
        (EXPR, "#E+T#", "E + T"),
        (EXPR, "<E>+i $", "E + i"),
        (EXPR, "", ""),
        ("S -> S S + | S S * | a", "SSS+a*+", "S S S + a * +"),
        ("S -> # S | $", "#S$", "# S $"),
        (primed, " ε ", ""),
        (primed, "TE'", "T E'"),
        (primed, "idE’", "id E'"),
        (primed, "Total+42+TE′", "id + num + T E'"),
        (
            chinese,
            "<表达式><<表达式>+甲",
            "<表达式> < <表达式> + 标识符",
        ),
        (chinese, "<表达式>>=x", "<表达式> >= 标识符"),
        ("<句子> -> a <句子> | b", "a句子", "a <句子>"),
        (words, "if e-if-stmt", "if e - if-stmt"),
    ] {
        let grammar = grammar(rules);
        assert_eq!(
            spelled(&grammar, read(&grammar, text).unwrap().symbols()),
            symbols,
            "{text}"
        );
    }
}

#[test]
fn text_that_is_no_symbol_is_found_with_its_place() {
    for (text, before, unknown) in [
        ("E+XY*F", 2, "XY"),
        ("E?T", 1, "?"),
        ("E # T", 1, "#"),
        ("T*E'", 3, "'"),
    ] {
        let Err(ReadError::NoSymbol { position, span }) = read(&grammar(EXPR), text) else {
            panic!("{text}")
        };
        assert_eq!((position, &text[span.range()]), (before, unknown));
    }
}

#[test]
fn a_sentence_is_read_as_the_lexer_reads_it_even_if_it_looks_like_nonterminals() {
    let text = "%token name /[A-Za-z]+/\nE -> E + T | T\nT -> name";
    let grammar = notation::read(text, &Default::default(), &Budget::default())
        .unwrap()
        .grammar;
    for (text, symbols, doubtful) in [
        ("x+T", "name + name", Some(2)),
        ("E+", "E +", None),
        ("x+<T>", "name + T", None),
    ] {
        let form = read(&grammar, text).unwrap();
        assert_eq!(
            (
                spelled(&grammar, form.symbols()).as_str(),
                form.doubtful_token()
            ),
            (symbols, doubtful)
        );
    }
    for (text, grammar) in random_grammars(100) {
        let lexer = Lexer::new(&grammar).unwrap();
        for sentence in language(&grammar, 3) {
            let form = read(&grammar, &lexer.spell(&grammar, &sentence)).unwrap();
            assert!(
                form.symbols()
                    .iter()
                    .copied()
                    .eq(sentence.into_iter().map(Symbol::from)),
                "{text}"
            );
        }
    }
}

#[test]
fn a_form_may_have_any_number_of_nonterminals() {
    let form = read(&grammar(EXPR), &"T+".repeat(50_000)).unwrap();
    assert_eq!(
        (form.symbols().len(), form.span(99_999).start()),
        (100_000, 99_999)
    );
}

fn outcome(grammar: &Grammar, form: &[Symbol]) -> Outcome {
    forms::parse(grammar, form, &Budget::default()).unwrap()
}

fn trees(grammar: &Grammar, form: &[Symbol]) -> Trees {
    let Outcome::Derived(trees) = outcome(grammar, form) else {
        panic!("{} is not derived", spelled(grammar, form))
    };
    *trees
}

fn is_sentential(order: Order, grammar: &Grammar, form: &[Symbol]) -> bool {
    forms::is_sentential(order, grammar, form, &Budget::default()).unwrap()
}

#[test]
fn the_phrases_of_the_textbooks() {
    for (rules, text, all, simple, handle, prime) in [
        (EXPR, "E+T*F", "T*F E+T*F", "T*F", "T*F", "T*F"),
        (
            POWER,
            "T+F*P+i",
            "T F P F*P T+F*P i T+F*P+i",
            "T F P i",
            "T",
            "F*P i",
        ),
        (
            "S -> S S + | S S * | a",
            "SSS+a*+",
            "SS+ a SS+a* SSS+a*+",
            "SS+ a",
            "SS+",
            "SS+ a",
        ),
        (EXPR, "i+i", "i i i+i", "i i", "i", "i i"),
    ] {
        let grammar = grammar(rules);
        let form = read(&grammar, text).unwrap();
        let phrases = Phrases::of(&trees(&grammar, form.symbols()).tree(&grammar, 0).unwrap());
        let spell = |phrase: &Phrase| {
            spelled(&grammar, &form.symbols()[phrase.range.clone()]).replace(' ', "")
        };
        let list = |wanted: fn(&&Phrase) -> bool| {
            Vec::from_iter(phrases.all().iter().filter(wanted).map(spell)).join(" ")
        };
        assert_eq!(list(|_| true), all);
        assert_eq!(list(|phrase| phrase.simple.is_some()), simple);
        assert_eq!(list(|phrase| phrase.primality == Primality::Prime), prime);
        assert_eq!(spell(phrases.handle().unwrap()), handle);
    }
}

#[test]
fn a_string_that_is_not_derived_is_stopped_where_no_form_goes_on() {
    let grammar = grammar(EXPR);
    for (text, at, wanted) in [
        ("E*T", 1, "+ $"),
        ("E+", 2, "( i T F"),
        ("", 0, "( i E T F"),
    ] {
        let Outcome::NotDerived { position, expected } =
            outcome(&grammar, read(&grammar, text).unwrap().symbols())
        else {
            panic!("{text}")
        };
        assert_eq!(
            (position, spelled(&grammar, &expected).as_str()),
            (at, wanted)
        );
    }
}

#[test]
fn one_tree_may_be_leftmost_and_another_rightmost() {
    let grammar = grammar("E -> E + E | i");
    let form = read(&grammar, "E+E+E").unwrap();
    let trees = trees(&grammar, form.symbols());
    let orders =
        |number| ORDERS.map(|order| trees.tree(&grammar, number).unwrap().has_derivation(order));
    assert_eq!(trees.count(), TreeCount::Exactly(2));
    assert_eq!(
        BTreeSet::from([orders(0), orders(1)]),
        BTreeSet::from([[true, false], [false, true]])
    );
    assert!(
        ORDERS
            .into_iter()
            .all(|order| is_sentential(order, &grammar, form.symbols()))
    );
}

#[test]
fn a_grammar_with_its_own_production_0_keeps_its_numbers() {
    let grammar = grammar("S' -> S ; S -> a S | b");
    let tree = trees(&grammar, read(&grammar, "a b").unwrap().symbols())
        .tree(&grammar, 0)
        .unwrap();
    assert_eq!(
        Vec::from_iter(tree.tree().derivation(Order::Leftmost).map(|id| id.index())),
        [0, 1, 2]
    );
}

/// The positions of the nonterminals that a derivation may replace next.
type Choice = fn(Vec<usize>) -> Vec<usize>;
const ANY: Choice = |all| all;

fn next_in(order: Order) -> Choice {
    match order {
        Order::Leftmost => |all| Vec::from_iter(all.first().copied()),
        Order::Rightmost => |all| Vec::from_iter(all.last().copied()),
    }
}

fn nonterminal_positions(form: &[Symbol]) -> Vec<usize> {
    (0..form.len())
        .filter(|&at| form[at].nonterminal().is_some())
        .collect()
}

/// The forms that derivations reach without ever being longer than `length`.
fn forms_by_rewriting(grammar: &Grammar, length: usize, choice: Choice) -> BTreeSet<Vec<Symbol>> {
    let (mut found, mut pending) = (BTreeSet::new(), vec![vec![Symbol::from(grammar.start())]]);
    while let Some(form) = pending.pop() {
        if form.len() <= length && found.insert(form.clone()) {
            for at in choice(nonterminal_positions(&form)) {
                let bodies = grammar
                    .productions_of(form[at].nonterminal().unwrap())
                    .iter()
                    .map(|&id| &grammar[id].body);
                pending.extend(bodies.map(|body| [&form[..at], body, &form[at + 1..]].concat()));
            }
        }
    }
    found
}

#[test]
fn the_forms_of_each_kind_are_those_that_rewriting_reaches() {
    for (text, grammar) in random_grammars(150) {
        // Without ε rules no form is reached through a longer one, so rewriting finds them all.
        let is_complete = !text.contains('ε');
        let all = forms_by_rewriting(&grammar, 4, ANY);
        let symbols = Vec::from_iter(
            grammar
                .terminals()
                .map(Symbol::from)
                .chain(grammar.nonterminals().map(Symbol::from)),
        );
        for pair in symbols
            .iter()
            .flat_map(|&first| symbols.iter().map(move |&second| vec![first, second]))
        {
            let is_derived = matches!(outcome(&grammar, &pair), Outcome::Derived(_));
            assert!(
                is_derived == all.contains(&pair) || (is_derived && !is_complete),
                "{text}: {pair:?}"
            );
        }
        for order in ORDERS {
            let ordered = forms_by_rewriting(&grammar, 4, next_in(order));
            for form in all.iter().take(25) {
                let is_found = is_sentential(order, &grammar, form);
                assert!(
                    is_found == ordered.contains(form) || (is_found && !is_complete),
                    "{text}: {form:?}"
                );
                let trees = trees(&grammar, form);
                if let TreeCount::Exactly(count @ ..=30) = trees.count() {
                    let has_derivation =
                        |number| trees.tree(&grammar, number).unwrap().has_derivation(order);
                    assert_eq!(
                        is_found,
                        (0..count as usize).any(has_derivation),
                        "{text}: {form:?}"
                    );
                }
            }
        }
    }
}

/// A few trees of each of some forms of random grammars.
fn for_random_trees(check: impl Fn(&str, &Grammar, &[Symbol], &FormTree)) {
    let mut checked = 0;
    for (text, grammar) in random_grammars(150) {
        for form in forms_by_rewriting(&grammar, 5, ANY)
            .iter()
            .step_by(3)
            .take(15)
        {
            let trees = trees(&grammar, form);
            for tree in (0..3).map_while(|number| trees.tree(&grammar, number)) {
                check(
                    &format!("{text}: {}", spelled(&grammar, form)),
                    &grammar,
                    form,
                    &tree,
                );
                checked += 1;
            }
        }
    }
    assert!(checked > 500, "{checked}");
}

#[test]
fn the_steps_of_a_derivation_lead_from_the_start_symbol_to_the_form() {
    for_random_trees(|case, grammar, form, tree| {
        for order in ORDERS {
            let (mut current, mut is_strict) = (vec![Symbol::from(grammar.start())], true);
            for step in tree
                .replaced(order)
                .map(|node| tree.step(order, node).unwrap())
            {
                let production = &grammar[step.production];
                assert_eq!(
                    current,
                    [&step.before[..], &[production.head.into()], &step.after].concat(),
                    "{case}"
                );
                is_strict &= next_in(order)(nonterminal_positions(&current)) == [step.before.len()];
                current = [&step.before[..], &production.body, &step.after].concat();
            }
            assert_eq!(
                (&current[..], is_strict),
                (form, tree.has_derivation(order)),
                "{case}"
            );
        }
    });
}

#[test]
fn phrases_are_as_they_are_defined() {
    for_random_trees(|case, _, form, form_tree| {
        let (tree, phrases) = (form_tree.tree(), Phrases::of(form_tree));
        let is_leaf = |node: &NodeId| tree[*node].production().is_none();
        let (mut all, mut simple, mut leaves_passed) = (BTreeSet::new(), Vec::new(), 0);
        for (node, _) in tree.walk(Order::Leftmost) {
            if is_leaf(&node) {
                leaves_passed += 1;
                continue;
            }
            let leaves = tree
                .walk_from(&[node], Order::Leftmost)
                .filter(|(below, _)| is_leaf(below))
                .count();
            all.insert((leaves_passed, leaves_passed + leaves));
            simple.extend(
                tree.children(node)
                    .iter()
                    .all(is_leaf)
                    .then_some((leaves_passed, leaves_passed + leaves)),
            );
        }
        let has_terminal =
            |&(from, to): &(usize, usize)| form[from..to].iter().any(|it| it.terminal().is_some());
        let holds_smaller = |&(from, to): &(usize, usize)| {
            all.iter().any(|other| {
                *other != (from, to) && from <= other.0 && other.1 <= to && has_terminal(other)
            })
        };
        let prime: BTreeSet<_> = all
            .iter()
            .copied()
            .filter(|it| has_terminal(it) && !holds_smaller(it))
            .collect();

        let ends = |phrase: &Phrase| (phrase.range.start, phrase.range.end);
        let found = |wanted: fn(&&Phrase) -> bool| {
            BTreeSet::from_iter(phrases.all().iter().filter(wanted).map(ends))
        };
        assert_eq!(found(|_| true), all, "{case}");
        assert_eq!(
            found(|phrase| phrase.primality == Primality::Prime),
            prime,
            "{case}"
        );
        assert_eq!(
            phrases.handle().map(ends),
            simple.first().copied(),
            "{case}"
        );
        assert_eq!(
            found(|phrase| phrase.simple.is_some()),
            BTreeSet::from_iter(simple),
            "{case}"
        );
        assert_eq!(
            phrases.leftmost_prime().map(ends),
            prime.first().copied(),
            "{case}"
        );
        for phrase in phrases.all() {
            if let Primality::Holds(node) = phrase.primality {
                let smaller = form_tree.range(node);
                assert!(
                    prime.contains(&(smaller.start, smaller.end))
                        && smaller.len() < phrase.range.len(),
                    "{case}"
                );
            }
        }
    });
}

#[test]
fn a_deep_form_needs_no_deep_stack_and_stops_at_the_limit() {
    let grammar = grammar("S -> a S | b");
    let form = read(&grammar, &format!("{}S", "a".repeat(50_000))).unwrap();
    let phrases = Phrases::of(&trees(&grammar, form.symbols()).tree(&grammar, 0).unwrap());
    assert_eq!(
        (phrases.all().len(), phrases.handle().unwrap().range.clone()),
        (50_000, 49_999..50_001)
    );
    let stopped = forms::parse(
        &grammar,
        form.symbols(),
        &Budget::default().with(Limit::Earley, 100),
    )
    .unwrap_err();
    assert_eq!(
        stopped,
        Stopped::Limit {
            limit: Limit::Earley,
            max: 100
        }
    );
}
