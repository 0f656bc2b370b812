//! The Java that a calculator's actions use: variables, assignment, arithmetic and `return`.
//!
//! It is compiled to a [`Procedure`]. No Java is ever run.

mod expression;
pub mod tokens;

use rustc_hash::FxHashSet;

pub use self::expression::position;
use self::tokens::{is_name, split_at};
use crate::grammar::Name;
use crate::grammar::procedure::{Instruction, Procedure, Type};

/// The words that begin a statement which looks like a declaration, as `throw e;` does.
const STATEMENT_WORDS: &[&str] = &[
    "assert", "break", "continue", "do", "else", "return", "throw",
];

/// `type (parameters) { declarations } { body }`, or `{ body }` alone, for a body with the given
/// number of symbols.
pub fn compile(source: &str, symbols: usize) -> Option<Procedure> {
    let all = tokens::split(source);
    let source = tokens::join(&all);
    let mut procedure = Procedure {
        source,
        result: Type::Void,
        parameters: Vec::new(),
        code: Vec::new(),
        body_start: 0,
    };
    let body = match *tokens::statements(&all) {
        [body] => body,
        [head, body] => {
            let (signature, declarations) =
                head.split_at(head.iter().position(|&token| token == "{")?);
            let [result, "(", parameters @ .., ")"] = signature else {
                return None;
            };
            procedure.result = type_named(result);
            let parameters = split_at(parameters, ",")
                .into_iter()
                .filter(|parameter| !parameter.is_empty());
            procedure.parameters = parameters.map(parameter).collect::<Option<_>>()?;
            block(declarations, &mut procedure.code)?;
            procedure.body_start = procedure.code.len();
            body
        }
        _ => return None,
    };
    block(body, &mut procedure.code)?;
    // A symbol that ran twice on each level of a tree would take exponential time.
    let mut seen = FxHashSet::default();
    let mut positions = all.iter().filter_map(|token| position(token));
    positions
        .all(|position| position.0 < symbols && seen.insert(position))
        .then_some(procedure)
}

pub fn type_named(name: &str) -> Type {
    if name == "void" {
        Type::Void
    } else {
        expression::numeric(name).map_or(Type::Object, Type::Numeric)
    }
}

fn parameter(tokens: &[&str]) -> Option<(Type, Name)> {
    let [kind, name] = *tokens else { return None };
    Some((type_named(kind), name.into()))
}

fn block(tokens: &[&str], code: &mut Vec<Instruction>) -> Option<()> {
    let ["{", inner @ .., "}"] = tokens else {
        return None;
    };
    tokens::statements(inner)
        .into_iter()
        .try_for_each(|one| statement(one, code))
}

/// Adds the code of a statement, or gives `None` if it is not one that can be evaluated.
pub fn statement(tokens: &[&str], code: &mut Vec<Instruction>) -> Option<()> {
    let tokens = tokens.strip_suffix(&[";"])?;
    let (value, last): (&[&str], _) = match tokens.strip_prefix(&["final"]).unwrap_or(tokens) {
        [] => return Some(()),
        ["return"] => (&["?"], Instruction::Return),
        ["return", value @ ..] => (value, Instruction::Return),
        [
            "System",
            ".",
            "out",
            ".",
            "print" | "println",
            "(",
            value @ ..,
            ")",
        ] => (value, Instruction::Print),
        [first, ..] if STATEMENT_WORDS.contains(first) => return None,
        [name, "=", value @ ..] if is_name(name) => (value, Instruction::Store((*name).into())),
        [name, sign @ ("++" | "--")] | [sign @ ("++" | "--"), name] => {
            return update(name, &sign[1..], &["1"], code);
        }
        [name, sign, value @ ..] if let Some(sign) = sign.strip_suffix('=') => {
            return update(name, sign, value, code);
        }
        [kind, variables @ ..]
            if is_name(kind) && variables.first().is_some_and(|name| is_name(name)) =>
        {
            return split_at(variables, ",")
                .into_iter()
                .try_for_each(|one| declare(type_named(kind), one, code));
        }
        value => (value, Instruction::Discard),
    };
    expression::compile(value, code)?;
    code.push(last);
    Some(())
}

/// `name` or `name = value`
fn declare(kind: Type, tokens: &[&str], code: &mut Vec<Instruction>) -> Option<()> {
    let (&name, rest) = tokens.split_first().filter(|(name, _)| is_name(name))?;
    code.push(Instruction::Declare(kind, name.into()));
    if !matches!(rest, [] | ["=", "null"]) {
        expression::compile(rest.strip_prefix(&["="])?, code)?;
        code.push(Instruction::Store(name.into()));
    }
    Some(())
}

/// `name += value` and the other compound assignments.
fn update(name: &str, sign: &str, value: &[&str], code: &mut Vec<Instruction>) -> Option<()> {
    let (operator, _) = expression::operator(sign).filter(|_| is_name(name))?;
    code.push(Instruction::Load(name.into()));
    expression::compile(value, code)?;
    code.extend([
        Instruction::Apply(operator),
        Instruction::Store(name.into()),
    ]);
    Some(())
}
