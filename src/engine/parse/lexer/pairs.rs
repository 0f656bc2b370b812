//! A scanner's output as input: one `(kind,text)` pair a line, as in
//!
//! ```text
//! (ident,b)
//! (plus,+)
//! (number,9)
//! ```

use super::classes::is_space;
use super::input::Input;
use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Span, TerminalId};

#[derive(Clone, Copy)]
pub(super) struct Pair<'a> {
    line: &'a str,
    pub kind: &'a str,
    pub text: &'a str,
}

/// A text in which every line that is not blank is a pair.
pub(super) struct Pairs<'a> {
    text: &'a str,
    len: usize,
}

impl<'a> Pairs<'a> {
    /// `None` if the text has another kind of line, or no line.
    pub fn of(text: &'a str) -> Option<Self> {
        let len = lines(text).try_fold(0, |count, line| pair(line).map(|_| count + 1))?;
        (len > 0).then_some(Self { text, len })
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn iter(&self) -> impl Iterator<Item = Pair<'a>> {
        lines(self.text).filter_map(pair)
    }

    /// The tokens, given the terminal of each pair that has one.
    pub fn input(
        &self,
        budget: &Budget,
        mut terminal_of: impl FnMut(Pair) -> Result<Option<TerminalId>, Stopped>,
    ) -> Result<Input, Stopped> {
        let span = |part: &str| {
            let start = part.as_ptr() as usize - self.text.as_ptr() as usize;
            Span::new(start, start + part.len())
        };
        let mut input = Input {
            from_pairs: true,
            end: self.text.trim_end().len(),
            ..Input::default()
        };
        for pair in self.iter() {
            match terminal_of(pair)? {
                Some(terminal) => input.push(terminal, span(pair.text)),
                // The last pair may be the end marker.
                None if matches!(pair.text, "$" | "#") && input.terminals.len() + 1 == self.len => {
                }
                None => input.push_stray(span(pair.line)),
            }
            budget.check(Limit::Tokens, input.terminals.len() + input.strays.len())?;
        }
        Ok(input)
    }
}

fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.split(['\n', '\r'])
        .map(|line| line.trim_matches(is_space))
        .filter(|line| !line.is_empty())
}

fn pair(line: &str) -> Option<Pair<'_>> {
    let inside = line
        .strip_prefix(['(', '（'])?
        .strip_suffix([')', '）'])?
        .trim();
    // The kind may itself be a comma.
    let (split, comma) = inside.match_indices([',', '，']).find(|&(at, _)| at > 0)?;
    Some(Pair {
        line,
        kind: unquoted(&inside[..split]),
        text: unquoted(&inside[split + comma.len()..]),
    })
}

fn unquoted(text: &str) -> &str {
    let text = text.trim();
    let within = |quote| {
        text.strip_prefix(quote)?
            .strip_suffix(quote)
            .filter(|inner| !inner.is_empty())
    };
    within('"').or_else(|| within('\'')).unwrap_or(text)
}
