use crate::report::writers::Style;
use parsewalk::budget::Budget;
use parsewalk::notation::{Options, read};

use super::*;

fn diagnostics(text: &str) -> Vec<Diagnostic> {
    read(text, &Options::default(), &Budget::default())
        .map_or_else(|error| of_error(&error), |read| of_reading(&read))
}

fn shown(text: &str) -> String {
    render(
        &diagnostics(text),
        "g.txt",
        text,
        Style {
            ascii: true,
            ..Style::default()
        },
    )
}

#[test]
fn faults_show_their_place_line_and_advice() {
    insta::assert_snapshot!(shown("S -> A B\r\nA a A | b\r\n语句 ->\t\"b\u{1b} c\r\n"), @r#"
    g.txt:2:1: error: This line has no arrow.
      |
    2 | A a A | b
      | ^^^^^^^^^
      |
      = help: Write A -> for a rule, indent it to continue one, or put // before a comment.
    g.txt:3:7: error: This quote is never closed.
      |
    3 | 语句 ->    "b\u{1b} c
      |            ^^^^^^^^^^
      |
      = help: Close it with ". The quote itself, as a terminal, is "\"".
    "#);
}

#[test]
fn a_note_is_one_line_and_a_warning_shows_its_place() {
    insta::assert_snapshot!(shown("S->aSE|@"), @r#"
    g.txt:1:4: note: aSE is split into a S E here. To read it as it is written, add %guess split-letters off.
    g.txt:1:6: warning: E has no rule, so it is a terminal.
      |
    1 | S->aSE|@
      |      ^
      |
      = help: Give it a rule, or quote it if it is a terminal.
    g.txt:1:8: question: @ is read as epsilon. Is it a terminal?
      |
    1 | S->aSE|@
      |        ^
      |
      = help: If yes, write %epsilon none on the first line. If no, write %epsilon @.
    "#);
}

#[test]
fn floods_and_long_lines_are_cut() {
    let flood = shown(&format!("S -> a\n{}B -> b", "no arrow\n".repeat(1000)));
    assert_eq!(flood.matches(": error: ").count(), 20);
    assert!(
        flood.ends_with("g.txt: 980 more errors not shown.\n"),
        "{flood}"
    );
    let long = shown(&format!("S -> {0}\"{0}", "项 ".repeat(5000)));
    assert!(long.starts_with("g.txt:1:10006: error: "), "{long}");
    assert!(
        long.lines().all(|line| line.chars().count() < 160),
        "{long}"
    );
}

#[test]
fn a_flood_of_warnings_hides_no_guess() {
    let useless: String = (0..30).map(|index| format!("x{index} -> y z\n")).collect();
    let shown = shown(&format!("s -> a s\n{useless}s -> @"));
    assert!(
        shown.contains("@ is read as epsilon") && shown.ends_with("11 more warnings not shown.\n"),
        "{shown}"
    );
}

#[test]
fn any_span_can_be_shown() {
    let text = "\u{feff}a\r\n\r项\t\u{202e}\n";
    for (start, end) in (0..text.len() + 2).flat_map(|start| [(start, start), (start, start + 4)]) {
        let fault = Diagnostic {
            guess: None,
            severity: Severity::Error,
            span: Some(Span::new(start, end)),
            message: "m".into(),
            advice: None,
        };
        let shown = render(&[fault], "f\n", text, Style::default());
        assert!(
            shown.starts_with("f\\n:") && !shown.contains(['\r', '\t', '\u{202e}']),
            "{shown:?}"
        );
    }
    let places =
        [3, 4, 6, 7, 10, text.len()].map(|offset| LineIndex::new(text).place(text, offset));
    assert_eq!(places, [(1, 1), (1, 2), (2, 1), (3, 1), (3, 2), (4, 1)]);
}
