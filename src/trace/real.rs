//! A real number that an answer holds exactly.

use std::collections::BTreeMap;

use super::solution::{RealRoot, Solution};
use crate::algebra::real::sign_at;
use crate::algebra::{IntPoly, Rational, Surd};

/// A value for each unknown letter.
pub(crate) type Values = BTreeMap<char, Real>;

#[derive(Clone, Debug)]
pub(crate) enum Real {
    Rational(Rational),
    /// The one root of `polynomial` that lies in the root's interval.
    Irrational {
        polynomial: IntPoly,
        root: RealRoot,
    },
}

impl Real {
    pub(crate) fn to_rational(&self) -> Option<&Rational> {
        match self {
            Self::Rational(value) => Some(value),
            Self::Irrational { .. } => None,
        }
    }

    /// The number in the form a + b√d, if it has one.
    pub(crate) fn to_surd(&self) -> Option<Surd> {
        match self {
            Self::Rational(value) => Some(value.clone().into()),
            Self::Irrational { polynomial, root } if polynomial.degree() == 2 => {
                // A parabola that opens upwards falls through its lesser root.
                let [lesser, greater] = Surd::quadratic_roots(polynomial);
                let falls = sign_at(polynomial, &root.interval[0]) > 0;
                Some(if falls { lesser } else { greater })
            }
            Self::Irrational { .. } => None,
        }
    }

    /// The number as text: exact if it is rational, and else rounded.
    pub(crate) fn written(&self) -> String {
        match self {
            Self::Rational(value) => value.to_string(),
            Self::Irrational { root, .. } => root.decimal.clone(),
        }
    }
}

/// The same values as rational numbers, if they all are rational.
pub(crate) fn rational_values(values: &Values) -> Option<BTreeMap<char, Rational>> {
    let rational = |(&letter, value): (&char, &Real)| Some((letter, value.to_rational()?.clone()));
    values.iter().map(rational).collect()
}

impl Solution {
    /// The distinct real roots, ascending. `None` if they were not isolated.
    pub(crate) fn exact_real_roots(&self) -> Option<Vec<Real>> {
        let exact = |root: &RealRoot| {
            let [low, high] = &root.interval;
            if low == high {
                return Some(Real::Rational(low.clone()));
            }
            let mut factors = self.factors.iter().map(|factor| &factor.coefficients);
            let its_own = factors.find(|factor| sign_at(factor, low) != sign_at(factor, high))?;
            Some(Real::Irrational {
                polynomial: its_own.clone(),
                root: root.clone(),
            })
        };
        self.real_roots.as_ref()?.iter().map(exact).collect()
    }
}
