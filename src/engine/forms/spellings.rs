//! The names of a grammar's symbols, in a trie, to find the longest name that begins a text.
//!
//! With the names `E`, `E'` and `T`, the text `E'T` leads two steps from the root, and so begins
//! with `E'`:
//!
//! ```text
//! root ─ E → [E] ─ ' → [E']
//!      └ T → [T]
//! ```
//!
//! Source: Knuth, *The Art of Computer Programming*, volume 3, section 6.3.

use rustc_hash::FxHashMap;

use crate::grammar::{Grammar, Symbol};
use crate::parse::folded;

/// A node of the trie, which stands for the beginning of a name.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct PrefixId(usize);

const ROOT: PrefixId = PrefixId(0);

/// A symbol at the beginning of a text.
#[derive(Clone, Copy)]
pub(super) struct Match {
    pub symbol: Symbol,
    /// In bytes.
    pub length: usize,
}

#[derive(Default)]
pub(super) struct Spellings {
    edges: FxHashMap<(PrefixId, char), PrefixId>,
    symbols: FxHashMap<PrefixId, Symbol>,
}

impl Spellings {
    /// Each symbol under the name that tables show.
    pub fn names(grammar: &Grammar) -> Self {
        let mut names = Self::default();
        let nonterminals = grammar.nonterminals().map(Symbol::from);
        for symbol in nonterminals.chain(grammar.terminals().map(Symbol::from)) {
            names.insert(grammar.name(symbol), symbol);
        }
        names
    }

    /// Each nonterminal with its angle brackets taken off, or put on: `expr` for `<expr>`, and
    /// `<E>` for `E`.
    pub fn other_brackets(grammar: &Grammar) -> Self {
        let mut names = Self::default();
        for id in grammar.nonterminals() {
            let name = grammar.name(id);
            match name
                .strip_prefix('<')
                .and_then(|rest| rest.strip_suffix('>'))
            {
                Some(bare) => names.insert(bare, id.into()),
                None => names.insert(&format!("<{name}>"), id.into()),
            }
        }
        names
    }

    /// Signs are folded, so that `E′` and `E’` are `E'`.
    fn insert(&mut self, name: &str, symbol: Symbol) {
        let mut prefix = ROOT;
        for c in name.chars() {
            let unused = PrefixId(self.edges.len() + 1);
            prefix = *self.edges.entry((prefix, folded(c))).or_insert(unused);
        }
        self.symbols.entry(prefix).or_insert(symbol);
    }

    pub fn longest(&self, text: &str) -> Option<Match> {
        let (mut prefix, mut longest) = (ROOT, None);
        for (at, c) in text.char_indices() {
            let Some(&longer) = self.edges.get(&(prefix, folded(c))) else {
                break;
            };
            prefix = longer;
            if let Some(&symbol) = self.symbols.get(&prefix) {
                longest = Some(Match {
                    symbol,
                    length: at + c.len_utf8(),
                });
            }
        }
        longest
    }
}
