//! The formats that are refused by name. Each looks enough like one of ours to be read wrongly with
//! no error.
//!
//! A format is told by marks that no grammar in our notations has.

use super::cursor::is_identifier;
use super::findings::{Fault, FaultKind};
use super::reading::{Notation, ReadError};
use crate::grammar::Span;

pub fn recognise(text: &str) -> Option<Notation> {
    let lines: Vec<&str> = text
        .lines()
        .map(str::trim)
        .filter(|line| !line.is_empty())
        .collect();
    match lines.iter().position(|line| line.starts_with("%%")) {
        _ if has_directive(&lines, &["%lex"]) && lines.contains(&"/lex") => Some(Notation::Jison),
        Some(at) if is_grmtools(&lines[..at], &lines[at..]) => Some(Notation::Grmtools),
        Some(at) if is_ocamlyacc(text, &lines[..at], &lines[at..]) => Some(Notation::Ocamlyacc),
        Some(_) => None,
        None if is_lark(&lines) => Some(Notation::Lark),
        None if is_peg(&lines) => Some(Notation::Peg),
        None => is_abnf(&lines).then_some(Notation::Abnf),
    }
}

/// The fault is of the whole text, and is shown at its first line.
pub fn refusal(text: &str, notation: Notation) -> ReadError {
    let start = text.len() - text.trim_start().len();
    let span = Span::new(
        start,
        start + text[start..].lines().next().map_or(0, str::len),
    );
    ReadError::Faults(vec![Fault {
        span: Some(span),
        kind: FaultKind::OtherNotation(notation),
    }])
}

fn has_directive(lines: &[&str], directives: &[&str]) -> bool {
    lines
        .iter()
        .filter_map(|line| line.split([' ', '\t', '{']).next())
        .any(|word| directives.contains(&word))
}

/// What follows the sign in `name sign …`.
fn body<'l>(line: &'l str, sign: &str) -> Option<&'l str> {
    let name = line
        .find(|c| !is_identifier(c) && c != '-')
        .map_or(line, |end| &line[..end])
        .trim_end_matches('-');
    line[name.len()..]
        .trim_start()
        .strip_prefix(sign)
        .filter(|_| !name.is_empty())
        .map(str::trim_start)
}

/// `Sum -> Result<u64, ()>:` gives a rule its type.
fn is_grmtools(declarations: &[&str], rules: &[&str]) -> bool {
    let first_type = rules.iter().find_map(|line| body(line, "->"));
    let has_type = first_type
        .is_some_and(|rest| rest.ends_with(':') || rest.contains(": ") && !rest.contains(" : "));
    has_directive(
        declarations,
        &[
            "%grmtools",
            "%actiontype",
            "%avoid_insert",
            "%epp",
            "%expect-unused",
        ],
    ) || has_type
        && rules.iter().any(|line| line.contains('{'))
        && rules.iter().any(|line| line.ends_with(';'))
}

/// In ocamlyacc a bar may stand before the first alternative. In yacc that bar would add an empty
/// alternative.
fn is_ocamlyacc(text: &str, declarations: &[&str], rules: &[&str]) -> bool {
    let has_typed_start = declarations
        .iter()
        .any(|line| line.replace(' ', "").starts_with("%start<"));
    let has_leading_bar = rules
        .windows(2)
        .any(|pair| pair[0].ends_with(':') && pair[1].starts_with('|'))
        || rules
            .iter()
            .any(|line| body(line, ":").is_some_and(|rest| rest.starts_with('|')));
    // An action in OCaml is an expression. One in C sets `$$`, or at least ends its statement.
    let before_braces = || text.match_indices('}').map(|(at, _)| text[..at].trim_end());
    let has_expressions = before_braces().any(|before| !before.ends_with(['{', '%', '/', '\'']))
        && !before_braces().any(|before| before.ends_with(';'))
        && !text.contains("$$");
    let has_types =
        has_directive(declarations, &["%type"]) && has_directive(declarations, &["%start"]);
    has_typed_start
        || has_directive(rules, &["%inline", "%public"])
        || has_types && has_leading_bar && has_expressions
}

/// `%import common.NUMBER`, `?sum: …`, or `start: …` with `NAME: /pattern/` or `-> alias`.
fn is_lark(lines: &[&str]) -> bool {
    let bodies = || lines.iter().filter_map(|line| body(line, ":"));
    let has_start = lines
        .iter()
        .any(|line| line.starts_with("start") && body(line, ":").is_some());
    let has_pattern =
        bodies().any(|rest| rest.len() > 2 && rest.starts_with('/') && rest.ends_with('/'));
    has_directive(lines, &["%import", "%ignore", "%declare"])
        || lines.iter().any(|line| {
            line.strip_prefix('?')
                .is_some_and(|rest| body(rest, ":").is_some())
        })
        || has_start && (has_pattern || bodies().any(|rest| rest.contains(" -> ")))
}

/// `Sum <- Term ('+' Term)*`, pest's `sum = { term ~ "+" ~ term }`, or PEG.js's
/// `sum = a:term "+" b:term { return …`.
fn is_peg(lines: &[&str]) -> bool {
    let has_left_arrow = |line: &&str| body(line, "<-").or_else(|| body(line, "←")).is_some();
    let is_pest = |line: &&str| {
        body(line, "=").is_some_and(|rest| rest.starts_with('{') && rest.contains(" ~ "))
    };
    let is_pegjs = |line: &&str| {
        let rest = line.strip_prefix(['=', '/']).or_else(|| body(line, "="));
        rest.is_some_and(|rest| rest.contains(':') && rest.contains("{ return "))
    };
    // Some write `A <- a | b` for an ordinary grammar.
    let has_bars = lines.iter().any(|line| line.contains(" | "));
    lines.iter().any(has_left_arrow) && !has_bars
        || lines.iter().any(is_pest)
        || lines.iter().any(is_pegjs)
}

/// Rules with `=`, and `%x41`, `=/`, `1*DIGIT`, or a slash between strings where there is no bar.
fn is_abnf(lines: &[&str]) -> bool {
    let bodies = || {
        lines
            .iter()
            .filter_map(|line| body(line, "="))
            .filter(|rest| !rest.starts_with('>'))
    };
    let is_mark = |word: &str| {
        let is_code = word
            .strip_prefix("%x")
            .is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_hexdigit()));
        is_code
            || word
                .strip_prefix("1*")
                .is_some_and(|rest| rest.starts_with(|c: char| c.is_alphabetic() || c == '('))
    };
    // Every second piece between quotes is outside them.
    let has_choice = |rest: &str| {
        rest.contains('"')
            && rest
                .split('"')
                .step_by(2)
                .any(|piece| piece.contains(" / "))
    };
    !lines
        .iter()
        .any(|line| line.split('"').step_by(2).any(|piece| piece.contains('|')))
        && bodies().any(|rest| {
            rest.starts_with("/ ") || rest.split_whitespace().any(is_mark) || has_choice(rest)
        })
}
