//! The NFA whose states are the LR(0) items.
//!
//! An item has one edge that moves its dot over the next symbol. If that symbol is a nonterminal,
//! the item also has an ε edge to the first item of each of the nonterminal's productions. For
//! `S → a S | b`:
//!
//! ```text
//! S' → • S ──S──▸ S' → S •
//!    ├──ε──▸ S → • a S ──a──▸ S → a • S ──S──▸ S → a S •      S → a • S has the same two ε edges
//!    └──ε──▸ S → • b   ──b──▸ S → b •
//! ```

use crate::engine::id;
use crate::grammar::{Grammar, Item, Symbol};

id! {
    /// A state of an [`ItemNfa`]. Items count by their production, and then by their dot.
    ItemId
}

/// All LR(0) items of a grammar, and the edges between them. The first item is the start state.
///
/// ```
/// use parsewalk::viable::ItemNfa;
///
/// let grammar = parsewalk::notation::read("S -> a S | b", &Default::default(), &Default::default())?.grammar;
/// let nfa = ItemNfa::new(&grammar);
/// let start = nfa.states().next().unwrap();
/// assert_eq!((nfa.states().len(), nfa.empty_edges(&grammar, start).count()), (7, 2));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct ItemNfa {
    /// In ascending order.
    items: Vec<Item>,
}

impl ItemNfa {
    /// Lists the items, with those of production 0 first.
    pub fn new(grammar: &Grammar) -> Self {
        let items_of = |production| {
            (0..=grammar[production].body.len()).map(move |dot| Item::new(production, dot))
        };
        Self {
            items: grammar.all_productions().flat_map(items_of).collect(),
        }
    }

    /// Every state, in order.
    pub fn states(&self) -> impl ExactSizeIterator<Item = ItemId> + use<> {
        (0..self.items.len()).map(ItemId::new)
    }

    /// The item that a state stands for.
    pub fn item(&self, state: ItemId) -> Item {
        self.items[state.index()]
    }

    /// The state of an item.
    pub fn state(&self, item: Item) -> ItemId {
        ItemId::new(self.items.partition_point(|&earlier| earlier < item))
    }

    /// The edge that moves the dot, unless the dot is at the end.
    pub fn symbol_edge(&self, grammar: &Grammar, state: ItemId) -> Option<(Symbol, ItemId)> {
        let item = self.item(state);
        Some((grammar.after_dot(item)?, self.state(item.advanced())))
    }

    /// Where the ε edges lead.
    pub fn empty_edges<'a>(
        &'a self,
        grammar: &'a Grammar,
        state: ItemId,
    ) -> impl Iterator<Item = ItemId> + 'a {
        let next = grammar
            .after_dot(self.item(state))
            .and_then(Symbol::nonterminal);
        let productions = next.map_or(&[][..], |nonterminal| grammar.productions_of(nonterminal));
        productions
            .iter()
            .map(|&production| self.state(Item::new(production, 0)))
    }
}
