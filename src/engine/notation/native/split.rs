//! Compact and half-spaced rules: which words are several symbols, and where they part.

use std::collections::BTreeSet;

use rustc_hash::{FxHashMap, FxHashSet};

use super::empty::is_empty_spelling;
use super::pieces::{Piece, Role};
use super::tokens::Gap;
use crate::budget::Stopped;
use crate::grammar::{Name, Span};
use crate::notation::NoteKind;
use crate::notation::chars::{folded, is_caseless, is_name, single};
use crate::notation::log::Log;

/// Words that stay whole among single letters, in any case.
const KEYWORDS: &str = "and array begin bool boolean break call case char class const continue default digit div do \
    double else elif empty end endif eof eps epsilon expr false float for func function goto id ident identifier if int \
    integer lambda let letter literal main mod name nil none not null num number of op or other others print procedure \
    program read real relop repeat return stmt str string struct switch then true type until var void while write \
    addop mulop rop cos sin tan log exp sqrt";

const OPERATORS: &[&str] = &[":=", "<=", ">=", "==", "!=", "<>", "&&", "->", "=>", "++", "--", "**", "+=", "-=", "$$"];

/// No longer name is looked for inside a word, which keeps splitting linear.
const LONGEST_NAME: usize = 48;

/// How readily a run of letters is split.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Letters {
    Never,
    /// Where each letter is also a terminal on its own.
    Known,
    /// Also where it holds a nonterminal, or spells no word.
    Likely,
    Always,
}

pub struct Splitter<'a> {
    heads: &'a FxHashSet<Name>,
    tokens: &'a FxHashSet<Name>,
    keywords: FxHashSet<&'static str>,
    /// The lengths of heads and tokens.
    lengths: BTreeSet<usize>,
    /// Whether spaces part the symbols of some alternative.
    has_spaces: bool,
    has_numbered_heads: bool,
    has_hyphenated_heads: bool,
    letters: Letters,
    lone_letters: FxHashSet<char>,
    is_forced: bool,
}

fn is_in_run(c: char) -> bool {
    is_name(c) || c == '\''
}

fn length_while(text: &str, wanted: impl Fn(char) -> bool) -> usize {
    text.find(|c| !wanted(c)).unwrap_or(text.len())
}

/// `ab`, `xyz`, `010`: what exercises make strings of.
fn is_alphabet(run: &str) -> bool {
    [('a'..='e'), ('x'..='z'), ('0'..='1')].iter().any(|letters| run.chars().all(|c| letters.contains(&c)))
}

impl<'a> Splitter<'a> {
    /// Looks at all the rules, to learn how their author spaces them.
    pub fn new(heads: &'a FxHashSet<Name>, tokens: &'a FxHashSet<Name>, bodies: &[Vec<Piece>], forced: bool) -> Self {
        let is_spaced_pair = |pair: &[Piece]| pair.iter().all(Piece::is_symbol) && pair[1].gap != Gap::None;
        let mut splitter = Self {
            heads,
            tokens,
            keywords: KEYWORDS.split(' ').collect(),
            lengths: heads.iter().chain(tokens).map(|name| name.len()).filter(|&n| n <= LONGEST_NAME).collect(),
            has_spaces: bodies.iter().any(|body| body.windows(2).any(is_spaced_pair)),
            has_numbered_heads: heads.iter().any(|head| head.ends_with(char::is_numeric)),
            has_hyphenated_heads: heads.iter().any(|head| head.contains('-') && !head.starts_with('<')),
            letters: Letters::Always,
            lone_letters: FxHashSet::default(),
            is_forced: forced,
        };
        if !forced {
            splitter.letters = splitter.learn(bodies);
        }
        splitter
    }

    fn learn(&mut self, bodies: &[Vec<Piece>]) -> Letters {
        let is_letter = |head: &&Name| {
            let mut chars = head.chars();
            chars.next().is_some_and(|c| c.is_uppercase() || c.is_lowercase() && !self.has_spaces)
                && chars.all(|c| c.is_numeric() || matches!(c, '\'' | '_'))
        };
        if self.heads.iter().filter(is_letter).count() * 3 < self.heads.len() * 2 {
            return Letters::Never;
        }
        let words = bodies.iter().flatten().filter(|piece| piece.role == Role::Bare && !self.is_known(&piece.name));
        let runs: FxHashSet<&str> = words.flat_map(|word| word.name.split(|c| !is_in_run(c))).collect();
        let (mut glued, mut names) = (0, 0);
        // Beside `IF` and `THEN`, `LE` is a token too, though `L` and `E` have rules.
        let is_capitals = |run: &str| run.len() > 1 && run.chars().all(|c| c.is_ascii_uppercase());
        let has_capital_keywords = runs.iter().filter(|run| is_capitals(run) && self.is_keyword(run)).count() > 1;
        if self.has_spaces && has_capital_keywords && runs.iter().all(|run| is_capitals(run) || !self.is_glued(run)) {
            names = runs.len();
        }
        for run in runs {
            if let Some(letter) = single(run) {
                self.lone_letters.insert(letter);
            } else if self.is_glued(run) {
                glued += 1;
                self.lone_letters.extend(run.chars());
            } else if run.contains(char::is_uppercase) && !self.is_known(run) && !self.is_keyword(run) {
                names += 1;
            }
        }
        match (glued > names, self.has_spaces) {
            (true, false) => Letters::Always,
            (true, true) | (false, false) => Letters::Likely,
            (false, true) => Letters::Known,
        }
    }

    fn is_known(&self, name: &str) -> bool {
        self.heads.contains(name) || self.tokens.contains(name)
    }

    fn is_keyword(&self, run: &str) -> bool {
        run.len() <= 10 && self.keywords.contains(run.to_lowercase().as_str())
    }

    /// The length of the longest head or token that begins a text and `fits`.
    fn known(&self, text: &str, fits: impl Fn(usize) -> bool) -> Option<usize> {
        let begins = |&length: &usize| length > 0 && text.get(..length).is_some_and(|name| self.is_known(name));
        self.lengths.range(..=text.len()).rev().copied().find(|length| begins(length) && fits(*length))
    }

    /// Whether a run of letters shows that nonterminals are written with no spaces, as `aSb` does.
    fn is_glued(&self, run: &str) -> bool {
        // Beside `A1` and `A2`, an `A12` with no rule is a slip, and not `A1 2`.
        let is_numbered = self.has_spaces && self.has_numbered_heads && run.chars().skip(1).all(char::is_numeric);
        if self.is_known(run) || is_empty_spelling(run) || is_numbered && run.starts_with(char::is_alphabetic) {
            return false;
        }
        let parts = self.letters_of(run);
        let is_head = |part: &&str| self.heads.contains(*part);
        let capitals_are_heads = parts.iter().all(|part| is_head(part) || !part.starts_with(char::is_uppercase));
        if parts.len() < 2 || self.is_keyword(run) && (self.has_spaces || !parts.iter().all(is_head)) {
            return false;
        }
        let mut small = run.split(|c: char| !c.is_lowercase());
        if self.has_spaces {
            let is_plausible =
                |small: &str| small.chars().count() < 2 || is_alphabet(small) || self.keywords_of(small).is_some();
            return parts.iter().any(is_head) && capitals_are_heads && small.all(is_plausible) && !run.contains('_');
        }
        let tail = &run[parts[0].len()..];
        let is_word =
            parts[0].starts_with(char::is_uppercase) && tail.len() > 2 && tail.chars().all(char::is_lowercase);
        let has_both_cases = run.contains(char::is_uppercase) && run.contains(char::is_lowercase);
        (parts.iter().any(is_head) || has_both_cases) && (!is_word || is_alphabet(tail) || self.is_keyword(tail))
    }

    /// The length of the first keyword, if a run of small letters is one or two of them.
    fn keywords_of(&self, run: &str) -> Option<usize> {
        let is_pair =
            |&at: &usize| run.is_char_boundary(at) && self.is_keyword(&run[..at]) && self.is_keyword(&run[at..]);
        if self.is_keyword(run) { Some(run.len()) } else { (2..run.len().min(11)).find(is_pair) }
    }

    /// `Colon` and `KW_if` are tokens, even among single letters.
    fn is_long_name(&self, run: &str) -> bool {
        let tail = run.strip_prefix(|c: char| c.is_ascii_uppercase()).unwrap_or_default();
        let is_capitalised = tail.len() > 3 && tail.chars().all(|c| c.is_ascii_lowercase());
        let is_joined = run.split_once('_').is_some_and(|(a, b)| {
            a.len() > 1 && b.len() > 1 && !self.heads.iter().take(64).any(|head| head.contains('_'))
        });
        is_joined || is_capitalised && !is_alphabet(tail) && self.keywords_of(tail).is_none()
    }

    /// A run, split at nonterminals and letters.
    fn letters_of<'w>(&self, run: &'w str) -> Vec<&'w str> {
        let mut parts = Vec::new();
        let mut rest = run;
        let mut within_word = false;
        while let Some(first) = rest.chars().next() {
            let near = &rest[..rest.floor_char_boundary(24)];
            let small = &near[..length_while(near, |c| c.is_ascii_lowercase())];
            let keyword = self.keywords_of(small).filter(|_| !within_word && !small.is_empty());
            let mut length = self.known(rest, |_| true).max(keyword).unwrap_or_else(|| match is_caseless(first) {
                true => length_while(rest, is_caseless),
                false => first.len_utf8(),
            });
            within_word = length == 1 && first.is_ascii_lowercase();
            length += length_while(&rest[length..], |c| c == '\'');
            let (part, after) = rest.split_at(length);
            parts.push(part);
            rest = after;
        }
        parts
    }

    /// A run of long names, as `主语谓语` or `if条件`, if nonterminals make up all of it but for ASCII words.
    fn names_of<'w>(&self, run: &'w str) -> Option<Vec<&'w str>> {
        let mut parts = Vec::new();
        let mut rest = run;
        while !rest.is_empty() {
            let ascii = || Some(length_while(rest, |c| c.is_ascii())).filter(|&n| n > 0 && !run.is_ascii());
            let (part, after) = rest.split_at(self.known(rest, |n| !rest[n..].starts_with('\'')).or_else(ascii)?);
            parts.push(part);
            rest = after;
        }
        let is_suffix = |part: &&str| part.starts_with(|c: char| c.is_numeric() || c == '_' || c == '\'');
        let is_likely = !self.has_spaces || run.ends_with('\'') && parts.len() == 2;
        Some(parts).filter(|parts| is_likely && !parts.iter().any(is_suffix))
    }

    /// A word, cut between its signs and its runs of letters.
    fn runs_of<'w>(&self, word: &'w str) -> Vec<&'w str> {
        let mut runs = Vec::new();
        let mut rest = word;
        while let Some(first) = rest.chars().next() {
            let is_whole = |length: usize| {
                let after = &rest[length..];
                let after = after.strip_prefix('-').filter(|_| self.has_hyphenated_heads).unwrap_or(after);
                !(rest[..length].ends_with(is_in_run) && after.starts_with(is_in_run))
            };
            let operator =
                || OPERATORS.iter().find(|operator| rest.starts_with(**operator)).map(|operator| operator.len());
            let length = match self.known(rest, is_whole) {
                Some(length) => length,
                None if is_name(first) => self.hyphenated(rest),
                None => operator().unwrap_or(first.len_utf8()),
            };
            let (run, after) = rest.split_at(length);
            runs.push(run);
            rest = after;
        }
        // In `type-name`, a nonterminal `type` is only part of a name.
        let is_name_with_hyphen = self.letters == Letters::Never
            && matches!(runs[..], [_, "-", last] if last.starts_with(char::is_alphabetic) && !self.is_known(last));
        if is_name_with_hyphen { vec![word] } else { runs }
    }

    /// The length of a run of letters, with the further ones that hyphens join to a long name.
    fn hyphenated(&self, text: &str) -> usize {
        let mut length = length_while(text, is_in_run);
        while (self.letters == Letters::Never || self.has_hyphenated_heads)
            && let Some(more) = text[length..].strip_prefix('-').filter(|more| more.starts_with(is_name))
        {
            length += 1 + length_while(more, is_in_run);
        }
        length
    }

    /// The symbols of a word, and whether it may well be more than that.
    fn symbols_of<'w>(&self, word: &'w str) -> (Vec<&'w str>, bool) {
        let runs = self.runs_of(word);
        let has_letters = word.contains(is_name);
        let is_cut = self.letters == Letters::Always
            || self.letters == Letters::Likely && has_letters
            || word.contains(['(', ')', '[', ']', '{', '}'])
            || has_letters && word.contains([';', ',', '=', '+', '*'])
            || matches!(runs[..], ["-" | "!", name] if name.starts_with(char::is_alphabetic) && self.is_keyword(name))
            || matches!(runs[..], [name, "--"] if self.is_keyword(name))
            || matches!(runs[..], [_, ":"]) && has_letters
            || has_letters && word.ends_with('>') && word.rfind('<').is_some_and(|at| at > 0)
            || word.ends_with(';') && !word.starts_with(';')
            || runs.iter().any(|run| self.heads.contains(*run) || self.letters > Letters::Never && self.is_glued(run));
        if !is_cut && runs.len() > 1 {
            return (vec![word], false);
        }
        let mut is_doubtful = false;
        let mut symbols = Vec::new();
        for run in runs {
            if self.is_known(run) || !run.starts_with(is_name) || is_empty_spelling(run) {
                symbols.push(run);
                continue;
            }
            let is_word = self.is_keyword(run) && !self.is_glued(run);
            let is_uniform = run.chars().all(char::is_lowercase) || run.chars().all(char::is_numeric);
            let has_known_letters = is_uniform && run.chars().all(|c| self.lone_letters.contains(&c));
            let splits = match self.letters {
                Letters::Never => false,
                Letters::Known => has_known_letters,
                Letters::Likely => has_known_letters || is_alphabet(run) || self.is_glued(run),
                Letters::Always => self.is_forced || !self.is_long_name(run),
            };
            if splits && !is_word {
                symbols.extend(self.letters_of(run));
            } else if let Some(names) = self.names_of(run).filter(|_| !is_word) {
                symbols.extend(names);
            } else {
                is_doubtful |= self.letters > Letters::Never
                    && !is_word
                    && (self.is_glued(run) || !self.has_spaces && self.letters_of(run).len() > 1);
                symbols.push(run);
            }
        }
        (symbols, is_doubtful)
    }

    /// Whether a head such as `bB`, or a `CB` that no body has, is several symbols as the bodies' words are.
    pub fn is_several_symbols(&self, head: &str, is_used: bool) -> bool {
        let is_head = |c: char| c.is_uppercase() && self.heads.contains(&*c.encode_utf8(&mut [0; 4]));
        self.letters == Letters::Always
            && (2..=3).contains(&head.len())
            && head.chars().all(|c| c.is_ascii_alphabetic())
            && head.contains(is_head)
            && (!is_used || head.starts_with(char::is_lowercase))
    }

    /// Splits the words of all rules, and tells whether any was split.
    pub fn split(&self, bodies: &mut [Vec<Piece>], is_guess: bool, log: &mut Log) -> Result<bool, Stopped> {
        let mut decided: FxHashMap<Name, Vec<Name>> = FxHashMap::default();
        let mut any = false;
        for body in bodies {
            log.budget.go_on()?;
            for piece in std::mem::take(body) {
                let name = &piece.name;
                if piece.role != Role::Bare || single(name).is_some() || self.is_known(name) || stays_whole(name) {
                    body.push(piece);
                    continue;
                }
                let symbols = decided.entry(name.clone()).or_insert_with(|| {
                    let (symbols, is_doubtful) = self.symbols_of(name);
                    let symbols: Vec<Name> = symbols.into_iter().map(|symbol| log.name(symbol)).collect();
                    if symbols.len() > 1 && is_guess && !any {
                        log.note(piece.span, NoteKind::Split(symbols.clone()));
                    } else if is_doubtful && symbols.len() == 1 {
                        log.note_once(piece.span, NoteKind::KeptWhole(name.clone()));
                    }
                    any |= symbols.len() > 1;
                    symbols
                });
                place(&piece, symbols, log.at(piece.span), body);
            }
        }
        Ok(any)
    }
}

fn stays_whole(word: &str) -> bool {
    is_empty_spelling(word) || word.chars().all(|c| matches!(c, '.' | '…'))
}

/// Gives each symbol of a word its own part of the word's span.
fn place(word: &Piece, symbols: &[Name], written: &str, body: &mut Vec<Piece>) {
    let mut offsets = folded(written).map(|(at, _)| at).skip(1);
    let mut start = 0;
    for (index, name) in symbols.iter().enumerate() {
        let end = offsets.nth(name.chars().count() - 1).unwrap_or(written.len());
        let span = Span::new(word.span.start() + start, word.span.start() + end);
        body.push(Piece {
            role: Role::Bare,
            name: name.clone(),
            span,
            gap: if index == 0 { word.gap } else { Gap::None },
        });
        start = end;
    }
}
