//! What reaches the screen, on terminals of every kind.

use std::time::{Duration, Instant};

use base64::Engine;

use crate::pty::{DISCARD_RECOVERED, Pty, QUIT};
use crate::sandbox::Sandbox;

const RIGHT: &str = "\x1b[C";

/// Every tab of the first example, and a whole parse.
fn tour(pty: &mut Pty) {
    pty.see("E -> E + T | T");
    for (number, shown) in [
        (2, "+ T E'"),
        (3, "{ +, *, ), $ }"),
        (4, "not LL(1)"),
        (5, "I11"),
        (6, "shift 5"),
    ] {
        pty.tab(number).see(shown);
    }
    pty.press(RIGHT)
        .see("step 2 of 14")
        .press(">")
        .see("accept");
    assert!(pty.press(QUIT).end().success());
    assert!(pty.is_restored());
}

/// The numbers in all the sequences that select a style.
fn styles(pty: &Pty) -> Vec<u8> {
    let sent = String::from_utf8_lossy(&pty.sent);
    let lists = sent.split("\x1b[").filter_map(|rest| {
        let (list, rest) = rest.split_at(rest.find(|c: char| !c.is_ascii_digit() && c != ';')?);
        rest.starts_with('m').then_some(list)
    });
    lists
        .flat_map(|list| list.split(';'))
        .filter_map(|number| number.parse().ok())
        .collect()
}

#[test]
fn each_terminal_gets_only_the_signs_and_colours_that_it_has() {
    for (start, ascii, color) in [
        ("parsewalk", false, true),
        ("TERM=vt100 parsewalk", true, false),
        ("TERM=linux parsewalk", true, true),
        ("LANG=C parsewalk", true, true),
        ("LC_ALL=zh_CN.GBK parsewalk", true, true),
        ("NO_COLOR=1 parsewalk", false, false),
        ("parsewalk --ascii --color never", true, false),
    ] {
        let sandbox = Sandbox::new();
        let mut app = Pty::shell(&sandbox, start);
        tour(&mut app);
        let mut command = Pty::shell(&sandbox, &format!("{start} report example:dangling-else"));
        assert!(command.end().success());
        for pty in [app, command] {
            assert_eq!(pty.sent.is_ascii(), ascii, "{start}");
            assert_eq!(
                styles(&pty).iter().any(|&code| code >= 30),
                color,
                "{start}"
            );
            // Only the terminal's own palette suits both light and dark backgrounds.
            assert!(
                styles(&pty).iter().all(|&code| code < 37 && code != 30),
                "{start}"
            );
        }
    }
}

#[test]
fn a_dumb_terminal_is_pointed_to_the_commands() {
    let sandbox = Sandbox::new();
    let mut pty = Pty::shell(&sandbox, "TERM=dumb parsewalk");
    assert_eq!(pty.end().exit_code(), 2);
    assert!(pty.has_sent("needs a terminal") && !pty.has_sent("\x1b"));
}

#[test]
fn a_paste_is_text_and_never_keys() {
    let sandbox = Sandbox::new();
    let mut pty = Pty::app(&sandbox, &["--tab", "sets"]);
    // As keys, q would quit and the digits would change the tab.
    pty.paste("句子 -> q 名词 | 3\r\n名词 -> 猫\r")
        .see("句子 → q 名词")
        .see("名词 → 猫")
        .see("[1 Editor]");
    assert!(!pty.text().contains("E + T"));
}

#[test]
fn a_long_paste_arrives_whole_with_no_further_key() {
    let sandbox = Sandbox::new();
    let rules: String = (0..1000)
        .map(|n| format!("N{n} -> a N{}\r", n + 1))
        .collect();
    Pty::app(&sandbox, &[])
        .paste(&(rules + "N1000 -> last"))
        .see("N1000 -> last");
}

#[test]
fn a_piped_grammar_opens_and_the_keyboard_still_works() {
    let sandbox = Sandbox::new();
    let mut pty = Pty::shell(&sandbox, "echo 'S -> piped S | in' | parsewalk -");
    pty.see("S → piped S").tab(3).see("{ piped, in }");
}

#[test]
fn an_idle_app_falls_silent() {
    let sandbox = Sandbox::new();
    let mut pty = Pty::app(&sandbox, &[]);
    let (mut count, mut since) = (0, Instant::now());
    pty.tab(6)
        .see("shift 5")
        .until("two seconds with no byte", |pty| {
            if pty.sent.len() > count {
                (count, since) = (pty.sent.len(), Instant::now());
            }
            since.elapsed() > Duration::from_secs(2)
        });
    pty.press(RIGHT).see("step 2 of");
}

#[test]
fn the_screen_follows_the_size_of_the_terminal() {
    let sandbox = Sandbox::new();
    let mut pty = Pty::app(&sandbox, &["--tab", "sets"]);
    let fills = |width: u16, height: u16| {
        move |pty: &mut Pty| {
            pty.screen()
                .cell(height - 2, width - 1)
                .is_some_and(|cell| cell.contents() == "┘")
        }
    };
    pty.until("80x24", fills(80, 24));
    pty.resize(132, 43).until("132x43", fills(132, 43));
    pty.resize(30, 8).see("Too small");
    pty.resize(80, 24)
        .until("80x24 again", fills(80, 24))
        .see("{ +, *, ), $ }");
}

#[test]
fn control_characters_never_arrive_raw() {
    const SEQUENCES: [&str; 5] = ["\x1b]0;title\x07", "\x1b[5m", "\u{9b}", "\u{202e}", "\x0e"];
    let (sandbox, all) = (Sandbox::new(), SEQUENCES.concat());
    let name = format!("{all}.txt");
    let padding = "// An ordinary line, so that the file is plainly text.\n".repeat(3);
    for grammar in [
        format!("S -> \"x{all}\" S | y // {all}\n{padding}"),
        format!("S -> x{all} (\n{all}\n{padding}"),
    ] {
        sandbox.write(&name, grammar);
        let mut pty = Pty::app(&sandbox, &[&name, "--tab", "editor", "--input", &all]);
        pty.see("S -> ")
            .paste(&format!("// pasted{all}\r"))
            .see("pasted");
        (2..=6).for_each(|number| _ = pty.tab(number));
        pty.press("\x0f").see("A file").press("\r").see("title");
        pty.signal(rustix::process::Signal::TERM).end();
        let mut next = Pty::app(&sandbox, &[]);
        next.see("Restore").press(DISCARD_RECOVERED).tab(3);
        for sequence in SEQUENCES {
            assert!(
                !pty.has_sent(sequence) && !next.has_sent(sequence),
                "{sequence:?}"
            );
        }
    }
}

#[test]
fn an_export_reaches_the_clipboard_by_osc_52() {
    let sandbox = Sandbox::new();
    let mut pty = Pty::app(&sandbox, &["--tab", "sets"]);
    pty.see("{ (, id }")
        .press("x")
        .see("as JSON")
        .press("JSON\r")
        .see("clipboard")
        .press("c");
    pty.until("the sequence's end", |pty| pty.has_sent("\x07"));
    let sent = String::from_utf8_lossy(&pty.sent);
    let encoded = sent
        .split_once("\x1b]52;c;")
        .unwrap()
        .1
        .split_once('\x07')
        .unwrap()
        .0;
    let copied = base64::engine::general_purpose::STANDARD
        .decode(encoded)
        .unwrap();
    let sets: serde_json::Value = serde_json::from_slice(&copied).unwrap();
    assert_eq!(sets["follow"]["E"], serde_json::json!(["+", ")", "$"]));
}

#[test]
fn settings_are_used_and_a_fault_in_them_is_shown_with_its_line() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "parsewalk/settings.ron",
        "(version: 1, end_marker: \"#\", keys: {Quit: [\"Z\"]})",
    );
    let mut pty = Pty::shell(&sandbox, "XDG_CONFIG_HOME=$HOME parsewalk --tab sets");
    assert!(pty.see("{ +, ), # }").press("Z").end().success());

    sandbox.write(
        ".config/parsewalk/settings.ron",
        "(\n  version: 1,\n  colors: {Dot: \"plaid\"},\n)",
    );
    // Wide enough for any temporary folder's path on one line.
    let mut pty = Pty::app(&sandbox, &["--tab", "sets"]);
    pty.resize(300, 24)
        .see("settings.ron:3:")
        .see("plaid")
        .see("{ +, ), $ }");
}

#[test]
fn letters_of_ambiguous_width_get_two_columns_where_the_settings_say_so() {
    let sandbox = Sandbox::new();
    sandbox.write(
        ".config/parsewalk/settings.ron",
        "(version: 1, ambiguous_wide: true)",
    );
    sandbox.write("g.txt", "S -> αжéç\n");
    let mut pty = Pty::app(&sandbox, &["g.txt"]);
    // This terminal draws them narrow, so it shows the frame a column early for each but ç.
    let frame = |pty: &Pty, row| {
        pty.text()
            .lines()
            .nth(row)
            .and_then(|line| line.chars().skip(1).position(|c| c == '|'))
    };
    pty.see("αжéç").until("the frame", |pty| {
        frame(pty, 3).is_some_and(|early| frame(pty, 8) == Some(early + 3))
    });
}
