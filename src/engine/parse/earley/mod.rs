//! Earley parsing, for any grammar.
