use super::{Chapter, Refusal, Takes, Topic};
use crate::report::words::Phrase;

pub const TOPIC: Topic = Topic {
    key: "cyk",
    name: Phrase("cyk-name"),
    summary: Phrase("cyk-summary"),
    chapter: Chapter::Parsing,
    takes: Takes::Input,
    example: "cyk",
    work_out: |_, _| Err(Refusal::Unsuited { reason: Default::default(), step: None }),
};
