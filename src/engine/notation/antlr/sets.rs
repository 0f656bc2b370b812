//! Sets of characters in lexer rules, as the members of a class of the `regex` crate.

use super::syntax::character;
use crate::notation::cursor::Cursor;
use crate::notation::findings::FaultKind;
use crate::notation::token_rules::{NOTHING, class_member};

/// The characters from one code to another. Surrogates are left out, since no input has one.
pub fn range(from: u32, to: u32) -> String {
    let first = char::from_u32(from).unwrap_or('\u{e000}');
    let last = char::from_u32(to).unwrap_or('\u{d7ff}');
    match first.cmp(&last) {
        std::cmp::Ordering::Less => format!("{}-{}", class_member(first), class_member(last)),
        std::cmp::Ordering::Equal => class_member(first),
        std::cmp::Ordering::Greater => NOTHING.into(),
    }
}

/// `[a-z_\p{L}]`
pub fn bracketed(cursor: &mut Cursor) -> Option<String> {
    let mut rest = &cursor.rest()[1..];
    let mut members = String::new();
    while !rest.starts_with(']') {
        if let Some((property, after)) = property(rest) {
            members += property;
            rest = after;
            continue;
        }
        let from = if rest.starts_with(['\n', '\r']) {
            None
        } else {
            character(&mut rest)
        };
        let Some(from) = from else {
            cursor.log.fault(cursor.here(), FaultKind::Unclosed("]"));
            return None;
        };
        let mut to = from;
        if let Some(after) = rest
            .strip_prefix('-')
            .filter(|after| !after.starts_with(']'))
        {
            rest = after;
            to = character(&mut rest).unwrap_or(from);
        }
        members += &range(from, to);
    }
    cursor.advance(cursor.rest().len() - rest.len() + 1);
    Some(members)
}

/// `\p{Letter}`, which both syntaxes write alike, and the text after it.
fn property(text: &str) -> Option<(&str, &str)> {
    let name = text
        .strip_prefix(r"\p{")
        .or_else(|| text.strip_prefix(r"\P{"))?;
    let after = name
        .trim_start_matches(|c: char| c.is_alphanumeric() || "_=-".contains(c))
        .strip_prefix('}')?;
    Some(text.split_at(text.len() - after.len()))
}
