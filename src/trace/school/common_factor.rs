//! A common factor.

use crate::algebra::RatPoly;
use crate::trace::factored::Factored;

records!(
    /// A number and a power of x are taken out of every term.
    pub struct CommonFactor {
        /// The polynomial that is factored.
        pub polynomial: RatPoly,
        /// What is left has coprime integer coefficients, a positive leader and a constant term.
        pub product: Factored,
    }
);
