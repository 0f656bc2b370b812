//! Sentential forms, CYK and the chart, from the command line.

use serde_json::{Value, json};

use super::run;

/// The exit status, and these fields of the JSON.
fn fields(line: &str, input: &str, names: &[&str]) -> (i32, Value) {
    let ran = run(&format!("{line} --format json"), input);
    let answer: Value = serde_json::from_str(&ran.out).unwrap_or_else(|_| panic!("{ran:?}"));
    (
        ran.status,
        names.iter().map(|&name| answer[name].clone()).collect(),
    )
}

#[track_caller]
fn prints(line: &str, input: &str, status: i32, parts: &[&str]) {
    let ran = run(line, input);
    let all = format!("{}{}", ran.out, ran.err);
    assert!(
        ran.status == status && parts.iter().all(|part| all.contains(part)),
        "{}\n{all}",
        ran.status
    );
}

#[test]
fn derive_lists_the_phrases_as_an_exam_wants_them() {
    let lists = "\
- Phrases: T, F, P, F * P, T + F * P, i, T + F * P + i
- Simple phrases: T, F, P, i
- Handle: T
- Prime phrases: F * P, i
- Leftmost prime phrase: F * P";
    prints(
        "derive example:phrases T+F*P+i",
        "",
        0,
        &[lists, "neither left-sentential nor right-sentential"],
    );
    prints(
        "derive example:phrases T+F*P+i --lang zh",
        "",
        0,
        &["直接短语：T、F、P、i", "句柄：T", "最左素短语：F * P"],
    );
    prints(
        "derive - (T,a)",
        "S -> a | ( T )\nT -> T , S | S",
        0,
        &["- Phrases: a, “T , a”, “( T , a )”"],
    );
}

#[test]
fn derive_gives_ranges_and_the_kind_of_form_in_json() {
    let names = [
        "phrases",
        "simple_phrases",
        "prime_phrases",
        "handle",
        "left_sentential",
        "right_sentential",
    ];
    let answer = json!([[[2, 5], [0, 5]], [[2, 5]], [[2, 5]], [2, 5], false, true]);
    assert_eq!(fields("derive example:expr E+T*F", "", &names), (0, answer));
    let (_, tree) = fields("derive example:expr x+T", "", &["tree"]);
    assert_eq!(tree[0]["children"][2], json!({"symbol": "T", "text": "T"}));
    assert!(tree.to_string().contains(r#""text":"x""#), "{tree}");
}

#[test]
fn a_derivation_that_passes_over_a_nonterminal_is_not_called_leftmost() {
    let remark = "This tree has no leftmost derivation: step 2 must pass over the nonterminal E";
    prints(
        "derive example:expr E+T*F",
        "",
        0,
        &["Derivation from the left", remark, "Rightmost derivation"],
    );
}

#[test]
fn both_derivations_exist_where_no_table_finds_one() {
    let (grammar, names) = (
        "S -> a S b S | b S a S | ε",
        ["ambiguous", "leftmost", "rightmost"],
    );
    let tree = |number| fields(&format!("derive - aabbab --tree {number}"), grammar, &names);
    let one = (
        0,
        json!([true, [1, 1, 3, 3, 1, 3, 3], [1, 1, 3, 3, 1, 3, 3]]),
    );
    let other = (
        0,
        json!([true, [1, 1, 3, 2, 3, 3, 3], [1, 3, 1, 2, 3, 3, 3]]),
    );
    assert!(
        [[&one, &other], [&other, &one]].contains(&[&tree(1), &tree(2)]),
        "{:?}",
        [tree(1), tree(2)]
    );
    prints("derive - aabbab --tree 3", grammar, 2, &["only 2 trees"]);
    prints(
        "derive - a --tree 4",
        "S -> S | a",
        0,
        &["tree 4 of infinitely many"],
    );
}

#[test]
fn a_string_that_is_no_form_gets_the_reason() {
    prints(
        "derive example:expr E*T",
        "",
        1,
        &["No sentential form begins with E *.", "or go on with +."],
    );
    prints(
        "derive example:phrases E+X",
        "",
        1,
        &["“X” is not a symbol", "E, T, F and P"],
    );
    let error = json!([false, [{"position": 1, "found": "*", "expected": ["+", "$"]}]]);
    assert_eq!(
        fields("derive example:expr E*T", "", &["derivable", "errors"]),
        (1, error)
    );
    assert_eq!(
        fields("derive example:phrases E?", "", &["derivable"]),
        (1, json!([false]))
    );
}

#[test]
fn a_name_that_was_read_as_a_token_is_pointed_out() {
    let grammar = "%token name /[A-Za-z]+/\nE -> E + T | T\nT -> name";
    prints(
        "derive - x+T",
        grammar,
        0,
        &["T was read as the terminal name."],
    );
    assert_eq!(
        fields("derive - x+<T>", grammar, &["symbols"]),
        (0, json!([["name", "+", "T"]]))
    );
}

#[test]
fn cyk_prints_the_triangle() {
    prints(
        "parse example:cyk -m cyk baaba",
        "",
        0,
        &[
            "5  {S, A, C}\n",
            "2  {S, A}     {B}        {S, C}  {S, A}\n",
        ],
    );
    let table = json!([false, "cyk", [[["A", "C"], ["A", "C"]], [["B"]]], null]);
    assert_eq!(
        fields(
            "parse example:cyk -m cyk aa",
            "",
            &["accepted", "method", "table", "tree"]
        ),
        (1, table)
    );
    assert_eq!(
        fields("parse example:cyk -m cyk ax", "", &["accepted"]),
        (1, json!([false]))
    );
}

#[test]
fn cyk_names_the_production_in_its_way_and_takes_the_transformed_grammar() {
    prints(
        "parse example:expr -m cyk id",
        "",
        1,
        &["The body of E → E + T has more than two symbols.", "cnf"],
    );
    let normal = run("transform example:expr cnf", "").out;
    prints("parse - -m cyk id+id*id -q", &normal, 0, &["Accepted"]);
}

#[test]
fn the_chart_says_what_made_each_item() {
    let rows = [
        "S → • S a       0  predict from 1",
        "S → S a •       0  scan from 5",
        "complete 2 with 6",
    ];
    prints("parse - --chart a", "S -> S a | ε", 0, &rows);
    let (status, answer) = fields(
        "parse - --chart aba",
        "S -> a S | a | b",
        &["sets", "errors"],
    );
    assert_eq!(
        answer[0][1][0],
        json!({"number": 5, "production": 1, "dot": 1, "origin": 0, "cause": "scan", "from": [2]})
    );
    assert_eq!((status, &answer[0][3]), (1, &json!([])));
    assert_eq!(
        answer[1],
        json!([{"position": 2, "found": "a", "expected": ["$"]}])
    );
}

#[test]
fn each_is_written_in_every_format() {
    let tables = [
        ("md", "| "),
        ("html", "<table"),
        ("latex", "\\begin{"),
        ("csv", ","),
    ];
    for command in [
        "derive example:phrases T+i",
        "parse example:cyk -m cyk ba",
        "parse example:cyk --chart ba",
    ] {
        let tree = (!command.contains("--chart")).then_some(("dot", "t0_0 -> t0_1"));
        for (format, sign) in tables.into_iter().chain(tree) {
            prints(&format!("{command} --format {format}"), "", 0, &[sign]);
        }
    }
}

#[test]
fn each_has_a_limit_that_names_its_flag() {
    prints(
        "derive example:phrases i+i+i+i --max-output 20",
        "",
        3,
        &["--max-output"],
    );
    prints(
        "parse example:cyk -m cyk baaba --max-search 20",
        "",
        3,
        &["--max-search"],
    );
    prints(
        "parse example:cyk --chart baaba --max-steps 20",
        "",
        3,
        &["--max-steps"],
    );
}

#[test]
fn a_phrase_of_several_nodes_is_simple_only_for_the_lowest() {
    assert!(
        run("derive - a", "S -> A\nA -> a\n")
            .out
            .contains("handle, simple for A, prime")
    );
}

#[test]
fn a_form_may_be_left_sentential_by_another_tree() {
    let remark = |tree| {
        let out = run(
            &format!("derive - Ab --tree {tree}"),
            "S -> A B | A b\nA -> a\nB -> b\n",
        )
        .out;
        out.contains("Another tree has the derivation")
    };
    assert_eq!([remark(1), remark(2)], [false, true]);
}
