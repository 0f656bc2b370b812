//! Small tokens to symbols. Tokens that touch become one word, and then the notation decides how
//! words are cut and what signs mean.

use rustc_hash::FxHashSet;

use super::compact::{OPERATORS, Vocabulary, tokens_for};
use super::directives::Declared;
use super::rules::WrittenRule;
use super::spellings::{is_epsilon, is_epsilon_alone};
use super::tokens::{Kind, Token, text_of};
use crate::grammar::Name;
use crate::notation::chars::single;
use crate::notation::findings::{Fault, FaultKind};
use crate::notation::lower::Repeat;
use crate::notation::reading::Notation;

const BRACKETS: [(&str, &str, Repeat); 3] = [
    ("(", ")", Repeat::Once),
    ("[", "]", Repeat::Optional),
    ("{", "}", Repeat::Many),
];

pub struct SymbolReader<'a> {
    source: &'a str,
    heads: &'a FxHashSet<Name>,
    epsilons: &'a [Name],
    vocabulary: Vocabulary,
    has_angled_heads: bool,
}

pub fn heads_of(rules: &[WrittenRule]) -> FxHashSet<Name> {
    rules.iter().map(|rule| rule.head.text.clone()).collect()
}

impl<'a> SymbolReader<'a> {
    pub fn new(source: &'a str, heads: &'a FxHashSet<Name>, declared: &'a Declared) -> Self {
        let epsilons = declared.epsilon.as_deref().unwrap_or_default();
        let vocabulary = Vocabulary::new(heads.iter().chain(&declared.tokens));
        Self {
            source,
            heads,
            epsilons,
            vocabulary,
            has_angled_heads: heads.iter().any(|head| head.starts_with('<')),
        }
    }

    /// The symbols and operators of a body. Brackets of EBNF that do not match go into `faults`.
    pub fn read(&self, body: &[Token], notation: Notation, faults: &mut Vec<Fault>) -> Vec<Token> {
        let mut symbols = self.words(body, notation);
        if notation == Notation::Ebnf {
            mark_brackets(&mut symbols, faults);
            mark_postfix_signs(&mut symbols);
        }
        self.mark_empty(&mut symbols);
        if notation == Notation::Compact {
            symbols = symbols
                .into_iter()
                .flat_map(|word| self.cut(word))
                .collect();
        }
        symbols
    }

    fn words(&self, body: &[Token], notation: Notation) -> Vec<Token> {
        // Where heads have angle brackets, `(<a><b>)` is four symbols. Elsewhere `list<int>` is one
        // word.
        let is_part = |token: &Token| {
            token.is_bare() && (token.kind != Kind::Angled || !self.has_angled_heads)
        };
        let is_bar_sign = |a: &Token, b: &Token| a.is_bar() && (b.is_bar() || b.is("="));
        let mut words = Vec::with_capacity(body.len());
        let mut at = 0;
        for run in
            body.chunk_by(|a, b| b.is_glued() && (is_part(a) && is_part(b) || is_bar_sign(a, b)))
        {
            at += run.len();
            let has_spaces_around =
                !run[0].is_glued() && body.get(at).is_none_or(|next| !next.is_glued());
            match run {
                [_] => words.extend_from_slice(run),
                // `||` and `|=` between spaces are operators.
                [bar, ..] if bar.is_bar() && !has_spaces_around => {
                    let bars = run.iter().take_while(|token| token.is_bar()).count();
                    words.extend_from_slice(&run[..bars]);
                    words.extend(self.words(&run[bars..], notation));
                }
                _ if notation == Notation::Ebnf && !self.vocabulary.has(&text_of(run)) => {
                    words.extend(run.chunk_by(stay_together_in_ebnf).map(word));
                }
                _ => words.push(word(run)),
            }
        }
        words
    }

    fn mark_empty(&self, symbols: &mut [Token]) {
        for at in 0..symbols.len() {
            let token = &symbols[at];
            let is_spelled =
                || is_epsilon_alone(&token.text) || self.epsilons.contains(&token.text);
            let is_empty = match token.kind {
                Kind::Quoted if self.source[token.span.range()].chars().count() == 2 => true,
                Kind::Quoted => self.epsilons.contains(&token.text) && is_alone(symbols, at),
                _ if !token.is_bare() || !is_spelled() || self.heads.contains(&token.text) => false,
                _ => is_epsilon(&token.text) || is_alone(symbols, at),
            };
            if is_empty {
                symbols[at].kind = Kind::Empty;
            }
        }
    }

    fn cut(&self, word: Token) -> Vec<Token> {
        if !self.vocabulary.may_cut(&word) {
            return vec![word];
        }
        let runs = self.vocabulary.cut_at_signs(&word.text);
        let letters: Vec<&str> = runs
            .into_iter()
            .flat_map(|run| self.vocabulary.cut_into_letters(run))
            .collect();
        tokens_for(&letters, &word, self.source)
    }
}

fn word(run: &[Token]) -> Token {
    if let [only] = run {
        only.clone()
    } else {
        Token::merged(run, Kind::Word)
    }
}

/// In EBNF its own signs are never part of a word, but `++` and `+=` are operators of the language.
fn stay_together_in_ebnf(a: &Token, b: &Token) -> bool {
    let stands_apart = |token: &Token| token.is_one_of("()[]{}?*+,;");
    let is_operator = || {
        OPERATORS
            .iter()
            .any(|operator| operator.strip_prefix(&*a.text) == Some(&b.text))
    };
    !stands_apart(a) && !stands_apart(b) || is_operator()
}

/// Whether a token is a whole alternative, within brackets or without.
pub fn is_alone(body: &[Token], at: usize) -> bool {
    let begins = at == 0 || matches!(body[at - 1].kind, Kind::Bar | Kind::Open);
    begins && ends_alternative(body.get(at + 1))
}

pub fn ends_alternative(next: Option<&Token>) -> bool {
    next.is_none_or(|next| {
        matches!(next.kind, Kind::Bar | Kind::Close(_) | Kind::Action) || next.is("%prec")
    })
}

/// Pairs the brackets. One that is a whole alternative is a terminal, and so is an empty pair.
fn mark_brackets(body: &mut [Token], faults: &mut Vec<Fault>) {
    let mut open: Vec<(usize, &'static str, Repeat)> = Vec::new();
    let mut fault = |token: &Token, kind| {
        faults.push(Fault {
            span: Some(token.span),
            kind,
        })
    };
    for at in 0..body.len() {
        if !body[at].is_one_of("()[]{}") || open.is_empty() && is_alone(body, at) {
            continue;
        }
        if let Some(&(_, close, repeat)) = BRACKETS.iter().find(|(open, ..)| body[at].is(open)) {
            open.push((at, close, repeat));
            continue;
        }
        match open.pop_if(|(_, close, _)| body[at].is(close)) {
            Some((from, ..)) if from + 1 == at => {}
            Some((from, _, repeat)) => {
                (body[from].kind, body[at].kind) = (Kind::Open, Kind::Close(repeat))
            }
            None => fault(
                &body[at],
                FaultKind::Unopened(single(&body[at].text).unwrap_or_default()),
            ),
        }
    }
    open.into_iter()
        .for_each(|(at, close, _)| fault(&body[at], FaultKind::Unclosed(close)));
}

/// A `?`, `*` or `+` with nothing before it is a terminal.
fn mark_postfix_signs(body: &mut [Token]) {
    for at in 1..body.len() {
        let has_operand = body[at - 1].is_symbol()
            || matches!(body[at - 1].kind, Kind::Close(_) | Kind::Postfix(_));
        let repeat = single(&body[at].text)
            .filter(|_| body[at].is_bare())
            .and_then(Repeat::of_sign);
        if let Some(repeat) = repeat.filter(|_| has_operand) {
            body[at].kind = Kind::Postfix(repeat);
        }
    }
}

/// A pair of EBNF's brackets in a body.
#[derive(Clone, Copy)]
pub struct Pair<'t> {
    pub before: &'t [Token],
    pub open: &'t Token,
    pub inside: &'t [Token],
    pub close: &'t Token,
    pub after: &'t [Token],
    /// Whether a bar stands inside, and not within further brackets.
    pub has_bar: bool,
    /// Whether a quoted symbol other than a bar stands inside, at any depth.
    pub has_quoted: bool,
}

impl Pair<'_> {
    /// The `?`, `*` or `+` after it.
    pub fn postfix(&self) -> Option<&Token> {
        self.after
            .first()
            .filter(|next| matches!(next.kind, Kind::Postfix(_)))
    }

    pub fn is_whole_alternative(&self) -> bool {
        self.before.last().is_none_or(Token::is_bar) && ends_alternative(self.after.first())
    }
}

/// The pairs of a body, inner ones first.
pub fn pairs(body: &[Token]) -> Vec<Pair<'_>> {
    let (mut pairs, mut open) = (Vec::new(), Vec::<(usize, bool)>::new());
    let mut last_quoted = None;
    for (at, token) in body.iter().enumerate() {
        match token.kind {
            Kind::Quoted if &*token.text != "|" => last_quoted = Some(at),
            Kind::Open => open.push((at, false)),
            Kind::Bar => open
                .last_mut()
                .into_iter()
                .for_each(|(_, has_bar)| *has_bar = true),
            Kind::Close(_) => pairs.extend(open.pop().map(|(from, has_bar)| Pair {
                before: &body[..from],
                open: &body[from],
                inside: &body[from + 1..at],
                close: token,
                after: &body[at + 1..],
                has_bar,
                has_quoted: last_quoted > Some(from),
            })),
            _ => {}
        }
    }
    pairs
}
