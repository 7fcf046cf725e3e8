//! Trinomial equations.

use crate::algebra::{IntPoly, Integer, Surd};
use crate::trace::Factor;

records!(
    /// A quadratic in z = x^`power`.
    pub struct Trinomial {
        /// Ax²ᵐ + Bxᵐ + C.
        pub polynomial: IntPoly,
        /// The exponent m.
        pub power: usize,
        /// B² − 4AC.
        pub discriminant: Integer,
        /// The two values of z.
        pub values: [Surd; 2],
        /// cos θ = −B/(2√(AC)), when the values are not real.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub cosine: Option<Surd>,
        /// Factors over the rationals. Empty within a solved equation, which has them already.
        pub factors: Vec<Factor>,
    }
);
