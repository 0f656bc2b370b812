//! Identifiers and numbers, which need no declaration.

use crate::grammar::{Grammar, TerminalId};

pub(super) const IDENTIFIER_NAMES: &[&str] = &["id", "ident", "identifier", "标识符"];
/// `int` comes late, since it may be a keyword beside `num`.
pub(super) const NUMBER_NAMES: &[&str] = &["num", "number", "integer", "int", "无符号整数"];

/// The terminal with the earliest of these names, in any letter case, that has no pattern of its
/// own.
pub(super) fn named(grammar: &Grammar, names: &[&str]) -> Option<TerminalId> {
    let declared = |text: &str| {
        grammar
            .declarations()
            .patterns
            .iter()
            .any(|pattern| &*pattern.name == text)
    };
    names.iter().find_map(|name| {
        grammar.terminals().find(|&id| {
            let text = grammar.text(id);
            text.trim_matches(['<', '>']).eq_ignore_ascii_case(name) && !declared(text)
        })
    })
}

/// The length of the identifier that begins the text, or 0. Chinese is written without spaces, so
/// an identifier also ends where such a script begins or ends.
#[inline]
pub(super) fn identifier(text: &str) -> usize {
    let Some(first) = text
        .chars()
        .next()
        .filter(|&c| c.is_alphabetic() || c == '_')
    else {
        return 0;
    };
    let unspaced = |c: char| c >= '\u{2e80}';
    let goes_on = |c: char| {
        c.is_ascii_digit() || c == '_' || (c.is_alphabetic() && unspaced(c) == unspaced(first))
    };
    text.find(|c| !goes_on(c)).unwrap_or(text.len())
}

/// The length of the number that begins the text, or 0: `12`, `1.5` or `2e-3`.
#[inline]
pub(super) fn number(text: &[u8]) -> usize {
    let digits = |from: usize| {
        let count = text
            .get(from..)?
            .iter()
            .take_while(|byte| byte.is_ascii_digit())
            .count();
        (count > 0).then_some(from + count)
    };
    let Some(mut end) = digits(0) else { return 0 };
    if text.get(end) == Some(&b'.') {
        end = digits(end + 1).unwrap_or(end);
    }
    if matches!(text.get(end), Some(b'e' | b'E')) {
        end = digits(end + 1 + usize::from(matches!(text.get(end + 1), Some(b'+' | b'-'))))
            .unwrap_or(end);
    }
    end
}

/// The ASCII sign that a Chinese input method or a typeset handout spells this way.
pub(crate) fn folded(c: char) -> char {
    match c {
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(c as u32 - 0xfee0).unwrap_or(c),
        '−' | '–' => '-',
        '∗' => '*',
        '。' => '.',
        '“' | '”' => '"',
        '‘' | '’' | '′' => '\'',
        _ => c,
    }
}

#[inline]
pub(super) fn is_space(c: char) -> bool {
    c.is_whitespace()
        || matches!(
            c,
            '\u{200b}'..='\u{200d}' | '\u{2060}' | '\u{feff}' | '\u{1a}'
        )
}
