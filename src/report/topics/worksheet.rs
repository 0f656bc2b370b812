//! What every topic gives: a worked answer, as pages of facts that can each say why.
//!
//! The app, the command line and the exports know only this, so a new topic needs no code in any of
//! them.

use std::io;
use std::ops::Range;

use parsewalk::lr;

use super::Drill;
use crate::report::doc::{Block, Figure, Graph, Rows, Table};
use crate::report::json::Object;
use crate::report::map::Lights;
use crate::report::subject::{self, Format};
use crate::report::text::{Mark, Text};
use crate::report::why::Reason;

pub trait Worksheet: Send + Sync {
    /// Whether the input was accepted, or the grammar is in the class. It decides the exit status.
    fn answer(&self) -> Answer;

    /// The answer in a sentence or two. It stands above every page in the app, and last in an
    /// export.
    fn verdict(&self) -> Text;

    /// At least one. The app asks for them at every key, so their rows must be worded only on
    /// request.
    fn pages(&self) -> Vec<Page<'_>>;

    /// Explains the fact at a place that its page has.
    fn why(&self, at: Place) -> Vec<Reason>;

    /// What to show beside the page, for the fact at a place that the page has.
    fn aside(&self, _: Place) -> Option<Aside<'_>> {
        None
    }

    fn json(&self, json: &mut Object) -> io::Result<()>;

    /// The worksheet as a document.
    fn blocks(&self) -> Vec<Block<'_>> {
        let pages = self
            .pages()
            .into_iter()
            .flat_map(|page| [Block::Heading(3, page.title), Block::Table(page.table)]);
        pages
            .chain([Block::Paragraph(self.verdict().marked(Mark::Strong))])
            .collect()
    }

    /// A quick count, never too high, for a worksheet that may be too large to write.
    fn fewest_bytes(&self, _: Format) -> usize {
        0
    }

    /// What the app offers to export it as.
    fn formats(&self) -> &'static [Format] {
        if self.graph().is_some() {
            subject::PICTURE
        } else {
            subject::TABLE
        }
    }

    /// What the DOT format draws, in place of the document's trees.
    fn graph(&self) -> Option<Graph> {
        None
    }

    /// A program that the text format writes as it is, in place of the document.
    fn program(&self) -> Option<Program<'_>> {
        None
    }

    /// The other answers that [`Request::variant`](super::Request::variant) can ask for.
    fn variants(&self) -> Option<Variants> {
        None
    }

    /// Questions to practise, beginning with that about the place.
    fn drills(&self, _: Place) -> Vec<Box<dyn Drill>> {
        Vec::new()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    Yes,
    No,
}

impl From<bool> for Answer {
    fn from(holds: bool) -> Self {
        if holds { Answer::Yes } else { Answer::No }
    }
}

/// One table of a worksheet. The app wraps long cells, and never cuts them.
pub struct Page<'a> {
    /// A few words, since it is also the hint of the key that leads here.
    pub title: Text,
    pub table: Table<'a>,
    pub walk: Walk<'a>,
}

/// How the cursor goes through a page.
pub enum Walk<'a> {
    /// Each row is a fact. They can also be shown one by one.
    Rows,
    /// Each row is a step, and later steps are not shown yet.
    Steps,
    /// The first column names the rows, and each other cell is a fact. The list has the row and the
    /// column of each filled cell, in the order in which a student fills them.
    Cells(Rows<'a, (usize, usize)>),
}

/// Where the cursor is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Place {
    pub page: usize,
    pub row: usize,
    /// Under [`Walk::Cells`], the column, not counting that of the rows' names. Otherwise 0.
    pub column: usize,
}

/// A pane beside a page. The app scrolls it to the first text that is marked [`Mark::Cursor`], or
/// else [`Mark::Focus`].
pub struct Aside<'a> {
    pub title: Text,
    pub content: AsideContent<'a>,
}

pub enum AsideContent<'a> {
    Tree(Figure),
    Lines(Vec<Text>),
    Map(&'a lr::Table, Lights),
}

pub struct Program<'a> {
    pub source: &'a str,
    /// Of its file's name, with no dot.
    pub extension: &'static str,
}

/// Such as the trees of an ambiguous form. One key goes round them.
pub struct Variants {
    pub all: Range<usize>,
    pub current: usize,
    /// What the key does, in a word or two.
    pub hint: Text,
}
