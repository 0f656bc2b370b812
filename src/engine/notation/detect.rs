//! Which reader a text is for. A paste has no file name, so its content must tell.

use super::chars::{is_line_end, is_space, is_zero_width};
use super::reading::{Notation, Options};
use super::{antlr, foreign};

pub fn notation(text: &str, options: &Options) -> Option<Notation> {
    if options.notation.is_some() {
        return options.notation;
    }
    let lines = || text.split(is_line_end).map(|line| line.trim_start_matches(|c| is_space(c) || is_zero_width(c)));
    let first = lines().find(|line| !line.is_empty()).unwrap_or_default();
    let is_xml = ["<?xml", "<!--"].iter().any(|start| first.starts_with(start))
        || first.starts_with("<structure") && text.contains("</structure>");
    let opens = |line: &str, word: &str, next: char| {
        line.strip_prefix(word).is_some_and(|rest| rest.trim_start().starts_with(next))
    };
    // An arrow right after a name is native, whatever the file is called: `show` prints such.
    let is_native_rule = |line: &str| {
        let rest = line.trim_start_matches(|c: char| c.is_alphanumeric() || "_'<>".contains(c)).trim_start();
        ["->", "→", "::="].iter().any(|arrow| rest.starts_with(arrow))
    };
    if is_xml {
        return Some(Notation::Jflap);
    } else if lines().any(|line| line.starts_with("%notation") || line.starts_with("%guess none")) {
        return None;
    } else if antlr::has_header(text) {
        return Some(Notation::Antlr);
    } else if text.match_indices("PARSER_BEGIN").any(|(at, _)| opens(&text[at..], "PARSER_BEGIN", '('))
        && text.contains("PARSER_END")
    {
        return Some(Notation::JavaCc);
    }
    let is_refused = |hint: &Notation| !Notation::ALL.contains(hint) && !lines().any(is_native_rule);
    if let Some(other) = options.hint.filter(is_refused).or_else(|| foreign::recognise(text)) {
        return Some(other);
    }
    let declares_terminals = |line: &str| line.starts_with("terminal ") && line.trim_end().ends_with(';');
    if text.contains("::=") && (text.contains("{:") && text.contains(":}") || lines().any(declares_terminals)) {
        return Some(Notation::Cup);
    }
    // `%% the rules` is someone's comment.
    let is_separator = |line: &str| {
        let rest = line.strip_prefix("%%").map(str::trim_start);
        rest.is_some_and(|rest| {
            !rest.starts_with('%')
                && (!rest.starts_with(char::is_alphabetic) || !rest.trim_end().contains(' ') || rest.contains(':'))
        })
    };
    let mut rules = lines().skip_while(|line| !is_separator(line));
    if rules.next().is_some() {
        let first_rule = rules.find(|line| line.starts_with(char::is_alphabetic) || line.starts_with('<'));
        return (!first_rule.is_some_and(is_native_rule)).then_some(Notation::Yacc);
    }
    let has_production = lines().any(|line| {
        let head = line.strip_prefix("void ").and_then(|rest| rest.split_once("()"));
        head.is_some_and(|(name, rest)| name.trim().chars().all(char::is_alphanumeric) && opens(rest, "", ':'))
    });
    let has_colons = || lines().any(|line| line.contains(':')) && !lines().any(is_native_rule);
    match options.hint {
        _ if has_production => Some(Notation::JavaCc),
        Some(Notation::Yacc | Notation::JavaCc | Notation::Antlr) if has_colons() => options.hint,
        _ => None,
    }
}
