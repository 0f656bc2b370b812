//! Taking the terminal, giving it back on every way out, and sending it only what changed.

use std::fmt::Write as _;
use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering};

use crossterm::event::{DisableBracketedPaste, EnableBracketedPaste};
use crossterm::terminal::{self, Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute};
use ratatui::buffer::{Buffer, Cell, CellWidth};
use ratatui::layout::{Position, Rect};
use ratatui::style::{Color, Modifier};

use crate::environment::Multiplexer;

/// Presses and the wheel only; crossterm's own request also reports every movement.
const MOUSE_ON: &str = "\x1b[?1000h\x1b[?1006h";
const MOUSE_OFF: &str = "\x1b[?1006l\x1b[?1000l";

/// Global, since the panic hook must know it.
static TAKEN: AtomicBool = AtomicBool::new(false);

pub struct Terminal {
    mouse: bool,
    /// What the screen holds; empty when that is unknown.
    shown: Buffer,
    cursor: Option<Position>,
}

impl Terminal {
    pub fn take(mouse: bool) -> io::Result<Self> {
        let report = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            give_back();
            report(panic);
        }));
        let mut terminal = Self {
            mouse,
            shown: Buffer::default(),
            cursor: None,
        };
        terminal.enter()?;
        Ok(terminal)
    }

    /// Also after the process was stopped, when the shell has had the terminal.
    pub fn enter(&mut self) -> io::Result<()> {
        give_back();
        terminal::enable_raw_mode()?;
        TAKEN.store(true, Ordering::SeqCst);
        self.forget();
        self.cursor = None;
        write!(io::stdout(), "{}", if self.mouse { MOUSE_ON } else { "" })?;
        execute!(
            io::stdout(),
            EnterAlternateScreen,
            EnableBracketedPaste,
            cursor::Hide
        )
    }

    /// Makes the next frame a whole one.
    pub fn forget(&mut self) {
        self.shown = Buffer::default();
    }

    pub fn area(&self) -> Rect {
        // A serial line may not know its size.
        let (width, height) = terminal::size()
            .ok()
            .filter(|&(width, height)| width > 0 && height > 0)
            .unwrap_or((80, 24));
        Rect::new(0, 0, width.min(1000), height.min(500))
    }

    pub fn show(&mut self, frame: Buffer, cursor: Option<Position>) -> io::Result<()> {
        let mut out = String::new();
        if self.shown.area != frame.area {
            self.shown = Buffer::empty(frame.area);
            out.push_str("\x1b[m\x1b[H\x1b[2J");
        }
        changes(&mut out, &self.shown, &frame);
        if let Some(at) = cursor.filter(|_| !out.is_empty() || cursor != self.cursor) {
            _ = write!(out, "\x1b[{};{}H", at.y + 1, at.x + 1);
        }
        if cursor.is_some() != self.cursor.is_some() {
            out.push_str(if cursor.is_some() {
                "\x1b[?25h"
            } else {
                "\x1b[?25l"
            });
        }
        (self.shown, self.cursor) = (frame, cursor);
        self.send(&out)
    }

    /// OSC 52, which reaches the clipboard of the user's own machine over SSH.
    pub fn copy(&mut self, bytes: &[u8], multiplexer: Option<Multiplexer>) -> io::Result<()> {
        use base64::Engine;
        let sequence = format!(
            "\x1b]52;c;{}\x07",
            base64::engine::general_purpose::STANDARD.encode(bytes)
        );
        match multiplexer {
            None => self.send(&sequence),
            Some(Multiplexer::GnuScreen) => self.send(&through_gnu_screen(&sequence)),
            Some(Multiplexer::GnuScreenOrTmux) => {
                // Each ignores the other's form, except that GNU screen prints the end of a long
                // sequence.
                self.forget();
                self.send(&(through_gnu_screen(&sequence) + &sequence))
            }
        }
    }

    fn send(&self, out: &str) -> io::Result<()> {
        if !TAKEN.load(Ordering::SeqCst) {
            return Ok(());
        }
        io::stdout().write_all(out.as_bytes())?;
        io::stdout().flush()
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        give_back();
    }
}

/// GNU screen passes on what is inside a device control string, if that is short.
fn through_gnu_screen(sequence: &str) -> String {
    const LONGEST: usize = 76;
    sequence
        .as_bytes()
        .chunks(LONGEST)
        .map(|part| format!("\x1bP{}\x1b\\", String::from_utf8_lossy(part)))
        .collect()
}

pub fn give_back() {
    if TAKEN.swap(false, Ordering::SeqCst) {
        // The screen is cleared for terminals that have no second one. Errors mean that it is gone.
        _ = write!(io::stdout(), "\x1b[m{MOUSE_OFF}");
        _ = execute!(
            io::stdout(),
            DisableBracketedPaste,
            Clear(ClearType::All),
            cursor::MoveTo(0, 0),
            LeaveAlternateScreen,
            cursor::Show
        );
        _ = terminal::disable_raw_mode();
    }
}

/// Writes the cells that differ. This takes the place of ratatui's backend, whose 256-colour codes
/// and absolute moves take about twice the bytes, and are more than old terminals know.
fn changes(out: &mut String, old: &Buffer, new: &Buffer) {
    let plain = (Color::Reset, Modifier::empty());
    let (mut pen, mut at) = (plain, None);

    for (x, y, cell) in old.diff(new) {
        _ = match at {
            Some(here) if here == (x, y) => Ok(()),
            Some((column, row)) if row == y && column < x => {
                // A short gap is cheaper to write again than to jump, if the pen suits it.
                let gap = (column..x).map(|between| &new[(between, y)]);
                let suits = |cell: &Cell| cell.symbol().len() == 1 && !needs_pen(cell, pen);
                match x - column <= 3 && gap.clone().all(suits) {
                    true => gap
                        .into_iter()
                        .try_for_each(|cell| out.write_str(cell.symbol())),
                    false => write!(out, "\x1b[{}C", x - column),
                }
            }
            _ => write!(out, "\x1b[{};{}H", y + 1, x + 1),
        };
        let wanted = (cell.fg, cell.modifier);
        if needs_pen(cell, pen) {
            select(out, pen, wanted);
            pen = wanted;
        }
        out.push_str(cell.symbol());
        // Terminals disagree on the width of clusters, so the next cell after one is addressed
        // anew.
        at = (cell.symbol().chars().count() == 1).then(|| (x + cell.cell_width(), y));
    }
    if pen != plain {
        out.push_str("\x1b[m");
    }
}

/// A blank looks the same in any pen that neither reverses nor underlines.
fn needs_pen(cell: &Cell, pen: (Color, Modifier)) -> bool {
    let shows_on_blank =
        (cell.modifier | pen.1).intersects(Modifier::REVERSED | Modifier::UNDERLINED);
    (cell.fg, cell.modifier) != pen && (cell.symbol() != " " || shows_on_blank)
}

fn select(out: &mut String, from: (Color, Modifier), (color, modifier): (Color, Modifier)) {
    const BASIC: [Color; 8] = [
        Color::Black,
        Color::Red,
        Color::Green,
        Color::Yellow,
        Color::Blue,
        Color::Magenta,
        Color::Cyan,
        Color::Gray,
    ];
    const BRIGHT: [Color; 8] = [
        Color::DarkGray,
        Color::LightRed,
        Color::LightGreen,
        Color::LightYellow,
        Color::LightBlue,
        Color::LightMagenta,
        Color::LightCyan,
        Color::White,
    ];
    let reset = !modifier.contains(from.1) || (color == Color::Reset && from.0 != color);
    let from = if reset {
        (Color::Reset, Modifier::empty())
    } else {
        from
    };
    let attributes = [
        (Modifier::BOLD, "1"),
        (Modifier::DIM, "2"),
        (Modifier::UNDERLINED, "4"),
        (Modifier::REVERSED, "7"),
    ];
    let added = attributes
        .into_iter()
        .filter(|&(bit, _)| (modifier - from.1).contains(bit))
        .map(|(_, code)| code.to_owned());
    let among = |palette: [Color; 8], first: usize| {
        palette
            .iter()
            .position(|&own| own == color)
            .map(|index| (first + index).to_string())
    };
    let color = match color {
        _ if color == from.0 => None,
        Color::Indexed(index) => Some(format!("38;5;{index}")),
        Color::Rgb(red, green, blue) => Some(format!("38;2;{red};{green};{blue}")),
        _ => among(BASIC, 30).or(among(BRIGHT, 90)),
    };
    let codes: Vec<String> = reset
        .then(String::new)
        .into_iter()
        .chain(added)
        .chain(color)
        .collect();
    _ = write!(out, "\x1b[{}m", codes.join(";"));
}
