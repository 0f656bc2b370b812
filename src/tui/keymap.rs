//! Keys, and the commands that they run. A screen offers the commands that work on it, and that one
//! list drives dispatch, the hint line and help.

use std::collections::BTreeMap;

use crate::report::text::Text;
use crate::report::words::msg;
pub use crate::settings::{Command, Key};

/// The key that was pressed, where a Chinese input method has sent its full-width form.
pub fn key_behind(typed: char) -> char {
    const FULL_WIDTH_OFFSET: u32 = '！' as u32 - '!' as u32;
    match typed {
        '！'..='～' => char::from_u32(typed as u32 - FULL_WIDTH_OFFSET).unwrap_or(typed),
        '\u{3000}' => ' ',
        '、' => '/',
        '。' => '.',
        '《' => '<',
        '》' => '>',
        '【' | '「' => '[',
        '】' | '」' => ']',
        _ => typed,
    }
}

/// A command that works here. With a label, it goes on the hint line if there is room.
#[derive(Clone, Debug)]
pub struct Offer {
    pub command: Command,
    pub label: Option<Text>,
}

/// Offers in the order of their importance.
#[derive(Clone, Debug, Default)]
pub struct Offers {
    pub list: Vec<Offer>,
    /// A text field has the keyboard, so plain characters are not commands.
    pub typing: bool,
}

impl Offers {
    pub fn hint(&mut self, command: Command, label: impl Into<Text>) -> &mut Self {
        self.list.push(Offer {
            command,
            label: Some(label.into()),
        });
        self
    }

    pub fn hint_if(&mut self, works: bool, command: Command, label: impl Into<Text>) -> &mut Self {
        if works {
            self.hint(command, label)
        } else {
            self
        }
    }

    /// Commands that only help lists.
    pub fn quiet(&mut self, commands: &[Command]) -> &mut Self {
        self.list.extend(commands.iter().map(|&command| Offer {
            command,
            label: None,
        }));
        self
    }

    pub fn moving(&mut self) -> &mut Self {
        use Command::{Down, First, Last, Left, PageDown, PageUp, Right, Up};
        self.quiet(&[Up, Down, Left, Right, PageUp, PageDown, First, Last])
    }

    /// The keys of every stepper.
    pub fn stepping(&mut self) -> &mut Self {
        self.hint(Command::Right, msg!("app-hint-step"))
            .hint(Command::Left, msg!("app-hint-step-back"))
            .hint(Command::Play, msg!("app-hint-play"));
        self.quiet(&[Command::Faster, Command::Slower]).moving()
    }

    pub fn has(&self, command: Command) -> bool {
        self.list.iter().any(|offer| offer.command == command)
    }
}

#[derive(Clone, Debug)]
pub struct Keymap(BTreeMap<Command, Vec<Key>>);

impl Keymap {
    /// A key that the user gives to a command is taken from those that had it by default.
    pub fn new(patch: &BTreeMap<Command, Vec<Key>>) -> Self {
        let defaults = |command: Command| {
            let keys = command
                .default_keys()
                .split(' ')
                .filter_map(|name| Key::try_from(name.to_owned()).ok());
            keys.filter(|key| !patch.values().flatten().any(|taken| taken == key))
                .collect()
        };
        Self(
            Command::ALL
                .iter()
                .map(|&command| {
                    (
                        command,
                        patch
                            .get(&command)
                            .cloned()
                            .unwrap_or_else(|| defaults(command)),
                    )
                })
                .collect(),
        )
    }

    /// The keys that work now. One that is both Undo's and Suspend's undoes while typing, and
    /// suspends elsewhere.
    pub fn keys(&self, command: Command, typing: bool) -> impl Iterator<Item = Key> {
        let taken: &[Key] = match command {
            Command::Suspend if typing => &self.0[&Command::Undo],
            Command::Undo if !typing => &self.0[&Command::Suspend],
            _ => &[],
        };
        self.0[&command]
            .iter()
            .copied()
            .filter(move |key| !(taken.contains(key) || typing && key.is_text()))
    }

    /// The names of all of a command's keys, with spaces between.
    pub fn names(&self, command: Command) -> String {
        self.0[&command]
            .iter()
            .map(Key::to_string)
            .collect::<Vec<_>>()
            .join(" ")
    }

    /// The name of a command's first key, for a sentence.
    pub fn name(&self, command: Command) -> String {
        let unbound = || msg!("app-unbound-key", command = format!("{command:?}")).to_string();
        self.keys(command, false)
            .next()
            .map_or_else(unbound, |key| key.to_string())
    }

    pub fn dispatch(&self, key: Key, offers: &Offers) -> Option<Command> {
        offers
            .list
            .iter()
            .map(|offer| offer.command)
            .find(|&command| self.keys(command, offers.typing).any(|own| own == key))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_manual_has_every_command_with_its_keys() {
        for &command in Command::ALL {
            let keys = format!("| `{}` |", command.default_keys().replace(' ', "` `"));
            let is_its_row =
                |row: &str| row.starts_with(&keys) && row.ends_with(&format!("| {command:?} |"));
            assert!(
                include_str!("../../docs/keys.md").lines().any(is_its_row),
                "{command:?}"
            );
        }
    }

    #[test]
    fn every_default_key_reads_and_prints_alike_and_a_vt100_can_send_one() {
        let keymap = Keymap::new(&BTreeMap::new());
        for &command in Command::ALL {
            assert_eq!(keymap.names(command), command.default_keys());
            let modern = |name: &str| {
                ["Alt-", "F5", "F6", "Pg", "Home", "End", "Shift-"]
                    .iter()
                    .any(|start| name.starts_with(start))
            };
            assert!(
                !command.default_keys().split(' ').all(modern) || command == Command::PreviousTab,
                "{command:?}"
            );
        }
    }
}
