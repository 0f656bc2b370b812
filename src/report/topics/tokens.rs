//! What the topics that step through an input share: its tokens, and the cells that show a stack or an input.

use std::io;
use std::sync::Arc;

use parsewalk::budget::Budget;
use parsewalk::grammar::{Grammar, TerminalId};
use serde_json::json;

use super::{Answer, Page, Place, Refusal, Walk, Worksheet};
use crate::report::analysis::Analysis;
use crate::report::doc::{Block, Column, Table};
use crate::report::json::Object;
use crate::report::layout::{clip, clip_start};
use crate::report::methods::Method;
use crate::report::names::Names;
use crate::report::parsing::steps::cut;
use crate::report::parsing::{self, ParseFailure, Parsed};
use crate::report::text::{Mark, Text};
use crate::report::why::Reason;
use crate::report::words::{msg, sentences};

impl From<ParseFailure> for Refusal {
    fn from(failure: ParseFailure) -> Self {
        match failure {
            ParseFailure::Stopped(stopped) => stopped.into(),
            failure => Refusal::Unsuited { reason: Text::from(&failure), step: None },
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
    let lexer = analysis.lexer().map_err(|bad| ParseFailure::BadPattern(bad.regex.clone()))?;
    let input = lexer.scan(&text, budget)?;
    if input.strays().is_empty() {
        return Ok(Scanned::Tokens(input.terminals().to_vec()));
    }
    // No method is run on such a text, so this only words its errors.
    let request = parsing::Request { text, method: Some(Method::Earley), quiet: true, ..Default::default() };
    let parsed = Parsed::new(analysis.clone(), request, budget)?;
    let (errors, fixes) = parsed.errors().into_iter().map(|error| (error.message, error.mend)).unzip();
    Ok(Scanned::Strays(Box::new(Strays { parsed, method, errors, fixes })))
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
        sentences([msg!("tokens-rejected").marked(Mark::Conflict)].into_iter().chain(self.errors.first().cloned()))
    }

    fn pages(&self) -> Vec<Page<'_>> {
        let rows = Vec::from_iter(self.errors.iter().map(|error| vec![error.clone()]));
        let table = Table { columns: vec![Column::left(msg!("tokens-error"))], rows: rows.into() };
        vec![Page { title: msg!("tokens-errors"), table, walk: Walk::Rows }]
    }

    fn why(&self, at: Place) -> Vec<Reason> {
        vec![sentences([self.errors[at.row].clone()].into_iter().chain(self.fixes[at.row].clone())).into()]
    }

    fn blocks(&self) -> Vec<Block<'_>> {
        let first = sentences([self.verdict()].into_iter().chain(self.fixes.first().cloned().flatten()));
        [first].into_iter().chain(self.errors.iter().skip(1).cloned()).map(Block::Paragraph).collect()
    }

    fn json(&self, json: &mut Object) -> io::Result<()> {
        let Parsed { analysis, input, .. } = &self.parsed;
        json_head(json, &analysis.grammar, self.method, input.terminals(), Answer::No)?;
        json.field("steps", json!([]))?;
        let errors = input.strays().iter();
        json.list(
            "errors",
            errors.map(|it| json!({"position": it.position, "found": self.parsed.text_at(it.span), "expected": []})),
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
    const COLUMNS_ON_SCREEN: usize = 24;
    /// A longer trace is searched rather than read.
    const LONG_TRACE: usize = 10_000;

    fn most_symbols(self) -> usize {
        if matches!(self, Room::Document(steps) if steps > Self::LONG_TRACE) { 5 } else { 30 }
    }

    /// The top of a stack, bottom first.
    pub fn stack(self, from_top: impl Iterator<Item = Text>, separator: &'static str) -> Text {
        let whole = Text::join(cut(from_top, self.most_symbols()).into_iter().rev(), separator);
        if matches!(self, Room::Screen) { clip_start(&whole, Self::COLUMNS_ON_SCREEN) } else { whole }
    }

    /// The beginning of what is left of the input, with the end marker.
    pub fn input(self, names: &Names, left: &[TerminalId], separator: &'static str) -> Text {
        let tokens = left.iter().copied().chain([names.grammar.end_marker()]).map(|id| names.of(id));
        let whole = Text::join(cut(tokens, self.most_symbols()), separator);
        if matches!(self, Room::Screen) { clip(&whole, Self::COLUMNS_ON_SCREEN) } else { whole }
    }
}
