//! Binomial equations.

use crate::algebra::{IntPoly, Rational};

records!(
    /// xⁿ = `value`.
    pub struct Binomial {
        pub polynomial: IntPoly,
        pub value: Rational,
        /// One fraction of a turn for each prime power of n. They add up to 1/n, less whole turns.
        pub turns: Vec<Rational>,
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
