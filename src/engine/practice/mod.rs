//! Exercises and marking.
