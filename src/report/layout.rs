//! Widths, wrapping and ASCII spellings of text in a terminal.
