//! The CYK algorithm.
