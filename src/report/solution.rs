//! The whole worked solution for a grammar.

use std::sync::Arc;
use std::sync::atomic::AtomicUsize;

use parsewalk::budget::Budget;
use parsewalk::lr;
use parsewalk::transform::{self, Run, Step};

use super::analysis::{Analysis, Table};
use super::cases::{self, Case};
use super::doc::Block;
use super::methods::Method;
use super::parsing::{ParseFailure, Parsed, Request};
use super::subject::Subject;
use super::text::{Text, count, text};
use super::{classes, items, listing, tables, transforms};
use crate::store::Workbook;

/// A report explains this many conflicts of a table; `conflicts` explains them all.
const MOST_CONFLICTS: usize = 10;

pub struct Solution {
    title: Text,
    written: Arc<Analysis>,
    run: Run,
    /// The same as `written` if the steps change nothing.
    transformed: Arc<Analysis>,
    lr_method: lr::Method,
    ll_cases: Vec<Case>,
    lr_cases: Vec<Case>,
    parses: Vec<Parsed>,
}

/// Applies a workbook's steps, which by default go the whole way to LL(1).
pub fn transform(analysis: &Analysis, steps: &[Step], order: &[String], budget: &Budget) -> Run {
    let options = transform::Options::ordered(order.iter().map(String::as_str));
    transform::run(&analysis.grammar, if steps.is_empty() { &[Step::Ll1] } else { steps }, &options, budget)
}

/// The result of a run, sharing the original's tables if nothing changed.
pub fn result_of(run: &Run, written: &Arc<Analysis>) -> Arc<Analysis> {
    match run.result().filter(|_| run.stages.iter().any(|stage| !stage.moves.is_empty())) {
        Some(grammar) => Arc::new(written.rewritten(grammar.clone())),
        None => written.clone(),
    }
}

impl Solution {
    /// Without an LR method, it takes the weakest from SLR(1) on that has no conflict, else LALR(1).
    pub fn new(
        written: Arc<Analysis>,
        workbook: &Workbook,
        method: Option<lr::Method>,
        budget: &Budget,
    ) -> Result<Self, ParseFailure> {
        let run = transform(&written, &workbook.steps, &workbook.order, budget);
        let transformed = result_of(&run, &written);
        cases::compare_with_stronger(&written, Method::Ll1, budget);
        let fits = |table: &&lr::Table| table.method() > lr::Method::Lr0 && table.conflicts().is_empty();
        let lr_method =
            method.or(written.ready_lr_tables().find(fits).map(lr::Table::method)).unwrap_or(lr::Method::Lalr1);
        written.ll(budget)?;
        let explain = |analysis: &Analysis, method| {
            let table = analysis.table(method, budget)?;
            cases::find(analysis, table, 0..table.conflicts().min(MOST_CONFLICTS), &AtomicUsize::new(0), budget)
        };
        let (ll_cases, lr_cases) = (explain(&transformed, Method::Ll1)?, explain(&written, Method::Lr(lr_method))?);

        let tables =
            [(&transformed, Method::Ll1, ll_cases.is_empty()), (&written, Method::Lr(lr_method), lr_cases.is_empty())];
        let mut parsers: Vec<_> =
            tables.into_iter().filter(|&(.., fits)| fits).map(|(analysis, method, _)| (analysis, method)).collect();
        if parsers.is_empty() {
            parsers.push((&written, Method::Earley));
        }
        let mut parses = Vec::new();
        for (input, &(analysis, method)) in
            workbook.inputs.iter().flat_map(|input| parsers.iter().map(move |parser| (input, parser)))
        {
            let request = Request { text: input.as_str().into(), method: Some(method), ..Request::default() };
            parses.push(Parsed::new(analysis.clone(), request, budget)?);
        }
        let title = if workbook.title.is_empty() { "A worked solution".into() } else { Text::quoted(&workbook.title) };
        Ok(Self { title, written, run, transformed, lr_method, ll_cases, lr_cases, parses })
    }

    /// The parts that can outgrow the grammar.
    pub fn large_parts(&self) -> Vec<Subject<'_>> {
        let (written, transformed) = (&*self.written, &*self.transformed);
        let mut parts = vec![Subject::Sets(written)];
        parts.extend((!Arc::ptr_eq(&self.written, &self.transformed)).then_some(Subject::Sets(transformed)));
        parts.extend(transformed.ready_ll().map(|table| Subject::Table(transformed, Table::Ll(table))));
        if let Some(table) = written.ready_lr(self.lr_method) {
            parts.extend([Subject::Table(written, Table::Lr(table)), Subject::Items(written, table)]);
        }
        parts
    }

    pub fn blocks(&self) -> Vec<Block<'_>> {
        let (written, transformed) = (&*self.written, &*self.transformed);
        let changed = !Arc::ptr_eq(&self.written, &self.transformed);
        let of = |title: Text, which: &'static str| if changed { text!("{}, {}", title, which) } else { title };
        let mut blocks = vec![Block::Heading(1, self.title.clone())];
        let mut section = |title: Text, content: Vec<_>| {
            blocks.push(Block::Heading(2, title));
            blocks.extend(content);
        };

        section("The grammar".into(), listing::grammar(written));
        let known: Vec<_> =
            Method::CLASSES.iter().filter_map(|&method| Some((method, written.ready(method)?))).collect();
        section("Its classes".into(), classes::blocks(&known));
        section(of("FIRST, FOLLOW and SELECT".into(), "as written"), listing::sets(written));
        let mut moves = transforms::explain(&self.run);
        moves.extend(self.run.failure.as_ref().map(|failure| Block::Paragraph(transforms::failure(failure))));
        section("Transforms".into(), moves);
        if changed {
            section("FIRST, FOLLOW and SELECT, as transformed".into(), listing::sets(transformed));
        }
        if let Some(table) = transformed.ready_ll().map(Table::Ll) {
            section(of("The LL(1) table".into(), "as transformed"), with_conflicts(transformed, table, &self.ll_cases));
        }
        if let Some(table) = written.ready_lr(self.lr_method) {
            let (method, states) = (Method::Lr(self.lr_method), table.automaton().states());
            section(
                of(text!("The {} item sets", method), "as written"),
                states.flat_map(|state| items::blocks(written, table, state)).collect(),
            );
            section(of(text!("The {} automaton", method), "as written"), listing::map(written, table));
            section(
                of(text!("The {} ACTION and GOTO", method), "as written"),
                with_conflicts(written, Table::Lr(table), &self.lr_cases),
            );
        }
        for parsed in &self.parses {
            let input = super::layout::clip(
                &Text::quoted(&parsed.request.text.split_whitespace().collect::<Vec<_>>().join(" ")),
                40,
            );
            section(
                text!("Parsing {} with {}", if input.is_empty() { "ε".into() } else { input }, parsed.method),
                parsed.blocks(),
            );
        }
        blocks
    }
}

fn with_conflicts<'a>(analysis: &'a Analysis, table: Table<'a>, cases: &[Case]) -> Vec<Block<'a>> {
    let mut blocks = tables::blocks(analysis.names(), table);
    blocks.extend(cases.iter().flat_map(|case| case.blocks(analysis)));
    let left = table.conflicts() - cases.len();
    blocks.extend((left > 0).then(|| Block::Paragraph(text!("Not explained here: {}.", count(left, "more conflict")))));
    blocks
}
