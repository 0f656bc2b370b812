//! The spellings of the empty string that need no guess.

use rustc_hash::FxHashSet;

use super::directives::{Directives, Epsilon};
use super::empty_guess::guess;
use super::pieces::{Piece, Role};
use crate::grammar::Name;
use crate::notation::NoteKind;
use crate::notation::log::Log;

/// Empty wherever they stand.
const EPSILONS: &[&str] = &[
    "ε",
    "ϵ",
    "ɛ",
    "Ɛ",
    "Є",
    "є",
    "ℇ",
    "𝜀",
    "𝜖",
    "𝛆",
    "\u{f065}",
    "\\epsilon",
    "\\varepsilon",
    "%empty",
    "%epsilon",
    "<ε>",
    "<空>",
    "<空串>",
    "<empty>",
];

/// Empty as a whole alternative. Among other symbols they are terminals, as in `λ x . E`.
const EMPTY_ALONE: &[&str] = &["€", "λ", "Λ", "\\lambda", "空", "空串"];

fn is_epsilon(word: &str) -> bool {
    EPSILONS.contains(&word)
        || ["epsilon", "eps", "<epsilon>", "<eps>"].iter().any(|name| word.eq_ignore_ascii_case(name))
}

pub fn is_empty_spelling(word: &str) -> bool {
    is_epsilon(word) || EMPTY_ALONE.contains(&word)
}

/// Marks what stands for the empty string. `heads` has the head of each body.
pub fn mark(
    bodies: &mut [Vec<Piece>],
    heads: &[Name],
    names: &FxHashSet<Name>,
    directives: &Directives,
    log: &mut Log,
) {
    let epsilon = &directives.epsilon;
    let declared = if let Epsilon::Is(declared) = epsilon { declared.iter().collect() } else { FxHashSet::default() };
    let mut is_spelled = false;
    for body in bodies.iter_mut() {
        for at in 0..body.len() {
            let Piece { role, name, span, .. } = &body[at];
            let is_word = *role == Role::Bare || *role == Role::Whole && log.at(*span).starts_with(|c| c != '`');
            let is_prec = at > 0 && body[at - 1].role == Role::Prec;
            if is_word && !is_prec && !names.contains(name) {
                let is_lone_spelling = EMPTY_ALONE.contains(&&**name);
                if is_epsilon(name) || (is_lone_spelling || declared.contains(name)) && is_whole_choice(body, at) {
                    body[at].role = Role::Empty;
                } else if is_lone_spelling {
                    log.note_once(*span, NoteKind::SignIsTerminal(name.clone()));
                }
            }
            if body[at].role == Role::Empty {
                is_spelled = true;
                // `<empty> ;` is how handouts write the empty statement.
                let next = body.get(at + 1).filter(|next| &*next.name != ";");
                if body[..at].last().into_iter().chain(next).any(Piece::is_symbol) {
                    log.note_once(body[at].span, NoteKind::EmptyAmongSymbols);
                }
            }
        }
    }
    if *epsilon == Epsilon::Unsaid && !is_spelled {
        guess(bodies, heads, names, directives.listed.as_ref(), log);
    }
}

/// As [`is_alone`], but within brackets too.
fn is_whole_choice(body: &[Piece], at: usize) -> bool {
    (at == 0 || matches!(body[at - 1].role, Role::Bar | Role::Open)) && !body.get(at + 1).is_some_and(Piece::is_symbol)
}
