//! Ferrari's method: the resolvent, its root, and the two quadratics.

use super::cardano;
use super::radicals::{depressed, pair, rounded};
use crate::algebra::{IntPoly, RatPoly, Rational};
use crate::trace::{Ferrari, ResolventRoot, Trace};
use crate::verify::check::{Check, ensure, same};

pub(crate) fn check(step: &Ferrari, trace: &Trace) -> Check {
    check_on(step, &trace.coefficients.primitive())
}

/// Checks Ferrari's working for this quartic: the reduced equation, the resolvent, the root that is
/// taken with what follows from it, and the decimals.
pub(crate) fn check_on(step: &Ferrari, quartic: &IntPoly) -> Check {
    depressed(&step.equation, quartic)?;
    let [r, q, p] = [0, 1, 2].map(|power| step.equation.reduced.coefficient(power));
    // The resolvent is the discriminant of zy² − qy + (p + z)²/4 − r, with the other sign.
    let constant =
        &RatPoly::from_descending([1.into(), p.clone()]).pow(2) - &RatPoly::constant(&r * 4);
    same(
        "the resolvent",
        &step.resolvent,
        &(&(&constant * &RatPoly::of(&[1, 0])) - &RatPoly::constant(q.pow(2))),
    )?;
    let is_biquadratic = q == 0 && p.pow(2) >= &r * 4;
    same(
        "whether 0 is the root to take",
        &matches!(step.way, ResolventRoot::Zero { .. }),
        &is_biquadratic,
    )?;
    match &step.way {
        ResolventRoot::Zero { squares } => pair("the squares", squares, -p, r)?,
        ResolventRoot::Rational {
            root,
            discriminants,
        } => {
            ensure!(
                *root > 0 && step.resolvent.value_at(root) == 0,
                "this is no positive root of the resolvent"
            );
            let middle: Rational = -root - p * 2;
            pair(
                "the discriminants",
                discriminants,
                &middle * 2,
                middle.pow(2) - q.pow(2) * 4 / root,
            )?;
            let order = discriminants[1].compare(&discriminants[0]);
            ensure!(
                order == Some(q.sign().cmp(&0)),
                "the discriminants are in the wrong order"
            );
        }
        ResolventRoot::Cardano(cubic) => cardano::check_on(cubic, &step.resolvent.primitive())?,
    }
    rounded(&step.rounded, quartic)
}
