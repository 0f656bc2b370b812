//! Reading the arguments, with better words for the commonest slips.

use std::ffi::OsString;

use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{Args, Parser, Subcommand};

use super::args::{Arguments, Command, Common};
use crate::report::text::visible;

pub fn read(given: &[OsString]) -> Result<Arguments, clap::Error> {
    Arguments::try_parse_from(given).map_err(|error| {
        // An error quotes the arguments, so it is made from ones that are safe to print.
        let safe: Vec<String> = given.iter().map(|word| visible(&word.to_string_lossy()).into_owned()).collect();
        match Arguments::try_parse_from(&safe).err().unwrap_or(error) {
            error if error.kind() == ErrorKind::MissingRequiredArgument => with_methods(error),
            error if matches!(error.kind(), ErrorKind::InvalidSubcommand | ErrorKind::UnknownArgument) => {
                misspelt_command(&safe).unwrap_or(error)
            }
            error => error,
        }
    })
}

/// In `parsewalk chek g.txt`, the first word passes for the app's FILE, and the second would get the blame.
fn misspelt_command(words: &[String]) -> Option<clap::Error> {
    let commands = Command::augment_subcommands(Common::augment_args(clap::Command::new("parsewalk")));
    let error = commands.bin_name("parsewalk").try_get_matches_from(words).err()?;
    error.get(ContextKind::SuggestedSubcommand).is_some().then_some(error)
}

fn with_methods(mut error: clap::Error) -> clap::Error {
    if error.get(ContextKind::InvalidArg).is_some_and(|missing| missing.to_string().contains("<M>")) {
        let tip = "M is a method, such as lr0, slr1, lalr1 or lr1; --help lists them all";
        error.insert(ContextKind::Suggested, ContextValue::StyledStrs(vec![tip.into()]));
    }
    error
}
