//! parsewalk: the full-screen app and the command line.

mod cli;
mod environment;
mod report;
mod settings;
mod store;
mod tui;

use std::process::ExitCode;

/// Building a large automaton is mostly small allocations and page faults, and this takes about a
/// quarter off it.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> color_eyre::Result<ExitCode> {
    color_eyre::install()?;
    Ok(cli::run(&Vec::from_iter(std::env::args_os())))
}
