//! The non-real roots of a higher factor.

use crate::algebra::{IntPoly, Rational};

records!(
    /// The roots above the real axis of a factor of degree 3 or more. Each is alone in a small square.
    pub struct ComplexRoots {
        /// The factor.
        pub polynomial: IntPoly,
        /// Half the side of each square. At each centre, n·|f/f′| is no more than this.
        pub radius: Rational,
        /// By ascending centre.
        pub roots: Vec<EnclosedRoot>,
    }

    /// The only root in a square.
    pub struct EnclosedRoot {
        /// The real and the imaginary part of the square's centre.
        pub centre: [Rational; 2],
        /// The same parts of the root, correctly rounded.
        pub decimals: [String; 2],
    }
);
