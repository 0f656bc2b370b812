//! Removing left recursion, by ordered substitution.
//!
//! The left-recursive nonterminals are put in an order. For each in turn:
//!
//! 1. Where one of its rules begins with an earlier nonterminal, that one is substituted.
//! 2. What is left is immediate left recursion, `A -> A α`, which becomes right recursion.
//!
//! ```text
//!                   1. substitute S            2. remove immediate recursion
//! S -> A a | b      S -> A a | b               S  -> A a | b
//! A -> S c | d      A -> A a c | b c | d       A  -> b c A' | d A'
//!                                              A' -> a c A' | ε
//! ```
//!
//! Algorithm 4.19 of Aho, Lam, Sethi and Ullman, "Compilers" (2006). The book substitutes every
//! earlier nonterminal. We substitute only those that lead back to the head, so that rules with no
//! part in the recursion stay as they are.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::graph::Components;
use super::sheet::{RuleId, Sheet};
use super::stage::{MoveKind, Note};
use super::{factor, simplify};
use crate::budget::Stopped;
use crate::grammar::{Grammar, Name, NonterminalId, Symbol};
use crate::sets::Sets;

/// How to deal with the alternatives that substitution multiplies.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Manner {
    /// Leave them. They can grow exponentially.
    Textbook,
    /// Left-factor them before each substitution, which leaves a head one rule for each first
    /// symbol.
    Factored,
}

/// The textbook's method. It is sure to work only without ε rules and cycles, so the caller must
/// check the result. Every left-recursive nonterminal must be productive.
///
/// `corners` is the grammar's [`Components::left_corners`], and `first` names the nonterminals to
/// take first.
pub(super) fn remove(
    sheet: &mut Sheet,
    corners: &Components,
    first: &[Name],
    manner: Manner,
) -> Result<(), Stopped> {
    let order = order_of_turns(sheet, corners, first);
    // The place in the order of each nonterminal that is done.
    let mut ranks: FxHashMap<Symbol, usize> = FxHashMap::default();
    for (rank, &head) in order.iter().enumerate() {
        let rank_if_earlier = |symbol: Symbol| {
            ranks
                .get(&symbol)
                .copied()
                .filter(|_| corners.joins(head, symbol))
        };
        substitute_earlier(sheet, head, &order, rank_if_earlier, manner)?;
        simplify::drop_self_loops(sheet, head)?;
        remove_immediate_recursion(sheet, head)?;
        ranks.insert(head.into(), rank);
    }
    sheet.order = order.into_iter().map(|head| sheet.name(head)).collect();
    if manner == Manner::Factored {
        sheet.notes.push(Note::FactoredOnTheWay);
    }
    Ok(())
}

/// The left-recursive nonterminals: those named in `first`, and then the others as written.
fn order_of_turns(sheet: &Sheet, corners: &Components, first: &[Name]) -> Vec<NonterminalId> {
    // In reverse, so that a name that is given twice has its first place.
    let places: FxHashMap<&Name, usize> = first
        .iter()
        .enumerate()
        .rev()
        .map(|(place, name)| (name, place))
        .collect();
    let mut order: Vec<NonterminalId> = corners.on_cycles().collect();
    order.sort_by_key(|&head| {
        places
            .get(&sheet.name(head))
            .copied()
            .unwrap_or(first.len())
    });
    order
}

/// Substitutes the earlier nonterminals that begin rules of `head`, in their order.
///
/// The book loops over all earlier nonterminals, and over all rules for each, which is quadratic
/// even if few rules change. Here each rule is put aside under the rank of its first symbol, and
/// only those ranks are visited.
fn substitute_earlier(
    sheet: &mut Sheet,
    head: NonterminalId,
    order: &[NonterminalId],
    rank_if_earlier: impl Fn(Symbol) -> Option<usize>,
    manner: Manner,
) -> Result<(), Stopped> {
    let mut rules_by_rank: BTreeMap<usize, Vec<RuleId>> = BTreeMap::new();
    let mut new_rules: Vec<RuleId> = sheet.rules_of(head).collect();
    let mut lowest_rank_left = 0;
    loop {
        if manner == Manner::Factored {
            // Factoring replaces rules, so all of them are sorted again.
            factor_once(sheet, head)?;
            rules_by_rank.clear();
            new_rules = sheet.rules_of(head).collect();
            sheet.spend(new_rules.len())?;
        }
        for rule in new_rules.drain(..) {
            let rank = sheet.body(rule).first().copied().and_then(&rank_if_earlier);
            // Substituting ε can uncover a nonterminal whose turn has passed. Going back to it
            // might never end.
            if let Some(rank) = rank.filter(|&rank| rank >= lowest_rank_left) {
                rules_by_rank.entry(rank).or_default().push(rule);
            }
        }
        let Some((rank, rules)) = rules_by_rank.pop_first() else {
            return Ok(());
        };
        lowest_rank_left = rank + 1;
        let earlier = order[rank];
        for rule in rules {
            new_rules.extend(sheet.substitute(
                MoveKind::SubstituteEarlier(sheet.name(earlier)),
                rule,
                earlier,
            )?);
        }
    }
}

/// Leaves a head one rule for each first symbol.
fn factor_once(sheet: &mut Sheet, head: NonterminalId) -> Result<(), Stopped> {
    simplify::drop_self_loops(sheet, head)?;
    for fork in factor::forks(sheet, head) {
        fork.take_out(sheet)?;
    }
    Ok(())
}

/// Turns `A -> A α | β` into `A -> β A'` and `A' -> α A' | ε`.
fn remove_immediate_recursion(sheet: &mut Sheet, head: NonterminalId) -> Result<(), Stopped> {
    let (recursive, others): (Vec<_>, Vec<_>) = sheet
        .bodies_of(head)
        .cloned()
        .partition(|body| body.first() == Some(&head.into()));
    if recursive.is_empty() {
        return Ok(());
    }
    let old_rules: Vec<RuleId> = sheet.rules_of(head).collect();
    let tail = sheet.helper(head);
    let then_tail = |symbols: &[Symbol]| [symbols, &[tail.into()]].concat();
    let head_rules = others.iter().map(|beta| (head, then_tail(beta)));
    let tail_rules = recursive
        .iter()
        .map(|body| (tail, then_tail(&body[1..])))
        .chain([(tail, Vec::new())]);
    let kind = MoveKind::SplitRecursion {
        tail: sheet.name(tail),
    };
    sheet
        .apply(
            kind,
            Some(old_rules[0]),
            &old_rules,
            head_rules.chain(tail_rules),
        )
        .map(drop)
}

/// A nullable nonterminal that can defeat the method.
pub(super) struct Obstacle {
    pub nullable: NonterminalId,
    /// The left-recursive nonterminal in whose rule it stands.
    pub head: NonterminalId,
}

/// The obstacles in the rules of these heads. A nullable N is one in two cases:
///
/// - It can stand first, as in `A -> N A x`. That hides the recursion.
/// - It can be all that follows a recursive symbol, as in `A -> A N`. Then `A' -> N A'` is
///   left-recursive again.
pub(super) fn obstacles(
    grammar: &Grammar,
    sets: &Sets,
    corners: &Components,
    heads: impl Iterator<Item = NonterminalId>,
) -> Vec<Obstacle> {
    let mut found = Vec::new();
    for head in heads {
        for body in grammar
            .productions_of(head)
            .iter()
            .map(|&id| &*grammar[id].body)
        {
            let leading = sets.leading(body);
            let is_recursive = leading
                .last()
                .is_some_and(|&last| corners.joins(head, last));
            let part = if is_recursive && sets.all_nullable(&body[leading.len()..]) {
                body
            } else {
                leading
            };
            let nullable = part
                .iter()
                .filter_map(|symbol| symbol.nonterminal())
                .filter(|&id| sets.nullable(id));
            found.extend(nullable.map(|nullable| Obstacle { nullable, head }));
        }
    }
    found
}
