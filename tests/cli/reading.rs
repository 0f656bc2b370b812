//! Guesses about a grammar, and verdicts on an input.

use serde_json::{Value, json};

use super::{Sandbox, run};

#[test]
fn routine_guesses_take_one_line_and_a_doubtful_one_names_its_directives() {
    let ran = run("show -", "Lists\n1. S->aS|(A)\n2. A->b");
    assert_eq!(
        (ran.err.lines().count(), &*ran.out),
        (1, "S -> a S | ( A )\nA -> b\n"),
        "{ran:?}"
    );
    let mut shown: Value =
        serde_json::from_str(&run("show - --format json", "S -> a S | @").out).unwrap();
    let guess = shown["guesses"][0].as_object_mut().unwrap();
    assert!(
        guess
            .remove("message")
            .unwrap()
            .as_str()
            .unwrap()
            .contains("write %epsilon none")
    );
    let expected = json!({
        "name": "empty-sign", "line": 1, "column": 12, "doubtful": true,
        "instead": ["%epsilon none"], "confirm": "%epsilon @",
    });
    assert_eq!(shown["guesses"], json!([expected]));
}

#[test]
fn strict_refuses_only_an_open_question() {
    let ran = run("sets - --strict", "S -> a S | @");
    assert!(
        ran.status == 2 && ran.out.is_empty() && ran.err.starts_with("<stdin>:1:12: error:"),
        "{ran:?}"
    );
    assert_eq!(run("sets - --strict", "%epsilon @\nS->aS|@").status, 0);
}

#[test]
fn precedence_does_not_mislead_the_choice_of_method_and_a_wrong_rejection_is_named() {
    let grammar =
        "%right =\n%right id\nstmt -> var = var | ( arg )\narg -> id = var | var\nvar -> id";
    let misleading = grammar.replace("%right =\n%right id", "%left =\n%left id");
    assert_eq!(
        run("parse - (a=b) -q", &misleading).out,
        "Accepted by LALR(1).\n"
    );
    let ran = run("parse - (a=b) -q -m slr1", &misleading);
    assert!(
        ran.status == 1
            && ran
                .out
                .contains("But the grammar derives this input. Precedence"),
        "{ran:?}"
    );
    assert!(
        run("parse - ac -q -m ll1", "S -> a b | a c")
            .out
            .contains("derives this input. In a cell with a conflict")
    );
    assert!(
        !run("parse - aa -q -m ll1", "S -> a b | a c")
            .out
            .contains("derives")
    );
}

#[test]
fn a_nonterminal_is_no_identifier_and_a_near_terminal_is_named() {
    let ran = run("parse example:expr E*T -q", "");
    assert!(
        ran.status == 1 && ran.out.contains("E is a nonterminal"),
        "{ran:?}"
    );
    assert_eq!(run("parse example:expr Ex*T1 -q", "").status, 0);
    assert_eq!(run("parse - E -q", "%token id /[A-Z]/\nE -> id").status, 0);
    assert!(
        run("parse - n+n -q", "E -> E + num | num")
            .out
            .contains("Did you mean num?")
    );
}

#[test]
fn an_encoding_line_decides_a_short_file() {
    let sandbox = Sandbox::new();
    sandbox.write("asked.txt", b"S -> \xd7\xb4\xcc\xac | a");
    sandbox.write("said.txt", b"%encoding gbk\nS -> \xce\xbb | a");
    let ran = sandbox.run(&["show", "asked.txt"], "");
    assert!(
        ran.out == "S -> 状态 | a\n" && ran.err.contains("%encoding utf-8"),
        "{ran:?}"
    );
    assert_eq!(
        sandbox.run(&["show", "said.txt", "--strict"], "").out,
        "S -> 位 | a\n"
    );
}
