//! `%lexer exact`: scanning as a lexer that JavaCC or ANTLR generates does it.
//!
//! Only the grammar's own patterns count. The longest match wins, and in a tie the earlier pattern,
//! be it a token, a skip or a token that no rule uses. White space is text like any other.

use rustc_hash::{FxHashMap, FxHashSet};

use super::dfa::Dfa;
use super::input::{Input, MOST_STRAYS, Stray, drop_end_markers};
use super::munch::Munch;
use super::nfa::{BadPattern, Nfa, syntax};
use super::pairs::Pairs;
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
    patterns: Nfa,
    /// What each of `patterns` matches.
    matches: Vec<Match>,
    names: FxHashMap<Box<str>, TerminalId>,
    /// `<NAME>` for each terminal, so that a token such as a line end can be typed on one line.
    bracketed_names: Trie,
}

impl ExactLexer {
    pub fn new(grammar: &Grammar) -> Result<Self, BadPattern> {
        let mut lexer = Self {
            literals: Trie::new(),
            patterns: Nfa::default(),
            matches: Vec::new(),
            names: grammar
                .terminals()
                .map(|id| (grammar.text(id).into(), id))
                .collect(),
            bracketed_names: Trie::new(),
        };
        for rule in grammar.declarations().lexical_rules() {
            let matched = match rule.name {
                Some(name) => lexer
                    .names
                    .get(&**name)
                    .copied()
                    .map_or(Match::Unused, Match::Token),
                None => Match::Skip,
            };
            lexer.patterns.add(rule.regex, &syntax(rule.regex)?)?;
            lexer.matches.push(matched);
        }
        let with_pattern: FxHashSet<&str> = grammar
            .declarations()
            .patterns
            .iter()
            .map(|it| &*it.name)
            .collect();
        for terminal in grammar.terminals() {
            let (text, literal) = (
                grammar.text(terminal),
                Literal {
                    terminal,
                    loses_ties: false,
                },
            );
            lexer
                .bracketed_names
                .insert(format!("<{text}>").as_bytes(), literal);
            if !with_pattern.contains(text) {
                lexer.literals.insert(text.as_bytes(), literal);
            }
        }
        Ok(lexer)
    }

    pub fn scan(&self, text: &str, budget: &Budget) -> Result<Input, Stopped> {
        let is_all_terminals =
            |pairs: &Pairs| pairs.iter().all(|pair| self.names.contains_key(pair.kind));
        let Some(pairs) = Pairs::of(text).filter(is_all_terminals) else {
            return self.scan_text(text, budget);
        };
        // `(a,b)` may be a sentence. It is pairs only as `Lexer::spell` writes them, or if the
        // patterns cannot read it.
        if pairs.iter().any(|pair| pair.kind != pair.text)
            && let Ok(input) = self.scan_text(text, budget)
            && input.strays.is_empty()
        {
            return Ok(input);
        }
        pairs.input(budget, |pair| Ok(self.names.get(pair.kind).copied()))
    }

    fn scan_text(&self, text: &str, budget: &Budget) -> Result<Input, Stopped> {
        let (mut dfa, mut munch) = (Dfa::new(&self.patterns, budget), Munch::new(text, budget));
        // The line end that a shell or an editor adds is no mistake, even where no pattern matches
        // it.
        let end = text.trim_end_matches(['\n', '\r']).len();
        let mut input = Input {
            end,
            ..Input::default()
        };
        let mut at = if text.starts_with('\u{feff}') {
            '\u{feff}'.len_utf8()
        } else {
            0
        };
        while let Some(c) = text[at..]
            .chars()
            .next()
            .filter(|_| input.strays.len() < MOST_STRAYS)
        {
            let found = self.longest(&mut dfa, &mut munch, at)?;
            let span = Span::new(at, at + found.map_or(c.len_utf8(), |(length, _)| length));
            match found.map(|(_, matched)| matched) {
                Some(Match::Token(terminal)) => input.push(terminal, span),
                Some(Match::Skip) => {}
                _ if at >= end => {}
                Some(Match::Unused) => {
                    input.strays.push(Stray {
                        position: input.terminals.len(),
                        span,
                        is_unused_token: true,
                    });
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

    fn longest(
        &self,
        dfa: &mut Dfa,
        munch: &mut Munch,
        at: usize,
    ) -> Result<Option<(usize, Match)>, Stopped> {
        let as_token =
            |(length, literal): (usize, Literal)| (length, Match::Token(literal.terminal));
        let literal = munch.literal(&self.literals, at)?.map(as_token);
        let pattern = munch
            .pattern(dfa, at)?
            .map(|(length, pattern)| (length, self.matches[pattern.index()]));
        Ok(match (literal, pattern) {
            (Some(literal), Some(pattern)) if pattern.0 > literal.0 => Some(pattern),
            (None, None) => munch.literal(&self.bracketed_names, at)?.map(as_token),
            _ => literal.or(pattern),
        })
    }
}
