//! Factors over the rationals, each with its reason.

use crate::algebra::{IntPoly, Integer};

records!(
    /// The factors over the rationals of a polynomial with no repeated and no rational root.
    pub struct Factorisation {
        pub polynomial: IntPoly,
        /// The factorisation modulo a prime that was lifted and recombined, if one was needed.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub modular: Option<ModularSplit>,
        pub factors: Vec<ProvedFactor>,
    }

    /// What was left after the cyclotomic factors, and how it splits modulo a prime.
    pub struct ModularSplit {
        pub polynomial: IntPoly,
        pub pattern: DegreePattern,
    }

    /// The degrees of the irreducible factors modulo a prime, ascending.
    pub struct DegreePattern {
        pub prime: Integer,
        pub degrees: Vec<usize>,
    }

    /// A factor, and why it splits no further.
    pub struct ProvedFactor {
        pub polynomial: IntPoly,
        pub reason: Irreducible,
    }

    /// Why a polynomial with no rational root is irreducible.
    #[serde(tag = "by")]
    pub enum Irreducible {
        /// Its degree is 2 or 3.
        LowDegree,
        /// Eisenstein's criterion holds for f(x + `shift`).
        #[non_exhaustive]
        Eisenstein { prime: Integer, shift: Integer },
        /// No degree from 2 to n − 2 is a sum of degrees in every pattern.
        #[non_exhaustive]
        Degrees { patterns: Vec<DegreePattern> },
        /// It is the cyclotomic polynomial of this order.
        #[non_exhaustive]
        Cyclotomic { order: usize },
        /// No product of its lifted modular factors divides it.
        Recombination,
        /// Not proved: the allowance of work ran out.
        Undecided,
    }
);
