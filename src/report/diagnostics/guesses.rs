//! The words for the reader's guesses: what was read, and for a doubtful guess, the question.

use parsewalk::notation::{Guess, GuessName};

use super::notes::short;
use super::{Diagnostic, Guessed, Severity};
use crate::report::text::Text;
use crate::report::words::{msg, series};

pub fn word(guess: &Guess) -> Diagnostic {
    let (reading, question) = if guess.is_applied {
        applied(guess)
    } else {
        offered(guess)
    };
    let guessed = Guessed {
        name: guess.name.key(),
        instead: guess.instead.clone(),
        confirm: guess.confirm.clone(),
        question,
    };
    match guess.is_doubtful {
        true => guessed.asked(Some(guess.span), reading),
        false => {
            let advice = msg!(
                "guess-turn-off",
                directive = Text::quoted(&guess.instead[0])
            );
            Diagnostic {
                guess: Some(guessed),
                ..Diagnostic::new(Severity::Note, Some(guess.span), reading, advice)
            }
        }
    }
}

/// The routine guesses of a text, in one sentence.
pub fn routine(guesses: &[Guess]) -> Option<Text> {
    let mut names: Vec<GuessName> = Vec::new();
    for guess in guesses.iter().filter(|guess| !guess.is_doubtful) {
        names.extend((!names.contains(&guess.name)).then_some(guess.name));
    }
    let keys = series(
        names
            .iter()
            .map(|name| msg!("guess-routine-name", name = name.key())),
    );
    (!names.is_empty()).then(|| msg!("guess-routine", names = keys))
}

fn subject(guess: &Guess, separator: &str) -> Text {
    Text::quoted(&short(&guess.subject.join(separator)))
}

/// What was read, and the question that asks for the plain reading.
fn applied(guess: &Guess) -> (Text, Text) {
    use GuessName::*;
    let text = subject(guess, "");
    let part =
        |index: usize| Text::quoted(&short(guess.subject.get(index).map_or("", |name| name)));
    match guess.name {
        Markup => (msg!("guess-markup"), msg!("guess-ask-symbols")),
        Gutter => (msg!("guess-gutter"), msg!("guess-ask-symbols")),
        CommentedRules => (
            msg!("guess-commented-rules"),
            msg!("guess-ask-only-comments"),
        ),
        LineBreaks => (msg!("guess-line-breaks"), msg!("guess-ask-terminal")),
        Slashes => (msg!("guess-slashes"), msg!("guess-ask-begins-comment")),
        Heading if text.is_empty() => (msg!("guess-heading-braces"), msg!("guess-ask-rule")),
        Heading => (msg!("guess-heading", text), msg!("guess-ask-rule")),
        BracketedNames => (
            msg!("guess-bracketed-names", text),
            msg!("guess-ask-brackets-terminals"),
        ),
        Numbering => (msg!("guess-numbering", text), msg!("guess-ask-symbols")),
        SpacedNames => (
            msg!("guess-spaced-names", text),
            msg!("guess-ask-several-symbols"),
        ),
        OtherArrow => (msg!("guess-other-arrow"), msg!("guess-ask-wrong")),
        InlineRules => (
            msg!("guess-inline-rules", text),
            msg!("guess-ask-arrow-terminal"),
        ),
        AlternativePerLine => (
            msg!("guess-alternative-per-line"),
            msg!("guess-ask-one-body"),
        ),
        Appendix => (msg!("guess-appendix"), msg!("guess-ask-in-grammar")),
        LabLists => (msg!("guess-lab-lists"), msg!("guess-ask-rules")),
        UnindentedLine => (msg!("guess-unindented-line"), msg!("guess-ask-title")),
        Title => (msg!("guess-title"), msg!("guess-ask-rules")),
        RepeatedArrow => (
            msg!("guess-repeated-arrow", text),
            msg!("guess-ask-terminal"),
        ),
        Remark => (msg!("guess-remark", text), msg!("guess-ask-in-rule")),
        RuleNumbers => (msg!("guess-rule-numbers", text), msg!("guess-ask-symbols")),
        RuleEnding => (msg!("guess-rule-ending", text), msg!("guess-ask-terminal")),
        Actions => (msg!("guess-actions", text), msg!("guess-ask-symbols")),
        TokenPattern => (msg!("guess-token-pattern", text), msg!("guess-ask-rule")),
        QuoteTerminals => (
            msg!("guess-quote-terminals", text),
            msg!("guess-ask-all-one-terminal"),
        ),
        BarTerminal => (
            msg!("guess-bar-terminal", text),
            msg!("guess-ask-separates"),
        ),
        LeadingBar => (msg!("guess-leading-bar"), msg!("guess-ask-empty-before")),
        OtherBar => (msg!("guess-other-bar", text), msg!("guess-ask-terminal")),
        SymbolMarks => (msg!("guess-symbol-marks", text), msg!("guess-ask-symbols")),
        Range => (
            msg!("guess-range", first = part(0), last = part(1)),
            msg!("guess-ask-optional"),
        ),
        CharacterClass => (
            msg!("guess-character-class", first = part(0)),
            msg!("guess-ask-optional"),
        ),
        Ebnf => (msg!("guess-ebnf", text), msg!("guess-ask-signs-terminals")),
        IsoCommas => (msg!("guess-iso-commas"), msg!("guess-ask-terminals")),
        BareSigns | BareBrackets => (msg!("guess-bare-sign", text), msg!("guess-ask-ebnf-sign")),
        GroupingBrackets => (
            msg!("guess-grouping-brackets", text),
            msg!("guess-ask-keeps-meaning"),
        ),
        SameName => (
            msg!("guess-same-name", written = part(0), name = part(1)),
            msg!("guess-ask-terminal"),
        ),
        SplitSigns | SplitLetters => (
            msg!("guess-split", text, symbols = subject(guess, " ")),
            msg!("guess-ask-one-terminal"),
        ),
        EmptySign => (msg!("guess-empty-sign", text), msg!("guess-ask-terminal")),
        EndMarker => (msg!("guess-end-marker", text), msg!("guess-ask-terminal")),
        name => (
            msg!("guess-other", name = name.key()),
            msg!("guess-ask-wrong"),
        ),
    }
}

/// What was read plainly, and the question that asks for the guess.
fn offered(guess: &Guess) -> (Text, Text) {
    use GuessName::*;
    let text = subject(guess, "");
    let is_terminal = || msg!("guess-not-terminal", text = &text);
    match guess.name {
        Slashes => (msg!("guess-not-slashes"), msg!("guess-ask-terminal")),
        InlineRules => (
            msg!("guess-not-inline-rules", text),
            msg!("guess-ask-new-rule"),
        ),
        AlternativePerLine => (
            msg!("guess-not-alternative-per-line", text),
            msg!("guess-ask-line-alternative"),
        ),
        Appendix => (msg!("guess-not-appendix"), msg!("guess-ask-second-grammar")),
        UnindentedLine => (
            msg!("guess-not-unindented-line"),
            msg!("guess-ask-continues"),
        ),
        RuleNumbers => (
            msg!("guess-not-skipped", text),
            msg!("guess-ask-rule-number"),
        ),
        Remark => (msg!("guess-not-skipped", text), msg!("guess-ask-comment")),
        RuleEnding => (is_terminal(), msg!("guess-ask-ends-rule")),
        Actions => (msg!("guess-not-skipped", text), msg!("guess-ask-action")),
        QuoteTerminals => (
            msg!("guess-not-quote-terminals"),
            msg!("guess-ask-quotes-terminals"),
        ),
        BarTerminal => (msg!("guess-not-bar-terminal"), msg!("guess-ask-terminal")),
        LeadingBar => (msg!("guess-not-leading-bar"), msg!("guess-ask-drop-empty")),
        SymbolMarks => (
            msg!("guess-not-symbol-marks", text),
            msg!("guess-ask-only-marks"),
        ),
        Range => (msg!("guess-not-range"), msg!("guess-ask-range")),
        Ebnf => (is_terminal(), msg!("guess-ask-ebnf")),
        BareBrackets | BareSigns => (
            msg!("guess-not-bare-sign", text),
            msg!("guess-ask-terminal"),
        ),
        GroupingBrackets => (
            msg!("guess-not-grouping-brackets", text),
            msg!("guess-ask-only-groups"),
        ),
        SplitLetters => (
            msg!("guess-not-split", text),
            msg!("guess-ask-several-symbols"),
        ),
        EmptySign => (is_terminal(), msg!("guess-ask-empty")),
        name => (
            msg!("guess-not-other", name = name.key()),
            msg!("guess-ask-apply"),
        ),
    }
}
