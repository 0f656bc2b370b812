//! The directives that Bison 3.8 knows, with the old ones that it still takes.

/// Without `%`, and with `-` where `_` may stand as well.
pub const ALL: &[&str] = &[
    "binary",
    "code",
    "debug",
    "default-prec",
    "define",
    "defines",
    "destructor",
    "dprec",
    "empty",
    "error-verbose",
    "expect",
    "expect-rr",
    "file-prefix",
    "fixed-output-files",
    "glr-parser",
    "header",
    "initial-action",
    "language",
    "left",
    "lex-param",
    "locations",
    "merge",
    "name-prefix",
    "no-default-prec",
    "no-lines",
    "nonassoc",
    "nondeterministic-parser",
    "nterm",
    "output",
    "param",
    "parse-param",
    "prec",
    "precedence",
    "printer",
    "pure-parser",
    "require",
    "right",
    "skeleton",
    "start",
    "term",
    "token",
    "token-table",
    "type",
    "union",
    "verbose",
    "yacc",
];

/// Those that may stand within an alternative. Any other ends it.
pub const IN_ALTERNATIVE: &[&str] = &["prec", "empty", "dprec", "merge", "expect", "expect-rr"];

/// The name in [`ALL`] that a written one stands for.
pub fn known(written: &str) -> Option<&'static str> {
    let name = written.replace('_', "-");
    ALL.iter().copied().find(|known| *known == name)
}
