//! The polynomials that take a shortcut. They are too rare to be met among those that are built
//! from their roots, so they are built from their shape.

use std::collections::{BTreeMap, BTreeSet};

use super::anatomy::{Anatomy, Coefficients, binomial, times};
use super::kind::Kind;
use super::levels::{LARGEST_ROOT, Limits};
use crate::worksheet::sheet::Route;

/// The highest power of x that may stand before the shape, as a common factor.
const MOST_ZEROS: usize = 2;

/// The polynomials of this degree that have the route's shape and are small enough for the level,
/// by their kind.
pub(super) fn shaped(
    route: Route,
    degree: usize,
    limits: &Limits,
) -> BTreeMap<Kind, Vec<Coefficients>> {
    let cores = match route {
        Route::Special => special_products(),
        Route::Substitution => quadratics_in_a_power(),
        Route::Grouping => groupings(),
        Route::Search => BTreeSet::new(),
    };
    let mut by_kind: BTreeMap<Kind, Vec<Coefficients>> = BTreeMap::new();
    for mut polynomial in cores {
        let zeros = (degree + 1).checked_sub(polynomial.len());
        if zeros.is_some_and(|zeros| zeros <= MOST_ZEROS) && limits.is_small(&polynomial) {
            polynomial.resize(degree + 1, 0);
            by_kind
                .entry(Kind::of(&Anatomy::of(&polynomial)))
                .or_default()
                .push(polynomial);
        }
    }
    by_kind
}

fn special_products() -> BTreeSet<Coefficients> {
    let mut all = BTreeSet::new();
    for a in 1..=5 {
        for b in (-9..=9).filter(|&b| b != 0) {
            for m in 1..=2 {
                let (sum, difference) = (binomial(a, m, b), binomial(a, m, -b));
                let square = times(&sum, &sum);
                all.extend([times(&sum, &difference), times(&square, &sum), square]);
                all.insert(binomial(a.pow(3), 3 * m, b.pow(3)));
            }
        }
    }
    all
}

/// axᵐ + b, mostly with a square for a, so that the roots may be rational.
fn binomials(m: usize) -> impl Iterator<Item = Coefficients> + Clone {
    let constants = (-36..=16).filter(|&b| b != 0);
    [1, 2, 4, 9]
        .into_iter()
        .flat_map(move |a| constants.clone().map(move |b| binomial(a, m, b)))
}

fn quadratics_in_a_power() -> BTreeSet<Coefficients> {
    let with_root = [
        (1, -1),
        (1, -4),
        (1, -9),
        (1, -16),
        (1, -25),
        (1, -36),
        (4, -1),
        (4, -9),
        (9, -1),
        (9, -4),
    ];
    let squares = with_root.map(|(a, b)| binomial(a, 2, b));
    let cubes = [-27, -8, -1, 1, 8, 27].map(|b| binomial(1, 3, b));
    let firsts = squares.into_iter().chain(cubes);
    firsts
        .flat_map(|first| binomials(first.len() - 1).map(move |second| times(&first, &second)))
        .collect()
}

fn groupings() -> BTreeSet<Coefficients> {
    let mut all = BTreeSet::new();
    for a in 1..=3 {
        for b in (-LARGEST_ROOT..=LARGEST_ROOT).filter(|&b| b != 0) {
            all.extend(
                (2..=4)
                    .flat_map(binomials)
                    .map(|other| times(&[a, b], &other)),
            );
        }
    }
    all
}
