//! The part between the two `%%`.

use rustc_hash::FxHashMap;

use super::{Alternative, Reader, Spelling, directives, is_in_name};
use crate::budget::{Limit, Stopped};
use crate::grammar::{Formula, Name, Operation, Span};
use crate::notation::action::{Scope, Token};
use crate::notation::cursor::blank;
use crate::notation::findings::{Expected, FaultKind};
use crate::notation::log::between;
use crate::notation::reading::Highlight;

/// The name in the `[name]` that begins a text, and the length of it all. Blanks and comments may
/// stand around the name.
fn label(text: &str) -> Option<(&str, usize)> {
    let inside = text.strip_prefix('[')?;
    let inside = &inside[blank(inside)..];
    let (name, after) = inside.split_at(inside.find(|c| !is_in_name(c))?);
    let after = after[blank(after)..].strip_prefix(']')?;
    Some((name, text.len() - after.len()))
}

impl<'a> Reader<'_, 'a> {
    pub(super) fn rules(&mut self) -> Result<(), Stopped> {
        let mut head: Option<(Name, &str)> = None;
        let mut is_lost = false;
        while let Some(c) = self.cursor.peek() {
            self.cursor
                .log
                .budget
                .check(Limit::Productions, self.file.alternatives.len())?;
            if self.cursor.rest().starts_with("%%") {
                let epilogue = self.cursor.here().start()..self.cursor.log.text.len();
                self.cursor
                    .log
                    .highlight(Span::new(epilogue.start, epilogue.end), Highlight::Comment);
                break;
            }
            if self.begins_rule() {
                let written = self.identifier();
                let name = self.cursor.log.name(written);
                self.file
                    .heads
                    .push((name.clone(), self.cursor.advance(written.len())));
                head = Some((name, self.label().unwrap_or(written)));
                is_lost = false;
            } else if self.skip_line_mark() {
                continue;
            } else if c == '%' {
                self.declaration();
                continue;
            } else if c != '|' || head.is_none() {
                if c != ';' && !std::mem::replace(&mut is_lost, true) {
                    self.cursor.missing::<()>(Expected::Rule);
                }
                _ = if c == '{' {
                    self.code()
                } else {
                    Some(self.cursor.step())
                };
                continue;
            }
            let opener = self.cursor.advance(1);
            if let Some((name, label)) = &head {
                self.alternative(name, label, opener)?;
            }
        }
        Ok(())
    }

    /// Whether `name:` stands here. A rule need not end in `;`, so only the colon tells.
    pub(super) fn begins_rule(&self) -> bool {
        let name = self.identifier();
        let mut rest = &self.cursor.rest()[name.len()..];
        if name.is_empty() {
            return false;
        }
        rest = &rest[blank(rest)..];
        if let Some((_, length)) = label(rest) {
            rest = &rest[length..];
            rest = &rest[blank(rest)..];
        }
        rest.starts_with(':')
    }

    fn label(&mut self) -> Option<&'a str> {
        let (name, length) = label(self.cursor.rest())?;
        self.cursor.advance(length);
        Some(name)
    }

    fn alternative(
        &mut self,
        head: &Name,
        head_label: &'a str,
        opener: Span,
    ) -> Result<(), Stopped> {
        let first = self.cursor.here();
        let mut alternative = Alternative {
            head: head.clone(),
            body: Vec::new(),
            prec: None,
            formula: None,
            span: opener,
        };
        let mut labels: FxHashMap<&str, Token> =
            FxHashMap::from_iter([(head_label, Token::Result)]);
        let mut action: Option<Span> = None;
        while let Some(c) = self.cursor.peek().filter(|c| !matches!(c, '|' | ';')) {
            if self.cursor.rest().starts_with("%%") || self.begins_rule() {
                break;
            } else if self.skip_line_mark() {
                continue;
            }
            let is_action =
                c == '{' || self.cursor.eat("%?").is_some() && self.cursor.peek() == Some('{');
            let symbol = if is_action { None } else { self.symbol() };
            if let Some(earlier) = action.take_if(|_| is_action || symbol.is_some()) {
                self.mid_rule(earlier, &mut alternative, &labels)?;
            }
            let position = Token::Operand(Operation::Value(alternative.body.len() as u32 + 1));
            if is_action {
                action = self.code();
                labels.extend(self.label().map(|label| (label, position)));
            } else if let Some((spelling, span)) = symbol {
                let label = self.label().unwrap_or(self.cursor.log.at(span));
                // A name that two symbols have refers to neither.
                labels
                    .entry(label)
                    .and_modify(|token| *token = Token::Other)
                    .or_insert(position);
                alternative.body.push((spelling, span));
                alternative.span = between(first, span);
            } else if self.cursor.peek() == Some('%') {
                if !self.annotation(&mut alternative) {
                    break;
                }
            } else if self.cursor.peek() == Some('<') {
                self.tag();
            } else {
                let span = self.cursor.step();
                // Early yacc wrote `=` before an action.
                if !(c == '=' && self.cursor.peek() == Some('{')) {
                    self.cursor.log.fault(span, FaultKind::Stray(c));
                }
            }
        }
        if let Some(span) = action {
            let scope = Scope {
                length: alternative.body.len(),
                named: &|name| labels.get(name).copied(),
            };
            alternative.formula = self.actions.read(self.cursor.log, span, &scope)?;
        }
        self.file.alternatives.push(alternative);
        Ok(())
    }

    /// Takes a directive that belongs to an alternative, or tells that this one does not.
    fn annotation(&mut self, alternative: &mut Alternative) -> bool {
        if directives::known(self.directive())
            .is_some_and(|name| !directives::IN_ALTERNATIVE.contains(&name))
        {
            return false;
        }
        match self.take_directive() {
            "prec" => {
                alternative.prec = self
                    .symbol()
                    .or_else(|| self.cursor.missing(Expected::Symbol));
                alternative
                    .prec
                    .iter()
                    .for_each(|(_, span)| self.cursor.log.highlight(*span, Highlight::Directive));
            }
            "dprec" | "expect" | "expect-rr" => _ = self.cursor.step(),
            _ => {}
        }
        true
    }

    /// As in Bison, an action within a body is a new nonterminal, whose empty rule comes first.
    fn mid_rule(
        &mut self,
        span: Span,
        within: &mut Alternative,
        labels: &FxHashMap<&str, Token>,
    ) -> Result<(), Stopped> {
        self.mid_rules += 1;
        let (head, length) = (
            Name::from(format!("$@{}", self.mid_rules)),
            within.body.len(),
        );
        let formula = self.actions.read(
            self.cursor.log,
            span,
            &Scope {
                length,
                named: &|name| labels.get(name).copied(),
            },
        )?;
        // From its own empty body, only the symbol just before it can be reached, as `$0`.
        let shifted = |operation: &Operation| match *operation {
            Operation::Value(index) => (index as usize == length).then_some(Operation::Value(0)),
            other => Some(other),
        };
        let formula = formula.and_then(|formula| {
            let operations: Option<Vec<_>> = formula.operations().iter().map(shifted).collect();
            operations
                .and_then(Formula::new)
                .or_else(|| self.actions.skip(span))
        });
        self.file.heads.push((head.clone(), Span::default()));
        within
            .body
            .push((Spelling::Identifier(head.clone()), Span::default()));
        self.file.alternatives.push(Alternative {
            head,
            body: Vec::new(),
            prec: None,
            formula,
            span,
        });
        self.cursor
            .log
            .budget
            .check(Limit::Productions, self.mid_rules)
    }
}
