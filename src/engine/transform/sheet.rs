//! The rules of one stage while it is worked out. Every change goes through a recorded move.
//!
//! As on a sheet of paper, a rule that is removed is only crossed out, and its replacements are
//! written next to it. So the sheet can show the grammar as it was after any move, and can take
//! moves back.
//!
//! ```text
//! S -> a b      removed by move 0        The rules of each head are a linked list,
//! S -> a S'     added by move 0          so that a move can insert into the middle
//! S -> a c      removed by move 0        without shifting the rest.
//! S' -> b       added by move 0
//! S' -> c       added by move 0
//! ```

use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::meaning;
use super::naming::Namer;
use super::stage::{Lifetime, Move, MoveKind, Note, Reason, Source, Stage};
use super::step::{Cause, Step};
use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{
    BuildError, Draft, Grammar, Name, NonterminalId, ProductionId, Rule, Symbol, Word,
};

pub(super) type Body = Rc<[Symbol]>;

/// A rule on the sheet. It stays valid after the rule is removed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct RuleId(usize);

/// A rule, present or removed.
struct Entry {
    head: NonterminalId,
    body: Body,
    lifetime: Lifetime,
    place: Place,
    /// The next rule of the same head, present or removed.
    next: Option<RuleId>,
}

/// A nonterminal.
struct Head {
    name: Name,
    /// For a helper such as `A'`, the original nonterminal that it was made for. For any other,
    /// itself.
    origin: NonterminalId,
    /// Where its last rule is listed, and so where its helpers go.
    place: Place,
    first_rule: Option<RuleId>,
}

/// Where a rule is listed in the finished grammar. Rules stay near the ones that they were made
/// from.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Place {
    Top,
    /// Where this production of the grammar before was.
    At(ProductionId),
    Bottom,
}

/// A state of the sheet to go back to: how many of each thing it had.
#[derive(Clone, Copy)]
pub(super) struct Checkpoint {
    moves: usize,
    entries: usize,
    heads: usize,
    symbols_written: usize,
}

/// Symbols have the ids of the grammar before; new nonterminals are numbered after its own.
pub(super) struct Sheet<'a> {
    pub before: &'a Arc<Grammar>,
    pub budget: &'a Budget,
    pub start: NonterminalId,
    pub namer: Namer,
    /// Becomes [`Stage::notes`].
    pub notes: Vec<Note>,
    /// Becomes [`Stage::order`].
    pub order: Vec<Name>,
    heads: Vec<Head>,
    entries: Vec<Entry>,
    /// How many copies of each rule are present. Only the grammar before can have given more than
    /// one.
    copies: FxHashMap<(NonterminalId, Body), usize>,
    moves: Vec<Move>,
    /// Counts toward [`Limit::Growth`].
    symbols_written: usize,
}

impl<'a> Sheet<'a> {
    pub fn new(before: &'a Arc<Grammar>, budget: &'a Budget) -> Self {
        let head = |id| Head {
            name: before.name(id).into(),
            origin: id,
            place: Place::Top,
            first_rule: None,
        };
        let mut sheet = Self {
            before,
            budget,
            start: before.start(),
            namer: Namer::new(before),
            notes: Vec::new(),
            order: Vec::new(),
            heads: before.nonterminals().map(head).collect(),
            entries: Vec::new(),
            copies: FxHashMap::default(),
            moves: Vec::new(),
            symbols_written: 0,
        };
        for head in before.nonterminals() {
            let mut previous = None;
            for &id in before.productions_of(head) {
                sheet.heads[head.index()].place = Place::At(id);
                let body = before[id].body[..].into();
                previous =
                    Some(sheet.insert(head, body, Source::Original(id), Place::At(id), previous));
            }
        }
        sheet
    }

    /// The nonterminals so far, also those that have lost their rules.
    pub fn heads(&self) -> impl ExactSizeIterator<Item = NonterminalId> + use<> {
        (0..self.heads.len()).map(NonterminalId::new)
    }

    /// The present rules of a nonterminal, in order.
    pub fn rules_of(&self, head: NonterminalId) -> impl Iterator<Item = RuleId> {
        self.entries_of(head).filter(|&id| self.is_present(id))
    }

    pub fn bodies_of(&self, head: NonterminalId) -> impl Iterator<Item = &Body> {
        self.rules_of(head).map(|id| self.body(id))
    }

    /// The present rules, head by head.
    pub fn rules(&self) -> Vec<RuleId> {
        self.heads().flat_map(|head| self.rules_of(head)).collect()
    }

    /// The rules of a nonterminal, also those that were removed.
    fn entries_of(&self, head: NonterminalId) -> impl Iterator<Item = RuleId> {
        std::iter::successors(self.heads[head.index()].first_rule, |id| {
            self.entries[id.0].next
        })
    }

    pub fn is_present(&self, id: RuleId) -> bool {
        self.entries[id.0].lifetime.removed_by.is_none()
    }

    pub fn head(&self, id: RuleId) -> NonterminalId {
        self.entries[id.0].head
    }

    pub fn body(&self, id: RuleId) -> &Body {
        &self.entries[id.0].body
    }

    pub fn rule(&self, id: RuleId) -> Rule {
        self.entries[id.0].lifetime.rule(self.before, &self.moves)
    }

    pub fn name(&self, head: NonterminalId) -> Name {
        self.heads[head.index()].name.clone()
    }

    pub fn origin(&self, head: NonterminalId) -> NonterminalId {
        self.heads[head.index()].origin
    }

    pub fn words(&self, symbols: &[Symbol]) -> Vec<Word> {
        let word = |&symbol: &Symbol| match symbol {
            Symbol::Nonterminal(id) => Word::Nonterminal(self.name(id)),
            Symbol::Terminal(_) => self.before.word(symbol),
        };
        symbols.iter().map(word).collect()
    }

    /// A new nonterminal that is named after another, and is listed after it: `A'` for `A`.
    pub fn helper(&mut self, of: NonterminalId) -> NonterminalId {
        let origin = self.origin(of);
        let Head { name, place, .. } = &self.heads[origin.index()];
        self.heads.push(Head {
            name: self.namer.primed(name),
            origin,
            place: *place,
            first_rule: None,
        });
        NonterminalId::new(self.heads.len() - 1)
    }

    /// A new nonterminal with a name from [`namer`](Self::namer).
    pub fn declare(&mut self, name: Name, place: Place) -> NonterminalId {
        let id = NonterminalId::new(self.heads.len());
        self.heads.push(Head {
            name,
            origin: id,
            place,
            first_rule: None,
        });
        id
    }

    /// Counts symbols against the limit on growth.
    pub fn spend(&mut self, symbols: usize) -> Result<(), Stopped> {
        self.symbols_written += symbols;
        self.budget.check(Limit::Growth, self.symbols_written)
    }

    /// Makes a move that only removes rules.
    pub fn remove(&mut self, kind: MoveKind, removed: &[RuleId]) -> Result<(), Stopped> {
        self.apply(kind, None, removed, []).map(drop)
    }

    /// Makes a move that puts other bodies in the place of one rule, and returns the rules that it
    /// added.
    pub fn replace(
        &mut self,
        kind: MoveKind,
        rule: RuleId,
        bodies: impl IntoIterator<Item = Vec<Symbol>>,
    ) -> Result<Vec<RuleId>, Stopped> {
        let head = self.head(rule);
        self.apply(
            kind,
            Some(rule),
            &[rule],
            bodies.into_iter().map(|body| (head, body)),
        )
    }

    /// Makes a move that turns `A -> B γ` into `A -> δ γ`, for each rule `B -> δ`. `first` is B.
    pub fn substitute(
        &mut self,
        kind: MoveKind,
        rule: RuleId,
        first: NonterminalId,
    ) -> Result<Vec<RuleId>, Stopped> {
        let body = self.body(rule).clone();
        let bodies_of_first: Vec<Body> = self.bodies_of(first).cloned().collect();
        self.replace(
            kind,
            rule,
            bodies_of_first
                .iter()
                .map(|start| [start, &body[1..]].concat()),
        )
    }

    /// Makes a move, unless it changes nothing, and returns the rules that it added.
    ///
    /// An added rule with the head of `anchor` is listed after that rule. Any other added rule must
    /// have a new head, and the rules of one new head must be given together.
    pub fn apply(
        &mut self,
        kind: MoveKind,
        anchor: Option<RuleId>,
        removed: &[RuleId],
        added: impl IntoIterator<Item = (NonterminalId, Vec<Symbol>)>,
    ) -> Result<Vec<RuleId>, Stopped> {
        self.budget.go_on()?;
        let this_move = self.moves.len();
        let mut record = Move {
            kind,
            removed: removed.iter().map(|&id| self.rule(id)).collect(),
            added: Vec::new(),
        };
        for &id in removed {
            self.cross_out(id, this_move);
        }
        let mut added_ids = Vec::new();
        for (head, body) in added {
            self.spend(body.len() + 1)?;
            let body = Body::from(body);
            if self.copies.contains_key(&(head, body.clone())) {
                continue;
            }
            let previous = added_ids
                .last()
                .copied()
                .into_iter()
                .chain(anchor)
                .find(|&id| self.head(id) == head);
            let place = previous.map_or(self.heads[head.index()].place, |id| {
                self.entries[id.0].place
            });
            let source = Source::Added {
                by: this_move,
                index: added_ids.len(),
            };
            record
                .added
                .push(Rule::new(self.name(head), self.words(&body)));
            added_ids.push(self.insert(head, body, source, place, previous));
            self.budget.check(Limit::Productions, self.copies.len())?;
        }
        if !record.removed.is_empty() || !record.added.is_empty() {
            self.moves.push(record);
        }
        Ok(added_ids)
    }

    /// Links a rule into the list of its head, after `previous`. With none before it, it is the
    /// first.
    fn insert(
        &mut self,
        head: NonterminalId,
        body: Body,
        source: Source,
        place: Place,
        previous: Option<RuleId>,
    ) -> RuleId {
        let id = RuleId(self.entries.len());
        let link = match previous {
            Some(previous) => &mut self.entries[previous.0].next,
            None => &mut self.heads[head.index()].first_rule,
        };
        let next = link.replace(id);
        *self.copies.entry((head, body.clone())).or_default() += 1;
        self.entries.push(Entry {
            head,
            body,
            lifetime: Lifetime {
                source,
                removed_by: None,
            },
            place,
            next,
        });
        id
    }

    fn cross_out(&mut self, id: RuleId, by_move: usize) {
        self.entries[id.0].lifetime.removed_by = Some(by_move);
        self.count_one_copy_less(id);
    }

    fn count_one_copy_less(&mut self, id: RuleId) {
        let key = (self.head(id), self.body(id).clone());
        if let Some(count @ 2..) = self.copies.remove(&key) {
            self.copies.insert(key, count - 1);
        }
    }

    pub fn checkpoint(&self) -> Checkpoint {
        Checkpoint {
            moves: self.moves.len(),
            entries: self.entries.len(),
            heads: self.heads.len(),
            symbols_written: self.symbols_written,
        }
    }

    pub fn symbols_written_since(&self, checkpoint: Checkpoint) -> usize {
        self.symbols_written - checkpoint.symbols_written
    }

    /// Takes back the moves since a checkpoint. They must have changed only `head` and new helpers.
    pub fn rewind(&mut self, to: Checkpoint, head: NonterminalId) {
        for newer in (to.entries..self.entries.len()).map(RuleId) {
            if self.is_present(newer) {
                self.count_one_copy_less(newer);
            }
        }
        self.restore_rules(to, head);
        for helper in self.heads.split_off(to.heads) {
            self.namer
                .release(&helper.name, &self.heads[helper.origin.index()].name);
        }
        self.entries.truncate(to.entries);
        self.moves.truncate(to.moves);
        self.symbols_written = to.symbols_written;
    }

    /// Links the older rules of a head to each other again, and brings back those removed since the
    /// checkpoint.
    fn restore_rules(&mut self, to: Checkpoint, head: NonterminalId) {
        let older: Vec<RuleId> = self
            .entries_of(head)
            .filter(|id| id.0 < to.entries)
            .collect();
        for (index, id) in older.iter().enumerate() {
            let entry = &mut self.entries[id.0];
            entry.next = older.get(index + 1).copied();
            if entry.lifetime.removed_by.is_some_and(|by| by >= to.moves) {
                entry.lifetime.removed_by = None;
                *self.copies.entry((head, entry.body.clone())).or_default() += 1;
            }
        }
    }

    /// The finished stage. Every nonterminal in a body must still have a rule.
    pub fn finish(mut self, step: Step, reason: Reason, requested: usize) -> Result<Stage, Cause> {
        let history = self.history();
        let before = self.before.clone();
        let after = if self.moves.is_empty() {
            before.clone()
        } else {
            Arc::new(self.build_grammar(&history)?)
        };
        let Self {
            moves,
            notes,
            order,
            ..
        } = self;
        Ok(Stage {
            step,
            requested,
            reason,
            before,
            after,
            moves,
            notes,
            order,
            history,
        })
    }

    /// Every rule, present or removed, in the order in which rules are listed.
    fn history(&self) -> Vec<Lifetime> {
        let mut entries: Vec<&Entry> = self
            .heads()
            .flat_map(|head| self.entries_of(head))
            .map(|id| &self.entries[id.0])
            .collect();
        // The sort is stable, so the rules of one head in one place keep their order.
        entries.sort_by_key(|entry| (entry.place, entry.head));
        entries.iter().map(|entry| entry.lifetime).collect()
    }

    fn build_grammar(&mut self, history: &[Lifetime]) -> Result<Grammar, Stopped> {
        let present = history
            .iter()
            .filter(|lifetime| lifetime.removed_by.is_none());
        let mut draft = Draft {
            start: Some(self.name(self.start)),
            rules: present
                .map(|lifetime| lifetime.rule(self.before, &self.moves))
                .collect(),
            declarations: self.before.declarations().clone(),
            is_start_closed: self.before.is_start_closed() && self.start == self.before.start(),
        };
        self.notes.extend(meaning::drop_what_broke(
            self.before,
            &self.moves,
            &mut draft,
        ));
        draft.build(self.budget).map_err(|error| match error {
            BuildError::Stopped(stopped) => stopped,
            other => unreachable!("a move left no grammar: {other}"),
        })
    }
}
