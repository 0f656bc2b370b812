//! What each command prints.

use serde_json::{Value, json};

use crate::{Sandbox, run};

#[track_caller]
fn json_of(line: &str, input: &str, status: i32) -> Value {
    let ran = run(&format!("{line} --format json"), input);
    assert_eq!(ran.status, status, "{ran:?}");
    serde_json::from_str(&ran.out).unwrap()
}

#[test]
fn show_numbers_the_productions_and_keeps_epsilon_out_of_bodies() {
    let productions = json!([{"number": 1, "head": "S", "body": ["a", "S"]}, {"number": 2, "head": "S", "body": []}]);
    assert_eq!(
        json_of("show -", "S -> a S | ε", 0),
        json!({"start": "S", "terminals": ["a"], "nonterminals": ["S"], "productions": productions, "notes": [], "guesses": []})
    );
    let unreachable = json_of("show -", "S -> a\nB -> b", 0);
    assert_eq!(unreachable["notes"][0]["line"], 2);
    assert_eq!(
        json_of("show - --start B", "S -> a\nB -> b", 0)["start"],
        "B"
    );
}

#[test]
fn check_counts_states_and_conflicts_and_answers_for_one_class() {
    let classes = &json_of("check example:expr", "", 0)["classes"];
    assert_eq!(classes["ll1"], json!({"member": false, "conflicts": 4}));
    for (method, states, conflicts) in [
        ("lr0", 12, 2),
        ("slr1", 12, 0),
        ("lalr1", 12, 0),
        ("lr1", 22, 0),
    ] {
        let class = json!({"member": conflicts == 0, "states": states, "shift_reduce": conflicts, "reduce_reduce": 0, "settled": 0});
        assert_eq!(classes[method], class);
    }
    for (method, status) in [("LL(1)", 1), ("lr0", 1), ("slr", 0), ("LALR", 0)] {
        assert_eq!(
            run(&format!("check example:expr -m {method}"), "").status,
            status,
            "{method}"
        );
    }
    // Precedence leaves no conflict, yet makes no member.
    assert_eq!(
        json_of("check example:calculator -m lalr1", "", 0)["classes"]["lalr1"]["member"],
        false
    );
}

#[test]
fn a_transform_reads_back_with_or_without_its_working() {
    let book = run("show example:expr-ll1", "").out;
    for flags in ["", "--explain", "--ascii"] {
        let ran = run(
            &format!("transform example:expr left-recursion left-factor {flags}"),
            "",
        );
        assert_eq!(run("show -", &ran.out).out, book, "{flags}");
    }
    let explained = json_of("transform example:expr left-recursion --explain", "", 0);
    assert_eq!(
        explained["productions"][2],
        json!({"number": 3, "head": "E'", "body": []})
    );
    assert_eq!(explained["stages"][0]["step"], "left-recursion");
    for step in [
        "simplify",
        "left-recursion",
        "left-factor",
        "deep-factor",
        "epsilon",
        "unit",
        "cnf",
        "ll1",
    ] {
        let result = run(&format!("transform example:nullable {step}"), "").out;
        assert_eq!(
            run("compare - example:nullable", &result).status,
            0,
            "{step}"
        );
    }
}

#[test]
fn sets_and_the_ll1_table() {
    let grammar = "S -> A b\nA -> a | ε";
    assert_eq!(
        json_of("sets -", grammar, 0),
        json!({"nullable": ["A"], "first": {"S": ["b", "a"], "A": ["a"]}, "follow": {"S": ["$"], "A": ["b"]},
               "select": [["b", "a"], ["a"], ["b"]]})
    );
    assert_eq!(
        json_of("table - -m ll1", grammar, 0)["cells"],
        json!({"S": {"a": [1], "b": [1]}, "A": {"a": [2], "b": [3]}})
    );
    assert_eq!(
        json_of("sets -", "S -> '$' S | a", 0)["follow"]["S"],
        json!(["$end"])
    );
}

#[test]
fn lr_tables_and_items_have_the_books_numbers() {
    let states = &json_of("table example:expr -m slr1", "", 0)["states"];
    assert_eq!(states[0]["gotos"], json!({"E": 1, "T": 2, "F": 3}));
    assert_eq!(states[1]["actions"], json!({"+": ["s6"], "$": ["acc"]}));
    assert_eq!(
        states[9]["actions"],
        json!({"+": ["r1"], "*": ["s7"], ")": ["r1"], "$": ["r1"]})
    );

    let states = &json_of("items - -m lr1", "S -> C C\nC -> c C | d", 0)["states"];
    assert_eq!(states.as_array().unwrap().len(), 10);
    assert_eq!(
        states[0]["transitions"],
        json!({"S": 1, "C": 2, "c": 3, "d": 4})
    );
    assert_eq!(
        states[0]["items"][0],
        json!({"production": 0, "dot": 0, "kernel": true, "lookaheads": ["$"]})
    );
    assert_eq!(
        states[0]["items"][2],
        json!({"production": 2, "dot": 0, "kernel": false, "lookaheads": ["c", "d"]})
    );
}

#[test]
fn a_parse_gives_its_tree_value_or_errors() {
    let parsed = json_of("parse - x", "S -> x A\nA -> ε", 0);
    let children =
        json!([{"symbol": "x", "text": "x"}, {"symbol": "A", "production": 2, "children": []}]);
    assert_eq!(
        parsed["tree"],
        json!({"symbol": "S", "production": 1, "children": children})
    );
    assert_eq!(
        (&parsed["accepted"], &parsed["tokens"], &parsed["ambiguous"]),
        (&json!(true), &json!(["x"]), &json!(false))
    );
    assert_eq!(
        parsed["steps"][0],
        json!({"action": "predict", "position": 0, "top": "S", "production": 1})
    );
    assert_eq!(
        json_of("parse example:calculator", "3 + 5 * 10\n", 0)["value"],
        53
    );
    assert_eq!(
        json_of("parse example:ambiguous", "id + id * id", 0)["ambiguous"],
        true
    );
    let rejected = json_of("parse example:expr id+", "", 1);
    assert_eq!(
        rejected["errors"],
        json!([{"position": 2, "found": "$", "expected": ["(", "id"]}])
    );
    assert_eq!(
        json_of("parse example:expr id?", "", 1)["errors"][0]["found"],
        "?"
    );
    assert_eq!(
        json_of(
            "parse example:expr-ll1 --recover",
            "id + * id + id + id + * id",
            1
        )["errors"][1]["position"],
        9
    );
}

#[test]
fn without_a_method_the_first_that_fits_parses() {
    for (example, method) in [
        ("expr-ll1", "ll1"),
        ("expr", "slr1"),
        ("lalr1", "lalr1"),
        ("lr1", "lr1"),
        ("palindromes", "earley"),
    ] {
        let sentence = run(&format!("sentences example:{example} -n 2"), "")
            .out
            .lines()
            .last()
            .unwrap()
            .to_owned();
        assert_eq!(
            json_of(&format!("parse example:{example}"), &sentence, 0)["method"],
            method
        );
    }
    let forced = run("parse example:ambiguous -m slr1 -q", "id + id");
    assert!(
        forced.status == 0 && forced.out.lines().count() == 1 && forced.err.contains("warning"),
        "{forced:?}"
    );
}

#[test]
fn judge_has_one_bare_line_a_step() {
    let judge = |method: &str, input: &str| {
        run(
            &format!("parse - {input} -m {method} --format judge"),
            "S -> a S | b",
        )
        .out
    };
    assert_eq!(
        judge("ll1", "ab"),
        "$S\tab$\t1\n$Sa\tab$\tmatch\n$S\tb$\t2\n$b\tb$\tmatch\n$\t$\taccept\n"
    );
    assert_eq!(judge("lr1", "ab"), "shift\nshift\n2\n1\naccept\n");
    assert_eq!(judge("lr1", "a"), "shift\nerror\n");
}

#[test]
fn a_conflict_has_an_example_for_each_action() {
    let conflict = &json_of("conflicts example:dangling-else -m lalr1", "", 0)["conflicts"][0];
    assert_eq!(
        (&conflict["state"], &conflict["symbol"]),
        (&json!(7), &json!("else"))
    );
    assert_eq!(
        (&conflict["actions"], &conflict["ambiguous"]),
        (&json!(["s8", "r1"]), &json!(true))
    );
    let (shift, reduce) = (&conflict["examples"][0], &conflict["examples"][1]);
    assert!(shift["sentence"] == reduce["sentence"] && shift["tree"] != reduce["tree"]);
    assert_eq!(
        shift["sentence"][shift["position"].as_u64().unwrap() as usize],
        "else"
    );

    let conflict = &json_of("conflicts - -m ll1", "S -> a b | a c", 0)["conflicts"][0];
    assert_eq!(
        (&conflict["nonterminal"], &conflict["actions"]),
        (&json!("S"), &json!([1, 2]))
    );
    assert_eq!(conflict["ambiguous"], false);
}

#[test]
fn sentences_and_comparisons() {
    assert_eq!(
        json_of("sentences - -n 3", "S -> a S b | ε", 0),
        json!({"sentences": [[], ["a", "b"], ["a", "a", "b", "b"]]})
    );
    assert_eq!(
        json_of("compare example:expr example:expr-ll1 --length 5", "", 0)["equal"],
        true
    );
    let differing = json_of("compare - example:expr", "E -> id | id + id | id * id", 1);
    assert_eq!(
        (&differing["witness"], &differing["only_in"]),
        (&json!(["(", "id", ")"]), &json!(2))
    );
}

#[test]
fn an_exercise_is_of_its_class_and_its_seed_repeats_it() {
    for class in ["ll1", "lr0", "slr1", "lalr1", "lr1"] {
        let grammar = run(&format!("exercise --class {class} --seed 7"), "").out;
        assert_eq!(
            run(&format!("check - -m {class}"), &grammar).status,
            0,
            "{grammar}"
        );
    }
    let fresh = run("exercise --class slr1", "");
    assert_eq!(
        run(fresh.err.split_once("parsewalk").unwrap().1, "").out,
        fresh.out
    );
}

#[test]
fn every_listed_example_has_a_report() {
    let examples = json_of("examples", "", 0)["examples"]
        .as_array()
        .unwrap()
        .clone();
    assert!(examples.len() >= 20);
    for example in examples {
        let ran = run(
            &format!("report example:{}", example["name"].as_str().unwrap()),
            "",
        );
        assert!(
            ran.status == 0 && ran.out.contains("FOLLOW"),
            "{example}: {}",
            ran.err
        );
    }
    assert!(
        run("report example:expr --input (id)*(id)", "")
            .out
            .contains("( id ) * ( id )")
    );
}

#[test]
fn each_format_is_what_it_says() {
    for (format, sign) in [
        ("md", "| --"),
        ("latex", "\\end{document}"),
        ("csv", ",s4,"),
        ("dot", "digraph"),
    ] {
        assert!(
            run(&format!("table example:expr -m slr1 --format {format}"), "")
                .out
                .contains(sign),
            "{format}"
        );
    }
}

#[test]
fn a_pipe_gets_no_colour_and_keeps_its_signs_unless_asked() {
    let plain = run("sets example:expr-ll1", "").out;
    assert!(plain.contains('ε') && !plain.contains('\x1b'));
    assert!(
        run("sets --color always example:expr-ll1", "")
            .out
            .contains("\x1b[")
    );
    assert!(run("sets example:expr-ll1 --ascii", "").out.is_ascii());
    assert!(
        run("sets example:expr --end-marker #", "")
            .out
            .contains("), # }")
    );
}

#[test]
fn a_file_in_gbk_is_read() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "g.txt",
        encoding_rs::GBK.encode("表达式 → 项 + 表达式 | 项\r\n").0,
    );
    let ran = sandbox.run(&["show", "g.txt"], "");
    assert!(
        ran.out.contains("表达式 -> 项 + 表达式") && ran.err.contains("GBK"),
        "{ran:?}"
    );
}

#[test]
fn help_completions_and_the_manual_know_every_command_and_method() {
    let (help, manual) = (run("help", "").out, run("man", "").out);
    let commands = "show check transform sets table items parse conflicts sentences compare report exercise examples";
    let scripts = ["bash", "zsh", "fish"].map(|shell| run(&format!("completions {shell}"), "").out);
    for command in commands.split(' ') {
        assert!(
            help.contains(&format!("\n  {command} "))
                && manual.contains(&format!(".SS {command}\n")),
            "{command}"
        );
        assert!(
            scripts
                .iter()
                .all(|script| script.contains(command) && script.contains("lalr1")),
            "{command}"
        );
    }
    for example in help
        .lines()
        .filter(|line| line.starts_with("  parsewalk ") && !line.contains("in the app"))
    {
        let line = example
            .trim()
            .split("  ")
            .next()
            .unwrap()
            .replace("'id + id'", "id+id");
        assert_eq!(
            run(line.strip_prefix("parsewalk").unwrap(), "").status,
            0,
            "{line}"
        );
    }
}

#[test]
fn a_precedence_line_is_advised_only_where_the_file_can_have_one() {
    let advice = |grammar| run("conflicts - -m lalr1", grammar).out;
    assert!(advice("s -> 'i' s | 'i' s 'e' s | 'a'\n").contains("%precedence"));
    let of_antlr = advice("grammar g;\ns : 'i' s | 'i' s 'e' s | 'a' ;\n");
    assert!(
        of_antlr.contains("ambiguous") && !of_antlr.contains('%'),
        "{of_antlr}"
    );
}
