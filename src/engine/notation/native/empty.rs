//! The spellings of the empty string.

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::directives::Epsilon;
use super::pieces::{Piece, Role, is_alone};
use crate::grammar::{Name, Span};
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
    "<ε>",
    "<空>",
    "<空串>",
    "<empty>",
];

/// Empty as a whole alternative. Among other symbols they are terminals, as in `λ x . E`.
const EMPTY_ALONE: &[&str] = &["€", "λ", "Λ", "\\lambda", "空", "空串"];

/// Empty, with a note, where the text has no other spelling.
const GUESSED: &[&str] =
    &["@", "$", "lambda", "<lambda>", "empty", "EMPTY", "Empty", "kong", "KONG", "\\L", "`", "∈", "ξ", "з", "£"];

/// The same, unless they stand among operators.
const GUESSED_OPERATORS: &[&str] = &["#", "~", "&", "^"];

/// Terminals, with a hint.
const HINTED: &[&str] = &["e", "null", "NULL", "nil", "none", "None", "∅", "Φ", "φ", "Ø", "?", "%", "\u{fffd}"];

/// Any word that is only ever a whole alternative, and this often, gets the hint too.
pub const OFTEN_ALONE: usize = 6;

/// So does one that ends so many recursions, as in `R -> + T R | e`. That is evidence enough for `nil`.
pub const ENDED_TAILS: usize = 2;

fn is_epsilon(word: &str) -> bool {
    EPSILONS.contains(&word)
        || ["epsilon", "eps", "<epsilon>", "<eps>"].iter().any(|name| word.eq_ignore_ascii_case(name))
}

pub fn is_empty_spelling(word: &str) -> bool {
    is_epsilon(word) || EMPTY_ALONE.contains(&word)
}

/// Whether a terminal that is a whole alternative may be taken for the empty string.
pub fn is_doubtful_alone(word: &str) -> bool {
    [GUESSED, GUESSED_OPERATORS, HINTED].iter().any(|spellings| spellings.contains(&word))
}

/// Whether a word is what operands are called, which may well end recursions too.
fn names_operand(word: &str) -> bool {
    let word = word.to_lowercase();
    ["id", "num", "int", "name", "var", "lit", "const", "标识", "数"].iter().any(|part| word.contains(part))
        || matches!(word.as_bytes(), [b'i' | b'n' | b'x'..=b'z' | b'0'..=b'9'])
}

struct Candidate<'a> {
    first: Span,
    /// The heads that have it as a whole alternative.
    heads: Vec<&'a Name>,
    /// How many of them end in themselves, and have no other way to stop.
    tails: usize,
}

/// The heads that have just one alternative that does not end in the head, and at least one that does.
fn tails<'a>(bodies: &[Vec<Piece>], heads: &'a [Name]) -> FxHashSet<&'a Name> {
    let mut counts: FxHashMap<&Name, [usize; 2]> = FxHashMap::default();
    for (body, head) in bodies.iter().zip(heads) {
        for alternative in body.split(|piece| piece.role == Role::Bar) {
            let recurs = alternative.iter().rfind(|piece| piece.is_symbol()).is_some_and(|last| last.name == *head);
            counts.entry(head).or_default()[usize::from(recurs)] += 1;
        }
    }
    counts.into_iter().filter(|&(_, [stops, recurs])| stops == 1 && recurs > 0).map(|(head, _)| head).collect()
}

/// Marks what stands for the empty string. `heads` has the head of each body.
pub fn mark(bodies: &mut [Vec<Piece>], heads: &[Name], names: &FxHashSet<Name>, epsilon: &Epsilon, log: &mut Log) {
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
            is_spelled |= body[at].role == Role::Empty;
        }
    }
    if matches!(epsilon, Epsilon::Unsaid | Epsilon::OfLab) && !is_spelled {
        guess(bodies, heads, names, *epsilon == Epsilon::OfLab, log);
    }
}

/// As [`is_alone`], but within brackets too.
fn is_whole_choice(body: &[Piece], at: usize) -> bool {
    (at == 0 || matches!(body[at - 1].role, Role::Bar | Role::Open)) && !body.get(at + 1).is_some_and(Piece::is_symbol)
}

fn guess(bodies: &mut [Vec<Piece>], heads: &[Name], names: &FxHashSet<Name>, is_lab: bool, log: &mut Log) {
    let mut candidates: IndexMap<Name, Candidate, FxBuildHasher> = IndexMap::default();
    let mut in_sequences = FxHashSet::default();
    let mut lone: FxHashSet<(&Name, &str)> = FxHashSet::default();
    let mut with_operators = FxHashSet::default();
    let tails = tails(bodies, heads);
    for (body, head) in bodies.iter().zip(heads) {
        for (at, piece) in body.iter().enumerate().filter(|(_, piece)| piece.is_symbol()) {
            let is_angled = piece.role == Role::Whole && piece.name.starts_with('<');
            let is_candidate = (piece.role == Role::Bare || is_angled) && !names.contains(&piece.name);
            if !is_alone(body, at) {
                in_sequences.extend(is_candidate.then_some(&piece.name));
                continue;
            }
            if is_candidate && !log.meant.contains(&piece.name) {
                let new = Candidate { first: piece.span, heads: Vec::new(), tails: 0 };
                let candidate = candidates.entry(piece.name.clone()).or_insert(new);
                candidate.heads.push(head);
                candidate.tails += usize::from(tails.contains(head));
            }
            if piece.name.chars().all(|c| c.is_ascii_punctuation()) {
                with_operators.insert((head, &piece.name));
            }
            if matches!(&*piece.name, "d" | "f" | "true" | "TRUE") {
                lone.insert((head, &piece.name));
            }
        }
    }
    let mut operators = FxHashMap::<&Name, usize>::default();
    with_operators.iter().for_each(|(head, _)| *operators.entry(head).or_default() += 1);
    let is_letter = |name: &str| matches!(name, "a" | "b" | "c" | "d");
    let has_letters = bodies.iter().flatten().any(|piece| is_letter(&piece.name) && !names.contains(&piece.name));
    let is_among_letters = |name: &str| has_letters && name.len() == 1;
    // A sign among operators, `e` among letters and `null` beside `true` are what they seem.
    candidates.retain(|name, Candidate { heads, tails, .. }| {
        let is_in_list = |head: &&Name| match &**name {
            "e" => lone.contains(&(head, "d")) && lone.contains(&(head, "f")),
            "#" | "~" | "&" | "^" | "?" | "%" => operators.get(head).is_some_and(|&count| count > 1),
            _ => name.starts_with(['n', 'N']) && (lone.contains(&(head, "true")) || lone.contains(&(head, "TRUE"))),
        };
        (is_doubtful_alone(name)
            || heads.len() >= OFTEN_ALONE
            || *tails >= ENDED_TAILS && !is_among_letters(name) && !names_operand(name))
            && !in_sequences.contains(name)
            && !heads.iter().any(is_in_list)
    });
    let is_guessed = |name: &Name, candidate: &Candidate| {
        // `e` is as often a letter of the alphabet, so no evidence but a lab's list of terminals settles it.
        if &**name == "e" {
            return is_lab;
        }
        GUESSED.contains(&&**name)
            || GUESSED_OPERATORS.contains(&&**name)
            || candidate.tails >= ENDED_TAILS
                && !is_among_letters(name)
                && (HINTED.contains(&&**name) || candidate.heads.len() >= OFTEN_ALONE && !names_operand(name))
            || name.eq_ignore_ascii_case("null") && candidate.heads.len() > 1
    };
    let mut guessed = candidates.iter().filter(|(name, candidate)| is_guessed(name, candidate));
    let (Some((name, candidate)), None) = (guessed.next(), guessed.next()) else {
        candidates.into_iter().for_each(|(name, candidate)| log.note(candidate.first, NoteKind::MayBeEmpty(name)));
        return;
    };
    log.note(candidate.first, NoteKind::ReadAsEmpty(name.clone()));
    let is_it = |piece: &&mut Piece| matches!(piece.role, Role::Bare | Role::Whole) && piece.name == *name;
    bodies.iter_mut().flatten().filter(is_it).for_each(|piece| piece.role = Role::Empty);
}
