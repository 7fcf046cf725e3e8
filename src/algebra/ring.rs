//! What polynomial arithmetic needs of a coefficient.

use std::ops::{AddAssign, Neg, SubAssign};

/// Integers, fractions, and polynomials over either.
pub trait Ring:
    Clone + PartialEq + Neg<Output = Self> + for<'a> AddAssign<&'a Self> + for<'a> SubAssign<&'a Self>
{
    fn from_small(value: i64) -> Self;
    fn is_zero(&self) -> bool;
    fn times(&self, other: &Self) -> Self;
    /// `None` when the divisor is zero or the quotient is not in the ring.
    fn divide_exactly(&self, divisor: &Self) -> Option<Self>;

    /// The value times (−1)ᵏ.
    fn alternate(self, k: usize) -> Self {
        if k.is_multiple_of(2) { self } else { -self }
    }
}
