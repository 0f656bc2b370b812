//! Signs that some authors use in ways of their own, which only the whole text shows.

use rustc_hash::FxHashSet;

use super::scan::has_arrow;
use crate::notation::chars::{fold, is_line_end, is_name, is_space, is_zero_width};

pub struct Marks {
    /// Several rules begin with `#`, and none is without.
    pub hash_is_bullet: bool,
    /// `block -> <{> stmts <}>`
    pub angles_are_quotes: bool,
    /// LaTeX's `\;` is a space, and anyone else's a semicolon.
    is_latex: bool,
    /// The `/*` and the `*/`, if one comment is the whole text.
    pub wrapper: Option<(usize, usize)>,
}

impl Marks {
    pub fn new(text: &str) -> Self {
        let signs = || text.split_whitespace().filter(|word| angled_sign(word) == Some(word.len()));
        let open = text.len() - text.trim_start_matches(|c| is_space(c) || is_zero_width(c)).len();
        let inner = text[open..].trim_end().strip_prefix("/*").and_then(|rest| rest.strip_suffix("*/"));
        Self {
            hash_is_bullet: hash_is_bullet(text),
            angles_are_quotes: text.contains("<(>") && signs().collect::<FxHashSet<_>>().len() > 2,
            is_latex: text.contains("\\to") || text.contains("arrow"),
            wrapper: inner
                .filter(|inner| !inner.contains("*/") && has_arrow(inner))
                .map(|inner| (open, open + 2 + inner.len())),
        }
    }

    /// The length of `\;` or `*name*`, if that is the first word of a text.
    pub fn word(&self, text: &str) -> Option<usize> {
        let length = match text.as_bytes() {
            [b'\\', sign, ..] if b";|()[]{}*+?".contains(sign) && !self.is_latex => 2,
            [b'*', ..] => {
                let name = text[1..].find(|c| !is_name(c)).filter(|&length| length > 2)?;
                text[1 + name..].starts_with('*').then_some(name + 2)?
            }
            _ => return None,
        };
        text[length..].chars().next().is_none_or(is_space).then_some(length)
    }
}

fn hash_is_bullet(text: &str) -> bool {
    let is_rule = |line: &str| has_arrow(line) || line.contains(|c| matches!(fold(c), ':' | '='));
    let mut rules = 0;
    for line in text.split(is_line_end).map(|line| line.trim_start_matches(|c| is_space(c) || is_zero_width(c))) {
        match line.strip_prefix('#') {
            Some(rest) => rules += usize::from(is_rule(rest)),
            None if line.starts_with(['|', '\'', '"']) || !is_rule(line) => {}
            None => return false,
        }
    }
    rules > 1 && !text.split(is_line_end).any(|line| line.starts_with(is_name))
}

/// The length of `<;>` or `<>=>` at the start of a text.
pub fn angled_sign(text: &str) -> Option<usize> {
    let signs = text.strip_prefix('<')?.bytes().take(3).take_while(u8::is_ascii_punctuation).count();
    (2..=signs).rev().find(|&at| text.as_bytes()[at] == b'>').map(|at| at + 1)
}
