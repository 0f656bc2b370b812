//! The actions of a translation scheme, which are no symbols: `{ E.val = T.val }`, `{ print('+') }` and `#push`.

use std::borrow::Cow;
use std::ops::Range;

use rustc_hash::FxHashSet;

use super::heads::{self, is_nameable};
use super::layout::Written;
use super::span_of;
use super::tokens::{Gap, Kind, Line, Token, retain};
use crate::grammar::Name;
use crate::notation::chars::fold_word;
use crate::notation::log::Log;
use crate::notation::{Highlight, NoteKind};

/// What the textbooks' actions call.
const PROCEDURES: &[&str] = &["print", "printf", "emit", "gen", "addtype", "enter", "backpatch"];

/// Terminals of C that look like action symbols.
const PREPROCESSOR: &[&str] =
    &["include", "define", "undef", "if", "ifdef", "ifndef", "else", "elif", "endif", "pragma"];

/// So many different action symbols show that they are such.
const SEVERAL: usize = 3;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Code {
    No,
    /// Code, if the text has code elsewhere.
    Maybe,
    Surely,
}

/// Drops the braces that hold code, with all in them.
pub fn drop_code(lines: &mut Vec<Line>, log: &mut Log) {
    let source = log.text;
    if !lines.iter().flat_map(|line| &line.tokens).any(|token| token.is('{')) {
        return;
    }
    let head = |line: &Line| heads::parts(line, source).map(|(head, _)| fold_word(&source[span_of(head).range()]));
    let heads: FxHashSet<Cow<str>> = lines.iter().filter_map(head).collect();
    let tokens: Vec<Token> = lines.iter().flat_map(|line| line.tokens.iter().copied()).collect();
    let mut groups: Vec<(Range<usize>, Code)> = Vec::new();
    let mut open = None;
    for (at, token) in tokens.iter().enumerate() {
        match token.kind {
            Kind::Sign('{') => open = Some(at),
            Kind::Sign('}') => {
                groups.extend(open.take().map(|open| (open..at + 1, code(&tokens[open + 1..at], &heads, source))))
            }
            // A `{` that is a terminal may be closed in another rule.
            Kind::Arrow if tokens[..at].last().is_some_and(|head| head.gap == Gap::Line) => open = None,
            _ => {}
        }
    }
    if !groups.iter().any(|&(_, code)| code == Code::Surely) {
        return;
    }
    let mut is_kept = vec![true; tokens.len()];
    for (group, _) in groups.into_iter().filter(|&(_, code)| code > Code::No) {
        skip(&tokens[group.clone()], log);
        is_kept[group].fill(false);
    }
    let mut is_kept = is_kept.into_iter();
    lines.iter_mut().for_each(|line| retain(&mut line.tokens, |_, _| is_kept.next() == Some(true)));
    lines.retain(|line| !line.tokens.is_empty());
}

fn skip(tokens: &[Token], log: &mut Log) {
    log.paint(span_of(tokens), Highlight::Comment);
    log.note_once(span_of(tokens), NoteKind::SemanticActions);
}

/// Code sets or passes an attribute, or is a call that names no nonterminal.
fn code(inside: &[Token], heads: &FxHashSet<Cow<str>>, source: &str) -> Code {
    let is_head = |tokens: &[Token]| {
        let name = fold_word(&source[span_of(tokens).range()]);
        heads.contains(&*name)
            || heads.contains(name.trim_end_matches(char::is_numeric))
            || heads.contains(&*format!("<{name}>"))
    };
    let is_in_name =
        |a: &Token, b: &Token| b.is_glued() && (a.is('-') || b.is('-') || b.kind == Kind::Name && a.kind == Kind::Name);
    let parts: Vec<&[Token]> = inside.chunk_by(is_in_name).collect();
    let owners = parts.windows(3).filter_map(|three| match three {
        [owner, [dot], [field, ..]]
            if dot.is('.') && dot.is_glued() && field.is_glued() && field.kind == Kind::Name =>
        {
            (is_nameable(&owner[0]) && !is_head(three[2])).then_some(*owner)
        }
        _ => None,
    });
    let is_call = matches!(inside, [name, open, ..] if name.kind == Kind::Name && open.is('(') && open.is_glued());
    let acts = inside.iter().any(|token| token.is('=') || token.is('(') && token.is_glued());
    match owners.map(is_head).max() {
        Some(true) if acts => Code::Surely,
        Some(_) if acts => Code::Maybe,
        _ if parts.iter().any(|part| is_head(part)) || inside.iter().any(|token| token.kind == Kind::Bar) => Code::No,
        _ if is_call
            && PROCEDURES.contains(&&*inside[0].text(source))
            && inside.get(2).is_some_and(|it| it.kind == Kind::Quoted) =>
        {
            Code::Surely
        }
        _ if is_call || inside.len() > 2 && inside.iter().any(|token| token.is('=')) => Code::Maybe,
        _ => Code::No,
    }
}

/// Drops `#push` and `@jump`, which tell a table-driven parser what routine to call.
pub fn drop_action_symbols(rules: &mut [Written], heads: &FxHashSet<Name>, log: &mut Log) {
    let source = log.text;
    let symbol = |body: &[Token], at: usize| {
        let [sign, name, rest @ ..] = &body[at..] else { return None };
        let is_apart = (at == 0 || !sign.is_glued() || body[at - 1].kind == Kind::Bar)
            && rest.first().is_none_or(|next| !next.is_glued() || next.kind == Kind::Bar);
        let word = &source[name.span.range()];
        let is_routine =
            word.len() > 2 && word.starts_with(|c: char| c.is_ascii_alphabetic()) && word.contains(char::is_lowercase);
        ((sign.is('#') || sign.is('@')) && name.is_glued() && is_apart && is_routine && !PREPROCESSOR.contains(&word))
            .then_some(word)
            .filter(|_| !heads.contains(&source[sign.span.start()..name.span.end()]))
    };
    let all = rules.iter().flat_map(|rule| (0..rule.body.len()).filter_map(|at| symbol(&rule.body, at)));
    let has_spaces = rules
        .iter()
        .flat_map(|rule| rule.body.windows(2))
        .any(|pair| pair[0].kind == Kind::Name && pair[1].kind != Kind::Bar && !pair[1].is_glued());
    if !has_spaces || all.collect::<FxHashSet<_>>().len() < SEVERAL {
        return;
    }
    for rule in rules {
        let begins: Vec<bool> = (0..rule.body.len()).map(|at| symbol(&rule.body, at).is_some()).collect();
        (0..begins.len()).filter(|&at| begins[at]).for_each(|at| skip(&rule.body[at..at + 2], log));
        retain(&mut rule.body, |at, _| !begins[at] && (at == 0 || !begins[at - 1]));
    }
}
