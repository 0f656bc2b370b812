//! Small pieces of an answer's text.
//!
//! Here and in `answers`, a function `after_x(text)` reads an x at the start of the text, and
//! returns the rest. It returns `None` if no x is there, and `Some("")` if the text is only an x.

use crate::parse::folded;

pub(super) const ARROWS: &[&str] = &["-->", "->", "→", "::=", "=>", "⇒", "⟶", ":", "="];

/// The text without white space, and with ASCII for full-width signs: `（ a ）` becomes `(a)`.
pub(super) fn normalized(text: &str) -> String {
    text.chars()
        .filter(|c| !c.is_whitespace())
        .map(folded)
        .collect()
}

/// What is left after the longest of the spellings that begins the text.
pub(super) fn after_any<'a>(text: &'a str, spellings: &[&str]) -> Option<&'a str> {
    spellings
        .iter()
        .filter_map(|spelling| text.strip_prefix(spelling))
        .min_by_key(|rest| rest.len())
}

/// `1`, or `(1)` as textbooks number their productions.
pub(super) fn number(text: &str) -> Option<usize> {
    let digits = text
        .strip_prefix('(')
        .and_then(|rest| rest.strip_suffix(')'))
        .unwrap_or(text);
    digits.parse::<u32>().ok().map(|number| number as usize)
}

/// `4`, `I4` or `g4`.
pub(super) fn state_number(text: &str) -> Option<usize> {
    number(text.trim_start_matches(['I', 'g']))
}
