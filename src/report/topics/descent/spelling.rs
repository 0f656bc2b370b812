//! Symbols of any spelling, as the identifiers, strings and comments of a program.
//!
//! ```text
//! nonterminal   identifier        terminal    word in the input
//! E'            parse_E_prime     end if      end_if
//! a-b, a_b      parse_a_b_1, parse_a_b
//! ```

use parsewalk::grammar::{Grammar, NonterminalId, TerminalId};
use parsewalk::sets::TerminalSet;
use rustc_hash::FxHashSet;

use crate::report::layout::to_ascii;
use crate::report::names::Names;
use crate::report::text::{Piece, Role, Text, is_invisible, text};
use crate::report::words::{any_of, msg};

/// A program stops at this depth of calls, which even a stack of one megabyte holds.
pub const MAX_DEPTH: usize = 10_000;
/// An error names so many of the tokens that were expected.
const MOST_EXPECTED: usize = 12;

pub struct Spelling {
    procedures: Vec<String>,
    words: Vec<String>,
}

impl Spelling {
    /// The prefix keeps a procedure's name apart from keywords, from the library and from our own
    /// names.
    pub fn new(grammar: &Grammar, is_letter: fn(char) -> bool) -> Self {
        let procedure = |id: NonterminalId| {
            let name = grammar.name(id).replace(['\'', '′', '’'], "_prime_");
            let parts = Vec::from_iter(
                name.split(|c| !is_letter(c))
                    .filter(|part| !part.is_empty()),
            );
            let plain = if parts.is_empty() {
                (id.index() + 1).to_string()
            } else {
                parts.join("_")
            };
            Wish {
                name: format!("parse_{plain}"),
                is_respelled: plain != grammar.name(id),
            }
        };
        let word = |id: TerminalId| {
            let word = grammar
                .text(id)
                .replace(|c: char| c.is_whitespace() || is_invisible(c), "_");
            let name = if word.is_empty() {
                "_".to_owned()
            } else {
                word
            };
            Wish {
                is_respelled: name != grammar.text(id),
                name,
            }
        };
        Self {
            procedures: made_distinct(grammar.nonterminals().map(procedure).collect()),
            words: made_distinct(grammar.terminals().map(word).collect()),
        }
    }

    pub fn procedure(&self, id: NonterminalId) -> Text {
        Text::new(self.procedures[id.index()].clone(), Role::Nonterminal)
    }

    /// A terminal as a string, or the constant for the end marker.
    pub fn token(&self, id: TerminalId) -> Text {
        self.words.get(id.index()).map_or("END".into(), |word| {
            Text::new(literal(word), Role::Terminal)
        })
    }

    /// In bytes.
    pub fn longest_word(&self) -> usize {
        self.words.iter().map(String::len).max().unwrap_or(0)
    }

    /// A string that names the tokens, for the message of an error.
    pub fn expected(&self, tokens: &TerminalSet) -> Text {
        let word = |id: TerminalId| {
            self.words
                .get(id.index())
                .map_or_else(|| msg!("descent-code-end"), |it| Text::quoted(it))
        };
        let words = if tokens.is_empty() {
            msg!("descent-code-nothing")
        } else {
            any_of(tokens.iter().map(word), MOST_EXPECTED)
        };
        Text::quoted(&message(&words))
    }

    /// The sentences of the comment on top of a program.
    pub fn introduction(&self, names: &Names) -> Vec<Text> {
        let respelled = names
            .grammar
            .terminals()
            .filter(|&id| self.words[id.index()] != names.grammar.text(id));
        let notes = respelled.map(|id| {
            msg!(
                names; "descent-code-type-as",
                terminal = id,
                word = Text::quoted(&self.words[id.index()])
            )
        });
        [
            msg!("descent-code-title"),
            msg!("descent-code-input"),
            msg!("descent-code-status"),
        ]
        .into_iter()
        .chain(notes)
        .collect()
    }
}

/// What a symbol would be called in a program.
struct Wish {
    name: String,
    /// Whether that differs from its spelling in the grammar.
    is_respelled: bool,
}

/// Symbols that are spelled as in the grammar choose first. One whose name is taken adds its
/// number.
fn made_distinct(mut wishes: Vec<Wish>) -> Vec<String> {
    let mut turns = Vec::from_iter(wishes.iter_mut().enumerate());
    turns.sort_by_key(|(_, wish)| wish.is_respelled);
    let mut taken = FxHashSet::default();
    for (index, wish) in turns {
        while !taken.insert(wish.name.clone()) {
            wish.name = format!("{}_{}", wish.name, index + 1);
        }
    }
    wishes.into_iter().map(|wish| wish.name).collect()
}

/// A string that C and Python read alike. C takes `??/` and its like for other signs, so two `?`
/// never touch.
fn literal(content: &str) -> String {
    let mut quoted = String::from('"');
    for sign in content.chars() {
        match sign {
            '"' | '\\' => quoted.extend(['\\', sign]),
            '?' if quoted.ends_with('?') => quoted.push_str("\\077"),
            _ => quoted.push(sign),
        }
    }
    quoted + "\""
}

/// A message as a string of the program.
pub fn message(words: &Text) -> String {
    literal(&to_ascii(words).to_string())
}

/// A comment of C. A backslash goes between two signs that would end it, begin another, or make a
/// trigraph.
pub fn c_comment(words: &Text) -> Text {
    let mut last = ' ';
    let mut defused = |piece: &Piece| {
        let mut safe = String::new();
        for sign in piece.text.chars() {
            safe.extend(
                matches!((last, sign), ('*', '/') | ('/', '*') | ('?', '?')).then_some('\\'),
            );
            safe.push(sign);
            last = sign;
        }
        Piece {
            text: safe.into(),
            ..piece.clone()
        }
    };
    text!(
        "/* {} */",
        Text::from_iter(words.pieces().iter().map(&mut defused))
    )
}
