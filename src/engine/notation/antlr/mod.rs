//! ANTLR 4 files: parser rules as EBNF, and lexer rules as the patterns of an exact lexer.

mod file;
mod lexer_rules;
mod parser_rules;
mod rules;
mod sets;
mod syntax;
mod vocabulary;

use self::file::{File, Kind};
use self::vocabulary::Vocabulary;
use super::cursor::{blank, is_identifier};
use super::end_token::drop_closing_end_token;
use super::findings::{FaultKind, NoteKind};
use super::log::Log;
use super::start_rule;
use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Draft, Name, Span};

/// Whether a text begins with `grammar Name;`.
pub(super) fn has_header(text: &str) -> bool {
    let mut rest = text;
    let mut word = || {
        rest = &rest[blank(rest)..];
        let (word, after) = rest.split_at(rest.find(|c| !is_identifier(c)).unwrap_or(rest.len()));
        rest = after;
        word
    };
    let first = word();
    let keyword = if matches!(first, "lexer" | "parser") {
        word()
    } else {
        first
    };
    keyword == "grammar" && !word().is_empty() && rest[blank(rest)..].starts_with(';')
}

/// The lexer grammar that an ANTLR grammar names in its option `tokenVocab`.
///
/// The reader opens no file. Its caller finds `NAME.g4`, and hands the text in by
/// [`Options::with_lexer_grammar`](super::Options::with_lexer_grammar). The name has only letters,
/// digits and `_`.
pub fn lexer_grammar_name(text: &str, budget: &Budget) -> Option<Name> {
    let file = has_header(text).then(|| File::read(&mut Log::new(text, budget, None)))?;
    file.ok()??.token_vocab.map(|(name, _)| name)
}

pub(super) fn read(log: &mut Log, lexer_grammar: Option<&str>) -> Result<Draft, Stopped> {
    let Some(file) = File::read(log)? else {
        return Ok(Draft::default());
    };
    let vocabulary = match (&file.token_vocab, lexer_grammar) {
        (Some(named), Some(text)) if file.lexer_rules.is_empty() => {
            read_lexer_grammar(named, text, log)?
        }
        (Some((name, span)), None) if file.lexer_rules.is_empty() => {
            log.note(*span, NoteKind::NoLexerGrammar(name.clone()));
            Vocabulary::default()
        }
        _ => Vocabulary::new(&file, log)?,
    };
    if let Some((Kind::Lexer, span)) = file.header.filter(|_| log.faults.is_empty()) {
        log.fault(span, FaultKind::OnlyLexerRules);
    }
    let mut draft = Draft {
        rules: rules::lower(&file, &vocabulary, log)?,
        ..Draft::default()
    };
    draft.start = start_rule::choose(&draft.rules, &Default::default(), log);
    drop_closing_end_token(&mut draft.rules, &start_rule::END.into(), log);
    draft.declarations = vocabulary.declarations(&draft.rules, &file);
    Ok(draft)
}

/// Spans in the lexer grammar mean nothing in this text, so its faults and notes point at
/// `tokenVocab`.
fn read_lexer_grammar(
    (name, span): &(Name, Span),
    text: &str,
    log: &mut Log,
) -> Result<Vocabulary, Stopped> {
    log.budget.check(Limit::Bytes, text.len())?;
    let mut other = Log::new(text, log.budget, None);
    let vocabulary = File::read(&mut other)?
        .map(|file| Vocabulary::new(&file, &mut other))
        .transpose()?;
    if !other.faults.is_empty() {
        log.fault(*span, FaultKind::BadLexerGrammar(name.clone()));
    }
    other
        .into_notes()
        .for_each(|kind| log.note_once(*span, kind));
    Ok(vocabulary.unwrap_or_default())
}
