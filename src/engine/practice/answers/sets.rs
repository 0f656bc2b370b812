//! Reading a set of terminals: `FIRST(A) = { a, b, ε }`, `a b ε`, or even `ab`.

use super::readings::{Unreadable, best, best_or_first_fault};
use crate::engine::practice::empty::after_empty;
use crate::engine::practice::marking::{Allowed, Examiner};
use crate::engine::practice::question::Claim;
use crate::engine::practice::spelling::normalized;

const SEPARATORS: &[char] = &[',', '、', '{', '}'];

/// What a sign such as `,` means where it is both a separator and a terminal of the grammar.
#[derive(Clone, Copy, PartialEq, Eq)]
enum SharedSign {
    /// It separates if it touches the member before it: `a, , b` has three members.
    MemberIfApart,
    AlwaysSeparates,
}

impl Examiner<'_> {
    pub(super) fn read_set(&self, text: &str, allowed: &Allowed) -> Result<Vec<Claim>, Unreadable> {
        let readings = after_set_name(text).chain([text]).map(|set| {
            let members = self.readings_of_members(without_braces(set), SEPARATORS)?;
            Ok(best(members, allowed).unwrap_or_default())
        });
        best_or_first_fault(readings.collect(), allowed)
    }

    /// Terminals, with or without separators between them.
    pub(super) fn readings_of_members(
        &self,
        text: &str,
        separators: &[char],
    ) -> Result<[Vec<Claim>; 2], Unreadable> {
        Ok([
            self.members(text, separators, SharedSign::MemberIfApart)?,
            self.members(text, separators, SharedSign::AlwaysSeparates)?,
        ])
    }

    fn members(
        &self,
        text: &str,
        separators: &[char],
        shared: SharedSign,
    ) -> Result<Vec<Claim>, Unreadable> {
        let mut claims = Vec::new();
        for word in text.split_whitespace().map(normalized) {
            let (mut rest, mut touches_member) = (word.as_str(), false);
            while !rest.is_empty() {
                let after_separator = rest.strip_prefix(separators);
                let may_be_member = after_separator.is_none()
                    || (shared == SharedSign::MemberIfApart && !touches_member);
                if may_be_member && let Some((member, after_member)) = self.longest_member(rest) {
                    claims.push(member);
                    (rest, touches_member) = (after_member, true);
                } else if let Some(after_separator) = after_separator {
                    (rest, touches_member) = (after_separator, false);
                } else {
                    return Err(Unreadable::Terminal(
                        word.trim_matches(separators).to_owned(),
                    ));
                }
            }
        }
        Ok(claims)
    }

    /// The longest terminal or ε that begins the text, and the rest of the text.
    fn longest_member<'t>(&self, text: &'t str) -> Option<(Claim, &'t str)> {
        let terminals = self
            .grammar
            .lookaheads()
            .filter_map(|id| Some((Claim::Member(id), self.after_symbol(text, id.into())?)));
        // The `e` of `else` is no ε.
        let empty = after_empty(text).filter(|rest| !rest.starts_with(char::is_alphanumeric));
        terminals
            .chain(empty.map(|rest| (Claim::Epsilon, rest)))
            .min_by_key(|(_, rest)| rest.len())
    }
}

/// What follows `FIRST(A) =`. There may be several places, as a production in the name of a SELECT
/// set can itself hold `) =`.
fn after_set_name(text: &str) -> impl Iterator<Item = &str> {
    let is_set_name = |name: &str| {
        let name = normalized(name).to_lowercase();
        name.ends_with(')')
            && ["first(", "follow(", "select(", "predict("]
                .iter()
                .any(|start| name.starts_with(start))
    };
    let signs = text
        .match_indices(['=', '＝'])
        .filter(move |&(at, _)| is_set_name(&text[..at]));
    signs.map(|(at, sign)| &text[at + sign.len()..])
}

/// The members of `{ a, b }`, and nothing for `∅`.
fn without_braces(set: &str) -> &str {
    let set = set.trim();
    let inner = set
        .strip_prefix(['{', '｛'])
        .and_then(|rest| rest.strip_suffix(['}', '｝']))
        .unwrap_or(set);
    inner.trim_matches(['∅', 'Ø'])
}
