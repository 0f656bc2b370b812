//! One input parsed by one method, with its trace, tree and value.

pub mod book;
pub mod derivation;
pub mod steps;
mod verdict;

use std::sync::Arc;

use parsewalk::budget::{Budget, Limit, Stopped};
use parsewalk::grammar::Span;
use parsewalk::parse::earley::{self, Forest};
use parsewalk::parse::{Input, NodeId, Options, Outcome, Parser, Trace, Values};

use super::analysis::{Analysis, Table};
use super::doc::{Block, Figure};
use super::layout::clip;
use super::methods::Method;
use super::names::{Names, say};
use super::text::{Role, Text, text};
use super::trees;
use super::words::msg;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Request {
    pub text: Arc<str>,
    /// `None` takes the first method that fits.
    pub method: Option<Method>,
    pub options: Options,
    /// Which of an ambiguous input's trees Earley shows, from 0.
    pub tree: usize,
    /// Only the verdict is wanted.
    pub quiet: bool,
}

pub struct Parsed {
    pub analysis: Arc<Analysis>,
    pub request: Request,
    pub method: Method,
    pub input: Input,
    pub outcome: Outcome,
    pub trace: Option<Trace>,
    /// In place of `trace` where only the verdict is wanted, since the value needs a tree.
    quiet_trace: Option<Trace>,
    pub values: Option<Values>,
    pub forest: Option<Forest>,
    /// Whether the grammar derives the input, although the table rejected it.
    pub is_derivable: bool,
}

#[derive(Clone, Debug)]
pub enum ParseFailure {
    Stopped(Stopped),
    BadPattern(String),
}

impl From<Stopped> for ParseFailure {
    fn from(stopped: Stopped) -> Self {
        ParseFailure::Stopped(stopped)
    }
}

impl From<&ParseFailure> for Text {
    fn from(failure: &ParseFailure) -> Self {
        match failure {
            ParseFailure::Stopped(stopped) => (*stopped).into(),
            ParseFailure::BadPattern(regex) => {
                msg!("parsed-pattern-too-large", pattern = Text::quoted(regex))
            }
        }
    }
}

impl Parsed {
    pub fn new(
        analysis: Arc<Analysis>,
        request: Request,
        budget: &Budget,
    ) -> Result<Self, ParseFailure> {
        let lexer = analysis
            .lexer()
            .map_err(|bad| ParseFailure::BadPattern(bad.regex.clone()))?;
        let input = lexer.scan(&request.text, budget)?;
        let method = request
            .method
            .map_or_else(|| analysis.fitting_method(budget), Ok)?;
        let mut parsed = Self {
            analysis,
            request,
            method,
            input,
            outcome: Outcome::default(),
            trace: None,
            quiet_trace: None,
            values: None,
            forest: None,
            is_derivable: false,
        };
        if parsed.input.strays().is_empty() || parsed.request.options.recover {
            parsed.run(budget)?;
            parsed.is_derivable = parsed.is_wrongly_rejected(budget);
        }
        let evaluate = |trace: &Trace| {
            Values::new(
                &parsed.analysis.grammar,
                trace.tree(),
                &parsed.input,
                &parsed.request.text,
            )
        };
        if parsed.request.quiet && parsed.accepted() && parsed.analysis.grammar.has_values() {
            parsed.quiet_trace = parsed.trace_for_value(budget)?;
        }
        parsed.values = parsed.valued_trace().and_then(evaluate);
        Ok(parsed)
    }

    /// The trace of an accepted input, unless it is too large. The verdict stands without it.
    fn trace_for_value(&self, budget: &Budget) -> Result<Option<Trace>, ParseFailure> {
        let request = Request {
            quiet: false,
            method: Some(self.method),
            ..self.request.clone()
        };
        match Self::new(self.analysis.clone(), request, budget) {
            Err(ParseFailure::Stopped(Stopped::Limit { .. })) => Ok(None),
            parsed => Ok(parsed?.trace),
        }
    }

    fn valued_trace(&self) -> Option<&Trace> {
        self.trace.as_ref().or(self.quiet_trace.as_ref())
    }

    fn run(&mut self, budget: &Budget) -> Result<(), Stopped> {
        let (grammar, sets, tokens) = (
            &*self.analysis.grammar,
            &self.analysis.sets,
            self.input.terminals(),
        );
        let parser = match self.method {
            Method::Ll1 => Parser::Predictive(self.analysis.ll(budget)?),
            Method::Lr(method) => Parser::ShiftReduce(self.analysis.lr(method, budget)?),
            Method::Earley => {
                match earley::parse(grammar, sets, tokens, budget)? {
                    earley::Outcome::Accepted(forest) => {
                        let tree = if self.request.quiet {
                            None
                        } else {
                            forest.tree(grammar, self.request.tree)
                        };
                        budget.check(Limit::Steps, tree.as_ref().map_or(0, |tree| tree.size()))?;
                        self.trace = tree.map(|tree| Trace::of_tree(grammar, &tree));
                        self.forest = Some(forest);
                    }
                    earley::Outcome::Rejected { position, expected } => {
                        let found = tokens
                            .get(position)
                            .copied()
                            .unwrap_or(grammar.end_marker());
                        self.outcome = Outcome::rejected(position, found, expected);
                    }
                }
                return Ok(());
            }
        };
        if self.request.quiet {
            self.outcome =
                parser.recognize(grammar, sets, tokens, &self.request.options, budget)?;
        } else {
            let trace = self.trace.insert(parser.trace(
                grammar,
                sets,
                tokens,
                &self.request.options,
                budget,
            )?);
            self.outcome = trace.outcome().clone();
        }
        Ok(())
    }

    /// A table with no conflict accepts every sentence. Any other is checked by Earley, as far as
    /// its limit allows.
    fn is_wrongly_rejected(&self, budget: &Budget) -> bool {
        let may_be_wrong =
            !self.outcome.accepted() && self.table().is_some_and(|table| !table.is_member());
        // Nobody asked for this parse, so it must stay quick.
        const MOST_ITEMS: usize = 200_000;
        let budget = &budget
            .clone()
            .with(Limit::Earley, budget.max(Limit::Earley).min(MOST_ITEMS));
        let earley = || {
            earley::parse(
                &self.analysis.grammar,
                &self.analysis.sets,
                self.input.terminals(),
                budget,
            )
        };
        may_be_wrong
            && self.input.strays().is_empty()
            && matches!(earley(), Ok(earley::Outcome::Accepted(_)))
    }

    pub fn names(&self) -> Names<'_> {
        self.analysis.names()
    }

    pub fn table(&self) -> Option<Table<'_>> {
        self.analysis.ready(self.method)?.ok()
    }

    pub fn accepted(&self) -> bool {
        self.outcome.accepted() && self.input.strays().is_empty()
    }

    pub fn text_at(&self, span: Span) -> &str {
        &self.request.text[span.range()]
    }

    /// The value of the whole input.
    pub fn value(&self) -> Option<f64> {
        self.values.as_ref().filter(|_| self.accepted())?.of(*self
            .valued_trace()?
            .tree()
            .roots()
            .first()?)
    }

    /// A token's terminal, with its text where that differs: `id:x`.
    pub fn token(&self, position: usize) -> Text {
        let (names, text) = (self.names(), self.text_at(self.input.span(position)));
        match self.input.terminals().get(position) {
            None => names.of(names.grammar.end_marker()),
            Some(&id) if names.grammar.text(id) == text => names.of(id),
            Some(&id) => say!(names, "{}:{}", id, excerpt(text)),
        }
    }

    /// A node's symbol, with its token's text or its value.
    pub fn label(&self, trace: &Trace, node: NodeId) -> Text {
        let symbol = self.names().of(trace.tree()[node].symbol());
        match (
            trace.tree()[node].token(),
            self.values.as_ref().and_then(|values| values.of(node)),
        ) {
            (Some(position), _) => self.token(position),
            (None, Some(value)) => text!("{}={}", symbol, number(value)),
            _ => symbol,
        }
    }

    pub fn figure(&self, trace: &Trace) -> Figure {
        Figure(
            trees::rows(trace.tree())
                .map(|(row, depth)| (depth, row.label(|node| self.label(trace, node))))
                .collect(),
        )
    }

    /// The whole parse: tokens, trace, tree, derivation and verdict.
    pub fn blocks(&self) -> Vec<Block<'_>> {
        let mut blocks = Vec::new();
        if !self.request.quiet {
            const MOST_TOKENS: usize = 1000;
            let total = self.input.terminals().len();
            let tokens = super::names::string(
                (0..total.min(MOST_TOKENS)).map(|position| self.token(position)),
            );
            blocks.push(Block::Paragraph(match total > MOST_TOKENS {
                true => msg!("parsed-first-tokens", tokens, total),
                false => msg!("parsed-tokens", tokens),
            }));
        }
        if let Some(trace) = &self.trace {
            blocks.extend(self.replay_notice().map(Block::Paragraph));
            blocks.push(Block::Table(steps::table(
                self,
                trace,
                steps::Reader::Person,
            )));
            if self.accepted() {
                blocks.push(Block::Trees(vec![(
                    msg!("parsed-tree-title"),
                    self.figure(trace),
                )]));
                blocks.extend(derivation::blocks(self, trace));
            }
        }
        blocks.push(Block::Paragraph(self.verdict()));
        blocks
    }
}

fn excerpt(text: &str) -> Text {
    clip(
        &Text::quoted(&text.chars().take(40).collect::<String>()),
        24,
    )
}

/// Whether a value is a whole number that a float holds exactly.
pub fn is_exact_integer(value: f64) -> bool {
    value.fract() == 0.0 && value.abs() <= 2f64.powi(53)
}

/// A value to 15 digits, so that 0.1 + 0.2 shows as 0.3; whole numbers that a float holds exactly
/// show whole.
pub fn number(value: f64) -> Text {
    let rounded: f64 = format!("{value:.14e}").parse().unwrap_or(value);
    let text = match value.abs() {
        _ if is_exact_integer(value) => value.to_string(),
        1e-6..1e15 => rounded.to_string(),
        _ => format!("{rounded:e}"),
    };
    Text::new(text, Role::Value)
}
