//! How many symbols and cells a result holds. Many results grow with the square of their grammar
//! or input, and counting is far quicker than wording, so one that is too large is refused first.

use parsewalk::budget::{Budget, Limit, Stopped};
use parsewalk::parse::Order;
use parsewalk::sets::TerminalSet;
use parsewalk::{ll, lr};

use super::analysis::{Analysis, Table};
use super::items::{ItemSet, MOST_BOX_LINES};
use super::parsing::Parsed;
use super::subject::{Format, Subject};
use super::tables::lr_columns;

/// Fails if the subject, in that format, is past [`Limit::Output`].
pub fn check(subject: &Subject, format: Format, budget: &Budget) -> Result<(), Stopped> {
    Tally { total: 0, format, budget }.subject(subject)
}

struct Tally<'a> {
    total: usize,
    format: Format,
    budget: &'a Budget,
}

impl Tally<'_> {
    fn add(&mut self, sizes: impl IntoIterator<Item = usize>) -> Result<(), Stopped> {
        sizes.into_iter().try_for_each(|size| {
            self.total = self.total.saturating_add(size);
            self.budget.check(Limit::Output, self.total)
        })
    }

    fn subject(&mut self, subject: &Subject) -> Result<(), Stopped> {
        match *subject {
            Subject::Sets(analysis) => self.sets(analysis),
            Subject::Table(analysis, Table::Ll(table)) => self.ll_table(analysis, table),
            Subject::Table(analysis, Table::Lr(table)) if self.format != Format::Dot => self.lr_table(analysis, table),
            Subject::Table(analysis, Table::Lr(table)) | Subject::Items(analysis, table) => self.items(analysis, table),
            Subject::Map(analysis, table) if self.format == Format::Dot => self.items(analysis, table),
            Subject::Map(_, table) => {
                self.add(table.automaton().states().map(|it| table.automaton().transitions(it).len()))
            }
            Subject::Parse(parsed) if self.format == Format::Judge => self.judge(parsed),
            Subject::Solution(solution) => solution.large_parts().iter().try_for_each(|part| self.subject(part)),
            // The others are linear in something that has a limit of its own.
            _ => Ok(()),
        }
    }

    fn sets(&mut self, Analysis { grammar, sets, .. }: &Analysis) -> Result<(), Stopped> {
        self.add(grammar.nonterminals().map(|id| sets.first(id).len() + sets.follow(id).len()))?;
        self.add(grammar.productions().map(|id| sets.select(grammar, id).len()))
    }

    /// JSON leaves out empty cells, and gives productions by number.
    fn ll_table(&mut self, Analysis { grammar, .. }: &Analysis, table: &ll::Table) -> Result<(), Stopped> {
        if self.format == Format::Json {
            return self.add(grammar.productions().map(|id| table.select(id).len()));
        }
        self.add(grammar.nonterminals().map(|_| grammar.lookaheads().len()))?;
        self.add(grammar.productions().map(|id| table.select(id).len().saturating_mul(1 + grammar[id].body.len())))
    }

    fn lr_table(&mut self, Analysis { grammar, .. }: &Analysis, table: &lr::Table) -> Result<(), Stopped> {
        let columns = if self.format == Format::Json { 0 } else { lr_columns(grammar).count() };
        self.add(table.automaton().states().map(|state| {
            let reductions: usize = table.reductions(state).map(|(_, lookaheads)| lookaheads.len()).sum();
            columns.max(table.automaton().transitions(state).len() + reductions)
        }))
    }

    fn items(&mut self, analysis: &Analysis, table: &lr::Table) -> Result<(), Stopped> {
        let most = if self.format == Format::Dot { MOST_BOX_LINES } else { usize::MAX };
        self.add(table.automaton().states().map(|state| {
            let set = ItemSet::new(analysis, table, state);
            let line = |index: usize| {
                let body = &analysis.grammar[set.items[index].item.production].body;
                1 + body.len() + set.lookaheads_of(index).map_or(0, TerminalSet::len)
            };
            (0..set.items.len().min(most)).map(line).sum::<usize>() + table.automaton().transitions(state).len()
        }))
    }

    /// Top down, each line has the whole stack and all the input that is left.
    fn judge(&mut self, parsed: &Parsed) -> Result<(), Stopped> {
        let Some(trace) = parsed.trace.as_ref().filter(|trace| trace.order() == Order::Leftmost) else { return Ok(()) };
        let (tokens, steps) = (parsed.input.terminals().len(), trace.steps().iter().enumerate());
        self.add(steps.map(|(index, step)| trace.stack(index).count() + tokens - step.position()))
    }
}
