//! Explanations, in the textbook's words and with the grammar's own symbols.

pub mod ll;
pub mod lr;
pub mod sets;
pub mod splits;
pub mod steps;

use parsewalk::grammar::{Item, NonterminalId, ProductionId, Symbol, TerminalId};
use parsewalk::lr::StateId;

use super::analysis::Table;
use super::classes;
use super::methods::Method;
use super::names::Names;
use super::text::Text;
use super::words::{msg, sentences};

/// A chain shows this many links, and then says how many are left.
const MOST_LINKS: usize = 12;

/// A member of a set, or with no terminal the set itself: for FIRST, whether it holds ε.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SetFact {
    Nullable(NonterminalId),
    First(NonterminalId, Option<TerminalId>),
    Follow(NonterminalId, Option<TerminalId>),
    Select(ProductionId, Option<TerminalId>),
}

/// Something on which a reason rests, and which the app can go to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fact {
    Production(ProductionId),
    Set(SetFact),
    LlCell(NonterminalId, TerminalId),
    LrCell(parsewalk::lr::Method, StateId, Symbol),
    /// An item of a state, or one of its lookaheads.
    Item(parsewalk::lr::Method, StateId, Item, Option<TerminalId>),
    /// A conflict, by its index in the method's table.
    Conflict(Method, usize),
}

/// A sentence or two of an explanation.
#[derive(Clone, Debug, PartialEq)]
pub struct Reason {
    pub text: Text,
    pub rests_on: Option<Fact>,
}

impl From<Text> for Reason {
    fn from(text: Text) -> Self {
        Self {
            text,
            rests_on: None,
        }
    }
}

impl Text {
    pub fn resting_on(self, fact: Fact) -> Reason {
        Reason {
            text: self,
            rests_on: Some(fact),
        }
    }
}

fn shortened(links: impl ExactSizeIterator<Item = Reason>) -> Vec<Reason> {
    let left = links.len().saturating_sub(MOST_LINKS);
    links
        .take(MOST_LINKS)
        .chain((left > 0).then(|| msg!("why-chain-goes-on", count = left).into()))
        .collect()
}

/// Why the grammar is or is not in a class. The table is the class's own, or that of IELR(1) in
/// place of LR(1).
pub fn class(analysis: &super::analysis::Analysis, class: Method, table: Table) -> Reason {
    let names: Names = analysis.names();
    let conflicts = classes::conflicts(table);
    let verdict = if table.is_member() {
        msg!("why-class-yes", conflicts)
    } else {
        msg!("why-class-no", conflicts)
    };
    let stand_in = (table.method() != class).then(|| msg!("why-class-by-ielr"));
    let verdict = sentences([verdict].into_iter().chain(stand_in));
    let first = match table {
        Table::Ll(ll) => ll
            .conflicts()
            .first()
            .map(|&conflict| super::conflicts::ll_kind(&names, &analysis.sets, ll, conflict)),
        Table::Lr(lr) => lr
            .conflicts()
            .first()
            .map(|&conflict| super::conflicts::lr_kind(&names, lr, conflict)),
    };
    match first {
        Some(kind) => sentences([verdict, kind]).resting_on(Fact::Conflict(table.method(), 0)),
        None if table.is_member() => {
            let remark = if let Table::Lr(lr) = table {
                super::tables::remark_on_lr0(names.grammar, lr)
            } else {
                None
            };
            sentences([verdict].into_iter().chain(remark)).into()
        }
        None => sentences([verdict, msg!("why-class-ignores-precedence")]).into(),
    }
}
