use super::{Chapter, Refusal, Takes, Topic};
use crate::report::words::Phrase;

pub const TABLE: Topic = Topic {
    key: "op-table",
    name: Phrase("operator-table-name"),
    summary: Phrase("operator-table-summary"),
    chapter: Chapter::Sets,
    takes: Takes::Nothing,
    example: "operator",
    work_out: |_, _| Err(Refusal::Unsuited { reason: Default::default(), step: None }),
};

pub const PARSE: Topic = Topic {
    key: "op-parse",
    name: Phrase("operator-parse-name"),
    summary: Phrase("operator-parse-summary"),
    chapter: Chapter::Parsing,
    takes: Takes::Input,
    example: "operator",
    work_out: |_, _| Err(Refusal::Unsuited { reason: Default::default(), step: None }),
};
