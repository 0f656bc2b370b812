//! The tokens that the lexer rules define.

use indexmap::IndexSet;
use rustc_hash::{FxHashMap, FxHashSet};

use super::file::{Case, File};
use super::lexer_rules::Effect;
use crate::budget::Stopped;
use crate::grammar::{Declarations, Name, Rule, Word};
use crate::notation::log::Log;
use crate::notation::start_rule::END;
use crate::notation::token_rules::{Expander, Recursion};

/// A comment within a comment is a token within itself. It is followed to this depth.
const NESTING: usize = 4;

struct Definition {
    /// `None` for text that is skipped.
    token: Option<Name>,
    regex: String,
    mode: Option<Name>,
}

/// The default is for a parser grammar whose lexer grammar is missing.
#[derive(Default)]
pub struct Vocabulary {
    definitions: Vec<Definition>,
    /// Every name that a lexer rule or `tokens { … }` gives.
    names: FxHashSet<Name>,
    by_literal: FxHashMap<Name, Name>,
}

impl Vocabulary {
    pub fn new(file: &File, log: &mut Log) -> Result<Self, Stopped> {
        let mut vocabulary = Self {
            names: file.declared_tokens.iter().cloned().collect(),
            ..Self::default()
        };
        let by_name = file
            .lexer_rules
            .iter()
            .map(|rule| (&rule.name, rule.fragments.as_slice()));
        let mut expander = Expander::new(by_name.collect(), Recursion::Unroll(NESTING));
        for rule in &file.lexer_rules {
            let token = match &rule.effect {
                Effect::Token(name) => Some(name.clone()),
                Effect::Skip => None,
                Effect::Part => continue,
            };
            vocabulary.names.insert(rule.name.clone());
            if let Some(text) = &rule.literal {
                vocabulary
                    .by_literal
                    .entry(text.clone())
                    .or_insert(rule.name.clone());
            }
            let Some(regex) = expander.expand(&rule.fragments, log)? else {
                continue;
            };
            log.check_pattern(rule.span, &regex);
            vocabulary.definitions.push(Definition {
                token,
                regex,
                mode: rule.mode.clone(),
            });
        }
        Ok(vocabulary)
    }

    /// Whether the lexer rules are known, and none of them has this name.
    pub fn lacks(&self, name: &str) -> bool {
        !self.definitions.is_empty() && !self.names.contains(name) && name != END
    }

    /// The terminal for a literal in a parser rule: the token that is defined as it, or else its
    /// own text.
    pub fn of_literal(&self, text: &Name) -> Name {
        match self.by_literal.get(text) {
            Some(name) => name.clone(),
            None if self.names.contains(text) || &**text == END => format!("'{text}'").into(),
            None => text.clone(),
        }
    }

    /// Every token that a parser can be given: those that its rules use, and those of the lexer
    /// rules.
    pub fn tokens_with(&self, used: impl Iterator<Item = Name>) -> IndexSet<Name> {
        let defined = self
            .definitions
            .iter()
            .filter_map(|definition| definition.token.clone());
        used.chain(defined).filter(|name| &**name != END).collect()
    }

    /// The patterns, in the order in which ANTLR tries them: the literals of the parser rules come
    /// first.
    pub fn declarations(&self, rules: &[Rule], file: &File) -> Declarations {
        if self.definitions.is_empty() && file.token_vocab.is_some() {
            return Declarations::default();
        }
        let mut declarations = Declarations::exact();
        let words = rules
            .iter()
            .flat_map(|rule| &rule.body)
            .filter(|word| matches!(word, Word::Terminal(_)));
        let used: FxHashSet<&Name> = words.map(Word::name).collect();
        let literals: IndexSet<&Name> = file
            .literals()
            .filter(|&text| !self.by_literal.contains_key(text))
            .collect();
        for text in literals {
            let name = self.of_literal(text);
            let flag = if file.case == Case::Insensitive {
                "(?i)"
            } else {
                ""
            };
            // A terminal with no pattern matches its own text.
            if name != *text || !flag.is_empty() || !used.contains(&name) {
                declarations
                    .add_lexical_rule(Some(name), format!("{flag}{}", regex_syntax::escape(text)));
            }
        }
        for Definition { token, regex, mode } in &self.definitions {
            // Modes are not followed. The tokens of other modes are kept only where the parser
            // needs them.
            if mode.is_none() || token.as_ref().is_some_and(|name| used.contains(name)) {
                declarations.add_lexical_rule(token.clone(), regex.clone());
            }
        }
        declarations
    }
}
