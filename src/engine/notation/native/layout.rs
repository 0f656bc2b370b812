//! Lines to rules: which lines begin a rule, which continue one, and which only stand around.

use std::borrow::Cow;
use std::cell::OnceCell;

use rustc_hash::{FxHashMap, FxHashSet};

use super::around::{self, Around};
use super::captions::{is_caption, is_chinese_caption, is_in_words, is_ruler, is_set_off};
use super::heads::{self, Opening, is_nameable, is_number, is_one_word};
use super::openings::{join_lone_heads, openings};
use super::tokens::{Gap, Kind, Line, Token};
use super::{extent, follows_blank_line};
use super::{name_of, open_quote, span_of};
use crate::grammar::{Name, Span};
use crate::notation::chars::is_circled_number;
use crate::notation::log::{Log, between};
use crate::notation::{FaultKind, Highlight, NoteKind};

/// So many lines that are no rules show that a text is in no known notation.
const MOSTLY_ELSE: usize = 8;

/// A rule as it stands in the text.
pub struct Written {
    pub head: Name,
    pub head_span: Span,
    pub arrow: Span,
    /// All its alternatives.
    pub body: Vec<Token>,
    /// The sign that ended it, once that is known to be no terminal.
    pub terminator: Option<Token>,
}

impl Written {
    pub fn span(&self) -> Span {
        between(self.head_span, self.terminator.as_ref().or(self.body.last()).map_or(self.arrow, |last| last.span))
    }
}

/// How many rules each head has.
pub fn rule_counts(rules: &[Written]) -> FxHashMap<Name, usize> {
    let mut counts = FxHashMap::default();
    rules.iter().for_each(|rule| *counts.entry(rule.head.clone()).or_default() += 1);
    counts
}

pub fn rules(lines: Vec<Line>, is_spaced: bool, log: &mut Log) -> (Vec<Written>, Around) {
    let mut lines = join_lone_heads(lines, log.text);
    let length = lines.len();
    let preface = extent::preface(&lines, log.text);
    if !is_spaced {
        extent::cut_appendix(&mut lines, preface, log);
    }
    let openings: Vec<_> = std::iter::repeat_n(None, preface).chain(openings(&lines[preface..], log)).collect();
    let has_weak_arrows = !lines.iter().any(|line| line.has(Kind::Arrow));
    let begins = |index: &usize| openings[*index].as_ref().is_some_and(|opening| !opening.head.is_empty());
    let starts: Vec<usize> = (0..lines.len()).filter(begins).collect();
    let (Some(&first), Some(&last)) = (starts.first(), starts.last()) else {
        match lines.iter().find(|line| line.tokens.len() > 1) {
            Some(line) if lines.len() > MOSTLY_ELSE && long_head(&line.tokens).is_none() => {
                log.fault(span_of(&line.tokens), FaultKind::UnknownLayout)
            }
            Some(line) => no_arrow(line, has_weak_arrows, log),
            None => {}
        }
        return (Vec::new(), Around::default());
    };
    let margin = starts.iter().map(|&index| lines[index].indent).min().unwrap_or(0);
    let is_ended = |tokens: &[Token]| tokens.last().is_some_and(|last| last.is(';') || last.is('.'));
    let has_terminators = starts[1..].iter().all(|&start| is_ended(&lines[start - 1].tokens))
        && lines[last..].iter().any(|line| is_ended(&line.tokens));

    let are_numbered = openings.iter().flatten().filter(|opening| opening.head.start > 0).count() * 2 > starts.len();

    let source = log.text;
    let head_of = |&start: &usize| Some(lines[start].tokens[openings[start].as_ref()?.head.start].text(source));
    let heads: FxHashSet<_> = starts.iter().filter_map(head_of).collect();
    let is_prose = |tokens: &[Token]| !tokens.iter().any(|token| heads.contains(&token.text(source)));

    let mentioned = OnceCell::new();
    // A rule that lacks its arrow has a head that some body uses, so this is never one.
    let is_lone_prose = |index: usize| {
        let tokens = &lines[index].tokens;
        let word = tokens[heads::numbering(tokens, source).min(tokens.len() - 1)].text(source);
        follows_blank_line(&lines, index, source)
            && begins(&(index + 1))
            && tokens.iter().all(is_in_words)
            && word.len() > 2
            && !mentioned.get_or_init(|| bodies(&lines, &openings, source)).contains(&word)
    };

    let mut rules: Vec<Written> = Vec::with_capacity(starts.len());
    let (mut indent, mut after) = (margin, Vec::new());
    for (index, line) in lines.iter().enumerate().skip(first) {
        let tokens = line.tokens.as_slice();
        let opening = openings[index].as_ref();
        let is_head = |opening: &&Opening| {
            let hangs = !rules.is_empty() && line.indent > indent + 1;
            !opening.head.is_empty() && (is_one_word(&tokens[opening.head.clone()]) || !hangs)
        };
        if let Some(opening) = opening.filter(is_head) {
            rules.push(open(tokens, opening, log));
            indent = line.indent;
            continue;
        }
        let Some(rule) = rules.last_mut() else { continue };
        let numbered = usize::from(is_number(&tokens[0], log.text)) * heads::numbering(tokens, log.text);
        let wants_more = has_terminators && !is_ended(&rule.body);
        if !after.is_empty() {
            after.push(line);
        } else if let Some(opening) = opening.filter(|opening| opening.head.is_empty()) {
            // An arrow under the arrow above gives another alternative.
            rule.body.push(Token { kind: Kind::Bar, gap: Gap::Line, span: tokens[opening.body - 1].span });
            rule.body.extend(&tokens[opening.body..]);
        } else if let Some(length) = repeated_arrow(rule, tokens, source).filter(|_| !is_spaced) {
            log.note_once(span_of(&tokens[..length]), NoteKind::ArrowIsBar);
            rule.body.push(Token { kind: Kind::Bar, gap: Gap::Line, span: span_of(&tokens[..length]) });
            rule.body.extend(&tokens[length..]);
        } else if tokens.get(numbered).is_some_and(|token| token.kind == Kind::Bar) {
            rule.body.push(Token { gap: Gap::Line, ..tokens[numbered] });
            rule.body.extend(&tokens[numbered + 1..]);
        } else if is_ruler(tokens) {
            log.paint(span_of(tokens), Highlight::Comment);
        } else if index < last && begins(&(index + 1)) && is_chinese_caption(tokens, source) && is_prose(tokens) {
            log.paint(span_of(tokens), Highlight::Comment);
            log.note(span_of(tokens), NoteKind::Title);
        } else if (line.indent > margin
            || wants_more
            || follows_bar(rule, tokens, log.text)
            || tokens.len() == 1 && is_ended(tokens))
            && !around::is_end(tokens, log.text)
        {
            rule.body.extend(tokens);
        } else if index < last
            && (is_caption(tokens, are_numbered, source)
                || (is_set_off(tokens) || is_ruler(&lines[index + 1].tokens) || is_lone_prose(index))
                    && is_prose(tokens))
        {
            log.paint(span_of(tokens), Highlight::Comment);
            log.note(span_of(tokens), NoteKind::Title);
        } else if index < last {
            no_arrow(line, has_weak_arrows, log);
        } else {
            after.push(line);
        }
    }
    // Colons in a text that is mostly something else are no arrows.
    let is_weak = openings[first].as_ref().is_some_and(|opening| lines[first].tokens[opening.body - 1].is(':'));
    if is_weak && after.len() >= rules.len().max(3) {
        after.iter().for_each(|line| no_arrow(line, has_weak_arrows, log));
    } else if are_settings(&rules, length, source) {
        log.fault(span_of(&lines[0].tokens), FaultKind::UnknownLayout);
    }
    let lead = &lines[first].tokens[..openings[first].as_ref().map_or(0, |opening| opening.head.start)];
    let opens_set = |tokens: &[Token]| tokens.last().is_some_and(|last| last.is('{'));
    let closes_below = after.first().is_some_and(|line| line.tokens[0].is('}'));
    if !closes_below && (opens_set(lead) || first > 0 && opens_set(&lines[first - 1].tokens)) {
        rules.last_mut().and_then(|rule| rule.body.pop_if(|last| last.is('}')));
    }
    let rules = split_at_inner_arrows(rules, log);
    let around = around::read(&lines[..first], lead, &after, &rules, log);
    (rules, around)
}

/// Whether a long text's `=` and `:` only give values to keys, which no value ever names.
fn are_settings(rules: &[Written], lines: usize, source: &str) -> bool {
    let heads: FxHashSet<&str> = rules.iter().map(|rule| &*rule.head).collect();
    let is_plain = |rule: &Written| {
        matches!(&source[rule.arrow.range()], "=" | ":") && rule.body.iter().all(|token| token.kind != Kind::Bar)
    };
    let names_head = |rule: &Written| {
        let body = source[rule.arrow.end()..rule.span().end()].trim();
        heads.iter().any(|head| body.contains(head))
    };
    lines > MOSTLY_ELSE
        && heads.len() <= MOSTLY_ELSE
        && rules.iter().all(is_plain)
        && (rules.len() == 1 || heads.len() > 1 && !rules.iter().any(names_head))
}

/// The tokens that follow an arrow or a bar.
fn bodies<'a>(lines: &[Line], openings: &[Option<Opening>], source: &'a str) -> FxHashSet<Cow<'a, str>> {
    let body = |(line, opening): (&Line, &Option<Opening>)| {
        let bar = line.tokens.iter().position(|token| token.kind == Kind::Bar);
        let from = opening.as_ref().map(|opening| opening.body).or(bar).unwrap_or(line.tokens.len());
        line.tokens[from..].iter().map(|token| token.text(source)).collect::<Vec<_>>()
    };
    lines.iter().zip(openings).flat_map(body).collect()
}

/// The length of the `:` or `=` that begins a line, if its rule has that arrow and is no `a ? b : c`.
fn repeated_arrow(rule: &Written, line: &[Token], source: &str) -> Option<usize> {
    let length = heads::weak_arrow(line).filter(|&length| line.get(length).is_some_and(|next| !next.is_glued()))?;
    let is_conditional = rule.body.iter().rev().take(3).any(|token| token.is('?') && !token.is_glued());
    (source[span_of(&line[..length]).range()] == source[rule.arrow.range()] && !is_conditional).then_some(length)
}

/// Whether a line comes right after one that ends in a bar.
fn follows_bar(rule: &Written, line: &[Token], source: &str) -> bool {
    let bar = rule.body.last().filter(|last| last.kind == Kind::Bar);
    bar.is_some_and(|bar| source[bar.span.end()..line[0].span.start()].matches('\n').nth(1).is_none())
}

/// The words of `two words : body`.
fn long_head(tokens: &[Token]) -> Option<Span> {
    let words = tokens.iter().take(4).take_while(|token| is_nameable(token)).count();
    let has_body = heads::weak_arrow(&tokens[words..]).is_some_and(|length| words + length < tokens.len());
    (words > 1 && has_body).then(|| span_of(&tokens[..words]))
}

fn no_arrow(line: &Line, has_weak_arrows: bool, log: &mut Log) {
    let tokens = &line.tokens[heads::numbering(&line.tokens, log.text).min(line.tokens.len() - 1)..];
    if let Some(head) = long_head(tokens).filter(|_| has_weak_arrows) {
        return log.fault(head, FaultKind::LongHead);
    }
    let kind = match tokens[0].kind {
        Kind::Arrow | Kind::Bar => FaultKind::NoHead,
        _ => FaultKind::NoArrow(name_of(&tokens[..1], log)),
    };
    log.fault(span_of(tokens), kind);
}

fn open(tokens: &[Token], opening: &Opening, log: &mut Log) -> Written {
    let head = &tokens[opening.head.clone()];
    let head_span = span_of(head);
    let is_weak = tokens[opening.body - 1].kind != Kind::Arrow;
    let name = if is_weak && !is_one_word(head) {
        let words: Vec<Name> = head.chunk_by(|_, b| b.is_glued()).map(|word| name_of(word, log)).collect();
        log.name(&words.join(" "))
    } else {
        name_of(head, log)
    };
    let is_sequence = head.len() > 1 && head.iter().any(|token| matches!(token.kind, Kind::Angled | Kind::Quoted));
    if !is_weak && !is_one_word(head) || is_sequence && head.iter().filter(|token| is_nameable(token)).count() > 1 {
        log.fault(head_span, FaultKind::LongHead);
    } else if head.last().is_some_and(|last| last.is(',')) {
        log.fault(head_span, FaultKind::HeadIsNoName(name.clone()));
    } else if head[0].kind == Kind::Quoted {
        log.fault(head_span, FaultKind::TerminalHead(name.clone()));
    }
    if opening.head.start > 0 {
        log.paint(span_of(&tokens[..opening.head.start]), Highlight::Comment);
    }
    let arrow =
        tokens[opening.head.end..opening.body].first().map_or(Span::new(head_span.end(), head_span.end()), |first| {
            between(first.span, tokens[opening.body - 1].span)
        });
    Written { head: name, head_span, arrow, body: tokens[opening.body..].to_vec(), terminator: None }
}

/// `S -> A B; A -> a` is two rules, but `e -> e -> id` is one.
fn split_at_inner_arrows(rules: Vec<Written>, log: &mut Log) -> Vec<Written> {
    let heads: FxHashSet<Name> = rules.iter().map(|rule| rule.head.clone()).collect();
    let is_separator = |token: &Token| matches!(token.kind, Kind::Sign(';' | ',' | '.' | '、'));
    let mut split = Vec::with_capacity(rules.len());
    for mut rule in rules {
        let body = std::mem::take(&mut rule.body);
        let mut from = 0;
        for (at, token) in body.iter().enumerate() {
            if token.kind == Kind::OpenQuote {
                open_quote(token, log);
            }
            let is_arrow = token.kind != Kind::Bar && log.at(token.span) == log.at(rule.arrow);
            if at < from + 2 || !is_arrow || !is_nameable(&body[at - 1]) {
                continue;
            }
            let head = &body[at - 1];
            let end = at - 1 - number_before(&body[from + 1..at - 1], log.text);
            let name = name_of(&body[at - 1..at], log);
            let is_separated = is_separator(&body[end - 1]);
            let begins_rule = if token.kind == Kind::Arrow {
                let lacks_rule = !heads.contains(&name) && name.starts_with(|c: char| c.is_uppercase() || c == '<');
                body[end - 1].kind != Kind::Bar
                    && (is_separated || end < at - 1 || head.gap == Gap::Wide || head.gap == Gap::Space && lacks_rule)
            } else {
                is_separated
                    && !body[end - 1].is(',')
                    && body.last().is_some_and(|last| last.kind == body[end - 1].kind)
            };
            if begins_rule {
                log.note_once(head.span, NoteKind::RuleWithinLine(name.clone()));
                let next =
                    Written { head: name, head_span: head.span, arrow: token.span, body: Vec::new(), terminator: None };
                rule.terminator = is_separated.then(|| body[end - 1]);
                rule.body = body[from..end - usize::from(is_separated)].to_vec();
                split.push(std::mem::replace(&mut rule, next));
                from = at + 1;
            }
        }
        rule.body = if from == 0 { body } else { body[from..].to_vec() };
        split.push(rule);
    }
    split
}

/// How many tokens of a rule's number, `(2)` or `2.`, end these.
pub fn number_before(tokens: &[Token], source: &str) -> usize {
    match tokens {
        [.., open, number, close] if open.is('(') && close.is(')') && is_number(number, source) => 3,
        [.., number, close]
            if (close.is('.') || close.is(')')) && is_number(number, source) && number.gap >= Gap::Wide =>
        {
            2
        }
        [.., number] if source[number.span.range()].starts_with(is_circled_number) => 1,
        _ => 0,
    }
}
