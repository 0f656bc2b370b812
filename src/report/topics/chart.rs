use super::{Chapter, Refusal, Takes, Topic};
use crate::report::words::Phrase;

pub const TOPIC: Topic = Topic {
    key: "earley-chart",
    name: Phrase("chart-name"),
    summary: Phrase("chart-summary"),
    chapter: Chapter::Parsing,
    takes: Takes::Input,
    example: "palindromes",
    work_out: |_, _| Err(Refusal::Unsuited { reason: Default::default(), step: None }),
};
