//! Runs the Java actions of a JavaCC grammar over a tree, in the order in which JavaCC's
//! recursive-descent parser would run them.
//!
//! ```text
//! int sum() : { int a, b; } { a = term() ( "+" b = term() { a += b; } )* { return a; } }
//!
//! node of sum              a call, with the variables a and b
//!   node of term           a call, with variables of its own
//!   node of the ( )*       no call: it reads and sets the variables of sum
//! ```
//!
//! The reader has compiled each production to a [`Procedure`] for a stack machine. The plain way
//! to run them is recursion, but a deep tree would overflow our stack, so the interpreter keeps its
//! own. A procedure has no loop, and names each symbol of its body at most once, so the time is
//! linear in the size of the tree.

use rustc_hash::FxHashMap;

use super::lexer::Input;
use super::tree::{NodeId, Tree};
use super::value_fault::ValueFault;
use crate::grammar::procedure::{Instruction, LAST_TOKEN, Number, Position, Procedure, Type};
use crate::grammar::{Grammar, Span};

/// Receives the value of a node, or why it has none.
pub(super) type OnValue<'r> = dyn FnMut(NodeId, Result<f64, ValueFault>) + 'r;

#[derive(Clone, Copy, Default)]
enum Value {
    #[default]
    Unknown,
    Number(Number),
    /// A token, or its text.
    Token(Span),
}

impl Value {
    /// The value after it is assigned to a variable of this type.
    fn converted(self, to: Type) -> Self {
        match (self, to) {
            (Value::Number(number), Type::Numeric(numeric)) => Value::Number(number.cast(numeric)),
            (Value::Token(_), Type::Object) => self,
            _ => Value::Unknown,
        }
    }
}

/// The procedure of one node, and the instructions that it has still to run.
struct Running<'a> {
    node: NodeId,
    code: std::slice::Iter<'a, Instruction>,
}

/// A call of a JavaCC production. The helpers that stand for its EBNF run within the same call.
struct Call<'a> {
    node: NodeId,
    result: Type,
    variables: FxHashMap<&'a str, (Type, Value)>,
    /// What it printed, itself or through the `void` productions that it called.
    printed: Option<Value>,
    /// The heights of the two other stacks when it began.
    running_below: usize,
    operands_below: usize,
}

impl Call<'_> {
    /// If several values are printed, we cannot tell which is the answer.
    fn print(&mut self, value: Value) {
        self.printed = Some(if self.printed.is_none() {
            value
        } else {
            Value::Unknown
        });
    }
}

/// Why the interpreter stops before the end of a tree.
enum Halt {
    /// A syntax error left the tree unfinished here.
    Unfinished,
    Fault(ValueFault),
}

struct Interpreter<'a> {
    grammar: &'a Grammar,
    tree: &'a Tree,
    input: &'a Input,
    text: &'a str,
    on_value: &'a mut OnValue<'a>,
    running: Vec<Running<'a>>,
    calls: Vec<Call<'a>>,
    operands: Vec<Value>,
    last_token: Value,
}

/// Runs the actions of each root of the tree.
pub(super) fn run<'a>(
    grammar: &'a Grammar,
    tree: &'a Tree,
    input: &'a Input,
    text: &'a str,
    on_value: &'a mut OnValue<'a>,
) {
    let (running, calls, operands) = Default::default();
    let last_token = Value::Unknown;
    let mut interpreter = Interpreter {
        grammar,
        tree,
        input,
        text,
        on_value,
        running,
        calls,
        operands,
        last_token,
    };
    tree.roots()
        .iter()
        .for_each(|&root| interpreter.evaluate(root));
}

impl<'a> Interpreter<'a> {
    fn evaluate(&mut self, root: NodeId) {
        self.running.clear();
        self.calls.clear();
        let mut state = self.start_call(root, 0);
        while let (Ok(()), Some(current)) = (&state, self.running.last_mut()) {
            let node = current.node;
            match current.code.next() {
                Some(instruction) => state = self.execute(node, instruction),
                None => self.leave(),
            }
            if let Err(Halt::Fault(fault)) = state {
                (self.on_value)(node, Err(fault));
            }
        }
    }

    fn pop(&mut self) -> Value {
        self.operands.pop().unwrap_or_default()
    }

    fn current_call(&mut self) -> &mut Call<'a> {
        self.calls
            .last_mut()
            .expect("every procedure runs within a call")
    }

    fn execute(&mut self, node: NodeId, instruction: &'a Instruction) -> Result<(), Halt> {
        let child = |position: &Position| {
            self.tree
                .children(node)
                .get(position.0)
                .copied()
                .ok_or(Halt::Unfinished)
        };
        match instruction {
            Instruction::Enter(position) => self.enter(child(position)?)?,
            Instruction::Call(position, arguments) => {
                self.start_call(child(position)?, *arguments)?
            }
            Instruction::Declare(kind, name) => {
                _ = self
                    .current_call()
                    .variables
                    .insert(name, (*kind, Value::Unknown))
            }
            Instruction::Store(name) => {
                let value = self.pop();
                self.current_call()
                    .variables
                    .entry(name)
                    .and_modify(|(kind, held)| *held = value.converted(*kind));
            }
            Instruction::Discard => _ = self.pop(),
            Instruction::Print => {
                let value = self.pop();
                self.current_call().print(value);
            }
            Instruction::Return => {
                let value = self.pop();
                self.finish_call(value);
            }
            _ => {
                let value = self.compute(instruction).map_err(Halt::Fault)?;
                if matches!(value, Value::Unknown) {
                    (self.on_value)(node, Err(ValueFault::Skipped));
                }
                self.operands.push(value);
            }
        }
        Ok(())
    }

    /// The result of an instruction that only computes.
    fn compute(&mut self, instruction: &Instruction) -> Result<Value, ValueFault> {
        let number = |value| {
            if let Value::Number(number) = value {
                Some(number)
            } else {
                None
            }
        };
        let result = match *instruction {
            Instruction::LastToken => return Ok(self.last_token),
            Instruction::Load(ref name) => {
                // The parser's field `token` is the only one that is known. A variable of that name
                // hides it.
                let field = if &**name == LAST_TOKEN {
                    self.last_token
                } else {
                    Value::Unknown
                };
                return Ok(self
                    .current_call()
                    .variables
                    .get(&**name)
                    .map_or(field, |&(_, value)| value));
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
                left.zip(right)
                    .map(|(left, right)| left.apply(operator, right))
                    .transpose()?
            }
            _ => None,
        };
        Ok(result.map_or(Value::Unknown, Value::Number))
    }

    fn procedure(&mut self, node: NodeId) -> Result<&'a Procedure, Halt> {
        let production = &self.grammar[self.tree[node].production().ok_or(Halt::Unfinished)?];
        production
            .formula
            .as_ref()
            .and_then(|formula| formula.procedure())
            .ok_or(Halt::Fault(ValueFault::Skipped))
    }

    /// Reads a token, or starts the procedure of a helper within the current call.
    fn enter(&mut self, node: NodeId) -> Result<(), Halt> {
        if let Some(position) = self.tree[node].token() {
            self.last_token = Value::Token(self.input.span(position));
            self.operands.push(self.last_token);
        } else {
            let procedure = self.procedure(node)?;
            self.running.push(Running {
                node,
                code: procedure.code[procedure.body_start..].iter(),
            });
        }
        Ok(())
    }

    /// Starts a call, whose arguments are on top of the operands.
    fn start_call(&mut self, node: NodeId, arguments: usize) -> Result<(), Halt> {
        let procedure = self.procedure(node)?;
        let operands_below = self.operands.len().saturating_sub(arguments);
        let values = self
            .operands
            .drain(operands_below..)
            .chain(std::iter::repeat(Value::Unknown));
        let parameters = procedure.parameters.iter().zip(values);
        let variables = parameters
            .map(|((kind, name), value)| (&**name, (*kind, value.converted(*kind))))
            .collect();
        let (result, running_below) = (procedure.result, self.running.len());
        self.calls.push(Call {
            node,
            result,
            variables,
            printed: None,
            running_below,
            operands_below,
        });
        self.running.push(Running {
            node,
            code: procedure.code.iter(),
        });
        Ok(())
    }

    /// A procedure has run to its end without a `return`.
    fn leave(&mut self) {
        self.running.pop();
        if self.running.len() == self.current_call().running_below {
            self.finish_call(Value::Unknown);
        } else {
            self.operands.push(Value::Unknown);
        }
    }

    /// A production that returns nothing shows what it printed: that is how a calculator's start
    /// rule answers.
    fn finish_call(&mut self, returned: Value) {
        let Some(call) = self.calls.pop() else { return };
        let returned = returned.converted(call.result);
        let shown = if call.result == Type::Void {
            call.printed.unwrap_or_default()
        } else {
            returned
        };
        match shown {
            Value::Number(number) => (self.on_value)(call.node, number.printed()),
            Value::Unknown if call.result != Type::Void => {
                (self.on_value)(call.node, Err(ValueFault::Skipped))
            }
            _ => {}
        }
        self.running.truncate(call.running_below);
        self.operands.truncate(call.operands_below);
        self.operands.push(returned);
        if let (Some(caller), Some(printed), Type::Void) =
            (self.calls.last_mut(), call.printed, call.result)
        {
            caller.print(printed);
        }
    }
}
