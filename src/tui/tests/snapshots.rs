//! Each tab and view as it looks.

use super::{Student, example, start, typed};
use crate::tui::Look;

/// A name, an example, and the keys that lead there.
const VIEWS: &[(&str, &str, &str)] = &[
    ("editor", "expr", "Enter"),
    ("editor_error", "expr", "Down Enter Ctrl-E Space \" Esc"),
    ("editor_chinese", "handout", "Down"),
    ("transforms", "indirect-recursion", "2 Right"),
    ("transforms_trie", "common-prefixes", "2 Right"),
    ("transforms_ebnf", "pl0", "2 Right Right"),
    ("sets", "expr-ll1", "3 Down Down Down Right Right"),
    (
        "sets_building",
        "expr-ll1",
        "3 b Right Right Right Right Right Right Right",
    ),
    ("ll1_table", "expr", "g 4"),
    ("ll1_conflicts", "expr", "4"),
    ("lr_items", "lr1", "5 m Right Down Right"),
    ("lr_table_precedence", "calculator", "5 v / 1 2 Enter"),
    ("lr_automaton", "expr", "5 v v Right"),
    (
        "lr_map_building",
        "expr",
        "5 v v b Right Right Right Right Right Right Right Right Right Right",
    ),
    ("conflict", "dangling-else", "5 n Enter"),
    ("parse_ll1", "expr", "g 6 Right Right Right Right Right"),
    ("parse_lr_values", "calculator", "6 PgDn"),
    ("parse_derivation", "expr", "6 v v End"),
    (
        "parse_map",
        "expr",
        "6 v Right Right Right Right Right Right Right",
    ),
    ("parse_program", "pl0", "6 PgDn PgDn PgDn PgDn PgDn PgDn"),
    ("practice", "expr", "5 p"),
    ("open", "expr", "Ctrl-O"),
    ("help", "expr", "6 ?"),
];

#[test]
fn every_view_at_80x24() {
    for (name, example, keys) in VIEWS {
        insta::assert_snapshot!(*name, Student::with(example).keys(keys).screen(), keys);
    }
}

#[test]
fn a_larger_terminal_shows_more() {
    for (name, keys) in [
        ("large_parse", "6 End"),
        ("large_table", "g 4"),
        ("large_items", "5 Down"),
        ("large_automaton", "5 v v Right"),
    ] {
        insta::assert_snapshot!(
            name,
            Student::with("expr").keys(keys).screen_of(160, 48),
            keys
        );
    }
}

#[test]
fn every_tab_holds_a_real_lab_at_both_sizes() {
    const TABS: &[&str] = &[
        "1",
        "2",
        "3 Down Down",
        "4 Down Down",
        "5 Down Down Down Down Down",
        "5 v",
        "5 v v",
        "6 PgDn PgDn",
    ];
    let labs = [
        ("pl0", (|| Student::with("pl0")) as fn() -> Student),
        ("chinese", || {
            let mut student = Student::starting(start(typed(include_str!(
                "../../../tests/fixtures/lab-zh.txt"
            ))));
            student.keys("Esc");
            student
        }),
    ];
    for (lab, student) in labs {
        for (width, height) in [(80, 24), (160, 48)] {
            let screens = TABS
                .iter()
                .map(|keys| student().keys(keys).screen_of(width, height));
            insta::assert_snapshot!(
                format!("{lab}_{width}x{height}"),
                screens.collect::<Vec<_>>().join("\n\n")
            );
        }
    }
}

#[test]
fn in_ascii_every_view_of_an_ascii_grammar_is_ascii() {
    for (name, own, keys) in VIEWS
        .iter()
        .filter(|&&(_, example, _)| example != "handout")
    {
        let mut student = Student::starting(crate::tui::Start {
            look: Look {
                ascii: true,
                color: false,
            },
            ..start(example(own))
        });
        let screen = student.keys("Esc").keys(keys).screen();
        assert!(screen.is_ascii(), "{screen}");
        if ["parse_ll1", "lr_automaton"].contains(name) {
            insta::assert_snapshot!(format!("ascii_{name}"), screen, keys);
        }
    }
}
