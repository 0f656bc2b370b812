//! The app driven by keys, with no terminal.
