//! The workbooks in `grammars/`, built into the program.

use super::Workbook;

#[derive(Clone, Copy, Debug)]
pub struct Example {
    /// As in `example:NAME`.
    pub name: &'static str,
    /// Its file in `grammars/`.
    pub file: &'static str,
    text: &'static str,
}

macro_rules! examples {
    ($($name:literal),* $(,)?) => {
        &[$(Example {
            name: $name,
            file: concat!($name, ".ron"),
            text: include_str!(concat!("../../grammars/", $name, ".ron")),
        }),*]
    };
}

/// In the order in which a course meets them.
pub const ALL: &[Example] = examples![
    "expr",
    "expr-ll1",
    "nullable",
    "useless-rules",
    "common-prefixes",
    "indirect-recursion",
    "hidden-recursion",
    "ambiguous",
    "dangling-else",
    "lr0",
    "slr1",
    "lalr1",
    "lr1",
    "palindromes",
    "calculator",
    "calculator-ll1",
    "calculator-javacc",
    "rpn",
    "error-recovery",
    "handout",
    "json",
    "pl0",
];

pub fn find(name: &str) -> Option<&'static Example> {
    ALL.iter().find(|example| example.name == name || example.file == name)
}

impl Example {
    pub fn workbook(&self) -> Workbook {
        Workbook::from_ron(self.text, self.file).expect("a test reads every example")
    }
}
