//! Token definitions that refer to each other, as in JavaCC and ANTLR, written out as single
//! patterns.

use rustc_hash::FxHashMap;

use super::findings::{FaultKind, NoteKind, Unsupported};
use super::log::Log;
use crate::budget::{Limit, Stopped};
use crate::grammar::{Name, Span};

/// The pattern that matches nothing, and the one that matches any character.
pub const NOTHING: &str = r"[^\s\S]";
pub const ANY: &str = "(?s:.)";

pub enum Fragment {
    Regex(String),
    Reference(Name, Span),
}

/// What to do with a token that is defined by itself, which no regular expression can say.
#[derive(Clone, Copy)]
pub enum Recursion {
    Refuse,
    /// Write it out this many times, one within the other.
    Unroll(usize),
}

pub struct Expander<'d> {
    definitions: FxHashMap<&'d Name, &'d [Fragment]>,
    recursion: Recursion,
    written: usize,
}

impl<'d> Expander<'d> {
    pub fn new(definitions: FxHashMap<&'d Name, &'d [Fragment]>, recursion: Recursion) -> Self {
        Self {
            definitions,
            recursion,
            written: 0,
        }
    }

    /// A definition with those that it refers to written out. It is `None` after a fault.
    pub fn expand(
        &mut self,
        fragments: &'d [Fragment],
        log: &mut Log,
    ) -> Result<Option<String>, Stopped> {
        let mut regex = String::new();
        let mut stack = vec![(None, fragments.iter())];
        // How often each definition is on the stack.
        let mut depths: FxHashMap<&Name, usize> = FxHashMap::default();
        while let Some((current, fragments)) = stack.last_mut() {
            let before = regex.len();
            match fragments.next() {
                Some(Fragment::Regex(part)) => regex += part,
                Some(Fragment::Reference(name, span)) => {
                    let Some(inner) = self.definitions.get(name) else {
                        log.fault(*span, FaultKind::Undefined(name.clone()));
                        return Ok(None);
                    };
                    let depth = depths.entry(name).or_default();
                    match self.recursion {
                        Recursion::Refuse if *depth > 0 => {
                            log.fault(*span, FaultKind::Unsupported(Unsupported::RecursiveToken));
                            return Ok(None);
                        }
                        Recursion::Unroll(most) if *depth == most => {
                            log.note_once(
                                *span,
                                NoteKind::NestedToken {
                                    name: name.clone(),
                                    depth: most,
                                },
                            );
                            regex += NOTHING;
                        }
                        _ => {
                            *depth += 1;
                            regex.push('(');
                            stack.push((Some(name), inner.iter()));
                        }
                    }
                }
                None => {
                    if let Some(name) = *current {
                        depths.entry(name).and_modify(|depth| *depth -= 1);
                        regex.push(')');
                    }
                    stack.pop();
                }
            }
            self.written += 1 + (regex.len() - before) / 4;
            log.budget.check(Limit::Growth, self.written)?;
        }
        Ok(Some(regex))
    }
}

/// A character as it is written within `[ ]`.
pub fn class_member(c: char) -> String {
    match c {
        ' '..='~' => regex_syntax::escape(c.encode_utf8(&mut [0; 4])),
        '\n' | '\r' | '\t' => c.escape_default().to_string(),
        _ => format!("\\x{{{:X}}}", c as u32),
    }
}
