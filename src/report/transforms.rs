//! Transforms and their moves, in words.
