//! The record of a transform: stages, and the moves within them.

use std::sync::Arc;

use super::step::Step;
use crate::grammar::{Grammar, Name, ProductionId, Rule, Word};

/// One pass of one method over a grammar.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Stage {
    /// The method. It is never [`Step::Ll1`].
    pub step: Step,
    /// The index of the requested step that this stage serves.
    pub requested: usize,
    /// Why the stage is there.
    pub reason: Reason,
    /// The grammar before the first move.
    pub before: Arc<Grammar>,
    /// The grammar after the last.
    pub after: Arc<Grammar>,
    /// The changes, in order. The language is the same after each.
    pub moves: Vec<Move>,
    /// What was lost or left undone.
    pub notes: Vec<Note>,
    /// For left recursion: the left-recursive nonterminals, in the order in which they were taken.
    pub order: Vec<Name>,
    /// Every rule that was in the grammar at some time, in the order in which rules are listed.
    ///
    /// The plain way keeps a copy of the grammar after each move, which takes quadratic memory.
    pub(super) history: Vec<Lifetime>,
}

/// When a rule came into the grammar, and when it went. Moves are named by their index in
/// [`Stage::moves`].
#[derive(Clone, Copy, Debug)]
pub(super) struct Lifetime {
    pub source: Source,
    pub removed_by: Option<usize>,
}

/// Where a rule comes from.
#[derive(Clone, Copy, Debug)]
pub(super) enum Source {
    /// It is a production of the grammar before.
    Original(ProductionId),
    /// It is `moves[by].added[index]`.
    Added { by: usize, index: usize },
}

impl Lifetime {
    /// Whether the rule is in the grammar once this many moves are made.
    fn is_present_after(self, moves: usize) -> bool {
        let has_come = match self.source {
            Source::Original(_) => true,
            Source::Added { by, .. } => by < moves,
        };
        let has_gone = self.removed_by.is_some_and(|by| by < moves);
        has_come && !has_gone
    }

    pub fn rule(self, before: &Grammar, moves: &[Move]) -> Rule {
        match self.source {
            Source::Original(id) => before.rule(id),
            Source::Added { by, index } => moves[by].added[index].clone(),
        }
    }
}

impl Stage {
    /// The rules once this many moves are made: those of `before` for 0, those of `after` for all.
    pub fn rules_after(&self, moves: usize) -> Vec<Rule> {
        if moves >= self.moves.len() {
            return self.after.to_draft().rules;
        }
        let present = self
            .history
            .iter()
            .filter(|lifetime| lifetime.is_present_after(moves));
        present
            .map(|lifetime| lifetime.rule(&self.before, &self.moves))
            .collect()
    }
}

/// Why a stage is there.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reason {
    /// It was asked for.
    Requested,
    /// It is part of this other step.
    PartOf(Step),
    /// The stage before left symbols that are no longer used.
    Leftovers,
    /// This left-recursive nonterminal derives no sentence, so its recursion never ends.
    NoWayOut(Name),
    /// Nullable symbols defeat the textbook's method on this left-recursive nonterminal. Only the
    /// ε rules that are in the way are removed.
    NullableInTheWay(Name),
    /// This nonterminal derives itself alone. Only the unit rules on cycles are removed.
    Cycle(Name),
    /// [`Step::Ll1`] had nothing to do, as the grammar is LL(1). The stage has no moves.
    AlreadyLl1,
    /// [`Step::Ll1`] has no step that would remove a conflict. The stage has no moves.
    NothingHelps,
}

/// Something that a stage lost or left undone.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Note {
    /// [`Step::Ll1`] took the nonterminals in another order, since that as written leaves a
    /// conflict.
    Reordered,
    /// Rules that precedence applies to were rewritten, so every level and `%prec` was dropped.
    PrecedenceDropped,
    /// Rules that values depend on were rewritten, so every action was dropped.
    ActionsDropped,
    /// Plain substitution would have multiplied the rules, so prefixes were taken out between its
    /// turns.
    FactoredOnTheWay,
    /// These nonterminals grew too much before their common prefixes ran out, so they were left as
    /// they were.
    GaveUp(Vec<Name>),
    /// The common prefixes of these nonterminals lie behind left recursion.
    BehindLeftRecursion(Vec<Name>),
}

/// One change to the rules.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Move {
    /// What is done.
    pub kind: MoveKind,
    /// The rules that go.
    pub removed: Vec<Rule>,
    /// The rules that come. One that is there already is not added again.
    pub added: Vec<Rule>,
}

/// What a move does.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum MoveKind {
    /// Drops `A -> A`.
    SelfLoop,
    /// Drops the repetition of a rule.
    Repeated,
    /// Drops the rules of a nonterminal that derives no sentence, and those that use it.
    Unproductive(Name),
    /// Drops the rules of a nonterminal that the start symbol does not reach.
    Unreachable(Name),
    /// Replaces the first symbol of a rule, an earlier nonterminal that leads back to its head.
    SubstituteEarlier(Name),
    /// Turns `A -> A α | β` into `A -> β A'` and `A' -> α A' | ε`.
    SplitRecursion {
        /// `A'`.
        tail: Name,
    },
    /// Replaces the first symbol of a rule, to bring a common prefix to light.
    Expose {
        /// That symbol.
        nonterminal: Name,
        /// The terminal that begins two choices; `None` if both can be empty.
        shared: Option<Name>,
    },
    /// Turns `A -> α β | α γ` into `A -> α A'` and `A' -> β | γ`.
    Factor {
        /// `α`.
        prefix: Vec<Word>,
        /// `A'`.
        tail: Name,
        /// Whether `tail` is an older nonterminal that stands for the same endings.
        reused: bool,
    },
    /// Adds a start symbol that derives the old one or ε.
    NewStart {
        /// The old one.
        old: Name,
    },
    /// Cuts a rule with many nullable symbols into pieces, so that it has few variants.
    Shorten {
        /// How many it has.
        nullable: usize,
    },
    /// Adds the variants of a rule that leave out nullable symbols.
    Omit {
        /// The rule. It goes if one of its symbols derives nothing but ε.
        rule: Box<Rule>,
        /// Its nullable symbols.
        nullable: Vec<Name>,
    },
    /// Drops the rules of a nonterminal that derives nothing but ε.
    OnlyEmpty(Name),
    /// Drops ε rules.
    DropEmpty,
    /// Replaces `A -> B` by what `B` leads to.
    Unit,
    /// Gives each terminal of a longer body a nonterminal of its own.
    NameTerminals,
    /// Cuts a body into pairs.
    Pair,
}
