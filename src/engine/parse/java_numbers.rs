//! Arithmetic as Java does it: whole numbers wrap around, and their division drops the remainder.

use super::value_fault::{ValueFault, checked};
use crate::grammar::procedure::{Number, Numeric, Operator};

impl Number {
    fn numeric(self) -> Numeric {
        match self {
            Number::Int(_) => Numeric::Int,
            Number::Long(_) => Numeric::Long,
            Number::Float(_) => Numeric::Float,
            Number::Double(_) => Numeric::Double,
        }
    }

    fn whole(self) -> Option<i64> {
        match self {
            Number::Int(value) => Some(value.into()),
            Number::Long(value) => Some(value),
            Number::Float(_) | Number::Double(_) => None,
        }
    }

    fn real(self) -> f64 {
        match self {
            Number::Int(value) => value.into(),
            Number::Long(value) => value as f64,
            Number::Float(value) => value.into(),
            Number::Double(value) => value,
        }
    }

    /// The number that Java would print. For the `float` 0.1 that is 0.1, and not 0.10000000149.
    pub(super) fn printed(self) -> Result<f64, ValueFault> {
        match self {
            Number::Float(value) => checked(value.to_string().parse().unwrap_or(f64::NAN)),
            _ => checked(self.real()),
        }
    }

    /// Rust's `as` converts between these types exactly as a cast does in Java.
    pub(super) fn cast(self, to: Numeric) -> Self {
        let (whole, real) = (self.whole(), self.real());
        match to {
            Numeric::Int => Number::Int(whole.map_or(real as i32, |whole| whole as i32)),
            Numeric::Long => Number::Long(whole.unwrap_or(real as i64)),
            Numeric::Float => Number::Float(whole.map_or(real as f32, |whole| whole as f32)),
            Numeric::Double => Number::Double(real),
        }
    }

    pub(super) fn parse(text: &str, numeric: Numeric) -> Result<Self, ValueFault> {
        // Java allows spaces and a type's letter around a real number, and Rust would also read
        // "inf".
        let real = text.trim();
        let real = real.strip_suffix(['f', 'F', 'd', 'D']).unwrap_or(real);
        let real = Some(real)
            .filter(|real| real.contains(|c: char| c.is_ascii_digit()))
            .unwrap_or_default();
        let number = match numeric {
            Numeric::Int => text.parse().ok().map(Number::Int),
            Numeric::Long => text.parse().ok().map(Number::Long),
            Numeric::Float => real.parse().ok().map(Number::Float),
            Numeric::Double => real.parse().ok().map(Number::Double),
        };
        number.ok_or(ValueFault::NotANumber)
    }

    pub(super) fn negated(self) -> Self {
        self.whole()
            .map_or(Number::Double(-self.real()), |whole| {
                Number::Long(whole.wrapping_neg())
            })
            .cast(self.numeric())
    }

    pub(super) fn apply(self, operator: Operator, other: Self) -> Result<Self, ValueFault> {
        let numeric = if operator == Operator::Power {
            Numeric::Double
        } else {
            self.numeric().max(other.numeric())
        };
        let (left, right) = (self.cast(numeric), other.cast(numeric));
        let divides_by_zero = match operator {
            Operator::Divide | Operator::Remainder => right.real() == 0.0,
            Operator::Power => left.real() == 0.0 && right.real() < 0.0,
            _ => false,
        };
        if divides_by_zero {
            return Err(ValueFault::DivisionByZero);
        }
        let (x, y) = (left.real(), right.real());
        let result = match (operator, left.whole().zip(right.whole())) {
            (Operator::Add, Some((a, b))) => Number::Long(a.wrapping_add(b)),
            (Operator::Subtract, Some((a, b))) => Number::Long(a.wrapping_sub(b)),
            (Operator::Multiply, Some((a, b))) => Number::Long(a.wrapping_mul(b)),
            (Operator::Divide, Some((a, b))) => Number::Long(a.wrapping_div(b)),
            (Operator::Remainder, Some((a, b))) => Number::Long(a.wrapping_rem(b)),
            (Operator::Add, None) => Number::Double(x + y),
            (Operator::Subtract, None) => Number::Double(x - y),
            (Operator::Multiply, None) => Number::Double(x * y),
            (Operator::Divide, None) => Number::Double(x / y),
            (Operator::Remainder, None) => Number::Double(x % y),
            (Operator::Power, _) => Number::Double(x.powf(y)),
        };
        let result = result.cast(numeric);
        checked(result.real()).map(|_| result)
    }
}
