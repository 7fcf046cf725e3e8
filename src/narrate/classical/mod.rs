//! The methods of `explain`.

pub(super) mod add;
pub(super) mod approximation;
pub(super) mod binomial;
pub(super) mod bound_rules;
pub(super) mod budan;
pub(super) mod cardano;
pub(super) mod combine;
pub(super) mod continued_fraction;
pub(super) mod descartes;
pub(super) mod divide;
pub(super) mod divisors;
pub(super) mod eliminate;
mod eliminate_variants;
mod empty_branches;
pub(super) mod ferrari;
pub(super) mod fourier;
pub(super) mod multiply;
pub(super) mod power_sums;
pub(super) mod quadratic_factors;
pub(super) mod radicals;
pub(super) mod reciprocal;
pub(super) mod resultant;
pub(super) mod rolle;
pub(super) mod squared_differences;
pub(super) mod sturm;
pub(super) mod trinomial;
pub(super) mod vieta;
