//! JFLAP's `.jff` files of type grammar. Each character is a symbol, capitals are variables, and
//! the first head is the start.

use indexmap::IndexMap;
use roxmltree::{Document, Node};
use rustc_hash::FxHashSet;

use super::chars::{is_space, single};
use super::findings::{FaultKind, NoteKind};
use super::log::Log;
use super::reading::Highlight;
use crate::budget::{Limit, Stopped};
use crate::grammar::{Draft, Rule, Span, Word};

pub fn read(log: &mut Log) -> Result<Draft, Stopped> {
    // XML allows nothing before its declaration, but a paste often has a blank line there.
    let xml = log
        .text
        .trim_start_matches(|c| is_space(c) || c == '\u{feff}');
    let offset = log.text.len() - xml.len();
    log.budget.check(Limit::Nesting, depth(xml))?;
    let mut draft = Draft::default();
    let document = match Document::parse(xml) {
        Ok(document) => document,
        Err(error) => {
            let place = error.pos();
            let line: usize = xml
                .split_inclusive('\n')
                .take(place.row as usize - 1)
                .map(str::len)
                .sum();
            let column: usize = xml[line..]
                .chars()
                .take(place.col as usize - 1)
                .map(char::len_utf8)
                .sum();
            let reason = error.to_string().replace(&format!(" at {place}"), "");
            log.fault(
                Span::new(offset + line + column, offset + line + column),
                FaultKind::BadXml(reason),
            );
            return Ok(draft);
        }
    };
    let span = |node: Node| Span::new(offset + node.range().start, offset + node.range().end);
    let root = document.root_element();
    if let Some(kind) = child(root, "type").filter(|&kind| content(kind) != "grammar") {
        log.fault(span(kind), FaultKind::NotAGrammar(content(kind).into()));
        return Ok(draft);
    }
    let productions = root
        .descendants()
        .filter(|node| node.has_tag_name("production"));
    let sides: Vec<(Node, Option<Node>)> = productions
        .filter_map(|node| Some((child(node, "left")?, child(node, "right"))))
        .collect();
    let heads: FxHashSet<char> = sides
        .iter()
        .filter_map(|&(left, _)| single(content(left)))
        .collect();
    let mut without_rule = IndexMap::new();
    for (left, right) in sides {
        let (written, place) = (right.map_or("", content), span(right.unwrap_or(left)));
        match content(left).chars().take(2).count() {
            0 if written.is_empty() => continue,
            0 => log.fault(span(left), FaultKind::NoHead),
            1 => log.highlight(span(left), Highlight::Nonterminal),
            _ => log.fault(span(left), FaultKind::LongHead),
        }
        let mut body = Vec::new();
        for c in written.chars().filter(|&c| !is_space(c)) {
            let name = log.name(c.encode_utf8(&mut [0; 4]));
            match c {
                _ if heads.contains(&c) => body.push(Word::Nonterminal(name)),
                'λ' | 'ε' if single(written).is_some() => {
                    log.note_once(place, NoteKind::ReadAsEmpty(name))
                }
                _ if c.is_uppercase() => {
                    without_rule.entry(name.clone()).or_insert(place);
                    body.push(Word::Nonterminal(name));
                }
                _ => body.push(Word::Terminal(name)),
            }
        }
        draft.rules.push(Rule {
            span: Some(place),
            ..Rule::new(log.name(content(left)), body)
        });
    }
    // Each nonterminal of a grammar needs a rule. `B -> B` derives nothing, just as no rule does.
    for (name, place) in without_rule {
        log.note(place, NoteKind::VariableWithoutRule(name.clone()));
        draft.rules.push(Rule {
            span: Some(place),
            ..Rule::new(name.clone(), vec![Word::Nonterminal(name)])
        });
    }
    Ok(draft)
}

fn child<'a, 'i>(node: Node<'a, 'i>, name: &str) -> Option<Node<'a, 'i>> {
    node.children().find(|child| child.has_tag_name(name))
}

fn content<'a>(node: Node<'a, '_>) -> &'a str {
    node.text().unwrap_or_default().trim()
}

/// How deeply elements nest, at most. `roxmltree` recurses over them.
fn depth(xml: &str) -> usize {
    let (mut rest, mut depth, mut deepest) = (xml, 0usize, 0);
    while let Some((_, tag)) = rest.split_once('<') {
        let skipped = [("!--", "-->"), ("![CDATA[", "]]>"), ("?", "?>")]
            .into_iter()
            .find(|(open, _)| tag.starts_with(open));
        if let Some((open, close)) = skipped {
            rest = tag[open.len()..]
                .split_once(close)
                .map_or("", |(_, after)| after);
            continue;
        }
        // Only a bare `<name/>` is sure to close itself: an attribute may hold `/>`.
        let is_closed = tag
            .trim_start_matches(|c: char| c.is_alphanumeric() || c == ' ')
            .starts_with("/>");
        depth = if tag.starts_with('/') {
            depth.saturating_sub(1)
        } else {
            depth + usize::from(!is_closed)
        };
        deepest = deepest.max(depth);
        rest = tag;
    }
    deepest
}
