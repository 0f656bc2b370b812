//! What a reader has to say: notes on a grammar that was read, and faults of one that was not.

use super::formats::Notation;
use super::guess::{Guess, GuessName};
use crate::grammar::{Name, Span};

/// A guess, or a probable mistake.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Note {
    /// Where; the first place, if it holds for several.
    pub span: Span,
    /// What.
    pub kind: NoteKind,
    /// The guess that it stands for, if any. [`Reading::guesses`](super::Reading::guesses) tells
    /// more.
    pub guess: Option<GuessName>,
}

/// What a [`Note`] says.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NoteKind {
    /// Words were split into symbols. These are the symbols of one such word.
    Split(Vec<Name>),
    /// A word that may be several symbols was read as one.
    KeptWhole(Name),
    /// Quotes with spaces inside both were read as holding one terminal, and not as two terminals.
    #[deprecated(note = "no reader makes it any more; see `Reading::guesses`")]
    PaddedQuote,
    /// This sign was read as the empty string.
    ReadAsEmpty(Name),
    /// This sign may mean the empty string, but was read as a terminal.
    MayBeEmpty(Name),
    /// Nothing stands here, and that was read as an empty alternative.
    BlankAlternative,
    /// This terminal was read as the end marker, and dropped.
    EndMarker(Name),
    /// This terminal was read as the end marker, and the rule that it closes as production 0.
    #[deprecated(note = "no reader makes it any more; see `Reading::guesses`")]
    ClosesProductionZero(Name),
    /// The token for the end of the input stands within a rule, and was read as a terminal.
    EndTokenKept(Name),
    /// This sign was read as the end of each rule.
    Terminator(char),
    /// This sign has a meaning in the notation, but was read as a terminal.
    SignIsTerminal(Name),
    /// This sign was read as EBNF, and so was the whole text.
    ReadAsEbnf,
    /// This sign may be EBNF, but was read as a terminal.
    MayBeEbnf(Name),
    /// A `#` within a line may begin a comment, but was read as a terminal.
    #[deprecated(note = "no reader makes it any more; see `Reading::guesses`")]
    MayBeComment,
    /// Dots were read as the characters from one to the other.
    Range(char, char),
    /// A second rule begins within a line.
    RuleWithinLine(Name),
    /// No line has an arrow, so the first word of each was read as its head.
    #[deprecated(note = "no reader makes it any more; see `Reading::guesses`")]
    NoArrows,
    /// This sign follows every head, and was read as the arrow.
    #[deprecated(note = "no reader makes it any more; see `Reading::guesses`")]
    SignIsArrow(char),
    /// Every rule begins with `#`, so that was read as a bullet and not as a comment.
    #[deprecated(note = "no reader makes it any more; see `Reading::guesses`")]
    HashIsBullet,
    /// The marks of `<;>`, `\;` or `*name*` were read as quotes.
    MarksAreQuotes,
    /// The whole text is one comment, and the rules within it were read.
    WithinComment,
    /// A `:` or `=` under the one above was read as beginning another alternative.
    ArrowIsBar,
    /// The rule for this name is a regular expression, and was read as a token's pattern.
    ReadAsPattern(Name),
    /// Each line under a head was read as an alternative.
    AlternativePerLine,
    /// A word that ends in `opt` was read as this symbol, or nothing.
    #[deprecated(note = "no reader makes it any more; see `Reading::guesses`")]
    Optional(Name),
    /// The rest of a line was skipped as a remark.
    Remark,
    /// Words that may describe a token were read as a terminal each.
    #[deprecated(note = "no reader makes it any more; see `Reading::guesses`")]
    Description,
    /// Quoted words that may describe a token were read as one terminal.
    #[deprecated(note = "no reader makes it any more; see `Reading::guesses`")]
    QuotedDescription,
    /// Dots that may stand for something left out were read as a terminal.
    Dots,
    /// This sign may part alternatives, but was not read as a bar.
    #[deprecated(note = "no reader makes it any more; see `Reading::guesses`")]
    MayBeBar(char),
    /// `^*` and `^+` were read as EBNF's `*` and `+`.
    #[deprecated(note = "no reader makes it any more; see `Reading::guesses`")]
    Superscript,
    /// Each `${x}` was read as the symbol `x`.
    #[deprecated(note = "no reader makes it any more; see `Reading::guesses`")]
    Placeholders,
    /// A sample text begins here, and the rest of the text was skipped.
    #[deprecated(note = "no reader makes it any more; see `Reading::guesses`")]
    Sample,
    /// FIRST sets or the like begin here, and the rest of the text was skipped.
    #[deprecated(note = "no reader makes it any more; see `Reading::guesses`")]
    WorkedSets,
    /// A second grammar begins here, and the rest of the text was skipped.
    SecondGrammar,
    /// Lines that may be alternatives were read as one body.
    JoinedLines,
    /// A name in angle brackets or apostrophes, or with a subscript, was read as this nonterminal.
    SameName(Name),
    /// A heading, a first line or, in JavaCC, its uses show this to be the start symbol.
    Start(Name),
    /// The lines around the rules were read as a lab exercise's counts and lists.
    LabLayout,
    /// A line before the rules was skipped.
    Title,
    /// A line that may be meant as a rule was skipped.
    SkippedLine,
    /// So many actions are not arithmetic, and were skipped.
    SkippedActions(usize),
    /// So many of JavaCC's `LOOKAHEAD`s were ignored.
    LookaheadIgnored(usize),
    /// JavaCC's lexical states were ignored, but for those that only skip a comment.
    LexicalStatesIgnored,
    /// A `JAVACODE` production was read as a terminal.
    JavaCode(Name),
    /// A terminal looks like the nonterminals, so its rule may be missing.
    LooksLikeNonterminal(Name),
    /// A terminal differs from the second name in case alone.
    DiffersInCase(Name, Name),
    /// A production of this nonterminal was written before.
    Repeated(Name),
    /// A directive names a terminal that no rule uses.
    UnusedName(Name),
    /// The name after `%prec` has no precedence.
    NoPrecedence(Name),
    /// A nonterminal derives no string of terminals.
    Unproductive(Name),
    /// No derivation from the start symbol reaches a nonterminal.
    Unreachable(Name),
    /// No rule uses this nonterminal, and its name or its reach is that of a start symbol.
    MayBeStart(Name),
    /// This nonterminal leads to several others, and to none that the start symbol leads to.
    MayBeSecondGrammar(Name),
    /// The start rule, from the first name to the second, looks like production 0 but is not.
    #[deprecated(note = "no reader makes it any more; see `Reading::guesses`")]
    AugmentedAgain(Name, Name),
    /// The start symbol derives no string of terminals.
    EmptyLanguage(Name),
    /// A word or sign stands before most heads, and was skipped.
    #[deprecated(note = "no reader makes it any more; see `Reading::guesses`")]
    Gloss,
    /// The number after each head was read as the length of its body.
    #[deprecated(note = "no reader makes it any more; see `Reading::guesses`")]
    BodyLength,
    /// Code in braces, or words such as `#push`, were skipped as a translator's actions.
    SemanticActions,
    /// The text has no bar, and this sign was read as one.
    SignIsBar(Name),
    /// This sign stands between all symbols, and was read as a space.
    #[deprecated(note = "no reader makes it any more; see `Reading::guesses`")]
    SignIsSpace(char),
    /// This sign begins every terminal, and was dropped.
    #[deprecated(note = "no reader makes it any more; see `Reading::guesses`")]
    TerminalPrefix(char),
    /// Brackets enclose every body, and were dropped.
    #[deprecated(note = "no reader makes it any more; see `Reading::guesses`")]
    EnclosedBodies,
    /// The rule for this name is prose, so the name was read as a terminal.
    #[deprecated(note = "no reader makes it any more; see `Reading::guesses`")]
    DescribedToken(Name),
    /// The start symbol has rules again, in a block that may be a grammar of its own. It was read
    /// as part of the first.
    StartResumes,
    /// The text is one line, and this was read as a line break.
    SpelledLineBreak,
    /// Heads have brackets, so each word in brackets was read as one symbol.
    BracketedNames,
    /// Brackets stand around every nonterminal or every terminal, and were dropped.
    #[deprecated(note = "no reader makes it any more; see `Reading::guesses`")]
    BracketsMarkSymbols,
    /// The empty string stands beside a symbol, where it adds nothing.
    EmptyAmongSymbols,
    /// This word has no rule and is not among the listed terminals. It was read as a terminal.
    Unlisted(Name),
    /// A guess that no other kind stands for.
    Guessed(GuessName),
    /// Two names look the same, but the first has a letter of another script.
    LookAlike {
        /// The name with that letter.
        name: Name,
        /// The name that it looks like.
        other: Name,
        /// The letter.
        letter: char,
    },
    /// So many of JavaCC's actions have Java that is not evaluated.
    SkippedJava(usize),
    /// An action calls this production only under a condition, but the call was read as part of the
    /// body.
    ConditionalCall(Name),
    /// ANTLR ranks the alternatives of this rule by their order, and we do not.
    PrecedenceByOrder(Name),
    /// ANTLR's predicates were ignored.
    PredicatesIgnored,
    /// ANTLR's lexer modes were ignored.
    ModesIgnored,
    /// The lexer grammar of this name was not handed in, so tokens have no patterns.
    NoLexerGrammar(Name),
    /// No lexer rule defines this token.
    NoLexerRule(Name),
    /// A token is defined by itself, and matches only up to a depth.
    NestedToken {
        /// The token.
        name: Name,
        /// How many times it can stand within another token.
        depth: usize,
    },
    /// A Bison file has several start symbols, of which this one is used.
    SeveralStarts(Name),
    /// A Bison file asks for tables of this kind, which only the choice of a method gives here.
    LrType(Name),
    /// Bison would drop the useless rules before it counts states and conflicts.
    UselessRulesKept,
    /// A variable of JFLAP has no rule, and was given one that derives nothing.
    VariableWithoutRule(Name),
}

impl NoteKind {
    /// The note that stands for a guess.
    pub(super) fn of_guess(guess: &Guess) -> Self {
        use NoteKind::*;
        let subject = guess.subject.last().cloned().unwrap_or_default();
        let letter = |name: Option<&Name>| {
            name.and_then(|name| name.chars().next())
                .unwrap_or_default()
        };
        match (guess.name, guess.is_applied) {
            (GuessName::SplitSigns | GuessName::SplitLetters, true) => Split(guess.subject.clone()),
            (GuessName::SplitLetters, false) => KeptWhole(guess.subject.concat().into()),
            (GuessName::EmptySign, true) => ReadAsEmpty(subject),
            (GuessName::EmptySign, false) => MayBeEmpty(subject),
            (GuessName::Ebnf, true) => ReadAsEbnf,
            (GuessName::Ebnf, false) => MayBeEbnf(subject),
            (GuessName::AlternativePerLine, true) => AlternativePerLine,
            (GuessName::AlternativePerLine, false) => JoinedLines,
            (GuessName::Appendix, true) => SecondGrammar,
            (GuessName::Appendix, false) => StartResumes,
            (GuessName::LeadingBar, false) => BlankAlternative,
            (name, false) => Guessed(name),
            (GuessName::EndMarker, _) => EndMarker(subject),
            (GuessName::RuleEnding, _) => Terminator(letter(guess.subject.first())),
            (GuessName::Range, _) => {
                Range(letter(guess.subject.first()), letter(guess.subject.last()))
            }
            (GuessName::BareSigns | GuessName::BareBrackets | GuessName::BarTerminal, _) => {
                SignIsTerminal(subject)
            }
            (GuessName::InlineRules, _) => RuleWithinLine(subject),
            (GuessName::SymbolMarks, _) => MarksAreQuotes,
            (GuessName::CommentedRules, _) => WithinComment,
            (GuessName::RepeatedArrow, _) => ArrowIsBar,
            (GuessName::TokenPattern, _) => ReadAsPattern(subject),
            (GuessName::Remark, _) => Remark,
            (GuessName::SameName, _) => SameName(subject),
            (GuessName::Heading, _) if !subject.is_empty() => Start(subject),
            (GuessName::LabLists, _) => LabLayout,
            (GuessName::Title, _) => Title,
            (GuessName::Actions, _) => SemanticActions,
            (GuessName::OtherBar, _) => SignIsBar(subject),
            (GuessName::LineBreaks, _) => SpelledLineBreak,
            (GuessName::BracketedNames, _) => BracketedNames,
            (name, _) => Guessed(name),
        }
    }

    /// Whether it is about how the text was read, and not about the grammar. Printed text has none
    /// such.
    pub fn is_guess(&self) -> bool {
        use NoteKind::*;
        !matches!(
            self,
            LooksLikeNonterminal(_)
                | DiffersInCase(..)
                | Repeated(_)
                | UnusedName(_)
                | NoPrecedence(_)
                | Unproductive(_)
                | Unreachable(_)
                | MayBeStart(_)
                | MayBeSecondGrammar(_)
                | LookAlike { .. }
                | Dots
                | EmptyLanguage(_)
        )
    }
}

/// A mistake that keeps a text from being read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fault {
    /// Where, unless it is in the options.
    pub span: Option<Span>,
    /// What.
    pub kind: FaultKind,
}

/// What a [`Fault`] is.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FaultKind {
    /// The text has no rule.
    NoRules,
    /// A line that is no rule, and continues none. It begins with this word.
    NoArrow(Name),
    /// An arrow or a bar has no head before it.
    NoHead,
    /// Several symbols stand left of an arrow.
    LongHead,
    /// A terminal stands left of an arrow.
    TerminalHead(Name),
    /// A quote, bracket, comment or action needs this to close it.
    Unclosed(&'static str),
    /// A bracket closes nothing.
    Unopened(char),
    /// A character that cannot stand here.
    Stray(char),
    /// Something else must stand here.
    Expected(Expected),
    /// No directive has this name.
    UnknownDirective(Name),
    /// The start symbol has no rule.
    UnknownStart {
        /// The name that was asked for.
        name: Name,
        /// The first head.
        first: Name,
    },
    /// A name is neither a token nor the head of a rule.
    Undefined(Name),
    /// A terminal has two precedence levels.
    SecondPrecedence(Name),
    /// A pattern is no regular expression, for the reason that `regex-syntax` gives.
    BadPattern(String),
    /// An action uses a symbol that its body does not have.
    ValueBeyondBody {
        /// The `n` of `$n`.
        index: usize,
        /// The length of the body.
        length: usize,
    },
    /// A JFLAP file is not XML, for the reason that `roxmltree` gives.
    BadXml(String),
    /// A JFLAP file holds this, and not a grammar.
    NotAGrammar(Name),
    /// A form that no context-free rule stands for.
    Unsupported(Unsupported),
    /// What stands left of an arrow cannot be a name, so the line is probably no rule.
    HeadIsNoName(Name),
    /// A long text has no rules with arrows, and is in none of the layouts that need none.
    #[deprecated(note = "no reader makes it any more; see `Reading::guesses`")]
    UnknownLayout,
    /// No guess has this name.
    UnknownGuess(Name),
    /// Bison has no directive of this name.
    UnknownBisonDirective {
        /// The name, without its `%`.
        name: Name,
        /// Those that it has.
        known: &'static [&'static str],
    },
    /// The text is in a notation that is not read.
    OtherNotation(Notation),
    /// An ANTLR file is a lexer grammar.
    OnlyLexerRules,
    /// The lexer grammar of this name has faults.
    BadLexerGrammar(Name),
}

/// What is missing at a [`FaultKind::Expected`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Expected {
    /// This very text.
    Sign(&'static str),
    /// One symbol.
    Symbol,
    /// The name of a notation.
    Notation,
    /// A regular expression.
    Pattern,
    /// The head of a rule.
    Rule,
    /// A JavaCC production.
    Production,
    /// A part of a JavaCC production's body.
    Expansion,
    /// A JavaCC token.
    Token,
    /// The end of an alternative, since it has had its action.
    EndOfAlternative,
    /// What `%guess` takes: a name and `on` or `off`, or else `none`.
    GuessSetting,
    /// One character, or a set of them.
    Character,
    /// The `;` of a rule that has not ended where the next one begins.
    RuleEnd,
}

/// The form at a [`FaultKind::Unsupported`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unsupported {
    /// EBNF's "anything but": `a - b`, `[^a]`, `~a`.
    Exception,
    /// A JavaCC token that is defined by itself.
    RecursiveToken,
    /// Bodies as a program prints its lists: `['x', 'B']`.
    #[deprecated(note = "no reader makes it any more; see `Reading::guesses`")]
    ListLiteral,
    /// ANTLR's `import`.
    Import,
}
