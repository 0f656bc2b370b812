//! Guesses about the lines that stand around the rules, and between them.

use rustc_hash::FxHashSet;

use super::outline::Outline;
use super::proposal::{Confidence, Edit, Guesser, Proposal, Proposer, Scope, merged};
use crate::grammar::Name;
use crate::notation::findings::NoteKind;
use crate::notation::guess::GuessName;
use crate::notation::log::between;
use crate::notation::strict::directives::name_on;
use crate::notation::strict::rules::{parts, rule_on};
use crate::notation::strict::tokens::{Kind, Line, text_of};

pub const APPENDIX: Guesser = Guesser {
    name: GuessName::Appendix,
    example: "S -> a S | b\nFIRST(S) -> {a, b}",
    scope: Scope::NotSpaced,
    propose: Proposer::Lines(appendix),
};

pub const TITLE: Guesser = Guesser {
    name: GuessName::Title,
    example: "Exercise 4\nS -> a S | b",
    scope: Scope::Any,
    propose: Proposer::Lines(title),
};

fn appendix(lines: &[Line]) -> Vec<Proposal> {
    let Some(outline) = Outline::of(lines) else {
        return Vec::new();
    };
    let found = [
        worked_sets(lines, &outline),
        second_grammar(lines, &outline),
    ]
    .into_iter()
    .flatten();
    let skip_from = |(index, confidence): (usize, Confidence)| {
        let rest = between(lines[index].span(), lines[lines.len() - 1].span());
        Proposal::new(&lines[index].tokens, confidence, vec![Edit::Skip(rest)])
    };
    found
        .min_by_key(|&(index, confidence)| (confidence == Confidence::Unlikely, index))
        .map(skip_from)
        .into_iter()
        .collect()
}

fn heads_of(lines: &[Line]) -> impl Iterator<Item = Name> {
    lines
        .iter()
        .filter_map(rule_on)
        .filter(|rule| rule.head.iter().all(|it| !it.is("(")))
        .map(|rule| text_of(rule.head))
}

/// The line that begins with FIRST, FOLLOW or SELECT, if no nonterminal gets its first rule below
/// it.
fn worked_sets(lines: &[Line], outline: &Outline) -> Option<(usize, Confidence)> {
    let names_sets = |&index: &usize| {
        let line = &lines[index];
        let is_named = |name: &&str| {
            line.first()
                .text
                .get(..name.len())
                .is_some_and(|it| it.eq_ignore_ascii_case(name))
        };
        ["first", "follow", "select"].iter().any(is_named)
            && line.indent <= outline.margin
            && (!outline.is_rule[index] || line.tokens[1].is("("))
    };
    let index = (outline.first + 1..lines.len()).find(names_sets)?;
    let known: FxHashSet<Name> = heads_of(&lines[..index]).collect();
    heads_of(&lines[index + 1..])
        .all(|head| known.contains(&head))
        .then_some((index, Confidence::Routine))
}

/// The line at which another grammar with the same start symbol begins: after a blank line or a
/// caption, the start symbol gets rules again, though the rules above are complete. It must be
/// found now, before the two are read as one. One under other names does no harm, and `lint` warns
/// of it.
fn second_grammar(lines: &[Line], outline: &Outline) -> Option<(usize, Confidence)> {
    let start = heads_of(&lines[outline.first..]).next()?;
    let has_other_head = |&index: &usize| heads_of(&lines[index..=index]).any(|head| head != start);
    let other_rule = (outline.first..=outline.last).find(has_other_head)?;
    let has_caption =
        |index: usize| !outline.is_rule[index - 1] && !outline.continues(lines, index - 1);
    let begins_again = |&index: &usize| {
        outline.is_rule[index]
            && !has_other_head(&index)
            && (lines[index].follows_blank || has_caption(index))
    };
    let index = (other_rule + 1..=outline.last).find(begins_again)?;
    let (above, below) = lines.split_at(index);
    let known: FxHashSet<Name> = heads_of(above).collect();
    let needs_more = above
        .iter()
        .flat_map(|line| &line.tokens)
        .any(|it| outline.heads.contains(&it.text) && !known.contains(&it.text));
    if needs_more || heads_of(below).all(|head| head == start) {
        return None;
    }
    let written: FxHashSet<Name> = above.iter().map(|line| text_of(&line.tokens)).collect();
    let repeats_rule = below
        .iter()
        .any(|line| rule_on(line).is_some() && written.contains(&text_of(&line.tokens)));
    let redefines = heads_of(below).any(|head| head != start && known.contains(&head));
    let stands_apart = !below
        .iter()
        .flat_map(|line| &line.tokens)
        .any(|it| it.text != start && known.contains(&it.text));
    match has_caption(index) {
        true => Some((index - 1, Confidence::Likely)),
        false if repeats_rule => Some((index, Confidence::Likely)),
        false => (redefines || stands_apart).then_some((index, Confidence::Unlikely)),
    }
}

/// Any line above the first rule or below the last is skipped. Between rules, only a marked caption
/// is.
fn title(lines: &[Line]) -> Vec<Proposal> {
    let Some(outline) = Outline::of(lines) else {
        return Vec::new();
    };
    let mut found = Vec::new();
    let mut is_in_rule = false;
    for (index, line) in lines
        .iter()
        .enumerate()
        .filter(|(_, line)| name_on(line).is_none())
    {
        let is_between = (outline.first..outline.last).contains(&index);
        let is_caption =
            || is_between && !outline.may_be_rule(line) && is_marked(line, &lines[index + 1]);
        let ends_with_colon = || {
            line.last().is(":") && !text_of(&line.tokens).is_ascii() && outline.is_rule[index + 1]
        };
        let continues = is_in_rule
            && outline.continues(lines, index)
            && !is_ruler(line)
            && !(is_caption() && ends_with_colon());
        is_in_rule = outline.is_rule[index] || continues || is_between && !is_caption();
        if !is_in_rule {
            let mut edits = vec![Edit::Skip(line.span())];
            edits.extend(
                outline
                    .may_be_rule(line)
                    .then_some(Edit::Warn(line.span(), NoteKind::SkippedLine)),
            );
            found.push(Proposal::new(&line.tokens, Confidence::Routine, edits));
        }
    }
    merged(found)
}

/// `-----`
fn is_ruler(line: &Line) -> bool {
    line.tokens.len() >= 3
        && line.first().is_one_of("-=*~")
        && line.tokens.iter().all(|it| it.is(&line.first().text))
}

/// `Lists:`, `2. Lists`, `[Lists]`, `== Lists ==`, an underlined line, or words after a blank line.
fn is_marked(line: &Line, next: &Line) -> bool {
    let first = line.first();
    let is_prose = line.follows_blank && first.text.len() > 2 && parts(&next.tokens).is_some();
    let is_dashed = first.is_one_of("-=*;")
        && line
            .tokens
            .get(1)
            .is_some_and(|second| second.is(&first.text));
    line.tokens.iter().any(|token| token.is(":"))
        || first.is_number()
        || first.kind == Kind::Sign && !first.text.is_ascii()
        || first.is("[") && line.last().is("]")
        || is_dashed
        || is_ruler(next)
        || is_prose
}
