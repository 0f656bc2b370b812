//! Lines to rules: which lines begin a rule, which continue one, and which only stand around.

use rustc_hash::FxHashSet;

use super::around::{self, Around};
use super::heads::{self, Opening, is_nameable, is_number, is_one_word};
use super::scan::{Gap, Kind, Line, Token};
use super::{name_of, open_quote, span_of};
use crate::grammar::{Name, Span};
use crate::notation::log::{Log, between};
use crate::notation::{FaultKind, Highlight, NoteKind};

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

pub fn rules(lines: Vec<Line>, log: &mut Log) -> (Vec<Written>, Around) {
    let lines = join_lone_heads(lines, log.text);
    let openings = openings(&lines, log.text);
    let begins = |index: &usize| openings[*index].as_ref().is_some_and(|opening| !opening.head.is_empty());
    let starts: Vec<usize> = (0..lines.len()).filter(begins).collect();
    let (Some(&first), Some(&last)) = (starts.first(), starts.last()) else {
        if let Some(line) = lines.iter().find(|line| line.tokens.len() > 1) {
            no_arrow(line, log);
        }
        return (Vec::new(), Around::default());
    };
    let margin = starts.iter().map(|&index| lines[index].indent).min().unwrap_or(0);
    let is_ended = |tokens: &[Token]| tokens.last().is_some_and(|last| last.is(';') || last.is('.'));
    let has_terminators = lines[first..].iter().filter(|line| is_ended(&line.tokens)).count() >= starts.len();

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
        let wants_more = rule.body.last().is_some_and(|last| last.kind == Kind::Bar) && index < last
            || has_terminators && !is_ended(&rule.body);
        if !after.is_empty() {
            after.push(line);
        } else if let Some(opening) = opening.filter(|opening| opening.head.is_empty()) {
            // An arrow under the arrow above gives another alternative.
            rule.body.push(Token { kind: Kind::Bar, gap: Gap::Line, span: tokens[opening.body - 1].span });
            rule.body.extend(&tokens[opening.body..]);
        } else if tokens.get(numbered).is_some_and(|token| token.kind == Kind::Bar) {
            rule.body.push(Token { gap: Gap::Line, ..tokens[numbered] });
            rule.body.extend(&tokens[numbered + 1..]);
        } else if is_ruler(tokens) {
            log.paint(span_of(tokens), Highlight::Comment);
        } else if (line.indent > margin
            || wants_more
            || is_last_alternative(rule, &lines[index..], log.text)
            || tokens.len() == 1 && is_ended(tokens))
            && !around::is_end(tokens, log.text)
        {
            rule.body.extend(tokens);
        } else if index < last {
            no_arrow(line, log);
        } else {
            after.push(line);
        }
    }
    let lead = &lines[first].tokens[..openings[first].as_ref().map_or(0, |opening| opening.head.start)];
    let opens_set = |tokens: &[Token]| tokens.last().is_some_and(|last| last.is('{'));
    if opens_set(lead) || first > 0 && opens_set(&lines[first - 1].tokens) {
        rules.last_mut().and_then(|rule| rule.body.pop_if(|last| last.is('}')));
    }
    let rules = split_at_inner_arrows(rules, log);
    let around = around::read(&lines[..first], lead, &after, &rules, log);
    (rules, around)
}

/// Whether the last line of the text follows a bar, and is no `END`.
fn is_last_alternative(rule: &Written, rest: &[Line], source: &str) -> bool {
    let ends_in_bar = rule.body.last().is_some_and(|last| last.kind == Kind::Bar);
    ends_in_bar && !around::is_end(&rest[0].tokens, source) && {
        let gap = &source[rule.span().end()..rest[0].tokens[0].span.start()];
        gap.matches('\n').count() <= 1
    }
}

fn is_ruler(tokens: &[Token]) -> bool {
    tokens.len() >= 3 && ['-', '=', '*'].iter().any(|&sign| tokens.iter().all(|token| token.is(sign)))
}

fn no_arrow(line: &Line, log: &mut Log) {
    let tokens = &line.tokens[heads::numbering(&line.tokens, log.text).min(line.tokens.len() - 1)..];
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
    } else if head[0].kind == Kind::Quoted {
        log.fault(head_span, FaultKind::TerminalHead(name.clone()));
    }
    if opening.head.start > 0 {
        log.paint(span_of(&tokens[..opening.head.start]), Highlight::Comment);
    }
    let arrow = span_of(&tokens[opening.head.end..opening.body]);
    Written { head: name, head_span, arrow, body: tokens[opening.body..].to_vec(), terminator: None }
}

/// yacc's style puts a head on a line of its own, and the colon on the next.
fn join_lone_heads(lines: Vec<Line>, source: &str) -> Vec<Line> {
    let mut joined: Vec<Line> = Vec::with_capacity(lines.len());
    for line in lines {
        let has_arrow = line.tokens[0].kind == Kind::Arrow || heads::weak_arrow(&line.tokens).is_some();
        let is_lone_head = |above: &&mut Line| {
            let word = &above.tokens[heads::numbering(&above.tokens, source)..];
            (above.indent < line.indent || above.indent == 0)
                && word.first().is_some_and(is_nameable)
                && is_one_word(word)
                && word.iter().all(|token| is_nameable(token) || token.is('-'))
        };
        match joined.last_mut().filter(|_| has_arrow && !is_ruler(&line.tokens)).filter(is_lone_head) {
            Some(above) => above.tokens.extend(line.tokens),
            None => joined.push(line),
        }
    }
    joined
}

/// `:` and `=` also stand in titles and bodies, so the text as a whole says where they are arrows.
fn openings(lines: &[Line], source: &str) -> Vec<Option<Opening>> {
    let has = |wanted: fn(&[Token]) -> bool| lines.iter().any(|line| line.tokens.windows(2).any(wanted));
    let spaced_names = has(|pair| pair[0].kind == Kind::Quoted && pair[1].is(','))
        || has(|pair| pair[0].is(',') && pair[1].kind == Kind::Quoted);
    let mut strong: Vec<_> = lines.iter().map(|line| heads::strong(&line.tokens, source)).collect();
    let mut weak: Vec<_> = lines.iter().map(|line| heads::weak(&line.tokens, source, spaced_names)).collect();
    let only_weak = || (0..lines.len()).filter(|&index| strong[index].is_none() && weak[index].is_some());
    let is_plain = |index: usize| {
        let opening = strong[index].as_ref();
        opening.is_some_and(|opening| !opening.is_labelled && is_one_word(&lines[index].tokens[opening.head.clone()]))
    };
    let is_strong = (0..lines.len()).any(is_plain) || strong.iter().flatten().count() >= only_weak().count().max(1);
    let sign = |index: usize, opening: &Opening| lines[index].tokens[opening.body - 1].kind;
    let main = if is_strong { &strong } else { &weak };
    let margin = (0..lines.len()).filter(|&index| main[index].is_some()).map(|index| lines[index].indent).min();
    let first = main.iter().position(Option::is_some).unwrap_or(0);
    let last = main.iter().rposition(Option::is_some).unwrap_or(0);

    let mut mentioned = FxHashSet::default();
    if only_weak().next().is_some() {
        for (line, opening) in lines.iter().zip(main) {
            let body = &line.tokens[opening.as_ref().map_or(0, |opening| opening.body)..];
            mentioned.extend(body.iter().filter(|token| is_nameable(token)).map(|token| token.text(source)));
        }
    }
    let is_symbol = |index: usize, opening: &Opening| {
        let name = lines[index].tokens[opening.head.start].text(source);
        name.starts_with('<') || mentioned.contains(&name) && (name.len() > 1 || name.starts_with(char::is_uppercase))
    };
    if is_strong {
        for (index, opening) in weak.into_iter().enumerate().filter_map(|(index, opening)| Some((index, opening?))) {
            let body = &lines[index].tokens[opening.body..];
            let is_within = first < index && index < last && !body.is_empty();
            let is_list = body.first().is_some_and(|token| token.is('{')) && !is_within;
            let is_rule = Some(lines[index].indent) <= margin
                && !is_list
                && (is_within || index > last && is_symbol(index, &opening) || opening.body - opening.head.end > 1);
            if strong[index].is_none() && is_rule {
                strong[index] = Some(opening);
            }
        }
        return strong;
    }
    // A first line such as `Grammar:` is a title, unless a body hangs under it.
    let is_title = weak.get(first).and_then(Option::as_ref).is_some_and(|opening| {
        let has_body = opening.body < lines[first].tokens.len() || weak.get(first + 1).is_none_or(Option::is_none);
        !has_body && !is_symbol(first, opening)
    });
    if is_title {
        weak[first] = None;
    }
    let usual = (0..lines.len()).find_map(|index| Some(sign(index, weak[index].as_ref()?)));
    for (index, opening) in weak.iter_mut().enumerate() {
        opening.take_if(|opening| Some(sign(index, opening)) != usual && Some(lines[index].indent) > margin);
    }
    weak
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
            if at < from + 2 || log.at(token.span) != log.at(rule.arrow) || !is_nameable(&body[at - 1]) {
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
        [.., number]
            if is_number(number, source) && source[number.span.range()].starts_with(|c| ('①'..='⒛').contains(&c)) =>
        {
            1
        }
        _ => 0,
    }
}
