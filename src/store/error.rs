//! Why a file could not be read or written, and how that is said.

use std::io::{self, ErrorKind};

use parsewalk::budget::Stopped;

use super::examples;
use crate::report::text::{Text, text};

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
    /// Another file is there. [`Permit::overwrite`](super::Permit) replaces it.
    Exists {
        file: String,
    },
    /// [`Permit::overwrite`](super::Permit) saves all the same.
    ChangedOnDisk {
        file: String,
    },
    /// [`Permit::utf8`](super::Permit) changes the file's encoding.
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
            Self::Read { file, error } => {
                let cause = match error.kind() {
                    ErrorKind::NotFound => "there is no such file".into(),
                    ErrorKind::PermissionDenied => "you have no permission to read it".into(),
                    _ => cause(error),
                };
                text!("Cannot read {}: {}.", named(file), cause)
            }
            Self::Write { file, error } => {
                let cause = match error.kind() {
                    ErrorKind::NotFound => "its folder does not exist".into(),
                    ErrorKind::PermissionDenied => "its folder is read-only to you".into(),
                    _ => cause(error),
                };
                text!("Cannot write {}: {}.", named(file), cause)
            }
            Self::ReadOnly { file } => text!("{} is read-only. Choose another name.", named(file)),
            Self::NotText { file } => text!("{} is not a text file. Save it as plain text in UTF-8.", named(file)),
            Self::TooLarge { file, stopped } => text!("{} is too large. {}", named(file), *stopped),
            Self::Malformed { file, line, column, fault } => text!("{}:{}:{}: {}", named(file), *line, *column, fault),
            Self::Newer { file, version, newest } => text!(
                "{} is from a newer parsewalk: it has version {}, and this one knows up to {}. It is left as it is.",
                named(file),
                version.to_string(),
                newest.to_string()
            ),
            Self::NoSuchExample { name } => {
                let names = examples::ALL.iter().map(|example| example.name.into());
                text!("There is no example \"{}\". There are {}.", named(name), Text::list(names, "and", usize::MAX))
            }
            Self::Exists { file } => text!("{} already exists.", named(file)),
            Self::ChangedOnDisk { file } => text!("{} has changed on disk since it was read.", named(file)),
            Self::Unencodable { file, character, encoding } => {
                let code = format!("U+{:04X}", u32::from(*character));
                text!("{} is in {}, which has no {} ({}).", named(file), *encoding, named(&character.to_string()), code)
            }
        }
    }
}

fn cause(error: &io::Error) -> Text {
    match error.kind() {
        ErrorKind::StorageFull => "the disk is full".into(),
        ErrorKind::QuotaExceeded => "your disk quota is used up".into(),
        ErrorKind::ReadOnlyFilesystem => "the disk is read-only".into(),
        ErrorKind::IsADirectory => "it is a folder".into(),
        ErrorKind::NotADirectory => "a part of its path is not a folder".into(),
        ErrorKind::InvalidFilename => "its name is too long or not allowed".into(),
        ErrorKind::FileTooLarge => "it would be larger than files may be".into(),
        _ => Text::quoted(&error.to_string()),
    }
}
