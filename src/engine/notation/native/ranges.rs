//! Ranges of characters: `a | b | … | z`, `"0".."9"` and `[a-z_]`.

use super::pieces::{Piece, Role};
use super::tokens::{Gap, Token};
use crate::budget::{Limit, Stopped};
use crate::grammar::Span;
use crate::notation::chars::{fold_word, single};
use crate::notation::log::{Log, between};
use crate::notation::lower::Repeat;
use crate::notation::{FaultKind, NoteKind, Unsupported};

/// Whether two characters are the ends of a run of digits, or of letters of one case.
pub fn is_range(from: char, to: char) -> bool {
    let kinds = [char::is_ascii_digit, char::is_ascii_lowercase, char::is_ascii_uppercase];
    from < to && kinds.iter().any(|is_kind| is_kind(&from) && is_kind(&to))
}

pub fn expand(bodies: &mut [Vec<Piece>], is_ebnf: bool, log: &mut Log) -> Result<(), Stopped> {
    let mut added = 0;
    for body in bodies {
        let written = std::mem::take(body);
        let mut at = 0;
        while at < written.len() {
            let before = body.len();
            let class = if is_ebnf { class(&written[at..], body, log) } else { plain_class(&written[at], body, log) };
            at += class
                .or_else(|| hyphen(&written, at, body, is_ebnf, log))
                .or_else(|| dots(&written[at..], body, is_ebnf, log))
                .unwrap_or_else(|| {
                    body.push(written[at].clone());
                    1
                });
            added += body.len().saturating_sub(before + 1) / 2;
            log.budget.check(Limit::Productions, added)?;
        }
    }
    Ok(())
}

fn push_choice(chars: impl Iterator<Item = char>, span: Span, is_group: bool, body: &mut Vec<Piece>, log: &mut Log) {
    let mut piece = |role, name: &str| {
        let name = log.name(name);
        log.meant.extend((role == Role::Terminal).then(|| name.clone()));
        Piece { role, name, span, gap: Gap::Space }
    };
    body.extend(is_group.then(|| piece(Role::Open, "(")));
    for c in chars {
        body.extend([piece(Role::Terminal, c.encode_utf8(&mut [0; 4])), piece(Role::Bar, "|")]);
    }
    body.pop();
    body.extend(is_group.then(|| piece(Role::Close(Repeat::Once), ")")));
}

/// Expands the dots that begin `rest`, and tells how many pieces that took.
fn dots(rest: &[Piece], body: &mut Vec<Piece>, is_ebnf: bool, log: &mut Log) -> Option<usize> {
    let dots = &rest[0];
    if dots.role != Role::Bare || &*dots.name == "." || !dots.name.chars().all(|c| matches!(c, '.' | '…' | '⋯' | '‥'))
    {
        return None;
    }
    let is_bar = |piece: Option<&Piece>| piece.is_some_and(|piece| piece.role == Role::Bar);
    let (bar_before, bar_after) = (is_bar(body.last()), is_bar(rest.get(1)));
    let first = body.len().checked_sub(1 + usize::from(bar_before));
    let last = 1 + usize::from(bar_after);
    let end = |piece: &Piece| single(&piece.name).filter(|_| piece.is_symbol());
    let ends = first.and_then(|first| Some((first, end(&body[first])?, end(rest.get(last)?)?)));
    let is_valid = |&(first, from, to): &(usize, char, char)| {
        let is_quoted = body[first].role == Role::Terminal && rest[last].role == Role::Terminal;
        let is_choice =
            (first == 0 || !body[first - 1].is_symbol()) && !rest.get(last + 1).is_some_and(Piece::is_symbol);
        (is_range(from, to) || is_quoted && from < to && to as u32 - (from as u32) < 256) && (is_choice || is_ebnf)
    };
    let Some((first, from, to)) = ends.filter(is_valid) else {
        // Pascal's `1 .. 9` and C's `params , ...` are plainly terminals.
        let ends_list = body.last().is_some_and(|last| last.is(",")) && (bar_after || rest.len() == 1);
        if bar_before && (bar_after || rest.len() == 1) || &*dots.name != ".." && !ends_list {
            log.note(dots.span, NoteKind::Dots);
        }
        return None;
    };
    let span = between(body[first].span, rest[last].span);
    log.note(dots.span, NoteKind::Range(from, to));
    body.truncate(first);
    push_choice(from..=to, span, is_ebnf && !bar_before && !bar_after, body, log);
    Some(last + 1)
}

/// Expands a whole alternative such as `a-z` or `1-9`. Any other, such as `a-b`, is a difference.
fn hyphen(written: &[Piece], at: usize, body: &mut Vec<Piece>, is_ebnf: bool, log: &mut Log) -> Option<usize> {
    let piece = &written[at];
    let &[from @ (b'a' | b'A' | b'0' | b'1'), b'-', to @ (b'z' | b'Z' | b'9')] = piece.name.as_bytes() else {
        return None;
    };
    let (from, to) = (char::from(from), char::from(to));
    let opens =
        at == 0 || written[at - 1].role == Role::Bar || is_ebnf && matches!(written[at - 1].sign(), Some('(' | '{'));
    let closes =
        written.get(at + 1).is_none_or(|next| !next.is_symbol() || is_ebnf && matches!(next.sign(), Some(')' | '}')));
    (piece.role == Role::Bare && opens && closes && is_range(from, to)).then(|| {
        log.note(piece.span, NoteKind::Range(from, to));
        push_choice(from..=to, piece.span, false, body, log);
        1
    })
}

/// Expands the `[a-z_]` that begins `rest`, and tells how many pieces that took.
fn class(rest: &[Piece], body: &mut Vec<Piece>, log: &mut Log) -> Option<usize> {
    rest.first().filter(|open| open.is("["))?;
    // `[a-z | A-Z]` is one class too.
    let is_spaced =
        |piece: &Piece| piece.role == Role::Bar || piece.is("]") || matches!(piece.name.as_bytes(), [_, b'-', _]);
    let is_inside =
        |piece: &Piece| piece.role == Role::Bare && piece.gap == Gap::None && !piece.is("[") || is_spaced(piece);
    let close = 1 + rest[1..].iter().take_while(|piece| is_inside(piece)).position(|piece| piece.is("]"))?;
    let span = between(rest[0].span, rest[close].span);
    let chars: Vec<char> = fold_word(log.at(span)).replace(" | ", "").chars().filter(|&c| c != ' ').collect();
    let members = class_members(&chars[1..chars.len() - 1])?;
    if members[0] == '^' {
        log.fault(span, FaultKind::Unsupported(Unsupported::Exception));
    }
    log.note(span, NoteKind::Range(members[0], members[members.len() - 1]));
    push_choice(members.into_iter(), span, true, body, log);
    Some(close + 1)
}

/// Outside EBNF only a word that is one class is a choice, as in `letter -> [a-z]`.
fn plain_class(word: &Piece, body: &mut Vec<Piece>, log: &mut Log) -> Option<usize> {
    let inside = word.name.strip_prefix('[')?.strip_suffix(']').filter(|_| word.role == Role::Bare)?;
    let members = class_members(&Vec::from_iter(inside.chars())).filter(|members| members[0] != '^')?;
    log.note(word.span, NoteKind::Range(members[0], members[members.len() - 1]));
    push_choice(members.into_iter(), word.span, true, body, log);
    Some(1)
}

/// How many tokens make the `[a-z_]` that begins these.
pub fn class_length(tokens: &[Token], source: &str) -> Option<usize> {
    const LONGEST: usize = 24;
    tokens.first().filter(|open| open.is('['))?;
    let inside = tokens[1..].iter().take(LONGEST).take_while(|token| token.is_glued());
    let close = 1 + inside.into_iter().position(|token| token.is(']'))?;
    let written = fold_word(&source[tokens[0].span.end()..tokens[close].span.start()]);
    class_members(&Vec::from_iter(written.chars())).map(|_| close + 1)
}

/// The members of `a-z_`, if it has a range and is not a name such as `else-part`.
fn class_members(mut inside: &[char]) -> Option<Vec<char>> {
    let (mut members, mut has_range) = (indexmap::IndexSet::new(), false);
    while let Some((&first, others)) = inside.split_first() {
        inside = match *others {
            ['-', to, ..] if is_range(first, to) => {
                members.extend(first..=to);
                has_range = true;
                &others[2..]
            }
            _ if first.is_alphabetic() => return None,
            _ => {
                members.insert(first);
                others
            }
        };
    }
    has_range.then(|| members.into_iter().collect())
}
