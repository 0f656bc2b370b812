//! A place in a yacc, JavaCC or ANTLR file, which all have C's comments, strings and brackets.

use super::chars::{is_space, is_zero_width, line_length, unescape};
use super::findings::{Expected, FaultKind};
use super::host;
use super::log::Log;
use super::reading::Highlight;
use crate::grammar::Span;

/// Between calls it stands at the start of a token, or at the end of the text.
pub struct Cursor<'l, 'a> {
    pub log: &'l mut Log<'a>,
    at: usize,
    /// Where the last token ended.
    end: usize,
}

pub fn is_identifier(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// The length of the white space and comments that begin a text.
pub fn blank(text: &str) -> usize {
    let mut rest = text.trim_start_matches(|c| is_space(c) || is_zero_width(c));
    while let Some(length) = host::comment(rest) {
        rest = rest[length..].trim_start_matches(|c| is_space(c) || is_zero_width(c));
    }
    text.len() - rest.len()
}

impl<'l, 'a> Cursor<'l, 'a> {
    pub fn new(log: &'l mut Log<'a>) -> Self {
        let mut cursor = Self { log, at: 0, end: 0 };
        cursor.advance(0);
        cursor
    }

    pub fn rest(&self) -> &'a str {
        &self.log.text[self.at..]
    }

    pub fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    /// The next character, or the empty span at the end.
    pub fn here(&self) -> Span {
        Span::new(self.at, self.at + self.peek().map_or(0, char::len_utf8))
    }

    /// From the start of a span to the end of the last token.
    pub fn since(&self, first: Span) -> Span {
        Span::new(first.start(), self.end.max(first.start()))
    }

    /// Takes this many bytes as a token.
    pub fn advance(&mut self, length: usize) -> Span {
        let token = Span::new(self.at, self.at + length);
        self.end = token.end();
        self.at = self.end + blank(&self.log.text[self.end..]);
        let between = &self.log.text[self.end..self.at];
        if let Some(slash) = between.find('/') {
            self.log.highlight(
                Span::new(self.end + slash, self.end + between.trim_end().len()),
                Highlight::Comment,
            );
        }
        if self.at == self.log.text.len() {
            self.check_comments();
        }
        token
    }

    /// A comment that is never closed would hide the rest of the text, so it is a fault.
    fn check_comments(&mut self) {
        let mut at = self.end;
        while at < self.at {
            let rest = &self.log.text[at..];
            let length = host::step(self.log.text, at);
            if rest.starts_with("/*") && !rest[2..length].ends_with("*/") {
                self.log
                    .fault(Span::new(at, at + 2), FaultKind::Unclosed("*/"));
            }
            at += length;
        }
    }

    /// Takes a literal, a word or one character.
    pub fn step(&mut self) -> Span {
        match self.word(is_identifier).len() {
            0 if !self.rest().is_empty() => self.advance(host::step(self.log.text, self.at)),
            length => self.advance(length),
        }
    }

    pub fn eat(&mut self, sign: &str) -> Option<Span> {
        self.rest()
            .starts_with(sign)
            .then(|| self.advance(sign.len()))
    }

    pub fn expect(&mut self, sign: &'static str) -> Option<Span> {
        self.eat(sign)
            .or_else(|| self.missing(Expected::Sign(sign)))
    }

    pub fn missing<T>(&mut self, what: Expected) -> Option<T> {
        self.log.fault(self.here(), FaultKind::Expected(what));
        None
    }

    /// The word that stands here, without taking it.
    pub fn word(&self, is_part: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        &rest[..rest.find(|c| !is_part(c)).unwrap_or(rest.len())]
    }

    /// Takes the bracket that stands here and all up to its partner; with none, the rest of the
    /// text.
    pub fn brackets(&mut self, close: &'static str) -> Option<Span> {
        self.up_to_partner(host::bracketed(self.rest(), close.as_bytes()[0]), close)
    }

    /// As [`brackets`](Self::brackets), but the caller has measured the length up to the partner.
    pub fn up_to_partner(&mut self, length: Option<usize>, close: &'static str) -> Option<Span> {
        if length.is_none() {
            self.log.fault(self.here(), FaultKind::Unclosed(close));
        }
        let span = self.advance(length.unwrap_or(self.rest().len()));
        length.map(|_| span)
    }

    /// Takes the string or character that stands here; if it is never closed, the rest of its line.
    pub fn literal(&mut self) -> Option<(String, Span)> {
        let rest = self.rest();
        let Some(length) = host::literal(rest) else {
            let span = self.advance(line_length(rest));
            self.log.fault(
                span,
                FaultKind::Unclosed(if rest.starts_with('"') { "\"" } else { "'" }),
            );
            return None;
        };
        Some((unescape(&rest[1..length - 1]), self.advance(length)))
    }

    /// Skips host code up to `end`, and tells whether that was found.
    pub fn skip_to(&mut self, end: &str) -> bool {
        let mut at = self.at;
        while at < self.log.text.len() && !self.log.text[at..].starts_with(end) {
            at += host::step(self.log.text, at);
        }
        let code = self.advance(at - self.at);
        self.log.highlight(code, Highlight::Comment);
        self.eat(end).is_some()
    }
}
