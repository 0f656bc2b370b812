//! Results as words, tables and trees: once, for the app and the command line alike.

pub mod analysis;
pub mod cases;
pub mod classes;
pub mod conflicts;
pub mod diagnostics;
pub mod doc;
pub mod exercises;
pub mod items;
mod json;
pub mod languages;
pub mod layout;
pub mod limits;
pub mod listing;
pub mod methods;
pub mod names;
pub mod parsing;
pub mod picture;
pub mod practice;
pub mod size;
pub mod solution;
pub mod subject;
pub mod tables;
pub mod text;
pub mod transforms;
pub mod trees;
pub mod why;
pub mod writers;
