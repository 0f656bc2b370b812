//! Reading a string of terminals and nonterminals, with or without spaces.
//!
//! The lexer knows only terminals. So the text is read from the left, and at each place the lexer's
//! token competes with the names of the grammar's symbols:
//!
//! ```text
//! text      TE'+total
//! lexer     id:TE   no token:'   +   id:total
//! names     T  E'                +                 names cover all of TE, but not of total
//! result    T  E'                +   id:total
//! ```
//!
//! The rule is the longest match, as in section 3.5.3 of the Dragon Book.

use std::collections::VecDeque;

use super::spellings::{Match, Spellings};
use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Grammar, Span, Symbol, TerminalId};
use crate::parse::{Input, Lexer, earley, folded};
use crate::sets::Sets;

/// A string of symbols, as it was read from a text. The grammar need not derive it.
#[derive(Clone, Debug, Default)]
pub struct Form {
    symbols: Vec<Symbol>,
    spans: Vec<Span>,
    doubtful: Option<usize>,
}

impl Form {
    /// The symbols, without an end marker.
    pub fn symbols(&self) -> &[Symbol] {
        &self.symbols
    }

    /// Where a symbol is in the text. Past the last symbol, it is the empty span after that one.
    pub fn span(&self, position: usize) -> Span {
        let end = self.spans.last().map_or(0, |last| last.end());
        self.spans
            .get(position)
            .copied()
            .unwrap_or(Span::new(end, end))
    }

    /// The position of the first token of a sentence whose text could also be nonterminals. `TR` is
    /// such a token if the grammar has `id`, `T` and `R`.
    pub fn doubtful_token(&self) -> Option<usize> {
        self.doubtful
    }

    fn of_tokens(input: &Input) -> Self {
        let symbols = input.terminals().iter().map(|&id| id.into()).collect();
        let spans = (0..input.terminals().len())
            .map(|position| input.span(position))
            .collect();
        Self {
            symbols,
            spans,
            doubtful: None,
        }
    }

    fn first_nonterminal(&self) -> Option<Span> {
        let position = self
            .symbols
            .iter()
            .position(|symbol| symbol.nonterminal().is_some())?;
        Some(self.spans[position])
    }
}

/// Why a text is not a string of symbols.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ReadError {
    /// A part of the text is no symbol of the grammar.
    #[error("the text after {position} symbols is no symbol")]
    NoSymbol {
        /// How many symbols come before it.
        position: usize,
        /// Where it is.
        span: Span,
    },
    /// The text is too large.
    #[error(transparent)]
    Stopped(#[from] Stopped),
}

/// Reads a string of terminals and nonterminals. An empty text and `ε` are the empty string.
///
/// A sentence is read exactly as the lexer reads it. An end marker at either end is left out.
///
/// ```
/// use parsewalk::{budget::Budget, forms, notation, parse::Lexer};
///
/// let budget = Budget::default();
/// let grammar = notation::read("E -> E + T | T\nT -> id", &Default::default(), &budget)?.grammar;
/// let form = forms::read(&grammar, &Lexer::new(&grammar)?, "E+total", &budget)?;
/// let names: Vec<&str> = form.symbols().iter().map(|&symbol| grammar.name(symbol)).collect();
/// assert_eq!(names, ["E", "+", "id"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn read(
    grammar: &Grammar,
    lexer: &Lexer,
    text: &str,
    budget: &Budget,
) -> Result<Form, ReadError> {
    if matches!(text.trim(), "ε" | "ϵ") && grammar.symbol(text.trim()).is_none() {
        return Ok(Form::default());
    }
    let input = lexer.scan(text, budget)?;
    let with_names = || Reader::new(grammar, lexer, text, budget).read();
    match input.strays().first() {
        Some(stray) if input.is_scanner_output() => {
            return Err(ReadError::NoSymbol {
                position: stray.position,
                span: stray.span,
            });
        }
        Some(_) => return with_names(),
        None if input.is_scanner_output() => return Ok(Form::of_tokens(&input)),
        None => {}
    }

    // The lexer can read all of the text, but it may have taken nonterminals for an identifier.
    let tokens = Form::of_tokens(&input);
    let named = match with_names() {
        Err(ReadError::NoSymbol { .. }) => return Ok(tokens),
        named => named?,
    };
    let Some(nonterminal) = named.first_nonterminal() else {
        return Ok(tokens);
    };
    if !is_sentence(grammar, input.terminals(), budget)? {
        return Ok(named);
    }
    let doubtful = tokens
        .spans
        .iter()
        .position(|token| token.end() > nonterminal.start());
    Ok(Form { doubtful, ..tokens })
}

fn is_sentence(grammar: &Grammar, tokens: &[TerminalId], budget: &Budget) -> Result<bool, Stopped> {
    Ok(matches!(
        earley::parse(grammar, &Sets::new(grammar), tokens, budget)?,
        earley::Outcome::Accepted(_)
    ))
}

/// What the lexer made of a piece of the text.
#[derive(Clone, Copy)]
struct Lexeme {
    span: Span,
    /// `None` if the piece is no token.
    terminal: Option<TerminalId>,
}

struct Reader<'a> {
    lexer: &'a Lexer,
    text: &'a str,
    budget: &'a Budget,
    names: Spellings,
    other_brackets: Spellings,
    /// The first byte that has not been read.
    at: usize,
    /// The lexer's reading of the rest. To scan the rest again for each symbol would take quadratic
    /// time.
    ahead: VecDeque<Lexeme>,
    /// How many bytes had to be scanned again, because a name ended inside a token.
    rescanned: usize,
    form: Form,
}

impl<'a> Reader<'a> {
    fn new(grammar: &Grammar, lexer: &'a Lexer, text: &'a str, budget: &'a Budget) -> Self {
        Self {
            lexer,
            text,
            budget,
            names: Spellings::names(grammar),
            other_brackets: Spellings::other_brackets(grammar),
            at: 0,
            ahead: VecDeque::new(),
            rescanned: 0,
            form: Form::default(),
        }
    }

    fn read(mut self) -> Result<Form, ReadError> {
        while let Some(lexeme) = self.next_lexeme()? {
            self.at = self.at.max(lexeme.span.start());
            match lexeme.terminal {
                Some(terminal) => self.read_token(terminal, lexeme.span.end()),
                None => self.read_name(lexeme.span.end())?,
            }
            self.budget.check(Limit::Tokens, self.form.symbols.len())?;
        }
        Ok(self.form)
    }

    fn next_lexeme(&mut self) -> Result<Option<Lexeme>, Stopped> {
        while self
            .ahead
            .front()
            .is_some_and(|lexeme| lexeme.span.end() <= self.at)
        {
            self.ahead.pop_front();
        }
        let is_cut = |lexeme: &Lexeme| lexeme.terminal.is_some() && lexeme.span.start() < self.at;
        // The lexer gives up after many pieces that are no token, so there may be more text after
        // its last.
        if self.ahead.front().is_none_or(is_cut) {
            self.rescanned += self
                .ahead
                .back()
                .map_or(0, |last| last.span.end() - self.at);
            self.budget.check(Limit::Search, self.rescanned)?;
            self.scan_rest()?;
        }
        Ok(self.ahead.front().copied())
    }

    fn scan_rest(&mut self) -> Result<(), Stopped> {
        let input = self.lexer.scan(&self.text[self.at..], self.budget)?;
        let lexeme = |span: Span, terminal| Lexeme {
            span: Span::new(self.at + span.start(), self.at + span.end()),
            terminal,
        };
        let tokens = input
            .terminals()
            .iter()
            .enumerate()
            .map(|(position, &id)| lexeme(input.span(position), Some(id)));
        let mut lexemes: Vec<Lexeme> = tokens
            .chain(input.strays().iter().map(|it| lexeme(it.span, None)))
            .collect();
        lexemes.sort_by_key(|lexeme| lexeme.span);
        self.ahead = lexemes.into();
        Ok(())
    }

    /// Takes the token that ends at `end`, unless names cover it.
    fn read_token(&mut self, terminal: TerminalId, end: usize) {
        let token = Match {
            symbol: terminal.into(),
            length: end - self.at,
        };
        for found in self.names_covering(end).unwrap_or_else(|| vec![token]) {
            self.take(found);
        }
    }

    /// The names that spell the text up to `end` or beyond: one name, or several with a nonterminal
    /// among them.
    fn names_covering(&self, end: usize) -> Option<Vec<Match>> {
        let (mut at, mut names) = (self.at, Vec::new());
        while at < end {
            let name = self.names.longest(&self.text[at..])?;
            at += name.length;
            names.push(name);
        }
        (names.len() == 1 || names.iter().any(|name| name.symbol.nonterminal().is_some()))
            .then_some(names)
    }

    /// Reads at a place where the lexer finds no token before `end`.
    fn read_name(&mut self, end: usize) -> Result<(), ReadError> {
        let rest = &self.text[self.at..];
        let found = [&self.other_brackets, &self.names]
            .into_iter()
            .filter_map(|names| names.longest(rest));
        match (found.max_by_key(|name| name.length), rest.chars().next()) {
            (Some(name), _) => self.take(name),
            (None, Some(c)) if c.is_whitespace() || self.is_end_marker(c) => {
                self.at += c.len_utf8()
            }
            (None, _) => {
                let next_name = (self.at + 1..end).find(|&at| {
                    self.text
                        .get(at..)
                        .is_some_and(|rest| self.names.longest(rest).is_some())
                });
                let span = Span::new(self.at, next_name.unwrap_or(end));
                return Err(ReadError::NoSymbol {
                    position: self.form.symbols.len(),
                    span,
                });
            }
        }
        Ok(())
    }

    /// Whether the next character is an end marker, before the first symbol or after the last.
    fn is_end_marker(&self, next: char) -> bool {
        let is_last = || self.text[self.at + next.len_utf8()..].trim().is_empty();
        matches!(folded(next), '$' | '#') && (self.form.symbols.is_empty() || is_last())
    }

    fn take(&mut self, Match { symbol, length }: Match) {
        self.form.symbols.push(symbol);
        self.form.spans.push(Span::new(self.at, self.at + length));
        self.at += length;
    }
}
