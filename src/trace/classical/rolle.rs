//! Rolle's separation of the roots.

use crate::algebra::Rational;
use crate::trace::IsolatedRoot;

records!(
    /// Rolle's separation of a polynomial with no repeated root.
    pub struct Rolle {
        /// The real roots of f′, ascending.
        pub critical: Vec<CriticalPoint>,
        /// The signs at −∞ and at +∞.
        pub far_signs: [i8; 2],
        /// The real roots of f, ascending.
        pub roots: Vec<IsolatedRoot>,
    }

    /// A root of f′, in a closed interval on which f keeps its sign; a point if it is rational.
    pub struct CriticalPoint {
        /// The ends of the interval.
        pub interval: [Rational; 2],
        /// f there, if the point is rational.
        pub value: Option<Rational>,
        /// The sign of f there.
        pub sign: i8,
    }
);
