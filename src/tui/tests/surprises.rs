//! Nothing that a student types is lost, glued together, or answered for another grammar.

use std::fs;
use std::path::Path;

use parsewalk::notation::{Notation, Options};

use super::{Student, example, start, typed, with_text};
use crate::store::recovery::{Recovery, Unsaved};
use crate::tui::app::Request;
use crate::tui::input::Input;

fn newcomer() -> Student {
    Student::starting(start(example("expr")))
}

fn returning(folder: &Path) -> Student {
    Student::recovering(start(example("expr")), Recovery::in_folder(folder).ok())
}

fn leave(folder: &Path, text: &str, reading: Options) {
    Recovery::in_folder(folder)
        .unwrap()
        .keep(&Unsaved {
            document: typed(text),
            reading,
        })
        .unwrap();
}

#[test]
fn typing_or_pasting_at_the_question_of_recovery_loses_neither_text() {
    let folder = tempfile::tempdir().unwrap();
    leave(folder.path(), "S -> zebra", Options::default());
    returning(folder.path())
        .sees("Restore it")
        .write("r -> id\n")
        .has_text("r -> id\n");
    returning(folder.path())
        .sees("Restore it")
        .paste("E -> id")
        .has_text("E -> id");
    returning(folder.path())
        .keys("Down Down Enter")
        .sees_no("zebra");
    returning(folder.path())
        .sees_no("Restore it")
        .keys("Ctrl-O")
        .write("unsaved\n\n")
        .has_text("S -> zebra");
}

#[test]
fn a_restored_text_is_read_with_its_flags() {
    let folder = tempfile::tempdir().unwrap();
    let reading = Options::default()
        .with_start(Some("B".into()))
        .with_notation(Some(Notation::Spaced));
    leave(folder.path(), "A->aB\nB->bc", reading);
    returning(folder.path())
        .keys("Enter")
        .sees("B → bc")
        .keys("3")
        .sees("{ bc }");
    assert_eq!(
        returning(folder.path())
            .keys("Enter")
            .app
            .model
            .unsaved()
            .reading
            .start
            .as_deref(),
        Some("B")
    );
}

#[test]
fn a_damaged_recovery_file_is_named_once_and_set_aside() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("cut.ron"), "(version: 1, orig").unwrap();
    returning(folder.path()).sees("is damaged");
    returning(folder.path()).sees_no("damaged");
    assert!(folder.path().join("cut.damaged").exists());
}

#[test]
fn typing_replaces_the_example_and_its_name_until_that_is_undone() {
    let mut student = newcomer();
    student
        .write("S -> a")
        .has_text("S -> a")
        .sees("untitled*")
        .keys("Ctrl-Z Ctrl-Z Ctrl-Z")
        .sees(" expr, as written");
    student
        .keys("Ctrl-Y Ctrl-Y Ctrl-Y")
        .has_text("S -> a")
        .sees("untitled*");
    assert!(student.app.requests.is_empty());
    assert!(matches!(
        student.keys("Esc Ctrl-Z").app.requests[..],
        [Request::Suspend]
    ));
    newcomer()
        .keys("End")
        .write(" | x")
        .sees("E -> E + T | T | x")
        .sees("expr*");
}

#[test]
fn a_whole_rule_gets_a_line_of_its_own() {
    for (keys, pasted, wanted) in [
        ("i", "E -> x", "E -> x\nA -> a\n  | b"),
        ("i End", "E -> x", "A -> a\n  | b\nE -> x"),
        (
            "i Right Right",
            "<语 句> ::= x\r",
            "A -> a\n  | b\n<语 句> ::= x\n",
        ),
        (
            "i Down",
            "// Lab 2\rE -> x",
            "A -> a\n  | b\n// Lab 2\nE -> x",
        ),
        ("i End", " | id = E", "A -> a | id = E\n  | b"),
        ("i End", " p = q", "A -> a p = q\n  | b"),
    ] {
        with_text("A -> a\n  | b")
            .keys(keys)
            .paste(pasted)
            .has_text(wanted);
    }
    with_text("A -> a")
        .keys("i")
        .write("E -> x")
        .has_text("E -> x\nA -> a")
        .write("\nF → y\n")
        .has_text("E -> x\nF → y\nA -> a");
    with_text("A -> a")
        .keys("i End")
        .write("Ex")
        .keys("Backspace")
        .write(" -> x")
        .has_text("A -> a\nE -> x");
    with_text("A = a .")
        .keys("i")
        .write("E = x .")
        .has_text("E = x .\nA = a .");
    with_text("T -> a |")
        .keys("i End")
        .write(" T -> T")
        .has_text("T -> a | T -> T");
    with_text("A -> a").keys("i").write("B").has_text("BA -> a");
}

#[test]
fn no_dialog_and_no_tab_drops_a_paste() {
    for keys in ["?", "c", ":", "Ctrl-O", "/", "S"] {
        with_text("A -> a")
            .keys(keys)
            .paste("B -> b\rC -> c")
            .has_text("B -> b\nC -> c\nA -> a");
    }
    with_text("A -> a")
        .keys("3")
        .paste("B -> b")
        .sees("Pasted text")
        .keys("a")
        .has_text("A -> a\nB -> b");
    let mut stalled = with_text("A -> a");
    stalled
        .keys("3")
        .paste("B -> b")
        .app
        .receive(Input::RestOfPaste("c".into()));
    stalled.keys("r").has_text("B -> bc");
    Student::with("expr")
        .keys("5")
        .paste("id * id")
        .keys("p")
        .sees("Input (i)  id * id");
}

#[test]
fn a_new_text_with_an_error_shows_that_error_and_no_older_answers() {
    for tab in ["F2", "F3", "F4", "F5", "F6"] {
        newcomer()
            .paste("S -> \"a")
            .keys(tab)
            .sees("Error, line 1")
            .sees_no("id")
            .keys("g")
            .sees_no("id");
    }
    with_text("S -> old")
        .keys("i Ctrl-A")
        .paste("S -> \"a")
        .keys("F3")
        .sees("Error, line 1")
        .sees_no("{ old }");
    with_text("S -> old")
        .keys("i End")
        .paste(" \"a")
        .keys("F3")
        .sees("Error, line 1")
        .sees("{ old }");
}

#[test]
fn lr_items_and_parse_share_their_method() {
    let mut student = Student::with("expr");
    student
        .keys("5 m 6")
        .sees("LALR(1)   step")
        .keys("m 5")
        .sees(" LR(1), 22 states");
    student
        .keys("6 m")
        .sees("Earley")
        .keys("5")
        .sees(" LR(1), 22 states");
}

#[test]
fn the_order_prompt_starts_from_the_order_in_use() {
    let mut student = with_text("S -> Q c | c\nQ -> R b | b\nR -> S a | a");
    student.keys("2");
    let stages = &student.app.model.transformed().unwrap().run.stages;
    let used = stages
        .iter()
        .find(|stage| !stage.order.is_empty())
        .unwrap()
        .order
        .join(" ");
    student.keys("o").sees(&format!("│ {used} "));
    with_text("S -> A\nA -> A a | b").keys("2 o").sees("│ A S ");
}

#[test]
fn a_removed_step_comes_back() {
    Student::with("expr")
        .keys("2 a")
        .write("chomsky\n")
        .keys("d")
        .sees_no("Chomsky")
        .keys("u")
        .sees("Chomsky");
}

#[test]
fn a_class_that_precedence_settles_has_its_own_mark() {
    Student::with("calculator")
        .sees("LL(1) ✗")
        .sees("LALR(1) P");
}
