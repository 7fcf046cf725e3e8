//! What the formulas for a cubic and a quartic share.

use crate::algebra::{IntPoly, RatPoly, Rational};
use crate::trace::{ComplexRoots, IsolatedRoot};

records!(
    /// An equation with its second term removed.
    pub struct Depressed {
        /// The equation.
        pub polynomial: IntPoly,
        /// The unknown is y plus this.
        pub shift: Rational,
        /// The monic equation in y.
        pub reduced: RatPoly,
    }

    /// The distinct roots of an equation, rounded.
    pub struct RoundedRoots {
        /// The decimal places.
        pub places: usize,
        /// The real ones, ascending.
        pub real: Vec<IsolatedRoot>,
        /// The others, if there are any, as roots of the equation with each root once and without 0.
        pub complex: Option<ComplexRoots>,
    }
);
