//! The real binary on a pseudo-terminal of 80x24, with the time at which each byte came.

use std::ffi::OsStr;
use std::io::{Read, Write};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};
use tempfile::TempDir;
use vt100::Screen;

const ROWS: u16 = 24;
const COLUMNS: u16 = 80;
/// A frame is over when nothing more comes for this long.
const FRAME_GAP: Duration = Duration::from_millis(2);
/// Longer than the app waits between two reports of progress.
const CALM: Duration = Duration::from_millis(400);
const PATIENCE: Duration = Duration::from_secs(60);

/// What the terminal got in answer to something.
#[derive(Clone, Copy)]
pub struct Answer {
    /// Until the last byte of the frame.
    pub time: Duration,
    pub bytes: usize,
}

pub struct App {
    child: Box<dyn Child + Send + Sync>,
    keyboard: Box<dyn Write + Send>,
    output: Receiver<(Instant, Vec<u8>)>,
    terminal: vt100::Parser,
    /// When the app was started, or last sent a key.
    asked: Instant,
    _line: Box<dyn MasterPty + Send>,
    _home: TempDir,
}

impl App {
    /// Starts it with a home folder of its own, so that no settings apply.
    pub fn start(arguments: &[&OsStr]) -> Self {
        let line = native_pty_system()
            .openpty(PtySize {
                rows: ROWS,
                cols: COLUMNS,
                ..PtySize::default()
            })
            .unwrap();
        let (home, mut command) = (
            TempDir::new().unwrap(),
            CommandBuilder::new(env!("CARGO_BIN_EXE_parsewalk")),
        );
        command.args(arguments);
        command.env_clear();
        command.env("HOME", home.path());
        command.env("TERM", "xterm-256color");
        command.env("LANG", "C.UTF-8");
        let (mut reader, (sender, output)) =
            (line.master.try_clone_reader().unwrap(), mpsc::channel());
        std::thread::spawn(move || {
            let mut buffer = vec![0; 1 << 16];
            while let Ok(read @ 1..) = reader.read(&mut buffer) {
                _ = sender.send((Instant::now(), buffer[..read].to_vec()));
            }
        });
        Self {
            asked: Instant::now(),
            child: line.slave.spawn_command(command).unwrap(),
            keyboard: line.master.take_writer().unwrap(),
            output,
            terminal: vt100::Parser::new(ROWS.try_into().unwrap(), COLUMNS.try_into().unwrap(), 0),
            _line: line.master,
            _home: home,
        }
    }

    pub fn screen(&self) -> &Screen {
        self.terminal.screen()
    }

    pub fn send(&mut self, keys: &str) -> &mut Self {
        self.until_silent(Duration::ZERO);
        self.asked = Instant::now();
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        self
    }

    /// All that comes before a silence of that length.
    pub fn until_silent(&mut self, silence: Duration) -> Answer {
        let mut answer = Answer {
            time: Duration::ZERO,
            bytes: 0,
        };
        while let Some(more) = self.receive(silence) {
            answer = Answer {
                time: more.time,
                bytes: answer.bytes + more.bytes,
            };
        }
        answer
    }

    fn receive(&mut self, patience: Duration) -> Option<Answer> {
        let (came, bytes) = self.output.recv_timeout(patience).ok()?;
        self.terminal.process(&bytes);
        Some(Answer {
            time: came.saturating_duration_since(self.asked),
            bytes: bytes.len(),
        })
    }

    /// Waits until the app has stopped drawing.
    pub fn settle(&mut self) -> Answer {
        self.until_silent(CALM)
    }

    /// The next frame, if one begins in time.
    pub fn frame(&mut self, patience: Duration) -> Option<Answer> {
        let (first, rest) = (self.receive(patience)?, self.until_silent(FRAME_GAP));
        Some(Answer {
            time: first.time.max(rest.time),
            bytes: first.bytes + rest.bytes,
        })
    }

    /// Waits for a screen of which something holds.
    pub fn until(&mut self, holds: impl Fn(&Screen) -> bool) -> Duration {
        loop {
            let answer = self
                .receive(PATIENCE)
                .unwrap_or_else(|| panic!("stuck at\n{}", self.screen().contents()));
            if holds(self.screen()) {
                return answer.time;
            }
        }
    }

    pub fn until_shown(&mut self, text: &str) -> Duration {
        self.until(|screen| screen.contents().contains(text))
    }

    /// How many system calls have written something, where Linux tells. A frame takes one.
    pub fn writes(&self) -> Option<usize> {
        let counters =
            std::fs::read_to_string(format!("/proc/{0}/task/{0}/io", self.child.process_id()?))
                .ok()?;
        counters
            .lines()
            .find_map(|line| line.strip_prefix("syscw: "))?
            .parse()
            .ok()
    }
}

impl Drop for App {
    fn drop(&mut self) {
        _ = self.child.kill();
        _ = self.child.wait();
    }
}
