//! The words for what keeps a grammar from being read.

use parsewalk::notation::{Expected, Fault, FaultKind, GuessName, Unsupported};

use super::notes::{short, sign};
use super::{Diagnostic, Severity, tools};
use crate::report::spelling::nearest;
use crate::report::text::{Text, count, text};

pub fn word(fault: &Fault) -> Diagnostic {
    let (message, mend) = words(&fault.kind);
    Diagnostic::new(Severity::Error, fault.span, message, mend)
}

fn words(kind: &FaultKind) -> (Text, Text) {
    use FaultKind::*;
    let q = |name: &str| Text::quoted(&short(name));
    match kind {
        NoRules => ("There is no rule.".into(), "Write one, such as S -> a S | b.".into()),
        NoArrow(first) if first.starts_with(['…', '⋯']) => {
            ("Dots cannot stand for rules.".into(), "Write the rules out, or use a range: 0 | ... | 9.".into())
        }
        NoArrow(first) => (
            "This line has no arrow.".into(),
            text!("Write {} -> for a rule, indent it to continue one, or put // before a comment.", q(first)),
        ),
        NoHead => ("This line has no head.".into(), "A rule begins with a nonterminal and an arrow.".into()),
        LongHead => (
            "A context-free rule has one symbol left of its arrow.".into(),
            "If this is one name, close it up or write it <in angle brackets>; take out any label.".into(),
        ),
        TerminalHead(name) => {
            (text!("{} is a terminal, so it can have no rule.", q(name)), "Give the rule another name.".into())
        }
        Unclosed(close @ ("\"" | "'")) => (
            "This quote is never closed.".into(),
            text!("Close it with {}. The quote itself, as a terminal, is \"\\{}\".", *close, *close),
        ),
        Unclosed(close) => ("This is never closed.".into(), text!("Close it with {}.", *close)),
        Unopened(close) => {
            (text!("This {} closes nothing.", sign(*close)), text!("If it is a terminal, write \"{}\".", sign(*close)))
        }
        Stray(c) if c.is_control() => {
            (text!("The control character {} cannot stand here.", sign(*c)), "Take it out. Is this a text file?".into())
        }
        Stray(c) => (text!("{} cannot stand here.", sign(*c)), text!("If it is a terminal, write '{}'.", sign(*c))),
        Expected(what) => expected(*what),
        UnknownDirective(name) => (
            text!("There is no directive %{}.", q(name)),
            "There are %start, %token, %skip, %left, %right, %nonassoc, %precedence, %notation, %epsilon and %guess."
                .into(),
        ),
        UnknownStart { name, first } => {
            (text!("The start symbol {} has no rule.", q(name)), text!("Name a nonterminal, such as {}.", q(first)))
        }
        Undefined(name) => (text!("{} is not defined.", q(name)), "Give it a rule, or declare it as a token.".into()),
        SecondPrecedence(name) => (
            text!("{} has a precedence already.", q(name)),
            "For a second use, such as unary minus, rank a new name and use it with %prec.".into(),
        ),
        BadPattern(reason) => (text!("This is no regular expression: {}.", Text::quoted(reason)), Text::default()),
        ValueBeyondBody { index, length } => (
            text!("This action uses ${}, but its body has {}.", *index, count(*length, "symbol")),
            "$1 is the first symbol of the body, and terminals count too.".into(),
        ),
        BadXml(reason) => {
            (text!("This is not well-formed XML: {}.", Text::quoted(reason)), "Save it again from JFLAP.".into())
        }
        NotAGrammar(what) => (
            text!("This JFLAP file is of type {}, and holds no grammar.", q(what)),
            "JFLAP's Convert menu makes a grammar of an automaton.".into(),
        ),
        HeadIsNoName(head) => (
            text!("This line has an arrow, but {} is no name.", q(head)),
            "If it is no rule, take it out or put // before it.".into(),
        ),
        UnknownGuess(name) => {
            let keys = GuessName::ALL.iter().map(|name| name.key());
            let mend = nearest(name, keys).map(|key| text!("Did you mean {}?", key));
            (text!("There is no guess named {}.", q(name)), mend.unwrap_or_default())
        }
        UnknownBisonDirective { name, known } => {
            let mend = nearest(name, known.iter().copied()).map(|near| text!("Did you mean %{}?", near));
            (
                text!("Bison has no directive %{}.", q(name)),
                mend.unwrap_or_else(|| "Remove it, or check its spelling.".into()),
            )
        }
        OtherNotation(notation) => tools::refusal(*notation),
        OnlyLexerRules => (
            "This is a lexer grammar, so it has no parser rules.".into(),
            "Open the parser grammar that names this file in tokenVocab.".into(),
        ),
        BadLexerGrammar(name) => (
            text!("The lexer grammar {}.g4 has a mistake.", q(name)),
            "Open that file to see where the mistake is.".into(),
        ),
        Unsupported(form) => unsupported(*form),
        _ => ("This cannot be read.".into(), Text::default()),
    }
}

fn expected(what: Expected) -> (Text, Text) {
    match what {
        Expected::Sign(sign) => (text!("{} is missing here.", sign), Text::default()),
        Expected::Notation => ("This needs the name of a notation.".into(), "Write spaced, compact or ebnf.".into()),
        Expected::GuessSetting => {
            ("%guess needs a setting.".into(), "Write %guess NAME on, %guess NAME off or %guess none.".into())
        }
        Expected::Pattern => ("A pattern is missing here.".into(), "Write one such as /[0-9]+/.".into()),
        Expected::Rule => {
            ("A rule must begin here.".into(), "Write a name and a colon; or is a ; above too early?".into())
        }
        Expected::Production => ("A production must begin here.".into(), "Write void name() : {} { body }.".into()),
        Expected::Expansion => {
            ("This cannot stand in a production.".into(), "Write \"text\", <TOKEN> or name(); Java goes in { }.".into())
        }
        Expected::Token => ("A token is missing here.".into(), "Write \"text\" or <NAME: pattern>.".into()),
        Expected::Character => {
            ("A range or a ~ needs single characters.".into(), "Write 'a'..'z', ~'a' or ~[abc].".into())
        }
        Expected::RuleEnd => {
            ("The rule before this one has not ended.".into(), "End each rule with a semicolon.".into())
        }
        Expected::EndOfAlternative => {
            ("An action ends its alternative.".into(), "Move the action to the end, or put | before this.".into())
        }
        _ => ("One symbol must follow this.".into(), Text::default()),
    }
}

fn unsupported(form: Unsupported) -> (Text, Text) {
    match form {
        Unsupported::Import => (
            "parsewalk does not follow ANTLR's import.".into(),
            "Copy the rules of the imported grammar to the end of this file, and remove this line.".into(),
        ),
        Unsupported::RecursiveToken => ("This token is defined by itself.".into(), "Make it a production.".into()),
        _ => (
            "No context-free rule can say \"anything but\".".into(),
            "List what is allowed, or use a pattern: %token name /[^x]/.".into(),
        ),
    }
}
