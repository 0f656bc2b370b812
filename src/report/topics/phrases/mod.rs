//! A sentence or sentential form: its tree, its phrases and handle, and both its derivations.

mod derivation;
mod drill;
mod parsed_form;
mod reading;
mod reasons;
#[cfg(test)]
mod tests;
mod underivable;

use std::io;
use std::sync::Arc;

use parsewalk::budget::{Budget, Limit, Stopped};
use parsewalk::forms::{self, FormTree, Outcome, Phrase, Phrases, ReadError, Trees};
use parsewalk::grammar::Grammar;
use parsewalk::parse::earley::TreeCount;
use parsewalk::parse::{NodeId, Order};

use self::derivation::Derivation;
use self::parsed_form::{Kind, ParsedForm, place};
pub use self::reading::{doubt, read_error};
use self::underivable::Underivable;
use super::{
    Answer, Aside, AsideContent, Chapter, Drill, Page, Place, Refusal, Request, Takes, Topic,
    Variants, Walk, Worksheet,
};
use crate::report::doc::{Block, Column, Rows, Table};
use crate::report::json::{self, Object};
use crate::report::parsing::ParseFailure;
use crate::report::subject::{self, Format};
use crate::report::text::{Mark, Text, cut, grouped};
use crate::report::why::Reason;
use crate::report::words::{self, msg, sentences, series};

pub const TOPIC: Topic = Topic {
    key: "phrases",
    name: words::Phrase("phrases-name"),
    summary: words::Phrase("phrases-summary"),
    chapter: Chapter::Parsing,
    takes: Takes::Input,
    example: "phrases",
    work_out,
};

/// A long string keeps so many symbols at each end, or on each side of a step.
const SYMBOLS_ON_SCREEN: usize = 12;
const SYMBOLS_IN_DOCUMENT: usize = 60;
/// The tree beside a page is worded anew at each key, so a larger one is left out.
const MOST_NODES_ASIDE: usize = 50_000;

struct Sheet {
    parsed: Arc<ParsedForm>,
    /// Which of the form's trees is shown, from 0.
    tree_number: usize,
    /// The pages after that of the phrases.
    derivations: [Derivation; 2],
    is_left_sentential: bool,
    is_right_sentential: bool,
}

fn work_out(
    Request {
        analysis,
        text,
        variant,
    }: Request,
    budget: &Budget,
) -> Result<Box<dyn Worksheet>, Refusal> {
    let (grammar, text) = (&*analysis.grammar, text.unwrap_or_default());
    let lexer = analysis
        .lexer()
        .map_err(|bad| ParseFailure::BadPattern(bad.regex.clone()))?;
    let form = match forms::read(grammar, lexer, &text, budget) {
        Ok(form) => form,
        Err(ReadError::Stopped(stopped)) => return Err(stopped.into()),
        Err(ReadError::NoSymbol { position, span }) => {
            return Ok(Box::new(Underivable::with_unknown_text(
                &analysis.names(),
                &text,
                position,
                span,
            )));
        }
    };
    let trees = match forms::parse(grammar, form.symbols(), budget)? {
        Outcome::Derived(trees) => trees,
        Outcome::NotDerived { position, expected } => {
            return Ok(Box::new(Underivable::stuck_at(
                &analysis.names(),
                form.symbols(),
                position,
                &expected,
            )));
        }
    };
    let tree_number = variant
        .filter(|&number| number < reachable(trees.count()))
        .unwrap_or(0);
    let tree = tree_within_limits(&trees, grammar, tree_number, budget)?;

    // Another tree may have a derivation that this one lacks.
    let is_sentential = |order| match trees.count() {
        _ if tree.has_derivation(order) => Ok(true),
        TreeCount::Exactly(1) => Ok(false),
        _ => forms::is_sentential(order, grammar, form.symbols(), budget),
    };
    let (is_left_sentential, is_right_sentential) = (
        is_sentential(Order::Leftmost)?,
        is_sentential(Order::Rightmost)?,
    );
    let (phrases, tree_count) = (Phrases::of(&tree), trees.count());
    let parsed = Arc::new(ParsedForm {
        analysis,
        text,
        form,
        tree,
        phrases,
        tree_count,
    });
    let derivations =
        [Order::Leftmost, Order::Rightmost].map(|order| Derivation::new(parsed.clone(), order));
    Ok(Box::new(Sheet {
        parsed,
        tree_number,
        derivations,
        is_left_sentential,
        is_right_sentential,
    }))
}

/// How many of the trees can be asked for.
fn reachable(count: TreeCount) -> usize {
    match count {
        TreeCount::Exactly(count) => count.try_into().unwrap_or(usize::MAX),
        TreeCount::Many | TreeCount::Infinite => usize::MAX,
    }
}

fn tree_within_limits(
    trees: &Trees,
    grammar: &Grammar,
    number: usize,
    budget: &Budget,
) -> Result<FormTree, Stopped> {
    let too_far = Stopped::Limit {
        limit: Limit::Earley,
        max: budget.max(Limit::Earley),
    };
    let form_tree = trees.tree(grammar, number).ok_or(too_far)?;
    let tree = form_tree.tree();
    budget.check(Limit::Steps, tree.size())?;
    // Each step of a derivation is worked out from the leaves, and from the nodes above its own.
    let depth = tree
        .walk(Order::Leftmost)
        .map(|(_, depth)| depth)
        .max()
        .unwrap_or(0);
    let leaves = form_tree.range(tree.roots()[0]).len();
    budget.check(
        Limit::Output,
        tree.derivation(Order::Leftmost)
            .count()
            .saturating_mul(depth.max(leaves)),
    )?;
    Ok(form_tree)
}

impl Sheet {
    fn derivation_on(&self, page: usize) -> Option<&Derivation> {
        self.derivations.get(page.checked_sub(1)?)
    }

    fn kind_of_form(&self) -> Text {
        match (self.is_left_sentential, self.is_right_sentential) {
            _ if self.parsed.is_sentence() => msg!("phrases-is-sentence"),
            (true, true) => msg!("phrases-is-both"),
            (true, false) => msg!("phrases-is-left"),
            (false, true) => msg!("phrases-is-right"),
            (false, false) => msg!("phrases-is-neither"),
        }
    }

    fn other_tree_remark(&self) -> Text {
        let lacks = |order| !self.parsed.tree.has_derivation(order);
        let is_by_other_tree = self.is_left_sentential && lacks(Order::Leftmost)
            || self.is_right_sentential && lacks(Order::Rightmost);
        if is_by_other_tree {
            msg!("phrases-by-other-tree")
        } else {
            Text::default()
        }
    }

    fn ambiguity(&self) -> Text {
        let number = self.tree_number + 1;
        let trees = match self.parsed.tree_count {
            TreeCount::Exactly(1) => return Text::default(),
            TreeCount::Exactly(_) => {
                msg!(
                    "phrases-tree-of",
                    number,
                    count = grouped(reachable(self.parsed.tree_count))
                )
            }
            TreeCount::Many => msg!("phrases-tree-of-very-many", number),
            TreeCount::Infinite => msg!("phrases-tree-of-infinitely-many", number),
        };
        let has_precedence = !self
            .parsed
            .analysis
            .grammar
            .declarations()
            .levels
            .is_empty();
        sentences(
            [trees]
                .into_iter()
                .chain(has_precedence.then(|| msg!("phrases-no-precedence"))),
        )
    }

    /// Beside the tree there is no room for the nonterminals of each phrase, and the tree shows
    /// them.
    fn page_of_phrases(&self) -> Page<'_> {
        let (parsed, phrases) = (&*self.parsed, self.parsed.phrases.all());
        let row = move |row: usize| {
            let phrase = &phrases[row];
            vec![
                parsed.spelled(phrase.range.clone(), SYMBOLS_ON_SCREEN),
                place(phrase),
                parsed.kinds(phrase),
            ]
        };
        let titles = [
            msg!("phrases-column-phrase"),
            msg!("phrases-column-place"),
            msg!("phrases-column-kind"),
        ];
        let table = Table {
            columns: titles.map(Column::left).into(),
            rows: Rows::new(phrases.len(), row),
        };
        Page {
            title: msg!("phrases-page"),
            table,
            walk: Walk::Rows,
        }
    }

    fn table_of_phrases(&self) -> Table<'_> {
        let (parsed, phrases) = (&*self.parsed, self.parsed.phrases.all());
        let row = move |row: usize| {
            let phrase = &phrases[row];
            let spelled = parsed.spelled(phrase.range.clone(), SYMBOLS_IN_DOCUMENT);
            vec![
                spelled,
                place(phrase),
                parsed.heads(phrase),
                parsed.kinds_by_head(phrase),
            ]
        };
        let titles = [
            msg!("phrases-column-phrase"),
            msg!("phrases-column-place"),
            msg!("phrases-column-heads"),
            msg!("phrases-column-kind"),
        ];
        Table {
            columns: titles.map(Column::left).into(),
            rows: Rows::new(phrases.len(), row),
        }
    }

    /// The answers as an exam asks for them.
    fn summary(&self) -> Vec<Text> {
        const MOST_LISTED: usize = 100;
        let line = |kind: Kind| {
            let phrases = self.parsed.of_kind(kind);
            let listed = phrases
                .iter()
                .map(|phrase| self.parsed.among_commas(phrase));
            let phrases = match series(cut(listed, MOST_LISTED)) {
                none if none.is_empty() => msg!("phrases-none"),
                some => some,
            };
            match kind {
                Kind::Any => msg!("phrases-list-all", phrases),
                Kind::Simple => msg!("phrases-list-simple", phrases),
                Kind::Handle => msg!("phrases-list-handle", phrases),
                Kind::Prime => msg!("phrases-list-prime", phrases),
                Kind::LeftmostPrime => msg!("phrases-list-leftmost-prime", phrases),
            }
        };
        Kind::ALL.map(line).into()
    }

    /// The nodes of a phrase, and its leaves.
    fn marks_of(&self, phrase: &Phrase) -> Vec<(NodeId, Mark)> {
        let tree = self.parsed.tree.tree();
        let leaves = tree
            .walk_from(&phrase.nodes[..1], Order::Leftmost)
            .map(|(node, _)| node);
        let leaves = leaves.filter(|&node| tree[node].token().is_some());
        phrase
            .nodes
            .iter()
            .copied()
            .chain(leaves)
            .map(|node| (node, Mark::Cursor))
            .collect()
    }
}

impl Worksheet for Sheet {
    fn answer(&self) -> Answer {
        Answer::Yes
    }

    fn verdict(&self) -> Text {
        let handle = match self.parsed.phrases.handle() {
            Some(handle) => msg!("phrases-handle-is", phrase = self.parsed.briefly(handle)),
            None => msg!("phrases-start-alone"),
        };
        sentences([
            self.parsed.doubt(),
            self.kind_of_form(),
            self.ambiguity(),
            self.other_tree_remark(),
            handle,
        ])
    }

    fn pages(&self) -> Vec<Page<'_>> {
        [self.page_of_phrases()]
            .into_iter()
            .chain(self.derivations.iter().map(Derivation::page))
            .collect()
    }

    fn why(&self, at: Place) -> Vec<Reason> {
        match self.derivation_on(at.page) {
            Some(derivation) => derivation.why(at.row),
            None => reasons::of_phrase(&self.parsed, &self.parsed.phrases.all()[at.row]),
        }
    }

    fn aside(&self, at: Place) -> Option<Aside<'_>> {
        if self.parsed.tree.tree().size() > MOST_NODES_ASIDE {
            return None;
        }
        let marks = match self.derivation_on(at.page) {
            Some(derivation) => derivation.marks(at.row),
            None => self.marks_of(&self.parsed.phrases.all()[at.row]),
        };
        Some(Aside {
            title: msg!("parsed-tree-title"),
            content: AsideContent::Tree(self.parsed.figure(&marks)),
        })
    }

    fn blocks(&self) -> Vec<Block<'_>> {
        let form = self
            .parsed
            .spelled(0..self.parsed.form.symbols().len(), SYMBOLS_IN_DOCUMENT);
        let mut blocks = vec![
            Block::Paragraph(msg!("phrases-form", form)),
            Block::Trees(vec![(msg!("parsed-tree-title"), self.parsed.figure(&[]))]),
        ];
        blocks.extend(self.derivations.iter().flat_map(Derivation::blocks));
        if !self.parsed.phrases.all().is_empty() {
            blocks.extend([
                Block::Heading(3, msg!("phrases-page")),
                Block::Table(self.table_of_phrases()),
                Block::List(self.summary()),
            ]);
        }
        blocks.push(Block::Paragraph(self.verdict().marked(Mark::Strong)));
        blocks
    }

    fn formats(&self) -> &'static [Format] {
        subject::TABLE_AND_TREE
    }

    fn variants(&self) -> Option<Variants> {
        let all = 0..reachable(self.parsed.tree_count);
        Some(Variants {
            all,
            current: self.tree_number,
            hint: msg!("tabs-hint-next-tree"),
        })
    }

    fn drills(&self, _: Place) -> Vec<Box<dyn Drill>> {
        drill::about(&self.parsed)
    }

    fn json(&self, json: &mut Object) -> io::Result<()> {
        let (parsed, grammar, tree) = (
            &*self.parsed,
            &*self.parsed.analysis.grammar,
            self.parsed.tree.tree(),
        );
        let range = |phrase: &Phrase| [phrase.range.start, phrase.range.end];
        json.field("derivable", true)?;
        json.list(
            "symbols",
            parsed
                .form
                .symbols()
                .iter()
                .map(|&symbol| grammar.name(symbol)),
        )?;
        json.field("ambiguous", parsed.is_ambiguous())?;
        json::tree(
            json.key("tree")?,
            grammar,
            tree,
            |position| Some(parsed.text_at(position)),
            None,
        )?;
        json.list(
            "leftmost",
            tree.derivation(Order::Leftmost).map(|id| id.index()),
        )?;
        json.list(
            "rightmost",
            tree.derivation(Order::Rightmost).map(|id| id.index()),
        )?;
        json.list("phrases", parsed.of_kind(Kind::Any).into_iter().map(range))?;
        json.list(
            "simple_phrases",
            parsed.of_kind(Kind::Simple).into_iter().map(range),
        )?;
        json.list(
            "prime_phrases",
            parsed.of_kind(Kind::Prime).into_iter().map(range),
        )?;
        json.field("handle", parsed.phrases.handle().map(range))?;
        json.field(
            "leftmost_prime_phrase",
            parsed.phrases.leftmost_prime().map(range),
        )?;
        json.field("sentence", parsed.is_sentence())?;
        json.field("left_sentential", self.is_left_sentential)?;
        json.field("right_sentential", self.is_right_sentential)
    }
}
