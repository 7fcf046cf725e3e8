//! The quadratic formula on the school route.

use crate::trace::Quadratic;

records!(
    /// A quadratic factor, solved by the formula.
    pub struct QuadraticFormula {
        /// The factor, its discriminant and its roots.
        pub quadratic: Quadratic,
    }
);
