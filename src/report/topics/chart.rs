//! Earley's chart: a set for each position, and each item with the operation that made it.

use std::io;
use std::ops::Range;
use std::sync::Arc;

use parsewalk::budget::{Budget, Limit};
use parsewalk::grammar::{Item, ProductionId, TerminalId};
use parsewalk::parse::earley::{Cause, Chart, Entry, EntryId};
use parsewalk::sets::TerminalSet;
use serde_json::json;

use super::tokens::{self, Scanned};
use super::{Answer, Chapter, Page, Place, Refusal, Request, Takes, Topic, Walk, Worksheet};
use crate::report::analysis::Analysis;
use crate::report::doc::{Column, Rows, Table};
use crate::report::json::Object;
use crate::report::names::dot;
use crate::report::text::cut;
use crate::report::text::{Mark, Text, text};
use crate::report::why::{Fact, Reason};
use crate::report::words::{Phrase, msg, sentences};

pub const TOPIC: Topic = Topic {
    key: "earley-chart",
    name: Phrase("chart-name"),
    summary: Phrase("chart-summary"),
    chapter: Chapter::Parsing,
    takes: Takes::Input,
    example: "palindromes",
    work_out,
};

const METHOD: &str = "earley";
const ITEMS_PAGE: usize = 0;
/// A long input shows so many tokens on each side of a position.
const TOKENS_AROUND: usize = 6;

struct Sheet {
    analysis: Arc<Analysis>,
    tokens: Vec<TerminalId>,
    chart: Chart,
    /// The indexes of each set's entries. If no item can scan some token, the last set is the empty
    /// one after it.
    sets: Vec<Range<usize>>,
    rejection: Option<Rejection>,
}

struct Rejection {
    /// The last set that has items.
    position: usize,
    expected: TerminalSet,
}

fn work_out(
    Request { analysis, text, .. }: Request,
    budget: &Budget,
) -> Result<Box<dyn Worksheet>, Refusal> {
    let grammar = &*analysis.grammar;
    let tokens = match tokens::scan(&analysis, text.unwrap_or_default(), METHOD, budget)? {
        Scanned::Tokens(tokens) => tokens,
        Scanned::Strays(errors) => return Ok(errors),
    };
    let chart = Chart::new(grammar, &tokens, budget)?;
    // Each item is written with its whole body.
    let symbols = chart
        .entries()
        .iter()
        .map(|entry| grammar[entry.item.production].body.len());
    budget.check(Limit::Output, symbols.fold(0, usize::saturating_add))?;

    let position = chart.last_set();
    let sets = (0..=tokens.len().min(position + 1))
        .map(|set| chart.indexes(set))
        .collect();
    let rejection = chart.accepting().is_none().then(|| Rejection {
        position,
        expected: chart.expected(grammar),
    });
    Ok(Box::new(Sheet {
        analysis,
        tokens,
        chart,
        sets,
        rejection,
    }))
}

/// The textbooks count items from 1.
fn number(id: EntryId) -> usize {
    id.index() + 1
}

impl Sheet {
    /// `[A → α • β, 2]`
    fn bracketed(&self, item: Item, origin: usize) -> Text {
        text!("[{}, {}]", self.analysis.names().of(item), origin)
    }

    /// `(7) [A → α • β, 2]`
    fn cited(&self, id: EntryId) -> Text {
        text!(
            "({}) {}",
            number(id),
            self.bracketed(self.chart[id].item, self.chart[id].origin)
        )
    }

    fn item_row(&self, id: EntryId) -> Vec<Text> {
        let Entry {
            set,
            item,
            origin,
            cause,
            ..
        } = self.chart[id];
        let made_by = match cause {
            Cause::Start => msg!("chart-start"),
            Cause::Predict(from) => msg!("chart-predict", from = number(from)),
            Cause::Scan(from) => msg!("chart-scan", from = number(from)),
            Cause::Complete { waiting, finished } => {
                msg!(
                    "chart-complete",
                    waiting = number(waiting),
                    finished = number(finished)
                )
            }
        };
        let set = Text::from(set).marked(if self.sets[set].start == id.index() {
            Mark::Strong
        } else {
            Mark::Faint
        });
        vec![
            number(id).into(),
            set,
            self.analysis.names().of(item),
            origin.into(),
            made_by,
        ]
    }

    fn set_row(&self, set: usize) -> Vec<Text> {
        let (names, (read, unread)) = (self.analysis.names(), self.tokens.split_at(set));
        let before = cut(read.iter().rev().map(|&id| names.of(id)), TOKENS_AROUND)
            .into_iter()
            .rev();
        let after = cut(unread.iter().map(|&id| names.of(id)), TOKENS_AROUND);
        let items = match &self.sets[set] {
            none if none.is_empty() => msg!("chart-no-items"),
            one if one.len() == 1 => one.end.into(),
            many => text!("{}–{}", many.start + 1, many.end),
        };
        vec![
            set.into(),
            Text::join(before.chain([dot()]).chain(after), " "),
            items,
        ]
    }

    fn why_item(&self, id: EntryId) -> Vec<Reason> {
        let (
            names,
            Entry {
                set,
                item,
                origin,
                cause,
                ..
            },
        ) = (self.analysis.names(), self.chart[id]);
        let production = &names.grammar[item.production];
        let (head, read) = (production.head, &production.body[..item.dot()]);
        let made = match cause {
            Cause::Start => msg!("chart-why-start"),
            Cause::Predict(from) => {
                msg!(names; "chart-why-predict", from = self.cited(from), head, set)
            }
            Cause::Scan(from) => {
                msg!(
                    names; "chart-why-scan",
                    from = self.cited(from),
                    number = set,
                    token = self.tokens[set - 1]
                )
            }
            Cause::Complete { waiting, finished } => {
                let (done, set) = (
                    names.grammar[self.chart[finished].item.production].head,
                    self.chart[waiting].set,
                );
                msg!(
                    names; "chart-why-complete",
                    finished = self.cited(finished),
                    waiting = self.cited(waiting),
                    done,
                    set
                )
            }
        };
        let tokens = names.shortened(&self.tokens[origin..set], TOKENS_AROUND);
        let meaning = (!read.is_empty())
            .then(|| msg!(names; "chart-meaning", read, tokens, origin, set).into());
        [made.resting_on(Fact::Production(item.production))]
            .into_iter()
            .chain(meaning)
            .collect()
    }

    fn why_set(&self, set: usize) -> Text {
        let Some(before) = set.checked_sub(1) else {
            return msg!("chart-why-first-set");
        };
        let (names, token) = (self.analysis.names(), self.tokens[before]);
        match self.sets[set].is_empty() {
            true => msg!(names; "chart-why-empty-set", before, token),
            false => msg!(names; "chart-why-set", before, token, set),
        }
    }

    fn item_json(&self, id: EntryId) -> serde_json::Value {
        let Entry {
            item,
            origin,
            cause,
            ..
        } = self.chart[id];
        let (cause, from) = match cause {
            Cause::Start => ("start", vec![]),
            Cause::Predict(from) => ("predict", vec![number(from)]),
            Cause::Scan(from) => ("scan", vec![number(from)]),
            Cause::Complete { waiting, finished } => {
                ("complete", vec![number(waiting), number(finished)])
            }
        };
        let (production, dot) = (item.production.index(), item.dot());
        json!({
            "number": number(id),
            "production": production,
            "dot": dot,
            "origin": origin,
            "cause": cause,
            "from": from,
        })
    }
}

impl Worksheet for Sheet {
    fn answer(&self) -> Answer {
        self.rejection.is_none().into()
    }

    fn verdict(&self) -> Text {
        let (names, item) = (
            self.analysis.names(),
            self.bracketed(Item::new(ProductionId::START, 1), 0),
        );
        let Some(Rejection { position, expected }) = &self.rejection else {
            return msg!("chart-accepted", set = self.tokens.len(), item);
        };
        let fault = match self.tokens.get(*position) {
            Some(&token) => {
                msg!(names; "chart-rejected-token", set = *position, number = position + 1, token)
            }
            None => msg!("chart-rejected-end", set = *position, item),
        };
        let way_on = (!expected.is_empty())
            .then(|| msg!("chart-expected", expected = names.any_of(expected)));
        sentences([fault].into_iter().chain(way_on))
    }

    fn pages(&self) -> Vec<Page<'_>> {
        let items = Table {
            columns: vec![
                Column::right(msg!("nfa-column-number")),
                Column::right(msg!("chart-column-set")),
                Column::left(msg!("nfa-column-item")),
                Column::right(msg!("chart-column-origin")),
                Column::left(msg!("chart-column-cause")),
            ],
            rows: Rows::new(self.chart.entries().len(), |row| {
                self.item_row(EntryId::new(row))
            }),
        };
        let sets = Table {
            columns: vec![
                Column::right(msg!("chart-column-set")),
                Column::left(msg!("trace-input")),
                Column::left(msg!("nfa-column-items")),
            ],
            rows: Rows::new(self.sets.len(), |set| self.set_row(set)),
        };
        vec![
            Page {
                title: msg!("chart-page-items"),
                table: items,
                walk: Walk::Rows,
            },
            Page {
                title: msg!("chart-page-sets"),
                table: sets,
                walk: Walk::Rows,
            },
        ]
    }

    fn why(&self, at: Place) -> Vec<Reason> {
        if at.page == ITEMS_PAGE {
            self.why_item(EntryId::new(at.row))
        } else {
            vec![self.why_set(at.row).into()]
        }
    }

    fn json(&self, json: &mut Object) -> io::Result<()> {
        let grammar = &*self.analysis.grammar;
        tokens::json_head(json, grammar, METHOD, &self.tokens, self.answer())?;
        let set = |set| {
            Vec::from_iter(
                self.chart
                    .indexes(set)
                    .map(|index| self.item_json(EntryId::new(index))),
            )
        };
        json.list("sets", (0..=self.tokens.len()).map(set))?;
        let error = |Rejection { position, expected }: &Rejection| {
            let found = self
                .tokens
                .get(*position)
                .copied()
                .unwrap_or(grammar.end_marker());
            let expected = Vec::from_iter(expected.iter().map(|id| grammar.name(id)));
            json!({"position": position, "found": grammar.name(found), "expected": expected})
        };
        json.list("errors", self.rejection.as_ref().map(error))
    }
}
