//! The words for what only the files of other tools give rise to.

use parsewalk::notation::{Notation, Note, NoteKind};

use super::notes::{self, short};
use super::{Diagnostic, Severity};
use crate::report::names::{nonterminal, terminal};
use crate::report::text::Text;
use crate::report::words::msg;

/// The words for a note, if they depend on the tool.
pub fn note(note: &Note, notation: Notation) -> Option<Diagnostic> {
    let (severity, (message, advice)) = match warning(&note.kind) {
        Some(words) => (Severity::Warning, words),
        None => remark(&note.kind)
            .map(|words| (Severity::Note, words))
            .or_else(|| about_start(&note.kind, notation))?,
    };
    Some(Diagnostic::new(severity, Some(note.span), message, advice))
}

/// Where the tool may accept other inputs than we do.
fn warning(kind: &NoteKind) -> Option<(Text, Text)> {
    use NoteKind::*;
    let t = |name: &str| terminal(&short(name));
    let n = |name: &str| nonterminal(&short(name));
    Some(match kind {
        ConditionalCall(name) => (
            msg!("foreign-conditional-call", name = n(name)),
            msg!("foreign-conditional-call-fix"),
        ),
        PredicatesIgnored => (msg!("foreign-predicates-ignored"), Text::default()),
        ModesIgnored => (msg!("foreign-modes-ignored"), Text::default()),
        NoLexerGrammar(name) => (
            msg!(
                "foreign-no-lexer-grammar",
                name = Text::quoted(&short(name))
            ),
            msg!("foreign-no-lexer-grammar-fix"),
        ),
        NoLexerRule(name) => (
            msg!("foreign-no-lexer-rule", name = t(name)),
            msg!("foreign-no-lexer-rule-fix"),
        ),
        VariableWithoutRule(name) => (
            msg!("foreign-variable-without-rule", name = n(name)),
            msg!("foreign-variable-without-rule-fix"),
        ),
        _ => return None,
    })
}

fn remark(kind: &NoteKind) -> Option<(Text, Text)> {
    use NoteKind::*;
    let n = |name: &str| nonterminal(&short(name));
    Some(match kind {
        SkippedJava(all) => (
            msg!("foreign-skipped-java", count = *all),
            msg!("foreign-skipped-java-fix"),
        ),
        PrecedenceByOrder(name) => (
            msg!("foreign-precedence-by-order", name = n(name)),
            msg!("foreign-precedence-by-order-fix"),
        ),
        NestedToken { name, depth } => (
            msg!(
                "foreign-nested-token",
                name = terminal(&short(name)),
                depth = *depth
            ),
            Text::default(),
        ),
        SeveralStarts(name) => (
            msg!("foreign-several-starts", name = n(name)),
            msg!("foreign-start-fix"),
        ),
        LrType(_) if let Some(method) = kind.lr_method() => (
            msg!("foreign-lr-type-used", method = method.name()),
            msg!("foreign-lr-type-used-fix"),
        ),
        LrType(name) => (
            msg!("foreign-lr-type", kind = Text::quoted(&short(name))),
            msg!("foreign-lr-type-fix"),
        ),
        UselessRulesKept => (msg!("foreign-useless-rules-kept"), Text::default()),
        _ => return None,
    })
}

/// These files cannot have a `%start` line, so the advice names the flag.
fn about_start(kind: &NoteKind, notation: Notation) -> Option<(Severity, (Text, Text))> {
    use NoteKind::*;
    if !matches!(
        notation,
        Notation::JavaCc | Notation::Antlr | Notation::Jflap | Notation::Cup
    ) {
        return None;
    }
    let (severity, advice) = match kind {
        Start(_) => (Severity::Note, msg!("foreign-start-fix")),
        Unreachable(name) | MayBeStart(name) | MayBeSecondGrammar(name) => (
            Severity::Warning,
            msg!("foreign-may-be-start-fix", name = nonterminal(&short(name))),
        ),
        _ => return None,
    };
    Some((severity, (notes::words(kind).0, advice)))
}

/// Why a format is refused, and what to do instead.
pub fn refusal(notation: Notation) -> (Text, Text) {
    match notation {
        Notation::Abnf => (msg!("foreign-abnf"), msg!("foreign-abnf-fix")),
        Notation::Peg => (msg!("foreign-peg"), msg!("foreign-peg-fix")),
        Notation::Lark => (msg!("foreign-lark"), msg!("foreign-lark-fix")),
        Notation::Jison => (msg!("foreign-jison"), msg!("foreign-jison-fix")),
        Notation::Ocamlyacc => (msg!("foreign-ocamlyacc"), msg!("foreign-ocamlyacc-fix")),
        _ => (msg!("foreign-grmtools"), msg!("foreign-grmtools-fix")),
    }
}
