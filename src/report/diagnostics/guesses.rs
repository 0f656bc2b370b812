//! The words for the reader's guesses: what was read, and for a doubtful guess, the question.

use parsewalk::notation::{Guess, GuessName};

use super::notes::short;
use super::{Diagnostic, Guessed, Severity};
use crate::report::text::{Text, text};

pub fn word(guess: &Guess) -> Diagnostic {
    let (reading, question) = if guess.is_applied { applied(guess) } else { offered(guess) };
    let guessed = Guessed {
        name: guess.name.key(),
        instead: guess.instead.clone(),
        confirm: guess.confirm.clone(),
        question: question.into(),
    };
    match guess.is_doubtful {
        true => guessed.asked(Some(guess.span), reading),
        false => {
            let mend = text!("For the plain reading, write {}.", Text::quoted(&guess.instead[0]));
            Diagnostic { guess: Some(guessed), ..Diagnostic::new(Severity::Note, Some(guess.span), reading, mend) }
        }
    }
}

/// The routine guesses of a text, in one sentence.
pub fn routine(guesses: &[Guess]) -> Option<Text> {
    let mut names: Vec<GuessName> = Vec::new();
    for guess in guesses.iter().filter(|guess| !guess.is_doubtful) {
        names.extend((!names.contains(&guess.name)).then_some(guess.name));
    }
    let keys = Text::join(names.iter().map(|name| name.key().into()), ", ");
    (!names.is_empty()).then(|| text!("Routine guesses: {}. To stop one, write %guess NAME off.", keys))
}

fn subject(guess: &Guess, separator: &str) -> Text {
    Text::quoted(&short(&guess.subject.join(separator)))
}

/// What was read, and the question that asks for the plain reading.
fn applied(guess: &Guess) -> (Text, &'static str) {
    use GuessName::*;
    let it = subject(guess, "");
    let part = |index: usize| Text::quoted(&short(guess.subject.get(index).map_or("", |name| name)));
    match guess.name {
        Markup => ("Markdown's marks around the rules are skipped.".into(), "Are they symbols?"),
        Gutter => ("The line numbers on the left are skipped.".into(), "Are they symbols?"),
        CommentedRules => ("All the rules are in comments, and are read from there.".into(), "Are they only comments?"),
        LineBreaks => ("The text is one line, so \\n is read as a line break.".into(), "Is it a terminal?"),
        Slashes => ("// is read as a terminal.".into(), "Does it begin a comment?"),
        Heading if it.is_empty() => ("P = { } around the rules is skipped.".into(), "Is it a rule?"),
        Heading => (text!("The heading makes {} the start symbol.", it), "Is it a rule?"),
        BracketedNames => {
            (text!("Words in brackets, such as {}, are read as names.", it), "Are the brackets terminals?")
        }
        Numbering => (text!("Labels before the rules, such as {}, are skipped.", it), "Are they symbols?"),
        SpacedNames => (text!("{} is read as one name.", it), "Is it several symbols?"),
        OtherArrow => {
            ("The rules have no usual arrow, so the first word of each is its head.".into(), "Is that wrong?")
        }
        InlineRules => (text!("A new rule for {} begins inside this line.", it), "Is the arrow a terminal?"),
        AlternativePerLine => ("Each line under a head is read as an alternative.".into(), "Do they make one body?"),
        Appendix => ("The text from this line on is skipped.".into(), "Is it part of the grammar?"),
        LabLists => ("The counts and lists around the rules are read as in a lab exercise.".into(), "Are they rules?"),
        UnindentedLine => ("This line continues the rule above it.".into(), "Is it a title?"),
        Title => ("Titles and other lines that are not rules are skipped.".into(), "Are they rules?"),
        RepeatedArrow => (text!("The {} on this line begins another alternative.", it), "Is it a terminal?"),
        Remark => (text!("{} is skipped as a remark.", it), "Is it part of the rule?"),
        RuleNumbers => (text!("Numbers after the rules, such as {}, are skipped.", it), "Are they symbols?"),
        RuleEnding => (text!("The {} at the end of each rule is dropped.", it), "Is it a terminal?"),
        Actions => (text!("Semantic actions, such as {}, are skipped.", it), "Are they symbols?"),
        TokenPattern => (text!("The rule for {} is a regular expression, so it is a terminal.", it), "Is it a rule?"),
        QuoteTerminals => (text!("The quotes around {} are read as terminals.", it), "Is it all one terminal?"),
        BarTerminal => (text!("{} is read as a terminal here.", it), "Does it separate alternatives?"),
        LeadingBar => ("The bar before each first alternative is dropped.".into(), "Is there an ε before it?"),
        OtherBar => (text!("{} is read as a bar between alternatives.", it), "Is it a terminal?"),
        SymbolMarks => (text!("Marks such as those of {} are dropped.", it), "Are they symbols?"),
        Range | CharacterClass => {
            (text!("A choice of characters is written out, from {} to {}.", part(0), part(1)), "Is it an option?")
        }
        Ebnf => (text!("The text is read as EBNF because of this {}.", it), "Are the brackets and signs terminals?"),
        IsoCommas => ("Commas only separate symbols, as in ISO's EBNF.".into(), "Are they terminals?"),
        BareSigns | BareBrackets => (text!("This {} is read as a terminal.", it), "Is it a sign of EBNF?"),
        GroupingBrackets => {
            (text!("This {} only groups, because a sign follows.", it), "Does it keep its own meaning?")
        }
        SameName => (text!("{} is read as the nonterminal {}.", part(0), part(1)), "Is it a terminal?"),
        SplitSigns | SplitLetters => {
            (text!("{} is split into {} here.", it, subject(guess, " ")), "Is it one terminal?")
        }
        EmptySign => (text!("{} is read as ε.", it), "Is it a terminal?"),
        EndMarker => (text!("{} is read as the end marker, so an input needs none.", it), "Is it a terminal?"),
        name => (text!("The guess {} is applied here.", name.key()), "Is that wrong?"),
    }
}

/// What was read plainly, and the question that asks for the guess.
fn offered(guess: &Guess) -> (Text, &'static str) {
    use GuessName::*;
    let it = subject(guess, "");
    let is_terminal = || text!("{} is read as a terminal.", &it);
    match guess.name {
        Slashes => ("// begins a comment, so an empty alternative is left.".into(), "Is it a terminal?"),
        InlineRules => (text!("The arrow after {} is read as a terminal.", it), "Does a new rule begin there?"),
        AlternativePerLine => (text!("The lines under {} make one body.", it), "Is each line an alternative?"),
        Appendix => ("The rules from here on are added to those above.".into(), "Are they a second grammar?"),
        UnindentedLine => ("This line has no arrow, and is skipped.".into(), "Does it continue the rule above?"),
        RuleNumbers => (text!("{} is read as symbols.", it), "Is it the rule's number?"),
        Remark => (text!("{} is read as symbols.", it), "Is it a comment?"),
        RuleEnding => (is_terminal(), "Does it only end the rule?"),
        Actions => (text!("{} is read as symbols.", it), "Is it a semantic action?"),
        QuoteTerminals => ("All between these quotes is one terminal.".into(), "Are the quotes terminals?"),
        BarTerminal => ("This bar separates alternatives.".into(), "Is it a terminal?"),
        LeadingBar => ("There is an empty alternative before this bar.".into(), "Should there be none?"),
        SymbolMarks => (text!("{} is read as it is written.", it), "Do such signs only mark the symbols?"),
        Range => ("These dots are read as a terminal.".into(), "Do they stand for a range of characters?"),
        Ebnf => (is_terminal(), "Is this EBNF?"),
        BareBrackets | BareSigns => (text!("This {} is read as a sign of EBNF.", it), "Is it a terminal?"),
        GroupingBrackets => (text!("This {} keeps its meaning, although a sign follows.", it), "Does it only group?"),
        SplitLetters => (text!("{} is read as one terminal.", it), "Is it several symbols?"),
        EmptySign => (is_terminal(), "Is it ε?"),
        name => (text!("The guess {} is not applied here.", name.key()), "Should it be?"),
    }
}
