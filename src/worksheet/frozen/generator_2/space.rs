//! Every polynomial of a kind, numbered, so that they can be gone through without a repeat.

use num_integer::Integer;

use super::anatomy::{Coefficients, discriminant, is_square, times};
use super::kind::{Kind, Rest};
use super::levels::{LARGEST_ROOT, Limits};

/// With more roots than this, they must be smaller, or the coefficients would be too large.
const MOST_LARGE_ROOTS: usize = 5;
const LARGEST_OF_MANY_ROOTS: i64 = 3;

/// The products of one factor from each list.
pub(super) struct Space(Vec<Vec<Coefficients>>);

impl Space {
    pub(super) fn listed(polynomials: Vec<Coefficients>) -> Self {
        Self(vec![polynomials])
    }

    /// The polynomials that are built from roots of this kind. Some may turn out to be of other
    /// kinds, which their anatomy tells apart.
    pub(super) fn of(kind: Kind, limits: &Limits) -> Self {
        let largest = if kind.integers + kind.repeats > MOST_LARGE_ROOTS {
            LARGEST_OF_MANY_ROOTS
        } else {
            LARGEST_ROOT
        };
        let fractions: Vec<Coefficients> = limits
            .denominators
            .iter()
            .flat_map(|&q| linear_factors(q, LARGEST_ROOT - 1))
            .collect();
        Self(vec![
            products(&linear_factors(1, largest), kind.integers, kind.repeats),
            products(&fractions, kind.fractions, 0),
            match kind.rest {
                Rest::Nothing => vec![vec![1]],
                Rest::Higher => sparse(kind.degree - kind.zeros, limits),
                pair => quadratics(pair, limits),
            },
            vec![[vec![1], vec![0; kind.zeros]].concat()],
        ])
    }

    pub(super) fn len(&self) -> usize {
        self.0.iter().map(Vec::len).product()
    }

    pub(super) fn get(&self, mut index: usize) -> Coefficients {
        let mut product = vec![1];
        for factors in &self.0 {
            product = times(&product, &factors[index % factors.len()]);
            index /= factors.len();
        }
        product
    }
}

/// qx + p, for each p that has no factor in common with q.
fn linear_factors(q: i64, largest: i64) -> Vec<Coefficients> {
    (-largest..=largest)
        .filter(|&p| p != 0 && p.gcd(&q) == 1)
        .map(|p| vec![q, p])
        .collect()
}

/// Every product of `count` different factors, with `repeats` more copies among them.
fn products(factors: &[Coefficients], count: usize, repeats: usize) -> Vec<Coefficients> {
    if count == 0 {
        return if repeats == 0 {
            vec![vec![1]]
        } else {
            Vec::new()
        };
    }
    let mut all = Vec::new();
    for (index, first) in factors.iter().enumerate() {
        let mut power = vec![1];
        for own_repeats in 0..=repeats {
            power = times(&power, first);
            let others = products(&factors[index + 1..], count - 1, repeats - own_repeats);
            all.extend(others.iter().map(|other| times(&power, other)));
        }
    }
    all
}

/// The quadratics that give this kind of pair, with a small number under the root sign.
fn quadratics(pair: Rest, limits: &Limits) -> Vec<Coefficients> {
    let mut all = Vec::new();
    for a in 1..=limits.largest_leader {
        for b in -6..=6 {
            all.extend((-12..=13).map(|c| vec![a, b, c]));
        }
    }
    all.retain(|quadratic| {
        let delta = discriminant(quadratic);
        let is_simple =
            (1..=limits.largest_radicand).any(|radicand| is_square(delta.abs() * radicand));
        is_simple
            && !is_square(delta)
            && (pair == Rest::EitherPair || (delta < 0) == (pair == Rest::Complex))
    });
    all
}

/// axⁿ + bx² + cx + d, of which most have no rational root.
fn sparse(degree: usize, limits: &Limits) -> Vec<Coefficients> {
    let mut all = Vec::new();
    for a in 1..=limits.largest_leader {
        for b in -5..=5 {
            for c in -7..=7 {
                let higher = [vec![a], vec![0; degree - 3], vec![b, c]].concat();
                all.extend((-12..=12).map(|d| [&higher[..], &[d]].concat()));
            }
        }
    }
    all
}
