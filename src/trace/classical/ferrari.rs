//! Ferrari's method for a quartic.

use super::cardano::Cardano;
use super::radicals::{Depressed, RoundedRoots};
use crate::algebra::{RatPoly, Rational, Surd};

records!(
    /// A quartic, reduced to y⁴ + py² + qy + r and split into two quadratics.
    pub struct Ferrari {
        /// The quartic and its reduced form.
        pub equation: Depressed,
        /// z³ + 2pz² + (p² − 4r)z − q².
        pub resolvent: RatPoly,
        /// How a root z of the resolvent is found.
        pub way: ResolventRoot,
        /// The roots as decimals.
        pub rounded: RoundedRoots,
    }

    /// A root of the resolvent that is not negative, so that the two quadratics are real.
    pub enum ResolventRoot {
        /// z = 0, for a quadratic in y² with real roots.
        #[non_exhaustive]
        Zero {
            /// The two values of y².
            squares: [Surd; 2],
        },
        /// A positive rational z.
        #[non_exhaustive]
        Rational {
            /// That root.
            root: Rational,
            /// −z − 2p ∓ 2q/√z: those of the quadratics whose roots have the sum ±√z.
            discriminants: [Surd; 2],
        },
        /// The greatest root, by Cardano's formula.
        Cardano(Box<Cardano>),
    }
);
