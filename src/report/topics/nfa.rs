//! All LR(0) items, the NFA over them, and its subset construction.

use std::io;
use std::sync::Arc;

use parsewalk::budget::{Budget, Limit};
use parsewalk::grammar::{ProductionId, Symbol};
use parsewalk::lr::{Automaton, StateId};
use parsewalk::viable::{ItemId, ItemNfa};
use serde_json::json;

use super::{Answer, Chapter, Page, Place, Refusal, Request, Takes, Topic, Walk, Worksheet};
use crate::report::analysis::Analysis;
use crate::report::doc::{Arrow, Column, Graph, Rows, Table};
use crate::report::json::Object;
use crate::report::names::say;
use crate::report::text::{Text, text};
use crate::report::why::Reason;
use crate::report::words::{Phrase, all_of, msg};

pub const TOPIC: Topic = Topic {
    key: "nfa",
    name: Phrase("nfa-name"),
    summary: Phrase("nfa-summary"),
    chapter: Chapter::Lr,
    takes: Takes::Nothing,
    example: "prefixes",
    work_out,
};

const ITEMS_PAGE: usize = 0;
/// A reason lists so many items.
const MOST_LISTED: usize = 12;

struct Sheet {
    analysis: Arc<Analysis>,
    nfa: ItemNfa,
    dfa: Automaton,
}

fn work_out(
    Request { analysis, .. }: Request,
    budget: &Budget,
) -> Result<Box<dyn Worksheet>, Refusal> {
    let grammar = &*analysis.grammar;
    // Each item is written with its whole body, and with all its ε edges.
    let bodies = grammar
        .all_productions()
        .map(|id| grammar[id].body.len().saturating_pow(2));
    let edges = grammar
        .nonterminals()
        .map(|id| grammar.uses_of(id).len() * grammar.productions_of(id).len());
    budget.check(
        Limit::Entries,
        bodies.chain(edges).fold(0, usize::saturating_add),
    )?;
    let (nfa, dfa) = (ItemNfa::new(grammar), Automaton::lr0(grammar, budget)?);
    Ok(Box::new(Sheet { analysis, nfa, dfa }))
}

/// The textbooks count items from 1.
fn number(state: ItemId) -> usize {
    state.index() + 1
}

fn numbers(states: impl IntoIterator<Item = ItemId>) -> Text {
    Text::join(states.into_iter().map(|state| number(state).into()), ", ")
}

impl Sheet {
    fn kind(&self, state: ItemId) -> Text {
        let item = self.nfa.item(state);
        match self.analysis.grammar.after_dot(item) {
            Some(Symbol::Terminal(_)) => msg!("nfa-kind-shift"),
            Some(Symbol::Nonterminal(_)) => msg!("nfa-kind-goto"),
            None if item.production == ProductionId::START => msg!("nfa-kind-accept"),
            None => msg!("nfa-kind-reduce"),
        }
    }

    fn item_row(&self, state: ItemId) -> Vec<Text> {
        let (names, grammar) = (self.analysis.names(), &self.analysis.grammar);
        let edge = self
            .nfa
            .symbol_edge(grammar, state)
            .map(|(on, to)| say!(names, "{} ⇒ {}", on, number(to)));
        let empty_edges = numbers(self.nfa.empty_edges(grammar, state));
        vec![
            number(state).into(),
            names.of(self.nfa.item(state)),
            self.kind(state),
            edge.unwrap_or_default(),
            empty_edges,
        ]
    }

    fn subset(&self, state: StateId) -> Vec<ItemId> {
        let closure = self.dfa.closure(&self.analysis.grammar, state);
        let mut subset: Vec<ItemId> = closure
            .iter()
            .map(|entry| self.nfa.state(entry.item))
            .collect();
        subset.sort();
        subset
    }

    fn subset_row(&self, state: StateId) -> Vec<Text> {
        let (names, mut edges) = (self.analysis.names(), self.dfa.transitions(state).to_vec());
        edges.sort_by_key(|&(_, to)| to);
        let edges = Text::join(
            edges
                .into_iter()
                .map(|(on, to)| say!(names, "{} ⇒ {}", on, to)),
            "   ",
        );
        vec![
            state.into(),
            text!("{ {} }", numbers(self.subset(state))),
            edges,
        ]
    }

    fn why_item(&self, state: ItemId) -> Text {
        let (names, grammar, item) = (
            self.analysis.names(),
            &self.analysis.grammar,
            self.nfa.item(state),
        );
        match self.nfa.symbol_edge(grammar, state) {
            Some((on @ Symbol::Terminal(_), to)) => {
                msg!(names; "nfa-why-shift", on, to = number(to), item = item.advanced())
            }
            Some((on, to)) => {
                let fresh = all_of(
                    self.nfa
                        .empty_edges(grammar, state)
                        .map(|to| number(to).into()),
                    MOST_LISTED,
                );
                msg!(names; "nfa-why-goto", on, to = number(to), fresh)
            }
            None if item.production == ProductionId::START => msg!("nfa-why-accept"),
            None => msg!(names; "nfa-why-reduce", production = item.production),
        }
    }

    fn why_subset(&self, state: StateId) -> Text {
        let grammar = &self.analysis.grammar;
        let Some((from, on)) = self
            .dfa
            .parent(state)
            .zip(self.dfa.entered_on(grammar, state))
        else {
            return msg!("nfa-why-first-subset");
        };
        let moved = all_of(
            self.dfa
                .kernel(state)
                .iter()
                .map(|&item| number(self.nfa.state(item)).into()),
            MOST_LISTED,
        );
        msg!(self.analysis.names(); "nfa-why-subset", from, on, moved, state)
    }
}

impl Worksheet for Sheet {
    fn answer(&self) -> Answer {
        Answer::Yes
    }

    fn verdict(&self) -> Text {
        msg!(
            "nfa-verdict",
            items = self.nfa.states().len(),
            states = self.dfa.states().len()
        )
    }

    fn pages(&self) -> Vec<Page<'_>> {
        let titles = [
            msg!("nfa-column-item"),
            msg!("nfa-column-kind"),
            msg!("nfa-column-edge"),
            msg!("nfa-column-empty-edges"),
        ];
        let items = Table {
            columns: [Column::right(msg!("nfa-column-number"))]
                .into_iter()
                .chain(titles.map(Column::left))
                .collect(),
            rows: Rows::new(self.nfa.states().len(), |row| {
                self.item_row(ItemId::new(row))
            }),
        };
        let subsets = Table {
            columns: [
                msg!("topic-column-state"),
                msg!("nfa-column-items"),
                msg!("nfa-column-edges"),
            ]
            .map(Column::left)
            .into(),
            rows: Rows::new(self.dfa.states().len(), |row| {
                self.subset_row(StateId::new(row))
            }),
        };
        vec![
            Page {
                title: msg!("nfa-page-items"),
                table: items,
                walk: Walk::Rows,
            },
            Page {
                title: msg!("nfa-page-subsets"),
                table: subsets,
                walk: Walk::Rows,
            },
        ]
    }

    fn why(&self, at: Place) -> Vec<Reason> {
        let why = if at.page == ITEMS_PAGE {
            self.why_item(ItemId::new(at.row))
        } else {
            self.why_subset(StateId::new(at.row))
        };
        vec![why.into()]
    }

    fn graph(&self) -> Option<Graph> {
        let (names, grammar) = (self.analysis.names(), &self.analysis.grammar);
        let arrows = |from: ItemId| {
            let on_symbol = self
                .nfa
                .symbol_edge(grammar, from)
                .map(|(on, to)| (names.of(on), to));
            let edges = on_symbol.into_iter().chain(
                self.nfa
                    .empty_edges(grammar, from)
                    .map(|to| ("ε".into(), to)),
            );
            edges.map(move |(label, to)| Arrow {
                from: from.index(),
                label,
                to: to.index(),
            })
        };
        Some(Graph {
            boxes: self
                .nfa
                .states()
                .map(|state| vec![number(state).into(), names.of(self.nfa.item(state))])
                .collect(),
            arrows: self.nfa.states().flat_map(arrows).collect(),
        })
    }

    fn json(&self, json: &mut Object) -> io::Result<()> {
        let grammar = &*self.analysis.grammar;
        let item = |state| {
            let (item, edge) = (self.nfa.item(state), self.nfa.symbol_edge(grammar, state));
            json!({
                "number": number(state),
                "production": item.production.index(),
                "dot": item.dot(),
                "edge": edge.map(|(on, to)| json!({"symbol": grammar.name(on), "to": number(to)})),
                "empty_edges": Vec::from_iter(self.nfa.empty_edges(grammar, state).map(number)),
            })
        };
        json.list("items", self.nfa.states().map(item))?;
        json.list(
            "subsets",
            self.dfa
                .states()
                .map(|state| Vec::from_iter(self.subset(state).into_iter().map(number))),
        )
    }
}
