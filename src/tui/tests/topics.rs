//! What every topic must have. A new topic that lacks something fails here, by name.

use std::collections::BTreeSet;

use super::chinese::{english_words, in_chinese};
use super::{Student, with_text};
use crate::report::subject::{Format, Subject};
use crate::report::topics::{self, Place, Selection, Takes, Topic, Walk, Worksheet};
use crate::report::writers::Style;

fn open(student: &mut Student, topic: &'static Topic) {
    student.app.open_topic(Selection::of(topic));
    student.settle();
}

fn with_own_example(topic: &'static Topic) -> Student {
    let mut student = Student::with(topic.example);
    open(&mut student, topic);
    if topic.takes == Takes::Prefix {
        student.keys("i").write("b c\n");
    }
    student
}

fn worksheet<'a>(student: &'a Student, topic: &Topic) -> &'a dyn Worksheet {
    let sheet = student.app.topic().and_then(|view| view.sheet());
    &**sheet.unwrap_or_else(|| {
        panic!(
            "{} does not suit its example:\n{}",
            topic.key,
            student.screen()
        )
    })
}

fn places(sheet: &dyn Worksheet) -> Vec<Place> {
    let mut places = Vec::new();
    for (page, content) in sheet.pages().iter().enumerate() {
        let columns = if let Walk::Cells(_) = content.walk {
            content.table.columns.len() - 1
        } else {
            1
        };
        for row in 0..content.table.rows.len() {
            places.extend((0..columns).map(|column| Place { page, row, column }));
        }
    }
    places
}

#[test]
fn each_has_its_own_key_and_name() {
    assert_eq!(
        BTreeSet::from_iter(topics::ALL.iter().map(|topic| topic.key)).len(),
        topics::ALL.len()
    );
    assert_eq!(
        BTreeSet::from_iter(topics::ALL.iter().map(|topic| topic.name.0)).len(),
        topics::ALL.len()
    );
}

#[test]
fn each_suits_its_example_and_says_why_for_every_fact() {
    for &topic in topics::ALL {
        let student = with_own_example(topic);
        let sheet = worksheet(&student, topic);
        let places = places(sheet);
        assert!(places.len() > 1, "{} has no facts", topic.key);
        for place in places {
            assert!(
                !sheet.why(place).is_empty(),
                "{} has no reason at {place:?}",
                topic.key
            );
        }
    }
}

#[test]
fn each_can_be_exported() {
    for &topic in topics::ALL {
        let student = with_own_example(topic);
        let export = |format| {
            let mut out = Vec::new();
            Subject::Worksheet(worksheet(&student, topic))
                .write(&mut out, format, Style::default())
                .unwrap();
            String::from_utf8(out).unwrap()
        };
        for format in [Format::Text, Format::Md, Format::Html, Format::Latex] {
            assert!(
                export(format).lines().count() > 3,
                "{} as {format:?}",
                topic.key
            );
        }
        let json: serde_json::Value = serde_json::from_str(&export(Format::Json)).unwrap();
        assert!(
            json.as_object().is_some_and(|fields| !fields.is_empty()),
            "{}",
            topic.key
        );
    }
}

#[test]
fn each_at_80x24() {
    let screens = Vec::from_iter(
        topics::ALL
            .iter()
            .map(|topic| with_own_example(topic).keys("Down Right").screen()),
    );
    insta::assert_snapshot!(screens.join("\n\n"));
}

#[test]
fn none_shows_english_in_chinese() {
    const KEYS: &str = "Down Right Down End v Right End v Right End v Right End v t b Right Esc";
    for text in ["E -> E + T | T\nT -> ( E ) | i\n", "S -> A S | a\nA -> i\n"] {
        for &topic in topics::ALL
            .iter()
            .filter(|topic| topic.key != topics::descent::TOPIC.key)
        {
            in_chinese(|| {
                let mut student = with_text(text);
                open(&mut student, topic);
                for key in KEYS.split(' ') {
                    let screen = student.keys(key).screen_of(120, 40);
                    // The name of an example is typed as it is.
                    assert_eq!(
                        english_words(&screen.replace(topic.example, "")),
                        BTreeSet::new(),
                        "{screen}"
                    );
                }
            });
        }
    }
}

#[test]
fn a_topic_opens_from_the_menu_and_escape_brings_the_tab_back() {
    let mut student = Student::with("merging");
    student
        .keys("M")
        .write("merging\n")
        .sees("[5 LR Items]")
        .keys("End")
        .sees("I3, I6");
    student.keys("Esc").sees("closure").sees_no("I3, I6");
}

#[test]
fn a_form_typed_into_parse_shows_its_phrases() {
    let mut student = Student::with("expr");
    student
        .keys("6 i Ctrl-A")
        .write("E+T*F\n")
        .sees("handle")
        .sees("T * F");
}

#[test]
fn enter_takes_the_transform_that_a_topic_needs() {
    let mut student = Student::with("expr");
    student.keys("M").write("CYK\n").sees("Chomsky");
    student.keys("Enter").sees("transformed");
    worksheet(&student, &topics::cyk::TOPIC);
}
