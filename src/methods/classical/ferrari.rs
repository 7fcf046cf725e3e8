//! Ferrari's method. For any z, the quartic y⁴ + py² + qy + r = 0 says that
//! (y² + (p + z)/2)² = zy² − qy + (p + z)²/4 − r. When z is a root of the resolvent, the right side
//! is a square too, and the equation falls into two quadratics.
//!
//! The resolvent is −q² at 0, so it has a positive root unless q = 0. In that case it has one too,
//! or else the quartic is a quadratic in y² with real roots.

use super::cardano::cardano;
use super::radicals::{depressed, rounded};
use crate::Error;
use crate::algebra::lifting::rational_roots;
use crate::algebra::work::Exhausted;
use crate::algebra::{IntPoly, RatPoly, Surd};
use crate::methods::lesson::Lesson;
use crate::trace::operands::Numerical;
use crate::trace::{Ferrari, ResolventRoot, Trace};

pub(crate) fn work(asked: &Numerical, _: Lesson<'_>) -> Result<Trace, Error> {
    let f = &asked.given.polynomial;
    Ok(asked.given.traced(ferrari(&f.primitive(), asked.digits)?))
}

/// Removes the quartic's second term, and chooses a root of its resolvent: 0 for a quadratic in y²
/// with real roots, or else a positive rational root, or else one by Cardano's formula.
pub(crate) fn ferrari(quartic: &IntPoly, places: usize) -> Result<Ferrari, Exhausted> {
    let equation = depressed(quartic);
    let [r, q, p] = [0, 1, 2].map(|power| equation.reduced.coefficient(power));
    let gap = p.pow(2) - r * 4;
    let resolvent = RatPoly::from_descending([1.into(), &p * 2, gap.clone(), -q.pow(2)]);
    let positive = rational_roots(&resolvent.primitive())
        .into_iter()
        .filter(|root| *root > 0);
    // A root that is a square is preferred, as it gives quadratics with rational coefficients.
    let simplest = positive.min_by_key(|root| root.exact_root(2).is_none());
    let way = match simplest {
        _ if q == 0 && gap >= 0 => ResolventRoot::Zero {
            squares: Surd::around(&(-p / 2), &(gap / 4)),
        },
        Some(root) => {
            let (middle, part) = (
                -&root - p * 2,
                Surd::square_root(&root).scaled(&(q * 2 / &root)),
            );
            let discriminants = [-1, 1].map(|sign| part.scaled(&sign.into()).shifted(&middle));
            ResolventRoot::Rational {
                root,
                discriminants,
            }
        }
        None => ResolventRoot::Cardano(Box::new(cardano(&resolvent.primitive(), places)?)),
    };
    Ok(Ferrari {
        rounded: rounded(quartic, places)?,
        equation,
        resolvent,
        way,
    })
}
