//! Which lines hold the grammar, in a text that also has a preface, worked sets or a second grammar.

use rustc_hash::FxHashSet;

use super::heads::{self, is_nameable, is_one_word};
use super::scan::{Kind, Line, Token};
use super::{follows_blank_line, span_of};
use crate::notation::log::{Log, between};
use crate::notation::{Highlight, NoteKind};

/// The last words of a heading over the rules.
const RULES: &[&str] = &["grammar", "rules", "productions", "bnf", "ebnf", "文法", "产生式"];

/// The first words of a heading over what was worked out from the rules.
const SETS: &[&str] = &["first", "follow", "predict", "select"];

/// The first words of a heading over a text in the grammar's language.
const SAMPLES: &[&str] = &["sample", "example", "examples", "示例", "样例", "测试用例"];

/// So many lines show whether a grammar begins anew.
const LOOKAHEAD: usize = 60;

fn has(line: &Line, kind: Kind) -> bool {
    line.tokens.iter().any(|token| token.kind == kind)
}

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
            && !has(line, Kind::Arrow)
    };
    let Some(heading) = lines.iter().position(is_heading) else { return 0 };
    let (before, after) = (&lines[..heading], &lines[heading + 1..]);
    let tokens = &lines[heading].tokens;
    let is_used = |line: &&Line| head(line, true, source).is_some() && mentions(after, &line.tokens[0], source);
    let arrows = before.iter().filter(|line| has(line, Kind::Arrow)).count();
    let is_preface = before.len() <= LOOKAHEAD
        && arrows * 4 <= before.len()
        && !after.is_empty()
        && !before.iter().any(|line| has(line, Kind::Bar) && head(line, true, source).is_some())
        && !mentions(after, &tokens[tokens.len() - 2], source)
        && !mentions(before, &tokens[tokens.len() - 2], source)
        && before.iter().filter(is_used).count() <= 1
        && !before.iter().any(|line| is_rule_over(line, after, source));
    if is_preface { heading + 1 } else { 0 }
}

/// Whether a line is a rule with the arrow of those below, or with a plain arrow and names of theirs.
fn is_rule_over(line: &Line, below: &[Line], source: &str) -> bool {
    let arrow = |line: &Line| {
        let opening = heads::strong(&line.tokens, source).or_else(|| heads::weak(&line.tokens, source, false))?;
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
    let second = second_grammar(text, &heads, source).map(|at| (at, NoteKind::SecondGrammar));
    let anew = start_anew(text, &heads, source);
    let second = second.or(anew.filter(|&(_, is_sure)| is_sure).map(|(at, _)| (at, NoteKind::SecondGrammar)));
    let second = second.or_else(|| exercises(text, &heads, source).map(|at| (at, NoteKind::SecondGrammar)));
    let sample = sample(text, source).map(|at| (at, NoteKind::Sample));
    if let Some((at, kind)) = sets.into_iter().chain(second).chain(sample).min_by_key(|&(at, _)| at) {
        let first = span_of(&text[at].tokens);
        log.paint(between(first, span_of(&text[text.len() - 1].tokens)), Highlight::Comment);
        log.note(first, kind);
        lines.truncate(from + at);
    } else if let Some((at, _)) = anew {
        log.note(span_of(&text[at].tokens), NoteKind::StartResumes);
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
        let goes_on = line.indent > lines[first].indent || has(line, Kind::Bar) || lines[at - 1].ends_with_bar();
        let is_rule = heads[at].is_some_and(|head| !head.contains('('));
        (!goes_on && !is_rule && names_sets(&word.text(source))).then_some((at, word))
    })?;
    let known: FxHashSet<&str> = heads[..at].iter().flatten().copied().collect();
    let is_old = |head: &&str| known.contains(head) || names_sets(head);
    (!mentions(&lines[first..at], word, source) && heads[at..].iter().flatten().all(is_old)).then_some(at)
}

/// A heading such as `Sample program` below the last arrow. The `=` and `:` of what follows are no arrows.
fn sample(lines: &[Line], source: &str) -> Option<usize> {
    let has_arrow = |line: &Line| has(line, Kind::Arrow) || source[span_of(&line.tokens).range()].contains("::=");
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

/// Where the start symbol has rules again after a blank line, if neither block needs the other. A head may
/// have rules anywhere, so it is surely a second grammar only if a third follows, or others are defined anew under a heading.
fn start_anew(lines: &[Line], heads: &[Option<&str>], source: &str) -> Option<(usize, bool)> {
    let first = heads.iter().position(Option::is_some)?;
    let next = |from: usize| {
        let other = (from..lines.len()).find(|&at| heads[at].is_some() && heads[at] != heads[first])?;
        let is_apart = |at: usize| {
            follows_blank_line(lines, at, source)
                || heads[at - 1].is_none() && is_margin_prose(&lines[at - 1], &lines[at])
        };
        (other..lines.len()).find(|&at| heads[at] == heads[first]).filter(|&at| is_apart(at))
    };
    let at = next(first).filter(|at| at - first <= LOOKAHEAD)?;
    let blocks = [first..at, at..next(at).unwrap_or(lines.len()).min(at + LOOKAHEAD)];
    let [above, below] = blocks.clone().map(|block| heads[block].iter().flatten().copied().collect::<FxHashSet<_>>());
    let are_apart = !below.difference(&above).any(|head| uses(&lines[blocks[0].clone()], head, source))
        && !above.difference(&below).any(|head| uses(&lines[blocks[1].clone()], head, source));
    let has_heading = heads[at - 1].is_none() && is_margin_prose(&lines[at - 1], &lines[at]);
    let is_sure = has_heading && above.intersection(&below).count() > 1 || next(at).is_some();
    (are_apart && below.len() > 1).then_some((at - usize::from(has_heading), is_sure))
}

/// Compact rules have several symbols in a word.
fn uses(lines: &[Line], head: &str, source: &str) -> bool {
    let mut words = lines.iter().flat_map(|line| &line.tokens).map(|token| &source[token.span.range()]);
    let holds = |word: &str| word.match_indices(head).any(|(at, _)| !word[at + 1..].starts_with('\''));
    words.any(|word| word == head || head.len() == 1 && word.len() < 8 && holds(word))
}

/// The second block, if the text is three or more that each are a whole grammar, and the first would gain rules.
fn exercises(lines: &[Line], heads: &[Option<&str>], source: &str) -> Option<usize> {
    let first = heads.iter().position(Option::is_some).filter(|_| lines.len() <= 4 * LOOKAHEAD)?;
    let begins = |&at: &usize| heads[at].is_some() && (at == first || follows_blank_line(lines, at, source));
    let bounds: Vec<usize> = (first..lines.len()).filter(begins).chain([lines.len()]).collect();
    let heads_of = |from: usize, to: usize| heads[from..to].iter().flatten().copied().collect::<FxHashSet<_>>();
    let all = heads_of(first, lines.len());
    let is_whole = |block: &[usize]| {
        let own = heads_of(block[0], block[1]);
        own.len() > 1 && !all.difference(&own).any(|head| uses(&lines[block[0]..block[1]], head, source))
    };
    let are_whole = bounds.len() > 3 && bounds.windows(2).take(3).all(is_whole);
    (are_whole && !heads_of(first, bounds[1]).is_disjoint(&heads_of(bounds[1], lines.len()))).then(|| bounds[1])
}

fn is_margin_prose(line: &Line, rule: &Line) -> bool {
    line.indent <= rule.indent && !has(line, Kind::Bar) && !line.tokens.last().is_some_and(|last| last.is(';'))
}

/// Where the start symbol and most of what follows it are defined anew: under a heading, or after a
/// blank line and with a rule repeated word for word.
fn second_grammar(lines: &[Line], heads: &[Option<&str>], source: &str) -> Option<usize> {
    let first = heads.iter().position(Option::is_some)?;
    let written = |at: usize| &source[span_of(&lines[at].tokens).range()];
    let is_heading = |at: &usize| {
        let line = &lines[*at];
        heads[*at].is_none()
            && line.indent <= lines[first].indent
            && !has(line, Kind::Bar)
            && !has(line, Kind::Arrow)
            && !lines[at - 1].ends_with_bar()
            && !matches!(line.tokens.last().map(|last| last.kind), Some(Kind::Sign(';' | '}')))
    };
    let (mut known, mut rules) = (FxHashSet::default(), FxHashSet::default());
    // Once a text is known to hold several grammars, a blank line and the start symbol are evidence enough.
    let mut restart = None;
    for (at, head) in heads.iter().enumerate().filter_map(|(at, head)| Some((at, (*head)?))) {
        if Some(head) == heads[first] && known.len() >= 3 {
            let heading = (first + 1..at).rev().take_while(is_heading).last();
            let ahead = || (at..lines.len()).take(LOOKAHEAD).filter(|&next| heads[next].is_some());
            let is_apart = heading.is_some()
                || follows_blank_line(lines, at, source) && ahead().any(|next| rules.contains(written(next)));
            if is_apart {
                let next: indexmap::IndexSet<&str> = ahead().filter_map(|next| heads[next]).collect();
                let again = next.iter().take(known.len()).filter(|head| known.contains(*head)).count();
                if again >= 3 && again * 2 >= next.len().min(known.len()) {
                    return restart.or(heading).or(Some(at));
                }
            }
            let is_anew = heads[..at].iter().rev().find_map(|head| *head) != Some(head);
            if restart.is_none() && is_anew && follows_blank_line(lines, at, source) {
                restart = Some(at);
            }
        }
        known.insert(head);
        rules.insert(written(at));
    }
    None
}
