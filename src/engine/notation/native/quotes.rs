//! Where quoted text and patterns end, and whether an apostrophe is a quote or a prime.

use super::arrows::arrow;
use crate::notation::chars::{fold, is_line_end, is_name, is_space, line_length, starts_with};

/// Whether an apostrophe that touches a name opens a quote, as in `expr')'`: no prime follows a sign.
pub fn opens_quote(after: &str, after_angled: bool) -> bool {
    let quotes = |most: usize, inside: fn(char) -> bool| {
        let length: usize = after.chars().take(most).take_while(|&c| inside(c)).map(char::len_utf8).sum();
        length > 0 && starts_with(&after[length..], "'").is_some()
    };
    quotes(3, |c| fold(c).is_ascii_punctuation() && !matches!(fold(c), '\'' | '|' | '_' | '`'))
        && (after_angled || starts_with(after, ">'").is_none())
        && arrow(after).is_none()
        || after_angled && quotes(16, |c| c.is_ascii_lowercase())
}

/// `<term>'PLUS'` and `c'x'`, but not `T'E'`, whose rules may be yet to come.
pub fn quotes_word(before: &str, text: &str) -> bool {
    let word = text.strip_prefix('\'').map(|rest| &rest[..rest.find(|c| !is_name(c)).unwrap_or(rest.len())]);
    word.is_some_and(|word| !word.is_empty() && text[1 + word.len()..].starts_with('\''))
        && !before.ends_with(char::is_uppercase)
}

/// The length of the quoted text at the start of `text`.
pub fn quoted(text: &str, open: char) -> Option<usize> {
    let closes = |c: char| if open.is_ascii() { c == open } else { fold(c) == fold(open) };
    let mut chars = text.char_indices().skip(1).take_while(|&(_, c)| !is_line_end(c));
    // `'\'` and `'''` are what people write for a backslash and a quote.
    let mut ahead = chars.clone();
    if let (Some((_, first)), Some((at, second))) = (ahead.next(), ahead.next())
        && (first == '\\' || closes(first))
        && closes(second)
        && ahead.next().is_none_or(|(_, c)| is_space(c))
    {
        return Some(at + second.len_utf8());
    }
    while let Some((at, c)) = chars.next() {
        if closes(c) {
            return Some(at + c.len_utf8());
        } else if c == '\\' {
            chars.next();
        }
    }
    None
}

/// The length of `/regex/`: up to the first bare slash that only a comment follows.
pub fn pattern(text: &str) -> Option<usize> {
    let line = &text[..line_length(text)];
    let mut chars = line.char_indices().skip(1);
    while let Some((at, c)) = chars.next() {
        if c == '\\' {
            chars.next();
        } else if c == '/' {
            let after = line[at + 1..].trim_start();
            if after.is_empty()
                || line[at + 1..].starts_with(is_space) && (after.starts_with("//") || after.starts_with("/*"))
            {
                return Some(at + 1);
            }
        }
    }
    None
}
