//! The app in Chinese, and in the style of the Chinese textbooks.

use std::collections::BTreeSet;

use super::{Student, start, typed};
use crate::report::words::{Language, Textbook, Voice};
use crate::settings::Settings;
use crate::tui::Start;

/// Its symbols are single letters, so that any Latin word on the screen is ours.
const GRAMMAR: &str = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | i\n";
const AMBIGUOUS: &str = "S -> i S | i S e S | a | A\nA -> A\n";

/// What a Chinese textbook or a keyboard also has in Latin letters.
const KEPT: &str = "FIRST FOLLOW SELECT ACTION GOTO CLOSURE acc LL LR SLR LALR IELR NFA DFA CYK FIRSTVT LASTVT Earley EBNF \
    Markdown HTML LaTeX JSON CSV DOT SVG judge JavaCC Bison yacc PL parsewalk English \
    Enter Esc Ctrl Alt Tab Shift Space Backspace Home End PgUp PgDn Up Down Left Right";

pub fn in_chinese<T>(work: impl FnOnce() -> T) -> T {
    Voice {
        language: Language::named("zh").unwrap(),
        textbook: Textbook::Chinese,
    }
    .during(work)
}

fn student(text: &str) -> Student {
    super::with_text(text)
}

pub fn english_words(screen: &str) -> BTreeSet<String> {
    let words = screen.split(|c: char| !c.is_ascii_alphabetic());
    // Symbols that stand together, as on a stack, are no word.
    let is_symbols = |word: &str| word.chars().all(|c| "ETFSAiea".contains(c));
    let is_english = |word: &&str| {
        word.len() > 2 && !is_symbols(word) && !KEPT.split_whitespace().any(|kept| kept == *word)
    };
    words.filter(is_english).map(str::to_owned).collect()
}

#[test]
fn every_tab_at_80x24() {
    const TABS: &[&str] = &[
        "1",
        "2 Right",
        "g 3 Down Right Right",
        "g 4",
        "g 4 v",
        "5 Down Down",
        "5 v",
        "5 m v v",
        "6 PgDn",
        "g 6 PgDn",
    ];
    let screens =
        in_chinese(|| Vec::from_iter(TABS.iter().map(|keys| student(GRAMMAR).keys(keys).screen())));
    insta::assert_snapshot!(screens.join("\n\n"));
}

#[test]
fn a_walk_through_every_tab_dialog_and_practice_shows_no_english() {
    const WALKS: &[&str] = &[
        "n w Down Esc ? PgDn PgDn PgDn Esc : PgDn PgDn PgDn PgDn PgDn PgDn PgDn Esc c Esc x PgDn Esc / Esc i Esc q",
        "2 Right Right Right End v w w a PgDn Esc o Esc p Ctrl-T Ctrl-T Enter Esc Esc",
        "3 Right Down Right Right w w b Right End Esc p i Enter Enter Ctrl-T Ctrl-T Enter Ctrl-N Esc Esc",
        "4 Right n Enter n Esc v Down v b Right Esc g n p 1 Enter Ctrl-T Ctrl-T Esc Esc",
        "5 Down Right Down Left n Enter Esc m Right Right Left Left m m v Right z n v Right o z b Right Esc p Ctrl-T Ctrl-T Esc Esc",
        "6 Right Right v v v v End m End m n o End m End m End m End t s Esc m m p a Enter Ctrl-T Ctrl-T Esc Esc i + + Enter End r End",
    ];
    let mut found = BTreeSet::new();
    for (text, walk) in [GRAMMAR, AMBIGUOUS]
        .into_iter()
        .flat_map(|text| WALKS.iter().map(move |walk| (text, walk)))
    {
        in_chinese(|| {
            let mut student = student(text);
            walk.split(' ')
                .for_each(|key| found.extend(english_words(&student.keys(key).screen_of(120, 40))));
        });
    }
    assert_eq!(found, BTreeSet::new());
    assert!(english_words(&student(GRAMMAR).screen()).contains("Editor"));
}

#[test]
fn keys_switch_the_language_and_the_style_and_keep_the_place() {
    Voice::default().during(|| {
        let mut student = student(GRAMMAR);
        student
            .keys("5 v")
            .sees("s5")
            .keys("B")
            .sees("S5")
            .sees("LR Items");
        student
            .keys("L")
            .sees("LR 项目")
            .sees("S5")
            .keys("L B")
            .sees("LR Items")
            .sees("s5");
    });
}

#[test]
fn keys_work_with_an_input_method_on() {
    in_chinese(|| {
        student(GRAMMAR)
            .write("５")
            .sees("[5 LR 项目]")
            .write("？")
            .sees("本页的主要按键");
        student(GRAMMAR)
            .write("：状态图\n")
            .sees("[5 LR 项目]")
            .sees("I11");
    });
}

/// `screen` fails on a wide character that hangs over the edge.
#[test]
fn a_terminal_with_wide_signs_gets_our_chinese_as_it_is() {
    in_chinese(|| {
        let settings = Settings {
            ambiguous_wide: true,
            ..Settings::default()
        };
        let mut student = Student::starting(Start {
            settings,
            ..start(typed(include_str!("../../../tests/fixtures/lab-zh.txt")))
        });
        for key in "Esc 2 3 4 v 5 v v 6 PgDn".split(' ') {
            student.keys(key).sees("编辑").sees_no("\\u{");
        }
    });
}
