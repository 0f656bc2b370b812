mod reading;

pub use self::reading::read_error;
use super::{Chapter, Refusal, Takes, Topic};
use crate::report::words::Phrase;

pub const TOPIC: Topic = Topic {
    key: "phrases",
    name: Phrase("phrases-name"),
    summary: Phrase("phrases-summary"),
    chapter: Chapter::Parsing,
    takes: Takes::Input,
    example: "phrases",
    work_out: |_, _| Err(Refusal::Unsuited { reason: Default::default(), step: None }),
};
