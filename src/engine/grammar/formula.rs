//! The arithmetic of an action, `$$ = …`.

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
#[derive(Clone, Debug, PartialEq)]
pub struct Formula(Box<[Operation]>);

impl Formula {
    /// `None` unless the operations leave exactly one value.
    pub fn new(postfix: Vec<Operation>) -> Option<Self> {
        let left = postfix.iter().try_fold(0usize, |depth, operation| {
            let operands = match operation {
                Operation::Number(_) | Operation::Value(_) | Operation::Unknown => 0,
                Operation::Negate => 1,
                _ => 2,
            };
            Some(depth.checked_sub(operands)? + 1)
        });
        (left == Some(1)).then(|| Self(postfix.into()))
    }

    /// The operations, in postfix order.
    pub fn operations(&self) -> &[Operation] {
        &self.0
    }
}
