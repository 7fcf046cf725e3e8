//! Isolates real roots by sign changes: Vincent's continued fractions, with Akritas's jumps.
//!
//! By Descartes' rule, a polynomial with no sign change has no positive root, and with one change
//! it has exactly one. With more, the positive axis is cut at 1, and each piece is stretched over
//! the whole axis again by a substitution. Vincent's theorem says that this ends when no root
//! repeats. Where all the roots lie far out, a lower bound on them lets one jump replace many cuts.

use super::Root;
use crate::algebra::bounds::positive_root_exponent;
use crate::algebra::sturm::coefficient_variations;
use crate::algebra::work::{Budget, Exhausted, addition_cost};
use crate::algebra::{IntPoly, Integer, Rational};

/// No transformed polynomial may take more bits than this, to bound memory.
const MOST_BITS: usize = 900_000_000;

/// The real roots of a squarefree polynomial with no rational root, in no particular order.
pub(crate) fn isolate(polynomial: &IntPoly, budget: &mut Budget) -> Result<Vec<Root>, Exhausted> {
    let negative = positive_intervals(polynomial.reflected(), budget)?
        .into_iter()
        .map(|(low, high)| (-high, -low));
    let intervals = negative.chain(positive_intervals(polynomial.clone(), budget)?);
    Ok(intervals
        .map(|(low, high)| Root::Between {
            polynomial: polynomial.clone(),
            low,
            high,
        })
        .collect())
}

/// The positive roots y of `polynomial` stand for the roots (ay + b)/(cy + d) of the original.
struct Branch {
    polynomial: IntPoly,
    map: [Integer; 4],
}

impl Branch {
    /// The branch after y ↦ y + 1, which keeps only the roots above 1.
    fn shifted(&self, budget: &mut Budget) -> Result<Self, Exhausted> {
        let degree = self.polynomial.degree();
        budget.spend(
            (degree * degree / 2) as u64 * addition_cost(self.polynomial.bits() + degree / 2),
        )?;
        let [a, b, c, d] = &self.map;
        Ok(Self {
            polynomial: self.polynomial.shifted(&1.into()),
            map: [a.clone(), a + b, c.clone(), c + d],
        })
    }

    /// The branch after y ↦ 1/y, which swaps the roots above 1 with those below it.
    fn inverted(self) -> Self {
        let [a, b, c, d] = self.map;
        Self {
            polynomial: self.polynomial.reversed(),
            map: [b, a, d, c],
        }
    }

    /// The branch after y ↦ 2ᵉy, which divides every root by 2ᵉ.
    fn stretched(self, exponent: usize) -> Result<Self, Exhausted> {
        let degree = self.polynomial.degree();
        if (self.polynomial.bits() + degree * exponent).saturating_mul(degree) > MOST_BITS {
            return Err(Exhausted);
        }
        let terms = self
            .polynomial
            .ascending()
            .iter()
            .enumerate()
            .map(|(power, term)| term << (power * exponent));
        let [a, b, c, d] = self.map;
        Ok(Self {
            polynomial: IntPoly::from_ascending(terms.collect()),
            map: [&a << exponent, b, &c << exponent, d],
        })
    }

    /// The interval of the original unknown that the whole positive axis stands for. A bound on the
    /// roots replaces an end at infinity.
    fn interval(self) -> (Rational, Rational) {
        let [a, b, c, d] = self.map;
        let far = if c == 0 {
            let exponent = positive_root_exponent(&self.polynomial).unwrap_or(0).max(0);
            Rational::new((&a << exponent as usize) + &b, d.clone())
        } else {
            Rational::new(a, c)
        };
        let near = Rational::new(b, d);
        if near < far { (near, far) } else { (far, near) }
    }
}

/// An interval around each positive root, which holds no other root. Each branch is cut in two or
/// moved along until its coefficients have at most one sign change.
fn positive_intervals(
    polynomial: IntPoly,
    budget: &mut Budget,
) -> Result<Vec<(Rational, Rational)>, Exhausted> {
    let mut pending = vec![Branch {
        polynomial,
        map: [1, 0, 0, 1].map(Integer::from),
    }];
    let mut intervals = Vec::new();
    while let Some(branch) = pending.pop() {
        let changes = coefficient_variations(&branch.polynomial);
        if changes <= 1 {
            if changes == 1 {
                intervals.push(branch.interval());
            }
            continue;
        }
        // Every positive root is above 2 to this power, as its inverse is a root of the reversed
        // polynomial.
        let lower_exponent = -positive_root_exponent(&branch.polynomial.reversed()).unwrap_or(0);
        if lower_exponent > 0 {
            pending.push(branch.stretched(lower_exponent as usize)?.shifted(budget)?);
            continue;
        }
        let above_one = branch.shifted(budget)?;
        // By Budan's theorem, the roots below 1 number the changes lost, less an even number.
        match changes - coefficient_variations(&above_one.polynomial) {
            0 => {}
            1 => {
                let [a, b, c, d] = branch.map;
                let (at_zero, at_one) = (
                    Rational::new(b.clone(), d.clone()),
                    Rational::new(a + b, c + d),
                );
                intervals.push(if at_zero < at_one {
                    (at_zero, at_one)
                } else {
                    (at_one, at_zero)
                });
            }
            _ => pending.push(branch.inverted().shifted(budget)?),
        }
        pending.push(above_one);
    }
    Ok(intervals)
}
