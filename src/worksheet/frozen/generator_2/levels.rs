//! What each level means: the teaching decisions behind the problems of a course.

use std::ops::RangeInclusive;

use super::anatomy::{Anatomy, is_primitive};
use crate::worksheet::level::Level;

pub(super) struct Limits {
    pub(super) usual_degrees: RangeInclusive<usize>,
    /// How many of these three features a problem has: a fractional root, a repeated root, and a
    /// pair of irrational or non-real roots.
    pub(super) features: RangeInclusive<usize>,
    /// The most fractional roots, and likewise the most roots that come again.
    pub(super) most_of_one_feature: usize,
    pub(super) largest_coefficient: i64,
    /// The most candidates that a problem may have. A longer list is drudgery, however soon a root
    /// is found.
    most_candidates: usize,
    /// The most trials that may fail before the first root is found.
    most_failures: usize,
    pub(super) denominators: &'static [i64],
    /// The largest leading coefficient of the quadratic that gives a pair, and of a polynomial with
    /// no rational root.
    pub(super) largest_leader: i64,
    /// The largest size of the number under a pair's root sign, once it is simplified.
    pub(super) largest_radicand: i64,
}

/// The largest size of an integer root, and of the numerator of a fractional one.
pub(super) const LARGEST_ROOT: i64 = 6;

/// Easy problems are monic, with whole roots that are all different.
const EASY: Limits = Limits {
    usual_degrees: 3..=3,
    features: 0..=0,
    most_of_one_feature: 1,
    largest_coefficient: 99,
    most_candidates: 24,
    most_failures: 3,
    denominators: &[],
    largest_leader: 1,
    largest_radicand: 5,
};

/// Medium problems have one of the three features, and a whole root to start from.
const MEDIUM: Limits = Limits {
    usual_degrees: 3..=4,
    features: 1..=1,
    most_of_one_feature: 1,
    largest_coefficient: 150,
    most_candidates: 32,
    most_failures: 5,
    denominators: &[2, 3],
    largest_leader: 1,
    largest_radicand: 7,
};

/// Hard problems have several of the features at once.
const HARD: Limits = Limits {
    usual_degrees: 4..=5,
    features: 2..=3,
    most_of_one_feature: 2,
    largest_coefficient: 400,
    most_candidates: 48,
    most_failures: 9,
    denominators: &[2, 3, 4, 5],
    largest_leader: 2,
    largest_radicand: 13,
};

pub(super) fn limits(level: Level) -> &'static Limits {
    match level {
        Level::Easy => &EASY,
        Level::Medium => &MEDIUM,
        Level::Hard => &HARD,
    }
}

impl Limits {
    pub(super) fn is_small(&self, polynomial: &[i64]) -> bool {
        let is_monic_enough = polynomial[0] == 1 || !self.denominators.is_empty();
        is_monic_enough
            && is_primitive(polynomial)
            && polynomial
                .iter()
                .all(|term| term.abs() <= self.largest_coefficient)
    }

    pub(super) fn admits(&self, anatomy: &Anatomy) -> bool {
        // Nobody tries candidates on a quadratic.
        let is_searched = anatomy.zeros + anatomy.core.len() > 3 && !anatomy.roots.is_empty();
        anatomy.candidates.len() <= self.most_candidates
            && (!is_searched || anatomy.failures[0] <= self.most_failures)
            && anatomy
                .roots
                .iter()
                .all(|root| root.p.abs() <= LARGEST_ROOT)
    }
}
