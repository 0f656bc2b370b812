//! Text to lines of small tokens. Whether tokens that touch are one symbol is decided later.

use rustc_hash::FxHashSet;

use super::arrows::{arrow, has_arrow};
use super::empty::is_empty_spelling;
use super::heads::numbering;
use super::marks::{Marks, angled_sign, bracketed_name};
use super::quotes::{opens_quote, pattern, quoted, quotes_word};
use super::tokens::{Gap, Kind, Line, Token, angled_name};
use crate::grammar::Span;
use crate::notation::chars::{
    fold, fold_word, is_circled_number, is_line_end, is_name, is_space, is_zero_width, line_length, starts_with,
};
use crate::notation::log::Log;
use crate::notation::{FaultKind, Highlight, NoteKind, host};

/// The length of `<…>` at the start of a text, if it holds a letter and no bar.
fn angled(text: &str) -> Option<usize> {
    let ends = |c: char| matches!(fold(c), '<' | '>' | '|' | '"') || is_line_end(c);
    let (at, close) = text.char_indices().skip(1).find(|&(_, c)| ends(c))?;
    let is_arrow = text[..at].ends_with(|c| matches!(fold(c), '-' | '='));
    (fold(close) == '>' && !is_arrow && text[..at].contains(is_name)).then(|| at + close.len_utf8())
}

/// The angled names that have an arrow after them. These are names however oddly they are spaced.
fn angled_heads(text: &str) -> FxHashSet<String> {
    let head = |line: &str| {
        let rest = &line[line.find(|c| fold(c) == '<' || c.is_alphabetic())?..];
        let length = starts_with(rest, "<").and_then(|_| angled(rest))?;
        let after = rest[length..].trim_start_matches(|c| is_space(c) || fold(c) == '\'');
        (arrow(after).is_some() || after.starts_with(|c| matches!(fold(c), ':' | '=')))
            .then(|| angled_name(&rest[..length]))
    };
    text.split(is_line_end).filter_map(head).collect()
}

/// A literal text is one in the spaced notation, which has few marks.
pub fn scan(is_literal: bool, log: &mut Log) -> Vec<Line> {
    let angled_heads = angled_heads(log.text);
    let last_comment_end = log.text.rfind("*)");
    let marks = Marks::new(log.text, is_literal);
    let mut scanner =
        Scanner { text: log.text, at: 0, tokens: Vec::new(), angled_heads, last_comment_end, code_end: None, marks };
    let mut lines = Vec::new();
    while scanner.at < log.text.len() {
        let indent = scanner.line(log);
        if !scanner.tokens.is_empty() {
            lines.push(Line { indent, tokens: scanner.tokens.drain(..).collect() });
        }
    }
    lines
}

struct Scanner<'a> {
    text: &'a str,
    at: usize,
    tokens: Vec<Token>,
    angled_heads: FxHashSet<String>,
    last_comment_end: Option<usize>,
    /// The mark that closes Markdown's inline code or formula.
    code_end: Option<usize>,
    marks: Marks,
}

impl Scanner<'_> {
    /// Scans one line, and gives its indentation.
    fn line(&mut self, log: &mut Log) -> usize {
        let (mut gap, mut indent, mut has_bullet) = (Gap::Line, 0, false);
        while let Some(c) = self.text[self.at..].chars().next() {
            let start = self.at;
            if is_space(c) || is_zero_width(c) {
                self.at += c.len_utf8();
                match gap {
                    _ if is_line_end(c) => break,
                    _ if is_zero_width(c) => {}
                    Gap::Line => indent += if c == '\t' { 4 } else { 1 },
                    Gap::None if c != '\t' => gap = Gap::Space,
                    _ => gap = Gap::Wide,
                }
            } else if let Some(sign) = self.marks.line_break.filter(|sign| self.text[start..].starts_with(sign)) {
                self.at += sign.len();
                log.note_once(Span::new(start, self.at), NoteKind::SpelledLineBreak);
                break;
            } else if self.marks.wrapper.is_some_and(|(open, close)| start == open || start == close) {
                self.at += 2;
                log.note_once(Span::new(start, self.at), NoteKind::WithinComment);
            } else if let Some(bullet) =
                self.marks.bullet.filter(|bullet| gap == Gap::Line && self.text[start..].starts_with(bullet.sign))
            {
                self.at += bullet.sign.len();
                has_bullet = true;
                let kind = if c == '#' { NoteKind::HashIsBullet } else { NoteKind::WithinComment };
                log.note_once(Span::new(start, self.at), kind);
            } else if let Some(length) = self.comment(log, indent) {
                self.at += length;
                log.paint(Span::new(start, self.at), Highlight::Comment);
                gap = gap.max(Gap::Space);
            } else if matches!(c, '`' | '$') && self.is_inline_code(c) {
                self.at += 1;
            } else {
                let (kind, length) = self.token(c, gap, log);
                self.at += length;
                self.tokens.push(Token { kind, gap, span: Span::new(start, self.at) });
                gap = Gap::None;
            }
        }
        // Between bullets, a line that has none continues its rule.
        let goes_on =
            !has_bullet && self.marks.bullet.is_some_and(|bullet| (bullet.first..bullet.last).contains(&(self.at - 1)));
        indent + 8 * usize::from(goes_on)
    }

    /// Whether this tick or dollar is one of two that Markdown puts around a whole rule.
    fn is_inline_code(&mut self, mark: char) -> bool {
        if self.code_end == Some(self.at) {
            return true;
        } else if self.tokens.len() > 3 || numbering(&self.tokens, self.text) < self.tokens.len() {
            return false;
        }
        let rest = &self.text[self.at + 1..];
        let inner = rest[..line_length(rest)].trim_end().strip_suffix(mark);
        let rule = inner.filter(|inner| !inner.contains(mark) && has_arrow(inner));
        self.code_end = rule.map(|rule| self.at + 1 + rule.len());
        rule.is_some()
    }

    fn comment(&self, log: &mut Log, indent: usize) -> Option<usize> {
        let rest = &self.text[self.at..];
        let begins_line = self.tokens.is_empty();
        // In `T->F/*F` the slash parts alternatives.
        let is_glued = self.tokens.last().is_some_and(|last| last.span.end() == self.at);
        let is_signs = self.marks.line_break.is_some()
            || self.is_floor_division(rest)
            || is_glued && rest.starts_with("/*") && self.marks.slash_may_be_bar;
        if let Some(length) = (!is_signs).then(|| host::comment(rest)).flatten() {
            if rest.starts_with("/*") && !rest[2..length].ends_with("*/") {
                log.fault(Span::new(self.at, self.at + 2), FaultKind::Unclosed("*/"));
            }
            return Some(length);
        }
        if self.marks.has_cup_actions && rest.starts_with("{:") {
            let length = rest.find(":}").map_or(rest.len(), |end| end + 2);
            if !rest[..length].ends_with(":}") {
                log.fault(Span::new(self.at, self.at + 2), FaultKind::Unclosed(":}"));
            }
            log.note_once(Span::new(self.at, self.at + length), NoteKind::SemanticActions);
            return Some(length);
        }
        if rest.starts_with("(*") && self.last_comment_end.is_some_and(|end| end >= self.at + 2) {
            let mut after = rest[2..].trim_start_matches([' ', '*']).chars();
            let is_prose = rest[2..].starts_with(is_space) && after.next().is_some_and(|c| !matches!(c, '|' | ')'));
            if begins_line || is_prose {
                return rest[2..].find("*)").map(|end| end + 4);
            }
        }
        let is_comment = ["#", "```", "~~~", "//", "TODO:"].iter().any(|sign| starts_with(rest, sign).is_some())
            || indent == 0 && (rest.starts_with("% ") || rest.starts_with("%%"));
        (begins_line && is_comment).then(|| line_length(rest))
    }

    /// `//` is an operator where a comment would leave `T -> T`, or cut short `R -> // F R` or `op -> * | // | %`.
    fn is_floor_division(&self, rest: &str) -> bool {
        const LONGEST: usize = 80;
        let Some(after) = rest.strip_prefix("// ").filter(|_| self.marks.may_divide) else { return false };
        let after = &after[..after.floor_char_boundary(LONGEST)];
        let words: Vec<&str> = after[..line_length(after)].split_whitespace().take_while(|&word| word != "|").collect();
        let text = |token: &Token| &self.text[token.span.range()];
        let begins = |token: &Token| matches!(token.kind, Kind::Arrow | Kind::Bar);
        let is_symbol = |word: &&str| word.chars().all(|c| is_name(c) || "<>'-".contains(c));
        match &self.tokens[..] {
            [head, .., last] if begins(last) => {
                matches!(words[..], [operand, tail] if is_symbol(&operand) && tail == text(head))
                    || words.is_empty() && after.starts_with('|')
            }
            [head, .., before, last] => {
                begins(before) && text(head) == text(last) && words.len() == 1 && is_symbol(&words[0])
            }
            _ => false,
        }
    }

    fn token(&self, c: char, gap: Gap, log: &mut Log) -> (Kind, usize) {
        let rest = &self.text[self.at..];
        if is_circled_number(c) {
            return (Kind::Name, c.len_utf8());
        } else if is_name(c) {
            return (Kind::Name, self.primed(rest.find(|c| !is_name(c)).unwrap_or(rest.len()), false));
        }
        let found = match fold(c) {
            '|' => Some((Kind::Bar, c.len_utf8())),
            '\\' if rest.starts_with("\\mid") && !rest[4..].starts_with(char::is_lowercase) => Some((Kind::Bar, 4)),
            '"' | '\'' if self.is_last_alternative(&rest[c.len_utf8()..]) => None,
            '\'' if self.is_prime_after_sign(gap, &rest[c.len_utf8()..]) => None,
            '"' if self.marks.quotes_are_terminals => None,
            '"' | '\'' => {
                Some(quoted(rest, c).map_or_else(|| (Kind::OpenQuote, line_length(rest)), |n| (Kind::Quoted, n)))
            }
            '`' if c == '`' && gap != Gap::None => quoted(rest, c).map(|length| (Kind::Ticked, length)),
            '<' | '*' | '\\' if let Some(length) = self.marked_terminal(rest, gap) => {
                log.note_once(Span::new(self.at, self.at + length), NoteKind::MarksAreQuotes);
                Some((Kind::Quoted, length))
            }
            '{' | '[' if let Some(length) = bracketed_name(rest).filter(|_| self.marks.names_have_brackets) => {
                log.note_once(Span::new(self.at, self.at + length), NoteKind::BracketedNames);
                Some((Kind::Ticked, length))
            }
            '<' => self.angled(rest).map(|length| (Kind::Angled, self.primed(length, true))),
            '{' if c == '{' && opens_action(&rest[1..]) => Some(match host::bracketed(rest, b'}') {
                Some(length) => (Kind::Action, length),
                None => {
                    log.fault(Span::new(self.at, self.at + 1), FaultKind::Unclosed("}"));
                    (Kind::Sign('{'), rest.len())
                }
            }),
            '/' if c == '/' && gap != Gap::None && self.wants_pattern() => pattern(rest).map(|n| (Kind::Pattern, n)),
            _ => match self.marks.false_arrow.filter(|arrow| rest.starts_with(arrow)) {
                Some(arrow) => arrow.starts_with("::=").then_some((Kind::Arrow, 3)),
                None => arrow(rest).map(|length| (Kind::Arrow, length)),
            },
        };
        found.unwrap_or((Kind::Sign(fold(c)), c.len_utf8()))
    }

    /// The length of a terminal that has other marks than quotes.
    fn marked_terminal(&self, rest: &str, gap: Gap) -> Option<usize> {
        let is_terminal = |&length: &usize| {
            let word = &rest[..length];
            word.is_ascii() && !word.contains(' ') && !self.angled_heads.contains(word) && !is_empty_spelling(word)
        };
        match rest.starts_with('<') {
            true if self.marks.angles_are_quotes => angled_sign(rest).or_else(|| angled(rest).filter(is_terminal)),
            true => None,
            false => self.marks.word(rest).filter(|_| gap != Gap::None),
        }
    }

    /// Whether a quote is all of the alternative that ends its line, as in a list of signs.
    fn is_last_alternative(&self, after: &str) -> bool {
        // In a file with no arrows, only the head stands before it.
        (self.tokens.last().is_some_and(|last| matches!(last.kind, Kind::Arrow | Kind::Bar)) || self.tokens.len() == 1)
            && after.chars().take_while(|&c| !is_line_end(c)).all(is_space)
    }

    /// `E^'` and `E\'`, where no quote begins.
    fn is_prime_after_sign(&self, gap: Gap, after: &str) -> bool {
        matches!(self.tokens[..], [.., name, sign] if name.kind == Kind::Name && sign.is_glued() && (sign.is('^') || sign.is('\\')))
            && gap == Gap::None
            && after.chars().next().is_none_or(is_space)
    }

    /// The length of a name with the primes after it.
    fn primed(&self, mut length: usize, is_angled: bool) -> usize {
        let rest = &self.text[self.at..];
        while let Some(c) = rest[length..].chars().next()
            && (matches!(fold(c), '\'' | '″') || c == '`' && self.code_end != Some(self.at + length))
            && !opens_quote(&rest[length + c.len_utf8()..], is_angled)
            && !(self.marks.lacks_primes && quotes_word(&rest[..length], &rest[length..]))
        {
            length += c.len_utf8();
        }
        length
    }

    fn angled(&self, rest: &str) -> Option<usize> {
        let length = angled(rest)?;
        let name = fold_word(&rest[..length]);
        let inner = &name[1..name.len() - 1];
        let is_tight = inner.starts_with(is_name) && !inner.ends_with(is_space);
        let is_word = inner.chars().all(|c| is_name(c) || matches!(c, '-' | '\''));
        let is_name = is_tight && (is_word || !self.angled_heads.is_empty());
        (is_name || self.angled_heads.contains(&angled_name(&name))).then_some(length)
    }

    /// Whether the line so far is `%skip`, or `%token` and one word.
    fn wants_pattern(&self) -> bool {
        let [percent, name, rest @ ..] = self.tokens.as_slice() else { return false };
        percent.is('%')
            && match &self.text[name.span.range()] {
                "skip" => rest.is_empty(),
                "token" => rest.split_first().is_some_and(|(_, others)| others.iter().rev().all(Token::is_glued)),
                _ => false,
            }
    }
}

fn opens_action(after_brace: &str) -> bool {
    let code = after_brace.trim_start();
    let typed = code.strip_prefix("$<").map(|rest| rest.trim_start_matches(is_name));
    code.starts_with("$$") || typed.is_some_and(|rest| rest.starts_with(">$"))
}
