//! Runs the commands in the manual's `console` blocks, and compares what they print with what is
//! shown.
//!
//! A command is a `$ ` line that uses parsewalk, run by `sh` in a folder that its page's commands
//! share. It shows standard output and standard error together, and a line `...` stands for any
//! lines.
#![cfg(all(unix, feature = "app"))]

mod sandbox;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

use sandbox::Sandbox;

/// The READMEs and the pages under `docs`.
fn pages() -> Vec<PathBuf> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let files = [root, &root.join("docs")].map(|folder| fs::read_dir(folder).unwrap());
    let paths = files
        .into_iter()
        .flatten()
        .map(|entry| entry.unwrap().path());
    paths
        .filter(|path| path.extension().is_some_and(|extension| extension == "md"))
        .collect()
}

fn run(sandbox: &Sandbox, command: &str) -> Output {
    let mut shell = Command::new("sh");
    shell
        .args(["-c", &format!("exec 2>&1\n{command}")])
        .env_clear()
        .envs(sandbox.variables());
    shell
        .current_dir(sandbox.home())
        .stdin(Stdio::null())
        .output()
        .unwrap()
}

/// Each command of a page, with the lines under it.
fn commands(page: &str) -> Vec<(&str, Vec<&str>)> {
    let (mut found, mut inside) = (Vec::<(&str, Vec<&str>)>::new(), false);
    for line in page.lines() {
        match line.strip_prefix("$ ") {
            _ if line.starts_with("```") => inside = line == "```console",
            _ if !inside => {}
            Some(command) => found.push((command, Vec::new())),
            None => found
                .last_mut()
                .expect("a console block begins with a command")
                .1
                .push(line.trim_end()),
        }
    }
    found
}

fn agrees(shown: &[&str], printed: &[&str]) -> bool {
    match shown.split_first() {
        None => printed.is_empty(),
        Some((&"...", rest)) => {
            (0..=printed.len()).any(|skipped| agrees(rest, &printed[skipped..]))
        }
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
    let (mut ran, mut wrong) = (0, Vec::new());
    for path in pages() {
        let (page, sandbox) = (fs::read_to_string(&path).unwrap(), Sandbox::new());
        for (command, shown) in commands(&page) {
            // A page shows a file that its commands read by printing it.
            if let Some(name) = command
                .strip_prefix("cat ")
                .filter(|name| !name.contains(' '))
            {
                sandbox.write(name, shown.join("\n") + "\n");
            }
            if command.starts_with("cargo ")
                || !command.split_whitespace().any(|word| word == "parsewalk")
            {
                continue;
            }
            let printed = String::from_utf8(run(&sandbox, command).stdout).unwrap();
            ran += 1;
            if !agrees(&shown, &Vec::from_iter(printed.lines().map(str::trim_end))) {
                wrong.push(format!("{}: $ {command}\n{printed}", path.display()));
            }
        }
    }
    assert!(
        wrong.is_empty(),
        "these print something else:\n\n{}",
        wrong.join("\n")
    );
    assert!(ran >= 10, "only {ran} commands were found");
}

#[test]
fn each_command_for_a_homework_question_gives_an_answer() {
    let sandbox = Sandbox::new();
    sandbox.write("g.txt", "E->E+T|T\nT->T*F|F\nF->(E)|i\n");
    run(
        &sandbox,
        "parsewalk transform g.txt ll1 > ll1.txt; parsewalk transform g.txt cnf > cnf.txt",
    );
    let rows = include_str!("../docs/homework.md")
        .lines()
        .filter_map(|line| line.strip_suffix("` |"));
    let commands = Vec::from_iter(rows.filter_map(|row| row.rsplit('`').next()));
    assert!(commands.len() > 20);
    for command in commands {
        let output = run(&sandbox, &format!("parsewalk {command}"));
        let status = if command.ends_with("--recover") { 1 } else { 0 };
        assert_eq!(
            output.status.code(),
            Some(status),
            "{command}: {}",
            String::from_utf8_lossy(&output.stdout)
        );
    }
}

/// The name that a link gives to a heading.
fn anchor(heading: &str) -> String {
    let kept = heading
        .trim_start_matches('#')
        .trim()
        .chars()
        .filter(|&c| c.is_alphanumeric() || " -".contains(c));
    kept.collect::<String>().to_lowercase().replace(' ', "-")
}

#[test]
fn every_link_leads_to_a_page_and_a_heading() {
    let mut broken = Vec::new();
    for path in pages() {
        let page = fs::read_to_string(&path).unwrap();
        let prose: String = page.split('`').step_by(2).collect();
        let links = prose
            .split("](")
            .skip(1)
            .filter_map(|rest| rest.split(')').next());
        for link in links.filter(|link| !link.starts_with("http")) {
            let (file, heading) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() {
                path.clone()
            } else {
                path.with_file_name(file)
            };
            let has_heading = |text: String| {
                text.lines()
                    .any(|line| line.starts_with('#') && anchor(line) == heading)
            };
            if !target.exists()
                || !heading.is_empty() && !fs::read_to_string(&target).is_ok_and(has_heading)
            {
                broken.push(format!("{}: {link}", path.display()));
            }
        }
    }
    assert_eq!(broken, Vec::<String>::new());
}
