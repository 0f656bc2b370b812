//! What stands around rules: titles, headings, and the counts and lists of lab exercises.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::heads::{heading, is_count, is_nameable};
use super::layout::Written;
use super::lists::{Label, List};
use super::tokens::{Gap, Kind, Line, Token};
use super::{name_of, span_of};
use crate::grammar::{Name, Span};
use crate::notation::log::Log;
use crate::notation::{Highlight, NoteKind};

#[derive(Default)]
pub struct Around {
    pub start: Option<(Name, Span)>,
    /// The terminals that a lab layout lists.
    pub terminals: Option<Vec<Name>>,
}

/// What a line outside the rules is.
#[derive(Clone, Copy, PartialEq)]
enum Part {
    Count,
    /// A heading or a label names the start symbol.
    Start,
    /// One nonterminal: the start symbol, unless it is part of a list that has one a line.
    Head,
    Nonterminals,
    Terminals,
    Label,
    Other,
}

pub fn is_end(tokens: &[Token], source: &str) -> bool {
    matches!(tokens, [word] if &source[word.span.range()] == "END" && word.gap == Gap::Line)
}

/// The rules, by which the lines around them are told apart.
struct Symbols<'a> {
    source: &'a str,
    heads: FxHashSet<&'a str>,
    /// The tokens of all bodies, and the characters within them.
    used: FxHashSet<Cow<'a, str>>,
}

impl<'a> Symbols<'a> {
    fn new(rules: &'a [Written], source: &'a str) -> Self {
        let mut used: FxHashSet<_> = rules.iter().flat_map(|rule| &rule.body).map(|token| token.text(source)).collect();
        let chars: FxHashSet<char> = used.iter().flat_map(|word| word.chars()).collect();
        used.extend(chars.into_iter().map(|c| c.to_string().into()));
        Self { source, heads: rules.iter().map(|rule| &*rule.head).collect(), used }
    }

    fn are_heads(&self, items: &[String]) -> bool {
        let known = items.iter().filter(|item| self.heads.contains(item.as_str())).count();
        known * 4 >= items.len() * 3 && known * 2 >= self.heads.len()
    }

    fn are_terminals(&self, items: &[String], follows_heads: bool) -> bool {
        let is_used =
            |item: &&String| self.used.contains(item.as_str()) || item.chars().all(|c| c.is_ascii_punctuation());
        !items.iter().any(|item| self.heads.contains(item.as_str()))
            && (follows_heads || items.iter().filter(is_used).count() * 2 >= items.len())
    }

    fn part(&self, line: &Line, list: &List, label: Option<Label>, follows_heads: bool) -> Part {
        let is_head = matches!(&list.items[..], [only] if self.heads.contains(only.as_str()));
        match label {
            _ if is_count(line, self.source) && !self.are_digits(list, label) => Part::Count,
            Some(_) if list.items.is_empty() => Part::Label,
            Some(Label::Start) if is_head => Part::Start,
            Some(Label::Nonterminals) => Part::Nonterminals,
            Some(Label::Terminals) if !is_head => Part::Terminals,
            _ if list.items.is_empty() || list.has_other_label && list.items.len() == 1 => Part::Other,
            _ if is_head => Part::Head,
            _ if self.are_heads(&list.items) => Part::Nonterminals,
            _ if self.are_terminals(&list.items, follows_heads) => Part::Terminals,
            _ => Part::Other,
        }
    }

    /// `0 1` lists terminals, where `3 5` counts them.
    fn are_digits(&self, list: &List, label: Option<Label>) -> bool {
        (list.items.len() > 1 || label == Some(Label::Terminals))
            && list.items.iter().all(|item| self.used.contains(item.as_str()))
    }

    fn may_be_rule(&self, tokens: &[Token]) -> bool {
        tokens.iter().any(|token| matches!(token.kind, Kind::Bar | Kind::Arrow))
            || tokens.iter().any(|token| self.heads.contains(&*token.text(self.source)))
                && !tokens.iter().any(|token| token.is(':') || token.is('='))
    }

    /// A label on a line of its own holds for the lines under it.
    fn parts(&self, lines: &[&Line]) -> Vec<(Part, List)> {
        let (mut above, mut follows_heads) = (None, false);
        let part = |line: &&Line| {
            let list = List::of(&line.tokens, self.source, &self.heads);
            if list.label.is_some() || list.has_other_label {
                above = list.label.filter(|_| list.items.is_empty());
            }
            let part = self.part(line, &list, list.label.or(above), follows_heads);
            follows_heads = part == Part::Nonterminals || follows_heads && part == Part::Count;
            (part, list)
        };
        lines.iter().map(part).collect()
    }
}

/// Reads the lines before the rules, what leads the first rule on its line, and the lines after.
pub fn read(before: &[Line], lead: &[Token], after: &[&Line], rules: &[Written], log: &mut Log) -> Around {
    let source = log.text;
    let mut around = Around::default();
    if let Some(start) = heading(lead, source) {
        around.start = Some((name_of(&[*start], log), start.span));
    }
    if before.is_empty() && after.is_empty() {
        return around;
    }
    let symbols = Symbols::new(rules, source);
    let lines: Vec<&Line> = before.iter().chain(after.iter().copied()).collect();
    let parts = symbols.parts(&lines);
    let above = |wanted: Part| parts[..before.len()].iter().filter(|(part, _)| *part == wanted).count();
    // Any short title may pass for a list of terminals, so one counts only beside the nonterminals or by its label.
    let has_lists = above(Part::Nonterminals) > 0
        || above(Part::Head) > 1
        || parts
            .iter()
            .any(|(_, list)| list.label == Some(Label::Terminals) && symbols.are_terminals(&list.items, false));
    let is_lab = has_lists || above(Part::Count) > 0;
    let mut lab: Option<Span> = None;
    let mut lone_heads: Vec<(Name, Span)> = Vec::new();
    for (index, (line, (part, list))) in lines.iter().zip(parts).enumerate() {
        let (span, is_above) = (span_of(&line.tokens), index < before.len());
        log.paint(span, Highlight::Comment);
        let named = named_start(&line.tokens, source).filter(|start| symbols.heads.contains(&*start.text(source)));
        match part {
            _ if let Some(start) = named => _ = around.start.get_or_insert((name_of(&[*start], log), start.span)),
            Part::Start => _ = around.start.get_or_insert((log.name(&list.items[0]), span)),
            Part::Head if is_above || is_lab => lone_heads.push((log.name(&list.items[0]), span)),
            Part::Terminals if has_lists && (is_above || list.label.is_some()) => {
                around.terminals.get_or_insert_default().extend(list.items.iter().map(|item| log.name(item)));
                lab.get_or_insert(span);
            }
            Part::Label if !has_lists => log.note(span, NoteKind::Title),
            Part::Count | Part::Nonterminals | Part::Label if is_above || is_lab => _ = lab.get_or_insert(span),
            _ if is_above => {
                log.note(span, if symbols.may_be_rule(&line.tokens) { NoteKind::SkippedLine } else { NoteKind::Title })
            }
            _ if is_end(&line.tokens, source) => _ = lab.get_or_insert(span),
            _ if matches!(line.tokens.as_slice(), [brace] if brace.is('}')) => {}
            _ if around.terminals.is_some() && log.input.is_none() => log.input = Some(log.at(span).to_owned()),
            _ => log.note(span, NoteKind::SkippedLine),
        }
    }
    if let Some(span) = lab.or(lone_heads.get(1).map(|&(_, span)| span)) {
        log.note(span, NoteKind::LabLayout);
    }
    around.start = around.start.or(start_among(lone_heads));
    around
}

/// The only one, or the one that stands twice: in the list of nonterminals, and as the start.
fn start_among(mut heads: Vec<(Name, Span)>) -> Option<(Name, Span)> {
    if heads.len() == 1 {
        return heads.pop();
    }
    let mut seen = FxHashSet::default();
    heads.into_iter().find(|(name, _)| !seen.insert(name.clone()))
}

/// The `S` of `G[S]:` or `G = (N, T, P, S)`.
fn named_start<'t>(tokens: &'t [Token], source: &str) -> Option<&'t Token> {
    heading(tokens, source).or(match tokens {
        [g, equals, open, .., p, comma, start, close]
            if g.text(source).ends_with('G') && equals.is('=') && open.is('(') && comma.is(',') && close.is(')') =>
        {
            Some(if start.text(source) == "P" && is_nameable(p) { p } else { start })
        }
        _ => None,
    })
}
