//! Common prefixes that only show after substitution.
//!
//! Each nonterminal is tried on its own: substitute where two choices can begin alike, factor, and
//! go on with the new nonterminals. This need not end, so a try that grows too far is taken back.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::graph::{Components, reachable};
use super::sheet::{RuleId, Sheet};
use super::{MoveKind, Note, factor, simplify};
use crate::budget::{Limit, Stopped};
use crate::grammar::{NonterminalId, Symbol, TerminalId};
use crate::sets::{Sets, TerminalSet};

/// How many prefixes one try may take out in a row.
const MOST_LEVELS: usize = 16;
/// How many symbols one try may write.
const MOST_SYMBOLS: usize = 1_500;
/// How many rules one try may look at.
const MOST_WORK: usize = 100_000;

/// Which tries that come to an end are kept.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Keep {
    All,
    /// Those that leave fewer LL(1) conflicts.
    Helpful,
}

/// The grammar must be left-factored.
pub(super) fn deep_factor(sheet: &mut Sheet, keep: Keep) -> Result<(), Stopped> {
    let grammar = sheet.before;
    let sets = Sets::new(grammar);
    let corners = Components::left_corners(grammar, &sets);
    let mut factoring = Factoring { sheet, facts: Vec::new(), work: 0 };
    factoring.learn_written(&sets, &corners);

    // What can stand first is factored before its users, so that they copy the finished rules.
    let (mut endless, mut recursive) = (Vec::new(), Vec::new());
    for head in corners.order.iter().copied().map(NonterminalId::new) {
        match factoring.improve(head, sets.follow(head), keep)? {
            Outcome::Done => {}
            Outcome::Endless => endless.push(head),
            Outcome::LeftRecursive => recursive.push(head),
        }
    }

    // What was unreachable all along is not this step's to remove.
    let reached = reachable(grammar, [grammar.start()]);
    let roots = grammar.nonterminals().filter(|head| !reached[head.index()]).chain([grammar.start()]);
    simplify::drop_unreachable(sheet, roots)?;
    for (mut heads, note) in [(endless, Note::GaveUp as fn(_) -> _), (recursive, Note::BehindLeftRecursion)] {
        heads.retain(|&head| sheet.rules_of(head).next().is_some());
        heads.sort();
        if !heads.is_empty() {
            sheet.notes.push(note(heads.into_iter().map(|head| sheet.name(head)).collect()));
        }
    }
    Ok(())
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Outcome {
    Done,
    Endless,
    LeftRecursive,
}

/// What stays true of a nonterminal while its rules change.
struct Facts {
    first: TerminalSet,
    nullable: bool,
    /// Greater than that of whatever can stand first in it. Substituting the highest first lets two
    /// alternatives meet at a nonterminal, rather than at its terminals.
    height: usize,
    left_recursive: bool,
}

/// A rule whose first symbol hides a common prefix.
struct Clash {
    rule: RuleId,
    first: NonterminalId,
    shared: Option<TerminalId>,
}

struct Factoring<'s, 'a> {
    sheet: &'s mut Sheet<'a>,
    facts: Vec<Facts>,
    /// Rules looked at and symbols written, also in tries that were taken back.
    work: usize,
}

impl Factoring<'_, '_> {
    fn learn_written(&mut self, sets: &Sets, corners: &Components) {
        let facts = |head: NonterminalId| Facts {
            first: sets.first(head).clone(),
            nullable: sets.nullable(head),
            height: 0,
            left_recursive: corners.cyclic[head.index()],
        };
        self.facts = self.sheet.heads().map(facts).collect();
        for &head in &corners.order {
            let leading =
                self.sheet.bodies_of(NonterminalId::new(head)).map(|body| self.height_over(sets.leading(body)));
            self.facts[head].height = leading.max().unwrap_or(0);
        }
    }

    fn height_over(&self, symbols: &[Symbol]) -> usize {
        symbols
            .iter()
            .filter_map(|symbol| Some(self.facts[symbol.nonterminal()?.index()].height + 1))
            .max()
            .unwrap_or(0)
    }

    fn learn_helper(&mut self, endings: &[Vec<Symbol>]) {
        let first = TerminalSet::new(self.sheet.before);
        let mut facts = Facts { first, nullable: false, height: 0, left_recursive: false };
        for ending in endings {
            facts.nullable |= self.add_first(ending, &mut facts.first);
            facts.height = facts.height.max(self.height_over(ending.get(..1).unwrap_or_default()));
        }
        self.facts.push(facts);
    }

    /// Adds FIRST of a string to a set, and tells whether the string is nullable.
    fn add_first(&self, symbols: &[Symbol], set: &mut TerminalSet) -> bool {
        symbols.iter().all(|&symbol| match symbol {
            Symbol::Terminal(id) => {
                set.insert(id);
                false
            }
            Symbol::Nonterminal(id) => {
                set.add_all(&self.facts[id.index()].first);
                self.facts[id.index()].nullable
            }
        })
    }

    fn first_of(&self, symbols: &[Symbol]) -> (TerminalSet, bool) {
        let mut set = TerminalSet::new(self.sheet.before);
        let nullable = self.add_first(symbols, &mut set);
        (set, nullable)
    }

    /// Tries to factor one nonterminal, first thoroughly and then between its alternatives only.
    fn improve(&mut self, head: NonterminalId, follow: &TerminalSet, keep: Keep) -> Result<Outcome, Stopped> {
        let (checkpoint, heads) = (self.sheet.checkpoint(), self.facts.len());
        let mut outcome = Outcome::Done;
        for within in [true, false] {
            self.sheet.budget.go_on()?;
            let conflicts = self.conflicts(head, follow);
            let hides_one = within && self.sheet.rules_of(head).any(|id| self.shared_within(id).is_some());
            outcome = self.attempt(head, within)?;
            self.work += self.sheet.written_since(checkpoint);
            let family = self.sheet.heads().skip(heads).chain([head]);
            let helps =
                || family.map(|id| self.conflicts(id, follow)).sum::<usize>() < conflicts + usize::from(hides_one);
            if outcome == Outcome::Done && (keep == Keep::All || helps()) {
                break;
            }
            self.sheet.rewind(checkpoint, head);
            self.facts.truncate(heads);
        }
        Ok(outcome)
    }

    fn attempt(&mut self, root: NonterminalId, within: bool) -> Result<Outcome, Stopped> {
        let checkpoint = self.sheet.checkpoint();
        let most_work = (self.work + MOST_WORK).min(self.sheet.budget.max(Limit::Search));
        let sorted = |mut bodies: Vec<Vec<Symbol>>| {
            bodies.sort();
            bodies
        };
        let written = sorted(self.sheet.bodies_of(root).map(|body| body.to_vec()).collect());
        let mut known = FxHashMap::from_iter([(written, root)]);
        let mut pending = VecDeque::from([(root, 0)]);
        while let Some((head, level)) = pending.pop_front() {
            loop {
                for fork in factor::forks(self.sheet, head) {
                    // Going back to an older nonterminal keeps the language only if input is used up on the way.
                    let (endings, consumes) = (sorted(fork.endings.clone()), !self.first_of(&fork.prefix).1);
                    let older = known.get(&endings).copied().filter(|_| consumes);
                    let tail = fork.take_out(self.sheet, older)?;
                    if older.is_none() {
                        self.learn_helper(&endings);
                        known.insert(endings, tail);
                        pending.push_back((tail, level + 1));
                    }
                }
                self.work += self.sheet.rules_of(head).count();
                let Some(Clash { rule, first, shared }) = self.clash(head, within) else { break };
                if self.facts[first.index()].left_recursive {
                    return Ok(Outcome::LeftRecursive);
                }
                let rest = self.sheet.body(rule).len();
                let growth: usize = self.sheet.bodies_of(first).take(MOST_SYMBOLS).map(|body| body.len() + rest).sum();
                if level >= MOST_LEVELS
                    || self.sheet.written_since(checkpoint) + growth > MOST_SYMBOLS
                    || self.work > most_work
                {
                    return Ok(Outcome::Endless);
                }
                let shared = shared.map(|id| self.sheet.before.text(id).into());
                self.sheet.substitute(MoveKind::Expose { nonterminal: self.sheet.name(first), shared }, rule, first)?;
            }
        }
        Ok(Outcome::Done)
    }

    /// The rule to substitute into next. With `within`, a clash inside one rule counts too.
    fn clash(&self, head: NonterminalId, within: bool) -> Option<Clash> {
        let rules = Vec::from_iter(self.sheet.rules_of(head));
        let firsts = || rules.iter().map(|&id| self.first_of(self.sheet.body(id)));
        let twice = self.twice(firsts().map(|(first, _)| first));
        let empty_twice = firsts().filter(|&(_, nullable)| nullable).count() > 1;
        let clash = |&rule: &RuleId| {
            let first = self.sheet.body(rule).first()?.nonterminal()?;
            let (set, nullable) = self.first_of(self.sheet.body(rule));
            let between = set.iter().find(|&id| twice.contains(id));
            let shared = between.or_else(|| self.shared_within(rule).filter(|_| within));
            (shared.is_some() || nullable && empty_twice).then_some(Clash { rule, first, shared })
        };
        rules.iter().rev().filter_map(clash).max_by_key(|clash| self.facts[clash.first.index()].height)
    }

    /// A terminal that can begin both a rule's nullable first symbol and what follows it.
    fn shared_within(&self, rule: RuleId) -> Option<TerminalId> {
        let (first, rest) = self.sheet.body(rule).split_first()?;
        let facts = Some(&self.facts[first.nonterminal()?.index()]).filter(|facts| facts.nullable)?;
        self.first_of(rest).0.iter().find(|&id| facts.first.contains(id))
    }

    /// The LL(1) conflicts in a row. A helper ends the rules that use it, so it has its root's FOLLOW.
    fn conflicts(&self, head: NonterminalId, follow: &TerminalSet) -> usize {
        let select = self.sheet.bodies_of(head).map(|body| {
            let (mut set, nullable) = self.first_of(body);
            if nullable {
                set.add_all(follow);
            }
            set
        });
        self.twice(select).len()
    }

    /// The terminals that are in more than one of the sets.
    fn twice(&self, sets: impl Iterator<Item = TerminalSet>) -> TerminalSet {
        let mut once = TerminalSet::new(self.sheet.before);
        let mut twice = once.clone();
        for set in sets {
            twice.add_common(&once, &set);
            once.add_all(&set);
        }
        twice
    }
}
