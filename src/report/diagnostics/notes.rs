//! The words for a reader's notes and warnings.

use parsewalk::notation::{Note, NoteKind};

use super::{Diagnostic, Severity};
use crate::report::names::{nonterminal, terminal};
use crate::report::text::Text;
use crate::report::words::msg;

/// So much of a name as a message has room for.
pub fn short(name: &str) -> String {
    const MOST: usize = 40;
    name.char_indices()
        .nth(MOST)
        .map_or_else(|| name.to_owned(), |(at, _)| format!("{}...", &name[..at]))
}

pub fn sign(sign: char) -> Text {
    Text::quoted(&sign.to_string())
}

/// The message and its advice.
pub fn words(kind: &NoteKind) -> (Text, Text) {
    if kind.is_guess() {
        of_text(kind)
    } else {
        of_grammar(kind)
    }
}

pub fn word(note: &Note) -> Diagnostic {
    use NoteKind::*;
    let (message, advice) = words(&note.kind);
    let is_warning = !note.kind.is_guess()
        || matches!(
            note.kind,
            SkippedLine | EmptyAmongSymbols | Unlisted(_) | JavaCode(_)
        );
    Diagnostic::new(
        if is_warning {
            Severity::Warning
        } else {
            Severity::Note
        },
        Some(note.span),
        message,
        advice,
    )
}

/// What a reader says about the text, besides its guesses.
fn of_text(kind: &NoteKind) -> (Text, Text) {
    use NoteKind::*;
    let t = |name: &str| terminal(&short(name));
    let n = |name: &str| nonterminal(&short(name));
    match kind {
        ReadAsEmpty(name) => (msg!("reading-empty", name = t(name)), Text::default()),
        EndMarker(name) => (
            msg!("reading-end-marker", name = t(name)),
            msg!("reading-end-marker-fix"),
        ),
        EndTokenKept(name) => (
            msg!("reading-end-token-kept", name = t(name)),
            msg!("reading-end-token-kept-fix"),
        ),
        Start(name) => (
            msg!("reading-start", name = n(name)),
            msg!("reading-start-fix"),
        ),
        SkippedLine => (
            msg!("reading-skipped-line"),
            msg!("reading-skipped-line-fix"),
        ),
        SkippedActions(all) => (
            msg!("reading-skipped-actions", others = all - 1),
            msg!("reading-skipped-actions-fix"),
        ),
        LookaheadIgnored(all) => (
            msg!("reading-lookahead-ignored", count = *all),
            Text::default(),
        ),
        LexicalStatesIgnored => (msg!("reading-lexical-states-ignored"), Text::default()),
        JavaCode(name) => (msg!("reading-java-code", name = t(name)), Text::default()),
        SemanticActions => (msg!("reading-semantic-actions"), Text::default()),
        EmptyAmongSymbols => (
            msg!("reading-empty-among-symbols"),
            msg!("reading-empty-among-symbols-fix"),
        ),
        Unlisted(name) => (
            msg!("reading-unlisted", name = t(name)),
            msg!("reading-unlisted-fix"),
        ),
        _ => (msg!("reading-other-note"), Text::default()),
    }
}

/// What is probably a mistake in the grammar.
fn of_grammar(kind: &NoteKind) -> (Text, Text) {
    use NoteKind::*;
    let t = |name: &str| terminal(&short(name));
    let n = |name: &str| nonterminal(&short(name));
    match kind {
        LooksLikeNonterminal(name) => (
            msg!("reading-looks-like-nonterminal", name = t(name)),
            msg!("reading-looks-like-nonterminal-fix"),
        ),
        DiffersInCase(name, other) => (
            msg!(
                "reading-differs-in-case",
                name = t(name),
                other = Text::quoted(&short(other))
            ),
            msg!("reading-differs-in-case-fix"),
        ),
        Repeated(name) => (
            msg!("reading-repeated", name = n(name)),
            msg!("reading-repeated-fix"),
        ),
        UnusedName(name) => (
            msg!("reading-unused-name", name = t(name)),
            msg!("reading-unused-name-fix"),
        ),
        NoPrecedence(name) => (
            msg!("reading-no-precedence", name = t(name)),
            msg!("reading-no-precedence-fix"),
        ),
        Unproductive(name) => (
            msg!("reading-unproductive", name = n(name)),
            msg!("reading-unproductive-fix"),
        ),
        Unreachable(name) => (
            msg!("reading-unreachable", name = n(name)),
            msg!("reading-unreachable-fix"),
        ),
        MayBeStart(name) => (
            msg!("reading-may-be-start", name = n(name)),
            msg!("reading-may-be-start-fix", name = n(name)),
        ),
        MayBeSecondGrammar(name) => (
            msg!("reading-second-grammar", name = n(name)),
            msg!("reading-second-grammar-fix", name = n(name)),
        ),
        LookAlike {
            name,
            other,
            letter,
        } => {
            let is_greek = ('\u{370}'..='\u{3ff}').contains(letter);
            let (name, other, letter) = (
                Text::quoted(&short(name)),
                Text::quoted(&short(other)),
                sign(*letter),
            );
            let message = match is_greek {
                true => msg!("reading-greek-letter", name, letter, other),
                false => msg!("reading-cyrillic-letter", name, letter, other),
            };
            (message, msg!("reading-look-alike-fix"))
        }
        Dots => (msg!("reading-dots"), msg!("reading-dots-fix")),
        EmptyLanguage(name) => (
            msg!("reading-empty-language", name = n(name)),
            msg!("reading-unproductive-fix"),
        ),
        _ => (msg!("reading-other-warning"), Text::default()),
    }
}
