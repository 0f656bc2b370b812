//! Whether a string of symbols is a viable prefix, its path through the automaton, and its valid
//! items.

mod drill;
mod validity;

use std::io;
use std::sync::Arc;

use parsewalk::budget::Budget;
use parsewalk::forms::{self, Form, ReadError};
use parsewalk::grammar::Symbol;
use parsewalk::lr::{self, StateId};
use parsewalk::sets::TerminalSet;
use parsewalk::viable::Path;
use serde_json::json;

use super::phrases::{doubt, read_error};
use super::{
    Answer, Aside, AsideContent, Chapter, Drill, Page, Place, Refusal, Request, Takes, Topic,
    Variants, Walk, Worksheet,
};
use crate::report::analysis::Analysis;
use crate::report::doc::{Column, Rows, Table};
use crate::report::items::ItemSet;
use crate::report::json::Object;
use crate::report::map::Lights;
use crate::report::methods::Method;
use crate::report::parsing::ParseFailure;
use crate::report::text::Text;
use crate::report::why::{self, Fact, Reason};
use crate::report::words::{Phrase, any_of, msg, sentences};

pub const TOPIC: Topic = Topic {
    key: "prefix",
    name: Phrase("prefix-name"),
    summary: Phrase("prefix-summary"),
    chapter: Chapter::Lr,
    takes: Takes::Prefix,
    example: "prefixes",
    work_out,
};

/// The variants: whose items are shown.
pub const METHODS: &[lr::Method] = lr::Method::EVERY;
const MOST_LISTED: usize = 12;

struct Sheet {
    analysis: Arc<Analysis>,
    variant: usize,
    prefix: Vec<Symbol>,
    /// About how the prefix was read, or empty.
    doubt: Text,
    path: Path,
    /// Those of the path's last state, which are the valid ones if the prefix is viable.
    items: ItemSet,
}

#[derive(Clone, Copy, PartialEq)]
enum PageKind {
    ValidItems,
    Path,
}

fn work_out(
    Request {
        analysis,
        text,
        variant,
    }: Request,
    budget: &Budget,
) -> Result<Box<dyn Worksheet>, Refusal> {
    let variant = variant.unwrap_or(0).min(METHODS.len() - 1);
    let table = analysis.lr(METHODS[variant], budget)?;
    let text = text.unwrap_or_default();
    let form = read(&analysis, &text, budget)?;
    let (prefix, doubt) = (
        form.symbols().to_vec(),
        doubt(&analysis.names(), &text, &form),
    );
    let path = Path::new(table.automaton(), &prefix);
    let items = ItemSet::new(&analysis, table, path.states()[path.states().len() - 1]);
    Ok(Box::new(Sheet {
        analysis,
        variant,
        prefix,
        doubt,
        path,
        items,
    }))
}

fn read(analysis: &Analysis, text: &str, budget: &Budget) -> Result<Form, Refusal> {
    let lexer = analysis.lexer().map_err(|bad| {
        Refusal::Unreadable((&ParseFailure::BadPattern(bad.regex.clone())).into())
    })?;
    match forms::read(&analysis.grammar, lexer, text, budget) {
        Ok(form) => Ok(form),
        Err(ReadError::Stopped(stopped)) => Err(stopped.into()),
        Err(error) => Err(Refusal::Unreadable(read_error(
            &analysis.names(),
            text,
            error,
        ))),
    }
}

impl Sheet {
    fn table(&self) -> &lr::Table {
        self.analysis
            .ready_lr(METHODS[self.variant])
            .expect("the table was built before the worksheet")
    }

    fn page_kinds(&self) -> &'static [PageKind] {
        if self.path.end().is_some() {
            &[PageKind::ValidItems, PageKind::Path]
        } else {
            &[PageKind::Path]
        }
    }

    /// A row for I0, for each symbol that has an edge, and for the first that has none.
    fn path_row(&self, row: usize) -> Vec<Text> {
        let symbol = row
            .checked_sub(1)
            .map(|index| self.analysis.names().of(self.prefix[index]));
        let state = self
            .path
            .states()
            .get(row)
            .map_or_else(|| msg!("prefix-no-edge"), |&state| state.into());
        vec![row.into(), symbol.unwrap_or_default(), state]
    }

    fn why_not_viable(&self) -> Text {
        let (names, state) = (self.analysis.names(), self.items.state);
        let (read, on) = (
            self.path.states().len() - 1,
            self.prefix[self.path.states().len() - 1],
        );
        let next = self
            .items
            .transitions(&names, self.table())
            .into_iter()
            .map(|(symbol, _)| names.of(symbol));
        let way_on = match any_of(next, MOST_LISTED) {
            none if none.is_empty() => msg!("prefix-must-reduce"),
            symbols => msg!("prefix-can-go-on", symbols),
        };
        sentences([
            msg!(
                names; "prefix-why-no-edge",
                read = validity::ending(&names, &self.prefix[..read]),
                state,
                on
            ),
            way_on,
        ])
    }

    fn why_step(&self, row: usize) -> Reason {
        let (names, states) = (self.analysis.names(), self.path.states());
        let Some(&to) = states.get(row) else {
            return self.why_not_viable().into();
        };
        let item = self.table().automaton().kernel(to)[0];
        let words = match row.checked_sub(1) {
            None => msg!("prefix-why-start"),
            Some(before) => {
                msg!(
                    names; "prefix-why-edge",
                    from = states[before],
                    on = self.prefix[before],
                    to,
                    item
                )
            }
        };
        words.resting_on(Fact::Item(self.table().method(), to, item, None))
    }

    fn lights(&self, len: usize) -> Lights {
        let states = &self.path.states()[..len.min(self.path.states().len())];
        Lights {
            current: states.last().copied(),
            stacked: states.iter().copied().collect(),
            path: states.windows(2).map(|pair| (pair[0], pair[1])).collect(),
            ..Lights::default()
        }
    }
}

impl Worksheet for Sheet {
    fn answer(&self) -> Answer {
        self.path.end().is_some().into()
    }

    fn verdict(&self) -> Text {
        let prefix = validity::ending(&self.analysis.names(), &self.prefix);
        let answer = match self.path.end() {
            Some(state) => msg!(
                "prefix-viable",
                prefix,
                state,
                method = Method::Lr(self.table().method())
            ),
            None => sentences([msg!("prefix-not-viable", prefix), self.why_not_viable()]),
        };
        sentences([self.doubt.clone(), answer])
    }

    fn pages(&self) -> Vec<Page<'_>> {
        let page = |kind: &PageKind| match kind {
            PageKind::ValidItems => {
                let rows = Rows::new(self.items.items.len(), |row| {
                    vec![self.items.line(&self.analysis.names(), row)]
                });
                let table = Table {
                    columns: vec![Column::left(msg!("nfa-column-item"))],
                    rows,
                };
                Page {
                    title: msg!("prefix-page-items"),
                    table,
                    walk: Walk::Rows,
                }
            }
            PageKind::Path => {
                let columns = vec![
                    Column::right(msg!("trace-step")),
                    Column::left(msg!("prefix-column-symbol")),
                    Column::left(msg!("topic-column-state")),
                ];
                let rows = Rows::new(self.path.states().len().min(self.prefix.len()) + 1, |row| {
                    self.path_row(row)
                });
                Page {
                    title: msg!("prefix-page-path"),
                    table: Table { columns, rows },
                    walk: Walk::Rows,
                }
            }
        };
        self.page_kinds().iter().map(page).collect()
    }

    fn why(&self, at: Place) -> Vec<Reason> {
        if self.page_kinds()[at.page] == PageKind::Path {
            return vec![self.why_step(at.row)];
        }
        let (table, state, item) = (
            self.table(),
            self.items.state,
            self.items.items[at.row].item,
        );
        let valid = validity::why_valid(&self.analysis, table, &self.path, item)
            .map(|words| words.resting_on(Fact::Item(table.method(), state, item, None)));
        valid
            .into_iter()
            .chain([why::lr::item(
                &self.analysis,
                table,
                state,
                &self.items.items,
                at.row,
            )])
            .collect()
    }

    fn aside(&self, at: Place) -> Option<Aside<'_>> {
        let len = if self.page_kinds()[at.page] == PageKind::Path {
            at.row + 1
        } else {
            usize::MAX
        };
        let title = msg!(
            "tabs-parse-automaton",
            method = Method::Lr(self.table().method())
        );
        Some(Aside {
            title,
            content: AsideContent::Map(self.table(), self.lights(len)),
        })
    }

    fn variants(&self) -> Option<Variants> {
        Some(Variants {
            all: 0..METHODS.len(),
            current: self.variant,
            hint: msg!("tabs-hint-method"),
        })
    }

    fn drills(&self, _: Place) -> Vec<Box<dyn Drill>> {
        drill::for_prefixes(&self.analysis, &self.prefix)
    }

    fn json(&self, json: &mut Object) -> io::Result<()> {
        let grammar = &*self.analysis.grammar;
        json.field("viable", self.path.end().is_some())?;
        json.field("state", self.path.end().map(StateId::index))?;
        json.list(
            "prefix",
            self.prefix.iter().map(|&symbol| grammar.name(symbol)),
        )?;
        json.list("path", self.path.states().iter().map(|state| state.index()))?;
        let valid = self
            .items
            .items
            .iter()
            .enumerate()
            .filter(|_| self.path.end().is_some());
        let item = |(index, entry): (usize, &lr::StateItem)| {
            let lookaheads = self
                .items
                .lookaheads_of(index)
                .into_iter()
                .flat_map(TerminalSet::iter);
            json!({
                "production": entry.item.production.index(),
                "dot": entry.item.dot(),
                "kernel": entry.added_by.is_none(),
                "lookaheads": Vec::from_iter(lookaheads.map(|id| grammar.name(id))),
            })
        };
        json.list("items", valid.map(item))
    }
}
