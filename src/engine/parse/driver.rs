//! The loop that the predictive and the shift-reduce parser share.
//!
//! ```text
//! decide: the table gives a move, for the top of the stack and the lookahead
//!   accept         stop
//!   error          report it, with the terminals that were expected; then stop, or recover
//!   anything else  stop if the parser is in a loop; if not, make the move and decide again
//! ```
//!
//! A [`Strategy`] says how to decide, to move and to recover. The two are Algorithms 4.34 and 4.44
//! of Aho, Lam, Sethi and Ullman, "Compilers" (2006). The book assumes a table without conflicts.
//! Ours may have them, so the user can choose among the moves, and the parser may loop.

use std::hash::Hash;

use super::loops::LoopDetector;
use super::moves::{Move, Options};
use super::outcome::{Loop, Outcome, SyntaxError};
use super::recorder::Recorder;
use super::stack::Stack;
use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Grammar, ProductionId, TerminalId};
use crate::sets::{Sets, TerminalSet};

/// More steps than a token takes in an ordinary parse. Up to this many do not count toward
/// [`Limit::Search`], and are not checked for a loop unless they are recorded.
const STEPS_PER_TOKEN: usize = 64;
/// As in yacc, an error is reported only when this many tokens have been taken since the last.
pub(super) const TOKENS_BETWEEN_ERRORS: usize = 3;
/// Asking the budget at every step would slow the loop down.
const STEPS_BETWEEN_BUDGET_CHECKS: usize = 1024;

/// What is parsed, and with what.
#[derive(Clone, Copy)]
pub(super) struct Task<'a> {
    pub grammar: &'a Grammar,
    pub sets: &'a Sets,
    pub input: &'a [TerminalId],
    pub options: &'a Options,
    pub budget: &'a Budget,
}

/// What differs between the two parsers.
pub(super) trait Strategy: Sized {
    /// What the stack holds: symbols, or states.
    type Entry: Copy;
    /// As much of the stack as the moves depend on, for as long as the stack gets no lower.
    type Top: Copy + Eq + Hash;

    fn initial_stack(&self) -> Vec<Self::Entry>;
    fn top(stack: &[Self::Entry]) -> Self::Top;
    /// The next move. At a conflict, it is the first of the cell.
    fn decide(&mut self, stack: &[Self::Entry], lookahead: TerminalId) -> Move;
    /// The move with this index in the cell, or the last one if the cell has fewer.
    fn choose(&self, stack: &[Self::Entry], lookahead: TerminalId, option: usize) -> Move;
    /// Does to the stack what the move says.
    fn apply(&self, stack: &mut Stack<Self::Entry>, step: Move);
    /// Makes moves after an error.
    fn recover(driver: &mut Driver<Self>) -> Result<Recovery, Stopped>;
}

/// How error recovery ended.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Recovery {
    Resumed,
    /// The input ended before the parser found a way to go on.
    GaveUp,
}

/// A parse in progress.
pub(super) struct Driver<'a, S: Strategy> {
    pub strategy: S,
    pub task: Task<'a>,
    /// Its checkpoint is where the last token, or the last move of recovery, left it.
    pub stack: Stack<S::Entry>,
    /// How many tokens have been read.
    pub position: usize,
    /// The position at which recovery last let the parse go on.
    pub resumed_at: Option<usize>,
    recorder: Option<&'a mut Recorder>,
    loop_detector: LoopDetector<S::Top>,
    steps_taken: usize,
    /// Steps taken, and steps that were only tried.
    work: usize,
    /// How many more tokens must be taken before an error is reported.
    quiet_tokens: usize,
    outcome: Outcome,
}

impl<'a, S: Strategy> Driver<'a, S> {
    pub fn new(strategy: S, task: Task<'a>) -> Self {
        Self {
            stack: Stack::new(strategy.initial_stack()),
            strategy,
            task,
            position: 0,
            resumed_at: None,
            recorder: None,
            loop_detector: LoopDetector::ignoring_first(STEPS_PER_TOKEN),
            steps_taken: 0,
            work: 0,
            quiet_tokens: 0,
            outcome: Outcome::default(),
        }
    }

    /// Has every move written down. Someone will read them, so a loop ends after its first turn.
    pub fn recorded_by(self, recorder: &'a mut Recorder) -> Self {
        Self {
            recorder: Some(recorder),
            loop_detector: LoopDetector::ignoring_first(0),
            ..self
        }
    }

    #[inline]
    pub fn lookahead(&self) -> TerminalId {
        self.token_at(self.position)
    }

    #[inline]
    fn token_at(&self, position: usize) -> TerminalId {
        self.task
            .input
            .get(position)
            .copied()
            .unwrap_or(self.task.grammar.end_marker())
    }

    pub fn is_at_end(&self) -> bool {
        self.position == self.task.input.len()
    }

    /// Parses to the end.
    pub fn run(mut self) -> Result<Outcome, Stopped> {
        let mut choices = self.task.options.choices.iter().peekable();
        let last_move = loop {
            let lookahead = self.lookahead();
            let choice = choices.next_if(|choice| choice.step <= self.steps_taken);
            let step = match choice {
                Some(choice) => self.strategy.choose(&self.stack, lookahead, choice.option),
                None => self.strategy.decide(&self.stack, lookahead),
            };
            match step {
                Move::Accept if self.outcome.errors.is_empty() => break Move::Accept,
                Move::Accept => break Move::Finish,
                Move::Error => {
                    self.report_error()?;
                    if !self.task.options.recover {
                        return Ok(self.outcome);
                    }
                    match S::recover(&mut self)? {
                        Recovery::Resumed => continue,
                        Recovery::GaveUp => break Move::Finish,
                    }
                }
                // The user's choice is made only once, so the steps up to here need not repeat.
                Move::Predict(_) | Move::Reduce(..) if choice.is_some() => {
                    self.loop_detector.reset()
                }
                Move::Predict(_) | Move::Reduce(..) => {
                    let (height, top) = (self.stack.len(), S::top(&self.stack));
                    if let Some(length) = self.loop_detector.observe(height, top, self.steps_taken)
                    {
                        let productions = self.productions_of_loop(length);
                        self.outcome.looped = Some(Loop {
                            position: self.position,
                            productions,
                        });
                        break Move::Loop;
                    }
                }
                _ => {}
            }
            self.make_move(step, lookahead)?;
        };
        self.make_move(last_move, self.lookahead())?;
        Ok(self.outcome)
    }

    /// Goes round the loop once more, without recording it, to see which productions it applies.
    fn productions_of_loop(&mut self, length: usize) -> Vec<ProductionId> {
        let mut productions = Vec::new();
        for _ in 0..length {
            let step = self.strategy.decide(&self.stack, self.lookahead());
            let (Move::Predict(id) | Move::Reduce(id, _)) = step else {
                break;
            };
            productions.push(id);
            self.strategy.apply(&mut self.stack, step);
        }
        productions
    }

    /// Makes a move and records it.
    #[inline]
    pub fn make_move(&mut self, step: Move, lookahead: TerminalId) -> Result<(), Stopped> {
        if let Some(recorder) = &mut self.recorder {
            recorder.record(self.task.grammar, step, self.position, lookahead);
            self.task.budget.check(Limit::Steps, recorder.size())?;
        }
        self.steps_taken += 1;
        self.strategy.apply(&mut self.stack, step);
        match step {
            // Each token may leave a long body on the stack.
            Move::Predict(_) => self.task.budget.check(Limit::Entries, self.stack.len())?,
            Move::Reduce(..) | Move::Error => {}
            Move::Match | Move::Shift(_) => {
                self.position += 1;
                self.quiet_tokens = self.quiet_tokens.saturating_sub(1);
                self.note_progress();
            }
            Move::Skip => {
                self.position += 1;
                self.note_progress();
            }
            // A pop is no progress: the parser may push the same symbol again.
            Move::Pop => {
                self.loop_detector.forget_above(self.stack.len());
                self.stack.checkpoint();
            }
            _ => self.note_progress(),
        }
        self.count_work()
    }

    /// The steps so far can no longer be part of a loop, and will not be taken back.
    #[inline]
    fn note_progress(&mut self) {
        self.loop_detector.reset();
        self.stack.checkpoint();
    }

    #[inline]
    fn count_work(&mut self) -> Result<(), Stopped> {
        self.work += 1;
        if !self.work.is_multiple_of(STEPS_BETWEEN_BUDGET_CHECKS) {
            return Ok(());
        }
        self.task.budget.advance_to(self.position);
        self.task.budget.check(
            Limit::Search,
            self.work.saturating_sub(self.position * STEPS_PER_TOKEN),
        )
    }

    /// Adds an error to the outcome, unless it comes so soon after another that it may be its echo.
    fn report_error(&mut self) -> Result<(), Stopped> {
        let is_too_soon = self.quiet_tokens > 0;
        self.quiet_tokens = TOKENS_BETWEEN_ERRORS;
        if is_too_soon {
            self.stack.checkpoint();
            return Ok(());
        }
        let (found, expected) = (self.lookahead(), self.expected_terminals()?);
        self.outcome.errors.push(SyntaxError {
            position: self.position,
            found,
            expected,
        });
        self.make_move(Move::Error, found)
    }

    /// The terminals that could have come in the place of the lookahead.
    ///
    /// The plain way reads them off the table's row, but that is not exact. The parser may have
    /// predicted or reduced on the bad token before it noticed, and a filled cell may still lead to
    /// an error. So each terminal is tried on the stack as the last good token left it. Bison does
    /// the same, and calls it *lookahead correction*.
    fn expected_terminals(&mut self) -> Result<TerminalSet, Stopped> {
        let grammar = self.task.grammar;
        let error_terminal = grammar.error_terminal();
        let mut expected = TerminalSet::new(grammar);
        let moves_on_bad_token = self.stack.rewind();
        for terminal in grammar
            .lookaheads()
            .filter(|&terminal| Some(terminal) != error_terminal)
        {
            if self.would_take(terminal)? {
                expected.insert(terminal);
            }
        }
        self.stack.redo(moves_on_bad_token);
        Ok(expected)
    }

    /// Whether the parser would get past this token. The stack then goes back to its checkpoint.
    pub fn would_take(&mut self, lookahead: TerminalId) -> Result<bool, Stopped> {
        Ok(self.try_tokens(&[lookahead])? > 0)
    }

    /// How many of the next [`TOKENS_BETWEEN_ERRORS`] tokens the parser would get past. The stack
    /// then goes back to its checkpoint.
    pub fn try_next_tokens(&mut self) -> Result<usize, Stopped> {
        let tokens: [_; TOKENS_BETWEEN_ERRORS] =
            std::array::from_fn(|offset| self.token_at(self.position + offset));
        self.try_tokens(&tokens)
    }

    /// Parses these tokens without recording anything, and counts those that it gets past. To
    /// accept is to get past them all.
    fn try_tokens(&mut self, tokens: &[TerminalId]) -> Result<usize, Stopped> {
        let mut loop_detector = LoopDetector::ignoring_first(STEPS_PER_TOKEN);
        let mut taken = 0;
        while let Some(&lookahead) = tokens.get(taken) {
            self.count_work()?;
            let step = self.strategy.decide(&self.stack, lookahead);
            match step {
                Move::Accept => taken = tokens.len(),
                Move::Match | Move::Shift(_) => {
                    taken += 1;
                    loop_detector.reset();
                }
                Move::Error => break,
                _ if loop_detector
                    .observe(self.stack.len(), S::top(&self.stack), self.work)
                    .is_some() =>
                {
                    break;
                }
                _ => {}
            }
            self.strategy.apply(&mut self.stack, step);
        }
        self.stack.rewind();
        Ok(taken)
    }
}
