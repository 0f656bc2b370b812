//! `%lexer exact`: scanning as a lexer that JavaCC or ANTLR generates does it.
//!
//! Only the grammar's own patterns count. The longest match wins, and in a tie the earlier pattern, be it a
//! token, a skip or a token that no rule uses. White space is text like any other.

use regex_automata::meta::Regex;
use rustc_hash::{FxHashMap, FxHashSet};

use super::input::{Input, MOST_STRAYS, Stray, drop_end_markers};
use super::patterns::{BadPattern, compile, length_at, syntax};
use super::trie::{Literal, Trie};
use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Grammar, Span, TerminalId};

#[derive(Clone, Copy, Debug)]
enum Match {
    Token(TerminalId),
    Skip,
    /// A token that no rule uses, such as a reserved word.
    Unused,
}

#[derive(Debug)]
pub(super) struct ExactLexer {
    /// The terminals that have no pattern. They match their own text, and come before all patterns.
    literals: Trie,
    rules: Vec<(Regex, Match)>,
    /// `<NAME>` for each terminal, so that a token such as a line end can be typed on one line.
    bracketed_names: Trie,
}

impl ExactLexer {
    pub fn new(grammar: &Grammar) -> Result<Self, BadPattern> {
        let terminals: FxHashMap<&str, TerminalId> = grammar.terminals().map(|id| (grammar.text(id), id)).collect();
        let mut lexer = Self { literals: Trie::new(), rules: Vec::new(), bracketed_names: Trie::new() };
        for rule in grammar.declarations().lexical_rules() {
            let matched = match rule.name {
                Some(name) => terminals.get(&**name).copied().map_or(Match::Unused, Match::Token),
                None => Match::Skip,
            };
            lexer.rules.push((compile(rule.regex, &syntax(rule.regex)?)?, matched));
        }
        let with_pattern: FxHashSet<&str> = grammar.declarations().patterns.iter().map(|it| &*it.name).collect();
        for terminal in grammar.terminals() {
            let (text, literal) = (grammar.text(terminal), Literal { terminal, yields: false });
            lexer.bracketed_names.insert(format!("<{text}>").as_bytes(), literal);
            if !with_pattern.contains(text) {
                lexer.literals.insert(text.as_bytes(), literal);
            }
        }
        Ok(lexer)
    }

    pub fn scan(&self, text: &str, budget: &Budget) -> Result<Input, Stopped> {
        // The line end that a shell or an editor adds is no mistake, even where no pattern matches it.
        let end = text.trim_end_matches(['\n', '\r']).len();
        let mut input = Input { end, ..Input::default() };
        let mut at = if text.starts_with('\u{feff}') { '\u{feff}'.len_utf8() } else { 0 };
        while let Some(c) = text[at..].chars().next().filter(|_| input.strays.len() < MOST_STRAYS) {
            let found = self.longest(text, at);
            let span = Span::new(at, at + found.map_or(c.len_utf8(), |(length, _)| length));
            match found.map(|(_, matched)| matched) {
                Some(Match::Token(terminal)) => input.push(terminal, span),
                Some(Match::Skip) => {}
                _ if at >= end => {}
                Some(Match::Unused) => {
                    input.strays.push(Stray { position: input.terminals.len(), span, is_unused_token: true });
                }
                None => input.push_stray(span),
            }
            budget.check(Limit::Tokens, input.terminals.len())?;
            at = span.end();
        }
        input.end = input.spans.last().map_or(end, |last| last.end().max(end));
        drop_end_markers(&mut input, text);
        Ok(input)
    }

    fn longest(&self, text: &str, at: usize) -> Option<(usize, Match)> {
        let in_trie = |trie: &Trie| {
            trie.longest(&text.as_bytes()[at..]).map(|(length, literal)| (length, Match::Token(literal.terminal)))
        };
        let mut best = in_trie(&self.literals);
        for (regex, matched) in &self.rules {
            let length = length_at(regex, text, at);
            if length > best.map_or(0, |(longest, _)| longest) {
                best = Some((length, *matched));
            }
        }
        best.or_else(|| in_trie(&self.bracketed_names))
    }
}
