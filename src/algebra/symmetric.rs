//! Newton's identities between the coefficients and the power sums of the roots.
//!
//! For xⁿ + p₁xⁿ⁻¹ + … + pₙ they say that Sₖ + p₁Sₖ₋₁ + … + pₖ₋₁S₁ + k·pₖ = 0. Each can be solved
//! for its sum Sₖ or for its coefficient pₖ, given the earlier ones.

use super::{RatPoly, Rational};

/// S₀ to S_`last`.
pub(crate) fn power_sums(polynomial: &RatPoly, last: usize) -> Vec<Rational> {
    let p: Vec<Rational> = polynomial.monic().coefficients().cloned().collect();
    let mut sums = vec![Rational::from_count(polynomial.degree())];
    for k in 1..=last {
        let terms = p.iter().enumerate().skip(1).take(k).map(|(j, term)| {
            if j == k {
                term * Rational::from_count(k)
            } else {
                term * &sums[k - j]
            }
        });
        sums.push(-terms.sum::<Rational>());
    }
    sums
}

/// The monic polynomial of degree n whose roots have the power sums S₁ to Sₙ.
pub(crate) fn from_power_sums(sums: &[Rational]) -> RatPoly {
    let mut p = vec![Rational::from(1)];
    for k in 1..=sums.len() {
        let total: Rational = p
            .iter()
            .zip(sums[..k].iter().rev())
            .map(|(term, sum)| term * sum)
            .sum();
        p.push(-total / Rational::from_count(k));
    }
    RatPoly::from_descending(p)
}

/// The sum of (α + β)ᵏ over all pairs, from the power sums of the α and of the β, by the binomial
/// theorem.
pub(crate) fn power_sum_of_sums(left: &[Rational], right: &[Rational], k: usize) -> Rational {
    (0..=k)
        .map(|j| Rational::from(super::Integer::binomial(k, j)) * &left[j] * &right[k - j])
        .sum()
}
