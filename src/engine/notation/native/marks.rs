//! Signs that some authors use in ways of their own, which only the whole text shows.

use rustc_hash::FxHashSet;

use super::scan::has_arrow;
use crate::notation::chars::{fold, is_line_end, is_name, is_space, is_zero_width};

#[derive(Clone, Copy)]
pub struct Bullet {
    pub sign: &'static str,
    /// Where the first and the last one stand.
    pub first: usize,
    pub last: usize,
}

pub struct Marks {
    /// Several rules begin with `#` or `//`, and none is without.
    pub bullet: Option<Bullet>,
    /// No head is like `<E>'`, so the apostrophe of `<term>'PLUS'` opens a quote.
    pub angles_lack_primes: bool,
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
            bullet: ["#", "//"].into_iter().find_map(|sign| bullet(sign, text)),
            angles_lack_primes: text.contains("'<")
                && text.contains(">'")
                && !text.split(is_line_end).any(has_primed_head),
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

fn has_primed_head(line: &str) -> bool {
    line.split_once('>').is_some_and(|(_, after)| after.starts_with(|c| fold(c) == '\''))
}

fn bullet(sign: &'static str, text: &str) -> Option<Bullet> {
    let is_rule = |line: &str| {
        let unquoted = line.split(['\'', '"']).next().unwrap_or(line);
        has_arrow(line) || unquoted.contains(|c| matches!(fold(c), ':' | '='))
    };
    let (mut rules, mut others, mut at) = (Vec::new(), 0, 0);
    for line in text.split_inclusive(is_line_end) {
        let trimmed = line.trim_start_matches(|c| is_space(c) || is_zero_width(c));
        match trimmed.strip_prefix(sign) {
            Some(rest) => rules.extend(is_rule(rest).then_some(at)),
            None if trimmed.starts_with('|') || !is_rule(trimmed) => others += usize::from(line.starts_with(is_name)),
            None => return None,
        }
        at += line.len();
    }
    // A few lines of comments may have colons, and a whole grammar may lack arrows.
    let (least, allowed) = if sign == "#" { (2, rules.len().saturating_sub(1) / 3) } else { (4, 0) };
    (rules.len() >= least && others <= allowed).then(|| Bullet { sign, first: rules[0], last: rules[rules.len() - 1] })
}

/// The length of `<;>` or `<>=>` at the start of a text.
pub fn angled_sign(text: &str) -> Option<usize> {
    let signs = text.strip_prefix('<')?.bytes().take(3).take_while(u8::is_ascii_punctuation).count();
    (2..=signs).rev().find(|&at| text.as_bytes()[at] == b'>').map(|at| at + 1)
}
