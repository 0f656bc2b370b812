//! What is practised: the questions, what is given with each, and the marking.

use std::sync::Arc;

use parsewalk::budget::Budget;
use parsewalk::grammar::Symbol;
use parsewalk::lr;
use parsewalk::notation::{self, Options};
use parsewalk::practice::{self, Question};
use parsewalk::transform::{Stage, Step};

use crate::report::analysis::Analysis;
use crate::report::items::{self, ItemSet};
use crate::report::methods::Method;
use crate::report::parsing::{Parsed, steps};
use crate::report::practice::{Asked, Attempt, rewrite_hint, rewrite_task, unreadable};
use crate::report::text::{Mark, Text, text};
use crate::report::topics::{AnswerForm, Drill, Marks};
use crate::report::words::msg;
use crate::report::{diagnostics, languages, listing, transforms};

/// So many productions or items are given beside a question.
const MOST_GIVEN: usize = 500;

pub enum Exam {
    Questions {
        analysis: Arc<Analysis>,
        method: Option<lr::Method>,
        questions: Vec<Question>,
        /// For questions about moves: the parse, and the step of the first.
        parse: Option<(Arc<Parsed>, usize)>,
    },
    /// Each step, with the stages that we take for it, of which there is at least one.
    Rewrites(Vec<(Step, Vec<Stage>)>),
    Drills(Vec<Box<dyn Drill>>),
}

impl Exam {
    pub fn len(&self) -> usize {
        match self {
            Exam::Questions { questions, .. } => questions.len(),
            Exam::Rewrites(rewrites) => rewrites.len(),
            Exam::Drills(drills) => drills.len(),
        }
    }

    fn by_kind<T>(
        &self,
        index: usize,
        asked: impl FnOnce(Asked) -> T,
        rewrite: impl FnOnce(Step, &[Stage]) -> T,
        drill: impl FnOnce(&dyn Drill) -> T,
    ) -> T {
        match self {
            Exam::Questions {
                analysis,
                method,
                questions,
                ..
            } => asked(Asked {
                analysis,
                table: method.and_then(|method| analysis.ready_lr(method)),
                question: questions[index],
            }),
            Exam::Rewrites(rewrites) => rewrite(rewrites[index].0, &rewrites[index].1),
            Exam::Drills(drills) => drill(&*drills[index]),
        }
    }

    /// The question, and how to write its answer.
    pub fn prompt(&self, index: usize) -> (Text, Text) {
        let question = |asked: &Asked| match asked.table {
            Some(table) => msg!(
                "exam-under-method",
                question = asked.prompt(),
                method = Method::Lr(table.method())
            ),
            None => asked.prompt(),
        };
        self.by_kind(
            index,
            |asked| (question(&asked), asked.form()),
            |step, _| (rewrite_task(step), msg!("exam-form-rewrite")),
            |drill| (drill.question(), drill.instruction()),
        )
    }

    pub fn form(&self, index: usize) -> AnswerForm {
        let of = |asked: Asked| match (asked.question, asked.examiner().blanks(asked.question)) {
            (Question::Closure(_) | Question::Goto(..), _) => AnswerForm::Lines,
            (_, blanks) if blanks.is_empty() => AnswerForm::Line,
            (_, blanks) => AnswerForm::Blanks(
                blanks
                    .into_iter()
                    .map(|column: Symbol| asked.analysis.names().of(column))
                    .collect(),
            ),
        };
        self.by_kind(index, of, |_, _| AnswerForm::Lines, |drill| drill.form())
    }

    pub fn hint(&self, index: usize) -> Text {
        self.by_kind(
            index,
            |asked| asked.hint(),
            |_, stages| rewrite_hint(stages),
            |drill| drill.hint(),
        )
    }

    pub fn solution(&self, index: usize) -> Vec<Text> {
        self.by_kind(
            index,
            |asked| asked.solution(),
            |_, stages| transforms::rule_lines(&stages[stages.len() - 1].after.to_draft().rules),
            |drill| drill.solution(),
        )
    }

    /// What the student needs to work from, and no more.
    pub fn given(&self, index: usize) -> Vec<Text> {
        let heading = |title: Text| title.marked(Mark::Strong);
        let of = |asked: Asked| {
            let (names, grammar, mut lines) =
                (asked.analysis.names(), &asked.analysis.grammar, Vec::new());
            if let Exam::Questions {
                parse: Some((parsed, first)),
                ..
            } = self
                && let Some(trace) = &parsed.trace
            {
                lines.push(text!(
                    "{} {}",
                    heading(msg!("trace-stack")),
                    steps::stack(parsed, trace, first + index, 12, steps::Reader::Person)
                ));
                lines.push(text!(
                    "{} {}",
                    heading(msg!("trace-input")),
                    steps::remaining(parsed, trace.steps()[first + index].position(), 12)
                ));
                lines.push(Text::default());
            }
            if let (
                Question::LrRow(state)
                | Question::Closure(state)
                | Question::Goto(state, _)
                | Question::LrMove(state, _),
                Some(table),
            ) = (asked.question, asked.table)
            {
                let (mut set, kernel_only) = (
                    ItemSet::new(asked.analysis, table, state),
                    asked.question == Question::Closure(state),
                );
                if matches!(asked.question, Question::Closure(_) | Question::Goto(..))
                    && !asked.examiner().wants_lookaheads()
                {
                    set.lookaheads = None;
                }
                lines.push(heading(if kernel_only {
                    msg!("exam-kernel-of", state)
                } else {
                    state.into()
                }));
                let len = if kernel_only {
                    table.automaton().kernel(state).len()
                } else {
                    set.items.len()
                };
                lines.extend((0..len.min(MOST_GIVEN)).map(|item| {
                    let goto = items::transition(&names, table, state, set.items[item].item)
                        .filter(|_| asked.question == Question::LrRow(state));
                    text!(
                        "{}{}",
                        set.line(&names, item),
                        goto.map(|(_, to)| text!("  ⇒ {}", to)).unwrap_or_default()
                    )
                }));
                lines.push(Text::default());
            }
            let productions = grammar.all_productions().skip(usize::from(
                asked.table.is_none() && !grammar.has_own_augmentation(),
            ));
            lines.extend(
                productions
                    .take(MOST_GIVEN)
                    .map(|id| listing::numbered(&names, id)),
            );
            lines
        };
        self.by_kind(
            index,
            of,
            |_, stages| transforms::rule_lines(&stages[0].before.to_draft().rules),
            |drill| drill.given(),
        )
    }

    pub fn mark(&self, index: usize, answer: &str, attempt: Attempt, budget: &Budget) -> Marks {
        let question = |asked: Asked| match asked.mark(answer) {
            Err(fault) => Marks::Unreadable(unreadable(&fault)),
            Ok(marking) if marking.is_right() => Marks::Right(Vec::new()),
            Ok(marking) => Marks::Wrong(asked.feedback(&marking, attempt)),
        };
        let rewrite = |step, stages: &[Stage]| match notation::read(
            &practice::respell_empty(&stages[0].before, answer),
            &Options::default(),
            budget,
        ) {
            Err(error) => Marks::Unreadable(
                diagnostics::of_error(&error)
                    .into_iter()
                    .next()
                    .map(|fault| fault.sentence())
                    .unwrap_or_default(),
            ),
            Ok(reading) => {
                match practice::mark_rewrite(&stages[0].before, step, &reading.grammar, budget) {
                    Err(stopped) => Marks::Unreadable(stopped.into()),
                    Ok(verdict) if verdict.is_right() => {
                        Marks::Right(languages::rewrite_verdict(&verdict))
                    }
                    Ok(verdict) => {
                        // How the answer was read may be the whole of what is wrong.
                        let notes = diagnostics::of_reading(&reading)
                            .into_iter()
                            .take(3)
                            .map(|note| note.sentence());
                        Marks::Wrong(
                            languages::rewrite_verdict(&verdict)
                                .into_iter()
                                .chain(notes)
                                .collect(),
                        )
                    }
                }
            }
        };
        self.by_kind(index, question, rewrite, |drill| {
            drill.mark(answer, attempt)
        })
    }
}
