//! How symbols, productions, items and sets are written.

use parsewalk::grammar::{
    Grammar, Item, Name, NonterminalId, ProductionId, Rule, Symbol, TerminalId, Word,
};
use parsewalk::lr::{Action, StateId};
use parsewalk::sets::{Sets, TerminalSet};

use super::text::{Role, Text, cut, text};
use super::words::{self, Phrase, Textbook};

/// The sign for the end of the input, which courses differ on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Deserialize)]
#[serde(try_from = "String")]
pub enum EndMarker {
    /// `$`, or `#` in the style of the Chinese textbooks.
    #[default]
    ByStyle,
    Dollar,
    Hash,
}

impl TryFrom<String> for EndMarker {
    type Error = String;

    fn try_from(sign: String) -> Result<Self, Self::Error> {
        match sign.as_str() {
            "$" => Ok(EndMarker::Dollar),
            "#" => Ok(EndMarker::Hash),
            _ => Err(words::msg!("usage-end-marker").to_string()),
        }
    }
}

/// Writes the parts of one grammar.
#[derive(Clone, Copy)]
pub struct Names<'a> {
    pub grammar: &'a Grammar,
    end_marker: &'a str,
    added_start: Option<&'a str>,
}

/// `say!(names, "{} is on top", symbol)` is `text!` for anything that is [`Named`].
macro_rules! say {
    ($names:expr, $template:expr $(, $part:expr)* $(,)?) => {
        $crate::report::text::Text::fill($template, [$($names.of($part)),*])
    };
}
pub(crate) use say;

impl<'a> Names<'a> {
    pub fn new(grammar: &'a Grammar, end_marker: EndMarker) -> Self {
        let by_style = end_marker == EndMarker::ByStyle && Textbook::current() == Textbook::Chinese;
        let hash = (by_style || end_marker == EndMarker::Hash) && grammar.symbol("#").is_none();
        Self {
            grammar,
            end_marker: if hash {
                "#"
            } else {
                grammar.name(grammar.end_marker())
            },
            added_start: None,
        }
    }

    pub fn with_added_start(self, added_start: Option<&'a str>) -> Self {
        Self {
            added_start,
            ..self
        }
    }

    pub fn of(&self, part: impl Named) -> Text {
        part.named(self)
    }

    /// The name with no quotes or escapes added.
    pub fn bare(&self, symbol: impl Into<Symbol>) -> &'a str {
        let symbol = symbol.into();
        match self.added_start {
            _ if symbol == self.grammar.end_marker().into() => self.end_marker,
            Some(name) if symbol == self.grammar.augmented_start().into() => name,
            _ => self.grammar.name(symbol),
        }
    }

    /// A terminal among commas.
    pub fn member(&self, id: TerminalId) -> Text {
        self.apart_from(",", id)
    }

    /// A terminal among slashes.
    pub fn lookahead(&self, id: TerminalId) -> Text {
        self.apart_from("/", id)
    }

    fn apart_from(&self, separator: &str, id: TerminalId) -> Text {
        let name = self.bare(id);
        if name.contains(separator) {
            Text::new(format!("\"{name}\""), Role::Terminal)
        } else {
            self.of(id)
        }
    }

    /// A string of symbols. A long one keeps only so many at each end.
    pub fn shortened(&self, symbols: &[impl Named + Copy], at_each_end: usize) -> Text {
        match symbols.len().checked_sub(2 * at_each_end) {
            None | Some(0 | 1) => self.of(symbols),
            Some(cut) => text!(
                "{} … {}",
                self.of(&symbols[..at_each_end]),
                self.of(&symbols[at_each_end + cut..])
            ),
        }
    }

    /// "a, b or c", for a sentence.
    pub fn any_of(&self, set: &TerminalSet) -> Text {
        words::any_of(set.iter().map(|id| self.member(id)), 12)
    }

    /// `{ a, b, ε }`: the textbook puts ε into FIRST of a nullable nonterminal.
    pub fn first_set(&self, sets: &Sets, id: NonterminalId) -> Text {
        let terminals = sets.first(id).iter().map(|id| self.member(id));
        in_braces(terminals.chain(sets.nullable(id).then(|| "ε".into())))
    }
}

fn in_braces(members: impl Iterator<Item = Text>) -> Text {
    match Text::join(members, ", ") {
        members if members.is_empty() => "{ }".into(),
        members => text!("{ {} }", members),
    }
}

/// A terminal, quoted where it could be taken for one of our own signs or for two symbols.
pub fn terminal(name: &str) -> Text {
    let plain = !matches!(name, "" | "ε" | "|" | "→" | "•") && !name.contains(char::is_whitespace);
    Text::new(
        if plain {
            name.to_owned()
        } else {
            format!("\"{name}\"")
        },
        Role::Terminal,
    )
}

pub fn nonterminal(name: &str) -> Text {
    Text::new(name.to_owned(), Role::Nonterminal)
}

pub fn dot() -> Text {
    Text::new("•", Role::Dot)
}

/// Symbols with spaces between them, or ε.
pub fn string(symbols: impl IntoIterator<Item = Text>) -> Text {
    let joined = Text::join(symbols, " ");
    if joined.is_empty() {
        "ε".into()
    } else {
        joined
    }
}

impl From<&Word> for Text {
    fn from(word: &Word) -> Self {
        match word {
            Word::Terminal(name) => terminal(name),
            Word::Nonterminal(name) => nonterminal(name),
        }
    }
}

impl From<&[Word]> for Text {
    fn from(body: &[Word]) -> Self {
        string(body.iter().map(Text::from))
    }
}

impl From<&Rule> for Text {
    fn from(rule: &Rule) -> Self {
        text!("{} → {}", &rule.head, rule.body.as_slice())
    }
}

/// A name on its own is a head.
impl From<&Name> for Text {
    fn from(name: &Name) -> Self {
        nonterminal(name)
    }
}

impl From<StateId> for Text {
    fn from(state: StateId) -> Self {
        format!("I{}", state.index()).into()
    }
}

/// As a table has it: `s5` or `S5`, `r2`, `acc`.
impl From<Action> for Text {
    fn from(action: Action) -> Self {
        match action {
            Action::Shift(state) if Textbook::current() == Textbook::Chinese => {
                format!("S{}", state.index()).into()
            }
            Action::Shift(state) => format!("s{}", state.index()).into(),
            Action::Reduce(production) => format!("r{}", production.index()).into(),
            Action::Accept => "acc".into(),
        }
    }
}

/// Something that becomes words, given the grammar's names.
pub trait Named {
    fn named(self, names: &Names) -> Text;
}

macro_rules! named_without_grammar {
    ($($kind:ty),*) => {$(
        impl Named for $kind {
            fn named(self, _: &Names) -> Text {
                self.into()
            }
        }
    )*};
}
named_without_grammar!(
    Text,
    &Text,
    &'static str,
    String,
    usize,
    StateId,
    Action,
    Phrase
);

impl Named for TerminalId {
    fn named(self, names: &Names) -> Text {
        terminal(names.bare(self))
    }
}

impl Named for NonterminalId {
    fn named(self, names: &Names) -> Text {
        nonterminal(names.bare(self))
    }
}

impl Named for Symbol {
    fn named(self, names: &Names) -> Text {
        match self {
            Symbol::Terminal(id) => names.of(id),
            Symbol::Nonterminal(id) => names.of(id),
        }
    }
}

impl<T: Named + Copy> Named for &[T] {
    fn named(self, names: &Names) -> Text {
        string(self.iter().map(|&symbol| names.of(symbol)))
    }
}

/// Where a production is only referred to, a longer body is cut. Nobody reads that far, and wording
/// it again for each cell and each key would be slow.
pub const MOST_BODY_SYMBOLS: usize = 1000;

pub fn shortened_body(symbols: impl Iterator<Item = Text>) -> Text {
    string(cut(symbols, MOST_BODY_SYMBOLS))
}

impl Named for ProductionId {
    fn named(self, names: &Names) -> Text {
        let production = &names.grammar[self];
        let body = production.body.iter().map(|&symbol| names.of(symbol));
        say!(names, "{} → {}", production.head, shortened_body(body))
    }
}

impl Named for Item {
    fn named(self, names: &Names) -> Text {
        let production = &names.grammar[self.production];
        let mut body: Vec<Text> = production
            .body
            .iter()
            .map(|&symbol| names.of(symbol))
            .collect();
        body.insert(self.dot(), dot());
        say!(names, "{} → {}", production.head, string(body))
    }
}

impl Named for &TerminalSet {
    fn named(self, names: &Names) -> Text {
        in_braces(self.iter().map(|id| names.member(id)))
    }
}
