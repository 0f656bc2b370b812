//! Rules that are regular expressions, as `number -> [0-9]+`. Each defines a token.

use rustc_hash::FxHashMap;

use super::heads::{self, is_nameable, is_one_word};
use super::scan::{Kind, Line, Token};
use super::{name_of, span_of};
use crate::grammar::Pattern;
use crate::notation::log::Log;
use crate::notation::{Highlight, NoteKind};

/// What no sequence of symbols has.
const SIGNS: &[&str] = &["a-z", "A-Z", "0-9", "1-9", "\\d", "\\w", "[^"];

fn parts<'l>(line: &'l Line, source: &str) -> Option<(&'l [Token], &'l [Token])> {
    let opening = heads::strong(&line.tokens, source).or_else(|| heads::weak(&line.tokens, source, false))?;
    Some((&line.tokens[opening.head], &line.tokens[opening.body..])).filter(|(head, _)| is_one_word(head))
}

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

/// A lone class such as `[a-z]` is left to be a choice of characters.
fn regex(body: &[Token], source: &str) -> Option<String> {
    let body = match body {
        [rest @ .., end] if (end.is(';') || end.is('.')) && !end.is_glued() => rest,
        _ => body,
    };
    let written = &source[span_of(Some(body).filter(|body| body.len() > 1)?).range()];
    let regex = written.strip_prefix('/').and_then(|rest| rest.strip_suffix('/')).unwrap_or(written);
    let regex = closed_up(regex).unwrap_or_else(|| regex.to_owned());
    let is_regex = SIGNS.iter().any(|sign| regex.contains(sign))
        && regex.contains(['[', '\\'])
        && regex.contains(['*', '+', '?', '^'])
        && !regex.contains(char::is_whitespace)
        && !body.iter().any(|token| matches!(token.kind, Kind::Angled | Kind::Action))
        && !written.starts_with('\'');
    is_regex.then_some(regex)
}

/// Takes such rules out of the lines. One that names a nonterminal stays, and so does an only rule.
pub fn take(lines: &mut Vec<Line>, log: &mut Log) -> Vec<Pattern> {
    let source = log.text;
    if !SIGNS.iter().any(|sign| source.contains(sign)) {
        return Vec::new();
    }
    let text = |tokens: &[Token]| &source[span_of(tokens).range()];
    let mut rules: FxHashMap<&str, usize> = FxHashMap::default();
    lines
        .iter()
        .filter_map(|line| parts(line, source))
        .for_each(|(head, _)| *rules.entry(text(head)).or_default() += 1);
    let mut patterns = Vec::new();
    for index in 0..lines.len() {
        let (line, next) = (&lines[index], lines.get(index + 1));
        let Some((head, body)) = parts(line, source) else { continue };
        let Some(regex) = regex(body, source) else { continue };
        let goes_on = next.is_some_and(|next| {
            next.tokens[0].kind == Kind::Bar || next.indent > line.indent && parts(next, source).is_none()
        });
        let is_head =
            |token: &Token| is_nameable(token) && text(&[*token]).len() > 1 && rules.contains_key(text(&[*token]));
        if rules[text(head)] > 1
            || patterns.len() + 1 == rules.len()
            || goes_on
            || body.iter().any(is_head)
            || regex_syntax::parse(&regex).is_err()
        {
            continue;
        }
        let name = name_of(head, log);
        log.paint(span_of(head), Highlight::Terminal);
        log.paint(span_of(body), Highlight::Directive);
        log.note(span_of(body), NoteKind::ReadAsPattern(name.clone()));
        log.meant.insert(name.clone());
        patterns.push(Pattern { name, regex });
        lines[index].tokens.clear();
    }
    lines.retain(|line| !line.tokens.is_empty());
    patterns
}
