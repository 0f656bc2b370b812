//! Text to lines of small tokens. Whether tokens that touch are one symbol is decided later.

use rustc_hash::FxHashSet;

use super::spellings::arrow;
use super::tokens::{Gap, Kind, Line, Token};
use crate::grammar::{Name, Span};
use crate::notation::chars::{
    fold, fold_word, is_circled_number, is_line_end, is_name, is_space, is_zero_width, line_length,
    starts_with, unescape,
};
use crate::notation::findings::{Fault, FaultKind};
use crate::notation::host;

#[derive(Default)]
pub struct Scan {
    pub lines: Vec<Line>,
    pub comments: Vec<Span>,
    pub faults: Vec<Fault>,
}

/// `plain_slashes` has the offsets, in order, at which `//` begins no comment.
pub fn scan(text: &str, plain_slashes: &[usize]) -> Scan {
    let mut scanner = Scanner {
        text,
        at: 0,
        plain_slashes,
        marked_heads: marked_heads(text),
        last_pascal_comment_end: text.rfind("*)"),
        names: FxHashSet::default(),
        tokens: Vec::new(),
        found: Scan::default(),
    };
    let mut follows_blank = false;
    while scanner.at < text.len() {
        let indent = scanner.line();
        let tokens: Vec<Token> = scanner.tokens.drain(..).collect();
        let is_blank = tokens.is_empty();
        scanner.found.lines.extend((!is_blank).then_some(Line {
            indent,
            follows_blank,
            tokens,
        }));
        follows_blank = is_blank;
    }
    scanner.found
}

/// The heads that have angle brackets or primes. Those marks belong to a name wherever that name
/// stands.
fn marked_heads(text: &str) -> FxHashSet<String> {
    let head = |line: &str| {
        let rest = &line[line.find(|c| fold(c) == '<' || c.is_alphabetic())?..];
        let name = if starts_with(rest, "<").is_some() {
            angled(rest)?
        } else {
            rest.find(|c| !is_name(c))?
        };
        let length = rest.len() - rest[name..].trim_start_matches(is_prime).len();
        let after = rest[length..].trim_start_matches(is_space);
        let has_arrow =
            arrow(after).is_some() || after.starts_with(|c| matches!(fold(c), ':' | '='));
        (has_arrow && !rest[..length].ends_with(is_name)).then(|| name_of(&rest[..length]))
    };
    text.split(is_line_end).filter_map(head).collect()
}

fn is_prime(c: char) -> bool {
    matches!(fold(c), '\'' | '″') || c == '`'
}

/// `E′` as `E'`, and `< a  name >` as `<a name>`.
fn name_of(written: &str) -> String {
    let folded = fold_word(written);
    match folded
        .strip_prefix('<')
        .and_then(|rest| rest.rsplit_once('>'))
    {
        Some((inner, primes)) => format!(
            "<{}>{primes}",
            inner.split_whitespace().collect::<Vec<_>>().join(" ")
        ),
        None => folded.into_owned(),
    }
}

/// The length of the `<…>` that begins a text, if it holds a letter and no bar.
fn angled(text: &str) -> Option<usize> {
    let ends = |c: char| matches!(fold(c), '<' | '>' | '|' | '"') || is_line_end(c);
    let (at, close) = text.char_indices().skip(1).find(|&(_, c)| ends(c))?;
    let is_arrow = text[..at].ends_with(|c| matches!(fold(c), '-' | '='));
    (fold(close) == '>' && !is_arrow && text[..at].contains(is_name)).then(|| at + close.len_utf8())
}

/// The length of the quoted text that begins a text.
fn quoted(text: &str, open: char) -> Option<usize> {
    let closes = |c: char| {
        if open.is_ascii() {
            c == open
        } else {
            fold(c) == fold(open)
        }
    };
    let mut chars = text
        .char_indices()
        .skip(1)
        .take_while(|&(_, c)| !is_line_end(c));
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

fn unquoted(written: &str) -> String {
    let mut inner = written.chars();
    // A handout's `'−'` is a minus. Printed text has double quotes, and keeps every character.
    let is_typeset =
        inner.next().is_some_and(|quote| !quote.is_ascii()) || matches!(written, "'−'" | "'–'");
    inner.next_back();
    if is_typeset {
        unescape(&fold_word(inner.as_str()))
    } else {
        unescape(inner.as_str())
    }
}

/// The length of `/regex/`: up to the first bare slash that only a comment follows.
fn pattern(text: &str) -> Option<usize> {
    let line = &text[..line_length(text)];
    let mut chars = line.char_indices().skip(1);
    while let Some((at, c)) = chars.next() {
        if c == '\\' {
            chars.next();
        } else if c == '/' {
            let after = line[at + 1..].trim_start();
            let is_comment = after.starts_with("//") || after.starts_with("/*");
            if after.is_empty() || is_comment && line[at + 1..].starts_with(is_space) {
                return Some(at + 1);
            }
        }
    }
    None
}

fn opens_action(after_brace: &str) -> bool {
    let code = after_brace.trim_start();
    let typed = code
        .strip_prefix("$<")
        .map(|rest| rest.trim_start_matches(is_name));
    code.starts_with("$$") || typed.is_some_and(|rest| rest.starts_with(">$"))
}

struct Scanner<'a> {
    text: &'a str,
    at: usize,
    plain_slashes: &'a [usize],
    marked_heads: FxHashSet<String>,
    last_pascal_comment_end: Option<usize>,
    /// One shared copy of each text.
    names: FxHashSet<Name>,
    /// The line so far.
    tokens: Vec<Token>,
    found: Scan,
}

impl<'a> Scanner<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    /// Scans one line, and gives its indentation.
    fn line(&mut self) -> usize {
        let (mut gap, mut indent) = (Gap::Line, 0);
        while let Some(c) = self.rest().chars().next() {
            let start = self.at;
            if is_line_end(c) {
                self.at += if self.rest().starts_with("\r\n") {
                    2
                } else {
                    c.len_utf8()
                };
                break;
            } else if is_zero_width(c) {
                self.at += c.len_utf8();
            } else if is_space(c) {
                self.at += c.len_utf8();
                match gap {
                    Gap::Line => indent += if c == '\t' { 4 } else { 1 },
                    Gap::None if c != '\t' => gap = Gap::Space,
                    _ => gap = Gap::Wide,
                }
            } else if let Some(length) = self.comment(indent) {
                self.at += length;
                self.found.comments.push(Span::new(start, self.at));
                gap = gap.max(Gap::Space);
            } else {
                let (kind, length) = self.token(c, gap);
                self.at += length;
                self.push(kind, gap, Span::new(start, self.at));
                gap = Gap::None;
            }
        }
        indent
    }

    fn push(&mut self, kind: Kind, gap: Gap, span: Span) {
        let written = &self.text[span.range()];
        let text = match kind {
            Kind::Quoted | Kind::Ticked => unquoted(written).into(),
            Kind::Angled => name_of(written).into(),
            Kind::Pattern => written.into(),
            Kind::Bar => "|".into(),
            _ => fold_word(written),
        };
        let text = self.names.get(&*text).cloned().unwrap_or_else(|| {
            let name = Name::from(text);
            self.names.insert(name.clone());
            name
        });
        self.tokens.push(Token {
            kind,
            text,
            gap,
            span,
        });
    }

    fn unclosed(&mut self, length: usize, close: &'static str) {
        let span = Some(Span::new(self.at, self.at + length));
        self.found.faults.push(Fault {
            span,
            kind: FaultKind::Unclosed(close),
        });
    }

    fn comment(&mut self, indent: usize) -> Option<usize> {
        let (rest, begins_line) = (self.rest(), self.tokens.is_empty());
        if let Some(length) =
            host::comment(rest).filter(|_| self.plain_slashes.binary_search(&self.at).is_err())
        {
            if rest.starts_with("/*") && !rest[2..length].ends_with("*/") {
                self.unclosed(2, "*/");
            }
            return Some(length);
        }
        // `(* words *)` is a comment, but `( * | / )` and `(*p)` are symbols.
        if rest.starts_with("(*")
            && self
                .last_pascal_comment_end
                .is_some_and(|end| end >= self.at + 2)
        {
            let next = rest[2..].trim_start_matches([' ', '*']).chars().next();
            if begins_line
                || rest[2..].starts_with(is_space) && next.is_some_and(|c| !matches!(c, '|' | ')'))
            {
                return rest[2..].find("*)").map(|end| end + 4);
            }
        }
        let is_tex_comment = || indent == 0 && (rest.starts_with("% ") || rest.starts_with("%%"));
        let is_comment = || {
            ["#", "//"]
                .iter()
                .any(|sign| starts_with(rest, sign).is_some())
                || is_tex_comment()
        };
        (begins_line && is_comment()).then(|| line_length(rest))
    }

    fn token(&mut self, c: char, gap: Gap) -> (Kind, usize) {
        let rest = self.rest();
        if is_circled_number(c) {
            return (Kind::Word, c.len_utf8());
        } else if is_name(c) {
            return (
                Kind::Word,
                self.with_primes(rest.find(|c| !is_name(c)).unwrap_or(rest.len())),
            );
        }
        let found = match fold(c) {
            '|' => Some((Kind::Bar, c.len_utf8())),
            '\\' if rest.starts_with("\\mid") && !rest[4..].starts_with(char::is_lowercase) => {
                Some((Kind::Bar, 4))
            }
            '"' | '\'' if self.is_lone_quote(gap, &rest[c.len_utf8()..]) => None,
            '"' | '\'' => match quoted(rest, c) {
                Some(length) => Some((Kind::Quoted, length)),
                None => Some((Kind::OpenQuote, line_length(rest))),
            },
            '`' if c == '`' && gap != Gap::None => {
                quoted(rest, c).map(|length| (Kind::Ticked, length))
            }
            '<' => self
                .angled_name()
                .map(|length| (Kind::Angled, self.with_primes(length))),
            '{' if c == '{' && opens_action(&rest[1..]) => Some(self.action()),
            '/' if c == '/' && gap != Gap::None && self.wants_pattern() => {
                pattern(rest).map(|n| (Kind::Pattern, n))
            }
            _ => arrow(rest).map(|length| (Kind::Arrow, length)),
        };
        found.unwrap_or((Kind::Sign, c.len_utf8()))
    }

    fn action(&mut self) -> (Kind, usize) {
        let length = host::bracketed(self.rest(), b'}');
        if length.is_none() {
            self.unclosed(1, "}");
        }
        length.map_or((Kind::Sign, self.rest().len()), |length| {
            (Kind::Action, length)
        })
    }

    /// Whether a quote opens nothing: it is a whole last alternative, or the prime of `E^'`.
    fn is_lone_quote(&self, gap: Gap, after: &str) -> bool {
        match self.tokens.last() {
            Some(last) if matches!(last.kind, Kind::Arrow | Kind::Bar) => {
                after.chars().take_while(|&c| !is_line_end(c)).all(is_space)
            }
            Some(last) => {
                last.is_one_of("^\\")
                    && gap == Gap::None
                    && after.chars().next().is_none_or(is_space)
            }
            None => false,
        }
    }

    /// The length of a name with the primes after it.
    fn with_primes(&self, mut length: usize) -> usize {
        let rest = self.rest();
        while let Some(prime) = rest[length..].chars().next().filter(|&c| is_prime(c)) {
            let (primed, after) = rest.split_at(length + prime.len_utf8());
            let opens_quote = if rest.starts_with(is_name) {
                opens_quote_after_word
            } else {
                opens_quote_after_angled
            };
            if opens_quote(after) && !self.marked_heads.contains(&name_of(primed)) {
                break;
            }
            length = primed.len();
        }
        length
    }

    /// `<name>` is a name. So is `<two words>` in a text that has such heads, but `a < b > c` is
    /// five symbols.
    fn angled_name(&self) -> Option<usize> {
        let length = angled(self.rest())?;
        let name = fold_word(&self.rest()[..length]);
        let inner = &name[1..name.len() - 1];
        let is_tight = inner.starts_with(is_name) && !inner.ends_with(is_space);
        let is_word = inner.chars().all(|c| is_name(c) || matches!(c, '-' | '\''));
        let has_angled_heads = || {
            self.marked_heads
                .iter()
                .take(64)
                .any(|head| head.starts_with('<'))
        };
        (is_tight && (is_word || has_angled_heads()) || self.marked_heads.contains(&name_of(&name)))
            .then_some(length)
    }

    /// Whether the line so far is `%skip`, or `%token` and one word.
    fn wants_pattern(&self) -> bool {
        match self.tokens.as_slice() {
            [percent, name] => percent.is("%") && name.is("skip"),
            [percent, name, _, others @ ..] => {
                percent.is("%") && name.is("token") && others.iter().rev().all(Token::is_glued)
            }
            _ => false,
        }
    }
}

/// Whether an apostrophe after a word opens a quote, as in `expr')'`, given the text after it. In
/// `<E'>'` it does not.
fn opens_quote_after_word(after: &str) -> bool {
    is_quoted_sign(after) && starts_with(after, ">'").is_none()
}

/// After a name in angle brackets, the quote may also hold a word, as in `<s>'end'`.
fn opens_quote_after_angled(after: &str) -> bool {
    is_quoted_sign(after) || closes_within(after, 16, |c| c.is_ascii_alphanumeric())
}

fn is_quoted_sign(text: &str) -> bool {
    let is_sign = |c: char| fold(c).is_ascii_punctuation() && !matches!(fold(c), '\'' | '_' | '`');
    closes_within(text, 3, is_sign) && arrow(text).is_none()
}

/// Whether the text begins with at most this many characters of one kind, and then an apostrophe.
fn closes_within(text: &str, most: usize, is_inside: fn(char) -> bool) -> bool {
    let length: usize = text
        .chars()
        .take(most)
        .take_while(|&c| is_inside(c))
        .map(char::len_utf8)
        .sum();
    length > 0 && starts_with(&text[length..], "'").is_some()
}
