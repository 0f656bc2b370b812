//! The body of a parser rule: EBNF, without its labels, options and actions.

use super::syntax::{self, keyword, literal_codes, skip_brackets, text_of};
use crate::grammar::{Name, Span};
use crate::notation::cursor::{Cursor, is_identifier};
use crate::notation::findings::{Expected, FaultKind};
use crate::notation::lower::{Part, Repeat};

pub enum Atom {
    Name(Name),
    Literal(Name),
}

pub enum Element {
    Part(Part),
    Atom(Atom),
    /// `~(A | 'b')`, or `.` if the list is empty.
    AnyTokenExcept(Vec<Atom>),
}

pub struct ParserRule {
    pub head: Name,
    pub span: Span,
    pub elements: Vec<(Element, Span)>,
}

/// Reads from after the `:` up to and including the `;`. The brackets in the result are balanced.
pub fn body(cursor: &mut Cursor) -> Option<Vec<(Element, Span)>> {
    let (mut elements, mut open) = (Vec::new(), Vec::new());
    loop {
        let first = cursor.here();
        match (cursor.peek(), open.last()) {
            (Some(';') | None, Some(&bracket)) => {
                cursor.log.fault(bracket, FaultKind::Unclosed(")"))
            }
            (Some(')'), None) => cursor.log.fault(first, FaultKind::Unopened(')')),
            (Some(';') | None, None) => return cursor.expect(";").map(|_| elements),
            (Some(next), _) => {
                match next {
                    '(' => open.push(first),
                    ')' => _ = open.pop(),
                    _ => {}
                }
                elements
                    .extend(element(cursor, next)?.map(|element| (element, cursor.since(first))));
                continue;
            }
        }
        return None;
    }
}

/// An element that begins with `next`, or something that is skipped.
fn element(cursor: &mut Cursor, next: char) -> Option<Option<Element>> {
    let part = match next {
        '(' => Part::Open,
        ')' => Part::Close(Repeat::Once),
        '|' => Part::Bar,
        _ if let Some(repeat) = Repeat::of_sign(next) => Part::Repeat(repeat),
        '.' => {
            cursor.step();
            return Some(Some(Element::AnyTokenExcept(Vec::new())));
        }
        '~' => return excepted(cursor).map(|atoms| Some(Element::AnyTokenExcept(atoms))),
        '{' => return syntax::action(cursor).map(|()| None),
        '<' => return skip_brackets(cursor, ">").map(|_| None),
        '[' => return skip_brackets(cursor, "]").map(|_| None),
        '#' => {
            cursor.step();
            return syntax::name(cursor).map(|_| None);
        }
        _ => {
            let atom = atom(cursor)?;
            let is_label = cursor.eat("=").or_else(|| cursor.eat("+=")).is_some();
            return Some((!is_label).then_some(Element::Atom(atom)));
        }
    };
    cursor.step();
    // A group may begin with settings of its own: `( options { … } : a | b )`, or `( : a | b )`.
    if matches!(part, Part::Open) {
        if keyword(cursor, "options").is_some() {
            syntax::settings(cursor)?;
        }
        cursor.eat(":");
    }
    // `*?` prefers fewer turns, but allows the same sentences.
    if matches!(part, Part::Repeat(_)) {
        cursor.eat("?");
    }
    Some(Some(Element::Part(part)))
}

fn atom(cursor: &mut Cursor) -> Option<Atom> {
    match cursor.peek() {
        Some('\'') => Some(Atom::Literal(text_of(&literal_codes(cursor)?.0).into())),
        Some(c) if is_identifier(c) => Some(Atom::Name(syntax::name(cursor)?.0)),
        // The colon of the next rule.
        Some(':') | None => cursor.missing(Expected::RuleEnd),
        Some(stray) => {
            cursor.log.fault(cursor.here(), FaultKind::Stray(stray));
            None
        }
    }
}

/// What follows a `~`.
fn excepted(cursor: &mut Cursor) -> Option<Vec<Atom>> {
    cursor.step();
    if cursor.eat("(").is_none() {
        return Some(vec![atom(cursor)?]);
    }
    let mut atoms = vec![atom(cursor)?];
    while cursor.eat("|").is_some() {
        atoms.push(atom(cursor)?);
    }
    cursor.expect(")").map(|_| atoms)
}
