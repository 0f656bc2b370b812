//! Recursive descent: a procedure for each nonterminal, with a branch for each production.
//!
//! Section 4.4.1 of the Dragon Book, with no backtracking. A branch is taken if the next token is
//! in its production's SELECT set. It matches each terminal of the body, and calls the procedure of
//! each nonterminal:
//!
//! ```text
//! S → a S b | ε        procedure S()
//!                          if lookahead in { a } then  match(a); S(); match(b)
//!                          else if lookahead in { b, $ } then  do nothing
//!                          else error()
//! ```
//!
//! A [`Trace`] runs these procedures. It keeps the calls in a list, so no input can overflow our
//! own stack.
//!
//! ```
//! use parsewalk::descent::{Action, Trace};
//! use parsewalk::{budget::Budget, ll, parse::Lexer, sets::Sets};
//!
//! let budget = Budget::default();
//! let text = "S -> a S b | ε";
//! let grammar = parsewalk::notation::read(text, &Default::default(), &budget)?.grammar;
//! let table = ll::Table::new(&grammar, &Sets::new(&grammar), &budget)?;
//! let input = Lexer::new(&grammar)?.scan("a a b b", &budget)?;
//! let trace = Trace::new(&grammar, &table, input.terminals(), &budget)?;
//! let calls = trace.steps().iter().filter(|step| matches!(step.action, Action::Call(_)));
//! assert_eq!((trace.accepted(), calls.count()), (true, 2));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Grammar, Item, NonterminalId, ProductionId, Symbol, TerminalId};
use crate::ll;

/// One call of a procedure: the index of its frame.
#[derive(Clone, Copy, Debug)]
struct CallId(u32);

/// What a step does. In an item, the dot stands before the symbol that the step is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Action {
    /// The main program calls the procedure of the start symbol.
    Start,
    /// The procedure takes the branch of this production.
    Choose(ProductionId),
    /// It calls another procedure, or itself.
    Call(Item),
    /// It matches a terminal, and reads the next token.
    Match(Item),
    /// It has come to the end of this branch, and returns.
    Return(ProductionId),
    /// The main program finds that all the input is read.
    Accept,
    /// Error: no branch of this procedure takes the next token.
    NoBranch(NonterminalId),
    /// Error: the next token is not the terminal to match.
    Mismatch(Item),
    /// Error: the main program finds tokens left over.
    Leftover,
}

/// One row of a trace.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Step {
    /// How many tokens have been matched.
    pub position: usize,
    /// The next token.
    pub lookahead: TerminalId,
    /// What is done.
    pub action: Action,
    /// The call that does it; `None` for the main program.
    running: Option<CallId>,
}

/// A frame of the call stack. Frames are never removed, so that the stacks of all steps can share
/// them.
#[derive(Clone, Copy, Debug)]
struct Frame {
    procedure: NonterminalId,
    /// The call that made this one, and its place in its branch; `None` for the main program.
    caller: Option<(CallId, Item)>,
}

/// Where the program is: its program counter.
#[derive(Clone, Copy)]
enum Place {
    BeforeStart,
    Entering(CallId),
    InBranch(CallId, Item),
    AfterStart,
}

/// A run of the procedures, up to the first error.
#[derive(Clone, Debug)]
pub struct Trace {
    frames: Vec<Frame>,
    steps: Vec<Step>,
}

impl Trace {
    /// Runs the procedures on an input, given without the end marker. Where the table has a
    /// conflict, the first branch that fits is taken, and left recursion then ends at
    /// [`Limit::Steps`].
    pub fn new(
        grammar: &Grammar,
        table: &ll::Table,
        input: &[TerminalId],
        budget: &Budget,
    ) -> Result<Self, Stopped> {
        let mut trace = Self {
            frames: Vec::new(),
            steps: Vec::new(),
        };
        let (mut place, mut position) = (Some(Place::BeforeStart), 0);
        while let Some(now) = place {
            budget.check(Limit::Steps, trace.steps.len() + 1)?;
            let lookahead = input.get(position).copied().unwrap_or(grammar.end_marker());
            let running = match now {
                Place::Entering(call) | Place::InBranch(call, _) => Some(call),
                Place::BeforeStart | Place::AfterStart => None,
            };
            let (action, next) = trace.advance(grammar, table, now, lookahead);
            trace.steps.push(Step {
                position,
                lookahead,
                action,
                running,
            });
            position += usize::from(matches!(action, Action::Match(_)));
            place = next;
        }
        Ok(trace)
    }

    /// What the program does at a place, and where it goes on, if it does.
    fn advance(
        &mut self,
        grammar: &Grammar,
        table: &ll::Table,
        place: Place,
        next: TerminalId,
    ) -> (Action, Option<Place>) {
        match place {
            Place::BeforeStart => (Action::Start, Some(self.call(grammar.start(), None))),
            Place::Entering(call) => {
                let procedure = self.frame(call).procedure;
                match table.cell(grammar, procedure, next).next() {
                    Some(branch) => (
                        Action::Choose(branch),
                        Some(Place::InBranch(call, Item::new(branch, 0))),
                    ),
                    None => (Action::NoBranch(procedure), None),
                }
            }
            Place::InBranch(call, item) => match grammar.after_dot(item) {
                Some(Symbol::Nonterminal(callee)) => (
                    Action::Call(item),
                    Some(self.call(callee, Some((call, item)))),
                ),
                Some(Symbol::Terminal(wanted)) if wanted == next => (
                    Action::Match(item),
                    Some(Place::InBranch(call, item.advanced())),
                ),
                Some(Symbol::Terminal(_)) => (Action::Mismatch(item), None),
                None => {
                    let caller = self.frame(call).caller;
                    let back = caller.map_or(Place::AfterStart, |(caller, at)| {
                        Place::InBranch(caller, at.advanced())
                    });
                    (Action::Return(item.production), Some(back))
                }
            },
            Place::AfterStart if next == grammar.end_marker() => (Action::Accept, None),
            Place::AfterStart => (Action::Leftover, None),
        }
    }

    fn frame(&self, CallId(index): CallId) -> Frame {
        self.frames[index as usize]
    }

    fn call(&mut self, procedure: NonterminalId, caller: Option<(CallId, Item)>) -> Place {
        self.frames.push(Frame { procedure, caller });
        Place::Entering(CallId(self.frames.len() as u32 - 1))
    }

    /// The steps. The last is an accept or an error.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// Whether the input is a sentence.
    pub fn accepted(&self) -> bool {
        self.steps
            .last()
            .is_some_and(|step| step.action == Action::Accept)
    }

    /// The call stack at a step: the procedure that is running, then its caller, and so on.
    pub fn stack(&self, step: usize) -> impl Iterator<Item = NonterminalId> + '_ {
        let caller = |&call: &CallId| self.frame(call).caller.map(|(caller, _)| caller);
        std::iter::successors(self.steps[step].running, caller)
            .map(|call| self.frame(call).procedure)
    }
}
