//! A grammar by names, as readers and transforms write it, and how it gets its numbers.

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::declarations::{Declarations, END_MARKER};
use super::formula::Formula;
use super::ids::{Item, Name, NonterminalId, ProductionId, Span, Symbol, TerminalId};
use super::numbered::{Grammar, Nonterminal, Precedence, Production, Terminal};
use crate::budget::{Budget, Limit, Stopped};

/// Names in the order in which they were met. The index of a name is the id of its symbol.
type Names = IndexSet<Name, FxBuildHasher>;

/// A symbol by its name. A terminal and a nonterminal may have the same one.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Word {
    /// A terminal, without quotes.
    Terminal(Name),
    /// A nonterminal.
    Nonterminal(Name),
}

impl Word {
    /// The name, whichever kind it is.
    pub fn name(&self) -> &Name {
        let (Word::Terminal(name) | Word::Nonterminal(name)) = self;
        name
    }
}

/// A production by names.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Rule {
    /// The left side.
    pub head: Name,
    /// The right side; empty for ε.
    pub body: Vec<Word>,
    /// The name after `%prec`.
    pub prec: Option<Name>,
    /// How its value is computed.
    pub formula: Option<Formula>,
    /// Where it was written.
    pub span: Option<Span>,
}

impl Rule {
    /// A rule with no `%prec`, action or place.
    pub fn new(head: impl Into<Name>, body: Vec<Word>) -> Self {
        Self {
            head: head.into(),
            body,
            prec: None,
            formula: None,
            span: None,
        }
    }
}

/// A grammar by names, open to change.
///
/// ```
/// use parsewalk::budget::Budget;
/// use parsewalk::grammar::{Draft, Rule, Word};
///
/// let mut draft = Draft::default();
/// let body = vec![Word::Terminal("a".into()), Word::Nonterminal("S".into())];
/// draft.rules.push(Rule::new("S", body));
/// draft.rules.push(Rule::new("S", vec![]));
/// let grammar = draft.build(&Budget::default())?;
/// assert_eq!(grammar.name(grammar.augmented_start()), "S'");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Draft {
    /// The start symbol; the first head if there is none.
    pub start: Option<Name>,
    /// The rules, in the order that numbers them.
    pub rules: Vec<Rule>,
    /// Precedence and patterns.
    pub declarations: Declarations,
    /// Whether the end marker closes the start rule, as in `S -> E $`. The body does not hold it.
    /// Such a rule is production 0 if it is the first, is one nonterminal, and its head stands
    /// nowhere else.
    pub is_start_closed: bool,
}

/// Why a draft is not a grammar.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum BuildError {
    /// It has no rules.
    #[error("there are no rules")]
    NoRules,
    /// This nonterminal, in a body or as the start, has no rule.
    #[error("{0} has no rule")]
    Undefined(Name),
    /// It is too large.
    #[error(transparent)]
    Stopped(#[from] Stopped),
}

impl Draft {
    /// Numbers the symbols and productions, and augments the grammar.
    pub fn build(&self, budget: &Budget) -> Result<Grammar, BuildError> {
        budget.check(Limit::Productions, self.rules.len())?;
        let first = self.rules.first().ok_or(BuildError::NoRules)?;
        let start_name = self.start.as_ref().unwrap_or(&first.head);
        let mut numbering = Numbering {
            nonterminals: self.rules.iter().map(|rule| rule.head.clone()).collect(),
            terminals: Names::default(),
            precedences: self.precedences(),
        };
        let start = numbering.nonterminal(start_name)?;

        let mut productions = Vec::with_capacity(self.rules.len() + 1);
        for rule in &self.rules {
            productions.push(numbering.production(rule, &self.declarations)?);
        }
        budget.check_sets(numbering.nonterminals.len(), numbering.terminals.len())?;
        if !self.begins_augmented(start_name) {
            productions.insert(0, numbering.augmenting_production(start));
        }
        Ok(Grammar {
            terminals: numbering.terminal_table(),
            nonterminals: nonterminal_table(numbering.nonterminals, &productions),
            productions,
            start,
            declarations: self.declarations.clone(),
        })
    }

    fn precedences(&self) -> FxHashMap<Name, Precedence> {
        let levels = self.declarations.levels.iter().enumerate();
        levels
            .flat_map(|(level, line)| {
                line.names.iter().map(move |name| {
                    (
                        name.clone(),
                        Precedence {
                            level,
                            assoc: line.assoc,
                        },
                    )
                })
            })
            .collect()
    }

    /// Whether the first rule is `X' -> Y` or `S -> X $`, and its head is the start symbol and
    /// stands nowhere else.
    pub(crate) fn begins_augmented(&self, start: &Name) -> bool {
        let [first, others @ ..] = self.rules.as_slice() else {
            return false;
        };
        let [Word::Nonterminal(inner)] = first.body.as_slice() else {
            return false;
        };
        let as_word = Word::Nonterminal(start.clone());
        first.head == *start
            && inner != start
            && (is_primed(start) || self.is_start_closed)
            && others
                .iter()
                .all(|rule| rule.head != *start && !rule.body.contains(&as_word))
    }
}

/// `S'` and `<start'>`
fn is_primed(name: &str) -> bool {
    name.ends_with('\'') || name.ends_with("'>")
}

/// The symbols of a draft, while [`Draft::build`] gives them their ids.
struct Numbering {
    nonterminals: Names,
    terminals: Names,
    precedences: FxHashMap<Name, Precedence>,
}

impl Numbering {
    fn nonterminal(&self, name: &Name) -> Result<NonterminalId, BuildError> {
        self.nonterminals
            .get_index_of(name)
            .map(NonterminalId::new)
            .ok_or_else(|| BuildError::Undefined(name.clone()))
    }

    /// A terminal gets its id at its first use.
    fn symbol(&mut self, word: &Word) -> Result<Symbol, BuildError> {
        match word {
            Word::Terminal(text) => {
                let (index, _) = self.terminals.insert_full(text.clone());
                Ok(TerminalId::new(index).into())
            }
            Word::Nonterminal(name) => self.nonterminal(name).map(Symbol::from),
        }
    }

    fn production(
        &mut self,
        rule: &Rule,
        declarations: &Declarations,
    ) -> Result<Production, BuildError> {
        let last_terminal = rule
            .body
            .iter()
            .rfind(|word| matches!(word, Word::Terminal(_)));
        let by_default = last_terminal.filter(|_| declarations.has_default_precedence());
        let precedence_name = rule.prec.as_ref().or(by_default.map(Word::name));
        Ok(Production {
            head: self.nonterminal(&rule.head)?,
            body: rule
                .body
                .iter()
                .map(|word| self.symbol(word))
                .collect::<Result<_, _>>()?,
            precedence: precedence_name.and_then(|name| self.precedences.get(name).copied()),
            prec: rule.prec.clone(),
            formula: rule.formula.clone(),
            span: rule.span,
        })
    }

    /// `S' -> S`, with as many primes as it takes to make a new name.
    fn augmenting_production(&mut self, start: NonterminalId) -> Production {
        let mut name = format!("{}'", self.nonterminals[start.index()]);
        while self.nonterminals.contains(name.as_str()) || self.terminals.contains(name.as_str()) {
            name.push('\'');
        }
        let head = NonterminalId::new(self.nonterminals.len());
        self.nonterminals.insert(name.into());
        Production {
            head,
            body: [start.into()].into(),
            precedence: None,
            prec: None,
            formula: None,
            span: None,
        }
    }

    /// The terminals and the end marker, each with a name that no other symbol has.
    fn terminal_table(&self) -> Vec<Terminal> {
        let mut taken: FxHashSet<Name> = self
            .terminals
            .iter()
            .chain(&self.nonterminals)
            .cloned()
            .collect();
        let mut unique = |mut name: String, next_try: fn(&str) -> String| {
            while !taken.insert(name.as_str().into()) {
                name = next_try(&name);
            }
            Name::from(name)
        };
        let mut table = Vec::with_capacity(self.terminals.len() + 1);
        for text in &self.terminals {
            let clashes = self.nonterminals.contains(text);
            let name = if clashes {
                unique(text.to_string(), |name| format!("\"{name}\""))
            } else {
                text.clone()
            };
            table.push(Terminal {
                text: text.clone(),
                name,
                precedence: self.precedences.get(text).copied(),
            });
        }
        let name = unique("$".to_owned(), |name| format!("{name}end"));
        let precedence = self
            .precedences
            .get(END_MARKER)
            .copied()
            .filter(|_| !self.terminals.contains(END_MARKER));
        table.push(Terminal {
            text: name.clone(),
            name,
            precedence,
        });
        table
    }
}

/// Each nonterminal with its productions, and the places where it is used.
fn nonterminal_table(heads: Names, productions: &[Production]) -> Vec<Nonterminal> {
    let mut nonterminals: Vec<Nonterminal> = heads
        .into_iter()
        .map(|name| Nonterminal {
            name,
            productions: Vec::new(),
            uses: Vec::new(),
        })
        .collect();
    for (index, production) in productions.iter().enumerate() {
        let id = ProductionId::new(index);
        nonterminals[production.head.index()].productions.push(id);
        for (dot, symbol) in production.body.iter().enumerate() {
            if let Symbol::Nonterminal(used) = symbol {
                nonterminals[used.index()].uses.push(Item::new(id, dot));
            }
        }
    }
    nonterminals
}

impl Grammar {
    /// A symbol by its name.
    pub fn word(&self, symbol: Symbol) -> Word {
        match symbol {
            Symbol::Terminal(id) => Word::Terminal(self.terminals[id.index()].text.clone()),
            Symbol::Nonterminal(id) => {
                Word::Nonterminal(self.nonterminals[id.index()].name.clone())
            }
        }
    }

    /// A production by names.
    pub fn rule(&self, id: ProductionId) -> Rule {
        let production = &self[id];
        Rule {
            head: self.nonterminals[production.head.index()].name.clone(),
            body: production
                .body
                .iter()
                .map(|&symbol| self.word(symbol))
                .collect(),
            prec: production.prec.clone(),
            formula: production.formula.clone(),
            span: production.span,
        }
    }

    /// The draft that builds this grammar again.
    pub fn to_draft(&self) -> Draft {
        Draft {
            start: Some(self.nonterminals[self.start.index()].name.clone()),
            rules: self.productions().map(|id| self.rule(id)).collect(),
            declarations: self.declarations.clone(),
            is_start_closed: self.is_start_closed(),
        }
    }

    /// Whether it is the end marker, and not the names, that makes a written rule production 0.
    pub(crate) fn is_start_closed(&self) -> bool {
        self.has_own_augmentation() && !is_primed(self.name(self.start))
    }
}
