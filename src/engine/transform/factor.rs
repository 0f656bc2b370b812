//! Left factoring: alternatives that begin with the same symbol become one, and a new nonterminal
//! stands for their different endings. Then the new nonterminal is factored in turn.
//!
//! ```text
//! S -> a b c | a b d | a e | f      S -> a S' | f             S   -> a S' | f
//!                                   S' -> b c | b d | e       S'  -> b S'' | e
//!                                                             S'' -> c | d
//! ```
//!
//! Algorithm 4.21 of Aho, Lam, Sethi and Ullman, "Compilers" (2006). The book takes the longest
//! prefix of any two alternatives first. We take the prefix that all of a group share first, which
//! needs no comparison of pairs.

use std::collections::VecDeque;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::sheet::{RuleId, Sheet};
use super::simplify;
use super::stage::MoveKind;
use crate::budget::Stopped;
use crate::grammar::{NonterminalId, Symbol};

pub(super) fn left_factor(sheet: &mut Sheet) -> Result<(), Stopped> {
    for original in sheet.heads() {
        simplify::drop_repeated(sheet, original)?;
        let mut pending = VecDeque::from([original]);
        while let Some(head) = pending.pop_front() {
            for fork in forks(sheet, head) {
                pending.push_back(fork.take_out(sheet)?);
            }
        }
    }
    Ok(())
}

/// Alternatives that begin with the same symbol.
pub(super) struct Fork {
    rules: Vec<RuleId>,
    /// The longest prefix that they all share.
    pub prefix: Vec<Symbol>,
    /// What follows it in each, ε last.
    pub endings: Vec<Vec<Symbol>>,
}

/// The forks among the alternatives of a nonterminal.
pub(super) fn forks(sheet: &Sheet, head: NonterminalId) -> Vec<Fork> {
    let mut groups: IndexMap<Symbol, Vec<RuleId>, FxBuildHasher> = IndexMap::default();
    for id in sheet.rules_of(head) {
        if let Some(&first) = sheet.body(id).first() {
            groups.entry(first).or_default().push(id);
        }
    }
    groups
        .into_values()
        .filter(|rules| rules.len() > 1)
        .map(|rules| Fork::new(sheet, rules))
        .collect()
}

impl Fork {
    fn new(sheet: &Sheet, rules: Vec<RuleId>) -> Self {
        let bodies = || rules.iter().map(|&id| &**sheet.body(id));
        let prefix = bodies()
            .reduce(|one, other| common_prefix(one, other))
            .unwrap_or_default()
            .to_vec();
        let mut endings = Vec::from_iter(bodies().map(|body| body[prefix.len()..].to_vec()));
        endings.sort_by_key(Vec::is_empty);
        Self {
            rules,
            prefix,
            endings,
        }
    }

    /// Turns `A -> α β | α γ` into `A -> α A'` and `A' -> β | γ`, and returns the new `A'`.
    pub fn take_out(self, sheet: &mut Sheet) -> Result<NonterminalId, Stopped> {
        let tail = sheet.helper(sheet.head(self.rules[0]));
        let kind = MoveKind::Factor {
            prefix: sheet.words(&self.prefix),
            tail: sheet.name(tail),
            reused: false,
        };
        let factored = self.factored_rule(sheet, tail);
        let tail_rules = self.endings.into_iter().map(|ending| (tail, ending));
        sheet.apply(
            kind,
            Some(self.rules[0]),
            &self.rules,
            [factored].into_iter().chain(tail_rules),
        )?;
        Ok(tail)
    }

    /// Turns `A -> α β | α γ` into `A -> α tail`, where `tail` already stands for `β | γ`.
    pub fn take_out_reusing(self, sheet: &mut Sheet, tail: NonterminalId) -> Result<(), Stopped> {
        let kind = MoveKind::Factor {
            prefix: sheet.words(&self.prefix),
            tail: sheet.name(tail),
            reused: true,
        };
        sheet
            .apply(
                kind,
                Some(self.rules[0]),
                &self.rules,
                [self.factored_rule(sheet, tail)],
            )
            .map(drop)
    }

    /// `A -> α tail`
    fn factored_rule(&self, sheet: &Sheet, tail: NonterminalId) -> (NonterminalId, Vec<Symbol>) {
        (
            sheet.head(self.rules[0]),
            [&self.prefix[..], &[tail.into()]].concat(),
        )
    }
}

fn common_prefix<'a>(one: &'a [Symbol], other: &[Symbol]) -> &'a [Symbol] {
    &one[..one.iter().zip(other).take_while(|(a, b)| a == b).count()]
}
