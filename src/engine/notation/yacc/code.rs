//! Where an action in C ends, as Bison finds that.

use crate::notation::host;

/// A text without the backslashes and line ends at its start. C joins such lines before it reads
/// anything else.
fn after_splices(mut text: &str) -> &str {
    let line_end = |rest: &str| {
        ["\r\n", "\n"]
            .into_iter()
            .find(|end| rest.starts_with(end))
            .map(str::len)
    };
    while let Some(rest) = text
        .strip_prefix('\\')
        .map(|rest| rest.trim_start_matches([' ', '\t']))
        && let Some(length) = line_end(rest)
    {
        text = &rest[length..];
    }
    text
}

/// The text after a sign of two characters, between which lines may be spliced.
fn after_pair(text: &str, first: char, second: char) -> Option<&str> {
    after_splices(text.strip_prefix(first)?).strip_prefix(second)
}

/// The text after the comment that begins it.
fn after_comment(text: &str) -> Option<&str> {
    if let Some(inner) = after_pair(text, '/', '*') {
        return Some(
            inner
                .match_indices('*')
                .find_map(|(at, _)| after_pair(&inner[at..], '*', '/'))
                .unwrap_or(""),
        );
    }
    let mut rest = after_pair(text, '/', '/')?;
    loop {
        let mut chars = after_splices(rest).chars();
        let next = chars.next();
        rest = chars.as_str();
        if matches!(next, None | Some('\n' | '\r')) {
            return Some(rest);
        }
    }
}

/// The length of the braced code that begins a text. C may write `<%` and `%>` for braces within
/// it.
pub fn braced_length(text: &str) -> Option<usize> {
    let (mut rest, mut depth) = (text, 0isize);
    while !rest.is_empty() {
        let at = text.len() - rest.len();
        let (after, change) = match rest.as_bytes()[0] {
            b'}' if depth <= 1 => return Some(at + 1),
            b'}' => (&rest[1..], -1),
            b'{' => (&rest[1..], 1),
            _ if let Some(after) = after_pair(rest, '<', '%') => (after, 1),
            _ if let Some(after) = after_pair(rest, '%', '>') => (after, -1),
            _ if let Some(after) = after_pair(rest, '<', '<').or_else(|| after_comment(rest)) => {
                (after, 0)
            }
            _ => (&rest[host::step(text, at)..], 0),
        };
        (rest, depth) = (after, depth + change);
    }
    None
}
