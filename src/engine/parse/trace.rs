//! Every step of a parse, with its stack and its tree, to be read in any order.
//!
//! The plain way copies the stack at each step, which takes quadratic memory when the stack is
//! deep. Here a frame is never changed or removed: it points to the frame below, and a step keeps
//! only its top. This is a *persistent* stack (Okasaki, "Purely Functional Data Structures", 1998,
//! section 2.1).
//!
//! ```text
//! step    stack            frames
//! 0       $ S              $ <--- S                  the top at step 0
//! 1       $ b S a          ^
//! 2       $ b S            +----- b <--- S <--- a    the top at step 1 is a; at step 2, S
//! ```
//!
//! There is also only one tree. Each node knows at which step it was worked on and completed.

use super::moves::Move;
use super::outcome::Outcome;
use super::tree::{NodeId, Order, Tree};
use crate::grammar::{Symbol, TerminalId};
use crate::lr::StateId;

/// An index into [`Trace::frames`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct FrameId(pub u32);

impl FrameId {
    /// The end marker's frame, which is in every stack.
    pub const BOTTOM: Self = Self(0);
}

/// An entry of a parser's stack.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Frame {
    /// The symbol; the end marker at the bottom.
    pub symbol: Symbol,
    /// The state, in a shift-reduce parse.
    pub state: Option<StateId>,
    /// The symbol's node in the tree; the bottom has none.
    pub node: Option<NodeId>,
    /// The top of the stack once this frame is popped. Popping the bottom leaves it there.
    pub(super) below: FrameId,
}

/// A move, and the situation in which it is about to be made.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Step {
    /// The move.
    pub action: Move,
    /// The terminal that chose the move: the next token, or `error` during yacc's recovery.
    pub lookahead: TerminalId,
    pub(super) position: u32,
    pub(super) top: FrameId,
    pub(super) tree_size: u32,
}

impl Step {
    /// How many tokens have been read.
    pub fn position(&self) -> usize {
        self.position as usize
    }

    /// Whether the node has been made by now.
    pub fn has(&self, node: NodeId) -> bool {
        node.index() < self.tree_size as usize
    }
}

/// When something happens, in steps from the start of the parse.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Time(pub u32);

impl Time {
    /// Later than every step.
    pub const NEVER: Self = Self(u32::MAX);

    fn is_before(self, step: usize) -> bool {
        (self.0 as usize) < step
    }
}

/// The steps that matter to one node of the tree.
#[derive(Clone, Copy, Debug)]
pub(super) struct NodeTimes {
    /// See [`Trace::is_worked`].
    pub worked: Time,
    /// See [`Trace::is_complete`].
    pub completed: Time,
}

/// A whole parse. It has at least one step.
///
/// ```
/// use parsewalk::parse::{Lexer, Move, Options, Parser};
/// use parsewalk::{budget::Budget, lr, notation, sets::Sets};
///
/// let (budget, options) = (Budget::default(), Options::default());
/// let grammar = notation::read("S -> a S b | c", &Default::default(), &budget)?.grammar;
/// let sets = Sets::new(&grammar);
/// let table = lr::Table::new(&grammar, &sets, lr::Method::Slr1, &budget)?;
/// let input = Lexer::new(&grammar)?.scan("a c b", &budget)?;
/// let parser = Parser::ShiftReduce(&table);
/// let trace = parser.trace(&grammar, &sets, input.terminals(), &options, &budget)?;
///
/// // Step 4 reduces by S -> a S b. The stack is given from the top down.
/// assert!(matches!(trace.steps()[4].action, Move::Reduce(..)));
/// let symbols = trace.stack(4).map(|frame| grammar.name(frame.symbol));
/// assert_eq!(Vec::from_iter(symbols), ["b", "S", "a", "$"]);
/// let states = trace.stack(4).filter_map(|frame| frame.state).map(|state| state.index());
/// assert_eq!(Vec::from_iter(states), [5, 4, 2, 0]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Trace {
    pub(super) order: Order,
    pub(super) steps: Vec<Step>,
    /// Every frame that was ever pushed.
    pub(super) frames: Vec<Frame>,
    pub(super) tree: Tree,
    pub(super) node_times: Vec<NodeTimes>,
    pub(super) derivation_steps: Vec<u32>,
    pub(super) outcome: Outcome,
}

impl Trace {
    /// The steps, the last of which ends the parse.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The stack before a step, from the top down.
    pub fn stack(&self, step: usize) -> impl Iterator<Item = &Frame> {
        self.frames_down_from(self.steps[step].top)
    }

    pub(super) fn frames_down_from(&self, top: FrameId) -> impl Iterator<Item = &Frame> {
        let below = |&id: &FrameId| (id != FrameId::BOTTOM).then(|| self.frame(id).below);
        std::iter::successors(Some(top), below).map(|id| self.frame(id))
    }

    pub(super) fn frame(&self, id: FrameId) -> &Frame {
        &self.frames[id.0 as usize]
    }

    /// The tree as the parse left it.
    pub fn tree(&self) -> &Tree {
        &self.tree
    }

    /// How the parse ended.
    pub fn outcome(&self) -> &Outcome {
        &self.outcome
    }

    /// Leftmost for a top-down parse, rightmost for a bottom-up one.
    pub fn order(&self) -> Order {
        self.order
    }

    /// The steps that apply a production, up to the first error. Bottom up, they are the
    /// derivation in reverse.
    pub fn derivation_steps(&self) -> &[u32] {
        &self.derivation_steps
    }

    /// Whether the node was expanded, matched or made before this step.
    pub fn is_worked(&self, node: NodeId, step: usize) -> bool {
        self.node_times[node.index()].worked.is_before(step)
    }

    /// Whether the node and everything under it were finished before this step.
    pub fn is_complete(&self, node: NodeId, step: usize) -> bool {
        self.node_times[node.index()].completed.is_before(step)
    }
}
