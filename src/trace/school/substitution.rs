//! A quadratic in a power of x.

use super::inspection::Inspection;
use crate::algebra::IntPoly;
use crate::trace::Quadratic;
use crate::trace::factored::Factored;

records!(
    /// A factor that is a quadratic in t = x^`power`.
    pub struct Substitution {
        /// Ax²ᵐ + Bxᵐ + C.
        pub polynomial: IntPoly,
        /// The exponent m.
        pub power: usize,
        /// At² + Bt + C, and the values of t.
        pub quadratic: Quadratic,
        /// Present if that quadratic was factored at sight.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub inspection: Option<Inspection>,
        /// Present if the route goes on with the two factors in xᵐ. Otherwise each value of t
        /// gives its roots at once.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub product: Option<Factored>,
    }
);
