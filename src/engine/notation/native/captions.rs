//! Lines between rules that are plainly no rules.

use super::heads::{self, is_number};
use super::tokens::{Kind, Token};
use crate::notation::chars::is_caseless;

/// Whether a token may stand in a line of prose.
pub fn is_in_words(token: &Token) -> bool {
    matches!(token.kind, Kind::Name | Kind::Sign('-' | '(' | ')' | ',' | '/' | '&'))
}

/// `Statements:` over a group of rules, or `2. Statements` where rules have no numbers.
pub fn is_caption(tokens: &[Token], rules_are_numbered: bool, source: &str) -> bool {
    let (number, rest) = tokens.split_at(heads::numbering(tokens, source));
    let is_section = !rules_are_numbered && number.len() > 1 && number.iter().any(|token| is_number(token, source));
    let words = match rest {
        [words @ .., colon] if colon.is(':') => words,
        _ if is_section => rest,
        _ => &[],
    };
    !words.is_empty() && words.iter().all(is_in_words)
}

/// Chinese words and a colon continue no rule, however far they are indented.
pub fn is_chinese_caption(tokens: &[Token], source: &str) -> bool {
    source[tokens[0].span.range()].starts_with(is_caseless)
        && tokens[tokens.len() - 1].is(':')
        && tokens.iter().all(|token| matches!(token.kind, Kind::Name | Kind::Sign(_)))
}

/// Words that signs mark as no rule: `• Lists`, `[Lists]`, `== Lists ==`, `-- lists` or `;; lists`.
pub fn is_set_off(tokens: &[Token]) -> bool {
    let is_marked = match tokens {
        [open, next, .., close] if open.is('[') => next.is_glued() && close.is(']'),
        [Token { kind: Kind::Sign(sign), .. }, next, ..] => {
            "·•●○◆◇■►➢【".contains(*sign) || "-=*;".contains(*sign) && next.is(*sign) && next.is_glued()
        }
        _ => false,
    };
    is_marked && tokens.iter().all(|token| matches!(token.kind, Kind::Name | Kind::Sign(_)))
}

pub fn is_ruler(tokens: &[Token]) -> bool {
    tokens.len() >= 3 && ['-', '=', '*'].iter().any(|&sign| tokens.iter().all(|token| token.is(sign)))
}
