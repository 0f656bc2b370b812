//! Operator precedence, LL(k) and recursive descent, from the command line.

use std::process::Command;

use serde_json::{Value, json};

use super::{Sandbox, run};

const EXPR: &str = "E→E+T|T\nT→T*F|F\nF→(E)|i\n";

fn ask(line: &str, grammar: &str) -> (i32, Value) {
    let ran = run(&format!("{line} --format json"), grammar);
    (
        ran.status,
        serde_json::from_str(&ran.out).unwrap_or_else(|_| panic!("{ran:?}")),
    )
}

/// With one space between words, so that neither columns nor line breaks matter.
fn squeezed(text: &str) -> String {
    Vec::from_iter(text.split_whitespace()).join(" ")
}

#[track_caller]
fn says(text: &str, wanted: &[&str]) {
    wanted
        .iter()
        .for_each(|words| assert!(squeezed(text).contains(words), "no {words:?} in\n{text}"));
}

#[test]
fn the_operator_table_of_expressions_is_the_textbooks() {
    let (status, table) = ask("table - -m op", EXPR);
    assert_eq!(status, 0);
    assert_eq!(
        table["firstvt"],
        json!({"E": ["+", "*", "(", "i"], "T": ["*", "(", "i"], "F": ["(", "i"]})
    );
    assert_eq!(
        table["lastvt"],
        json!({"E": ["+", "*", ")", "i"], "T": ["*", ")", "i"], "F": [")", "i"]})
    );
    let terminals = ["+", "*", "(", ")", "i", "$"];
    let row = |left| {
        terminals
            .map(|right| table["relations"][left][right][0].as_str().unwrap_or("."))
            .concat()
    };
    assert_eq!(
        terminals.map(row),
        ["><<><>", ">><><>", "<<<=<.", ">>.>.>", ">>.>.>", "<<<.<="]
    );
    let numbers =
        |name| terminals.map(|terminal| table["functions"][name][terminal].as_u64().unwrap());
    assert_eq!(
        ["f", "g"].map(numbers),
        [[2, 4, 0, 4, 4, 0], [1, 3, 5, 0, 5, 0]]
    );
    says(
        &run("table - -m op", EXPR).out,
        &["These are the least", "is an operator precedence grammar"],
    );
}

#[test]
fn conflicts_and_missing_functions_are_explained() {
    let ambiguous = "E -> E + E | i";
    let (status, table) = ask("check - -m op", ambiguous);
    assert_eq!(
        (status, &table["classes"]["op"]["member"]),
        (1, &json!(false))
    );
    assert_eq!(
        (&table["relations"]["+"]["+"], &table["functions"]),
        (&json!(["<", ">"]), &Value::Null)
    );
    says(&run("check - -m op", ambiguous).out, &["+ <· + and + ·> +"]);

    let cyclic = "S -> y A c\nA -> S | A b | y d d";
    let (status, table) = ask("check - -m op", cyclic);
    assert_eq!((status, &table["functions"]), (0, &Value::Null));
    says(
        &run("table - -m op", cyclic).out,
        &["would have to be greater than itself"],
    );
}

#[test]
fn a_grammar_that_is_no_operator_grammar_is_told_what_is_in_the_way() {
    let neighbours = run("table - -m op", "S -> a | S A\nA -> b");
    assert_eq!((neighbours.status, &*neighbours.out), (1, ""));
    says(
        &neighbours.err,
        &["in S → S A, the nonterminals S and A stand side by side"],
    );
    says(
        &run("parse - a -m op", "S -> a A\nA -> b | ε").err,
        &["A → ε is empty", "epsilon"],
    );
    assert_eq!(
        ask("check - -m op", "S -> a S | ε").1["classes"]["op"]["member"],
        false
    );
}

#[test]
fn a_rule_that_only_adds_end_markers_is_pointed_out() {
    let copied = format!("E'→#E#\n{EXPR}");
    for line in ["table - -m op", "parse - i+i -m op"] {
        says(
            &run(line, &copied).out,
            &["If E' → # E # is only there to add end markers, delete that rule"],
        );
    }
    assert!(
        !run("table - -m op", "S -> x A x\nA -> a")
            .out
            .contains("end markers")
    );
}

#[test]
fn the_operator_parse_reduces_prime_phrases() {
    let (status, parse) = ask("parse - i+i*i -m op", EXPR);
    let phrases = Vec::from_iter(
        parse["steps"]
            .as_array()
            .unwrap()
            .iter()
            .filter_map(|step| step.get("phrase")),
    );
    assert_eq!(
        (status, json!(phrases)),
        (
            0,
            json!([["i"], ["i"], ["i"], ["N", "*", "N"], ["N", "+", "N"]])
        )
    );
    let chinese = run("parse - i+i -m op --lang zh --style chinese", EXPR).out;
    says(
        &chinese,
        &[
            "1 # <· i +i# 移进",
            "6 #N+N ·> # 归约 N+N",
            "7 #N =· # 接受",
        ],
    );
    let (status, rejected) = ask("parse - ii -m op", EXPR);
    assert_eq!((status, &rejected["errors"][0]["position"]), (1, &json!(1)));
}

#[test]
fn the_operator_parse_says_when_it_accepts_more_than_the_grammar_derives() {
    let grammar = "S -> A + B\nA -> a\nB -> b";
    says(
        &run("parse - a+b -m op", grammar).out,
        &["Accepted by operator precedence."],
    );
    assert_eq!(ask("parse - a+b -m op", grammar).1["derivable"], true);
    let grammar = "S -> A + A | B * B\nA -> a | [ B + A ]\nB -> b";
    let (status, parse) = ask("parse - b+a -m op", grammar);
    assert_eq!(
        (status, &parse["accepted"], &parse["derivable"]),
        (0, &json!(true), &json!(false))
    );
    says(
        &run("parse - b+a -m op", grammar).out,
        &["But the grammar does not derive this input"],
    );
}

#[test]
fn the_example_is_ll2_but_not_strong_ll2() {
    let (status, answer) = ask("check example:ll2 -m ll2", "");
    assert_eq!(
        (status, &answer["classes"]),
        (0, &json!({"ll2": {"member": true, "strong": false}}))
    );
    let of_a = json!([[["b", "a"], ["b", "b"]], [["a", "a"], ["b", "a"]]]);
    assert_eq!(json!(answer["lookaheads"].as_array().unwrap()[2..]), of_a);
    assert_eq!(
        answer["strong_clash"],
        json!({"productions": [3, 4], "string": ["b", "a"]})
    );
    says(
        &run("table example:ll2 -m ll2", "").out,
        &["A → b { b a, b b } conflict on b a"],
    );
    assert_eq!(
        ask("check example:ll2 -m ll3", "").1["classes"]["ll3"],
        json!({"member": true, "strong": true})
    );
}

#[test]
fn left_recursion_answers_ll_k_even_past_the_limit() {
    for line in ["check - -m ll4", "check - -m ll4 --max-search 10"] {
        let ran = run(line, EXPR);
        assert_eq!(ran.status, 1);
        says(
            &ran.out,
            &["not LL(k) for any k, because E → E + T is left-recursive"],
        );
    }
}

#[test]
fn each_topic_names_the_flag_that_raises_its_limit() {
    for (line, flag) in [
        ("check example:ll2 -m ll4", "--max-search"),
        ("check example:ll2 -m ll2", "--max-output"),
        ("table example:operator -m op", "--max-entries"),
        ("parse example:operator (a,a) -m op", "--max-steps"),
        ("descent example:pl0", "--max-output"),
    ] {
        let ran = run(&format!("{line} {flag} 5"), "");
        assert_eq!(ran.status, 3, "{line}");
        says(&ran.err, &[flag]);
    }
}

#[test]
fn each_topic_is_exported_in_every_format_and_language() {
    for (line, formats, word) in [
        (
            "table example:operator -m op",
            "text md html latex csv",
            "FIRSTVT",
        ),
        (
            "parse example:operator (a,a) -m op",
            "text md html latex csv",
            "N",
        ),
        (
            "check example:ll2 -m ll2",
            "text md html latex csv",
            "FOLLOW",
        ),
        ("descent example:expr-ll1", "text md html latex", "match"),
    ] {
        for (format, language) in formats
            .split(' ')
            .flat_map(|format| [(format, "en"), (format, "zh")])
        {
            let ran = run(&format!("{line} --format {format} --lang {language}"), "");
            assert!(
                ran.status == 0 && ran.out.contains(word),
                "{line} as {format}: {ran:?}"
            );
            assert_eq!(
                ran.out.contains(|c| matches!(c, '\u{4e00}'..='\u{9fff}')),
                language == "zh",
                "{ran:?}"
            );
        }
        assert!(run(&format!("{line} --ascii"), "").out.is_ascii(), "{line}");
    }
}

#[test]
fn pseudo_code_tests_the_select_sets() {
    let wanted = "procedure S() if next in { a } then // S → a S b match(a) S() match(b) else if next in { b, $ } then";
    says(&run("descent -", "S -> a S b | ε").out, &[wanted]);
}

#[test]
fn descent_is_refused_with_the_conflict_and_the_transform_to_try() {
    let refused = run("descent -", EXPR);
    assert_eq!((refused.status, &*refused.out), (1, ""));
    says(
        &refused.err,
        &["needs an LL(1) grammar", "E → E + T", "ll1"],
    );
    says(
        &run("descent -", "S -> i S | i S e S | a").err,
        &["The transforms do not make it LL(1)"],
    );
}

/// The programs that `descent` writes for the sandbox's `g.txt`, in each language that this
/// computer has.
fn programs(sandbox: &Sandbox, language: &str) -> Vec<Vec<String>> {
    let is_installed = |tool| {
        Command::new(tool)
            .arg("--version")
            .output()
            .is_ok_and(|it| it.status.success())
    };
    let path = |name| sandbox.home().join(name).to_str().unwrap().to_owned();
    for (code, name) in [("c", "parser.c"), ("python", "parser.py")] {
        let written = sandbox.run(
            &["descent", "g.txt", "--code", code, "--lang", language],
            "",
        );
        assert_eq!(written.status, 0, "{written:?}");
        sandbox.write(name, written.out);
    }
    let c = is_installed("gcc").then(|| {
        let flags = [
            "-std=c99",
            "-pedantic",
            "-Wall",
            "-Wextra",
            "-Werror",
            "-o",
            &path("parser"),
            &path("parser.c"),
        ];
        let compiled = Command::new("gcc").args(flags).output().unwrap();
        assert!(
            compiled.status.success(),
            "{}",
            String::from_utf8_lossy(&compiled.stderr)
        );
        vec![path("parser")]
    });
    c.into_iter()
        .chain(is_installed("python3").then(|| vec!["python3".to_owned(), path("parser.py")]))
        .collect()
}

/// The exit status of a program on an input, and its error message.
fn feed(program: &[String], input: &str) -> (i32, String) {
    let mut command = assert_cmd::Command::new(&program[0]);
    let output = command
        .args(&program[1..])
        .env("PYTHONUTF8", "1")
        .write_stdin(input)
        .output()
        .unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8_lossy(&output.stderr).into_owned(),
    )
}

#[test]
fn the_programs_agree_with_the_ll1_parser_whatever_the_spelling() {
    let awkward = r#"
        %guess none
        int -> main % int | */ if | ε
        main -> ??/ | <> | "/*" | "\\" | '"' | %s | {x}
        if -> def E' E_prime a-b a_b
        E' -> END | ε
        E_prime -> $ | ε
        a-b -> 加 | ε
        a_b -> 表达式 语句
        表达式 -> 数
        语句 -> 句号 | ε
    "#;
    let useless = "S -> a S | b | U\nU -> U c\nV -> d V";
    let inputs: [&[&str]; 2] = [
        &[
            "",
            "??/ % /* % \\ % \" % %s % {x} %",
            "*/ def END $ 加 数 句号",
            "*/ def 数",
            "*/ def $ END 数",
            "<>",
            "数",
        ],
        &["a a b", "a", "b c", "d"],
    ];
    for ((grammar, inputs), language) in
        [awkward, useless].into_iter().zip(inputs).zip(["zh", "en"])
    {
        let sandbox = Sandbox::new();
        sandbox.write("g.txt", grammar);
        let wanted = inputs.iter().map(|input| {
            sandbox
                .run(&["parse", "g.txt", "-m", "ll1", "-q"], input)
                .status
        });
        let wanted = Vec::from_iter(wanted);
        assert!(wanted.contains(&0) && wanted.contains(&1));
        for program in programs(&sandbox, language) {
            assert_eq!(
                Vec::from_iter(inputs.iter().map(|input| feed(&program, input).0)),
                wanted,
                "{program:?}"
            );
        }
    }
}

#[test]
fn the_programs_say_what_was_expected_and_survive_deep_input() {
    let sandbox = Sandbox::new();
    sandbox.write("g.txt", "S -> ( S ) | \"end if\" | end_if x");
    for program in programs(&sandbox, "en") {
        assert_eq!(
            ["( end_if_3 )", "end_if x", "end_if"].map(|input| feed(&program, input).0),
            [0, 0, 1]
        );
        let unclosed = "Rejected. At token 4, found the end of the input, but expected ).\n";
        assert_eq!(feed(&program, "( end_if x"), (1, unclosed.to_owned()));
        assert_eq!(feed(&program, &"x".repeat(1000)).0, 1);
        assert_eq!(feed(&program, &"( ".repeat(20_000)).0, 3);
    }
}

#[test]
fn the_verdict_of_ll_k_says_that_useless_rules_are_left_out() {
    let says_so = |grammar| {
        run("check - -m ll2", grammar)
            .out
            .contains("are left out here")
    };
    assert!(says_so("S -> a\nV -> V b | c\n") && !says_so("S -> a V\nV -> b V | c\n"));
}
