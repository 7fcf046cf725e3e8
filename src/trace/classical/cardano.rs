//! Cardano's formula for a cubic.

use super::radicals::{Depressed, RoundedRoots};
use crate::algebra::{Rational, Surd};

records!(
    /// A cubic, reduced to y³ + py + q and solved by y = u + v with 3uv = −p.
    pub struct Cardano {
        /// The cubic and its reduced form.
        pub equation: Depressed,
        /// D = q²/4 + p³/27.
        pub discriminant: Rational,
        /// u³ and v³, which are −q/2 ± √D.
        pub cubes: [Surd; 2],
        /// For D < 0: the cosine of the argument of u³.
        pub cosine: Option<Surd>,
        /// Present when the cubic has a rational root.
        pub simplified: Option<SimplifiedCubeRoots>,
        /// The roots as decimals.
        pub rounded: RoundedRoots,
    }

    /// Cube roots that come out.
    pub struct SimplifiedCubeRoots {
        /// u and v.
        pub parts: [Surd; 2],
        /// The rational root that they give, and then the other two.
        pub roots: [Surd; 3],
    }
);
