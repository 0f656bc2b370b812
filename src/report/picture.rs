//! Trees drawn with characters.
