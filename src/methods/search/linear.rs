//! An equation of degree 1 needs no search: ax + b = 0 has the root −b/a.

use crate::algebra::{IntPoly, Rational};
use crate::trace::Linear;

pub(crate) fn linear(polynomial: IntPoly) -> Linear {
    let root = Rational::new(-polynomial.coefficient(0), polynomial.leader());
    Linear { polynomial, root }
}
