//! What a CUP file has besides its rules: precedence, the start symbol, and labels on symbols.

use super::span_of;
use super::tokens::{Gap, Kind, Line, Token};
use crate::notation::Highlight;
use crate::notation::log::Log;

/// Respells CUP's declarations as directives, and drops the `:label` of each symbol.
pub fn translate(lines: &mut [Line], log: &mut Log) {
    let source = log.text;
    let text = |token: &Token| &source[token.span.range()];
    let declares = |line: &Line| {
        matches!(text(&line.tokens[0]), "terminal" | "nonterminal")
            && line.tokens.last().is_some_and(|last| last.is(';'))
    };
    if !source.contains("::=") || !source.contains("{:") && !lines.iter().any(declares) {
        return;
    }
    for line in lines {
        match &line.tokens[..] {
            [word, kind, rest @ .., end]
                if end.is(';')
                    && matches!(
                        (text(word), text(kind)),
                        ("precedence", "left" | "right" | "nonassoc") | ("start", "with")
                    ) =>
            {
                let directive = if text(word) == "start" { word } else { kind };
                let percent = Token { kind: Kind::Sign('%'), ..*word };
                let names = rest.iter().filter(|name| !name.is(',')).map(|name| Token { gap: kind.gap, ..*name });
                line.tokens = [percent, Token { gap: Gap::None, ..*directive }].into_iter().chain(names).collect();
            }
            _ => drop_labels(&mut line.tokens, log),
        }
    }
}

fn drop_labels(tokens: &mut Vec<Token>, log: &mut Log) {
    for token in std::mem::take(tokens) {
        match tokens[..] {
            [.., symbol, colon] if [symbol, token].iter().all(|it| it.kind == Kind::Name) && colon.is(':') => {
                log.paint(span_of(&[colon, token]), Highlight::Comment);
                tokens.pop();
            }
            _ => tokens.push(token),
        }
    }
}
