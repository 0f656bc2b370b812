//! Operator precedence.
