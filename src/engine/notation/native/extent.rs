//! Which lines hold the grammar, in a text that also has a preface, worked sets or a second grammar.

use rustc_hash::FxHashSet;

use super::heads::{self, is_nameable, is_one_word};
use super::tokens::{Kind, Line, Token};
use super::{follows_blank_line, second_grammar, span_of};
use crate::notation::log::{Log, between};
use crate::notation::{Highlight, NoteKind};

/// The last words of a heading over the rules.
const RULES: &[&str] = &["grammar", "rules", "productions", "bnf", "ebnf", "文法", "产生式"];

/// The first words of a heading over what was worked out from the rules.
const SETS: &[&str] = &["first", "follow", "predict", "select"];

/// The first words of a heading over a text in the grammar's language.
const SAMPLES: &[&str] = &["sample", "example", "examples", "示例", "样例", "测试用例"];

/// So many lines show whether a grammar begins anew.
pub const LOOKAHEAD: usize = 60;

fn mentions(lines: &[Line], word: &Token, source: &str) -> bool {
    let word = &source[word.span.range()];
    lines.iter().flat_map(|line| &line.tokens).any(|token| &source[token.span.range()] == word)
}

/// Whether a word may end a heading over the rules.
pub fn names_rules(word: &Token, source: &str) -> bool {
    let word = word.text(source).to_lowercase();
    RULES.iter().any(|ending| word.ends_with(ending))
}

/// How many lines, up to a heading such as `Grammar:`, are prose whatever arrows and colons they have.
pub fn preface(lines: &[Line], source: &str) -> usize {
    let is_heading = |line: &Line| {
        matches!(&line.tokens[..], [.., word, colon] if colon.is(':') && names_rules(word, source))
            && !line.has(Kind::Arrow)
    };
    let Some(heading) = lines.iter().position(is_heading) else { return 0 };
    let (before, after) = (&lines[..heading], &lines[heading + 1..]);
    let tokens = &lines[heading].tokens;
    let is_used = |line: &&Line| head(line, true, source).is_some() && mentions(after, &line.tokens[0], source);
    let arrows = before.iter().filter(|line| line.has(Kind::Arrow)).count();
    let is_preface = before.len() <= LOOKAHEAD
        && arrows * 4 <= before.len()
        && !after.is_empty()
        && !before.iter().any(|line| line.has(Kind::Bar) && head(line, true, source).is_some())
        && !mentions(after, &tokens[tokens.len() - 2], source)
        && !mentions(before, &tokens[tokens.len() - 2], source)
        && before.iter().filter(is_used).count() <= 1
        && !before.iter().any(|line| is_rule_over(line, after, source));
    if is_preface { heading + 1 } else { 0 }
}

/// Whether a line is a rule with the arrow of those below, or with a plain arrow and names of theirs.
fn is_rule_over(line: &Line, below: &[Line], source: &str) -> bool {
    let arrow = |line: &Line| {
        let opening = heads::opening(&line.tokens, source)?;
        is_one_word(&line.tokens[opening.head]).then(|| (opening.body, line.tokens[opening.body - 1].kind))
    };
    let Some((body, kind)) = arrow(line) else { return false };
    below.iter().find_map(arrow).is_some_and(|(_, usual)| usual == kind)
        && line.tokens[body..].iter().take(8).any(|token| is_nameable(token) && mentions(below, token, source))
}

/// The head of a line that looks like a rule.
fn head<'a>(line: &Line, may_be_weak: bool, source: &'a str) -> Option<&'a str> {
    let weak =
        || heads::weak(&line.tokens, source, false).filter(|opening| may_be_weak && opening.body < line.tokens.len());
    let head = &line.tokens[heads::strong(&line.tokens, source).or_else(weak)?.head];
    is_one_word(head).then(|| &source[span_of(head).range()])
}

/// Takes away FIRST sets and the like, a sample program or a second grammar, and all that follows.
pub fn cut_appendix(lines: &mut Vec<Line>, from: usize, log: &mut Log) {
    let (text, source) = (&lines[from..], log.text);
    let is_weak = !text.iter().take(LOOKAHEAD / 4).any(|line| head(line, false, source).is_some());
    let heads: Vec<Option<&str>> = text.iter().map(|line| head(line, is_weak, source)).collect();
    let sets = worked_sets(text, &heads, source).map(|at| (at, NoteKind::WorkedSets));
    let second = second_grammar::find(text, &heads, source);
    let sure = second.filter(|second| second.is_sure).map(|second| (second.line, NoteKind::SecondGrammar));
    let sample = sample(text, source).map(|at| (at, NoteKind::Sample));
    if let Some((at, kind)) = sets.into_iter().chain(sure).chain(sample).min_by_key(|&(at, _)| at) {
        let first = span_of(&text[at].tokens);
        log.paint(between(first, span_of(&text[text.len() - 1].tokens)), Highlight::Comment);
        log.note(first, kind);
        lines.truncate(from + at);
    } else if let Some(second) = second {
        log.note(span_of(&text[second.line].tokens), NoteKind::StartResumes);
    }
}

fn names_sets(word: &str) -> bool {
    let word = word.to_lowercase();
    let rests = SETS.iter().filter_map(|sets| word.strip_prefix(sets));
    rests
        .map(|rest| rest.trim_start_matches('_'))
        .any(|rest| matches!(rest, "" | "s" | "set" | "sets" | "vt") || rest.starts_with(['集', '(']))
}

/// A heading such as `FIRST sets`, after which no new nonterminal has a rule.
fn worked_sets(lines: &[Line], heads: &[Option<&str>], source: &str) -> Option<usize> {
    let first = heads.iter().position(Option::is_some)?;
    let (at, word) = (first + 1..lines.len()).find_map(|at| {
        let line = &lines[at];
        let word = line.tokens.get(heads::numbering(&line.tokens, source))?;
        let goes_on = line.indent > lines[first].indent || line.has(Kind::Bar) || lines[at - 1].ends_with_bar();
        let is_rule = heads[at].is_some_and(|head| !head.contains('('));
        (!goes_on && !is_rule && names_sets(&word.text(source))).then_some((at, word))
    })?;
    let known: FxHashSet<&str> = heads[..at].iter().flatten().copied().collect();
    let is_old = |head: &&str| known.contains(head) || names_sets(head);
    (!mentions(&lines[first..at], word, source) && heads[at..].iter().flatten().all(is_old)).then_some(at)
}

/// A heading such as `Sample program` below the last arrow. The `=` and `:` of what follows are no arrows.
fn sample(lines: &[Line], source: &str) -> Option<usize> {
    let has_arrow = |line: &Line| line.has(Kind::Arrow) || source[span_of(&line.tokens).range()].contains("::=");
    let last = lines.iter().rposition(has_arrow)?;
    let at = (last + 1..lines.len() - 1).find(|&at| {
        let line = &lines[at];
        let is_heading = match &line.tokens[..] {
            [words @ .., colon] if colon.is(':') => words.iter().all(is_nameable),
            words => words.iter().all(is_nameable),
        };
        is_heading
            && line.indent <= lines[last].indent
            && follows_blank_line(lines, at, source)
            && SAMPLES.contains(&&*line.tokens[0].text(source).to_lowercase())
    })?;
    (!mentions(&lines[..at], &lines[at].tokens[0], source)).then_some(at)
}
