//! Whole processes: tables side by side with Bison, and long inputs.
//!
//! Arguments choose among `tables`, `parsing` and `examples`. The last runs only when it is named,
//! since Bison takes minutes over it.

mod support;

use std::fs::{self, File};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use support::{heading, ms, name, percentile, row, saved, scratch};
use wait4::Wait4;

const RUNS: usize = 9;

fn main() {
    let Some(words) = support::arguments() else {
        return;
    };
    let named = |part: &str| words.iter().any(|word| word == part);
    let has_bison = Command::new("bison").arg("--version").output().is_ok();
    if words.is_empty() || named("tables") {
        tables(has_bison);
    }
    if words.is_empty() || named("parsing") {
        parsing();
    }
    if named("examples") {
        assert!(has_bison, "examples needs bison");
        examples();
    }
}

struct Run {
    time: Duration,
    peak_bytes: u64,
    out: String,
    err: String,
}

/// Runs a command, which must end with one of these statuses.
fn run(command: &mut Command, statuses: &[i32]) -> Run {
    let [out, err] = ["stdout", "stderr"].map(|stream| scratch().join(stream));
    command
        .stdin(Stdio::null())
        .stdout(File::create(&out).unwrap())
        .stderr(File::create(&err).unwrap());
    let began = Instant::now();
    let child = command.spawn().unwrap();
    let ended = child.wait4().unwrap();
    let time = began.elapsed();
    let [out, err] = [out, err].map(|path| fs::read_to_string(path).unwrap());
    assert!(
        ended
            .status
            .code()
            .is_some_and(|code| statuses.contains(&code)),
        "{command:?}: {}\n{err}",
        ended.status
    );
    Run {
        time,
        peak_bytes: ended.rusage.maxrss,
        out,
        err,
    }
}

fn parsewalk(command: &str, grammar: &Path, method: &str) -> Command {
    let mut process = Command::new(env!("CARGO_BIN_EXE_parsewalk"));
    process.arg(command).arg(grammar).args(["-m", method]);
    process
}

fn bison(grammar: &Path, flag: &str) -> Command {
    let mut process = Command::new("bison");
    process
        .env("LC_ALL", "C")
        .args(["-fsyntax-only", "-Wnone", flag])
        .arg(grammar);
    process
}

fn median(runs: &[Run]) -> Duration {
    percentile(runs.iter().map(|run| run.time), 50)
}

fn peak(runs: &[Run]) -> String {
    format!(
        "{} MB",
        percentile(runs.iter().map(|run| run.peak_bytes), 100).div_ceil(1_000_000)
    )
}

fn tables(has_bison: bool) {
    heading(
        "Tables",
        &[
            "Command",
            "Time",
            "Peak memory",
            "Bison's time",
            "Times Bison's speed",
        ],
    );
    for (grammar, method, kind) in [
        (support::postgres(), "lalr1", "lalr"),
        (support::postgres(), "ielr1", "ielr"),
        (support::awk(), "ielr1", "ielr"),
        (support::c11(), "lr1", "canonical-lr"),
        (support::awk(), "lr1", "canonical-lr"),
    ] {
        // They take turns, so that a change in the load falls on both.
        let (mut ours, mut theirs) = (Vec::new(), Vec::new());
        for _ in 0..RUNS {
            ours.push(run(&mut parsewalk("check", &grammar, method), &[0, 1]));
            theirs.extend(
                has_bison.then(|| run(&mut bison(&grammar, &format!("-Dlr.type={kind}")), &[0])),
            );
        }
        let compared = has_bison.then(|| {
            [
                ms(median(&theirs)),
                format!("{:.1}", median(&theirs).div_duration_f64(median(&ours))),
            ]
        });
        let [time, ratio] = compared.unwrap_or(["not installed".into(), String::new()]);
        row(&[
            &format!("`check {} -m {method}`", name(&grammar)),
            &ms(median(&ours)),
            &peak(&ours),
            &time,
            &ratio,
        ]);
    }
}

fn parsing() {
    heading(
        "Parsing with -q",
        &[
            "Method",
            "Tokens",
            "Time",
            "Million tokens a second",
            "Peak memory",
        ],
    );
    let grammar = saved("expressions.txt", support::EXPRESSIONS);
    for millions in [1, 10] {
        let input = saved("long-input.txt", &support::expression(millions * 1_000_000));
        for method in ["ll1", "lalr1"] {
            let parse = |_| {
                run(
                    parsewalk("parse", &grammar, method)
                        .args(["-q", "--input-file"])
                        .arg(&input),
                    &[0],
                )
            };
            let runs = Vec::from_iter((0..RUNS).map(parse));
            let rate = format!("{:.1}", millions as f64 / median(&runs).as_secs_f64());
            row(&[
                &method,
                &format!("{millions} million"),
                &ms(median(&runs)),
                &rate,
                &peak(&runs),
            ]);
        }
    }
}

/// Bison gives an example for each pair of items, and parsewalk for each cell, so the counts
/// differ.
fn examples() {
    heading(
        "Conflict examples",
        &[
            "Grammar",
            "Time",
            "Cells proved ambiguous",
            "Bison's time",
            "Bison's proofs",
        ],
    );
    for grammar in [support::c11(), support::lua(), support::awk()] {
        let ours = run(
            parsewalk("conflicts", &grammar, "lalr1").args(["--format", "json"]),
            &[0],
        );
        let cells = ours.out.matches("\"ambiguous\":").count();
        let proved = format!(
            "{} of {cells}",
            ours.out.matches("\"ambiguous\":true").count()
        );
        let theirs = run(&mut bison(&grammar, "-Wcounterexamples"), &[0]);
        let [unifying, others] =
            ["  Example: ", "  First example: "].map(|start| theirs.err.matches(start).count());
        let proofs = format!("{unifying} of {} examples", unifying + others);
        row(&[
            &name(&grammar),
            &ms(ours.time),
            &proved,
            &format!("{:.1} s", theirs.time.as_secs_f64()),
            &proofs,
        ]);
    }
}
