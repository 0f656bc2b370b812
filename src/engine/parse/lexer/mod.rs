//! From a text to a grammar's terminals, by longest match (Dragon Book, 3.8).
//!
//! ```text
//! patterns ──▸ nfa ──▸ dfa ──┐
//!                            ├──▸ munch ──▸ lenient or exact ──▸ input
//! plain texts ──▸ trie ──────┘
//! ```
//!
//! `munch` finds the longest match at one place. `lenient` and `exact` are two sets of rules for
//! what to do with the matches. `classes` has the identifiers and numbers that need no pattern, and
//! `pairs` reads a scanner's output.

mod classes;
mod dfa;
mod exact;
mod input;
mod lenient;
mod munch;
mod nfa;
mod pairs;
mod trie;

pub(crate) use self::classes::folded;
use self::exact::ExactLexer;
pub use self::input::{Input, Stray};
use self::lenient::LenientLexer;
pub use self::nfa::BadPattern;
use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Grammar, Scanning, TerminalId};

/// Splits inputs into one grammar's terminals, in time linear in the input.
///
/// The longest match wins; in a tie a literal beats a pattern, and an earlier pattern a later one.
/// White space only separates. A terminal called `id` or `num`, or the like, also matches any
/// identifier or number, unless it has a pattern. A nonterminal's name is no identifier. A final
/// `$` or `#` is the end marker.
///
/// A grammar from JavaCC or ANTLR, or with `%lexer exact`, is scanned by its own patterns alone, as
/// those tools do it.
///
/// ```
/// use parsewalk::{budget::Budget, notation, parse::Lexer};
///
/// let budget = Budget::default();
/// let grammar = notation::read("S -> if id | id <= num", &Default::default(), &budget)?.grammar;
/// let input = Lexer::new(&grammar)?.scan("iffy<=12", &budget)?;
/// let tokens: Vec<&str> = input.terminals().iter().map(|&id| grammar.name(id)).collect();
/// assert_eq!(tokens, ["id", "<=", "num"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Lexer(Rules);

#[derive(Debug)]
enum Rules {
    Lenient(Box<LenientLexer>),
    Exact(Box<ExactLexer>),
}

impl Lexer {
    /// Compiles the grammar's terminals and patterns.
    pub fn new(grammar: &Grammar) -> Result<Self, BadPattern> {
        Ok(Self(match grammar.declarations().scanning {
            Scanning::Lenient => Rules::Lenient(LenientLexer::new(grammar)?.into()),
            Scanning::Exact { .. } => Rules::Exact(ExactLexer::new(grammar)?.into()),
        }))
    }

    /// Splits a text into tokens.
    pub fn scan(&self, text: &str, budget: &Budget) -> Result<Input, Stopped> {
        if u32::try_from(text.len()).is_err() {
            return Err(Stopped::Limit {
                limit: Limit::Bytes,
                max: u32::MAX as usize,
            });
        }
        match &self.0 {
            Rules::Lenient(lexer) => lexer.scan(text, budget),
            Rules::Exact(lexer) => lexer.scan(text, budget),
        }
    }

    /// A text that scans to exactly this sentence: its terminals with spaces between, or else a
    /// scanner's lines.
    pub fn spell(&self, grammar: &Grammar, sentence: &[TerminalId]) -> String {
        let texts = || sentence.iter().map(|&id| grammar.text(id));
        let plain = texts().collect::<Vec<_>>().join(" ");
        let is_the_sentence = |input: Input| input.terminals == sentence && input.strays.is_empty();
        if self
            .scan(&plain, &Budget::default())
            .is_ok_and(is_the_sentence)
        {
            return plain;
        }
        texts().map(|text| format!("({text},{text})\n")).collect()
    }
}
