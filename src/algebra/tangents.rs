//! The bounds that a tangent or a Taylor parabola gives from the two ends of a bracket.

use super::{Integer, Rational, Ring};

/// f, f′ and f″ at each end.
pub(crate) type EndValues = [[Rational; 3]; 2];

/// The number of decimals in which a positive width first shows: the least d with width ≥ 10⁻ᵈ.
pub(crate) fn leading_place(width: &Rational) -> usize {
    let inverse = (Rational::from(1) / width).ceil() - 1;
    if inverse.is_zero() {
        0
    } else {
        inverse.to_string().len()
    }
}

/// e − f(e)/slope at both ends. The slope must not be 0.
pub(crate) fn linear_bounds(
    bracket: &[Rational; 2],
    values: &EndValues,
    slope: &Rational,
) -> [Rational; 2] {
    [0, 1].map(|end| &bracket[end] - &values[end][0] / slope)
}

/// f′² − 2ff″
pub(crate) fn radicand([f, slope, bend]: &[Rational; 3]) -> Rational {
    slope.pow(2) - f * bend * 2
}

/// Bounds on e − 2f/(f′ ± √radicand) for both ends e. Needs f′ ≠ 0, radicands ≥ 0 and a bracket of
/// some width.
pub(crate) fn parabolic_bounds(bracket: &[Rational; 2], values: &EndValues) -> [Rational; 2] {
    let estimates = |end: usize| {
        let [f, slope, _] = &values[end];
        let places =
            3 * leading_place(&(&bracket[1] - &bracket[0])) + 12 + leading_place(&slope.abs());
        // The square root lies between this decimal and the next, and each of them gives an
        // estimate.
        let below = (radicand(&values[end]) * Rational::from(Integer::power_of_ten(2 * places)))
            .floor()
            .root(2);
        [below.clone(), below + 1].map(|root| {
            &bracket[end]
                - f * 2 / (slope + Rational::decimal(root, places) * i64::from(slope.sign()))
        })
    };
    let mut all = [estimates(0), estimates(1)].concat();
    all.sort();
    [all[0].clone(), all[3].clone()]
}

/// A new bracket, rounded outwards to `places` decimals, but no wider than the old one.
pub(crate) fn rounded_within(
    old: &[Rational; 2],
    [low, high]: &[Rational; 2],
    places: usize,
) -> [Rational; 2] {
    [
        low.floor_to(places).max(old[0].clone()),
        high.ceil_to(places).min(old[1].clone()),
    ]
}
