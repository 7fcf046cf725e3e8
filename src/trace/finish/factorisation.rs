//! Factors over the rationals, each with its reason.

use crate::algebra::{IntPoly, Integer};

records!(
    /// The factors over the rationals of a polynomial with no repeated and no rational root.
    pub struct Factorisation {
        /// The polynomial that is factored.
        pub polynomial: IntPoly,
        /// The factorisation modulo a prime that was lifted and recombined, if one was needed.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub modular: Option<ModularSplit>,
        /// Its factors, by ascending degree.
        pub factors: Vec<ProvedFactor>,
    }

    /// What was left after the cyclotomic factors, and how it splits modulo a prime.
    pub struct ModularSplit {
        /// The polynomial that was split.
        pub polynomial: IntPoly,
        /// The prime that was used, and the degrees of the factors there.
        pub pattern: DegreePattern,
    }

    /// The degrees of the irreducible factors modulo a prime, ascending.
    pub struct DegreePattern {
        /// The prime.
        pub prime: Integer,
        /// One degree for each factor.
        pub degrees: Vec<usize>,
    }

    /// A factor, and why it splits no further.
    pub struct ProvedFactor {
        /// The factor.
        pub polynomial: IntPoly,
        /// Why it is irreducible, or that this was not decided.
        pub reason: Irreducible,
    }

    /// Why a polynomial with no rational root is irreducible.
    #[serde(tag = "by")]
    pub enum Irreducible {
        /// Its degree is 2 or 3.
        LowDegree,
        /// Eisenstein's criterion holds for f(x + `shift`).
        #[non_exhaustive]
        Eisenstein {
            /// It divides every coefficient but the first, and its square does not divide the last.
            prime: Integer,
            /// 0 if the criterion holds for f itself.
            shift: Integer,
        },
        /// No degree from 2 to n − 2 is a sum of degrees in every pattern.
        #[non_exhaustive]
        Degrees {
            /// The degrees of its factors modulo each prime.
            patterns: Vec<DegreePattern>,
        },
        /// It is the cyclotomic polynomial of this order.
        #[non_exhaustive]
        Cyclotomic {
            /// Its roots are the primitive roots of unity of this order.
            order: usize,
        },
        /// No product of its lifted modular factors divides it.
        Recombination,
        /// Not proved: the allowance of work ran out.
        Undecided,
    }
);
