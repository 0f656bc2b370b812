//! The language and the textbook's style in which results are worded now.

use std::cell::Cell;

use super::Language;

/// Whose layout and spelling to follow. It never changes a number.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum, serde::Deserialize)]
#[serde(try_from = "String")]
pub enum Textbook {
    #[default]
    Dragon,
    Chinese,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Voice {
    pub language: Language,
    pub textbook: Textbook,
}

thread_local! {
    /// Nearly every function of `report` words something, so this is not passed to each. It belongs
    /// to a thread so that a job ends in the voice that it began in. A new thread must
    /// [adopt](Voice::adopt) its parent's.
    static CURRENT: Cell<Voice> = Cell::default();
}

impl Voice {
    pub fn current() -> Self {
        CURRENT.get()
    }

    pub fn adopt(self) {
        CURRENT.set(self);
    }

    pub fn during<T>(self, work: impl FnOnce() -> T) -> T {
        let before = CURRENT.replace(self);
        let result = work();
        before.adopt();
        result
    }
}

impl TryFrom<String> for Textbook {
    type Error = String;

    fn try_from(name: String) -> Result<Self, String> {
        clap::ValueEnum::from_str(&name, true).map_err(|_| super::msg!("unknown-style").to_string())
    }
}

impl Textbook {
    pub fn current() -> Self {
        Voice::current().textbook
    }
}
