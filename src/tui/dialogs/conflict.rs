//! One conflict: its kind, a sentence and a tree for each action, and how to fix it.

use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::AtomicUsize;

use parsewalk::budget::{Budget, Stopped};
use ratatui::layout::Rect;

use super::pager::{draw_page, lines};
use super::{Dialog, Entry, Menu, Reply};
use crate::report::analysis::Analysis;
use crate::report::cases::{self, Case};
use crate::report::doc::Block;
use crate::report::methods::Method;
use crate::report::text::{Mark, Text};
use crate::report::words::msg;
use crate::tui::App;
use crate::tui::keymap::{Command, Offers};
use crate::tui::widgets::{Canvas, Scroll};
use crate::tui::worker::{Same, Task, Worker};

type Key = (Same<Analysis>, Method, usize);

pub struct ConflictView {
    analysis: Arc<Analysis>,
    method: Method,
    index: usize,
    task: Task<Key, Result<Vec<Case>, Stopped>>,
    scroll: Scroll,
}

fn find((Same(analysis), method, index): Key, budget: &Budget) -> Result<Vec<Case>, Stopped> {
    let table = analysis.table(method, budget)?;
    cases::compare_with_stronger(&analysis, method, budget);
    cases::find(&analysis, table, index..table.conflicts().min(index + 1), &AtomicUsize::new(0), budget)
}

impl ConflictView {
    pub fn new(analysis: Arc<Analysis>, method: Method, index: usize) -> Self {
        Self { analysis, method, index, task: Task::default(), scroll: Scroll::default() }
    }

    fn len(&self) -> usize {
        self.analysis.ready(self.method).and_then(Result::ok).map_or(1, |table| table.conflicts().max(1))
    }

    fn case(&self) -> Option<&Case> {
        self.task.fresh()?.as_ref().ok()?.first()
    }

    /// Loads an example into Parse; where the sentences differ, the student picks one.
    fn parse_example(&self) -> Option<Reply> {
        let (case, lexer, method) = (self.case()?, self.analysis.lexer().ok()?, self.method);
        let mut sentences = case.sentences();
        sentences.dedup();
        let (cell, names) = (case.cell(), self.analysis.names());
        let inputs: Vec<_> = sentences
            .iter()
            .map(|&(sentence, position)| (names.of(sentence), lexer.spell(names.grammar, sentence), position))
            .collect();
        Some(Reply::Do(Rc::new(move |app: &mut App| match inputs.as_slice() {
            [] => {}
            [(_, text, position)] => app.parse_to_cell(text, method, cell, *position),
            _ => {
                let entry = |(label, text, position): (Text, String, usize)| {
                    Entry::new(label, move |app| app.parse_to_cell(&text, method, cell, position))
                };
                app.show(Menu::new(msg!("popup-which-example"), inputs.iter().cloned().map(entry).collect()));
            }
        })))
    }
}

impl Dialog for ConflictView {
    fn offer(&self, offers: &mut Offers) {
        let has_example = self.case().is_some_and(|case| !case.sentences().is_empty());
        offers
            .hint_if(has_example, Command::Follow, msg!("tabs-hint-parse-the-example"))
            .hint(Command::Down, msg!("tabs-hint-scroll"))
            .hint_if(self.len() > 1, Command::NextConflict, msg!("tabs-hint-next-conflict"));
        offers
            .hint(
                Command::Cancel,
                if self.task.is_running() { msg!("tabs-hint-cancel") } else { msg!("tabs-hint-close") },
            )
            .quiet(&[Command::PreviousConflict, Command::Back, Command::Quit])
            .moving();
    }

    fn update(&mut self, command: Command) -> Reply {
        match command {
            Command::Cancel | Command::Back | Command::Quit => return Reply::Close,
            Command::Follow => return self.parse_example().unwrap_or(Reply::Stay),
            Command::NextConflict | Command::PreviousConflict => {
                self.index =
                    (self.index + if command == Command::NextConflict { 1 } else { self.len() - 1 }) % self.len();
                self.scroll.start_at(0);
            }
            _ => self.scroll.slide(command),
        }
        Reply::Stay
    }

    fn sync(&mut self, worker: &Worker) {
        self.task.want(worker, (Same(self.analysis.clone()), self.method, self.index), find);
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let blocks = match self.task.fresh() {
            Some(Err(stopped)) => vec![Block::Paragraph((*stopped).into())],
            _ => self.case().map_or_else(
                || vec![Block::Paragraph(msg!("popup-looking-for-sentences"))],
                |case| case.blocks(&self.analysis),
            ),
        };
        let heading = if let Some(Block::Heading(_, heading)) = blocks.first() {
            heading.clone()
        } else {
            msg!("popup-conflict")
        };
        let title =
            msg!("popup-conflict-title", method = self.method, heading, number = self.index + 1, count = self.len());
        let inside = canvas.pane(area, &title.marked(Mark::Strong), true);
        let page = lines(canvas, &blocks, inside.width.into());
        draw_page(canvas, area, inside, &page, &self.scroll);
    }

    fn covers_tab(&self) -> bool {
        true
    }
}
