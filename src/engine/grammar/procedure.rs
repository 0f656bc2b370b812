//! An action in Java, as code for a stack machine.
//!
//! A JavaCC production is a method: it has parameters and local variables, and its actions stand
//! between its symbols. A formula over `$n` cannot say that, so such a production has a procedure.
//!
//! ```text
//! sum     -> term sum_rep       { $$ = java int () { int v; } { v = $1(); $2; return v; } }
//! sum_rep -> PLUS term sum_rep  { $$ = java { $1; v += $2(); $3; } }
//! ```
//!
//! `$1()` calls the first symbol of the body, with variables of its own. `$2` goes on with the
//! second symbol and the same variables, as the loop that `sum_rep` was made from would.

use super::ids::Name;

/// The field in which a JavaCC parser keeps the last token that it matched.
pub const LAST_TOKEN: &str = "token";

#[derive(Clone, Debug, PartialEq)]
pub struct Procedure {
    /// The text after `java`, which compiles to this procedure again.
    pub source: String,
    /// What it returns. A helper of EBNF is never called, and has [`Type::Void`].
    pub result: Type,
    pub parameters: Vec<(Type, Name)>,
    pub code: Vec<Instruction>,
    /// Where the code goes on after the declarations, which only a call runs.
    pub body_start: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Void,
    Numeric(Numeric),
    /// Any other, such as `Token` or `String`. It holds no number.
    Object,
}

/// Java's types of numbers. Arithmetic on two of them has the later one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Numeric {
    Int,
    Long,
    Float,
    Double,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Number {
    Int(i32),
    Long(i64),
    Float(f32),
    Double(f64),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    /// `Math.pow`
    Power,
}

/// A place in a body, from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Position(pub usize);

/// Each takes its operands from the stack, and leaves its result there.
#[derive(Clone, Debug, PartialEq)]
pub enum Instruction {
    Push(Number),
    /// `?`: what Java that was skipped would have computed.
    Unknown,
    /// `getToken(0)`: the last token that was matched.
    LastToken,
    Load(Name),
    Declare(Type, Name),
    Store(Name),
    Discard,
    Negate,
    Apply(Operator),
    Cast(Numeric),
    /// `Integer.parseInt` and its kin, on a token's text.
    Parse(Numeric),
    /// `$n`: matches a token, or goes on with a nonterminal in the same variables.
    Enter(Position),
    /// `$n(…)`, with this many arguments.
    Call(Position, usize),
    Print,
    Return,
}
