//! What ends a rule and is no symbol: its number, or a `.`, `;` or `,`.

use super::layout::{Written, number_before};
use super::span_of;
use super::tokens::{Gap, Kind, Token};
use crate::notation::log::Log;
use crate::notation::{Highlight, NoteKind};

/// Drops the numbers that some put after each rule: `E -> T   (2)`.
pub fn drop_trailing_numbers(rules: &mut [Written], log: &mut Log) {
    let length = |rule: &Written| {
        let length = number_before(&rule.body, log.text);
        Some(length).filter(|&length| length > 0 && !rule.body[rule.body.len() - length].is_glued())
    };
    let lengths: Option<Vec<usize>> = rules.iter().map(length).collect();
    for (rule, length) in rules.iter_mut().zip(lengths.filter(|lengths| lengths.len() > 1).unwrap_or_default()) {
        let number = rule.body.split_off(rule.body.len() - length);
        log.paint(span_of(&number), Highlight::Comment);
    }
}

/// Drops the `.`, `;` or `,` that ends rules.
pub fn drop_terminators(rules: &mut [Written], log: &mut Log) {
    let found = ['.', ';', ','].into_iter().find(|&sign| terminates(sign, rules));
    let count = rules.len();
    for (index, rule) in rules.iter_mut().enumerate().filter(|(_, rule)| rule.terminator.is_none()) {
        let follows_bar = matches!(rule.body[..], [.., bar, _] if bar.kind == Kind::Bar) || rule.body.len() == 1;
        let is_terminator = |last: &mut Token| match found {
            Some(sign) => last.is(sign) || index + 1 == count && last.is('.'),
            None => last.gap == Gap::Line && (last.is(';') || last.is('.') && index + 1 == count && !follows_bar),
        };
        rule.terminator = rule.body.pop_if(is_terminator);
        if let Some(Token { kind: Kind::Sign(sign), span, .. }) = rule.terminator {
            log.note_once(span, NoteKind::Terminator(sign));
        }
    }
}

fn terminates(sign: char, rules: &[Written]) -> bool {
    let ends_with = |rule: &Written| rule.body.last().is_some_and(|last| last.is(sign));
    let is_ended = |rule: &&Written| rule.terminator.is_some() || ends_with(rule);
    let has = |wanted: &dyn Fn(&Token, &Token) -> bool| {
        rules.iter().any(|rule| rule.body.windows(2).any(|pair| wanted(&pair[0], &pair[1])))
    };
    let Some((_, others)) = rules.split_last() else { return false };
    let is_doubled = rules.iter().any(|rule| matches!(&rule.body[..], [.., a, b] if a.is(sign) && b.is(sign)));
    // In `S -> a ; | b ;` it ends alternatives, and so is a terminal.
    if has(&|a, b| a.is(sign) && b.kind == Kind::Bar) && !is_doubled {
        return false;
    }
    let ended = rules.iter().filter(is_ended).count();
    let has_quotes = rules.iter().flat_map(|rule| &rule.body).any(|token| token.kind == Kind::Quoted);
    let ends_sentence = rules.last().and_then(|rule| rule.body.last()).is_some_and(|last| last.is('.'));
    let separates = others.iter().all(|rule| is_ended(&rule))
        && others.iter().any(ends_with)
        && (ends_sentence || sign == ',' && others.len() > 1 || others.len() > 2);
    let is_usual = has_quotes && ended * 2 > rules.len() && !has(&|a, _| a.is(sign));
    // Some give each alternative a line, and end only the last of each head's.
    let groups = || rules.chunk_by(|a, b| a.head == b.head);
    let ends_groups =
        groups().count() == ended && ended > 2 && groups().all(|group| group.last().is_some_and(ends_with));
    sign != ',' && (ended == rules.len() && rules.iter().any(ends_with) || is_usual || ends_groups)
        || sign != '.' && separates
}
