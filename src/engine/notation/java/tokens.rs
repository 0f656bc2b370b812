//! Java's tokens, as pieces of its text.

use crate::notation::cursor::{blank, is_identifier};
use crate::notation::host;

/// Longer signs come first.
const SIGNS: &[&str] = &[
    ">>>=", "<<=", ">>=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "++", "--", "==", "!=",
    "<=", ">=",
];

pub fn is_in_name(c: char) -> bool {
    is_identifier(c) || c == '$'
}

pub fn is_name(token: &str) -> bool {
    token.starts_with(|c: char| c.is_alphabetic() || c == '_')
}

/// Without white space and comments.
pub fn split(code: &str) -> Vec<&str> {
    let mut tokens = Vec::new();
    let mut at = blank(code);
    while at < code.len() {
        let rest = &code[at..];
        let length = if rest
            .strip_prefix('.')
            .unwrap_or(rest)
            .starts_with(|c: char| c.is_ascii_digit())
        {
            number_length(rest)
        } else if rest.starts_with(is_in_name) {
            rest.find(|c| !is_in_name(c)).unwrap_or(rest.len())
        } else {
            SIGNS
                .iter()
                .find(|sign| rest.starts_with(**sign))
                .map_or_else(|| host::step(code, at), |sign| sign.len())
        };
        tokens.push(&rest[..length]);
        at += length + blank(&rest[length..]);
    }
    tokens
}

/// The length of the number that begins a text, with its exponent and any letters.
pub fn number_length(text: &str) -> usize {
    let bytes = text.as_bytes();
    let goes_on = |at: usize| match bytes[at] {
        b'+' | b'-' => matches!(bytes[at - 1], b'e' | b'E'),
        byte => byte.is_ascii_alphanumeric() || byte == b'.' || byte == b'_',
    };
    (1..bytes.len())
        .find(|&at| !goes_on(at))
        .unwrap_or(bytes.len())
}

/// A text that splits into these tokens, with spaces where a programmer would put them.
pub fn join(tokens: &[&str]) -> String {
    let mut text = String::new();
    let mut last = "(";
    for &token in tokens {
        let is_call = token == "(" && last.starts_with(is_in_name) && last != "return";
        if !(is_call || matches!(last, "(" | ".") || matches!(token, ")" | "." | "," | ";")) {
            text.push(' ');
        }
        text += token;
        last = token;
    }
    text
}

/// How much a token changes the depth of brackets.
pub fn depth_change(token: &str) -> isize {
    isize::from(matches!(token, "(" | "[" | "{")) - isize::from(matches!(token, ")" | "]" | "}"))
}

/// The pieces between the separators that stand outside all brackets.
pub fn split_at<'t, 'a>(tokens: &'t [&'a str], separator: &str) -> Vec<&'t [&'a str]> {
    let mut depth = 0;
    let separates = |token: &&str| {
        depth += depth_change(token);
        depth == 0 && *token == separator
    };
    tokens.split(separates).collect()
}

/// Each statement with the `;` or `}` that ends it.
pub fn statements<'t, 'a>(tokens: &'t [&'a str]) -> Vec<&'t [&'a str]> {
    let mut depth = 0;
    let ends = |token: &&str| {
        depth += depth_change(token);
        depth == 0 && matches!(*token, ";" | "}")
    };
    tokens.split_inclusive(ends).collect()
}
