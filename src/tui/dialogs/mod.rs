//! What takes the keyboard from a tab for a while.

mod conflict;
mod help;
mod menu;
mod pager;
mod practice;
mod prompt;
mod search;

use std::rc::Rc;

use crossterm::event::KeyEvent;
use ratatui::layout::{Constraint, Margin, Rect};

pub use self::conflict::ConflictView;
pub use self::help::Help;
pub use self::menu::{Entry, Menu};
pub use self::practice::{Exam, Practice};
pub use self::prompt::Prompt;
use super::App;
use super::keymap::{Command, Offers};
use super::widgets::Canvas;
use super::worker::Worker;

/// What a choice does to the app, once its dialog has closed.
pub type DialogAction = Rc<dyn Fn(&mut App)>;

pub enum Reply {
    Stay,
    Close,
    Do(DialogAction),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pasted {
    Taken,
    /// The dialog has no place for the text, so it closes and the tab gets the paste.
    Declined,
}

pub trait Dialog {
    fn offer(&self, offers: &mut Offers);
    fn update(&mut self, command: Command) -> Reply;
    /// A key that is no command.
    fn key(&mut self, _: KeyEvent) -> Reply {
        Reply::Stay
    }
    fn paste(&mut self, _: &str) -> Pasted {
        Pasted::Declined
    }
    fn sync(&mut self, _: &Worker) {}
    fn draw(&self, canvas: &mut Canvas, area: Rect);
    /// Whether nothing of the tab shows around it.
    fn covers_tab(&self) -> bool {
        false
    }
}

/// The width of a box that would like so many columns. Slivers of the tab at its sides would only
/// be clutter.
fn popup_width(area: Rect, wanted: usize) -> usize {
    if wanted + 24 > area.width.into() {
        area.width.into()
    } else {
        wanted
    }
}

/// A blank box in the middle of an area, no larger than it.
fn popup(canvas: &mut Canvas, area: Rect, width: usize, height: usize) -> Rect {
    let length = |wanted: usize| Constraint::Length(u16::try_from(wanted).unwrap_or(u16::MAX));
    let own = area.centered(length(width), length(height));
    canvas.wipe(own.outer(Margin::new(1, 0)).intersection(area));
    own
}
