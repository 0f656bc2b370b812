//! Switching the language and the textbook's style while the app runs.

use crate::report::words::{Language, Textbook, Voice, msg};
use crate::tui::App;

impl App {
    pub(super) fn next_language(&mut self) {
        let voice = Voice::current();
        let next = Language::all()
            .skip_while(|&language| language != voice.language)
            .nth(1);
        Voice {
            language: next.unwrap_or_default(),
            ..voice
        }
        .adopt();
        self.say(msg!("language-switched"));
    }

    pub(super) fn next_style(&mut self) {
        let voice = Voice::current();
        let (textbook, words) = match voice.textbook {
            Textbook::Dragon => (Textbook::Chinese, msg!("style-switched-to-chinese")),
            Textbook::Chinese => (Textbook::Dragon, msg!("style-switched-to-dragon")),
        };
        Voice { textbook, ..voice }.adopt();
        self.say(words);
    }
}
