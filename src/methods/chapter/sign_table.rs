//! The signs of each factor, by a walk from the right. Every factor is positive there, and changes
//! its sign only at its own roots.

use crate::algebra::real::sign_at;
use crate::trace::{Factor, RealRoot, SignTable, Solution};

/// The sign of each factor, and of their product, at each real root and on the intervals around the
/// roots. `None` if the real roots were not isolated.
pub(crate) fn sign_table(solution: &Solution) -> Option<SignTable> {
    let roots = solution.real_roots.as_ref()?;
    let factors: Vec<Vec<i8>> = solution
        .factors
        .iter()
        .map(|factor| row(factor, roots))
        .collect();
    let sign_in = |column: usize| {
        factors
            .iter()
            .fold(solution.constant.sign(), |sign, row| sign * row[column])
    };
    let product = (0..=2 * roots.len()).map(sign_in).collect();
    Some(SignTable { factors, product })
}

fn row(factor: &Factor, roots: &[RealRoot]) -> Vec<i8> {
    let mut sign = 1;
    let mut signs = vec![sign];
    for root in roots.iter().rev() {
        let [before, after] = root
            .interval
            .each_ref()
            .map(|end| sign_at(&factor.coefficients, end));
        let is_its_root = before * after <= 0;
        signs.push(if is_its_root { 0 } else { sign });
        if is_its_root && factor.multiplicity % 2 == 1 {
            sign = -sign;
        }
        signs.push(sign);
    }
    signs.reverse();
    signs
}
