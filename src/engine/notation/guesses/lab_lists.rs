//! The counts and lists that lab programs want around the rules: the start symbol, the
//! nonterminals, the terminals, the number of rules, `END`, and an input.

use rustc_hash::FxHashSet;

use super::outline::{Label, Outline, marked_label, spelled_out_label};
use super::proposal::{Confidence, Edit, Guesser, Proposal, Proposer, Scope};
use crate::grammar::Name;
use crate::notation::guess::GuessName;
use crate::notation::strict::directives::{Mention, name_on};
use crate::notation::strict::tokens::{Kind, Line, Token, text_of, words};

pub const LAB_LISTS: Guesser = Guesser {
    name: GuessName::LabLists,
    example: "S\nA S\nab\n2\nA -> ab\nS -> A A",
    scope: Scope::Any,
    propose: Proposer::Lines(lab_lists),
};

/// What a line outside the rules holds.
#[derive(Clone, Copy, PartialEq)]
enum Content {
    Count,
    /// One nonterminal: the start symbol, unless a list has one on each line.
    Head,
    List(Label),
    Other,
}

fn lab_lists(lines: &[Line]) -> Vec<Proposal> {
    let Some(outline) = Outline::of(lines) else {
        return Vec::new();
    };
    let end = (outline.last + 1..lines.len())
        .find(|&index| !outline.continues(lines, index) || is_end(&lines[index]));
    let (above, below) = (
        &lines[..outline.first],
        &lines[end.unwrap_or(lines.len())..],
    );
    let mut lists = read(above.iter().chain(below), &outline.heads);
    let count_above = |wanted| {
        lists[..above.len()]
            .iter()
            .filter(|(content, _)| *content == wanted)
            .count()
    };
    // Any short title may pass for a list of terminals, so one counts only beside the nonterminals
    // or by its label.
    let has_lists = count_above(Content::List(Label::Nonterminals))
        + count_above(Content::List(Label::Terminals))
        > 0
        || count_above(Content::Head) > 1;

    let (mut edits, mut terminals, mut lone_heads) = (Vec::new(), Vec::new(), Vec::new());
    let mut first: Option<&Line> = None;
    for (index, (line, (content, items))) in
        above.iter().chain(below).zip(lists.drain(..)).enumerate()
    {
        let is_above = index < above.len();
        match content {
            Content::List(Label::Start) if !items.is_empty() => {
                edits.push(Edit::Start((items[0].clone(), line.span())))
            }
            Content::List(Label::Terminals) => terminals.extend(items),
            Content::Head if is_above => lone_heads.push((items[0].clone(), line.span())),
            Content::Other
                if is_above && has_lists && !line.has(Kind::Arrow) && !line.last().is(":") =>
            {
                terminals.extend(items);
            }
            Content::Other if is_end(line) => {}
            Content::Other if index == above.len() && !terminals.is_empty() => {
                edits.push(Edit::Input(line.span()))
            }
            Content::Other | Content::Head => continue,
            Content::Count if is_above && has_lists && items.len() > 1 => terminals.extend(items),
            Content::Count | Content::List(_) => {}
        }
        edits.push(Edit::Skip(line.span()));
        first.get_or_insert(line);
    }
    edits.extend(start_among(lone_heads).map(Edit::Start));
    terminals.retain(|terminal| !outline.heads.contains(terminal));
    edits.extend((!terminals.is_empty()).then_some(Edit::ListTerminals(terminals)));
    first
        .map(|line| Proposal::new(&line.tokens, Confidence::Routine, edits))
        .into_iter()
        .collect()
}

fn is_end(line: &Line) -> bool {
    matches!(line.tokens.as_slice(), [word] if word.is("END"))
}

/// The start symbol among lines of one nonterminal each: the only one, or the one that is there
/// twice, once in the list of nonterminals and once as the start.
fn start_among(mut heads: Vec<Mention>) -> Option<Mention> {
    let mut seen = FxHashSet::default();
    if heads.len() == 1 {
        heads.pop()
    } else {
        heads
            .into_iter()
            .find(|(name, _)| !seen.insert(name.clone()))
    }
}

/// The content and the items of each line. A label holds for the lines under it if it has a line of
/// its own, or if they are indented.
fn read<'l>(
    lines: impl Iterator<Item = &'l Line>,
    heads: &FxHashSet<Name>,
) -> Vec<(Content, Vec<Name>)> {
    // The label, and the least indentation of a line that it holds for.
    let mut above: Option<(Label, usize)> = None;
    let content_of = |line: &Line| {
        let (own_label, rest) = labelled(line, heads);
        let items = items(rest, heads);
        above = match own_label {
            Some(label) => Some((label, if items.is_empty() { 0 } else { line.indent + 1 })),
            None => above.filter(|&(_, indent)| line.indent >= indent),
        };
        let head_count = items.iter().filter(|item| heads.contains(*item)).count();
        let content = match above.map(|(label, _)| label) {
            Some(Label::Rules) if own_label.is_none() => Content::Other,
            Some(Label::Start) if !items.is_empty() && (items.len(), head_count) != (1, 1) => {
                Content::Other
            }
            Some(label) => Content::List(label),
            None if name_on(line).is_some() => Content::Other,
            None if line.tokens.iter().all(Token::is_number) => Content::Count,
            None if (items.len(), head_count) == (1, 1) => Content::Head,
            None if head_count > 1 && head_count * 4 >= items.len() * 3 => {
                Content::List(Label::Nonterminals)
            }
            None => Content::Other,
        };
        (content, items)
    };
    lines.map(content_of).collect()
}

/// The label of `Terminals: a b`, `%Tokens a b` or `[terminals]`, and the rest of the line.
fn labelled<'l>(line: &'l Line, heads: &FxHashSet<Name>) -> (Option<Label>, &'l [Token]) {
    const LONGEST_LABEL: usize = 5;
    let tokens = &line.tokens[..];
    let sign = tokens
        .iter()
        .take(LONGEST_LABEL + 1)
        .position(|token| token.kind != Kind::Word && !token.is_one_of("-∑"));
    let first_word = words(tokens).next().unwrap_or_default();
    let found = match sign {
        Some(0) if name_on(line).is_some() => {
            marked_label(first_word).map(|label| (label, &tokens[first_word.len()..]))
        }
        Some(at @ 1..) if tokens[at].is_one_of(":=") => {
            marked_label(&tokens[..at]).map(|label| (label, &tokens[at + 1..]))
        }
        _ if tokens.len() > LONGEST_LABEL
            || tokens.iter().any(|token| heads.contains(&token.text)) =>
        {
            None
        }
        _ => spelled_out_label(tokens).map(|label| (label, &[][..])),
    };
    found.map_or((None, tokens), |(label, rest)| (Some(label), rest))
}

/// The items of `{a, b}`, `a,b`, `a b`, or `ETF` where each letter has a rule.
fn items(tokens: &[Token], heads: &FxHashSet<Name>) -> Vec<Name> {
    let tokens = match tokens {
        [open, inside @ .., close] if open.is("{") && close.is("}") && !inside.is_empty() => inside,
        _ => tokens,
    };
    let commas = tokens.iter().filter(|token| token.is(",")).count();
    let has_commas = tokens.iter().any(|token| token.is(",") && token.is_glued())
        && commas + 1 >= words(tokens).count();
    let items = tokens
        .split(|token| has_commas && token.is(","))
        .flat_map(words);
    let items: Vec<Name> = items.map(text_of).collect();
    let letters = |word: &str| word.matches(|_| true).map(Name::from).collect::<Vec<_>>();
    match items.as_slice() {
        [only]
            if !heads.contains(only)
                && letters(only).iter().all(|letter| heads.contains(letter)) =>
        {
            letters(only)
        }
        _ => items,
    }
}
