//! The terminal's bytes as keys and pastes.
//!
//! crossterm's own reader waits for ever for the end of a paste, and drops what is not UTF-8. So
//! the bytes are divided here, and terminput names each key.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::os::fd::AsFd;
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::time::Duration;

use crossterm::event::{Event, KeyCode};
use encoding_rs::Encoding;
use signal_hook::consts::SIGHUP;

use super::Message;

const ESC: u8 = 0x1b;
const PASTE_START: &[u8] = b"\x1b[200~";
const PASTE_END: &[u8] = b"\x1b[201~";
/// Ctrl-C and Ctrl-Q. A paste does not hold them back.
const QUIT_KEYS: [&[u8]; 2] = [b"\x03", b"\x11"];
/// No key sends more bytes.
const LONGEST_KEY: usize = 32;
/// After this much silence, an unfinished paste or character is taken as it is.
const PATIENCE: Duration = Duration::from_millis(500);

#[derive(Debug, PartialEq)]
pub enum Input {
    Event(Event),
    /// More of a paste that had stalled, and whose beginning was passed on.
    RestOfPaste(String),
    /// The text just before came in another encoding.
    NotUtf8,
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    Keys,
    Paste,
    /// A paste fell silent before its end. What comes next is more of it, or keys.
    Stalled,
    Resumed,
}

struct Decoder {
    state: State,
    /// Bytes that are not yet a whole key or paste.
    pending: Vec<u8>,
    /// So many of them are known not to begin the end of a paste.
    searched: usize,
    /// For text that is not UTF-8.
    fallback: &'static Encoding,
    decoded: Vec<Input>,
}

/// Sends all that the terminal does, and SIGHUP when it is gone.
pub fn listen(wake: Sender<Message>, fallback: &'static Encoding) -> io::Result<()> {
    // The grammar may have come through a pipe.
    let stdin = io::stdin();
    let mut keyboard = if stdin.is_terminal() {
        File::from(stdin.as_fd().try_clone_to_owned()?)
    } else {
        File::open("/dev/tty")?
    };
    let (sender, chunks) = mpsc::channel();
    std::thread::spawn(move || {
        let mut buffer = vec![0; 1 << 16];
        loop {
            match keyboard.read(&mut buffer) {
                Ok(count @ 1..) if sender.send(buffer[..count].to_vec()).is_ok() => {}
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                _ => return,
            }
        }
    });
    std::thread::spawn(move || {
        let mut decoder = Decoder::new(fallback);
        loop {
            let chunk = chunks.recv_timeout(if decoder.is_waiting() {
                PATIENCE
            } else {
                Duration::MAX
            });
            match &chunk {
                Ok(bytes) => decoder.feed(bytes),
                Err(_) => decoder.stop_waiting(),
            }
            decoder
                .decoded
                .drain(..)
                .for_each(|input| _ = wake.send(Message::Input(input)));
            if chunk == Err(RecvTimeoutError::Disconnected) {
                _ = wake.send(Message::Signal(SIGHUP));
                return;
            }
        }
    });
    Ok(())
}

fn position(bytes: &[u8], wanted: &[u8]) -> Option<usize> {
    bytes
        .windows(wanted.len())
        .position(|window| window == wanted)
}

/// How many bytes there are before a character that is cut off at the end.
fn whole_characters(bytes: &[u8]) -> usize {
    match str::from_utf8(bytes) {
        Err(error) if error.error_len().is_none() => error.valid_up_to(),
        _ => bytes.len(),
    }
}

/// Rows and columns count from 1, and terminput overflows on a mouse report that has a 0.
fn is_click_off_screen(sequence: &[u8]) -> bool {
    let [ESC, b'[', numbers @ .., b'M' | b'm'] = sequence else {
        return false;
    };
    String::from_utf8_lossy(numbers)
        .split(';')
        .skip(1)
        .any(|number| number.parse() == Ok(0_u16))
}

impl Decoder {
    fn new(fallback: &'static Encoding) -> Self {
        Self {
            state: State::Keys,
            pending: Vec::new(),
            searched: 0,
            fallback,
            decoded: Vec::new(),
        }
    }

    fn is_pasting(&self) -> bool {
        matches!(self.state, State::Paste | State::Resumed)
    }

    fn is_waiting(&self) -> bool {
        self.is_pasting() || !self.pending.is_empty()
    }

    fn feed(&mut self, chunk: &[u8]) {
        if self.is_pasting() && QUIT_KEYS.contains(&chunk) {
            self.stop_waiting();
        }
        let mut bytes = std::mem::take(&mut self.pending);
        bytes.extend_from_slice(chunk);
        if self.state == State::Stalled {
            let is_burst = bytes.len() > LONGEST_KEY || position(&bytes, PASTE_END).is_some();
            self.state = if is_burst && position(&bytes, PASTE_START).is_none() {
                State::Resumed
            } else {
                State::Keys
            };
        }
        let mut used = 0;
        while let Some(length) = self.take(&bytes[used..]) {
            used += length;
        }
        bytes.drain(..used);
        self.pending = bytes;
    }

    /// Decodes what the bytes begin with, and gives its length. `None` if more must come first.
    fn take(&mut self, bytes: &[u8]) -> Option<usize> {
        match bytes {
            [] => None,
            _ if self.is_pasting() => self.take_paste(bytes),
            _ if bytes.starts_with(PASTE_START) => {
                self.state = State::Paste;
                Some(PASTE_START.len())
            }
            // Esc by itself: no sequence goes on like this.
            [ESC, ESC | 0x80..=0xff, ..] => self.take_key(&bytes[..1]),
            [0x80..=0xff, ..] => self.take_letters(bytes),
            _ => self.take_key(bytes),
        }
    }

    fn take_paste(&mut self, bytes: &[u8]) -> Option<usize> {
        let Some(offset) = position(&bytes[self.searched..], PASTE_END) else {
            self.searched = bytes.len().saturating_sub(PASTE_END.len());
            return None;
        };
        let end = self.searched + offset;
        self.push_paste(&bytes[..end]);
        self.state = State::Keys;
        Some(end + PASTE_END.len())
    }

    fn take_key(&mut self, bytes: &[u8]) -> Option<usize> {
        let shortest = if bytes[0] == ESC {
            bytes.len().min(2)
        } else {
            1
        };
        for length in shortest..=bytes.len() {
            if is_click_off_screen(&bytes[..length]) {
                return Some(length);
            }
            match terminput::Event::parse_from(&bytes[..length]) {
                Ok(None) if length < LONGEST_KEY && bytes[length - 1] >= b' ' => continue,
                // No sequence goes on like this, so it was Esc and then some typing.
                Ok(None) if length > 1 => return self.take_key(&[ESC]),
                Ok(Some(event)) => self
                    .decoded
                    .extend(terminput_crossterm::to_crossterm(event).map(Input::Event)),
                // A key that has no name here, or the terminal's report of something.
                _ => {}
            }
            return Some(length);
        }
        None
    }

    /// Takes all up to the next control character, since half of a GBK character may look like
    /// ASCII.
    fn take_letters(&mut self, bytes: &[u8]) -> Option<usize> {
        let control = bytes.iter().position(u8::is_ascii_control);
        let length = control.or((whole_characters(bytes) == bytes.len()).then_some(bytes.len()))?;
        self.push_letters(&bytes[..length]);
        Some(length)
    }

    fn stop_waiting(&mut self) {
        let mut bytes = std::mem::take(&mut self.pending);
        if self.is_pasting() {
            self.pending = bytes.split_off(whole_characters(&bytes));
            self.push_paste(&bytes);
            self.state = State::Stalled;
        } else if let [ESC, rest @ ..] = &bytes[..] {
            self.take_key(&[ESC]);
            self.feed(rest);
            self.stop_waiting();
        } else {
            self.push_letters(&bytes);
        }
    }

    fn push_paste(&mut self, bytes: &[u8]) {
        let is_rest = self.state == State::Resumed;
        self.searched = 0;
        self.push_text(bytes, |text| {
            vec![if is_rest {
                Input::RestOfPaste(text)
            } else {
                Input::Event(Event::Paste(text))
            }]
        });
    }

    fn push_letters(&mut self, bytes: &[u8]) {
        self.push_text(bytes, |text| {
            text.chars()
                .map(|c| Input::Event(Event::Key(KeyCode::Char(c).into())))
                .collect()
        });
    }

    fn push_text(&mut self, bytes: &[u8], inputs: impl FnOnce(String) -> Vec<Input>) {
        match str::from_utf8(bytes) {
            Ok("") => {}
            Ok(text) => self.decoded.extend(inputs(text.to_owned())),
            Err(_) => {
                self.decoded.extend(inputs(
                    self.fallback
                        .decode_without_bom_handling(bytes)
                        .0
                        .into_owned(),
                ));
                self.decoded.push(Input::NotUtf8);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use encoding_rs::{GBK, UTF_8};

    use super::*;
    use crate::settings::Key;

    /// What the chunks are decoded to. An empty chunk stands for silence.
    fn decoded(fallback: &'static Encoding, chunks: &[&[u8]]) -> String {
        let mut decoder = Decoder::new(fallback);
        chunks.iter().for_each(|chunk| {
            if chunk.is_empty() {
                decoder.stop_waiting()
            } else {
                decoder.feed(chunk)
            }
        });
        let name = |input: &Input| match input {
            Input::Event(Event::Key(key)) => Key::from(*key).to_string(),
            Input::Event(event) => format!("{event:?}"),
            other => format!("{other:?}"),
        };
        decoder
            .decoded
            .iter()
            .map(name)
            .collect::<Vec<_>>()
            .join(" ")
    }

    #[test]
    fn keys_are_named_however_their_bytes_are_divided() {
        assert_eq!(
            decoded(
                UTF_8,
                &[
                    b"aB\r\n\x1a\x1b[",
                    b"A\x1bOP\x1b[Z\x1b3\x1b\x1b[6~\xe8\xaf",
                    b"\xad\x1b",
                    b"\x1b[",
                    b""
                ]
            ),
            "a B Enter Ctrl-J Ctrl-Z Up F1 Shift-Tab Alt-3 Esc PgDn 语 Esc Esc ["
        );
    }

    #[test]
    fn a_click_is_read_in_the_old_form_and_the_new() {
        let old = decoded(UTF_8, &[b"\x1b[M #!"]);
        assert!(
            old.starts_with("Mouse") && old == decoded(UTF_8, &[b"\x1b[<0;3;1M"]),
            "{old}"
        );
    }

    #[test]
    fn a_paste_ends_at_its_mark_or_after_silence() {
        assert_eq!(
            decoded(UTF_8, &[b"\x1b[200~q\x1b[2", b"01~x"]),
            r#"Paste("q") x"#
        );
        assert_eq!(
            decoded(UTF_8, &[b"\x1b[200~q", b"", b"x"]),
            r#"Paste("q") x"#
        );
        assert_eq!(
            decoded(UTF_8, &[b"\x1b[200~q", b"\x11"]),
            r#"Paste("q") Ctrl-Q"#
        );
        assert_eq!(
            decoded(UTF_8, &[b"\x1b[200~q\xe8", b"", b"\xaf\xad\x1b[201~x"]),
            r#"Paste("q") RestOfPaste("语") x"#
        );
    }

    #[test]
    fn bytes_that_are_not_utf8_are_kept_and_reported() {
        assert_eq!(
            decoded(GBK, &[b"\xd3\xef\xbe\xe4\r"]),
            "语 句 NotUtf8 Enter"
        );
        assert_eq!(
            decoded(GBK, &[b"\x1b[200~\xd3\xef\x1b[201~"]),
            r#"Paste("语") NotUtf8"#
        );
        assert_eq!(decoded(UTF_8, &[b"\xe9", b""]), "\u{fffd} NotUtf8");
    }

    #[test]
    fn the_keys_work_again_after_any_bytes() {
        let parts: [&[u8]; 16] = [
            b"\x1b",
            b"\x1b[",
            b"\x1b[<",
            b"\x1b[M",
            b"0",
            b"1",
            b";",
            b":",
            b"M",
            b"R",
            b"u",
            b"~",
            b" ",
            b"\xe8",
            PASTE_START,
            PASTE_END,
        ];
        let mut rng = fastrand::Rng::with_seed(1);
        assert!(decoded(UTF_8, &[b"\x1b[<0;0;0M\x1b[0;0;0M\x1b[M   x"]).ends_with('x'));
        for _ in 0..20_000 {
            let noise: Vec<u8> = (0..8)
                .flat_map(|_| parts[rng.usize(..parts.len())])
                .copied()
                .collect();
            assert!(
                decoded(UTF_8, &[&noise, b"", b"", b"x"]).ends_with('x'),
                "{noise:?}"
            );
        }
    }
}
