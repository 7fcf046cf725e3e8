//! A factor in which the search found nothing.

use crate::algebra::IntPoly;
use crate::trace::factored::Factored;

records!(
    /// A factor of degree 3 or more has no rational root.
    pub struct NoRationalRoot {
        /// The factor.
        pub polynomial: IntPoly,
        /// Its own factors over the rationals, which are often only itself.
        pub product: Factored,
    }
);
