//! Conflicts and their examples, in words.
