//! The loop that the predictive and the shift-reduce parser share.

use std::hash::Hash;

use super::predictive::Predictive;
use super::shift_reduce::ShiftReduce;
use super::stack::{LoopWatch, Stack};
use super::{Order, Trace};
use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Grammar, NonterminalId, ProductionId, TerminalId};
use crate::lr::StateId;
use crate::sets::{Sets, TerminalSet};
use crate::{ll, lr};

/// Steps that a token may take without counting toward [`Limit::Search`].
const STEPS_PER_TOKEN: usize = 64;
/// As in yacc, an error is reported only when this many tokens have been taken since the last.
pub(super) const TOKENS_BETWEEN_ERRORS: usize = 3;

/// One step of a parser.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Move {
    /// Replace the nonterminal on top by the production's body.
    Predict(ProductionId),
    /// Pop the terminal on top, which is the lookahead.
    Match,
    /// Push the lookahead and this state.
    Shift(StateId),
    /// Replace the production's body by its head and this state.
    Reduce(ProductionId, StateId),
    /// The input is a sentence.
    Accept,
    /// The table has no move.
    Error,
    /// The parser would go on for ever; see [`Outcome::looped`].
    Loop,
    /// Recovery: pass over the lookahead.
    Skip,
    /// Recovery: give up the top of the stack.
    Pop,
    /// Recovery: the predictive parser's stack is empty, so begin again with the start symbol.
    Restart,
    /// Recovery: push a nonterminal, as if it had been read, and this state.
    Assume(NonterminalId, StateId),
    /// Recovery: push yacc's `error` token and this state.
    ShiftError(StateId),
    /// Recovery: the input has ended, after errors.
    Finish,
}

/// A token that cannot come where it does.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SyntaxError {
    /// How many tokens come before it.
    pub position: usize,
    /// The token, or the end marker.
    pub found: TerminalId,
    /// Exactly the terminals that the parser would have taken there.
    pub expected: TerminalSet,
}

/// A circle of steps that read nothing.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Loop {
    /// The position of the lookahead.
    pub position: usize,
    /// The productions that one turn applies.
    pub productions: Vec<ProductionId>,
}

/// How a parse ended.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outcome {
    /// The errors; without recovery, at most one.
    pub errors: Vec<SyntaxError>,
    /// The loop that stopped the parse, if one did.
    pub looped: Option<Loop>,
}

impl Outcome {
    /// Whether the parse reached accept with no error.
    pub fn accepted(&self) -> bool {
        self.errors.is_empty() && self.looped.is_none()
    }

    /// The outcome of a parser that stops at its first error.
    pub fn rejected(position: usize, found: TerminalId, expected: TerminalSet) -> Self {
        Self { errors: vec![SyntaxError { position, found, expected }], looped: None }
    }
}

/// Which of a cell's actions to take at one step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Choice {
    /// The step, from 0.
    pub step: usize,
    /// The index of the action in its cell.
    pub option: usize,
}

/// How to parse.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// Go on after an error: by yacc's `error` token where an LR grammar has one, else in panic mode.
    pub recover: bool,
    /// In order of step. At any other conflict, the parser shifts, or takes the lowest production.
    pub choices: Vec<Choice>,
}

/// A parser that follows a table.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Parser<'a> {
    /// Top down.
    Predictive(&'a ll::Table),
    /// Bottom up.
    ShiftReduce(&'a lr::Table),
}

impl Parser<'_> {
    /// Parses without keeping the steps. The input has no end marker.
    pub fn recognize(
        self,
        grammar: &Grammar,
        sets: &Sets,
        input: &[TerminalId],
        options: &Options,
        budget: &Budget,
    ) -> Result<Outcome, Stopped> {
        self.run(Task { grammar, sets, input, options, budget }, None)
    }

    /// Parses, and keeps every step and the tree. The input has no end marker.
    pub fn trace(
        self,
        grammar: &Grammar,
        sets: &Sets,
        input: &[TerminalId],
        options: &Options,
        budget: &Budget,
    ) -> Result<Trace, Stopped> {
        let order = if matches!(self, Parser::Predictive(_)) { Order::Leftmost } else { Order::Rightmost };
        let mut trace = Trace::begin(grammar, order);
        let outcome = self.run(Task { grammar, sets, input, options, budget }, Some(&mut trace))?;
        Ok(trace.finish(outcome))
    }

    fn run(self, task: Task, trace: Option<&mut Trace>) -> Result<Outcome, Stopped> {
        match self {
            Parser::Predictive(table) => Run::new(Predictive::new(task.grammar, table), task, trace).finish(),
            Parser::ShiftReduce(table) => Run::new(ShiftReduce::new(task.grammar, table), task, trace).finish(),
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Task<'a> {
    pub grammar: &'a Grammar,
    pub sets: &'a Sets,
    input: &'a [TerminalId],
    options: &'a Options,
    budget: &'a Budget,
}

/// What differs between the two parsers.
pub(super) trait Machine: Sized {
    type Entry: Copy;
    /// The part of the stack on which the moves depend until the stack gets lower.
    type Top: Copy + Eq + Hash;

    fn initial(&self) -> Vec<Self::Entry>;
    fn top(stack: &[Self::Entry]) -> Self::Top;
    /// The move for an action of the cell. `option` 0 is the usual one.
    fn decide(&mut self, stack: &[Self::Entry], lookahead: TerminalId, option: usize) -> Move;
    fn apply(&self, stack: &mut Stack<Self::Entry>, step: Move);
    /// Makes moves after an error, and tells whether the parse can go on.
    fn recover(run: &mut Run<Self>) -> Result<bool, Stopped>;
}

pub(super) struct Run<'a, M: Machine> {
    pub machine: M,
    pub task: Task<'a>,
    pub stack: Stack<M::Entry>,
    pub position: usize,
    /// Where recovery last let the parse go on.
    pub resumed_at: Option<usize>,
    trace: Option<&'a mut Trace>,
    watch: LoopWatch<M::Top>,
    steps: usize,
    /// Steps taken and steps only tried.
    work: usize,
    /// How many more tokens must be taken before an error is reported.
    muted: usize,
    outcome: Outcome,
}

impl<'a, M: Machine> Run<'a, M> {
    fn new(machine: M, task: Task<'a>, trace: Option<&'a mut Trace>) -> Self {
        Self {
            stack: Stack::new(machine.initial()),
            watch: LoopWatch::new(if trace.is_some() { 0 } else { STEPS_PER_TOKEN }),
            machine,
            task,
            trace,
            position: 0,
            resumed_at: None,
            steps: 0,
            work: 0,
            muted: 0,
            outcome: Outcome::default(),
        }
    }

    #[inline]
    pub fn lookahead(&self) -> TerminalId {
        self.task.input.get(self.position).copied().unwrap_or(self.task.grammar.end_marker())
    }

    pub fn at_end(&self) -> bool {
        self.position == self.task.input.len()
    }

    fn finish(mut self) -> Result<Outcome, Stopped> {
        let mut choices = self.task.options.choices.iter().peekable();
        loop {
            let lookahead = self.lookahead();
            let choice = choices.next_if(|choice| choice.step <= self.steps);
            let step = self.machine.decide(&self.stack, lookahead, choice.map_or(0, |choice| choice.option));
            let last = match step {
                Move::Accept if self.outcome.errors.is_empty() => Move::Accept,
                Move::Accept => Move::Finish,
                Move::Error => {
                    self.report()?;
                    if !self.task.options.recover {
                        return Ok(self.outcome);
                    }
                    if M::recover(&mut self)? {
                        continue;
                    }
                    Move::Finish
                }
                Move::Predict(_) | Move::Reduce(..) if self.loops(choice.is_some()) => Move::Loop,
                _ => {
                    self.take(step, lookahead)?;
                    continue;
                }
            };
            self.take(last, self.lookahead())?;
            return Ok(self.outcome);
        }
    }

    #[inline]
    fn loops(&mut self, chosen: bool) -> bool {
        if chosen {
            self.watch.reset();
            return false;
        }
        let Some(first) = self.watch.repeats(self.stack.len(), M::top(&self.stack), self.steps) else { return false };
        // One more turn, which leaves no mark, names the productions.
        let mut productions = Vec::new();
        for _ in first..self.steps {
            let step = self.machine.decide(&self.stack, self.lookahead(), 0);
            let (Move::Predict(id) | Move::Reduce(id, _)) = step else { break };
            productions.push(id);
            self.machine.apply(&mut self.stack, step);
        }
        self.outcome.looped = Some(Loop { position: self.position, productions });
        true
    }

    /// Makes a move and records it.
    #[inline]
    pub fn take(&mut self, step: Move, lookahead: TerminalId) -> Result<(), Stopped> {
        if let Some(trace) = &mut self.trace {
            trace.record(self.task.grammar, step, self.position, lookahead);
            self.task.budget.check(Limit::Steps, trace.steps().len().max(trace.tree().size()))?;
        }
        self.steps += 1;
        self.machine.apply(&mut self.stack, step);
        match step {
            // Each token may leave a long body on the stack.
            Move::Predict(_) => self.task.budget.check(Limit::Entries, self.stack.len())?,
            Move::Reduce(..) | Move::Error => {}
            Move::Pop => {
                self.watch.forget_above(self.stack.len());
                self.stack.checkpoint();
            }
            _ => {
                self.position += usize::from(matches!(step, Move::Match | Move::Shift(_) | Move::Skip));
                self.muted = self.muted.saturating_sub(usize::from(matches!(step, Move::Match | Move::Shift(_))));
                self.watch.reset();
                self.stack.checkpoint();
            }
        }
        self.spend()
    }

    #[inline]
    fn spend(&mut self) -> Result<(), Stopped> {
        self.work += 1;
        if !self.work.is_multiple_of(1024) {
            return Ok(());
        }
        self.task.budget.advance_to(self.position);
        self.task.budget.check(Limit::Search, self.work.saturating_sub(self.position * STEPS_PER_TOKEN))
    }

    fn report(&mut self) -> Result<(), Stopped> {
        if std::mem::replace(&mut self.muted, TOKENS_BETWEEN_ERRORS) > 0 {
            self.stack.checkpoint();
            return Ok(());
        }
        // Moves made on the bad lookahead may have shut out good ones, so ask from before them.
        let since_last_token = self.stack.rewind();
        let (grammar, mut expected) = (self.task.grammar, TerminalSet::new(self.task.grammar));
        let error = grammar.error_terminal();
        for terminal in grammar.lookaheads().filter(|&terminal| Some(terminal) != error) {
            if self.would_take(terminal)? {
                expected.insert(terminal);
            }
        }
        self.stack.redo(since_last_token);
        let found = self.lookahead();
        self.outcome.errors.push(SyntaxError { position: self.position, found, expected });
        self.take(Move::Error, found)
    }

    /// Whether the parser would get past this lookahead. The stack then goes back to its checkpoint.
    pub fn would_take(&mut self, lookahead: TerminalId) -> Result<bool, Stopped> {
        Ok(self.try_out(&[lookahead])? > 0)
    }

    /// How many of the next three tokens the parser would get past, the end marker standing for all
    /// that are left. The stack then goes back to its checkpoint.
    pub fn reach(&mut self) -> Result<usize, Stopped> {
        let next = |offset: usize| {
            self.task.input.get(self.position + offset).copied().unwrap_or(self.task.grammar.end_marker())
        };
        self.try_out(&std::array::from_fn::<_, TOKENS_BETWEEN_ERRORS, _>(next))
    }

    fn try_out(&mut self, tokens: &[TerminalId]) -> Result<usize, Stopped> {
        let (mut watch, mut taken) = (LoopWatch::new(STEPS_PER_TOKEN), 0);
        while let Some(&lookahead) = tokens.get(taken) {
            self.spend()?;
            let step = self.machine.decide(&self.stack, lookahead, 0);
            match step {
                Move::Accept => taken = tokens.len(),
                Move::Match | Move::Shift(_) => {
                    taken += 1;
                    watch.reset();
                }
                Move::Error => break,
                _ if watch.repeats(self.stack.len(), M::top(&self.stack), 0).is_some() => break,
                _ => {}
            }
            self.machine.apply(&mut self.stack, step);
        }
        self.stack.rewind();
        Ok(taken)
    }
}
