//! Signs that some authors put between alternatives or between symbols, for want of a bar or a space.

use rustc_hash::FxHashSet;

use super::empty::is_empty_spelling;
use super::empty_guess::is_doubtful_alone;
use super::layout::{Written, rule_counts};
use super::pieces::{Piece, Role};
use super::span_of;
use super::tokens::{Gap, Kind, Token, retain};
use crate::grammar::Name;
use crate::notation::NoteKind;
use crate::notation::log::Log;

/// Reads `||`, `/` or `,` as the bar, in a text that has none and would make no sense without.
pub fn find_bars(rules: &mut [Written], heads: &FxHashSet<Name>, log: &mut Log) {
    let runs = rules.iter().flat_map(|rule| rule.body.chunk_by(are_joined_bars)).filter(|run| run[0].kind == Kind::Bar);
    let (bars, doubles) = runs.fold((0, 0), |(bars, doubles), run| (bars + 1, doubles + usize::from(run.len() == 2)));
    // One single bar may be the operator, in a list of them.
    let allowed = usize::from(doubles > 8);
    if bars > doubles + allowed {
        return operator_bars(rules, log);
    } else if bars > 0 {
        // Whoever gives each alternative a rule of its own has no need of a bar.
        if rules.len() * 4 <= heads.len() * 5 {
            double_bars(rules, log);
        }
        return;
    }
    // With one production a head and no bar, a grammar has one sentence at most.
    if rules.len() != heads.len() {
        return;
    }
    let Some(sign) = ['/', '\\', ',', ';'].into_iter().find(|&sign| parts_choices(sign, rules, log.text)) else {
        return;
    };
    for token in rules.iter_mut().flat_map(|rule| &mut rule.body).filter(|token| token.is(sign)) {
        let name = log.name(log.at(token.span));
        log.note_once(token.span, NoteKind::SignIsBar(name));
        token.kind = Kind::Bar;
    }
}

fn are_joined_bars(a: &Token, b: &Token) -> bool {
    a.kind == Kind::Bar && b.kind == Kind::Bar && b.is_glued()
}

fn is_empty(choice: &[Token], source: &str) -> bool {
    matches!(choice, [only] if is_empty_spelling(&only.text(source)) || is_doubtful_alone(&only.text(source)))
}

fn parts_choices(sign: char, rules: &[Written], source: &str) -> bool {
    let with_sign: Vec<&Written> = rules.iter().filter(|rule| rule.body.iter().any(|token| token.is(sign))).collect();
    let choices = || {
        with_sign.iter().flat_map(|rule| rule.body.split(|token| token.is(sign)).map(|choice| (&*rule.head, choice)))
    };
    let text = |choice: &[Token]| &source[span_of(choice).range()];
    let recurs = |(head, choice): (&str, &[Token])| {
        choice.iter().any(|token| token.text(source) == head)
            || head.len() == 1 && text(choice).contains(head) && text(choice).len() < 8
    };
    let has_brackets = rules.iter().flat_map(|rule| &rule.body).any(|token| token.is('{') || token.is('['));
    choices().all(|(head, choice)| !choice.is_empty() && text(choice) != head)
        && (sign == '/' && with_sign.len() * 2 >= rules.len() || with_sign.len() > 1 && !has_brackets)
        && (choices().any(|choice| recurs(choice) || is_empty(choice.1, source)) || sign == '/' && with_sign.len() > 2)
}

/// Where each alternative has a rule of its own, the bar of `op -> |` or `e -> e | t` is a terminal.
fn operator_bars(rules: &mut [Written], log: &mut Log) {
    const SEVERAL: usize = 6;
    if rules.len() < SEVERAL {
        return;
    }
    let source = log.text;
    let counts = rule_counts(rules);
    let is_operator = |rule: &Written, at: usize| {
        let (before, after) = (&rule.body[..at], &rule.body[at + 1..]);
        let is_head = !before.is_empty() && !after.is_empty() && source[span_of(before).range()] == *rule.head;
        counts[&rule.head] > 1 && rule.body[at].gap != Gap::Line && (before.is_empty() || is_head)
    };
    let mut places = Vec::new();
    for (index, rule) in rules.iter().enumerate() {
        let mut at = 0;
        for run in rule.body.chunk_by(are_joined_bars) {
            if matches!(run, [bar] if bar.kind == Kind::Bar) {
                if !is_operator(rule, at) {
                    return;
                }
                places.push((index, at));
            }
            at += run.len();
        }
    }
    for (index, at) in places {
        let bar = &mut rules[index].body[at];
        log.note(bar.span, NoteKind::SignIsTerminal("|".into()));
        bar.kind = Kind::Sign('|');
    }
}

/// As an operator, `||` stands in a rule or two, and never beside ε.
fn double_bars(rules: &mut [Written], log: &mut Log) {
    let source = log.text;
    let has_bars = |rule: &&Written| rule.body.iter().any(|token| token.kind == Kind::Bar);
    let heads: FxHashSet<&Name> = rules.iter().filter(has_bars).map(|rule| &rule.head).collect();
    let mut choices = rules.iter().filter(has_bars).flat_map(|rule| rule.body.split(|token| token.kind == Kind::Bar));
    if heads.len() < 4 && !choices.any(|choice| matches!(choice, [only] if is_empty_spelling(&only.text(source)))) {
        return;
    }
    for rule in rules {
        let written = std::mem::take(&mut rule.body);
        for run in written.chunk_by(are_joined_bars) {
            // Where an alternative begins, it is the operator after all.
            let follows_symbol = rule.body.last().is_some_and(|last| last.kind != Kind::Bar);
            match run {
                [first, _] if follows_symbol => {
                    log.note_once(span_of(run), NoteKind::SignIsBar("||".into()));
                    rule.body.push(Token { span: span_of(run), ..*first });
                }
                [first, ..] if first.kind == Kind::Bar && !follows_symbol => {
                    rule.body.push(Token { kind: Kind::Sign('|'), span: span_of(run), ..*first });
                }
                _ => rule.body.extend(run),
            }
        }
    }
}

/// `more -> | list | ε` offers ε already, so its first bar is a terminal, unless most rules begin with one.
pub fn leading_bars(bodies: &mut [Vec<Piece>], log: &mut Log) {
    let leads = |body: &[Piece]| match body {
        [bar, next, ..] => bar.role == Role::Bar && bar.gap != Gap::Line && next.is_symbol(),
        _ => false,
    };
    if bodies.iter().filter(|body| leads(body)).count() * 2 >= bodies.len() {
        return;
    }
    for body in bodies.iter_mut().filter(|body| leads(body) && body.iter().any(|piece| piece.role == Role::Empty)) {
        body[0].role = Role::Terminal;
        log.note(body[0].span, NoteKind::SignIsTerminal(body[0].name.clone()));
    }
}

/// Reads the commas of `E -> E,+,T` as spaces, if nothing else parts any two symbols.
pub fn find_spaces(rules: &mut [Written], heads: &FxHashSet<Name>, log: &mut Log) {
    let Some(sign) = [',', '~', '.', '#', '$'].into_iter().find(|&sign| parts_symbols(sign, rules, heads, log.text))
    else {
        return;
    };
    for rule in rules {
        if let Some(first) = rule.body.iter().find(|token| token.is(sign)) {
            log.note_once(first.span, NoteKind::SignIsSpace(sign));
        }
        retain(&mut rule.body, |_, token| !token.is(sign));
    }
}

fn parts_symbols(sign: char, rules: &[Written], heads: &FxHashSet<Name>, source: &str) -> bool {
    let choices = || rules.iter().flat_map(|rule| rule.body.split(|token| token.kind == Kind::Bar));
    let symbols =
        || choices().filter(|choice| !choice.is_empty()).flat_map(|choice| choice.split(|token| token.is(sign)));
    let is_glued_head =
        |name: &str| name.len() <= 4 && name.chars().any(|c| heads.contains(&*c.encode_utf8(&mut [0; 4])));
    let is_symbol = |symbol: &[Token]| match symbol {
        [] => false,
        [only] => heads.contains(&*only.text(source)) || only.kind != Kind::Name || !is_glued_head(&only.text(source)),
        [_, rest @ ..] => {
            rest.iter().all(Token::is_glued)
                && (symbol.iter().all(|token| matches!(token.kind, Kind::Sign(_)))
                    || heads.contains(&source[span_of(symbol).range()]))
        }
    };
    let with_sign = choices().filter(|choice| choice.iter().any(|token| token.is(sign))).count();
    // Where terminals have quotes, commas are ISO's.
    with_sign >= 3 && symbols().all(is_symbol) && !symbols().any(|symbol| symbol[0].kind == Kind::Quoted)
}
