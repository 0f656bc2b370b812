//! The small pieces that parser rules and lexer rules share.

use crate::grammar::{Name, Span};
use crate::notation::cursor::{Cursor, is_identifier};
use crate::notation::findings::{Expected, FaultKind, NoteKind};
use crate::notation::host;
use crate::notation::reading::Highlight;

/// An option's name, its value, and where the value is.
pub type Setting<'a> = (&'a str, &'a str, Span);

pub fn is_token_name(name: &str) -> bool {
    name.starts_with(char::is_uppercase)
}

pub fn name(cursor: &mut Cursor) -> Option<(Name, Span)> {
    match cursor.word(is_identifier) {
        "" => cursor.missing(Expected::Symbol),
        word => Some((cursor.log.name(word), cursor.advance(word.len()))),
    }
}

/// Takes this word, but not the beginning of a longer one.
pub fn keyword(cursor: &mut Cursor, word: &str) -> Option<Span> {
    (cursor.word(is_identifier) == word).then(|| cursor.advance(word.len()))
}

/// Skips the bracket that stands here, and all within it.
pub fn skip_brackets(cursor: &mut Cursor, close: &'static str) -> Option<Span> {
    let span = cursor.brackets(close)?;
    cursor.log.highlight(span, Highlight::Comment);
    Some(span)
}

/// Skips `{ code }`, or the predicate `{ code }?`.
pub fn action(cursor: &mut Cursor) -> Option<()> {
    let span = skip_brackets(cursor, "}")?;
    let kind = if cursor.eat("?").is_some() {
        NoteKind::PredicatesIgnored
    } else {
        NoteKind::SemanticActions
    };
    cursor.log.note_once(span, kind);
    Some(())
}

/// `{ name = value; … }`, after the word `options`.
pub fn settings<'a>(cursor: &mut Cursor<'_, 'a>) -> Option<Vec<Setting<'a>>> {
    cursor.expect("{")?;
    let mut settings = Vec::new();
    while cursor.eat("}").is_none() {
        let (_, key) = name(cursor)?;
        cursor.expect("=")?;
        let first = cursor.here();
        while cursor.peek().is_some_and(|c| !matches!(c, ';' | '}')) {
            cursor.step();
        }
        let value = cursor.since(first);
        settings.push((
            cursor.log.at(key),
            cursor.log.at(value).trim_matches('\''),
            value,
        ));
        cursor.expect(";")?;
    }
    Some(settings)
}

/// The codes of the characters in `'text'`. Half of a surrogate pair has a code, but is no `char`.
pub fn literal_codes(cursor: &mut Cursor) -> Option<(Vec<u32>, Span)> {
    let Some(length) = host::literal(cursor.rest()) else {
        cursor.log.fault(cursor.here(), FaultKind::Unclosed("'"));
        return None;
    };
    let mut rest = &cursor.rest()[1..length - 1];
    let codes = std::iter::from_fn(|| character(&mut rest)).collect();
    Some((codes, cursor.advance(length)))
}

pub fn text_of(codes: &[u32]) -> String {
    let units = codes.iter().flat_map(|&code| match char::from_u32(code) {
        Some(c) => c.encode_utf16(&mut [0; 2]).to_vec(),
        None => vec![code as u16],
    });
    char::decode_utf16(units)
        .map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER))
        .collect()
}

/// Takes one character or escape from the start of a text, and gives its code.
pub fn character(rest: &mut &str) -> Option<u32> {
    let mut chars = rest.chars();
    let first = chars.next()?;
    let escaped = if first == '\\' { chars.next() } else { None };
    *rest = chars.as_str();
    let c = match escaped {
        Some('u') => return Some(unicode_escape(rest).unwrap_or('u'.into())),
        Some('n') => '\n',
        Some('r') => '\r',
        Some('t') => '\t',
        Some('b') => '\x08',
        Some('f') => '\x0c',
        other => other.unwrap_or(first),
    };
    Some(c.into())
}

/// `0041` or `{1F600}`
fn unicode_escape(rest: &mut &str) -> Option<u32> {
    let (digits, after) = match rest.strip_prefix('{') {
        Some(inner) => inner.split_at(inner.bytes().take_while(u8::is_ascii_hexdigit).count()),
        None => rest.split_at_checked(4)?,
    };
    let code = u32::from_str_radix(digits, 16)
        .ok()
        .filter(|&code| code <= char::MAX.into())?;
    *rest = if rest.starts_with('{') {
        after.strip_prefix('}')?
    } else {
        after
    };
    Some(code)
}
