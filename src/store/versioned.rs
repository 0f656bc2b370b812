//! RON files that carry a `version`, so that one from a later release is refused, not misread.

use serde::Deserialize;
use serde::de::DeserializeOwned;

use super::StoreError;
use crate::report::text::Text;
use crate::report::words::msg;

/// Reads a file whose version is from 1 to `newest`. `T` needs a field `version` of its own if it
/// denies unknown fields. An `Option` may be written without `Some`.
pub fn read<T: DeserializeOwned>(text: &str, label: &str, newest: u32) -> Result<T, StoreError> {
    refuse_newer(text, label, newest)?;
    let malformed = |line, column, fault| StoreError::Malformed {
        file: label.to_owned(),
        line,
        column,
        fault,
    };
    let options =
        ron::Options::default().with_default_extension(ron::extensions::Extensions::IMPLICIT_SOME);
    let value = options.from_str(text).map_err(|error| {
        // A span starts where the last good token ended, which may be on an earlier line.
        let ron::error::Span { start, end } = error.span;
        let place = if start.line == end.line { start } else { end };
        malformed(
            place.line,
            place.col,
            msg!(
                "store-bad-ron",
                detail = Text::quoted(&error.code.to_string())
            ),
        )
    })?;
    match version(text) {
        Some(1..) => Ok(value),
        _ => Err(malformed(
            1,
            1,
            msg!("store-needs-version", version = newest.to_string()),
        )),
    }
}

pub(super) fn refuse_newer(text: &str, label: &str, newest: u32) -> Result<(), StoreError> {
    match version(text) {
        Some(version) if version > newest.into() => Err(StoreError::Newer {
            file: label.to_owned(),
            version,
            newest,
        }),
        _ => Ok(()),
    }
}

/// The version, whatever the other fields are, and even if they are not RON that we can read.
fn version(text: &str) -> Option<u64> {
    #[derive(Deserialize)]
    struct Header {
        version: u64,
    }
    let first_mention = || {
        let lines = text
            .lines()
            .filter(|line| !line.trim_start().starts_with("//"));
        let value = lines
            .filter_map(|line| line.split_once("version")?.1.trim_start().strip_prefix(':'))
            .next()?;
        value
            .trim_start()
            .split(|c: char| !c.is_ascii_digit())
            .next()?
            .parse()
            .ok()
    };
    ron::from_str(text)
        .ok()
        .map(|header: Header| header.version)
        .or_else(first_mention)
}
