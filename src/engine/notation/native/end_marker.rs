//! The end marker that some write into the start rule, as in `S -> E $`.

use super::pieces::{Piece, Role};
use crate::grammar::{Draft, Name, Rule};
use crate::notation::NoteKind;
use crate::notation::log::Log;

/// The spelling that is no guess, and so the one that is printed.
pub const END_MARKER: &str = "$end";

/// Takes away a `$` or `#` that ends each alternative of the start symbol, and stands nowhere else.
pub fn take(bodies: &mut [Vec<Piece>], heads: &[Name], start: &str) -> Option<Piece> {
    let (mut places, mut follows_symbol) = (Vec::new(), false);
    for (rule, body) in bodies.iter().enumerate().filter(|&(rule, _)| &*heads[rule] == start) {
        let mut from = 0;
        for alternative in body.split(|piece| piece.role == Role::Bar) {
            let end = alternative.iter().position(|piece| matches!(piece.role, Role::Action | Role::Prec));
            let last = end.unwrap_or(alternative.len()).checked_sub(1)?;
            places.push((rule, from + last));
            follows_symbol |= last > 0;
            from += alternative.len() + 1;
        }
    }
    let marker = places.first().map(|&(rule, at)| bodies[rule][at].clone())?;
    let uses = |name: &str, roles: &[Role]| {
        bodies.iter().flatten().filter(|piece| roles.contains(&piece.role) && &*piece.name == name).count()
    };
    let is_marker = match &*marker.name {
        END_MARKER => uses(END_MARKER, &[Role::Bare]) == places.len(),
        sign @ ("$" | "#" | "$$" | "⊣") => {
            uses(sign, &[Role::Bare, Role::Whole, Role::Terminal]) == places.len() && !heads.contains(&marker.name)
        }
        _ => false,
    };
    let closes = follows_symbol && places.iter().all(|&(rule, at)| bodies[rule][at].is(&marker.name));
    (is_marker && closes && uses(start, &[Role::Bare, Role::Whole]) == 0).then(|| {
        places.into_iter().for_each(|(rule, at)| bodies[rule][at].role = Role::Empty);
        marker
    })
}

/// Makes the rule that the marker closed production 0 if it can be, as Appel's book has it.
pub fn close_start(draft: &mut Draft, start: &Name, marker: Piece, log: &mut Log) {
    let is_start = |rule: &Rule| rule.head == *start;
    let Some(at) = draft.rules.iter().position(is_start) else { return };
    draft.rules[..=at].rotate_right(1);
    draft.is_start_closed = true;
    if !draft.begins_augmented(start) {
        draft.rules[..=at].rotate_left(1);
        draft.is_start_closed = false;
        log.note(marker.span, NoteKind::EndMarker(marker.name));
    } else if &*marker.name != END_MARKER {
        log.note(marker.span, NoteKind::ClosesProductionZero(marker.name));
    }
}
