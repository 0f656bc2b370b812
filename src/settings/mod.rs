//! The user's settings: a patch over the defaults, in a RON file.

mod colours;
mod commands;
mod key;

use std::collections::BTreeMap;
use std::io::ErrorKind;

use serde::Deserialize;

pub use self::colours::{Colour, Part};
pub use self::commands::{Command, Group};
pub use self::key::Key;
use crate::report::names::EndMarker;
use crate::report::text::{Text, visible};
use crate::report::words::{Language, Textbook, msg};
use crate::store::{self, StoreError, versioned};

const VERSION: u32 = 1;

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Settings {
    pub version: u32,
    /// Without these two, the locale decides.
    pub lang: Option<Language>,
    pub style: Option<Textbook>,
    pub end_marker: EndMarker,
    /// Without it, the locale and the terminal decide.
    pub ascii: Option<bool>,
    /// The terminal draws characters of ambiguous width, such as → and ε, two columns wide.
    pub ambiguous_wide: bool,
    /// Off, the terminal keeps the mouse for selecting text.
    pub mouse: bool,
    pub keys: BTreeMap<Command, Vec<Key>>,
    pub colors: BTreeMap<Part, Colour>,
}

impl Settings {
    /// A faulty file gives the defaults, and words that say where the fault is.
    pub fn load() -> (Self, Option<Text>) {
        let Some(path) = store::config_file() else {
            return Default::default();
        };
        match store::read_text(&path)
            .and_then(|text| Self::from_ron(&text, &visible(&path.to_string_lossy())))
        {
            Ok(settings) => (settings, None),
            Err(StoreError::Read { error, .. })
                if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) =>
            {
                Default::default()
            }
            Err(error) => (
                Self::default(),
                Some(msg!("store-settings-unused", reason = error.message())),
            ),
        }
    }

    pub fn from_ron(text: &str, label: &str) -> Result<Self, StoreError> {
        versioned::read(text, label, VERSION)
    }
}

#[cfg(test)]
mod tests {
    use super::Settings;

    #[test]
    fn the_example_of_the_manual_reads() {
        let example = include_str!("../../docs/settings.md")
            .split("```")
            .nth(1)
            .unwrap()
            .trim_start_matches("ron");
        let settings = Settings::from_ron(example, "the manual").unwrap();
        assert_eq!(
            (
                settings.ambiguous_wide,
                settings.keys.len(),
                settings.colors.len()
            ),
            (true, 2, 2)
        );
    }
}
