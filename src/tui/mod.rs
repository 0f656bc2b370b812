//! The full-screen app.

mod keymap;
mod theme;

use std::path::PathBuf;

use parsewalk::budget::Budget;
use parsewalk::notation;

pub use self::keymap::{Command, Key};
pub use self::theme::{Colour, Look, Part};
use crate::report::methods::Method;
use crate::report::text::Text;
use crate::settings::Settings;
use crate::store::Document;

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Tab {
    Editor,
    Transforms,
    Sets,
    Ll1,
    Lr,
    Parse,
}

/// What the app opens with.
pub struct Start {
    /// Without one, the first example.
    pub document: Option<Document>,
    /// A file that was named but is not there yet.
    pub unborn: Option<PathBuf>,
    pub tab: Option<Tab>,
    pub method: Option<Method>,
    pub input: Option<String>,
    pub reading: notation::Options,
    pub budget: Budget,
    pub settings: Settings,
    pub look: Look,
    pub warning: Option<Text>,
}

pub fn run(_: Start) -> std::io::Result<()> {
    Err(std::io::ErrorKind::Unsupported.into())
}
