//! The words for a reader's notes and warnings.

use parsewalk::notation::{Note, NoteKind};

use super::{Diagnostic, Severity};
use crate::report::names::{nonterminal, terminal};
use crate::report::text::{Text, count, text};

/// So much of a name as a message has room for.
pub fn short(name: &str) -> String {
    const MOST: usize = 40;
    name.char_indices().nth(MOST).map_or_else(|| name.to_owned(), |(at, _)| format!("{}...", &name[..at]))
}

pub fn sign(sign: char) -> Text {
    Text::quoted(&sign.to_string())
}

/// The message and its advice.
pub fn words(kind: &NoteKind) -> (Text, Text) {
    if kind.is_guess() { of_text(kind) } else { of_grammar(kind) }
}

pub fn word(note: &Note) -> Diagnostic {
    use NoteKind::*;
    let (message, mend) = words(&note.kind);
    let is_warning =
        !note.kind.is_guess() || matches!(note.kind, SkippedLine | EmptyAmongSymbols | Unlisted(_) | JavaCode(_));
    Diagnostic::new(if is_warning { Severity::Warning } else { Severity::Note }, Some(note.span), message, mend)
}

/// What a reader says about the text, besides its guesses.
fn of_text(kind: &NoteKind) -> (Text, Text) {
    use NoteKind::*;
    let t = |name: &str| terminal(&short(name));
    let n = |name: &str| nonterminal(&short(name));
    match kind {
        ReadAsEmpty(name) => (text!("{} is read as ε, the empty string.", t(name)), Text::default()),
        EndMarker(name) => (
            text!("{} is read as the end marker and dropped, so LR(0) may judge differently.", t(name)),
            "An input needs none.".into(),
        ),
        EndTokenKept(name) => (
            text!("{} does not close the start rule here, so it is read as a terminal.", t(name)),
            "An input must spell it out.".into(),
        ),
        Start(name) => (text!("{} is read as the start symbol.", n(name)), "%start names another.".into()),
        SkippedLine => (
            "This line is not a rule, and is skipped.".into(),
            "A rule needs an arrow. A line that continues a rule is indented.".into(),
        ),
        SkippedActions(1) => ("This action is skipped.".into(), ONLY_ARITHMETIC.into()),
        SkippedActions(all) => {
            (text!("This action is skipped, with {}.", count(all - 1, "other")), ONLY_ARITHMETIC.into())
        }
        LookaheadIgnored(all) => (
            text!("LOOKAHEAD is ignored ({}), so LL(1) may have conflicts that JavaCC has not.", count(*all, "place")),
            Text::default(),
        ),
        LexicalStatesIgnored => {
            ("Lexical states are ignored, except for comments: a token matches anywhere.".into(), Text::default())
        }
        JavaCode(name) => (text!("{} is Java code, and is read as a terminal.", t(name)), Text::default()),
        SemanticActions => ("Semantic actions such as this one are skipped.".into(), Text::default()),
        EmptyAmongSymbols => (
            "This is the empty string, which adds nothing beside other symbols.".into(),
            "If it is an alternative, it needs a |. If it is a terminal, quote it.".into(),
        ),
        Unlisted(name) => (
            text!("{} is not in the list of terminals, but is read as one.", t(name)),
            "List it or give it a rule; if it only marks an action, take it out.".into(),
        ),
        _ => ("The text is not read as it is written here.".into(), Text::default()),
    }
}

const ONLY_ARITHMETIC: &str = "Only $$ = arithmetic over $1, $2 and so on is evaluated.";

/// What is probably a mistake in the grammar.
fn of_grammar(kind: &NoteKind) -> (Text, Text) {
    use NoteKind::*;
    let t = |name: &str| terminal(&short(name));
    let n = |name: &str| nonterminal(&short(name));
    match kind {
        LooksLikeNonterminal(name) => (
            text!("{} has no rule, so it is a terminal.", t(name)),
            "Give it a rule, or quote it if that is meant.".into(),
        ),
        DiffersInCase(name, other) => (
            text!("{} is a terminal, and differs from {} in case alone.", t(name), Text::quoted(&short(other))),
            "If both are meant, quote the terminal; if not, spell them alike.".into(),
        ),
        Repeated(name) => (
            text!("{} has this production already.", n(name)),
            "Take one out: two that are alike always conflict.".into(),
        ),
        UnusedName(name) => (
            text!("{} has a precedence, but no rule uses it.", t(name)),
            "Spaces set the names of a level apart.".into(),
        ),
        NoPrecedence(name) => (
            text!("{} has no precedence, so this %prec gives none.", t(name)),
            "Name it in %left, %right, %nonassoc or %precedence.".into(),
        ),
        Unproductive(name) => (text!("{} is useless: it derives no string of terminals.", n(name)), WAY_OUT.into()),
        Unreachable(name) => (
            text!("{} is useless: the start symbol never leads to it.", n(name)),
            "Use it in a rule, or name it in %start.".into(),
        ),
        MayBeStart(name) => (
            text!("The first head is the start symbol, but {} looks more like one.", n(name)),
            text!("If it is meant as the start, write %start {}.", n(name)),
        ),
        MayBeSecondGrammar(name) => (
            text!("{} seems to begin a second grammar, which the start symbol never uses.", n(name)),
            text!("Give each a file of its own, or choose this one with %start {}.", n(name)),
        ),
        LookAlike { name, other, letter } => {
            let script = if ('\u{370}'..='\u{3ff}').contains(letter) { "Greek" } else { "Cyrillic" };
            let (name, other) = (Text::quoted(&short(name)), Text::quoted(&short(other)));
            (
                text!(
                    "{} has the {} letter {}, so it is not the same symbol as {}.",
                    name,
                    script,
                    sign(*letter),
                    other
                ),
                "If they are meant to be the same, type it again in Latin letters.".into(),
            )
        }
        Dots => (
            "The dots in this alternative are read as a terminal, not as \"and so on\".".into(),
            "Write a list by recursion, or as { x } in EBNF. If the dots are meant, quote them.".into(),
        ),
        EmptyLanguage(name) => {
            (text!("The language is empty: {} derives no string of terminals.", n(name)), WAY_OUT.into())
        }
        _ => ("This may be a mistake.".into(), Text::default()),
    }
}

const WAY_OUT: &str = "It needs an alternative that ends the recursion.";
