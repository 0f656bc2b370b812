//! Scanning as a textbook's exercise needs it, with no declarations at all.
//!
//! For `E -> E + E | ( E ) | id`, the text `(a1 + 2)` is `( id + id )`. At each place the longest
//! of these wins, and in a tie the first:
//!
//! 1. a terminal's own text, or a pattern that is plain text,
//! 2. a `%token` pattern,
//! 3. an identifier, then a number,
//! 4. the name of a terminal that has a pattern,
//! 5. a `%skip` pattern.
//!
//! White space that nothing matches only separates.

use regex_syntax::hir::HirKind;
use rustc_hash::{FxHashMap, FxHashSet};

use super::classes::{self, IDENTIFIER_NAMES, NUMBER_NAMES};
use super::dfa::Dfa;
use super::input::{Input, MOST_STRAYS, Stray, drop_end_markers};
use super::munch::Munch;
use super::nfa::{BadPattern, Nfa, syntax};
use super::pairs::Pairs;
use super::trie::{Literal, Trie};
use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Grammar, Span, TerminalId};

/// A token's length in bytes, and its terminal.
type Token = (usize, TerminalId);

#[derive(Debug)]
pub(super) struct LenientLexer {
    literals: Trie,
    patterns: Nfa,
    /// The terminal of each of `patterns`.
    terminals: Vec<TerminalId>,
    skips: Nfa,
    identifier: Option<TerminalId>,
    number: Option<TerminalId>,
    names: FxHashMap<Box<str>, TerminalId>,
    /// The nonterminals' names, which are no identifiers: `E*T` is not `id*id`.
    nonterminals: FxHashSet<Box<str>>,
}

impl LenientLexer {
    pub fn new(grammar: &Grammar) -> Result<Self, BadPattern> {
        let identifier = classes::named(grammar, IDENTIFIER_NAMES);
        let mut lexer = Self {
            literals: Trie::new(),
            patterns: Nfa::default(),
            terminals: Vec::new(),
            skips: Nfa::default(),
            identifier,
            number: classes::named(grammar, NUMBER_NAMES).or(identifier),
            names: grammar
                .terminals()
                .map(|id| (grammar.text(id).into(), id))
                .collect(),
            nonterminals: grammar
                .nonterminals()
                .map(|id| grammar.name(id).into())
                .collect(),
        };
        for regex in &grammar.declarations().skips {
            lexer.skips.add(regex, &syntax(regex)?)?;
        }
        let mut only_named: FxHashSet<TerminalId> = grammar.error_terminal().into_iter().collect();
        for pattern in &grammar.declarations().patterns {
            let Some(&terminal) = lexer.names.get(&*pattern.name) else {
                continue;
            };
            only_named.insert(terminal);
            let syntax = syntax(&pattern.regex)?;
            if let HirKind::Literal(text) = syntax.kind() {
                lexer.literals.insert(
                    &text.0,
                    Literal {
                        terminal,
                        loses_ties: false,
                    },
                );
            } else {
                lexer.patterns.add(&pattern.regex, &syntax)?;
                lexer.terminals.push(terminal);
            }
        }
        for terminal in grammar.terminals() {
            let literal = Literal {
                terminal,
                loses_ties: only_named.contains(&terminal),
            };
            lexer
                .literals
                .insert(grammar.text(terminal).as_bytes(), literal);
        }
        Ok(lexer)
    }

    pub fn scan(&self, text: &str, budget: &Budget) -> Result<Input, Stopped> {
        let mut scanner = Scanner {
            lexer: self,
            patterns: Dfa::new(&self.patterns, budget),
            budget,
        };
        match Pairs::of(text) {
            Some(pairs) if scanner.means_pairs(&pairs)? => {
                pairs.input(budget, |pair| match self.of_kind(pair.kind) {
                    Some(terminal) => Ok(Some(terminal)),
                    None => scanner.whole(pair.text),
                })
            }
            _ => scanner.scan(text),
        }
    }

    /// The terminal that a scanner means by a kind such as `IDENT`.
    fn of_kind(&self, kind: &str) -> Option<TerminalId> {
        let lower = kind.to_lowercase();
        let class = |names: &[&str], terminal: Option<TerminalId>| {
            terminal.filter(|_| names.contains(&lower.as_str()))
        };
        let named = [kind, &lower, &kind.to_uppercase()]
            .into_iter()
            .find_map(|name| self.names.get(name).copied());
        named
            .or(class(IDENTIFIER_NAMES, self.identifier))
            .or(class(NUMBER_NAMES, self.number))
    }

    #[inline]
    fn is_nonterminal(&self, text: &str, matched: TerminalId) -> bool {
        Some(matched) == self.identifier
            && self.nonterminals.contains(text)
            && !self.names.contains_key(text)
    }
}

/// The lexer at work on one input.
struct Scanner<'a> {
    lexer: &'a LenientLexer,
    patterns: Dfa<'a>,
    budget: &'a Budget,
}

impl Scanner<'_> {
    fn scan(&mut self, text: &str) -> Result<Input, Stopped> {
        let (lexer, budget) = (self.lexer, self.budget);
        let mut skips = Dfa::new(&lexer.skips, budget);
        let (mut for_tokens, mut for_skips) = (Munch::new(text, budget), Munch::new(text, budget));
        let mut input = Input {
            end: text.trim_end_matches(classes::is_space).len(),
            ..Input::default()
        };
        let mut at = 0;
        while let Some(c) = text[at..].chars().next() {
            // A line end or a tab is a token where the grammar says so, as in a yacc calculator.
            let mut token = if c == ' ' {
                None
            } else {
                self.token_at(&mut for_tokens, at)?
            };
            if token.is_none() && !c.is_ascii() && classes::folded(c) != c {
                token = self.folded_token(&text[at..])?;
            }
            let skipped = for_skips
                .pattern(&mut skips, at)?
                .map_or(0, |(length, _)| length);
            at += match token.filter(|&(length, _)| length >= skipped) {
                Some((length, terminal))
                    if !lexer.is_nonterminal(&text[at..at + length], terminal) =>
                {
                    input.push(terminal, Span::new(at, at + length));
                    budget.check(Limit::Tokens, input.terminals.len())?;
                    length
                }
                None if skipped > 0 => skipped,
                None if classes::is_space(c) => c.len_utf8(),
                _ if input.strays.len() == MOST_STRAYS => break,
                Some((length, _nonterminal)) => {
                    let (position, span) = (input.terminals.len(), Span::new(at, at + length));
                    input.strays.push(Stray {
                        position,
                        span,
                        is_unused_token: false,
                    });
                    length
                }
                None => {
                    input.push_stray(Span::new(at, at + c.len_utf8()));
                    c.len_utf8()
                }
            };
        }
        drop_end_markers(&mut input, text);
        Ok(input)
    }

    #[inline]
    fn token_at(&mut self, munch: &mut Munch, at: usize) -> Result<Option<Token>, Stopped> {
        let (lexer, rest) = (self.lexer, &munch.text[at..]);
        let literal = munch.literal(&lexer.literals, at)?;
        let mut best = literal
            .filter(|(_, it)| !it.loses_ties)
            .map(|(length, it)| (length, it.terminal));
        let mut offer = |length: usize, terminal| {
            if length > best.map_or(0, |(longest, _)| longest) {
                best = Some((length, terminal));
            }
        };
        if let Some((length, pattern)) = munch.pattern(&mut self.patterns, at)? {
            offer(length, lexer.terminals[pattern.index()]);
        }
        if let Some(terminal) = lexer.identifier {
            offer(classes::identifier(rest), terminal);
        }
        if let Some(terminal) = lexer.number {
            offer(classes::number(rest.as_bytes()), terminal);
        }
        if let Some((length, literal)) = literal {
            offer(length, literal.terminal);
        }
        Ok(best)
    }

    /// A token that matches once full-width signs are made ASCII.
    #[cold]
    fn folded_token(&mut self, rest: &str) -> Result<Option<Token>, Stopped> {
        const MOST_CHARACTERS: usize = 32;
        let plain: String = rest
            .chars()
            .take(MOST_CHARACTERS)
            .map(classes::folded)
            .collect();
        let unfolded = |length: usize| {
            rest.chars()
                .take(plain[..length].chars().count())
                .map(char::len_utf8)
                .sum()
        };
        let token = self.token_at(&mut Munch::new(&plain, self.budget), 0)?;
        Ok(token.map(|(length, terminal)| (unfolded(length), terminal)))
    }

    /// The terminal of a text that is one token.
    fn whole(&mut self, text: &str) -> Result<Option<TerminalId>, Stopped> {
        let token = self.token_at(&mut Munch::new(text, self.budget), 0)?;
        Ok(token
            .filter(|&(length, _)| length == text.len())
            .map(|(_, terminal)| terminal))
    }

    /// Whether lines such as `(a,b)` are a scanner's output. In a grammar of tuples they may well
    /// be a sentence.
    fn means_pairs(&mut self, pairs: &Pairs) -> Result<bool, Stopped> {
        let has_tuples =
            self.whole("(")?.is_some() && self.whole(",")?.is_some() && self.whole(")")?.is_some();
        Ok(match has_tuples {
            true => {
                pairs.len() > 1
                    && pairs
                        .iter()
                        .any(|pair| !pair.text.contains(char::is_alphanumeric))
            }
            false => {
                pairs.len() > 1
                    || pairs
                        .iter()
                        .any(|pair| self.lexer.of_kind(pair.kind).is_some())
            }
        })
    }
}
