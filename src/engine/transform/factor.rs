//! Left factoring: each fork in the trie of a nonterminal's alternatives becomes a nonterminal.

use std::collections::VecDeque;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::sheet::{RuleId, Sheet};
use super::{MoveKind, simplify};
use crate::budget::Stopped;
use crate::grammar::{NonterminalId, Symbol};

pub(super) fn left_factor(sheet: &mut Sheet) -> Result<(), Stopped> {
    for written in sheet.heads() {
        simplify::drop_repeated(sheet, written)?;
        let mut pending = VecDeque::from([written]);
        while let Some(head) = pending.pop_front() {
            for fork in forks(sheet, head) {
                pending.push_back(fork.take_out(sheet, None)?);
            }
        }
    }
    Ok(())
}

/// Alternatives that begin with the same symbol.
pub(super) struct Fork {
    rules: Vec<RuleId>,
    /// All that they share.
    pub prefix: Vec<Symbol>,
    /// What follows it in each, ε last.
    pub endings: Vec<Vec<Symbol>>,
}

pub(super) fn forks(sheet: &Sheet, head: NonterminalId) -> Vec<Fork> {
    let mut groups: IndexMap<Symbol, Vec<RuleId>, FxBuildHasher> = IndexMap::default();
    for id in sheet.rules_of(head) {
        if let Some(&first) = sheet.body(id).first() {
            groups.entry(first).or_default().push(id);
        }
    }
    groups.into_values().filter(|rules| rules.len() > 1).map(|rules| Fork::new(sheet, rules)).collect()
}

impl Fork {
    fn new(sheet: &Sheet, rules: Vec<RuleId>) -> Self {
        let bodies = || rules.iter().map(|&id| &**sheet.body(id));
        let prefix = bodies().reduce(|one, other| common_prefix(one, other)).unwrap_or_default().to_vec();
        let mut endings = Vec::from_iter(bodies().map(|body| body[prefix.len()..].to_vec()));
        endings.sort_by_key(Vec::is_empty);
        Self { rules, prefix, endings }
    }

    /// Leaves one rule for the prefix, and returns the nonterminal for the endings: `known`, or a new one.
    pub fn take_out(self, sheet: &mut Sheet, known: Option<NonterminalId>) -> Result<NonterminalId, Stopped> {
        let head = sheet.head(self.rules[0]);
        let tail = known.unwrap_or_else(|| sheet.helper(head));
        let reused = known.is_some();
        let kind = MoveKind::Factor { prefix: sheet.words(&self.prefix), tail: sheet.name(tail), reused };
        let endings = self.endings.into_iter().filter(|_| !reused).map(|ending| (tail, ending));
        let added = [(head, [&self.prefix[..], &[tail.into()]].concat())].into_iter().chain(endings);
        sheet.apply(kind, Some(self.rules[0]), &self.rules, added)?;
        Ok(tail)
    }
}

fn common_prefix<'a>(one: &'a [Symbol], other: &[Symbol]) -> &'a [Symbol] {
    &one[..one.iter().zip(other).take_while(|(a, b)| a == b).count()]
}
