//! From a text to a grammar: choose the reader, run it, number the rules, and look for mistakes.

use super::findings::{Fault, FaultKind};
use super::log::Log;
use super::reading::{Notation, Options, ReadError, Reading};
use super::{antlr, cup, detect, foreign, javacc, jflap, lint, native, yacc};
use crate::budget::{Budget, Limit};
use crate::grammar::{BuildError, Draft, Grammar, Span};

/// Reads a grammar in any notation.
pub fn read(text: &str, options: &Options, budget: &Budget) -> Result<Reading, ReadError> {
    budget.check(Limit::Bytes, text.len())?;
    let mut log = Log::new(text, budget, options.start.as_deref());
    let (draft, notation) = match detect::notation(text, options) {
        Some(Notation::Yacc) => (yacc::read(&mut log)?, Notation::Yacc),
        Some(Notation::JavaCc) => (javacc::read(&mut log)?, Notation::JavaCc),
        Some(Notation::Jflap) => (jflap::read(&mut log)?, Notation::Jflap),
        Some(Notation::Cup) => (cup::read(&mut log)?, Notation::Cup),
        Some(Notation::Antlr) => (
            antlr::read(&mut log, options.lexer_grammar.as_deref())?,
            Notation::Antlr,
        ),
        Some(other) if !Notation::ALL.contains(&other) => {
            return Err(foreign::refusal(text, other));
        }
        forced => native::read(&mut log, forced, options.hint)?,
    };
    let grammar = build(draft, &mut log)?;
    lint::lint(&grammar, notation, &mut log);
    Ok(log.into_reading(grammar, notation))
}

fn build(mut draft: Draft, log: &mut Log) -> Result<Grammar, ReadError> {
    if let Some(start) = log.forced_start {
        draft.start = Some(start.into());
        log.start_span = None;
    }
    if log.faults.is_empty() {
        match draft.build(log.budget) {
            Ok(grammar) => return Ok(grammar),
            Err(BuildError::Stopped(stopped)) => return Err(stopped.into()),
            Err(BuildError::NoRules) => log.fault(Span::default(), FaultKind::NoRules),
            Err(BuildError::Undefined(name)) => {
                let first = draft.rules[0].head.clone();
                log.faults.push(Fault {
                    span: log.start_span,
                    kind: FaultKind::UnknownStart { name, first },
                });
            }
        }
    }
    log.faults.sort_by_key(|fault| fault.span);
    log.faults.dedup();
    Err(ReadError::Faults(std::mem::take(&mut log.faults)))
}
