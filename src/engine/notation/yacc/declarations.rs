//! The part before `%%`. Only tokens, precedence and the start symbol bear on the grammar.

use super::{Mention, Reader, Spelling, is_in_name};
use crate::grammar::{Assoc, Name};
use crate::notation::findings::{Expected, FaultKind};
use crate::notation::reading::Highlight;

impl<'a> Reader<'_, 'a> {
    pub(super) fn declarations(&mut self) {
        while let Some(c) = self.cursor.peek() {
            if let Some(mark) = self.cursor.eat("%%") {
                return self.cursor.log.paint(mark, Highlight::Directive);
            }
            match c {
                '%' => self.declaration(),
                _ => self.skip_argument(),
            }
        }
        if self.cursor.log.faults.is_empty() {
            self.cursor.missing::<()>(Expected::Sign("%%"));
        }
    }

    /// The name of the directive that stands here.
    pub(super) fn directive(&self) -> &'a str {
        let rest = &self.cursor.rest()[1..];
        &rest[..rest.find(|c| !is_in_name(c)).unwrap_or(rest.len())]
    }

    pub(super) fn take_directive(&mut self) {
        let span = self.cursor.advance(1 + self.directive().len());
        self.cursor.log.paint(span, Highlight::Directive);
    }

    pub(super) fn declaration(&mut self) {
        if let Some(open) = self.cursor.eat("%{") {
            if !self.cursor.skip_to("%}") {
                self.cursor.log.fault(open, FaultKind::Unclosed("%}"));
            }
            return;
        }
        let directive = self.directive();
        self.take_directive();
        let assoc = match directive {
            "left" => Assoc::Left,
            "right" => Assoc::Right,
            "nonassoc" | "binary" => Assoc::Nonassoc,
            "precedence" => Assoc::Unspecified,
            "token" | "term" => return drop(self.tokens(true)),
            "start" => return self.start(),
            _ => {
                self.file.has_no_default_prec |= directive == "no-default-prec";
                while !self.ends_declaration() {
                    if self.cursor.peek() == Some('<')
                        && matches!(directive, "type" | "nterm" | "printer" | "destructor")
                    {
                        self.tag()
                    } else {
                        self.skip_argument()
                    }
                }
                return;
            }
        };
        let mentions = self.tokens(false);
        self.file.levels.push((assoc, mentions));
    }

    fn ends_declaration(&self) -> bool {
        matches!(self.cursor.peek(), None | Some('%' | ';')) || self.begins_rule()
    }

    fn skip_argument(&mut self) {
        let span = match self.cursor.peek() {
            Some('{') => self.cursor.brackets("}").unwrap_or_default(),
            Some('\'') if let Some(length) = crate::notation::host::literal(self.cursor.rest()) => {
                self.cursor.advance(length)
            }
            _ if !self.identifier().is_empty() => self.cursor.advance(self.identifier().len()),
            _ => self.cursor.step(),
        };
        self.cursor.log.paint(span, Highlight::Comment);
    }

    fn start(&mut self) {
        match self.symbol() {
            Some((Spelling::Identifier(name), span)) => {
                self.cursor.log.paint(span, Highlight::Nonterminal);
                self.cursor.log.start_span = Some(span);
                self.file.start = Some(name);
            }
            _ => _ = self.cursor.missing::<()>(Expected::Symbol),
        }
    }

    /// A list such as `<type> NAME 258 "alias" '+'`.
    fn tokens(&mut self, has_aliases: bool) -> Vec<Mention> {
        let mut mentions = Vec::new();
        let mut last: Option<Name> = None;
        while !self.ends_declaration() {
            if self.cursor.eat("_(").or_else(|| self.cursor.eat(")")).or_else(|| self.cursor.eat(",")).is_some() {
                continue;
            }
            let Some((spelling, span)) = self.symbol() else {
                match self.cursor.peek() {
                    Some('<') => self.tag(),
                    Some('0'..='9') => {
                        let number = self.cursor.step();
                        if self.cursor.log.at(number) == "0" {
                            self.file.end_token = last.clone();
                        }
                    }
                    stray => {
                        let span = self.cursor.step();
                        self.cursor.log.fault(span, FaultKind::Stray(stray.unwrap_or_default()));
                    }
                }
                continue;
            };
            self.cursor.log.paint(span, Highlight::Terminal);
            match (&spelling, last.take()) {
                (Spelling::String(alias), Some(name)) if has_aliases => self.file.aliases.push((name, alias.clone())),
                (Spelling::Identifier(name), _) => {
                    self.file.tokens.insert(name.clone());
                    last = Some(name.clone());
                }
                _ => {}
            }
            mentions.push((spelling, span));
        }
        mentions
    }
}
