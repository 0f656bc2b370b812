//! The words for a reader's guesses and warnings.

use parsewalk::notation::{Notation, Note, NoteKind};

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

pub fn word(note: &Note, notation: Notation) -> Diagnostic {
    use NoteKind::*;
    let (message, mend) = match note.kind.is_guess() {
        true => guess(&note.kind, notation),
        false => slip(&note.kind),
    };
    let is_warning = match note.kind {
        SkippedLine | SecondGrammar | Description | QuotedDescription | Dots | MayBeBar(_) | JoinedLines
        | StartResumes | EmptyAmongSymbols | Unlisted(_) | PaddedQuote | MayBeComment | JavaCode(_) => true,
        AugmentedAgain(..) => false,
        _ => !note.kind.is_guess(),
    };
    let severity = if is_warning { Severity::Warning } else { Severity::Note };
    Diagnostic { severity, span: Some(note.span), message, mend: Some(mend).filter(|mend| !mend.is_empty()) }
}

fn guess(kind: &NoteKind, notation: Notation) -> (Text, Text) {
    use NoteKind::*;
    let t = |name: &str| terminal(&short(name));
    let n = |name: &str| nonterminal(&short(name));
    let as_written = || {
        let name = match notation {
            Notation::Compact => "compact",
            Notation::Ebnf => "ebnf",
            _ => "spaced",
        };
        text!("To read it as written, write %notation {}.", name)
    };
    match kind {
        Split(symbols) => {
            let (word, spaced) = (Text::quoted(&short(&symbols.concat())), Text::quoted(&short(&symbols.join(" "))));
            let mend = match notation {
                Notation::Ebnf => "To keep a word whole, quote it or name it in %token.",
                _ => "To keep one word whole, name it in %token; for all, write %notation spaced.",
            };
            // A full stop after the terminal `.` would look like `..`.
            let stop = if symbols.last().is_some_and(|last| last.ends_with('.')) { " here." } else { "." };
            (text!("Words are split into symbols: {} is read as {}{}", word, spaced, stop), mend.into())
        }
        KeptWhole(name) => (
            text!("{} is read as one terminal.", t(name)),
            "If it is several symbols, put spaces between them or write %notation compact.".into(),
        ),
        PaddedQuote => (
            "All between these quotes is read as one terminal.".into(),
            r#"If the quotes are terminals themselves, write each as "\"" or "'"."#.into(),
        ),
        ReadAsEmpty(name) => (
            text!("{} is read as ε, the empty string.", Text::quoted(&short(name))),
            "If it is a terminal, write %epsilon none.".into(),
        ),
        MayBeEmpty(name) => (
            text!("{} is read as a terminal.", t(name)),
            text!("If it means the empty string, write %epsilon {}.", t(name)),
        ),
        BlankAlternative => (
            "Nothing follows this, so there is an empty alternative here.".into(),
            "Write ε if that is meant; if not, take out a bar.".into(),
        ),
        EndMarker(name) => (
            text!("{} is read as the end marker and dropped, so LR(0) may judge differently.", t(name)),
            match notation {
                Notation::Yacc | Notation::JavaCc => "An input needs none.",
                _ => "An input needs none. To keep it as a terminal, quote it.",
            }
            .into(),
        ),
        ClosesProductionZero(name) => (
            text!("{} is read as the end marker, so this rule is production 0.", t(name)),
            "An input needs none. To keep it as a terminal, quote it.".into(),
        ),
        EndTokenKept(name) => (
            text!("{} does not close the start rule here, so it is read as a terminal.", t(name)),
            "An input must spell it out.".into(),
        ),
        Terminator(c) => (
            text!("The {} at the end of a rule is read as closing it.", sign(*c)),
            text!("If it is a terminal, write \"{}\".", sign(*c)),
        ),
        SignIsTerminal(name) => (
            text!("{} is read as a terminal here.", Text::quoted(&short(name))),
            "Put it in quotes if that is meant.".into(),
        ),
        ReadAsEbnf => (
            "This is read as EBNF: [ ] is optional, { } and * repeat, ( ) groups.".into(),
            "If these signs are terminals, write %notation spaced.".into(),
        ),
        MayBeEbnf(name) => (
            text!("Brackets such as {} are read as terminals.", t(name)),
            "If they mean option and repetition, write %notation ebnf.".into(),
        ),
        MayBeComment => (
            "This # and what follows it are read as symbols.".into(),
            "Within a line, a comment begins with //. If # is a terminal, quote it.".into(),
        ),
        Range(from, to) => (
            text!("This is read as the characters from {} to {}.", sign(*from), sign(*to)),
            "If it is a terminal, quote it.".into(),
        ),
        RuleWithinLine(name) => (
            text!("A new rule, for {}, is read as beginning here.", n(name)),
            "If the arrow after it is a terminal, quote the arrow.".into(),
        ),
        NoArrows => (
            "No line has an arrow, so the first word of each is read as its head.".into(),
            "Write -> after each head to be sure.".into(),
        ),
        SignIsArrow(c) => (
            text!("The {} after each head is read as its arrow.", sign(*c)),
            "Write -> after each head to be sure.".into(),
        ),
        HashIsBullet => {
            ("Every rule begins with #, so # is read as a bullet.".into(), "For a comment, write //.".into())
        }
        WithinComment => ("The whole text is one comment, so the rules within it are read.".into(), Text::default()),
        MarksAreQuotes => (
            "The marks on this are read as quotes, which make it a terminal.".into(),
            "If they are part of the terminal, put it in quotes.".into(),
        ),
        ArrowIsBar => {
            ("This sign is read as beginning another alternative.".into(), "If it is a terminal, quote it.".into())
        }
        ReadAsPattern(name) => (
            text!("This is read as a pattern, so {} is a terminal.", t(name)),
            "To make rules of it, write %notation ebnf.".into(),
        ),
        AlternativePerLine => (
            "Each line under a head is read as an alternative.".into(),
            "If the lines make one alternative, write %notation spaced.".into(),
        ),
        Optional(name) => (
            text!("This is read as an optional {}.", Text::quoted(&short(name))),
            "If it is a terminal, quote it.".into(),
        ),
        Remark => (
            "The rest of this line is skipped as a remark.".into(),
            "If it is symbols, put only one space before it.".into(),
        ),
        Description => (
            "Each of these words is read as a terminal.".into(),
            "If they describe a token, give it a pattern: %token name /[^x]/.".into(),
        ),
        QuotedDescription => (
            "These words are read as one terminal, which an input must spell out.".into(),
            "If they describe a token, give it a pattern: %token name /[^x]/.".into(),
        ),
        Dots => (
            "These dots are read as a terminal, not as \"and so on\".".into(),
            "Write a list by recursion, or as { x } in EBNF. If they are meant, quote them.".into(),
        ),
        MayBeBar(c) => (
            text!("{} seems to part alternatives here, but is not read so.", sign(*c)),
            "Write | between alternatives.".into(),
        ),
        Superscript => ("^* and ^+ are read as * and +, which repeat.".into(), "If ^ is a terminal, quote it.".into()),
        Placeholders => (
            "Each ${x} is read as the symbol x.".into(),
            "If these signs are terminals, put spaces between them.".into(),
        ),
        Sample => (
            "From here on the text is skipped as a sample input.".into(),
            "If it holds rules, take out this heading.".into(),
        ),
        WorkedSets => (
            "From here on the text is skipped: it holds sets, and no new rule.".into(),
            "If it holds rules, take out this heading.".into(),
        ),
        SecondGrammar => (
            "A second grammar begins here. Only the first is read.".into(),
            "Give each a file of its own, or write %notation spaced to read them as one.".into(),
        ),
        JoinedLines => (
            "This line is read as going on with the line above.".into(),
            "If it is another alternative, begin it with |.".into(),
        ),
        SameName(name) => (
            text!("This is read as the nonterminal {}.", n(name)),
            "If it is a terminal, put it in double quotes.".into(),
        ),
        Start(name) => (text!("{} is read as the start symbol.", n(name)), "%start names another.".into()),
        LabLayout => ("The lines around the rules are read as a lab exercise's layout.".into(), Text::default()),
        Title => ("This line is skipped as a title or a remark.".into(), "If it is a rule, it needs an arrow.".into()),
        SkippedLine => (
            "This line is no rule, and is skipped.".into(),
            "A rule needs an arrow; a line that continues one is indented.".into(),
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
            ("Lexical states are ignored, but for comments: a token matches anywhere.".into(), Text::default())
        }
        JavaCode(name) => (text!("{} is Java code, and is read as a terminal.", t(name)), Text::default()),
        Gloss => (
            "What stands before each head is skipped as a label.".into(),
            "If it is part of the name, write the name <in angle brackets>.".into(),
        ),
        BodyLength => (
            "The number after each head is read as the length of its body.".into(),
            "If it is a terminal, write -> after each head.".into(),
        ),
        SemanticActions => (
            "Semantic actions such as this one are skipped.".into(),
            "If they are symbols, write %notation spaced.".into(),
        ),
        SignIsBar(name) => {
            (text!("{} is read as parting alternatives, as | does.", Text::quoted(&short(name))), as_written())
        }
        SignIsSpace(c) => (text!("{} stands between all symbols, so it is read as a space.", sign(*c)), as_written()),
        TerminalPrefix(c) => (text!("{} begins every terminal, so it is dropped.", sign(*c)), as_written()),
        EnclosedBodies => {
            ("Every body has these brackets around it, so they are dropped.".into(), MEANT_BRACKETS.into())
        }
        DescribedToken(name) => (
            text!("This is read as describing a token, so {} is a terminal.", t(name)),
            "Give it a pattern with %token; if these words are symbols, quote them.".into(),
        ),
        StartResumes => (
            "These rules are added to those above, but may be a second grammar.".into(),
            "If they are, give each a file of its own.".into(),
        ),
        SpelledLineBreak => ("This is read as a line break.".into(), "If it is not, give each rule a line.".into()),
        BracketedNames => (
            "Heads have brackets, so each word in brackets is read as one symbol.".into(),
            "Where brackets are terminals, put spaces inside them.".into(),
        ),
        BracketsMarkSymbols => {
            ("Such brackets mark every symbol of one kind, so they are dropped.".into(), MEANT_BRACKETS.into())
        }
        EmptyAmongSymbols => (
            "This is the empty string, which adds nothing beside other symbols.".into(),
            "If it is an alternative, it needs a |. If it is a terminal, quote it.".into(),
        ),
        Unlisted(name) => (
            text!("{} is not in the list of terminals, but is read as one.", t(name)),
            "List it or give it a rule; if it only marks an action, take it out.".into(),
        ),
        _ => ("A guess was made here.".into(), Text::default()),
    }
}

const MEANT_BRACKETS: &str = "If they mean something, write %notation ebnf or %notation spaced.";

const ONLY_ARITHMETIC: &str = "Only $$ = arithmetic over $1, $2 and so on is evaluated.";

fn slip(kind: &NoteKind) -> (Text, Text) {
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
        AugmentedAgain(start, inner) => (
            text!("This rule is not production 0: another is added above {}.", n(start)),
            text!("To make it production 0, name its head {}' or end it with $.", n(inner)),
        ),
        EmptyLanguage(name) => {
            (text!("The language is empty: {} derives no string of terminals.", n(name)), WAY_OUT.into())
        }
        _ => ("This may be a slip.".into(), Text::default()),
    }
}

const WAY_OUT: &str = "It needs an alternative that ends the recursion.";
