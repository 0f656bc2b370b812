//! Where a second grammar begins, in a text that holds several.

use rustc_hash::FxHashSet;

use super::captions::is_ruler;
use super::extent::LOOKAHEAD;
use super::tokens::{Kind, Line};
use super::{follows_blank_line, span_of};

#[derive(Clone, Copy)]
pub struct Second {
    pub line: usize,
    /// If not, it may as well be more rules of the first.
    pub is_sure: bool,
}

/// `heads` has the head of each line that begins a rule.
pub fn find(lines: &[Line], heads: &[Option<&str>], source: &str) -> Option<Second> {
    let sure = |line| Second { line, is_sure: true };
    let anew = start_anew(lines, heads, source);
    redefinition(lines, heads, source)
        .map(sure)
        .or(anew.filter(|second| second.is_sure))
        .or_else(|| exercises(lines, heads, source).or_else(|| below_ruler(lines, heads, source)).map(sure))
        .or(anew)
}

/// Where the start symbol has rules again after a blank line, if neither block needs the other. A head may
/// have rules anywhere, so it is surely a second grammar only if a third follows, or others are defined anew
/// under a heading.
fn start_anew(lines: &[Line], heads: &[Option<&str>], source: &str) -> Option<Second> {
    let first = heads.iter().position(Option::is_some)?;
    let follows_heading = |at: usize| {
        let above = &lines[at - 1];
        heads[at - 1].is_none()
            && above.indent <= lines[at].indent
            && !above.has(Kind::Bar)
            && !above.tokens.last().is_some_and(|last| last.is(';'))
    };
    let next = |from: usize| {
        let other = (from..lines.len()).find(|&at| heads[at].is_some() && heads[at] != heads[first])?;
        let is_apart = |at: usize| follows_blank_line(lines, at, source) || follows_heading(at);
        (other..lines.len()).find(|&at| heads[at] == heads[first]).filter(|&at| is_apart(at))
    };
    let at = next(first).filter(|at| at - first <= LOOKAHEAD)?;
    let third = next(at);
    let blocks = [first..at, at..third.unwrap_or(lines.len()).min(at + LOOKAHEAD)];
    let [above, below] = blocks.clone().map(|block| distinct(&heads[block]));
    let are_apart = !below.difference(&above).any(|head| uses(&lines[blocks[0].clone()], head, heads, source))
        && !above.difference(&below).any(|head| uses(&lines[blocks[1].clone()], head, heads, source));
    let has_heading = follows_heading(at);
    let is_sure = has_heading && above.intersection(&below).count() > 1 || third.is_some();
    (are_apart && below.len() > 1).then_some(Second { line: at - usize::from(has_heading), is_sure })
}

/// Compact rules have several symbols in a word.
fn uses(lines: &[Line], head: &str, heads: &[Option<&str>], source: &str) -> bool {
    let mut words = lines.iter().flat_map(|line| &line.tokens).map(|token| &source[token.span.range()]);
    let holds = |word: &str| word.match_indices(head).any(|(at, _)| !word[at + 1..].starts_with('\''));
    words.any(|word| {
        word == head
            || head.len() == 1
                && word.len() < 8
                && holds(word)
                && !heads.iter().take(4 * LOOKAHEAD).any(|&other| other == Some(word))
    })
}

/// The second block, if the text is three or more that each are a whole grammar, and the first would gain rules.
fn exercises(lines: &[Line], heads: &[Option<&str>], source: &str) -> Option<usize> {
    let first = heads.iter().position(Option::is_some).filter(|_| lines.len() <= 4 * LOOKAHEAD)?;
    let begins = |&at: &usize| heads[at].is_some() && (at == first || follows_blank_line(lines, at, source));
    let bounds: Vec<usize> = (first..lines.len()).filter(begins).chain([lines.len()]).collect();
    let all = distinct(heads);
    let is_whole = |block: &[usize]| {
        let own = distinct(&heads[block[0]..block[1]]);
        own.len() > 1 && !all.difference(&own).any(|head| uses(&lines[block[0]..block[1]], head, heads, source))
    };
    let are_whole = bounds.len() > 3 && bounds.windows(2).take(3).all(is_whole);
    (are_whole && !distinct(&heads[..bounds[1]]).is_disjoint(&distinct(&heads[bounds[1]..]))).then(|| bounds[1])
}

/// The first line of dashes, if neither the rules above it nor those below use the others.
fn below_ruler(lines: &[Line], heads: &[Option<&str>], source: &str) -> Option<usize> {
    let first = heads.iter().position(Option::is_some).filter(|_| lines.len() <= 4 * LOOKAHEAD)?;
    let at = (first..lines.len()).find(|&at| heads[at].is_none() && lines[at].tokens.get(..3).is_some_and(is_ruler))?;
    let [above, below] = [&heads[..at], &heads[at..]].map(distinct);
    let are_apart = !below.iter().any(|head| uses(&lines[first..at], head, heads, source))
        && !above.iter().any(|head| uses(&lines[at..], head, heads, source));
    (are_apart && above.len() > 1 && below.len() > 1).then_some(at)
}

fn distinct<'a>(heads: &[Option<&'a str>]) -> FxHashSet<&'a str> {
    heads.iter().flatten().copied().collect()
}

/// Where the start symbol and most of what follows it are defined anew: under a heading, or after a
/// blank line and with a rule repeated word for word.
fn redefinition(lines: &[Line], heads: &[Option<&str>], source: &str) -> Option<usize> {
    let first = heads.iter().position(Option::is_some)?;
    let written = |at: usize| &source[span_of(&lines[at].tokens).range()];
    let is_heading = |at: &usize| {
        let line = &lines[*at];
        heads[*at].is_none()
            && line.indent <= lines[first].indent
            && !line.has(Kind::Bar)
            && !line.has(Kind::Arrow)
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
