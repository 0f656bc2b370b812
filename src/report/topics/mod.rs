//! The further topics of a course. Each is described once, by a [`Topic`] in its own module, and
//! listed in [`ALL`].

pub mod chart;
pub mod cyk;
pub mod descent;
mod drill;
pub mod llk;
pub mod merge;
pub mod nfa;
pub mod operator;
pub mod phrases;
pub mod prefix;
pub mod propagation;
mod tokens;
mod worksheet;

use std::sync::Arc;

use parsewalk::budget::{Budget, Stopped};
use parsewalk::transform::Step;

pub use self::drill::{AnswerForm, Drill, Marks};
pub use self::worksheet::{
    Answer, Aside, AsideContent, Page, Place, Program, Variants, Walk, Worksheet,
};
use super::analysis::Analysis;
use super::text::Text;
use super::words::Phrase;

/// In the order in which a course meets them.
pub const ALL: &[&Topic] = &[
    &phrases::TOPIC,
    &descent::TOPIC,
    &llk::TOPIC,
    &operator::TABLE,
    &operator::PARSE,
    &nfa::TOPIC,
    &prefix::TOPIC,
    &merge::TOPIC,
    &propagation::TOPIC,
    &cyk::TOPIC,
    &chart::TOPIC,
];

#[derive(Debug)]
pub struct Topic {
    /// In the names of exported files. No two topics have the same.
    pub key: &'static str,
    pub name: Phrase,
    /// One short sentence on what it answers.
    pub summary: Phrase,
    pub chapter: Chapter,
    pub takes: Takes,
    /// The built-in example that shows it well.
    pub example: &'static str,
    pub work_out: WorkOut,
}

type WorkOut = fn(Request, &Budget) -> Result<Box<dyn Worksheet>, Refusal>;

impl PartialEq for Topic {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

/// A topic, and which of its answers is wanted.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Selection {
    pub topic: &'static Topic,
    pub variant: Option<usize>,
}

impl Selection {
    pub const fn of(topic: &'static Topic) -> Self {
        Self {
            topic,
            variant: None,
        }
    }

    pub const fn with_variant(self, variant: usize) -> Self {
        Self {
            variant: Some(variant),
            ..self
        }
    }

    pub fn work_out(
        self,
        analysis: Arc<Analysis>,
        text: Option<Arc<str>>,
        budget: &Budget,
    ) -> Result<Box<dyn Worksheet>, Refusal> {
        (self.topic.work_out)(
            Request {
                analysis,
                text,
                variant: self.variant,
            },
            budget,
        )
    }
}

/// The part of the course that a topic belongs to. The app shows it on that part's tab.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Chapter {
    Sets,
    Ll,
    Lr,
    Parsing,
}

/// What a topic needs besides the grammar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Takes {
    Nothing,
    /// The input of a parse.
    Input,
    /// The beginning of a sentential form.
    Prefix,
}

#[derive(Clone)]
pub struct Request {
    pub analysis: Arc<Analysis>,
    /// What the topic [takes](Takes), if it was given.
    pub text: Option<Arc<str>>,
    /// One of the worksheet's [`Variants`]. Without it, the topic chooses.
    pub variant: Option<usize>,
}

/// Why a topic has no worksheet.
#[derive(Debug)]
pub enum Refusal {
    Stopped(Stopped),
    /// The text that the topic takes is not made of the grammar's symbols.
    Unreadable(Text),
    /// The method does not suit the grammar. The reason names what is in the way, and the step, if
    /// any, removes it.
    Unsuited {
        reason: Text,
        step: Option<Step>,
    },
}

impl From<Stopped> for Refusal {
    fn from(stopped: Stopped) -> Self {
        Refusal::Stopped(stopped)
    }
}
