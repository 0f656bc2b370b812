//! Questions, hints and marks, in words.

mod feedback;
mod respelling;
#[cfg(test)]
mod tests;

use std::collections::HashSet;

use indexmap::IndexSet;
use parsewalk::grammar::{Grammar, Symbol};
use parsewalk::lr::{Action, Table};
use parsewalk::practice::{Claim, Examiner, Guess, Marking, Question, Unreadable};

use parsewalk::transform::{Stage, Step};

use super::analysis::Analysis;
use super::names::{Names, say};
use super::text::{Text, text};
use super::transforms::{step_summary, step_title};
use super::words::{all_of, any_of, msg, sentences};

/// So many mistakes of an answer are explained.
const MOST_MISTAKES: usize = 6;

/// Which try at a question a wrong answer was.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Attempt {
    First,
    Later,
}

/// A question about one grammar and, if it is about states, one LR table.
#[derive(Clone, Copy)]
pub struct Asked<'a> {
    pub analysis: &'a Analysis,
    pub table: Option<&'a Table>,
    pub question: Question,
}

impl<'a> Asked<'a> {
    pub fn examiner(&self) -> Examiner<'a> {
        Examiner::new(&self.analysis.grammar, &self.analysis.sets, self.table)
    }

    fn names(&self) -> Names<'a> {
        self.analysis.names()
    }

    /// Marks the answer as it was typed or as it is respelled, whichever has fewer mistakes.
    pub fn mark(&self, answer: &str) -> Result<Marking, Unreadable> {
        let examiner = self.examiner();
        let mark = |text: &str| {
            examiner
                .read(self.question, text)
                .map(|claims| examiner.mark(self.question, &claims))
        };
        let mistakes = |marking: &Marking| marking.extra.len() + marking.missing.len();
        match (
            mark(answer),
            mark(&respelling::respelled(self.question, answer)),
        ) {
            (Ok(typed), Ok(respelled)) if mistakes(&typed) < mistakes(&respelled) => Ok(typed),
            (typed, respelled) => respelled.or(typed),
        }
    }

    pub fn prompt(&self) -> Text {
        let names = self.names();
        match self.question {
            Question::First(id) => msg!(names; "exam-ask-first", symbol = id),
            Question::Follow(id) => msg!(names; "exam-ask-follow", symbol = id),
            Question::Select(id) => msg!(names; "exam-ask-select", production = id),
            Question::LlRow(id) => msg!(names; "exam-ask-ll-row", row = id),
            Question::LrRow(state) => msg!(names; "exam-ask-lr-row", row = state.index()),
            Question::Closure(state) => msg!(names; "exam-ask-closure", state),
            Question::Goto(state, on) => msg!(names; "exam-ask-goto", state, on),
            _ => msg!("exam-ask-move"),
        }
    }

    /// How to write the answer.
    pub fn form(&self) -> Text {
        match self.question {
            Question::First(_) => msg!("exam-form-first"),
            Question::Follow(_) | Question::Select(_) => msg!("exam-form-set"),
            Question::LlRow(_) => msg!("exam-form-ll-row"),
            Question::LrRow(_) => msg!("exam-form-lr-row"),
            Question::Closure(_) | Question::Goto(..) if self.examiner().wants_lookaheads() => {
                msg!("exam-form-lr1-items")
            }
            Question::Closure(_) | Question::Goto(..) => msg!("exam-form-items"),
            Question::LlMove(..) => msg!("exam-form-ll-move"),
            _ => msg!("exam-form-lr-move"),
        }
    }

    /// The method, and how large the answer is.
    pub fn hint(&self) -> Text {
        if self.is_move() {
            return self.method();
        }
        let count = self.parts(&self.examiner().answer(self.question)).len();
        let size = match self.question {
            Question::LlRow(_) | Question::LrRow(_) => msg!("exam-size-of-row", count),
            Question::Closure(_) | Question::Goto(..) => msg!("exam-size-of-items", count),
            _ => msg!("exam-size-of-set", count),
        };
        sentences([self.method(), size])
    }

    /// How the answer is worked out.
    fn method(&self) -> Text {
        let names = self.names();
        match self.question {
            Question::First(id) => msg!(names; "exam-how-first", symbol = id),
            Question::Follow(id) => msg!(names; "exam-how-follow", symbol = id),
            Question::Select(_) => msg!("exam-how-select"),
            Question::LlRow(_) => msg!("exam-how-ll-row"),
            Question::LrRow(_) => msg!("exam-how-lr-row"),
            Question::Closure(_) if self.examiner().wants_lookaheads() => {
                msg!("exam-how-lr1-closure")
            }
            Question::Closure(_) => msg!("exam-how-closure"),
            Question::Goto(_, on) => msg!(names; "exam-how-goto", on),
            Question::LlMove(Symbol::Nonterminal(top), next) => {
                msg!(names; "exam-how-predict", top, next)
            }
            Question::LlMove(..) => msg!("exam-how-match"),
            Question::LrMove(_, next) => msg!(names; "exam-how-lr-move", next),
            _ => Text::default(),
        }
    }

    fn claim(&self, claim: Claim) -> Text {
        let (names, top_down) = (self.names(), matches!(self.question, Question::LlMove(..)));
        match claim {
            Claim::Member(id) => names.member(id),
            Claim::Entry(column, id) => msg!(names; "exam-entry", entry = id, column),
            Claim::Action(_, Action::Shift(to)) if self.is_move() => {
                msg!(names; "move-shift", state = to.index())
            }
            Claim::Action(column, action) => msg!(names; "exam-entry", entry = action, column),
            Claim::Goto(column, to) => msg!(names; "exam-entry", entry = to.index(), column),
            Claim::Item(item, None) => names.of(item),
            Claim::Item(item, Some(lookahead)) => {
                say!(names, "{}, {}", item, names.lookahead(lookahead))
            }
            Claim::Move(Guess::Apply(id)) if top_down => names.of(id),
            Claim::Move(Guess::Apply(id)) => msg!(names; "move-reduce-unnumbered", production = id),
            Claim::Move(Guess::Advance) if top_down => msg!("exam-match"),
            Claim::Move(Guess::Advance) => msg!("exam-shift"),
            Claim::Move(Guess::AdvanceOver(id)) if top_down => {
                msg!(names; "move-match", lookahead = id)
            }
            Claim::Move(Guess::AdvanceOver(id)) => msg!(names; "exam-shift-token", token = id),
            Claim::Move(Guess::Goto) => msg!("exam-goto"),
            Claim::Move(Guess::Accept) => msg!("move-accept"),
            Claim::Move(_) => msg!("move-error"),
            _ => "ε".into(),
        }
    }

    /// The claims in words, with the lookaheads of one item together.
    fn parts(&self, claims: &[Claim]) -> Vec<Text> {
        let same_item = |a: &Claim, b: &Claim| matches!((a, b), (Claim::Item(a, _), Claim::Item(b, _)) if a == b);
        let part = |run: &[Claim]| {
            let more = run[1..].iter().filter_map(|claim| {
                if let Claim::Item(_, lookahead) = *claim {
                    lookahead
                } else {
                    None
                }
            });
            Text::join(
                [self.claim(run[0])]
                    .into_iter()
                    .chain(more.map(|id| self.names().lookahead(id))),
                "/",
            )
        };
        claims.chunk_by(same_item).map(part).collect()
    }

    pub fn solution(&self) -> Vec<Text> {
        let parts = self.parts(&self.examiner().answer(self.question));
        match self.question {
            Question::First(_) | Question::Follow(_) | Question::Select(_) => {
                vec![text!("{ {} }", Text::join(parts, ", "))]
            }
            Question::LlMove(..) | Question::LrMove(..) => vec![any_of(parts, MOST_MISTAKES)],
            _ if parts.is_empty() => vec![msg!("exam-nothing")],
            _ => parts,
        }
    }

    fn is_move(&self) -> bool {
        matches!(self.question, Question::LlMove(..) | Question::LrMove(..))
    }
}

pub fn unreadable(fault: &Unreadable) -> Text {
    let what = match fault {
        Unreadable::Terminal(text) => msg!("exam-unreadable-terminal", text = Text::quoted(text)),
        Unreadable::Production(text) => {
            msg!("exam-unreadable-production", text = Text::quoted(text))
        }
        Unreadable::Action(text) => msg!("exam-unreadable-action", text = Text::quoted(text)),
        Unreadable::Item(text) => msg!("exam-unreadable-item", text = Text::quoted(text)),
        Unreadable::NoLookahead(text) => {
            msg!("exam-unreadable-lookaheads", text = Text::quoted(text))
        }
        Unreadable::Move(text) => msg!("exam-unreadable-move", text = Text::quoted(text)),
        _ => msg!("exam-unreadable"),
    };
    sentences([what, msg!("exam-try-not-counted")])
}

/// What to do to a grammar.
pub fn rewrite_task(step: Step) -> Text {
    match step {
        Step::Ll1 => msg!("exam-ask-ll1"),
        _ => sentences([
            msg!("exam-ask-step", step = step_title(step)),
            step_summary(step),
        ]),
    }
}

/// The methods that our own result takes, and whose rules it changes.
pub fn rewrite_hint(stages: &[Stage]) -> Text {
    let used: IndexSet<_> = stages
        .iter()
        .filter(|stage| !stage.moves.is_empty())
        .map(|stage| Text::from(step_title(stage.step)).to_string())
        .collect();
    let changes = stages
        .first()
        .zip(stages.last())
        .map(|(first, last)| rules_to_change(&first.before, &last.after));
    let steps = all_of(used.into_iter().map(Text::from), MOST_MISTAKES);
    sentences([msg!("exam-how-rewrite", steps), changes.unwrap_or_default()])
}

fn rules_to_change(before: &Grammar, after: &Grammar) -> Text {
    let kept: HashSet<_> = after
        .to_draft()
        .rules
        .into_iter()
        .map(|rule| (rule.head, rule.body))
        .collect();
    let gone = before
        .to_draft()
        .rules
        .into_iter()
        .filter(|rule| !kept.contains(&(rule.head.clone(), rule.body.clone())));
    let heads: IndexSet<_> = gone.map(|rule| rule.head).collect();
    match heads.is_empty() {
        true => msg!("exam-no-rule-to-change"),
        false => msg!(
            "exam-rules-to-change",
            heads = all_of(heads.iter().map(Text::from), MOST_MISTAKES)
        ),
    }
}
