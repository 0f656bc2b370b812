//! Notes, warnings and errors about a grammar's text.
