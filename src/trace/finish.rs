//! The steps that finish an equation after its rational roots.

use crate::algebra::{IntPoly, Integer, Rational, Surd};

records!(
    /// Repeated factors by gcd. Row k has Dₖ = gcd(Dₖ₋₁, D′ₖ₋₁), starting from D₀ = `polynomial`.
    pub struct Squarefree {
        pub polynomial: IntPoly,
        pub rows: Vec<SquarefreeRow>,
    }

    /// Dₖ, Aₖ = Dₖ₋₁/Dₖ, and Aₖ/Aₖ₊₁, which holds the roots of multiplicity k.
    pub struct SquarefreeRow {
        pub gcd: IntPoly,
        pub quotient: IntPoly,
        pub factor: IntPoly,
    }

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

    /// The quadratic formula.
    pub struct Quadratic {
        pub polynomial: IntPoly,
        pub discriminant: Integer,
        pub roots: [Surd; 2],
    }

    /// The real roots of a factor of degree 3 or more.
    pub struct RealRoots {
        pub polynomial: IntPoly,
        /// The sign changes in the coefficients of f(x) and of f(−x).
        pub changes: [usize; 2],
        /// Absent when the chain is too large; the roots were then isolated by sign variations.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub sturm: Option<SturmTable>,
        pub roots: Vec<IsolatedRoot>,
        pub non_real: usize,
    }

    /// A Sturm chain and its signs. The first row is at −∞ and the last at +∞.
    pub struct SturmTable {
        pub chain: Vec<IntPoly>,
        pub rows: Vec<SignRow>,
    }

    /// The signs (−1, 0 or 1) of a list of polynomials at a point, and their changes.
    pub struct SignRow {
        /// `null` at infinity.
        pub at: Option<Rational>,
        pub signs: Vec<i8>,
        pub changes: usize,
    }

    /// The only root in the interval (a, b].
    pub struct IsolatedRoot {
        pub interval: [Rational; 2],
        pub decimal: String,
    }
);
