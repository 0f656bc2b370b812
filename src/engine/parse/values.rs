//! The values that actions give to the nodes of a tree.

use super::value_fault::{ValueFault, checked};
use super::{Input, NodeId, Order, Tree, machine};
use crate::grammar::{Formula, Grammar, Operation};

/// The value of each node. A token has one if its text is a number; with no action, `$$ = $1`.
#[derive(Clone, Debug)]
pub struct Values {
    /// NaN stands for no value; a real one is always finite.
    values: Vec<f64>,
    fault: Option<(NodeId, ValueFault)>,
}

impl Values {
    /// Evaluates a tree over the text that it was parsed from; `None` if the grammar has no arithmetic.
    pub fn new(grammar: &Grammar, tree: &Tree, input: &Input, text: &str) -> Option<Self> {
        if !grammar.has_values() {
            return None;
        }
        let mut values = Self { values: vec![f64::NAN; tree.size()], fault: None };
        if grammar.productions().any(|id| grammar[id].formula.as_ref().and_then(Formula::procedure).is_some()) {
            machine::run(grammar, tree, input, text, &mut |node, found| _ = values.keep(node, found));
            return Some(values);
        }
        // The value stack of a shift-reduce parser, which is what gives `$0` its meaning.
        let (mut stack, mut open) = (Vec::new(), Vec::new());
        for (node, depth) in tree.walk(Order::Leftmost).map(|(node, depth)| (Some(node), depth)).chain([(None, 0)]) {
            for finished in open.drain(depth..).rev() {
                let base = stack.len() - tree.children(finished).len();
                let found = match (tree[finished].production(), tree[finished].token()) {
                    (Some(id), _) => match &grammar[id].formula {
                        Some(formula) => evaluate(formula, &stack, base),
                        None => Ok(stack.get(base).copied().unwrap_or(f64::NAN)),
                    },
                    (None, Some(position)) => number(&text[input.span(position).range()]),
                    (None, None) => Ok(f64::NAN),
                };
                stack.truncate(base);
                stack.push(values.keep(finished, found));
            }
            open.extend(node);
        }
        Some(values)
    }

    fn keep(&mut self, node: NodeId, found: Result<f64, ValueFault>) -> f64 {
        let is_arithmetic = |fault| !matches!(fault, ValueFault::NoOperand(_) | ValueFault::Skipped);
        match found {
            Ok(value) => self.values[node.index()] = value,
            Err(fault) if self.fault.is_none_or(|(_, first)| is_arithmetic(fault) && !is_arithmetic(first)) => {
                self.fault = Some((node, fault));
            }
            Err(_) => {}
        }
        self.values[node.index()]
    }

    /// The value of a node.
    pub fn of(&self, node: NodeId) -> Option<f64> {
        Some(self.values[node.index()]).filter(|value| !value.is_nan())
    }

    /// The first fault of arithmetic, or else the first action that could not be evaluated.
    pub fn fault(&self) -> Option<(NodeId, ValueFault)> {
        self.fault
    }
}

fn number(text: &str) -> Result<f64, ValueFault> {
    // Rust would also read "inf" and "nan", which are identifiers here.
    match text.parse::<f64>() {
        Ok(value) if text.contains(|c: char| c.is_ascii_digit()) => checked(value),
        _ => Ok(f64::NAN),
    }
}

/// `stack[base..]` are the values of the body.
fn evaluate(formula: &Formula, stack: &[f64], base: usize) -> Result<f64, ValueFault> {
    let mut operands: Vec<f64> = Vec::new();
    let pop = |operands: &mut Vec<f64>| operands.pop().expect("a formula is well formed");
    for &operation in formula.operations() {
        let value = match operation {
            Operation::Unknown => return Err(ValueFault::Skipped),
            Operation::Number(value) => value,
            Operation::Value(n) => {
                let value = (base + n as usize).checked_sub(1).and_then(|index| stack.get(index));
                *value.filter(|value| !value.is_nan()).ok_or(ValueFault::NoOperand(n))?
            }
            Operation::Negate => -pop(&mut operands),
            Operation::Add | Operation::Subtract | Operation::Multiply | Operation::Divide | Operation::Power => {
                let (right, left) = (pop(&mut operands), pop(&mut operands));
                match operation {
                    Operation::Add => left + right,
                    Operation::Subtract => left - right,
                    Operation::Multiply => left * right,
                    Operation::Divide if right != 0.0 => left / right,
                    Operation::Power if left != 0.0 || right >= 0.0 => left.powf(right),
                    _ => return Err(ValueFault::DivisionByZero),
                }
            }
        };
        operands.push(checked(value)?);
    }
    Ok(pop(&mut operands))
}
