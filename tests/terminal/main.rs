//! The real program on a real pseudo-terminal. Every test waits for a condition, never for a time.
#![cfg(all(unix, feature = "app"))]

mod input;
mod leaving;
mod pty;
#[path = "../sandbox/mod.rs"]
mod sandbox;
mod screen;
mod unsaved;
