//! The polynomial of sums, products or powers of roots.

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
    /// A polynomial for sums, products or powers of roots.
    pub struct Combination {
        /// What the new roots are.
        pub operation: Operation,
        /// The number that the operation takes, if it takes one.
        pub by: Option<Rational>,
        /// The polynomial in x, over polynomials in z, whose resultant with f is taken. Absent for
        /// a substitution.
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
