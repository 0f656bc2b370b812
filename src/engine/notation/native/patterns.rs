//! Rules that are regular expressions, as `number -> [0-9]+`. Each defines a token.

use std::ops::Range;

use indexmap::IndexMap;

use super::heads::{is_nameable, parts};
use super::tokens::{Kind, Line, Token};
use super::{name_of, span_of};
use crate::grammar::Pattern;
use crate::notation::log::Log;
use crate::notation::{Highlight, NoteKind};

/// What no sequence of symbols has.
const SIGNS: &[&str] = &["a-z", "A-Z", "0-9", "1-9", "\\d", "\\w", "[^", ".*", "\\t"];

/// No more lines are taken for one expression.
const LONGEST_RULE: usize = 20;

/// `([a-z] | [A-Z])+` and `[a-z | A-Z]+` without their spaces, if all else is brackets and operators.
fn closed_up(regex: &str) -> Option<String> {
    let mut closed = String::new();
    for (index, part) in regex.split_inclusive(['[', ']']).enumerate() {
        if index % 2 == 1 {
            closed += &part.replace(" | ", "");
        } else if part.chars().all(|c| "()|*+?[ ".contains(c)) {
            closed += &part.replace(' ', "");
        } else {
            return None;
        }
    }
    Some(closed)
}

/// `'"' [^"]* '"'` as one expression, if all outside its quotes and classes is brackets and operators.
fn unquoted(written: &str) -> Option<String> {
    let (mut regex, mut rest) = (String::new(), written);
    while let Some(first) = rest.chars().next() {
        let length = match first {
            '\'' | '"' => {
                let length = rest[1..].find(first)?;
                regex += &regex_syntax::escape(&rest[1..1 + length]);
                length + 2
            }
            '[' => {
                let length = rest.find(']')? + 1;
                regex += &rest[..length];
                length
            }
            '(' | ')' | '|' | '*' | '+' | '?' | ' ' | '\t' => {
                regex.extend(Some(first).filter(|c| !c.is_whitespace()));
                1
            }
            _ => return None,
        };
        rest = &rest[length..];
    }
    Some(regex)
}

/// A lone class such as `[a-z]` is left to be a choice of characters, and so is all that EBNF can say in quotes.
fn regex(body: &[Token], has_slashes: bool, source: &str) -> Option<String> {
    let body = match body {
        [rest @ .., end] if (end.is(';') || end.is('.')) && !end.is_glued() => rest,
        _ => body,
    };
    let written = source[span_of(Some(body).filter(|body| body.len() > 1)?).range()].trim_end();
    let is_class = written.starts_with('[') && written.find(']') == Some(written.len() - 1) && written.contains("\\t");
    let slashed = written.strip_prefix('/').and_then(|rest| rest.strip_suffix('/')).filter(|_| has_slashes);
    if let Some(regex) = slashed.map(str::trim).or(is_class.then_some(written)).filter(|regex| !regex.is_empty()) {
        return regex_syntax::parse(regex).is_ok().then(|| regex.to_owned());
    }
    let written = written.replace(['\n', '\r'], " ").replace("...", "-");
    let regex = written.strip_prefix('/').and_then(|rest| rest.strip_suffix('/')).unwrap_or(&written);
    let spaced = || closed_up(regex).or_else(|| unquoted(regex).filter(|_| regex.contains("[^")));
    let regex = spaced().or_else(|| {
        Some(regex.to_owned()).filter(|regex| !regex.starts_with('\'') && !regex.contains(char::is_whitespace))
    })?;
    let is_regex = SIGNS.iter().any(|sign| regex.contains(sign))
        && regex.contains(['[', '\\'])
        && (regex.contains(['*', '+', '?', '^']) || ["][", "{0,", "{1,"].iter().any(|sign| regex.contains(sign)))
        && !body.iter().any(|token| matches!(token.kind, Kind::Angled | Kind::Action));
    let regex = regex.strip_prefix('^').unwrap_or(&regex);
    let regex = regex.strip_suffix('$').filter(|rest| !rest.ends_with('\\')).unwrap_or(regex);
    (is_regex && regex_syntax::parse(regex).is_ok()).then(|| regex.to_owned())
}

/// Takes such rules out of the lines. One that names a nonterminal stays, and so does an only rule.
pub fn take(lines: &mut Vec<Line>, log: &mut Log) -> Vec<Pattern> {
    let source = log.text;
    if !SIGNS.iter().any(|sign| source.contains(sign)) && !source.contains("...z") {
        return Vec::new();
    }
    let text = |tokens: &[Token]| &source[span_of(tokens).range()];
    let mut rules: IndexMap<&str, Vec<Range<usize>>> = IndexMap::new();
    for (index, line) in lines.iter().enumerate() {
        let goes_on = |next: &&Line| {
            next.tokens[0].kind == Kind::Bar || next.indent > line.indent && parts(next, source).is_none()
        };
        if let Some((head, _)) = parts(line, source) {
            let end = index + 1 + lines[index + 1..].iter().take(LONGEST_RULE).take_while(goes_on).count();
            rules.entry(text(head)).or_default().push(index..end);
        }
    }
    let is_slashed = |(_, body): (&[Token], &[Token])| {
        matches!(body, [first, _, .., last] if first.is('/') && last.is('/'))
            && !body.iter().any(|token| token.kind == Kind::Bar && !token.is_glued())
    };
    let has_slashes =
        lines.iter().filter_map(|line| parts(line, source)).filter(|&parts| is_slashed(parts)).nth(2).is_some();
    let is_head =
        |token: &Token| is_nameable(token) && text(&[*token]).len() > 1 && rules.contains_key(text(&[*token]));
    let mut patterns = Vec::new();
    for places in rules.values() {
        let written = |place: &Range<usize>| {
            let first = Some(&lines[place.start]).filter(|line| !line.tokens.is_empty())?;
            let (head, body) = parts(first, source)?;
            let more = lines[place.start + 1..place.end].iter().flat_map(|line| &line.tokens);
            let body: Vec<Token> = body.iter().chain(more).copied().collect();
            let regex = regex(&body, has_slashes, source).filter(|_| !body.iter().any(is_head))?;
            Some((head.to_vec(), span_of(&body), regex))
        };
        let all: Option<Vec<_>> = places.iter().map(written).collect();
        let Some(all) = all.filter(|_| patterns.len() + 1 < rules.len()) else { continue };
        let name = name_of(&all[0].0, log);
        for (head, body, _) in &all {
            log.paint(span_of(head), Highlight::Terminal);
            log.paint(*body, Highlight::Directive);
            log.note(*body, NoteKind::ReadAsPattern(name.clone()));
        }
        log.meant.insert(name.clone());
        let choices: Vec<String> = all.into_iter().map(|(.., regex)| regex).collect();
        patterns.push(Pattern { name, regex: choices.join("|") });
        places.iter().flat_map(Range::clone).for_each(|index| lines[index].tokens.clear());
    }
    lines.retain(|line| !line.tokens.is_empty());
    patterns
}
