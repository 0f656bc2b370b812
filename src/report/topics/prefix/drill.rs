//! Practice: the valid items of a prefix.

use std::sync::Arc;

use parsewalk::grammar::{Item, Symbol};
use parsewalk::lr::{self, StateId, Table};
use parsewalk::practice::{Claim, Question};
use parsewalk::viable::Path;

use super::validity::{ending, why_not_valid, why_valid};
use crate::report::analysis::Analysis;
use crate::report::listing;
use crate::report::practice::{Asked, Attempt, unreadable};
use crate::report::text::{Mark, Text};
use crate::report::topics::{AnswerForm, Drill, Marks};
use crate::report::words::{msg, sentences};

const MOST_QUESTIONS: usize = 12;
const MOST_GIVEN: usize = 500;
const MOST_MISTAKES: usize = 6;

struct ValidItems {
    analysis: Arc<Analysis>,
    prefix: Vec<Symbol>,
    path: Path,
    /// The last edge of the path.
    edge: (StateId, Symbol, StateId),
}

/// The student's own prefix if it is viable, and then the shortest prefix of each state, the
/// deepest first.
pub fn for_prefixes(analysis: &Arc<Analysis>, own: &[Symbol]) -> Vec<Box<dyn Drill>> {
    let Some(automaton) = analysis.ready_lr(lr::Method::Lr0).map(Table::automaton) else {
        return Vec::new();
    };
    let others = automaton
        .states()
        .take(MOST_QUESTIONS)
        .rev()
        .map(|state| automaton.prefix(&analysis.grammar, state));
    let drill = |prefix: Vec<Symbol>| {
        let path = Path::new(automaton, &prefix);
        let edge = (
            *path.states().iter().nth_back(1)?,
            *prefix.last()?,
            path.end()?,
        );
        Some(Box::new(ValidItems {
            analysis: analysis.clone(),
            prefix,
            path,
            edge,
        }) as Box<dyn Drill>)
    };
    [own.to_vec()]
        .into_iter()
        .chain(others.filter(|other| other != own))
        .filter_map(drill)
        .collect()
}

fn items(claims: impl IntoIterator<Item = Claim>) -> Vec<Item> {
    claims
        .into_iter()
        .filter_map(|claim| {
            if let Claim::Item(item, _) = claim {
                Some(item)
            } else {
                None
            }
        })
        .collect()
}

impl ValidItems {
    fn table(&self) -> &Table {
        self.analysis
            .ready_lr(lr::Method::Lr0)
            .expect("a drill is made only with the table at hand")
    }

    fn mistake(&self, label: Text, item: Item, reason: Text) -> Text {
        sentences([
            msg!(
                self.analysis.names(); "exam-mistake",
                label = label.marked(Mark::Conflict),
                part = item
            ),
            reason,
        ])
    }
}

impl Drill for ValidItems {
    fn question(&self) -> Text {
        msg!(
            "prefix-drill-question",
            prefix = ending(&self.analysis.names(), &self.prefix)
        )
    }

    fn instruction(&self) -> Text {
        msg!("exam-form-items")
    }

    fn form(&self) -> AnswerForm {
        AnswerForm::Lines
    }

    fn given(&self) -> Vec<Text> {
        let productions = self.analysis.grammar.all_productions().take(MOST_GIVEN);
        productions
            .map(|id| listing::numbered(&self.analysis.names(), id))
            .collect()
    }

    fn hint(&self) -> Text {
        sentences([
            msg!("prefix-drill-hint"),
            msg!("exam-size-of-items", count = self.solution().len()),
        ])
    }

    fn solution(&self) -> Vec<Text> {
        let closure = self
            .table()
            .automaton()
            .closure(&self.analysis.grammar, self.edge.2);
        closure
            .iter()
            .map(|entry| self.analysis.names().of(entry.item))
            .collect()
    }

    /// The valid items are the kernel of the last goto, and the rest of its closure.
    fn mark(&self, answer: &str, attempt: Attempt) -> Marks {
        let (analysis, (from, on, to)) = (&*self.analysis, self.edge);
        let mark = |question| {
            Asked {
                analysis,
                table: Some(self.table()),
                question,
            }
            .mark(answer)
        };
        let (kernel, closure) = match (mark(Question::Goto(from, on)), mark(Question::Closure(to)))
        {
            (Ok(kernel), Ok(closure)) => (kernel, closure),
            (Err(fault), _) | (_, Err(fault)) => return Marks::Unreadable(unreadable(&fault)),
        };
        let (extra, missing) = (
            items(closure.extra),
            items(kernel.missing.into_iter().chain(closure.missing)),
        );
        let why_extra = |&item| {
            self.mistake(
                msg!("exam-extra"),
                item,
                why_not_valid(analysis, &self.prefix, item),
            )
        };
        let why_missing = |&item| {
            self.mistake(
                msg!("exam-missing"),
                item,
                why_valid(analysis, self.table(), &self.path, item).unwrap_or_default(),
            )
        };
        Marks::Wrong(match (attempt, extra.first()) {
            _ if extra.is_empty() && missing.is_empty() => return Marks::Right(Vec::new()),
            (Attempt::First, Some(item)) => vec![msg!("exam-extra-item"), why_extra(item)],
            (Attempt::First, None) => vec![msg!("exam-missing-item"), msg!("prefix-drill-hint")],
            (Attempt::Later, _) => extra
                .iter()
                .map(why_extra)
                .chain(missing.iter().map(why_missing))
                .take(MOST_MISTAKES)
                .collect(),
        })
    }
}
