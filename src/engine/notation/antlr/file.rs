//! What a `.g4` file says, before its names are looked up: a rule may follow its use.

use super::lexer_rules::{self, Effect, LexerRule};
use super::parser_rules::{self, Atom, Element, ParserRule};
use super::syntax::{self, Setting, is_token_name, keyword, skip_brackets};
use crate::budget::{Limit, Stopped};
use crate::grammar::{Name, Span};
use crate::notation::cursor::{Cursor, blank, is_identifier};
use crate::notation::findings::{Expected, FaultKind, Unsupported};
use crate::notation::log::Log;
use crate::notation::reading::Highlight;
use crate::notation::token_rules::Fragment;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Lexer,
    Parser,
    Combined,
}

/// The option `caseInsensitive`.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Case {
    #[default]
    Sensitive,
    Insensitive,
}

impl Case {
    fn of(settings: &[Setting]) -> Option<Self> {
        let &(_, value, _) = settings
            .iter()
            .find(|(name, ..)| *name == "caseInsensitive")?;
        Some(if value == "true" {
            Case::Insensitive
        } else {
            Case::Sensitive
        })
    }
}

#[derive(Default)]
pub struct File {
    pub header: Option<(Kind, Span)>,
    pub token_vocab: Option<(Name, Span)>,
    pub case: Case,
    /// The names in `tokens { … }`, which have no rule.
    pub declared_tokens: Vec<Name>,
    pub parser_rules: Vec<ParserRule>,
    pub lexer_rules: Vec<LexerRule>,
    /// The setting of each lexer rule.
    rule_cases: Vec<Case>,
    /// The name in the last `mode` line.
    mode: Option<Name>,
}

impl File {
    /// Every name and literal in the parser rules.
    pub fn atoms(&self) -> impl Iterator<Item = &Atom> {
        self.parser_rules
            .iter()
            .flat_map(|rule| &rule.elements)
            .flat_map(|(element, _)| match element {
                Element::Atom(atom) => std::slice::from_ref(atom),
                Element::AnyTokenExcept(atoms) => atoms,
                Element::Part(_) => &[],
            })
    }

    /// The literals in the parser rules. Each is a token, whether or not a lexer rule defines it.
    pub fn literals(&self) -> impl Iterator<Item = &Name> {
        self.atoms().filter_map(|atom| {
            if let Atom::Literal(text) = atom {
                Some(text)
            } else {
                None
            }
        })
    }

    /// `None` after a fault, since whatever follows one would be misjudged.
    pub fn read(log: &mut Log) -> Result<Option<Self>, Stopped> {
        let (mut file, mut cursor) = (Self::default(), Cursor::new(log));
        while cursor.peek().is_some() {
            cursor.log.budget.check(
                Limit::Productions,
                file.parser_rules.len() + file.lexer_rules.len(),
            )?;
            if file.item(&mut cursor).is_none() {
                return Ok(None);
            }
        }
        file.mark_cases();
        Ok(Some(file))
    }

    /// Each rule keeps its own setting where another rule uses it, so if one needs a flag, all do.
    fn mark_cases(&mut self) {
        if self.rule_cases.contains(&Case::Insensitive) {
            for (rule, case) in self.lexer_rules.iter_mut().zip(&self.rule_cases) {
                let flag = if *case == Case::Insensitive {
                    "(?i)"
                } else {
                    "(?-i)"
                };
                rule.fragments.insert(0, Fragment::Regex(flag.into()));
            }
        }
    }

    fn item(&mut self, cursor: &mut Cursor) -> Option<()> {
        let word = cursor.word(is_identifier);
        let after = &cursor.rest()[word.len()..];
        let next = after[blank(after)..].chars().next().unwrap_or_default();
        match (word, next) {
            ("", '@') => named_action(cursor),
            ("", _) => cursor.missing(Expected::Rule),
            ("lexer" | "parser" | "grammar", _) if is_identifier(next) => self.header(cursor),
            ("options", '{') => self.options(cursor),
            ("tokens" | "channels", '{') => {
                cursor.step();
                cursor.step();
                while cursor.eat("}").is_none() {
                    let (name, _) = syntax::name(cursor)?;
                    self.declared_tokens
                        .extend((word == "tokens").then_some(name));
                    cursor.eat(",");
                }
                Some(())
            }
            ("import", _) if is_identifier(next) => {
                let span = cursor.step();
                cursor
                    .log
                    .fault(span, FaultKind::Unsupported(Unsupported::Import));
                None
            }
            ("mode", _) if is_identifier(next) => {
                cursor.step();
                self.mode = Some(syntax::name(cursor)?.0).filter(|mode| &**mode != "DEFAULT_MODE");
                cursor.expect(";").map(drop)
            }
            _ => self.rule(cursor),
        }
    }

    /// `parser grammar Name;`
    fn header(&mut self, cursor: &mut Cursor) -> Option<()> {
        let first = cursor.here();
        let lexer = keyword(cursor, "lexer").map(|_| Kind::Lexer);
        let kind = lexer
            .or_else(|| keyword(cursor, "parser").map(|_| Kind::Parser))
            .unwrap_or(Kind::Combined);
        cursor.expect("grammar")?;
        syntax::name(cursor)?;
        cursor.expect(";")?;
        self.header = Some((kind, cursor.since(first)));
        cursor
            .log
            .highlight(cursor.since(first), Highlight::Directive);
        Some(())
    }

    fn options(&mut self, cursor: &mut Cursor) -> Option<()> {
        cursor.step();
        let settings = syntax::settings(cursor)?;
        self.case = Case::of(&settings).unwrap_or(self.case);
        if let Some(&(_, value, span)) = settings.iter().find(|(name, ..)| *name == "tokenVocab") {
            // A folder before the name is ignored.
            let name = value
                .rsplit(|c| !is_identifier(c))
                .next()
                .unwrap_or_default();
            self.token_vocab = Some((name.into(), span));
        }
        Some(())
    }

    fn rule(&mut self, cursor: &mut Cursor) -> Option<()> {
        let is_fragment = keyword(cursor, "fragment").is_some();
        let (name, span) = syntax::name(cursor)?;
        let settings = before_colon(cursor)?;
        if !is_token_name(&name) {
            cursor.log.highlight(span, Highlight::Nonterminal);
            let elements = parser_rules::body(cursor)?;
            self.parser_rules.push(ParserRule {
                head: name,
                span: cursor.since(span),
                elements,
            });
            return handlers(cursor);
        }
        cursor.log.highlight(span, Highlight::Terminal);
        let effect = if is_fragment {
            Effect::Part
        } else {
            Effect::Token(name.clone())
        };
        let mut rule = LexerRule {
            name,
            span,
            fragments: Vec::new(),
            literal: None,
            effect,
            mode: self.mode.clone(),
        };
        lexer_rules::body(cursor, &mut rule)?;
        self.rule_cases
            .push(Case::of(&settings).unwrap_or(self.case));
        self.lexer_rules.push(rule);
        Some(())
    }
}

/// `@header { … }` or `@parser::members { … }`
fn named_action(cursor: &mut Cursor) -> Option<()> {
    cursor.step();
    syntax::name(cursor)?;
    if cursor.eat("::").is_some() {
        syntax::name(cursor)?;
    }
    code(cursor)
}

fn code(cursor: &mut Cursor) -> Option<()> {
    if cursor.peek() != Some('{') {
        return cursor.missing(Expected::Sign("{"));
    }
    skip_brackets(cursor, "}").map(drop)
}

/// Takes what stands between a rule's name and its body, and gives the options among that.
fn before_colon<'a>(cursor: &mut Cursor<'_, 'a>) -> Option<Vec<Setting<'a>>> {
    let mut settings = Vec::new();
    while cursor.eat(":").is_none() {
        match (cursor.peek(), cursor.word(is_identifier)) {
            (Some('['), _) => _ = skip_brackets(cursor, "]")?,
            (Some('@'), _) => named_action(cursor)?,
            (_, "returns" | "locals") => _ = cursor.step(),
            (_, "throws") | (Some(','), _) => {
                cursor.step();
                syntax::name(cursor)?;
            }
            (_, "options") => {
                cursor.step();
                settings.extend(syntax::settings(cursor)?);
            }
            _ => return cursor.missing(Expected::Sign(":")),
        }
    }
    Some(settings)
}

/// Skips `catch [ … ] { … }` and `finally { … }` after a rule.
fn handlers(cursor: &mut Cursor) -> Option<()> {
    while keyword(cursor, "catch")
        .or_else(|| keyword(cursor, "finally"))
        .is_some()
    {
        if cursor.peek() == Some('[') {
            skip_brackets(cursor, "]")?;
        }
        code(cursor)?;
    }
    Some(())
}
