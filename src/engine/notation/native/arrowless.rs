//! The layouts of lab programs that have no arrow, or one of their own.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::heads::{Opening, is_count, is_nameable, is_number};
use super::openings::Openings;
use super::span_of;
use super::tokens::{Kind, Line, Token};
use crate::notation::log::Log;
use crate::notation::{Highlight, NoteKind};

/// The lists and counts above the rules take no more lines.
const HEADER: usize = 6;

/// Lists that give each symbol a line take no more.
const LONGEST_LIST: usize = 200;

fn is_name(token: &Token, source: &str) -> bool {
    is_nameable(token) && !is_number(token, source)
}

/// Takes away the number that some put over each head's rules.
pub fn drop_counts(lines: &mut Vec<Line>, log: &mut Log) {
    let source = log.text;
    let counts: Vec<usize> = (0..lines.len()).filter(|&at| is_count(&lines[at], source)).collect();
    let counts_rules =
        |pair: &[usize]| source[span_of(&lines[pair[0]].tokens).range()].parse() == Ok(pair[1] - pair[0] - 1);
    if counts.len() > 3 && counts.windows(2).skip(1).all(counts_rules) {
        log.note(span_of(&lines[counts[0]].tokens), NoteKind::LabLayout);
        for line in lines.extract_if(.., |line| is_count(line, source)) {
            log.paint(span_of(&line.tokens), Highlight::Comment);
        }
    }
}

/// A sign that follows every head, as in `S~aB`, is the arrow.
pub fn with_odd_arrows(lines: &[Line], weak: &Openings, log: &mut Log) -> Option<Openings> {
    let (sign, rules) = "~,>-#@;/".chars().find_map(|sign| Some((sign, run_with(sign, lines, log.text)?)))?;
    let goes_on = |index: &usize| lines[*index].tokens[0].kind == Kind::Bar;
    let starts = || rules.clone().filter(|index| !goes_on(index));
    let text = |tokens: &[Token]| &log.text[span_of(tokens).range()];
    let bodies: Vec<&str> = starts().take(100).map(|index| text(&lines[index].tokens[1..])).collect();
    let is_used = |&index: &usize| bodies.iter().any(|body| body.contains(text(&lines[index].tokens[..1])));
    // `a,b,c` is a list, and `a-b : c` has an arrow already.
    let are_rules = starts().count() >= if ">~".contains(sign) { 2 } else { 3 }
        && !starts().all(|index| lines[index].tokens[2..].iter().any(|token| token.is(sign)))
        && !starts().all(|index| weak[index].is_some())
        && starts().take(20).filter(is_used).count() * 2 >= starts().count().min(20);
    are_rules.then(|| {
        log.note(lines[rules.start].tokens[1].span, NoteKind::SignIsArrow(sign));
        let opening = |index| {
            (rules.contains(&index) && !goes_on(&index)).then_some(Opening { head: 0..1, body: 2, is_labelled: false })
        };
        (0..lines.len()).map(opening).collect()
    })
}

/// The lines that begin with a name and this sign, if only a lab's lists and an input stand around them.
fn run_with(sign: char, lines: &[Line], source: &str) -> Option<Range<usize>> {
    let begins = |line: &Line| matches!(&line.tokens[..], [head, arrow, ..] if is_name(head, source) && arrow.is(sign));
    let first = lines.iter().take(HEADER).position(begins)?;
    let length = lines[first..].iter().take_while(|line| begins(line) || line.tokens[0].kind == Kind::Bar).count();
    (lines.len() - first - length <= 2 && length * 2 >= lines.len()).then_some(first..first + length)
}

fn words<'a>(line: &Line, source: &'a str) -> Vec<&'a str> {
    line.words().map(|word| &source[span_of(word).range()]).collect()
}

/// How many lines hold counts, the start symbol, and the lists of nonterminals and terminals.
fn header(lines: &[Line], words: &[Vec<&str>], source: &str) -> usize {
    let counts = lines.iter().zip(words).take_while(|(line, words)| is_count(line, source) || words.len() == 1).count();
    let with_lists = |at: usize| {
        let listed: FxHashSet<&str> = words[at].iter().copied().collect();
        let is_rule = |&index: &usize| words[index].len() > 1 && listed.contains(words[index][0]);
        let first = (at + 1..lines.len().min(HEADER + 1)).find(is_rule)?;
        let heads: FxHashSet<&str> = words[first..].iter().map(|words| words[0]).collect();
        let with_rules = listed.intersection(&heads).count();
        (first > at + 1 && listed.len() > 1 && with_rules == listed.len() && with_rules + 2 >= heads.len())
            .then_some(first)
    };
    (0..lines.len().min(HEADER)).find_map(with_lists).unwrap_or(counts)
}

/// Many programs read a head and then its body. Such a text is told from prose by this: nearly every
/// head stands in some body.
pub fn in_columns(lines: &[Line], log: &mut Log) -> Option<Openings> {
    let source = log.text;
    let words: Vec<Vec<&str>> = lines.iter().map(|line| words(line, source)).collect();
    let first = header(lines, &words, source);
    // Each rule may have its number first, and the length of its body second.
    let is_numbered = lines[first..].iter().all(|line| line.tokens.len() > 1 && is_number(&line.tokens[0], source));
    let number = usize::from(is_numbered);
    let length = |line: &Line, words: usize| line.words().take(words).map(<[_]>::len).sum::<usize>();
    let is_rule = |line: &Line| line.tokens.get(length(line, number)).is_some_and(|head| is_name(head, source));
    // A word such as `stop` ends the rules if it ended a list above.
    let stops = |index: usize| {
        words[index].len() == 1
            && words[..first].iter().take(LONGEST_LIST).filter(|above| **above == words[index]).count() > 1
    };
    let end = (first..lines.len()).find(|&index| !is_rule(&lines[index]) || stops(index)).unwrap_or(lines.len());
    let rules: Vec<&[&str]> = words[first..end].iter().map(|words| &words[number..]).collect();
    let has_lengths = rules.iter().all(|words| words.len() > 1 && words[1].parse::<usize>().is_ok())
        && rules.iter().filter(|words| words[1].parse() == Ok(words.len() - 2)).count() * 4 > rules.len() * 3;

    let heads: FxHashSet<&str> = rules.iter().map(|words| words[0]).collect();
    let mut used: FxHashSet<&str> = FxHashSet::default();
    for word in rules.iter().flat_map(|words| &words[1..]) {
        let capitals = word.matches(|c: char| c.is_ascii_uppercase());
        used.extend(capitals.chain(word.split('|')).filter(|name| heads.contains(name)));
    }
    let angled =
        lines[first..end].iter().flat_map(|line| &line.tokens[1 + number..]).filter(|token| token.kind == Kind::Angled);
    used.extend(angled.map(|token| &source[token.span.range()]).filter(|name| heads.contains(name)));
    if rules.len() < 3 || lines.len() - end > 2 || first > LONGEST_LIST || used.len() * 5 < (heads.len() - 1).max(1) * 4
    {
        return None;
    }
    log.note(span_of(&lines[first].tokens), NoteKind::NoArrows);
    if has_lengths {
        log.note(lines[first].tokens[length(&lines[first], number + 1)].span, NoteKind::BodyLength);
    }
    let opening = |(index, line): (usize, &Line)| {
        let head = length(line, number)..length(line, number + 1);
        let body = length(line, number + 1 + usize::from(has_lengths));
        (first..end).contains(&index).then_some(Opening { head, body, is_labelled: false })
    };
    Some(lines.iter().enumerate().map(opening).collect())
}
