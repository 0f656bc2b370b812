//! One style for each kind of thing, from the terminal's own palette.

use std::collections::BTreeMap;

use ratatui::style::{Color, Style};

use crate::report::text::{Mark, Role};
use crate::settings::{Colour, Part};

/// What the terminal can show.
#[derive(Clone, Copy, Debug)]
pub struct Look {
    pub ascii: bool,
    pub color: bool,
}

#[derive(Clone, Debug)]
pub struct Theme {
    pub look: Look,
    pub ambiguous_wide: bool,
    colours: BTreeMap<Part, Colour>,
}

impl Theme {
    /// Where ambiguous characters are wide, our boxes and arrows would not line up, so they are
    /// ASCII.
    pub fn new(look: Look, ambiguous_wide: bool, colours: BTreeMap<Part, Colour>) -> Self {
        Self {
            look: Look {
                ascii: look.ascii || ambiguous_wide,
                ..look
            },
            ambiguous_wide,
            colours,
        }
    }

    pub fn part(&self, part: Part) -> Style {
        let default = match part {
            Part::Terminal | Part::Good => Color::Green,
            Part::Nonterminal | Part::Accent => Color::Cyan,
            Part::Dot | Part::Value => Color::Magenta,
            Part::Conflict => Color::Red,
            Part::Warning => Color::Yellow,
        };
        if self.look.color {
            Style::new().fg(self.colours.get(&part).map_or(default, |colour| colour.0))
        } else {
            Style::new()
        }
    }

    pub fn style(&self, role: Role, mark: Option<Mark>) -> Style {
        let base = match role {
            Role::Terminal => self.part(Part::Terminal),
            Role::Nonterminal => self.part(Part::Nonterminal),
            Role::Dot => self.part(Part::Dot).bold(),
            Role::Value => self.part(Part::Value),
            Role::Plain | Role::Quoted | Role::Cut => Style::new(),
        };
        match mark {
            None => base,
            Some(Mark::Strong) => base.bold(),
            Some(Mark::Faint) => base.dim(),
            Some(Mark::Good) => self.part(Part::Good).bold(),
            Some(Mark::Added) => self.part(Part::Good).bold().underlined(),
            Some(Mark::Conflict) => self.part(Part::Conflict).bold(),
            Some(Mark::Removed) => self.part(Part::Conflict).underlined(),
            Some(Mark::Settled) => self.part(Part::Warning),
            Some(Mark::Focus) => base.bold().underlined(),
            Some(Mark::Cursor) => Style::new().reversed(),
        }
    }
}
