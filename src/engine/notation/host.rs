//! Stepping over C, C++, Java and their like without reading them.

use super::chars::line_length;

/// The length of the comment at the start of a text. One that is never closed takes all of it.
pub fn comment(text: &str) -> Option<usize> {
    match text.as_bytes() {
        [b'/', b'/', ..] => Some(text.find(['\n', '\r']).unwrap_or(text.len())),
        [b'/', b'*', ..] => Some(text[2..].find("*/").map_or(text.len(), |end| end + 4)),
        _ => None,
    }
}

/// The length of the string or character at the start of a text, unless its line ends first.
pub fn literal(text: &str) -> Option<usize> {
    let bytes = text.as_bytes();
    let mut at = 1;
    loop {
        match *bytes.get(at)? {
            b'\\' if bytes[at + 1..].starts_with(b"\r\n") => at += 3,
            b'\\' => at += 2,
            b'\n' | b'\r' => return None,
            byte if byte == bytes[0] => return Some(at + 1),
            _ => at += 1,
        }
    }
}

/// The length of what stands at `at`: a whole comment or literal, or else one character.
pub fn step(text: &str, at: usize) -> usize {
    let rest = &text[at..];
    let up_to = |from: usize, end: &str| {
        rest[from..]
            .find(end)
            .map_or(rest.len(), |found| from + found + end.len())
    };
    match rest.as_bytes()[0] {
        b'/' => comment(rest).unwrap_or(1),
        b'"' if rest.starts_with("\"\"\"") => up_to(3, "\"\"\""),
        b'"' => match raw_delimiter(&text[..at], rest) {
            Some(delimiter) => up_to(1, &format!("){delimiter}\"")),
            None => literal(rest).unwrap_or_else(|| line_length(rest)),
        },
        // A character is short. Any other apostrophe is a prime, a lifetime or the mark in 1'000.
        b'\'' => {
            let near = &rest[..rest.floor_char_boundary(12)];
            // `u8'x'` is a character with a prefix.
            let in_number =
                text[..at].ends_with(|c: char| c.is_ascii_digit()) && !text[..at].ends_with("u8");
            literal(near).filter(|_| !in_number).unwrap_or(1)
        }
        _ => rest.chars().next().map_or(1, char::len_utf8),
    }
}

/// The `x` of C++'s `R"x(…)x"`.
fn raw_delimiter<'a>(before: &str, rest: &'a str) -> Option<&'a str> {
    let prefix = before
        .strip_suffix('R')?
        .trim_end_matches(['u', 'U', 'L', '8']);
    let length = rest[1..]
        .bytes()
        .take(16)
        .take_while(u8::is_ascii_alphanumeric)
        .count();
    let stands_alone = !prefix.ends_with(|c: char| c.is_alphanumeric() || c == '_');
    (stands_alone && rest[1 + length..].starts_with('(')).then(|| &rest[1..=length])
}

/// The length of a text up to the bracket that closes its first character, that one included.
pub fn bracketed(text: &str, close: u8) -> Option<usize> {
    let bytes = text.as_bytes();
    let (mut at, mut depth) = (0, 0usize);
    while at < text.len() {
        if bytes[at] == bytes[0] {
            depth += 1;
        } else if bytes[at] == close {
            depth -= 1;
            if depth == 0 {
                return Some(at + 1);
            }
        }
        at += step(text, at);
    }
    None
}
