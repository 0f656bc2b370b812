//! The whole worked solution for a grammar.

use std::sync::Arc;
use std::sync::atomic::AtomicUsize;

use parsewalk::budget::{Budget, Stopped};
use parsewalk::lr;
use parsewalk::transform::{self, Run, Step};

use super::analysis::{Analysis, Table};
use super::cases::{self, Audience, Case};
use super::doc::Block;
use super::layout::clip;
use super::methods::Method;
use super::parsing::{ParseFailure, Parsed, Request};
use super::subject::Subject;
use super::text::Text;
use super::words::msg;
use super::{classes, items, listing, tables, transforms};

/// A report explains this many conflicts of a table; `conflicts` explains them all.
const MOST_CONFLICTS: usize = 10;

/// What a report is asked to cover, besides the grammar.
#[derive(Clone, Copy)]
pub struct Assignment<'a> {
    pub title: &'a str,
    pub steps: &'a [Step],
    /// The nonterminals to take first when removing left recursion.
    pub order: &'a [String],
    pub inputs: &'a [String],
}

pub struct Solution {
    title: Text,
    scope: Scope,
    written: Arc<Analysis>,
    /// The transforms, which only LL(1) needs.
    run: Option<Run>,
    ll: Option<Part>,
    lr: Option<Part>,
    parses: Vec<Parsed>,
}

/// Applies a workbook's steps, which by default go the whole way to LL(1).
pub fn transform(analysis: &Analysis, steps: &[Step], order: &[String], budget: &Budget) -> Run {
    let options = transform::Options::ordered(order.iter().map(String::as_str));
    transform::run(
        &analysis.grammar,
        if steps.is_empty() {
            &[Step::Ll1]
        } else {
            steps
        },
        &options,
        budget,
    )
}

/// The result of a run, sharing the original's tables if nothing changed.
pub fn result_of(run: &Run, written: &Arc<Analysis>) -> Arc<Analysis> {
    match run
        .result()
        .filter(|_| run.stages.iter().any(|stage| !stage.moves.is_empty()))
    {
        Some(grammar) => Arc::new(written.rewritten(grammar.clone())),
        None => written.clone(),
    }
}

/// What a report covers.
#[derive(Clone, Copy)]
pub enum Scope {
    /// LL(1) and an LR method. Without one, the weakest from SLR(1) on that has no conflict, else
    /// LALR(1).
    Whole(Option<lr::Method>),
    Only(Method),
}

/// The part of a report about one method: the grammar that it works on, and its first conflicts.
struct Part {
    analysis: Arc<Analysis>,
    method: Method,
    cases: Vec<Case>,
}

impl Part {
    fn new(analysis: Arc<Analysis>, method: Method, budget: &Budget) -> Result<Self, Stopped> {
        let table = analysis.table(method, budget)?;
        let mut entries = cases::entries(&analysis, table, Audience::Person, budget)?;
        entries.truncate(MOST_CONFLICTS);
        let cases = cases::find(
            &analysis,
            table,
            &entries,
            Audience::Person,
            &AtomicUsize::new(0),
            budget,
        )?;
        Ok(Self {
            analysis,
            method,
            cases,
        })
    }

    fn table(&self) -> Option<Table<'_>> {
        self.analysis.ready(self.method)?.ok()
    }

    fn table_with_conflicts<'a>(&'a self, table: Table<'a>) -> Vec<Block<'a>> {
        let mut blocks = tables::blocks(&self.analysis, table);
        blocks.extend(
            self.cases
                .iter()
                .flat_map(|case| case.blocks(&self.analysis)),
        );
        let count = table.conflicts() - self.cases.iter().map(Case::cells).sum::<usize>();
        blocks.extend((count > 0).then(|| Block::Paragraph(msg!("report-more-conflicts", count))));
        blocks
    }
}

/// The same grammar, with an added start symbol whose name no transform has given to a nonterminal.
fn apart_from(run: &Run, written: Arc<Analysis>) -> Arc<Analysis> {
    let is_made = |name: &str| {
        let mut added = run
            .stages
            .iter()
            .flat_map(|stage| &stage.moves)
            .flat_map(|made| &made.added);
        added.any(|rule| &*rule.head == name)
    };
    let grammar = &written.grammar;
    let usual = grammar.name(grammar.augmented_start());
    if grammar.has_own_augmentation() || !is_made(usual) {
        return written;
    }
    let mut names = std::iter::successors(Some("S'".to_owned()), |name| Some(format!("{name}'")));
    let mut renamed = written.rewritten(grammar.clone());
    renamed.added_start = names.find(|name| grammar.symbol(name).is_none() && !is_made(name));
    Arc::new(renamed)
}

impl Solution {
    pub fn new(
        written: Arc<Analysis>,
        assignment: Assignment,
        scope: Scope,
        budget: &Budget,
    ) -> Result<Self, ParseFailure> {
        let has_ll = matches!(scope, Scope::Whole(_) | Scope::Only(Method::Ll1));
        let run = has_ll.then(|| transform(&written, assignment.steps, assignment.order, budget));
        let written = run
            .iter()
            .fold(written, |written, run| apart_from(run, written));
        cases::compare_with_stronger(&written, Method::Ll1, budget);
        let fits =
            |table: &&lr::Table| table.method() > lr::Method::Lr0 && table.conflicts().is_empty();
        let weakest = written
            .ready_lr_tables()
            .find(fits)
            .map_or(lr::Method::Lalr1, lr::Table::method);
        let lr_method = match scope {
            Scope::Whole(method) => Some(method.or(written.asked_method).unwrap_or(weakest)),
            Scope::Only(Method::Lr(method)) => Some(method),
            Scope::Only(_) => None,
        };
        written.ll(budget)?;
        let ll = run
            .as_ref()
            .map(|run| Part::new(result_of(run, &written), Method::Ll1, budget))
            .transpose()?;
        let lr = lr_method
            .map(|method| Part::new(written.clone(), Method::Lr(method), budget))
            .transpose()?;

        let sound = ll.iter().chain(&lr).filter(|part| part.cases.is_empty());
        let mut parsers: Vec<_> = sound.map(|part| (&part.analysis, part.method)).collect();
        if parsers.is_empty() {
            parsers.push((&written, Method::Earley));
        }
        let mut parses = Vec::new();
        for input in assignment.inputs {
            for &(analysis, method) in &parsers {
                let request = Request {
                    text: input.as_str().into(),
                    method: Some(method),
                    ..Request::default()
                };
                parses.push(Parsed::new(analysis.clone(), request, budget)?);
            }
        }
        let title = if assignment.title.is_empty() {
            msg!("report-title")
        } else {
            Text::quoted(assignment.title)
        };
        Ok(Self {
            title,
            scope,
            written,
            run,
            ll,
            lr,
            parses,
        })
    }

    /// The grammar after the transforms, if they changed it.
    fn transformed(&self) -> Option<&Analysis> {
        self.ll
            .as_ref()
            .filter(|part| !Arc::ptr_eq(&part.analysis, &self.written))
            .map(|part| &*part.analysis)
    }

    /// The parts that can outgrow the grammar.
    pub fn large_parts(&self) -> Vec<Subject<'_>> {
        let mut subjects = vec![Subject::Sets(&self.written)];
        subjects.extend(self.transformed().map(Subject::Sets));
        for (part, table) in self
            .ll
            .iter()
            .chain(&self.lr)
            .filter_map(|part| Some((part, part.table()?)))
        {
            subjects.push(Subject::Table(&part.analysis, table));
            if let Table::Lr(table) = table {
                subjects.push(Subject::Items(&part.analysis, table));
            }
        }
        subjects
    }

    pub fn blocks(&self) -> Vec<Block<'_>> {
        let mut blocks = vec![Block::Heading(1, self.title.clone())];
        for (title, content) in self.sections() {
            blocks.push(Block::Heading(2, title));
            blocks.extend(content);
        }
        blocks
    }

    fn sections(&self) -> Vec<(Text, Vec<Block<'_>>)> {
        let (written, transformed) = (&*self.written, self.transformed());
        let as_written = |title| {
            if transformed.is_some() {
                msg!("section-as-written", title)
            } else {
                title
            }
        };
        let as_transformed = |title| {
            if transformed.is_some() {
                msg!("section-as-transformed", title)
            } else {
                title
            }
        };
        let mut sections = vec![(msg!("section-grammar"), listing::grammar(written))];
        if let Scope::Whole(_) = self.scope {
            let known: Vec<_> = Method::CLASSES
                .iter()
                .filter_map(|&method| Some((method, written.ready(method)?)))
                .collect();
            sections.push((msg!("section-classes"), classes::blocks(written, &known)));
        }
        match self.scope {
            Scope::Only(Method::Lr(lr::Method::Lr0) | Method::Earley) => {}
            Scope::Only(Method::Lr(_)) => sections.push((
                msg!("section-first-follow"),
                vec![listing::first_and_follow(written)],
            )),
            Scope::Only(Method::Ll1) if transformed.is_some() => {}
            _ => sections.push((as_written(msg!("section-sets")), listing::sets(written))),
        }
        if let Some(run) = &self.run {
            let failure = run
                .failure
                .as_ref()
                .map(|failure| Block::Paragraph(transforms::failure(failure)));
            sections.push((
                msg!("section-transforms"),
                transforms::explain(run)
                    .into_iter()
                    .chain(failure)
                    .collect(),
            ));
        }
        sections.extend(transformed.map(|analysis| {
            (
                as_transformed(msg!("section-sets")),
                listing::sets(analysis),
            )
        }));
        for (part, table) in self
            .ll
            .iter()
            .chain(&self.lr)
            .filter_map(|part| Some((part, part.table()?)))
        {
            let (method, with_conflicts) = (part.method, part.table_with_conflicts(table));
            let Table::Lr(table) = table else {
                sections.push((as_transformed(msg!("section-ll-table")), with_conflicts));
                continue;
            };
            let item_sets = table
                .automaton()
                .states()
                .flat_map(|state| items::blocks(written, table, state));
            sections.extend([
                (
                    as_written(msg!("section-item-sets", method)),
                    item_sets.collect(),
                ),
                (
                    as_written(msg!("section-automaton", method)),
                    listing::map(written, table),
                ),
                (as_written(msg!("section-lr-table", method)), with_conflicts),
            ]);
        }
        sections.extend(
            self.parses
                .iter()
                .map(|parsed| (parse_title(parsed), parsed.blocks())),
        );
        sections
    }
}

fn parse_title(parsed: &Parsed) -> Text {
    let words = Text::quoted(
        &parsed
            .request
            .text
            .split_whitespace()
            .collect::<Vec<_>>()
            .join(" "),
    );
    let input = if words.is_empty() {
        "ε".into()
    } else {
        clip(&words, 40)
    };
    msg!("section-parse", input, method = parsed.method)
}
