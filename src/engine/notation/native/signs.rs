//! Whether a text that does not say so is EBNF. In a plain grammar, brackets are terminals.

use rustc_hash::FxHashSet;

use super::empty::is_empty_spelling;
use super::heads::is_nameable;
use super::layout::Written;
use super::pieces::is_dots;
use super::ranges::class_length;
use super::span_of;
use super::tokens::{Kind, Token};
use crate::grammar::{Name, Span};
use crate::notation::NoteKind;
use crate::notation::chars::{fold_word, single};
use crate::notation::log::Log;

/// How an author writes terminals.
pub struct Habits {
    /// The signs that stand in quotes somewhere.
    quoted: FxHashSet<char>,
    pub has_quotes: bool,
    /// Whether a sign that EBNF has no use for stands without quotes.
    pub has_bare_signs: bool,
    /// Whether commas join all symbols, as in ISO 14977.
    pub is_iso: bool,
    /// Whether a token such as `LPAREN` stands for the round bracket.
    pub names_round_brackets: bool,
    /// Whether the author leaves brackets and other signs bare, and seldom needs EBNF.
    /// Then each kind of bracket must show its use.
    pub doubts_brackets: bool,
}

impl Habits {
    pub fn new(rules: &[Written], source: &str) -> Self {
        let tokens = || rules.iter().flat_map(|rule| &rule.body);
        let pairs = || rules.iter().flat_map(|rule| rule.body.windows(2)).map(|pair| (&pair[0], &pair[1]));
        let quotes = || tokens().filter(|token| token.kind == Kind::Quoted);
        let is_atom = |token: &Token| is_nameable(token) || token.kind == Kind::Quoted;
        let lacks_comma = |(a, b): (&Token, &Token)| {
            (is_atom(a) || matches!(a.kind, Kind::Sign(')' | ']' | '}')))
                && (is_atom(b) || matches!(b.kind, Kind::Sign('(' | '[' | '{')))
                && !(a.kind == Kind::Name && b.kind == Kind::Name)
        };
        let has_quotes = quotes().next().is_some();
        let has_bare_signs =
            tokens().any(|token| matches!(token.kind, Kind::Sign(sign) if !"()[]{}?*+,-~.…".contains(sign)));
        let is_iso = has_quotes
            && match (pairs().filter(|(a, _)| a.is(',')).count(), pairs().filter(|&pair| lacks_comma(pair)).count()) {
                (0, _) => false,
                (_, 0) if rules.iter().all(|rule| rule.terminator.is_some()) => true,
                (commas, lacking) => commas > 10 * (lacking + 1),
            };
        let quotes_brackets = quotes().any(|token| token.text(source).contains(['(', ')', '[', ']', '{', '}']));
        let doubts_brackets = !quotes_brackets
            && (has_bare_signs || !has_quotes)
            && rules.iter().filter(|rule| needs_no_ebnf(rule, source)).nth(1).is_some();
        let is_round = |token: &Token| {
            ["lparen", "l_paren", "lpar", "left_paren"]
                .iter()
                .any(|name| source[token.span.range()].eq_ignore_ascii_case(name))
        };
        let names_round_brackets = tokens().any(is_round);
        let quoted = quotes().filter_map(|token| single(&token.text(source))).filter(char::is_ascii_punctuation);
        Self { quoted: quoted.collect(), has_quotes, has_bare_signs, is_iso, names_round_brackets, doubts_brackets }
    }

    pub fn quotes(&self, sign: char) -> bool {
        self.quoted.contains(&sign)
    }

    pub fn quotes_any_sign(&self) -> bool {
        !self.quoted.is_empty()
    }

    /// Whether signs that are terminals always have quotes.
    pub fn quotes_signs(&self) -> bool {
        self.quotes_any_sign() && !self.has_bare_signs || self.is_iso
    }
}

pub fn closer(open: char) -> Option<char> {
    "([{".find(open).map(|index| char::from(b")]}"[index]))
}

/// Decides, and notes the sign that it went by.
pub fn is_ebnf(rules: &[Written], heads: &FxHashSet<Name>, habits: &Habits, log: &mut Log) -> bool {
    let source = log.text;
    let has_angles = heads.iter().any(|head| head.starts_with('<'));
    let mut bracket: Option<Span> = None;
    let mut sign = None;
    let mut class = None;
    for rule in rules {
        let body = rule.body.as_slice();
        let mut open: Vec<(usize, bool)> = Vec::new();
        for (at, token) in body.iter().enumerate() {
            let is_sign = match token.kind {
                Kind::Bar => {
                    open.last_mut().into_iter().for_each(|(_, has_bar)| *has_bar = true);
                    false
                }
                _ if begins_choice(body, at) && ends_choice(body, at) => false,
                Kind::Sign('(' | '[' | '{') => {
                    open.push((at, false));
                    false
                }
                Kind::Sign(close @ (')' | ']' | '}')) => match open.pop() {
                    Some((from, has_bar)) if matches!(body[from].kind, Kind::Sign(c) if closer(c) == Some(close)) => {
                        if class_length(&body[from..], source).is_some() {
                            class.get_or_insert(span_of(&body[from..=at]));
                        } else if close != ')' && at > from + 1 {
                            bracket.get_or_insert(body[from].span);
                        }
                        if is_group(body, from, at, has_bar, habits, has_angles, source) {
                            sign.get_or_insert(span_of(&body[from..=at]));
                        }
                        false
                    }
                    _ => {
                        open.clear();
                        false
                    }
                },
                Kind::Sign('*' | '+' | '?') => is_postfix(rule, at, heads, habits, source),
                Kind::Sign(',') => habits.is_iso,
                _ => {
                    at > 0 && body[at - 1].kind == Kind::Quoted && is_dots(&body[at..]) && is_quoted_range(&body[at..])
                }
            };
            if is_sign {
                sign.get_or_insert(token.span);
            }
        }
        if sign.is_some() {
            break;
        }
    }
    let bracket = bracket.filter(|_| habits.has_quotes || has_angles);
    let is_likely = || habits.quotes_signs() || !rules.iter().any(|rule| needs_no_ebnf(rule, source));
    match (sign.or(class.or(bracket).filter(|_| is_likely())), bracket) {
        (Some(span), _) => log.note(span, NoteKind::ReadAsEbnf),
        (None, Some(span)) => {
            log.note(span, NoteKind::MayBeEbnf(fold_word(log.at(span)).into()));
            return false;
        }
        (None, None) => return false,
    }
    true
}

fn is_quoted_range(dots: &[Token]) -> bool {
    dots.iter().take(5).find(|token| token.kind != dots[0].kind).is_some_and(|token| token.kind == Kind::Quoted)
}

fn begins_choice(body: &[Token], at: usize) -> bool {
    at == 0 || body[at - 1].kind == Kind::Bar
}

fn ends_choice(body: &[Token], at: usize) -> bool {
    body.get(at + 1).is_none_or(|next| matches!(next.kind, Kind::Bar | Kind::Action))
}

/// Whether a pair of brackets makes no sense as terminals.
fn is_group(
    body: &[Token],
    open: usize,
    close: usize,
    has_bar: bool,
    habits: &Habits,
    has_angles: bool,
    source: &str,
) -> bool {
    let Kind::Sign(bracket) = body[open].kind else { return false };
    let inside = &body[open + 1..close];
    let (Some(first), Some(last)) = (inside.first(), inside.last()) else { return false };
    if has_bar {
        let is_whole = bracket == '(' && begins_choice(body, open) && ends_choice(body, close);
        return (!is_whole || habits.quotes_signs()) && first.kind != Kind::Bar && last.kind != Kind::Bar;
    }
    let repeats = open > 0 && is_nameable(last) && last.text(source) == body[open - 1].text(source);
    habits.quotes(bracket)
        || bracket == '{' && repeats && (inside.len() > 1 || has_angles || habits.has_quotes)
        || bracket != '(' && inside.len() > 1 && (first.is(',') || first.text(source) == "else")
}

/// Whether a `*`, `+` or `?` makes no sense as a terminal.
fn is_postfix(rule: &Written, at: usize, heads: &FxHashSet<Name>, habits: &Habits, source: &str) -> bool {
    let (body, operator) = (&rule.body, &rule.body[at]);
    let Some(before) = at.checked_sub(1).map(|before| &body[before]) else { return false };
    let next = body.get(at + 1);
    let is_last = ends_choice(body, at) || next.is_some_and(|next| matches!(next.kind, Kind::Sign(')' | ']' | '}')));
    let hangs = operator.is_glued() && (is_last || next.is_some_and(|next| !next.is_glued()));
    let has_long_names = rule.head.trim_end_matches('\'').chars().nth(1).is_some();
    match before.kind {
        Kind::Sign(')' | ']' | '}') => {
            hangs && (habits.has_quotes || has_long_names) || is_last && habits.quotes_signs()
        }
        Kind::Quoted => hangs,
        Kind::Name | Kind::Angled => {
            let name = before.text(source);
            let is_other_head = heads.contains(&*name);
            let hangs = hangs && !heads.contains(&*fold_word(&source[before.span.start()..operator.span.end()]));
            hangs
                && *name != *rule.head
                && (habits.has_quotes || has_long_names && is_other_head && (is_last || operator.is('?')))
        }
        _ => false,
    }
}

/// Whether a rule spells ε or makes a list by recursion, as those who have EBNF seldom do.
fn needs_no_ebnf(rule: &Written, source: &str) -> bool {
    let is_head = |token: &Token| token.text(source) == *rule.head;
    rule.body.split(|token| token.kind == Kind::Bar).any(|choice| match choice {
        [] => true,
        [only] => is_empty_spelling(&only.text(source)) || only.is('@') || only.is('$'),
        [first, .., last] => is_head(first) || choice.len() <= 3 && is_head(last),
    })
}
