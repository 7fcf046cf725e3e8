//! Roots, factors and sets of numbers, as an answer writes them.

pub(super) mod exact_roots;
pub(super) mod factors_over;
pub(super) mod intervals;
pub(super) mod linear_factors;
pub(super) mod polar;
pub(super) mod roots;
pub(super) mod rounded_pairs;
pub(super) mod solution;
pub(super) mod solution_set;
