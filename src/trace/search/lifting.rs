//! Candidates from the roots modulo a prime.

use crate::algebra::{IntPoly, Integer, Rational};

records!(
    /// Candidates without divisors: the roots modulo a prime, lifted to a power of it.
    pub struct Lifting {
        /// The same roots, each once.
        pub squarefree: IntPoly,
        /// No rational root r has a larger |aₙ·r|. The modulus is more than twice this.
        pub bound: Integer,
        /// A prime that does not divide the leader, and modulo which every root is simple.
        pub prime: Integer,
        /// The modulus is the prime to this power.
        pub exponent: usize,
        /// One for each root modulo the prime.
        pub rows: Vec<LiftedRoot>,
    }

    /// A root modulo the prime, and the only fraction that it can come from.
    pub struct LiftedRoot {
        /// The root modulo the prime.
        pub residue: Integer,
        /// The root modulo the prime's power that lies above it.
        pub lifted: Integer,
        /// The fraction that has this residue and is within the bound.
        pub candidate: Rational,
        /// Whether its numerator divides the constant term, so that it is tried.
        pub kept: bool,
    }
);
