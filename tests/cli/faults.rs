//! What goes wrong, how it is told, and with which status.

use std::process::Stdio;

use crate::{Sandbox, run};

#[test]
fn each_failure_has_its_status_and_says_what_to_do() {
    for (line, input, status, told) in [
        ("", "", 2, "needs a terminal"),
        ("chek example:expr", "", 2, "'check'"),
        ("tabel example:expr -m ll1", "", 2, "'table'"),
        ("table example:expr", "", 2, "lalr1"),
        ("items example:expr -m ll1", "", 2, "lr0, slr1, lalr1, lr1"),
        ("sets --color example:expr", "", 2, "auto, always, never"),
        ("show example:expr --format dot", "", 2, "json"),
        ("show nowhere.txt", "", 2, "no such file"),
        ("show .", "", 2, "folder"),
        ("show example:nothing", "", 2, "dangling-else"),
        ("show -", "", 2, "<stdin>"),
        ("show -", "S -> a\nS -> \"b\" (c\n%bogus", 2, "<stdin>:3:1"),
        ("show example:expr --start Q", "", 2, "Q"),
        ("parse -", "S -> a", 2, "INPUT"),
        (
            "transform example:expr left-recursion --order id",
            "",
            2,
            "not a nonterminal",
        ),
        (
            "table example:expr -m lr1 --max-states 5",
            "",
            3,
            "--max-states",
        ),
        (
            "show example:expr --max-productions 2",
            "",
            3,
            "--max-productions",
        ),
        ("show - --max-bytes 3", "S -> a b c", 3, "--max-bytes"),
        (
            "parse example:expr --max-tokens 2",
            "id + id",
            3,
            "--max-tokens",
        ),
    ] {
        let ran = run(line, input);
        assert!(
            ran.status == status && ran.err.contains(told) && ran.out.is_empty(),
            "{line}: {ran:?}"
        );
    }
}

#[test]
fn a_parse_that_would_loop_is_stopped() {
    let ran = run("parse example:expr id -m ll1", "");
    assert!(ran.status == 3 && ran.err.contains("E → E + T"), "{ran:?}");
}

#[test]
fn an_empty_language_is_told_once() {
    let ran = run("transform - ll1", "S -> a S");
    assert_eq!(
        (ran.status, ran.err.matches("language is empty").count()),
        (1, 1),
        "{ran:?}"
    );
}

#[test]
fn a_fault_in_a_workbooks_grammar_has_the_files_line_or_says_otherwise() {
    let sandbox = Sandbox::new();
    let workbook = "(\n  version: 1,\n  grammar: r#\"\nS -> a\n%bogus\n\"#,\n)\n";
    for (text, place) in [
        (workbook.to_owned(), "lab.ron:5:1: error"),
        (workbook.replace('\n', "\r\n"), "lab.ron:5:1: error"),
        (
            r#"(version: 1, grammar: "S -> a\n%bogus")"#.to_owned(),
            "the grammar in lab.ron:2:1: error",
        ),
    ] {
        sandbox.write("lab.ron", text);
        let ran = sandbox.run(&["show", "lab.ron"], "");
        assert!(
            ran.status == 2 && ran.err.starts_with(place) && ran.err.contains("│ %bogus"),
            "{ran:?}"
        );
    }
}

#[test]
fn faulty_settings_are_a_warning_and_a_newer_workbook_is_refused() {
    let sandbox = Sandbox::new();
    sandbox.write(
        ".config/parsewalk/settings.ron",
        "(\n  version: 1,\n  mouse: 3,\n)",
    );
    let ran = sandbox.run(&["show", "example:expr"], "");
    assert!(
        ran.status == 0 && ran.err.contains("settings.ron:3:"),
        "{ran:?}"
    );
    sandbox.write("next.ron", "(version: 99, rules: [])");
    let ran = sandbox.run(&["show", "next.ron"], "");
    assert!(
        ran.status == 2 && ran.err.contains("newer parsewalk"),
        "{ran:?}"
    );
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let sandbox = Sandbox::new();
    let formats = ["text", "json", "md", "latex", "csv", "dot"]
        .map(|format| format!("table example:expr -m lr1 --format {format}"));
    for line in formats
        .iter()
        .map(String::as_str)
        .chain(["man", "completions bash", "--help"])
    {
        // The reading end is dropped at once.
        let closed = std::io::pipe().unwrap().1;
        let output = sandbox
            .command(&Vec::from_iter(line.split(' ')))
            .stdout(closed)
            .output()
            .unwrap();
        assert!(
            output.status.success() && output.stderr.is_empty(),
            "{line}: {output:?}"
        );
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error() {
    let full = std::fs::File::options()
        .write(true)
        .open("/dev/full")
        .unwrap();
    let output = Sandbox::new()
        .command(&["sets", "example:expr"])
        .stdin(Stdio::null())
        .stdout(full)
        .output()
        .unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("Cannot write"));
}

#[test]
fn control_characters_are_never_printed_raw() {
    const NASTY: &str = "\x1b]0;t\x07\x7f\u{9b}\u{202e}\x08";
    let sandbox = Sandbox::new();
    let padding = "// An ordinary line, so that the file is plainly text.\n".repeat(3);
    let files = [
        (
            "quoted.txt",
            format!("S -> S S | \"x{NASTY}\" | y // {NASTY}\n{padding}"),
        ),
        ("bare.txt", format!("S{NASTY} -> x{NASTY} | y\n{padding}")),
        ("token.txt", format!("%token w /[^ ]+/\nS -> w\n{padding}")),
        (
            "book.ron",
            format!("(version: 1, title: {NASTY:?}, grammar: \"S -> y\", inputs: [{NASTY:?}])"),
        ),
        (
            "field.ron",
            format!("(version: 1, grammar: \"S -> y\", steps: [{NASTY:?}])"),
        ),
    ];
    let mut lines = Vec::from(
        [
            "@ @",
            "--@",
            "show @",
            "show example:@",
            "show example:expr --start @",
            "table example:expr -m @",
        ]
        .map(str::to_owned),
    );
    lines.extend([
        "transform example:expr ll1 --order @".to_owned(),
        "parse example:expr --input-file @".to_owned(),
    ]);
    for (name, text) in files {
        sandbox.write(&format!("{NASTY}{name}"), text);
        let commands = "show F,check F,transform F cnf --explain,sets F,table F -m slr1,items F -m lr1,parse F x@,\
                        conflicts F -m lr0,sentences F,compare F example:expr,report F";
        for command in commands
            .split(',')
            .map(|command| command.replace('F', &format!("@{name}")))
        {
            lines.extend(
                ["text", "json", "md", "latex", "csv", "dot", "judge"]
                    .map(|format| format!("{command} --format {format}")),
            );
        }
    }
    let shown = sandbox.run(&["show", &format!("{NASTY}quoted.txt")], "");
    assert!(shown.status == 0 && shown.out.contains("]0;t"), "{shown:?}");
    let leaks = |line: &&String| {
        let ran = sandbox.run(&Vec::from_iter(line.replace('@', NASTY).split(' ')), "");
        assert!(ran.status <= 2, "{line}: {ran:?}");
        (ran.out + &ran.err).contains(['\x1b', '\x07', '\x7f', '\u{9b}', '\u{202e}', '\x08'])
    };
    assert_eq!(
        Vec::from_iter(lines.iter().filter(leaks)),
        [] as [&String; 0]
    );
}
