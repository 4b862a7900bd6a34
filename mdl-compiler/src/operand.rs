//! The values on the evaluator's stack, and arithmetic on them.
//!
//! Whatever is not finite becomes NaN and stays NaN, so that it is an error only where it is used.

use crate::linear::{Combinations, Form, Forms};
use crate::syntax::tree::{Binary, Comparison, Unary};
use cp_core::Value;

#[derive(Debug)]
pub(crate) enum Operand {
    Known(Value),
    Form(Form),
    Forms(Forms),
    /// An asset in square brackets; none if it has left `all`.
    Asset(Option<usize>),
    /// A series in square brackets that F left out. Every vector is 0 there.
    Absent,
    /// A list being built: none for the assets not yet listed.
    List(Vec<Option<f64>>),
}

impl Operand {
    pub(crate) fn scalar(number: f64) -> Self {
        Self::Known(Value::Scalar(finite_or_nan(number)))
    }

    /// Roughly, the numbers that it holds.
    pub(crate) fn size(&self) -> usize {
        match self {
            Self::Known(Value::Vector(numbers)) => numbers.len(),
            Self::Form(form) => form.size(),
            Self::Forms(forms) => forms.size(),
            _ => 1,
        }
    }

    /// None if the result would not be linear in `$` and `sign($)`, or a convex kink.
    pub(crate) fn unary(self, op: Unary, combinations: &mut Combinations) -> Option<Self> {
        Some(match (self, op) {
            (Self::Known(value), _) => Self::Known(mapped(value, |_, x| op.apply(x))),
            (operand, Unary::Plus) => operand,
            (operand, Unary::Minus) => operand.scaled(&Value::Scalar(-1.0), Binary::Multiply, 0)?,
            (Self::Form(form), Unary::Abs) if form.is_linear() => Self::Form(form.abs(combinations)),
            (Self::Forms(forms), Unary::Abs) => Self::Forms(forms.abs()?),
            (Self::Form(form), Unary::Sign) => Self::Form(form.sign()?),
            (Self::Forms(forms), Unary::Sign) => Self::Forms(forms.sign()?),
            _ => return None,
        })
    }

    /// None if the result would not be linear in `$`.
    pub(crate) fn binary(self, op: Binary, right: Self, assets: usize) -> Option<Self> {
        match (self, op, right) {
            (Self::Known(Value::Scalar(a)), _, Self::Known(b)) => Some(Self::Known(mapped(b, |_, b| op.apply(a, b)))),
            (Self::Known(a), _, Self::Known(b)) => Some(Self::Known(mapped(a, |asset, a| op.apply(a, b.at(asset))))),
            (left, Binary::Add, right) => left.plus(right, assets),
            (left, Binary::Subtract, right) => {
                left.plus(right.scaled(&Value::Scalar(-1.0), Binary::Multiply, assets)?, assets)
            }
            (operand, Binary::Multiply | Binary::Divide, Self::Known(factor))
            | (Self::Known(factor), Binary::Multiply, operand) => operand.scaled(&factor, op, assets),
            _ => None,
        }
    }

    fn plus(self, other: Self, assets: usize) -> Option<Self> {
        Some(match (self.into_form(), other.into_form()) {
            (Ok(a), Ok(b)) => Self::Form(a.plus(b)),
            (a, b) => {
                let [a, b] = [a, b].map(|side| side.map_or_else(|operand| operand, Self::Form).into_forms(assets));
                Self::Forms(a?.plus(b?))
            }
        })
    }

    /// Multiplies or divides by `factor`.
    fn scaled(self, factor: &Value, op: Binary, assets: usize) -> Option<Self> {
        Some(match (self, factor) {
            (Self::Known(value), Value::Scalar(factor)) => Self::Known(mapped(value, |_, x| op.apply(x, *factor))),
            (Self::Form(form), Value::Scalar(factor)) => Self::Form(form.mapped(|x| op.apply(x, *factor))),
            (operand, _) => Self::Forms(operand.into_forms(assets)?.mapped(|asset, x| op.apply(x, factor.at(asset)))),
        })
    }

    /// The operand as one form, or itself back if it has a value for each asset.
    pub(crate) fn into_form(self) -> Result<Form, Self> {
        match self {
            Self::Known(Value::Scalar(number)) => Ok(Form::constant(number)),
            Self::Form(form) => Ok(form),
            other => Err(other),
        }
    }

    pub(crate) fn into_forms(self, assets: usize) -> Option<Forms> {
        match self {
            Self::Known(value) => Some(Forms::constant(&value, assets)),
            Self::Form(form) => Some(Forms::repeated(form, assets)),
            Self::Forms(forms) => Some(forms),
            Self::Asset(_) | Self::Absent | Self::List(_) => None,
        }
    }
}

#[inline]
fn mapped(mut value: Value, change: impl Fn(usize, f64) -> f64) -> Value {
    match &mut value {
        Value::Scalar(number) => *number = change(0, *number),
        Value::Vector(numbers) => {
            numbers.iter_mut().enumerate().for_each(|(asset, number)| *number = change(asset, *number))
        }
    }
    value
}

fn finite_or_nan(number: f64) -> f64 {
    if number.is_finite() { number } else { f64::NAN }
}

impl Unary {
    fn apply(self, x: f64) -> f64 {
        finite_or_nan(match self {
            _ if x.is_nan() => x,
            Self::Plus => x,
            Self::Minus => -x,
            Self::Not => f64::from(x == 0.0),
            Self::Ln => x.ln(),
            Self::Exp => x.exp(),
            Self::Abs => x.abs(),
            Self::Sign => f64::from(x > 0.0) - f64::from(x < 0.0),
        })
    }
}

impl Binary {
    #[inline]
    fn apply(self, a: f64, b: f64) -> f64 {
        finite_or_nan(match self {
            _ if a.is_nan() || b.is_nan() => f64::NAN,
            Self::Add => a + b,
            Self::Subtract => a - b,
            Self::Multiply => a * b,
            Self::Divide => a / b,
            Self::Power => a.powf(b),
            Self::Max => a.max(b),
            Self::Min => a.min(b),
            Self::And => f64::from(a != 0.0 && b != 0.0),
            Self::Or => f64::from(a != 0.0 || b != 0.0),
            Self::Except => f64::from(a != 0.0 && b == 0.0),
            Self::Compare(Comparison::Less) => f64::from(a < b),
            Self::Compare(Comparison::AtMost) => f64::from(a <= b),
            Self::Compare(Comparison::Greater) => f64::from(a > b),
            Self::Compare(Comparison::AtLeast) => f64::from(a >= b),
            Self::Compare(Comparison::Equal) => f64::from(a == b),
            Self::Compare(Comparison::Unequal) => f64::from(a != b),
        })
    }
}
