//! The products that a class knows by name.

use crate::algebra::{IntPoly, Integer};
use crate::resources::choice::choices;
use crate::trace::factored::Factored;

choices!(
    /// An identity in a and b.
    pub enum Identity {
        /// a² − b² = (a − b)(a + b)
        DifferenceOfSquares,
        /// a² + 2ab + b² = (a + b)²
        SquareOfSum,
        /// a² − 2ab + b² = (a − b)²
        SquareOfDifference,
        /// a³ + b³ = (a + b)(a² − ab + b²)
        SumOfCubes,
        /// a³ − b³ = (a − b)(a² + ab + b²)
        DifferenceOfCubes,
        /// a³ + 3a²b + 3ab² + b³ = (a + b)³
        CubeOfSum,
        /// a³ − 3a²b + 3ab² − b³ = (a − b)³
        CubeOfDifference,
    }
);

records!(
    /// A factor that is one side of an identity.
    pub struct SpecialProduct {
        /// The factor.
        pub polynomial: IntPoly,
        /// The identity.
        pub identity: Identity,
        /// Its a, a single term.
        pub a: IntPoly,
        /// Its b, a positive number.
        pub b: Integer,
        /// The other side.
        pub product: Factored,
    }
);

impl Identity {
    /// The degree of its terms in a and b.
    pub(crate) fn degree(self) -> usize {
        match self {
            Self::DifferenceOfSquares | Self::SquareOfSum | Self::SquareOfDifference => 2,
            _ => 3,
        }
    }

    /// The factors that the identity gives for this a and b, each as often as it occurs.
    pub(crate) fn factors(self, a: &IntPoly, b: &Integer) -> Vec<IntPoly> {
        let b = &IntPoly::constant(b.clone());
        let squares = &(a * a) + &(b * b);
        match self {
            Self::DifferenceOfSquares => vec![a - b, a + b],
            Self::SquareOfSum | Self::CubeOfSum => vec![a + b; self.degree()],
            Self::SquareOfDifference | Self::CubeOfDifference => vec![a - b; self.degree()],
            Self::SumOfCubes => vec![a + b, &squares - &(a * b)],
            Self::DifferenceOfCubes => vec![a - b, &squares + &(a * b)],
        }
    }
}
