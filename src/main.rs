//! parsewalk: the full-screen app and the command line.

mod cli;
mod environment;
mod report;
mod settings;
mod store;
mod tui;

use std::process::ExitCode;

use clap::Parser;

fn main() -> color_eyre::Result<ExitCode> {
    color_eyre::install()?;
    Ok(cli::run(cli::args::Arguments::parse()))
}
