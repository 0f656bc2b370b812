//! Earley's three operations, fast enough for a long input, with the forest built on the way.
//!
//! `chart.rs` has the plain algorithm and an example. This one differs in four ways:
//!
//! - The plain chart keeps every item of every set. Here a full set keeps only the items that wait
//!   for a nonterminal.
//! - The plain chart completes once for each finished *production*. Here all productions of a
//!   nonterminal over one stretch of the input share a node of the forest, and that is completed
//!   once.
//! - The plain chart must remember which nonterminals were finished without a token. Here the
//!   predictor simply moves the dot over a nullable nonterminal: Aycock and Horspool, "Practical
//!   Earley Parsing" (2002).
//! - The plain chart takes quadratic time for right recursion. Here it is linear, by the shortcut
//!   in `waiting.rs`.
//!
//! ```text
//! [A → α • B β, i]     predict     [B → • γ, j], and [A → α B • β, i] if B is nullable
//! [A → α • a β, i]     scan        [A → α a • β, i] in the next set
//! B, begun at k        complete    [A → α B • β, i] for each item that waits for B in set k
//! ```

use rustc_hash::FxHashMap;

use super::builder::{Builder, Link};
use super::packed::{Family, ForestNode, Packed};
use super::waiting::{EarleyItem, Goal, Waiting};
use crate::budget::{Budget, Limit, Stopped};
use crate::engine::sets::productive_witnesses;
use crate::grammar::{Grammar, Item, NonterminalId, Symbol, TerminalId};
use crate::sets::{Sets, TerminalSet};

/// What is left to do in the current set.
enum Task {
    /// Look at the symbol after the dot of a new item.
    Visit(EarleyItem),
    /// Move the dots that wait for a finished nonterminal, which has this node.
    Complete(Goal, ForestNode),
}

pub(super) struct Recognizer<'a> {
    grammar: &'a Grammar,
    sets: &'a Sets,
    budget: &'a Budget,
    /// For each production, whether it derives a sentence. The others are never predicted, so that
    /// the parse stops at the first token with which no sentence goes on.
    is_productive: Vec<bool>,
    /// For each nonterminal, the last set in which it was predicted.
    predicted_in: Vec<Option<u32>>,
    /// With the links of the forest, they are the work that the budget limits.
    predictions: usize,
    waiting: Waiting,
    forest: Builder,

    // The rest is about the current set.
    position: u32,
    tasks: Vec<Task>,
    /// The nodes of its items with the dot inside the body, by item and origin.
    unfinished: FxHashMap<(Item, u32), ForestNode>,
    /// The nodes of the nonterminals that end here.
    finished: FxHashMap<Goal, ForestNode>,
    /// The items with the dot before the next token.
    scanned: Vec<EarleyItem>,
    /// The terminals after a dot.
    expected: TerminalSet,
}

impl<'a> Recognizer<'a> {
    pub fn new(grammar: &'a Grammar, sets: &'a Sets, budget: &'a Budget) -> Self {
        let productive = productive_witnesses(grammar);
        let derives = |symbol: &Symbol| {
            symbol
                .nonterminal()
                .is_none_or(|id| productive[id.index()].is_some())
        };
        Self {
            grammar,
            sets,
            budget,
            is_productive: grammar
                .all_productions()
                .map(|id| grammar[id].body.iter().all(derives))
                .collect(),
            predicted_in: vec![None; grammar.nonterminal_slots()],
            predictions: 0,
            waiting: Waiting::new(),
            forest: Builder::default(),
            position: 0,
            tasks: Vec::new(),
            unfinished: FxHashMap::default(),
            finished: FxHashMap::default(),
            scanned: Vec::new(),
            expected: TerminalSet::new(grammar),
        }
    }

    /// Fills one set. `next` is the token after it, or the end marker.
    pub fn fill_next_set(&mut self, next: TerminalId) -> Result<(), Stopped> {
        self.begin_set();
        while let Some(task) = self.tasks.pop() {
            match task {
                Task::Visit(item) => self.visit(item, next),
                Task::Complete(goal, node) => self.complete(goal, node),
            }
            self.budget
                .check(Limit::Earley, self.predictions + self.forest.link_count())?;
        }
        self.waiting.close_set();
        Ok(())
    }

    /// The first set begins with `S' → • S`, and each other one with the items that were scanned.
    fn begin_set(&mut self) {
        self.position = self.waiting.full_sets() as u32;
        // To clear a table takes time in its capacity. Without shrinking, one large set would slow
        // all later ones.
        self.unfinished.shrink_to(2 * self.unfinished.len());
        self.finished.shrink_to(2 * self.finished.len());
        self.unfinished.clear();
        self.finished.clear();
        self.expected.clear();
        if self.position == 0 {
            self.predict(self.grammar.augmented_start());
        }
        for item in std::mem::take(&mut self.scanned) {
            self.move_dot(item, None);
        }
    }

    fn visit(&mut self, item: EarleyItem, next: TerminalId) {
        match self.grammar.after_dot(item.item) {
            Some(Symbol::Terminal(terminal)) => self.scan(item, terminal, next),
            Some(Symbol::Nonterminal(wanted)) => {
                self.waiting.push(wanted, item);
                self.predict(wanted);
                if self.sets.nullable(wanted) {
                    let empty = self.finish(Goal {
                        nonterminal: wanted,
                        origin: self.position,
                    });
                    self.move_dot(item, Some(empty));
                }
            }
            // Only `A → •` comes here. `move_dot` finishes the other productions itself.
            None => {
                let node = self.finish(item.goal(self.grammar));
                let family = Family {
                    production: Some(item.item.production),
                    before: None,
                    last: None,
                };
                self.forest.link(node, Link::Family(family));
            }
        }
    }

    fn predict(&mut self, wanted: NonterminalId) {
        if self.predicted_in[wanted.index()].replace(self.position) == Some(self.position) {
            return;
        }
        for &production in self.grammar.productions_of(wanted) {
            self.predictions += 1;
            if self.is_productive[production.index()] {
                let item = EarleyItem {
                    item: Item::new(production, 0),
                    origin: self.position,
                    node: None,
                };
                self.tasks.push(Task::Visit(item));
            }
        }
    }

    fn scan(&mut self, item: EarleyItem, after_dot: TerminalId, next: TerminalId) {
        self.expected.insert(after_dot);
        if after_dot == next {
            self.scanned.push(item);
        }
    }

    fn complete(&mut self, goal: Goal, node: ForestNode) {
        if let Some(top) = self.waiting.top_of_chain(self.grammar, goal) {
            let top = self.finish(top);
            self.forest.link(top, Link::Shortcut(goal, node));
        } else {
            for index in self.waiting.indexes(goal) {
                self.move_dot(self.waiting.item(index), Some(node));
            }
        }
    }

    /// Moves a dot over one symbol. `passed` is the node of that symbol; a token has none.
    fn move_dot(&mut self, old: EarleyItem, passed: Option<ForestNode>) {
        let item = old.item.advanced();
        let (node, production) = match self.grammar.after_dot(item) {
            None => (self.finish(old.goal(self.grammar)), Some(item.production)),
            Some(_) => (self.add_unfinished(item, old.origin), None),
        };
        self.forest.link(
            node,
            Link::Family(Family {
                production,
                before: old.node,
                last: passed,
            }),
        );
    }

    /// Adds an item to the set unless it is there, and gives its node.
    fn add_unfinished(&mut self, item: Item, origin: u32) -> ForestNode {
        *self.unfinished.entry((item, origin)).or_insert_with(|| {
            let node = self.forest.new_node();
            self.tasks.push(Task::Visit(EarleyItem {
                item,
                origin,
                node: Some(node),
            }));
            node
        })
    }

    /// Notes that a nonterminal ends here, and gives its node.
    fn finish(&mut self, goal: Goal) -> ForestNode {
        *self.finished.entry(goal).or_insert_with(|| {
            let node = self.forest.new_node();
            // If it also began here it is nullable, and `visit` moves the dots over it.
            if goal.origin < self.position {
                self.tasks.push(Task::Complete(goal, node));
            }
            node
        })
    }

    /// Whether some item of the current set can take the next token.
    pub fn has_scanned(&self) -> bool {
        !self.scanned.is_empty()
    }

    /// The node of the start symbol over all the tokens so far, if they are a sentence.
    pub fn root(&self) -> Option<ForestNode> {
        self.finished
            .get(&Goal {
                nonterminal: self.grammar.augmented_start(),
                origin: 0,
            })
            .copied()
    }

    /// What can follow the current set.
    pub fn into_expected(mut self) -> TerminalSet {
        if self.root().is_some() {
            self.expected.insert(self.grammar.end_marker());
        }
        self.expected
    }

    /// The forest of an accepted input.
    pub fn into_packed(self) -> Result<Packed, Stopped> {
        let root = self.root();
        self.forest.into_packed(
            root,
            self.grammar,
            &self.waiting,
            self.predictions,
            self.budget,
        )
    }
}
