//! IELR(1) as a method, as the stand-in for LR(1), and as what a yacc file asks for.

use serde_json::{Value, json};

use crate::run;

/// Figure 1 of Denny and Malloy's paper. Precedence leaves LALR(1) no conflict, but it then rejects
/// `b a a b`.
const SILENT: &str = "%left 'a'\n%%\ns : 'a' x 'a' | 'b' x 'b' ;\nx : 'a' | 'a' 'a' ;\n";
/// LR(1) has 23 states, IELR(1) has 18, and LALR(1) has 17 and two conflicts.
const NOT_LALR: &str = "S -> a A x | a B y | b A y | b B x | ( S )\nA -> c\nB -> c\n";

fn classes(options: &str, grammar: &str) -> (i32, Value) {
    let ran = run(&format!("check - --format json {options}"), grammar);
    (
        ran.status,
        serde_json::from_str::<Value>(&ran.out).unwrap()["classes"].take(),
    )
}

fn keys(classes: &Value) -> Vec<&str> {
    classes
        .as_object()
        .unwrap()
        .keys()
        .map(String::as_str)
        .collect()
}

#[test]
fn every_command_that_takes_an_lr_method_takes_it() {
    for command in [
        "check",
        "table",
        "items",
        "items --map",
        "items --prefix a",
        "conflicts",
        "report",
    ] {
        let ran = run(&format!("{command} example:lr1 -m ielr1"), "");
        assert!(ran.status == 0 && !ran.out.is_empty(), "{command}: {ran:?}");
    }
    assert_eq!(
        ["lalr1", "ielr1"]
            .map(|method| run(&format!("parse example:lr1 -m {method}"), "a c y").status),
        [1, 0]
    );
}

#[test]
fn it_gives_the_verdict_where_lr1_passes_a_limit() {
    let (status, all) = classes("--max-states 20", NOT_LALR);
    assert_eq!(
        (status, keys(&all)),
        (0, vec!["ll1", "lr0", "slr1", "lalr1", "lr1"])
    );
    assert_eq!(
        [&all["lalr1"]["member"], &all["lr1"]["member"]],
        [false, true]
    );
    assert_eq!(all["lr1"]["decided_by"], "ielr1");

    let (status, one) = classes("-m lr1 --max-states 20", &format!("{NOT_LALR}S -> a c x\n"));
    assert_eq!(
        (status, keys(&one), &one["lr1"]["conflicts_left"]),
        (1, vec!["lr1"], &json!(true))
    );
}

#[test]
fn a_yacc_file_can_ask_for_it() {
    let asking = format!("%define lr.type ielr\n{SILENT}");
    assert_eq!(
        [SILENT, &asking].map(|grammar| run("parse - baab", grammar).status),
        [1, 0]
    );
    assert_eq!(keys(&classes("", &asking).1).len(), 5);
    assert!(
        run("check -", &asking)
            .out
            .contains("IELR(1): 1 conflict settled by precedence, none left")
    );
}
