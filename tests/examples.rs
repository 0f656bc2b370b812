//! Each built-in example does what it claims to teach.
#![cfg(feature = "app")]

use std::collections::BTreeSet;

use assert_cmd::cargo::cargo_bin_cmd;
use serde_json::{Value, json};

const CLASSES: [&str; 5] = ["ll1", "lr0", "slr1", "lalr1", "lr1"];

/// An example, the classes that it is in, and which of its inputs are sentences.
const CLAIMS: &[(&str, &str, &[bool])] = &[
    ("expr", "slr1 lalr1 lr1", &[true, true, false]),
    ("expr-ll1", "ll1 slr1 lalr1 lr1", &[true, true, false]),
    ("nullable", "ll1 slr1 lalr1 lr1", &[true, true, false]),
    ("useless-rules", "", &[true, false]),
    (
        "common-prefixes",
        "lr0 slr1 lalr1 lr1",
        &[true, true, true, false],
    ),
    (
        "indirect-recursion",
        "lr0 slr1 lalr1 lr1",
        &[true, true, false],
    ),
    ("hidden-recursion", "", &[true, true, false]),
    ("ambiguous", "", &[true, true, false]),
    ("dangling-else", "", &[true, true, false]),
    ("lr0", "lr0 slr1 lalr1 lr1", &[true, true, false]),
    ("slr1", "slr1 lalr1 lr1", &[true, true, false]),
    ("lalr1", "lalr1 lr1", &[true, true, false]),
    ("lr1", "lr1", &[true, true, false]),
    ("ll2", "", &[true, true, false]),
    ("phrases", "slr1 lalr1 lr1", &[false, true, false]),
    ("prefixes", "ll1 lr0 slr1 lalr1 lr1", &[true, false]),
    ("merging", "ll1 lr0 slr1 lalr1 lr1", &[true, false]),
    ("cyk", "", &[true, false]),
    ("operator", "lr0 slr1 lalr1 lr1", &[true, false]),
    ("palindromes", "", &[true, true, false]),
    ("calculator", "", &[true, true, true, true, true, false]),
    (
        "calculator-ll1",
        "ll1 slr1 lalr1 lr1",
        &[true, true, true, false],
    ),
    (
        "calculator-javacc",
        "ll1 slr1 lalr1 lr1",
        &[true, true, true, true, false],
    ),
    ("rpn", "lr0 slr1 lalr1 lr1", &[true, true, false]),
    ("error-recovery", "lr0 slr1 lalr1 lr1", &[false, true]),
    ("handout", "slr1 lalr1 lr1", &[true, true, false]),
    ("json", "ll1 slr1 lalr1 lr1", &[true, true, false]),
    ("pl0", "ll1 slr1 lalr1 lr1", &[true, true, false]),
];

fn run(args: &[&str], stdin: &str) -> String {
    let output = cargo_bin_cmd!("parsewalk")
        .args(args)
        .write_stdin(stdin)
        .output()
        .unwrap();
    assert!(
        matches!(output.status.code(), Some(0 | 1)),
        "{args:?}: {}",
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8(output.stdout).unwrap()
}

fn ask(command: &str, name: &str, more: &[&str], stdin: &str) -> Value {
    let file = if name == "-" {
        name.to_owned()
    } else {
        format!("example:{name}")
    };
    serde_json::from_str(&run(
        &[&[command, &file, "--format", "json"], more].concat(),
        stdin,
    ))
    .unwrap()
}

fn inputs(name: &str) -> Vec<String> {
    #[derive(serde::Deserialize)]
    struct Workbook {
        inputs: Vec<String>,
    }
    let path = format!("{}/grammars/{name}.ron", env!("CARGO_MANIFEST_DIR"));
    ron::from_str::<Workbook>(&std::fs::read_to_string(path).unwrap())
        .unwrap()
        .inputs
}

fn transformed(name: &str, step: &str) -> String {
    run(&["transform", &format!("example:{name}"), step], "")
}

#[test]
fn every_example_has_a_claim_and_is_listed() {
    let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/grammars")).unwrap();
    let files: BTreeSet<String> = files
        .map(|file| file.unwrap().file_name().into_string().unwrap())
        .collect();
    assert_eq!(
        files,
        CLAIMS
            .iter()
            .map(|(name, ..)| format!("{name}.ron"))
            .collect()
    );
    let listed = run(&["examples"], "");
    assert!(
        CLAIMS.iter().all(|(name, ..)| listed.contains(name)),
        "{listed}"
    );
}

#[test]
fn each_is_in_the_classes_that_it_claims() {
    for (name, classes, _) in CLAIMS {
        let found = &ask("check", name, &[], "")["classes"];
        let found: Vec<&str> = CLASSES
            .into_iter()
            .filter(|class| found[class]["member"] == true)
            .collect();
        assert_eq!(found.join(" "), *classes, "{name}");
    }
}

#[test]
fn each_accepts_and_rejects_its_inputs() {
    for (name, _, verdicts) in CLAIMS {
        let accepted = |input: &String| ask("parse", name, &[], input)["accepted"] == true;
        assert_eq!(
            inputs(name).iter().map(accepted).collect::<Vec<_>>(),
            *verdicts,
            "{name}"
        );
    }
}

#[test]
fn the_calculators_give_their_values() {
    let claims: [(&str, &str, &[f64]); 4] = [
        ("calculator", "lalr1", &[14.0, 3.0, 512.0, -4.0, 0.75]),
        ("calculator-ll1", "ll1", &[53.0, 3.0, 6.0]),
        ("calculator-javacc", "ll1", &[53.0, 3.0, 3.0, -12.0]),
        ("rpn", "lalr1", &[-48.0, 7.0]),
    ];
    for (name, method, values) in claims {
        let value = |input: &String| ask("parse", name, &["-m", method], input)["value"].as_f64();
        assert_eq!(
            inputs(name).iter().filter_map(value).collect::<Vec<_>>(),
            values,
            "{name}"
        );
    }
    let settled = &ask("check", "calculator", &[], "")["classes"]["lalr1"];
    assert_eq!(
        (&settled["shift_reduce"], &settled["reduce_reduce"]),
        (&json!(0), &json!(0))
    );
}

#[test]
fn the_transforms_do_what_is_promised() {
    let productions = |name, text: &str| ask("show", name, &[], text)["productions"].clone();
    assert_eq!(
        productions("-", &transformed("expr", "ll1")),
        productions("expr-ll1", "")
    );
    assert_eq!(
        productions("-", &transformed("useless-rules", "simplify")),
        productions("-", "S -> a S | A\nA -> b")
    );
    for (name, step) in [
        ("common-prefixes", "left-factor"),
        ("indirect-recursion", "ll1"),
        ("handout", "ll1"),
    ] {
        assert_eq!(
            ask("check", "-", &[], &transformed(name, step))["classes"]["ll1"]["member"],
            true,
            "{name}"
        );
    }
    assert_ne!(
        productions("-", &transformed("hidden-recursion", "left-recursion")),
        productions("hidden-recursion", "")
    );
    assert_eq!(
        ask("sets", "nullable", &[], "")["first"]["S"],
        json!(["a", "b"])
    );
}

#[test]
fn two_trees_are_found_only_where_they_are_claimed() {
    for (name, ambiguous) in [
        ("ambiguous", true),
        ("dangling-else", true),
        ("palindromes", false),
    ] {
        let parse = ask("parse", name, &[], &inputs(name)[0]);
        assert_eq!(
            (&parse["method"], &parse["ambiguous"]),
            (&json!("earley"), &json!(ambiguous)),
            "{name}"
        );
    }
}

#[test]
fn recovery_finds_both_bad_statements() {
    let parse = ask(
        "parse",
        "error-recovery",
        &["--recover"],
        &inputs("error-recovery")[0],
    );
    let positions: Vec<&Value> = parse["errors"]
        .as_array()
        .unwrap()
        .iter()
        .map(|error| &error["position"])
        .collect();
    assert_eq!(positions, [4, 10]);
}
