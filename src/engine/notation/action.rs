//! Actions, `{ $$ = arithmetic }`: read by Dijkstra's shunting yard, and written back.

use super::chars::fold_word;
use super::findings::{FaultKind, NoteKind};
use super::log::Log;
use super::reading::Highlight;
use super::{host, java};
use crate::budget::{Limit, Stopped};
use crate::grammar::{Formula, Operation, Span};

/// The actions of one text. Those that were skipped share one note.
#[derive(Default)]
pub struct Actions {
    skipped: Option<(Span, usize)>,
}

/// What an action can refer to.
pub struct Scope<'a> {
    /// How many symbols stand before it.
    pub length: usize,
    /// What `$name` stands for.
    pub named: &'a dyn Fn(&str) -> Option<Token>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Token {
    /// `$$`
    Result,
    Operand(Operation),
    Pow,
    Sign(u8),
    Other,
}

impl Actions {
    /// The formula of the action at `span`, braces included. One that leaves `$$` alone has none.
    pub fn read(
        &mut self,
        log: &mut Log,
        span: Span,
        scope: &Scope,
    ) -> Result<Option<Formula>, Stopped> {
        log.highlight(span, Highlight::Directive);
        let code = fold_word(log.at(span));
        if let Some(source) = java_source(&code[1..code.len() - 1]) {
            return Ok(java::compile(source, scope.length)
                .map(Formula::of_procedure)
                .or_else(|| self.skip(span)));
        }
        let mut tokens = tokens(&code[1..code.len() - 1], scope);
        for token in &tokens {
            if let Token::Operand(Operation::Value(index)) = *token
                && index as usize > scope.length
            {
                log.fault(
                    span,
                    FaultKind::ValueBeyondBody {
                        index: index as usize,
                        length: scope.length,
                    },
                );
            }
        }
        while tokens.pop_if(|token| *token == Token::Sign(b';')).is_some() {}
        let formula = match tokens.as_slice() {
            [] => return Ok(None),
            [Token::Result, Token::Sign(b'='), right @ ..] => {
                log.budget.check(Limit::Nesting, nesting(right))?;
                postfix(right).and_then(Formula::new)
            }
            _ => None,
        };
        if formula.is_some() {
            return Ok(formula);
        }
        let unknown = self.skip(span);
        Ok(unknown.filter(|_| tokens.contains(&Token::Result)))
    }

    /// Counts an action as skipped, and gives the formula that has no value.
    pub fn skip(&mut self, span: Span) -> Option<Formula> {
        self.skipped.get_or_insert((span, 0)).1 += 1;
        Formula::new(vec![Operation::Unknown])
    }

    pub fn finish(self, log: &mut Log) {
        if let Some((span, count)) = self.skipped {
            log.note(span, NoteKind::SkippedActions(count));
        }
    }
}

/// What follows `$$ = java`.
fn java_source(code: &str) -> Option<&str> {
    let source = ["$$", "=", "java"]
        .iter()
        .try_fold(code, |rest, word| rest.trim_start().strip_prefix(word))?;
    source.starts_with(char::is_whitespace).then_some(source)
}

fn word_length(text: &str) -> usize {
    text.bytes()
        .take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'_')
        .count()
}

fn tokens(code: &str, scope: &Scope) -> Vec<Token> {
    let mut tokens = Vec::new();
    let mut at = 0;
    while let Some(&byte) = code.as_bytes().get(at) {
        let rest = &code[at..];
        if let Some(length) = host::comment(rest).or(byte.is_ascii_whitespace().then_some(1)) {
            at += length;
            continue;
        }
        let pow = ["pow", "std::pow", "Math.pow"]
            .into_iter()
            .find(|name| rest.starts_with(name));
        let (token, length) = match byte {
            b'$' => reference(rest, scope),
            b'0'..=b'9' | b'.' => number(rest),
            b'?' => (Token::Operand(Operation::Unknown), 1),
            b'+' | b'-' if rest.as_bytes().get(1) == Some(&byte) => (Token::Other, 2),
            b'+' | b'-' | b'*' | b'/' | b'(' | b')' | b',' | b'=' | b';' => (Token::Sign(byte), 1),
            _ if let Some(name) = pow => (Token::Pow, name.len()),
            _ => (Token::Other, host::step(code, at).max(word_length(rest))),
        };
        tokens.push(token);
        at += length;
    }
    tokens
}

/// `$$`, `$1`, `$name` or `$[name]`, each with or without a `<type>`.
fn reference(text: &str, scope: &Scope) -> (Token, usize) {
    let enclosed = |text: &str, open: char, close: char| {
        let end = text.strip_prefix(open)?.find([close, '$'])? + 1;
        text[end..].starts_with(close).then_some(end + 1)
    };
    let from = 1 + enclosed(&text[1..], '<', '>').unwrap_or(0);
    let rest = &text[from..];
    if rest.starts_with('$') {
        return (Token::Result, from + 1);
    }
    let length = enclosed(rest, '[', ']').unwrap_or_else(|| word_length(rest));
    let name = rest[..length].trim_matches(['[', ']']);
    let token = name
        .parse()
        .ok()
        .map(|index| Token::Operand(Operation::Value(index)))
        .or_else(|| (scope.named)(name));
    (token.unwrap_or(Token::Other), from + length)
}

fn number(text: &str) -> (Token, usize) {
    let bytes = text.as_bytes();
    let length = java::tokens::number_length(text);
    let is_octal = length > 1 && bytes[0] == b'0' && bytes[..length].iter().all(u8::is_ascii_digit);
    let value = text[..length]
        .parse::<f64>()
        .ok()
        .filter(|value| value.is_finite() && !is_octal);
    (
        value.map_or(Token::Other, |value| {
            Token::Operand(Operation::Number(value))
        }),
        length,
    )
}

fn nesting(tokens: &[Token]) -> usize {
    let depths = tokens.iter().scan(0usize, |depth, token| {
        *depth = (*depth + usize::from(*token == Token::Sign(b'(')))
            .saturating_sub((*token == Token::Sign(b')')).into());
        Some(*depth)
    });
    depths.max().unwrap_or(0)
}

fn binding(operation: Operation) -> u8 {
    match operation {
        Operation::Add | Operation::Subtract => 1,
        Operation::Multiply | Operation::Divide => 2,
        Operation::Negate => 3,
        _ => 4,
    }
}

enum Waiting {
    Operator(Operation),
    Bracket,
    Base,
    Exponent,
}

fn postfix(tokens: &[Token]) -> Option<Vec<Operation>> {
    let (mut output, mut waiting) = (Vec::new(), Vec::new());
    let mut tokens = tokens.iter();
    let mut wants_operand = true;
    while let Some(&token) = tokens.next() {
        if wants_operand {
            match token {
                Token::Operand(operand) => output.push(operand),
                Token::Sign(b'-') => waiting.push(Waiting::Operator(Operation::Negate)),
                Token::Sign(b'+') => {}
                Token::Sign(b'(') => waiting.push(Waiting::Bracket),
                Token::Pow if tokens.next() == Some(&Token::Sign(b'(')) => {
                    waiting.push(Waiting::Base)
                }
                _ => return None,
            }
            wants_operand = !matches!(token, Token::Operand(_));
            continue;
        }
        let operator = match token {
            Token::Sign(b'+') => Some(Operation::Add),
            Token::Sign(b'-') => Some(Operation::Subtract),
            Token::Sign(b'*') => Some(Operation::Multiply),
            Token::Sign(b'/') => Some(Operation::Divide),
            _ => None,
        };
        release(&mut waiting, &mut output, operator.map_or(0, binding));
        match operator {
            Some(operator) => waiting.push(Waiting::Operator(operator)),
            None => match (token, waiting.pop()?) {
                (Token::Sign(b')'), Waiting::Bracket) => {}
                (Token::Sign(b')'), Waiting::Exponent) => output.push(Operation::Power),
                (Token::Sign(b','), Waiting::Base) => waiting.push(Waiting::Exponent),
                _ => return None,
            },
        }
        wants_operand = token != Token::Sign(b')');
    }
    release(&mut waiting, &mut output, 0);
    (waiting.is_empty() && !wants_operand).then_some(output)
}

fn release(waiting: &mut Vec<Waiting>, output: &mut Vec<Operation>, least: u8) {
    while let Some(&Waiting::Operator(operator)) = waiting.last()
        && binding(operator) >= least
    {
        output.push(operator);
        waiting.pop();
    }
}

/// The action that reads as this formula.
pub fn write(formula: &Formula) -> String {
    enum Task {
        Text(&'static str),
        /// The operation at an index, in brackets if it binds less tightly than the given level.
        Operation(usize, u8),
    }
    if let Some(procedure) = formula.procedure() {
        return format!("{{ $$ = java {} }}", procedure.source);
    }
    let operations = formula.operations();
    // Where the operands of each operation begin. Its last operand ends just before it.
    let mut starts: Vec<usize> = Vec::with_capacity(operations.len());
    for (index, operation) in operations.iter().enumerate() {
        starts.push(match operation {
            Operation::Number(_) | Operation::Value(_) | Operation::Unknown => index,
            Operation::Negate => starts[index - 1],
            _ => starts[starts[index - 1] - 1],
        });
    }
    let mut written = String::from("{ $$ = ");
    let mut tasks = vec![Task::Text(" }"), Task::Operation(operations.len() - 1, 0)];
    while let Some(task) = tasks.pop() {
        let (index, least) = match task {
            Task::Operation(index, least) => (index, least),
            Task::Text(text) => {
                written += text;
                continue;
            }
        };
        let binds = binding(operations[index]);
        if binds < least {
            written += "(";
            tasks.push(Task::Text(")"));
        }
        let infix = |sign, left, right| {
            [
                Task::Operation(index - 1, right),
                Task::Text(sign),
                Task::Operation(starts[index - 1] - 1, left),
            ]
        };
        match operations[index] {
            Operation::Number(number) => written += &number.to_string(),
            Operation::Value(position) => written += &format!("${position}"),
            Operation::Unknown => written += "?",
            Operation::Negate => {
                written += if written.ends_with('-') { " -" } else { "-" };
                tasks.push(Task::Operation(index - 1, binds));
            }
            Operation::Add => tasks.extend(infix(" + ", binds, binds + 1)),
            Operation::Subtract => tasks.extend(infix(" - ", binds, binds + 1)),
            Operation::Multiply => tasks.extend(infix(" * ", binds, binds + 1)),
            Operation::Divide => tasks.extend(infix(" / ", binds, binds + 1)),
            Operation::Power => {
                written += "pow(";
                tasks.push(Task::Text(")"));
                tasks.extend(infix(", ", 0, 0));
            }
        }
    }
    written
}
