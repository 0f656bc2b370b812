//! Reading LR items, line by line.
//!
//! ```text
//! T -> . T * F            [T -> • F, +/$]          T -> .T*F | .F
//!                                                    | .id
//! ```

use super::readings::{Unreadable, best, best_or_first_fault};
use crate::engine::practice::empty::after_empty_unless_symbol;
use crate::engine::practice::marking::{Allowed, Examiner};
use crate::engine::practice::question::Claim;
use crate::engine::practice::spelling::{after_any, normalized};
use crate::grammar::Item;

const DOTS: &[&str] = &[".", "•", "·", "∙", "⋅"];
const LOOKAHEAD_SEPARATORS: &[char] = &['/', ',', '|', '{', '}'];

impl Examiner<'_> {
    pub(super) fn read_items(
        &self,
        text: &str,
        allowed: &Allowed,
    ) -> Result<Vec<Claim>, Unreadable> {
        let mut claims = Vec::new();
        for line in text.lines().map(str::trim).filter(|line| !line.is_empty()) {
            // A bar may be a terminal of one item, or stand between several.
            let readings = vec![
                self.one_item(line, allowed),
                self.items_between_bars(line, claims.last(), allowed),
            ];
            claims.extend(best_or_first_fault(readings, allowed)?);
        }
        Ok(claims)
    }

    /// An item after a bar may leave out its head. It then has the head of the item before it.
    fn items_between_bars(
        &self,
        line: &str,
        last_above: Option<&Claim>,
        allowed: &Allowed,
    ) -> Result<Vec<Claim>, Unreadable> {
        let mut claims = Vec::new();
        for part in split_at_bars(line) {
            let before = claims
                .last()
                .or(last_above.filter(|_| line.starts_with('|')));
            let read = self.one_item(part.trim(), allowed).or_else(|fault| {
                let Some(Claim::Item(before, _)) = before else {
                    return Err(fault);
                };
                let head = self.grammar.name(self.grammar[before.production].head);
                self.one_item(&format!("{head} -> {}", part.trim()), allowed)
            });
            claims.extend(read?);
        }
        if claims.is_empty() {
            Err(Unreadable::Item(line.to_owned()))
        } else {
            Ok(claims)
        }
    }

    /// One claim, or under LR(1) one for each lookahead.
    fn one_item(&self, line: &str, allowed: &Allowed) -> Result<Vec<Claim>, Unreadable> {
        let typed = line
            .strip_prefix('[')
            .and_then(|rest| rest.strip_suffix(']'))
            .unwrap_or(line);
        let text = normalized(typed);
        // With `L -> a | a , b`, the text `L->.a,b` begins with two items. The longest comes first.
        let mut candidates: Vec<(Item, &str)> = self
            .all_items()
            .filter_map(|item| Some((item, self.after_item(&text, item)?)))
            .collect();
        candidates.sort_by_key(|(_, lookaheads)| lookaheads.len());
        let (_, least_left) = *candidates
            .first()
            .ok_or_else(|| Unreadable::Item(line.to_owned()))?;

        let (mut readings, mut fault) = (Vec::new(), Unreadable::NoLookahead(line.to_owned()));
        for (item, lookaheads) in candidates {
            let bare = Claim::Item(item, None);
            if !self.wants_lookaheads() {
                readings.extend((lookaheads.len() == least_left.len()).then(|| vec![bare]));
            } else if allowed.contains(&bare) {
                readings.push(vec![bare]);
            } else if !lookaheads.is_empty() {
                match self
                    .readings_of_members(ending_as_typed(typed, lookaheads), LOOKAHEAD_SEPARATORS)
                {
                    Ok(both) => {
                        readings.extend(both.map(|members| with_each_lookahead(item, members)))
                    }
                    Err(unreadable) => fault = unreadable,
                }
            }
        }
        best(
            readings.into_iter().filter(|claims| !claims.is_empty()),
            allowed,
        )
        .ok_or(fault)
    }

    fn all_items(&self) -> impl Iterator<Item = Item> {
        let items_of = |id| (0..=self.grammar[id].body.len()).map(move |dot| Item::new(id, dot));
        self.grammar.all_productions().flat_map(items_of)
    }

    /// The lookaheads after the item and its comma, or `""` if the text is only the item.
    fn after_item<'t>(&self, text: &'t str, item: Item) -> Option<&'t str> {
        let production = &self.grammar[item.production];
        let (before_dot, after_dot) = production.body.split_at(item.dot());
        // An empty body may have its ε on either side of the dot.
        let skip_empty = |rest| {
            after_empty_unless_symbol(self.grammar, rest)
                .filter(|_| production.body.is_empty())
                .unwrap_or(rest)
        };
        let rest = skip_empty(self.after_head_and_arrow(text, production.head)?);
        let rest = after_any(self.after_symbols(rest, before_dot)?, DOTS)?;
        let rest = skip_empty(self.after_symbols(rest, after_dot)?);
        if rest.is_empty() {
            Some(rest)
        } else {
            rest.strip_prefix(',')
        }
    }
}

/// The parts of `T -> .T*F | .F`. A bar with no dot after it is a terminal, or stands between
/// lookaheads.
fn split_at_bars(line: &str) -> Vec<String> {
    let mut parts: Vec<String> = Vec::new();
    for part in line.split(['|', '｜']) {
        let has_dot = DOTS.iter().any(|dot| normalized(part).contains(dot));
        match parts.last_mut() {
            Some(last) if !has_dot => *last = format!("{last}|{part}"),
            _ => parts.push(part.to_owned()),
        }
    }
    parts.retain(|part| !part.trim().is_empty());
    parts
}

/// The end of `typed` that is `ending` once normalized. Its spaces may show that `/` is a terminal.
fn ending_as_typed<'t>(typed: &'t str, ending: &str) -> &'t str {
    let visible = typed
        .char_indices()
        .rev()
        .filter(|(_, c)| !c.is_whitespace());
    let start = visible
        .take(ending.chars().count())
        .last()
        .map_or(typed.len(), |(at, _)| at);
    &typed[start..]
}

fn with_each_lookahead(item: Item, members: Vec<Claim>) -> Vec<Claim> {
    let with_item = |member| {
        if let Claim::Member(id) = member {
            Some(Claim::Item(item, Some(id)))
        } else {
            None
        }
    };
    members.into_iter().filter_map(with_item).collect()
}
