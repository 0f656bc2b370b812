//! In EBNF: which brackets and operators are EBNF's own, and which are terminals without quotes.

use super::empty::is_empty_spelling;
use super::pieces::{Piece, Role, is_alone};
use super::signs::{Habits, closer};
use super::tokens::Gap;
use crate::grammar::Name;
use crate::notation::chars::is_name;
use crate::notation::log::{Log, between};
use crate::notation::lower::Repeat;
use crate::notation::{FaultKind, NoteKind, Unsupported};

/// `heads` has the head of each body.
pub fn mark(bodies: &mut [Vec<Piece>], heads: &[Name], habits: &Habits, is_guess: bool, log: &mut Log) {
    let brackets = [("{", "}"), ("[", "]")].into_iter();
    let doubled: Vec<&str> =
        brackets.filter(|&pair| is_guess && undouble(bodies, pair, log)).map(|(open, _)| open).collect();
    // With `a*b*`, the last star shows what the first one is.
    let hanging = bodies.iter().flat_map(|body| (1..body.len()).filter(|&at| hangs(body, at)).map(|at| &body[at]));
    let postfix: Vec<char> = "*+?".chars().filter(|&c| hanging.clone().any(|piece| piece.sign() == Some(c))).collect();
    // Nobody repeats a repetition, so `{ stmt* }` shows that braces are terminals.
    let ends_block = |body: &Vec<Piece>| {
        body.windows(3)
            .any(|three| three[0].is("{") && three[1].is_symbol() && three[2].is("*") && three[2].gap == Gap::None)
            && body.windows(2).any(|pair| pair[0].is("*") && pair[1].is("}"))
    };
    // Whoever repeats with a star has no need of braces for it.
    let is_unshown = |open: &str| {
        (habits.doubts_brackets || open == "{" && postfix.contains(&'*') && !habits.quotes('{'))
            && is_guess
            && !doubled.contains(&open)
            && !bodies.iter().zip(heads).any(|(body, head)| shows_use(body, head, open))
    };
    let braces_are_terminals = !habits.quotes('{') && bodies.iter().any(ends_block) || is_unshown("{");
    let squares_are_terminals = is_unshown("[");
    for body in bodies {
        if habits.is_iso {
            iso(body, log);
        }
        let marker = Marker { habits, postfix: &postfix, braces_are_terminals, squares_are_terminals, is_guess };
        marker.brackets(body, log);
        marker.operators(body, log);
    }
}

/// Some double EBNF's brackets, as in `{{ x }}`, so that single ones can be terminals. Tells whether they do.
fn undouble(bodies: &mut [Vec<Piece>], (open, close): (&str, &str), log: &mut Log) -> bool {
    let is_double = |a: &Piece, b: &Piece| (a.is(open) || a.is(close)) && b.is(&a.name) && b.gap == Gap::None;
    let runs = || bodies.iter().flat_map(|body| body.chunk_by(is_double)).filter(|run| run.len() > 1);
    let opens = runs().filter(|run| run[0].is(open)).count();
    if opens < 2 || opens * 2 != runs().count() || runs().any(|run| run.len() > 2) {
        return false;
    }
    // In `[[ x ]]*` they only group, and single ones may still be EBNF's.
    let has_postfix = bodies
        .iter()
        .flat_map(|body| body.windows(3))
        .any(|three| is_double(&three[0], &three[1]) && is_glued_repeat(&three[2]));
    for body in bodies {
        let piece = |run: &[Piece]| match run {
            [single] if !has_postfix && (single.is(open) || single.is(close)) => {
                if single.is(open) {
                    log.note_once(single.span, NoteKind::SignIsTerminal(single.name.clone()));
                }
                Piece { role: Role::Terminal, ..single.clone() }
            }
            _ => Piece { span: between(run[0].span, run[run.len() - 1].span), ..run[0].clone() },
        };
        *body = body.chunk_by(is_double).map(piece).collect();
    }
    true
}

/// Whether some pair of these brackets would be odd as terminals. A block is `{ stmts }`, and an index `id [ n ]`.
fn shows_use(body: &[Piece], head: &Name, open: &str) -> bool {
    const LONGEST: usize = 32;
    let close = if open == "{" { "}" } else { "]" };
    (0..body.len()).filter(|&at| body[at].is(open)).any(|at| {
        let Some(length) = body[at + 1..].iter().take(LONGEST).position(|piece| piece.is(close)) else { return false };
        let (before, inside) = (body[..at].last().filter(|before| before.is_symbol()), &body[at + 1..at + 1 + length]);
        let after = body.get(at + length + 2);
        let (Some(first), Some(last)) = (inside.first(), inside.last()) else { return false };
        if after.is_some_and(is_glued_repeat) {
            return false;
        }
        let begins_oddly =
            first.sign().is_some_and(|sign| sign.is_ascii_punctuation() && !"([{".contains(sign)) || first.is("else");
        let is_index = length == 1
            && before.is_none_or(|before| !before.is("return"))
            && (before.is_some() || after.is_none_or(|after| after.role == Role::Bar || after.name == *head));
        inside.iter().any(|piece| piece.role == Role::Bar)
            || begins_oddly
            || before.is_some_and(|before| before.name == last.name)
            || open == "[" && !is_index
    })
}

fn is_glued_repeat(piece: &Piece) -> bool {
    piece.gap == Gap::None && piece.sign().and_then(Repeat::of_sign).is_some()
}

fn ends_sequence(piece: Option<&Piece>) -> bool {
    piece.is_none_or(|piece| {
        matches!(piece.role, Role::Bar | Role::Close(_) | Role::Action | Role::Prec | Role::Comma)
            || matches!(piece.sign(), Some(')' | ']' | '}'))
    })
}

/// Whether a piece touches the symbol before it, and nothing after it.
fn hangs(body: &[Piece], at: usize) -> bool {
    let follows_symbol = body[at - 1].is_symbol() && body[at - 1].sign().and_then(closer).is_none();
    let next = body.get(at + 1);
    follows_symbol
        && body[at].gap == Gap::None
        && (ends_sequence(next) || next.is_some_and(|next| next.gap != Gap::None))
}

/// Nobody makes an array's bounds optional, or offers ε beside an option.
fn is_index(body: &[Piece], open: usize, close: usize, is_whole: bool) -> bool {
    let follows_array = open > 0 && body[open - 1].name.eq_ignore_ascii_case("array");
    let is_empty = |piece: &Piece| piece.role == Role::Bare && (is_empty_spelling(&piece.name) || piece.is("e"));
    follows_array && body.get(close + 1).is_some_and(|next| next.name.eq_ignore_ascii_case("of"))
        || is_whole && matches!(&body[close + 1..], [bar, last] if bar.role == Role::Bar && is_empty(last))
}

/// Marks commas, and makes a terminal of each `? special sequence ?`.
fn iso(body: &mut Vec<Piece>, log: &mut Log) {
    let mut special: Option<usize> = None;
    for mut piece in std::mem::take(body) {
        let follows_symbol = body.last().is_some_and(|last| last.is_symbol() && last.sign().and_then(closer).is_none());
        match (piece.sign(), special) {
            (Some('?'), Some(from)) => {
                let span = between(body[from].span, piece.span);
                let name = log.name(log.at(span).trim_matches(['?', ' ']));
                piece = Piece { role: Role::Terminal, name, span, gap: body[from].gap };
                body.truncate(from);
                special = None;
            }
            (Some('?'), None) if !follows_symbol => special = Some(body.len()),
            (Some(','), _) => piece.role = Role::Comma,
            _ => {}
        }
        body.push(piece);
    }
}

struct Marker<'a> {
    habits: &'a Habits,
    /// The operators that are plainly postfix somewhere.
    postfix: &'a [char],
    braces_are_terminals: bool,
    squares_are_terminals: bool,
    /// Whether the text is EBNF by its signs, and not by its own word.
    is_guess: bool,
}

impl Marker<'_> {
    fn brackets(&self, body: &mut [Piece], log: &mut Log) {
        let mut open: Vec<(usize, char, bool)> = Vec::new();
        for at in 0..body.len() {
            match body[at].sign() {
                // Nobody repeats an empty alternative, so the bar of `{ | term }` is a terminal.
                None if body[at].role == Role::Bar
                    && self.is_guess
                    && matches!(open.last(), Some(&(from, '}', _)) if from + 1 == at) =>
                {
                    body[at].role = Role::Terminal;
                    log.note(body[at].span, NoteKind::SignIsTerminal(body[at].name.clone()));
                }
                None if body[at].role == Role::Bar => open.last_mut().into_iter().for_each(|last| last.2 = true),
                Some(_) if open.is_empty() && is_alone(body, at) => {}
                Some(sign) if let Some(close) = closer(sign) => open.push((at, close, false)),
                Some(close @ (')' | ']' | '}')) => match open.pop_if(|last| last.1 == close) {
                    Some((from, _, has_bar)) => self.pair(body, from, at, has_bar, log),
                    None => log.fault(body[at].span, FaultKind::Unopened(close)),
                },
                _ => {}
            }
        }
        for (at, close, _) in open {
            let close = [")", "]", "}"].into_iter().find(|sign| sign.starts_with(close)).unwrap_or_default();
            log.fault(body[at].span, FaultKind::Unclosed(close));
        }
    }

    fn pair(&self, body: &mut [Piece], open: usize, close: usize, has_bar: bool, log: &mut Log) {
        let repeat = match &*body[open].name {
            "[" => Repeat::Optional,
            "{" => Repeat::Many,
            _ => Repeat::Once,
        };
        let is_whole = (open == 0 || body[open - 1].role == Role::Bar) && ends_sequence(body.get(close + 1));
        // Round brackets that would group nothing are terminals, unless the author always quotes such.
        let is_careless = self.is_guess && self.habits.has_bare_signs && !is_whole;
        let groups_names = self.habits.names_round_brackets
            && close > open + 2
            && body[open + 1..close].iter().take(16).all(|piece| piece.name.starts_with(is_name));
        let is_idle = repeat == Repeat::Once
            && !has_bar
            && !groups_names
            && !self.is_postfix(body, close + 1)
            && (is_careless || !self.habits.quotes('(') && (close == open + 2 || !self.habits.quotes_signs()));
        let is_unquoted = match repeat {
            Repeat::Once => is_whole && close == open + 2 && self.habits.has_bare_signs,
            Repeat::Many => self.braces_are_terminals && !self.is_postfix(body, close + 1),
            _ if self.squares_are_terminals => !has_bar && !self.is_postfix(body, close + 1),
            _ => self.is_guess && !self.habits.has_quotes && is_index(body, open, close, is_whole),
        };
        if is_idle || is_unquoted || close == open + 1 {
            log.note_once(body[open].span, NoteKind::SignIsTerminal(body[open].name.clone()));
        } else {
            (body[open].role, body[close].role) = (Role::Open, Role::Close(repeat));
        }
    }

    fn is_postfix(&self, body: &[Piece], at: usize) -> bool {
        let Some(sign @ ('*' | '+' | '?')) = body.get(at).and_then(Piece::sign) else { return false };
        self.habits.quotes(sign)
            || ends_sequence(body.get(at + 1))
            || hangs(body, at)
            || body[at].gap == Gap::None && (self.postfix.contains(&sign) || self.habits.quotes_signs())
            || self.habits.quotes_signs() && !body[at - 1].is_symbol()
            || sign == '?' && matches!(body[at - 1].role, Role::Close(_))
    }

    fn operators(&self, body: &mut [Piece], log: &mut Log) {
        for at in 0..body.len() {
            let Some(sign) = body[at].sign() else { continue };
            let has_operand =
                at > 0 && (body[at - 1].is_symbol() || matches!(body[at - 1].role, Role::Close(_) | Role::Repeat(_)));
            let before_quote = body.get(at + 1).is_some_and(|next| matches!(next.role, Role::Terminal | Role::Open));
            let is_exception = match sign {
                '-' => has_operand && (self.habits.is_iso || self.habits.quotes('-')),
                '~' => before_quote && self.habits.quotes_signs(),
                _ => false,
            };
            if is_exception {
                log.fault(body[at].span, FaultKind::Unsupported(Unsupported::Exception));
            }
            // Among quoted signs, a bare one was probably meant to end its rule.
            if matches!(sign, '.' | ';') && self.habits.quotes_any_sign() {
                log.note_once(body[at].span, NoteKind::SignIsTerminal(body[at].name.clone()));
            }
            let Some(repeat) = Repeat::of_sign(sign).filter(|_| has_operand) else { continue };
            let follows_group = matches!(body[at - 1].role, Role::Close(_)) && body[at].gap == Gap::None;
            if self.is_postfix(body, at) || follows_group {
                // In `{ x }?` and `[ x ]+` the brackets only group.
                if follows_group {
                    body[at - 1].role = Role::Close(Repeat::Once);
                }
                body[at].role = Role::Repeat(repeat);
            } else {
                log.note_once(body[at].span, NoteKind::SignIsTerminal(body[at].name.clone()));
            }
        }
    }
}
