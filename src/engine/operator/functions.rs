//! Precedence functions: numbers `f(a)` and `g(b)` that compare as `a` and `b` do in the table.
//!
//! This is Algorithm 4.6 of the first Dragon Book. Draw a node for each value, and an arrow from
//! each value to those that must be smaller. Values that must be equal form a group. A value is
//! then the length of the longest path from its group, and if the arrows make a cycle, there are no
//! functions.
//!
//! ```text
//!       * > *       + < *       + > +       $ < +
//! f(*)  ───→  g(*)  ───→  f(+)  ───→  g(+)  ───→  f($)
//!  4           3           2           1           0
//! ```

use std::collections::VecDeque;

use super::{Cell, Relation, Table};
use crate::engine::transform::graph::Components;
use crate::grammar::TerminalId;

/// A value of one of the two functions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Value {
    /// `f(a)`, for a terminal on the left of a relation.
    F(TerminalId),
    /// `g(b)`, for a terminal on its right.
    G(TerminalId),
}

impl Value {
    fn node(self) -> usize {
        match self {
            Value::F(id) => 2 * id.index(),
            Value::G(id) => 2 * id.index() + 1,
        }
    }

    fn at(node: usize) -> Self {
        let id = TerminalId::new(node / 2);
        if node.is_multiple_of(2) {
            Value::F(id)
        } else {
            Value::G(id)
        }
    }
}

/// What one relation asks of two values: `from > to`, or `from = to` if the relation is `=`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bound {
    /// The value that may not be the smaller.
    pub from: Value,
    /// The other.
    pub to: Value,
    /// The relation between the terminal of `f` and that of `g`.
    pub relation: Relation,
}

impl Bound {
    /// The cell that has the relation.
    pub fn cell(self) -> Cell {
        let [from, to] = [self.from, self.to].map(|(Value::F(id) | Value::G(id))| id);
        match self.from {
            Value::F(_) => Cell {
                left: from,
                right: to,
            },
            Value::G(_) => Cell {
                left: to,
                right: from,
            },
        }
    }

    /// By how much `from` must pass `to`.
    fn gap(self) -> usize {
        usize::from(self.relation != Relation::Equal)
    }
}

/// The least precedence functions, counting from 0.
#[derive(Clone, Debug)]
pub struct Functions {
    numbers: Vec<usize>,
}

impl Functions {
    /// The functions, or else a cycle of bounds by which a value would be greater than itself. The
    /// table's own limit bounds the work.
    pub fn new(table: &Table) -> Result<Self, Vec<Bound>> {
        // An `=` is an arrow each way, so each group lies within one component, and so does each
        // cycle.
        let values = (0..2 * table.terminals().len()).map(Value::at);
        let arrows: Vec<Vec<usize>> = values
            .map(|from| bounds(table, from).map(|it| it.to.node()).collect())
            .collect();
        let groups = Components::new(&arrows);
        let mut longest_path = vec![0; arrows.len()];
        // A group comes after all that it reaches, so their numbers are final.
        for &node in &groups.order {
            for bound in bounds(table, Value::at(node)).filter(|bound| bound.gap() > 0) {
                let (group, below) = (groups.of[node], groups.of[bound.to.node()]);
                if group == below {
                    let way_back =
                        shortest_path(table, bound.to, |value| value == bound.from, |_| true);
                    return Err([bound].into_iter().chain(way_back).collect());
                }
                longest_path[group] = longest_path[group].max(longest_path[below] + 1);
            }
        }
        Ok(Self {
            numbers: groups.of.iter().map(|&group| longest_path[group]).collect(),
        })
    }

    /// The number for a value.
    pub fn of(&self, value: Value) -> usize {
        self.numbers[value.node()]
    }

    /// A chain of bounds from a value down to one that is 0, which shows that it can be no smaller.
    pub fn why(&self, table: &Table, value: Value) -> Vec<Bound> {
        let is_tight = |bound: &Bound| self.of(bound.from) == self.of(bound.to) + bound.gap();
        shortest_path(table, value, |value| self.of(value) == 0, is_tight)
    }
}

/// The arrows that leave a value.
fn bounds(table: &Table, from: Value) -> impl Iterator<Item = Bound> + '_ {
    table.terminals().flat_map(move |other| {
        let (left, right, to, downward) = match from {
            Value::F(left) => (left, other, Value::G(other), Relation::Greater),
            Value::G(right) => (other, right, Value::F(other), Relation::Less),
        };
        let held = [downward, Relation::Equal]
            .into_iter()
            .filter(move |&relation| table.holds(left, relation, right));
        held.map(move |relation| Bound { from, to, relation })
    })
}

/// Breadth first, over the arrows that are allowed.
fn shortest_path(
    table: &Table,
    start: Value,
    is_goal: impl Fn(Value) -> bool,
    is_allowed: impl Fn(&Bound) -> bool,
) -> Vec<Bound> {
    let mut reached_by: Vec<Option<Bound>> = vec![None; 2 * table.terminals().len()];
    let mut pending = VecDeque::from([start]);
    while let Some(value) = pending.pop_front() {
        if is_goal(value) {
            let back = std::iter::successors(reached_by[value.node()], |bound| {
                reached_by[bound.from.node()]
            });
            let mut path = Vec::from_iter(back);
            path.reverse();
            return path;
        }
        for bound in bounds(table, value).filter(&is_allowed) {
            if bound.to != start && reached_by[bound.to.node()].is_none() {
                reached_by[bound.to.node()] = Some(bound);
                pending.push_back(bound.to);
            }
        }
    }
    Vec::new()
}
