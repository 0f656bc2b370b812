//! Signs in bodies that are one author's or one program's own. Each kind is read, warned of or refused.

use rustc_hash::FxHashSet;

use super::empty::is_empty_spelling;
use super::heads::is_nameable;
use super::layout::Written;
use super::span_of;
use super::tokens::{Gap, Kind, Token, retain};
use crate::grammar::Name;
use crate::notation::chars::{fold, is_caseless};
use crate::notation::log::Log;
use crate::notation::{FaultKind, NoteKind, Unsupported};

/// Reads `${T}${+}` as `T +`, if every symbol of every rule is written so.
pub fn unwrap_placeholders(rules: &mut [Written], log: &mut Log) {
    let bodies: Option<Vec<_>> = rules.iter().map(|rule| without_placeholders(&rule.body)).collect();
    let first = rules.iter().flat_map(|rule| &rule.body).find(|token| token.is('$')).map(|token| token.span);
    if let Some((bodies, span)) = bodies.zip(first) {
        log.note(span, NoteKind::Placeholders);
        rules.iter_mut().zip(bodies).for_each(|(rule, body)| rule.body = body);
    }
}

fn without_placeholders(mut rest: &[Token]) -> Option<Vec<Token>> {
    let mut body = Vec::new();
    loop {
        rest = match rest {
            [] => return Some(body),
            [bar, others @ ..] if bar.kind == Kind::Bar => {
                body.push(*bar);
                others
            }
            [dollar, open, first, others @ ..] if dollar.is('$') && open.is('{') && open.is_glued() => {
                let close = others.iter().take_while(|token| token.is_glued()).position(|token| token.is('}'))?;
                body.push(Token { gap: Gap::Space, ..*first });
                body.extend(&others[..close]);
                &others[close + 1..]
            }
            _ => return None,
        };
    }
}

/// Reads `$int` and `$(` as `int` and `(`, if just the words that have no rule begin so.
pub fn drop_terminal_prefix(rules: &mut [Written], heads: &FxHashSet<Name>, log: &mut Log) {
    const SEVERAL: usize = 5;
    let source = log.text;
    let is_in_word = |a: &Token, b: &Token| b.is_glued() && a.kind != Kind::Bar && b.kind != Kind::Bar;
    let words = || rules.iter().flat_map(|rule| rule.body.chunk_by(is_in_word));
    let is_terminal = |word: &&[Token]| word[0].kind != Kind::Bar && !heads.contains(&source[span_of(word).range()]);
    let is_prefix = |&sign: &char| {
        let marked = words().filter(|word| word.len() > 1 && word[0].is(sign)).filter(is_terminal);
        let (count, signs) =
            marked.fold((0, 0), |(count, signs), word| (count + 1, signs + usize::from(!is_nameable(&word[1]))));
        count >= SEVERAL && signs > 0 && count * 10 >= words().filter(is_terminal).count() * 9
    };
    let Some(sign) = ['$', '@', '#', '%'].into_iter().find(is_prefix) else { return };
    for rule in rules {
        let written = std::mem::take(&mut rule.body);
        for word in written.chunk_by(is_in_word) {
            match word {
                [prefix, first, rest @ ..] if prefix.is(sign) => {
                    log.note_once(prefix.span, NoteKind::TerminalPrefix(sign));
                    rule.body.push(Token { gap: prefix.gap, ..*first });
                    rule.body.extend(rest);
                }
                _ => rule.body.extend(word),
            }
        }
    }
}

/// Reads `{expr}` as `expr`, if such brackets hold one word each, and mark every nonterminal or every terminal.
pub fn drop_symbol_marks(rules: &mut [Written], heads: &FxHashSet<Name>, log: &mut Log) {
    let source = log.text;
    let marks = [('{', '}'), ('[', ']')].into_iter().find(|&marks| mark_symbols(marks, rules, heads, source));
    let Some((open, close)) = marks else { return };
    for rule in rules {
        if let Some(first) = rule.body.iter().find(|token| token.is(open)) {
            log.note_once(first.span, NoteKind::BracketsMarkSymbols);
        }
        retain(&mut rule.body, |_, token| !token.is(open) && !token.is(close));
    }
}

fn mark_symbols((open, close): (char, char), rules: &[Written], heads: &FxHashSet<Name>, source: &str) -> bool {
    const SEVERAL: usize = 8;
    if !rules.iter().flat_map(|rule| &rule.body).any(|token| token.is(open)) {
        return false;
    }
    // By whether a word is marked, and whether it is a nonterminal.
    let mut counts = [[0; 2]; 2];
    let is_bracket = |token: &Token| token.is(open) || token.is(close) || token.kind == Kind::Bar;
    for rule in rules {
        let words: Vec<&[Token]> =
            rule.body.chunk_by(|a, b| b.is_glued() && !is_bracket(a) && !is_bracket(b)).collect();
        let mut rest = words.as_slice();
        while let Some(first) = rest.first() {
            let is_marked = matches!(rest, [[a], word, [b], ..] if a.is(open) && b.is(close) && !is_bracket(&word[0]));
            let word = &source[span_of(rest[usize::from(is_marked)]).range()];
            if !is_marked && (first[0].is(open) || first[0].is(close)) {
                return false;
            } else if first[0].kind != Kind::Bar && !is_empty_spelling(word) {
                counts[usize::from(is_marked)][usize::from(heads.contains(word))] += 1;
            }
            rest = &rest[if is_marked { 3 } else { 1 }..];
        }
    }
    let [[bare_terminals, bare_heads], [terminals, marked_heads]] = counts;
    marked_heads >= SEVERAL && bare_heads == 0 || terminals >= SEVERAL && bare_terminals + marked_heads == 0
}

/// Reads `E -> [ E + T | T ]` without its brackets, if every rule has them.
pub fn drop_enclosures(rules: &mut [Written], log: &mut Log) {
    let is_enclosed = |rule: &Written| match &rule.body[..] {
        [open, inside @ .., close] => {
            (open.is('[') && close.is(']') || open.is('{') && close.is('}'))
                && !inside.iter().any(|token| token.kind == open.kind || token.is(','))
        }
        _ => false,
    };
    let has_bar = |rule: &Written| rule.body.iter().any(|token| token.kind == Kind::Bar);
    if rules.len() > 2 && rules.iter().all(is_enclosed) && rules.iter().any(has_bar) {
        log.note(rules[0].body[0].span, NoteKind::EnclosedBodies);
        rules.iter_mut().for_each(|rule| rule.body = rule.body[1..rule.body.len() - 1].to_vec());
    }
}

/// In EBNF, reads `x^*` and `x^+` as a raised `*` and `+`. Elsewhere both may well be terminals.
pub fn lower_superscripts(rules: &mut [Written], log: &mut Log) {
    for rule in rules {
        let written = std::mem::take(&mut rule.body);
        for (at, token) in written.iter().enumerate() {
            let is_last = written.get(at + 1).is_none_or(|next| next.kind == Kind::Bar);
            if let [.., operand, caret] = rule.body[..]
                && caret.is('^')
                && (token.is('*') || token.is('+'))
                && (token.is_glued() || is_last)
                && (is_nameable(&operand) || matches!(operand.kind, Kind::Quoted | Kind::Sign(')' | ']' | '}')))
            {
                log.note_once(span_of(&[caret, *token]), NoteKind::Superscript);
                rule.body.pop();
                rule.body.push(Token { gap: Gap::None, ..*token });
            } else {
                rule.body.push(*token);
            }
        }
    }
}

/// Warns of `'a' + 'b' + 'c'` in a text that has no bar.
pub fn note_other_bars(rules: &[Written], log: &mut Log) {
    if rules.iter().flat_map(|rule| &rule.body).any(|token| token.kind == Kind::Bar) {
        return;
    }
    for run in rules.iter().flat_map(|rule| rule.body.windows(5)) {
        if let Kind::Sign(sign @ ('+' | '/')) = run[1].kind
            && run[3].is(sign)
            && run[1].is_glued() == run[2].is_glued()
            && run.iter().step_by(2).all(|token| token.kind == Kind::Quoted)
        {
            log.note_once(run[1].span, NoteKind::MayBeBar(sign));
        }
    }
}

/// Warns of `"{any character from 32 to 126}"`, which tells what stands between the quotes of a string.
pub fn note_quoted_prose(rules: &[Written], log: &mut Log) {
    for token in rules.iter().flat_map(|rule| &rule.body).filter(|token| token.kind == Kind::Quoted) {
        let text = token.text(log.text);
        let is_prose = text.matches(is_caseless).count() >= 4 || text.split_whitespace().count() >= 3;
        if is_prose && text.starts_with(|c| fold(c) == '{') && text.ends_with(|c| fold(c) == '}') {
            log.note(token.span, NoteKind::QuotedDescription);
        }
    }
}

/// Refuses `A -> ['x', 'B']`, a program's dump of its rules, which would pass for EBNF.
pub fn refuse_lists(rules: &[Written], log: &mut Log) {
    let opens =
        |rule: &Written| matches!(&rule.body[..], [open, item, ..] if open.is('[') && item.kind == Kind::Quoted);
    let has_comma = |rule: &Written| rule.body.get(2).is_some_and(|token| token.is(','));
    if rules.len() >= 3 && rules.iter().all(opens) && rules.iter().any(has_comma) {
        log.fault(span_of(&rules[0].body), FaultKind::Unsupported(Unsupported::ListLiteral));
    }
}
