//! A result laid out as headings, paragraphs, tables and trees, in no particular format.

use super::map::Map;
use super::text::Text;

pub enum Block<'a> {
    /// Level 1 is the title of a whole document, 2 a section, 3 a part of one.
    Heading(u8, Text),
    Paragraph(Text),
    /// Lines whose breaks and leading spaces matter, such as rules or a derivation.
    Lines(Rows<'a, Text>),
    /// Points, each a sentence or two.
    List(Vec<Text>),
    Table(Table<'a>),
    /// Trees side by side, each under its caption, which may be empty.
    Trees(Vec<(Text, Figure)>),
    Map(Map<'a>),
}

/// Rows that are worded only when they are written, since there may be millions. They are
/// cheapest when asked for in order.
pub struct Rows<'a, T> {
    len: usize,
    row: Box<dyn Fn(usize) -> T + 'a>,
}

impl<'a, T> Rows<'a, T> {
    pub fn new(len: usize, row: impl Fn(usize) -> T + 'a) -> Self {
        Self {
            len,
            row: Box::new(row),
        }
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn get(&self, index: usize) -> T {
        (self.row)(index)
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = T> {
        (0..self.len).map(&self.row)
    }
}

impl<'a, T: Clone + 'a> From<Vec<T>> for Rows<'a, T> {
    fn from(rows: Vec<T>) -> Self {
        Self::new(rows.len(), move |index| rows[index].clone())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    Left,
    Right,
}

#[derive(Clone, Debug)]
pub struct Column {
    pub title: Text,
    pub align: Align,
    /// A heading above a run of columns, such as ACTION.
    pub group: Option<&'static str>,
}

impl Column {
    pub fn left(title: impl Into<Text>) -> Self {
        Self {
            title: title.into(),
            align: Align::Left,
            group: None,
        }
    }

    pub fn right(title: impl Into<Text>) -> Self {
        Self {
            align: Align::Right,
            ..Self::left(title)
        }
    }

    pub fn under(self, group: &'static str) -> Self {
        Self {
            group: Some(group),
            ..self
        }
    }
}

/// The first column names the row, so a table that is cut into parts repeats it.
pub struct Table<'a> {
    pub columns: Vec<Column>,
    pub rows: Rows<'a, Vec<Text>>,
}

/// A tree or forest as its labels in preorder, each with its depth.
#[derive(Clone, Debug, Default)]
pub struct Figure(pub Vec<(usize, Text)>);

impl Figure {
    /// The same shape with each label respelled, which must happen before it is laid out.
    pub fn respelled(&self, spell: impl Fn(&Text) -> Text) -> Self {
        Self(
            self.0
                .iter()
                .map(|(depth, label)| (*depth, spell(label)))
                .collect(),
        )
    }
}

/// An automaton: boxes of lines, and labelled arrows between them.
#[derive(Clone, Debug, Default)]
pub struct Graph {
    /// The first line of a box is its title.
    pub boxes: Vec<Vec<Text>>,
    pub arrows: Vec<Arrow>,
}

#[derive(Clone, Debug)]
pub struct Arrow {
    pub from: usize,
    pub label: Text,
    pub to: usize,
}
