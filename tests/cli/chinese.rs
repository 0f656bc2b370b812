//! `--lang`, `--style`, and a report that can be handed in.

use super::{Sandbox, run};

const HANDLES: &str = "S -> a A c B e\nA -> b\nA -> A b\nB -> d\n";

/// The lines, with one space between their cells.
fn rows(text: &str) -> Vec<String> {
    text.lines()
        .map(|line| Vec::from_iter(line.split_whitespace()).join(" "))
        .collect()
}

#[track_caller]
fn has_rows(text: &str, wanted: &[&str]) {
    let rows = rows(text);
    wanted
        .iter()
        .for_each(|row| assert!(rows.iter().any(|own| own == row), "no {row:?} in\n{text}"));
}

#[test]
fn traces_have_the_columns_of_the_chinese_textbooks() {
    let lr = run("parse - abbcde -m lr0 --lang zh --style chinese", HANDLES).out;
    has_rows(
        &lr,
        &[
            "步骤 状态栈 符号栈 输入串 ACTION GOTO",
            "1 0 # abbcde# S2",
            "3 024 #ab bcde# r2 3",
            "11 01 #S # acc",
        ],
    );
    let high = run(
        "parse - (i) -m slr1 --style chinese",
        "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | i",
    )
    .out;
    has_rows(&high, &["7 048(11) #(E) # r5 3"]);
    let ll = run(
        "parse - ab -m ll1 --lang zh --style chinese",
        "S -> a S | b",
    )
    .out;
    has_rows(
        &ll,
        &[
            "步骤 分析栈 剩余输入串 推导所用产生式或匹配",
            "1 #S ab# S → a S",
        ],
    );
}

#[test]
fn the_proof_of_ll1_intersects_select_sets_in_both_styles() {
    for style in ["dragon", "chinese"] {
        let out = run(
            &format!("table - -m ll1 --style {style}"),
            "S -> a S | a | b",
        )
        .out;
        let line = |pair: &str| {
            out.lines()
                .find(|line| line.contains(pair))
                .unwrap_or_else(|| panic!("{out}"))
        };
        assert!(
            line("SELECT(S → a S) ∩ SELECT(S → a)").contains("= { a }"),
            "{out}"
        );
        assert!(
            line("SELECT(S → a) ∩ SELECT(S → b)").contains("= ∅"),
            "{out}"
        );
    }
}

#[test]
fn lalr1_states_are_also_named_by_what_they_merge() {
    let out = run("items - -m lalr1 --style chinese", "S -> B B\nB -> a B | b").out;
    assert!(
        ["3,6", "4,7", "8,9"].iter().all(|name| out.contains(name)),
        "{out}"
    );
    assert!(
        !run("items - -m lalr1", "S -> B B\nB -> a B | b")
            .out
            .contains("3,6")
    );
}

#[test]
fn a_remark_says_where_the_chinese_books_would_count_a_conflict() {
    let remark = |grammar| {
        run("check - --style chinese", grammar)
            .out
            .contains("I1 both accepts and shifts")
    };
    assert!(remark("S -> S a | b"));
    assert!(!remark("S -> a S | b"));
}

#[test]
fn a_report_on_one_method_has_only_that_and_its_start_symbol_is_new() {
    let [lr, ll] =
        ["slr1", "ll1"].map(|method| run(&format!("report example:expr -m {method}"), "").out);
    assert!(
        lr.contains("ACTION") && lr.contains("─▸") && !lr.contains("LL(1) table"),
        "{lr}"
    );
    assert!(ll.contains("SELECT") && !ll.contains("ACTION"), "{ll}");
    let whole = run("report example:expr", "").out;
    assert!(
        whole.contains("E' → + T E'") && whole.contains("S' → • E") && !whole.contains("E' → • E"),
        "{whole}"
    );
}

#[test]
fn html_is_one_file_in_which_users_text_stays_text() {
    let out = run(
        "report - --format html --lang zh",
        "S -> \"<script>\" S \"&amp;\" | \"</svg>\"",
    )
    .out;
    assert!(
        out.contains("<table")
            && out.contains("<svg")
            && out.contains("&lt;script&gt;")
            && out.contains("&amp;amp;")
    );
    assert_eq!(out.matches("<svg").count(), out.matches("</svg>").count());
    assert!(
        ["<script", "src=", "href=", "@import"]
            .iter()
            .all(|reach| !out.contains(reach)),
        "{out}"
    );
}

#[test]
fn a_chinese_locale_changes_nothing_for_a_pipe() {
    let sandbox = Sandbox::new();
    let mut command = sandbox.command(&["table", "example:expr", "-m", "slr1"]);
    let output = command
        .env("LANG", "zh_CN.UTF-8")
        .env("LC_ALL", "zh_CN.UTF-8")
        .output()
        .unwrap();
    assert_eq!(
        String::from_utf8(output.stdout).unwrap(),
        run("table example:expr -m slr1", "").out
    );
}

#[test]
fn help_and_mistakes_in_the_arguments_are_chinese_too() {
    for line in [
        "--help",
        "parse --help",
        "table example:expr",
        "check example:expr -m nine",
        "sets --bogus",
        "sets no-file",
    ] {
        let ran = run(&format!("{line} --lang zh"), "");
        let text = ran.out + &ran.err;
        let english = [
            "Usage", "error", "Options", "the ", "help:", "default", "possible",
        ];
        assert!(
            !text.is_ascii() && english.iter().all(|word| !text.contains(word)),
            "{text}"
        );
    }
}
