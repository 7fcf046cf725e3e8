//! Repeated factors.

use crate::algebra::IntPoly;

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
);
