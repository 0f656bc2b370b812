//! The grammar that every algorithm works on: its symbols and productions have numbers, and it
//! never changes.

use super::declarations::{Assoc, Declarations};
use super::formula::Formula;
use super::ids::{Item, Name, NonterminalId, ProductionId, Span, Symbol, TerminalId};

/// How tightly a terminal or a production binds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Precedence {
    /// The index into [`Declarations::levels`]; a later level binds tighter.
    pub level: usize,
    /// What happens within the level.
    pub assoc: Assoc,
}

/// One alternative of a nonterminal.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Production {
    /// The left side.
    pub head: NonterminalId,
    /// The right side; empty for ε.
    pub body: Box<[Symbol]>,
    /// The precedence of its `%prec` name, or else of its last terminal.
    pub precedence: Option<Precedence>,
    /// The name after `%prec`.
    pub prec: Option<Name>,
    /// How its value is computed.
    pub formula: Option<Formula>,
    /// Where it was written, unless a transform made it.
    pub span: Option<Span>,
}

#[derive(Clone, Debug)]
pub(super) struct Terminal {
    /// See [`Grammar::text`].
    pub text: Name,
    /// See [`Grammar::name`].
    pub name: Name,
    pub precedence: Option<Precedence>,
}

#[derive(Clone, Debug)]
pub(super) struct Nonterminal {
    pub name: Name,
    pub productions: Vec<ProductionId>,
    /// See [`Grammar::uses_of`].
    pub uses: Vec<Item>,
}

/// An augmented context-free grammar. Make one with [`Draft::build`](super::Draft::build) or by
/// reading text.
///
/// Terminals are numbered in order of first use, with the end marker last. Nonterminals are
/// numbered in order of their first rule; each has at least one production.
///
/// The body of production 0 is always one nonterminal. It is an added `S' -> S`, or a written
/// `S' -> S` or `S -> E $` (without the marker). An added one, and its head, are left out of
/// [`productions`](Self::productions) and [`nonterminals`](Self::nonterminals).
///
/// ```
/// use parsewalk::grammar::ProductionId;
///
/// let text = "S -> a S | B\nB -> b";
/// let grammar =
///     parsewalk::notation::read(text, &Default::default(), &Default::default())?.grammar;
/// assert_eq!(Vec::from_iter(grammar.lookaheads().map(|id| grammar.name(id))), ["a", "b", "$"]);
/// assert_eq!(Vec::from_iter(grammar.nonterminals().map(|id| grammar.name(id))), ["S", "B"]);
/// assert_eq!(grammar.name(grammar[ProductionId::START].head), "S'");
/// assert_eq!(grammar[ProductionId::new(1)].body[1], grammar.start().into());
/// # Ok::<(), parsewalk::notation::ReadError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Grammar {
    pub(super) terminals: Vec<Terminal>,
    pub(super) nonterminals: Vec<Nonterminal>,
    pub(super) productions: Vec<Production>,
    pub(super) start: NonterminalId,
    pub(super) declarations: Declarations,
}

impl Grammar {
    /// The start symbol, as written.
    pub fn start(&self) -> NonterminalId {
        self.start
    }

    /// The head of production 0.
    pub fn augmented_start(&self) -> NonterminalId {
        self[ProductionId::START].head
    }

    /// Whether the author wrote production 0, so that none was added.
    pub fn has_own_augmentation(&self) -> bool {
        self.start == self.augmented_start()
    }

    /// The terminal that follows every input.
    pub fn end_marker(&self) -> TerminalId {
        TerminalId::new(self.terminals.len() - 1)
    }

    /// The terminals that bodies use.
    pub fn terminals(
        &self,
    ) -> impl DoubleEndedIterator<Item = TerminalId> + ExactSizeIterator + Clone + use<> {
        (0..self.terminals.len() - 1).map(TerminalId::new)
    }

    /// The terminals, then the end marker: the columns of a table.
    pub fn lookaheads(
        &self,
    ) -> impl DoubleEndedIterator<Item = TerminalId> + ExactSizeIterator + Clone + use<> {
        (0..self.terminals.len()).map(TerminalId::new)
    }

    /// The nonterminals as written.
    pub fn nonterminals(
        &self,
    ) -> impl DoubleEndedIterator<Item = NonterminalId> + ExactSizeIterator + Clone + use<> {
        (0..self.nonterminals.len() - self.added_productions()).map(NonterminalId::new)
    }

    /// The productions as written.
    pub fn productions(
        &self,
    ) -> impl DoubleEndedIterator<Item = ProductionId> + ExactSizeIterator + Clone + use<> {
        (self.added_productions()..self.productions.len()).map(ProductionId::new)
    }

    /// Production 0, then the others.
    pub fn all_productions(
        &self,
    ) -> impl DoubleEndedIterator<Item = ProductionId> + ExactSizeIterator + Clone + use<> {
        (0..self.productions.len()).map(ProductionId::new)
    }

    /// The length of a table that every terminal id indexes, the end marker's too.
    pub(crate) fn terminal_slots(&self) -> usize {
        self.terminals.len()
    }

    /// The length of a table that every nonterminal id indexes, an added start's too.
    pub(crate) fn nonterminal_slots(&self) -> usize {
        self.nonterminals.len()
    }

    /// 1 if production 0 and its head were added, and 0 if the author wrote them.
    fn added_productions(&self) -> usize {
        usize::from(!self.has_own_augmentation())
    }

    /// The productions of one nonterminal, in order.
    pub fn productions_of(&self, head: NonterminalId) -> &[ProductionId] {
        &self.nonterminals[head.index()].productions
    }

    /// Every place where a body uses this nonterminal, as the item with the dot before it.
    pub fn uses_of(&self, nonterminal: NonterminalId) -> &[Item] {
        &self.nonterminals[nonterminal.index()].uses
    }

    /// The symbol after the dot.
    pub fn after_dot(&self, item: Item) -> Option<Symbol> {
        self[item.production].body.get(item.dot()).copied()
    }

    /// What comes after the symbol after the dot: the β of `A -> α • X β`.
    pub fn beyond(&self, item: Item) -> &[Symbol] {
        self[item.production]
            .body
            .get(item.dot() + 1..)
            .unwrap_or_default()
    }

    /// A name that no other symbol has. It is the bare name, but a terminal is quoted where it
    /// would clash, and the end marker is `$end` where the grammar has a `$` of its own.
    pub fn name(&self, symbol: impl Into<Symbol>) -> &str {
        match symbol.into() {
            Symbol::Terminal(id) => &self.terminals[id.index()].name,
            Symbol::Nonterminal(id) => &self.nonterminals[id.index()].name,
        }
    }

    /// How a terminal is written in an input: its name, never quoted.
    pub fn text(&self, terminal: TerminalId) -> &str {
        &self.terminals[terminal.index()].text
    }

    /// The symbol with this [`name`](Self::name), the end marker included. It looks at each in
    /// turn.
    pub fn symbol(&self, name: &str) -> Option<Symbol> {
        let nonterminals = self.nonterminals().map(Symbol::from);
        nonterminals
            .chain(self.lookaheads().map(Symbol::from))
            .find(|&symbol| self.name(symbol) == name)
    }

    /// The terminal `error`, which yacc's recovery shifts.
    pub fn error_terminal(&self) -> Option<TerminalId> {
        self.terminals()
            .find(|&terminal| self.text(terminal) == "error")
    }

    /// The declared precedence of a terminal.
    pub fn precedence(&self, terminal: TerminalId) -> Option<Precedence> {
        self.terminals[terminal.index()].precedence
    }

    /// Whether any action computes a value.
    pub fn has_values(&self) -> bool {
        self.productions
            .iter()
            .filter_map(|production| production.formula.as_ref())
            .any(Formula::computes)
    }

    /// Precedence levels and lexical patterns.
    pub fn declarations(&self) -> &Declarations {
        &self.declarations
    }
}

impl std::ops::Index<ProductionId> for Grammar {
    type Output = Production;

    fn index(&self, id: ProductionId) -> &Production {
        &self.productions[id.index()]
    }
}
