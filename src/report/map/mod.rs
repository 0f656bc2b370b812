//! The map of a whole LR automaton, as textbooks draw it.
//!
//! The edge on which each state was first reached is drawn, and those edges make a tree. Every
//! other edge is written under its state as a *stub*: `F▸3` goes to I3 on `F`. So no lines cross,
//! at any size.
//!
//! ```text
//!  I0 ─┬─ S ─▸ I1 acc
//!      ├─ a ─▸ I2 ───── S ─▸ I4 r1
//!      │       a▸2 b▸3
//!      └─ b ─▸ I3 r2
//! ```

mod layout;
mod paint;
#[cfg(test)]
mod tests;

use parsewalk::grammar::Symbol;
use parsewalk::lr::{StateId, Table};

pub use self::layout::{Layout, Page, Place};
pub use self::paint::{Lights, Window};
use super::analysis::Analysis;
use super::items::{self, ItemSet, MOST_BOX_LINES};
use super::text::{Mark, Text, text};
use super::words::msg;

/// A state lists this many of its reductions.
const MOST_REDUCTIONS: usize = 3;
/// With more states, a drawing with all items is too large to be of use in a document.
const MOST_STATES_WITH_ITEMS: usize = 60;

/// How much a state shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Zoom {
    Names,
    Kernels,
    Items,
}

#[derive(Clone, Copy)]
pub struct Map<'a> {
    pub analysis: &'a Analysis,
    pub table: &'a Table,
    pub zoom: Zoom,
}

impl<'a> Map<'a> {
    pub fn for_document(analysis: &'a Analysis, table: &'a Table) -> Self {
        let is_small = table.automaton().states().len() <= MOST_STATES_WITH_ITEMS;
        Self {
            analysis,
            table,
            zoom: if is_small { Zoom::Items } else { Zoom::Names },
        }
    }

    /// How to read the picture.
    pub fn legend() -> Text {
        msg!("map-legend")
    }

    pub fn is_boxed(&self) -> bool {
        self.zoom != Zoom::Names
    }

    pub fn has_conflict(&self, state: StateId) -> bool {
        items::has_conflict(self.table, state)
    }

    /// What follows a state's name: ` ! r1 r2`, or ` acc`.
    pub fn marks(&self, state: StateId) -> Text {
        let mut marks = if self.has_conflict(state) {
            Text::from(" !").marked(Mark::Conflict)
        } else {
            Text::default()
        };
        let grammar = &self.analysis.grammar;
        let kernel = self.table.automaton().kernel(state);
        if kernel
            .iter()
            .any(|&item| item.production.index() == 0 && grammar.after_dot(item).is_none())
        {
            marks.push(Text::from(" acc").marked(Mark::Good));
        }
        let mut reductions = self
            .table
            .reductions(state)
            .map(|(id, _)| id.index())
            .filter(|&number| number > 0);
        for number in reductions.by_ref().take(MOST_REDUCTIONS) {
            marks.push(Text::from(format!(" r{number}")).marked(Mark::Faint));
        }
        reductions
            .next()
            .into_iter()
            .for_each(|_| marks.push(Text::from(" ..").marked(Mark::Faint)));
        marks
    }

    /// The items in a state's box.
    pub fn lines(&self, state: StateId) -> Vec<Text> {
        let names = self.analysis.names();
        let (lines, all) = match self.zoom {
            Zoom::Names => return Vec::new(),
            Zoom::Kernels => {
                let kernel = self.table.automaton().kernel(state);
                (
                    kernel
                        .iter()
                        .take(MOST_BOX_LINES)
                        .map(|&item| names.of(item))
                        .collect(),
                    kernel.len(),
                )
            }
            Zoom::Items => {
                let set = ItemSet::new(self.analysis, self.table, state);
                let lines =
                    (0..set.items.len().min(MOST_BOX_LINES)).map(|index| set.line(&names, index));
                (lines.collect::<Vec<_>>(), set.items.len())
            }
        };
        let more = (all > MOST_BOX_LINES).then(|| msg!("items-more", count = all - MOST_BOX_LINES));
        lines.into_iter().chain(more).collect()
    }

    /// The symbol on every edge into a state.
    pub fn label(&self, state: StateId) -> Text {
        let symbol = self
            .table
            .automaton()
            .entered_on(&self.analysis.grammar, state);
        symbol
            .map(|symbol| self.analysis.names().of(symbol))
            .unwrap_or_default()
    }

    /// `F▸3`, or with another arrow.
    fn stub(&self, (on, to): (Symbol, StateId), arrow: &'static str) -> Text {
        text!("{}{}{}", self.analysis.names().of(on), arrow, to.index())
    }
}
