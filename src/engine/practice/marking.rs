//! Questions about sets, tables, items and parses, and the marking of their answers.

use std::collections::BTreeSet;

use crate::grammar::{Grammar, Item, NonterminalId, ProductionId, Symbol, TerminalId};
use crate::lr::{self, Action, StateId};
use crate::sets::{Sets, TerminalSet};

/// Something to ask a student.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Question {
    /// FIRST of a nonterminal, with ε if it is nullable.
    First(NonterminalId),
    /// FOLLOW of a nonterminal.
    Follow(NonterminalId),
    /// SELECT of a production.
    Select(ProductionId),
    /// A row of the LL(1) table.
    LlRow(NonterminalId),
    /// A row of ACTION and GOTO.
    LrRow(StateId),
    /// The items that the closure adds to a state's kernel.
    Closure(StateId),
    /// The kernel of a goto.
    Goto(StateId, Symbol),
    /// What a predictive parser does with this symbol on top, and this lookahead.
    LlMove(Symbol, TerminalId),
    /// What a shift-reduce parser does in this state, with this lookahead.
    LrMove(StateId, TerminalId),
}

/// A parser's move, as a student names it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Guess {
    /// Predict by, or reduce by, this production.
    Apply(ProductionId),
    /// Match, or shift, the lookahead.
    Advance,
    /// Accept.
    Accept,
    /// Report an error.
    Error,
    /// Match, or shift, a terminal that is not the lookahead. That is never right.
    AdvanceOver(TerminalId),
    /// Take a goto, which is a part of a reduction and no move of its own. That is never right.
    Goto,
}

/// The smallest part of an answer that can be right or wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Claim {
    /// A member of a set.
    Member(TerminalId),
    /// ε as a member.
    Epsilon,
    /// A production in a column of the LL(1) table.
    Entry(TerminalId, ProductionId),
    /// An action in a column of ACTION.
    Action(TerminalId, Action),
    /// A state in a column of GOTO.
    Goto(NonterminalId, StateId),
    /// An item; under LR(1), with one of its lookaheads.
    Item(Item, Option<TerminalId>),
    /// The next move.
    Move(Guess),
}

/// How an answer differs from the right one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Marking {
    /// What it lacks.
    pub missing: Vec<Claim>,
    /// What it should not have.
    pub extra: Vec<Claim>,
}

impl Marking {
    /// Whether nothing is missing or extra.
    pub fn is_right(&self) -> bool {
        self.missing.is_empty() && self.extra.is_empty()
    }
}

/// Knows the answers for one grammar.
#[derive(Clone, Copy, Debug)]
pub struct Examiner<'a> {
    pub(super) grammar: &'a Grammar,
    sets: &'a Sets,
    pub(super) table: Option<&'a lr::Table>,
}

impl<'a> Examiner<'a> {
    /// Questions about states need the table; without it their answers are empty.
    pub fn new(grammar: &'a Grammar, sets: &'a Sets, table: Option<&'a lr::Table>) -> Self {
        Self { grammar, sets, table }
    }

    /// Whether items are asked for with their lookaheads. Those of LALR(1) depend on other states,
    /// so only LR(1) does.
    pub fn wants_lookaheads(&self) -> bool {
        self.table.is_some_and(|table| table.method() == lr::Method::Lr1)
    }

    /// The right answer. For a move at a conflict it has each action, and any one of them is right.
    pub fn answer(&self, question: Question) -> Vec<Claim> {
        let (grammar, sets) = (self.grammar, self.sets);
        let members = |set: &TerminalSet| set.iter().map(Claim::Member).collect::<Vec<_>>();
        let moves = |guesses: Vec<Guess>| {
            if guesses.is_empty() { vec![Guess::Error] } else { guesses }.into_iter().map(Claim::Move).collect()
        };
        match question {
            Question::First(id) => {
                members(sets.first(id)).into_iter().chain(sets.nullable(id).then_some(Claim::Epsilon)).collect()
            }
            Question::Follow(id) => members(sets.follow(id)),
            Question::Select(id) => members(&sets.select(grammar, id)),
            Question::LlRow(row) => {
                let entries = |&id: &ProductionId| {
                    sets.select(grammar, id).iter().map(|column| Claim::Entry(column, id)).collect::<Vec<_>>()
                };
                grammar.productions_of(row).iter().flat_map(entries).collect::<BTreeSet<_>>().into_iter().collect()
            }
            Question::LrRow(state) => {
                let actions = grammar
                    .lookaheads()
                    .flat_map(|column| self.actions(state, column).map(move |held| Claim::Action(column, held)));
                let transitions = self.table.into_iter().flat_map(|table| table.automaton().transitions(state));
                actions.chain(transitions.filter_map(|&(on, to)| Some(Claim::Goto(on.nonterminal()?, to)))).collect()
            }
            Question::Closure(state) => self.items(state, false),
            Question::Goto(state, on) => self
                .table
                .and_then(|table| table.automaton().goto(state, on))
                .map_or(Vec::new(), |to| self.items(to, true)),
            Question::LlMove(Symbol::Nonterminal(top), next) => {
                let fitting = grammar.productions_of(top).iter().filter(|&&id| sets.select(grammar, id).contains(next));
                moves(fitting.map(|&id| Guess::Apply(id)).collect())
            }
            Question::LlMove(top, next) if top != next.into() => moves(Vec::new()),
            Question::LlMove(_, next) => {
                moves(vec![if next == grammar.end_marker() { Guess::Accept } else { Guess::Advance }])
            }
            Question::LrMove(state, next) => moves(self.actions(state, next).map(Guess::from).collect()),
        }
    }

    /// Compares an answer with the right one. A closure may repeat its kernel.
    pub fn mark(&self, question: Question, given: &[Claim]) -> Marking {
        let right = self.answer(question);
        let allowed = self.allowed(question);
        let given: BTreeSet<Claim> = given.iter().copied().collect();
        let one_suffices =
            matches!(question, Question::LlMove(..) | Question::LrMove(..)) && !given.is_disjoint(&allowed);
        Marking {
            missing: right.into_iter().filter(|claim| !one_suffices && !given.contains(claim)).collect(),
            extra: given.difference(&allowed).copied().collect(),
        }
    }

    /// What a right answer may hold.
    pub(super) fn allowed(&self, question: Question) -> BTreeSet<Claim> {
        let mut allowed: BTreeSet<Claim> = self.answer(question).into_iter().collect();
        match question {
            Question::Closure(state) => allowed.extend(self.items(state, true)),
            Question::LrMove(state, next) => {
                allowed.extend(self.actions(state, next).map(|held| Claim::Action(next, held)))
            }
            _ => {}
        }
        allowed
    }

    fn actions(&self, state: StateId, column: TerminalId) -> impl Iterator<Item = Action> + use<> {
        self.table.map(|table| table.cell(self.grammar, state, column).actions).unwrap_or_default().into_iter()
    }

    /// The kernel, or the rest of the closure.
    fn items(&self, state: StateId, kernel: bool) -> Vec<Claim> {
        let Some(table) = self.table else { return Vec::new() };
        let lookaheads = table.item_lookaheads(self.grammar, self.sets, state).filter(|_| self.wants_lookaheads());
        let closure = table.automaton().closure(self.grammar, state).into_iter().enumerate();
        let claims = |(index, entry): (usize, lr::StateItem)| match &lookaheads {
            // Only a symbol that derives nothing can leave an item without lookaheads.
            Some(all) if !all[index].is_empty() => {
                all[index].iter().map(|terminal| Claim::Item(entry.item, Some(terminal))).collect()
            }
            _ => vec![Claim::Item(entry.item, None)],
        };
        closure.filter(|(_, entry)| entry.added_by.is_none() == kernel).flat_map(claims).collect()
    }
}

impl From<Action> for Guess {
    fn from(action: Action) -> Self {
        match action {
            Action::Shift(_) => Guess::Advance,
            Action::Accept => Guess::Accept,
            Action::Reduce(id) => Guess::Apply(id),
        }
    }
}
