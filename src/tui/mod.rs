//! The full-screen app: its state is an [`App`], which takes events and draws itself.

mod actions;
mod app;
mod dialogs;
mod frame;
mod input;
mod keeper;
mod keymap;
mod model;
mod rule_lines;
mod session;
mod tabs;
mod terminal;
#[cfg(test)]
mod tests;
mod theme;
mod widgets;
mod worker;

use std::path::PathBuf;

use parsewalk::budget::Budget;
use parsewalk::notation;

use self::app::App;
use self::keymap::Command;
pub use self::session::run;
pub use self::tabs::Tab;
pub use self::theme::Look;
use crate::report::methods::Method;
use crate::report::text::Text;
use crate::report::topics::Selection;
use crate::settings::Settings;
use crate::store::Document;

/// What the app opens with.
pub struct Start {
    /// Without one, the first example.
    pub document: Option<Document>,
    /// A file that was named but is not there yet.
    pub unborn: Option<PathBuf>,
    pub tab: Option<Tab>,
    pub method: Option<Method>,
    pub topic: Option<Selection>,
    pub input: Option<String>,
    pub reading: notation::Options,
    pub budget: Budget,
    pub settings: Settings,
    pub look: Look,
    pub warning: Option<Text>,
}

/// What wakes the drawing thread.
enum Message {
    Input(input::Input),
    Worked,
    /// A worker did; the panic hook has given the terminal back.
    Panicked,
    Signal(i32),
}
