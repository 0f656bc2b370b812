//! The limit on the bytes of a result, [`Limit::Output`].
//!
//! Many results grow with the square of their grammar or input. Counting their symbols is far
//! quicker than wording them, so [`check`] refuses most that are too large before any of it is
//! written. It counts too little and never too much. [`Capped`] stops the others at the limit.

use std::io::{self, Write};

use parsewalk::budget::{Budget, Limit, Stopped};
use parsewalk::grammar::{Grammar, ProductionId, Symbol};
use parsewalk::parse::Order;
use parsewalk::sets::TerminalSet;
use parsewalk::{ll, lr};

use super::analysis::{Analysis, Table};
use super::items::{ItemSet, MOST_BOX_LINES};
use super::names::MOST_BODY_SYMBOLS;
use super::parsing::Parsed;
use super::subject::{Format, Subject};
use super::tables::lr_columns;

/// The fewest bytes of an item in JSON, which gives its production by number.
const JSON_ITEM: usize = r#"{"production":1,"dot":0,"kernel":true}"#.len();
/// The fewest bytes of an entry of ACTION or GOTO, with what separates it from the next.
const LR_ENTRY: usize = 2;

/// The fewest bytes of a production whose body is cut.
const CUT_PRODUCTION: usize = 2 * MOST_BODY_SYMBOLS;

/// A writer that fails once it is given more bytes than the limit allows.
pub struct Capped<'a, W> {
    pub out: W,
    given: usize,
    budget: &'a Budget,
}

impl<'a, W: Write> Capped<'a, W> {
    pub fn new(out: W, budget: &'a Budget) -> Self {
        Self {
            out,
            given: 0,
            budget,
        }
    }

    /// Tells whether a write failed for the limit, and not for a fault of the output.
    pub fn check(&self) -> Result<(), Stopped> {
        self.budget.check(Limit::Output, self.given)
    }
}

impl<W: Write> Write for Capped<'_, W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.given += bytes.len();
        self.check().map_err(io::Error::other)?;
        self.out.write_all(bytes).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

/// Fails if the subject, in that format, is sure to be past [`Limit::Output`].
pub fn check(subject: &Subject, format: Format, budget: &Budget) -> Result<(), Stopped> {
    Tally {
        bytes: 0,
        format,
        budget,
    }
    .subject(subject)
}

/// A symbol takes its name and a separator.
fn symbol_bytes(grammar: &Grammar, symbol: impl Into<Symbol>) -> usize {
    grammar.name(symbol).len() + 1
}

pub fn set_bytes(grammar: &Grammar, set: &TerminalSet) -> usize {
    set.iter().map(|member| symbol_bytes(grammar, member)).sum()
}

fn production_bytes(grammar: &Grammar, id: ProductionId) -> usize {
    let body = grammar[id]
        .body
        .iter()
        .map(|&symbol| symbol_bytes(grammar, symbol));
    symbol_bytes(grammar, grammar[id].head) + body.sum::<usize>()
}

/// An item of a set, with its lookaheads.
pub fn item_bytes(grammar: &Grammar, set: &ItemSet, index: usize, format: Format) -> usize {
    let item = match format {
        Format::Json => JSON_ITEM,
        _ => production_bytes(grammar, set.items[index].item.production),
    };
    item + set
        .lookaheads_of(index)
        .map_or(0, |lookaheads| set_bytes(grammar, lookaheads))
}

struct Tally<'a> {
    bytes: usize,
    format: Format,
    budget: &'a Budget,
}

impl Tally<'_> {
    fn add(&mut self, sizes: impl IntoIterator<Item = usize>) -> Result<(), Stopped> {
        sizes.into_iter().try_for_each(|size| {
            self.bytes = self.bytes.saturating_add(size);
            self.budget.check(Limit::Output, self.bytes)
        })
    }

    fn subject(&mut self, subject: &Subject) -> Result<(), Stopped> {
        match *subject {
            Subject::Sets(analysis) => self.sets(analysis),
            Subject::Table(analysis, Table::Ll(table)) => self.ll_table(&analysis.grammar, table),
            Subject::Table(analysis, Table::Lr(table)) if self.format != Format::Dot => {
                self.lr_table(&analysis.grammar, table)
            }
            Subject::Table(analysis, Table::Lr(table)) | Subject::Items(analysis, table) => {
                self.items(analysis, table)
            }
            Subject::Map(analysis, table) if self.format == Format::Dot => {
                self.items(analysis, table)
            }
            Subject::Map(analysis, table) => self.transitions(&analysis.grammar, table),
            Subject::Parse(parsed) if self.format == Format::Judge => self.judge(parsed),
            Subject::Solution(solution) => solution
                .large_parts()
                .iter()
                .try_for_each(|part| self.subject(part)),
            Subject::Worksheet(sheet) => self.add([sheet.fewest_bytes(self.format)]),
            // The others are linear in something that has a limit of its own.
            _ => Ok(()),
        }
    }

    fn sets(&mut self, Analysis { grammar, sets, .. }: &Analysis) -> Result<(), Stopped> {
        let first_and_follow = grammar
            .nonterminals()
            .flat_map(|id| [sets.first(id), sets.follow(id)]);
        self.add(first_and_follow.map(|set| set_bytes(grammar, set)))?;
        self.add(
            grammar
                .productions()
                .map(|id| set_bytes(grammar, &sets.select(grammar, id))),
        )
    }

    /// JSON gives productions by number. CSV has a comma for every cell, filled or not.
    fn ll_table(&mut self, grammar: &Grammar, table: &ll::Table) -> Result<(), Stopped> {
        match self.format {
            Format::Json => {
                return self.add(
                    grammar
                        .nonterminals()
                        .map(|id| set_bytes(grammar, table.filled(id))),
                );
            }
            Format::Csv => self.add(grammar.nonterminals().map(|_| grammar.lookaheads().len()))?,
            _ => {}
        }
        self.add(grammar.productions().map(|id| {
            table
                .select(id)
                .len()
                .saturating_mul(production_bytes(grammar, id).min(CUT_PRODUCTION))
        }))
    }

    fn lr_table(&mut self, grammar: &Grammar, table: &lr::Table) -> Result<(), Stopped> {
        let commas = if self.format == Format::Csv {
            lr_columns(grammar).count()
        } else {
            0
        };
        self.add(table.automaton().states().map(|state| {
            let reductions: usize = table
                .reductions(state)
                .map(|(_, lookaheads)| lookaheads.len())
                .sum();
            commas.max(LR_ENTRY * (table.automaton().transitions(state).len() + reductions))
        }))
    }

    fn transitions(&mut self, grammar: &Grammar, table: &lr::Table) -> Result<(), Stopped> {
        let all = table
            .automaton()
            .states()
            .flat_map(|state| table.automaton().transitions(state));
        self.add(all.map(|&(symbol, _)| symbol_bytes(grammar, symbol)))
    }

    fn items(&mut self, analysis: &Analysis, table: &lr::Table) -> Result<(), Stopped> {
        let (grammar, format) = (&*analysis.grammar, self.format);
        table.automaton().states().try_for_each(|state| {
            let set = ItemSet::new(analysis, table, state);
            let shown = if format == Format::Dot {
                set.items.len().min(MOST_BOX_LINES)
            } else {
                set.items.len()
            };
            self.add((0..shown).map(|index| item_bytes(grammar, &set, index, format)))
        })?;
        self.transitions(grammar, table)
    }

    /// Top down, each line has the whole stack and all the input that is left.
    fn judge(&mut self, parsed: &Parsed) -> Result<(), Stopped> {
        let Some(trace) = parsed
            .trace
            .as_ref()
            .filter(|trace| trace.order() == Order::Leftmost)
        else {
            return Ok(());
        };
        let (tokens, steps) = (
            parsed.input.terminals().len(),
            trace.steps().iter().enumerate(),
        );
        self.add(steps.map(|(index, step)| trace.stack(index).count() + tokens - step.position()))
    }
}
