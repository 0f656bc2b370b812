//! Runs the commands in the manual's `console` blocks, and compares what they print with what is shown.
//!
//! A command is a `$ ` line that uses parsewalk, run by `sh` in a folder that its page's commands share.
//! It shows standard output and standard error together, and a line `...` stands for any lines.
#![cfg(all(unix, feature = "app"))]

mod sandbox;

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

use sandbox::Sandbox;

/// Each command of a page, with the lines under it.
fn commands(page: &str) -> Vec<(&str, Vec<&str>)> {
    let (mut found, mut inside) = (Vec::<(&str, Vec<&str>)>::new(), false);
    for line in page.lines() {
        match line.strip_prefix("$ ") {
            _ if line.starts_with("```") => inside = line == "```console",
            _ if !inside => {}
            Some(command) => found.push((command, Vec::new())),
            None => found.last_mut().expect("a console block begins with a command").1.push(line.trim_end()),
        }
    }
    found
}

fn agrees(shown: &[&str], printed: &[&str]) -> bool {
    match shown.split_first() {
        None => printed.is_empty(),
        Some((&"...", rest)) => (0..=printed.len()).any(|skipped| agrees(rest, &printed[skipped..])),
        Some((line, rest)) => printed.first() == Some(line) && agrees(rest, &printed[1..]),
    }
}

#[test]
fn only_dots_stand_for_other_lines() {
    assert!(agrees(&["a", "...", "d", "..."], &["a", "b", "c", "d"]));
    assert!(!agrees(&["a", "...", "c"], &["a", "b", "c", "d"]));
    assert!(!agrees(&["a", "c"], &["a", "b", "c"]));
}

#[test]
fn the_commands_print_what_the_manual_shows() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let files = [root, &root.join("docs")].map(|folder| fs::read_dir(folder).unwrap());
    let paths = files.into_iter().flatten().map(|entry| entry.unwrap().path());
    let (mut ran, mut wrong) = (0, Vec::new());
    for path in paths.filter(|path| path.extension().is_some_and(|extension| extension == "md")) {
        let (page, sandbox) = (fs::read_to_string(&path).unwrap(), Sandbox::new());
        for (command, shown) in commands(&page) {
            // A page shows a file that its commands read by printing it.
            if let Some(name) = command.strip_prefix("cat ").filter(|name| !name.contains(' ')) {
                sandbox.write(name, shown.join("\n") + "\n");
            }
            if command.starts_with("cargo ") || !command.split_whitespace().any(|word| word == "parsewalk") {
                continue;
            }
            let mut shell = Command::new("sh");
            shell.args(["-c", &format!("exec 2>&1\n{command}")]).env_clear().envs(sandbox.variables());
            let output = shell.current_dir(sandbox.home()).stdin(Stdio::null()).output().unwrap();
            let printed = String::from_utf8(output.stdout).unwrap();
            ran += 1;
            if !agrees(&shown, &Vec::from_iter(printed.lines().map(str::trim_end))) {
                wrong.push(format!("{}: $ {command}\n{printed}", path.display()));
            }
        }
    }
    assert!(wrong.is_empty(), "these print something else:\n\n{}", wrong.join("\n"));
    assert!(ran >= 10, "only {ran} commands were found");
}
