//! The full-screen app, as a terminal sees it: how soon it answers, and in how many bytes.
//!
//! Arguments choose among `start`, `keys`, `trace` and `bytes`. Any other is the path of a grammar,
//! on which the keys of every tab are timed.

mod pty;
mod support;

use std::path::Path;
use std::time::Duration;

use pty::{Answer, App};
use support::{heading, ms, name, percentile, row, saved};

const UP: &str = "\x1b[A";
const DOWN: &str = "\x1b[B";
const RIGHT: &str = "\x1b[C";
const LEFT: &str = "\x1b[D";
const PAGE_UP: &str = "\x1b[5~";
const PAGE_DOWN: &str = "\x1b[6~";
const HOME: &str = "\x1b[H";
const END: &str = "\x1b[F";
const ESCAPE: &str = "\x1b";
const BACKSPACE: &str = "\x7f";

/// How many keys are timed on one screen.
const KEYS: usize = 300;
/// The pause between typed characters: that of a held key, and so shorter than any typist's.
const KEY_REPEAT: Duration = Duration::from_millis(30);
const STARTS: usize = 21;
/// A key that has drawn nothing by then had nothing to do, as at the end of a list.
const UNANSWERED: Duration = Duration::from_millis(500);

fn main() {
    let Some(mut parts) = support::arguments() else {
        return;
    };
    if parts.is_empty() {
        parts = ["start", "keys", "trace", "bytes"].map(String::from).into();
    }
    for part in parts {
        match part.as_str() {
            "start" => start_and_edit(),
            "keys" => every_tab(&support::postgres()),
            "trace" => long_traces(),
            "bytes" => bytes(),
            path => every_tab(
                &Path::new(path)
                    .canonicalize()
                    .expect("a part's name, or a grammar's path"),
            ),
        }
    }
}

/// The app once it has read the grammar and built its tables. It is typing in the Editor.
fn open(grammar: &Path) -> App {
    let mut app = App::start(&[grammar.as_os_str()]);
    app.until(|screen| has_lalr1_table(&screen.contents()));
    app.settle();
    app
}

fn has_lalr1_table(screen: &str) -> bool {
    ["LALR(1) ✓", "LALR(1) ✗", "LALR(1) P", "LALR(1) ?"]
        .iter()
        .any(|verdict| screen.contains(verdict))
}

/// Presses keys that are not timed, one by one.
fn prepare(app: &mut App, keys: &[&str]) {
    for key in keys {
        app.send(key).settle();
    }
}

fn start_and_edit() {
    heading("Starting and editing", &["Work", "Median", "Slowest"]);
    let report = |work: &str, times: Vec<Duration>| {
        row(&[
            &work,
            &ms(percentile(times.clone(), 50)),
            &ms(percentile(times, 100)),
        ]);
    };
    let first_screen = |arguments: &[_]| {
        Vec::from_iter((0..STARTS).map(|_| App::start(arguments).until_shown("help")))
    };
    let (large, edited) = (support::postgres(), support::c11());
    report("Start to first screen", first_screen(&[]));
    report(
        &format!("Start to first screen, with {}", name(&large)),
        first_screen(&[large.as_os_str()]),
    );

    // A bar at the end of the text gives its last rule one more production. The line of classes and
    // the count of productions are drawn from one analysis, so together they show that it is fresh.
    let text = std::fs::read_to_string(&edited).unwrap();
    let rules = Vec::from_iter(text.split("\n%%").take(2)).join("\n%%");
    let mut app = open(&saved("edited.y", rules.trim_end().trim_end_matches(';')));
    prepare(&mut app, &[ESCAPE, END, "i", END]);
    let productions = |screen: &str| {
        Some(
            screen
                .split_once(" productions,")?
                .0
                .rsplit(' ')
                .next()?
                .to_owned(),
        )
    };
    let edit = |key: &&str| {
        let before = productions(&app.screen().contents());
        let fresh = |screen: &str| {
            productions(screen).is_some_and(|now| Some(now) != before) && has_lalr1_table(screen)
        };
        let time = app.send(key).until(|screen| fresh(&screen.contents()));
        app.until_silent(Duration::from_millis(100));
        time
    };
    let times = ["|", BACKSPACE].iter().cycle().take(40).map(edit).collect();
    report(
        &format!(
            "An edit of {} to fresh sets and LALR(1) table",
            name(&edited)
        ),
        times,
    );
}

fn keys_heading(title: &str) {
    heading(
        title,
        &[
            "Screen",
            "Keys that drew",
            "Median",
            "99th percentile",
            "Slowest",
        ],
    );
}

fn keys_row(screen: &str, times: &[Duration]) {
    let at = |percent| {
        if times.is_empty() {
            String::new()
        } else {
            ms(percentile(times.iter().copied(), percent))
        }
    };
    row(&[&screen, &times.len(), &at(50), &at(99), &at(100)]);
}

/// Presses the keys in turn. One that twice running draws nothing is left out from then on.
fn time_keys(app: &mut App, screen: &str, keys: &[&str]) {
    let (mut times, mut misses) = (Vec::new(), vec![0; keys.len()]);
    for index in (0..keys.len()).cycle() {
        if times.len() == KEYS || misses.iter().all(|&missed| missed == 2) {
            break;
        }
        if misses[index] < 2 {
            let answer = app.send(keys[index]).frame(UNANSWERED);
            misses[index] = if answer.is_some() {
                0
            } else {
                misses[index] + 1
            };
            times.extend(answer.map(|answer| answer.time));
        }
    }
    keys_row(screen, &times);
}

fn every_tab(grammar: &Path) {
    keys_heading(&format!("Key to screen, with {}", name(grammar)));
    let mut app = open(grammar);
    // Each key starts a new analysis, whose frames must not pass for the answer to the next key.
    let type_key = |key: &&str| {
        std::thread::sleep(KEY_REPEAT);
        let before = app.screen().cursor_position();
        app.send(key).until(|screen| {
            screen.cursor_position().0 == before.0 && screen.cursor_position() != before
        })
    };
    keys_row(
        "Editor, typing",
        &Vec::from_iter([" ", BACKSPACE].iter().cycle().take(KEYS).map(type_key)),
    );

    // These drift down and to the right, and so through the grammar.
    let moves = [
        DOWN, RIGHT, PAGE_DOWN, RIGHT, DOWN, PAGE_DOWN, LEFT, UP, PAGE_DOWN, PAGE_UP,
    ];
    let steps = [RIGHT, RIGHT, LEFT, END, LEFT, HOME];
    for (screen, way, keys) in [
        ("Editor", &[ESCAPE][..], &moves[..]),
        ("Transforms", &["2"], &moves),
        ("Sets", &["3"], &moves),
        ("LL(1) Table", &["4"], &moves),
        ("LL(1) Table, empty columns toggled", &["z"], &moves),
        ("LL(1) Table, proof", &[":", "proof", "\r"], &moves),
        ("LR Items", &["5"], &moves),
        ("LR Items, ACTION and GOTO", &["v", HOME], &moves),
        ("LR Items, empty columns toggled", &["z"], &moves),
        ("LR Items, automaton", &["v"], &moves),
        ("Parse, tree", &["6"], &steps),
        ("Parse, map", &["v"], &steps),
        ("Parse, derivation", &["v"], &steps),
        ("Parse, table", &["v"], &steps),
        ("From tab to tab", &[], &["1", "2", "3", "4", "5", "6"]),
    ] {
        prepare(&mut app, way);
        time_keys(&mut app, screen, keys);
    }
}

/// The Parse tab on the first step of an input, which is opened as a file.
fn parsing(method: &str, input: &str) -> App {
    let (grammar, input) = (
        saved("expressions.txt", support::EXPRESSIONS),
        saved("traced-input.txt", input),
    );
    let mut app = App::start(&[
        grammar.as_os_str(),
        "--tab".as_ref(),
        "parse".as_ref(),
        "--method".as_ref(),
        method.as_ref(),
    ]);
    app.until_shown("step 1 of");
    prepare(&mut app, &["s", "A file", "\r", input.to_str().unwrap()]);
    app.send("\r")
        .until(|screen| steps_shown(&screen.contents()).is_some_and(|steps| steps > 100));
    app.settle();
    app
}

fn steps_shown(screen: &str) -> Option<usize> {
    screen
        .split_once("step 1 of ")?
        .1
        .split_whitespace()
        .next()?
        .replace(',', "")
        .parse()
        .ok()
}

fn long_traces() {
    let (long, deep) = (
        support::expression(400_000),
        "(".repeat(100_000) + "id" + &")".repeat(100_000),
    );
    keys_heading("Key to screen, in long traces");
    for (shape, input) in [("flat", long), ("100,000 deep", deep)] {
        for method in ["ll1", "lalr1"] {
            let mut app = parsing(method, &input);
            let steps = steps_shown(&app.screen().contents()).unwrap();
            let middle = (steps / 2).to_string();
            for view in ["tree", "map", "derivation", "table"]
                .into_iter()
                .filter(|&view| view != "map" || method != "ll1")
            {
                let keys = [
                    RIGHT, RIGHT, PAGE_DOWN, LEFT, PAGE_UP, END, LEFT, PAGE_UP, HOME, RIGHT,
                ];
                // A search for the number of a step leads to the middle.
                let to_middle = format!("/{middle}\r");
                let keys = [&keys[..], &[to_middle.as_str()]].concat();
                time_keys(
                    &mut app,
                    &format!("{method}, {shape}, {steps} steps, {view}"),
                    &keys,
                );
                prepare(&mut app, &["v"]);
            }
        }
    }
}

fn bytes() {
    heading(
        "Bytes to the terminal at 80x24",
        &["Event", "Bytes", "Frames"],
    );
    let report = |app: &mut App, event: &str, keys: &str, silence: Duration| {
        let before = app.writes();
        let Answer { bytes, .. } = app.send(keys).until_silent(silence);
        let frames = app
            .writes()
            .zip(before)
            .map(|(after, before)| (after - before).to_string());
        row(&[&event, &bytes, &frames.unwrap_or_default()]);
    };
    let second = Duration::from_secs(1);
    for method in ["ll1", "lalr1"] {
        let mut app = parsing(method, &support::expression(400));
        let sizes = Vec::from_iter(
            (0..200).map(|_| app.send(RIGHT).frame(second).expect("a step draws").bytes),
        );
        let [median, most] = [50, 100].map(|percent| percentile(sizes.iter().copied(), percent));
        row(&[
            &format!("A step of {method}: median, and most"),
            &format!("{median}, {most}"),
            &"",
        ]);
        report(
            &mut app,
            &format!("200 steps of {method} that arrive together"),
            &RIGHT.repeat(200),
            second,
        );
    }
    let mut app = open(&saved("expressions.txt", support::EXPRESSIONS));
    report(&mut app, "Idle for 3 s", "", 3 * second);
    let rules = String::from_iter((0..20).map(|rule| format!("F -> f{rule}\r")));
    report(
        &mut app,
        "A paste of 20 rules",
        &format!("\x1b[200~{rules}\x1b[201~"),
        second,
    );
}
