//! JavaCC's lexical rules, as patterns in the syntax of the `regex` crate.

use std::fmt::Write;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Reader, Unit, is_in_name};
use crate::budget::{Limit, Stopped};
use crate::grammar::{Declarations, Name, Pattern, Rule, Span, Word};
use crate::notation::findings::{Expected, FaultKind, NoteKind, Unsupported};
use crate::notation::log::Log;
use crate::notation::reading::Highlight;

pub const END: &str = "EOF";

enum Fragment {
    Regex(String),
    Reference(Name, Span),
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Use {
    #[default]
    Token,
    Skip,
    /// A part of other tokens, or one that only makes sense with lexical states.
    Neither,
}

#[derive(Default)]
struct Definition {
    name: Option<Name>,
    fragments: Vec<Fragment>,
    /// Its text, if it is one string.
    string: Option<Name>,
    used_as: Use,
    ignores_case: bool,
    span: Span,
}

/// A definition that is no token, and goes from the default state to another or back.
struct Switch {
    definition: usize,
    state: Name,
}

#[derive(Default)]
pub struct Tokens {
    pub ignores_case: bool,
    /// Whether Java code defines the tokens, and not the file.
    pub are_external: bool,
    definitions: Vec<Definition>,
    /// What begins a comment, and what ends one.
    entries: Vec<Switch>,
    exits: Vec<Switch>,
    /// The states that have tokens or lead to a third, and so are no plain comments.
    busy: FxHashSet<Name>,
    by_name: FxHashMap<Name, usize>,
    by_string: FxHashMap<Name, Name>,
}

impl Reader<'_, '_> {
    /// `<STATE> TOKEN [IGNORE_CASE] : { … | … }`
    pub(super) fn token_block(&mut self) -> Option<()> {
        let (mut is_default, mut state) = (true, Name::from(""));
        if self.cursor.peek() == Some('<') {
            let span = self.cursor.brackets(">")?;
            is_default = self.cursor.log.at(span).contains("DEFAULT") || self.cursor.log.at(span).contains('*');
            state = self.cursor.log.at(span).trim_matches(['<', '>', ' ']).into();
        }
        let keyword = self.cursor.step();
        self.cursor.log.paint(keyword, Highlight::Directive);
        let ignores_case = self.cursor.peek() == Some('[') && self.cursor.brackets("]").is_some();
        self.cursor.expect(":")?;
        self.cursor.expect("{")?;
        loop {
            let mut definition = Definition { ignores_case, ..self.regular_expression()? };
            if self.cursor.peek() == Some('{') {
                self.java("{", "}")?;
            }
            let next_state = self.cursor.eat(":").map(|_| self.cursor.step());
            let stays = is_default && next_state.is_none_or(|state| self.cursor.log.at(state) == "DEFAULT");
            let switch = |state| Switch { definition: self.tokens.definitions.len(), state };
            match (self.cursor.log.at(keyword), is_default, next_state.map(|state| self.cursor.log.at(state))) {
                ("TOKEN", true, _)
                | (_, true, None | Some("DEFAULT"))
                | ("SKIP" | "MORE" | "SPECIAL_TOKEN", false, None) => {}
                (_, true, Some(next)) => self.tokens.entries.push(switch(next.into())),
                ("SKIP" | "SPECIAL_TOKEN", false, Some("DEFAULT")) => self.tokens.exits.push(switch(state.clone())),
                _ => _ = self.tokens.busy.insert(state.clone()),
            }
            definition.used_as = match self.cursor.log.at(keyword) {
                "TOKEN" => definition.used_as,
                "SKIP" | "SPECIAL_TOKEN" if stays && definition.used_as == Use::Token => Use::Skip,
                _ => Use::Neither,
            };
            if !stays || self.cursor.log.at(keyword) == "MORE" {
                self.cursor.log.note_once(definition.span, NoteKind::LexicalStatesIgnored);
            }
            self.cursor.log.paint(definition.span, Highlight::Terminal);
            self.tokens.define(definition);
            if self.cursor.eat("|").is_none() {
                return self.cursor.expect("}").map(drop);
            }
        }
    }

    /// `<NAME>`, or a token that is defined where it is used.
    pub(super) fn inline_token(&mut self) -> Option<Unit> {
        let mut definition = self.regular_expression()?;
        let name = match (&definition.name, &definition.string, definition.fragments.as_slice()) {
            (None, _, [Fragment::Reference(name, _)]) => return Some(Unit::Token(name.clone())),
            (None, Some(text), _) => return Some(Unit::String(text.clone())),
            (Some(name), ..) => name.clone(),
            _ => format!("token#{}", self.tokens.definitions.len() + 1).into(),
        };
        definition.name = Some(name.clone());
        self.tokens.define(definition);
        Some(Unit::Token(name))
    }

    /// `"text"`, `<NAME>`, `< choices >` or `<#NAME: choices>`.
    fn regular_expression(&mut self) -> Option<Definition> {
        let first = self.cursor.here();
        let mut definition = Definition::default();
        if self.cursor.peek() == Some('"') {
            self.string(&mut definition)?;
        } else {
            self.cursor.eat("<").or_else(|| self.cursor.missing(Expected::Token))?;
            if self.cursor.eat("#").is_some() {
                definition.used_as = Use::Neither;
            }
            let label = self.cursor.word(is_in_name);
            if !label.is_empty() {
                let (name, span) = (self.cursor.log.name(label), self.cursor.advance(label.len()));
                match self.cursor.eat(":") {
                    Some(_) => definition.name = Some(name),
                    None => definition.fragments.push(Fragment::Reference(name, span)),
                }
            }
            self.choices(&mut definition)?;
        }
        definition.string.take_if(|_| definition.fragments.len() > 1);
        Some(Definition { span: self.cursor.since(first), ..definition })
    }

    fn string(&mut self, definition: &mut Definition) -> Option<()> {
        let (text, _) = self.cursor.literal()?;
        definition.fragments.push(Fragment::Regex(regex_syntax::escape(&text)));
        definition.string = Some(self.cursor.log.name(&text));
        Some(())
    }

    /// Up to the closing `>`. The two syntaxes nest alike, so it is translated sign by sign.
    fn choices(&mut self, definition: &mut Definition) -> Option<()> {
        while self.cursor.eat(">").is_none() {
            let regex = match self.cursor.peek() {
                Some('"') => {
                    self.string(definition)?;
                    continue;
                }
                Some('<') => {
                    self.cursor.step();
                    let span = self.cursor.advance(self.cursor.word(is_in_name).len());
                    definition
                        .fragments
                        .push(Fragment::Reference(self.cursor.log.name(self.cursor.log.at(span)), span));
                    self.cursor.expect(">")?;
                    continue;
                }
                Some('[' | '~') => self.class()?,
                Some('{') => {
                    let span = self.cursor.brackets("}")?;
                    self.cursor.log.at(span).split_whitespace().collect()
                }
                Some(sign @ ('(' | ')' | '|' | '*' | '+' | '?')) => {
                    self.cursor.step();
                    sign.to_string()
                }
                _ => return self.cursor.missing(Expected::Sign(">")),
            };
            definition.fragments.push(Fragment::Regex(regex));
        }
        Some(())
    }

    /// `["a"-"z", "_"]` or `~["\n"]`.
    fn class(&mut self) -> Option<String> {
        let is_negated = self.cursor.eat("~").is_some();
        self.cursor.expect("[")?;
        let mut members = String::new();
        while self.cursor.eat("]").is_none() {
            if self.cursor.peek() == Some('"') {
                for c in self.cursor.literal()?.0.chars() {
                    _ = match c {
                        ' '..='~' => members.write_str(&regex_syntax::escape(c.encode_utf8(&mut [0; 4]))),
                        '\n' | '\r' | '\t' => write!(members, "{}", c.escape_default()),
                        _ => write!(members, "\\x{{{:X}}}", c as u32),
                    };
                }
            } else if self.cursor.eat("-").is_some() {
                members.push('-');
            } else if self.cursor.eat(",").is_none() {
                return self.cursor.missing(Expected::Sign("]"));
            }
        }
        Some(match (is_negated, members.is_empty()) {
            (true, true) => "(?s:.)".into(),
            (false, true) => r"[^\s\S]".into(),
            (true, false) => format!("[^{members}]"),
            (false, false) => format!("[{members}]"),
        })
    }
}

impl Tokens {
    fn define(&mut self, definition: Definition) {
        if let Some(name) = &definition.name {
            self.by_name.entry(name.clone()).or_insert(self.definitions.len());
            if let Some(text) = definition.string.clone().filter(|_| definition.used_as == Use::Token) {
                self.by_string.entry(text).or_insert(name.clone());
            }
        }
        self.definitions.push(definition);
    }

    pub fn names(&self) -> impl Iterator<Item = &Name> {
        self.by_name.keys()
    }

    pub fn is_defined(&self, name: &str) -> bool {
        name == END || self.by_name.contains_key(name)
    }

    /// The terminal for a string in an expansion: the token that is defined as it, or else itself.
    pub fn of_string(&self, text: Name) -> Name {
        match self.by_string.get(&text) {
            Some(name) => name.clone(),
            None if self.is_defined(&text) => format!("\"{text}\"").into(),
            None => text,
        }
    }

    pub fn declarations(&self, rules: &[Rule], log: &mut Log) -> Result<Declarations, Stopped> {
        let words = rules.iter().flat_map(|rule| &rule.body).filter(|word| matches!(word, Word::Terminal(_)));
        let terminals: indexmap::IndexSet<&Name> = words.map(Word::name).collect();
        let mut declarations = Declarations::default();
        let cased = |regex: String, ignores_case: bool| {
            if ignores_case || self.ignores_case { format!("(?i){regex}") } else { regex }
        };
        for &name in terminals.iter().filter(|name| !self.is_defined(name)) {
            let renamed =
                name.strip_prefix('"').and_then(|name| name.strip_suffix('"')).filter(|text| self.is_defined(text));
            if renamed.is_some() || self.ignores_case && name.contains(char::is_alphabetic) {
                let regex = cased(regex_syntax::escape(renamed.unwrap_or(name)), false);
                declarations.patterns.push(Pattern { name: name.clone(), regex });
            }
        }
        let mut written = 0;
        for (index, definition) in self.definitions.iter().enumerate() {
            let name = definition.name.as_ref().or(definition.string.as_ref().filter(|_| definition.ignores_case));
            let name = name.filter(|name| definition.used_as == Use::Token && terminals.contains(name));
            let is_blank = definition.string.as_ref().is_some_and(|text| text.trim().is_empty());
            if name.is_none() && (definition.used_as != Use::Skip || is_blank) {
                continue;
            }
            let Some(regex) = self.regex(index, &mut written, log)? else { continue };
            let regex = cased(regex, definition.ignores_case);
            log.check_pattern(definition.span, &regex);
            match name {
                Some(name) => declarations.patterns.push(Pattern { name: name.clone(), regex }),
                None => declarations.skips.push(regex),
            }
        }
        declarations.skips.extend(self.comments(&mut written, log)?);
        Ok(declarations)
    }

    /// A pattern for each state that only skips: its entry, then as little as will reach an exit.
    fn comments(&self, written: &mut usize, log: &mut Log) -> Result<Vec<String>, Stopped> {
        let mut comments = Vec::new();
        for entry in self.entries.iter().filter(|entry| !self.busy.contains(&entry.state)) {
            log.budget.go_on()?;
            let mut exits = Vec::new();
            for exit in self.exits.iter().filter(|exit| exit.state == entry.state) {
                exits.extend(self.regex(exit.definition, written, log)?);
            }
            if let Some(open) = self.regex(entry.definition, written, log)?.filter(|_| !exits.is_empty()) {
                let regex = format!("(?:{open})(?s:.)*?(?:{})", exits.join("|"));
                log.check_pattern(self.definitions[entry.definition].span, &regex);
                comments.push(regex);
            }
        }
        Ok(comments)
    }

    /// A definition with those that it refers to written out.
    fn regex(&self, index: usize, written: &mut usize, log: &mut Log) -> Result<Option<String>, Stopped> {
        let mut regex = String::new();
        let mut stack = vec![(index, self.definitions[index].fragments.iter())];
        let mut within = FxHashSet::from_iter([index]);
        while let Some((current, fragments)) = stack.last_mut() {
            let before = regex.len();
            match fragments.next() {
                Some(Fragment::Regex(part)) => regex += part,
                Some(Fragment::Reference(name, span)) => match self.by_name.get(name) {
                    Some(&inner) if within.insert(inner) => {
                        regex.push('(');
                        stack.push((inner, self.definitions[inner].fragments.iter()));
                    }
                    found => {
                        let recursive = FaultKind::Unsupported(Unsupported::RecursiveToken);
                        log.fault(*span, found.map_or(FaultKind::Undefined(name.clone()), |_| recursive));
                        return Ok(None);
                    }
                },
                None => {
                    within.remove(current);
                    stack.pop();
                    regex.extend(stack.last().map(|_| ')'));
                }
            }
            *written += 1 + (regex.len() - before) / 4;
            log.budget.check(Limit::Growth, *written)?;
        }
        Ok(Some(regex))
    }
}
