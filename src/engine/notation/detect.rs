//! Which reader a text is for. A paste has no file name, so its content must tell.
//!
//! The surest marks are looked for first, and the file's extension, the *hint*, counts last.

use super::chars::{is_line_end, is_space, is_zero_width};
use super::reading::{Notation, Options};
use super::{antlr, foreign};

/// `None` leaves the choice among our own notations to the native reader.
pub fn notation(text: &str, options: &Options) -> Option<Notation> {
    if options.notation.is_some() {
        return options.notation;
    } else if is_xml(text) {
        return Some(Notation::Jflap);
    }
    let all_lines = Vec::from_iter(lines(text));
    let lines = || all_lines.iter().copied();
    if lines().any(|line| line.starts_with("%notation") || line.starts_with("%guess none")) {
        return None;
    } else if antlr::has_header(text) {
        return Some(Notation::Antlr);
    } else if has_javacc_class(text) {
        return Some(Notation::JavaCc);
    }
    let is_refused =
        |hint: &Notation| !Notation::ALL.contains(hint) && !lines().any(is_native_rule);
    if let Some(other) = options
        .hint
        .filter(is_refused)
        .or_else(|| foreign::recognise(text))
    {
        return Some(other);
    } else if is_cup(text) {
        return Some(Notation::Cup);
    }
    let mut from_separator = lines().skip_while(|line| !is_yacc_separator(line));
    if from_separator.next().is_some() {
        let first_rule = from_separator
            .find(|line| line.starts_with(char::is_alphabetic) || line.starts_with('<'));
        return (!first_rule.is_some_and(is_native_rule)).then_some(Notation::Yacc);
    }
    let has_colons = || lines().any(|line| line.contains(':')) && !lines().any(is_native_rule);
    match options.hint {
        _ if lines().any(is_javacc_production) => Some(Notation::JavaCc),
        Some(Notation::Yacc | Notation::JavaCc | Notation::Antlr) if has_colons() => options.hint,
        _ => None,
    }
}

/// Without their indentation.
fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.split(is_line_end)
        .map(|line| line.trim_start_matches(|c| is_space(c) || is_zero_width(c)))
}

/// `name ->`. Such a rule is ours whatever the file is called, because `show` prints rules so.
fn is_native_rule(line: &str) -> bool {
    let rest = line
        .trim_start_matches(|c: char| c.is_alphanumeric() || "_'<>".contains(c))
        .trim_start();
    ["->", "→", "::="]
        .iter()
        .any(|arrow| rest.starts_with(arrow))
}

fn is_xml(text: &str) -> bool {
    let first = lines(text)
        .find(|line| !line.is_empty())
        .unwrap_or_default();
    ["<?xml", "<!--"]
        .iter()
        .any(|start| first.starts_with(start))
        || first.starts_with("<structure") && text.contains("</structure>")
}

/// `PARSER_BEGIN(Name) … PARSER_END`
fn has_javacc_class(text: &str) -> bool {
    text.split("PARSER_BEGIN")
        .skip(1)
        .any(|rest| rest.trim_start().starts_with('('))
        && text.contains("PARSER_END")
}

/// `void name() :`
fn is_javacc_production(line: &str) -> bool {
    let head = line
        .strip_prefix("void ")
        .and_then(|rest| rest.split_once("()"));
    head.is_some_and(|(name, rest)| {
        name.trim().chars().all(char::is_alphanumeric) && rest.trim_start().starts_with(':')
    })
}

/// Rules with `::=`, and an action `{: … :}` or a line `terminal A, B;`.
fn is_cup(text: &str) -> bool {
    let declares_terminals =
        |line: &str| line.starts_with("terminal ") && line.trim_end().ends_with(';');
    text.contains("::=")
        && (text.contains("{:") && text.contains(":}") || lines(text).any(declares_terminals))
}

/// `%%`, but not someone's comment, such as `%%%` or `%% the rules`.
fn is_yacc_separator(line: &str) -> bool {
    let Some(rest) = line.strip_prefix("%%").map(str::trim) else {
        return false;
    };
    let is_prose =
        rest.starts_with(char::is_alphabetic) && rest.contains(' ') && !rest.contains(':');
    !rest.starts_with('%') && !is_prose
}
