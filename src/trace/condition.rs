//! What an exercise tells about a polynomial that is not fully known.

use super::chapter::GraphPoint;
use crate::algebra::{IntPoly, Lettered, Multinomial, RatPoly, Rational, Ring};

records!(
    /// A condition on P.
    #[serde(tag = "says")]
    pub enum Condition {
        /// P(`at`) = `value`.
        #[non_exhaustive]
        Value {
            /// The number.
            at: Rational,
            /// The value there.
            value: Rational,
        },
        /// Dividing P by `divisor` leaves `remainder`, which is empty for a factor.
        #[non_exhaustive]
        Remainder {
            /// The divisor.
            divisor: RatPoly,
            /// The remainder.
            remainder: RatPoly,
        },
    }
);

impl Condition {
    /// The condition as a divisor and a remainder. By the remainder theorem, a value at a is the
    /// remainder on division by x − a.
    pub(crate) fn as_division(&self) -> (RatPoly, RatPoly) {
        match self {
            Self::Value { at, value } => (
                IntPoly::with_root(at).to_rational().monic(),
                RatPoly::constant(value.clone()),
            ),
            Self::Remainder { divisor, remainder } => (divisor.clone(), remainder.clone()),
        }
    }

    /// The point of the graph that the condition gives. `None` unless the divisor is linear.
    pub(crate) fn as_point(&self) -> Option<GraphPoint> {
        let (divisor, remainder) = self.as_division();
        (divisor.degree() == 1).then(|| GraphPoint {
            at: -divisor.coefficient(0) / divisor.leader(),
            value: remainder.coefficient(0),
        })
    }
}

records!(
    /// A condition, with the division of the lettered polynomial that it speaks of.
    pub struct AppliedCondition {
        /// The condition.
        pub condition: Condition,
        /// The quotient by the condition's divisor.
        pub quotient: Lettered,
        /// The remainder, which must be the one that the condition names.
        pub remainder: Lettered,
        /// The condition as it was given, if `condition` is only what follows from it for a factor
        /// of its divisor.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub stated: Option<Condition>,
    }
);

impl AppliedCondition {
    /// The equations which say that the worked remainder and the stated one agree in each
    /// coefficient.
    pub(crate) fn equations(&self) -> Vec<Multinomial> {
        coefficient_equations(
            &self.remainder,
            &Lettered::with_numbers(&self.condition.as_division().1),
        )
    }
}

/// The equations that make two polynomials equal: one for each power in which they differ, highest
/// first. Each is a difference of coefficients, which must be 0.
pub(crate) fn coefficient_equations(left: &Lettered, right: &Lettered) -> Vec<Multinomial> {
    (left - right)
        .coefficients()
        .filter(|difference| !difference.is_zero())
        .cloned()
        .collect()
}
