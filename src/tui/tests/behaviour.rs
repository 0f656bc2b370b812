//! What a student does, from the first key to the last.

use std::fs;
use std::time::{Duration, Instant};

use parsewalk::budget::{Budget, Limit};

use super::{Student, example, start, typed, with_text};
use crate::settings::Settings;
use crate::store::Document;
use crate::tui::Start;
use crate::tui::app::{App, Request};

#[test]
fn a_pasted_handout_replaces_the_example_and_one_undo_brings_it_back() {
    let mut student = Student::starting(start(example("expr")));
    student
        .paste("E->E+T|T\rT->T*F|F\rF->(E)|i")
        .sees("6  F → i ")
        .keys("Esc 4")
        .sees("press g")
        .keys("g")
        .sees("The grammar is LL(1)");
    student
        .keys("1 u")
        .sees("F -> ( E ) | id")
        .sees("expr, transformed");
}

#[test]
fn a_typed_grammar_is_followed_to_acceptance_and_back_under_both_methods() {
    let mut student = Student::with("json");
    student
        .keys("Ctrl-N")
        .write("E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id")
        .keys("Esc 6 i")
        .write("id + id * id\n");
    for steps in ["SLR(1)   step 1 of 14", "LL(1)   step 1 of 17"] {
        let first = student.sees(steps).screen();
        student
            .keys("End")
            .sees("Accepted")
            .keys("Left")
            .sees_no("accept");
        assert_eq!(student.keys("Home").screen(), first);
        student.keys("g");
    }
}

#[test]
fn enter_leads_from_a_step_to_the_production_behind_it_and_backspace_returns() {
    let mut student = Student::with("expr-ll1");
    let step = student.keys("6 Right Right Right Right").screen();
    student
        .keys("Enter")
        .sees("M[T', +] holds T' → ε")
        .keys("Enter")
        .sees("+ ∈ FOLLOW(T'): T' is at the end of T → F T'");
    student
        .keys("Enter")
        .sees("+ ∈ FOLLOW(T). In E → T E'")
        .keys("Enter Enter")
        .sees("1▸ E");
    assert_eq!(
        student
            .keys("Backspace Backspace Backspace Backspace")
            .screen(),
        step
    );
    Student::with("expr")
        .keys("g 6 Right Right Right Right Enter Enter Enter Enter")
        .sees("After move 1 of 2")
        .sees("+ E → T E'");
}

#[test]
fn other_tabs_keep_the_last_good_grammar_and_say_so() {
    let mut student = with_text("S -> a\n");
    student
        .keys("Down Enter")
        .write("b c -> \"")
        .sees("Error, line 2")
        .keys("Esc 3")
        .sees("last good grammar")
        .sees("{ a }");
    with_text("no grammar").keys("4").sees("not a grammar yet");
}

#[test]
fn the_student_picks_each_action_of_a_conflict() {
    let mut student = Student::with("dangling-else");
    student
        .keys("5 n Enter")
        .sees("one sentence has two trees")
        .keys("Enter")
        .sees("[shift 8]")
        .keys("v v End")
        .sees("⇒ if E then S  ");
    student
        .keys("N o")
        .sees("[reduce S → if E then S]")
        .keys("End")
        .sees("⇒ if E then S else S ")
        .sees("Accepted");
}

#[test]
fn earley_leafs_through_the_trees_and_recovery_goes_on_after_an_error() {
    let mut student = Student::with("ambiguous");
    let first = student.keys("6 End").sees("Tree 1 of 2").screen();
    assert_ne!(
        student
            .keys("t")
            .sees("Tree 2 of 2")
            .screen()
            .lines()
            .nth(7),
        first.lines().nth(7)
    );
    assert_eq!(student.keys("t").screen(), first);
    Student::with("expr")
        .keys("6")
        .paste("id + * id ) + id + id id")
        .keys("End")
        .sees("found *, but expected ( or id")
        .keys("r End")
        .sees("with 2 errors");
    Student::with("expr")
        .keys("6")
        .paste("id ? id")
        .sees("No terminal matches ?");
}

#[test]
fn play_steps_with_the_clock_and_ends_at_the_last_step() {
    let mut student = Student::with("nullable");
    student.keys("6 Space").sees("step 2 of").sees("pause");
    student.app.tick(Instant::now());
    student.sees("step 2 of");
    (1..30).for_each(|hours| {
        student
            .app
            .tick(Instant::now() + Duration::from_secs(3600 * hours))
    });
    assert_eq!(student.sees("accept").app.next_tick(), None);
}

#[test]
fn every_build_ends_at_the_finished_result() {
    let mut student = Student::with("expr-ll1");
    student
        .keys("3 b")
        .sees_no("{ +, *, ), $ }")
        .keys("End")
        .sees("FOLLOW sets are complete")
        .sees("{ +, *, ), $ }");
    student
        .keys("4 b")
        .sees_no("F → id")
        .keys("End")
        .sees("F → id");
    let mut student = Student::with("expr");
    student
        .keys("5 b")
        .sees("6 states")
        .keys("End")
        .sees("12 states")
        .keys("Esc Home Right b")
        .sees_no("F → • id")
        .keys("End")
        .sees("F → • id");
    student
        .keys("Esc v b")
        .sees_no("acc")
        .keys("Right")
        .sees("acc");
}

#[test]
fn steps_can_be_edited_and_their_result_taken_and_undone() {
    let mut student = Student::with("expr");
    student
        .keys("2 a")
        .write("chomsky\n")
        .sees("Chomsky")
        .keys("K Down End")
        .sees("Transformed")
        .keys("Home d")
        .sees_no("Chomsky");
    student
        .keys("e")
        .sees("E' -> + T E' | ε")
        .keys("u")
        .sees("E -> E + T | T");
    let mut student = with_text("S -> A a | b\nA -> S c | d");
    student
        .keys("2 End")
        .sees("S' →")
        .keys("o")
        .write("S A\n")
        .keys("End")
        .sees("A' →");
}

#[test]
fn a_witness_of_two_languages_is_one_key_from_its_parse() {
    let mut student = with_text("E -> E + id | id");
    student
        .keys("=")
        .write("Expressions\n")
        .sees("The languages differ")
        .keys("p")
        .sees("[6 Parse]")
        .sees("No terminal matches");
    Student::with("expr-ll1")
        .keys("=")
        .write("Expressions\n")
        .sees("up to 8");
}

#[test]
fn practice_hides_the_answer_marks_each_try_and_keeps_the_score() {
    let mut student = Student::with("expr-ll1");
    student
        .keys("3 p")
        .sees("What is FIRST(E)?")
        .sees_no("{ (, id }")
        .write("( +\n")
        .sees("Extra: +")
        .sees("member is missing")
        .sees_no("Missing: id");
    student
        .keys("Backspace")
        .write("*\n")
        .sees("Extra: *")
        .sees("Missing: id");
    student
        .keys("Backspace")
        .write("id\n")
        .sees("Right.")
        .keys("Enter")
        .write("eps,+\n")
        .sees("Right.");
    student
        .keys("Enter Ctrl-T")
        .sees("Hint:")
        .sees_no("{ (, id }")
        .keys("Ctrl-T")
        .sees("{ (, id }")
        .keys("Enter Ctrl-N Esc")
        .sees("2 of 4 right");
    student
        .keys("Enter 4 p")
        .write("\n\n1\n\nT E'\n\n")
        .sees("Right.")
        .keys("Esc Esc 6 p")
        .write("match\n")
        .sees("Not match");
    let mut student = Student::with("expr");
    student
        .keys("2 p")
        .write("E -> T + E | T\nT -> F * T | F\nF -> ( E ) | id\n\n")
        .sees("Not yet")
        .keys("Esc 2 p");
    student
        .write("E -> T X\nX -> + E | eps\nT -> F Y\nY -> * T | eps\nF -> ( E ) | id\n\n")
        .sees("Right");
    student
        .keys("Esc Esc 5 p Ctrl-N")
        .sees("goto(I0, E)")
        .write("E' -> E .\nE -> E . + T\n\n")
        .sees("Right.");
}

#[test]
fn unsaved_text_is_asked_about_and_a_changed_file_is_noticed() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("g.txt");
    fs::write(&path, "S -> a\r\n").unwrap();
    let mut student = Student::starting(start(
        Document::open(&path, None, &Budget::default()).unwrap(),
    ));
    student
        .keys("End")
        .write(" b")
        .sees("g.txt*")
        .keys("Ctrl-Q")
        .sees("Unsaved changes")
        .keys("c");
    assert!(student.app.requests.is_empty());
    fs::write(&path, "S -> c\n").unwrap();
    student.keys("Ctrl-Q s").sees("changed on disk").keys("o");
    assert_eq!(fs::read_to_string(&path).unwrap(), "S -> c\n");
    student.keys("Enter");
    assert!(matches!(student.app.requests[..], [Request::Quit]));
    assert_eq!(fs::read_to_string(&path).unwrap(), "S -> a b\r\n");
}

#[test]
fn a_workbook_remembers_its_steps_and_inputs() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("work.ron");
    Student::with("expr")
        .keys("2 d")
        .write("unit\n")
        .keys("6")
        .paste("( id )")
        .keys("S")
        .paste(path.to_str().unwrap())
        .keys("Enter")
        .sees("Saved");
    let mut student = Student::starting(start(
        Document::open(&path, None, &Budget::default()).unwrap(),
    ));
    student
        .keys("Esc 2")
        .sees("Unit rules")
        .keys("6")
        .sees("Input (i)  ( id )");
}

#[test]
fn an_export_asks_before_it_overwrites_and_can_go_to_the_clipboard() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("table.csv");
    fs::write(&path, "mine").unwrap();
    let mut student = Student::with("expr");
    student
        .keys("5 v x")
        .write("csv\n")
        .keys("a")
        .paste(path.to_str().unwrap())
        .keys("Enter")
        .sees("already exists");
    assert_eq!(fs::read_to_string(&path).unwrap(), "mine");
    student.keys("Enter").sees("Wrote");
    assert!(
        fs::read_to_string(folder.path().join("table-2.csv"))
            .unwrap()
            .contains("s5")
    );
    assert_eq!(fs::read_to_string(&path).unwrap(), "mine");
    student
        .keys("x")
        .write("csv\n")
        .keys("a")
        .paste(path.to_str().unwrap())
        .keys("Enter o Enter");
    assert!(fs::read_to_string(&path).unwrap().contains("s5"));
    student.keys("x Enter c");
    assert!(
        matches!(&student.app.requests[..], [Request::Copy(bytes)] if String::from_utf8_lossy(bytes).contains("| acc"))
    );
}

#[test]
fn a_class_past_its_limit_is_unknown_and_the_others_still_show() {
    let within = |name, states| {
        Student::starting(Start {
            budget: Budget::default().with(Limit::States, states),
            ..start(example(name))
        })
    };
    within("lr1", 13).sees("LALR(1) ✗  LR(1) ?");
    // Here IELR(1) gives the verdict, although the canonical states cannot be shown.
    within("expr", 15)
        .sees("LALR(1) ✓  LR(1) ✓")
        .keys("Esc 5 m m")
        .sees("--max-states");
}

#[test]
fn settings_of_version_1_change_keys_and_the_end_marker() {
    let settings = Settings::from_ron(
        include_str!("../../../tests/fixtures/settings-v1.ron"),
        "settings.ron",
    )
    .unwrap();
    let mut student = Student::starting(Start {
        settings,
        ..start(example("expr"))
    });
    student
        .keys("Esc 6")
        .sees("id + id * id #")
        .sees("f step")
        .keys("f")
        .sees("step 2 of")
        .keys("Right")
        .sees("step 2 of");
    for (text, place) in [
        ("(version: 1,\n keys: {Quit: [\"Hyper-Q\"]})", "s:2:"),
        ("(version: 1,\n\n colour: {})", "s:3:"),
        ("(version: 2)", "newer"),
    ] {
        let message = Settings::from_ron(text, "s")
            .unwrap_err()
            .message()
            .to_string();
        assert!(message.contains(place), "{message}");
    }
}

#[test]
fn deep_trees_and_long_chains_draw_in_every_view() {
    let mut student = Student::with("expr-ll1");
    student
        .keys("6")
        .paste(&format!("{}id{}", "(".repeat(20_000), ")".repeat(20_000)));
    for _ in 0..2 {
        student
            .keys("/")
            .write("50000\n")
            .sees("step 50,000 of")
            .keys("v v v v End")
            .sees("accept")
            .keys("m");
    }
    let chain: String = (0..3000)
        .map(|n| format!("N{n} -> N{}\n", n + 1))
        .chain(["N3000 -> u".to_owned()])
        .collect();
    with_text(&chain)
        .keys("3")
        .sees("u ∈ FIRST(N0)")
        .keys("5 Right End")
        .sees("N3000 → • u");
}

#[test]
fn nothing_older_passes_for_the_grammar_in_the_editor() {
    with_text("S -> a S | b")
        .keys("Enter Ctrl-A Backspace Esc 3")
        .sees("no grammar yet")
        .keys("x")
        .sees("errors first");
    Student::with("useless-rules")
        .paste("E -> E + T | T\nT -> id")
        .keys("Esc 4 g")
        .sees("The grammar is LL(1)");
    let mut student = Student::with("dangling-else");
    student
        .keys("6")
        .paste("other")
        .keys("5 n Enter Enter")
        .sees("Input (i)  if")
        .keys("Backspace 6")
        .sees("Input (i)  other");
}

#[test]
fn a_written_production_zero_is_the_root_at_accept() {
    with_text("S' -> S\nS -> a")
        .keys("6 m m")
        .sees_no("S'")
        .keys("End")
        .sees("S'");
}

#[test]
fn an_ascii_screen_shows_the_users_letters_before_the_text_is_read() {
    let mut start = start(typed("语句 → ç"));
    start.look.ascii = true;
    let (wake, inbox) = std::sync::mpsc::channel();
    let screen = Student {
        app: App::new(start, wake, None),
        inbox,
    }
    .screen();
    assert!(
        screen.contains("-> ç") && !screen.contains("\\u{"),
        "{screen}"
    );
}

#[test]
fn a_question_stands_beside_its_line_and_one_key_answers_it() {
    let mut student = Student::starting(start(typed("S -> a S | @")));
    student
        .sees("◂ Is it a terminal?")
        .sees("2  S → ε")
        .sees("Ctrl-T: yes")
        .keys("F3")
        .sees("1 question");
    student
        .keys("F1 i Ctrl-T")
        .sees("%epsilon none")
        .sees("2  S → @")
        .sees_no("1 question");
    student
        .keys("Ctrl-U")
        .sees("1 question")
        .keys("Esc f")
        .sees("%epsilon @")
        .sees("2  S → ε")
        .sees_no("1 question");
}

#[test]
fn the_list_grammar_of_the_textbooks_keeps_its_atom() {
    let mut student = Student::starting(start(example("expr")));
    student
        .paste("S→a|^|(T)\nT→T,S|S")
        .keys("F6 i")
        .write("(a,^)\n")
        .keys("End")
        .sees("accept");
}

#[test]
fn the_answer_about_an_encoding_reads_the_bytes_again() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("g.txt");
    fs::write(&path, b"S -> \xd7\xb4\xcc\xac | a\n").unwrap();
    let mut student = Student::starting(start(
        Document::open(&path, None, &Budget::default()).unwrap(),
    ));
    student
        .sees("S → 状态")
        .sees("Is it in UTF-8?")
        .keys("Ctrl-T Ctrl-S")
        .sees_no("状态")
        .sees_no("1 question");
    assert_eq!(
        fs::read(&path).unwrap(),
        b"%encoding utf-8\nS -> \xd7\xb4\xcc\xac | a\n"
    );
}
