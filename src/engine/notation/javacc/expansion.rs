//! The body of a BNF production.

use super::{Reader, Unit, is_in_name};
use crate::grammar::Span;
use crate::notation::cursor::blank;
use crate::notation::findings::{Expected, FaultKind};
use crate::notation::host;
use crate::notation::lower::{Part, Repeat};
use crate::notation::reading::Highlight;

/// The length of the `a.b[i] =` that begins a text.
fn assignment(text: &str) -> Option<usize> {
    let mut rest = text;
    loop {
        rest = rest.trim_start_matches(is_in_name);
        rest = &rest[blank(rest)..];
        // `a() [ b() ]` is a call and an option, so no index is looked for after a call.
        if rest.starts_with('(') {
            rest = &rest[host::bracketed(rest, b')')?..];
            rest = rest[blank(rest)..].strip_prefix('.')?.trim_start();
            continue;
        }
        while rest.starts_with('[') {
            rest = rest[host::bracketed(rest, b']')?..].trim_start();
        }
        match rest.strip_prefix('.') {
            Some(member) => rest = member.trim_start(),
            None => {
                return ["=", "+="].iter().find_map(|sign| rest.strip_prefix(sign)).map(|rest| text.len() - rest.len());
            }
        }
    }
}

impl Reader<'_, '_> {
    /// From `{` to `}`. Its brackets are balanced.
    pub(super) fn expansion(&mut self) -> Option<Vec<(Unit, Span)>> {
        let mut open = vec![("}", self.cursor.expect("{")?)];
        let mut units = Vec::new();
        while let Some(&(close, opened)) = open.last() {
            let here = self.cursor.here();
            let part = match self.cursor.peek() {
                Some(c @ ('(' | '[')) => {
                    open.push((if c == '(' { ")" } else { "]" }, here));
                    Part::Open
                }
                Some(c) if close.starts_with(c) => {
                    open.pop();
                    Part::Close(if c == ']' { Repeat::Optional } else { Repeat::Once })
                }
                None | Some(')' | ']' | '}') => {
                    self.cursor.log.fault(opened, FaultKind::Unclosed(close));
                    return None;
                }
                Some('|') => Part::Bar,
                Some(c) if let Some(repeat) = Repeat::of_sign(c) => Part::Repeat(repeat),
                _ if self.cursor.word(is_in_name) == "try" => {
                    self.cursor.step();
                    open.push(("}", self.cursor.expect("{")?));
                    units.push((Unit::Part(Part::Open), here));
                    continue;
                }
                Some(_) => {
                    units.extend(self.unit()?.map(|unit| (unit, self.cursor.since(here))));
                    continue;
                }
            };
            units.push((Unit::Part(part), self.cursor.advance(1)));
        }
        units.pop();
        Some(units)
    }

    /// A symbol, or something that is skipped.
    fn unit(&mut self) -> Option<Option<Unit>> {
        let word = self.cursor.word(is_in_name);
        match (self.cursor.peek()?, word) {
            ('{', _) => self.java("{", "}")?,
            ('"', _) => {
                let (text, _) = self.cursor.literal()?;
                return Some(Some(Unit::String(self.cursor.log.name(&text))));
            }
            ('<', _) => return self.inline_token().map(Some),
            // A field of a token, as in `<ID>.image`, and JJTree's `#Node(2)`.
            (sign @ ('.' | '#'), _) => {
                self.cursor.step();
                self.cursor.step();
                if sign == '#' && self.cursor.peek() == Some('(') {
                    self.java("(", ")")?;
                }
            }
            (_, "LOOKAHEAD" | "catch") => {
                let span = self.cursor.step();
                self.cursor.log.paint(span, Highlight::Comment);
                self.lookaheads.extend((word == "LOOKAHEAD").then_some(span));
                self.java("(", ")")?;
            }
            (_, "finally") => _ = self.cursor.step(),
            (_, "") => return self.cursor.missing(Expected::Expansion),
            _ if let Some(length) = assignment(self.cursor.rest()) => _ = self.cursor.advance(length),
            _ => {
                self.cursor.advance(word.len());
                if self.cursor.peek() != Some('(') {
                    return self.cursor.missing(Expected::Sign("()"));
                }
                self.cursor.brackets(")")?;
                return Some(Some(Unit::Call(self.cursor.log.name(word))));
            }
        }
        Some(None)
    }
}
