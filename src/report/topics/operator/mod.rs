//! Operator precedence: its sets, table and functions, and its parse.

mod drills;
mod parse;
mod reasons;
mod table;

use std::sync::Arc;

use parsewalk::budget::Budget;
use parsewalk::operator::{Obstacle, OperatorGrammar, Table};
use parsewalk::transform::Step;

use self::reasons::Relations;
use super::{Chapter, Refusal, Takes, Topic};
use crate::report::analysis::Analysis;
use crate::report::words::{Phrase, msg, sentences};

pub const TABLE: Topic = Topic {
    key: "op-table",
    name: Phrase("operator-table-name"),
    summary: Phrase("operator-table-summary"),
    chapter: Chapter::Sets,
    takes: Takes::Nothing,
    example: "operator",
    work_out: |request, budget| {
        Ok(Box::new(table::TableSheet::new(
            relations(request.analysis, budget)?,
            budget,
        )?))
    },
};

pub const PARSE: Topic = Topic {
    key: "op-parse",
    name: Phrase("operator-parse-name"),
    summary: Phrase("operator-parse-summary"),
    chapter: Chapter::Parsing,
    takes: Takes::Input,
    example: "operator",
    work_out: |request, budget| {
        parse::worksheet(
            relations(request.analysis, budget)?,
            request.text.unwrap_or_default(),
            budget,
        )
    },
};

fn relations(analysis: Arc<Analysis>, budget: &Budget) -> Result<Relations, Refusal> {
    let grammar = OperatorGrammar::new(&analysis.grammar)
        .map_err(|obstacle| unsuited(&analysis, obstacle))?;
    let table = Table::new(grammar, budget)?;
    Ok(Relations::new(analysis, table))
}

fn unsuited(analysis: &Analysis, obstacle: Obstacle) -> Refusal {
    let (names, grammar) = (analysis.names(), &analysis.grammar);
    let (reason, step) = match obstacle {
        Obstacle::Neighbours(place) => {
            let (production, body) = (place.production, &grammar[place.production].body);
            let (left, right) = (body[place.dot()], body[place.dot() + 1]);
            (
                msg!(names; "operator-neighbours", production, left, right),
                None,
            )
        }
        Obstacle::EmptyBody(production) => {
            let reason = msg!(names; "operator-empty-body", production);
            match analysis.sets.nullable(grammar.start()) {
                true => (sentences([reason, msg!("operator-empty-sentence")]), None),
                false => (reason, Some(Step::Epsilon)),
            }
        }
    };
    Refusal::Unsuited { reason, step }
}
