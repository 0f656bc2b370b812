use parsewalk::budget::Budget;
use parsewalk::grammar::Grammar;
use parsewalk::language::conflicts::Finder;
use parsewalk::lr::{Action, Method};
use parsewalk::notation::{Options, read};
use parsewalk::sets::Sets;
use parsewalk::{ll, lr};

use super::*;
use crate::report::names::{EndMarker, Names};

fn grammar(rules: &str) -> Grammar {
    let text = format!("%notation spaced\n{}", rules.replace(" ; ", "\n"));
    read(&text, &Options::default(), &Budget::default())
        .unwrap()
        .grammar
}

fn lr_table(grammar: &Grammar, method: Method) -> lr::Table {
    lr::Table::new(grammar, &Sets::new(grammar), method, &Budget::default()).unwrap()
}

fn lines(rules: &str, kind: Text, shown: Shown, fixes: Vec<Text>) -> String {
    let examples = shown
        .examples
        .iter()
        .map(|example| text!("{}: {}", &example.caption, &example.sentence));
    let lines = [kind, shown.verdict]
        .into_iter()
        .chain(examples)
        .chain(fixes);
    lines.fold(format!("{rules}\n"), |all, line| format!("{all}  {line}\n"))
}

/// All that is said of the first conflict.
fn lr_words(rules: &str, method: Method) -> String {
    let (grammar, budget) = (grammar(rules), Budget::default());
    let (sets, names) = (Sets::new(&grammar), Names::new(&grammar, EndMarker::Dollar));
    let tables: Vec<_> = Method::ALL
        .iter()
        .filter(|&&other| other >= method)
        .map(|&m| lr_table(&grammar, m))
        .collect();
    let (table, conflict) = (&tables[0], tables[0].conflicts()[0]);
    let evidence = Finder::for_lr(&grammar, &sets, table, &budget)
        .unwrap()
        .of_lr(conflict, &budget)
        .unwrap();
    let fixes = lr_fix(
        &names,
        &sets,
        table,
        conflict,
        evidence.ambiguous,
        &Vec::from_iter(&tables[1..]),
        parsewalk::notation::Notation::Spaced,
    );
    lines(
        rules,
        lr_kind(&names, table, conflict),
        show_lr(&names, &evidence),
        fixes,
    )
}

fn ll_words(rules: &str) -> String {
    let (grammar, budget) = (grammar(rules), Budget::default());
    let (sets, names) = (Sets::new(&grammar), Names::new(&grammar, EndMarker::Dollar));
    let table = ll::Table::new(&grammar, &sets, &budget).unwrap();
    let conflict = table.conflicts()[0];
    let evidence = Finder::for_ll(&grammar, &sets, &table, &budget)
        .unwrap()
        .of_ll(conflict, &budget)
        .unwrap();
    let fitting = Method::ALL
        .iter()
        .copied()
        .find(|&method| lr_table(&grammar, method).conflicts().is_empty());
    let fixes = ll_fix(&names, &sets, &table, conflict, evidence.ambiguous, fitting);
    lines(
        rules,
        ll_kind(&names, &sets, &table, conflict),
        show_ll(&names, &evidence),
        fixes,
    )
}

#[test]
fn each_kind_of_lr_conflict() {
    let cases = [
        (
            "E -> E + T | T ; T -> T * F | F ; F -> ( E ) | id",
            Method::Lr0,
        ),
        ("S -> L = R | R ; L -> * R | id ; R -> L", Method::Lr0),
        ("S -> A a | b A c | d c | b d a ; A -> d", Method::Slr1),
        (
            "S -> a A d | b B d | a B e | b A e ; A -> c ; B -> c",
            Method::Lalr1,
        ),
        (
            "S -> if E then S | if E then S else S | a ; E -> b",
            Method::Lalr1,
        ),
        ("E -> E + E | id", Method::Slr1),
        ("E -> E E | id", Method::Slr1),
        ("S -> A | B ; A -> x ; B -> x", Method::Lr1),
        ("S -> A x a | B x b ; A -> c ; B -> c", Method::Lalr1),
        ("S -> a S a | ε", Method::Lalr1),
        ("S -> S | a", Method::Lalr1),
    ];
    insta::assert_snapshot!(
        cases
            .map(|(rules, method)| lr_words(rules, method))
            .join("\n")
    );
}

#[test]
fn each_kind_of_ll_conflict() {
    let cases = [
        "E -> E + T | T ; T -> id",
        "S -> A a | b ; A -> S c",
        "%left + * ; E -> E + E | E * E | id",
        "S -> A b c | A b d | a ; A -> a",
        "S -> A | a b ; A -> a",
        "S -> A a ; A -> a | ε",
        "S -> i S R | a ; R -> e S | ε",
        "S -> A a ; A -> B | ε ; B -> ε",
        "S -> A ; A -> a | ε ; U -> A a",
    ];
    insta::assert_snapshot!(cases.map(ll_words).join("\n"));
}

#[test]
fn the_suggested_precedence_lines_do_what_they_say() {
    let rules = "S -> if c then S | if c then S else S | a";
    assert!(
        lr_words(rules, Method::Lalr1)
            .contains("To shift, put %precedence then above %precedence else")
    );
    let conflict = lr_table(&grammar(rules), Method::Lalr1).conflicts()[0];
    let shifts = |lines: &str| {
        let grammar = grammar(&format!("{lines} ; {rules}"));
        let cell =
            lr_table(&grammar, Method::Lalr1).cell(&grammar, conflict.state, conflict.terminal);
        assert!(!cell.is_conflict());
        matches!(cell.actions[0], Action::Shift(_))
    };
    assert!(shifts("%precedence then ; %precedence else"));
    assert!(!shifts("%precedence else ; %precedence then"));
}

#[test]
fn a_suggested_line_reads_back_whatever_the_terminal() {
    for sign in ["+", "==", "|", "//", "'", "\\\\", "\\\"", "加", "a b"] {
        let rules = format!("E -> E \"{sign}\" E | id");
        let words = lr_words(&rules, Method::Lalr1);
        let line = words
            .split_once("Add the line ")
            .unwrap()
            .1
            .split_once(" to reduce")
            .unwrap()
            .0;
        assert!(
            lr_table(&grammar(&format!("{line} ; {rules}")), Method::Lalr1)
                .conflicts()
                .is_empty(),
            "{line}"
        );
    }
}

#[test]
fn long_chains_are_folded_but_not_the_focus() {
    let chain: Vec<String> = (0..14).map(|n| format!("A{n} -> A{}", n + 1)).collect();
    let grammar = grammar(&format!(
        "S -> A0 x | B x ; {} ; A14 -> c ; B -> A8",
        chain.join(" ; ")
    ));
    let (sets, names, budget) = (
        Sets::new(&grammar),
        Names::new(&grammar, EndMarker::Dollar),
        Budget::default(),
    );
    let table = lr_table(&grammar, Method::Lalr1);
    let finder = Finder::for_lr(&grammar, &sets, &table, &budget).unwrap();
    let shown = show_lr(
        &names,
        &finder.of_lr(table.conflicts()[0], &budget).unwrap(),
    );
    let rows: Vec<String> = shown.examples[0]
        .figure
        .0
        .iter()
        .map(|(depth, label)| format!("{depth}:{label}"))
        .collect();
    assert_eq!(rows.join(" "), "0:S 1:A0 2:... 3:A7 4:... 5:A14 6:c 1:x");
    assert!(
        shown
            .verdict
            .to_string()
            .contains("chain of unit productions")
    );
}
