//! The body of a lexer rule. It nests as a regular expression does, so it is translated sign by
//! sign.

use super::sets;
use super::syntax::{self, literal_codes, text_of};
use crate::grammar::{Name, Span};
use crate::notation::cursor::{Cursor, is_identifier};
use crate::notation::findings::{Expected, FaultKind, NoteKind};
use crate::notation::start_rule::END;
use crate::notation::token_rules::{ANY, Fragment};

/// What becomes of the text that a rule matches.
#[derive(Clone, PartialEq)]
pub enum Effect {
    /// A token of the rule's own name, or of the name in `type(NAME)`.
    Token(Name),
    /// `skip`, or a channel that the parser does not see.
    Skip,
    /// A fragment, or a rule with `more`: it is only a part of other tokens.
    Part,
}

pub struct LexerRule {
    pub name: Name,
    pub span: Span,
    pub fragments: Vec<Fragment>,
    /// Its text, if it is one literal. A parser rule may then write that for the token.
    pub literal: Option<Name>,
    pub effect: Effect,
    /// The mode that it belongs to, unless that is the default one.
    pub mode: Option<Name>,
}

/// Reads from after the `:` up to and including the `;`.
pub fn body(cursor: &mut Cursor, rule: &mut LexerRule) -> Option<()> {
    while cursor.eat(";").is_none() {
        let regex = match cursor.peek() {
            Some('\'') => literal_or_range(cursor, rule)?,
            Some('[') => format!("[{}]", sets::bracketed(cursor)?),
            Some('~') => complement(cursor)?,
            Some('{') => {
                syntax::action(cursor)?;
                continue;
            }
            Some('<') => {
                syntax::skip_brackets(cursor, ">")?;
                continue;
            }
            Some('-') if cursor.eat("->").is_some() => {
                commands(cursor, rule)?;
                continue;
            }
            Some(sign @ ('.' | '(' | ')' | '|' | '*' | '+' | '?')) => {
                cursor.step();
                if sign == '.' {
                    ANY.into()
                } else {
                    sign.to_string()
                }
            }
            Some(c) if is_identifier(c) => {
                let (name, span) = syntax::name(cursor)?;
                let is_label = cursor.eat("=").or_else(|| cursor.eat("+=")).is_some();
                let fragment = if &*name == END {
                    Fragment::Regex(r"\z".into())
                } else {
                    Fragment::Reference(name, span)
                };
                rule.fragments.extend((!is_label).then_some(fragment));
                continue;
            }
            _ => return cursor.missing(Expected::Sign(";")),
        };
        rule.fragments.push(Fragment::Regex(regex));
    }
    rule.literal.take_if(|_| rule.fragments.len() > 1);
    Some(())
}

/// `'text'` or `'a'..'z'`
fn literal_or_range(cursor: &mut Cursor, rule: &mut LexerRule) -> Option<String> {
    let (codes, _) = literal_codes(cursor)?;
    if cursor.rest().starts_with("..") {
        return Some(format!("[{}]", rest_of_range(cursor, &codes)?));
    }
    let text = text_of(&codes);
    let regex = regex_syntax::escape(&text);
    let is_repeated = cursor.peek().is_some_and(|c| "*+?".contains(c));
    rule.literal = Some(text.into());
    Some(if is_repeated {
        format!("({regex})")
    } else {
        regex
    })
}

/// The members of `'a'` or `'a'..'z'`, of which the first literal has been taken.
fn rest_of_range(cursor: &mut Cursor, first: &[u32]) -> Option<String> {
    let last = match cursor.eat("..") {
        Some(_) if cursor.peek() == Some('\'') => literal_codes(cursor)?.0,
        Some(_) => Vec::new(),
        None => first.to_vec(),
    };
    match (first, last.as_slice()) {
        (&[from], &[to]) => Some(sets::range(from, to)),
        _ => cursor.missing(Expected::Character),
    }
}

/// `~'a'`, `~[a-z]` or `~('a' | [0-9])`
fn complement(cursor: &mut Cursor) -> Option<String> {
    cursor.step();
    let is_list = cursor.eat("(").is_some();
    let mut members = String::new();
    loop {
        members += &match cursor.peek() {
            Some('[') => sets::bracketed(cursor)?,
            Some('\'') => {
                let (codes, _) = literal_codes(cursor)?;
                rest_of_range(cursor, &codes)?
            }
            _ => return cursor.missing(Expected::Character),
        };
        if !is_list || cursor.eat("|").is_none() {
            break;
        }
    }
    if is_list {
        cursor.expect(")")?;
    }
    Some(format!("[^{members}]"))
}

/// What follows `->`, such as `skip` or `type(ID), popMode`.
fn commands(cursor: &mut Cursor, rule: &mut LexerRule) -> Option<()> {
    loop {
        let (command, span) = syntax::name(cursor)?;
        let mut argument = None;
        if cursor.eat("(").is_some() {
            argument = Some(syntax::name(cursor)?.0);
            cursor.expect(")")?;
        }
        match (&*command, argument) {
            ("channel", Some(channel)) if matches!(&*channel, "0" | "DEFAULT_TOKEN_CHANNEL") => {}
            ("skip" | "channel", _) => rule.effect = Effect::Skip,
            ("type", Some(name)) if rule.effect != Effect::Skip => {
                rule.effect = Effect::Token(name)
            }
            ("type", Some(_)) => {}
            ("more", _) => {
                rule.effect = Effect::Part;
                cursor.log.note_once(span, NoteKind::ModesIgnored);
            }
            ("mode" | "pushMode" | "popMode", _) => {
                cursor.log.note_once(span, NoteKind::ModesIgnored)
            }
            _ => cursor.log.fault(span, FaultKind::Undefined(command)),
        }
        if cursor.eat(",").is_none() {
            return Some(());
        }
    }
}
