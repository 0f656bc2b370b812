//! The part before `%%`. Only tokens, precedence and the start symbol affect the grammar.

use super::{Mention, Reader, Spelling, directives, is_in_name};
use crate::grammar::{Assoc, DefaultPrecedence};
use crate::notation::findings::{Expected, FaultKind, NoteKind};
use crate::notation::reading::Highlight;

/// What `"+"` means in a list of tokens.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Strings {
    /// In `%token PLUS "+"`, it is another name for the token before it.
    AreAliases,
    /// In `%left MINUS "+"`, it is a token of its own.
    AreTokens,
}

impl<'a> Reader<'_, 'a> {
    pub(super) fn declarations(&mut self) {
        while let Some(c) = self.cursor.peek() {
            if let Some(mark) = self.cursor.eat("%%") {
                return self.cursor.log.highlight(mark, Highlight::Directive);
            }
            match c {
                '%' => self.declaration(),
                _ if self.skip_line_mark() => {}
                _ => self.skip_argument(),
            }
        }
        if self.cursor.log.faults.is_empty() {
            self.cursor.missing::<()>(Expected::Sign("%%"));
        }
    }

    /// The name of the directive that stands here, as it is written.
    pub(super) fn directive(&self) -> &'a str {
        let rest = &self.cursor.rest()[1..];
        &rest[..rest.find(|c| !is_in_name(c)).unwrap_or(rest.len())]
    }

    /// Takes the directive that stands here. One that Bison does not know is a fault, and has no
    /// name.
    pub(super) fn take_directive(&mut self) -> &'static str {
        let written = self.directive();
        let span = self.cursor.advance(1 + written.len());
        self.cursor.log.highlight(span, Highlight::Directive);
        directives::known(written).unwrap_or_else(|| {
            let unknown = FaultKind::UnknownBisonDirective {
                name: written.into(),
                known: directives::ALL,
            };
            self.cursor.log.fault(
                span,
                if written.is_empty() {
                    FaultKind::Stray('%')
                } else {
                    unknown
                },
            );
            ""
        })
    }

    pub(super) fn declaration(&mut self) {
        if let Some(open) = self.cursor.eat("%{") {
            if !self.cursor.skip_to("%}") {
                self.cursor.log.fault(open, FaultKind::Unclosed("%}"));
            }
            return;
        }
        let directive = self.take_directive();
        let assoc = match directive {
            "left" => Assoc::Left,
            "right" => Assoc::Right,
            "nonassoc" | "binary" => Assoc::Nonassoc,
            "precedence" => Assoc::Unspecified,
            "token" | "term" => return drop(self.tokens(Strings::AreAliases)),
            "start" => return self.start(),
            _ => {
                self.setting(directive);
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
        let mentions = self.tokens(Strings::AreTokens);
        self.file.levels.push((assoc, mentions));
    }

    /// Looks at a directive that declares no symbol.
    fn setting(&mut self, directive: &str) {
        match directive {
            // The last of these two holds for all rules.
            "default-prec" => self.file.default_precedence = DefaultPrecedence::LastTerminal,
            "no-default-prec" => self.file.default_precedence = DefaultPrecedence::None,
            "define" if self.identifier() == "lr.type" => {
                let span = self.cursor.advance(self.identifier().len());
                let value = self.cursor.rest().trim_start_matches(['"', '{', ' ']);
                let value = &value[..value.find(|c| !is_in_name(c)).unwrap_or(value.len())];
                if value != "lalr" {
                    self.cursor.log.note(span, NoteKind::LrType(value.into()));
                }
            }
            _ => {}
        }
    }

    fn ends_declaration(&self) -> bool {
        matches!(self.cursor.peek(), None | Some('%' | ';')) || self.begins_rule()
    }

    fn skip_argument(&mut self) {
        let span = match self.cursor.peek() {
            Some('{') => self.code().unwrap_or_default(),
            Some('\'') if let Some(length) = crate::notation::host::literal(self.cursor.rest()) => {
                self.cursor.advance(length)
            }
            _ if !self.identifier().is_empty() => self.cursor.advance(self.identifier().len()),
            _ => self.cursor.step(),
        };
        self.cursor.log.highlight(span, Highlight::Comment);
    }

    /// Bison can make a parser for each of several start symbols. A grammar has one, so the first
    /// is used.
    fn start(&mut self) {
        loop {
            let Some((Spelling::Identifier(name), span)) = self.symbol() else {
                self.cursor.missing::<()>(Expected::Symbol);
                return;
            };
            self.cursor.log.highlight(span, Highlight::Nonterminal);
            self.cursor.log.start_span.get_or_insert(span);
            let first = self.file.start.get_or_insert(name.clone());
            if *first != name && self.cursor.log.forced_start.is_none() {
                self.cursor
                    .log
                    .note_once(span, NoteKind::SeveralStarts(first.clone()));
            }
            if self.ends_declaration() || self.identifier().is_empty() {
                return;
            }
        }
    }

    /// A list such as `<type> NAME 258 "alias" '+'`.
    fn tokens(&mut self, strings: Strings) -> Vec<Mention> {
        let mut mentions = Vec::new();
        let mut last: Option<Spelling> = None;
        while !self.ends_declaration() {
            if self
                .cursor
                .eat("_(")
                .or_else(|| self.cursor.eat(")"))
                .or_else(|| self.cursor.eat(","))
                .is_some()
                || self.skip_line_mark()
            {
                continue;
            }
            let Some((spelling, span)) = self.symbol() else {
                match self.cursor.peek() {
                    Some('<') => self.tag(),
                    Some('0'..='9') => {
                        let number = self.cursor.step();
                        let is_zero = self
                            .cursor
                            .log
                            .at(number)
                            .chars()
                            .all(|c| matches!(c, '0' | 'x' | 'X'));
                        if let Some(Spelling::Identifier(name)) = last.as_ref().filter(|_| is_zero)
                        {
                            self.file.end_token = Some(name.clone());
                        }
                    }
                    stray => {
                        let span = self.cursor.step();
                        self.cursor
                            .log
                            .fault(span, FaultKind::Stray(stray.unwrap_or_default()));
                    }
                }
                continue;
            };
            self.cursor.log.highlight(span, Highlight::Terminal);
            match (&spelling, last.take()) {
                (Spelling::String(alias), Some(token)) if strings == Strings::AreAliases => {
                    self.file.aliases.push((token, alias.clone()))
                }
                (Spelling::Identifier(name), _) => {
                    self.file.tokens.insert(name.clone());
                    last = Some(spelling.clone());
                }
                (Spelling::Character(_), _) => last = Some(spelling.clone()),
                _ => {}
            }
            mentions.push((spelling, span));
        }
        mentions
    }
}
