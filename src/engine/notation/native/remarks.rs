//! Prose within rules: a remark at the end of a line, and a description that stands for a token.

use rustc_hash::FxHashSet;

use super::captions::{is_in_words, is_ruler};
use super::heads::is_one_word;
use super::layout::{Written, rule_counts};
use super::pieces::{Piece, Role};
use super::span_of;
use super::tokens::{Gap, Kind, Token};
use crate::grammar::Name;
use crate::notation::chars::is_caseless;
use crate::notation::log::{Log, between};
use crate::notation::{Highlight, NoteKind};

/// How prose that describes a token begins.
const DESCRIPTIONS: &[&str] =
    &["any ", "sequence of ", "a sequence of ", "a string of ", "combination of ", "all valid "];

/// Drops what follows several spaces, if it begins as comments do and holds no nonterminal.
pub fn drop_remarks(rules: &mut [Written], heads: &FxHashSet<Name>, log: &mut Log) {
    let source = log.text;
    let has_caseless_heads = heads.iter().any(|head| head.contains(is_caseless));
    let is_symbol = |token: &Token| {
        !matches!(token.kind, Kind::Name | Kind::Sign(_) | Kind::Arrow) || heads.contains(&*token.text(source))
    };
    // Where several lines end so, the words after a `#` are a remark whatever they name.
    let is_hash = |pair: &[Token]| {
        pair[0].is('#') && pair[0].gap == Gap::Wide && pair[1].gap == Gap::Space && pair[1].kind == Kind::Name
    };
    let has_hashes = rules
        .iter()
        .flat_map(|rule| rule.body.windows(2))
        .filter(|pair| is_hash(pair) && !is_symbol(&pair[1]))
        .nth(1)
        .is_some();
    for rule in rules {
        let mut kept = Vec::with_capacity(rule.body.len());
        for line in rule.body.chunk_by(|_, next| next.gap != Gap::Line) {
            let after_symbols = line.iter().rposition(is_symbol).map_or(1, |last| last + 1);
            let begins = |&at: &usize| {
                line[at].gap == Gap::Wide && line[at - 1].kind != Kind::Bar
                    || line[at - 1].is(';') && log.at(line[at].span).starts_with(is_caseless)
            };
            let hash =
                line.windows(2).position(is_hash).filter(|&at| has_hashes && at > 0 && line[at - 1].kind != Kind::Bar);
            let is_aside = |pair: &[Token]| {
                matches!(log.at(pair[0].span), "注" | "注意") && pair[1].is(':') && !pair[0].is_glued()
            };
            let aside = line.windows(2).position(is_aside).filter(|&at| at > 0);
            let remark = hash
                .or(aside)
                .or_else(|| {
                    (after_symbols..line.len())
                        .filter(begins)
                        .take(3)
                        .find(|&at| is_remark(&line[at..], has_caseless_heads, source))
                })
                .or_else(|| (after_symbols..line.len()).find(|&at| line.get(at..at + 5).is_some_and(is_leader)));
            if let Some(span) = remark.map(|at| span_of(&line[at..])) {
                log.paint(span, Highlight::Comment);
                log.note(span, NoteKind::Remark);
            }
            kept.extend_from_slice(&line[..remark.unwrap_or(line.len())]);
        }
        rule.body = kept;
    }
}

/// `-----`, which leads the eye to a remark.
fn is_leader(tokens: &[Token]) -> bool {
    is_ruler(tokens) && is_one_word(tokens)
}

fn is_remark(tokens: &[Token], has_caseless_heads: bool, source: &str) -> bool {
    let text = |token: &Token| &source[token.span.range()];
    let words = tokens.iter().filter(|token| token.kind == Kind::Name && text(token).len() > 1).count();
    let is_phrase = |token: &Token| text(token).matches(is_caseless).count() >= 4;
    let has_phrase = tokens.iter().any(is_phrase);
    match tokens {
        [hash, next, ..] if hash.is('#') => has_phrase || words > usize::from(next.is_glued() && text(next).len() < 8),
        [a, b, ..] if a.is('-') && b.is('-') && b.is_glued() => has_phrase || words > 1,
        [open, .., close] if open.is('(') && close.is(')') => has_phrase,
        [arrow, next, ..] if arrow.kind == Kind::Arrow => is_phrase(next),
        [first, ..] => {
            text(first).starts_with(is_caseless)
                && source[span_of(tokens).range()].matches(is_caseless).count() >= 4
                && !has_caseless_heads
        }
        [] => false,
    }
}

/// Takes away `name -> any sequence of letters`, so that its head is a terminal.
pub fn drop_described_tokens(rules: &mut Vec<Written>, log: &mut Log) {
    let source = log.text;
    let counts = rule_counts(rules);
    let is_description = |rule: &mut Written| {
        let words = match &rule.body[..] {
            [open, words @ .., close] if open.is('[') && close.is(']') || open.is('(') && close.is(')') => words,
            words => words,
        };
        let is_word = |token: &Token| is_in_words(token) && !counts.contains_key(&*token.text(source));
        let begins = |start: &&str| source[span_of(words).range()].to_lowercase().starts_with(start);
        words.len() > 1 && counts[&rule.head] == 1 && words.iter().all(is_word) && DESCRIPTIONS.iter().any(begins)
    };
    for rule in rules.extract_if(1.min(rules.len()).., is_description) {
        log.paint(rule.head_span, Highlight::Terminal);
        log.paint(span_of(&rule.body), Highlight::Comment);
        log.note(span_of(&rule.body), NoteKind::DescribedToken(rule.head.clone()));
        log.meant.insert(rule.head);
    }
}

/// `any character but a newline` is no sequence of five terminals, nor is any run of words where those have quotes.
pub fn note_descriptions(bodies: &[Vec<Piece>], heads: &FxHashSet<Name>, is_ebnf: bool, log: &mut Log) {
    let is_word = |piece: &Piece| {
        piece.role == Role::Bare && piece.name.chars().all(char::is_lowercase) && !heads.contains(&piece.name)
    };
    let quotes_words =
        |piece: &Piece| piece.role == Role::Terminal && piece.name.matches(char::is_alphabetic).count() > 1;
    let has_quotes = is_ebnf && bodies.iter().flatten().any(quotes_words);
    for run in bodies.iter().flat_map(|body| body.split(|piece| !is_word(piece))) {
        if let [first, _, .., last] = run
            && (has_quotes || first.is("any"))
        {
            log.note(between(first.span, last.span), NoteKind::Description);
        }
    }
}
