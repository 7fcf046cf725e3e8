//! The first move of the school route, as it was when generator 2 was released.

use num_integer::Roots;

use super::anatomy::{binomial, times};
use crate::worksheet::sheet::Route;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Opening {
    /// A special product, with the number that `special_product` gives its identity.
    Special(usize),
    Quadratic,
    Substitution,
    Binomial,
    Grouping,
    Search,
}

impl Opening {
    /// The first move on a polynomial, which must be primitive and have a constant term.
    pub(super) fn of(core: &[i64]) -> Self {
        let degree = core.len() - 1;
        let places = places(core);
        if let Some(identity) = special_product(core) {
            Self::Special(identity)
        } else if degree <= 2 {
            Self::Quadratic
        } else if places.len() == 3 && 2 * places[1] == degree {
            Self::Substitution
        } else if places.len() == 2 {
            Self::Binomial
        } else if groups(core, &places) {
            Self::Grouping
        } else {
            Self::Search
        }
    }

    pub(super) fn is_on(self, route: Route) -> bool {
        matches!(
            (self, route),
            (Self::Special(_), Route::Special)
                | (Self::Substitution, Route::Substitution)
                | (Self::Grouping, Route::Grouping)
                | (Self::Search, Route::Search)
        )
    }
}

/// The places of the terms that are not 0, counted from the left.
pub(super) fn places(polynomial: &[i64]) -> Vec<usize> {
    (0..polynomial.len())
        .filter(|&place| polynomial[place] != 0)
        .collect()
}

/// The identity that the polynomial fits, if any: 0 for a difference of squares, 1 for a square, 2
/// for two cubes and 3 for a cube. Otherwise a sum and a difference count as one, as they take the
/// same work.
fn special_product(core: &[i64]) -> Option<usize> {
    let degree = core.len() - 1;
    let (first, last) = (core[0], core[degree]);
    let mut shapes = Vec::new();
    if degree >= 2 && degree.is_multiple_of(2) {
        let [plus, minus] =
            [1, -1].map(|sign| binomial(first.sqrt(), degree / 2, sign * last.abs().sqrt()));
        shapes.extend([
            (0, times(&plus, &minus)),
            (1, times(&plus, &plus)),
            (1, times(&minus, &minus)),
        ]);
    }
    if degree >= 3 && degree.is_multiple_of(3) {
        let (a, b) = (first.cbrt(), last.cbrt());
        let base = binomial(a, degree / 3, b);
        shapes.extend([
            (2, binomial(a.pow(3), degree, b.pow(3))),
            (3, times(&times(&base, &base), &base)),
        ]);
    }
    shapes
        .into_iter()
        .find(|(_, shape)| shape == core)
        .map(|(identity, _)| identity)
}

/// Whether the second half of the terms is a multiple of the first.
fn groups(core: &[i64], places: &[usize]) -> bool {
    let (higher, lower) = places.split_at(places.len() / 2);
    let is_alike = |(&high, &low): (&usize, &usize)| {
        low - high == lower[0] && core[high] * core[lower[0]] == core[low] * core[0]
    };
    higher.len() == lower.len() && higher.iter().zip(lower).all(is_alike)
}
