//! Longest match over a grammar's terminals and patterns.

mod classes;
mod exact;
mod input;
mod pairs;
mod patterns;
mod trie;

use regex_automata::meta::Regex;
use regex_syntax::hir::HirKind;
use rustc_hash::{FxHashMap, FxHashSet};

pub(crate) use self::classes::folded;
use self::exact::ExactLexer;
pub use self::input::{Input, Stray};
use self::input::{MOST_STRAYS, drop_end_markers};
pub use self::patterns::BadPattern;
use self::patterns::{compile, length_at, syntax};
use self::trie::{Literal, Trie};
use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Grammar, Scanning, Span, TerminalId};

/// Splits inputs into one grammar's terminals.
///
/// The longest match wins; in a tie a literal beats a pattern, and an earlier pattern a later
/// one. White space only separates. A terminal called `id` or `num`, or the like, also matches any
/// identifier or number, unless it has a pattern. A nonterminal's name is no identifier. A final `$` or `#` is the end marker.
///
/// A grammar from JavaCC or ANTLR, or with `%lexer exact`, is scanned by its own patterns alone, as those tools do it.
#[derive(Debug)]
pub struct Lexer {
    exact: Option<ExactLexer>,
    literals: Trie,
    patterns: Vec<(Regex, TerminalId)>,
    skips: Vec<Regex>,
    identifier: Option<TerminalId>,
    number: Option<TerminalId>,
    names: FxHashMap<Box<str>, TerminalId>,
    /// The nonterminals' names, which are no identifiers: `E*T` is not `id*id`.
    nonterminals: FxHashSet<Box<str>>,
}

impl Lexer {
    /// Compiles the grammar's terminals and patterns.
    pub fn new(grammar: &Grammar) -> Result<Self, BadPattern> {
        let declarations = grammar.declarations();
        let identifier = classes::named(grammar, classes::IDENTIFIER_NAMES);
        let mut lexer = Self {
            exact: None,
            literals: Trie::new(),
            patterns: Vec::new(),
            skips: declarations.skips.iter().map(|regex| compile(regex, &syntax(regex)?)).collect::<Result<_, _>>()?,
            identifier,
            number: classes::named(grammar, classes::NUMBER_NAMES).or(identifier),
            names: grammar.terminals().map(|id| (grammar.text(id).into(), id)).collect(),
            nonterminals: grammar.nonterminals().map(|id| grammar.name(id).into()).collect(),
        };
        if declarations.scanning != Scanning::Lenient {
            return Ok(Self { exact: Some(ExactLexer::new(grammar)?), ..lexer });
        }
        let mut only_named: FxHashSet<TerminalId> = grammar.error_terminal().into_iter().collect();
        for pattern in &declarations.patterns {
            let Some(&terminal) = lexer.names.get(&*pattern.name) else { continue };
            only_named.insert(terminal);
            let hir = syntax(&pattern.regex)?;
            match hir.kind() {
                HirKind::Literal(text) => lexer.literals.insert(&text.0, Literal { terminal, yields: false }),
                _ => lexer.patterns.push((compile(&pattern.regex, &hir)?, terminal)),
            }
        }
        for terminal in grammar.terminals() {
            let literal = Literal { terminal, yields: only_named.contains(&terminal) };
            let text = grammar.text(terminal);
            lexer.literals.insert(text.as_bytes(), literal);
        }
        Ok(lexer)
    }

    /// Splits a text into tokens.
    pub fn scan(&self, text: &str, budget: &Budget) -> Result<Input, Stopped> {
        if u32::try_from(text.len()).is_err() {
            return Err(Stopped::Limit { limit: Limit::Bytes, max: u32::MAX as usize });
        }
        if let Some(input) = self.scan_pairs(text, budget) {
            return budget.check(Limit::Tokens, input.terminals.len()).map(|()| input);
        }
        if let Some(exact) = &self.exact {
            return exact.scan(text, budget);
        }
        let mut input = Input { end: text.trim_end_matches(classes::is_space).len(), ..Input::default() };
        let mut at = 0;
        while let Some(c) = text[at..].chars().next() {
            // A line end or a tab is a token where the grammar says so, as in a yacc calculator.
            let token = if c == ' ' { None } else { self.token_at(text, at) };
            let skipped = self.skips.iter().map(|regex| length_at(regex, text, at)).max().unwrap_or(0);
            at += match token.or_else(|| self.folded_at(&text[at..]).filter(|_| !c.is_ascii())) {
                Some((length, terminal))
                    if length >= skipped && self.is_nonterminal(&text[at..at + length], terminal) =>
                {
                    if input.strays.len() == MOST_STRAYS {
                        break;
                    }
                    let (position, span) = (input.terminals.len(), Span::new(at, at + length));
                    input.strays.push(Stray { position, span, is_unused_token: false });
                    length
                }
                Some((length, terminal)) if length >= skipped => {
                    input.push(terminal, Span::new(at, at + length));
                    budget.check(Limit::Tokens, input.terminals.len())?;
                    length
                }
                _ if skipped > 0 => skipped,
                _ if classes::is_space(c) => c.len_utf8(),
                _ if input.strays.len() == MOST_STRAYS => break,
                _ => {
                    input.push_stray(Span::new(at, at + c.len_utf8()));
                    c.len_utf8()
                }
            };
        }
        drop_end_markers(&mut input, text);
        Ok(input)
    }

    /// A text that scans to exactly this sentence: its terminals with spaces between, or else a
    /// scanner's lines.
    pub fn spell(&self, grammar: &Grammar, sentence: &[TerminalId]) -> String {
        let texts = || sentence.iter().map(|&id| grammar.text(id));
        let plain = texts().collect::<Vec<_>>().join(" ");
        if self
            .scan(&plain, &Budget::default())
            .is_ok_and(|input| input.terminals == sentence && input.strays.is_empty())
        {
            return plain;
        }
        texts().map(|text| format!("({text},{text})\n")).collect()
    }

    #[inline]
    fn token_at(&self, text: &str, at: usize) -> Option<(usize, TerminalId)> {
        let rest = &text[at..];
        let literal = self.literals.longest(rest.as_bytes());
        let mut best =
            literal.filter(|(_, literal)| !literal.yields).map(|(length, literal)| (length, literal.terminal));
        let mut offer = |length: usize, terminal| {
            if length > best.map_or(0, |(longest, _)| longest) {
                best = Some((length, terminal));
            }
        };
        for (regex, terminal) in &self.patterns {
            offer(length_at(regex, text, at), *terminal);
        }
        if let Some(terminal) = self.identifier {
            offer(classes::identifier(rest), terminal);
        }
        if let Some(terminal) = self.number {
            offer(classes::number(rest.as_bytes()), terminal);
        }
        if let Some((length, literal)) = literal {
            offer(length, literal.terminal);
        }
        best
    }

    #[inline]
    fn is_nonterminal(&self, text: &str, matched: TerminalId) -> bool {
        Some(matched) == self.identifier && self.nonterminals.contains(text) && !self.names.contains_key(text)
    }

    /// A token that matches once full-width signs are made ASCII.
    #[cold]
    fn folded_at(&self, rest: &str) -> Option<(usize, TerminalId)> {
        rest.chars().next().filter(|&c| classes::folded(c) != c)?;
        let plain: String = rest.chars().take(32).map(classes::folded).collect();
        let (length, terminal) = self.token_at(&plain, 0)?;
        Some((rest.chars().take(plain[..length].chars().count()).map(char::len_utf8).sum(), terminal))
    }
}
