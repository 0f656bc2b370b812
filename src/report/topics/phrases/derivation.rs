//! The derivation of a form from one side, a step to a row.
//!
//! A nonterminal of the form is never replaced. A derivation that passes over one is not leftmost,
//! or not rightmost, and is not called so.

use std::sync::Arc;

use parsewalk::forms::Step;
use parsewalk::grammar::Symbol;
use parsewalk::parse::{NodeId, Order};

use super::parsed_form::ParsedForm;
use super::{SYMBOLS_IN_DOCUMENT, SYMBOLS_ON_SCREEN};
use crate::report::doc::{Block, Column, Rows, Table};
use crate::report::names::string;
use crate::report::text::cut;
use crate::report::text::{Mark, Text, text};
use crate::report::topics::{Page, Walk};
use crate::report::why::{Fact, Reason};
use crate::report::words::msg;

pub struct Derivation {
    parsed: Arc<ParsedForm>,
    order: Order,
    /// The node that each step replaces. Row 0 is the start symbol, so step 1 is the first of
    /// these.
    replaced: Vec<NodeId>,
    /// Whether it passes over no nonterminal.
    is_strict: bool,
}

impl Derivation {
    pub fn new(parsed: Arc<ParsedForm>, order: Order) -> Self {
        let (replaced, is_strict) = (
            parsed.tree.replaced(order).collect(),
            parsed.tree.has_derivation(order),
        );
        Self {
            parsed,
            order,
            replaced,
            is_strict,
        }
    }

    fn title(&self) -> Text {
        match (self.order, self.is_strict) {
            (Order::Leftmost, true) => msg!("derivation-leftmost"),
            (Order::Rightmost, true) => msg!("derivation-rightmost"),
            (Order::Leftmost, false) => msg!("phrases-from-the-left"),
            (Order::Rightmost, false) => msg!("phrases-from-the-right"),
        }
    }

    fn node(&self, row: usize) -> Option<NodeId> {
        self.replaced.get(row.checked_sub(1)?).copied()
    }

    fn step(&self, row: usize) -> Option<Step> {
        self.parsed.tree.step(self.order, self.node(row)?)
    }

    /// The form after a step, with what the step wrote marked.
    fn line(&self, row: usize, most: usize) -> Text {
        let names = self.parsed.names();
        let Some(Step {
            before,
            production,
            after,
            ..
        }) = self.step(row)
        else {
            return text!("  {}", names.of(names.grammar.start()));
        };
        let name = |&symbol: &Symbol| names.of(symbol);
        let body = names.grammar[production]
            .body
            .iter()
            .map(|symbol| name(symbol).marked(Mark::Focus));
        let (before, after) = (
            cut(before.iter().rev().map(name), most),
            cut(after.iter().map(name), most),
        );
        text!(
            "⇒ {}",
            string(
                before
                    .into_iter()
                    .rev()
                    .chain(cut(body, SYMBOLS_IN_DOCUMENT))
                    .chain(after)
            )
        )
    }

    pub fn page(&self) -> Page<'_> {
        let columns = vec![
            Column::right(msg!("trace-step")),
            Column::left(msg!("phrases-column-form")),
        ];
        let rows = Rows::new(self.replaced.len() + 1, |row| {
            vec![row.into(), self.line(row, SYMBOLS_ON_SCREEN)]
        });
        Page {
            title: self.title(),
            table: Table { columns, rows },
            walk: Walk::Rows,
        }
    }

    pub fn blocks(&self) -> Vec<Block<'_>> {
        let lines = Rows::new(self.replaced.len() + 1, |row| {
            self.line(row, SYMBOLS_IN_DOCUMENT)
        });
        let heading = [Block::Heading(3, self.title()), Block::Lines(lines)];
        heading
            .into_iter()
            .chain(self.why_not_strict().map(Block::Paragraph))
            .collect()
    }

    /// The nearest nonterminal that a step passes over.
    fn passed_over(&self, step: &Step) -> Option<Symbol> {
        let is_nonterminal = |symbol: &&Symbol| symbol.nonterminal().is_some();
        match self.order {
            Order::Leftmost => step.before.iter().rfind(is_nonterminal).copied(),
            Order::Rightmost => step.after.iter().find(is_nonterminal).copied(),
        }
    }

    fn why_not_strict(&self) -> Option<Text> {
        if self.is_strict {
            return None;
        }
        let (step, kept) = (1..=self.replaced.len())
            .find_map(|row| Some((row, self.passed_over(&self.step(row)?)?)))?;
        Some(match self.order {
            Order::Leftmost => msg!(self.parsed.names(); "phrases-not-leftmost", step, kept),
            Order::Rightmost => msg!(self.parsed.names(); "phrases-not-rightmost", step, kept),
        })
    }

    pub fn why(&self, row: usize) -> Vec<Reason> {
        let names = self.parsed.names();
        let Some(step) = self.step(row) else {
            let start = msg!(names; "phrases-why-start", start = names.grammar.start());
            return [start]
                .into_iter()
                .chain(self.why_not_strict())
                .map(Reason::from)
                .collect();
        };
        let (production, head) = (step.production, names.grammar[step.production].head);
        let words = match (self.order, self.passed_over(&step)) {
            (Order::Leftmost, None) => msg!(names; "phrases-why-leftmost-step", head, production),
            (Order::Rightmost, None) => msg!(names; "phrases-why-rightmost-step", head, production),
            (Order::Leftmost, Some(kept)) => {
                msg!(names; "phrases-why-passes-left", head, production, kept)
            }
            (Order::Rightmost, Some(kept)) => {
                msg!(names; "phrases-why-passes-right", head, production, kept)
            }
        };
        vec![words.resting_on(Fact::Production(production))]
    }

    /// The node that a step replaces, and its children.
    pub fn marks(&self, row: usize) -> Vec<(NodeId, Mark)> {
        let tree = self.parsed.tree.tree();
        let Some(node) = self.node(row) else {
            return vec![(tree.roots()[0], Mark::Cursor)];
        };
        [(node, Mark::Cursor)]
            .into_iter()
            .chain(
                tree.children(node)
                    .iter()
                    .map(|&child| (child, Mark::Focus)),
            )
            .collect()
    }
}
