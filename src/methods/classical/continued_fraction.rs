//! Lagrange's continued fractions: take the root's whole part q, put x = q + 1/y, and repeat with
//! y.
//!
//! The interval that isolates the root goes through the same substitution, so the right root of
//! each new polynomial is always known, and every quotient is exact.

use super::empty_branches::empty_branches;
use crate::Error;
use crate::algebra::bounds::modulus_bound;
use crate::algebra::gcd::squarefree_part;
use crate::algebra::lifting::rational_roots;
use crate::algebra::real::{Root, all_roots, new_budget};
use crate::algebra::work::{Budget, Exhausted};
use crate::algebra::{IntPoly, Integer, Rational, Ring};
use crate::methods::lesson::Lesson;
use crate::resources::remedy::Remedy;
use crate::trace::operands::Numerical;
use crate::trace::{ContinuedFractions, Expansion, Leap, PartialQuotient, Trace};

const DEFAULT_TERMS: usize = 8;
const MOST_AT_ONCE: usize = 40;

pub(crate) fn work(asked: &Numerical, _: Lesson<'_>) -> Result<Trace, Error> {
    let f = &asked.given.polynomial;
    Ok(asked.given.traced(expand(&f.primitive(), asked)?))
}

/// Expands each irrational real root as a continued fraction, and lists the branches that hold no
/// root. A negative root is expanded as a positive root of f(−x).
fn expand(f: &IntPoly, asked: &Numerical) -> Result<ContinuedFractions, Error> {
    let rational_roots = rational_roots(f);
    let linear: Vec<IntPoly> = rational_roots.iter().map(IntPoly::with_root).collect();
    let polynomial = squarefree_part(f)
        .cofactor(&IntPoly::product(&linear))
        .expect("a root gives a factor");
    let budget = &mut new_budget();
    let mut roots = Vec::new();
    for (_, [low, high]) in all_roots(&polynomial, budget)? {
        let negative = low.sign() < 0;
        let (start, ends) = if negative {
            (polynomial.reflected().with_positive_leader(), [-high, -low])
        } else {
            (polynomial.clone(), [low, high])
        };
        let mut walk = Walk {
            polynomial: start.clone(),
            ends,
            convergents: [[0, 1], [1, 0]].map(|pair| pair.map(Integer::from)),
        };
        let rows: Vec<_> = (0..asked.terms.unwrap_or(DEFAULT_TERMS).max(1))
            .map(|_| walk.step(budget))
            .collect::<Result<_, _>>()?;
        let leap = if asked.at_once {
            walk.leap(&start, rows.len(), budget)?
        } else {
            None
        };
        roots.push(Expansion {
            negative,
            rows,
            leap,
        });
    }
    let empty_branches = empty_branches(&polynomial);
    if roots.is_empty() && empty_branches.is_empty() {
        return Err(Error::request(
            "there is no irrational real root to expand",
            Remedy::SolveFindsOthers,
        ));
    }
    Ok(ContinuedFractions {
        rational_roots,
        polynomial,
        roots,
        empty_branches,
    })
}

struct Walk {
    polynomial: IntPoly,
    /// An interval in which the polynomial has just one root: the complete quotient, which is the
    /// part of the continued fraction that is still to be expanded.
    ends: [Rational; 2],
    /// The last two convergents, each as its numerator P and its denominator Q.
    convergents: [[Integer; 2]; 2],
}

impl Walk {
    /// Takes the next partial quotient q, the whole part of the root, and puts x = q + 1/y into the
    /// polynomial and its interval. The row also has the convergent that q gives.
    fn step(&mut self, budget: &mut Budget) -> Result<PartialQuotient, Exhausted> {
        let [low, high] = self.ends.clone();
        let [floor, ceiling] = Root::Between {
            polynomial: self.polynomial.clone(),
            low: low.clone(),
            high: high.clone(),
        }
        .bracket(0, budget)?;
        let quotient = floor.numerator();
        self.polynomial = self
            .polynomial
            .shifted(&quotient)
            .reversed()
            .with_positive_leader();
        let invert = |end: Rational| Rational::from(1) / (end - &floor);
        self.ends = [
            invert(high.min(ceiling)),
            if low > floor {
                invert(low)
            } else {
                modulus_bound(&self.polynomial).into()
            },
        ];
        let [before, last] = self.convergents.clone();
        let next = [0, 1].map(|part| &quotient * &last[part] + &before[part]);
        self.convergents = [last, next.clone()];
        Ok(PartialQuotient {
            quotient,
            transformed: self.polynomial.clone(),
            convergent: Rational::new(next[0].clone(), next[1].clone()),
        })
    }

    /// Finds several further quotients at once, from an estimate of the complete quotient at the
    /// last convergent: t = (−1)ⁱ(f′/f − f″/(2f′))/Qᵢ² − Qᵢ₋₁/Qᵢ. The quotients of t are accepted
    /// for as long as they are those of the root. `None` where f′ is 0.
    fn leap(
        &mut self,
        f: &IntPoly,
        index: usize,
        budget: &mut Budget,
    ) -> Result<Option<Leap>, Exhausted> {
        let [[_, q_before], [p, q]] = self.convergents.clone();
        let point = Rational::new(p, q.clone());
        let values = [f.clone(), f.derivative(), f.derivative().derivative()]
            .map(|derivative| derivative.rational_value(&point));
        let [value, slope, bend] = &values;
        if slope.is_zero() {
            return Ok(None);
        }
        let estimate = ((slope / value - bend / (slope * 2)) / Rational::from(q.pow(2)))
            .alternate(index)
            - Rational::new(q_before, q);
        let (mut rest, mut accepted) = (Some(estimate.clone()), Vec::new());
        while let Some(complete) = rest.filter(|_| accepted.len() < MOST_AT_ONCE) {
            let guess = complete.floor();
            if self.step(budget)?.quotient != guess {
                break;
            }
            rest = Rational::from(1).divide_exactly(&(complete - Rational::from(&guess)));
            accepted.push(guess);
        }
        Ok(Some(Leap {
            values,
            estimate,
            accepted,
        }))
    }
}
