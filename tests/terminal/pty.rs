//! A terminal with a program on it.

use std::io::{Read, Write};
use std::sync::mpsc::{self, Receiver};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use portable_pty::{Child, CommandBuilder, ExitStatus, MasterPty, PtySize, native_pty_system};
use rustix::process::{Pid, Signal, kill_process};

use crate::sandbox::{PROGRAM, Sandbox};

/// Only a failing test waits this long.
const PATIENCE: Duration = Duration::from_secs(60);
const POLL: Duration = Duration::from_millis(10);

pub const SAVE: &str = "\x13";
pub const QUIT: &str = "\x11";
/// Down, Down and Enter.
pub const DISCARD_RECOVERED: &str = "\x1b[B\x1b[B\r";

pub fn eventually(mut holds: impl FnMut() -> bool) -> bool {
    let began = Instant::now();
    while !holds() {
        if began.elapsed() > PATIENCE {
            return false;
        }
        std::thread::sleep(POLL);
    }
    true
}

/// Ends the program if its test fails first.
pub struct Process(Box<dyn Child + Send + Sync>);

impl Drop for Process {
    fn drop(&mut self) {
        if let (Ok(None), Some(pid)) = (self.0.try_wait(), self.pid()) {
            _ = kill_process(pid, Signal::KILL);
            _ = self.0.wait();
        }
    }
}

impl Process {
    fn pid(&self) -> Option<Pid> {
        Pid::from_raw(self.0.process_id()?.try_into().ok()?)
    }

    pub fn has_ended(&mut self) -> bool {
        self.0.try_wait().unwrap().is_some()
    }
}

pub struct Pty {
    process: Process,
    master: Box<dyn MasterPty + Send>,
    keyboard: Box<dyn Write + Send>,
    output: Receiver<Vec<u8>>,
    reader: JoinHandle<()>,
    emulator: vt100::Parser,
    first_modes: String,
    /// Every byte that the program has sent.
    pub sent: Vec<u8>,
}

impl Pty {
    /// The app, once it has drawn its first screen.
    pub fn app(sandbox: &Sandbox, arguments: &[&str]) -> Self {
        let mut pty = Self::run(sandbox, &[&[PROGRAM], arguments].concat());
        pty.see("6 Parse");
        pty
    }

    pub fn shell(sandbox: &Sandbox, line: &str) -> Self {
        Self::run(sandbox, &["sh", "-c", line])
    }

    pub fn run(sandbox: &Sandbox, words: &[&str]) -> Self {
        let pair = native_pty_system().openpty(PtySize::default()).unwrap();
        let mut command = CommandBuilder::from_argv(words.iter().map(Into::into).collect());
        command.env_clear();
        command.cwd(sandbox.home());
        sandbox
            .variables()
            .into_iter()
            .for_each(|(name, value)| command.env(name, value));
        let first_modes = modes(&*pair.master);
        let process = Process(pair.slave.spawn_command(command).unwrap());
        let (mut source, (sink, output)) =
            (pair.master.try_clone_reader().unwrap(), mpsc::channel());
        let reader = std::thread::spawn(move || {
            let mut bytes = [0; 4096];
            while source
                .read(&mut bytes)
                .is_ok_and(|count| count > 0 && sink.send(bytes[..count].to_vec()).is_ok())
            {
            }
        });
        let (keyboard, emulator) = (pair.master.take_writer().unwrap(), vt100::Parser::default());
        Self {
            process,
            master: pair.master,
            keyboard,
            output,
            reader,
            emulator,
            first_modes,
            sent: Vec::new(),
        }
    }

    pub fn screen(&self) -> &vt100::Screen {
        self.emulator.screen()
    }

    pub fn text(&self) -> String {
        self.screen()
            .rows(0, self.screen().size().1.get())
            .collect::<Vec<_>>()
            .join("\n")
    }

    pub fn has_sent(&self, bytes: &str) -> bool {
        self.sent
            .windows(bytes.len())
            .any(|window| window == bytes.as_bytes())
    }

    #[track_caller]
    pub fn until(&mut self, what: &str, mut holds: impl FnMut(&mut Self) -> bool) -> &mut Self {
        let held = eventually(|| {
            let bytes: Vec<u8> = self.output.try_iter().flatten().collect();
            self.emulator.process(&bytes);
            self.sent.extend(bytes);
            holds(self)
        });
        assert!(
            held,
            "waited in vain for {what}; the screen:\n{}",
            self.text()
        );
        self
    }

    #[track_caller]
    pub fn see(&mut self, text: &str) -> &mut Self {
        self.until(&format!("{text:?}"), |pty| pty.text().contains(text))
    }

    pub fn press(&mut self, keys: &str) -> &mut Self {
        self.send(keys.as_bytes())
    }

    pub fn send(&mut self, bytes: &[u8]) -> &mut Self {
        self.keyboard.write_all(bytes).unwrap();
        self
    }

    pub fn paste(&mut self, text: &str) -> &mut Self {
        self.until("bracketed paste", |pty| pty.screen().bracketed_paste())
            .press(&format!("\x1b[200~{text}\x1b[201~"))
    }

    /// Esc and a digit, which works whether or not the Editor is typing.
    #[track_caller]
    pub fn tab(&mut self, number: usize) -> &mut Self {
        self.press(&format!("\x1b{number}"))
            .see(&format!("[{number} "))
    }

    pub fn resize(&mut self, cols: u16, rows: u16) -> &mut Self {
        self.emulator
            .screen_mut()
            .set_size(rows.try_into().unwrap(), cols.try_into().unwrap());
        self.master
            .resize(PtySize {
                rows,
                cols,
                ..PtySize::default()
            })
            .unwrap();
        self
    }

    pub fn signal(&mut self, signal: Signal) -> &mut Self {
        kill_process(self.process.pid().unwrap(), signal).unwrap();
        self
    }

    /// Waits for the program's end and for all that it wrote.
    #[track_caller]
    pub fn end(&mut self) -> ExitStatus {
        self.until("the end", |pty| {
            pty.process.has_ended() && pty.reader.is_finished()
        });
        self.until("the last bytes", |_| true)
            .process
            .0
            .wait()
            .unwrap()
    }

    /// Whether the terminal is as a shell expects it.
    pub fn is_restored(&self) -> bool {
        self.shows_the_shell()
            && !self.screen().bracketed_paste()
            && modes(&*self.master) == self.first_modes
    }

    pub fn shows_the_shell(&self) -> bool {
        let screen = self.screen();
        let plain = !screen.inverse() && screen.fgcolor() == vt100::Color::Default;
        let no_mouse = screen.mouse_protocol_mode() == vt100::MouseProtocolMode::None;
        plain && no_mouse && !screen.alternate_screen() && !screen.hide_cursor()
    }

    /// Closes the terminal under the app, as a dropped line does.
    pub fn hang_up(self) -> Process {
        let Self {
            process,
            master,
            keyboard,
            output,
            reader,
            ..
        } = self;
        drop(output);
        // The reader holds the terminal open until it next reads, so the app is made to draw.
        master
            .resize(PtySize {
                rows: 30,
                ..PtySize::default()
            })
            .unwrap();
        assert!(eventually(|| reader.is_finished()));
        drop((keyboard, master));
        process
    }
}

fn modes(master: &dyn MasterPty) -> String {
    let modes = master.get_termios().unwrap();
    format!(
        "{:?} {:?} {:?}",
        modes.input_flags, modes.output_flags, modes.local_flags
    )
}
