//! The operator precedence parser. It compares the topmost terminal of its stack with the next
//! token:
//!
//! ```text
//! stack       relation   input
//! $              <       i + i $     shift
//! $ i            >         + i $     reduce i
//! $ N            <         + i $     shift
//! $ N +          <           i $     shift
//! $ N + i        >             $     reduce i
//! $ N + N        >             $     reduce N + N
//! $ N            =             $     accept
//! ```
//!
//! What it reduces is the leftmost prime phrase. A body must have that shape, but any nonterminal
//! will do for each `N`. So the parser may accept more than the grammar derives.

use rustc_hash::FxHashMap;

use super::{Relation, Table};
use crate::budget::{Budget, Limit, Stopped};
use crate::engine::id;
use crate::grammar::{Grammar, ProductionId, TerminalId};

id! {
    /// An [`Entry`] of a [`Trace`].
    EntryId
}

/// A symbol that was on the stack, and so also a node of the skeleton tree.
#[derive(Clone, Copy, Debug)]
pub struct Entry {
    /// `None` for the anonymous nonterminal.
    terminal: Option<TerminalId>,
    /// Whether it was shifted on `<`, so that it is the first terminal of its phrase.
    opens_phrase: bool,
    /// Stacks share their lower parts, so that a trace takes linear memory.
    below: Option<EntryId>,
    /// The step that reduced a phrase to it.
    reduced_at: Option<u32>,
}

impl Entry {
    /// The terminal, or `None` for the anonymous nonterminal `N`.
    pub fn terminal(&self) -> Option<TerminalId> {
        self.terminal
    }
}

/// What a step does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// Push the next token.
    Shift,
    /// Replace the phrase by `N`. This is the first production with the phrase's shape.
    Reduce(ProductionId),
    /// The input is read, and only `N` is left.
    Accept,
    /// The parse ends here.
    Error(Fault),
}

/// Why an input is rejected.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// The cell is empty.
    NoRelation,
    /// No body has the phrase's shape.
    NoProduction,
    /// There are no tokens.
    EmptyInput,
}

/// One row of a trace.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Step {
    /// How many tokens have been shifted.
    pub position: usize,
    /// The topmost terminal of the stack.
    pub left: TerminalId,
    /// The next token.
    pub right: TerminalId,
    /// The relation that the parser follows. In a conflict, it takes `=` before `<`, and both
    /// before `>`.
    pub relation: Option<Relation>,
    /// What it does.
    pub action: Action,
    top: EntryId,
}

/// A whole parse, up to its first error.
#[derive(Clone, Debug)]
pub struct Trace {
    entries: Vec<Entry>,
    steps: Vec<Step>,
}

impl Trace {
    /// Parses an input, given without the end marker.
    pub fn new(
        grammar: &Grammar,
        table: &Table,
        input: &[TerminalId],
        budget: &Budget,
    ) -> Result<Self, Stopped> {
        let (marker, shapes) = (grammar.end_marker(), shapes(grammar));
        let mut trace = Self {
            entries: Vec::new(),
            steps: Vec::new(),
        };
        let mut top = trace.push(Entry {
            terminal: Some(marker),
            opens_phrase: true,
            below: None,
            reduced_at: None,
        });
        let mut position = 0;
        loop {
            budget.check(Limit::Steps, trace.steps.len() + 1)?;
            let left = trace
                .down_from(top)
                .find_map(|id| trace[id].terminal)
                .unwrap_or(marker);
            let right = input.get(position).copied().unwrap_or(marker);
            let preferred = [Relation::Equal, Relation::Less, Relation::Greater];
            let relation = preferred
                .into_iter()
                .find(|&relation| table.holds(left, relation, right));
            let phrase = if relation == Some(Relation::Greater) {
                trace.prime_phrase(top)
            } else {
                Vec::new()
            };
            let action = match relation {
                _ if input.is_empty() => Action::Error(Fault::EmptyInput),
                _ if (left, right) == (marker, marker) => Action::Accept,
                Some(Relation::Less | Relation::Equal) => Action::Shift,
                Some(Relation::Greater) => {
                    let shape: Shape = phrase.iter().map(|&id| trace[id].terminal).collect();
                    shapes
                        .get(&shape)
                        .map_or(Action::Error(Fault::NoProduction), |&id| Action::Reduce(id))
                }
                None => Action::Error(Fault::NoRelation),
            };
            trace.steps.push(Step {
                position,
                left,
                right,
                relation,
                action,
                top,
            });
            top = match action {
                Action::Shift => {
                    position += 1;
                    let opens_phrase = relation == Some(Relation::Less);
                    trace.push(Entry {
                        terminal: Some(right),
                        opens_phrase,
                        below: Some(top),
                        reduced_at: None,
                    })
                }
                Action::Reduce(_) => {
                    let (below, reduced_at) =
                        (trace[phrase[0]].below, Some(trace.steps.len() as u32 - 1));
                    trace.push(Entry {
                        terminal: None,
                        opens_phrase: false,
                        below,
                        reduced_at,
                    })
                }
                Action::Accept | Action::Error(_) => return Ok(trace),
            };
        }
    }

    /// The steps. The last is an accept or an error.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// Whether the parser accepted.
    pub fn accepted(&self) -> bool {
        self.steps
            .last()
            .is_some_and(|step| step.action == Action::Accept)
    }

    /// The stack before a step, from the top down to the end marker.
    pub fn stack(&self, step: usize) -> impl Iterator<Item = EntryId> + '_ {
        self.down_from(self.steps[step].top)
    }

    /// The phrase that a step finds, from the left. It is empty unless the relation is `>`.
    pub fn phrase(&self, step: usize) -> Vec<EntryId> {
        let Step { relation, top, .. } = self.steps[step];
        if relation == Some(Relation::Greater) {
            self.prime_phrase(top)
        } else {
            Vec::new()
        }
    }

    /// The skeleton trees under some entries: each node before its children, with its depth.
    pub fn walk(&self, roots: &[EntryId]) -> impl Iterator<Item = (EntryId, usize)> + use<'_> {
        let mut pending: Vec<_> = roots.iter().rev().map(|&root| (root, 0)).collect();
        std::iter::from_fn(move || {
            let (node, depth) = pending.pop()?;
            let children = self[node]
                .reduced_at
                .map(|step| self.phrase(step as usize))
                .unwrap_or_default();
            pending.extend(children.into_iter().rev().map(|child| (child, depth + 1)));
            Some((node, depth))
        })
    }

    fn push(&mut self, entry: Entry) -> EntryId {
        self.entries.push(entry);
        EntryId::new(self.entries.len() - 1)
    }

    fn down_from(&self, top: EntryId) -> impl Iterator<Item = EntryId> + '_ {
        std::iter::successors(Some(top), |&id| self[id].below)
    }

    /// All down to the nearest `<`, with the `N` just before it, if there is one.
    fn prime_phrase(&self, top: EntryId) -> Vec<EntryId> {
        let (mut phrase, mut entries) = (Vec::new(), self.down_from(top));
        for id in entries.by_ref() {
            phrase.push(id);
            if self[id].opens_phrase {
                break;
            }
        }
        phrase.extend(entries.next().filter(|&id| self[id].terminal.is_none()));
        phrase.reverse();
        phrase
    }
}

impl std::ops::Index<EntryId> for Trace {
    type Output = Entry;

    fn index(&self, id: EntryId) -> &Entry {
        &self.entries[id.index()]
    }
}

/// A body or a phrase, with `None` for each nonterminal.
type Shape = Vec<Option<TerminalId>>;

/// The first production of each shape.
fn shapes(grammar: &Grammar) -> FxHashMap<Shape, ProductionId> {
    let shape = |id: ProductionId| {
        grammar[id]
            .body
            .iter()
            .map(|symbol| symbol.terminal())
            .collect()
    };
    grammar
        .productions()
        .rev()
        .map(|id| (shape(id), id))
        .collect()
}
