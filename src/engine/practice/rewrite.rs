//! Marking a transformed grammar by what it achieves, whatever its names and however it was
//! reached.
//!
//! Two things are checked: that the step's job is done, and that the language is the same.
//!
//! ```text
//! remove left recursion from  L -> L a | b
//!
//! L -> b R,  R -> a R | ε       right
//! L -> b R,  R -> R a | ε       not done: R is left-recursive
//! L -> b R,  R -> a R | a       the sentence b is lost
//! ```
//!
//! Whether two grammars have one language is undecidable, so only short sentences are compared.

use std::collections::VecDeque;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::budget::{Budget, Stopped};
use crate::grammar::{Grammar, Name, NonterminalId, ProductionId, Rule, Symbol, TerminalId};
use crate::language::{Comparison, compare};
use crate::ll;
use crate::sets::{Sets, TerminalSet, productive_witnesses};
use crate::transform::graph::{Components, reachable};
use crate::transform::{Options, Step, run};

/// Longer than a comparison's default: a lost `else` first shows in a sentence of nine terminals.
const COMPARED_LENGTH: usize = 12;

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
    /// Two alternatives in one cell of the LL(1) table, with its terminal; `None` is the end
    /// marker.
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

/// Marks `answer` as the result of `step` on `original`. Where [`run`] itself cannot reach LL(1),
/// or cannot factor every hidden prefix, the answer need not either.
pub fn mark_rewrite(
    original: &Grammar,
    step: Step,
    answer: &Grammar,
    budget: &Budget,
) -> Result<RewriteVerdict, Stopped> {
    let inspector = Inspector::new(answer);
    let undone = match step {
        Step::Simplify => vec![
            inspector.self_loop(),
            inspector.unproductive(),
            inspector.unreachable(),
        ],
        Step::LeftRecursion => vec![inspector.left_recursion()],
        Step::LeftFactor => vec![inspector.common_prefix()],
        Step::DeepFactor => vec![left_to_deep_factor(original, &inspector, budget)],
        Step::Epsilon => vec![inspector.empty_rule()],
        Step::Unit => vec![inspector.unit_rule()],
        Step::Cnf => vec![
            inspector.empty_rule(),
            inspector.unit_rule(),
            inspector.not_pair(),
        ],
        Step::Ll1 => left_for_ll1(original, &inspector, budget)?,
    };
    let comparison = compare(original, answer, COMPARED_LENGTH, budget)?;
    Ok(RewriteVerdict {
        undone: undone.into_iter().flatten().collect(),
        comparison,
    })
}

/// A hidden prefix counts only if our own answer has none.
fn left_to_deep_factor(original: &Grammar, answer: &Inspector, budget: &Budget) -> Option<Undone> {
    answer.common_prefix().or_else(|| {
        let hidden = answer.hidden_prefix()?;
        let model = model_answer(original, Step::DeepFactor, budget)?;
        Inspector::new(&model)
            .hidden_prefix()
            .is_none()
            .then_some(hidden)
    })
}

/// Left recursion and common prefixes are the usual causes of a conflict, so they are named in its
/// place. Any other conflict counts only if our own answer has none.
fn left_for_ll1(
    original: &Grammar,
    answer: &Inspector,
    budget: &Budget,
) -> Result<Vec<Option<Undone>>, Stopped> {
    Ok(
        match (
            answer.conflict(budget)?,
            answer.left_recursion(),
            answer.common_prefix(),
        ) {
            (None, recursion, _) => vec![recursion],
            (Some(conflict), None, None) => match model_answer(original, Step::Ll1, budget) {
                Some(model) if Inspector::new(&model).conflict(budget)?.is_none() => {
                    vec![Some(conflict)]
                }
                _ => Vec::new(),
            },
            (Some(_), recursion, prefix) => vec![recursion, prefix],
        },
    )
}

/// Our own result of the step, if it can be completed.
fn model_answer(original: &Grammar, step: Step, budget: &Budget) -> Option<Arc<Grammar>> {
    let done = run(original, &[step], &Options::default(), budget);
    done.result().filter(|_| done.failure.is_none()).cloned()
}

/// Looks through a grammar for the first fault of each kind.
struct Inspector<'a> {
    grammar: &'a Grammar,
    sets: Sets,
}

impl<'a> Inspector<'a> {
    fn new(grammar: &'a Grammar) -> Self {
        Self {
            grammar,
            sets: Sets::new(grammar),
        }
    }

    fn rule_where(&self, holds: impl Fn(NonterminalId, &[Symbol]) -> bool) -> Option<Rule> {
        let grammar = self.grammar;
        grammar
            .productions()
            .find(|&id| holds(grammar[id].head, &grammar[id].body))
            .map(|id| grammar.rule(id))
    }

    fn name_where(&self, holds: impl Fn(usize) -> bool) -> Option<Name> {
        self.grammar
            .nonterminals()
            .find(|id| holds(id.index()))
            .map(|id| self.grammar.name(id).into())
    }

    fn self_loop(&self) -> Option<Undone> {
        self.rule_where(|head, body| body == [head.into()])
            .map(Undone::SelfLoop)
    }

    fn unproductive(&self) -> Option<Undone> {
        let witnesses = productive_witnesses(self.grammar);
        self.name_where(|index| witnesses[index].is_none())
            .map(Undone::Unproductive)
    }

    fn unreachable(&self) -> Option<Undone> {
        let reached = reachable(self.grammar, [self.grammar.start()]);
        self.name_where(|index| !reached[index])
            .map(Undone::Unreachable)
    }

    fn empty_rule(&self) -> Option<Undone> {
        let start = self.grammar.start();
        self.rule_where(|head, body| head != start && body.is_empty())
            .map(Undone::EmptyRule)
            .or_else(|| {
                // Only the start symbol can still have an ε rule. It may, if no body uses it.
                self.rule_where(|_, body| body.is_empty())?;
                self.rule_where(|_, body| body.contains(&start.into()))
                    .map(Undone::EmptyStartInUse)
            })
    }

    fn unit_rule(&self) -> Option<Undone> {
        self.rule_where(|_, body| matches!(body, [Symbol::Nonterminal(_)]))
            .map(Undone::UnitRule)
    }

    fn not_pair(&self) -> Option<Undone> {
        self.rule_where(|_, body| {
            !matches!(
                body,
                [] | [_] | [Symbol::Nonterminal(_), Symbol::Nonterminal(_)]
            )
        })
        .map(Undone::NotPair)
    }

    /// A shortest way from the first left-recursive nonterminal back to itself, found breadth
    /// first.
    fn left_recursion(&self) -> Option<Undone> {
        let grammar = self.grammar;
        let root = Components::left_corners(grammar, &self.sets)
            .on_cycles()
            .next()?;
        let mut reached_by: FxHashMap<NonterminalId, ProductionId> = FxHashMap::default();
        let mut pending = VecDeque::from([root]);
        while !reached_by.contains_key(&root) {
            for &id in grammar.productions_of(pending.pop_front()?) {
                for next in self
                    .sets
                    .leading(&grammar[id].body)
                    .iter()
                    .filter_map(|symbol| symbol.nonterminal())
                {
                    reached_by.entry(next).or_insert_with(|| {
                        pending.push_back(next);
                        id
                    });
                }
            }
        }
        let earlier =
            |&id: &ProductionId| (grammar[id].head != root).then(|| reached_by[&grammar[id].head]);
        let way_back = Vec::from_iter(std::iter::successors(Some(reached_by[&root]), earlier));
        Some(Undone::LeftRecursion(
            way_back
                .into_iter()
                .rev()
                .map(|id| grammar.rule(id))
                .collect(),
        ))
    }

    fn common_prefix(&self) -> Option<Undone> {
        let (grammar, mut seen) = (self.grammar, FxHashMap::default());
        grammar.productions().find_map(|id| {
            let earlier = seen.insert((grammar[id].head, grammar[id].body.first()), id)?;
            Some(Undone::CommonPrefix(
                grammar.rule(earlier),
                grammar.rule(id),
            ))
        })
    }

    fn hidden_prefix(&self) -> Option<Undone> {
        let grammar = self.grammar;
        let first = |id: ProductionId| self.sets.first_of(grammar, &grammar[id].body);
        grammar.nonterminals().find_map(|head| {
            let (alternatives, mut seen) =
                (grammar.productions_of(head), TerminalSet::new(grammar));
            // The first alternative that can begin with a terminal that was seen before.
            let (later, shared) = alternatives
                .iter()
                .find_map(|&id| Some((id, first(id).iter().find(|&one| !seen.insert(one))?)))?;
            let earlier = *alternatives
                .iter()
                .find(|&&id| first(id).contains(shared))?;
            Some(Undone::HiddenPrefix(
                grammar.rule(earlier),
                grammar.rule(later),
                grammar.text(shared).into(),
            ))
        })
    }

    fn conflict(&self, budget: &Budget) -> Result<Option<Undone>, Stopped> {
        let (grammar, table) = (
            self.grammar,
            ll::Table::new(self.grammar, &self.sets, budget)?,
        );
        let text = |terminal: TerminalId| {
            (terminal != grammar.end_marker()).then(|| grammar.text(terminal).into())
        };
        Ok(table.conflicts().first().and_then(|conflict| {
            let mut rules = table
                .cell(grammar, conflict.nonterminal, conflict.terminal)
                .map(|id| grammar.rule(id));
            Some(Undone::Conflict(
                rules.next()?,
                rules.next()?,
                text(conflict.terminal),
            ))
        }))
    }
}
