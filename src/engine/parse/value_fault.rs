//! What can go wrong in an action.

/// Why a node has no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ValueFault {
    /// Its action divides by zero.
    DivisionByZero,
    /// Its value is too large for a 64-bit float.
    Overflow,
    /// Its action has no real result, as `pow(-1, 0.5)` has none.
    NotReal,
    /// Its action uses `$n`, which has no value.
    NoOperand(u32),
    /// Its action was skipped, since it is not arithmetic.
    Skipped,
    /// Its action reads a token as a number of a type that cannot hold it, as
    /// `Integer.parseInt("1.5")` does.
    NotANumber,
}

/// A result, if it is a finite real number.
pub(super) fn checked(value: f64) -> Result<f64, ValueFault> {
    match value {
        _ if value.is_nan() => Err(ValueFault::NotReal),
        _ if value.is_infinite() => Err(ValueFault::Overflow),
        // Adding zero turns -0 into 0.
        _ => Ok(value + 0.0),
    }
}
