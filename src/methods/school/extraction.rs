//! Solves axⁿ + b = 0 by taking a root.

use crate::algebra::forms::is_binomial;
use crate::algebra::{IntPoly, Rational};
use crate::trace::Extraction;

/// The factor axⁿ + b rewritten as xⁿ = −b/a. `None` for a polynomial of another form.
pub(crate) fn extraction(factor: &IntPoly) -> Option<Extraction> {
    is_binomial(factor).then(|| Extraction {
        polynomial: factor.clone(),
        power: factor.degree(),
        value: Rational::new(-factor.coefficient(0), factor.leader()),
    })
}

/// The rational solutions of x^`power` = `value`.
pub(crate) fn rational_roots(power: usize, value: &Rational) -> Vec<Rational> {
    let both_signs = value
        .exact_root(power)
        .into_iter()
        .flat_map(|size| [-&size, size]);
    both_signs
        .filter(|root| root.pow(power) == *value)
        .collect()
}
