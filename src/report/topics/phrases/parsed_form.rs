//! A sentential form with one of its trees, and how its parts are written.

use std::ops::Range;
use std::sync::Arc;

use parsewalk::forms::{Form, FormTree, Phrase, Phrases, Primality};
use parsewalk::grammar::Symbol;
use parsewalk::parse::NodeId;
use parsewalk::parse::earley::TreeCount;
use rustc_hash::FxHashMap;

use super::reading::{self, excerpt};
use super::{SYMBOLS_IN_DOCUMENT, SYMBOLS_ON_SCREEN};
use crate::report::analysis::Analysis;
use crate::report::doc::Figure;
use crate::report::names::{Names, say};
use crate::report::text::cut;
use crate::report::text::{Mark, Text, text};
use crate::report::trees::{self, Row};
use crate::report::words::{msg, series};

pub struct ParsedForm {
    pub analysis: Arc<Analysis>,
    pub text: Arc<str>,
    pub form: Form,
    pub tree: FormTree,
    pub phrases: Phrases,
    pub tree_count: TreeCount,
}

/// What an exam can ask for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Any,
    Simple,
    Handle,
    Prime,
    LeftmostPrime,
}

impl Kind {
    pub const ALL: [Kind; 5] = [
        Kind::Any,
        Kind::Simple,
        Kind::Handle,
        Kind::Prime,
        Kind::LeftmostPrime,
    ];
}

impl ParsedForm {
    pub fn names(&self) -> Names<'_> {
        self.analysis.names()
    }

    pub fn is_sentence(&self) -> bool {
        self.form
            .symbols()
            .iter()
            .all(|symbol| symbol.terminal().is_some())
    }

    pub fn is_ambiguous(&self) -> bool {
        self.tree_count != TreeCount::Exactly(1)
    }

    pub fn is(&self, kind: Kind, phrase: &Phrase) -> bool {
        let is_this = |found: &Phrase| found.range == phrase.range;
        match kind {
            Kind::Any => true,
            Kind::Simple => phrase.simple.is_some(),
            Kind::Handle => {
                self.is(Kind::Simple, phrase) && self.phrases.handle().is_some_and(is_this)
            }
            Kind::Prime => phrase.primality == Primality::Prime,
            Kind::LeftmostPrime => {
                self.is(Kind::Prime, phrase) && self.phrases.leftmost_prime().is_some_and(is_this)
            }
        }
    }

    pub fn of_kind(&self, kind: Kind) -> Vec<&Phrase> {
        self.phrases
            .all()
            .iter()
            .filter(|phrase| self.is(kind, phrase))
            .collect()
    }

    /// "handle, simple, prime"
    pub fn kinds(&self, phrase: &Phrase) -> Text {
        self.kinds_with(phrase, msg!("phrases-kind-simple"))
    }

    /// Beside [`Self::heads`]. A phrase of several nodes may be simple for only some of them.
    pub fn kinds_by_head(&self, phrase: &Phrase) -> Text {
        let tree = self.tree.tree();
        let is_leaf = |&child: &NodeId| tree[child].production().is_none();
        let simple = phrase
            .nodes
            .iter()
            .filter(|&&node| tree.children(node).iter().all(is_leaf));
        let heads = Vec::from_iter(simple.map(|&node| self.names().of(tree[node].symbol())));
        if heads.len() == phrase.nodes.len() {
            return self.kinds(phrase);
        }
        let heads = series(cut(heads.into_iter(), SYMBOLS_ON_SCREEN));
        self.kinds_with(phrase, msg!("phrases-kind-simple-for", heads))
    }

    fn kinds_with(&self, phrase: &Phrase, simple: Text) -> Text {
        let labels = [
            self.is(Kind::Handle, phrase)
                .then(|| msg!("phrases-kind-handle")),
            self.is(Kind::Simple, phrase).then_some(simple),
            self.is(Kind::Prime, phrase)
                .then(|| msg!("phrases-kind-prime")),
        ];
        series(labels.into_iter().flatten())
    }

    pub fn symbols(&self, phrase: &Phrase) -> &[Symbol] {
        &self.form.symbols()[phrase.range.clone()]
    }

    /// What was typed for a symbol of the form.
    pub fn text_at(&self, position: usize) -> &str {
        &self.text[self.form.span(position).range()]
    }

    pub fn spelled(&self, range: Range<usize>, most: usize) -> Text {
        self.names().shortened(&self.form.symbols()[range], most)
    }

    /// A phrase, for a sentence.
    pub fn briefly(&self, phrase: &Phrase) -> Text {
        self.spelled(phrase.range.clone(), SYMBOLS_ON_SCREEN / 2)
    }

    /// A phrase in a list. One such as `T , S` is quoted, or it would be read as two.
    pub fn among_commas(&self, phrase: &Phrase) -> Text {
        let spelled = self.spelled(phrase.range.clone(), SYMBOLS_IN_DOCUMENT);
        if spelled.to_string().contains([',', '、']) {
            text!("“{}”", spelled)
        } else {
            spelled
        }
    }

    /// The nonterminals that have this phrase, the lowest in the tree first.
    pub fn heads(&self, phrase: &Phrase) -> Text {
        let heads = phrase
            .nodes
            .iter()
            .map(|&node| self.names().of(self.tree.tree()[node].symbol()));
        series(cut(heads, SYMBOLS_ON_SCREEN))
    }

    /// A warning, if a word that was read as a token could also be nonterminals.
    pub fn doubt(&self) -> Text {
        reading::doubt(&self.names(), &self.text, &self.form)
    }

    /// The tree, with some nodes marked. An ε has the mark of the node above it.
    pub fn figure(&self, marks: &[(NodeId, Mark)]) -> Figure {
        let marks: FxHashMap<NodeId, Mark> = marks.iter().copied().collect();
        let label = |row: Row| {
            let (Row::Node(node) | Row::Epsilon { under: node }) = row;
            let label = row.label(|node| self.label(node));
            if let Some(&mark) = marks.get(&node) {
                label.marked(mark)
            } else {
                label
            }
        };
        Figure(
            trees::rows(self.tree.tree())
                .map(|(row, depth)| (depth, label(row)))
                .collect(),
        )
    }

    /// A node's symbol, with its token's text where that differs: `id:x`.
    fn label(&self, node: NodeId) -> Text {
        let (names, node) = (self.names(), &self.tree.tree()[node]);
        match node
            .symbol()
            .terminal()
            .zip(node.token().map(|position| self.text_at(position)))
        {
            Some((id, text)) if text != names.grammar.text(id) => {
                say!(names, "{}:{}", id, excerpt(text))
            }
            _ => names.of(node.symbol()),
        }
    }
}

/// Where a phrase is in the form, counting symbols from 1.
pub fn place(phrase: &Phrase) -> Text {
    let Range { start, end } = phrase.range;
    match end - start {
        0 if start == 0 => msg!("phrases-place-front"),
        0 => msg!("phrases-place-after", number = start),
        1 => end.into(),
        _ => text!("{}–{}", start + 1, end),
    }
}
