//! The small tokens of a line.

use std::borrow::Cow;

use crate::grammar::Span;
use crate::notation::chars::{fold_word, unescape};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Letters and digits, with their primes.
    Name,
    /// `<a name>`, with its primes.
    Angled,
    Quoted,
    /// `` `any name` ``
    Ticked,
    /// One character, folded.
    Sign(char),
    /// An arrow that is seldom anything else. `:` and `=` are signs.
    Arrow,
    Bar,
    Action,
    Pattern,
    /// A quote that its line does not close. It is a fault only where the line is not skipped.
    OpenQuote,
}

/// What stands between a token and the one before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    None,
    Space,
    /// Several spaces, or a tab.
    Wide,
    Line,
}

#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: Kind,
    pub gap: Gap,
    pub span: Span,
}

impl Token {
    pub fn is(&self, sign: char) -> bool {
        self.kind == Kind::Sign(sign)
    }

    pub fn is_glued(&self) -> bool {
        self.gap == Gap::None
    }

    /// What it stands for: without quotes, and folded where it has none.
    pub fn text<'a>(&self, source: &'a str) -> Cow<'a, str> {
        let written = &source[self.span.range()];
        match self.kind {
            Kind::Quoted if written.starts_with('\\') => written[1..].into(),
            Kind::Quoted | Kind::Ticked => {
                let mut inner = written.chars();
                // A handout's `'−'` is a minus. Printed text has double quotes.
                let is_typeset =
                    inner.next().is_some_and(|quote| !quote.is_ascii()) || matches!(written, "'−'" | "'–'");
                inner.next_back();
                if is_typeset { unescape(&fold_word(inner.as_str())) } else { unescape(inner.as_str()) }.into()
            }
            Kind::Angled => angled_name(written).into(),
            _ => fold_word(written),
        }
    }
}

/// Keeps some tokens, by index or by kind. What is dropped still parts its neighbours.
pub fn retain(tokens: &mut Vec<Token>, mut is_kept: impl FnMut(usize, &Token) -> bool) {
    let (mut index, mut gap) = (0, Gap::None);
    tokens.retain_mut(|token| {
        index += 1;
        token.gap = token.gap.max(gap);
        let is_kept = is_kept(index - 1, token);
        gap = if is_kept {
            Gap::None
        } else if token.gap == Gap::Line {
            Gap::Line
        } else {
            Gap::Space
        };
        is_kept
    });
}

/// A line that holds a token.
pub struct Line {
    pub indent: usize,
    pub tokens: Vec<Token>,
}

impl Line {
    pub fn has(&self, kind: Kind) -> bool {
        self.tokens.iter().any(|token| token.kind == kind)
    }

    /// The runs of tokens that touch.
    pub fn words(&self) -> impl Iterator<Item = &[Token]> {
        self.tokens.chunk_by(|_, next| next.is_glued())
    }

    pub fn ends_with_bar(&self) -> bool {
        self.tokens.last().is_some_and(|last| last.kind == Kind::Bar)
    }
}

/// `< a  name >'` as `<a name>'`.
pub fn angled_name(written: &str) -> String {
    let folded = fold_word(written);
    let (inner, primes) = folded[1..].rsplit_once('>').unwrap_or_default();
    format!("<{}>{primes}", inner.split_whitespace().collect::<Vec<_>>().join(" "))
}
