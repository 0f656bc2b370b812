//! Which lines begin a rule. `:` and `=` also stand in titles and bodies, so the whole text decides.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::captions::is_ruler;
use super::heads::{self, Opening, is_count, is_nameable, is_one_word};
use super::span_of;
use super::tokens::{Kind, Line, Token};
use super::{arrowless, extent};
use crate::notation::NoteKind;
use crate::notation::chars::is_caseless;
use crate::notation::log::Log;

/// One for each line.
pub type Openings = Vec<Option<Opening>>;

/// yacc's style puts a head on a line of its own, and the colon on the next.
pub fn join_lone_heads(lines: Vec<Line>, source: &str) -> Vec<Line> {
    let mut joined: Vec<Line> = Vec::with_capacity(lines.len());
    for line in lines {
        let has_arrow = line.tokens[0].kind == Kind::Arrow || heads::weak_arrow(&line.tokens).is_some();
        let is_lone_head = |above: &&mut Line| {
            let word = &above.tokens[heads::numbering(&above.tokens, source)..];
            (above.indent < line.indent || above.indent <= 1)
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

pub fn openings(lines: &[Line], log: &mut Log) -> Openings {
    let source = log.text;
    let has = |wanted: fn(&[Token]) -> bool| lines.iter().any(|line| line.tokens.windows(2).any(wanted));
    let spaced_names = has(|pair| pair[0].kind == Kind::Quoted && pair[1].is(','))
        || has(|pair| pair[0].is(',') && pair[1].kind == Kind::Quoted);
    let strong: Openings = lines.iter().map(|line| heads::strong(&line.tokens, source)).collect();
    let weak: Openings = lines.iter().map(|line| heads::weak(&line.tokens, source, spaced_names)).collect();
    let only_weak = strong.iter().zip(&weak).filter(|(strong, weak)| strong.is_none() && weak.is_some()).count();
    // `e : e -> id` is a label and a rule only if few lines make do with the colon.
    let is_plain = |(line, opening): (&Line, &Option<Opening>)| {
        opening.as_ref().is_some_and(|opening| !opening.is_labelled && is_one_word(&line.tokens[opening.head.clone()]))
    };
    let text = Text { lines, source, mentioned: mentioned(lines, &strong, &weak, only_weak > 0, source) };
    if lines.iter().zip(&strong).any(is_plain) || strong.iter().flatten().count() > only_weak {
        let mut openings = text.with_strong_arrows(strong, weak);
        drop_glosses(&mut openings, lines, log);
        return openings;
    }
    let is_columns = only_weak * 4 < lines.len();
    arrowless::with_odd_arrows(lines, &weak, log)
        .or_else(|| is_columns.then(|| arrowless::in_columns(lines, log)).flatten())
        .unwrap_or_else(|| text.with_weak_arrows(weak))
}

/// Leaves only its last word to the head, where most rules have a gloss, a label or a sign before that.
fn drop_glosses(openings: &mut Openings, lines: &[Line], log: &mut Log) {
    let source = log.text;
    let gloss = |(line, opening): (&Line, &Option<Opening>)| {
        let head = &line.tokens[opening.as_ref()?.head.clone()];
        let length = head.iter().rposition(|token| !token.is_glued()).filter(|&length| length > 0)?;
        let (span, name) = (span_of(&head[..length]), &source[span_of(&head[length..]).range()]);
        let text = &source[span.range()];
        let is_gloss = match &head[..length] {
            [sign] if matches!(sign.kind, Kind::Sign(_)) => true,
            [_] if text.is_ascii() => {
                text.len() <= 8 && text.starts_with(char::is_alphabetic) && text.ends_with(char::is_numeric)
            }
            _ => text.contains(is_caseless) && !name.contains(is_caseless),
        };
        is_gloss.then_some((length, span))
    };
    let glosses: Vec<_> = lines.iter().zip(openings.iter()).map(gloss).collect();
    if glosses.iter().flatten().count() * 2 < openings.iter().flatten().count().max(3) {
        return;
    }
    for (opening, gloss) in openings.iter_mut().zip(glosses) {
        if let Some((opening, (length, span))) = opening.as_mut().zip(gloss) {
            log.note_once(span, NoteKind::Gloss);
            opening.head.start += length;
        }
    }
}

/// The names that stand after an arrow, or in a line that has none.
fn mentioned<'a>(
    lines: &[Line],
    strong: &Openings,
    weak: &Openings,
    is_needed: bool,
    source: &'a str,
) -> FxHashSet<Cow<'a, str>> {
    let mut names = FxHashSet::default();
    for (index, line) in lines.iter().enumerate().filter(|_| is_needed) {
        let body = strong[index].as_ref().or(weak[index].as_ref()).map_or(0, |opening| opening.body);
        names.extend(line.tokens[body..].iter().filter(|token| is_nameable(token)).map(|token| token.text(source)));
    }
    names
}

struct Text<'a> {
    lines: &'a [Line],
    source: &'a str,
    mentioned: FxHashSet<Cow<'a, str>>,
}

impl Text<'_> {
    fn margin(&self, openings: &Openings) -> usize {
        let rules = self.lines.iter().zip(openings).filter(|(_, opening)| opening.is_some());
        rules.map(|(line, _)| line.indent).min().unwrap_or(0)
    }

    /// Whether a head is a symbol of the grammar, and not a word such as `Input`.
    fn is_symbol(&self, line: &Line, opening: &Opening) -> bool {
        let name = line.tokens[opening.head.start].text(self.source);
        name.starts_with('<')
            || self.mentioned.contains(&name) && (name.len() > 1 || name.starts_with(char::is_uppercase))
    }

    fn with_strong_arrows(&self, mut strong: Openings, weak: Openings) -> Openings {
        let margin = self.margin(&strong);
        let first = strong.iter().position(Option::is_some).unwrap_or(0);
        let last = strong.iter().rposition(Option::is_some).unwrap_or(0);
        // After a count of the rules, what follows them is an input, such as `id = id`.
        let is_counted = first > 0 && is_count(&self.lines[first - 1], self.source);
        // Below `N = {S, A}` and the rules, `S = S` names the start.
        let has_labels = weak[..first]
            .iter()
            .zip(self.lines)
            .any(|(opening, line)| opening.as_ref().is_some_and(|opening| line.tokens[opening.body - 1].is('=')));
        for (index, (line, opening)) in self.lines.iter().zip(weak).enumerate() {
            let is_rule = |opening: &Opening| {
                let body = &line.tokens[opening.body..];
                let hangs = self
                    .lines
                    .get(index + 1)
                    .is_some_and(|next| next.indent > line.indent && strong[index + 1].is_none());
                let is_within =
                    first < index && index < last && (!body.is_empty() || hangs && self.is_symbol(line, opening));
                // `N = { S, A }`
                let is_set = body.first().is_some_and(|token| token.is('{'));
                let is_long_arrow = opening.body - opening.head.end > 1;
                // `E.val := T.val`
                let is_attribute = line.tokens[opening.head.clone()].iter().any(|token| token.is('.'));
                is_within
                    || !is_attribute
                        && !is_set
                        && !is_counted
                        && (is_long_arrow || index > last && !has_labels && self.is_symbol(line, opening))
            };
            let is_broken_arrow = opening.as_ref().is_some_and(|opening| line.tokens[opening.body - 1].is('>'));
            if strong[index].is_none() && (line.indent <= margin || is_broken_arrow) {
                strong[index] = opening.filter(is_rule);
            }
        }
        strong
    }

    fn with_weak_arrows(&self, mut weak: Openings) -> Openings {
        // A first line such as `Grammar:` is a title, unless a body hangs under it.
        if let Some(first) = weak.iter().position(Option::is_some) {
            let line = &self.lines[first];
            let is_rule = |index: usize| weak.get(index).is_some_and(Option::is_some);
            let is_title = |next: &Line| {
                next.indent <= line.indent
                    && next.tokens.len() == 1
                    && is_nameable(&next.tokens[0])
                    && extent::names_rules(&next.tokens[0], self.source)
            };
            let is_rule_next = is_rule(first + 1) || is_rule(first + 2) && is_title(&self.lines[first + 1]);
            weak[first]
                .take_if(|opening| is_rule_next && opening.body == line.tokens.len() && !self.is_symbol(line, opening));
        }
        let margin = self.margin(&weak);
        // The colon of `KEYWORD:IF` is no arrow where those have spaces.
        let sign = |line: &Line, opening: &Opening| {
            let is_tight = line.tokens[opening.head.end..].iter().take(2).filter(|token| token.is_glued()).count() == 2;
            (
                line.tokens[opening.body - 1].kind,
                is_tight && line.tokens[opening.body - 1].is(':') && opening.body == opening.head.end + 1,
            )
        };
        let usual = self.lines.iter().zip(&weak).find_map(|(line, opening)| Some(sign(line, opening.as_ref()?)));
        for (line, opening) in self.lines.iter().zip(&mut weak) {
            opening.take_if(|opening| Some(sign(line, opening)) != usual && line.indent > margin);
        }
        // Among colons, `op:=` has the body `=`.
        let colons = weak.iter().flatten().filter(|opening| opening.body == opening.head.end + 1).count();
        if usual == Some((Kind::Sign(':'), true)) && colons * 4 > weak.iter().flatten().count() * 3 {
            for (line, opening) in self.lines.iter().zip(&mut weak) {
                if let Some(opening) = opening.as_mut().filter(|opening| line.tokens[opening.head.end].is(':')) {
                    opening.body = opening.head.end + 1;
                }
            }
        }
        // `===` and `:-` are arrows where every rule has them.
        for _ in 0..3 {
            let next = |(line, opening): (&Line, &Option<Opening>)| {
                Some(line.tokens.get(opening.as_ref()?.body).filter(|next| next.is_glued()).map(|next| next.kind))
            };
            let signs: Vec<Option<Kind>> = self.lines.iter().zip(&weak).filter_map(next).collect();
            if signs.len() > 1
                && matches!(signs[0], Some(Kind::Sign('=' | '-' | ':')))
                && signs.iter().all(|&sign| sign == signs[0])
            {
                weak.iter_mut().flatten().for_each(|opening| opening.body += 1);
            }
        }
        weak
    }
}
