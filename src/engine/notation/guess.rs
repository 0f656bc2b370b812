//! What the reader tells about each guess that it made or offers.

use strum::{EnumString, IntoStaticStr, VariantArray};

use crate::grammar::{Name, Span};

/// A kind of departure from the plain reading of a text.
///
/// `%guess NAME on` forces one and `%guess NAME off` forbids it, where `NAME` is its
/// [`key`](Self::key).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
#[non_exhaustive]
pub enum GuessName {
    /// Markdown's fences, and its ticks or dollars around a rule, are dropped.
    Markup,
    /// The `1 |` that an editor shows before each line is dropped.
    Gutter,
    /// All the rules stand in comments, and are read from there.
    CommentedRules,
    /// `\n` in a text of one line is a line break.
    LineBreaks,
    /// `//` is a terminal, and begins no comment.
    Slashes,
    /// A heading such as `G[S]:` names the start symbol.
    Heading,
    /// Numbers, bullets and labels before the heads are dropped.
    Numbering,
    /// `[S]` or `{S}` is the name `S`.
    BracketedNames,
    /// A name has spaces in it, as ISO's EBNF allows.
    SpacedNames,
    /// Another sign, or only a space, stands for the arrow.
    OtherArrow,
    /// Several rules stand on one line.
    InlineRules,
    /// Each line under a head is an alternative.
    AlternativePerLine,
    /// Worked sets or a second grammar follow the rules, and are skipped.
    Appendix,
    /// Counts and lists of symbols stand around the rules, as lab programs want them.
    LabLists,
    /// A line that is not indented continues the rule above.
    UnindentedLine,
    /// Titles and other lines that are no rules are skipped.
    Title,
    /// An arrow under an arrow begins another alternative.
    RepeatedArrow,
    /// A remark after several spaces is skipped.
    Remark,
    /// A number such as `(1)` after each rule is dropped.
    RuleNumbers,
    /// A `.`, `;` or `,` only ends each rule.
    RuleEnding,
    /// A translator's actions, such as `{ E.val = T.val }` and `#push`, are skipped.
    Actions,
    /// A rule is a regular expression, and defines a token.
    TokenPattern,
    /// Quotes are terminals.
    QuoteTerminals,
    /// A bar is a terminal.
    BarTerminal,
    /// A bar before the first alternative separates nothing.
    LeadingBar,
    /// `/`, `,` or `||` stands for the bar.
    OtherBar,
    /// Signs that only mark the symbols, as in `$id` and `E,+,T`, are dropped.
    SymbolMarks,
    /// `a | … | z` and `[a-z]` stand for each of the characters.
    Range,
    /// The text is EBNF.
    Ebnf,
    /// `[+-]` stands for one of its characters, as in W3C's EBNF.
    CharacterClass,
    /// Commas only separate symbols, as in ISO's EBNF.
    IsoCommas,
    /// In EBNF, round brackets that group nothing, and `*` or `+` between two symbols, are
    /// terminals.
    BareSigns,
    /// In EBNF, the brackets of a block or an index are terminals.
    BareBrackets,
    /// The brackets of `{ x }?` and `[ x ]+` only group.
    GroupingBrackets,
    /// `E1` or `<expr>` is the nonterminal `E` or `expr`.
    SameName,
    /// Words are split at their signs.
    SplitSigns,
    /// Runs of letters are split into symbols.
    SplitLetters,
    /// A sign or word such as `@` is the empty string.
    EmptySign,
    /// A `$` or `#` that closes the start rule is the end marker.
    EndMarker,
}

impl GuessName {
    /// Every name.
    pub const ALL: &[GuessName] = Self::VARIANTS;

    /// As `%guess` and JSON have it: `empty-sign`.
    pub fn key(self) -> &'static str {
        self.into()
    }
}

/// A place where the text was not read plainly, or where it may be meant otherwise.
///
/// ```
/// use parsewalk::budget::Budget;
/// use parsewalk::notation::{GuessName, Options, read};
///
/// let reading = read("S -> a S | @", &Options::default(), &Budget::default())?;
/// let guess = &reading.guesses[0];
/// assert_eq!(guess.name, GuessName::EmptySign);
/// assert!(guess.is_applied && guess.is_doubtful);
/// assert_eq!((&*guess.instead[0], &*guess.confirm), ("%epsilon none", "%epsilon @"));
/// # Ok::<(), parsewalk::notation::ReadError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Guess {
    /// Which guess it is.
    pub name: GuessName,
    /// The first place that it concerns.
    pub span: Span,
    /// The text at that place. For a word that is split, its parts.
    pub subject: Vec<Name>,
    /// Whether the grammar was read so. If not, the plain reading stands and this one is only
    /// offered.
    pub is_applied: bool,
    /// Whether the other reading is plausible too, so that the author should be asked.
    pub is_doubtful: bool,
    /// Directives. Each, put on top of the text, gives another reading.
    pub instead: Vec<String>,
    /// The directive that keeps this reading and leaves no doubt.
    pub confirm: String,
}
