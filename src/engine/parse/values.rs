//! The values that actions give to the nodes of a tree.
//!
//! ```text
//! E -> E + n  { $$ = $1 + $3 }          E = 5
//! E -> n                              /   |   \
//!                                 E = 2   +   n = 3
//! on the input 2 + 3                |
//!                                 n = 2
//! ```
//!
//! An action reads the values of its body and gives the value of its head. So the nodes are
//! evaluated in postorder, on a stack, as in an LR parser: section 5.4.2 of Aho, Lam, Sethi and
//! Ullman, "Compilers" (2006). JavaCC's actions also pass values down; `interpreter` runs those.

use super::interpreter;
use super::lexer::Input;
use super::tree::{NodeId, Order, Tree};
use super::value_fault::{ValueFault, checked};
use crate::grammar::{Formula, Grammar, Operation};

/// The value of each node. A token has one if its text is a number; with no action, `$$ = $1`.
///
/// ```
/// use parsewalk::grammar::ProductionId;
/// use parsewalk::parse::{Lexer, Tree, Values};
/// use parsewalk::{budget::Budget, notation};
///
/// let budget = Budget::default();
/// let text = "E -> E + num { $$ = $1 + $3 } | num";
/// let grammar = notation::read(text, &Default::default(), &budget)?.grammar;
/// let input = Lexer::new(&grammar)?.scan("2 + 3", &budget)?;
/// let tree = Tree::from_leftmost(&grammar, [1, 2].map(ProductionId::new)).unwrap();
///
/// let values = Values::new(&grammar, &tree, &input, "2 + 3").unwrap();
/// assert_eq!(values.of(tree.roots()[0]), Some(5.0));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Values {
    values: Vec<Option<f64>>,
    fault: Option<(NodeId, ValueFault)>,
}

impl Values {
    /// Evaluates a tree over the text that it was parsed from; `None` if the grammar has no
    /// arithmetic.
    pub fn new(grammar: &Grammar, tree: &Tree, input: &Input, text: &str) -> Option<Self> {
        if !grammar.has_values() {
            return None;
        }
        let mut values = Self {
            values: vec![None; tree.size()],
            fault: None,
        };
        let has_java_action = |id| {
            grammar[id]
                .formula
                .as_ref()
                .and_then(Formula::procedure)
                .is_some()
        };
        if grammar.productions().any(has_java_action) {
            interpreter::run(grammar, tree, input, text, &mut |node, result| {
                values.record(node, result.map(Some))
            });
        } else {
            values.evaluate_in_postorder(grammar, tree, input, text);
        }
        Some(values)
    }

    /// The value of a node.
    pub fn of(&self, node: NodeId) -> Option<f64> {
        self.values[node.index()]
    }

    /// The first fault of arithmetic, or else the first action that could not be evaluated.
    pub fn fault(&self) -> Option<(NodeId, ValueFault)> {
        self.fault
    }

    fn evaluate_in_postorder(&mut self, grammar: &Grammar, tree: &Tree, input: &Input, text: &str) {
        let mut stack: Vec<Option<f64>> = Vec::new();
        for node in postorder(tree) {
            let body_start = stack.len() - tree.children(node).len();
            let result = match (tree[node].production(), tree[node].token()) {
                (Some(id), _) => match &grammar[id].formula {
                    Some(formula) => evaluate(formula, &stack, body_start).map(Some),
                    None => Ok(stack.get(body_start).copied().flatten()),
                },
                (None, Some(position)) => value_of_token(&text[input.span(position).range()]),
                // A syntax error left the node unfinished.
                (None, None) => Ok(None),
            };
            self.record(node, result);
            stack.truncate(body_start);
            stack.push(self.of(node));
        }
    }

    fn record(&mut self, node: NodeId, result: Result<Option<f64>, ValueFault>) {
        let is_arithmetic =
            |fault| !matches!(fault, ValueFault::NoOperand(_) | ValueFault::Skipped);
        match result {
            Ok(value) => self.values[node.index()] = value,
            Err(fault)
                if self
                    .fault
                    .is_none_or(|(_, first)| is_arithmetic(fault) && !is_arithmetic(first)) =>
            {
                self.fault = Some((node, fault));
            }
            Err(_) => {}
        }
    }
}

/// Each node after its children, from left to right. That is a walk from the right, in reverse.
fn postorder(tree: &Tree) -> impl Iterator<Item = NodeId> {
    let from_the_right: Vec<NodeId> = tree.walk(Order::Rightmost).map(|(node, _)| node).collect();
    from_the_right.into_iter().rev()
}

fn value_of_token(text: &str) -> Result<Option<f64>, ValueFault> {
    // Rust would also read "inf" and "nan", which are identifiers here.
    let number = text
        .parse::<f64>()
        .ok()
        .filter(|_| text.contains(|c: char| c.is_ascii_digit()));
    number.map(checked).transpose()
}

/// `$1` is `stack[body_start]`. As in yacc, `$0` is the value just under it.
fn evaluate(
    formula: &Formula,
    stack: &[Option<f64>],
    body_start: usize,
) -> Result<f64, ValueFault> {
    let mut operands: Vec<f64> = Vec::new();
    let pop = |operands: &mut Vec<f64>| operands.pop().expect("a formula is well formed");
    for &operation in formula.operations() {
        let value = match operation {
            Operation::Unknown => return Err(ValueFault::Skipped),
            Operation::Number(value) => value,
            Operation::Value(n) => {
                let index = (body_start + n as usize).checked_sub(1);
                index
                    .and_then(|index| *stack.get(index)?)
                    .ok_or(ValueFault::NoOperand(n))?
            }
            Operation::Negate => -pop(&mut operands),
            Operation::Add
            | Operation::Subtract
            | Operation::Multiply
            | Operation::Divide
            | Operation::Power => {
                let (right, left) = (pop(&mut operands), pop(&mut operands));
                match operation {
                    Operation::Add => left + right,
                    Operation::Subtract => left - right,
                    Operation::Multiply => left * right,
                    Operation::Divide if right != 0.0 => left / right,
                    // A negative power of zero divides by zero too.
                    Operation::Power if left != 0.0 || right >= 0.0 => left.powf(right),
                    _ => return Err(ValueFault::DivisionByZero),
                }
            }
        };
        operands.push(checked(value)?);
    }
    Ok(pop(&mut operands))
}
