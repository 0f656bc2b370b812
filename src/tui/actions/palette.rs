//! The command palette: every view and command, found by name.

use crate::report::methods::Method;
use crate::report::text::Text;
use crate::report::topics;
use crate::report::words::{Language, Phrase, Voice, msg};
use crate::settings::{Command, Group};
use crate::tui::App;
use crate::tui::dialogs::{Entry, Menu};
use crate::tui::tabs::{Tab, View, lr};

/// English names work in every language, since they need no input method.
pub(super) fn in_english(name: Phrase) -> String {
    Voice {
        language: Language::ENGLISH,
        ..Voice::current()
    }
    .during(|| Text::from(name).to_string())
}

/// The `m` key does not lead to IELR(1).
fn ielr_entry() -> Entry {
    let choose = |app: &mut App| {
        app.set_method(Some(Method::Lr(parsewalk::lr::Method::Ielr1)));
        app.pick_tab(if app.tab == Tab::Parse {
            Tab::Parse
        } else {
            Tab::Lr
        });
    };
    Entry::new(Phrase("palette-ielr"), choose).also_named(in_english(Phrase("palette-ielr")))
}

impl App {
    /// The views come first, then the commands that work here, and then the others.
    pub(in crate::tui) fn show_palette(&mut self) {
        let offers = self.offers_typing_or_not();
        let view_entry = |&(view, tab, name): &(View, Tab, Phrase)| {
            let keys = msg!(
                "palette-two-keys",
                first = self.keymap.name(tab.command()),
                second = self.keymap.name(Command::View)
            );
            Entry::new(name, move |app| app.show_view(view))
                .also_named(in_english(name))
                .detail(keys)
        };
        let command_entry = |command: Command| {
            Entry::new(command.name(), move |app| app.run_by_name(command))
                .also_named(in_english(command.name()))
                .detail(self.keymap.names(command))
        };
        let mut commands = Command::ALL.to_vec();
        commands.sort_by_key(|&command| (command.group() != Group::Tabs, !offers.has(command)));
        let topic_entry =
            |&topic| super::topics::entry(topic).detail(self.keymap.names(Command::Topics));
        let views = View::ALL
            .iter()
            .map(view_entry)
            .chain(topics::ALL.iter().map(topic_entry));
        let entries = views
            .chain(commands.into_iter().map(command_entry))
            .chain([ielr_entry()])
            .collect();
        self.show(Menu::new(msg!("palette-title"), entries).inviting(msg!("palette-invitation")));
    }

    fn show_view(&mut self, view: View) {
        match view {
            View::Proof => {
                self.pick_tab(Tab::Ll1);
                self.screens.ll.shows_proof = true;
            }
            View::Lr(view) => {
                self.pick_tab(Tab::Lr);
                self.screens.lr.view = view;
            }
            View::Parse(side) => {
                self.pick_tab(Tab::Parse);
                self.screens.parse.side = side;
            }
        }
        self.close_topic();
    }

    /// Runs a command, after going to where it belongs if it does not work here.
    fn run_by_name(&mut self, command: Command) {
        if !self.offers_typing_or_not().has(command) {
            match (command, command.group()) {
                (Command::Zoom | Command::NextEdge, _) => {
                    self.show_view(View::Lr(lr::View::Automaton))
                }
                (Command::HideEmpty, _) => self.show_view(View::Lr(lr::View::Table)),
                (Command::Method | Command::View, _) => self.pick_tab(Tab::Lr),
                (Command::NewLine, _) => {}
                (_, Group::Editing) => self.pick_tab(Tab::Editor),
                (_, Group::Transforming) => self.pick_tab(Tab::Transforms),
                (_, Group::Parsing | Group::Stepping) => self.pick_tab(Tab::Parse),
                _ => {}
            }
            self.sync();
        }
        if !self.offers().has(command) {
            self.editor.typing = command == Command::SelectAll;
        }
        if self.offers().has(command) {
            self.update(command);
        } else {
            self.say(msg!("palette-not-here", command = command.name()));
        }
    }
}
