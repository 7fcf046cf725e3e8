//! The steps on symmetric functions of the roots.

use crate::algebra::{BiPoly, RatPoly, Rational};
use crate::resources::choice::choices;

choices!(
    /// What the roots of a new polynomial are, for roots α of the first and β of the second.
    #[derive(Default)]
    pub enum Operation {
        /// α + β
        #[default]
        Sum,
        /// α − β
        Difference,
        /// αβ
        Product,
        /// α/β
        Quotient,
        /// αᵏ, for k = --by
        Power,
        /// The k-th roots of α, for k = --by
        Root,
        /// α + c, for c = --by
        Shift,
        /// cα, for c = --by
        Scale,
        /// 1/α
        Inverse,
    }
);

records!(
    /// Newton's power sums.
    pub struct PowerSums {
        /// S₀, S₁, …
        pub sums: Vec<Rational>,
        /// S₋₁, S₋₂, …; empty if 0 is a root.
        pub inverse_sums: Vec<Rational>,
    }

    /// The equation of the squared differences of the roots, and the grid that it gives.
    pub struct SquaredDifferences {
        /// S₀ to S₂ₘ, where m = n(n − 1)/2.
        pub sums: Vec<Rational>,
        /// σ₁ to σₘ.
        pub sigmas: Vec<Rational>,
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
        pub step: Rational,
        /// The cells (a, b] that hold a root.
        pub cells: Vec<[Rational; 2]>,
    }

    /// Sylvester's determinant of the two inputs or, for the topic `discriminant`, of f and f′.
    pub struct Resultant {
        pub matrix: Vec<Vec<Rational>>,
        /// The resultant and the principal subresultants after it, up to the first that is not 0.
        pub subresultants: Vec<Rational>,
        /// Monic.
        pub gcd: RatPoly,
        pub discriminant: Option<Rational>,
    }

    /// Two equations in the trace's variable, with coefficients in `second_variable`.
    pub struct Elimination {
        pub second_variable: char,
        pub system: [BiPoly; 2],
        /// The factor that they share, or 1.
        pub common: BiPoly,
        /// The system without it.
        pub reduced: [BiPoly; 2],
        pub matrix: Vec<Vec<RatPoly>>,
        pub resultant: RatPoly,
        pub solutions: Vec<BackSubstitution>,
        /// The monic part of the resultant with no rational root, each root once.
        pub unsolved: RatPoly,
    }

    /// A rational root of the resultant, put back into the system.
    pub struct BackSubstitution {
        pub value: Rational,
        /// The monic gcd of the two equations there: 1 when the root is extraneous.
        pub gcd: RatPoly,
        /// The gcd's rational roots.
        pub partners: Vec<Rational>,
    }

    /// A polynomial for sums, products or powers of roots.
    pub struct Combination {
        pub operation: Operation,
        pub by: Option<Rational>,
        /// The polynomial in x, over polynomials in z, whose resultant with f is taken. Absent for a substitution.
        pub partner: Option<BiPoly>,
        /// Monic.
        pub result: RatPoly,
    }
);

impl Operation {
    pub(crate) fn takes_two(self) -> bool {
        matches!(
            self,
            Self::Sum | Self::Difference | Self::Product | Self::Quotient
        )
    }
}
