//! Sentential forms and their phrases.
