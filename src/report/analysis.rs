//! A grammar with its sets, and its tables as they come to be needed.

use std::sync::{Arc, OnceLock};

use parsewalk::budget::{Budget, Limit, Stopped};
use parsewalk::grammar::Grammar;
use parsewalk::lalr::Merging;
use parsewalk::notation::{Lowering, Notation};
use parsewalk::parse::{BadPattern, Lexer};
use parsewalk::sets::Sets;
use parsewalk::{ll, lr};
use rustc_hash::FxHashMap;

use super::helpers::Helpers;
use super::methods::Method;
use super::names::{EndMarker, Names};
use super::words::Textbook;

type Slot<T> = OnceLock<Result<T, Stopped>>;

/// Any thread may ask for a table, and the others then find it ready.
pub struct Analysis {
    pub grammar: Arc<Grammar>,
    pub sets: Sets,
    pub end_marker: EndMarker,
    pub helpers: Helpers,
    /// Another name for the start symbol that augmentation adds.
    pub added_start: Option<String>,
    /// The method that the grammar's file asks for.
    pub asked_method: Option<lr::Method>,
    /// Of the grammar's file. Advice must be possible in it.
    pub notation: Notation,
    ll: Slot<ll::Table>,
    lr: [Slot<lr::Table>; lr::Method::EVERY.len()],
    lexer: OnceLock<Result<Lexer, BadPattern>>,
    merging: OnceLock<Option<Merging>>,
}

#[derive(Clone, Copy)]
pub enum Table<'a> {
    Ll(&'a ll::Table),
    Lr(&'a lr::Table),
}

impl Table<'_> {
    pub fn method(self) -> Method {
        match self {
            Table::Ll(_) => Method::Ll1,
            Table::Lr(table) => Method::Lr(table.method()),
        }
    }

    /// How many cells hold a conflict after precedence.
    pub fn conflicts(self) -> usize {
        match self {
            Table::Ll(table) => table.conflicts().len(),
            Table::Lr(table) => table.conflicts().len(),
        }
    }

    pub fn is_member(self) -> bool {
        match self {
            Table::Ll(table) => table.conflicts().is_empty(),
            Table::Lr(table) => table.is_member(),
        }
    }
}

impl Analysis {
    pub fn new(grammar: impl Into<Arc<Grammar>>, end_marker: EndMarker) -> Self {
        let grammar = grammar.into();
        Self {
            sets: Sets::new(&grammar),
            grammar,
            end_marker,
            helpers: Helpers::default(),
            added_start: None,
            asked_method: None,
            notation: Notation::Spaced,
            ll: Slot::new(),
            lr: Default::default(),
            lexer: OnceLock::new(),
            merging: OnceLock::new(),
        }
    }

    /// For a grammar that was read, with the helpers of its EBNF.
    pub fn of_reading(grammar: Grammar, lowerings: &[Lowering], end_marker: EndMarker) -> Self {
        Self {
            helpers: Helpers::new(lowerings),
            ..Self::new(grammar, end_marker)
        }
    }

    pub fn in_file(self, notation: Notation, asked_method: Option<lr::Method>) -> Self {
        Self {
            notation,
            asked_method,
            ..self
        }
    }

    /// For the result of a transform. It keeps what a nonterminal derives, except that it may take
    /// ε away.
    pub fn rewritten(&self, grammar: Arc<Grammar>) -> Self {
        let new = Self::new(grammar, self.end_marker);
        let nullable: FxHashMap<&str, bool> = new
            .grammar
            .nonterminals()
            .map(|id| (new.grammar.name(id), new.sets.nullable(id)))
            .collect();
        let helpers = self
            .helpers
            .kept(|name, was_nullable| nullable.get(name).is_some_and(|&is| is || !was_nullable));
        Self {
            helpers,
            asked_method: self.asked_method,
            ..new
        }
    }

    pub fn names(&self) -> Names<'_> {
        Names::new(&self.grammar, self.end_marker).with_added_start(self.added_start.as_deref())
    }

    pub fn lexer(&self) -> Result<&Lexer, &BadPattern> {
        self.lexer
            .get_or_init(|| Lexer::new(&self.grammar))
            .as_ref()
    }

    pub fn ll(&self, budget: &Budget) -> Result<&ll::Table, Stopped> {
        fill(&self.ll, || {
            ll::Table::new(&self.grammar, &self.sets, budget)
        })
    }

    pub fn lr(&self, method: lr::Method, budget: &Budget) -> Result<&lr::Table, Stopped> {
        fill(&self.lr[method as usize], || {
            // IELR(1) is made from the LALR(1) table, and its splits are explained by the cells of
            // that table.
            let basis = match method {
                lr::Method::Ielr1 => Some(self.lr(lr::Method::Lalr1, budget)?),
                _ => self.ready_lr_tables().next(),
            };
            match basis {
                Some(other) => other.for_method(&self.grammar, &self.sets, method, budget),
                None => lr::Table::new(&self.grammar, &self.sets, method, budget),
            }
        })
    }

    /// The method must be one that [has a table](Method::has_table).
    pub fn table(&self, method: Method, budget: &Budget) -> Result<Table<'_>, Stopped> {
        match method {
            Method::Lr(method) => self.lr(method, budget).map(Table::Lr),
            Method::Ll1 | Method::Earley => self.ll(budget).map(Table::Ll),
        }
    }

    /// The same, if somebody has built it or failed to.
    pub fn ready(&self, method: Method) -> Option<Result<Table<'_>, Stopped>> {
        match method {
            Method::Ll1 => Some(read(&self.ll)?.map(Table::Ll)),
            Method::Lr(method) => Some(read(&self.lr[method as usize])?.map(Table::Lr)),
            Method::Earley => None,
        }
    }

    /// The same for the table that tells whether the grammar is in a class: its own, or else a
    /// stand-in.
    pub fn ready_for_class(&self, class: Method) -> Option<Result<Table<'_>, Stopped>> {
        self.stand_in(class).map(Ok).or_else(|| self.ready(class))
    }

    /// The table that gives the verdict for a class whose own table is missing. IELR(1) stands in
    /// for LR(1): it has a conflict exactly if LR(1) has one, both before precedence and after it.
    pub fn stand_in(&self, class: Method) -> Option<Table<'_>> {
        let is_needed =
            class == Method::Lr(lr::Method::Lr1) && self.ready_lr(lr::Method::Lr1).is_none();
        self.ready_lr(lr::Method::Ielr1)
            .filter(|_| is_needed)
            .map(Table::Lr)
    }

    pub fn ready_ll(&self) -> Option<&ll::Table> {
        read(&self.ll)?.ok()
    }

    pub fn ready_lr(&self, method: lr::Method) -> Option<&lr::Table> {
        read(&self.lr[method as usize])?.ok()
    }

    /// One for each class, from the weakest.
    pub fn ready_lr_tables(&self) -> impl Iterator<Item = &lr::Table> {
        lr::Method::ALL.iter().filter_map(|&class| {
            match self.ready_for_class(Method::Lr(class))? {
                Ok(Table::Lr(table)) => Some(table),
                _ => None,
            }
        })
    }

    /// The LR(1) states behind those of an LALR(1) table, if the style names them. They are built
    /// here and now, so only for an automaton of a course's size.
    pub fn shown_merging(&self, table: &lr::Table) -> Option<&Merging> {
        const MOST_STATES: usize = 200;
        const MOST_LR1_STATES: usize = 2000;
        let is_small = table.automaton().states().len() <= MOST_STATES;
        if Textbook::current() != Textbook::Chinese
            || table.method() != lr::Method::Lalr1
            || !is_small
        {
            return None;
        }
        let budget = Budget::default().with(Limit::States, MOST_LR1_STATES);
        let lr1 = || {
            table
                .for_method(&self.grammar, &self.sets, lr::Method::Lr1, &budget)
                .ok()
        };
        self.merging
            .get_or_init(|| Some(Merging::new(&self.grammar, table, &lr1()?)))
            .as_ref()
    }

    /// Whether the LR(1) collection may be built without being asked for. That of a grammar with
    /// thousands of LR(0) states takes seconds and hundreds of megabytes.
    pub fn lr1_is_cheap(&self) -> bool {
        self.ready_lr_tables()
            .next()
            .is_some_and(|table| table.automaton().states().len() <= 2000)
    }

    /// Whether only IELR(1) can tell if the grammar is LR(1): the LR(1) collection has passed a
    /// limit, or is not cheap.
    pub fn lr1_is_too_large(&self) -> bool {
        match self.ready(Method::Lr(lr::Method::Lr1)) {
            Some(built) => built.is_err(),
            None => self.ready_lr(lr::Method::Lalr1).is_some() && !self.lr1_is_cheap(),
        }
    }

    /// A table with the power of LR(1): its own, or that of IELR(1) where its own is too large.
    pub fn strongest_lr(&self, budget: &Budget) -> Result<&lr::Table, Stopped> {
        self.lr(lr::Method::Lalr1, budget)?;
        if !self.lr1_is_too_large() {
            match self.lr(lr::Method::Lr1, budget) {
                Err(Stopped::Limit { .. }) => {}
                built => return built,
            }
        }
        self.lr(lr::Method::Ielr1, budget)
    }

    /// The method that the file asks for, if precedence leaves no conflict in it. Else the first of
    /// LL(1), SLR(1), LALR(1) and LR(1) that the grammar is a member of. Else the first of the last
    /// two that precedence leaves no conflict in: it may settle a cell of SLR(1) wrongly that needs
    /// no settling. Else Earley.
    pub fn fitting_method(&self, budget: &Budget) -> Result<Method, Stopped> {
        let [slr1, lalr1, lr1] =
            [lr::Method::Slr1, lr::Method::Lalr1, lr::Method::Lr1].map(Method::Lr);
        let table = |method| {
            let built = if method == lr1 {
                self.strongest_lr(budget).map(Table::Lr)
            } else {
                self.table(method, budget)
            };
            match built {
                Err(Stopped::Cancelled) => Err(Stopped::Cancelled),
                built => Ok(built.ok()),
            }
        };
        let has_none_left = |table: &Table| table.conflicts() == 0;
        if let Some(method) = self.asked_method.map(Method::Lr)
            && table(method)?.filter(has_none_left).is_some()
        {
            return Ok(method);
        }
        for method in [Method::Ll1, slr1, lalr1, lr1] {
            let is_hopeless = method == lr1
                && self
                    .ready_lr(lr::Method::Lalr1)
                    .is_some_and(has_shift_reduce_cell);
            if !is_hopeless && let Some(table) = table(method)?.filter(|table| table.is_member()) {
                return Ok(table.method());
            }
        }
        for method in [lalr1, lr1] {
            if let Some(table) = table(method)?.filter(has_none_left) {
                return Ok(table.method());
            }
        }
        Ok(Method::Earley)
    }
}

/// Merging states makes no shift/reduce conflict, so LR(1) has each one that LALR(1) has, and need
/// not be built to tell.
fn has_shift_reduce_cell(lalr1: &lr::Table) -> bool {
    lalr1.shift_reduce() > 0 || !lalr1.settled().is_empty()
}

fn read<T>(slot: &Slot<T>) -> Option<Result<&T, Stopped>> {
    Some(slot.get()?.as_ref().map_err(|&stopped| stopped))
}

/// Cancelled work leaves the slot empty, for whoever asks next.
fn fill<T>(slot: &Slot<T>, build: impl FnOnce() -> Result<T, Stopped>) -> Result<&T, Stopped> {
    read(slot).unwrap_or_else(|| match build() {
        Err(Stopped::Cancelled) => Err(Stopped::Cancelled),
        built => slot
            .get_or_init(|| built)
            .as_ref()
            .map_err(|&stopped| stopped),
    })
}
