//! Repeated factors.

use crate::algebra::IntPoly;

records!(
    /// Repeated factors by gcd. Row k has Dₖ = gcd(Dₖ₋₁, D′ₖ₋₁), starting from D₀ = `polynomial`.
    pub struct Squarefree {
        /// The polynomial that is split.
        pub polynomial: IntPoly,
        /// One for each multiplicity, from 1 up to the highest.
        pub rows: Vec<SquarefreeRow>,
    }

    /// Dₖ, Aₖ = Dₖ₋₁/Dₖ, and Aₖ/Aₖ₊₁, which holds the roots of multiplicity k.
    pub struct SquarefreeRow {
        /// Dₖ.
        pub gcd: IntPoly,
        /// Aₖ, which has the roots of multiplicity k or more, each once.
        pub quotient: IntPoly,
        /// Aₖ/Aₖ₊₁.
        pub factor: IntPoly,
    }
);
