//! Binomial equations.

use crate::algebra::{IntPoly, Rational};

records!(
    /// xⁿ = `value`.
    pub struct Binomial {
        /// axⁿ + b.
        pub polynomial: IntPoly,
        /// −b/a.
        pub value: Rational,
        /// One fraction of a turn for each prime power of n. They add up to 1/n, less whole turns.
        pub turns: Vec<Rational>,
        /// How many n-th roots of unity are primitive.
        pub primitive_count: usize,
        /// Row k is the first root times ωᵏ, where ω is 1/n of a turn.
        pub rows: Vec<UnitRoot>,
    }

    /// A root of a binomial equation.
    pub struct UnitRoot {
        /// The root's argument, in units of π.
        pub angle: Rational,
        /// The order of ωᵏ.
        pub order: usize,
    }
);
