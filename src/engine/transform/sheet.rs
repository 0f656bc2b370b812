//! The rules of one stage while it is worked out. Every change goes through a recorded move.

use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::naming::Namer;
use super::stage::Life;
use super::{Cause, Move, MoveKind, Note, Reason, Stage, Step, meaning};
use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{BuildError, Draft, Grammar, Name, NonterminalId, Rule, Symbol, Word};

pub(super) type Body = Rc<[Symbol]>;

/// A rule on the sheet. It stays valid after the rule is removed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct RuleId(usize);

struct Entry {
    head: NonterminalId,
    body: Body,
    life: Life,
    /// The number of the written production that it stands with on the page.
    place: usize,
    /// The next rule of the same head, standing or not.
    next: Option<RuleId>,
}

struct Head {
    name: Name,
    /// The written nonterminal that it was made for; itself if it was written.
    origin: NonterminalId,
    /// Where on the page its rules end.
    place: usize,
    first: Option<RuleId>,
}

/// Where on the page a new nonterminal goes, if not after the one that it was made for.
pub(super) enum Place {
    Top,
    Bottom,
}

/// A state of the sheet to go back to.
#[derive(Clone, Copy)]
pub(super) struct Checkpoint {
    moves: usize,
    entries: usize,
    heads: usize,
    written: usize,
}

/// Symbols have the ids of the grammar before; new nonterminals are numbered after its own.
pub(super) struct Sheet<'a> {
    pub before: &'a Arc<Grammar>,
    pub budget: &'a Budget,
    pub start: NonterminalId,
    pub namer: Namer,
    pub notes: Vec<Note>,
    pub order: Vec<Name>,
    heads: Vec<Head>,
    entries: Vec<Entry>,
    /// How often each rule stands. Only a written one can stand twice.
    standing: FxHashMap<(NonterminalId, Body), usize>,
    moves: Vec<Move>,
    written: usize,
}

impl<'a> Sheet<'a> {
    pub fn new(before: &'a Arc<Grammar>, budget: &'a Budget) -> Self {
        let head = |id| Head { name: before.name(id).into(), origin: id, place: 0, first: None };
        let mut sheet = Self {
            before,
            budget,
            start: before.start(),
            namer: Namer::new(before),
            notes: Vec::new(),
            order: Vec::new(),
            heads: before.nonterminals().map(head).collect(),
            entries: Vec::new(),
            standing: FxHashMap::default(),
            moves: Vec::new(),
            written: 0,
        };
        for head in before.nonterminals() {
            let mut last = None;
            for &id in before.productions_of(head) {
                sheet.heads[head.index()].place = id.index() + 1;
                let life = Life { born: 0, died: Life::FOR_EVER, index: id.index() };
                last = Some(sheet.insert(head, before[id].body[..].into(), life, id.index() + 1, last));
            }
        }
        sheet
    }

    /// The nonterminals so far, also those that have lost their rules.
    pub fn heads(&self) -> impl ExactSizeIterator<Item = NonterminalId> + use<> {
        (0..self.heads.len()).map(NonterminalId::new)
    }

    /// The standing rules of a nonterminal, in order.
    pub fn rules_of(&self, head: NonterminalId) -> impl Iterator<Item = RuleId> {
        self.ever_of(head).filter(|&id| self.stands(id))
    }

    pub fn bodies_of(&self, head: NonterminalId) -> impl Iterator<Item = &Body> {
        self.rules_of(head).map(|id| self.body(id))
    }

    /// The standing rules, head by head.
    pub fn rules(&self) -> Vec<RuleId> {
        self.heads().flat_map(|head| self.rules_of(head)).collect()
    }

    fn ever_of(&self, head: NonterminalId) -> impl Iterator<Item = RuleId> {
        std::iter::successors(self.heads[head.index()].first, |id| self.entries[id.0].next)
    }

    pub fn stands(&self, id: RuleId) -> bool {
        self.entries[id.0].life.died == Life::FOR_EVER
    }

    pub fn head(&self, id: RuleId) -> NonterminalId {
        self.entries[id.0].head
    }

    pub fn body(&self, id: RuleId) -> &Body {
        &self.entries[id.0].body
    }

    pub fn rule(&self, id: RuleId) -> Rule {
        self.entries[id.0].life.rule(self.before, &self.moves)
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

    /// A new nonterminal that is named after another, and stands after it.
    pub fn helper(&mut self, of: NonterminalId) -> NonterminalId {
        let origin = self.origin(of);
        let Head { name, place, .. } = &self.heads[origin.index()];
        self.heads.push(Head { name: self.namer.primed(name), origin, place: *place, first: None });
        NonterminalId::new(self.heads.len() - 1)
    }

    /// A new nonterminal with a name from [`namer`](Self::namer).
    pub fn declare(&mut self, name: Name, place: Place) -> NonterminalId {
        let id = NonterminalId::new(self.heads.len());
        let place = match place {
            Place::Top => 0,
            Place::Bottom => usize::MAX,
        };
        self.heads.push(Head { name, origin: id, place, first: None });
        id
    }

    /// Counts symbols against the limit on growth.
    pub fn spend(&mut self, symbols: usize) -> Result<(), Stopped> {
        self.written += symbols;
        self.budget.check(Limit::Growth, self.written)
    }

    /// Makes a move that only removes rules.
    pub fn remove(&mut self, kind: MoveKind, removed: &[RuleId]) -> Result<(), Stopped> {
        self.apply(kind, None, removed, []).map(drop)
    }

    /// Makes a move that puts other bodies in the place of one rule.
    pub fn replace(
        &mut self,
        kind: MoveKind,
        rule: RuleId,
        bodies: impl IntoIterator<Item = Vec<Symbol>>,
    ) -> Result<Vec<RuleId>, Stopped> {
        let head = self.head(rule);
        self.apply(kind, Some(rule), &[rule], bodies.into_iter().map(|body| (head, body)))
    }

    /// Makes a move that replaces the first symbol of a rule by each of its bodies.
    pub fn substitute(&mut self, kind: MoveKind, rule: RuleId, first: NonterminalId) -> Result<Vec<RuleId>, Stopped> {
        let (body, starts) = (self.body(rule).clone(), Vec::from_iter(self.bodies_of(first).cloned()));
        self.replace(kind, rule, starts.iter().map(|start| [start, &body[1..]].concat()))
    }

    /// Makes a move, unless it changes nothing, and returns the rules that it added. They follow
    /// the rule `at` if they have its head; any other head is new, and its rules come together.
    pub fn apply(
        &mut self,
        kind: MoveKind,
        at: Option<RuleId>,
        removed: &[RuleId],
        added: impl IntoIterator<Item = (NonterminalId, Vec<Symbol>)>,
    ) -> Result<Vec<RuleId>, Stopped> {
        self.budget.go_on()?;
        let now = self.moves.len() + 1;
        let mut made = Move { kind, removed: removed.iter().map(|&id| self.rule(id)).collect(), added: Vec::new() };
        for &id in removed {
            self.end(id, now);
        }
        let (mut ids, mut last) = (Vec::new(), at);
        for (head, body) in added {
            self.spend(body.len() + 1)?;
            let key = (head, Body::from(body));
            if self.standing.contains_key(&key) {
                continue;
            }
            let after = [last, at].into_iter().flatten().find(|&id| self.head(id) == head);
            let place = after.map_or(self.heads[head.index()].place, |id| self.entries[id.0].place);
            made.added.push(Rule::new(self.name(head), self.words(&key.1)));
            let life = Life { born: now, died: Life::FOR_EVER, index: ids.len() };
            last = Some(self.insert(head, key.1, life, place, after));
            ids.extend(last);
            self.budget.check(Limit::Productions, self.standing.len())?;
        }
        if !(made.removed.is_empty() && made.added.is_empty()) {
            self.moves.push(made);
        }
        Ok(ids)
    }

    fn insert(&mut self, head: NonterminalId, body: Body, life: Life, place: usize, after: Option<RuleId>) -> RuleId {
        let id = RuleId(self.entries.len());
        let link = match after {
            Some(after) => &mut self.entries[after.0].next,
            None => &mut self.heads[head.index()].first,
        };
        let next = link.replace(id);
        *self.standing.entry((head, body.clone())).or_default() += 1;
        self.entries.push(Entry { head, body, life, place, next });
        id
    }

    fn end(&mut self, id: RuleId, when: usize) {
        let entry = &mut self.entries[id.0];
        entry.life.died = when;
        let key = (entry.head, entry.body.clone());
        if let Some(count @ 2..) = self.standing.remove(&key) {
            self.standing.insert(key, count - 1);
        }
    }

    pub fn checkpoint(&self) -> Checkpoint {
        Checkpoint {
            moves: self.moves.len(),
            entries: self.entries.len(),
            heads: self.heads.len(),
            written: self.written,
        }
    }

    pub fn written_since(&self, checkpoint: Checkpoint) -> usize {
        self.written - checkpoint.written
    }

    /// Takes back the moves since a checkpoint, which changed only `head` and new helpers.
    pub fn rewind(&mut self, to: Checkpoint, head: NonterminalId) {
        let older = Vec::from_iter(self.ever_of(head).filter(|id| id.0 < to.entries));
        for id in (to.entries..self.entries.len()).map(RuleId) {
            if self.stands(id) {
                self.end(id, 0);
            }
        }
        for (index, id) in older.iter().enumerate() {
            let entry = &mut self.entries[id.0];
            entry.next = older.get(index + 1).copied();
            if (to.moves + 1..Life::FOR_EVER).contains(&entry.life.died) {
                entry.life.died = Life::FOR_EVER;
                *self.standing.entry((head, entry.body.clone())).or_default() += 1;
            }
        }
        for helper in self.heads.split_off(to.heads) {
            self.namer.release(&helper.name, &self.heads[helper.origin.index()].name);
        }
        self.entries.truncate(to.entries);
        self.moves.truncate(to.moves);
        self.written = to.written;
    }

    /// The finished stage. Every nonterminal in a body must still have a rule.
    pub fn finish(mut self, step: Step, reason: Reason, requested: usize) -> Result<Stage, Cause> {
        let mut page: Vec<&Entry> =
            self.heads().flat_map(|head| self.ever_of(head)).map(|id| &self.entries[id.0]).collect();
        page.sort_by_key(|entry| (entry.place, entry.head));
        let history: Vec<Life> = page.iter().map(|entry| entry.life).collect();
        let mut after = self.before.clone();
        if !self.moves.is_empty() {
            let standing = history.iter().filter(|life| life.died == Life::FOR_EVER);
            let mut draft = Draft {
                start: Some(self.name(self.start)),
                rules: standing.map(|life| life.rule(self.before, &self.moves)).collect(),
                declarations: self.before.declarations().clone(),
                is_start_closed: self.before.is_start_closed() && self.start == self.before.start(),
            };
            self.notes.extend(meaning::drop_what_broke(self.before, &self.moves, &mut draft));
            after = Arc::new(draft.build(self.budget).map_err(|error| match error {
                BuildError::Stopped(stopped) => Cause::Stopped(stopped),
                other => unreachable!("a move left no grammar: {other}"),
            })?);
        }
        let (before, Self { moves, notes, order, .. }) = (self.before.clone(), self);
        Ok(Stage { step, requested, reason, before, after, moves, notes, order, history })
    }
}
