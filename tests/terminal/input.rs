//! Bytes from terminals that are set up badly, or behind another program.

use crate::pty::{Pty, QUIT};
use crate::sandbox::Sandbox;

#[test]
fn a_paste_that_never_ends_does_not_block_the_keys() {
    let sandbox = Sandbox::new();
    let mut pty = Pty::app(&sandbox, &[]);
    pty.press("\x1b[200~S -> endless")
        .see("S → endless")
        .tab(3)
        .see("{ endless }");
    assert!(pty.press(QUIT).see("Discard").press("d").end().success());
}

#[test]
fn a_paste_that_stalls_goes_on_as_text() {
    let sandbox = Sandbox::new();
    let mut pty = Pty::app(&sandbox, &["--tab", "parse"]);
    pty.press("\x1b[200~( id ")
        .see("Input (i)  ( id")
        .press("+ q1 )\x1b[201~")
        .see("Input (i)  ( id + q1 )");
}

#[test]
fn a_gbk_terminal_is_told_to_use_utf8_and_loses_nothing() {
    let sandbox = Sandbox::new();
    let mut pty = Pty::shell(&sandbox, "LANG=zh_CN.GBK exec parsewalk new.txt");
    pty.see("Set the terminal to UTF-8")
        .press("S -> ")
        .see("1  S -> ");
    pty.send(b"\xd3\xef\xbe\xe4")
        .see("not UTF-8")
        .see("1  S -> 语句");
}

#[test]
fn the_clipboard_passes_through_gnu_screen_in_short_pieces() {
    let sandbox = Sandbox::new();
    let mut pty = Pty::shell(&sandbox, "STY=1.lab TERM=screen exec parsewalk --tab sets");
    pty.see("{ (, id }")
        .press("x")
        .see("as JSON")
        .press("JSON\r")
        .see("clipboard")
        .press("c");
    pty.until("the last piece", |pty| pty.has_sent("\x07\x1b\\"));
    let sent = String::from_utf8_lossy(&pty.sent);
    let pieces: Vec<&str> = sent
        .split("\x1bP")
        .skip(1)
        .map(|rest| rest.split_once("\x1b\\").unwrap().0)
        .collect();
    assert!(
        pieces.len() > 1
            && pieces[0].starts_with("\x1b]52;c;")
            && pieces.iter().all(|piece| piece.len() <= 76)
    );
}

#[test]
fn open_finds_a_file_of_this_folder_by_a_part_of_its_name() {
    let sandbox = Sandbox::new();
    sandbox.write("实验二-lab2.txt", "S -> found");
    Pty::app(&sandbox, &[])
        .press("\x0flab2")
        .see("实验二-lab2.txt")
        .press("\r")
        .see("S → found");
}
