//! Files: decoding, workbooks, the built-in examples, safe saving and recovery.

mod detect;
mod disk;
mod document;
mod encoding;
mod error;
pub mod examples;
pub mod recovery;
#[cfg(test)]
mod tests;
pub mod versioned;
mod workbook;

use std::path::PathBuf;

use etcetera::BaseStrategy;

pub use disk::{IfExists, read_input, read_text, write_file};
pub use document::{Document, ENCODING_GUESS, Origin, SaveConsent};
pub use error::{StoreError, cause};
pub use workbook::Workbook;

/// The name of our folder among the user's settings and state.
const FOLDER: &str = "parsewalk";

/// Where the settings are, or would be. There is no such place for a user with no home folder.
pub fn config_file() -> Option<PathBuf> {
    Some(
        etcetera::choose_base_strategy()
            .ok()?
            .config_dir()
            .join(FOLDER)
            .join("settings.ron"),
    )
}
