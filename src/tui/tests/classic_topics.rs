//! Operator precedence, recursive descent and LL(k) in the app.

use parsewalk::budget::Limit;

use super::{Start, Student, start, typed, with_text};
use crate::report::topics::{Place, Selection, Topic, Walk, descent, llk, operator};

const EXPR: &str = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | i";

fn studying(topic: &'static Topic, grammar: &str, input: &str) -> Student {
    let (topic, input) = (Some(Selection::of(topic)), Some(input.to_owned()));
    Student::starting(Start {
        topic,
        input,
        ..start(typed(grammar))
    })
}

#[test]
fn the_classes_name_the_least_k_or_how_far_the_search_came() {
    Student::with("ll2")
        .keys("c")
        .sees("The grammar is LL(2), and no smaller k is enough.");
    Student::with("ll2")
        .keys("c End Enter")
        .sees("LL(2), but not strong LL(2)")
        .keys("t")
        .sees("is strong LL(3)");
    Student::with("expr-ll1").keys("c").sees_no("LL(k)");
    with_text(EXPR)
        .keys("c End")
        .sees("not LL(k) for any k, because E → E + T");
    let needs_five = "S -> a a a a b | a a a a c";
    with_text(needs_five)
        .keys("c End")
        .sees("not LL(k) for any k up to 4");

    let mut start = start(typed("S -> A A A A b | A A A A c\nA -> x | y | z"));
    start.budget = start.budget.with(Limit::Search, 200);
    Student::starting(start)
        .keys("Esc c End")
        .sees("It is too large for a quick test");
}

#[test]
fn the_operator_example_is_read_with_no_question() {
    Student::with("operator")
        .sees("LR(0) ✓")
        .sees_no("question");
}

#[test]
fn a_relation_and_an_empty_cell_say_why() {
    let mut student = studying(&operator::TABLE, EXPR, "");
    student
        .keys("v v Right")
        .sees("+ <· *, because + stands just before T in E → E + T, and * ∈");
    student
        .keys("Down Down Down Right")
        .sees("in no sentential form is ( the next terminal after )");
    student
        .keys("v Right")
        .sees("f(*) = 4, the least number")
        .sees("* ·> * needs f(*) > g(*), and g(*) = 3");
}

#[test]
fn sets_and_rows_can_be_practised() {
    let mut student = studying(&operator::TABLE, EXPR, "");
    student.keys("Down p").sees("What is FIRSTVT(T)?");
    student.write("+ * ( i\n").sees("+ ∉ FIRSTVT(T)");

    let answer = |cells: &str| {
        let mut student = studying(&operator::TABLE, EXPR, "");
        student.keys("v v p").sees("Fill in row +").write(cells);
        student
    };
    answer(">\n<\n<\n>\n<\n>\n").sees("Right");
    answer(">\n>\n<\n>\n<\n>\n").sees("Not + ·> *");
}

#[test]
fn descent_lights_the_line_of_each_step_and_names_the_open_calls() {
    let mut student = studying(&descent::TOPIC, "S -> a A b\nA -> c", "a c b");
    student
        .keys("Right Right Right")
        .sees("▸    A()")
        .keys("Right Right")
        .sees("▸    match(c)");
    student
        .sees("The call stack is S > A.")
        .keys("t")
        .sees(r#"match("c");"#);
    student.keys("End").sees("Accepted by recursive descent.");
}

#[test]
fn one_key_leads_from_a_refusal_to_the_transformed_grammar() {
    studying(&descent::TOPIC, EXPR, "i + i")
        .sees("needs an LL(1) grammar")
        .keys("Enter End")
        .sees("Accepted by");
    studying(&operator::TABLE, "S -> a A\nA -> b | ε", "")
        .sees("A → ε is empty")
        .keys("Enter")
        .sees("FIRSTVT(S)");
}

#[test]
fn every_fact_has_a_why_in_odd_grammars_too() {
    let grammars = [
        (EXPR, "( i + ) * i"),
        ("E -> E + E | ( E ) | i", "i + i + i"),
        ("S -> y A c\nA -> S | A b | y d d", "y y d d c"),
        ("S' -> S\nS -> a S b | c | U\nU -> U d\nV -> e V", "a c b b"),
        ("S -> a A a a | b A b a\nA -> b | ε", "a"),
        ("S -> S", ""),
        ("S -> ε", "?"),
    ];
    let mut facts = 0;
    for topic in [
        &operator::TABLE,
        &operator::PARSE,
        &descent::TOPIC,
        &llk::TOPIC,
    ] {
        for (grammar, input) in grammars {
            let student = studying(topic, grammar, input);
            student.screen();
            let Some(sheet) = student.app.topic().unwrap().sheet() else {
                continue;
            };
            for (page, content) in sheet.pages().iter().enumerate() {
                let columns = if matches!(content.walk, Walk::Cells(_)) {
                    content.table.columns.len() - 1
                } else {
                    1
                };
                for (row, column) in (0..content.table.rows.len())
                    .flat_map(|row| (0..columns).map(move |it| (row, it)))
                {
                    let at = Place { page, row, column };
                    assert_eq!(
                        content.table.rows.get(row).len(),
                        content.table.columns.len()
                    );
                    assert!(
                        sheet.why(at).first().is_some_and(|it| !it.text.is_empty()),
                        "{grammar} at {at:?}"
                    );
                    sheet.aside(at);
                    facts += 1;
                }
            }
        }
    }
    assert!(facts > 500);
}
