//! parsewalk: the full-screen app and the command line.

mod cli;
mod environment;
mod report;
mod settings;
mod store;
mod tui;

use std::io::{self, Write};

/// Building a large automaton is mostly small allocations and page faults, and this takes about a
/// quarter off it.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> color_eyre::Result<()> {
    color_eyre::install()?;
    let status = cli::run(&Vec::from_iter(std::env::args_os()));
    _ = io::stdout().flush();
    // On a usual exit, the allocator first gives its pages back one by one, which is a tenth of a
    // short run.
    signal_hook::low_level::exit(status.into())
}
