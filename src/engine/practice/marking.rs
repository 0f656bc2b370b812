//! The right answer to each question, and how a student's answer differs from it.

use std::collections::BTreeSet;

use super::question::{Claim, Guess, Question};
use crate::grammar::{Grammar, NonterminalId, Symbol, TerminalId};
use crate::lr::{self, Action, StateId};
use crate::sets::{Sets, TerminalSet};

/// The claims that a right answer may hold. It need not hold them all.
pub(super) type Allowed = BTreeSet<Claim>;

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
///
/// ```
/// use parsewalk::practice::{Claim, Examiner, Question};
/// use parsewalk::{notation, sets::Sets};
///
/// let grammar =
///     notation::read("A -> a A | b | ε", &Default::default(), &Default::default())?.grammar;
/// let sets = Sets::new(&grammar);
/// let examiner = Examiner::new(&grammar, &sets, None);
///
/// let question = Question::First(grammar.start());
/// let claims = examiner.read(question, "{ b, a }").unwrap();
/// let marking = examiner.mark(question, &claims);
/// assert_eq!((marking.missing, marking.extra), (vec![Claim::Epsilon], vec![]));
/// # Ok::<(), notation::ReadError>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Examiner<'a> {
    pub(super) grammar: &'a Grammar,
    sets: &'a Sets,
    pub(super) table: Option<&'a lr::Table>,
}

impl<'a> Examiner<'a> {
    /// Questions about states need the table; without it their answers are empty.
    pub fn new(grammar: &'a Grammar, sets: &'a Sets, table: Option<&'a lr::Table>) -> Self {
        Self {
            grammar,
            sets,
            table,
        }
    }

    /// Whether items are asked for with their lookaheads. Those of LALR(1) depend on other states,
    /// so only LR(1) does.
    pub fn wants_lookaheads(&self) -> bool {
        self.table
            .is_some_and(|table| table.method() == lr::Method::Lr1)
    }

    /// The right answer. For a move at a conflict it has each action, and any one of them is right.
    pub fn answer(&self, question: Question) -> Vec<Claim> {
        let sets = self.sets;
        match question {
            Question::First(id) => members(sets.first(id))
                .chain(sets.nullable(id).then_some(Claim::Epsilon))
                .collect(),
            Question::Follow(id) => members(sets.follow(id)).collect(),
            Question::Select(id) => members(&sets.select(self.grammar, id)).collect(),
            Question::LlRow(row) => self.ll_row(row),
            Question::LrRow(state) => self.lr_row(state),
            Question::Closure(state) => self.items(state, is_added_by_closure),
            Question::Goto(state, on) => {
                let target = self
                    .table
                    .and_then(|table| table.automaton().goto(state, on));
                target.map_or(Vec::new(), |target| self.items(target, is_in_kernel))
            }
            Question::LlMove(top, next) => moves_or_error(self.ll_moves(top, next)),
            Question::LrMove(state, next) => {
                moves_or_error(self.actions(state, next).map(Guess::from).collect())
            }
        }
    }

    /// Compares an answer with the right one. A closure may repeat its kernel.
    pub fn mark(&self, question: Question, given: &[Claim]) -> Marking {
        let right = self.answer(question);
        let allowed = self.allowed(question);
        let given: BTreeSet<Claim> = given.iter().copied().collect();
        let one_suffices = matches!(question, Question::LlMove(..) | Question::LrMove(..))
            && !given.is_disjoint(&allowed);
        Marking {
            missing: right
                .into_iter()
                .filter(|claim| !one_suffices && !given.contains(claim))
                .collect(),
            extra: given.difference(&allowed).copied().collect(),
        }
    }

    pub(super) fn allowed(&self, question: Question) -> Allowed {
        let mut allowed: Allowed = self.answer(question).into_iter().collect();
        match question {
            Question::Closure(state) => allowed.extend(self.items(state, is_in_kernel)),
            // A shift may name its state.
            Question::LrMove(state, next) => allowed.extend(
                self.actions(state, next)
                    .map(|action| Claim::Action(next, action)),
            ),
            _ => {}
        }
        allowed
    }

    /// The entries, column by column.
    fn ll_row(&self, row: NonterminalId) -> Vec<Claim> {
        let mut entries = Vec::new();
        for &id in self.grammar.productions_of(row) {
            entries.extend(
                self.sets
                    .select(self.grammar, id)
                    .iter()
                    .map(|column| Claim::Entry(column, id)),
            );
        }
        entries.sort();
        entries
    }

    fn lr_row(&self, state: StateId) -> Vec<Claim> {
        let in_column = |column| {
            self.actions(state, column)
                .map(move |action| Claim::Action(column, action))
        };
        let transitions = self
            .table
            .into_iter()
            .flat_map(|table| table.automaton().transitions(state));
        let gotos = transitions.filter_map(|&(on, to)| Some(Claim::Goto(on.nonterminal()?, to)));
        self.grammar
            .lookaheads()
            .flat_map(in_column)
            .chain(gotos)
            .collect()
    }

    fn ll_moves(&self, top: Symbol, next: TerminalId) -> Vec<Guess> {
        match top {
            Symbol::Nonterminal(top) => {
                let productions = self.grammar.productions_of(top).iter().copied();
                productions
                    .filter(|&id| self.sets.select(self.grammar, id).contains(next))
                    .map(Guess::Apply)
                    .collect()
            }
            Symbol::Terminal(top) if top != next => Vec::new(),
            Symbol::Terminal(top) if top == self.grammar.end_marker() => vec![Guess::Accept],
            Symbol::Terminal(_) => vec![Guess::Advance],
        }
    }

    fn actions(&self, state: StateId, column: TerminalId) -> impl Iterator<Item = Action> + use<> {
        self.table
            .map(|table| table.cell(self.grammar, state, column).actions)
            .unwrap_or_default()
            .into_iter()
    }

    /// Some items of a state's closure.
    fn items(&self, state: StateId, is_wanted: fn(&lr::StateItem) -> bool) -> Vec<Claim> {
        let Some(table) = self.table else {
            return Vec::new();
        };
        let lookaheads = table
            .item_lookaheads(self.grammar, self.sets, state)
            .filter(|_| self.wants_lookaheads());
        let closure = table
            .automaton()
            .closure(self.grammar, state)
            .into_iter()
            .enumerate();
        let claims = |(index, entry): (usize, lr::StateItem)| match &lookaheads {
            // Only a symbol that derives nothing can leave an item without lookaheads.
            Some(all) if !all[index].is_empty() => all[index]
                .iter()
                .map(|terminal| Claim::Item(entry.item, Some(terminal)))
                .collect(),
            _ => vec![Claim::Item(entry.item, None)],
        };
        closure
            .filter(|(_, entry)| is_wanted(entry))
            .flat_map(claims)
            .collect()
    }
}

fn is_in_kernel(item: &lr::StateItem) -> bool {
    item.added_by.is_none()
}

fn is_added_by_closure(item: &lr::StateItem) -> bool {
    item.added_by.is_some()
}

fn members(set: &TerminalSet) -> impl Iterator<Item = Claim> {
    set.iter().map(Claim::Member)
}

/// Where the table has no move, the right answer is "error".
fn moves_or_error(moves: Vec<Guess>) -> Vec<Claim> {
    if moves.is_empty() {
        vec![Claim::Move(Guess::Error)]
    } else {
        moves.into_iter().map(Claim::Move).collect()
    }
}
