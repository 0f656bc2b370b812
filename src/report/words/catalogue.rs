//! The languages, and how a message and its arguments become a [`Text`].

use std::borrow::Cow;
use std::sync::OnceLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use rustc_hash::FxHashMap;

use crate::report::text::{Piece, Role, Text, grouped};

/// Each language's code and catalogue, with English first.
pub(super) const CATALOGUES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/catalogues.rs"));

/// Fluent makes plain strings. So it gets a private-use character for each argument, and the styled
/// text takes that character's place afterwards. This also keeps users' text away from Fluent.
const STAND_INS: [&str; 12] = [
    "\u{e000}", "\u{e001}", "\u{e002}", "\u{e003}", "\u{e004}", "\u{e005}", "\u{e006}", "\u{e007}",
    "\u{e008}", "\u{e009}", "\u{e00a}", "\u{e00b}",
];

/// Parsing a whole catalogue would be a third of a short run, so each message is parsed when it is
/// first used. That is why no message may refer to another.
struct Message {
    source: &'static str,
    parsed: OnceLock<Box<FluentBundle<FluentResource>>>,
}

/// In Fluent, a message begins at each line that begins with a letter.
pub(super) fn sources_by_id(catalogue: &str) -> Vec<(&str, &str)> {
    let line_starts = [0]
        .into_iter()
        .chain(catalogue.match_indices('\n').map(|(at, _)| at + 1));
    let starts =
        Vec::from_iter(line_starts.filter(|&at| catalogue[at..].starts_with(char::is_alphabetic)));
    let ends = starts.iter().copied().skip(1).chain([catalogue.len()]);
    let sources = starts
        .iter()
        .zip(ends)
        .map(|(&start, end)| &catalogue[start..end]);
    sources
        .filter_map(|source| Some((source.split_once('=')?.0.trim_end(), source)))
        .collect()
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Deserialize)]
#[serde(try_from = "String")]
pub struct Language(usize);

impl Language {
    pub const ENGLISH: Self = Self(0);

    pub fn all() -> impl Iterator<Item = Self> {
        (0..CATALOGUES.len()).map(Self)
    }

    /// `en`, `zh`.
    pub fn code(self) -> &'static str {
        CATALOGUES[self.0].0
    }

    /// The language of a code, or of a locale such as `zh_CN.UTF-8`.
    pub fn named(name: &str) -> Option<Self> {
        let code = name.split(['_', '-', '.', '@']).next()?;
        Self::all().find(|language| language.code().eq_ignore_ascii_case(code))
    }

    /// The catalogue, cut into its messages when the first is needed.
    fn messages(self) -> &'static FxHashMap<&'static str, Message> {
        static MESSAGES: [OnceLock<FxHashMap<&str, Message>>; CATALOGUES.len()] =
            [const { OnceLock::new() }; CATALOGUES.len()];
        let unparsed = |(id, source)| {
            (
                id,
                Message {
                    source,
                    parsed: OnceLock::new(),
                },
            )
        };
        MESSAGES[self.0].get_or_init(|| {
            sources_by_id(CATALOGUES[self.0].1)
                .into_iter()
                .map(unparsed)
                .collect()
        })
    }

    fn bundle_with(self, id: &str) -> Option<&'static FluentBundle<FluentResource>> {
        let Message { source, parsed } = self.messages().get(id)?;
        Some(parsed.get_or_init(|| {
            let mut bundle =
                FluentBundle::new_concurrent(vec![self.code().parse().unwrap_or_default()]);
            // Terminals would draw the marks that isolate right-to-left text.
            bundle.set_use_isolating(false);
            _ = bundle.add_function("COUNT", |arguments, _| match arguments {
                [FluentValue::Number(number)] => grouped(number.value as usize).into(),
                other => other.first().cloned().unwrap_or(FluentValue::Error),
            });
            // A test keeps the catalogues free of mistakes.
            let resource =
                FluentResource::try_new((*source).to_owned()).unwrap_or_else(|(read, _)| read);
            bundle.add_resource_overriding(resource);
            Box::new(bundle)
        }))
    }

    pub(super) fn word(self, id: &'static str, arguments: &[(&'static str, Text)]) -> Text {
        let found = self
            .bundle_with(id)
            .and_then(|bundle| Some((bundle, bundle.get_message(id)?.value()?)));
        let Some((bundle, pattern)) = found else {
            return if self == Self::ENGLISH {
                id.into()
            } else {
                Self::ENGLISH.word(id, arguments)
            };
        };
        let mut values = FluentArgs::with_capacity(arguments.len());
        for ((name, text), stand_in) in arguments.iter().zip(STAND_INS) {
            values.set(
                *name,
                bare_number(text).map_or(stand_in.into(), FluentValue::from),
            );
        }
        match bundle.format_pattern(pattern, Some(&values), &mut Vec::new()) {
            Cow::Borrowed(plain) if !plain.contains('\n') && arguments.is_empty() => plain.into(),
            words => with_arguments(&words, arguments),
        }
    }
}

impl TryFrom<String> for Language {
    type Error = String;

    fn try_from(name: String) -> Result<Self, String> {
        let codes = || {
            super::any_of(
                Self::all().map(|language| language.code().into()),
                usize::MAX,
            )
        };
        Self::named(&name)
            .ok_or_else(|| super::msg!("unknown-language", languages = codes()).to_string())
    }
}

/// A number of ours goes to Fluent as a number, so that it can choose a plural.
fn bare_number(text: &Text) -> Option<u32> {
    match text.pieces() {
        [
            Piece {
                text,
                role: Role::Plain,
                mark: None,
            },
        ] if text == "0" || !text.starts_with(['0', '+']) => text.parse().ok(),
        _ => None,
    }
}

/// A line break in a catalogue only keeps its lines short, and reads as a space.
fn with_arguments(words: &str, arguments: &[(&str, Text)]) -> Text {
    let argument = |c: char| arguments.get((c as usize).checked_sub(0xe000)?);
    let (mut text, mut own) = (Text::default(), String::new());
    for c in words.chars() {
        match argument(c) {
            Some((_, value)) => {
                text.push(std::mem::take(&mut own));
                text.push(value);
            }
            None => own.push(if c == '\n' { ' ' } else { c }),
        }
    }
    text.push(own);
    text
}
