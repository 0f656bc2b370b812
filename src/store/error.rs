//! Why a file could not be read or written, and how that is said.

use std::io::{self, ErrorKind};

use parsewalk::budget::Stopped;

use super::examples;
use crate::report::text::{Text, text};
use crate::report::words::{all_of, msg};

/// `file` is always a name that is safe to print.
#[derive(Debug)]
pub enum StoreError {
    Read {
        file: String,
        error: io::Error,
    },
    Write {
        file: String,
        error: io::Error,
    },
    ReadOnly {
        file: String,
    },
    NotText {
        file: String,
    },
    TooLarge {
        file: String,
        stopped: Stopped,
    },
    /// Lines and columns count from 1.
    Malformed {
        file: String,
        line: usize,
        column: usize,
        fault: Text,
    },
    Newer {
        file: String,
        version: u64,
        newest: u32,
    },
    NoSuchExample {
        name: String,
    },
    /// Another file is there. [`SaveConsent::overwrite`](super::SaveConsent) replaces it.
    Exists {
        file: String,
    },
    /// [`SaveConsent::overwrite`](super::SaveConsent) saves all the same.
    ChangedOnDisk {
        file: String,
    },
    /// [`SaveConsent::utf8`](super::SaveConsent) changes the file's encoding.
    Unencodable {
        file: String,
        character: char,
        encoding: &'static str,
    },
}

impl StoreError {
    pub fn is_limit(&self) -> bool {
        matches!(self, Self::TooLarge { .. })
    }

    pub fn message(&self) -> Text {
        let named = |file: &String| Text::quoted(file);
        match self {
            Self::Read { file, error } => match error.kind() {
                ErrorKind::NotFound => msg!("store-read-not-found", file = named(file)),
                ErrorKind::PermissionDenied => msg!("store-read-denied", file = named(file)),
                _ => msg!(
                    "store-cannot-read",
                    file = named(file),
                    cause = cause(error)
                ),
            },
            Self::Write { file, error } => match error.kind() {
                ErrorKind::NotFound => msg!("store-write-not-found", file = named(file)),
                ErrorKind::PermissionDenied => msg!("store-write-denied", file = named(file)),
                _ => msg!(
                    "store-cannot-write",
                    file = named(file),
                    cause = cause(error)
                ),
            },
            Self::ReadOnly { file } => msg!("store-read-only", file = named(file)),
            Self::NotText { file } => msg!("store-not-text", file = named(file)),
            Self::TooLarge { file, stopped } => {
                msg!("store-too-large", file = named(file), stopped = *stopped)
            }
            Self::Malformed {
                file,
                line,
                column,
                fault,
            } => text!("{}:{}:{}: {}", named(file), *line, *column, fault),
            Self::Newer {
                file,
                version,
                newest,
            } => {
                msg!(
                    "store-newer",
                    file = named(file),
                    version = version.to_string(),
                    newest = newest.to_string()
                )
            }
            Self::NoSuchExample { name } => {
                let names = all_of(
                    examples::ALL.iter().map(|example| example.name.into()),
                    usize::MAX,
                );
                msg!("store-no-such-example", name = named(name), names)
            }
            Self::Exists { file } => msg!("store-exists", file = named(file)),
            Self::ChangedOnDisk { file } => msg!("store-changed", file = named(file)),
            Self::Unencodable {
                file,
                character,
                encoding,
            } => {
                let (code, character) = (
                    format!("U+{:04X}", u32::from(*character)),
                    named(&character.to_string()),
                );
                msg!(
                    "store-unencodable",
                    file = named(file),
                    encoding = *encoding,
                    character,
                    code
                )
            }
        }
    }
}

/// What the operating system refused. A rare cause stays in the system's own words.
pub fn cause(error: &io::Error) -> Text {
    match error.kind() {
        ErrorKind::StorageFull => msg!("store-cause-disk-full"),
        ErrorKind::QuotaExceeded => msg!("store-cause-quota"),
        ErrorKind::ReadOnlyFilesystem => msg!("store-cause-disk-read-only"),
        ErrorKind::IsADirectory => msg!("store-cause-folder"),
        ErrorKind::NotADirectory => msg!("store-cause-not-folder"),
        ErrorKind::InvalidFilename => msg!("store-cause-bad-name"),
        ErrorKind::FileTooLarge => msg!("store-cause-too-large"),
        _ => Text::quoted(&error.to_string()),
    }
}
