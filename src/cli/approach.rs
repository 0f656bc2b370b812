//! What `-m` can name: a method with a table, or a topic.

use std::ffi::OsStr;

use clap::Arg;
use clap::builder::{PossibleValue, TypedValueParser};

use crate::report::methods::{Method, squeezed};
use crate::report::text::Text;
use crate::report::topics::{Selection, cyk, llk, operator};
use crate::report::words::{msg, series};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Approach {
    Method(Method),
    /// With its key, as flags and JSON have it.
    Topic(&'static str, Selection),
}

type TopicKeys = &'static [(&'static str, Selection)];

const OP_TABLE: (&str, Selection) = ("op", Selection::of(&operator::TABLE));
const OP_PARSE: (&str, Selection) = ("op", Selection::of(&operator::PARSE));
const CYK: (&str, Selection) = ("cyk", Selection::of(&cyk::TOPIC));
const LL2: (&str, Selection) = ("ll2", Selection::of(&llk::TOPIC).with_variant(2));
const LL3: (&str, Selection) = ("ll3", Selection::of(&llk::TOPIC).with_variant(3));
const LL4: (&str, Selection) = ("ll4", Selection::of(&llk::TOPIC).with_variant(4));

pub const CLASS_TOPICS: TopicKeys = &[OP_TABLE, LL2, LL3, LL4];
pub const PARSE_TOPICS: TopicKeys = &[OP_PARSE, CYK];
pub const APP_TOPICS: TopicKeys = &[OP_PARSE, CYK, LL2, LL3, LL4];

/// Takes what the parser of methods takes, and also some topics.
#[derive(Clone)]
pub struct Approaches<P>(pub P, pub TopicKeys);

impl<P: TypedValueParser<Value = Method>> TypedValueParser for Approaches<P> {
    type Value = Approach;

    fn parse_ref(
        &self,
        command: &clap::Command,
        arg: Option<&Arg>,
        value: &OsStr,
    ) -> Result<Approach, clap::Error> {
        let Self(methods, topics) = self;
        let given = squeezed(&value.to_string_lossy());
        if let Some(&(key, selection)) = topics.iter().find(|(key, _)| *key == given) {
            return Ok(Approach::Topic(key, selection));
        }
        methods
            .parse_ref(command, arg, value)
            .map(Approach::Method)
            .or_else(|_| {
                let keys = self
                    .possible_values()
                    .into_iter()
                    .flatten()
                    .map(|key| Text::from(key.get_name().to_owned()));
                let fault = msg!("usage-methods-here", methods = series(keys)).to_string();
                (move |_: &str| Err(fault.clone())).parse_ref(command, arg, value)
            })
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(self.0.possible_values()?.chain(
            self.1.iter().map(|(key, _)| PossibleValue::new(key)),
        )))
    }
}
