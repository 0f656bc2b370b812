//! Every way out gives the terminal back.

use rustix::process::Signal;

use crate::pty::{Pty, QUIT, eventually};
use crate::sandbox::Sandbox;

#[test]
fn quitting_restores_the_terminal_with_its_mouse() {
    let sandbox = Sandbox::new();
    sandbox.write(
        ".config/parsewalk/settings.ron",
        "(version: 1, mouse: true)",
    );
    let mut pty = Pty::app(&sandbox, &[]);
    assert!(pty.screen().alternate_screen());
    assert_ne!(
        pty.screen().mouse_protocol_mode(),
        vt100::MouseProtocolMode::None
    );
    pty.press("\x1b[<0;30;1M").see("[3 Sets]");
    assert!(pty.press("q").end().success());
    assert!(pty.is_restored());
}

#[test]
fn a_signal_restores_the_terminal_and_is_the_cause_of_death() {
    for signal in [Signal::TERM, Signal::HUP, Signal::INT] {
        let sandbox = Sandbox::new();
        let mut pty = Pty::app(&sandbox, &["--tab", "sets"]);
        assert!(!pty.is_restored());
        assert!(pty.signal(signal).end().signal().is_some(), "{signal:?}");
        assert!(pty.is_restored(), "{signal:?}");
    }
}

#[test]
fn the_app_ends_with_its_terminal_even_if_no_signal_comes() {
    // A shell that leads the session and ignores the hangup passes none on.
    for line in ["exec parsewalk", "trap '' HUP; parsewalk; true"] {
        let sandbox = Sandbox::new();
        let mut pty = Pty::shell(&sandbox, line);
        pty.paste("S -> dropped line").see("dropped line");
        let mut process = pty.hang_up();
        assert!(eventually(|| process.has_ended()), "{line}");
        Pty::app(&sandbox, &[])
            .see("Restore")
            .press("\r")
            .see("S → dropped line");
    }
}

fn suspended(sandbox: &Sandbox) -> Pty {
    let mut pty = Pty::run(
        sandbox,
        &[
            "env",
            "PS1=ready>",
            "bash",
            "--norc",
            "--noprofile",
            "-i",
            "-b",
        ],
    );
    pty.see("ready>")
        .press("parsewalk\r")
        .see("6 Parse")
        .paste("S -> still here")
        .see("still here");
    pty.press("\x1a")
        .see("E -> E + T")
        .press("\x19")
        .see("still here");
    pty.tab(3)
        .tab(1)
        .press("\x1a")
        .see("Type fg")
        .see("Stopped");
    assert!(pty.shows_the_shell());
    pty
}

#[test]
fn ctrl_z_gives_the_shell_its_terminal_and_fg_takes_it_again() {
    let sandbox = Sandbox::new();
    let mut pty = suspended(&sandbox);
    pty.press("echo $((6 * 7))nd\r").see("42nd");
    pty.press("fg\r")
        .see("S -> still here")
        .press("i again")
        .see("S → still here again");
    pty.press(QUIT)
        .see("Discard")
        .press("d")
        .until("the shell", |pty| {
            pty.shows_the_shell() && pty.text().ends_with('\n')
        });
    pty.until("the prompt", |pty| {
        pty.text().trim_end().ends_with("ready>")
    });
    pty.press("echo status=$?\r").see("status=0");
}

#[test]
fn text_is_kept_on_suspending() {
    let sandbox = Sandbox::new();
    let mut pty = suspended(&sandbox);
    pty.press("kill -KILL %1\r").see("Killed");
    Pty::app(&sandbox, &[])
        .see("Restore")
        .press("\r")
        .see("S → still here");
}
