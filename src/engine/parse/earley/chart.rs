//! The Earley sets, with links from which the forest is read.
//!
//! ε rules are stepped over as in Aycock and Horspool, "Practical Earley Parsing" (2002). Right
//! recursion is linear by Leo, "A General Context-Free Parsing Algorithm Running in Linear Time on
//! Every LR(k) Grammar Without Using Lookahead" (1991).

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::forest::{Packed, PartId, Way};
use crate::budget::{Budget, Limit, Stopped};
use crate::engine::sets::productive_witnesses;
use crate::grammar::{Grammar, Item, NonterminalId, ProductionId, Symbol, TerminalId};
use crate::sets::{Sets, TerminalSet};

const NO_LINK: u32 = u32::MAX;

/// An Earley item.
#[derive(Clone, Copy)]
struct Entry {
    item: Item,
    origin: u32,
    /// What stands before the dot.
    part: Option<PartId>,
}

/// A nonterminal, and the set in which it began.
type Begun = (NonterminalId, u32);

#[derive(Clone, Copy)]
enum Link {
    Way(Way),
    /// A nonterminal from which Leo's shortcut led here. The parts between are made when needed.
    Shortcut(Begun, PartId),
}

enum Task {
    Visit(Entry),
    Complete(Begun, PartId),
}

pub(super) struct Chart<'a> {
    grammar: &'a Grammar,
    sets: &'a Sets,
    budget: &'a Budget,
    /// Which productions derive a sentence. Without the others, an error is found at once.
    usable: Vec<bool>,
    steps: usize,
    /// For each part, its latest link.
    parts: Vec<u32>,
    /// Each link with the one before it.
    links: Vec<(Link, u32)>,
    /// The items with the dot before a nonterminal, set by set. A finished set is sorted by it.
    waiting: Vec<(NonterminalId, Entry)>,
    /// The runs of `waiting` that want one nonterminal. Searching these spares searching a large set.
    runs: Vec<(NonterminalId, Range<u32>)>,
    /// Where each set begins in `runs`.
    starts: Vec<usize>,
    /// Where the chain of completions from an entry of `waiting` ends.
    tops: FxHashMap<u32, Begun>,
    /// For each nonterminal, the last set in which it was predicted.
    predicted: Vec<Option<u32>>,
    // The rest is about the current set.
    position: u32,
    tasks: Vec<Task>,
    items: FxHashMap<(Item, u32), PartId>,
    finished: FxHashMap<Begun, PartId>,
    scanned: Vec<Entry>,
    expected: TerminalSet,
}

impl<'a> Chart<'a> {
    pub fn new(grammar: &'a Grammar, sets: &'a Sets, budget: &'a Budget) -> Self {
        let productive = productive_witnesses(grammar);
        let derives = |symbol: &Symbol| symbol.nonterminal().is_none_or(|id| productive[id.index()].is_some());
        Self {
            grammar,
            sets,
            budget,
            usable: grammar.all_productions().map(|id| grammar[id].body.iter().all(derives)).collect(),
            steps: 0,
            parts: Vec::new(),
            links: Vec::new(),
            waiting: Vec::new(),
            runs: Vec::new(),
            starts: vec![0],
            tops: FxHashMap::default(),
            predicted: vec![None; grammar.nonterminal_slots()],
            position: 0,
            tasks: Vec::new(),
            items: FxHashMap::default(),
            finished: FxHashMap::default(),
            scanned: Vec::new(),
            expected: TerminalSet::new(grammar),
        }
    }

    /// Fills one set, and tells whether the token after it (`None` at the end) can stand there.
    pub fn fill_next_set(&mut self, token: Option<TerminalId>) -> Result<bool, Stopped> {
        self.position = self.starts.len() as u32 - 1;
        // Clearing would cost as much as the largest set so far, each time.
        self.items.shrink_to(2 * self.items.len());
        self.finished.shrink_to(2 * self.finished.len());
        self.items.clear();
        self.finished.clear();
        self.expected.clear();
        if self.position == 0 {
            self.predict(self.grammar.augmented_start());
        }
        for entry in std::mem::take(&mut self.scanned) {
            self.advance(entry, None);
        }
        while let Some(task) = self.tasks.pop() {
            match task {
                Task::Visit(entry) => self.visit(entry, token),
                Task::Complete(begun, part) => self.complete(begun, part),
            }
            self.budget.check(Limit::Earley, self.steps)?;
        }
        self.index_waiting();
        Ok(if token.is_some() { !self.scanned.is_empty() } else { self.root().is_some() })
    }

    fn index_waiting(&mut self) {
        let mut start = self.runs.last().map_or(0, |(_, run)| run.end);
        let set = &mut self.waiting[start as usize..];
        set.sort_by_key(|&(wanted, _)| wanted);
        for run in set.chunk_by(|one, other| one.0 == other.0) {
            self.runs.push((run[0].0, start..start + run.len() as u32));
            start += run.len() as u32;
        }
        self.starts.push(self.runs.len());
    }

    /// What can follow the current set.
    pub fn expected(mut self) -> TerminalSet {
        if self.root().is_some() {
            self.expected.insert(self.grammar.end_marker());
        }
        self.expected
    }

    fn root(&self) -> Option<PartId> {
        self.finished.get(&(self.grammar.augmented_start(), 0)).copied()
    }

    fn predict(&mut self, wanted: NonterminalId) {
        if self.predicted[wanted.index()].replace(self.position) == Some(self.position) {
            return;
        }
        for &production in self.grammar.productions_of(wanted) {
            self.steps += 1;
            if self.usable[production.index()] {
                self.tasks.push(Task::Visit(Entry {
                    item: Item::new(production, 0),
                    origin: self.position,
                    part: None,
                }));
            }
        }
    }

    fn visit(&mut self, entry: Entry, token: Option<TerminalId>) {
        match self.grammar.after_dot(entry.item) {
            Some(Symbol::Terminal(terminal)) => {
                self.expected.insert(terminal);
                if token == Some(terminal) {
                    self.scanned.push(entry);
                }
            }
            Some(Symbol::Nonterminal(wanted)) => {
                self.waiting.push((wanted, entry));
                self.predict(wanted);
                if self.sets.nullable(wanted) {
                    let empty = self.finish((wanted, self.position));
                    self.advance(entry, Some(empty));
                }
            }
            None => {
                let production = entry.item.production;
                let part = self.finish((self.grammar[production].head, entry.origin));
                self.link(part, Link::Way(Way { production: Some(production), before: None, last: None }));
            }
        }
    }

    /// Moves a dot over a token, or over the nonterminal `last`.
    fn advance(&mut self, entry: Entry, last: Option<PartId>) {
        let (item, origin) = (entry.item.advanced(), entry.origin);
        let production = self.grammar.after_dot(item).is_none().then_some(item.production);
        let part = if production.is_some() {
            self.finish((self.grammar[item.production].head, origin))
        } else if let Some(&part) = self.items.get(&(item, origin)) {
            part
        } else {
            let part = self.new_part();
            self.items.insert((item, origin), part);
            self.tasks.push(Task::Visit(Entry { item, origin, part: Some(part) }));
            part
        };
        self.link(part, Link::Way(Way { production, before: entry.part, last }));
    }

    /// The part for a nonterminal that ends here.
    fn finish(&mut self, begun: Begun) -> PartId {
        if let Some(&part) = self.finished.get(&begun) {
            return part;
        }
        let part = self.new_part();
        self.finished.insert(begun, part);
        if begun.1 < self.position {
            self.tasks.push(Task::Complete(begun, part));
        }
        part
    }

    fn complete(&mut self, begun: Begun, part: PartId) {
        if let Some(top) = self.top(begun) {
            let top = self.finish(top);
            self.link(top, Link::Shortcut(begun, part));
        } else {
            for index in self.waiting_for(begun) {
                self.advance(self.waiting[index].1, Some(part));
            }
        }
    }

    fn waiting_for(&self, (wanted, origin): Begun) -> Range<usize> {
        let runs = &self.runs[self.starts[origin as usize]..self.starts[origin as usize + 1]];
        let found = runs.binary_search_by_key(&wanted, |&(id, _)| id).map(|index| &runs[index].1);
        found.map_or(0..0, |run| run.start as usize..run.end as usize)
    }

    /// The only item that waits for a nonterminal, if that ends it: its index, and what it finishes.
    fn sole_parent(&self, begun: Begun) -> Option<(usize, Begun)> {
        let range = self.waiting_for(begun);
        let [(_, entry)] = self.waiting[range.clone()] else { return None };
        let above = (self.grammar[entry.item.production].head, entry.origin);
        self.grammar.beyond(entry.item).is_empty().then_some((range.start, above))
    }

    /// The end of the chain of sole parents. It has no loop, since something outside a loop
    /// would also wait for the member that was predicted first.
    fn top(&mut self, mut begun: Begun) -> Option<Begun> {
        let (mut chain, mut top) = (Vec::new(), None);
        while let Some((index, above)) = self.sole_parent(begun) {
            if let Some(&known) = self.tops.get(&(index as u32)) {
                top = Some(known);
                break;
            }
            chain.push(index as u32);
            (begun, top) = (above, Some(above));
        }
        let top = top?;
        self.tops.extend(chain.into_iter().map(|index| (index, top)));
        Some(top)
    }

    fn new_part(&mut self) -> PartId {
        self.parts.push(NO_LINK);
        PartId::new(self.parts.len() - 1)
    }

    fn link(&mut self, part: PartId, link: Link) {
        self.steps += 1;
        let before = std::mem::replace(&mut self.parts[part.index()], self.links.len() as u32);
        self.links.push((link, before));
    }

    fn links_of(&self, part: PartId) -> impl Iterator<Item = Link> {
        let at = |index: u32| self.links.get(index as usize);
        std::iter::successors(at(self.parts[part.index()]), move |&&(_, before)| at(before)).map(|&(link, _)| link)
    }

    /// Makes the parts that the shortcuts to `top` left out.
    fn unfold(&mut self, top: PartId) {
        let shortcut = |link| if let Link::Shortcut(begun, part) = link { Some((begun, part)) } else { None };
        let mut pending: Vec<(Begun, PartId)> = self.links_of(top).filter_map(shortcut).collect();
        let mut known: FxHashMap<Begun, PartId> = pending.iter().copied().collect();
        while let Some((begun, last)) = pending.pop() {
            let Some((index, above)) = self.sole_parent(begun) else { continue };
            let part = match self.sole_parent(above) {
                None => top,
                Some(_) => *known.entry(above).or_insert_with(|| {
                    let part = self.new_part();
                    pending.push((above, part));
                    part
                }),
            };
            let Entry { item, part: before, .. } = self.waiting[index].1;
            self.link(part, Link::Way(Way { production: Some(item.production), before, last: Some(last) }));
        }
    }

    /// The parts that some tree of the whole input uses, numbered anew from the root.
    pub fn into_packed(mut self) -> Result<Packed, Stopped> {
        let mut order = Vec::from_iter(self.root());
        let mut numbers: Vec<Option<PartId>> = Vec::new();
        let mut packed = Packed::default();
        while let Some(&part) = order.get(packed.len()) {
            self.unfold(part);
            self.budget.check(Limit::Earley, self.steps)?;
            numbers.resize(self.parts.len(), None);
            let mut renumber = |old: PartId| {
                *numbers[old.index()].get_or_insert_with(|| {
                    order.push(old);
                    PartId::new(order.len() - 1)
                })
            };
            packed.push(self.links_of(part).filter_map(|link| {
                let Link::Way(Way { production, before, last }) = link else { return None };
                let production =
                    production.filter(|&id| id != ProductionId::START || self.grammar.has_own_augmentation());
                Some(Way { production, before: before.map(&mut renumber), last: last.map(&mut renumber) })
            }));
        }
        Ok(packed)
    }
}
