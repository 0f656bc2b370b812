//! The event loop. It sleeps until something happens, takes all that has, and draws once.

use std::io::{self, Write};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::{Duration, Instant};

use ratatui::buffer::Buffer;
use rustix::event::{PollFd, PollFlags, poll};
use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGWINCH};
use signal_hook::iterator::Signals;

use super::app::Request;
use super::terminal::{self, Terminal};
use super::{App, Message, Start, input};
use crate::environment::{Charset, Environment};
use crate::report::words::msg;
use crate::store::recovery::Recovery;

/// A frame waits this long for work that its key started, so that quick results never flicker.
const GRACE: Duration = Duration::from_millis(5);
/// A flood of events is drawn at least this often.
const LONGEST_BATCH: Duration = Duration::from_millis(50);

enum End {
    Quit,
    Signal(i32),
    Panic,
}

pub fn run(start: Start) -> io::Result<()> {
    let (wake, inbox) = mpsc::channel();
    let signals = Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGCONT, SIGWINCH])?;
    let mut terminal = Terminal::take(start.settings.mouse)?;
    let environment = Environment::detect();
    let fallback = if let Charset::Legacy(Some(encoding)) = environment.charset {
        encoding
    } else {
        encoding_rs::UTF_8
    };
    input::listen(wake.clone(), fallback)?;
    watch_signals(&wake, signals);
    let mut app = App::new(start, wake, Recovery::new().ok());
    if matches!(environment.charset, Charset::Legacy(_)) {
        app.say_also(msg!("app-locale-not-utf8"));
    }
    let end = catch_unwind(AssertUnwindSafe(|| {
        serve(&mut app, &mut terminal, &inbox, environment)
    }));
    let quit = matches!(end, Ok(Ok(End::Quit)));
    if !quit {
        // First, since a dead line can block the writes that give the terminal back.
        app.autosave_now();
    }
    drop(terminal);
    if app.model.is_unsaved() && matches!(end, Err(_) | Ok(Ok(End::Panic))) {
        _ = writeln!(io::stderr(), "\n{}", msg!("app-start-again"));
    }
    if quit {
        // The user has saved the text, or given it up.
        app.autosaver.discard();
    }
    // This waits for the autosaver's last write, which `exit` below would not.
    drop(app);
    match end.unwrap_or_else(|panic| resume_unwind(panic))? {
        End::Quit => Ok(()),
        End::Signal(signal) => signal_hook::low_level::emulate_default_handler(signal),
        End::Panic => std::process::exit(101),
    }
}

fn watch_signals(wake: &Sender<Message>, mut signals: Signals) {
    let [signalled, line] = [wake; 2].map(Sender::clone);
    std::thread::spawn(move || {
        signals
            .forever()
            .try_for_each(|signal| signalled.send(Message::Signal(signal)))
    });
    // A process that does not lead its session may get no signal when the line drops.
    std::thread::spawn(move || {
        let out = io::stdout();
        let mut watched = [PollFd::new(&out, PollFlags::HUP)];
        while poll(&mut watched, None) == Err(rustix::io::Errno::INTR) {}
        if watched[0]
            .revents()
            .intersects(PollFlags::HUP | PollFlags::ERR)
        {
            _ = line.send(Message::Signal(SIGHUP));
        }
    });
}

fn serve(
    app: &mut App,
    terminal: &mut Terminal,
    inbox: &Receiver<Message>,
    environment: Environment,
) -> io::Result<End> {
    let (mut next, mut jobs) = (None, 0);
    loop {
        let began = Instant::now();
        app.sync();
        let keyed = matches!(next, None | Some(Message::Input(_)));
        while let Some(message) = next.take().or_else(|| {
            let waits = keyed
                && !app.model.is_large()
                && app.worker.started() > jobs
                && app.worker.is_busy();
            let patience = if waits {
                GRACE.saturating_sub(began.elapsed())
            } else {
                Duration::ZERO
            };
            inbox.recv_timeout(patience).ok()
        }) {
            match message {
                Message::Input(input) => app.receive(input),
                Message::Worked => app.sync(),
                Message::Panicked => return Ok(End::Panic),
                Message::Signal(SIGTSTP) => suspend(app, terminal)?,
                Message::Signal(SIGCONT) => terminal.enter()?,
                Message::Signal(SIGWINCH) => terminal.forget(),
                Message::Signal(signal) => return Ok(End::Signal(signal)),
            }
            for request in std::mem::take(&mut app.requests) {
                match request {
                    Request::Quit => return Ok(End::Quit),
                    Request::Suspend => suspend(app, terminal)?,
                    Request::Redraw => terminal.forget(),
                    Request::Copy(bytes) => terminal.copy(&bytes, environment.multiplexer)?,
                }
            }
            if began.elapsed() > LONGEST_BATCH {
                break;
            }
        }
        jobs = app.worker.started();
        app.tick(Instant::now());
        let mut frame = Buffer::empty(terminal.area());
        let cursor = app.draw(&mut frame);
        terminal.show(frame, cursor)?;
        next = Some(match app.next_tick() {
            Some(due) => inbox
                .recv_timeout(due.saturating_duration_since(Instant::now()))
                .unwrap_or(Message::Worked),
            None => inbox.recv().unwrap_or(Message::Signal(SIGHUP)),
        });
    }
}

fn suspend(app: &mut App, terminal: &mut Terminal) -> io::Result<()> {
    // A stopped process may never run again.
    app.autosave_now();
    app.autosaver.flush();
    terminal::give_back();
    // The whole job stops, as it would in a cooked terminal, or a shell waiting on `cargo run` or a
    // script would never prompt. With no shell above us, nobody could continue it.
    let job = rustix::process::getpgrp();
    if rustix::process::getsid(None).is_ok_and(|session| session != job) {
        _ = writeln!(io::stdout(), "{}", msg!("app-suspended"));
        // SIGCONT takes the terminal again, unless a SIGTERM that came meanwhile ends the app
        // first.
        return Ok(rustix::process::kill_current_process_group(
            rustix::process::Signal::STOP,
        )?);
    }
    app.say(msg!("app-cannot-suspend"));
    terminal.enter()
}
