//! parsewalk: the full-screen app and the command line.

mod report;
mod store;

fn main() {}
