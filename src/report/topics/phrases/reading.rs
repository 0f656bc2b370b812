//! The words for a text that is not a string of the grammar's symbols.

use parsewalk::forms::{Form, ReadError};
use parsewalk::grammar::Symbol;

use crate::report::layout::clip;
use crate::report::names::Names;
use crate::report::text::{Mark, Text};
use crate::report::words::{all_of, msg, sentences};

/// A list of symbols in a sentence shows this many.
pub(super) const MOST_LISTED: usize = 12;

/// What is wrong with a text that [`parsewalk::forms::read`] could not read, and which symbols
/// there are.
pub fn read_error(names: &Names, text: &str, error: ReadError) -> Text {
    let (position, span) = match error {
        ReadError::NoSymbol { position, span } => (position, span),
        ReadError::Stopped(stopped) => return stopped.into(),
    };
    let (grammar, text) = (
        names.grammar,
        excerpt(&text[span.range()]).marked(Mark::Strong),
    );
    let nonterminals = all_of(
        grammar.nonterminals().map(|id| names.of(Symbol::from(id))),
        MOST_LISTED,
    );
    let terminals = all_of(grammar.terminals().map(|id| names.member(id)), MOST_LISTED);
    sentences([
        msg!("form-no-symbol", number = position + 1, text),
        msg!("form-known-nonterminals", nonterminals),
        if terminals.is_empty() {
            terminals
        } else {
            msg!("parsed-known-terminals", terminals)
        },
    ])
}

/// Says so if a word was read as a token, although it is also a nonterminal's name.
pub fn doubt(names: &Names, text: &str, form: &Form) -> Text {
    let Some(position) = form.doubtful_token() else {
        return Text::default();
    };
    let text = excerpt(&text[form.span(position).range()]);
    msg!(names; "phrases-read-as-token", text, terminal = form.symbols()[position])
        .marked(Mark::Settled)
}

/// The beginning of a piece of the user's text.
pub(super) fn excerpt(text: &str) -> Text {
    clip(
        &Text::quoted(&text.chars().take(40).collect::<String>()),
        24,
    )
}
