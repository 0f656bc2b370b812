//! How a word is cut into symbols in the compact notation: `id:=E+TE'` is `id` `:=` `E` `+` `T`
//! `E'`.
//!
//! First the word is cut between its signs and its runs of letters, and then each run is cut into
//! letters. Nonterminals, declared tokens, common keywords and common operators stay whole.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use super::spellings::is_epsilon_alone;
use super::tokens::{Gap, Kind, Token};
use crate::grammar::{Name, Span};
use crate::notation::chars::{folded, is_caseless, is_name, single};

/// Words that stay whole among single letters, in any case.
const KEYWORDS: &str = "and array begin bool boolean break call case char class const continue default digit div do \
    double else elif empty end endif eof eps epsilon expr false float for func function goto id ident identifier if int \
    integer lambda let letter literal main mod name nil none not null num number of op or other others print procedure \
    program read real relop repeat return stmt str string struct switch then true type until var void while write \
    addop mulop rop cos sin tan log exp sqrt kong vazio";

pub const OPERATORS: &[&str] = &[
    ":=", "<=", ">=", "==", "!=", "<>", "&&", "||", "->", "=>", "++", "--", "**", "+=", "-=", "*=",
    "$$", "//", "...", "..",
];

/// Inside a word, we look only for names up to this length. That keeps the time linear.
const LONGEST_NAME: usize = 48;

/// The names that are never cut.
pub struct Vocabulary {
    names: FxHashSet<Name>,
    lengths: BTreeSet<usize>,
    keywords: FxHashSet<&'static str>,
}

fn is_in_run(c: char) -> bool {
    is_name(c) || c == '\''
}

fn length_while(text: &str, wanted: impl Fn(char) -> bool) -> usize {
    text.find(|c| !wanted(c)).unwrap_or(text.len())
}

impl Vocabulary {
    pub fn new<'n>(names: impl IntoIterator<Item = &'n Name>) -> Self {
        let names: FxHashSet<Name> = names.into_iter().cloned().collect();
        let lengths = names
            .iter()
            .map(|name| name.len())
            .filter(|length| (1..=LONGEST_NAME).contains(length));
        Self {
            lengths: lengths.collect(),
            names,
            keywords: KEYWORDS.split(' ').collect(),
        }
    }

    pub fn has(&self, name: &str) -> bool {
        self.names.contains(name)
    }

    pub fn is_keyword(&self, run: &str) -> bool {
        run.len() <= 10 && self.keywords.contains(run.to_lowercase().as_str())
    }

    /// Whether a token is a word that may be several symbols.
    pub fn may_cut(&self, token: &Token) -> bool {
        let is_command =
            token.text.starts_with(['\\', '%']) && token.text[1..].chars().all(char::is_alphabetic);
        token.is_bare()
            && single(&token.text).is_none()
            && !self.has(&token.text)
            && !is_epsilon_alone(&token.text)
            && !(is_command && (token.text.starts_with('\\') || &*token.text == "%prec"))
            && &*token.text != "$end"
            && !token.text.chars().all(|c| matches!(c, '.' | '…'))
    }

    /// The length of the longest name that begins a text and `fits`.
    fn longest(&self, text: &str, fits: impl Fn(usize) -> bool) -> Option<usize> {
        let begins = |length: usize| text.get(..length).is_some_and(|name| self.has(name));
        self.lengths
            .range(..=text.len())
            .rev()
            .copied()
            .find(|&length| begins(length) && fits(length))
    }

    /// A word, cut between its signs and its runs of letters.
    pub fn cut_at_signs<'w>(&self, word: &'w str) -> Vec<&'w str> {
        cut(word, |rest, first| {
            let ends_run = |length| {
                !(rest[..length].ends_with(is_in_run) && rest[length..].starts_with(is_in_run))
            };
            let operator = || {
                OPERATORS
                    .iter()
                    .find(|operator| rest.starts_with(**operator))
            };
            match self.longest(rest, ends_run) {
                Some(length) => length,
                None if is_name(first) => length_while(rest, is_in_run),
                None => operator().map_or(first.len_utf8(), |operator| operator.len()),
            }
        })
    }

    /// A run of letters, cut at nonterminals and letters.
    pub fn cut_into_letters<'w>(&self, run: &'w str) -> Vec<&'w str> {
        if !run.starts_with(is_name) || !run.chars().all(is_in_run) {
            return vec![run];
        }
        // `bid` is three letters: a keyword counts only where its stretch of small letters begins.
        let mut follows_small_letter = false;
        let letters = cut(run, |rest, first| {
            let near = &rest[..rest.floor_char_boundary(24)];
            let small = &near[..length_while(near, |c| c.is_ascii_lowercase())];
            let keyword = self.first_keyword(small).filter(|_| !follows_small_letter);
            let letter = || {
                if is_caseless(first) {
                    length_while(rest, is_caseless)
                } else {
                    first.len_utf8()
                }
            };
            let length = self
                .longest(rest, |_| true)
                .max(keyword)
                .unwrap_or_else(letter);
            follows_small_letter = length == 1 && first.is_ascii_lowercase();
            length + length_while(&rest[length..], |c| c == '\'')
        });
        // `NUM` is a keyword, but `ID` is two symbols where `I` and `D` have rules.
        if self.is_keyword(run) && !letters.iter().all(|letter| self.has(letter)) {
            vec![run]
        } else {
            letters
        }
    }

    /// The length of the first keyword, if a stretch of small letters is one or two keywords.
    fn first_keyword(&self, small: &str) -> Option<usize> {
        let is_pair = |&at: &usize| self.is_keyword(&small[..at]) && self.is_keyword(&small[at..]);
        if self.is_keyword(small) {
            Some(small.len())
        } else {
            (2..small.len().min(11)).find(is_pair)
        }
    }
}

/// Cuts a text into parts, each as long as `length_at` says for the rest of the text and its first
/// character.
fn cut<'w>(text: &'w str, mut length_at: impl FnMut(&'w str, char) -> usize) -> Vec<&'w str> {
    let mut parts = Vec::new();
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let (part, after) = rest.split_at(length_at(rest, first));
        parts.push(part);
        rest = after;
    }
    parts
}

/// A token for each part of a word, each with its own piece of the word's span.
pub fn tokens_for(parts: &[&str], word: &Token, source: &str) -> Vec<Token> {
    let written = &source[word.span.range()];
    let mut offsets = folded(written).map(|(at, _)| at).skip(1);
    let mut start = 0;
    let token = |(index, part): (usize, &&str)| {
        let end = offsets
            .nth(part.chars().count() - 1)
            .unwrap_or(written.len());
        let span = Span::new(
            word.span.start() + std::mem::replace(&mut start, end),
            word.span.start() + end,
        );
        Token {
            kind: Kind::Word,
            text: (*part).into(),
            gap: if index == 0 { word.gap } else { Gap::None },
            span,
        }
    };
    parts.iter().enumerate().map(token).collect()
}
