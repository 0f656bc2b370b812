//! The worksheet of a text that is not a sentential form.

use std::io;

use parsewalk::forms::ReadError;
use parsewalk::grammar::{Span, Symbol};
use serde_json::{Value, json};

use super::SYMBOLS_ON_SCREEN;
use super::reading::{MOST_LISTED, read_error};
use crate::report::doc::{Block, Column, Table};
use crate::report::json::Object;
use crate::report::names::Names;
use crate::report::text::{Mark, Text};
use crate::report::topics::{Answer, Page, Place, Walk, Worksheet};
use crate::report::why::Reason;
use crate::report::words::{any_of, msg, sentences};

pub struct Underivable {
    reason: Text,
    /// What a sentential form of this grammar is.
    definition: Text,
    /// As the JSON of a parse has it.
    error: Value,
}

impl Underivable {
    fn new(names: &Names, reason: Text, error: Value) -> Self {
        Self {
            reason,
            definition: msg!(names; "phrases-what-a-form-is", start = names.grammar.start()),
            error,
        }
    }

    /// A part of the text is no symbol.
    pub fn with_unknown_text(names: &Names, text: &str, position: usize, span: Span) -> Self {
        let reason = read_error(names, text, ReadError::NoSymbol { position, span });
        Self::new(
            names,
            reason,
            json!({"position": position, "found": text[span.range()], "expected": []}),
        )
    }

    /// No sentential form goes on as the symbols do at this position.
    pub fn stuck_at(
        names: &Names,
        symbols: &[Symbol],
        position: usize,
        expected: &[Symbol],
    ) -> Self {
        let (grammar, end) = (names.grammar, Symbol::from(names.grammar.end_marker()));
        let name = |&symbol: &Symbol| {
            symbol
                .terminal()
                .map_or_else(|| names.of(symbol), |id| names.member(id))
        };
        let choices = any_of(
            expected.iter().filter(|&&symbol| symbol != end).map(name),
            MOST_LISTED,
        );
        let beginning = |length: usize| names.shortened(&symbols[..length], SYMBOLS_ON_SCREEN / 2);

        let fault = match symbols.get(position) {
            Some(_) => msg!(
                "phrases-no-form-begins",
                beginning = beginning(position + 1)
            ),
            None if symbols.is_empty() => {
                msg!(names; "phrases-not-nullable", start = grammar.start())
            }
            None => msg!("phrases-ends-too-soon"),
        };
        let read = beginning(position);
        let way_on = match (choices.is_empty(), expected.contains(&end)) {
            _ if position == 0 => msg!("phrases-can-begin", choices),
            (true, _) => msg!("phrases-must-end", read),
            (false, true) => msg!("phrases-can-end-or-go-on", read, choices),
            (false, false) => msg!("phrases-can-go-on", read, choices),
        };
        let found = grammar.name(symbols.get(position).copied().unwrap_or(end));
        let expected = Vec::from_iter(expected.iter().map(|&symbol| grammar.name(symbol)));
        Self::new(
            names,
            sentences([fault, way_on]),
            json!({"position": position, "found": found, "expected": expected}),
        )
    }
}

impl Worksheet for Underivable {
    fn answer(&self) -> Answer {
        Answer::No
    }

    fn verdict(&self) -> Text {
        msg!("phrases-is-no-form")
    }

    fn pages(&self) -> Vec<Page<'_>> {
        let columns = vec![Column::left(msg!("phrases-column-reason"))];
        let table = Table {
            columns,
            rows: vec![vec![self.reason.clone()]].into(),
        };
        vec![Page {
            title: msg!("phrases-page"),
            table,
            walk: Walk::Rows,
        }]
    }

    fn why(&self, _: Place) -> Vec<Reason> {
        vec![self.definition.clone().into()]
    }

    fn blocks(&self) -> Vec<Block<'_>> {
        vec![Block::Paragraph(sentences([
            self.verdict().marked(Mark::Conflict),
            self.reason.clone(),
        ]))]
    }

    fn json(&self, json: &mut Object) -> io::Result<()> {
        json.field("derivable", false)?;
        for flag in [
            "ambiguous",
            "sentence",
            "left_sentential",
            "right_sentential",
        ] {
            json.field(flag, false)?;
        }
        for absent in [
            "tree",
            "leftmost",
            "rightmost",
            "handle",
            "leftmost_prime_phrase",
        ] {
            json.field(absent, ())?;
        }
        for list in ["phrases", "simple_phrases", "prime_phrases"] {
            json.field(list, json!([]))?;
        }
        json.list("errors", [&self.error])
    }
}
