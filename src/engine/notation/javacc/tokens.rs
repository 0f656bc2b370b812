//! JavaCC's lexical rules, as patterns in the syntax of the `regex` crate.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Reader, Unit, is_in_name};
use crate::budget::Stopped;
use crate::grammar::{Declarations, Name, Rule, Span, Word};
use crate::notation::findings::{Expected, NoteKind};
use crate::notation::log::Log;
use crate::notation::reading::Highlight;
use crate::notation::start_rule::END;
use crate::notation::token_rules::{ANY, Expander, Fragment, NOTHING, Recursion, class_member};

#[derive(Clone, Copy, Default, PartialEq)]
enum Use {
    #[default]
    Token,
    /// A token of another lexical state. It matches only if a production uses it.
    TokenOfState,
    /// A string in a production. It defines a token, unless a definition has the same text.
    String,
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
struct StateSwitch {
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
    entries: Vec<StateSwitch>,
    exits: Vec<StateSwitch>,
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
            is_default = self.cursor.log.at(span).contains("DEFAULT")
                || self.cursor.log.at(span).contains('*');
            state = self
                .cursor
                .log
                .at(span)
                .trim_matches(['<', '>', ' '])
                .into();
        }
        let keyword = self.cursor.step();
        self.cursor.log.highlight(keyword, Highlight::Directive);
        let ignores_case = self.cursor.peek() == Some('[') && self.cursor.brackets("]").is_some();
        self.cursor.expect(":")?;
        self.cursor.expect("{")?;
        loop {
            let mut definition = Definition {
                ignores_case,
                ..self.regular_expression()?
            };
            if self.cursor.peek() == Some('{') {
                self.java("{", "}")?;
            }
            let next_state = self.cursor.eat(":").map(|_| self.cursor.step());
            let stays =
                is_default && next_state.is_none_or(|state| self.cursor.log.at(state) == "DEFAULT");
            let switch = |state| StateSwitch {
                definition: self.tokens.definitions.len(),
                state,
            };
            match (
                self.cursor.log.at(keyword),
                is_default,
                next_state.map(|state| self.cursor.log.at(state)),
            ) {
                ("TOKEN", true, _)
                | (_, true, None | Some("DEFAULT"))
                | ("SKIP" | "MORE" | "SPECIAL_TOKEN", false, None) => {}
                (_, true, Some(next)) => self.tokens.entries.push(switch(next.into())),
                ("SKIP" | "SPECIAL_TOKEN", false, Some("DEFAULT")) => {
                    self.tokens.exits.push(switch(state.clone()))
                }
                _ => _ = self.tokens.busy.insert(state.clone()),
            }
            definition.used_as = match self.cursor.log.at(keyword) {
                "TOKEN" if !is_default && definition.used_as == Use::Token => Use::TokenOfState,
                "TOKEN" => definition.used_as,
                "SKIP" | "SPECIAL_TOKEN" if stays && definition.used_as == Use::Token => Use::Skip,
                _ => Use::Neither,
            };
            if !stays || self.cursor.log.at(keyword) == "MORE" {
                self.cursor
                    .log
                    .note_once(definition.span, NoteKind::LexicalStatesIgnored);
            }
            self.cursor
                .log
                .highlight(definition.span, Highlight::Terminal);
            self.tokens.define(definition);
            if self.cursor.eat("|").is_none() {
                return self.cursor.expect("}").map(drop);
            }
        }
    }

    /// `<NAME>`, or a token that is defined where it is used.
    pub(super) fn inline_token(&mut self) -> Option<Unit> {
        let mut definition = self.regular_expression()?;
        let name = match (
            &definition.name,
            &definition.string,
            definition.fragments.as_slice(),
        ) {
            (None, _, [Fragment::Reference(name, _)]) => return Some(Unit::Token(name.clone())),
            (None, Some(text), _) => {
                self.tokens.mention_string(text, definition.span);
                return Some(Unit::String(text.clone()));
            }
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
            self.cursor
                .eat("<")
                .or_else(|| self.cursor.missing(Expected::Token))?;
            if self.cursor.eat("#").is_some() {
                definition.used_as = Use::Neither;
            }
            let label = self.cursor.word(is_in_name);
            if !label.is_empty() {
                let (name, span) = (
                    self.cursor.log.name(label),
                    self.cursor.advance(label.len()),
                );
                match self.cursor.eat(":") {
                    Some(_) => definition.name = Some(name),
                    None => definition.fragments.push(Fragment::Reference(name, span)),
                }
            }
            self.choices(&mut definition)?;
        }
        definition
            .string
            .take_if(|_| definition.fragments.len() > 1);
        Some(Definition {
            span: self.cursor.since(first),
            ..definition
        })
    }

    fn string(&mut self, definition: &mut Definition) -> Option<()> {
        let (text, _) = self.cursor.literal()?;
        definition
            .fragments
            .push(Fragment::Regex(regex_syntax::escape(&text)));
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
                    definition.fragments.push(Fragment::Reference(
                        self.cursor.log.name(self.cursor.log.at(span)),
                        span,
                    ));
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
                members.extend(self.cursor.literal()?.0.chars().map(class_member));
            } else if self.cursor.eat("-").is_some() {
                members.push('-');
            } else if self.cursor.eat(",").is_none() {
                return self.cursor.missing(Expected::Sign("]"));
            }
        }
        Some(match (is_negated, members.is_empty()) {
            (true, true) => ANY.into(),
            (false, true) => NOTHING.into(),
            (true, false) => format!("[^{members}]"),
            (false, false) => format!("[{members}]"),
        })
    }
}

impl Tokens {
    fn define(&mut self, definition: Definition) {
        if let Some(name) = &definition.name {
            self.by_name
                .entry(name.clone())
                .or_insert(self.definitions.len());
            if let Some(text) = definition
                .string
                .clone()
                .filter(|_| matches!(definition.used_as, Use::Token | Use::TokenOfState))
            {
                self.by_string.entry(text).or_insert(name.clone());
            }
        }
        self.definitions.push(definition);
    }

    pub fn mention_string(&mut self, text: &str, span: Span) {
        let fragments = vec![Fragment::Regex(regex_syntax::escape(text))];
        self.define(Definition {
            fragments,
            string: Some(text.into()),
            used_as: Use::String,
            span,
            ..Definition::default()
        });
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

    /// The patterns in the order of the file, since the earlier definition wins a tie.
    pub fn declarations(&self, rules: &[Rule], log: &mut Log) -> Result<Declarations, Stopped> {
        if self.are_external {
            return Ok(Declarations::default());
        }
        let words = rules
            .iter()
            .flat_map(|rule| &rule.body)
            .filter(|word| matches!(word, Word::Terminal(_)));
        let terminals: FxHashSet<&Name> = words.map(Word::name).collect();
        let named = self
            .by_name
            .iter()
            .map(|(name, &index)| (name, self.definitions[index].fragments.as_slice()));
        let mut expander = Expander::new(named.collect(), Recursion::Refuse);
        let mut comments = self.comments(&mut expander, log)?;
        let mut declarations = Declarations::exact();
        let mut defined = FxHashSet::default();
        for (index, definition) in self.definitions.iter().enumerate() {
            if let Some(comment) = comments.remove(&index) {
                declarations.add_lexical_rule(None, comment);
            }
            let of_string = definition.string.clone().map(|text| self.of_string(text));
            let name = definition
                .name
                .clone()
                .or(of_string)
                .unwrap_or_else(|| format!("token#{}", index + 1).into());
            let name = match definition.used_as {
                Use::Skip => None,
                Use::Token => Some(name),
                Use::TokenOfState if terminals.contains(&name) => Some(name),
                Use::String if !self.is_defined(&name) && !defined.contains(&name) => Some(name),
                _ => continue,
            };
            defined.extend(name.clone());
            let Some(regex) = expander.expand(&definition.fragments, log)? else {
                continue;
            };
            let regex = if definition.ignores_case || self.ignores_case {
                format!("(?i){regex}")
            } else {
                regex
            };
            log.check_pattern(definition.span, &regex);
            declarations.add_lexical_rule(name, regex);
        }
        Ok(declarations)
    }

    /// For the entry of each state that only skips, a pattern: the entry, then the shortest text up
    /// to an exit.
    fn comments<'t>(
        &'t self,
        expander: &mut Expander<'t>,
        log: &mut Log,
    ) -> Result<FxHashMap<usize, String>, Stopped> {
        let mut comments = FxHashMap::default();
        for entry in self
            .entries
            .iter()
            .filter(|entry| !self.busy.contains(&entry.state))
        {
            log.budget.go_on()?;
            let mut exits = Vec::new();
            for exit in self.exits.iter().filter(|exit| exit.state == entry.state) {
                exits.extend(expander.expand(&self.definitions[exit.definition].fragments, log)?);
            }
            let opener = &self.definitions[entry.definition];
            if let Some(open) = expander
                .expand(&opener.fragments, log)?
                .filter(|_| !exits.is_empty())
            {
                let regex = format!("(?:{open}){ANY}*?(?:{})", exits.join("|"));
                log.check_pattern(opener.span, &regex);
                comments.insert(entry.definition, regex);
            }
        }
        Ok(comments)
    }
}
