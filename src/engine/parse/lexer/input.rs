//! The tokens of a text, and what in it is no token.

use crate::grammar::{Span, TerminalId};

/// After this many pieces of text that match nothing, scanning ends.
pub(super) const MOST_STRAYS: usize = 100;

/// Text that is no token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Stray {
    /// How many tokens come before it.
    pub position: usize,
    /// Where it is.
    pub span: Span,
    /// Whether a pattern matches it, but no rule uses that pattern's token.
    pub is_unused_token: bool,
}

/// The tokens of a text.
#[derive(Clone, Debug, Default)]
pub struct Input {
    pub(super) terminals: Vec<TerminalId>,
    pub(super) spans: Vec<Span>,
    pub(super) strays: Vec<Stray>,
    pub(super) end: usize,
    pub(super) from_pairs: bool,
}

impl Input {
    /// The tokens' terminals, without the end marker.
    pub fn terminals(&self) -> &[TerminalId] {
        &self.terminals
    }

    /// Where a token is. Past the last token, it is the empty span at the end of the text.
    pub fn span(&self, position: usize) -> Span {
        self.spans
            .get(position)
            .copied()
            .unwrap_or(Span::new(self.end, self.end))
    }

    /// The text that matched nothing. An input with any is not a sentence.
    pub fn strays(&self) -> &[Stray] {
        &self.strays
    }

    /// Whether the text was read as a scanner's `(kind,text)` lines.
    pub fn is_scanner_output(&self) -> bool {
        self.from_pairs
    }

    #[inline]
    pub(super) fn push(&mut self, terminal: TerminalId, span: Span) {
        self.terminals.push(terminal);
        self.spans.push(span);
    }

    pub(super) fn push_stray(&mut self, span: Span) {
        match self.strays.last_mut() {
            Some(last) if last.span.end() == span.start() => {
                last.span = Span::new(last.span.start(), span.end())
            }
            _ => self.strays.push(Stray {
                position: self.terminals.len(),
                span,
                is_unused_token: false,
            }),
        }
    }
}

/// Forgets a typed end marker, and the one that some handouts also put in front: `#i+i#`.
pub(super) fn drop_end_markers(input: &mut Input, text: &str) {
    let is_marker = |stray: &Stray| {
        !stray.is_unused_token && matches!(&text[stray.span.range()], "$" | "#" | "＄" | "＃")
    };
    let tokens = input.terminals.len();
    if let Some(last) = input
        .strays
        .pop_if(|last| last.position == tokens && is_marker(last))
    {
        input.end = last.span.start();
        if input
            .strays
            .first()
            .is_some_and(|first| first.position == 0 && &text[first.span.range()] == "#")
        {
            input.strays.remove(0);
        }
    }
}
