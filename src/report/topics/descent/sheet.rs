//! The worksheet of recursive descent: a run with its call stack, if there is an input, and the
//! program.

use std::io;
use std::sync::Arc;

use parsewalk::descent::{Action, Step, Trace};
use parsewalk::grammar::{Item, NonterminalId, ProductionId, Symbol, TerminalId};
use parsewalk::sets::TerminalSet;
use serde_json::json;

use super::Code;
use super::listing::{Listing, Purpose};
use crate::report::analysis::Analysis;
use crate::report::doc::{Block, Column, Rows, Table};
use crate::report::json::Object;
use crate::report::text::cut;
use crate::report::text::{Mark, Text, text};
use crate::report::topics::tokens::{self, Room};
use crate::report::topics::{
    Answer, Aside, AsideContent, Page, Place, Program, Variants, Walk, Worksheet,
};
use crate::report::why::{self, Fact, Reason, SetFact};
use crate::report::words::{msg, sentences};

pub const METHOD: &str = "descent";
/// Beside a step stand at most so many lines on each side of its own.
const MOST_LINES_AROUND: usize = 200;
/// Why names so many of the innermost calls.
const MOST_CALLS: usize = 30;

pub struct Run {
    pub tokens: Vec<TerminalId>,
    pub trace: Trace,
}

pub struct Sheet {
    pub analysis: Arc<Analysis>,
    pub listing: Listing,
    pub run: Option<Run>,
    pub code: Code,
}

impl Sheet {
    /// The run, if its page is the one at this place.
    fn run_at(&self, at: Place) -> Option<&Run> {
        self.run.as_ref().filter(|_| at.page == 0)
    }

    fn symbol(&self, item: Item) -> Symbol {
        self.analysis.grammar[item.production].body[item.dot()]
    }

    fn head(&self, production: ProductionId) -> NonterminalId {
        self.analysis.grammar[production].head
    }

    fn select(&self, production: ProductionId) -> TerminalSet {
        self.analysis
            .sets
            .select(&self.analysis.grammar, production)
    }

    /// The tokens that would have passed the test on which a step failed. It is `None` for any
    /// other step.
    fn expected(&self, action: Action) -> Option<TerminalSet> {
        let grammar = &self.analysis.grammar;
        match action {
            Action::NoBranch(head) => Some(self.analysis.ready_ll()?.filled(head).clone()),
            Action::Mismatch(item) => Some(TerminalSet::of(grammar, self.symbol(item).terminal())),
            Action::Leftover => Some(TerminalSet::of(grammar, [grammar.end_marker()])),
            _ => None,
        }
    }

    fn action(&self, action: Action) -> Text {
        let names = self.analysis.names();
        match action {
            Action::Start => msg!(names; "descent-call", procedure = names.grammar.start()),
            Action::Call(item) => msg!(names; "descent-call", procedure = self.symbol(item)),
            Action::Choose(production) => names.of(production),
            Action::Match(item) => msg!(names; "move-match", lookahead = self.symbol(item)),
            Action::Return(_) => msg!("descent-return"),
            Action::Accept => msg!("move-accept").marked(Mark::Good),
            Action::NoBranch(_) | Action::Mismatch(_) | Action::Leftover => {
                msg!("move-error").marked(Mark::Conflict)
            }
        }
    }

    fn steps<'a>(&'a self, Run { tokens, trace }: &'a Run, room: Room) -> Table<'a> {
        let names = self.analysis.names();
        let rows = Rows::new(trace.steps().len(), move |index| {
            let step = trace.steps()[index];
            let stack = room.stack(trace.stack(index).map(|id| names.of(id)), " ");
            vec![
                (index + 1).into(),
                stack,
                room.input(&names, &tokens[step.position..], " "),
                self.action(step.action),
            ]
        });
        let columns = vec![
            Column::right(msg!("trace-step")),
            Column::left(msg!("descent-column-calls")),
            Column::right(msg!("trace-input")),
            Column::left(msg!("trace-action")),
        ];
        Table { columns, rows }
    }

    /// The line that a step runs.
    fn line_of(&self, action: Action) -> Option<usize> {
        let line = |purpose| self.listing.line_for(purpose);
        match action {
            Action::Start => line(Purpose::Start),
            Action::Choose(production) => line(Purpose::Branch(production)),
            Action::Call(item) | Action::Match(item) | Action::Mismatch(item) => {
                line(Purpose::Symbol(item))
            }
            Action::Return(id) => {
                line(Purpose::ReturnFrom(id)).or_else(|| line(Purpose::Return(self.head(id))))
            }
            Action::NoBranch(head) => line(Purpose::Otherwise(head)),
            Action::Accept | Action::Leftover => line(Purpose::Finish),
        }
    }

    fn why_step(&self, trace: &Trace, index: usize) -> Vec<Reason> {
        let (
            names,
            Step {
                lookahead, action, ..
            },
        ) = (self.analysis.names(), trace.steps()[index]);
        let start = names.grammar.start();
        let reason = match action {
            Action::Start => self.why_line(Purpose::Start),
            Action::Call(item) => self.why_line(Purpose::Symbol(item)),
            Action::Choose(production) => {
                let taken = msg!(
                    names; "descent-why-choose",
                    lookahead,
                    production,
                    set = &self.select(production)
                );
                let member = why::sets::explain(
                    &self.analysis,
                    SetFact::Select(production, Some(lookahead)),
                );
                return [taken.resting_on(Fact::LlCell(self.head(production), lookahead))]
                    .into_iter()
                    .chain(member)
                    .collect();
            }
            Action::Match(item) => msg!(
                names; "descent-why-match", lookahead, production = item.production
            )
            .into(),
            Action::Return(production) => {
                let head = self.head(production);
                Reason::from(match trace.stack(index).nth(1) {
                    Some(caller) => msg!(names; "descent-why-return", production, head, caller),
                    None => msg!(names; "descent-why-return-to-main", production, head),
                })
            }
            Action::Accept => msg!(names; "descent-why-accept", start).into(),
            Action::Leftover => msg!(names; "descent-why-leftover", start, lookahead).into(),
            Action::Mismatch(item) => msg!(
                names; "descent-why-mismatch",
                production = item.production,
                wanted = self.symbol(item),
                lookahead
            )
            .into(),
            Action::NoBranch(head) => msg!(
                names; "descent-why-no-branch", head, lookahead
            )
            .resting_on(Fact::LlCell(head, lookahead)),
        };
        vec![reason]
    }

    /// The call stack in a sentence, since its column has room for few long names.
    fn open_calls(&self, trace: &Trace, step: usize) -> Option<Text> {
        let names = self.analysis.names();
        let calls = cut(trace.stack(step).map(|id| names.of(id)), MOST_CALLS);
        (calls.len() > 1).then(|| {
            msg!(
                "descent-open-calls",
                calls = Text::join(calls.into_iter().rev(), " > ")
            )
        })
    }

    fn why_line(&self, purpose: Purpose) -> Reason {
        let names = self.analysis.names();
        match purpose {
            Purpose::Support => msg!("descent-why-support").into(),
            Purpose::Frame(head) | Purpose::Return(head) => {
                msg!(names; "descent-why-procedure", head).into()
            }
            Purpose::Branch(production) => {
                let set = self.select(production);
                msg!(names; "descent-why-branch", production, set = &set)
                    .resting_on(Fact::Set(SetFact::Select(production, set.iter().next())))
            }
            Purpose::Symbol(item @ Item { production, .. }) => match self.symbol(item) {
                Symbol::Nonterminal(symbol) => msg!(names; "descent-why-call", production, symbol),
                Symbol::Terminal(symbol) => msg!(names; "descent-why-terminal", production, symbol),
            }
            .resting_on(Fact::Production(production)),
            Purpose::ReturnFrom(production) => {
                msg!(names; "descent-why-branch-ends", production).into()
            }
            Purpose::Otherwise(head) => msg!(names; "descent-why-otherwise", head).into(),
            Purpose::Start => {
                msg!(names; "descent-why-start", start = names.grammar.start()).into()
            }
            Purpose::Finish => {
                msg!(names; "descent-why-finish", start = names.grammar.start()).into()
            }
        }
    }

    fn error(
        &self,
        Step {
            position,
            lookahead,
            action,
            ..
        }: Step,
    ) -> Option<Text> {
        let (names, tokens) = (self.analysis.names(), self.expected(action)?);
        let (count, number, found, expected) = (
            position,
            position + 1,
            names.of(lookahead),
            names.any_of(&tokens),
        );
        Some(
            match (lookahead == names.grammar.end_marker(), tokens.is_empty()) {
                (true, false) => msg!("parsed-ends-early", count, expected),
                (true, true) => msg!("parsed-ends-stuck", count),
                (false, false) => msg!("parsed-unexpected", number, found, expected),
                (false, true) => msg!("parsed-stuck", number, found),
            },
        )
    }

    fn json_run(&self, json: &mut Object, Run { tokens, trace }: &Run) -> io::Result<()> {
        let grammar = &*self.analysis.grammar;
        tokens::json_head(json, grammar, METHOD, tokens, self.answer())?;
        let steps = trace.steps().iter().enumerate().map(|(index, step)| {
            let action = match step.action {
                Action::Start | Action::Call(_) => "call",
                Action::Choose(_) => "choose",
                Action::Match(_) => "match",
                Action::Return(_) => "return",
                Action::Accept => "accept",
                Action::NoBranch(_) | Action::Mismatch(_) | Action::Leftover => "error",
            };
            let (procedure, line) = (
                trace.stack(index).next().map(|id| grammar.name(id)),
                self.line_of(step.action),
            );
            json!({
                "action": action,
                "position": step.position,
                "procedure": procedure,
                "line": line.map(|line| line + 1),
            })
        });
        json.list("steps", steps)?;
        let error = trace.steps().last().and_then(|step| {
            let expected = Vec::from_iter(
                self.expected(step.action)?
                    .iter()
                    .map(|id| grammar.name(id)),
            );
            Some(json!({
                "position": step.position,
                "found": grammar.name(step.lookahead),
                "expected": expected,
            }))
        });
        json.list("errors", error)
    }
}

impl Worksheet for Sheet {
    fn answer(&self) -> Answer {
        self.run
            .as_ref()
            .is_none_or(|run| run.trace.accepted())
            .into()
    }

    fn verdict(&self) -> Text {
        let Some(run) = &self.run else {
            return msg!("descent-is-ll1");
        };
        match run.trace.steps().last().and_then(|&step| self.error(step)) {
            Some(error) => sentences([msg!("descent-rejected").marked(Mark::Conflict), error]),
            None => msg!("descent-accepted").marked(Mark::Good),
        }
    }

    fn pages(&self) -> Vec<Page<'_>> {
        let lines = &self.listing.lines;
        let rows = Rows::new(lines.len(), |row| {
            vec![
                Text::from(row + 1).marked(Mark::Faint),
                lines[row].text.clone(),
            ]
        });
        let columns = vec![
            Column::right(msg!("descent-column-line")),
            Column::left(&self.listing.title),
        ];
        let program = Page {
            title: msg!("descent-page-program"),
            table: Table { columns, rows },
            walk: Walk::Rows,
        };
        let run = |run| Page {
            title: msg!("trace-title"),
            table: self.steps(run, Room::Screen),
            walk: Walk::Steps,
        };
        self.run.iter().map(run).chain([program]).collect()
    }

    fn why(&self, at: Place) -> Vec<Reason> {
        match self.run_at(at) {
            Some(Run { trace, .. }) => {
                let mut reasons = self.why_step(trace, at.row);
                reasons.extend(self.open_calls(trace, at.row).map(Reason::from));
                reasons
            }
            None => vec![self.why_line(self.listing.lines[at.row].purpose)],
        }
    }

    /// The procedure that is running, with its line marked.
    fn aside(&self, at: Place) -> Option<Aside<'_>> {
        let current = self.line_of(self.run_at(at)?.trace.steps()[at.row].action)?;
        let near = self
            .listing
            .around(current)
            .filter(|index| index.abs_diff(current) <= MOST_LINES_AROUND);
        let lines = near.map(|index| match &self.listing.lines[index].text {
            line if index == current => text!("▸{}", line).marked(Mark::Focus),
            line => text!(" {}", line),
        });
        Some(Aside {
            title: self.listing.title.clone(),
            content: AsideContent::Lines(lines.collect()),
        })
    }

    fn blocks(&self) -> Vec<Block<'_>> {
        let program = Block::Lines(Rows::new(self.listing.lines.len(), |row| {
            self.listing.lines[row].text.clone()
        }));
        let Some(run) = &self.run else {
            return vec![program];
        };
        let steps = self.steps(run, Room::Document(run.trace.steps().len()));
        vec![
            program,
            Block::Table(steps),
            Block::Paragraph(self.verdict()),
        ]
    }

    fn program(&self) -> Option<Program<'_>> {
        Some(Program {
            source: &self.listing.source,
            extension: self.listing.extension?,
        })
    }

    fn json(&self, json: &mut Object) -> io::Result<()> {
        json.field("code", self.listing.key)?;
        json.field("program", &self.listing.source)?;
        self.run
            .as_ref()
            .map_or(Ok(()), |run| self.json_run(json, run))
    }

    fn variants(&self) -> Option<Variants> {
        Some(Variants {
            all: 0..Code::ALL.len(),
            current: self.code as usize,
            hint: msg!("descent-hint-language"),
        })
    }
}
