//! Signs that some authors use in ways of their own, which only the whole text shows.

use rustc_hash::FxHashSet;

use super::arrows::has_arrow;
use crate::notation::chars::{fold, is_line_end, is_name, is_space, is_zero_width};

#[derive(Clone, Copy)]
pub struct Bullet {
    pub sign: &'static str,
    /// Where the first and the last one stand.
    pub first: usize,
    pub last: usize,
}

#[derive(Default)]
pub struct Marks {
    /// Several rules begin with `#` or `//`, and none is without.
    pub bullet: Option<Bullet>,
    /// No head has a prime, so the apostrophe of `<term>'PLUS'` opens a quote.
    pub lacks_primes: bool,
    /// The text is one line, with this spelled out between its rules.
    pub line_break: Option<&'static str>,
    /// The arrow that most rules do not have, though it begins as theirs: `op::==` and `op=>` end in a terminal.
    pub false_arrow: Option<&'static str>,
    /// Every `"` has spaces on both sides, as in `string -> " chars "`.
    pub quotes_are_terminals: bool,
    /// The text has no bar, and no `*/` either.
    pub slash_may_be_bar: bool,
    /// `//` may be an operator.
    pub may_divide: bool,
    /// Java stands between `{:` and `:}`, as in CUP.
    pub has_cup_actions: bool,
    /// Heads are written `{name}` or `[name]`.
    pub names_have_brackets: bool,
    /// `block -> <{> stmts <}>`
    pub angles_are_quotes: bool,
    /// LaTeX's `\;` is a space, and anyone else's a semicolon.
    is_latex: bool,
    /// The `/*` and the `*/`, if one comment is the whole text.
    pub wrapper: Option<(usize, usize)>,
}

impl Marks {
    pub fn new(text: &str, is_literal: bool) -> Self {
        let signs = || text.split_whitespace().filter(|word| angled_sign(word) == Some(word.len()));
        let open = text.len() - text.trim_start_matches(|c| is_space(c) || is_zero_width(c)).len();
        let inner = text[open..].trim_end().strip_prefix("/*").and_then(|rest| rest.strip_suffix("*/"));
        let marks = Self {
            bullet: bullet("#", text),
            angles_are_quotes: text.contains("<(>") && signs().collect::<FxHashSet<_>>().len() > 2,
            is_latex: text.contains("\\to") || text.contains("arrow"),
            wrapper: inner
                .filter(|inner| !inner.contains("*/") && has_arrow(inner))
                .map(|inner| (open, open + 2 + inner.len())),
            ..Self::default()
        };
        if is_literal {
            return marks;
        }
        let arrows = [("::==", "::="), ("=>", "="), ("==>", "=")];
        Self {
            bullet: marks.bullet.or_else(|| bullet("//", text)),
            lacks_primes: text.contains('\'') && !text.split(is_line_end).any(has_primed_head),
            line_break: ["\\n", "/n"].into_iter().find(|sign| parts_rules(sign, text.trim())),
            false_arrow: arrows.into_iter().find_map(|(long, short)| is_rare(long, short, text).then_some(long)),
            quotes_are_terminals: quotes_are_terminals(text),
            slash_may_be_bar: !text.contains("*/") && !text.contains('|'),
            may_divide: true,
            has_cup_actions: text.contains("::=") && text.contains("{:") && text.contains(":}"),
            names_have_brackets: names_have_brackets(text),
            ..marks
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

/// Whether a prime stands in the first word of a line, or in any word before an arrow.
fn has_primed_head(line: &str) -> bool {
    let is_prime = |c: char| matches!(fold(c), '\'' | '`' | '″');
    let is_arrow = |rest: &str| ["->", "-->", "→", ":", "="].iter().any(|arrow| rest.trim_start().starts_with(arrow));
    let follows_name = |at: usize| line[..at].ends_with(|c| is_name(c) || fold(c) == '>');
    let head_end = line.find(['-', '→', ':', '=', '|']).unwrap_or(line.len());
    let first_quote = line.find('\'').unwrap_or(line.len());
    line.match_indices(is_prime).any(|(at, prime)| {
        let after = &line[at + prime.len()..];
        follows_name(at)
            && (at < head_end
                || has_arrow(&after[..after.floor_char_boundary(5)])
                || is_arrow(after) && at <= first_quote)
    })
}

/// Whether few rules seem to have a long arrow, and many the short one that begins it.
fn is_rare(long: &str, short: &str, text: &str) -> bool {
    if !text.contains(long) {
        return false;
    }
    let in_head = |c: char| is_name(c) || is_space(c) || "<>'-".contains(c);
    let arrows =
        text.split(is_line_end).map(|line| line.trim_start_matches(in_head)).filter(|rest| rest.starts_with(short));
    let (longs, shorts): (Vec<&str>, Vec<&str>) = arrows.partition(|rest| rest.starts_with(long));
    let is_tight = |rest: &&str| !rest[short.len()..].starts_with(is_space);
    !longs.is_empty() && shorts.into_iter().filter(is_tight).count() > 2 * longs.len()
}

fn quotes_are_terminals(text: &str) -> bool {
    let is_padded = |line: &str| {
        let parts: Vec<&str> = line.split('"').collect();
        let holds_symbol = |inner: &&str| {
            let word = inner.trim();
            inner.len() == word.len() + 2
                && word.chars().all(|c| is_name(c) || "<->".contains(c))
                && word.len() > 1
                && text.matches(word).nth(1).is_some()
        };
        parts.len() % 2 == 1 && parts.iter().skip(1).step_by(2).all(holds_symbol)
    };
    const FEW: usize = 8;
    (2..=FEW).contains(&text.matches('"').count()) && text.split(is_line_end).all(is_padded)
}

fn parts_rules(sign: &str, text: &str) -> bool {
    let mut rules = text.trim_end_matches(sign).split(sign);
    !text.contains(is_line_end) && rules.clone().count() > 2 && rules.all(has_arrow)
}

fn names_have_brackets(text: &str) -> bool {
    let is_rule = |line: &&str| {
        bracketed_name(line)
            .is_some_and(|length| line[length..].trim_start().starts_with(['-', '→', ':', '=', '@', '~']))
    };
    let lines = || text.split(is_line_end).map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('|'));
    let rules = lines().filter(is_rule).count();
    rules > 1 && rules * 2 > lines().count()
}

/// The length of `{name}` or `[name]` at the start of a text.
pub fn bracketed_name(text: &str) -> Option<usize> {
    let close = [('{', '}'), ('[', ']')].into_iter().find(|&(open, _)| text.starts_with(open))?.1;
    let length = text[1..].find(|c| !is_name(c) && !matches!(c, '-' | '\''))?;
    (text[1..].starts_with(is_name) && text[1 + length..].starts_with(close)).then_some(length + 2)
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
