//! The words for what keeps a grammar from being read.

use parsewalk::notation::{Expected, Fault, FaultKind, GuessName, Unsupported};

use super::notes::{short, sign};
use super::{Diagnostic, Severity, tools};
use crate::report::spelling::nearest;
use crate::report::text::Text;
use crate::report::words::msg;

pub fn word(fault: &Fault) -> Diagnostic {
    let (message, advice) = words(&fault.kind);
    Diagnostic::new(Severity::Error, fault.span, message, advice)
}

fn words(kind: &FaultKind) -> (Text, Text) {
    use FaultKind::*;
    let q = |name: &str| Text::quoted(&short(name));
    match kind {
        NoRules => (msg!("fault-no-rules"), msg!("fault-no-rules-fix")),
        NoArrow(first) if first.starts_with(['…', '⋯']) => {
            (msg!("fault-dots"), msg!("fault-dots-fix"))
        }
        NoArrow(first) => (
            msg!("fault-no-arrow"),
            msg!("fault-no-arrow-fix", name = q(first)),
        ),
        NoHead => (msg!("fault-no-head"), msg!("fault-no-head-fix")),
        LongHead => (msg!("fault-long-head"), msg!("fault-long-head-fix")),
        TerminalHead(name) => (
            msg!("fault-terminal-head", name = q(name)),
            msg!("fault-terminal-head-fix"),
        ),
        Unclosed(close @ ("\"" | "'")) => (
            msg!("fault-unclosed-quote"),
            msg!("fault-unclosed-quote-fix", quote = *close),
        ),
        Unclosed(close) => (
            msg!("fault-unclosed"),
            msg!("fault-unclosed-fix", close = *close),
        ),
        Unopened(close) => (
            msg!("fault-unopened", close = sign(*close)),
            msg!("fault-unopened-fix", close = sign(*close)),
        ),
        Stray(c) if c.is_control() => (
            msg!("fault-control-character", character = sign(*c)),
            msg!("fault-control-character-fix"),
        ),
        Stray(c) => (
            msg!("fault-stray", character = sign(*c)),
            msg!("fault-stray-fix", character = sign(*c)),
        ),
        Expected(what) => expected(*what),
        UnknownDirective(name) => (
            msg!("fault-unknown-directive", name = q(name)),
            msg!("fault-unknown-directive-fix"),
        ),
        UnknownStart { name, first } => (
            msg!("fault-unknown-start", name = q(name)),
            msg!("fault-unknown-start-fix", first = q(first)),
        ),
        Undefined(name) => (
            msg!("fault-undefined", name = q(name)),
            msg!("fault-undefined-fix"),
        ),
        SecondPrecedence(name) => (
            msg!("fault-second-precedence", name = q(name)),
            msg!("fault-second-precedence-fix"),
        ),
        BadPattern(reason) => (
            msg!("fault-bad-pattern", reason = Text::quoted(reason)),
            Text::default(),
        ),
        ValueBeyondBody { index, length } => (
            msg!("fault-value-beyond-body", index = *index, count = *length),
            msg!("fault-value-beyond-body-fix"),
        ),
        BadXml(reason) => (
            msg!("fault-bad-xml", reason = Text::quoted(reason)),
            msg!("fault-bad-xml-fix"),
        ),
        NotAGrammar(what) => (
            msg!("fault-not-a-grammar", kind = q(what)),
            msg!("fault-not-a-grammar-fix"),
        ),
        HeadIsNoName(head) => (
            msg!("fault-head-is-no-name", head = q(head)),
            msg!("fault-head-is-no-name-fix"),
        ),
        UnknownGuess(name) => {
            let keys = GuessName::ALL.iter().map(|name| name.key());
            let advice = nearest(name, keys).map(|key| msg!("fault-unknown-guess-fix", key));
            (
                msg!("fault-unknown-guess", name = q(name)),
                advice.unwrap_or_default(),
            )
        }
        UnknownBisonDirective { name, known } => {
            let advice = nearest(name, known.iter().copied())
                .map(|near| msg!("fault-unknown-bison-directive-near", near));
            (
                msg!("fault-unknown-bison-directive", name = q(name)),
                advice.unwrap_or_else(|| msg!("fault-unknown-bison-directive-fix")),
            )
        }
        OtherNotation(notation) => tools::refusal(*notation),
        OnlyLexerRules => (
            msg!("fault-only-lexer-rules"),
            msg!("fault-only-lexer-rules-fix"),
        ),
        BadLexerGrammar(name) => (
            msg!("fault-bad-lexer-grammar", name = q(name)),
            msg!("fault-bad-lexer-grammar-fix"),
        ),
        Unsupported(form) => unsupported(*form),
        _ => (msg!("fault-other"), Text::default()),
    }
}

fn expected(what: Expected) -> (Text, Text) {
    match what {
        Expected::Sign(sign) => (msg!("fault-expected-sign", sign), Text::default()),
        Expected::Notation => (
            msg!("fault-expected-notation"),
            msg!("fault-expected-notation-fix"),
        ),
        Expected::GuessSetting => (
            msg!("fault-expected-guess-setting"),
            msg!("fault-expected-guess-setting-fix"),
        ),
        Expected::Pattern => (
            msg!("fault-expected-pattern"),
            msg!("fault-expected-pattern-fix"),
        ),
        Expected::Rule => (msg!("fault-expected-rule"), msg!("fault-expected-rule-fix")),
        Expected::Production => (
            msg!("fault-expected-production"),
            msg!("fault-expected-production-fix"),
        ),
        Expected::Expansion => (
            msg!("fault-expected-expansion"),
            msg!("fault-expected-expansion-fix"),
        ),
        Expected::Token => (
            msg!("fault-expected-token"),
            msg!("fault-expected-token-fix"),
        ),
        Expected::Character => (
            msg!("fault-expected-character"),
            msg!("fault-expected-character-fix"),
        ),
        Expected::RuleEnd => (
            msg!("fault-expected-rule-end"),
            msg!("fault-expected-rule-end-fix"),
        ),
        Expected::EndOfAlternative => (
            msg!("fault-expected-end-of-alternative"),
            msg!("fault-expected-end-of-alternative-fix"),
        ),
        _ => (msg!("fault-expected-symbol"), Text::default()),
    }
}

fn unsupported(form: Unsupported) -> (Text, Text) {
    match form {
        Unsupported::Import => (msg!("fault-import"), msg!("fault-import-fix")),
        Unsupported::RecursiveToken => (
            msg!("fault-recursive-token"),
            msg!("fault-recursive-token-fix"),
        ),
        _ => (msg!("fault-exception"), msg!("fault-exception-fix")),
    }
}
