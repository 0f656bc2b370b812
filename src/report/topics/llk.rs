use super::{Chapter, Refusal, Takes, Topic};
use crate::report::words::Phrase;

pub const TOPIC: Topic = Topic {
    key: "llk",
    name: Phrase("llk-name"),
    summary: Phrase("llk-summary"),
    chapter: Chapter::Ll,
    takes: Takes::Nothing,
    example: "ll2",
    work_out: |_, _| Err(Refusal::Unsuited { reason: Default::default(), step: None }),
};
