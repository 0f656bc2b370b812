//! The CYK table of an input, and a tree that is read out of it.

use std::io;
use std::sync::Arc;

use parsewalk::budget::Budget;
use parsewalk::cyk::{self, Flaw, NormalForm, NotNormal, Part, Split, Way};
use parsewalk::grammar::{ProductionId, TerminalId};
use parsewalk::parse::{Order, Tree};
use parsewalk::transform::Step;

use super::tokens::{self, Scanned};
use super::{
    Answer, Aside, AsideContent, Chapter, Page, Place, Refusal, Request, Takes, Topic, Walk,
    Worksheet,
};
use crate::report::analysis::Analysis;
use crate::report::doc::{Block, Column, Rows, Table};
use crate::report::json::{self, Object};
use crate::report::names::{Names, say};
use crate::report::subject::{self, Format};
use crate::report::text::{Mark, Text, cut, text};
use crate::report::why::{Fact, Reason};
use crate::report::words::{Phrase, all_of, msg, sentences};
use crate::report::{listing, trees};

pub const TOPIC: Topic = Topic {
    key: "cyk",
    name: Phrase("cyk-name"),
    summary: Phrase("cyk-summary"),
    chapter: Chapter::Parsing,
    takes: Takes::Input,
    example: "cyk",
    work_out,
};

const METHOD: &str = "cyk";
const TABLE_PAGE: usize = 0;
/// A reason lists so many splits, productions or nonterminals.
const MOST_LISTED: usize = 12;
/// A long part of the input keeps so many tokens at each end.
const TOKENS_AT_ENDS: usize = 4;
/// A larger grammar is not listed beside the table.
const MOST_PRODUCTIONS_ASIDE: usize = 2000;

struct Sheet {
    analysis: Arc<Analysis>,
    text: Arc<str>,
    tokens: Vec<TerminalId>,
    table: cyk::Table,
    /// The row and the column of each cell, in the order in which they are filled.
    order: Vec<(usize, usize)>,
    /// If the input is accepted, a tree of it, and how each inner node was made.
    tree: Option<Tree>,
    ways: Vec<Way>,
    is_ambiguous: bool,
}

fn work_out(
    Request { analysis, text, .. }: Request,
    budget: &Budget,
) -> Result<Box<dyn Worksheet>, Refusal> {
    let (grammar, text) = (&*analysis.grammar, text.unwrap_or_default());
    let unsuited = |fault| Refusal::Unsuited {
        reason: why_not_normal(&analysis.names(), fault),
        step: Some(Step::Cnf),
    };
    let rules = NormalForm::of(grammar).map_err(unsuited)?;
    let tokens = match tokens::scan(&analysis, text.clone(), METHOD, budget)? {
        Scanned::Tokens(tokens) => tokens,
        Scanned::Strays(errors) => return Ok(errors),
    };
    let table = cyk::Table::new(rules, &tokens, budget)?;
    let order = table
        .parts()
        .map(|part| (tokens.len() - part.length, part.start))
        .collect();
    let (tree, ways, is_ambiguous) = (
        table.tree(grammar),
        table.ways_of_tree(grammar),
        table.is_ambiguous(grammar),
    );
    Ok(Box::new(Sheet {
        analysis,
        text,
        tokens,
        table,
        order,
        tree,
        ways,
        is_ambiguous,
    }))
}

fn why_not_normal(
    names: &Names,
    NotNormal {
        production, flaw, ..
    }: NotNormal,
) -> Text {
    let fault = match flaw {
        Flaw::Empty => msg!(names; "cyk-flaw-empty", production),
        Flaw::EmptyStartUsedIn(user) => msg!(names; "cyk-flaw-empty-start", production, user),
        Flaw::Unit => msg!(names; "cyk-flaw-unit", production),
        Flaw::TerminalInPair => msg!(names; "cyk-flaw-terminal-in-pair", production),
        Flaw::TooLong => msg!(names; "cyk-flaw-too-long", production),
    };
    sentences([msg!("cyk-needs-normal-form"), fault])
}

impl Sheet {
    /// The longest part is in the top row, as the books draw the triangle. A place on the right of
    /// the triangle stands for no part.
    fn part_at(&self, row: usize, column: usize) -> Option<Part> {
        (column <= row).then(|| Part {
            start: column,
            length: self.tokens.len() - row,
        })
    }

    fn spelled(&self, part: Part) -> Text {
        self.analysis
            .names()
            .shortened(&self.tokens[part.start..][..part.length], TOKENS_AT_ENDS)
    }

    fn cell(&self, part: Part, most: usize) -> Text {
        let (names, members) = (self.analysis.names(), self.table.cell(part));
        let shown = cut(members.iter().map(|&id| names.of(id)), most);
        if members.is_empty() {
            "∅".into()
        } else {
            text!("{{}}", Text::join(shown, ", "))
        }
    }

    fn triangle(&self) -> Table<'_> {
        let (names, size) = (self.analysis.names(), self.tokens.len());
        let headings = self
            .tokens
            .iter()
            .enumerate()
            .map(|(position, &token)| say!(names, "{}: {}", position + 1, token));
        let row = move |row: usize| {
            let cells = (0..size).map(|column| {
                self.part_at(row, column)
                    .map(|part| self.cell(part, usize::MAX))
            });
            [(size - row).into()]
                .into_iter()
                .chain(cells.map(Option::unwrap_or_default))
                .collect()
        };
        let columns = [Column::right(msg!("cyk-column-length"))]
            .into_iter()
            .chain(headings.map(Column::left));
        Table {
            columns: columns.collect(),
            rows: Rows::new(size, row),
        }
    }

    /// The productions that put something into a cell.
    fn productions_behind(&self, part: Part) -> Vec<ProductionId> {
        match part.length {
            1 => self.table.token_productions(part.start).collect(),
            _ => self
                .table
                .splits(part)
                .flat_map(|split| split.productions)
                .collect(),
        }
    }

    fn listed(&self, productions: &[ProductionId]) -> Text {
        all_of(
            productions.iter().map(|&id| self.analysis.names().of(id)),
            MOST_LISTED,
        )
    }

    fn why_cell(&self, part: Part) -> Vec<Reason> {
        let (first, last) = (part.start + 1, part.start + part.length);
        if part.length == 1 {
            let (token, productions) = (self.spelled(part), self.productions_behind(part));
            let text = msg!(
                "cyk-why-token",
                number = first,
                token,
                productions = self.listed(&productions)
            );
            return vec![Reason {
                text,
                rests_on: productions.first().copied().map(Fact::Production),
            }];
        }
        let mut splits: Vec<Split> = self.table.splits(part).collect();
        let count = splits.len();
        if count > MOST_LISTED {
            splits.retain(|split| !split.productions.is_empty());
        }
        let mut reasons = vec![msg!("cyk-why-part", first, last).into()];
        reasons.extend(
            splits
                .iter()
                .take(MOST_LISTED)
                .map(|split| self.why_split(split)),
        );
        let (unlisted, barren) = (
            splits.len().saturating_sub(MOST_LISTED),
            count - splits.len(),
        );
        reasons.extend((unlisted > 0).then(|| msg!("cyk-more-splits", count = unlisted).into()));
        reasons.extend((barren > 0).then(|| msg!("cyk-barren-splits", count = barren).into()));
        reasons
    }

    fn why_split(&self, split: &Split) -> Reason {
        let halves = text!(
            "{} · {}",
            self.spelled(split.left),
            self.spelled(split.right)
        );
        let [left, right] = [split.left, split.right].map(|half| self.cell(half, MOST_LISTED));
        match split.productions.first() {
            None => msg!("cyk-why-barren-split", halves, left, right).into(),
            Some(&first) => msg!(
                "cyk-why-split",
                halves,
                left,
                right,
                productions = self.listed(&split.productions)
            )
            .resting_on(Fact::Production(first)),
        }
    }

    fn way_row(&self, way: &Way) -> Vec<Text> {
        let derived = match way.halves {
            Some((left, right)) => text!("{} · {}", self.spelled(left), self.spelled(right)),
            None => self.spelled(way.part),
        };
        vec![self.analysis.names().of(way.production), derived]
    }

    fn why_way(&self, way: &Way) -> Reason {
        let (names, production) = (self.analysis.names(), way.production);
        let (head, body) = (
            names.grammar[production].head,
            &*names.grammar[production].body,
        );
        let words = match (way.halves, body) {
            (Some((left, right)), &[first, second]) => {
                let [whole, left, right] = [way.part, left, right].map(|part| self.spelled(part));
                msg!(names; "cyk-why-pair", head, whole, first, left, second, right)
            }
            _ => msg!(names; "cyk-why-leaf", head, whole = self.spelled(way.part), production),
        };
        words.resting_on(Fact::Production(production))
    }

    /// The productions, with those behind a cell marked.
    fn grammar_aside(&self, part: Option<Part>) -> Option<Aside<'_>> {
        let (names, used) = (
            self.analysis.names(),
            part.map(|part| self.productions_behind(part))
                .unwrap_or_default(),
        );
        let line = |id| match listing::numbered(&names, id) {
            line if used.contains(&id) => line.marked(Mark::Focus),
            line => line,
        };
        let lines = || AsideContent::Lines(names.grammar.productions().map(line).collect());
        let is_small = names.grammar.productions().len() <= MOST_PRODUCTIONS_ASIDE;
        is_small.then(|| Aside {
            title: msg!("cyk-grammar"),
            content: lines(),
        })
    }
}

impl Worksheet for Sheet {
    fn answer(&self) -> Answer {
        self.tree.is_some().into()
    }

    fn verdict(&self) -> Text {
        let (names, start) = (self.analysis.names(), self.analysis.grammar.start());
        let outcome = match (self.answer(), self.tokens.is_empty()) {
            (Answer::Yes, false) => msg!(names; "cyk-accepted", start),
            (Answer::No, false) => msg!(names; "cyk-rejected", start),
            (Answer::Yes, true) => msg!(names; "cyk-accepted-empty", start),
            (Answer::No, true) => msg!(names; "cyk-rejected-empty", start),
        };
        sentences(
            [outcome]
                .into_iter()
                .chain(self.is_ambiguous.then(|| msg!("cyk-ambiguous"))),
        )
    }

    fn pages(&self) -> Vec<Page<'_>> {
        let order = Rows::new(self.order.len(), |index| self.order[index]);
        let mut pages = vec![Page {
            title: msg!("cyk-page-table"),
            table: self.triangle(),
            walk: Walk::Cells(order),
        }];
        if self.tree.is_some() {
            let columns = [msg!("cyk-column-production"), msg!("cyk-column-tokens")]
                .map(Column::left)
                .into();
            let rows = Rows::new(self.ways.len(), |row| self.way_row(&self.ways[row]));
            pages.push(Page {
                title: msg!("cyk-page-tree"),
                table: Table { columns, rows },
                walk: Walk::Rows,
            });
        }
        pages
    }

    fn why(&self, at: Place) -> Vec<Reason> {
        if at.page != TABLE_PAGE {
            return vec![self.why_way(&self.ways[at.row])];
        }
        let (length, first) = (self.tokens.len() - at.row, at.column + 1);
        let outside = || vec![msg!("cyk-why-no-cell", length, first).into()];
        self.part_at(at.row, at.column)
            .map_or_else(outside, |part| self.why_cell(part))
    }

    fn aside(&self, at: Place) -> Option<Aside<'_>> {
        if at.page == TABLE_PAGE {
            return self.grammar_aside(self.part_at(at.row, at.column));
        }
        let tree = self.tree.as_ref()?;
        let mut inner = tree
            .walk(Order::Leftmost)
            .map(|(node, _)| node)
            .filter(|&it| tree[it].production().is_some());
        let figure = trees::figure(&self.analysis.names(), tree, inner.nth(at.row));
        Some(Aside {
            title: msg!("parsed-tree-title"),
            content: AsideContent::Tree(figure),
        })
    }

    fn blocks(&self) -> Vec<Block<'_>> {
        let mut blocks = Vec::new();
        if !self.tokens.is_empty() {
            blocks.extend([
                Block::Paragraph(msg!("cyk-legend")),
                Block::Table(self.triangle()),
            ]);
        }
        let figure = self
            .tree
            .iter()
            .map(|tree| trees::figure(&self.analysis.names(), tree, None));
        blocks.extend(figure.map(|figure| Block::Trees(vec![(msg!("parsed-tree-title"), figure)])));
        blocks.push(Block::Paragraph(self.verdict().marked(Mark::Strong)));
        blocks
    }

    fn formats(&self) -> &'static [Format] {
        subject::TABLE_AND_TREE
    }

    fn json(&self, json: &mut Object) -> io::Result<()> {
        let (grammar, size) = (&*self.analysis.grammar, self.tokens.len());
        tokens::json_head(json, grammar, METHOD, &self.tokens, self.answer())?;
        let cell = |part| Vec::from_iter(self.table.cell(part).iter().map(|&id| grammar.name(id)));
        let row =
            |length| Vec::from_iter((0..=size - length).map(|start| cell(Part { start, length })));
        json.list("table", (1..=size).map(row))?;
        // Only the leaves here need the text of each token.
        let input = self
            .analysis
            .lexer()
            .ok()
            .and_then(|lexer| lexer.scan(&self.text, &Budget::default()).ok());
        let text = |position| Some(&self.text[input.as_ref()?.span(position).range()]);
        match &self.tree {
            Some(tree) => json::tree(json.key("tree")?, grammar, tree, text, None)?,
            None => json.field("tree", ())?,
        }
        json.field("ambiguous", self.is_ambiguous)?;
        json.field("errors", serde_json::json!([]))
    }
}
