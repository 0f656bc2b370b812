//! Transforms that keep the language, one move at a time.
