//! Deep factoring: taking out the common prefixes that only show after substitution.
//!
//! ```text
//!                     substitute A                 factor
//! S -> A x | a y      S -> a b x | c x | a y       S  -> a S' | c x
//! A -> a b | c                                     S' -> b x | y
//! ```
//!
//! Each nonterminal gets an *attempt* of its own: factor it, substitute where two choices can still
//! begin alike, factor again, and go on in the same way with the new helpers. An attempt need not
//! end, so one that grows too far is taken back.
//!
//! Grune and Jacobs, "Parsing Techniques" (2008), section 8.2.5, describe this way to resolve LL(1)
//! conflicts by hand.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::graph::{Components, reachable};
use super::left_edges::LeftEdges;
use super::sheet::{RuleId, Sheet};
use super::stage::{MoveKind, Note};
use super::{factor, simplify};
use crate::budget::{Limit, Stopped};
use crate::grammar::{Name, NonterminalId, Symbol, TerminalId};
use crate::sets::{Sets, TerminalSet};

/// How many prefixes one attempt may take out in a row.
const MOST_LEVELS: usize = 16;
/// How many symbols one attempt may write.
const MOST_SYMBOLS: usize = 1_500;
/// How many rules one attempt may look at.
const MOST_WORK: usize = 100_000;

/// Which of the attempts that come to an end are kept.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Keep {
    All,
    /// Those that leave fewer LL(1) conflicts.
    Helpful,
}

/// The grammar must be left-factored.
pub(super) fn deep_factor(sheet: &mut Sheet, keep: Keep) -> Result<(), Stopped> {
    let sets = Sets::new(sheet.before);
    let corners = Components::left_corners(sheet.before, &sets);
    let mut factoring = Factoring {
        edges: LeftEdges::new(sheet, &sets, &corners),
        sheet,
        work: 0,
    };

    // What can stand first is factored before its users, so that they copy the finished rules.
    let (mut too_large, mut left_recursive) = (Vec::new(), Vec::new());
    for head in corners.order.iter().copied().map(NonterminalId::new) {
        match factoring.factor_or_leave(head, sets.follow(head), keep)? {
            Outcome::Done => {}
            Outcome::TooLarge => too_large.push(head),
            Outcome::LeftRecursive => left_recursive.push(head),
        }
    }
    drop_newly_unreachable(sheet)?;
    add_note(sheet, Note::GaveUp, too_large);
    add_note(sheet, Note::BehindLeftRecursion, left_recursive);
    Ok(())
}

/// Substitution can leave a nonterminal unused. What was unreachable all along is not for this step
/// to remove.
fn drop_newly_unreachable(sheet: &mut Sheet) -> Result<(), Stopped> {
    let grammar = sheet.before;
    let was_reachable = reachable(grammar, [grammar.start()]);
    let roots = grammar
        .nonterminals()
        .filter(|head| !was_reachable[head.index()])
        .chain([grammar.start()]);
    simplify::drop_unreachable(sheet, roots)
}

/// Adds a note about those of the nonterminals that are still in the grammar, if any are.
fn add_note(sheet: &mut Sheet, note: fn(Vec<Name>) -> Note, mut heads: Vec<NonterminalId>) {
    heads.retain(|&head| sheet.rules_of(head).next().is_some());
    heads.sort();
    if !heads.is_empty() {
        sheet.notes.push(note(
            heads.into_iter().map(|head| sheet.name(head)).collect(),
        ));
    }
}

/// How an attempt ended.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Outcome {
    Done,
    TooLarge,
    /// It would have to substitute a left-recursive nonterminal, which brings the same one to the
    /// front again.
    LeftRecursive,
}

/// Where an attempt looks for hidden prefixes.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Scope {
    /// Between two alternatives, as in `S -> A x | a y` with `A -> a b`.
    BetweenRules,
    /// Also within one, as in `S -> A a` with `A -> a | ε`.
    AlsoWithinRules,
}

/// A rule whose first symbol hides a common prefix.
struct HiddenPrefix {
    rule: RuleId,
    first_symbol: NonterminalId,
    /// The terminal that begins two choices; `None` if both can be empty.
    shared: Option<TerminalId>,
}

/// The nonterminals of one attempt, by the sorted bodies that each had at first.
type HeadsByBodies = FxHashMap<Vec<Vec<Symbol>>, NonterminalId>;

fn sorted(mut bodies: Vec<Vec<Symbol>>) -> Vec<Vec<Symbol>> {
    bodies.sort();
    bodies
}

struct Factoring<'s, 'a> {
    sheet: &'s mut Sheet<'a>,
    edges: LeftEdges<'a>,
    /// Rules looked at and symbols written, also in attempts that were taken back.
    work: usize,
}

impl Factoring<'_, '_> {
    /// Makes an attempt in the wider scope, and if that is not kept, one in the narrower scope.
    fn factor_or_leave(
        &mut self,
        head: NonterminalId,
        follow: &TerminalSet,
        keep: Keep,
    ) -> Result<Outcome, Stopped> {
        let checkpoint = self.sheet.checkpoint();
        let older_heads = self.sheet.heads().len();
        let mut outcome = Outcome::Done;
        for scope in [Scope::AlsoWithinRules, Scope::BetweenRules] {
            self.sheet.budget.go_on()?;
            // A prefix within a rule is a conflict too, though it is in the row of the nullable
            // symbol.
            let has_prefix_within = scope == Scope::AlsoWithinRules
                && self
                    .sheet
                    .bodies_of(head)
                    .any(|body| self.edges.shared_within(body).is_some());
            let conflicts_before = self.conflicts(head, follow) + usize::from(has_prefix_within);

            outcome = self.attempt(head, scope)?;
            self.work += self.sheet.symbols_written_since(checkpoint);

            let head_and_helpers = self.sheet.heads().skip(older_heads).chain([head]);
            let conflicts_after = || {
                head_and_helpers
                    .map(|id| self.conflicts(id, follow))
                    .sum::<usize>()
            };
            if outcome == Outcome::Done
                && (keep == Keep::All || conflicts_after() < conflicts_before)
            {
                break;
            }
            self.sheet.rewind(checkpoint, head);
            self.edges.keep_only(older_heads);
        }
        Ok(outcome)
    }

    /// Factors and substitutes by turns, in `root` and then in each helper that this makes.
    fn attempt(&mut self, root: NonterminalId, scope: Scope) -> Result<Outcome, Stopped> {
        let checkpoint = self.sheet.checkpoint();
        let most_work = (self.work + MOST_WORK).min(self.sheet.budget.max(Limit::Search));
        let root_bodies = sorted(
            self.sheet
                .bodies_of(root)
                .map(|body| body.to_vec())
                .collect(),
        );
        let mut known = HeadsByBodies::from_iter([(root_bodies, root)]);
        // Each with its level: how many prefixes were taken out on the way to it.
        let mut pending = VecDeque::from([(root, 0)]);
        while let Some((head, level)) = pending.pop_front() {
            loop {
                let helpers = self.take_out_prefixes(head, &mut known)?;
                pending.extend(helpers.into_iter().map(|helper| (helper, level + 1)));
                self.work += self.sheet.rules_of(head).count();

                let Some(hidden) = self.hidden_prefix(head, scope) else {
                    break;
                };
                if self.edges.is_left_recursive(hidden.first_symbol) {
                    return Ok(Outcome::LeftRecursive);
                }
                let symbols =
                    self.sheet.symbols_written_since(checkpoint) + self.symbols_to_expose(&hidden);
                if level >= MOST_LEVELS || symbols > MOST_SYMBOLS || self.work > most_work {
                    return Ok(Outcome::TooLarge);
                }
                self.expose(hidden)?;
            }
        }
        Ok(Outcome::Done)
    }

    /// Left-factors one nonterminal, and returns the new helpers.
    ///
    /// Where the endings are the bodies of a known nonterminal, that one is used again. This closes
    /// a loop, and lets an attempt end that would otherwise make the same helper for ever.
    fn take_out_prefixes(
        &mut self,
        head: NonterminalId,
        known: &mut HeadsByBodies,
    ) -> Result<Vec<NonterminalId>, Stopped> {
        let mut helpers = Vec::new();
        for fork in factor::forks(self.sheet, head) {
            let endings = sorted(fork.endings.clone());
            match known.get(&endings) {
                // The loop keeps the language only if each turn of it reads some input.
                Some(&older) if !self.edges.first_of(&fork.prefix).is_nullable => {
                    fork.take_out_reusing(self.sheet, older)?;
                }
                _ => {
                    let helper = fork.take_out(self.sheet)?;
                    self.edges.add_helper(&endings);
                    known.insert(endings, helper);
                    helpers.push(helper);
                }
            }
        }
        Ok(helpers)
    }

    /// The rule to substitute into next.
    fn hidden_prefix(&self, head: NonterminalId, scope: Scope) -> Option<HiddenPrefix> {
        let rules: Vec<RuleId> = self.sheet.rules_of(head).collect();
        let firsts = || {
            rules
                .iter()
                .map(|&id| self.edges.first_of(self.sheet.body(id)))
        };
        let begin_several = self.in_several(firsts().map(|first| first.terminals));
        let several_are_nullable = firsts().filter(|first| first.is_nullable).count() > 1;
        let hidden_in = |&rule: &RuleId| {
            let body = self.sheet.body(rule);
            let first_symbol = body.first()?.nonterminal()?;
            let first = self.edges.first_of(body);
            let mut shared = first
                .terminals
                .iter()
                .find(|&id| begin_several.contains(id));
            if shared.is_none() && scope == Scope::AlsoWithinRules {
                shared = self.edges.shared_within(body);
            }
            let shares_empty = first.is_nullable && several_are_nullable;
            (shared.is_some() || shares_empty).then_some(HiddenPrefix {
                rule,
                first_symbol,
                shared,
            })
        };
        // Substituting the highest symbol first lets two alternatives meet at a nonterminal, rather
        // than at each of its terminals. Of equal ones `max_by_key` takes the last, and we want the
        // first.
        rules
            .iter()
            .rev()
            .filter_map(hidden_in)
            .max_by_key(|hidden| self.edges.height(hidden.first_symbol))
    }

    /// How many symbols [`expose`](Self::expose) would write. The count stops once it is past the
    /// limit.
    fn symbols_to_expose(&self, hidden: &HiddenPrefix) -> usize {
        let length = self.sheet.body(hidden.rule).len();
        self.sheet
            .bodies_of(hidden.first_symbol)
            .take(MOST_SYMBOLS)
            .map(|body| body.len() + length)
            .sum()
    }

    /// Substitutes the symbol that hides the prefix.
    fn expose(
        &mut self,
        HiddenPrefix {
            rule,
            first_symbol,
            shared,
        }: HiddenPrefix,
    ) -> Result<(), Stopped> {
        let shared = shared.map(|id| self.sheet.before.text(id).into());
        let kind = MoveKind::Expose {
            nonterminal: self.sheet.name(first_symbol),
            shared,
        };
        self.sheet.substitute(kind, rule, first_symbol).map(drop)
    }

    /// The LL(1) conflicts in a row. A helper ends the rules that use it, so it has its root's
    /// FOLLOW set.
    fn conflicts(&self, head: NonterminalId, follow: &TerminalSet) -> usize {
        let select_sets = self.sheet.bodies_of(head).map(|body| {
            let mut first = self.edges.first_of(body);
            if first.is_nullable {
                first.terminals.add_all(follow);
            }
            first.terminals
        });
        self.in_several(select_sets).len()
    }

    /// The terminals that are in more than one of the sets.
    fn in_several(&self, sets: impl Iterator<Item = TerminalSet>) -> TerminalSet {
        let mut once = TerminalSet::new(self.sheet.before);
        let mut twice = once.clone();
        for set in sets {
            twice.add_common(&once, &set);
            once.add_all(&set);
        }
        twice
    }
}
