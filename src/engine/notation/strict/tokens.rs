//! Tokens and lines: what every stage of the native reader works on.

use crate::grammar::{Name, Span};
use crate::notation::chars::{is_name, single};
use crate::notation::log::between;
use crate::notation::lower::Repeat;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Letters and digits with their primes. From the symbols stage on, any text without quotes.
    Word,
    /// One character of punctuation.
    Sign,
    /// `<a name>`, with its primes.
    Angled,
    /// `"text"` or `'text'`: always a terminal.
    Quoted,
    /// `` `any name` ``: never split.
    Ticked,
    /// An arrow that is seldom anything else. `:` and `=` are signs.
    Arrow,
    Bar,
    /// `{ $$ = … }`
    Action,
    /// The `/regex/` of a directive.
    Pattern,
    /// A quote that its line does not close. It is a fault unless the line is skipped.
    OpenQuote,
    /// A terminal that was written without quotes, such as one letter of a range.
    Terminal,
    /// The empty string.
    Empty,
    /// EBNF's `(`, `[` or `{`.
    Open,
    /// The bracket that closes one of those.
    Close(Repeat),
    /// EBNF's `?`, `*` or `+`.
    Postfix(Repeat),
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

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    /// What it stands for: without its quotes, or with full-width and typeset signs made ASCII.
    pub text: Name,
    pub gap: Gap,
    pub span: Span,
}

impl Token {
    /// One token in the place of several.
    pub fn merged(tokens: &[Token], kind: Kind) -> Self {
        Self {
            kind,
            text: text_of(tokens),
            gap: tokens[0].gap,
            span: span_of(tokens),
        }
    }

    pub fn with_kind(&self, kind: Kind) -> Self {
        Self {
            kind,
            ..self.clone()
        }
    }

    pub fn with_gap(&self, gap: Gap) -> Self {
        Self {
            gap,
            ..self.clone()
        }
    }

    /// Whether it is text without quotes.
    pub fn is_bare(&self) -> bool {
        matches!(
            self.kind,
            Kind::Word | Kind::Sign | Kind::Angled | Kind::Arrow
        )
    }

    /// Whether it is this text, without quotes.
    pub fn is(&self, text: &str) -> bool {
        self.is_bare() && &*self.text == text
    }

    /// Whether it is one of these characters, without quotes.
    pub fn is_one_of(&self, signs: &str) -> bool {
        self.is_bare() && single(&self.text).is_some_and(|c| signs.contains(c))
    }

    pub fn is_bar(&self) -> bool {
        self.kind == Kind::Bar
    }

    pub fn is_symbol(&self) -> bool {
        self.is_bare() || matches!(self.kind, Kind::Quoted | Kind::Ticked | Kind::Terminal)
    }

    /// Whether it may be the name of a nonterminal.
    pub fn is_name(&self) -> bool {
        matches!(self.kind, Kind::Angled | Kind::Ticked)
            || self.kind == Kind::Word && self.text.starts_with(is_name)
    }

    pub fn is_number(&self) -> bool {
        self.kind == Kind::Word && self.text.chars().all(char::is_numeric)
    }

    /// Whether it touches the token before it.
    pub fn is_glued(&self) -> bool {
        self.gap == Gap::None
    }
}

/// A line that holds at least one token.
#[derive(Clone, Debug)]
pub struct Line {
    pub indent: usize,
    /// Whether a blank line, or a comment on a line of its own, stands above it.
    pub follows_blank: bool,
    pub tokens: Vec<Token>,
}

impl Line {
    pub fn span(&self) -> Span {
        span_of(&self.tokens)
    }

    pub fn first(&self) -> &Token {
        &self.tokens[0]
    }

    pub fn last(&self) -> &Token {
        &self.tokens[self.tokens.len() - 1]
    }

    pub fn has(&self, kind: Kind) -> bool {
        self.tokens.iter().any(|token| token.kind == kind)
    }
}

/// From the first of some tokens to the last.
pub fn span_of(tokens: &[Token]) -> Span {
    between(tokens[0].span, tokens[tokens.len() - 1].span)
}

/// The text that tokens spell together, with one space where they do not touch.
pub fn text_of(tokens: &[Token]) -> Name {
    if let [only] = tokens {
        return only.text.clone();
    }
    let mut text = String::new();
    for token in tokens {
        if !token.is_glued() && !text.is_empty() {
            text.push(' ');
        }
        text += &token.text;
    }
    text.into()
}

/// The runs of tokens that touch.
pub fn words(tokens: &[Token]) -> impl Iterator<Item = &[Token]> {
    tokens.chunk_by(|_, next| next.is_glued())
}

pub fn is_one_word(tokens: &[Token]) -> bool {
    tokens
        .split_first()
        .is_some_and(|(_, others)| others.iter().all(Token::is_glued))
}
