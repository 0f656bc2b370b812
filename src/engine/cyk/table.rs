//! Filling the CYK table, from the shortest parts of the input to the whole, and reading a tree out
//! of it.
//!
//! - Basis: the cell of one token `a` holds each `A` with a production `A → a`.
//! - Induction: a longer part is split in two in each possible way. Its cell holds each `A` with a
//!   production `A → B C`, where `B` is in the cell of the left half and `C` is in the cell of the
//!   right half.
//!
//! ```text
//! a b b     a · b b     {A} and {B}     S → A B
//!           a b · b     {S} and {B}     no production
//! ```
//!
//! The time is cubic in the length of the input.

use super::normal_form::{NormalForm, Pair};
use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Grammar, NonterminalId, ProductionId, TerminalId};
use crate::parse::Tree;

/// Some tokens in a row, and so a cell of the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Part {
    /// The position of the first token, from 0.
    pub start: usize,
    /// How many tokens there are.
    pub length: usize,
}

impl Part {
    /// Each way to cut it in two, from the left.
    fn halves(self) -> impl Iterator<Item = (Part, Part)> {
        let Part { start, length } = self;
        (1..length).map(move |cut| {
            (
                Part { start, length: cut },
                Part {
                    start: start + cut,
                    length: length - cut,
                },
            )
        })
    }
}

/// One way to cut a part in two.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Split {
    /// The left half.
    pub left: Part,
    /// The right half.
    pub right: Part,
    /// The productions `A → B C` with `B` in the left half's cell and `C` in the right half's.
    /// There may be none.
    pub productions: Vec<ProductionId>,
}

/// The CYK table of one input.
#[derive(Clone, Debug)]
pub struct Table {
    rules: NormalForm,
    input: Vec<TerminalId>,
    /// `rows[length - 1][start]` is a cell, in the order of the nonterminals' ids.
    rows: Vec<Vec<Vec<NonterminalId>>>,
}

/// One way in which a nonterminal derives a part.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Way {
    /// The part.
    pub part: Part,
    /// The first production that is used. Its head is the nonterminal.
    pub production: ProductionId,
    /// What `B` and `C` derive, if the production is `A → B C`.
    pub halves: Option<(Part, Part)>,
}

impl Table {
    /// Fills the table of an input, given without the end marker. [`Limit::Search`] bounds the
    /// splits and the productions that are tried.
    pub fn new(rules: NormalForm, input: &[TerminalId], budget: &Budget) -> Result<Self, Stopped> {
        let mut table = Self {
            rules,
            input: input.to_vec(),
            rows: Vec::new(),
        };
        let mut tried = 0;
        for length in 1..=input.len() {
            budget.advance_to(length);
            let mut row = Vec::new();
            for start in 0..=input.len() - length {
                row.push(table.work_out(Part { start, length }, &mut tried));
                budget.check(Limit::Search, tried)?;
            }
            table.rows.push(row);
        }
        Ok(table)
    }

    /// The cell of a part, once those of all shorter parts are filled.
    fn work_out(&self, part: Part, tried: &mut usize) -> Vec<NonterminalId> {
        let mut heads: Vec<NonterminalId> =
            self.of_token(part).iter().map(|&(_, head)| head).collect();
        *tried += heads.len();
        for (left, right) in part.halves() {
            *tried += 1 + self
                .cell(left)
                .iter()
                .map(|&id| self.rules.beginning_with(id).len().max(1))
                .sum::<usize>();
            heads.extend(self.joining(left, right).map(|pair| pair.head));
        }
        heads.sort_unstable();
        heads.dedup();
        heads
    }

    /// The productions `A → a`, if the part is the one token `a`.
    fn of_token(&self, part: Part) -> &[(ProductionId, NonterminalId)] {
        self.input
            .get(part.start)
            .filter(|_| part.length == 1)
            .map_or(&[], |&token| self.rules.with_terminal(token))
    }

    /// The productions `A → B C` in which `B` derives `left` and `C` derives `right`.
    fn joining(&self, left: Part, right: Part) -> impl Iterator<Item = &Pair> {
        let candidates = self
            .cell(left)
            .iter()
            .flat_map(|&first| self.rules.beginning_with(first));
        candidates.filter(move |pair| self.cell(right).binary_search(&pair.second).is_ok())
    }

    /// The nonterminals that derive a part. An empty part, and one that goes past the input, have
    /// no cell and get none.
    pub fn cell(&self, part: Part) -> &[NonterminalId] {
        let row = part
            .length
            .checked_sub(1)
            .and_then(|index| self.rows.get(index));
        row.and_then(|row| row.get(part.start))
            .map_or(&[], Vec::as_slice)
    }

    /// All the cells, in the order in which they are filled.
    pub fn parts(&self) -> impl Iterator<Item = Part> + use<> {
        let tokens = self.input.len();
        (1..=tokens)
            .flat_map(move |length| (0..=tokens - length).map(move |start| Part { start, length }))
    }

    /// The whole input.
    pub fn whole(&self) -> Part {
        Part {
            start: 0,
            length: self.input.len(),
        }
    }

    /// Whether the input is a sentence. The empty input has no cells, and is one if the grammar has
    /// `S → ε`.
    pub fn accepted(&self) -> bool {
        !self.ways(self.rules.start, self.whole()).is_empty()
    }

    /// The productions `A → a` behind the cell of the token at a position.
    pub fn token_productions(&self, position: usize) -> impl Iterator<Item = ProductionId> {
        self.of_token(Part {
            start: position,
            length: 1,
        })
        .iter()
        .map(|&(production, _)| production)
    }

    /// The splits behind the cell of a longer part, from the left.
    pub fn splits(&self, part: Part) -> impl Iterator<Item = Split> {
        part.halves().map(|(left, right)| {
            let mut productions: Vec<ProductionId> = self
                .joining(left, right)
                .map(|pair| pair.production)
                .collect();
            productions.sort_unstable();
            Split {
                left,
                right,
                productions,
            }
        })
    }

    fn ways(&self, head: NonterminalId, part: Part) -> Vec<Way> {
        if part.length == 0 {
            return self
                .rules
                .empty
                .iter()
                .map(|&production| Way {
                    part,
                    production,
                    halves: None,
                })
                .collect();
        }
        let of_token = self
            .of_token(part)
            .iter()
            .filter(|&&(_, other)| other == head);
        let mut ways: Vec<Way> = of_token
            .map(|&(production, _)| Way {
                part,
                production,
                halves: None,
            })
            .collect();
        for (left, right) in part.halves() {
            let pairs = self.joining(left, right).filter(|pair| pair.head == head);
            ways.extend(pairs.map(|pair| Way {
                part,
                production: pair.production,
                halves: Some((left, right)),
            }));
        }
        ways
    }

    /// Goes down from the top cell, and takes the first way at each node. Gives each node's way, in
    /// preorder, and how many there were to choose from.
    fn first_ways<'a>(&'a self, grammar: &'a Grammar) -> impl Iterator<Item = (Way, usize)> + 'a {
        let mut pending = vec![(self.rules.start, self.whole())];
        std::iter::from_fn(move || {
            let (head, part) = pending.pop()?;
            let ways = self.ways(head, part);
            let way = *ways.first()?;
            if let Some((left, right)) = way.halves {
                let children = grammar[way.production]
                    .body
                    .iter()
                    .filter_map(|symbol| symbol.nonterminal());
                pending.extend(children.rev().zip([right, left]));
            }
            Some((way, ways.len()))
        })
    }

    /// A tree of the input, if it is accepted.
    pub fn tree(&self, grammar: &Grammar) -> Option<Tree> {
        Tree::from_leftmost(
            grammar,
            self.first_ways(grammar).map(|(way, _)| way.production),
        )
    }

    /// How each inner node of that tree was made, in preorder.
    pub fn ways_of_tree(&self, grammar: &Grammar) -> Vec<Way> {
        self.first_ways(grammar).map(|(way, _)| way).collect()
    }

    /// Whether the input has another tree too. It does if some node of the first tree could be made
    /// in another way.
    pub fn is_ambiguous(&self, grammar: &Grammar) -> bool {
        self.first_ways(grammar).any(|(_, ways)| ways > 1)
    }
}
