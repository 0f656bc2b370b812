//! Any text is read or refused, and what is read prints so that it reads back.
//! `NOTATION=yacc`, or another name, keeps to one reader.
#![no_main]

#[path = "../../../tests/notation_support/mod.rs"]
mod notation_support;

use parsewalk::budget::Budget;
use parsewalk::notation::{Notation, Options, ReadError, read};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let name = std::env::var("NOTATION").unwrap_or_default();
    let notation = Notation::ALL.iter().copied().find(|notation| format!("{notation:?}").eq_ignore_ascii_case(&name));
    let text = String::from_utf8_lossy(bytes);
    match read(&text, &Options::default().with_notation(notation), &Budget::default()) {
        Ok(reading) => notation_support::check(&text, &reading),
        Err(ReadError::Faults(faults)) => {
            assert!(faults.iter().all(|fault| text.get(fault.span.unwrap().range()).is_some()))
        }
        Err(ReadError::Stopped(_)) => {}
    }
});
