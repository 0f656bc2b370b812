//! What a grammar declares besides its rules: precedence, and how its tokens are written.
//!
//! ```text
//! %left + -              levels[0]
//! %left * /              levels[1], which binds tighter
//! %token num /[0-9]+/    patterns[0]
//! %skip /#.*/            skips[0]
//! ```

use super::ids::Name;

/// How operators of one level group.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Assoc {
    /// `%left`: reduce.
    Left,
    /// `%right`: shift.
    Right,
    /// `%nonassoc`: an error.
    Nonassoc,
    /// `%precedence`: the conflict stays.
    Unspecified,
}

/// One precedence line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Level {
    /// How its operators group.
    pub assoc: Assoc,
    /// Its terminals, and names that only `%prec` uses.
    pub names: Vec<Name>,
}

/// A `%token name /regex/` line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pattern {
    /// The terminal. It may have several patterns.
    pub name: Name,
    /// In the syntax of the `regex` crate, without the slashes.
    pub regex: String,
}

/// What a grammar declares besides its rules.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Declarations {
    /// Precedence levels, the loosest first.
    pub levels: Vec<Level>,
    /// Patterns for terminals; of two that match the same text, the earlier wins.
    pub patterns: Vec<Pattern>,
    /// Patterns for what an input may hold between tokens, besides white space.
    pub skips: Vec<String>,
    /// How an input is cut into tokens.
    pub(crate) scanning: Scanning,
    /// The precedence of a production that has no `%prec`.
    pub(crate) default_precedence: DefaultPrecedence,
}

/// How an input is cut into tokens.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) enum Scanning {
    /// As a textbook's exercise needs it: white space separates, and a terminal's name matches it.
    #[default]
    Lenient,
    /// `%lexer exact`: as in JavaCC and ANTLR, only the patterns count, and the earlier wins a tie.
    Exact {
        /// For each skip, how many patterns were written before it.
        skip_places: Vec<usize>,
    },
}

/// The precedence of a production that has no `%prec`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum DefaultPrecedence {
    /// That of its last terminal.
    #[default]
    LastTerminal,
    /// `%no-default-prec`
    None,
}

/// A `%token` pattern, or a `%skip` if it has no name.
pub(crate) struct LexicalRule<'a> {
    pub name: Option<&'a Name>,
    pub regex: &'a str,
}

/// The name of the end marker in a rule or a precedence line.
pub(crate) const END_MARKER: &str = "$end";

impl Declarations {
    /// With no pattern yet, for an exact lexer.
    pub(crate) fn exact() -> Self {
        Self {
            scanning: Scanning::Exact {
                skip_places: Vec::new(),
            },
            ..Self::default()
        }
    }

    /// Adds a `%token` pattern, or a `%skip` if there is no name.
    pub(crate) fn add_lexical_rule(&mut self, name: Option<Name>, regex: String) {
        match name {
            Some(name) => self.patterns.push(Pattern { name, regex }),
            None => {
                self.skips.push(regex);
                if let Scanning::Exact { skip_places } = &mut self.scanning {
                    skip_places.push(self.patterns.len());
                }
            }
        }
    }

    /// The patterns and skips, in the order that settles a tie.
    pub(crate) fn lexical_rules(&self) -> Vec<LexicalRule<'_>> {
        let after_all_patterns = self.patterns.len();
        let place_of = |skip: usize| match &self.scanning {
            Scanning::Exact { skip_places } => {
                skip_places.get(skip).copied().unwrap_or(after_all_patterns)
            }
            Scanning::Lenient => after_all_patterns,
        };
        let skips = self
            .skips
            .iter()
            .enumerate()
            .map(|(at, regex)| (place_of(at), LexicalRule { name: None, regex }));
        let patterns = self.patterns.iter().map(|it| LexicalRule {
            name: Some(&it.name),
            regex: &it.regex,
        });
        let mut rules: Vec<_> = skips.chain(patterns.enumerate()).collect();
        // The sort is stable, so a skip stays before the pattern that has its place.
        rules.sort_by_key(|&(place, _)| place);
        rules.into_iter().map(|(_, rule)| rule).collect()
    }

    /// Whether a production without `%prec` has the precedence of its last terminal.
    /// `%no-default-prec` ends that.
    pub fn has_default_precedence(&self) -> bool {
        self.default_precedence == DefaultPrecedence::LastTerminal
    }
}
