//! Candidates from the roots modulo a prime.

use crate::algebra::{IntPoly, Integer, Rational};

records!(
    /// Candidates without divisors: the roots modulo a prime, lifted to a power of it.
    pub struct Lifting {
        /// The same roots, each once.
        pub squarefree: IntPoly,
        /// No rational root r has a larger |aₙ·r|. The modulus is more than twice this.
        pub bound: Integer,
        pub prime: Integer,
        pub exponent: usize,
        pub rows: Vec<LiftedRoot>,
    }

    /// A root modulo the prime, and the only fraction that it can come from.
    pub struct LiftedRoot {
        pub residue: Integer,
        pub lifted: Integer,
        pub candidate: Rational,
        /// Whether its numerator divides the constant term, so that it is tried.
        pub kept: bool,
    }
);
