//! The equation of squared differences.

use crate::algebra::{RatPoly, Rational};

records!(
    /// The equation of the squared differences of the roots, and the grid that it gives.
    pub struct SquaredDifferences {
        /// S₀ to S₂ₘ, where m = n(n − 1)/2.
        pub sums: Vec<Rational>,
        /// σ₁ to σₘ.
        pub sigmas: Vec<Rational>,
        /// The monic polynomial whose roots are the squared differences.
        pub equation: RatPoly,
        /// Absent if a root repeats.
        pub grid: Option<Grid>,
    }

    /// A grid fine enough to separate the real roots by sign changes.
    pub struct Grid {
        /// Every root is smaller in size than this.
        pub radius: Rational,
        /// Cauchy's lower bound on the squared distance between two roots.
        pub least_square: Rational,
        /// The distance between two points of the grid.
        pub step: Rational,
        /// The cells (a, b] that hold a root.
        pub cells: Vec<[Rational; 2]>,
    }
);
