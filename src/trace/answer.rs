//! What an exercise comes to, for programs that do not read its steps.

use std::collections::BTreeMap;

use super::solution::RealRoot;
use crate::algebra::{RatPoly, Rational};

records!(
    /// An exercise's answer. It has the one field that suits the exercise.
    #[derive(Default)]
    #[serde(default)]
    pub struct FinalAnswer {
        /// A value or a multiplicity.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub value: Option<Rational>,
        /// A polynomial that was to be found.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub polynomial: Option<RatPoly>,
        /// Each gives a value to every unknown letter: exact if it is rational, and else rounded.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub solutions: Option<Vec<BTreeMap<char, String>>>,
        /// True in the place of `solutions` or `polynomial` when the conditions leave infinitely many.
        #[serde(skip_serializing_if = "std::ops::Not::not")]
        pub infinitely_many: bool,
        /// The solutions of an inequality, ascending and merged.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub intervals: Option<Vec<Interval>>,
    }

    /// An interval. An end is exact if it is rational, and else rounded.
    pub struct Interval {
        /// `null` for −∞.
        pub from: Option<String>,
        /// `null` for +∞.
        pub to: Option<String>,
        /// Whether each end belongs to it.
        pub closed: [bool; 2],
    }
);

impl RealRoot {
    /// Exact if it is rational, and else rounded.
    pub(crate) fn written(&self) -> String {
        let [low, high] = &self.interval;
        if low == high {
            low.to_string()
        } else {
            self.decimal.clone()
        }
    }
}
