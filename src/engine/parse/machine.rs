//! Evaluates actions in Java over a tree, in the order in which a recursive-descent parser would run them.
//!
//! The machine keeps its own stacks, so a deep tree cannot overflow ours. A procedure has no loop and names each
//! symbol of its body at most once, so the time is linear in the size of the tree.

use rustc_hash::FxHashMap;

use super::value_fault::ValueFault;
use super::{Input, NodeId, Tree};
use crate::grammar::procedure::{Instruction, LAST_TOKEN, Number, Position, Procedure, Type};
use crate::grammar::{Grammar, Span};

/// Is told the value of a node, or why it has none.
pub(super) type Record<'r> = dyn FnMut(NodeId, Result<f64, ValueFault>) + 'r;

#[derive(Clone, Copy, Default)]
enum Value {
    #[default]
    Unknown,
    Number(Number),
    /// A token, or its text.
    Token(Span),
}

impl Value {
    /// As a variable of this type holds it.
    fn converted(self, to: Type) -> Self {
        match (self, to) {
            (Value::Number(number), Type::Numeric(numeric)) => Value::Number(number.cast(numeric)),
            (Value::Token(_), Type::Object) => self,
            _ => Value::Unknown,
        }
    }
}

/// A procedure that is running.
struct Activation<'a> {
    node: NodeId,
    code: std::slice::Iter<'a, Instruction>,
}

/// A call of a production. The helpers of its EBNF run within it.
struct Frame<'a> {
    node: NodeId,
    result: Type,
    variables: FxHashMap<&'a str, (Type, Value)>,
    /// What it printed, or the `void` productions that it called did.
    printed: Option<Value>,
    /// The heights of the stacks when it began.
    activations: usize,
    operands: usize,
}

impl Frame<'_> {
    /// Of several printed values, none is the answer.
    fn print(&mut self, value: Value) {
        self.printed = Some(if self.printed.is_none() { value } else { Value::Unknown });
    }
}

/// Why the machine stops before the end of a tree.
enum Halt {
    /// A syntax error left the tree unfinished here.
    Unfinished,
    Fault(ValueFault),
}

struct Machine<'a> {
    grammar: &'a Grammar,
    tree: &'a Tree,
    input: &'a Input,
    text: &'a str,
    record: &'a mut Record<'a>,
    activations: Vec<Activation<'a>>,
    frames: Vec<Frame<'a>>,
    operands: Vec<Value>,
    last_token: Value,
}

pub(super) fn run<'a>(
    grammar: &'a Grammar,
    tree: &'a Tree,
    input: &'a Input,
    text: &'a str,
    record: &'a mut Record<'a>,
) {
    let (activations, frames, operands) = Default::default();
    let last_token = Value::Unknown;
    let mut machine = Machine { grammar, tree, input, text, record, activations, frames, operands, last_token };
    tree.roots().iter().for_each(|&root| machine.evaluate(root));
}

impl<'a> Machine<'a> {
    fn evaluate(&mut self, root: NodeId) {
        self.activations.clear();
        self.frames.clear();
        let mut state = self.call(root, 0);
        while let (Ok(()), Some(activation)) = (&state, self.activations.last_mut()) {
            let node = activation.node;
            match activation.code.next() {
                Some(instruction) => state = self.execute(node, instruction),
                None => self.leave(),
            }
            if let Err(Halt::Fault(fault)) = state {
                (self.record)(node, Err(fault));
            }
        }
    }

    fn pop(&mut self) -> Value {
        self.operands.pop().unwrap_or_default()
    }

    fn frame(&mut self) -> &mut Frame<'a> {
        self.frames.last_mut().expect("every activation is within a call")
    }

    fn execute(&mut self, node: NodeId, instruction: &'a Instruction) -> Result<(), Halt> {
        let child = |position: &Position| self.tree.children(node).get(position.0).copied().ok_or(Halt::Unfinished);
        match instruction {
            Instruction::Enter(position) => self.enter(child(position)?)?,
            Instruction::Call(position, arguments) => self.call(child(position)?, *arguments)?,
            Instruction::Declare(kind, name) => _ = self.frame().variables.insert(name, (*kind, Value::Unknown)),
            Instruction::Store(name) => {
                let value = self.pop();
                self.frame().variables.entry(name).and_modify(|(kind, held)| *held = value.converted(*kind));
            }
            Instruction::Discard => _ = self.pop(),
            Instruction::Print => {
                let value = self.pop();
                self.frame().print(value);
            }
            Instruction::Return => {
                let value = self.pop();
                self.finish_call(value);
            }
            _ => {
                let value = self.compute(instruction).map_err(Halt::Fault)?;
                if matches!(value, Value::Unknown) {
                    (self.record)(node, Err(ValueFault::Skipped));
                }
                self.operands.push(value);
            }
        }
        Ok(())
    }

    /// The result of an instruction that only computes.
    fn compute(&mut self, instruction: &Instruction) -> Result<Value, ValueFault> {
        let number = |value| if let Value::Number(number) = value { Some(number) } else { None };
        let result = match *instruction {
            Instruction::LastToken => return Ok(self.last_token),
            Instruction::Load(ref name) => {
                // The parser's field `token` is the only one that is known. A variable of that name hides it.
                let field = if &**name == LAST_TOKEN { self.last_token } else { Value::Unknown };
                return Ok(self.frame().variables.get(&**name).map_or(field, |&(_, value)| value));
            }
            Instruction::Push(constant) => Some(constant),
            Instruction::Negate => number(self.pop()).map(Number::negated),
            Instruction::Cast(to) => number(self.pop()).map(|operand| operand.cast(to)),
            Instruction::Parse(to) => match self.pop() {
                Value::Token(span) => Some(Number::parse(&self.text[span.range()], to)?),
                other => number(other).map(|operand| operand.cast(to)),
            },
            Instruction::Apply(operator) => {
                let (right, left) = (number(self.pop()), number(self.pop()));
                left.zip(right).map(|(left, right)| left.apply(operator, right)).transpose()?
            }
            _ => None,
        };
        Ok(result.map_or(Value::Unknown, Value::Number))
    }

    fn procedure(&mut self, node: NodeId) -> Result<&'a Procedure, Halt> {
        let production = &self.grammar[self.tree[node].production().ok_or(Halt::Unfinished)?];
        production.formula.as_ref().and_then(|formula| formula.procedure()).ok_or(Halt::Fault(ValueFault::Skipped))
    }

    fn enter(&mut self, node: NodeId) -> Result<(), Halt> {
        if let Some(position) = self.tree[node].token() {
            self.last_token = Value::Token(self.input.span(position));
            self.operands.push(self.last_token);
        } else {
            let procedure = self.procedure(node)?;
            self.activations.push(Activation { node, code: procedure.code[procedure.body_start..].iter() });
        }
        Ok(())
    }

    fn call(&mut self, node: NodeId, arguments: usize) -> Result<(), Halt> {
        let procedure = self.procedure(node)?;
        let operands = self.operands.len().saturating_sub(arguments);
        let values = self.operands.drain(operands..).chain(std::iter::repeat(Value::Unknown));
        let parameters = procedure.parameters.iter().zip(values);
        let variables = parameters.map(|((kind, name), value)| (&**name, (*kind, value.converted(*kind)))).collect();
        let (result, activations) = (procedure.result, self.activations.len());
        self.frames.push(Frame { node, result, variables, printed: None, activations, operands });
        self.activations.push(Activation { node, code: procedure.code.iter() });
        Ok(())
    }

    /// A procedure has run to its end without a `return`.
    fn leave(&mut self) {
        self.activations.pop();
        if self.activations.len() == self.frame().activations {
            self.finish_call(Value::Unknown);
        } else {
            self.operands.push(Value::Unknown);
        }
    }

    /// A production that returns nothing shows what it printed: that is how a calculator's start rule answers.
    fn finish_call(&mut self, returned: Value) {
        let Some(frame) = self.frames.pop() else { return };
        let returned = returned.converted(frame.result);
        let shown = if frame.result == Type::Void { frame.printed.unwrap_or_default() } else { returned };
        match shown {
            Value::Number(number) => (self.record)(frame.node, number.printed()),
            Value::Unknown if frame.result != Type::Void => (self.record)(frame.node, Err(ValueFault::Skipped)),
            _ => {}
        }
        self.activations.truncate(frame.activations);
        self.operands.truncate(frame.operands);
        self.operands.push(returned);
        if let (Some(caller), Some(printed), Type::Void) = (self.frames.last_mut(), frame.printed, frame.result) {
            caller.print(printed);
        }
    }
}
