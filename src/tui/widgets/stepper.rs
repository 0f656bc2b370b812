//! A place in a sequence of steps.

use crate::report::text::Text;
use crate::report::words::msg;
use crate::tui::Command;

const PAGE: usize = 10;

#[derive(Clone, Copy, Debug, Default)]
pub struct Stepper {
    pub at: usize,
    len: usize,
}

impl Stepper {
    pub fn at(at: usize, len: usize) -> Self {
        Self { at, len }
    }

    /// Fits the place to a sequence that may have changed.
    pub fn resize(&mut self, len: usize) {
        self.len = len;
        self.at = self.at.min(len.saturating_sub(1));
    }

    pub fn update(&mut self, command: Command) {
        self.at = match command {
            Command::Right | Command::Down => self.at + 1,
            Command::Left | Command::Up => self.at.saturating_sub(1),
            Command::PageDown => self.at + PAGE,
            Command::PageUp => self.at.saturating_sub(PAGE),
            Command::First => 0,
            Command::Last => self.len,
            _ => self.at,
        };
        self.resize(self.len);
    }

    /// Begins or ends building something up, or else takes a step of it. Tells whether the command
    /// was used.
    pub fn build(build: &mut Option<Stepper>, command: Command) -> bool {
        match (build.as_mut(), command) {
            (None, Command::Build) => *build = Some(Stepper::default()),
            (Some(_), Command::Build | Command::Cancel) => *build = None,
            (Some(stepper), _) => stepper.update(command),
            (None, _) => return false,
        }
        true
    }

    pub fn is_last(self) -> bool {
        self.at + 1 >= self.len
    }

    pub fn place(self) -> Text {
        msg!("tabs-step-of", number = self.at + 1, count = self.len)
    }
}
