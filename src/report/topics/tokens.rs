//! What the topics that step through an input share: its tokens, and the cells that show a stack or
//! an input.

use std::io;
use std::sync::Arc;

use parsewalk::budget::Budget;
use parsewalk::grammar::{Grammar, TerminalId};
use serde_json::json;

use super::{Answer, Page, Place, Refusal, Walk, Worksheet};
use crate::report::analysis::Analysis;
use crate::report::doc::{Block, Column, Table};
use crate::report::json::Object;
use crate::report::layout::width;
use crate::report::methods::Method;
use crate::report::names::Names;
use crate::report::parsing::{self, ParseFailure, Parsed};
use crate::report::text::cut;
use crate::report::text::{Mark, Text};
use crate::report::why::Reason;
use crate::report::words::{msg, sentences};

impl From<ParseFailure> for Refusal {
    fn from(failure: ParseFailure) -> Self {
        match failure {
            ParseFailure::Stopped(stopped) => stopped.into(),
            failure => Refusal::Unsuited {
                reason: Text::from(&failure),
                step: None,
            },
        }
    }
}

pub enum Scanned {
    Tokens(Vec<TerminalId>),
    /// Some of the text is no token. This worksheet says so, in place of the method's.
    Strays(Box<dyn Worksheet>),
}

/// `method` is the method's name in JSON.
pub fn scan(
    analysis: &Arc<Analysis>,
    text: Arc<str>,
    method: &'static str,
    budget: &Budget,
) -> Result<Scanned, Refusal> {
    let lexer = analysis
        .lexer()
        .map_err(|bad| ParseFailure::BadPattern(bad.regex.clone()))?;
    let input = lexer.scan(&text, budget)?;
    if input.strays().is_empty() {
        return Ok(Scanned::Tokens(input.terminals().to_vec()));
    }
    // No method is run on such a text, so this only words its errors.
    let request = parsing::Request {
        text,
        method: Some(Method::Earley),
        quiet: true,
        ..Default::default()
    };
    let parsed = Parsed::new(analysis.clone(), request, budget)?;
    let (errors, fixes) = parsed
        .errors()
        .into_iter()
        .map(|error| (error.message, error.advice))
        .unzip();
    Ok(Scanned::Strays(Box::new(Strays {
        parsed,
        method,
        errors,
        fixes,
    })))
}

struct Strays {
    parsed: Parsed,
    method: &'static str,
    errors: Vec<Text>,
    fixes: Vec<Option<Text>>,
}

impl Worksheet for Strays {
    fn answer(&self) -> Answer {
        Answer::No
    }

    fn verdict(&self) -> Text {
        sentences(
            [msg!("tokens-rejected").marked(Mark::Conflict)]
                .into_iter()
                .chain(self.errors.first().cloned()),
        )
    }

    fn pages(&self) -> Vec<Page<'_>> {
        let rows = Vec::from_iter(self.errors.iter().map(|error| vec![error.clone()]));
        let table = Table {
            columns: vec![Column::left(msg!("tokens-error"))],
            rows: rows.into(),
        };
        vec![Page {
            title: msg!("tokens-errors"),
            table,
            walk: Walk::Rows,
        }]
    }

    fn why(&self, at: Place) -> Vec<Reason> {
        vec![
            sentences(
                [self.errors[at.row].clone()]
                    .into_iter()
                    .chain(self.fixes[at.row].clone()),
            )
            .into(),
        ]
    }

    fn blocks(&self) -> Vec<Block<'_>> {
        let first = sentences(
            [self.verdict()]
                .into_iter()
                .chain(self.fixes.first().cloned().flatten()),
        );
        [first]
            .into_iter()
            .chain(self.errors.iter().skip(1).cloned())
            .map(Block::Paragraph)
            .collect()
    }

    fn json(&self, json: &mut Object) -> io::Result<()> {
        let Parsed {
            analysis, input, ..
        } = &self.parsed;
        json_head(
            json,
            &analysis.grammar,
            self.method,
            input.terminals(),
            Answer::No,
        )?;
        json.field("steps", json!([]))?;
        let errors = input.strays().iter();
        json.list(
            "errors",
            errors.map(|it| {
                json!({
                    "position": it.position,
                    "found": self.parsed.text_at(it.span),
                    "expected": [],
                })
            }),
        )
    }
}

/// The fields that every parse begins with.
pub fn json_head(
    json: &mut Object,
    grammar: &Grammar,
    method: &str,
    tokens: &[TerminalId],
    answer: Answer,
) -> io::Result<()> {
    json.field("accepted", answer == Answer::Yes)?;
    json.field("method", method)?;
    json.list("tokens", tokens.iter().map(|&id| grammar.name(id)))
}

/// Where a trace is shown, which decides how much of a stack or an input each row has.
#[derive(Clone, Copy)]
pub enum Room {
    /// In the app, beside another pane.
    Screen,
    /// In a document, with this many steps.
    Document(usize),
}

impl Room {
    const STACK_COLUMNS: usize = 24;
    const INPUT_COLUMNS: usize = 12;
    /// A longer trace is searched rather than read.
    const LONG_TRACE: usize = 10_000;

    /// The first symbols, and a sign if there are more. On screen they are those that fit in so
    /// many columns, but at least one.
    fn first(self, symbols: impl Iterator<Item = Text>, columns: usize, gap: usize) -> Vec<Text> {
        match self {
            Room::Screen => {
                let symbols = Vec::from_iter(symbols.take(columns + 1));
                let ends = symbols.iter().scan(0, |used, symbol| {
                    *used += width(symbol) + gap;
                    Some(*used)
                });
                let fitting = ends.take_while(|&end| end <= columns).count();
                cut(symbols.into_iter(), fitting.max(1))
            }
            Room::Document(steps) => cut(symbols, if steps > Self::LONG_TRACE { 5 } else { 30 }),
        }
    }

    /// The top of a stack, bottom first.
    pub fn stack(self, from_top: impl Iterator<Item = Text>, separator: &'static str) -> Text {
        Text::join(
            self.first(from_top, Self::STACK_COLUMNS, separator.len())
                .into_iter()
                .rev(),
            separator,
        )
    }

    /// The beginning of what is left of the input, with the end marker.
    pub fn input(self, names: &Names, left: &[TerminalId], separator: &'static str) -> Text {
        let tokens = left
            .iter()
            .copied()
            .chain([names.grammar.end_marker()])
            .map(|id| names.of(id));
        Text::join(
            self.first(tokens, Self::INPUT_COLUMNS, separator.len()),
            separator,
        )
    }
}
