//! Reading the symbols and productions that every kind of answer is made of.
//!
//! Each text here is [`normalized`], so `E -> E + T` has become `E->E+T`. Nothing cuts it into
//! symbols: the grammar's own symbols and productions are compared with it, one by one.

use crate::engine::practice::empty::after_empty;
use crate::engine::practice::marking::Examiner;
use crate::engine::practice::spelling::{ARROWS, after_any, normalized, number};
use crate::grammar::{NonterminalId, ProductionId, Symbol};

impl Examiner<'_> {
    /// The symbol may be quoted, and the end marker may be `#` or `$`.
    pub(super) fn after_symbol<'t>(&self, text: &'t str, symbol: Symbol) -> Option<&'t str> {
        let name = normalized(self.grammar.word(symbol).name());
        let is_end_marker = symbol == self.grammar.end_marker().into();
        after_any(text, &[&name, &format!("\"{name}\""), &format!("'{name}'")])
            .or_else(|| after_any(text, &["#", "$"]).filter(|_| is_end_marker))
    }

    pub(super) fn after_symbols<'t>(&self, text: &'t str, symbols: &[Symbol]) -> Option<&'t str> {
        symbols
            .iter()
            .try_fold(text, |rest, &symbol| self.after_symbol(rest, symbol))
    }

    pub(super) fn after_head_and_arrow<'t>(
        &self,
        text: &'t str,
        head: NonterminalId,
    ) -> Option<&'t str> {
        after_any(self.after_symbol(text, head.into())?, ARROWS)
    }

    pub(super) fn is_body(&self, text: &str, id: ProductionId) -> bool {
        match &*self.grammar[id].body {
            [] => text.is_empty() || after_empty(text) == Some(""),
            body => self.after_symbols(text, body) == Some(""),
        }
    }

    /// `A->aA` or `(2)A->aA`.
    fn is_production(&self, text: &str, id: ProductionId) -> bool {
        let rule = text
            .strip_prefix(&format!("({})", id.index()))
            .unwrap_or(text);
        self.after_head_and_arrow(rule, self.grammar[id].head)
            .is_some_and(|body| self.is_body(body, id))
    }

    /// The productions that the whole text may name: by head and body, or by number. Those in
    /// `with_known_head` may also be named by their body alone.
    pub(super) fn named_productions(
        &self,
        text: &str,
        with_known_head: &[ProductionId],
    ) -> Vec<ProductionId> {
        let in_full = self
            .grammar
            .productions()
            .filter(|&id| self.is_production(text, id));
        let by_body = with_known_head
            .iter()
            .copied()
            .filter(|&id| !text.is_empty() && self.is_body(text, id));
        let mut found: Vec<ProductionId> = in_full.chain(by_body).collect();
        // A terminal that is spelled like ε is only that terminal.
        if found.iter().any(|&id| !self.grammar[id].body.is_empty()) {
            found.retain(|&id| !self.grammar[id].body.is_empty());
        }
        found.extend(
            self.grammar
                .productions()
                .find(|id| Some(id.index()) == number(text)),
        );
        found
    }
}
