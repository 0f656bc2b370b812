//! The workbooks in `grammars/`, built into the program.

use super::Workbook;
use crate::report::text::Text;
use crate::report::words::Phrase;

#[derive(Clone, Copy, Debug)]
pub struct Example {
    /// As in `example:NAME`.
    pub name: &'static str,
    /// Its file in `grammars/`.
    pub file: &'static str,
    text: &'static str,
    title: Phrase,
    teaches: Phrase,
}

macro_rules! examples {
    ($(($name:literal, $title:expr, $teaches:expr)),* $(,)?) => {
        &[$(Example {
            name: $name,
            file: concat!($name, ".ron"),
            text: include_str!(concat!("../../grammars/", $name, ".ron")),
            title: $title,
            teaches: $teaches,
        }),*]
    };
}

/// In the order in which a course meets them.
pub const ALL: &[Example] = examples![
    (
        "expr",
        Phrase("builtin-expr"),
        Phrase("builtin-expr-teaches")
    ),
    (
        "expr-ll1",
        Phrase("builtin-expr-ll1"),
        Phrase("builtin-expr-ll1-teaches")
    ),
    (
        "nullable",
        Phrase("builtin-nullable"),
        Phrase("builtin-nullable-teaches")
    ),
    (
        "useless-rules",
        Phrase("builtin-useless-rules"),
        Phrase("builtin-useless-rules-teaches")
    ),
    (
        "common-prefixes",
        Phrase("builtin-common-prefixes"),
        Phrase("builtin-common-prefixes-teaches")
    ),
    (
        "indirect-recursion",
        Phrase("builtin-indirect-recursion"),
        Phrase("builtin-indirect-recursion-teaches")
    ),
    (
        "hidden-recursion",
        Phrase("builtin-hidden-recursion"),
        Phrase("builtin-hidden-recursion-teaches")
    ),
    (
        "phrases",
        Phrase("builtin-phrases"),
        Phrase("builtin-phrases-teaches")
    ),
    (
        "ambiguous",
        Phrase("builtin-ambiguous"),
        Phrase("builtin-ambiguous-teaches")
    ),
    (
        "dangling-else",
        Phrase("builtin-dangling-else"),
        Phrase("builtin-dangling-else-teaches")
    ),
    ("ll2", Phrase("builtin-ll2"), Phrase("builtin-ll2-teaches")),
    (
        "operator",
        Phrase("builtin-operator"),
        Phrase("builtin-operator-teaches")
    ),
    ("lr0", Phrase("builtin-lr0"), Phrase("builtin-lr0-teaches")),
    (
        "prefixes",
        Phrase("builtin-prefixes"),
        Phrase("builtin-prefixes-teaches")
    ),
    (
        "slr1",
        Phrase("builtin-slr1"),
        Phrase("builtin-slr1-teaches")
    ),
    (
        "lalr1",
        Phrase("builtin-lalr1"),
        Phrase("builtin-lalr1-teaches")
    ),
    (
        "merging",
        Phrase("builtin-merging"),
        Phrase("builtin-merging-teaches")
    ),
    ("lr1", Phrase("builtin-lr1"), Phrase("builtin-lr1-teaches")),
    (
        "palindromes",
        Phrase("builtin-palindromes"),
        Phrase("builtin-palindromes-teaches")
    ),
    ("cyk", Phrase("builtin-cyk"), Phrase("builtin-cyk-teaches")),
    (
        "calculator",
        Phrase("builtin-calculator"),
        Phrase("builtin-calculator-teaches")
    ),
    (
        "calculator-ll1",
        Phrase("builtin-calculator-ll1"),
        Phrase("builtin-calculator-ll1-teaches")
    ),
    (
        "calculator-javacc",
        Phrase("builtin-calculator-javacc"),
        Phrase("builtin-calculator-javacc-teaches")
    ),
    ("rpn", Phrase("builtin-rpn"), Phrase("builtin-rpn-teaches")),
    (
        "error-recovery",
        Phrase("builtin-error-recovery"),
        Phrase("builtin-error-recovery-teaches")
    ),
    (
        "handout",
        Phrase("builtin-handout"),
        Phrase("builtin-handout-teaches")
    ),
    (
        "json",
        Phrase("builtin-json"),
        Phrase("builtin-json-teaches")
    ),
    ("pl0", Phrase("builtin-pl0"), Phrase("builtin-pl0-teaches")),
];

pub fn find(name: &str) -> Option<&'static Example> {
    ALL.iter()
        .find(|example| example.name == name || example.file == name)
}

impl Example {
    /// The workbook, with its title and description in the user's language.
    pub fn workbook(&self) -> Workbook {
        let [title, teaches] =
            [self.title, self.teaches].map(|phrase| Text::from(phrase).to_string());
        Workbook {
            title,
            teaches,
            ..self.as_in_file()
        }
    }

    pub(super) fn as_in_file(&self) -> Workbook {
        Workbook::from_ron(self.text, self.file).expect("a test reads every example")
    }
}
