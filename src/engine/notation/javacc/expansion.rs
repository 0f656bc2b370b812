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
                return ["=", "+="]
                    .iter()
                    .find_map(|sign| rest.strip_prefix(sign))
                    .map(|rest| text.len() - rest.len());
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
                    Part::Close(if c == ']' {
                        Repeat::Optional
                    } else {
                        Repeat::Once
                    })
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
                    self.unit(&mut units)?;
                    continue;
                }
            };
            units.push((Unit::Part(part), self.cursor.advance(1)));
        }
        units.pop();
        Some(units)
    }

    /// Adds a symbol or an action, or takes something that is skipped.
    fn unit(&mut self, units: &mut Vec<(Unit, Span)>) -> Option<()> {
        match (self.cursor.peek()?, self.cursor.word(is_in_name)) {
            ('{', _) => units.push((Unit::Action, self.block()?)),
            // JJTree's `#Node(2)`.
            ('#', _) => {
                self.cursor.step();
                self.cursor.step();
                if self.cursor.peek() == Some('(') {
                    self.java("(", ")")?;
                }
            }
            (_, "LOOKAHEAD") => {
                let span = self.cursor.step();
                self.cursor.log.highlight(span, Highlight::Comment);
                self.lookaheads.push(span);
                self.java("(", ")")?;
            }
            // What runs after an error is no part of the grammar.
            (_, "catch") => {
                self.cursor.step();
                self.java("(", ")")?;
                self.java("{", "}")?;
            }
            (_, "finally") => _ = self.cursor.step(),
            _ => self.symbol(units)?,
        }
        Some(())
    }

    /// A token or a call, with the variable that takes it.
    fn symbol(&mut self, units: &mut Vec<(Unit, Span)>) -> Option<()> {
        let is_name = self.cursor.peek().is_some_and(is_in_name);
        let target = self.cursor.advance(
            is_name
                .then(|| assignment(self.cursor.rest()))
                .flatten()
                .unwrap_or(0),
        );
        let (first, name) = (self.cursor.here(), self.cursor.word(is_in_name));
        let token = match self.cursor.peek() {
            Some('"') => {
                let (text, span) = self.cursor.literal()?;
                self.tokens.mention_string(&text, span);
                Unit::String(self.cursor.log.name(&text))
            }
            Some('<') => self.inline_token()?,
            _ if name.is_empty() => return self.cursor.missing(Expected::Expansion),
            _ => {
                self.cursor.advance(name.len());
                if self.cursor.peek() != Some('(') {
                    return self.cursor.missing(Expected::Sign("()"));
                }
                self.cursor.brackets(")")?;
                units.push((
                    Unit::Call(self.cursor.log.name(name)),
                    self.cursor.since(target),
                ));
                return Some(());
            }
        };
        units.push((token, self.cursor.since(first)));
        // A field of the token, as in `<ID>.image`.
        let dot = self.cursor.here();
        if self.cursor.eat(".").is_some() {
            self.cursor.step();
        }
        if !target.range().is_empty() {
            units.push((
                Unit::Assign {
                    target,
                    field: self.cursor.since(dot),
                },
                self.cursor.since(target),
            ));
        }
        Some(())
    }
}
