use super::{Chapter, Refusal, Takes, Topic};
use crate::report::words::Phrase;

pub const TOPIC: Topic = Topic {
    key: "descent",
    name: Phrase("descent-name"),
    summary: Phrase("descent-summary"),
    chapter: Chapter::Parsing,
    takes: Takes::Input,
    example: "expr-ll1",
    work_out: |_, _| Err(Refusal::Unsuited { reason: Default::default(), step: None }),
};

/// What the procedures are written in. Its number is the request's variant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Code {
    Pseudo,
    C,
    Python,
}
