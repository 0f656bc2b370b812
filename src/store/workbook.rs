//! A grammar together with what one does with it, as RON that a person can edit.

use std::path::Path;

use parsewalk::transform::Step;
use serde::de::Error;
use serde::{Deserialize, Deserializer};

use super::{StoreError, versioned};
use crate::report::solution::Assignment;
use crate::report::text::{Text, is_invisible};
use crate::report::transforms::step_name;
use crate::report::words::{msg, series};

pub const VERSION: u32 = 1;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Workbook {
    pub title: String,
    pub teaches: String,
    /// With `\n` line ends.
    pub grammar: String,
    pub inputs: Vec<String>,
    /// None stands for the default, the whole way to LL(1).
    pub steps: Vec<Step>,
    /// The nonterminals to take first when removing left recursion.
    pub order: Vec<String>,
}

pub fn has_extension(path: &Path) -> bool {
    path.extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case("ron"))
}

/// An unknown field is an error, since saving would drop it.
#[derive(Deserialize)]
#[serde(rename = "Workbook", deny_unknown_fields)]
pub struct Stored {
    #[serde(rename = "version")]
    _version: u32,
    #[serde(default)]
    title: String,
    #[serde(default)]
    teaches: String,
    grammar: String,
    #[serde(default)]
    inputs: Vec<String>,
    #[serde(default)]
    steps: Vec<NamedStep>,
    #[serde(default)]
    order: Vec<String>,
}

struct NamedStep(Step);

impl<'de> Deserialize<'de> for NamedStep {
    fn deserialize<D: Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
        let name = String::deserialize(source)?;
        Step::ALL
            .iter()
            .copied()
            .find(|&step| step_name(step) == name)
            .map(Self)
            .ok_or_else(|| {
                let names = series(Step::ALL.iter().map(|&step| step_name(step).into()));
                D::Error::custom(msg!(
                    "store-no-such-step",
                    name = Text::quoted(&name),
                    names
                ))
            })
    }
}

impl From<Stored> for Workbook {
    fn from(
        Stored {
            title,
            teaches,
            grammar,
            inputs,
            steps,
            order,
            ..
        }: Stored,
    ) -> Self {
        // The grammar starts on the line after its quote, so that its rules line up.
        let grammar = grammar.replace("\r\n", "\n");
        let grammar = grammar.strip_prefix('\n').unwrap_or(&grammar).to_owned();
        Self {
            title,
            teaches,
            grammar,
            inputs,
            steps: steps.into_iter().map(|step| step.0).collect(),
            order,
        }
    }
}

impl Workbook {
    pub fn assignment(&self) -> Assignment<'_> {
        Assignment {
            title: &self.title,
            steps: &self.steps,
            order: &self.order,
            inputs: &self.inputs,
        }
    }

    pub(super) fn from_ron(text: &str, label: &str) -> Result<Self, StoreError> {
        versioned::read::<Stored>(text, label, VERSION).map(Self::from)
    }

    pub(super) fn to_ron(&self) -> String {
        let list = |members: Vec<String>| match members.join(", ") {
            line if line.len() <= 80 && !line.contains('\n') => format!("[{line}]"),
            _ => format!("[\n        {},\n    ]", members.join(",\n        ")),
        };
        let fields = [
            ("version", VERSION.to_string()),
            ("title", string(&self.title)),
            ("teaches", string(&self.teaches)),
            ("grammar", string(&format!("\n{}", self.grammar))),
            (
                "inputs",
                list(self.inputs.iter().map(|input| string(input)).collect()),
            ),
            (
                "steps",
                list(
                    self.steps
                        .iter()
                        .map(|&step| string(step_name(step)))
                        .collect(),
                ),
            ),
            (
                "order",
                list(self.order.iter().map(|name| string(name)).collect()),
            ),
        ];
        let filled = fields
            .iter()
            .filter(|(_, value)| !matches!(value.as_str(), "\"\"" | "[]"));
        format!(
            "(\n{})\n",
            filled
                .map(|(name, value)| format!("    {name}: {value},\n"))
                .collect::<String>()
        )
    }
}

/// A RON string: a raw one where that spares escapes, unless it would hide a control character.
fn string(text: &str) -> String {
    if text.contains(|c| is_invisible(c) && !matches!(c, '\n' | '\t')) {
        return format!("\"{}\"", text.escape_debug());
    }
    if !text.contains(['"', '\\', '\n']) {
        return format!("\"{text}\"");
    }
    let hashes_after_quotes = text
        .split('"')
        .skip(1)
        .map(|rest| rest.len() - rest.trim_start_matches('#').len());
    let hashes = "#".repeat(hashes_after_quotes.max().unwrap_or(0) + 1);
    format!("r{hashes}\"{text}\"{hashes}")
}
