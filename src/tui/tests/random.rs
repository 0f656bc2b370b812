//! Thousands of seeded keys, pastes and sizes, on good and broken grammars.

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers};
use parsewalk::budget::{Budget, Limit};

use super::{Student, start, typed};
use crate::report::text::is_invisible;
use crate::settings::Settings;
use crate::store::{Document, examples};
use crate::tui::{Command, Look, Start};

const TEXTS: &[&str] = &[
    "",
    "S -> ε",
    "S -> S",
    "S -> S a | S b",
    "S' -> S\nS -> a S | $ | ε",
    "S -> A | x\nA -> S | y | A A | ε",
    "S -> \"\u{1b}[2J\u{7}\" S | \u{9b} \u{202e}α | 👍🏽 e\u{301}",
    "语句 -> 变量 = 数 | ε\n变量 -> id\n没用 -> 没用",
    "E -> E + \"\nT T -> | |\n\t%left\r\n",
    "s = { \"a\" | [ s ] } .",
    "%token n /[0-9]+/\nE -> E / E { $$ = $1 / $3 } | n | error",
    "id + id * ( id",
    "1/0",
    "(id,a)\n(plus,+)\n",
    "a a b ? \u{0}",
];

fn random_event(rng: &mut fastrand::Rng, student: &Student) -> Event {
    let offers = student.app.offers();
    // Saving, exporting and opening would touch real files, also from the palette, and other tests
    // cover them.
    let safe = |command: &Command| {
        !matches!(
            command,
            Command::Save
                | Command::SaveAs
                | Command::Export
                | Command::Quit
                | Command::New
                | Command::Palette
        )
    };
    let offered: Vec<_> = offers
        .list
        .iter()
        .map(|offer| offer.command)
        .filter(safe)
        .collect();
    let edits = [
        KeyCode::Enter,
        KeyCode::Backspace,
        KeyCode::Delete,
        KeyCode::Tab,
        KeyCode::Home,
        KeyCode::End,
        KeyCode::Up,
        KeyCode::Left,
        KeyCode::Esc,
    ];
    let key = match rng.usize(..20) {
        0 => return Event::Paste(TEXTS[rng.usize(..TEXTS.len())].to_owned()),
        1..=3 if offers.typing => KeyCode::Char(
            rng.choice("SAab|-> \"ε1.,表".chars().collect::<Vec<_>>())
                .unwrap(),
        )
        .into(),
        4 | 5 => KeyEvent::new(
            edits[rng.usize(..edits.len())],
            rng.choice([KeyModifiers::NONE, KeyModifiers::SHIFT])
                .unwrap(),
        ),
        // The first offers are the tab's own.
        _ => {
            let reach = if rng.usize(..4) == 0 {
                offered.len()
            } else {
                offered.len().min(24)
            };
            student
                .app
                .keymap
                .keys(offered[rng.usize(..reach)], offers.typing)
                .next()
                .map_or(KeyCode::Down.into(), Into::into)
        }
    };
    Event::Key(key)
}

#[test]
fn nothing_panics_and_no_control_character_reaches_the_screen() {
    let seeds = std::env::var("PARSEWALK_SEEDS").map_or(30, |count| count.parse().unwrap());
    for seed in 0..seeds {
        let mut rng = fastrand::Rng::with_seed(seed);
        let document = if rng.bool() {
            typed(TEXTS[rng.usize(..TEXTS.len())])
        } else {
            Document::from(&examples::ALL[rng.usize(..examples::ALL.len())])
        };
        let budget = Budget::default()
            .with(Limit::Search, 20_000)
            .with(Limit::States, [8, 500, 500][rng.usize(..3)]);
        let settings = Settings {
            ambiguous_wide: seed % 5 == 0,
            ..Settings::default()
        };
        let mut student = Student::starting(Start {
            budget,
            settings,
            look: Look {
                ascii: seed % 3 == 0,
                color: true,
            },
            ..start(document)
        });
        student.keys("Esc").write(&(seed % 6 + 1).to_string());
        for _ in 0..200 {
            let event = random_event(&mut rng, &student);
            // Some keys arrive before the work of the last one is done.
            student.app.handle(event);
            if rng.usize(..4) > 0 {
                student.settle();
            }
            let (width, height) = match rng.usize(..6) {
                0 => (rng.u16(1..70), rng.u16(1..20)),
                1 => (60, 16),
                2 => (rng.u16(60..170), rng.u16(16..50)),
                _ => (80, 24),
            };
            let screen = student.screen_of(width, height);
            assert!(
                !screen.contains(|c| c != '\n' && is_invisible(c)),
                "seed {seed}:\n{screen:?}"
            );
            if ["Save as", "Unsaved changes", "A file…", "A file..."]
                .iter()
                .any(|words| student.app.dialog.is_some() && student.screen().contains(words))
            {
                student.keys("Esc");
            }
        }
    }
}
