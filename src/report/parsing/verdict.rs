//! The words for how a parse ended: its verdict, its errors, and what to beware of.

use parsewalk::budget::Budget;
use parsewalk::grammar::Symbol;
use parsewalk::parse::earley::{Forest, TreeCount};
use parsewalk::parse::{SyntaxError, ValueFault};

use super::{Parsed, excerpt, number};
use crate::report::analysis::Table;
use crate::report::classes;
use crate::report::diagnostics::{Diagnostic, Severity};
use crate::report::methods::Method;
use crate::report::names::terminal;
use crate::report::spelling::nearest;
use crate::report::text::{Mark, Text, grouped};
use crate::report::words::{all_of, msg, sentences};

impl Parsed {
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
}
