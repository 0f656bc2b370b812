//! Guesses about the text itself: what an editor, Markdown or a program's source put around the
//! rules.

use super::proposal::{Confidence, Edit, Guesser, Proposal, Proposer, Scope, Text, merged};
use crate::grammar::Span;
use crate::notation::chars::{is_line_end, is_name};
use crate::notation::guess::GuessName;
use crate::notation::strict::rules::{parts, rule_on};
use crate::notation::strict::scan::scan;
use crate::notation::strict::spellings::has_arrow;
use crate::notation::strict::tokens::{Kind, Line, Token};

pub const LINE_BREAKS: Guesser = Guesser {
    name: GuessName::LineBreaks,
    example: r"S -> a A\nA -> b",
    scope: Scope::NotSpaced,
    propose: Proposer::Text(line_breaks),
};

pub const GUTTER: Guesser = Guesser {
    name: GuessName::Gutter,
    example: "1 | S -> a A\n2 | A -> b",
    scope: Scope::Any,
    propose: Proposer::Text(gutter),
};

pub const MARKUP: Guesser = Guesser {
    name: GuessName::Markup,
    example: r"$S \to a S \mid b$",
    scope: Scope::Any,
    propose: Proposer::Text(markup),
};

pub const COMMENTED_RULES: Guesser = Guesser {
    name: GuessName::CommentedRules,
    example: "// S -> a A\n// A -> b",
    scope: Scope::Any,
    propose: Proposer::Text(commented_rules),
};

pub const SLASHES: Guesser = Guesser {
    name: GuessName::Slashes,
    example: "T -> T // n | n",
    scope: Scope::NotSpaced,
    propose: Proposer::Text(slashes),
};

/// The lines that are neither blank nor directives, without their indentation, each with its
/// offset.
fn lines_of(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let offset = |line: &str| line.as_ptr() as usize - text.as_ptr() as usize;
    let lines = text
        .split(is_line_end)
        .map(|line| line.trim_matches(|c: char| c.is_whitespace() || c == '\x7f'));
    lines
        .filter(|line| !line.is_empty() && !line.starts_with('%'))
        .map(move |line| (offset(line), line))
}

fn skip(start: usize, length: usize) -> Proposal {
    let span = Span::new(start, start + length);
    Proposal::at(span, Confidence::Routine, vec![Edit::Skip(span)])
}

/// A grammar copied out of a string in a program is one line.
fn line_breaks(context: &Text) -> Vec<Proposal> {
    let mut lines = lines_of(context.text);
    let (Some((start, line)), None) = (lines.next(), lines.next()) else {
        return Vec::new();
    };
    let separates_rules =
        |sign: &&str| line.split(*sign).filter(|part| has_arrow(part)).count() > 1;
    let Some(sign) = [r"\n", "/n"].into_iter().find(separates_rules) else {
        return Vec::new();
    };
    let spans = line
        .match_indices(sign)
        .map(|(at, _)| Span::new(start + at, start + at + sign.len()));
    merged(spans.map(|span| Proposal::at(span, Confidence::Routine, vec![Edit::BreakLine(span)])))
}

/// Every line begins with a number and a bar, and the numbers count up.
fn gutter(context: &Text) -> Vec<Proposal> {
    let mut above: Option<usize> = None;
    let mut gutter_on = |(start, line): (usize, &str)| {
        let (digits, rest) = line.split_at(line.find(|c: char| !c.is_ascii_digit())?);
        let number = digits
            .parse()
            .ok()
            .filter(|&number| above.is_none_or(|above| number > above))?;
        above = Some(number);
        let rest = rest.trim_start().strip_prefix(['|', '│'])?;
        Some(skip(start, line.len() - rest.len()))
    };
    merged(
        lines_of(context.text)
            .map(&mut gutter_on)
            .collect::<Option<Vec<_>>>()
            .unwrap_or_default(),
    )
}

fn markup(context: &Text) -> Vec<Proposal> {
    let marks_on = |(start, line): (usize, &str)| {
        if line.starts_with("```") || line.starts_with("~~~") || line == "$$" {
            return vec![skip(start, line.len())];
        }
        let marked = line.trim_start_matches(|c: char| c.is_ascii_digit() || "-*.() ".contains(c));
        let rule_within = |mark: char| {
            marked
                .strip_prefix(mark)?
                .strip_suffix(mark)
                .filter(|it| !it.contains(mark))
        };
        match ['`', '$']
            .into_iter()
            .filter_map(rule_within)
            .any(has_arrow)
        {
            true => vec![
                skip(start + line.len() - marked.len(), 1),
                skip(start + line.len() - 1, 1),
            ],
            false => Vec::new(),
        }
    };
    merged(lines_of(context.text).flat_map(marks_on))
}

/// The text has no rule but in its comments.
fn commented_rules(context: &Text) -> Vec<Proposal> {
    let is_rule = |line: &Line| parts(&line.tokens).is_some();
    if context.scan.lines.iter().any(is_rule) {
        return Vec::new();
    }
    let has_no_other_text = context.scan.lines.iter().all(|line| line.first().is_bar());
    let (mut marks, mut rules) = (Vec::new(), 0);
    for comment in &context.scan.comments {
        let written = &context.text[comment.range()];
        let Some(open) = ["//", "/*", "#"]
            .into_iter()
            .find(|open| written.starts_with(open))
        else {
            continue;
        };
        let inner = &written[open.len()..];
        let block = inner.strip_suffix("*/").filter(|_| open == "/*");
        let lines = scan(block.unwrap_or(inner), &[]).lines;
        let count = lines
            .iter()
            .filter_map(rule_on)
            .filter(|rule| !rule.has_weak_arrow() || has_no_other_text)
            .count();
        if count > 0 || lines.first().is_some_and(|line| line.first().is_bar()) {
            rules += count;
            marks.push(skip(comment.start(), open.len()));
            marks.extend(block.map(|_| skip(comment.end() - 2, 2)));
        }
    }
    // One such comment is more likely a hint above a grammar that is yet to be typed.
    if rules > 1 { merged(marks) } else { Vec::new() }
}

/// A comment would leave `T -> T`, or cut short `R -> // F R` or `op -> * | // | %`.
fn slashes(context: &Text) -> Vec<Proposal> {
    let slashes_on = |line: &Line| {
        let (rule, end) = (rule_on(line)?, line.span().end());
        let after = context.text[end..].strip_prefix(" //")?;
        let after = after.split(is_line_end).next()?;
        let words: Vec<&str> = after
            .split_whitespace()
            .take_while(|&word| word != "|")
            .take(3)
            .collect();
        let is_symbol = |word: &str| word.chars().all(|c| is_name(c) || "<>'-".contains(c));
        let is_head = |token: &Token| token.text == rule.head[0].text;
        let confidence = match (rule.body.rsplit(Token::is_bar).next()?, words.as_slice()) {
            ([left], [right]) if is_head(left) && is_symbol(right) => Confidence::Likely,
            ([], [right, tail]) if is_symbol(right) && *tail == &*rule.head[0].text => {
                Confidence::Likely
            }
            ([], []) if after.contains('|') => Confidence::Likely,
            ([], []) if line.last().kind == Kind::Bar => Confidence::Unlikely,
            _ => return None,
        };
        let is_word = after.is_empty() || after.starts_with(' ');
        is_word.then(|| {
            Proposal::at(
                Span::new(end + 1, end + 3),
                confidence,
                vec![Edit::KeepSlashes(end + 1)],
            )
        })
    };
    merged(context.scan.lines.iter().filter_map(slashes_on))
}
