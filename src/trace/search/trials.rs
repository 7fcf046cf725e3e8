//! Division rows.

use crate::algebra::{IntPoly, Rational};
use crate::trace::RationalRoot;

records!(
    /// A run of division rows. After a root, the quotient is the next dividend.
    pub struct Trials {
        /// Which candidates are tried.
        pub group: Group,
        /// The polynomial that the first row divides.
        pub dividend: IntPoly,
        /// The rows, in the order of working.
        pub rows: Vec<Trial>,
        /// The candidates that were left when the quotient became a constant or, on request, a
        /// quadratic.
        pub untried: Vec<Rational>,
        /// In the order found, with the number of divisions by each.
        pub roots: Vec<RationalRoot>,
        /// What is left after the last root.
        pub quotient: IntPoly,
    }

    /// Which candidates a run of trials is for.
    #[derive(Copy, Eq)]
    pub enum Group {
        /// The root that was given.
        Given,
        /// The whole numbers.
        Integers,
        /// The other candidates.
        Fractions,
    }

    /// One candidate against one dividend.
    pub struct Trial {
        /// The number that is tried.
        pub candidate: Rational,
        /// Highest degree first. Peletarius: the b's that were reached, ending in b₀. Ruffini: the
        /// quotient and then the remainder. Empty for a skip.
        pub cells: Vec<Rational>,
        /// How the row ended.
        pub verdict: Verdict,
    }

    /// How a trial ended.
    #[derive(Copy, Eq)]
    pub enum Verdict {
        /// The division is exact.
        Root,
        /// Peletarius met a cell that is no integer.
        Fraction,
        /// Peletarius's last cell does not match the leader.
        Mismatch,
        /// Ruffini's remainder is not 0.
        Remainder,
        /// Not tried: p does not divide the dividend's constant term.
        SkipConstant,
        /// Not tried: q does not divide the dividend's leader.
        SkipLeader,
    }
);

impl Trial {
    /// The quotient, if the candidate is a root of a dividend of this degree.
    pub(crate) fn quotient(&self, degree: usize) -> Option<IntPoly> {
        (self.verdict == Verdict::Root).then(|| {
            IntPoly::from_descending(self.cells.iter().take(degree).map(Rational::numerator))
        })
    }
}
