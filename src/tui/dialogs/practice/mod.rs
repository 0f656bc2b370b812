//! Practice. It covers the whole tab, so nothing gives an answer away.

mod exam;

use std::sync::Arc;

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use ratatui::layout::Rect;

pub use self::exam::Exam;
use super::pager::draw_page;
use super::{Dialog, Pasted, Reply};
use crate::report::doc::Align;
use crate::report::layout::pad;
use crate::report::practice::Attempt;
use crate::report::text::{Mark, Role, Text, text};
use crate::report::topics::{AnswerForm, Marks};
use crate::report::words::{msg, sentences};
use crate::tui::keymap::{Command, Offers};
use crate::tui::widgets::{Canvas, Field, Scroll, below, beside};
use crate::tui::worker::{ByAddress, Task, Worker};

/// How a question ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Ending {
    RightAtOnce,
    RightWithHelp,
    Revealed,
    Skipped,
}

pub struct Practice {
    exam: Arc<Exam>,
    /// One for each question that is over. The current one is over when it has one.
    endings: Vec<Ending>,
    index: usize,
    form: AnswerForm,
    field: Field,
    /// The answer that waits for its marks.
    handed_in: Option<String>,
    /// The answer that the feedback is about.
    marked: Option<String>,
    marking: Task<(ByAddress<Exam>, usize, String, Attempt), Marks>,
    feedback: Vec<Text>,
    hinted: bool,
    first_wrong: Option<String>,
    shows_score: bool,
    given: Scroll,
    marks: Scroll,
}

impl Practice {
    /// The exam has at least one question.
    pub fn new(exam: Exam) -> Self {
        Self::at(Arc::new(exam), Vec::new())
    }

    fn at(exam: Arc<Exam>, endings: Vec<Ending>) -> Self {
        let index = endings.len().min(exam.len() - 1);
        let form = exam.form(index);
        let blank_lines = if let AnswerForm::Blanks(labels) = &form {
            labels.len() - 1
        } else {
            0
        };
        Self {
            shows_score: endings.len() == exam.len(),
            field: Field::new(&"\n".repeat(blank_lines)),
            handed_in: None,
            marked: None,
            marking: Task::default(),
            feedback: Vec::new(),
            hinted: false,
            first_wrong: None,
            given: Scroll::default(),
            marks: Scroll::default(),
            exam,
            endings,
            index,
            form,
        }
    }

    fn is_over(&self) -> bool {
        self.endings.len() > self.index
    }

    fn next(&mut self) {
        *self = Self::at(self.exam.clone(), std::mem::take(&mut self.endings));
    }

    /// Enter goes on to the next line of an answer until there is none to write.
    fn enter_checks(&self) -> bool {
        let (row, lines) = (self.field.cursor().0, self.field.lines());
        match self.form {
            AnswerForm::Line => true,
            AnswerForm::Lines => row + 1 == lines.len() && lines[row].trim().is_empty(),
            AnswerForm::Blanks(_) => row + 1 == lines.len(),
        }
    }

    fn tell(&mut self, feedback: impl IntoIterator<Item = Text>) {
        self.feedback = feedback.into_iter().collect();
        self.marked = None;
        self.marks.start_at(0);
    }

    fn score(&self) -> Vec<Text> {
        let tally = |ending| self.endings.iter().filter(|&&own| own == ending).count();
        let right = tally(Ending::RightAtOnce) + tally(Ending::RightWithHelp);
        vec![
            msg!("exam-score", right, count = self.endings.len()).marked(Mark::Strong),
            Text::default(),
            msg!("exam-score-at-once", count = tally(Ending::RightAtOnce)),
            msg!("exam-score-with-help", count = tally(Ending::RightWithHelp)),
            msg!("exam-score-revealed", count = tally(Ending::Revealed)),
            msg!("exam-score-skipped", count = tally(Ending::Skipped)),
        ]
    }

    fn draw_answer(&self, canvas: &mut Canvas, area: Rect) {
        let labels = if let AnswerForm::Blanks(labels) = &self.form {
            &labels[..]
        } else {
            &[]
        };
        let widest = labels
            .iter()
            .take(100)
            .map(|label| canvas.width(label))
            .max()
            .unwrap_or(0);
        let margin = |row: usize| match labels.get(row) {
            Some(label) => text!("{} : ", pad(label.clone(), widest, Align::Right)),
            None => Text::from("> ").marked(Mark::Faint),
        };
        self.field.draw(
            canvas,
            area,
            !self.is_over(),
            margin,
            |_, _| (Role::Quoted, None),
            |_| Text::default(),
        );
    }
}

impl Dialog for Practice {
    fn offer(&self, offers: &mut Offers) {
        offers.typing = true;
        if self.shows_score {
            offers
                .hint(Command::Follow, msg!("tabs-hint-close"))
                .quiet(&[Command::Cancel]);
        } else if self.is_over() {
            offers
                .hint(Command::Follow, msg!("tabs-hint-next"))
                .hint(Command::Cancel, msg!("tabs-hint-stop"))
                .hint(Command::PageDown, msg!("tabs-hint-scroll"))
                .quiet(&[Command::PageUp]);
        } else {
            let enter = if self.enter_checks()
                && !(matches!(self.form, AnswerForm::Lines) && self.field.lines().len() == 1)
            {
                msg!("tabs-hint-check")
            } else if matches!(self.form, AnswerForm::Lines) {
                msg!("tabs-hint-new-line-or-check")
            } else {
                msg!("tabs-hint-next-cell")
            };
            offers
                .hint(Command::Follow, enter)
                .hint(
                    Command::Hint,
                    if self.hinted {
                        msg!("tabs-hint-reveal")
                    } else {
                        msg!("tabs-hint-hint")
                    },
                )
                .hint(Command::Skip, msg!("tabs-hint-skip"));
            offers
                .hint(Command::Cancel, msg!("tabs-hint-stop"))
                .hint(Command::PageDown, msg!("tabs-hint-scroll"))
                .quiet(&[Command::PageUp]);
        }
    }

    fn update(&mut self, command: Command) -> Reply {
        match command {
            _ if self.shows_score => return Reply::Close,
            Command::Cancel if self.endings.is_empty() => return Reply::Close,
            Command::Cancel => self.shows_score = true,
            Command::Follow if self.is_over() => self.next(),
            // A stray Enter must not give the answer away.
            Command::Follow if self.enter_checks() && self.field.text().trim().is_empty() => {
                self.tell([msg!("exam-type-first")]);
            }
            Command::Follow if self.enter_checks() => self.handed_in = Some(self.field.text()),
            Command::Follow if matches!(self.form, AnswerForm::Lines) => {
                _ = self.field.insert("\n")
            }
            Command::Follow => self.field.jump(self.field.cursor().0 + 1, usize::MAX),
            Command::Hint if self.hinted => {
                self.endings.push(Ending::Revealed);
                self.tell(
                    [msg!("exam-answer").marked(Mark::Strong)]
                        .into_iter()
                        .chain(self.exam.solution(self.index)),
                );
            }
            Command::Hint => {
                self.hinted = true;
                self.tell([sentences([
                    msg!("exam-hint").marked(Mark::Strong),
                    self.exam.hint(self.index),
                ])]);
            }
            Command::Skip => {
                self.endings.push(Ending::Skipped);
                self.next();
            }
            _ => [&self.given, &self.marks]
                .into_iter()
                .for_each(|scroll| scroll.slide(command)),
        }
        Reply::Stay
    }

    fn key(&mut self, key: KeyEvent) -> Reply {
        if self.shows_score || self.is_over() {
            return Reply::Stay;
        }
        let (lines, row) = (self.field.lines().len(), self.field.cursor().0);
        match (key.code, &self.form) {
            (KeyCode::Tab, AnswerForm::Blanks(_)) => self.field.jump((row + 1) % lines, usize::MAX),
            (KeyCode::BackTab, AnswerForm::Blanks(_)) => {
                self.field.jump((row + lines - 1) % lines, usize::MAX)
            }
            (KeyCode::Char('j'), _) if key.modifiers == KeyModifiers::CONTROL => {
                return self.update(Command::Follow);
            }
            // An edit that would join two blanks, or add one, is taken back.
            _ if self.field.key(key)
                && !matches!(self.form, AnswerForm::Lines)
                && self.field.lines().len() != lines =>
            {
                _ = self.field.undo()
            }
            _ => {}
        }
        Reply::Stay
    }

    fn paste(&mut self, text: &str) -> Pasted {
        if self.is_over() && !self.shows_score {
            self.next();
        }
        if self.shows_score {
            return Pasted::Declined;
        }
        let lines = self.field.lines().len();
        let text = if matches!(self.form, AnswerForm::Lines) {
            text.to_owned()
        } else {
            text.replace(['\r', '\n'], " ")
        };
        if self.field.insert(&text)
            && !matches!(self.form, AnswerForm::Lines)
            && self.field.lines().len() != lines
        {
            self.field.undo();
        }
        Pasted::Taken
    }

    fn sync(&mut self, worker: &Worker) {
        let Some(answer) = self.handed_in.clone().filter(|_| !self.is_over()) else {
            return;
        };
        // Checking the same wrong answer again is not another try.
        let is_first = self
            .first_wrong
            .as_ref()
            .is_none_or(|first| *first == answer);
        let attempt = if is_first {
            Attempt::First
        } else {
            Attempt::Later
        };
        self.marking.want(
            worker,
            (ByAddress(self.exam.clone()), self.index, answer, attempt),
            |(ByAddress(exam), index, answer, attempt), budget| {
                exam.mark(index, &answer, attempt, budget)
            },
        );
        let Some(marks) = self.marking.fresh() else {
            return;
        };
        let (heading, lines) = match marks {
            Marks::Right(remarks) => {
                self.endings
                    .push(if self.hinted || self.first_wrong.is_some() {
                        Ending::RightWithHelp
                    } else {
                        Ending::RightAtOnce
                    });
                (
                    remarks
                        .is_empty()
                        .then(|| msg!("rewritten-right").marked(Mark::Good)),
                    remarks.clone(),
                )
            }
            Marks::Wrong(mistakes) => {
                self.first_wrong = self.first_wrong.take().or(self.handed_in.clone());
                (
                    Some(msg!("exam-not-yet").marked(Mark::Strong)),
                    mistakes.clone(),
                )
            }
            Marks::Unreadable(fault) => (None, vec![fault.clone()]),
        };
        self.tell(heading.into_iter().chain(lines));
        self.marked = self.handed_in.take();
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        if self.shows_score {
            let inside = canvas.pane(area, &msg!("exam-score-title"), true);
            return canvas.lines(below(inside, 1).1, &self.score());
        }
        let (left, right) = beside(area, usize::from(area.width) * 3 / 8);
        let inside = canvas.pane(left, &msg!("exam-given"), false);
        let given: Vec<Text> = self
            .exam
            .given(self.index)
            .iter()
            .flat_map(|line| canvas.wrap(line, inside.width.into()))
            .collect();
        draw_page(canvas, left, inside, &given, &self.given);

        let room = usize::from(right.width).saturating_sub(4);
        let (question, form) = self.exam.prompt(self.index);
        let head = [question.marked(Mark::Strong), form.marked(Mark::Faint)]
            .iter()
            .flat_map(|text| canvas.wrap(text, room))
            .collect::<Vec<_>>();
        let answer_rows = self
            .field
            .lines()
            .len()
            .max(if matches!(self.form, AnswerForm::Lines) {
                5
            } else {
                1
            });
        let (top, bottom) = below(
            right,
            (head.len() + answer_rows + 2).min(usize::from(right.height).saturating_sub(7)),
        );
        let (prompt, answer) = below(
            canvas.pane(
                top,
                &msg!(
                    "exam-question-of",
                    number = self.index + 1,
                    count = self.exam.len()
                ),
                true,
            ),
            head.len(),
        );
        canvas.lines(prompt, &head);
        self.draw_answer(canvas, answer);

        let title = match &self.marked {
            _ if self.marking.is_running() => msg!("exam-marking"),
            Some(marked) if *marked != self.field.text() => msg!("exam-old-marks"),
            _ => msg!("exam-marks"),
        };
        let inside = canvas.pane(bottom, &title, false);
        let feedback: Vec<Text> = self
            .feedback
            .iter()
            .flat_map(|text| canvas.wrap(text, room))
            .collect();
        draw_page(canvas, bottom, inside, &feedback, &self.marks);
    }

    fn covers_tab(&self) -> bool {
        true
    }
}
