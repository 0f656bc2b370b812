//! A key, and its name as settings and help write it.

use std::fmt;

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use serde::Deserialize;

use crate::report::text::Text;
use crate::report::words::msg;

const NAMED_KEYS: &[(&str, KeyCode)] = &[
    ("Up", KeyCode::Up),
    ("Down", KeyCode::Down),
    ("Left", KeyCode::Left),
    ("Right", KeyCode::Right),
    ("PgUp", KeyCode::PageUp),
    ("PgDn", KeyCode::PageDown),
    ("Home", KeyCode::Home),
    ("End", KeyCode::End),
    ("Enter", KeyCode::Enter),
    ("Backspace", KeyCode::Backspace),
    ("Delete", KeyCode::Delete),
    ("Esc", KeyCode::Esc),
    ("Tab", KeyCode::Tab),
    ("Shift-Tab", KeyCode::BackTab),
    ("Space", KeyCode::Char(' ')),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
pub struct Key {
    code: KeyCode,
    modifiers: KeyModifiers,
}

impl From<KeyEvent> for Key {
    fn from(event: KeyEvent) -> Self {
        Self {
            code: event.code,
            modifiers: event.modifiers & (KeyModifiers::CONTROL | KeyModifiers::ALT),
        }
    }
}

impl From<Key> for KeyEvent {
    fn from(key: Key) -> Self {
        KeyEvent::new(key.code, key.modifiers)
    }
}

impl TryFrom<String> for Key {
    type Error = String;

    fn try_from(name: String) -> Result<Self, String> {
        let prefixes = [
            ("Ctrl-", KeyModifiers::CONTROL),
            ("Alt-", KeyModifiers::ALT),
        ];
        let prefixed = prefixes
            .into_iter()
            .find_map(|(prefix, modifier)| Some((name.strip_prefix(prefix)?, modifier)));
        let (rest, modifiers) = prefixed.unwrap_or((&name, KeyModifiers::NONE));
        let single = rest.parse::<char>().ok().map(|c| {
            if modifiers == KeyModifiers::CONTROL {
                c.to_ascii_lowercase()
            } else {
                c
            }
        });
        let function = rest
            .strip_prefix('F')
            .and_then(|number| number.parse().ok())
            .filter(|number| (1..=12).contains(number));
        let named = NAMED_KEYS
            .iter()
            .find(|(known, _)| known.eq_ignore_ascii_case(rest))
            .map(|&(_, code)| code);
        let code = single
            .map(KeyCode::Char)
            .or(function.map(KeyCode::F))
            .or(named);
        code.map(|code| Self { code, modifiers }).ok_or_else(|| {
            msg!("app-unknown-key", name = Text::quoted(&format!("{name:?}"))).to_string()
        })
    }
}

impl fmt::Display for Key {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let control = self.modifiers == KeyModifiers::CONTROL;
        out.write_str(if control {
            "Ctrl-"
        } else if self.modifiers.is_empty() {
            ""
        } else {
            "Alt-"
        })?;
        match (
            self.code,
            NAMED_KEYS.iter().find(|&&(_, code)| code == self.code),
        ) {
            (_, Some((name, _))) => out.write_str(name),
            (KeyCode::Char(c), _) => {
                write!(out, "{}", if control { c.to_ascii_uppercase() } else { c })
            }
            (other, _) => write!(out, "{other}"),
        }
    }
}

impl Key {
    /// Whether a text field wants this key for itself.
    pub fn is_text(self) -> bool {
        self.modifiers.is_empty() && matches!(self.code, KeyCode::Char(_))
    }

    /// The shortest name, for the hint line.
    pub fn sign(self) -> String {
        match (self.code, self.modifiers.is_empty()) {
            (KeyCode::Up, true) => "↑".into(),
            (KeyCode::Down, true) => "↓".into(),
            (KeyCode::Left, true) => "←".into(),
            (KeyCode::Right, true) => "→".into(),
            _ => self.to_string(),
        }
    }
}
