//! Pages to read: help, and any result laid out as blocks.

use indexmap::IndexSet;
use ratatui::layout::Rect;

use super::{Dialog, Reply};
use crate::report::doc::{Align, Block, Figure};
use crate::report::layout::pad;
use crate::report::text::{Mark, Text, text};
use crate::report::writers::forest;
use crate::tui::keymap::{Command, Keymap, Offers};
use crate::tui::widgets::{Canvas, Scroll};

/// Lays out prose and trees with no blank lines but those around trees, since rows are scarce.
pub(super) fn lines(canvas: &Canvas, blocks: &[Block], width: usize) -> Vec<Text> {
    let mut lines = Vec::new();
    for block in blocks {
        match block {
            Block::Paragraph(text) => lines.extend(canvas.wrap(text, width)),
            Block::List(points) => lines.extend(points.iter().flat_map(|point| canvas.hang("- ", point, width))),
            Block::Trees(trees) => {
                let spell = |text: &Text| canvas.spell(text).into_owned();
                let spelled = |(caption, figure): &(Text, Figure)| (spell(caption), figure.respelled(spell));
                lines.push(Text::default());
                _ = forest::lines(&trees.iter().map(spelled).collect::<Vec<_>>(), width, &mut |line| {
                    lines.push(line.clone());
                    Ok(())
                });
                lines.push(Text::default());
            }
            Block::Heading(..) | Block::Lines(_) | Block::Table(_) | Block::Map(_) => {}
        }
    }
    lines
}

pub(super) fn draw_page(canvas: &mut Canvas, area: Rect, inside: Rect, lines: &[Text], scroll: &Scroll) {
    let view = scroll.view(lines.len(), inside.height.into());
    canvas.lines(inside, &lines[view.clone()]);
    canvas.footnote(area, &Scroll::more(&view, lines.len()));
}

/// The keys that work where help was asked for.
pub struct Help {
    place: &'static str,
    rows: Vec<(String, &'static str)>,
    scroll: Scroll,
}

impl Help {
    pub fn new(place: &'static str, offers: &Offers, keymap: &Keymap) -> Self {
        let mut commands: IndexSet<Command> = offers.list.iter().map(|offer| offer.command).collect();
        // What is special to this place comes first; moving about and the tabs, which are the same everywhere, last.
        commands.sort_by_key(|&command| (command <= Command::Last).then_some(command));
        let row = |command: Command| {
            (keymap.keys(command, false).map(|key| key.to_string()).collect::<Vec<_>>().join(" "), command.help())
        };
        Self { place, rows: commands.into_iter().map(row).collect(), scroll: Scroll::default() }
    }
}

impl Dialog for Help {
    fn offer(&self, offers: &mut Offers) {
        offers.hint(Command::Down, "scroll").hint(Command::Cancel, "close").moving().quiet(&[
            Command::Help,
            Command::Back,
            Command::Follow,
            Command::Quit,
        ]);
    }

    fn update(&mut self, command: Command) -> Reply {
        self.scroll.slide(command);
        if matches!(command, Command::Cancel | Command::Help | Command::Back | Command::Follow | Command::Quit) {
            Reply::Close
        } else {
            Reply::Stay
        }
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let inside = canvas.pane(area, &text!("Keys in {}", self.place).marked(Mark::Strong), true);
        let row = |(keys, help): &(String, &'static str)| {
            canvas.hang(
                pad(Text::from(keys.clone()).marked(Mark::Strong), 19, Align::Left),
                &(*help).into(),
                inside.width.into(),
            )
        };
        let mut lines: Vec<Text> = self.rows.iter().flat_map(row).collect();
        lines.extend([Text::default(), "While you type, letters and digits are text: press Esc first.".into()]);
        draw_page(canvas, area, inside, &lines, &self.scroll);
    }

    fn covers_tab(&self) -> bool {
        true
    }
}
