//! Tokens to pieces: words, bars and actions. Later steps split words, and find ε and EBNF among them.

use rustc_hash::FxHashSet;

use super::ranges::class_length;
use super::tokens::{Gap, Kind, Token};
use super::{name_of, span_of};
use crate::grammar::{Name, Span};
use crate::notation::chars::{fold, fold_word, single};
use crate::notation::log::Log;
use crate::notation::lower::Repeat;
use crate::notation::{FaultKind, NoteKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// A word without quotes, about which guesses are made.
    Bare,
    /// A name that stays whole: a nonterminal if it has a rule.
    Whole,
    Terminal,
    Empty,
    Bar,
    Action,
    Prec,
    Open,
    Close(Repeat),
    Repeat(Repeat),
    /// ISO's comma between symbols.
    Comma,
}

#[derive(Clone, Debug)]
pub struct Piece {
    pub role: Role,
    pub name: Name,
    pub span: Span,
    pub gap: Gap,
}

impl Piece {
    pub fn is(&self, bare: &str) -> bool {
        self.role == Role::Bare && &*self.name == bare
    }

    pub fn is_symbol(&self) -> bool {
        matches!(self.role, Role::Bare | Role::Whole | Role::Terminal)
    }

    /// The character of a bare word that has only one.
    pub fn sign(&self) -> Option<char> {
        single(&self.name).filter(|_| self.role == Role::Bare)
    }
}

/// Whether a piece is all the symbols of its alternative.
pub fn is_alone(pieces: &[Piece], at: usize) -> bool {
    (at == 0 || pieces[at - 1].role == Role::Bar)
        && pieces.get(at + 1).is_none_or(|next| matches!(next.role, Role::Bar | Role::Action | Role::Prec))
}

pub struct Cutter<'a> {
    pub heads: &'a FxHashSet<Name>,
    pub is_ebnf: bool,
    /// Whether only spaces, bars and quotes set words apart.
    pub is_spaced: bool,
    pub has_angled_heads: bool,
    /// ISO's EBNF has names with spaces in them.
    pub has_spaced_heads: bool,
}

impl Cutter<'_> {
    pub fn pieces(&self, tokens: &[Token], log: &mut Log) -> Vec<Piece> {
        let mut pieces: Vec<Piece> = Vec::with_capacity(tokens.len());
        let mut at = 0;
        while let Some(first) = tokens.get(at) {
            let after_bar = pieces.last().is_none_or(|last| last.role == Role::Bar);
            let (mut role, length) = match first.kind {
                Kind::Bar => bars(&tokens[at..], after_bar, log),
                Kind::Quoted if log.at(first.span).chars().nth(2).is_none() && first.text(log.text).is_empty() => {
                    (Role::Empty, 1)
                }
                Kind::Quoted | Kind::OpenQuote => (Role::Terminal, 1),
                Kind::Ticked => (Role::Whole, 1),
                Kind::Action => (Role::Action, 1),
                Kind::Angled if self.is_name(tokens, at, log) => (Role::Whole, 1),
                _ => (Role::Bare, self.word_length(tokens, at, log)),
            };
            let word = &tokens[at..at + length];
            let span = span_of(word);
            let mut name = if role == Role::Action { log.name("") } else { name_of(word, log) };
            match role {
                Role::Bare if &*name == "%prec" => role = Role::Prec,
                Role::Bare if pieces.last().is_some_and(|last| last.role == Role::Prec) => role = Role::Whole,
                Role::Bare if length > 1 && !word[1].is_glued() => {
                    let words: Vec<_> = word.iter().map(|token| token.text(log.text)).collect();
                    (role, name) = (Role::Whole, log.name(&words.join(" ")));
                }
                Role::Bare if !self.is_spaced && self.may_be_comment(&tokens[at..], log) => {
                    log.note_once(first.span, NoteKind::MayBeComment);
                }
                Role::Bare => check_bare(word, self.is_spaced, log),
                Role::Whole if !self.is_spaced && !self.heads.contains(&name) => {
                    if let Some(head) = self.without_angles(&name) {
                        log.note_once(span, NoteKind::SameName(head.clone()));
                        name = head.clone();
                    }
                }
                Role::Terminal if self.keeps_quotes(tokens, at, &name, log.text) => {
                    let inner = log.name(&fold_word(&name));
                    let mark = log.name(log.at(span).chars().next().map_or('"', fold).encode_utf8(&mut [0; 4]));
                    let is_head = self.heads.contains(&inner);
                    log.note_once(
                        span,
                        if is_head {
                            NoteKind::SameName(inner.clone())
                        } else {
                            NoteKind::SignIsTerminal(mark.clone())
                        },
                    );
                    let quote = |at, gap| Piece { role, name: mark.clone(), span: Span::new(at, at), gap };
                    let inner = Piece { role: Role::Whole, name: inner, span, gap: Gap::None };
                    pieces.extend([quote(span.start(), first.gap), inner, quote(span.end(), Gap::None)]);
                    at += 1;
                    continue;
                }
                Role::Terminal if first.kind == Kind::Quoted => {
                    let mut inner = log.at(span).chars().skip(1);
                    if inner.next() == Some(' ') && name.ends_with(' ') && !name.trim().is_empty() {
                        log.note(span, NoteKind::PaddedQuote);
                    }
                    log.meant.insert(name.clone());
                }
                _ => {}
            }
            pieces.push(Piece { role, name, span, gap: first.gap });
            at += length;
        }
        pieces
    }

    /// Whether a `#` within a line is followed by prose, as other notations' comments are.
    fn may_be_comment(&self, tokens: &[Token], log: &Log) -> bool {
        let is_prose = |token: &Token| {
            let word = log.at(token.span);
            token.kind == Kind::Name && token.gap != Gap::Line && word.len() > 2 && !self.heads.contains(word)
        };
        matches!(tokens, [hash, next, ..] if hash.is('#') && next.gap == Gap::Space && is_prose(next) && !hash.is_glued())
    }

    /// The quotes of `'<letter>'` belong to the character constant that it defines. So do those of a compact
    /// `c'x'`, where a letter is a terminal without them.
    fn keeps_quotes(&self, tokens: &[Token], at: usize, name: &str, source: &str) -> bool {
        let is_letter = single(name).is_some_and(|c| c.is_ascii_lowercase());
        let follows_name = at > 0 && tokens[at].is_glued() && tokens[at - 1].kind == Kind::Name;
        let is_head = name.starts_with(|c| fold(c) == '<') && self.heads.contains(&*fold_word(name));
        !self.is_spaced
            && tokens[at].kind == Kind::Quoted
            && source[tokens[at].span.range()].starts_with(|c| c != '"' && matches!(fold(c), '\'' | '"'))
            && (is_head || is_letter && follows_name && !self.is_ebnf)
    }

    fn without_angles(&self, name: &str) -> Option<&Name> {
        self.heads.get(name.strip_prefix('<')?.strip_suffix('>')?)
    }

    /// Whether `<x>` is a name. Where no head is angled, `S-><S>` and `a<b>c` have three symbols.
    fn is_name(&self, tokens: &[Token], at: usize, log: &Log) -> bool {
        let is_letter = tokens[at].text(log.text).trim_end_matches('\'').chars().count() == 3;
        let follows_name = at > 0 && tokens[at].is_glued() && tokens[at - 1].kind == Kind::Name;
        self.has_angled_heads || !(self.is_spaced || is_letter || follows_name)
    }

    fn word_length(&self, tokens: &[Token], at: usize, log: &Log) -> usize {
        let rest = &tokens[at..];
        let run = |wanted: &dyn Fn(&Token) -> bool| 1 + rest[1..].iter().take_while(|token| wanted(token)).count();
        if self.has_spaced_heads && matches!(rest, [a, b, ..] if a.kind == Kind::Name && b.kind == Kind::Name) {
            return run(&|token| token.kind == Kind::Name);
        }
        if !self.is_spaced && is_dots(rest) {
            return run(&|token| token.kind == rest[0].kind && token.is_glued());
        }
        // Some name a list `item+`.
        if matches!(rest, [name, sign, ..] if name.kind == Kind::Name && sign.is_glued() && self.is_ebnf && is_meta(&rest[1..]))
            && self.heads.contains(&*fold_word(log.at(span_of(&rest[..2]))))
        {
            return 2;
        }
        if self.is_ebnf && is_meta(rest) {
            return 1;
        }
        let class = |index: usize| class_length(&rest[index..], log.text).filter(|_| !self.is_ebnf && !self.is_spaced);
        if let Some(length) = class(0) {
            return length;
        }
        let goes_on = |index: usize| {
            let is_text = match rest[index].kind {
                Kind::Name | Kind::Arrow => true,
                Kind::Angled => !self.is_name(tokens, at + index, log),
                Kind::Sign(_) => {
                    let doubles = rest[index - 1].is('+') && rest[index].is('+');
                    !(self.is_ebnf && is_meta(&rest[index..]) && !doubles || !self.is_spaced && is_dots(&rest[index..]))
                }
                _ => false,
            };
            is_text && rest[index].is_glued() && class(index).is_none()
        };
        (1..rest.len()).find(|&index| !goes_on(index)).unwrap_or(rest.len())
    }
}

/// Reads the `E1` of `E -> E1 + T` as `E`: a syntax-directed definition numbers its uses so.
pub fn drop_subscripts(bodies: &mut [Vec<Piece>], head_of: &[Name], heads: &FxHashSet<Name>, log: &mut Log) {
    let stem = |piece: &Piece, log: &Log| {
        let stem = piece.name.strip_suffix(['1', '2', '3', '₁', '₂', '₃'])?;
        heads.get(stem).filter(|_| piece.role == Role::Bare && !log.meant.contains(&piece.name))
    };
    let is_spaced_use = |body: &[Piece], head: &Name| {
        body.windows(2).any(|pair| {
            pair.iter().all(Piece::is_symbol)
                && pair[1].gap != Gap::None
                && pair.iter().any(|piece| stem(piece, log) == Some(head))
        })
    };
    // Digits that are terminals, or parts of other names, show that these are no subscripts.
    let has_digit = |name: &str| name.contains(char::is_numeric);
    let applies = !heads.iter().any(|head| has_digit(head))
        && bodies.iter().zip(head_of).any(|(body, head)| is_spaced_use(body, head))
        && bodies.iter().flatten().all(|piece| !piece.name.starts_with(char::is_numeric));
    for piece in bodies.iter_mut().flatten().filter(|_| applies) {
        if let Some(head) = stem(piece, log) {
            log.note_once(piece.span, NoteKind::SameName(head.clone()));
            (piece.role, piece.name) = (Role::Whole, head.clone());
        }
    }
}

pub fn is_dots(tokens: &[Token]) -> bool {
    match tokens {
        [first, ..] if matches!(first.kind, Kind::Sign('…' | '⋯' | '‥')) => true,
        [first, second, ..] => first.is('.') && second.is('.') && second.is_glued(),
        _ => false,
    }
}

/// Whether the first token may be a sign of EBNF. Those of `+=` and `++` are not.
fn is_meta(tokens: &[Token]) -> bool {
    let next_is = |sign| tokens.get(1).is_some_and(|next| next.is(sign) && next.is_glued());
    match tokens[0].kind {
        Kind::Sign('(' | ')' | '[' | ']' | '{' | '}' | '?' | ',') => true,
        Kind::Sign('*') => !next_is('='),
        Kind::Sign('+') => !next_is('=') && !next_is('+'),
        _ => false,
    }
}

/// `||` is a terminal, and so is `|=` where an alternative begins.
fn bars(tokens: &[Token], after_bar: bool, log: &mut Log) -> (Role, usize) {
    let is_bar = |index: usize| tokens.get(index).is_some_and(|token| token.kind == Kind::Bar && token.is_glued());
    let ends = |index: usize| tokens.get(index).is_none_or(|token| !token.is_glued());
    if is_bar(1) && (after_bar || !is_bar(2)) {
        if tokens[0].is_glued() || !ends(2) {
            log.note_once(span_of(&tokens[..2]), NoteKind::SignIsTerminal("||".into()));
        }
        return (Role::Terminal, 2);
    }
    let is_assignment = tokens.get(1).is_some_and(|next| next.is('=') && next.is_glued()) && ends(2);
    if after_bar && tokens[0].gap == Gap::Space && is_assignment { (Role::Terminal, 2) } else { (Role::Bar, 1) }
}

fn check_bare(word: &[Token], is_spaced: bool, log: &mut Log) {
    for token in word {
        match token.kind {
            Kind::Sign(c) if c.is_control() => log.fault(token.span, FaultKind::Stray(c)),
            Kind::Sign(quote @ ('"' | '\'')) if word.len() == 1 => {
                log.note(token.span, NoteKind::SignIsTerminal(quote.to_string().into()))
            }
            Kind::Sign('/') if !is_spaced && log.at(span_of(word)) == "//" => {
                log.note_once(span_of(word), NoteKind::SignIsTerminal("//".into()));
            }
            Kind::Arrow if !is_spaced => {
                let arrow = name_of(&[*token], log);
                log.note(token.span, NoteKind::SignIsTerminal(arrow));
            }
            _ => {}
        }
    }
}
