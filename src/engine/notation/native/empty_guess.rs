//! Which sign or word stands for the empty string, in a text that has no plain spelling of it.

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::arrows::has_arrow;
use super::empty::is_empty_spelling;
use super::pieces::{Piece, Role, is_alone};
use crate::grammar::{Name, Span};
use crate::notation::NoteKind;
use crate::notation::chars::{is_line_end, single};
use crate::notation::log::Log;

/// Empty, with a note.
const SIGNS: &[&str] = &["@", "$", "\\L", "\\e", "`", "∈", "ξ", "з", "£", "Ԑ", "ԑ", "έ", "ἐ", "Σ", "Ε"];

/// The same, in any case, and also in angle brackets.
const WORDS: &str = "lambda lamda landa empty kong epsilom epsillon epsilion eplison epslion episilon epi epsi eps_ \
    vazio vazia vacio vacío vide leer nullstr emptystring empty_string пусто";

/// The same, unless they stand among operators.
const OPERATORS: &[&str] = &["#", "~", "&", "^"];

/// Terminals, with a hint.
const HINTED: &[&str] = &[
    "e", "null", "NULL", "Null", "<null>", "nil", "NIL", "none", "None", "NONE", "∅", "Φ", "φ", "Ø", "?", "%", "!",
    "_", "\u{fffd}",
];

/// Any word that is only ever a whole alternative, and this often, gets the hint too.
pub const OFTEN_ALONE: usize = 6;

/// So does one that ends so many recursions, as in `R -> + T R | e`. That is evidence enough for `nil`.
pub const ENDED_TAILS: usize = 2;

/// Whether a terminal that is a whole alternative may be taken for the empty string.
pub fn is_doubtful_alone(word: &str) -> bool {
    is_usual(word) || OPERATORS.contains(&word) || HINTED.contains(&word)
}

fn is_usual(word: &str) -> bool {
    let inner = word.trim_start_matches('<').trim_end_matches('>').to_lowercase();
    SIGNS.contains(&word) || word.len() > 2 && WORDS.split(' ').any(|known| known == inner)
}

/// Whether a word is what operands are called, which may well end recursions too.
fn names_operand(word: &str) -> bool {
    let word = word.to_lowercase();
    ["id", "num", "int", "name", "var", "lit", "const", "标识", "数"].iter().any(|part| word.contains(part))
        || matches!(word.as_bytes(), [b'i' | b'n' | b'x'..=b'z' | b'0'..=b'9'])
}

/// A terminal that is a whole alternative.
struct Candidate<'a> {
    first: Span,
    /// The heads that have it so.
    heads: FxHashSet<&'a Name>,
    /// How many of them end in themselves, and have no other way to stop.
    tails: usize,
    /// Whether it is in single quotes, as `'epsilon'`.
    is_quoted: bool,
}

/// What all the bodies show about their terminals.
#[derive(Default)]
struct Evidence<'a> {
    candidates: IndexMap<&'a Name, Candidate<'a>, FxBuildHasher>,
    in_sequences: FxHashMap<&'a str, usize>,
    /// The terminals that each head has as whole alternatives.
    lone: FxHashMap<&'a Name, FxHashSet<&'a str>>,
    alternatives: FxHashMap<&'a Name, usize>,
    has_letters: bool,
    signs: FxHashSet<&'a str>,
    /// The terminals that a lab layout's list lacks, if the text has such a list.
    unlisted: Option<FxHashSet<&'a str>>,
}

enum Verdict {
    Terminal,
    Doubtful,
    Empty,
}

/// `heads` has the head of each body, and `listed` the terminals that a lab layout lists.
pub fn guess(
    bodies: &mut [Vec<Piece>],
    heads: &[Name],
    names: &FxHashSet<Name>,
    listed: Option<&FxHashSet<Name>>,
    log: &mut Log,
) {
    let evidence = Evidence::gather(bodies, heads, names, listed, log);
    let may_have_legend = evidence.candidates.keys().any(|name| name.len() == 1 && is_doubtful_alone(name));
    let legend = if may_have_legend { legend(log.text) } else { FxHashSet::default() };
    let (mut empty, mut doubtful) = (Vec::new(), Vec::new());
    for (&name, candidate) in &evidence.candidates {
        match evidence.verdict(name, candidate, &legend) {
            Verdict::Terminal => {}
            Verdict::Doubtful => doubtful.push((name.clone(), candidate.first)),
            Verdict::Empty => empty.push((name.clone(), candidate.first)),
        }
    }
    let [(name, first)] = &empty[..] else {
        empty.into_iter().chain(doubtful).for_each(|(name, first)| log.note(first, NoteKind::MayBeEmpty(name)));
        return;
    };
    let written = Some(log.at(*first)).filter(|written| written.starts_with('\''));
    log.note(*first, NoteKind::ReadAsEmpty(written.map_or_else(|| name.clone(), Name::from)));
    for body in bodies {
        for at in 0..body.len() {
            let is_it = body[at].name == *name
                || name.len() > 2 && body[at].name.eq_ignore_ascii_case(name) && !names.contains(&body[at].name);
            if is_it && is_alone(body, at) && is_open_to_guess(&body[at], log) {
                body[at].role = Role::Empty;
            } else if body[at].name == *name && body[at].role == Role::Bare {
                log.note(body[at].span, NoteKind::SignIsTerminal(name.clone()));
            }
        }
    }
}

/// Quotes make a terminal, but some put single ones around every word that has no rule, even `epsilon`.
fn is_open_to_guess(piece: &Piece, log: &Log) -> bool {
    let written = log.at(piece.span);
    match piece.role {
        Role::Bare => !log.meant.contains(&piece.name),
        Role::Whole => piece.name.starts_with('<') && !log.meant.contains(&piece.name),
        Role::Terminal => {
            written == r"'\L'" || written == "' '" || written.starts_with('\'') && is_empty_spelling(&piece.name)
        }
        _ => false,
    }
}

/// The words of short remarks such as `e is the empty string` and `@表示空`.
fn legend(text: &str) -> FxHashSet<&str> {
    let is_legend = |line: &&str| {
        let lower = line.to_lowercase();
        let has = |words: &[&str]| words.iter().any(|word| lower.contains(word));
        has(&["empty", "epsilon", "ε", "空"])
            && has(&[" is ", " = ", "means", "denotes", "represents", " for ", " as ", "表示", "代", "为"])
            && !has(&["not", "n't", "terminal", "不", "终结", "|"])
            && !has_arrow(line)
    };
    let lines = text.split(is_line_end).filter(|line| line.len() < 120).filter(is_legend);
    let words = lines.flat_map(|line| line.split(|c: char| !c.is_ascii_graphic() || "/*,;.:'\"()".contains(c)));
    words.filter(|word| word.len() == 1).collect()
}

impl<'a> Evidence<'a> {
    fn gather(
        bodies: &'a [Vec<Piece>],
        heads: &'a [Name],
        names: &FxHashSet<Name>,
        listed: Option<&FxHashSet<Name>>,
        log: &Log,
    ) -> Self {
        let mut evidence = Self { unlisted: listed.map(|_| FxHashSet::default()), ..Self::default() };
        let tails = tails(bodies, heads);
        for (body, head) in bodies.iter().zip(heads) {
            *evidence.alternatives.entry(head).or_default() += body.split(|piece| piece.role == Role::Bar).count();
            for (at, piece) in body.iter().enumerate() {
                let name = &piece.name;
                if !piece.is_symbol() || piece.role != Role::Terminal && names.contains(name) {
                    continue;
                }
                evidence.has_letters |= matches!(&**name, "a" | "b" | "c" | "d");
                evidence.signs.extend(is_sign(name).then_some(&**name));
                if listed.is_some_and(|listed| !listed.contains(name)) {
                    evidence.unlisted.get_or_insert_default().insert(name);
                }
                if !is_alone(body, at) {
                    *evidence.in_sequences.entry(name).or_default() += usize::from(is_open_to_guess(piece, log));
                    continue;
                }
                evidence.lone.entry(head).or_default().insert(name);
                if is_open_to_guess(piece, log) {
                    let is_quoted = piece.role == Role::Terminal;
                    let new = Candidate { first: piece.span, heads: FxHashSet::default(), tails: 0, is_quoted };
                    let candidate = evidence.candidates.entry(name).or_insert(new);
                    candidate.tails += usize::from(candidate.heads.insert(head) && tails.contains(head));
                }
            }
        }
        evidence
    }

    fn verdict(&self, name: &str, candidate: &Candidate, legend: &FxHashSet<&str>) -> Verdict {
        let (alone, tails) = (candidate.heads.len(), candidate.tails);
        if candidate.is_quoted {
            let is_empty = match name {
                " " => alone > 1 && tails > 0 && !self.in_sequences.contains_key(name),
                _ => alone > 1 || !is_empty_spelling(name),
            };
            return if is_empty { Verdict::Empty } else { Verdict::Terminal };
        }
        let is_among_letters = self.has_letters && name.len() == 1;
        let ends_tails = tails >= ENDED_TAILS && !is_among_letters;
        let is_stranger = self.unlisted.as_ref().is_some_and(|unlisted| unlisted.len() == 1 && unlisted.contains(name))
            && (HINTED.contains(&name) || single(name).is_some_and(|c| c.is_uppercase() || c == '0'));
        let is_doubtful = is_doubtful_alone(name) || alone >= OFTEN_ALONE || ends_tails && !names_operand(name);
        let in_sequences = self.in_sequences.get(name).copied().unwrap_or(0);
        if !(is_doubtful || is_stranger || name == "E") {
            return Verdict::Terminal;
        } else if in_sequences > 0 {
            // One slip, such as `|| null`, does not outweigh many lone uses.
            return match is_doubtful_alone(name) && alone >= OFTEN_ALONE * in_sequences {
                true if name.len() > 2 && HINTED.contains(&name) => Verdict::Empty,
                true => Verdict::Doubtful,
                false => Verdict::Terminal,
            };
        }
        let apart = candidate.heads.iter().filter(|head| !self.is_in_list(name, head)).count();
        let is_empty = match name {
            _ if apart == 0 => return Verdict::Terminal,
            _ if apart < alone && (apart < 3 || apart * 2 <= alone) => false,
            _ if is_stranger || legend.contains(name) => true,
            // `e` is as often a letter of the alphabet, so only a lab's lists or the author's word settle it.
            "e" => self.unlisted.is_some(),
            // Or else the rule for `E` is missing, which is warned of.
            "E" if alone < 2 || tails == 0 => return Verdict::Terminal,
            "E" => true,
            _ if OPERATORS.contains(&name) => !self.names_an_operator(candidate),
            // The one sign in a grammar of letters.
            "!" | "?" | "%" | "_"
                if self.has_letters
                    && self.signs.len() == 1
                    && candidate.heads.iter().all(|head| self.alternatives[head] > 1) =>
            {
                true
            }
            _ => {
                is_usual(name)
                    || ends_tails && (HINTED.contains(&name) || alone >= OFTEN_ALONE && !names_operand(name))
                    || ["null", "nil", "none"].contains(&name.to_lowercase().trim_matches(['<', '>'])) && alone > 1
                    || name.to_lowercase().contains("null") && alone >= OFTEN_ALONE
            }
        };
        match is_empty {
            true => Verdict::Empty,
            // Both are common terminals, so one use is no cause for doubt.
            false if matches!(name, "!" | "_") && tails == 0 && alone == 1 => Verdict::Terminal,
            false => Verdict::Doubtful,
        }
    }

    /// A sign among operators, `e` among letters and `null` beside `true` are what they seem.
    fn is_in_list(&self, name: &str, head: &Name) -> bool {
        let siblings = &self.lone[head];
        match name {
            "e" => siblings.contains("d") && siblings.contains("f"),
            "_" => siblings.iter().any(|&other| other != name),
            "#" | "~" | "&" | "^" | "?" | "%" | "!" => siblings.iter().any(|&other| other != name && is_sign(other)),
            _ => HINTED.contains(&name) && ["true", "True", "TRUE"].iter().any(|it| siblings.contains(it)),
        }
    }

    /// `PowOp -> ^` is all of its head's rules, in a grammar that has `AddOp -> + | -` too.
    fn names_an_operator(&self, candidate: &Candidate) -> bool {
        let lists_signs = |(head, lone): (&&Name, &FxHashSet<&str>)| {
            !candidate.heads.contains(*head)
                && lone.len() == self.alternatives[*head]
                && lone.iter().all(|c| is_sign(c))
        };
        candidate.heads.len() == 1
            && candidate.heads.iter().all(|head| self.alternatives[head] == 1)
            && self.lone.iter().any(lists_signs)
    }
}

fn is_sign(word: &str) -> bool {
    word.chars().all(|c| c.is_ascii_punctuation())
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
