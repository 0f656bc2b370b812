//! Comparisons of two languages, in words.
