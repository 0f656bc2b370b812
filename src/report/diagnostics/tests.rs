use parsewalk::budget::Budget;
use parsewalk::notation::{Options, read};

use super::*;

fn diagnostics(text: &str) -> Vec<Diagnostic> {
    read(text, &Options::default(), &Budget::default()).map_or_else(|error| of_error(&error), |read| of_reading(&read))
}

fn shown(text: &str) -> String {
    render(&diagnostics(text), "g.txt", text, true, false)
}

#[test]
fn faults_show_their_place_line_and_mend() {
    insta::assert_snapshot!(shown("S -> A B\r\nA a A | b\r\n语句 ->\t\"b\u{1b} c\r\n"), @"");
}

#[test]
fn a_note_is_one_line_and_a_warning_shows_its_place() {
    insta::assert_snapshot!(shown("S->aSE|@"), @"");
}

#[test]
fn floods_and_long_lines_are_cut() {
    let flood = shown(&format!("S -> a\n{}B -> b", "no arrow\n".repeat(1000)));
    assert_eq!(flood.matches(": error: ").count(), 20);
    assert!(flood.ends_with("g.txt: 980 more errors not shown.\n"), "{flood}");
    let long = shown(&format!("S -> {0}\"{0}", "项 ".repeat(5000)));
    assert!(long.starts_with("g.txt:1:10006: error: "), "{long}");
    assert!(long.lines().all(|line| line.chars().count() < 120), "{long}");
}

#[test]
fn any_span_can_be_shown() {
    let text = "\u{feff}a\r\n\r项\t\u{202e}\n";
    for (start, end) in (0..text.len() + 2).flat_map(|start| [(start, start), (start, start + 4)]) {
        let fault = Diagnostic {
            severity: Severity::Error,
            span: Some(Span::new(start, end)),
            message: "m".into(),
            mend: None,
        };
        let shown = render(&[fault], "f\n", text, false, false);
        assert!(shown.starts_with("f\\n:") && !shown.contains(['\r', '\t', '\u{202e}']), "{shown:?}");
    }
    let places = [3, 4, 6, 7, 10, text.len()].map(|offset| LineIndex::new(text).place(text, offset));
    assert_eq!(places, [(1, 1), (1, 2), (2, 1), (3, 1), (3, 2), (4, 1)]);
}
