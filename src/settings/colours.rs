//! What can be given a colour, and how a colour is written.

use ratatui::style::Color;
use serde::Deserialize;

use crate::report::text::Text;
use crate::report::words::msg;

/// Something whose colour can be set. Settings files name these, so none may be renamed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
pub enum Part {
    Terminal,
    Nonterminal,
    Dot,
    Value,
    Good,
    Conflict,
    Warning,
    /// The frame of the pane that has the keyboard.
    Accent,
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(try_from = "String")]
pub struct Colour(pub Color);

impl TryFrom<String> for Colour {
    type Error = String;

    fn try_from(name: String) -> Result<Self, String> {
        let fault = |_| {
            msg!(
                "app-unknown-colour",
                name = Text::quoted(&format!("{name:?}"))
            )
            .to_string()
        };
        name.parse().map(Self).map_err(fault)
    }
}
