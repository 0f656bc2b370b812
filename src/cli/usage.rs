//! Reading the arguments, with better words for the commonest mistakes.

use std::error::Error;
use std::ffi::OsString;
use std::io::{self, Write};
use std::num::ParseIntError;

use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{Args, Parser, Subcommand};

use super::args::{Arguments, Command, Common};
use super::{Status, help};
use crate::report::text::{Text, visible};
use crate::report::words::{Language, Voice, any_of, msg, sentences, series};

pub fn read(given: &[OsString]) -> Result<Arguments, clap::Error> {
    Arguments::try_parse_from(given).map_err(|error| {
        // An error quotes the arguments, so it is made from ones that are safe to print.
        let safe: Vec<String> = given
            .iter()
            .map(|word| visible(&word.to_string_lossy()).into_owned())
            .collect();
        match help::program()
            .try_get_matches_from(&safe)
            .err()
            .unwrap_or(error)
        {
            error if error.kind() == ErrorKind::MissingRequiredArgument => with_methods(error),
            error
                if matches!(
                    error.kind(),
                    ErrorKind::InvalidSubcommand | ErrorKind::UnknownArgument
                ) =>
            {
                misspelt_command(&safe).unwrap_or(error)
            }
            error => error,
        }
    })
}

/// In `parsewalk chek g.txt`, the first word passes for the app's FILE, and the second would get
/// the blame.
fn misspelt_command(words: &[String]) -> Option<clap::Error> {
    let commands =
        Command::augment_subcommands(Common::augment_args(clap::Command::new("parsewalk")));
    let error = commands
        .bin_name("parsewalk")
        .try_get_matches_from(words)
        .err()?;
    error
        .get(ContextKind::SuggestedSubcommand)
        .is_some()
        .then_some(error)
}

fn with_methods(mut error: clap::Error) -> clap::Error {
    if error
        .get(ContextKind::InvalidArg)
        .is_some_and(|missing| missing.to_string().contains("<M>"))
    {
        let tip = msg!("usage-what-m-is").to_string();
        error.insert(
            ContextKind::Suggested,
            ContextValue::StyledStrs(vec![tip.into()]),
        );
    }
    error
}

/// Prints the help or the mistake, and ends the process. clap says it in English, and we in any
/// other language.
pub fn exit(error: &clap::Error) -> ! {
    let Some(mistake) = mistake(error).filter(|_| Voice::current().language != Language::ENGLISH)
    else {
        error.exit()
    };
    let mut paragraphs = vec![
        msg!(
            "console-line",
            label = msg!("console-error"),
            message = mistake
        )
        .to_string(),
    ];
    if error.kind() == ErrorKind::MissingRequiredArgument {
        paragraphs.extend(
            error
                .get(ContextKind::Suggested)
                .map(|tip| format!("  {tip}")),
        );
    }
    paragraphs.extend(error.get(ContextKind::Usage).map(|usage| {
        format!(
            "{}: {}",
            msg!("help-heading-usage"),
            usage.to_string().trim_start_matches("Usage: ")
        )
    }));
    paragraphs.push(msg!("usage-see-help").to_string());
    _ = writeln!(io::stderr(), "{}", paragraphs.join("\n\n"));
    std::process::exit(Status::Unusable as i32)
}

/// The common mistakes, worded from what clap knows about them.
fn mistake(error: &clap::Error) -> Option<Text> {
    let all = |kind| match error.get(kind) {
        Some(ContextValue::String(one)) => vec![Text::quoted(one)],
        Some(ContextValue::Strings(many)) => many.iter().map(|one| Text::quoted(one)).collect(),
        _ => Vec::new(),
    };
    let [argument, value, other, command, values] = [
        ContextKind::InvalidArg,
        ContextKind::InvalidValue,
        ContextKind::PriorArg,
        ContextKind::InvalidSubcommand,
        ContextKind::ValidValue,
    ]
    .map(|kind| series(all(kind)));
    let mistake = match (error.kind(), error.source()) {
        (ErrorKind::UnknownArgument, _) => msg!("usage-unknown-argument", argument),
        (ErrorKind::InvalidSubcommand, _) => msg!("usage-unknown-command", command),
        (ErrorKind::MissingRequiredArgument, _) => {
            msg!("usage-missing-arguments", arguments = argument)
        }
        (ErrorKind::InvalidValue | ErrorKind::ValueValidation, _) if value.is_empty() => {
            msg!("usage-missing-value", argument)
        }
        (ErrorKind::InvalidValue | ErrorKind::TooManyValues, _) => {
            msg!("usage-invalid-value", argument, value)
        }
        (ErrorKind::ValueValidation, Some(reason)) if reason.is::<ParseIntError>() => {
            msg!("usage-invalid-number", argument, value)
        }
        (ErrorKind::ValueValidation, Some(reason)) => {
            msg!(
                "usage-invalid-value-because",
                argument,
                value,
                reason = reason.to_string()
            )
        }
        (ErrorKind::ArgumentConflict, _) if argument == other => {
            msg!("usage-repeated-argument", argument)
        }
        (ErrorKind::ArgumentConflict, _) => msg!("usage-conflicting-arguments", argument, other),
        _ => return None,
    };
    let values = (!values.is_empty()).then(|| msg!("usage-possible-values", values));
    let near = [
        ContextKind::SuggestedArg,
        ContextKind::SuggestedSubcommand,
        ContextKind::SuggestedValue,
    ];
    let names = any_of(near.into_iter().flat_map(all), usize::MAX);
    let guess = (!names.is_empty()).then(|| msg!("usage-did-you-mean", names));
    Some(sentences(
        [Some(mistake), values, guess].into_iter().flatten(),
    ))
}
