//! What a search decides about a tree, and the tree that comes of it.
//!
//! A search makes many plans and builds few trees. This is the plan for reducing `S → i S` in
//! `i i a • e a`, with the spine from the inside out:
//!
//! ```text
//! spine            before the dot      after the dot, or after the child on the spine
//! S  → i S •       i S: "i a"
//! S  → i • S e S   i:   "i"            e: with the lookahead, "e"     S: shortest, "a"
//! S' → • S
//! ```
//!
//! The symbols before the dots, from the outside in, are `i i S`. That is an LR parser's stack.

use super::evidence::Example;
use super::graph::Graph;
use super::search::Search;
use crate::grammar::{Item, ProductionId, Symbol};
use crate::parse::{Order, Tree};

/// What becomes of the leftmost symbol that is not derived yet.
#[derive(Clone, Copy, Debug)]
pub(super) enum Fill {
    /// Its shortest yield.
    Shortest(Symbol),
    /// Its shortest yield that begins with the lookahead.
    WithLookahead(Symbol),
    /// This production. The fills that follow derive its body.
    Expand(ProductionId),
}

impl Fill {
    /// The shortest yield of each symbol, except that the one at `bringer` brings the lookahead.
    pub fn all(
        symbols: &[Symbol],
        bringer: Option<usize>,
    ) -> impl DoubleEndedIterator<Item = Fill> {
        symbols
            .iter()
            .enumerate()
            .map(move |(index, &symbol)| match Some(index) == bringer {
                true => Fill::WithLookahead(symbol),
                false => Fill::Shortest(symbol),
            })
    }
}

/// What the symbols on the stack derive.
#[derive(Clone, Debug, Default)]
pub(super) enum Prefix {
    /// Their shortest yields.
    #[default]
    Shortest,
    /// For each symbol from the bottom, a leftmost derivation. That of a terminal is empty.
    Derived(Vec<Vec<ProductionId>>),
}

/// A tree, told outward from the point of choice.
#[derive(Clone, Debug, Default)]
pub(super) struct Plan {
    /// The item that takes the action, then its parent, and so on to production 0.
    pub spine: Vec<Item>,
    pub prefix: Prefix,
    /// What becomes of the symbols after the point of choice, in order.
    pub fills: Vec<Fill>,
}

impl Plan {
    /// The symbols before the point of choice, from the bottom of the stack.
    pub fn stack(&self, graph: Graph) -> Vec<Symbol> {
        self.spine
            .iter()
            .rev()
            .flat_map(|&item| graph.before_dot(item))
            .copied()
            .collect()
    }

    /// Builds the tree, unless it has more than `most_nodes`.
    pub fn example<A>(&self, action: A, search: &Search, most_nodes: usize) -> Option<Example<A>> {
        let graph = search.prepared.graph;
        let mut derivation = Derivation {
            search,
            productions: Vec::new(),
            tokens: 0,
            nodes_left: most_nodes,
        };
        // Down the spine, with the stack on the way.
        let (mut innermost, mut height) = (0, 0);
        for &item in self.spine.iter().rev() {
            innermost = derivation.productions.len();
            // A tree shows `S' → S` only if the author wrote it.
            if item.production != ProductionId::START || graph.grammar.has_own_augmentation() {
                derivation.carry_out(Fill::Expand(item.production))?;
            }
            for &symbol in graph.before_dot(item) {
                match (&self.prefix, symbol) {
                    (Prefix::Derived(all), Symbol::Nonterminal(_)) => {
                        derivation.append(&all[height])?
                    }
                    _ => derivation.carry_out(Fill::Shortest(symbol))?,
                }
                height += 1;
            }
        }
        let position = derivation.tokens;
        self.fills
            .iter()
            .try_for_each(|&fill| derivation.carry_out(fill))?;

        let tree = Tree::from_leftmost(graph.grammar, derivation.productions)?;
        let nodes = tree.walk(Order::Leftmost).map(|(node, _)| node);
        let node = nodes
            .filter(|&node| tree[node].production().is_some())
            .nth(innermost)?;
        Some(Example {
            action,
            sentence: tree.sentence(),
            position,
            tree,
            node,
            is_reachable: true,
        })
    }
}

/// A leftmost derivation as it is written. Its methods give `None` once the tree is too large.
struct Derivation<'a> {
    search: &'a Search<'a>,
    productions: Vec<ProductionId>,
    /// The terminals that are derived so far.
    tokens: usize,
    nodes_left: usize,
}

impl Derivation<'_> {
    fn carry_out(&mut self, fill: Fill) -> Option<()> {
        let Search {
            prepared,
            with_lookahead,
            ..
        } = self.search;
        let mut pending = vec![fill];
        while let Some(fill) = pending.pop() {
            self.nodes_left = self.nodes_left.checked_sub(1)?;
            let (production, bringer) = match fill {
                Fill::Shortest(Symbol::Terminal(_)) | Fill::WithLookahead(Symbol::Terminal(_)) => {
                    self.tokens += 1;
                    continue;
                }
                Fill::Expand(production) => {
                    self.productions.push(production);
                    continue;
                }
                Fill::Shortest(Symbol::Nonterminal(id)) => (prepared.yields.production(id)?, None),
                Fill::WithLookahead(Symbol::Nonterminal(id)) => with_lookahead
                    .item(id)
                    .map(|item| (item.production, Some(item.dot())))?,
            };
            self.productions.push(production);
            pending.extend(Fill::all(&prepared.graph.grammar[production].body, bringer).rev());
        }
        Some(())
    }

    /// Adds the whole derivation of one symbol.
    fn append(&mut self, productions: &[ProductionId]) -> Option<()> {
        let grammar = self.search.prepared.graph.grammar;
        let symbols = productions.iter().flat_map(|&id| &grammar[id].body);
        let tokens = symbols.filter(|symbol| symbol.terminal().is_some()).count();
        self.nodes_left = self.nodes_left.checked_sub(productions.len() + tokens)?;
        self.tokens += tokens;
        self.productions.extend(productions);
        Some(())
    }
}
