//! The arithmetic of an action, `$$ = …`.

use std::sync::Arc;

use super::procedure::Procedure;

/// One step of a [`Formula`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Operation {
    /// A constant.
    Number(f64),
    /// `$n`: the value of the nth symbol of the body. `$0` is the value just left of the body.
    Value(u32),
    /// What an action that was skipped would have computed: an operand with no value.
    Unknown,
    /// Unary minus.
    Negate,
    /// `+`
    Add,
    /// `-`
    Subtract,
    /// `*`
    Multiply,
    /// `/`
    Divide,
    /// `pow(a, b)`
    Power,
}

/// The right side of `$$ = …` in postfix order, so that nothing recurses over it.
///
/// ```
/// use parsewalk::grammar::Formula;
/// use parsewalk::grammar::Operation::{Add, Multiply, Number, Value};
///
/// // $$ = $1 + 2 * $3
/// assert!(Formula::new(vec![Value(1), Number(2.0), Value(3), Multiply, Add]).is_some());
/// assert!(Formula::new(vec![Value(1), Add]).is_none());
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Formula {
    operations: Box<[Operation]>,
    procedure: Option<Arc<Procedure>>,
}

impl Formula {
    /// `None` unless the operations leave exactly one value.
    pub fn new(postfix: Vec<Operation>) -> Option<Self> {
        let values_left = postfix.iter().try_fold(0usize, |depth, operation| {
            let operands = match operation {
                Operation::Number(_) | Operation::Value(_) | Operation::Unknown => 0,
                Operation::Negate => 1,
                _ => 2,
            };
            Some(depth.checked_sub(operands)? + 1)
        });
        (values_left == Some(1)).then(|| Self {
            operations: postfix.into(),
            procedure: None,
        })
    }

    pub(crate) fn of_procedure(procedure: Procedure) -> Self {
        Self {
            operations: [Operation::Unknown].into(),
            procedure: Some(procedure.into()),
        }
    }

    pub(crate) fn procedure(&self) -> Option<&Procedure> {
        self.procedure.as_deref()
    }

    /// Whether it is more than an action that was skipped.
    pub(crate) fn computes(&self) -> bool {
        self.procedure.is_some() || *self.operations != [Operation::Unknown]
    }

    /// The operations, in postfix order. An action in Java is no formula over `$n`, and has only
    /// [`Operation::Unknown`].
    pub fn operations(&self) -> &[Operation] {
        &self.operations
    }
}
