//! One conflict: its kind, a sentence and a tree for each action, and how to fix it.

use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::AtomicUsize;

use parsewalk::budget::{Budget, Stopped};
use ratatui::layout::Rect;

use super::pager::{draw_page, lines};
use super::{Dialog, Entry, Menu, Reply};
use crate::report::analysis::Analysis;
use crate::report::cases::{self, Audience, Case};
use crate::report::doc::Block;
use crate::report::methods::Method;
use crate::report::text::{Mark, Text};
use crate::report::words::msg;
use crate::tui::App;
use crate::tui::keymap::{Command, Offers};
use crate::tui::widgets::{Canvas, Scroll};
use crate::tui::worker::{ByAddress, Task, Worker};

/// Which conflict is in view.
#[derive(Clone, PartialEq)]
struct Selection {
    analysis: ByAddress<Analysis>,
    method: Method,
    /// The cell that the dialog was opened on, by its index among the table's conflicts.
    opened_on: usize,
    /// How many entries the user has moved on from that cell's, or back.
    moved: isize,
}

/// The entry in view, and its place among the table's entries.
struct Found {
    case: Case,
    index: usize,
    count: usize,
}

pub struct ConflictView {
    selection: Selection,
    task: Task<Selection, Result<Option<Found>, Stopped>>,
    scroll: Scroll,
}

fn find(selection: Selection, budget: &Budget) -> Result<Option<Found>, Stopped> {
    let Selection {
        analysis: ByAddress(analysis),
        method,
        opened_on,
        moved,
    } = selection;
    let table = analysis.table(method, budget)?;
    let mut entries = cases::entries(&analysis, table, Audience::Person, budget)?;
    let Some(opened) = entries.iter().position(|entry| entry.contains(&opened_on)) else {
        return Ok(None);
    };
    // The examples of that entry are for the cell that the user chose.
    entries[opened].sort_by_key(|&cell| cell != opened_on);
    let count = entries.len();
    let index = (opened as isize + moved).rem_euclid(count as isize) as usize;
    let mut found = cases::find(
        &analysis,
        table,
        &entries[index..=index],
        Audience::Person,
        &AtomicUsize::new(0),
        budget,
    )?;
    Ok(found.pop().map(|case| Found { case, index, count }))
}

impl ConflictView {
    pub fn new(analysis: Arc<Analysis>, method: Method, index: usize) -> Self {
        let selection = Selection {
            analysis: ByAddress(analysis),
            method,
            opened_on: index,
            moved: 0,
        };
        Self {
            selection,
            task: Task::default(),
            scroll: Scroll::default(),
        }
    }

    fn analysis(&self) -> &Analysis {
        &self.selection.analysis.0
    }

    /// Until the first entry is found, there may be others.
    fn has_others(&self) -> bool {
        !matches!(self.task.latest(), Some(Ok(Some(Found { count: 1, .. }))))
    }

    fn found(&self) -> Option<&Found> {
        self.task.fresh()?.as_ref().ok()?.as_ref()
    }

    fn case(&self) -> Option<&Case> {
        self.found().map(|found| &found.case)
    }

    /// Loads an example into Parse; where the sentences differ, the student picks one.
    fn parse_example(&self) -> Option<Reply> {
        let (case, lexer, method) = (
            self.case()?,
            self.analysis().lexer().ok()?,
            self.selection.method,
        );
        let mut sentences = case.sentences();
        sentences.dedup();
        let (cell, names) = (case.cell(), self.analysis().names());
        let inputs: Vec<_> = sentences
            .iter()
            .map(|&(sentence, position)| {
                (
                    names.of(sentence),
                    lexer.spell(names.grammar, sentence),
                    position,
                )
            })
            .collect();
        Some(Reply::Do(Rc::new(move |app: &mut App| {
            match inputs.as_slice() {
                [] => {}
                [(_, text, position)] => app.parse_to_cell(text, method, cell, *position),
                _ => {
                    let entry = |(label, text, position): (Text, String, usize)| {
                        Entry::new(label, move |app| {
                            app.parse_to_cell(&text, method, cell, position)
                        })
                    };
                    app.show(Menu::new(
                        msg!("popup-which-example"),
                        inputs.iter().cloned().map(entry).collect(),
                    ));
                }
            }
        })))
    }
}

impl Dialog for ConflictView {
    fn offer(&self, offers: &mut Offers) {
        let has_example = self.case().is_some_and(|case| !case.sentences().is_empty());
        offers
            .hint_if(
                has_example,
                Command::Follow,
                msg!("tabs-hint-parse-the-example"),
            )
            .hint(Command::Down, msg!("tabs-hint-scroll"))
            .hint_if(
                self.has_others(),
                Command::NextConflict,
                msg!("tabs-hint-next-conflict"),
            );
        offers
            .hint(
                Command::Cancel,
                if self.task.is_running() {
                    msg!("tabs-hint-cancel")
                } else {
                    msg!("tabs-hint-close")
                },
            )
            .quiet(&[Command::PreviousConflict, Command::Back, Command::Quit])
            .moving();
    }

    fn update(&mut self, command: Command) -> Reply {
        match command {
            Command::Cancel | Command::Back | Command::Quit => return Reply::Close,
            Command::Follow => return self.parse_example().unwrap_or(Reply::Stay),
            Command::NextConflict | Command::PreviousConflict => {
                self.selection.moved += if command == Command::NextConflict {
                    1
                } else {
                    -1
                };
                self.scroll.start_at(0);
            }
            _ => self.scroll.slide(command),
        }
        Reply::Stay
    }

    fn sync(&mut self, worker: &Worker) {
        self.task.want(worker, self.selection.clone(), find);
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let blocks = match self.task.fresh() {
            Some(Err(stopped)) => vec![Block::Paragraph((*stopped).into())],
            _ => self.case().map_or_else(
                || vec![Block::Paragraph(msg!("popup-looking-for-sentences"))],
                |case| case.blocks(self.analysis()),
            ),
        };
        let method = self.selection.method;
        let title = match (blocks.first(), self.found()) {
            (Some(Block::Heading(_, heading)), Some(&Found { index, count, .. })) => {
                msg!(
                    "popup-conflict-title",
                    method,
                    heading,
                    number = index + 1,
                    count
                )
            }
            _ => msg!("popup-conflict-searching", method),
        };
        let inside = canvas.pane(area, &title.marked(Mark::Strong), true);
        let page = lines(canvas, &blocks, inside.width.into());
        draw_page(canvas, area, inside, &page, &self.scroll);
    }

    fn covers_tab(&self) -> bool {
        true
    }
}
