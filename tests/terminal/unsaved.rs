//! No way of ending loses what was typed.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::PathBuf;

use rustix::process::Signal;

use crate::pty::{DISCARD_RECOVERED, Pty, QUIT, SAVE};
use crate::sandbox::Sandbox;

const ORIGINAL: &str = "S -> a\n";

fn lab() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("lab.txt", ORIGINAL);
    sandbox
}

fn on_disk(sandbox: &Sandbox) -> String {
    fs::read_to_string(sandbox.home().join("lab.txt")).unwrap()
}

fn state(sandbox: &Sandbox) -> Vec<PathBuf> {
    let entries = fs::read_dir(sandbox.home().join(".local/state/parsewalk/recovery"));
    entries
        .into_iter()
        .flatten()
        .map(|entry| entry.unwrap().path())
        .collect()
}

/// The finished recovery file that holds a word.
fn kept(sandbox: &Sandbox, word: &str) -> Option<PathBuf> {
    let holds = |path: &PathBuf| fs::read_to_string(path).is_ok_and(|text| text.contains(word));
    state(sandbox)
        .into_iter()
        .filter(|path| path.extension().is_some_and(|end| end == "ron"))
        .find(holds)
}

/// Types a rule before the file's own.
fn add_rule(pty: &mut Pty, word: &str) {
    pty.see("S -> a")
        .press(&format!("S -> {word}\r"))
        .until("the new line", |pty| {
            let line = |text| pty.text().lines().position(|line| line.contains(text));
            line(&*format!("S -> {word}")).is_some_and(|new| line("S -> a") == Some(new + 1))
        });
}

fn editing(sandbox: &Sandbox, word: &str) -> Pty {
    let mut pty = Pty::app(sandbox, &["lab.txt"]);
    add_rule(&mut pty, word);
    pty
}

#[test]
fn text_outlives_a_signal_and_is_restored_and_saved() {
    for signal in [Signal::HUP, Signal::TERM, Signal::KILL] {
        let sandbox = lab();
        let mut pty = editing(&sandbox, "precious");
        if signal == Signal::KILL {
            pty.until("the text to be kept unasked", |_| {
                kept(&sandbox, "precious\nS").is_some()
            });
        }
        pty.signal(signal).end();
        let file = kept(&sandbox, "precious").unwrap();
        assert_eq!(file.metadata().unwrap().permissions().mode() & 0o777, 0o600);
        assert_eq!(
            file.parent()
                .unwrap()
                .metadata()
                .unwrap()
                .permissions()
                .mode()
                & 0o777,
            0o700
        );
        assert_eq!(on_disk(&sandbox), ORIGINAL);

        // The next start is in another folder, and names no file.
        let mut pty = Pty::shell(&sandbox, "cd .local && exec parsewalk");
        pty.see("Restore").press("\r").see("lab.txt*");
        assert_eq!(on_disk(&sandbox), ORIGINAL);
        assert!(pty.press(SAVE).see("Saved").press(QUIT).end().success());
        assert_eq!(on_disk(&sandbox), "S -> precious\nS -> a\n");
        assert_eq!(state(&sandbox), [] as [PathBuf; 0]);
    }
}

#[test]
fn two_copies_keep_their_own_text_and_leave_a_living_one_alone() {
    let sandbox = lab();
    let mut first = editing(&sandbox, "first");
    first.until("the text to be kept", |_| kept(&sandbox, "first").is_some());
    // Typing works, so nothing was offered.
    let mut second = editing(&sandbox, "second");
    first.signal(Signal::HUP).end();
    second.signal(Signal::HUP).end();
    assert_ne!(
        kept(&sandbox, "first").unwrap(),
        kept(&sandbox, "second").unwrap()
    );

    let mut third = Pty::app(&sandbox, &[]);
    let (deleted, left) = if third.see("Restore").text().contains("first") {
        ("first", "second")
    } else {
        ("second", "first")
    };
    third
        .press(DISCARD_RECOVERED)
        .see(left)
        .see("Restore")
        .press("\x1b[B\r")
        .tab(3)
        .press("q")
        .end();
    assert!(kept(&sandbox, deleted).is_none() && kept(&sandbox, left).is_some());
}

#[test]
fn saving_over_another_copys_work_asks_first() {
    let sandbox = lab();
    let (mut first, mut second) = (editing(&sandbox, "first"), editing(&sandbox, "second"));
    first.press(SAVE).see("Saved");
    second.press(SAVE).see("changed on disk");
    assert!(on_disk(&sandbox).contains("first"));
    second.press("o\r").see("Saved");
    assert_eq!(on_disk(&sandbox), "S -> second\nS -> a\n");
}

#[test]
fn text_that_is_given_up_is_not_offered_again_but_can_be_brought_back() {
    let sandbox = lab();
    let mut pty = editing(&sandbox, "scrap");
    pty.until("the text to be kept", |_| kept(&sandbox, "scrap").is_some());
    assert!(pty.press(QUIT).see("Discard").press("d").end().success());
    assert_eq!(
        (kept(&sandbox, "scrap"), on_disk(&sandbox)),
        (None, ORIGINAL.to_owned())
    );
    Pty::app(&sandbox, &[])
        .press("\x0funsaved text\r")
        .see("S -> scrap")
        .press("\r")
        .see("lab.txt*")
        .see("S → scrap");
}

#[test]
fn a_write_that_fails_leaves_the_file_whole_and_the_text_in_the_editor() {
    let sandbox = lab();
    let mut pty = Pty::shell(&sandbox, "ulimit -f 0; exec parsewalk lab.txt");
    add_rule(&mut pty, "big");
    pty.press(SAVE).see("Cannot write lab.txt").see("Alt-s");
    pty.see("S -> big").see("lab.txt*");
    assert_eq!(on_disk(&sandbox), ORIGINAL);
}
