//! Every step of a parse. The stacks of all steps share their frames, so a trace takes linear
//! memory and any step can be read at once.

use super::{Move, NodeId, Order, Outcome, Tree};
use crate::grammar::{Grammar, ProductionId, Symbol, TerminalId};
use crate::lr::StateId;

const NEVER: u32 = u32::MAX;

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
    below: u32,
}

/// A move, and the situation in which it is about to be made.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Step {
    /// The move.
    pub action: Move,
    /// The terminal that chose the move: the next token, or `error` during yacc's recovery.
    pub lookahead: TerminalId,
    position: u32,
    top: u32,
    nodes: u32,
}

impl Step {
    /// How many tokens have been read.
    pub fn position(&self) -> usize {
        self.position as usize
    }

    /// Whether the node has been made by now.
    pub fn has(&self, node: NodeId) -> bool {
        node.index() < self.nodes as usize
    }
}

/// A whole parse. It has at least one step.
#[derive(Clone, Debug)]
pub struct Trace {
    order: Order,
    steps: Vec<Step>,
    frames: Vec<Frame>,
    top: u32,
    tree: Tree,
    roots: Vec<NodeId>,
    /// For each node, the step that expanded, matched or made it, and the step that completed it.
    times: Vec<(u32, u32)>,
    derivation: Vec<u32>,
    derailed: bool,
    outcome: Outcome,
}

impl Trace {
    /// The steps of a predictive parser that always guesses right, and so builds this tree.
    pub fn of_tree(grammar: &Grammar, tree: &Tree) -> Self {
        let sentence = tree.sentence();
        let (mut trace, mut position) = (Trace::begin(grammar, Order::Leftmost), 0);
        let moves =
            tree.walk(Order::Leftmost).map(|(node, _)| tree[node].production().map_or(Move::Match, Move::Predict));
        for step in moves.chain([Move::Accept]) {
            trace.record(grammar, step, position, sentence.get(position).copied().unwrap_or(grammar.end_marker()));
            position += usize::from(step == Move::Match);
        }
        trace.finish(Outcome::default())
    }

    /// The steps, the last of which ends the parse.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The stack before a step, from the top down.
    pub fn stack(&self, step: usize) -> impl Iterator<Item = &Frame> {
        self.frames_from(self.steps[step].top)
    }

    fn frames_from(&self, top: u32) -> impl Iterator<Item = &Frame> {
        std::iter::successors(self.frames.get(top as usize), |frame| self.frames.get(frame.below as usize))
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
        &self.derivation
    }

    /// Whether the node was expanded, matched or made before this step.
    pub fn is_worked(&self, node: NodeId, step: usize) -> bool {
        (self.times[node.index()].0 as usize) < step
    }

    /// Whether the node and everything under it were finished before this step.
    pub fn is_complete(&self, node: NodeId, step: usize) -> bool {
        (self.times[node.index()].1 as usize) < step
    }

    pub(super) fn begin(grammar: &Grammar, order: Order) -> Self {
        let mut trace = Self {
            order,
            steps: Vec::new(),
            frames: Vec::new(),
            top: NEVER,
            tree: Tree::default(),
            roots: Vec::new(),
            times: Vec::new(),
            derivation: Vec::new(),
            derailed: false,
            outcome: Outcome::default(),
        };
        trace.push(grammar.end_marker().into(), (order == Order::Rightmost).then_some(StateId::START), None);
        if order == Order::Leftmost {
            trace.push_start(grammar);
        }
        trace
    }

    pub(super) fn record(&mut self, grammar: &Grammar, action: Move, position: usize, lookahead: TerminalId) {
        let nodes = self.tree.size() as u32;
        if matches!(action, Move::Predict(_) | Move::Reduce(..)) && !self.derailed {
            self.derivation.push(self.steps.len() as u32);
        }
        self.steps.push(Step { action, lookahead, position: position as u32, top: self.top, nodes });
        let worked = match action {
            Move::Predict(production) => self.predict(grammar, production),
            Move::Match => self.pop().inspect(|&node| self.tree.set_token(node, position)),
            Move::Shift(to) => {
                Some(self.push_leaf(lookahead.into(), to)).inspect(|&node| self.tree.set_token(node, position))
            }
            Move::ShiftError(to) => Some(self.push_leaf(lookahead.into(), to)),
            Move::Assume(phrase, to) => Some(self.push_leaf(phrase.into(), to)),
            Move::Reduce(production, to) => Some(self.reduce(grammar, production, to)),
            // Accepting is the reduction by production 0, which belongs in the tree if the author wrote it.
            Move::Accept if self.order == Order::Rightmost && grammar.has_own_augmentation() => {
                Some(self.reduce(grammar, ProductionId::START, StateId::START))
            }
            Move::Pop => {
                self.pop();
                None
            }
            Move::Restart => {
                self.push_start(grammar);
                None
            }
            Move::Accept | Move::Error | Move::Loop | Move::Skip | Move::Finish => None,
        };
        self.derailed |= action == Move::Error;
        self.times.resize(self.tree.size(), (NEVER, NEVER));
        if let Some(node) = worked {
            let now = self.steps.len() as u32 - 1;
            self.times[node.index()] = (now, now);
        }
    }

    pub(super) fn finish(mut self, outcome: Outcome) -> Self {
        let nodes = (0..self.tree.size()).map(NodeId::new);
        match self.order {
            // Top down, children are made after their parent, and the last to finish completes it.
            Order::Leftmost => {
                for node in nodes.rev() {
                    if let Some(parent) = self.tree[node].parent() {
                        self.times[parent.index()].1 = self.times[parent.index()].1.max(self.times[node.index()].1);
                    }
                }
            }
            Order::Rightmost => {
                self.roots = self.frames_from(self.top).filter_map(|frame| frame.node).collect();
                self.roots.reverse();
            }
        }
        self.tree.set_roots(std::mem::take(&mut self.roots));
        self.outcome = outcome;
        self
    }

    fn push(&mut self, symbol: Symbol, state: Option<StateId>, node: Option<NodeId>) {
        self.frames.push(Frame { symbol, state, node, below: self.top });
        self.top = self.frames.len() as u32 - 1;
    }

    fn pop(&mut self) -> Option<NodeId> {
        let frame = self.frames[self.top as usize];
        self.top = frame.below;
        frame.node
    }

    fn push_start(&mut self, grammar: &Grammar) {
        let root = self.tree.open(grammar.start().into());
        self.roots.push(root);
        self.push(grammar.start().into(), None, Some(root));
    }

    fn push_leaf(&mut self, symbol: Symbol, state: StateId) -> NodeId {
        let node = self.tree.open(symbol);
        self.push(symbol, Some(state), Some(node));
        node
    }

    fn predict(&mut self, grammar: &Grammar, production: ProductionId) -> Option<NodeId> {
        let (node, first) = (self.pop()?, self.tree.size());
        self.tree.expand(grammar, node, production);
        for (offset, &symbol) in grammar[production].body.iter().enumerate().rev() {
            self.push(symbol, None, Some(NodeId::new(first + offset)));
        }
        Some(node)
    }

    fn reduce(&mut self, grammar: &Grammar, id: ProductionId, to: StateId) -> NodeId {
        let production = &grammar[id];
        let handle: Vec<NodeId> = production.body.iter().filter_map(|_| self.pop()).collect();
        let node = self.tree.join(production.head, Some(id), handle.into_iter().rev());
        self.push(production.head.into(), Some(to), Some(node));
        node
    }
}
