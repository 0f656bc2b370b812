//! Results as words, tables and trees: once, for the app and the command line alike.

pub mod conflicts;
pub mod diagnostics;
pub mod doc;
pub mod languages;
pub mod layout;
pub mod limits;
pub mod methods;
pub mod names;
pub mod picture;
pub mod text;
pub mod transforms;
pub mod trees;
pub mod writers;
