//! Through the binary: what is past a limit is refused with its flag, and what is below one ends
//! well.
#![cfg(feature = "app")]

use std::process::Output;

use assert_cmd::Command;
use serde_json::{Value, json};
use tempfile::TempDir;

const SUMS: &str = "E -> T R\nR -> + T R | ε\nT -> ( E ) | id\n";
/// Far deeper than a debug build could recurse on a stack of 8 MiB, and still quick.
const DEEP: usize = 100_000;

/// Runs a command in a folder in which the grammar is the file `g`. The input is on standard input.
fn run(grammar: &str, words: &str, input: &str) -> Output {
    let folder = TempDir::new().unwrap();
    std::fs::write(folder.path().join("g"), grammar).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_parsewalk"));
    command
        .env_clear()
        .env("HOME", folder.path())
        .current_dir(folder.path());
    command
        .args(words.split(' '))
        .write_stdin(input)
        .output()
        .unwrap()
}

#[track_caller]
fn done(grammar: &str, words: &str, input: &str) -> String {
    let output = run(grammar, words, input);
    assert_eq!(
        output.status.code(),
        Some(0),
        "{words}: {}",
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8(output.stdout).unwrap()
}

#[track_caller]
fn answer(grammar: &str, words: &str, input: &str) -> Value {
    serde_json::from_str(&done(grammar, &format!("{words} --format json"), input)).unwrap()
}

/// Gives what was printed all the same.
#[track_caller]
fn refused(grammar: &str, words: &str, input: &str, flag: &str) -> String {
    let output = run(grammar, words, input);
    let message = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(3), "{words}: {message}");
    assert!(message.contains(flag), "{words}: {message}");
    String::from_utf8(output.stdout).unwrap()
}

fn nested(depth: usize) -> String {
    "(".repeat(depth) + "id" + &")".repeat(depth)
}

fn chain(rules: usize) -> String {
    String::from_iter((0..rules).map(|rule| format!("N{rule} -> N{} | t\n", rule + 1)))
        + &format!("N{rules} -> u\n")
}

fn alternatives(count: usize) -> String {
    Vec::from_iter((0..count).map(|index| format!("t{index}"))).join(" | ")
}

#[test]
fn each_limit_is_refused_with_the_flag_that_raises_it() {
    let optional = "S -> A A A A b\nA -> a | ε\n";
    for (grammar, words, flag) in [
        (SUMS, "show g", "--max-bytes"),
        (SUMS, "show g", "--max-productions"),
        (SUMS, "table g -m lalr1", "--max-states"),
        (SUMS, "table g -m lr1", "--max-entries"),
        (SUMS, "parse g id+id -q", "--max-tokens"),
        (
            "s = { \"a\" [ \"b\" { \"c\" [ \"d\" ] } ] } .\n",
            "show g",
            "--max-nesting",
        ),
        (optional, "transform g epsilon", "--max-growth"),
        (SUMS, "parse g id+id -m earley", "--max-earley"),
        (SUMS, "sentences g", "--max-search"),
    ] {
        refused(grammar, &format!("{words} {flag} 2"), "", flag);
        assert!(
            !done(grammar, &format!("{words} {flag} 100000"), "").is_empty(),
            "{words}"
        );
    }
}

#[test]
fn the_default_limits_hold_to_the_last_byte_and_production() {
    let padded = |bytes: usize| "S -> a\n".to_owned() + &" ".repeat(bytes - 7);
    refused(&padded((8 << 20) + 1), "show g", "", "--max-bytes");
    let rules = |count: usize| format!("%%\ns : {} ;\n", alternatives(count));
    refused(&rules(100_001), "show g", "", "--max-productions");
    assert_eq!(
        answer(&rules(100_000), "show g", "")["productions"][99_999]["body"],
        json!(["t99999"])
    );
}

#[test]
fn a_class_past_its_limit_is_unknown_and_the_others_appear() {
    let printed = refused(
        SUMS,
        "check g --max-states 5 --format json",
        "",
        "--max-states",
    );
    let classes = &serde_json::from_str::<Value>(&printed).unwrap()["classes"];
    assert_eq!(
        [&classes["ll1"]["member"], &classes["lr1"]["member"]],
        [&json!(true), &Value::Null]
    );
}

#[test]
fn every_parser_takes_a_deep_input() {
    for method in ["ll1", "lalr1", "earley"] {
        assert_eq!(
            answer(SUMS, &format!("parse g -q -m {method}"), &nested(DEEP))["accepted"],
            true
        );
    }
}

#[test]
fn a_deep_tree_is_written_in_every_format_in_linear_space() {
    // A quarter of the depth keeps this quick. Recursion would still need frames below 340 bytes.
    let (grammar, depth) = ("S -> a S | ε\n", DEEP / 4);
    std::thread::scope(|scope| {
        for (format, method, mark) in [
            ("text", "ll1", "Accepted"),
            ("md", "lalr1", "Accepted"),
            ("latex", "ll1", "Accepted"),
            ("csv", "lalr1", "accept"),
            ("json", "earley", "\"accepted\":true"),
            ("dot", "ll1", "t0_50000"),
            ("judge", "lalr1", "accept"),
        ] {
            scope.spawn(move || {
                let printed = done(
                    grammar,
                    &format!("parse g -m {method} --format {format}"),
                    &"a".repeat(depth),
                );
                assert!(
                    printed.contains(mark) && printed.len() < 1000 * depth,
                    "{format}: {}",
                    printed.len()
                );
            });
        }
    });
}

#[test]
fn a_long_chain_of_rules_is_analysed() {
    let grammar = chain(20_000);
    assert_eq!(
        answer(&grammar, "sets g", "")["first"]["N0"],
        json!(["t", "u"])
    );
    assert_eq!(
        answer(&grammar, "parse g u -q -m lalr1", "")["accepted"],
        true
    );
}

#[test]
fn a_long_body_and_many_terminals_are_analysed() {
    let body = "a b ".repeat(20_000);
    assert_eq!(
        answer(&format!("S -> {body}\n"), "check g -m lalr1", "")["classes"]["lalr1"]["states"],
        40_002
    );
    let many = format!("S -> A S | ε\nA -> {}\n", alternatives(20_000));
    assert_eq!(
        answer(&many, "parse g -m ll1", "t7 t19999")["tokens"],
        json!(["t7", "t19999"])
    );
}

#[test]
fn work_that_grows_with_the_square_of_a_grammar_counts_toward_a_limit() {
    let nullable = format!("S -> {}\nA -> a | ε\n", "A ".repeat(2000));
    refused(
        &nullable,
        "table g -m lr1 --max-entries 100000",
        "",
        "--max-entries",
    );
    refused(
        &nullable,
        "conflicts g -m ll1 --max-search 100000",
        "",
        "--max-search",
    );
    refused(
        &nullable,
        "conflicts g -m lalr1 --max-search 100000",
        "",
        "--max-search",
    );
    refused(
        &chain(800),
        "conflicts g -m ll1 --max-search 150000",
        "",
        "--max-search",
    );
    let piling = format!("S -> a S {} | ε\n", "b ".repeat(1000));
    refused(
        &piling,
        "parse g -q -m ll1 --max-entries 100000",
        &"a ".repeat(1000),
        "--max-entries",
    );
}

#[test]
fn a_tree_that_doubles_with_each_rule_is_refused() {
    let doubling =
        String::from_iter((0..40).map(|rule| format!("N{rule} -> N{0} N{0}\n", rule + 1)))
            + "N40 -> ε\n";
    refused(&doubling, "parse g -m earley", "", "--max-earley");
    refused(
        &doubling,
        "parse g -q -m ll1 --max-search 100000",
        "",
        "--max-search",
    );
}

#[test]
fn a_trace_has_a_limit_that_a_verdict_has_not() {
    for method in ["ll1", "lalr1", "earley"] {
        refused(
            SUMS,
            &format!("parse g id+id -m {method} --max-steps 5"),
            "",
            "--max-steps",
        );
        assert_eq!(
            answer(
                SUMS,
                &format!("parse g id+id -q -m {method} --max-steps 5"),
                ""
            )["accepted"],
            true
        );
    }
}

#[test]
fn a_result_that_is_too_large_is_refused_before_any_of_it_is_written() {
    for words in [
        "sets g",
        "table g -m ll1",
        "table g -m slr1",
        "items g -m lr1 --format dot",
        "report g",
    ] {
        assert_eq!(
            refused(
                SUMS,
                &format!("{words} --max-output 10"),
                "",
                "--max-output"
            ),
            ""
        );
    }
    assert_eq!(
        refused(
            SUMS,
            "parse g -m ll1 --format judge",
            &nested(10_000),
            "--max-output"
        ),
        ""
    );
    // Its grid has 64 million cells, nearly all of which JSON leaves out.
    assert_eq!(
        refused(
            &chain(8000),
            "table g -m lalr1 --format csv --max-output 50000000",
            "",
            "--max-output"
        ),
        ""
    );
    assert_eq!(
        answer(&chain(8000), "table g -m lalr1", "")["states"][0]["gotos"]["N0"],
        1
    );
}

/// `S → A0 A1 …`, where each `Ai → ai | ε`.
fn optionals(count: usize) -> String {
    let body = String::from_iter((0..count).map(|index| format!(" A{index}")));
    format!("S ->{body}\n")
        + &String::from_iter((0..count).map(|index| format!("A{index} -> a{index} | ε\n")))
}

#[test]
fn the_limit_on_output_counts_bytes() {
    for words in [
        "table g -m ll1",
        "sets g --format json",
        "show g",
        "parse g id+id --format md",
    ] {
        let whole = done(SUMS, words, "");
        assert_eq!(
            done(SUMS, &format!("{words} --max-output {}", whole.len()), ""),
            whole
        );
        assert_eq!(
            refused(
                SUMS,
                &format!("{words} --max-output {}", whole.len() - 1),
                "",
                "--max-output"
            ),
            ""
        );
    }
    assert!(
        refused(
            SUMS,
            "parse g --max-output 100000",
            &nested(1000),
            "not complete"
        )
        .len()
            <= 100_000
    );
}

#[test]
fn a_table_that_is_too_wide_is_a_list_of_the_cells_that_json_has() {
    let grammar = optionals(200);
    let list = done(&grammar, "table g -m ll1", "");
    let cells = answer(&grammar, "table g -m ll1", "");
    let filled: usize = cells["cells"]
        .as_object()
        .unwrap()
        .values()
        .map(|row| row.as_object().unwrap().len())
        .sum();
    assert_eq!(
        list.lines().filter(|line| line.starts_with("M[")).count(),
        filled
    );
    assert!(list.contains("\nM[A7, a7] = A7 → a7\nM[A7, a8] = A7 → ε\n") && list.len() < 1_500_000);
    assert_eq!(
        done(&grammar, "table g -m ll1 --format csv", "")
            .lines()
            .count(),
        202
    );

    let list = done(&grammar, "table g -m lalr1", "");
    assert!(list.contains("\nACTION[0, a1] = r3\n") && list.contains("\nGOTO[0, S] = 1\n"));
    assert!(!done(&optionals(10), "table g -m ll1", "").contains("M["));
}

#[test]
fn one_long_cell_does_not_lengthen_the_other_lines() {
    let grammar = format!(
        "S -> A{}\nA -> {}",
        " x".repeat(5000),
        Vec::from_iter((0..100).map(|n| format!("a{n}"))).join(" | ")
    );
    assert!(done(&grammar, "sets g", "").len() < 100_000);
}

#[test]
fn text_has_an_entry_for_each_cause_and_json_for_each_cell() {
    let grammar = "E -> E + T | T\nT -> ( E ) | id | num\n";
    let text = done(grammar, "conflicts g -m ll1", "");
    assert_eq!(text.matches("Conflict in").count(), 1);
    assert!(
        text.contains("The cells under id and num have conflicts with the same cause."),
        "{text}"
    );
    assert_eq!(
        answer(grammar, "conflicts g -m ll1", "")["conflicts"]
            .as_array()
            .unwrap()
            .len(),
        3
    );
}

#[test]
fn text_has_examples_for_some_actions_of_a_crowded_cell_and_json_for_all() {
    let grammar =
        String::from_iter((0..200).map(|n| format!("A{n} -> A{} a | b\n", n + 1))) + "A200 -> c\n";
    let text = done(&grammar, "conflicts g -m lalr1", "");
    assert!(text.contains("187 more actions have no example here") && text.len() < 20_000);
    assert_eq!(
        done(&grammar, "conflicts g -m lalr1 --format json", "")
            .matches("\"sentence\"")
            .count(),
        199
    );
}

#[test]
fn the_working_of_lalr1_is_refused_at_once_where_it_is_too_large() {
    for flag in ["--merge", "--propagate"] {
        let words = format!("items g {flag}");
        let whole = done(&optionals(30), &words, "");
        assert_eq!(
            done(
                &optionals(30),
                &format!("{words} --max-output {}", whole.len()),
                ""
            ),
            whole
        );
        assert_eq!(
            refused(
                &optionals(300),
                &format!("{words} --max-output 100000"),
                "",
                "--max-output"
            ),
            ""
        );
    }
}

#[test]
fn brackets_of_each_kind_have_a_limit_to_their_depth() {
    for (open, close) in [("( a | ", ")"), ("[", "]"), ("{", "}")] {
        let grammar = format!(
            "s = {}\"x\" | \"y\"{} .\n",
            open.repeat(20_000),
            close.repeat(20_000)
        );
        refused(&grammar, "show g --notation ebnf", "", "--max-nesting");
    }
}

#[test]
fn a_very_long_body_is_whole_in_the_grammar_and_cut_in_a_table() {
    let grammar = format!("S ->{} last\n", " x".repeat(1000));
    assert!(done(&grammar, "show g", "").contains("x x last"));
    assert!(done(&grammar, "transform g simplify", "").contains("x x last"));
    assert!(done(&grammar, "table g -m ll1 --format csv", "").contains("x x …"));
}
