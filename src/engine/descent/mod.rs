//! Recursive descent.
