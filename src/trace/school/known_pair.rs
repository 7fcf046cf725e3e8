//! An irrational or complex root that the question gives.

use crate::algebra::{IntPoly, RatPoly, Surd};
use crate::trace::classical::Division;
use crate::trace::factored::Factored;

records!(
    /// The root's conjugate is a root too, so their quadratic is divided out.
    pub struct KnownPair {
        /// The whole polynomial, or what earlier given roots have left of it.
        pub polynomial: RatPoly,
        /// The given number.
        pub root: Surd,
        /// The quadratic with coprime coefficients that has it as a root.
        pub quadratic: IntPoly,
        /// A remainder shows that the number is no root after all.
        pub division: Division,
        /// The quadratic and the quotient, or else the polynomial itself.
        pub product: Factored,
    }
);
