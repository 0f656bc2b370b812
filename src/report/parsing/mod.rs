//! One input parsed by one method, and the words for how that went.

pub mod book;
pub mod derivation;
pub mod steps;

use std::sync::Arc;

use parsewalk::budget::{Budget, Limit, Stopped};
use parsewalk::grammar::{Span, Symbol};
use parsewalk::parse::earley::{self, Forest, TreeCount};
use parsewalk::parse::{
    Input, NodeId, Options, Outcome, Parser, SyntaxError, Trace, ValueFault, Values,
};

use super::analysis::{Analysis, Table};
use super::diagnostics::{Diagnostic, Severity};
use super::doc::{Block, Figure};
use super::layout::clip;
use super::methods::Method;
use super::names::{Names, say, terminal};
use super::spelling::nearest;
use super::text::{Mark, Role, Text, grouped, text};
use super::words::{all_of, msg, sentences};
use super::{classes, trees};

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

    /// Why the table rejects an input that the grammar derives.
    pub fn derivable_notice(&self) -> Option<Text> {
        let table = self.table().filter(|_| self.is_derivable)?;
        let has_settled = matches!(table, Table::Lr(table) if !table.settled().is_empty());
        let cause = match (table.conflicts(), has_settled) {
            (0, _) => msg!("parsed-lost-to-precedence"),
            (_, false) => msg!("parsed-lost-to-conflict"),
            (_, true) => msg!("parsed-lost-to-either"),
        };
        Some(sentences([
            msg!("parsed-derivable"),
            cause,
            msg!("parsed-try-earley"),
        ]))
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

    /// Why an accepted input has no value, or a part of it has none.
    pub fn value_fault(&self) -> Option<Text> {
        if self.accepted() && self.analysis.grammar.has_values() && self.valued_trace().is_none() {
            return Some(msg!("parsed-value-tree-too-large"));
        }
        let (node, fault) = self.values.as_ref().filter(|_| self.accepted())?.fault()?;
        let node = &self.valued_trace()?.tree()[node];
        // A token has no action, so its only fault is to be too large a number.
        let Some(production) = node.production().map(|id| self.names().of(id)) else {
            return Some(msg!("parsed-value-number-too-large"));
        };
        match fault {
            ValueFault::DivisionByZero => Some(msg!("parsed-value-division", production)),
            ValueFault::Overflow => Some(msg!("parsed-value-overflow", production)),
            ValueFault::NotReal => Some(msg!("parsed-value-not-real", production)),
            ValueFault::NotANumber => Some(msg!("parsed-value-not-a-number", production)),
            _ if self.value().is_some() => None,
            ValueFault::NoOperand(n) => Some(msg!(
                "parsed-value-no-operand",
                operand = format!("${n}"),
                production
            )),
            _ => Some(msg!("parsed-value-skipped", production)),
        }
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

    /// "At token 3, found *, but expected ( or id."
    pub fn syntax_error(&self, error: &SyntaxError) -> Text {
        let names = self.names();
        let (count, number) = (error.position, error.position + 1);
        let (found, expected) = (self.token(error.position), names.any_of(&error.expected));
        match (
            error.found == names.grammar.end_marker(),
            error.expected.is_empty(),
        ) {
            (true, false) => msg!("parsed-ends-early", count, expected),
            (true, true) => msg!("parsed-ends-stuck", count),
            (false, false) => msg!("parsed-unexpected", number, found, expected),
            (false, true) => msg!("parsed-stuck", number, found),
        }
    }

    /// How to type a terminal by its name. A lexer of JavaCC or ANTLR needs `<NAME>`.
    fn typed(&self, name: &str) -> String {
        let is_token = |text: &str| {
            let input = self
                .analysis
                .lexer()
                .ok()
                .and_then(|lexer| lexer.scan(text, &Budget::default()).ok());
            input.is_some_and(|input| input.strays().is_empty())
        };
        let bracketed = format!("<{name}>");
        if !is_token(name) && is_token(&bracketed) {
            bracketed
        } else {
            name.to_owned()
        }
    }

    /// What is wrong with the input, in the order of its text.
    pub fn errors(&self) -> Vec<Diagnostic> {
        let error = |span, message, fix| Diagnostic::new(Severity::Error, Some(span), message, fix);
        let (names, grammar) = (self.names(), &self.analysis.grammar);
        let known = msg!(
            "parsed-known-terminals",
            terminals = all_of(grammar.terminals().map(|id| names.member(id)), 12)
        );
        let strays = self.input.strays().iter().map(|stray| {
            let text = self.text_at(stray.span);
            let shown = excerpt(text).marked(Mark::Strong);
            if stray.is_unused_token {
                let message = msg!("parsed-unused-token", text = shown);
                return error(stray.span, message, msg!("parsed-unused-token-fix"));
            }
            if text.trim().is_empty() {
                return error(
                    stray.span,
                    msg!("parsed-white-space"),
                    msg!("parsed-white-space-fix"),
                );
            }
            if let Some(Symbol::Nonterminal(_)) = grammar.symbol(text) {
                let message = msg!("parsed-nonterminal", text = shown);
                return error(stray.span, message, msg!("parsed-nonterminal-fix"));
            }
            let message = match nearest(text, grammar.terminals().map(|id| grammar.text(id))) {
                Some(name) => msg!(
                    "parsed-no-terminal-but-near",
                    text = shown,
                    near = terminal(&self.typed(name))
                ),
                None => msg!("parsed-no-terminal", text = shown),
            };
            error(
                stray.span,
                message,
                if grammar.terminals().len() > 0 {
                    known.clone()
                } else {
                    Text::default()
                },
            )
        });
        let syntax = self.outcome.errors.iter().map(|found| {
            error(
                self.input.span(found.position),
                self.syntax_error(found),
                Text::default(),
            )
        });
        let mut all: Vec<_> = strays.chain(syntax).collect();
        all.sort_by_key(|error| error.span);
        all
    }

    /// What the reader should know about how the input was read and parsed.
    pub fn cautions(&self) -> Vec<Text> {
        let mut cautions = Vec::new();
        if self.input.is_scanner_output() {
            cautions.push(msg!("parsed-scanner-output"));
        }
        if let Some(table) = self.table().filter(|table| table.conflicts() > 0) {
            let (method, conflicts) = (self.method, classes::conflicts(table));
            cautions.push(match method {
                Method::Ll1 => msg!("parsed-ll-conflicts", method, conflicts),
                _ => msg!("parsed-lr-conflicts", method, conflicts),
            });
        }
        if self.method == Method::Earley && self.request.options.recover && !self.accepted() {
            cautions.push(msg!("parsed-earley-no-recovery"));
        }
        if self.forest.as_ref().is_some_and(Forest::is_ambiguous)
            && !self.analysis.grammar.declarations().levels.is_empty()
        {
            cautions.push(msg!("parsed-earley-no-precedence"));
        }
        cautions
    }

    pub fn replay_notice(&self) -> Option<Text> {
        (self.method == Method::Earley && self.trace.is_some())
            .then(|| msg!("parsed-earley-replay"))
    }

    pub fn loop_named(&self) -> Option<Text> {
        let (names, looped) = (self.names(), self.outcome.looped.as_ref()?);
        let productions = all_of(looped.productions.iter().map(|&id| names.of(id)), 6);
        let token = self.token(looped.position);
        Some(match self.method {
            Method::Ll1 => msg!("parsed-loop-left-recursion", productions, token),
            _ => msg!("parsed-loop", productions, token),
        })
    }

    pub fn verdict(&self) -> Text {
        sentences(
            [self.outcome_in_words()]
                .into_iter()
                .chain(self.derivable_notice()),
        )
    }

    fn outcome_in_words(&self) -> Text {
        let method = self.method;
        if let Some(looped) = self.loop_named() {
            let verdict = msg!("parsed-word-stopped").marked(Mark::Conflict);
            return sentences([msg!("parsed-under", verdict, method), looped]);
        }
        if let [first, others @ ..] = self.errors().as_slice() {
            let verdict = msg!("parsed-word-rejected").marked(Mark::Conflict);
            let more = (!others.is_empty())
                .then(|| msg!("parsed-errors-in-all", count = others.len() + 1));
            return sentences(
                [msg!("parsed-by", verdict, method), first.message.clone()]
                    .into_iter()
                    .chain(more),
            );
        }
        let trees = self.forest.as_ref().map(|forest| match forest.count() {
            TreeCount::Exactly(1) => msg!("parsed-one-tree"),
            TreeCount::Exactly(trees) => msg!("parsed-trees", count = grouped(trees as usize)),
            TreeCount::Many => msg!("parsed-very-many-trees"),
            TreeCount::Infinite => msg!("parsed-infinite-trees"),
        });
        let value = self
            .value()
            .map(|value| msg!("parsed-value", value = number(value)));
        let accepted = msg!(
            "parsed-by",
            verdict = msg!("parsed-word-accepted").marked(Mark::Good),
            method
        );
        sentences(
            [Some(accepted), trees, value, self.value_fault()]
                .into_iter()
                .flatten(),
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
