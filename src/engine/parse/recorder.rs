//! Writing a [`Trace`]: each move is made again on the trace's own stack, and builds the tree.
//!
//! ```text
//! move       stack                               tree
//! predict    pop the head, push the body         the head's node gets a child for each symbol
//! match      pop the terminal                    its node gets its token
//! shift      push the terminal                   a new leaf, with its token
//! reduce     pop the handle, push the head       a new node above the nodes of the handle
//! ```
//!
//! The parser's own stack has only symbols or states, so a parse without a trace pays nothing.

use super::moves::Move;
use super::outcome::Outcome;
use super::trace::{Frame, FrameId, NodeTimes, Step, Time, Trace};
use super::tree::{NodeId, Order, Tree};
use crate::grammar::{Grammar, ProductionId, Symbol, TerminalId};
use crate::lr::StateId;

/// A trace while it is written.
pub(super) struct Recorder {
    trace: Trace,
    top: FrameId,
    /// Top down: the node of the start symbol, and one more for each restart.
    start_nodes: Vec<NodeId>,
    /// After an error, the productions that are applied are no longer a derivation.
    has_met_error: bool,
}

impl Recorder {
    pub fn new(grammar: &Grammar, order: Order) -> Self {
        let state = (order == Order::Rightmost).then_some(StateId::START);
        let bottom = Frame {
            symbol: grammar.end_marker().into(),
            state,
            node: None,
            below: FrameId::BOTTOM,
        };
        let trace = Trace {
            order,
            steps: Vec::new(),
            frames: vec![bottom],
            tree: Tree::default(),
            node_times: Vec::new(),
            derivation_steps: Vec::new(),
            outcome: Outcome::default(),
        };
        let mut recorder = Self {
            trace,
            top: FrameId::BOTTOM,
            start_nodes: Vec::new(),
            has_met_error: false,
        };
        if order == Order::Leftmost {
            recorder.push_start_symbol(grammar);
        }
        recorder
    }

    /// The number of steps or of nodes, whichever is larger.
    pub fn size(&self) -> usize {
        self.trace.steps.len().max(self.trace.tree.size())
    }

    /// Adds a step.
    pub fn record(
        &mut self,
        grammar: &Grammar,
        action: Move,
        position: usize,
        lookahead: TerminalId,
    ) {
        let now = Time(self.trace.steps.len() as u32);
        let tree_size = self.trace.tree.size() as u32;
        let step = Step {
            action,
            lookahead,
            position: position as u32,
            top: self.top,
            tree_size,
        };
        self.trace.steps.push(step);
        match action {
            Move::Predict(_) | Move::Reduce(..) if !self.has_met_error => {
                self.trace.derivation_steps.push(now.0)
            }
            Move::Error => self.has_met_error = true,
            _ => {}
        }

        let worked_on = self.replay(grammar, step);
        let untouched = NodeTimes {
            worked: Time::NEVER,
            completed: Time::NEVER,
        };
        self.trace
            .node_times
            .resize(self.trace.tree.size(), untouched);
        if let Some(node) = worked_on {
            self.trace.node_times[node.index()] = NodeTimes {
                worked: now,
                completed: now,
            };
        }
    }

    pub fn finish(mut self, outcome: Outcome) -> Trace {
        let roots = match self.trace.order {
            Order::Leftmost => {
                self.complete_parents_after_children();
                self.start_nodes
            }
            Order::Rightmost => self.nodes_on_stack(),
        };
        self.trace.tree.set_roots(roots);
        Trace {
            outcome,
            ..self.trace
        }
    }

    /// Makes the step's move, and returns the node that it expanded, matched or made.
    fn replay(&mut self, grammar: &Grammar, step: Step) -> Option<NodeId> {
        let is_bottom_up = self.trace.order == Order::Rightmost;
        match step.action {
            Move::Predict(production) => self.predict(grammar, production),
            Move::Match => {
                let leaf = self.pop()?;
                self.trace.tree.set_token(leaf, step.position());
                Some(leaf)
            }
            Move::Shift(to) => {
                let leaf = self.push_leaf(step.lookahead.into(), to);
                self.trace.tree.set_token(leaf, step.position());
                Some(leaf)
            }
            Move::Reduce(production, to) => Some(self.reduce(grammar, production, to)),
            // To accept is to reduce by production 0, which is in the tree if the author wrote it.
            Move::Accept if is_bottom_up && grammar.has_own_augmentation() => {
                Some(self.reduce(grammar, ProductionId::START, StateId::START))
            }
            Move::ShiftError(to) => Some(self.push_leaf(step.lookahead.into(), to)),
            Move::Assume(nonterminal, to) => Some(self.push_leaf(nonterminal.into(), to)),
            Move::Pop => {
                self.pop();
                None
            }
            Move::Restart => {
                self.push_start_symbol(grammar);
                None
            }
            Move::Accept | Move::Error | Move::Loop | Move::Skip | Move::Finish => None,
        }
    }

    fn predict(&mut self, grammar: &Grammar, production: ProductionId) -> Option<NodeId> {
        let node = self.pop()?;
        let first_child = self.trace.tree.size();
        self.trace.tree.expand(grammar, node, production);
        for (offset, &symbol) in grammar[production].body.iter().enumerate().rev() {
            self.push(symbol, None, NodeId::new(first_child + offset));
        }
        Some(node)
    }

    fn reduce(&mut self, grammar: &Grammar, id: ProductionId, to: StateId) -> NodeId {
        let production = &grammar[id];
        let handle: Vec<NodeId> = production.body.iter().filter_map(|_| self.pop()).collect();
        let node = self
            .trace
            .tree
            .join(production.head, Some(id), handle.into_iter().rev());
        self.push(production.head.into(), Some(to), node);
        node
    }

    fn push_start_symbol(&mut self, grammar: &Grammar) {
        let root = self.trace.tree.open(grammar.start().into());
        self.start_nodes.push(root);
        self.push(grammar.start().into(), None, root);
    }

    fn push_leaf(&mut self, symbol: Symbol, state: StateId) -> NodeId {
        let node = self.trace.tree.open(symbol);
        self.push(symbol, Some(state), node);
        node
    }

    fn push(&mut self, symbol: Symbol, state: Option<StateId>, node: NodeId) {
        let id = FrameId(self.trace.frames.len() as u32);
        self.trace.frames.push(Frame {
            symbol,
            state,
            node: Some(node),
            below: self.top,
        });
        self.top = id;
    }

    fn pop(&mut self) -> Option<NodeId> {
        let frame = self.trace.frame(self.top);
        self.top = frame.below;
        frame.node
    }

    /// From the bottom up.
    fn nodes_on_stack(&self) -> Vec<NodeId> {
        let mut nodes: Vec<NodeId> = self
            .trace
            .frames_down_from(self.top)
            .filter_map(|frame| frame.node)
            .collect();
        nodes.reverse();
        nodes
    }

    /// Top down, a node is complete when its last child is. Children are made after their parent,
    /// so one backward pass sees every child before its parent.
    fn complete_parents_after_children(&mut self) {
        let Trace {
            tree, node_times, ..
        } = &mut self.trace;
        for node in (0..tree.size()).rev().map(NodeId::new) {
            if let Some(parent) = tree[node].parent() {
                let of_child = node_times[node.index()].completed;
                let of_parent = &mut node_times[parent.index()].completed;
                *of_parent = of_child.max(*of_parent);
            }
        }
    }
}

impl Trace {
    /// The steps of a predictive parser that always guesses right, and so builds this tree.
    pub fn of_tree(grammar: &Grammar, tree: &Tree) -> Self {
        let sentence = tree.sentence();
        let moves = tree
            .walk(Order::Leftmost)
            .map(|(node, _)| tree[node].production().map_or(Move::Match, Move::Predict));
        let mut recorder = Recorder::new(grammar, Order::Leftmost);
        let mut position = 0;
        for step in moves.chain([Move::Accept]) {
            let lookahead = sentence
                .get(position)
                .copied()
                .unwrap_or(grammar.end_marker());
            recorder.record(grammar, step, position, lookahead);
            position += usize::from(step == Move::Match);
        }
        recorder.finish(Outcome::default())
    }
}
