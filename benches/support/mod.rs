//! The grammars and inputs of the benchmarks, and the way in which they print figures.
#![allow(dead_code, reason = "each benchmark uses its own part of this")]

use std::fmt::{Display, Write};
use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

/// It is both LL(1) and LALR(1).
pub const EXPRESSIONS: &str =
    "E -> T R\nR -> + T R | ε\nT -> F Q\nQ -> * F Q | ε\nF -> ( E ) | id\n";

/// A sentence of [`EXPRESSIONS`] of one token fewer than asked for, which is a multiple of 8.
pub fn expression(tokens: usize) -> String {
    "(id+id)*id+".repeat(tokens / 8 - 1) + "(id+id)*id"
}

/// A yacc grammar in the manner of SQL: many kinds of statement, levels of expressions, and
/// keywords that also serve as names. It has about seven productions for each kind.
pub fn language(kinds: usize) -> String {
    const LEVELS: usize = 12;
    let each = |count: usize, between: &str, part: fn(usize) -> String| {
        Vec::from_iter((0..count).map(part)).join(between)
    };
    let mut text = format!(
        "%token ID NUMBER {} {}\n%%\n\
         program : statement ';' | program statement ';' ;\n\
         statement : {} ;\n\
         name : ID | keyword ;\n\
         keyword : {} ;\n\
         list : e0 | list ',' e0 ;\n\
         e{LEVELS} : name | NUMBER | '(' e0 ')' | name '(' list ')' ;\n",
        each(kinds, " ", |kind| format!("K{kind}")),
        each(LEVELS, " ", |level| format!("OP{level}")),
        each(kinds, "\n  | ", |kind| format!("s{kind}")),
        each(kinds, "\n  | ", |kind| format!("K{kind}")),
    );
    for level in 0..LEVELS {
        _ = writeln!(
            text,
            "e{level} : e{level} OP{level} e{0} | e{0} ;",
            level + 1
        );
    }
    for kind in 0..kinds {
        let other = (kind * 7 + 1) % kinds;
        _ = writeln!(
            text,
            "s{kind} : K{kind} name o{kind} | K{kind} '(' list ')' o{kind} ;"
        );
        _ = writeln!(text, "o{kind} : %empty | K{other} NUMBER | '=' e0 ;");
    }
    text
}

/// Where a benchmark keeps the files that it makes.
pub fn scratch() -> &'static Path {
    Path::new(env!("CARGO_TARGET_TMPDIR"))
}

pub fn saved(name: &str, text: &str) -> PathBuf {
    let path = scratch().join(name);
    fs::write(&path, text).expect("the scratch folder can be written");
    path
}

/// A real grammar from the folder that `PARSEWALK_CORPUS` names. Without that variable, a made-up
/// one with about as many productions stands in, under a name that says so.
pub fn real(name: &str, productions: usize) -> PathBuf {
    match std::env::var_os("PARSEWALK_CORPUS") {
        Some(folder) => Path::new(&folder)
            .join(name)
            .canonicalize()
            .unwrap_or_else(|error| panic!("{name}: {error}")),
        None => saved(
            &format!("made-up-{productions}.y"),
            &language(productions / 7 - 4),
        ),
    }
}

pub fn postgres() -> PathBuf {
    real("postgres.y", 3440)
}

pub fn c11() -> PathBuf {
    real("c11.y", 278)
}

pub fn awk() -> PathBuf {
    real("awk.y", 186)
}

pub fn lua() -> PathBuf {
    real("lua.y", 115)
}

pub fn name(path: &Path) -> String {
    path.file_name()
        .unwrap_or_default()
        .to_string_lossy()
        .into_owned()
}

/// The words after `cargo bench --`, or `None` under `cargo test`, which is not to wait for a
/// benchmark.
pub fn arguments() -> Option<Vec<String>> {
    let (flags, words): (Vec<_>, Vec<_>) = std::env::args()
        .skip(1)
        .partition(|word| word.starts_with('-'));
    flags.iter().any(|flag| flag == "--bench").then_some(words)
}

/// The least of the values that so many percent do not exceed.
pub fn percentile<T: Copy + Ord>(values: impl IntoIterator<Item = T>, percent: usize) -> T {
    let mut values = Vec::from_iter(values);
    values.sort();
    values[(values.len() * percent).div_ceil(100) - 1]
}

pub fn ms(time: Duration) -> String {
    format!("{:.1} ms", time.as_secs_f64() * 1e3)
}

/// Begins a Markdown table. The load tells whether its figures had the machine to themselves.
pub fn heading(title: &str, columns: &[&str]) {
    let load = fs::read_to_string("/proc/loadavg").ok();
    println!(
        "\n{title} (load {})\n",
        load.as_ref()
            .and_then(|load| load.split(' ').next())
            .unwrap_or("unknown")
    );
    println!(
        "| {} |\n|{}",
        columns.join(" | "),
        " --- |".repeat(columns.len())
    );
}

pub fn row(cells: &[&dyn Display]) {
    println!(
        "| {} |",
        Vec::from_iter(cells.iter().map(ToString::to_string)).join(" | ")
    );
}
