//! The words for what only the files of other tools give rise to.

use parsewalk::notation::{Notation, Note, NoteKind};

use super::notes::{self, short};
use super::{Diagnostic, Severity};
use crate::report::names::{nonterminal, terminal};
use crate::report::text::{Text, text};

/// The words for a note, if they depend on the tool.
pub fn note(note: &Note, notation: Notation) -> Option<Diagnostic> {
    let (severity, (message, mend)) = match warning(&note.kind) {
        Some(words) => (Severity::Warning, words),
        None => {
            remark(&note.kind).map(|words| (Severity::Note, words)).or_else(|| about_start(&note.kind, notation))?
        }
    };
    Some(Diagnostic::new(severity, Some(note.span), message, mend))
}

/// Where the tool may accept other inputs than we do.
fn warning(kind: &NoteKind) -> Option<(Text, Text)> {
    use NoteKind::*;
    let t = |name: &str| terminal(&short(name));
    let n = |name: &str| nonterminal(&short(name));
    Some(match kind {
        ConditionalCall(name) => (
            text!("Java decides whether {} is called here. It is read as if it were always called once.", n(name)),
            "Move the call out of the action, and write the choice with |, [ ] or ( )*.".into(),
        ),
        PredicatesIgnored => {
            ("Predicates such as this one are ignored, so ANTLR may give another result.".into(), Text::default())
        }
        ModesIgnored => (
            "Lexer modes and the command more are ignored, so ANTLR may cut an input into other tokens.".into(),
            Text::default(),
        ),
        NoLexerGrammar(name) => (
            text!("The lexer grammar {}.g4 was not found, so the tokens have no patterns.", Text::quoted(&short(name))),
            "Put it in the same folder as this file, or write token names in the input.".into(),
        ),
        NoLexerRule(name) => (
            text!("No lexer rule defines the token {}, so it matches only its own name.", t(name)),
            "Add a lexer rule for it, or check the spelling.".into(),
        ),
        VariableWithoutRule(name) => (
            text!(
                "{} is a variable with no rule, so it derives nothing. It is given the rule {} → {}, which derives nothing too.",
                n(name),
                n(name),
                n(name)
            ),
            "Add a rule for it in JFLAP. Until then, the added rule can cause LR conflicts.".into(),
        ),
        _ => return None,
    })
}

fn remark(kind: &NoteKind) -> Option<(Text, Text)> {
    use NoteKind::*;
    const EVALUATED: &str = "Only arithmetic on local variables is evaluated. What depends on other Java has no value.";
    let n = |name: &str| nonterminal(&short(name));
    Some(match kind {
        SkippedJava(1) => ("Some Java in this action is skipped.".into(), EVALUATED.into()),
        SkippedJava(all) => (text!("Some Java is skipped in {} actions, and this is the first.", *all), EVALUATED.into()),
        PrecedenceByOrder(name) => (
            text!("ANTLR gives the earlier alternatives of {} a higher precedence, but parsewalk does not.", n(name)),
            "Here the rule is ambiguous, so the tree that is shown may differ from ANTLR's.".into(),
        ),
        NestedToken { name, depth } => (
            text!("The token {} can contain itself. Here it matches only to a depth of {}.", terminal(&short(name)), *depth),
            Text::default(),
        ),
        SeveralStarts(name) => (
            text!("This file has several start symbols, and only the first, {}, is used.", n(name)),
            "To use another, run parsewalk with --start NAME.".into(),
        ),
        LrType(name) => (
            text!("Bison builds tables of the type {} for this file, but lr.type has no effect here.", Text::quoted(&short(name))),
            "Compare Bison's conflicts with those of LR(1), not with those of LALR(1).".into(),
        ),
        UselessRulesKept => (
            "Bison removes useless rules first, but parsewalk keeps them, so Bison may count fewer states and conflicts.".into(),
            Text::default(),
        ),
        _ => return None,
    })
}

/// These files cannot have a `%start` line, so the advice names the flag.
fn about_start(kind: &NoteKind, notation: Notation) -> Option<(Severity, (Text, Text))> {
    use NoteKind::*;
    if !matches!(notation, Notation::JavaCc | Notation::Antlr | Notation::Jflap | Notation::Cup) {
        return None;
    }
    let (severity, mend) = match kind {
        Start(_) => (Severity::Note, "To use another, run parsewalk with --start NAME.".into()),
        Unreachable(name) | MayBeStart(name) | MayBeSecondGrammar(name) => (
            Severity::Warning,
            text!("If it is meant as the start symbol, run parsewalk with --start {}.", nonterminal(&short(name))),
        ),
        _ => return None,
    };
    Some((severity, (notes::words(kind).0, mend)))
}

/// Why a format is refused, and what to do instead.
pub fn refusal(notation: Notation) -> (Text, Text) {
    let (message, mend) = match notation {
        Notation::Abnf => (
            "This is ABNF, which parsewalk does not read.",
            "Write it as EBNF in a .ebnf file: use | for /, x* for *x, and x+ for 1*x.",
        ),
        Notation::Peg => (
            "This is a PEG, which parsewalk does not read. Its choices are ordered, so it is not a context-free grammar.",
            "If the order does not matter, write it as EBNF in a .ebnf file, with = after each name and | for each choice.",
        ),
        Notation::Lark => (
            "This is a Lark grammar, which parsewalk does not read.",
            "Copy its rules to a .ebnf file without aliases and % lines, and write each pattern as %token NAME /regex/.",
        ),
        Notation::Jison => (
            "This is a Jison grammar, which parsewalk does not read.",
            "Remove the part from %lex to /lex, and save the rest as a .y file.",
        ),
        Notation::Ocamlyacc => (
            "This is an ocamlyacc or Menhir grammar, which parsewalk does not read.",
            "Copy its tokens and rules to a .y file, without types, actions and the | before each first alternative.",
        ),
        _ => (
            "This is a grmtools grammar, which parsewalk does not read.",
            "Copy its tokens and rules to a .y file, without actions and without the -> Type after each name.",
        ),
    };
    (message.into(), mend.into())
}
