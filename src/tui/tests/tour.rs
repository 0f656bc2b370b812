//! Takes the tour of each README, key by key, and checks what it says the student will see.

use super::Student;
use super::chinese::in_chinese;
use crate::tui::Start;

/// The code spans of a table's cell, each with the prose before it.
fn code_spans(cell: &str) -> Vec<(&str, String)> {
    let parts = Vec::from_iter(cell.split('`'));
    parts
        .chunks_exact(2)
        .map(|pair| (pair[0], pair[1].replace("\\|", "|")))
        .collect()
}

/// The tour is the README's first table. A code span is text if `type_word` stands before it, and
/// else a key.
fn take_tour(readme: &str, type_word: &str) {
    let table = readme
        .lines()
        .skip_while(|line| !line.starts_with("| ---"))
        .skip(1);
    let rows = Vec::from_iter(table.take_while(|line| line.starts_with('|')));
    assert!(rows.len() > 5, "the tour was not found");
    let mut student = Student::starting(Start {
        document: None,
        ..super::start(Default::default())
    });
    for row in rows {
        let (action, result) = row.split_once(" | ").unwrap();
        for (prose, code) in code_spans(action) {
            if prose.to_lowercase().trim_end().ends_with(type_word) {
                student.write(&code);
            } else {
                student.keys(&code.replace('→', "Right"));
            }
        }
        let shown = code_spans(result);
        assert!(!shown.is_empty(), "nothing to check in {row}");
        for (_, words) in shown {
            student.sees(&words);
        }
    }
}

#[test]
fn the_english_tour_shows_what_it_says() {
    take_tour(include_str!("../../../README.md"), "type");
}

#[test]
fn the_chinese_tour_shows_what_it_says() {
    in_chinese(|| take_tour(include_str!("../../../README.zh-CN.md"), "输入"));
}
