//! Java's arithmetic to postfix code, by Dijkstra's shunting yard.

use super::tokens::is_name;
use crate::grammar::procedure::{Instruction, Number, Numeric, Operator, Position};

/// The type of number that a primitive type or its class names.
pub fn numeric(name: &str) -> Option<Numeric> {
    match name {
        "int" | "Integer" => Some(Numeric::Int),
        "long" | "Long" => Some(Numeric::Long),
        "float" | "Float" => Some(Numeric::Float),
        "double" | "Double" => Some(Numeric::Double),
        _ => None,
    }
}

/// An operator, and how tightly it binds.
pub fn operator(sign: &str) -> Option<(Operator, u8)> {
    match sign {
        "+" => Some((Operator::Add, 1)),
        "-" => Some((Operator::Subtract, 1)),
        "*" => Some((Operator::Multiply, 2)),
        "/" => Some((Operator::Divide, 2)),
        "%" => Some((Operator::Remainder, 2)),
        _ => None,
    }
}

/// How tightly a cast or a unary minus binds.
const PREFIX: u8 = 3;

/// `$1` is the first position.
pub fn position(token: &str) -> Option<Position> {
    token
        .strip_prefix('$')?
        .parse::<usize>()
        .ok()?
        .checked_sub(1)
        .map(Position)
}

fn literal(token: &str) -> Option<Number> {
    // A leading zero makes an octal or hexadecimal number.
    let is_decimal = !token.starts_with('0')
        || !token[1..].starts_with(|c: char| c.is_ascii_digit() || c == 'x');
    let token = Some(token.replace('_', "")).filter(|_| is_decimal)?;
    match token.split_at_checked(token.len().checked_sub(1)?)? {
        (digits, "l" | "L") => digits.parse().ok().map(Number::Long),
        (digits, "f" | "F") => digits.parse().ok().map(Number::Float),
        (digits, "d" | "D") => digits.parse().ok().map(Number::Double),
        _ if token.contains(['.', 'e', 'E']) => token.parse().ok().map(Number::Double),
        _ => token.parse().ok().map(Number::Int),
    }
}

/// What an open bracket belongs to.
enum Callee {
    Brackets,
    Production(Position),
    Power,
    Parse(Numeric),
}

enum Waiting {
    Operator(Instruction, u8),
    Open { callee: Callee, arguments: usize },
}

struct ShuntingYard<'c> {
    code: &'c mut Vec<Instruction>,
    waiting: Vec<Waiting>,
    wants_operand: bool,
}

/// Adds the code of an expression, or gives `None` if it is not arithmetic.
pub fn compile(mut tokens: &[&str], code: &mut Vec<Instruction>) -> Option<()> {
    let mut yard = ShuntingYard {
        code,
        waiting: Vec::new(),
        wants_operand: true,
    };
    while !tokens.is_empty() {
        let taken = if yard.wants_operand {
            yard.operand(tokens)?
        } else {
            yard.after_operand(tokens)?
        };
        tokens = &tokens[taken..];
    }
    yard.release(0);
    (yard.waiting.is_empty() && !yard.wants_operand).then_some(())
}

impl ShuntingYard<'_> {
    /// Takes an operand, or what may come before one. Gives the number of tokens taken.
    fn operand(&mut self, tokens: &[&str]) -> Option<usize> {
        let open = |callee| Waiting::Open {
            callee,
            arguments: 1,
        };
        let (waiting, taken) = match *tokens {
            ["+", ..] => return Some(1),
            ["-", ..] => (Waiting::Operator(Instruction::Negate, PREFIX), 1),
            ["(", name, ")", ..] if let Some(to) = numeric(name) => {
                (Waiting::Operator(Instruction::Cast(to), PREFIX), 3)
            }
            ["(", ..] => (open(Callee::Brackets), 1),
            ["Math", ".", "pow", "(", ..] => (open(Callee::Power), 4),
            [
                class,
                ".",
                "parseInt" | "parseLong" | "parseFloat" | "parseDouble" | "valueOf",
                "(",
                ..,
            ] => (open(Callee::Parse(numeric(class)?)), 4),
            ["new", class, "(", ..] => (open(Callee::Parse(numeric(class)?)), 3),
            [symbol, "(", next, ..]
                if next != ")"
                    && let Some(at) = position(symbol) =>
            {
                (open(Callee::Production(at)), 2)
            }
            _ => return self.atom(tokens),
        };
        self.waiting.push(waiting);
        Some(taken)
    }

    fn atom(&mut self, tokens: &[&str]) -> Option<usize> {
        let (instruction, taken) = match *tokens {
            ["?", ..] => (Instruction::Unknown, 1),
            ["getToken", "(", "0", ")", ..] => (Instruction::LastToken, 4),
            [symbol, "(", ")", ..] => (Instruction::Call(position(symbol)?, 0), 3),
            [symbol, ..] if let Some(at) = position(symbol) => (Instruction::Enter(at), 1),
            [name, ..] if is_name(name) => (Instruction::Load(name.into()), 1),
            _ => (Instruction::Push(literal(tokens.first()?)?), 1),
        };
        self.code.push(instruction);
        self.wants_operand = false;
        Some(taken)
    }

    /// Takes what may follow an operand. Gives the number of tokens taken.
    fn after_operand(&mut self, tokens: &[&str]) -> Option<usize> {
        match *tokens {
            // A token stands for its text.
            [".", "image", ..] => return Some(2),
            [".", "toString", "(", ")", ..] => return Some(4),
            [".", method, "(", ")", ..] => {
                self.code
                    .push(Instruction::Cast(numeric(method.strip_suffix("Value")?)?));
                return Some(4);
            }
            [")", ..] => self.close()?,
            [",", ..] => {
                self.release(0);
                let Waiting::Open { arguments, .. } = self.waiting.last_mut()? else {
                    return None;
                };
                *arguments += 1;
                self.wants_operand = true;
            }
            _ => {
                let (operator, binding) = operator(tokens.first()?)?;
                self.release(binding);
                self.waiting
                    .push(Waiting::Operator(Instruction::Apply(operator), binding));
                self.wants_operand = true;
            }
        }
        Some(1)
    }

    fn close(&mut self) -> Option<()> {
        self.release(0);
        let Waiting::Open { callee, arguments } = self.waiting.pop()? else {
            return None;
        };
        match (callee, arguments) {
            (Callee::Brackets, 1) => {}
            (Callee::Production(at), _) => self.code.push(Instruction::Call(at, arguments)),
            (Callee::Power, 2) => self.code.push(Instruction::Apply(Operator::Power)),
            (Callee::Parse(to), 1) => self.code.push(Instruction::Parse(to)),
            _ => return None,
        }
        Some(())
    }

    /// Writes out the waiting operators that bind at least this tightly.
    fn release(&mut self, least: u8) {
        let binds = |waiting: &mut Waiting| matches!(waiting, Waiting::Operator(_, binding) if *binding >= least);
        while let Some(Waiting::Operator(instruction, _)) = self.waiting.pop_if(binds) {
            self.code.push(instruction);
        }
    }
}
