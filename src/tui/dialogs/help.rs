//! The keys that work on a screen: its main ones first, and then the others by purpose.

use std::rc::Rc;

use indexmap::IndexSet;
use ratatui::layout::Rect;

use super::pager::draw_page;
use super::{Dialog, Reply};
use crate::report::doc::Align;
use crate::report::layout::pad;
use crate::report::text::{Mark, Text, text};
use crate::report::words::{Phrase, msg};
use crate::settings::{Command, Group};
use crate::tui::App;
use crate::tui::keymap::{Keymap, Offers};
use crate::tui::widgets::{Canvas, Scroll};

/// So many of a screen's first hints are its main keys.
const MAIN_KEYS: usize = 8;
const KEYS_WIDTH: usize = 20;
/// A wide terminal shows the page in two columns of at least this width.
const COLUMN_WIDTH: usize = 74;

struct Section {
    title: Phrase,
    /// The keys of each command, and its name.
    rows: Vec<(String, Phrase)>,
}

pub struct Help {
    place: Text,
    sections: Vec<Section>,
    scroll: Scroll,
}

impl Help {
    pub fn new(place: Text, offers: &Offers, keymap: &Keymap) -> Self {
        let hinted = offers
            .list
            .iter()
            .filter(|offer| offer.label.is_some())
            .map(|offer| offer.command);
        let mut main: IndexSet<Command> = hinted
            .filter(|&command| command != Command::Palette)
            .collect();
        main.truncate(MAIN_KEYS);
        main.insert(Command::Palette);
        let row = |command: &Command| (keymap.names(*command), command.name());
        let by_purpose = Group::ALL.iter().map(|&(group, title)| {
            let belongs = |&&command: &&Command| {
                command.group() == group && offers.has(command) && !main.contains(&command)
            };
            Section {
                title,
                rows: Command::ALL.iter().filter(belongs).map(row).collect(),
            }
        });
        let first = Section {
            title: Phrase("keys-main"),
            rows: main.iter().map(row).collect(),
        };
        let sections = [first]
            .into_iter()
            .chain(by_purpose)
            .filter(|section| !section.rows.is_empty())
            .collect();
        Self {
            place,
            sections,
            scroll: Scroll::default(),
        }
    }
}

impl Section {
    fn lines(&self, canvas: &Canvas, width: usize) -> Vec<Text> {
        let row = |(keys, name): &(String, Phrase)| {
            canvas.hang(
                pad(
                    text!("  {} ", keys.clone()).marked(Mark::Strong),
                    KEYS_WIDTH,
                    Align::Left,
                ),
                &(*name).into(),
                width,
            )
        };
        let title = Text::from(self.title).marked(Mark::Focus);
        [title]
            .into_iter()
            .chain(self.rows.iter().flat_map(row))
            .chain([Text::default()])
            .collect()
    }
}

impl Dialog for Help {
    fn offer(&self, offers: &mut Offers) {
        offers
            .hint(Command::Down, msg!("keys-scroll"))
            .hint(Command::Cancel, msg!("keys-close"))
            .moving()
            .quiet(&[Command::Help, Command::Back, Command::Follow, Command::Quit]);
        offers.hint(Command::Palette, msg!("keys-find"));
    }

    fn update(&mut self, command: Command) -> Reply {
        self.scroll.slide(command);
        match command {
            Command::Cancel | Command::Help | Command::Back | Command::Follow | Command::Quit => {
                Reply::Close
            }
            Command::Palette => Reply::Do(Rc::new(App::show_palette)),
            _ => Reply::Stay,
        }
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let inside = canvas.pane(
            area,
            &msg!("keys-title", tab = &self.place).marked(Mark::Strong),
            true,
        );
        let columns = (usize::from(inside.width) / COLUMN_WIDTH).clamp(1, 2);
        let width = usize::from(inside.width) / columns;
        let sections: Vec<Vec<Text>> = self
            .sections
            .iter()
            .map(|section| section.lines(canvas, width))
            .collect();
        let share = sections
            .iter()
            .map(Vec::len)
            .sum::<usize>()
            .div_ceil(columns);
        let (mut lines, mut right) = (Vec::new(), Vec::new());
        for section in sections {
            if lines.len() < share {
                lines.extend(section)
            } else {
                right.extend(section)
            }
        }
        for (line, beside) in lines.iter_mut().zip(right) {
            *line = text!("{}{}", pad(line.clone(), width, Align::Left), beside);
        }
        lines.extend(canvas.wrap(&msg!("keys-while-typing"), width));
        draw_page(canvas, area, inside, &lines, &self.scroll);
    }

    fn covers_tab(&self) -> bool {
        true
    }
}
