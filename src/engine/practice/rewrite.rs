//! Marking a transformed grammar by what it achieves, whatever its names and however it was reached.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use crate::budget::{Budget, Stopped};
use crate::grammar::{Grammar, Name, NonterminalId, ProductionId, Rule, Symbol, TerminalId};
use crate::language::{Comparison, compare};
use crate::ll;
use crate::sets::{Sets, TerminalSet, productive_witnesses};
use crate::transform::graph::{Components, reachable};
use crate::transform::{Options, Step, run};

/// Longer than a comparison's default: a lost `else` first shows in a sentence of nine terminals.
const LENGTH: usize = 12;

/// The marks for a transformed grammar.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct RewriteVerdict {
    /// What is left of the step's job: the first fault of each kind.
    pub undone: Vec<Undone>,
    /// The original, which is [`First`](crate::language::Side::First), against the answer.
    pub comparison: Comparison,
}

impl RewriteVerdict {
    /// Whether the job is done, and no sentence was found to be lost or gained.
    pub fn is_right(&self) -> bool {
        self.undone.is_empty() && self.comparison.witness.is_none()
    }
}

/// Something in an answer that the step should have removed.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Undone {
    /// A rule `A -> A`.
    SelfLoop(Rule),
    /// A nonterminal that derives no sentence.
    Unproductive(Name),
    /// A nonterminal that the start symbol does not reach.
    Unreachable(Name),
    /// Rules that each can begin with the head of the next, and the last with that of the first.
    LeftRecursion(Vec<Rule>),
    /// Two alternatives that begin with the same symbol, or are both empty.
    CommonPrefix(Rule, Rule),
    /// Two alternatives that can begin with this terminal.
    HiddenPrefix(Rule, Rule, Name),
    /// Two alternatives in one cell of the LL(1) table, with its terminal; `None` is the end marker.
    Conflict(Rule, Rule, Option<Name>),
    /// An ε rule of a symbol other than the start.
    EmptyRule(Rule),
    /// The start symbol has an ε rule, though this rule uses it.
    EmptyStartInUse(Rule),
    /// A rule whose body is one nonterminal.
    UnitRule(Rule),
    /// A longer body that is not two nonterminals.
    NotPair(Rule),
}

/// Marks `answer` as the result of `step` on `original`. Where [`run`] itself cannot reach LL(1), or
/// cannot factor every hidden prefix, the answer need not either.
pub fn mark_rewrite(
    original: &Grammar,
    step: Step,
    answer: &Grammar,
    budget: &Budget,
) -> Result<RewriteVerdict, Stopped> {
    let marked = Marked::new(answer);
    let ours = || {
        let done = run(original, &[step], &Options::default(), budget);
        done.result().filter(|_| done.failure.is_none()).cloned()
    };
    let undone = match step {
        Step::Simplify => vec![marked.self_loop(), marked.unproductive(), marked.unreachable()],
        Step::LeftRecursion => vec![marked.left_recursion()],
        Step::LeftFactor => vec![marked.common_prefix()],
        Step::DeepFactor => {
            let possible = || ours().is_some_and(|ours| Marked::new(&ours).hidden_prefix().is_none());
            vec![marked.common_prefix().or_else(|| marked.hidden_prefix().filter(|_| possible()))]
        }
        Step::Epsilon => vec![marked.empty_rule()],
        Step::Unit => vec![marked.unit_rule()],
        Step::Cnf => vec![marked.empty_rule(), marked.unit_rule(), marked.not_pair()],
        Step::Ll1 => match (marked.conflict(budget)?, marked.left_recursion(), marked.common_prefix()) {
            (Some(conflict), None, None) => match ours() {
                Some(ours) if Marked::new(&ours).conflict(budget)?.is_none() => vec![Some(conflict)],
                _ => Vec::new(),
            },
            (conflict, recursion, prefix) => vec![recursion, conflict.and(prefix)],
        },
    };
    let comparison = compare(original, answer, LENGTH, budget)?;
    Ok(RewriteVerdict { undone: undone.into_iter().flatten().collect(), comparison })
}

struct Marked<'a> {
    grammar: &'a Grammar,
    sets: Sets,
}

impl<'a> Marked<'a> {
    fn new(grammar: &'a Grammar) -> Self {
        Self { grammar, sets: Sets::new(grammar) }
    }

    fn rule_where(&self, holds: impl Fn(NonterminalId, &[Symbol]) -> bool) -> Option<Rule> {
        let grammar = self.grammar;
        grammar.productions().find(|&id| holds(grammar[id].head, &grammar[id].body)).map(|id| grammar.rule(id))
    }

    fn name_where(&self, holds: impl Fn(usize) -> bool) -> Option<Name> {
        self.grammar.nonterminals().find(|id| holds(id.index())).map(|id| self.grammar.name(id).into())
    }

    fn self_loop(&self) -> Option<Undone> {
        self.rule_where(|head, body| body == [head.into()]).map(Undone::SelfLoop)
    }

    fn unproductive(&self) -> Option<Undone> {
        let witnesses = productive_witnesses(self.grammar);
        self.name_where(|index| witnesses[index].is_none()).map(Undone::Unproductive)
    }

    fn unreachable(&self) -> Option<Undone> {
        let reached = reachable(self.grammar, [self.grammar.start()]);
        self.name_where(|index| !reached[index]).map(Undone::Unreachable)
    }

    fn empty_rule(&self) -> Option<Undone> {
        let start = self.grammar.start();
        self.rule_where(|head, body| head != start && body.is_empty()).map(Undone::EmptyRule).or_else(|| {
            self.rule_where(|_, body| body.is_empty())?;
            self.rule_where(|_, body| body.contains(&start.into())).map(Undone::EmptyStartInUse)
        })
    }

    fn unit_rule(&self) -> Option<Undone> {
        self.rule_where(|_, body| matches!(body, [Symbol::Nonterminal(_)])).map(Undone::UnitRule)
    }

    fn not_pair(&self) -> Option<Undone> {
        self.rule_where(|_, body| !matches!(body, [] | [_] | [Symbol::Nonterminal(_), Symbol::Nonterminal(_)]))
            .map(Undone::NotPair)
    }

    /// A shortest way from the first left-recursive nonterminal back to itself.
    fn left_recursion(&self) -> Option<Undone> {
        let grammar = self.grammar;
        let root = Components::left_corners(grammar, &self.sets).on_cycles().next()?;
        let mut reached_by: FxHashMap<NonterminalId, ProductionId> = FxHashMap::default();
        let mut pending = VecDeque::from([root]);
        while !reached_by.contains_key(&root) {
            for &id in grammar.productions_of(pending.pop_front()?) {
                for next in self.sets.leading(&grammar[id].body).iter().filter_map(|symbol| symbol.nonterminal()) {
                    reached_by.entry(next).or_insert_with(|| {
                        pending.push_back(next);
                        id
                    });
                }
            }
        }
        let earlier = |&id: &ProductionId| (grammar[id].head != root).then(|| reached_by[&grammar[id].head]);
        let way_back = Vec::from_iter(std::iter::successors(Some(reached_by[&root]), earlier));
        Some(Undone::LeftRecursion(way_back.into_iter().rev().map(|id| grammar.rule(id)).collect()))
    }

    fn common_prefix(&self) -> Option<Undone> {
        let (grammar, mut seen) = (self.grammar, FxHashMap::default());
        grammar.productions().find_map(|id| {
            let earlier = seen.insert((grammar[id].head, grammar[id].body.first()), id)?;
            Some(Undone::CommonPrefix(grammar.rule(earlier), grammar.rule(id)))
        })
    }

    fn hidden_prefix(&self) -> Option<Undone> {
        let grammar = self.grammar;
        let first = |id: ProductionId| self.sets.first_of(grammar, &grammar[id].body);
        grammar.nonterminals().find_map(|head| {
            let (alternatives, mut seen) = (grammar.productions_of(head), TerminalSet::new(grammar));
            let (later, shared) =
                alternatives.iter().find_map(|&id| Some((id, first(id).iter().find(|&one| !seen.insert(one))?)))?;
            let earlier = *alternatives.iter().find(|&&id| first(id).contains(shared))?;
            Some(Undone::HiddenPrefix(grammar.rule(earlier), grammar.rule(later), grammar.text(shared).into()))
        })
    }

    fn conflict(&self, budget: &Budget) -> Result<Option<Undone>, Stopped> {
        let (grammar, table) = (self.grammar, ll::Table::new(self.grammar, &self.sets, budget)?);
        let text = |terminal: TerminalId| (terminal != grammar.end_marker()).then(|| grammar.text(terminal).into());
        Ok(table.conflicts().first().and_then(|conflict| {
            let mut rules = table.cell(grammar, conflict.nonterminal, conflict.terminal).map(|id| grammar.rule(id));
            Some(Undone::Conflict(rules.next()?, rules.next()?, text(conflict.terminal)))
        }))
    }
}
