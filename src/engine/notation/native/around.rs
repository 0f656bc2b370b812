//! What stands around rules: titles, headings, the lists of lab exercises, and signs that end rules.

use rustc_hash::FxHashSet;

use super::heads::{heading, is_nameable, is_number, is_one_word};
use super::layout::{Written, number_before};
use super::scan::{Gap, Kind, Line, Token};
use super::{name_of, span_of};
use crate::grammar::{Name, Span};
use crate::notation::log::Log;
use crate::notation::{Highlight, NoteKind};

#[derive(Default)]
pub struct Around {
    pub start: Option<(Name, Span)>,
    /// The terminals that a lab layout lists. In that layout, `e` is the empty string.
    pub terminals: Option<Vec<Name>>,
}

pub fn is_end(tokens: &[Token], source: &str) -> bool {
    matches!(tokens, [word] if &source[word.span.range()] == "END" && word.gap == Gap::Line)
}

fn words(line: &Line, log: &mut Log) -> Vec<Name> {
    line.tokens.chunk_by(|_, b| b.is_glued()).map(|word| name_of(word, log)).collect()
}

/// Reads the lines before the rules, what leads the first rule on its line, and the lines after.
pub fn read(before: &[Line], lead: &[Token], after: &[&Line], rules: &[Written], log: &mut Log) -> Around {
    let source = log.text;
    let heads: FxHashSet<&str> = rules.iter().map(|rule| &*rule.head).collect();
    let is_count = |line: &Line| line.tokens.iter().all(|token| is_number(token, source));
    let mut around = Around::default();
    let mut lab: Option<Span> = None;
    let mut has_nonterminals = false;
    let is_listed = before.iter().filter(|line| !is_count(line)).count() >= 2 && before.last().is_some_and(is_count);
    for line in before {
        let span = span_of(&line.tokens);
        log.paint(span, Highlight::Comment);
        let words = words(line, log);
        let is_head = |word: &Name| heads.contains(&**word);
        if let Some(start) = named_start(&line.tokens, source).filter(|start| heads.contains(&*start.text(source))) {
            around.start = Some((name_of(&[*start], log), start.span));
            continue;
        } else if is_count(line) {
        } else if words.len() == 1 && is_head(&words[0]) && around.start.is_none() {
            around.start = Some((words[0].clone(), span));
            continue;
        } else if !has_nonterminals && words.iter().all(is_head) && (is_listed || words.len() >= heads.len()) {
            has_nonterminals = true;
        } else if has_nonterminals && around.terminals.is_none() {
            around.terminals = Some(words);
        } else {
            let may_be_rule = line.tokens.iter().any(|token| matches!(token.kind, Kind::Bar | Kind::Arrow))
                || line.tokens.iter().any(|token| heads.contains(&*token.text(source)))
                    && !line.tokens.iter().any(|token| token.is(':') || token.is('='));
            log.note(span, if may_be_rule { NoteKind::SkippedLine } else { NoteKind::Title });
            continue;
        }
        lab.get_or_insert(span);
    }
    if let Some(start) = heading(lead, source) {
        around.start = Some((name_of(&[*start], log), start.span));
    }
    for line in after {
        let span = span_of(&line.tokens);
        log.paint(span, Highlight::Comment);
        let is_start = is_one_word(&line.tokens) && heads.contains(&*name_of(&line.tokens, log));
        if is_end(&line.tokens, source) {
            lab.get_or_insert(span);
        } else if is_start && lab.is_some() && around.start.is_none() {
            around.start = Some((name_of(&line.tokens, log), span));
        } else if around.terminals.is_some() && log.input.is_none() {
            log.input = Some(log.at(span).to_owned());
        } else if !matches!(line.tokens.as_slice(), [brace] if brace.is('}')) {
            log.note(span, NoteKind::SkippedLine);
        }
    }
    if let Some(span) = lab {
        log.note(span, NoteKind::LabLayout);
    }
    around
}

/// The `S` of `G[S]:`, `start: S` or `G = (N, T, P, S)`.
fn named_start<'t>(tokens: &'t [Token], source: &str) -> Option<&'t Token> {
    let says_start = |label: &[Token]| {
        let label = source[span_of(label).range()].to_lowercase();
        ["start", "开始符", "起始符"].iter().any(|word| label.contains(word))
    };
    heading(tokens, source).or(match tokens {
        [label @ .., sign, start] if !label.is_empty() && (sign.is(':') || sign.is('=')) && says_start(label) => {
            Some(start).filter(|start| is_nameable(start))
        }
        [g, equals, open, .., p, comma, start, close]
            if g.text(source).ends_with('G') && equals.is('=') && open.is('(') && comma.is(',') && close.is(')') =>
        {
            Some(if start.text(source) == "P" && is_nameable(p) { p } else { start })
        }
        _ => None,
    })
}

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
        let is_terminator = |last: &mut Token| match found {
            Some(sign) => last.is(sign) || index + 1 == count && last.is('.'),
            None => last.is(';') && last.gap == Gap::Line,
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
    sign != ',' && (ended == rules.len() && rules.iter().any(ends_with) || is_usual) || sign != '.' && separates
}
