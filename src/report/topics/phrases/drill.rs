//! Practice: the phrases of a form, its simple phrases, its handle and its prime phrases.

use std::sync::Arc;

use parsewalk::budget::Budget;
use parsewalk::forms::{self, Phrase};
use parsewalk::grammar::Symbol;

use super::parsed_form::{Kind, ParsedForm};
use super::{SYMBOLS_IN_DOCUMENT, SYMBOLS_ON_SCREEN, read_error, reasons};
use crate::report::practice::Attempt;
use crate::report::text::{Mark, Text};
use crate::report::topics::{AnswerForm, Drill, Marks};
use crate::report::words::{msg, sentences};
use crate::report::{listing, picture};

/// Nobody would type the phrases of a larger tree.
const MOST_NODES: usize = 300;
const MOST_GIVEN: usize = 500;
const MOST_MISTAKES: usize = 6;
const COMMAS: [char; 3] = [',', '，', '、'];

struct FindPhrases {
    parsed: Arc<ParsedForm>,
    kind: Kind,
}

/// A question for each kind of phrase that the form has.
pub fn about(parsed: &Arc<ParsedForm>) -> Vec<Box<dyn Drill>> {
    let is_short = parsed.tree.tree().size() <= MOST_NODES
        && parsed.form.symbols().len() <= SYMBOLS_IN_DOCUMENT;
    let kinds = Kind::ALL
        .into_iter()
        .filter(|&kind| is_short && !parsed.of_kind(kind).is_empty());
    kinds
        .map(|kind| {
            Box::new(FindPhrases {
                parsed: parsed.clone(),
                kind,
            }) as Box<dyn Drill>
        })
        .collect()
}

impl FindPhrases {
    fn has_one_answer(&self) -> bool {
        matches!(self.kind, Kind::Handle | Kind::LeftmostPrime)
    }

    fn definition(&self) -> Text {
        match self.kind {
            Kind::Any => msg!("phrases-define-all"),
            Kind::Simple => msg!("phrases-define-simple"),
            Kind::Handle => msg!("phrases-define-handle"),
            Kind::Prime | Kind::LeftmostPrime => msg!("phrases-define-prime"),
        }
    }

    fn read(&self, line: &str) -> Result<Vec<Symbol>, Text> {
        let grammar = &*self.parsed.analysis.grammar;
        // Names come first, since a token's pattern may match them too.
        if let Some(symbols) = line
            .split_whitespace()
            .map(|name| grammar.symbol(name))
            .collect()
        {
            return Ok(symbols);
        }
        let line = if line.trim() == "eps" { "" } else { line };
        let lexer = self
            .parsed
            .analysis
            .lexer()
            .map_err(|_| msg!("exam-unreadable"))?;
        match forms::read(grammar, lexer, line, &Budget::default()) {
            Ok(form) => Ok(form.symbols().to_vec()),
            Err(error) => Err(read_error(&self.parsed.names(), line, error)),
        }
    }

    fn mistake(&self, label: Text, symbols: &[Symbol], reason: Text) -> Text {
        let part = self.parsed.names().shortened(symbols, SYMBOLS_ON_SCREEN);
        sentences([
            msg!("exam-mistake", label = label.marked(Mark::Conflict), part),
            reason,
        ])
    }

    fn extra(&self, symbols: &[Symbol]) -> Text {
        let parsed = &*self.parsed;
        let equal: Vec<&Phrase> = parsed
            .phrases
            .all()
            .iter()
            .filter(|it| parsed.symbols(it) == symbols)
            .collect();
        let is_part = symbols.is_empty()
            || parsed
                .form
                .symbols()
                .windows(symbols.len())
                .any(|part| part == symbols);
        let reason = match equal.first() {
            _ if equal.iter().any(|phrase| parsed.is(self.kind, phrase)) => {
                msg!("phrases-drill-too-often")
            }
            Some(phrase) => reasons::why(parsed, self.kind, phrase),
            None if is_part => msg!("phrases-drill-no-node"),
            None => msg!("phrases-drill-no-part"),
        };
        self.mistake(msg!("exam-extra"), symbols, reason)
    }

    fn missing(&self, phrase: &Phrase) -> Text {
        self.mistake(
            msg!("exam-missing"),
            self.parsed.symbols(phrase),
            reasons::why(&self.parsed, self.kind, phrase),
        )
    }
}

impl Drill for FindPhrases {
    fn question(&self) -> Text {
        let form = self
            .parsed
            .spelled(0..self.parsed.form.symbols().len(), SYMBOLS_IN_DOCUMENT);
        match self.kind {
            Kind::Any => msg!("phrases-ask-all", form),
            Kind::Simple => msg!("phrases-ask-simple", form),
            Kind::Handle => msg!("phrases-ask-handle", form),
            Kind::Prime => msg!("phrases-ask-prime", form),
            Kind::LeftmostPrime => msg!("phrases-ask-leftmost-prime", form),
        }
    }

    fn instruction(&self) -> Text {
        if self.has_one_answer() {
            msg!("phrases-drill-one")
        } else {
            msg!("phrases-drill-many")
        }
    }

    fn form(&self) -> AnswerForm {
        if self.has_one_answer() {
            AnswerForm::Line
        } else {
            AnswerForm::Lines
        }
    }

    /// The student draws the tree, unless there are several to choose from.
    fn given(&self) -> Vec<Text> {
        let (names, mut lines) = (self.parsed.names(), Vec::new());
        if self.parsed.is_ambiguous() {
            lines.push(msg!("parsed-tree-title").marked(Mark::Strong));
            lines.extend(
                picture::outline(&self.parsed.figure(&[]))
                    .iter()
                    .chain([Text::default()]),
            );
        }
        lines.extend(
            names
                .grammar
                .productions()
                .take(MOST_GIVEN)
                .map(|id| listing::numbered(&names, id)),
        );
        lines
    }

    fn hint(&self) -> Text {
        let count = self.parsed.of_kind(self.kind).len();
        sentences(
            [self.definition()]
                .into_iter()
                .chain((!self.has_one_answer()).then(|| msg!("phrases-drill-count", count))),
        )
    }

    fn solution(&self) -> Vec<Text> {
        let phrases = self.parsed.of_kind(self.kind);
        phrases
            .iter()
            .map(|phrase| {
                self.parsed
                    .spelled(phrase.range.clone(), SYMBOLS_IN_DOCUMENT)
            })
            .collect()
    }

    /// Each line of the answer takes one phrase with its symbols. What is left on either side is
    /// wrong.
    fn mark(&self, answer: &str, attempt: Attempt) -> Marks {
        let (mut missing, mut extra) = (self.parsed.of_kind(self.kind), Vec::new());
        let has_empty = missing.iter().any(|phrase| phrase.range.is_empty());
        // Commas separate phrases too, unless they can be a part of one.
        let grammar = &*self.parsed.analysis.grammar;
        let form = self.parsed.form.symbols();
        let is_comma_free = !form
            .iter()
            .any(|&symbol| grammar.name(symbol).contains(COMMAS));
        let lines = answer.split(|c| c == '\n' || is_comma_free && COMMAS.contains(&c));
        for line in lines.filter(|line| !line.trim().is_empty()) {
            let symbols = match self.read(line) {
                Ok(symbols) => symbols,
                Err(fault) => {
                    return Marks::Unreadable(sentences([fault, msg!("exam-try-not-counted")]));
                }
            };
            match missing
                .iter()
                .position(|phrase| self.parsed.symbols(phrase) == symbols)
            {
                Some(found) => _ = missing.remove(found),
                // Books differ on whether two ε side by side are one phrase or two.
                None if symbols.is_empty() && has_empty && !self.has_one_answer() => {}
                None => extra.push(symbols),
            }
        }
        Marks::Wrong(match (attempt, extra.first()) {
            _ if extra.is_empty() && missing.is_empty() => return Marks::Right(Vec::new()),
            (Attempt::First, Some(symbols)) => vec![self.extra(symbols)],
            (Attempt::First, None) => vec![msg!("phrases-drill-missing"), self.definition()],
            (Attempt::Later, _) => {
                let extra = extra.iter().map(|symbols| self.extra(symbols));
                extra
                    .chain(missing.iter().map(|phrase| self.missing(phrase)))
                    .take(MOST_MISTAKES)
                    .collect()
            }
        })
    }
}
