//! What each level means: the teaching decisions behind generated problems.

use crate::worksheet::level::Level;
use crate::worksheet::sheet::Degrees;

pub(super) struct LevelProfile {
    pub(super) usual_degrees: Degrees,
    pub(super) largest_coefficient: i64,
    /// The most candidates that a problem may have. A longer list is drudgery, however small the
    /// numbers are.
    pub(super) most_candidates: usize,
    /// A band of effort is roomy when it seems to hold this many polynomials for each problem that
    /// draws from it. Small polynomials are few, so easy asks for less.
    pub(super) roomy_from: usize,
    pub(super) allows_fractions: bool,
    /// How likely a problem is to have no, one, two or three fractional roots.
    pub(super) fraction_weights: [usize; 4],
    /// The least degree with a triple root by chance. Below it, such a root would leave too little
    /// else to find.
    pub(super) triple_roots_from_degree: usize,
    /// The largest size of an integer root, for each of the degrees 2 to 8. More roots must be
    /// smaller, to keep the coefficients in bounds.
    largest_integer_roots: [i64; 7],
    /// The largest numerator of a fractional root.
    pub(super) largest_numerator: i64,
    pub(super) largest_denominator: i64,
    /// The largest leading coefficient of the quadratic that is left after the rational roots.
    pub(super) largest_pair_leader: i64,
    /// The largest leading coefficient of a polynomial with no rational root. With the constant
    /// term, it decides how many candidates must fail.
    pub(super) largest_rootless_leader: i64,
    pub(super) largest_rootless_constant: i64,
}

/// Easy problems are monic, so that every candidate is a whole number.
const EASY: LevelProfile = LevelProfile {
    usual_degrees: Degrees {
        lowest: 3,
        highest: 4,
    },
    largest_coefficient: 99,
    most_candidates: 24,
    roomy_from: 72,
    allows_fractions: false,
    fraction_weights: [1, 0, 0, 0],
    triple_roots_from_degree: 6,
    largest_integer_roots: [15, 9, 6, 4, 4, 3, 3],
    largest_numerator: 1,
    largest_denominator: 2,
    largest_pair_leader: 1,
    largest_rootless_leader: 1,
    largest_rootless_constant: 24,
};

/// Medium problems usually have one or two fractional roots.
const MEDIUM: LevelProfile = LevelProfile {
    usual_degrees: Degrees {
        lowest: 3,
        highest: 4,
    },
    largest_coefficient: 999,
    most_candidates: 32,
    roomy_from: 150,
    allows_fractions: true,
    fraction_weights: [1, 3, 2, 0],
    triple_roots_from_degree: 6,
    largest_integer_roots: [14, 9, 7, 5, 4, 4, 4],
    largest_numerator: 7,
    largest_denominator: 5,
    largest_pair_leader: 1,
    largest_rootless_leader: 4,
    largest_rootless_constant: 36,
};

/// Hard problems have fractional roots unless those are turned off, and perhaps a triple root.
const HARD: LevelProfile = LevelProfile {
    usual_degrees: Degrees {
        lowest: 4,
        highest: 5,
    },
    largest_coefficient: 9999,
    most_candidates: 96,
    roomy_from: 150,
    allows_fractions: true,
    fraction_weights: [0, 2, 3, 1],
    triple_roots_from_degree: 0,
    largest_integer_roots: [16, 12, 9, 7, 6, 5, 5],
    largest_numerator: 9,
    largest_denominator: 7,
    largest_pair_leader: 3,
    largest_rootless_leader: 6,
    largest_rootless_constant: 60,
};

impl Level {
    pub(super) fn profile(self) -> &'static LevelProfile {
        match self {
            Self::Easy => &EASY,
            Self::Medium => &MEDIUM,
            Self::Hard => &HARD,
        }
    }
}

impl LevelProfile {
    /// The largest size of an integer root, for a degree that does not count the root 0.
    pub(super) fn largest_integer_root(&self, degree: usize) -> i64 {
        self.largest_integer_roots[degree - 2]
    }
}
